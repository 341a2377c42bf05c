import type { Awaitable } from '../../../../core/awaitable.js';
import { isSameSecret } from '../../../../core/secrets.js';
import { IllegalArgumentException } from '../../../../servlet/exceptions.js';
import { findBcryptMatch } from '../../../../filters/passwords/bcrypt-workers.js';

const BCRYPT = /^\$2[aby]\$(0[4-9]|[12]\d|3[01])\$[./0-9A-Za-z]{53}$/;
const USUAL_COST = 10;

export interface PasswordEncoder {
  matches(rawPassword: string, encodedPassword: string): Awaitable<boolean>;
}

/** How stored passwords are written: with a `{noop}` or `{bcrypt}` prefix, or all in one way without it. */
export type PasswordScheme = 'delegating' | 'bcrypt' | 'noop';

/** Tells whether a password is the stored one. Without a stored one it says no, and takes as long. */
export type PasswordCheck = (password: string, stored: string | undefined) => Promise<boolean>;

interface Secret {
  readonly plain?: string;
  readonly hash?: string;
  /** Zero for what needs no hashing. */
  readonly cost: number;
}

/** Gives nothing for a prefix that is missing or not implemented. A malformed hash matches no password. */
export function readSecret(stored: string, scheme: PasswordScheme): Secret | undefined {
  if (scheme === 'noop') return { plain: stored, cost: 0 };
  if (scheme === 'bcrypt') {
    const cost = BCRYPT.exec(stored)?.[1];
    return cost === undefined ? { cost: 0 } : { hash: stored, cost: Number(cost) };
  }
  const id = (['noop', 'bcrypt'] as const).find((name) => stored.startsWith(`{${name}}`));
  return id && readSecret(stored.slice(id.length + 2), id);
}

/** Hashes that match nothing, and that bring work of cost `spent` up to `highest`. Each cost doubles the last. */
export function decoys(spent: number, highest: number): string[] {
  if (spent >= highest) return [];
  const costs = spent === 0 ? [highest] : Array.from({ length: highest - spent }, (_, index) => spent + index);
  return costs.map((cost) => `$2a$${String(cost).padStart(2, '0')}$${'.'.repeat(53)}`);
}

/** Every failure takes as long as the costliest hash: of those `known`, or else of those seen so far. */
export function builtInCheck(scheme: PasswordScheme, known: readonly string[] | undefined): PasswordCheck {
  const assumed = scheme === 'noop' ? 0 : USUAL_COST;
  let highest = known?.reduce((most, stored) => Math.max(most, readSecret(stored, scheme)?.cost ?? 0), 0) ?? assumed;

  return async function check(password, stored) {
    const secret = stored === undefined ? { cost: 0 } : readSecret(stored, scheme);
    if (!secret) throw new IllegalArgumentException('a stored password starts with neither {noop} nor {bcrypt}');
    const { plain, hash, cost }: Secret = secret;
    highest = Math.max(highest, cost);
    if (isSameSecret(password, plain ?? '') && plain !== undefined) return true;
    const hashes = [...(hash === undefined ? [] : [hash]), ...decoys(cost, highest)];
    return hashes.length > 0 && (await findBcryptMatch(password, hashes)) === 0 && hash !== undefined;
  };
}

/** The decoy of the application's own encoder is a real stored password, whose verdict is thrown away. */
export function encoderCheck(encoder: PasswordEncoder, known: readonly string[] | undefined): PasswordCheck {
  let decoy = known?.[0];

  return async function check(password, stored) {
    decoy = stored ?? decoy;
    const verdict: unknown = decoy !== undefined && (await encoder.matches(password, decoy));
    return verdict === true && stored !== undefined;
  };
}
