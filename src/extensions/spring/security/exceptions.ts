import type { Reason } from '../../../core/refusal.js';

/** A refusal on its way to the filter that answers it. One thrown by the application has no `reason`. */
abstract class SecurityException extends Error {
  constructor(
    message: string,
    readonly reason?: Reason,
  ) {
    super(message);
  }
}

/** Thrown under the chain, it starts a login. */
export class AuthenticationException extends SecurityException {
  override name = 'AuthenticationException';
}

/** Thrown by a provider, it leaves the decision to the next. */
export class BadCredentialsException extends AuthenticationException {
  override name = 'BadCredentialsException';
}

/** Thrown by a user service, it is the same as giving `null`. */
export class UsernameNotFoundException extends BadCredentialsException {
  override name = 'UsernameNotFoundException';
}

/** Thrown under the chain, it starts a login for an anonymous client, and is 403 for a user. */
export class AccessDeniedException extends SecurityException {
  override name = 'AccessDeniedException';
}

export class RequestRejectedException extends Error {
  override name = 'RequestRejectedException';

  constructor(readonly reason: Reason) {
    super(reason.message);
  }
}

/** The first error of a class among `thrown` and its causes. */
export function findCause<T extends Error>(thrown: unknown, type: new (...details: never[]) => T): T | undefined {
  const seen = new Set<Error>();
  for (let cause = thrown; cause instanceof Error && !seen.has(cause); cause = cause.cause) {
    if (cause instanceof type) return cause;
    seen.add(cause);
  }
  return undefined;
}

/** The packages, inside Spring Security's own, of the failures that webxml raises. */
const FAILURE_PACKAGES = {
  BadCredentialsException: 'authentication',
  LockedException: 'authentication',
  DisabledException: 'authentication',
  AccountExpiredException: 'authentication',
  CredentialsExpiredException: 'authentication',
  AuthenticationServiceException: 'authentication',
  InternalAuthenticationServiceException: 'authentication',
  SessionAuthenticationException: 'web.authentication.session',
  CookieTheftException: 'web.authentication.rememberme',
} as const;

export type FailureName = keyof typeof FAILURE_PACKAGES;

export function authenticationFailure(name: FailureName, message: string, cause?: unknown): AuthenticationException {
  return Object.assign(new AuthenticationException(message), { name, cause });
}

/** Whether the exception is of exactly this Java class. A class of the application's is known by its simple name. */
export function isOfClass(exception: AuthenticationException, className: string): boolean {
  const spring = Object.entries(FAILURE_PACKAGES).find(([name]) => name === exception.name);
  if (spring) return className === `org.springframework.security.${spring[1]}.${spring[0]}`;
  return [exception.name, exception.constructor.name].includes(className.replace(/^.*[.$]/, ''));
}
