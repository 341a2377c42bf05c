import type * as Crypto from 'node:crypto';

/** On first need, because it is slow to load. */
export function nodeCrypto(): typeof Crypto {
  return process.getBuiltinModule('node:crypto');
}

/** A session id or a nonce as Tomcat spells it: 128 random bits in upper-case hex. */
export function randomToken(): string {
  return nodeCrypto().randomBytes(16).toString('hex').toUpperCase();
}

/** The time taken depends on the length of `offered` alone. */
export function isSameSecret(offered: string, known: string): boolean {
  // Not `timingSafeEqual`, since making its two buffers takes far longer than this loop, which has no branch on the data.
  const compared = offered.length === known.length ? known : offered;
  let difference = offered.length ^ known.length;
  for (let index = 0; index < offered.length; index++)
    difference |= offered.charCodeAt(index) ^ compared.charCodeAt(index);
  return difference === 0;
}
