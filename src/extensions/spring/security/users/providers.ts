import type { Awaitable } from '../../../../core/awaitable.js';
import { isAuthentication, isStringList, type Authentication } from '../context.js';
import {
  AuthenticationException,
  BadCredentialsException,
  UsernameNotFoundException,
  authenticationFailure,
} from '../exceptions.js';
import { builtInCheck, encoderCheck, isScheme, type Encoder } from './passwords.js';

export interface UserDetails {
  readonly username: string;
  /** As stored: `{bcrypt}…`, for example. */
  readonly password: string;
  /** Roles carry their `ROLE_` prefix. */
  readonly authorities: readonly string[];
  readonly enabled?: boolean;
  readonly accountNonLocked?: boolean;
  readonly accountNonExpired?: boolean;
  readonly credentialsNonExpired?: boolean;
}

export interface UserDetailsService {
  /** Gives `null` for an unknown name. */
  loadUserByUsername(username: string): Awaitable<UserDetails | null | undefined>;
}

export interface AuthenticationProvider {
  /** Gives `null` to leave the decision to the next provider. */
  authenticate(username: string, password: string): Awaitable<Authentication | null | undefined>;
}

const services = new WeakMap<AuthenticationProvider, UserDetailsService>();

/** Where a `DaoAuthenticationProvider` looks its users up. */
export function userServiceOf(provider: AuthenticationProvider): UserDetailsService | undefined {
  return services.get(provider);
}

/** All the users who can log in, unless a provider looks them up elsewhere. */
export function declaredUsers(providers: readonly AuthenticationProvider[]): UserDetails[] | undefined {
  const all = providers.map(userServiceOf);
  return all.every((service) => service instanceof InMemoryUserDetailsManager)
    ? all.flatMap(({ users }) => users)
    : undefined;
}

/** A flag that is there at all must be true, so that a database's 0 or NULL does not open an account. */
const ACCOUNT_STATES = [
  ['accountNonLocked', 'LockedException', 'User account is locked'],
  ['enabled', 'DisabledException', 'User is disabled'],
  ['accountNonExpired', 'AccountExpiredException', 'User account has expired'],
  ['credentialsNonExpired', 'CredentialsExpiredException', 'User credentials have expired'],
] as const;

/** Why the account cannot be used, even with the right password. */
export function accountProblem(user: UserDetails): AuthenticationException | undefined {
  const [, name, message = ''] = ACCOUNT_STATES.find(([flag]) => user[flag] !== undefined && !user[flag]) ?? [];
  return name && authenticationFailure(name, message);
}

/** Names are compared without regard to letter case, as in Spring. */
export class InMemoryUserDetailsManager implements UserDetailsService {
  readonly #users = new Map<string, UserDetails>();

  constructor(...users: readonly UserDetails[]) {
    for (const user of users) {
      const key = requireUser(user).username.toLowerCase();
      if (this.#users.has(key)) throw new Error(`the user ${JSON.stringify(user.username)} is declared twice`);
      this.#users.set(key, user);
    }
  }

  get users(): UserDetails[] {
    return [...this.#users.values()];
  }

  loadUserByUsername(username: string): UserDetails | undefined {
    return this.#users.get(username.toLowerCase());
  }
}

function requireUser(user: UserDetails): UserDetails {
  if (typeof user.username === 'string' && typeof user.password === 'string' && isStringList(user.authorities)) {
    return user;
  }
  throw new TypeError('a user is { username, password, authorities }, with an array of strings as authorities');
}

/** Spring's `DaoAuthenticationProvider`: looks the user up, and compares the password. */
export function daoProvider(
  users: UserDetailsService,
  encoder: Encoder,
  saltOf?: (user: UserDetails) => string,
): AuthenticationProvider {
  const known = users instanceof InMemoryUserDetailsManager ? users.users.map(({ password }) => password) : undefined;
  const check = isScheme(encoder) ? builtInCheck(encoder, known) : encoderCheck(encoder, known);
  const provider: AuthenticationProvider = {
    async authenticate(username, password) {
      // As in Spring, a service that breaks makes the login fail. Only the operator learns why.
      const user = await findUser(users, username, (cause) =>
        authenticationFailure('InternalAuthenticationServiceException', 'The user could not be looked up', cause),
      );
      const matches = await check(password, user?.password, user && saltOf?.(user));
      if (!user) return null;
      const problem = accountProblem(user);
      if (problem && (matches || problem.name !== 'CredentialsExpiredException')) throw problem;
      return matches ? { name: user.username, authorities: user.authorities } : null;
    },
  };
  services.set(provider, users);
  return provider;
}

/** Gives nothing for an unknown name. If the service fails, what `failure` makes of its error is thrown. */
export async function findUser(
  users: UserDetailsService,
  username: string,
  failure: (cause: unknown) => unknown = (cause) => cause,
): Promise<UserDetails | undefined> {
  let user;
  try {
    user = await users.loadUserByUsername(username);
  } catch (cause) {
    if (!(cause instanceof UsernameNotFoundException)) throw failure(cause);
  }
  return user ? requireUser(user) : undefined;
}

/** Asks each provider in turn. Gives the user, or the exception that tells why not. */
export async function authenticate(
  providers: readonly AuthenticationProvider[],
  username: string,
  password: string,
): Promise<Authentication | AuthenticationException> {
  let failure: AuthenticationException | undefined;
  for (const provider of providers) {
    try {
      const user = await provider.authenticate(username, password);
      if (!user) continue;
      if (!isAuthentication(user)) throw new TypeError('authenticate must give { name, authorities } or null');
      // A copy, so that nothing else of the provider's reaches the session.
      return { name: user.name, authorities: [...user.authorities] };
    } catch (thrown) {
      if (!(thrown instanceof AuthenticationException)) throw thrown;
      failure = thrown;
      if (!(thrown instanceof BadCredentialsException)) break;
    }
  }
  return failure ?? new BadCredentialsException('Bad credentials');
}
