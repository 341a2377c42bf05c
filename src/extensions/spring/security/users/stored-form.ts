import { error, warning, type Finding } from '../../../../core/finding.js';
import type { Position } from '../../../../core/position.js';
import { quote } from '../../../../core/printable.js';
import { isScheme, readSecret, type Encoder } from './passwords.js';
import type { UserDetails } from './providers.js';

const FIX = 'Start it with a prefix such as {bcrypt} or {noop}, or name a password encoder, which may be your own.';

/** Why a declared user could never log in. The message leaves the password out. */
export function passwordProblem(
  { username, password }: UserDetails,
  encoder: Encoder,
  at: Position,
): Finding | undefined {
  if (password === '' || !isScheme(encoder)) return undefined;
  const subject = `the password of ${quote(username)}`;
  const secret = readSecret(password, encoder);
  if (!secret) {
    return password.startsWith('{argon2')
      ? error('SPRING_SECURITY_UNSUPPORTED', at, `webxml does not implement Argon2, the encoding of ${subject}`, FIX)
      : warning('SPRING_PASSWORD_UNMARKED', at, `${subject} names no known encoding, so each login ends in 500`, FIX);
  }
  if (secret.plain !== undefined && /^(?:\{(?:noop|bcrypt)\}|\$2[aby]\$\d\d\$)/.test(secret.plain)) {
    const message = `${subject} is compared as plain text, but looks encoded`;
    return warning('SPRING_PASSWORD_MISMATCH', at, message, 'Use the password encoder that it was written for.');
  }
  if ((secret.plain ?? secret.bcrypt ?? secret.verify) !== undefined) return undefined;
  const fix = 'Store the whole hash. It has a prefix such as {bcrypt} only if no encoder is named.';
  return warning('SPRING_PASSWORD_MISMATCH', at, `${subject} is not ${secret.format}, so it never matches`, fix);
}
