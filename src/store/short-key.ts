import { createHash } from 'node:crypto';

const LONGEST_KEY = 200;

/** A key may hold kilobytes of a client's choosing, such as a forwarded address. */
export function shortKey(key: string): string {
  return key.length <= LONGEST_KEY ? key : createHash('sha256').update(key).digest('base64');
}
