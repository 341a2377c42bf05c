import { randomBytes, timingSafeEqual } from 'node:crypto';

/** A session id or a nonce as Tomcat spells it: 128 random bits in upper-case hex. */
export function randomToken(): string {
  return randomBytes(16).toString('hex').toUpperCase();
}

/** The time taken depends on the length of `offered` alone. */
export function isSameSecret(offered: string, known: string): boolean {
  const bytes = Buffer.from(offered, 'utf16le');
  const sameLength = offered.length === known.length;
  return timingSafeEqual(bytes, Buffer.from(sameLength ? known : offered, 'utf16le')) && sameLength;
}
