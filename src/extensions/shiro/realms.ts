// Who may log in, and what they may do.
import {
  messageOf,
  ServletException,
  type Awaitable,
  type CompositeEnvironment,
  type Located,
  type LoginRuntime,
  type WiredValue,
} from '../api/index.js';
import { readMatcher, type Matcher } from './credentials.js';
import { parseIni, splitQuoted, type Ini } from './ini.js';
import { parsePermission } from './permissions.js';
import { readIniResource } from './resources.js';
import { invalid, Settings, shiroClassOf, unreadable } from './settings.js';

/** Plain data, so that any store can keep it. */
export interface Grants {
  readonly roles: readonly string[];
  readonly permissions: readonly string[];
}

export interface Account {
  readonly name: string;
  /** Kept in the session, for a realm that cannot be asked again. */
  readonly grants?: Grants;
}

export type Failure = 'UnknownAccountException' | 'IncorrectCredentialsException' | 'AuthenticationException';
export type Credentials =
  { readonly name: string | null; readonly password: string | null } | { readonly token: string };

export interface Realm {
  authenticate(credentials: Credentials): Promise<Account | Failure>;
  authorize(name: string): Awaitable<Grants | undefined>;
}

export interface ConfiguredRealm {
  /** The permissions of each role, as far as the configuration shows them. */
  readonly roles: ReadonlyMap<string, readonly string[]>;
  /** The name of the class, if it has no port. */
  readonly unported?: string;
  start(runtime: LoginRuntime): Promise<Realm>;
}

const CACHING = [
  'name',
  'cacheManager',
  'cachingEnabled',
  ...['authentication', 'authorization'].flatMap((it) => [`${it}CachingEnabled`, `${it}CacheName`]),
];

/** @param ini The file that the realm is declared in, if any. */
export function readRealm(value: WiredValue, ini: Ini | undefined, environment: CompositeEnvironment): ConfiguredRealm {
  if (value.kind === 'unknown' && value.reference) return userRealm(value.reference, value.reference, environment);
  if (value.kind !== 'object') throw unreadable(value, 'the realm');
  const {
    name,
    className,
    arguments: [path],
  } = value.object;
  const simpleName = shiroClassOf(value.object) ?? '?';
  const isText = ['', 'IniRealm', 'TextConfigurationRealm'].includes(simpleName);
  if (!isText || environment.isReplaced(name.text))
    return userRealm(name, simpleName === '' ? name : className, environment);
  const settings = new Settings(value.object);
  const location = settings.text('resourcePath') ?? (path?.kind === 'text' ? path.text : undefined);
  const inline = (section: string, property: string): Ini =>
    parseIni(settings.text(property) ?? '', settings.at, section);
  const source =
    location === undefined
      ? simpleName === ''
        ? ini
        : new Map([...inline('users', 'userDefinitions'), ...inline('roles', 'roleDefinitions')])
      : readIniResource([location], settings.at, environment);
  const realm = textRealm(source ?? new Map(), readMatcher(settings.child('credentialsMatcher')));
  settings.ignore(...CACHING);
  settings.finish();
  return realm;
}

function textRealm(ini: Ini, matcher: Matcher): ConfiguredRealm {
  const roles = new Map<string, string[]>();
  for (const { key, value, at } of ini.get('roles') ?? []) {
    try {
      roles.set(key, splitQuoted(value));
      splitQuoted(value).forEach(parsePermission);
    } catch (thrown) {
      throw invalid(at, messageOf(thrown), 'Write permissions as in order:read, and quote one that has a comma.');
    }
  }
  const users = new Map(
    (ini.get('users') ?? []).map(({ key, value, at }) => {
      const [password = '', ...held] = splitQuoted(value);
      return [
        key,
        {
          check: matcher(password, at),
          grants: { roles: held, permissions: held.flatMap((role) => roles.get(role) ?? []) },
        },
      ];
    }),
  );
  const [someone] = users.values();
  const realm: Realm = {
    async authenticate(credentials) {
      if ('token' in credentials) return 'AuthenticationException';
      const { name, password } = credentials;
      const user = name === null ? undefined : users.get(name);
      // An unknown name takes as long as a known one.
      const isRight = password !== null && (await (user ?? someone)?.check(password));
      if (name === null || !user) return 'UnknownAccountException';
      return isRight ? { name } : password === null ? 'AuthenticationException' : 'IncorrectCredentialsException';
    },
    authorize: (name) => users.get(name)?.grants,
  };
  return { roles, start: () => Promise.resolve(realm) };
}

