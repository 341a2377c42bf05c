import { createHash, getHashes, pbkdf2 } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import { quote } from '../../core/printable.js';
import { isSameSecret } from '../../core/secrets.js';
import { decodeBase64 } from '../../java/base64.js';
import { ISO_8859_1, type Charset } from '../../java/charsets.js';

/** Whether a password is the one that a users' file has stored, in whatever form. */
export type CredentialHandler = (password: string, stored: string) => Promise<boolean>;

export interface DigestSettings {
  /** As `node:crypto` names it. */
  readonly algorithm: string;
  readonly encoding: Charset;
  readonly saltLast: boolean;
  readonly needsRounds: boolean;
}

const ROUNDS_PER_TURN = 500;
const SHA_1_BYTES = 20;
const MOST_ITERATIONS = 2 ** 31 - 1;
const SALTED = /^((?:[\da-f]{2})*)\$([+-]?\d+)\$((?:[\da-f]{2})+)$/i;

/** From a name that `MessageDigest` knows to that of `node:crypto`. */
export function parseDigestAlgorithm(text: string): string {
  const [, bits = '1', truncated] = /^SHA(?:-?(1|224|256|384|512)(?:\/(224|256))?)?$/i.exec(text) ?? [undefined, ''];
  const name = bits ? `sha${bits}${truncated ? `-${truncated}` : ''}` : text.toLowerCase();
  if (/^(?:md5$|sha\d)/.test(name) && getHashes().includes(name)) return name;
  throw new Error(`${quote(text)} is none of MD5, SHA-1, SHA-2 and SHA-3`);
}

export function parseKeyAlgorithm(text: string): string {
  const digest = /^PBKDF2WithHmac(SHA.+)$/i.exec(text)?.[1];
  if (digest === undefined) throw new Error(`${quote(text)} is no PBKDF2WithHmacSHA algorithm`);
  return parseDigestAlgorithm(digest);
}

export function plainPasswords(password: string, stored: string): Promise<boolean> {
  return Promise.resolve(isSameSecret(password, stored));
}

/** Hex, `salt$iterations$hex`, and the `{MD5}`, `{SHA}` and `{SSHA}` forms of LDAP. */
export function digestedPasswords({ algorithm, encoding, saltLast, needsRounds }: DigestSettings): CredentialHandler {
  return async function matches(password, stored) {
    if (stored.startsWith('{MD5}') || stored.startsWith('{SHA}')) {
      const digest = await iteratedDigest(algorithm, [ISO_8859_1.encode(password)], 1);
      return isSameSecret(digest.toString('base64'), stored.slice('{MD5}'.length));
    }
    if (stored.startsWith('{SSHA}')) {
      const bytes = decodeBase64(stored.slice('{SSHA}'.length)) ?? Buffer.alloc(0);
      const digest = await iteratedDigest(algorithm, [ISO_8859_1.encode(password), bytes.subarray(SHA_1_BYTES)], 1);
      return isSameSecret(digest.toString('hex'), bytes.toString('hex', 0, SHA_1_BYTES));
    }
    const { salt, iterations, hex } = parseSalted(stored) ?? { salt: Buffer.alloc(0), iterations: 1, hex: stored };
    if (needsRounds && iterations < 1) return false;
    const input = saltLast ? [encoding.encode(password), salt] : [salt, encoding.encode(password)];
    const digest = await iteratedDigest(algorithm, input, iterations);
    return isSameSecret(digest.toString('hex'), hex.toLowerCase());
  };
}

/** PBKDF2 as `salt$iterations$hex`; the stored key gives the length. */
export function derivedKeys(algorithm: string): CredentialHandler {
  return async function matches(password, stored) {
    const salted = parseSalted(stored);
    if (!salted || salted.salt.length === 0 || salted.iterations < 1) return false;
    const key = await promisify(pbkdf2)(password, salted.salt, salted.iterations, salted.hex.length / 2, algorithm);
    return isSameSecret(key.toString('hex'), salted.hex.toLowerCase());
  };
}

export function anyOf(handlers: readonly CredentialHandler[]): CredentialHandler {
  return async function matches(password, stored) {
    for (const handler of handlers) if (await handler(password, stored)) return true;
    return false;
  };
}

function parseSalted(stored: string): { salt: Buffer; iterations: number; hex: string } | undefined {
  const [, salt = '', iterations, hex] = SALTED.exec(stored) ?? [];
  if (hex === undefined || Math.abs(Number(iterations)) > MOST_ITERATIONS) return undefined;
  return { salt: Buffer.from(salt, 'hex'), iterations: Number(iterations), hex };
}

/** Node has no such digest on its thread pool, so this one gives other requests their turn. */
async function iteratedDigest(algorithm: string, input: readonly Buffer[], iterations: number): Promise<Buffer> {
  let digest = createHash(algorithm).update(Buffer.concat(input)).digest();
  for (let round = 1; round < iterations; round++) {
    if (round % ROUNDS_PER_TURN === 0) await setImmediate();
    digest = createHash(algorithm).update(digest).digest();
  }
  return digest;
}
