import { nodeCrypto } from '../core/secrets.js';

const LONGEST_KEY = 200;

/** Hashes a long key. A client can make one kilobytes long, for example through a forwarded address. */
export function shortKey(key: string): string {
  return key.length <= LONGEST_KEY ? key : nodeCrypto().createHash('sha256').update(key).digest('base64');
}
