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
  const bytes = Buffer.from(offered, 'utf16le');
  const sameLength = offered.length === known.length;
  return nodeCrypto().timingSafeEqual(bytes, Buffer.from(sameLength ? known : offered, 'utf16le')) && sameLength;
}
