import { javaTrim } from '../../java/strings.js';

/** A list as Spring reads one: items are trimmed, and empty ones dropped. */
export function tokens(text: string, separator: string | RegExp = ','): string[] {
  return text.split(separator).map(javaTrim).filter(Boolean);
}