interface RealmModule {
  authenticate?(name: string, password: string): unknown;
  authenticateToken?(token: string): unknown;
  authorize?(name: string): unknown;
}

function userRealm(name: Located, className: Located, environment: CompositeEnvironment): ConfiguredRealm {
  const load = environment.resolveObject({ name, className, params: [], at: name.at });

  async function start(runtime: LoginRuntime): Promise<Realm> {
    const runs = load !== undefined && runtime.runsUserCode;
    const module = (runs ? await load(runtime) : {}) as RealmModule;
    if (runs && !module.authenticate && !module.authenticateToken)
      throw misfit(name, 'has to export authenticate(name, password)');
    return {
      async authenticate(credentials) {
        const asked = 'token' in credentials ? undefined : credentials.name;
        const found: unknown = await ('token' in credentials
          ? module.authenticateToken?.(credentials.token)
          : credentials.name !== null &&
            credentials.password !== null &&
            module.authenticate?.(credentials.name, credentials.password));
        if (!found) return 'AuthenticationException';
        const grants = grantsOf(found, name);
        const known = (found as { name?: unknown }).name ?? asked;
        if (typeof known !== 'string') throw misfit(name, 'has to give the name of the user');
        return module.authorize ? { name: known } : { name: known, grants };
      },
      authorize: (user) =>
        module.authorize &&
        Promise.resolve(module.authorize(user)).then((found) => (found ? grantsOf(found, name) : undefined)),
    };
  }

  return { roles: new Map(), unported: load ? undefined : className.text, start };
}

function grantsOf(found: unknown, realm: Located): Grants {
  const { roles = [], permissions = [] } = found as Record<string, unknown>;
  const isList = (value: unknown): value is string[] =>
    Array.isArray(value) && value.every((item) => typeof item === 'string');
  if (typeof found === 'object' && !(found instanceof Error) && isList(roles) && isList(permissions))
    return { roles, permissions };
  throw misfit(realm, 'has to give { roles, permissions } with lists of strings, or null');
}

function misfit(realm: Located, demand: string): ServletException {
  return new ServletException(`the realm ${realm.text} ${demand}`);
}

/** A login succeeds if any realm accepts it, and the user has what any realm grants. */
export function combined(realms: readonly Realm[]): Realm {
  const [only] = realms;
  if (only && realms.length === 1) return only;
  return {
    async authenticate(credentials) {
      for (const realm of realms) {
        const outcome = await realm.authenticate(credentials);
        if (typeof outcome !== 'string') return outcome;
      }
      return 'AuthenticationException';
    },
    async authorize(name) {
      const all = await Promise.all(realms.map(async (realm) => realm.authorize(name)));
      return {
        roles: all.flatMap((grants) => grants?.roles ?? []),
        permissions: all.flatMap((grants) => grants?.permissions ?? []),
      };
    },
  };
}

/** For `parity`, whose made-up users have roles only. */
export function withStandIns(
  realm: Realm,
  configured: readonly ConfiguredRealm[],
  { standInRealm }: LoginRuntime,
): Realm {
  if (!standInRealm) return realm;
  return {
    async authenticate(credentials) {
      if ('token' in credentials || credentials.name === null) return 'AuthenticationException';
      const user = await standInRealm(credentials.name, credentials.password, async () => {
        const account = await realm.authenticate(credentials);
        if (typeof account === 'string') return undefined;
        return { name: account.name, roles: (account.grants ?? (await realm.authorize(account.name)))?.roles ?? [] };
      });
      if (!user) return 'IncorrectCredentialsException';
      const permissions = configured.flatMap(({ roles }) => user.roles.flatMap((role) => roles.get(role) ?? []));
      return { name: user.name, grants: { roles: user.roles, permissions } };
    },
    authorize: () => undefined,
  };
}
