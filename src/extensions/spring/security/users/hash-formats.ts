// How Spring's password encoders write a hash. bcrypt and plain text are in `passwords.ts`.
import { isSameSecret } from '../../../../core/secrets.js';
import { digest, iteratedDigest } from '../../../../filters/passwords/digests.js';
import {
  derivePbkdf2,
  deriveScrypt,
  isAffordableScrypt,
  type Pbkdf2Settings,
} from '../../../../filters/passwords/key-derivation.js';
import { decodeBase64 } from '../../../../java/base64.js';

/** `salt` comes from the `<salt-source>` of Spring Security 3 and 4. */
export type Verifier = (password: string, salt: string | undefined) => Promise<boolean>;

export class HashFormat {
  /** @param read Gives nothing for a stored password that is not in this format, and so matches no password. */
  constructor(
    readonly name: string,
    readonly read: (stored: string) => Verifier | undefined,
  ) {}
}

type Encoding = 'hex' | 'base64';

function decode(text: string, encoding: Encoding): Buffer | undefined {
  if (encoding === 'base64') return decodeBase64(text);
  return /^[\da-f]*$/i.test(text) && text.length % 2 === 0 ? Buffer.from(text, 'hex') : undefined;
}

function isSameHash(one: Buffer, other: Buffer): boolean {
  return isSameSecret(one.toString('latin1'), other.toString('latin1'));
}

function withSalt(password: string, salt: string | undefined): string {
  return salt ? `${password}{${salt}}` : password;
}

export function saltedPlainText(ignoresCase: boolean): HashFormat {
  const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
  return new HashFormat(
    'plain text',
    (stored) => async (password, salt) => isSameSecret(fold(withSalt(password, salt)), fold(stored)),
  );
}

export interface DigestSettings {
  readonly iterations?: number;
  readonly encoding?: Encoding;
  /** From version 5, the salt stands in braces before the hash. */
  readonly carriesSalt: boolean;
}

/** Spring compares the text, so a hash in upper-case hex matches nothing. */
export function digestFormat(algorithm: string, settings: DigestSettings): HashFormat {
  const { iterations = 1, encoding = 'hex', carriesSalt } = settings;
  const { length } = digest(algorithm);
  return new HashFormat(`${algorithm} in ${encoding === 'hex' ? 'lower-case hex' : 'Base64'}`, (stored) => {
    const ownSalt = (carriesSalt && /^\{[^}]*\}/.exec(stored)?.[0]) || '';
    const written = stored.slice(ownSalt.length);
    const hash = decode(written, encoding);
    if (hash?.length !== length || hash.toString(encoding) !== written) return undefined;
    return async (password, salt) =>
      isSameHash(await iteratedDigest(algorithm, iterations, withSalt(password, salt), ownSalt), hash);
  });
}

const SHA1_BYTES = 20;

/** Without a prefix, the stored password is plain text. */
export const LDAP_SHA: HashFormat = new HashFormat('{SHA} or {SSHA}', (stored) => {
  if (!stored.startsWith('{')) return async (password) => isSameSecret(password, stored);
  const [, prefix, written = ''] = /^\{(SHA|sha|SSHA|ssha)\}(.*)$/.exec(stored) ?? [];
  const bytes = decodeBase64(written);
  if (prefix === undefined || !bytes || (prefix.length === 3 && bytes.length > SHA1_BYTES)) return undefined;
  return async (password) =>
    isSameHash(digest('SHA-1', password, bytes.subarray(SHA1_BYTES)), bytes.subarray(0, SHA1_BYTES));
});

/** The salt and then the hash, written as one. */
function saltFirst(
  name: string,
  { encoding, saltBytes, keyBytes }: { encoding: Encoding; saltBytes: number; keyBytes: number },
  derive: (password: string, salt: Buffer) => Promise<Buffer>,
): HashFormat {
  return new HashFormat(name, (stored) => {
    const bytes = decode(stored, encoding);
    if (bytes?.length !== saltBytes + keyBytes) return undefined;
    return async (password) =>
      isSameHash(await derive(password, bytes.subarray(0, saltBytes)), bytes.subarray(saltBytes));
  });
}

export function standardFormat(secret = ''): HashFormat {
  return saltFirst(
    'a hash of StandardPasswordEncoder',
    { encoding: 'hex', saltBytes: 8, keyBytes: 32 },
    (password, salt) => iteratedDigest('SHA-256', 1024, salt, secret, password),
  );
}

export interface Pbkdf2Format extends Pbkdf2Settings {
  readonly saltBytes: number;
  readonly secret?: string;
  readonly encoding?: Encoding;
}

export const PBKDF2_5_5: Pbkdf2Format = { digest: 'sha1', iterations: 185_000, keyBytes: 32, saltBytes: 8 };
export const PBKDF2_5_8: Pbkdf2Format = { digest: 'sha256', iterations: 310_000, keyBytes: 32, saltBytes: 16 };

export function pbkdf2Format({ secret = '', encoding = 'hex', ...settings }: Pbkdf2Format): HashFormat {
  return saltFirst('a PBKDF2 hash', { ...settings, encoding }, (password, salt) =>
    derivePbkdf2(password, Buffer.concat([salt, Buffer.from(secret)]), settings),
  );
}

/** `$costs$salt$key`, where the costs are packed into one hex number. */
export function scryptFormat(keyBytes = 32): HashFormat {
  return new HashFormat('an scrypt hash', (stored) => {
    const [, costs = '', ...parts] = /^\$([\da-f]{1,8})\$([^$]*)\$([^$]*)$/i.exec(stored) ?? [];
    const [salt, key] = parts.map((part) => decodeBase64(part));
    const packed = Number.parseInt(costs, 16);
    const settings = {
      cost: 2 ** (packed >>> 16),
      blockSize: (packed >> 8) & 255,
      parallelization: packed & 255,
      keyBytes,
    };
    if (!salt || key?.length !== keyBytes || !isAffordableScrypt(settings)) return undefined;
    return async (password) => isSameHash(await deriveScrypt(password, salt, settings), key);
  });
}

/** The prefixes of the delegating encoder, besides `{bcrypt}` and `{noop}`. */
export const PREFIXED_FORMATS: ReadonlyMap<string, HashFormat> = new Map([
  ...['MD4', 'MD5', 'SHA-1', 'SHA-256'].map((name) => [name, digestFormat(name, { carriesSalt: true })] as const),
  ['ldap', LDAP_SHA],
  ['sha256', standardFormat()],
  ['pbkdf2', pbkdf2Format(PBKDF2_5_5)],
  ['pbkdf2@SpringSecurity_v5_8', pbkdf2Format(PBKDF2_5_8)],
  ['scrypt', scryptFormat()],
  ['scrypt@SpringSecurity_v5_8', scryptFormat()],
]);
