import { createHash, randomUUID } from 'node:crypto';
import { UsageError } from '../../core/errors.js';
import type { UserDeclaration } from '../../descriptor/server-model.js';
import type { User } from '../../servlet/base.js';
import type { Store } from '../../store/store.js';
import type { CredentialHandler } from './credentials.js';

/** Why a name and a password were not accepted. The client is never told which. */
export type Rejection = 'wrong' | 'locked' | 'no-realm';

/** The password is null where the client sent none, which counts as a failed attempt. */
export type Realm = (name: string, password: string | null) => Promise<User | Rejection>;

export interface LockOutSettings {
  readonly failureCount: number;
  /** In seconds. */
  readonly lockOutTime: number;
  readonly cacheSize: number;
  readonly caseSensitive: boolean;
}

const FAILURE_LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;
/** More than Tomcat keeps, so that flushing a lock out with made-up names is harder. */
const FEWEST_TRACKED = 100_000;

export function noRealm(): Promise<Rejection> {
  return Promise.resolve('no-realm');
}

export function usersRealm(declared: readonly UserDeclaration[], matches: CredentialHandler): Realm {
  if (declared.length === 0) return noRealm;
  const users = new Map(declared.map((user) => [user.name, user]));
  const decoy = declared.find(({ password }) => password)?.password ?? '';
  return async function authenticate(name, password) {
    if (password === null) return 'wrong';
    const user = users.get(name);
    // An unknown name is checked against somebody else's password, so that it takes as long as a known one.
    const matched = await matches(password, user?.password ?? decoy);
    return matched && user?.password !== undefined ? { name: user.name, roles: user.roles } : 'wrong';
  };
}

/** The first realm that accepts the user decides. */
export function combinedRealm(realms: readonly Realm[]): Realm {
  return async function authenticate(name, password) {
    let rejection: Rejection = 'no-realm';
    for (const realm of realms) {
      const verdict = await realm(name, password);
      if (typeof verdict !== 'string') return verdict;
      if (rejection !== 'locked') rejection = verdict;
    }
    return rejection;
  };
}

/** Failures in a row lock a name, and each further one renews the lock. `id` keeps two such realms apart. */
export function lockOutRealm(inner: Realm, settings: LockOutSettings, store: Store, id: string): Realm {
  const capacity = Math.max(FEWEST_TRACKED, settings.cacheSize * settings.failureCount);
  const failures = store.expiringSets(`login-failures${id}`, capacity);
  const locks = store.expiringSets(`login-locks${id}`, capacity);
  const limit = Math.max(1, settings.failureCount);

  return async function authenticate(name, password) {
    const verdict = await inner(name, password);
    const failed = typeof verdict === 'string';
    // Hashed, because a name can be long, or be a password typed into the wrong field.
    const key = createHash('sha256')
      .update(settings.caseSensitive ? name : name.toLowerCase())
      .digest('base64url');
    // Each failure is a member of its own, so that parallel guesses all count.
    if (failed) await failures.add(key, randomUUID(), FAILURE_LIFETIME_MS);
    // Failures are read before the lock and dropped after it is set, so that a parallel attempt sees one of the two.
    const attempts = await failures.members(key);
    const locked = (await locks.members(key)).length > 0 || attempts.length >= limit;
    if (locked && attempts.length > 0) await locks.add(key, 'locked', settings.lockOutTime * 1000);
    if (locked || !failed) for (const attempt of attempts) await failures.add(key, attempt, 0);
    return locked ? 'locked' : verdict;
  };
}

interface RealmModule {
  authenticate(name: string, password: string): unknown;
}

function isRealmModule(value: unknown): value is RealmModule {
  return typeof (value as Partial<RealmModule> | null | undefined)?.authenticate === 'function';
}

function isUser(value: unknown): value is User {
  const { name, roles } = (value ?? {}) as { name?: unknown; roles?: unknown };
  return typeof name === 'string' && Array.isArray(roles) && roles.every((role) => typeof role === 'string');
}

/** The module of `--bind realm=`. An answer of another shape than the agreed one is an error, never a login. */
export function moduleRealm(loaded: unknown): Realm {
  const realm = [loaded, (loaded as { default?: unknown } | null | undefined)?.default].find(isRealmModule);
  if (!realm) throw new UsageError('the module bound to realm does not export authenticate(name, password)');
  return async function authenticate(name, password) {
    const user = password === null ? null : await realm.authenticate(name, password);
    if (isUser(user)) return { name: user.name, roles: [...user.roles] };
    if (!user) return 'wrong';
    throw new TypeError(
      "the realm's authenticate has to give null, or { name, roles } with a string and an array of them",
    );
  };
}
