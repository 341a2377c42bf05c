// What a remember-me cookie holds. The formats are Spring's, so a cookie that Tomcat issued stays valid.
import { randomBytes } from 'node:crypto';
import { boundedCache } from '../../../../core/bounded-cache.js';
import type { Awaitable } from '../../../../core/awaitable.js';
import { isSameSecret } from '../../../../core/secrets.js';
import { digest } from '../../../../filters/passwords/digests.js';
import { IllegalArgumentException } from '../../../../servlet/exceptions.js';
import { authenticationFailure } from '../exceptions.js';
import { findUser, type UserDetails, type UserDetailsService } from './providers.js';

export const TWO_WEEKS = 1_209_600;

/** Each takes or gives the fields of the cookie. `seconds` is how long it is valid. */
export interface RememberMeTokens {
  issue(username: string, seconds: number): Promise<readonly string[] | undefined>;
  /** Gives nothing for fields that prove no login. `renew` sets the cookie again. */
  redeem(
    fields: readonly string[],
    seconds: number,
    renew: (fields: readonly string[]) => void,
  ): Promise<UserDetails | undefined>;
  /** At a logout. */
  forget?(username: string): Awaitable<void>;
}

export const SIGNATURE_ALGORITHMS = ['MD5', 'SHA256'] as const;
export type SignatureAlgorithm = (typeof SIGNATURE_ALGORITHMS)[number];

export interface Signing {
  /** The algorithm that new cookies use and name. Before version 5.8 they name none. */
  readonly named?: SignatureAlgorithm;
  /** The algorithm of a cookie that names none. */
  readonly assumed: SignatureAlgorithm;
}

/** Spring's `TokenBasedRememberMeServices`: the name and the expiry, signed with the stored password and the key. */
export function signedTokens(users: UserDetailsService, key: string, { named, assumed }: Signing): RememberMeTokens {
  const sign = (algorithm: string, username: string, expiry: bigint, password: string): string =>
    digest(algorithm, `${username}:${expiry}:${password}:${key}`).toString('hex');
  return {
    async issue(username, seconds) {
      const password = (await findUser(users, username))?.password;
      if (!password) return undefined;
      const expiry = BigInt(Date.now() + 1000 * (seconds < 0 ? TWO_WEEKS : seconds));
      return [username, String(expiry), ...(named ? [named] : []), sign(named ?? assumed, username, expiry, password)];
    },
    async redeem(fields) {
      const [name = '', written = '', third = '', fourth] = fields;
      if (fields.length !== 3 && !(named && fields.length === 4)) return undefined;
      if (!/^\+?\d{1,18}$/.test(written) || BigInt(written) < Date.now()) return undefined;
      const user = await findUser(users, name);
      if (!user) return undefined;
      const algorithm = fourth === undefined ? assumed : SIGNATURE_ALGORITHMS.find((known) => known === third);
      if (!algorithm) throw new IllegalArgumentException('the remember-me cookie names an unknown algorithm');
      const expected = sign(algorithm, user.username, BigInt(written), user.password);
      return isSameSecret(fourth ?? third, expected) ? user : undefined;
    },
  };
}

export interface PersistentToken {
  readonly username: string;
  readonly series: string;
  readonly value: string;
  readonly lastUsed: Date;
}

export interface TokenRepository {
  create(token: PersistentToken): Awaitable<void>;
  update(token: PersistentToken): Awaitable<void>;
  find(series: string): Awaitable<PersistentToken | undefined>;
  removeAllOf(username: string): Awaitable<void>;
}

const MOST_TOKENS_IN_MEMORY = 100_000;

/** Spring's `InMemoryTokenRepositoryImpl`. As there, each process has its own. */
export function tokensInMemory(): TokenRepository {
  const tokens = boundedCache<string, PersistentToken>({ maxSize: MOST_TOKENS_IN_MEMORY, sizeCalculation: () => 1 });
  const keep = (token: PersistentToken): void => void tokens.set(token.series, token);
  return {
    create: keep,
    update: keep,
    find: (series) => tokens.get(series),
    removeAllOf(username) {
      const own = [...tokens.values()].filter((token) => token.username === username);
      for (const { series } of own) tokens.delete(series);
    },
  };
}

/** Spring's `PersistentTokenBasedRememberMeServices`: a series that lasts, and a value that changes at each use. */
export function persistentTokens(users: UserDetailsService, repository: TokenRepository): RememberMeTokens {
  const random = (): string => randomBytes(16).toString('base64');
  return {
    async issue(username) {
      const token = { username, series: random(), value: random(), lastUsed: new Date() };
      await repository.create(token);
      return [token.series, token.value];
    },
    async redeem([series = '', value, ...more], seconds, renew) {
      const token = value === undefined || more.length > 0 ? undefined : await repository.find(series);
      if (!token) return undefined;
      if (!isSameSecret(value ?? '', token.value)) {
        await repository.removeAllOf(token.username);
        throw authenticationFailure('CookieTheftException', 'A remember-me cookie was used twice, so it may be stolen');
      }
      if (!(token.lastUsed.getTime() + 1000 * seconds >= Date.now())) return undefined;
      const next = { ...token, value: random(), lastUsed: new Date() };
      await repository.update(next);
      renew([series, next.value]);
      return findUser(users, token.username);
    },
    forget: (username) => repository.removeAllOf(username),
  };
}
