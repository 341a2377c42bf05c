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
  if (password === '' || typeof encoder !== 'string') return undefined;
  const subject = `the password of ${quote(username)}`;
  const secret = readSecret(password, encoder);
  if (secret?.plain !== undefined && /^(?:\{(?:noop|bcrypt)\}|\$2[aby]\$\d\d\$)/.test(secret.plain)) {
    const message = `${subject} is compared as plain text, but looks encoded`;
    return warning('SPRING_PASSWORD_MISMATCH', at, message, 'Use the password encoder that it was written for.');
  }
  if (secret && secret.plain === undefined && secret.hash === undefined) {
    const fix = 'Store the whole hash of 60 characters, with a {bcrypt} prefix only if no encoder is named.';
    return warning('SPRING_PASSWORD_MISMATCH', at, `${subject} is not a bcrypt hash, so it never matches`, fix);
  }
  if (secret) return undefined;
  return /^\{[^}]*\}/.test(password)
    ? error('SPRING_SECURITY_UNSUPPORTED', at, `webxml does not implement the encoding of ${subject}`, FIX)
    : warning('SPRING_PASSWORD_UNMARKED', at, `${subject} names no encoding, so each login ends in 500`, FIX);
}
