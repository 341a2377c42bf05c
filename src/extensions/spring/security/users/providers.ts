import type { Awaitable } from '../../../../core/awaitable.js';
import { isAuthentication, isStringList, type Authentication } from '../context.js';
import { AuthenticationException, BadCredentialsException, UsernameNotFoundException } from '../exceptions.js';
import { builtInCheck, encoderCheck, type PasswordEncoder, type PasswordScheme } from './passwords.js';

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

const declared = new WeakMap<AuthenticationProvider, readonly UserDetails[]>();

/** All the users who can log in, unless a provider looks them up elsewhere. */
export function declaredUsers(providers: readonly AuthenticationProvider[]): UserDetails[] | undefined {
  const lists = providers.map((provider) => declared.get(provider));
  return lists.every((users) => users !== undefined) ? lists.flat() : undefined;
}

/** A flag that is there at all must be true, so that a database's 0 or NULL does not open an account. */
const ACCOUNT_STATES = [
  ['accountNonLocked', 'User account is locked'],
  ['enabled', 'User is disabled'],
  ['accountNonExpired', 'User account has expired'],
] as const;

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
  encoder: PasswordScheme | PasswordEncoder,
): AuthenticationProvider {
  const known = users instanceof InMemoryUserDetailsManager ? users.users.map(({ password }) => password) : undefined;
  const check = typeof encoder === 'string' ? builtInCheck(encoder, known) : encoderCheck(encoder, known);

  const provider: AuthenticationProvider = {
    async authenticate(username, password) {
      const user = await lookUp(users, username);
      const matches = await check(password, user ? requireUser(user).password : undefined);
      if (!user) return null;
      for (const [flag, message] of ACCOUNT_STATES) requireState(user[flag], message);
      if (!matches) return null;
      requireState(user.credentialsNonExpired, 'User credentials have expired');
      return { name: user.username, authorities: user.authorities };
    },
  };
  if (users instanceof InMemoryUserDetailsManager) declared.set(provider, users.users);
  return provider;
}

/** As in Spring, a service that breaks makes the login fail. Only the operator learns why. */
async function lookUp(users: UserDetailsService, username: string): Promise<UserDetails | null | undefined> {
  try {
    return await users.loadUserByUsername(username);
  } catch (cause) {
    if (cause instanceof UsernameNotFoundException) return null;
    throw Object.assign(new AuthenticationException('The user could not be looked up'), { cause });
  }
}

function requireState(flag: boolean | undefined, message: string): void {
  if (flag !== undefined && !flag) throw new AuthenticationException(message);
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
