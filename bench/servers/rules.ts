// The parts of the policy that the frameworks' own middleware lacks.
import { randomUUID } from 'node:crypto';
import { BANNED, NONCE, ORIGINS } from '../policy.js';

const nonces = new Map();

export const PROXIES = ['loopback', 'uniquelocal'];

export function isRefused({ ip, headers: { origin } }) {
  return BANNED.test(ip) || (origin !== undefined && !ORIGINS.includes(origin));
}

/** The headers that hand out a session and its nonce. */
export function newSession() {
  const [cookie, nonce] = [`JSESSIONID=${randomUUID()}`, randomUUID()];
  nonces.set(cookie, nonce);
  return { 'Set-Cookie': cookie, [NONCE]: nonce };
}

export function hasNonce({ headers, body }) {
  return body[NONCE] !== undefined && nonces.get(headers.cookie) === body[NONCE];
}
