import type { Awaitable } from '../../../../core/awaitable.js';
import { isSameSecret } from '../../../../core/secrets.js';
import { findBcryptMatch } from '../../../../filters/passwords/bcrypt-workers.js';
import { bcryptCost, bcryptDecoys } from '../../../../filters/passwords/bcrypt.js';
import { IllegalArgumentException } from '../../../../servlet/exceptions.js';
import { HashFormat, PREFIXED_FORMATS, type Verifier } from './hash-formats.js';

const USUAL_COST = 10;

export interface PasswordEncoder {
  /** `salt` is given only where the XML has a `<salt-source>`. */
  matches(rawPassword: string, encodedPassword: string, salt?: string): Awaitable<boolean>;
}

/** How stored passwords are written: each with a prefix such as `{bcrypt}`, or all in one way without it. */
export type PasswordScheme = 'delegating' | 'bcrypt' | 'noop' | HashFormat;

/** One of Spring's encoders, or the application's own. */
export type Encoder = PasswordScheme | PasswordEncoder;

/** Tells whether a password is the stored one. Without a stored one it says no, and takes as long. */
export type PasswordCheck = (password: string, stored: string | undefined, salt?: string) => Promise<boolean>;

/** A stored password. It has one of `plain`, `bcrypt` and `verify`, or none if it is malformed. */
interface Secret {
  /** What it should be, for a message. */
  readonly format: string;
  readonly plain?: string;
  readonly bcrypt?: string;
  readonly verify?: Verifier;
}

export function isScheme(encoder: Encoder): encoder is PasswordScheme {
  return typeof encoder === 'string' || encoder instanceof HashFormat;
}

/** Gives nothing for a prefix that is missing or not implemented. */
export function readSecret(stored: string, scheme: PasswordScheme): Secret | undefined {
  if (scheme instanceof HashFormat) return { format: scheme.name, verify: scheme.read(stored) };
  if (scheme === 'noop') return { format: 'plain text', plain: stored };
  if (scheme === 'bcrypt') return { format: 'a bcrypt hash', bcrypt: bcryptCost(stored) ? stored : undefined };
  const id = /^\{([^}]*)\}/.exec(stored)?.[1] ?? '';
  const named = id === 'noop' || id === 'bcrypt' ? id : PREFIXED_FORMATS.get(id);
  return named && readSecret(stored.slice(id.length + 2), named);
}

function costOf(secret: Secret | undefined): number {
  return bcryptCost(secret?.bcrypt ?? '') ?? 0;
}

/**
 * Every failure takes as long as the costliest bcrypt hash: of those `known`, or else of those seen so far. Where other
 * hashes are in use, an unknown name is checked against the last of them too.
 */
export function builtInCheck(scheme: PasswordScheme, known: readonly string[] | undefined): PasswordCheck {
  const secrets = known?.map((stored) => readSecret(stored, scheme));
  const assumed = scheme === 'bcrypt' || scheme === 'delegating' ? USUAL_COST : 0;
  let highest = secrets?.reduce((most, secret) => Math.max(most, costOf(secret)), 0) ?? assumed;
  let decoy = secrets?.find((secret) => secret?.verify)?.verify;
  return async function check(password, stored, salt) {
    const secret = stored === undefined ? { format: '' } : readSecret(stored, scheme);
    if (!secret) throw new IllegalArgumentException('a stored password has no prefix that webxml knows');
    const { plain, bcrypt, verify }: Secret = secret;
    highest = Math.max(highest, costOf(secret));
    decoy = verify ?? decoy;
    if (isSameSecret(password, plain ?? '') && plain !== undefined) return true;
    if (stored === undefined) await decoy?.(password, salt);
    if (await verify?.(password, salt)) return true;
    const hashes = [...(bcrypt === undefined ? [] : [bcrypt]), ...bcryptDecoys(costOf(secret), highest)];
    return hashes.length > 0 && (await findBcryptMatch(password, hashes)) === 0 && bcrypt !== undefined;
  };
}

/** For an unknown name, the application's encoder is asked about a real stored password, and its answer is ignored. */
export function encoderCheck(encoder: PasswordEncoder, known: readonly string[] | undefined): PasswordCheck {
  let decoy = known?.[0];
  return async function check(password, stored, salt) {
    decoy = stored ?? decoy;
    const salts = salt === undefined ? [] : [salt];
    const verdict: unknown = decoy !== undefined && (await encoder.matches(password, decoy, ...salts));
    return verdict === true && stored !== undefined;
  };
}
