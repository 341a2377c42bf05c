import type { Code } from '../core/codes/index.js';
import { warning, type Finding } from '../core/finding.js';
import type { Position } from '../core/position.js';

/** A file may hold a million elements that Tomcat ignores, and a finding for each would fill the memory. */
export const MOST_UNKNOWN = 1000;

/** Stands for all that come after the first `MOST_UNKNOWN`. It is a warning, since a misspelt guard may be among them. */
export function moreUnknown(code: Code, at: Position, total: number): Finding {
  const message = `Tomcat ignores ${total - MOST_UNKNOWN} more elements from here on, which are not listed`;
  return warning(code, at, message, 'Remove those above, and check again.');
}
