import { error, warning, type Finding } from '../../../../core/finding.js';
import type { Position } from '../../../../core/position.js';
import { quote } from '../../../../core/printable.js';
import { readSecret, type PasswordEncoder, type PasswordScheme } from './passwords.js';
import type { UserDetails } from './providers.js';

const FIX = 'Start it with {bcrypt} or {noop}, or name a password encoder, which may be your own.';

/** Why a declared user could never log in. The password stays out of it. */
export function passwordProblem(
  { username, password }: UserDetails,
  encoder: PasswordScheme | PasswordEncoder,
  at: Position,
): Finding | undefined {
  if (password === '' || typeof encoder !== 'string' || readSecret(password, encoder)) return undefined;
  const subject = `the password of ${quote(username)}`;
  return /^\{[^}]*\}/.test(password)
    ? error('SPRING_SECURITY_UNSUPPORTED', at, `webxml does not implement the encoding of ${subject}`, FIX)
    : warning('SPRING_PASSWORD_UNMARKED', at, `${subject} names no encoding, so each login ends in 500`, FIX);
}
