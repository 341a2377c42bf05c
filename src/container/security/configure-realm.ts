import { error } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { ComponentDeclaration } from '../../descriptor/model.js';
import type { RealmDeclaration } from '../../descriptor/server-model.js';
import { readUsers } from '../../descriptor/users.js';
import type { Environment } from '../../filters/definition.js';
import { knownCharset, plainText, readParams, type ParamTable, type ParamValues } from '../../filters/params.js';
import { UTF_8 } from '../../java/charsets.js';
import { parseJavaBoolean, parseJavaInt } from '../../java/numbers.js';
import type { Store } from '../../store/store.js';
import {
  anyOf,
  derivedKeys,
  digestedPasswords,
  parseDigestAlgorithm,
  parseKeyAlgorithm,
  plainPasswords,
  type CredentialHandler,
} from './credentials.js';
import { combinedRealm, lockOutRealm, noRealm, usersRealm, type Realm } from './realms.js';

const ALL_ROLES_MODES = ['strict', 'authOnly', 'strictAuthOnly'] as const;
export type AllRolesMode = (typeof ALL_ROLES_MODES)[number];

/** `bound` is the module of `--bind realm=`, which takes the place of every source of users. */
type RealmMaker = (store: Store, bound: Realm | undefined) => Realm;

export interface ConfiguredRealm {
  readonly allRolesMode: AllRolesMode;
  readonly redirectStatus: number;
  readonly create: RealmMaker;
}

const PACKAGE = 'org.apache.catalina.realm.';
const NO_EFFECT = { parse: plainText, doc: 'Without effect on checking a password.' };

const REALM_PARAMS = {
  allRolesMode: { parse: parseAllRolesMode, default: 'strict', doc: 'Whom the role `*` admits.' },
  transportGuaranteeRedirectStatus: {
    parse: parseJavaInt,
    default: '302',
    doc: 'The status of the redirect to https.',
  },
  digest: { parse: parseDigestAlgorithm, onlyWith: 'realmDigest', doc: 'The digest of stored passwords.' },
  pathname: NO_EFFECT,
  resourceName: NO_EFFECT,
  localJndiResource: NO_EFFECT,
  useStaticPrincipal: NO_EFFECT,
  validate: NO_EFFECT,
  stripRealmForGss: NO_EFFECT,
  userAttributes: NO_EFFECT,
  x509UsernameRetrieverClassName: NO_EFFECT,
} as const satisfies ParamTable;

const LOCK_OUT_PARAMS = {
  ...REALM_PARAMS,
  failureCount: { parse: parseJavaInt, default: '5', doc: 'Failures in a row that lock a user out.' },
  lockOutTime: { parse: parseJavaInt, default: '300', doc: 'Seconds from the last failure to the end of the lock.' },
  cacheSize: { parse: parseJavaInt, default: '1000', doc: 'The fewest users whose failures are remembered.' },
  caseSensitive: { parse: parseJavaBoolean, default: 'false', doc: 'Whether letter case tells two names apart.' },
  cacheRemovalWarningTime: NO_EFFECT,
} as const satisfies ParamTable;

/** A stored password has its own salt, iterations and length; these only shape new ones. */
const STORING_PARAMS = { iterations: NO_EFFECT, saltLength: NO_EFFECT, logInvalidStoredCredentials: NO_EFFECT };

const DIGEST_PARAMS = {
  ...STORING_PARAMS,
  algorithm: { parse: parseDigestAlgorithm, doc: 'Such as SHA-256; without one, passwords are plain.' },
  encoding: { parse: knownCharset, default: 'UTF-8', doc: 'The charset in which a password is digested.' },
  digestInRfc3112Order: {
    parse: parseJavaBoolean,
    default: 'false',
    onlyWith: 'digestSaltOrder',
    doc: 'Whether the salt follows the password.',
  },
} as const satisfies ParamTable;

const SECRET_KEY_PARAMS = {
  ...STORING_PARAMS,
  algorithm: { parse: parseKeyAlgorithm, default: 'PBKDF2WithHmacSHA1', doc: 'Such as PBKDF2WithHmacSHA512.' },
  keyLength: NO_EFFECT,
} as const satisfies ParamTable;

function parseAllRolesMode(text: string): AllRolesMode {
  const mode = ALL_ROLES_MODES.find((name) => name.toLowerCase() === text.toLowerCase());
  if (!mode) throw new Error(`${quote(text)} is none of ${ALL_ROLES_MODES.join(', ')}`);
  return mode;
}

function tomcatClass({ className: { text } }: RealmDeclaration): string | undefined {
  return text.startsWith(PACKAGE) ? text.slice(PACKAGE.length) : undefined;
}

function attributes<Table extends ParamTable>(
  table: Table,
  { className, params, at }: RealmDeclaration,
  environment: Environment,
): ParamValues<Table> | undefined {
  const component: ComponentDeclaration = { name: className, className, params, at };
  return readParams(table, 'ignored', component, environment);
}

function isRealmBound({ options }: Environment): boolean {
  return options.bind?.realm !== undefined;
}

/** Gives nothing after it has reported an error. */
export function configureRealm(environment: Environment): ConfiguredRealm | undefined {
  const { realm } = environment.deployment.server;
  if (!realm) return { allRolesMode: 'strict', redirectStatus: 302, create: (_store, bound) => bound ?? noRealm };
  return configureNested(realm, environment, '');
}

function configureNested(realm: RealmDeclaration, environment: Environment, id: string): ConfiguredRealm | undefined {
  const kind = tomcatClass(realm);
  const lockOut = kind === 'LockOutRealm' ? attributes(LOCK_OUT_PARAMS, realm, environment) : undefined;
  const params = kind === 'LockOutRealm' ? lockOut : attributes(REALM_PARAMS, known(realm), environment);
  const combines = kind === 'LockOutRealm' || kind === 'CombinedRealm';
  const inner = combines ? combination(realm, environment, id) : source(realm, params?.digest, environment);
  if (!params || !inner) return undefined;
  return {
    allRolesMode: params.allRolesMode,
    redirectStatus: params.transportGuaranteeRedirectStatus,
    create(store, bound) {
      const users = inner(store, bound);
      return lockOut && lockOut.lockOutTime > 0 ? lockOutRealm(users, lockOut, store, id) : users;
    },
  };
}

/** The attributes that only an unimplemented realm knows are no mistake, and may hold a password. */
function known(realm: RealmDeclaration): RealmDeclaration {
  if (['CombinedRealm', 'MemoryRealm', 'UserDatabaseRealm'].includes(tomcatClass(realm) ?? '')) return realm;
  return { ...realm, params: realm.params.filter(({ name }) => /^(?:allRoles|transportGuarantee)/.test(name.text)) };
}

function combination(realm: RealmDeclaration, environment: Environment, id: string): RealmMaker | undefined {
  const members = realm.realms.map((member, index) => configureNested(member, environment, `${id}-${index}`));
  if (!members.every((member) => member !== undefined)) return undefined;
  // A bound module stands for several sources at once, and is asked once.
  return (store, bound) => combinedRealm([...new Set(members.map(({ create }) => create(store, bound)))]);
}

function source(realm: RealmDeclaration, digest: string | undefined, environment: Environment): RealmMaker | undefined {
  const kind = tomcatClass(realm);
  if (isRealmBound(environment) || kind === 'NullRealm') return (_store, bound) => bound ?? noRealm;
  const { className, usersFile } = realm;
  const readsFile = kind === 'MemoryRealm' || kind === 'UserDatabaseRealm';
  if (!readsFile || usersFile === undefined) {
    const problem = readsFile ? "names no users' file that can be found" : 'is not implemented';
    const fix = `${readsFile ? "Give --conf with Tomcat's conf folder, or" : 'Port it, and'} give --bind realm=MODULE.`;
    environment.report(error('REALM_UNSUPPORTED', className.at, `the realm ${quote(className.text)} ${problem}`, fix));
    return undefined;
  }
  const { deployment, report, tomcat } = environment;
  const users = readUsers(usersFile, deployment, report, kind === 'MemoryRealm' ? kind : 'UserDatabase');
  const declared = tomcat.has('credentialHandlers') ? realm.credentialHandlers.at(-1) : undefined;
  const handler = declared ? credentialHandler(declared, environment) : digestHandler(digest, environment);
  return handler && (() => usersRealm(users, handler));
}

function digestHandler(
  algorithm: string | undefined,
  { tomcat }: Environment,
  encoding = UTF_8,
  saltLast = false,
): CredentialHandler {
  const needsRounds = tomcat.has('digestNeedsRounds');
  return algorithm === undefined ? plainPasswords : digestedPasswords({ algorithm, encoding, saltLast, needsRounds });
}

function credentialHandler(declared: RealmDeclaration, environment: Environment): CredentialHandler | undefined {
  switch (tomcatClass(declared)) {
    case 'MessageDigestCredentialHandler': {
      const params = attributes(DIGEST_PARAMS, declared, environment);
      return params && digestHandler(params.algorithm, environment, params.encoding, params.digestInRfc3112Order);
    }
    case 'SecretKeyCredentialHandler': {
      const params = attributes(SECRET_KEY_PARAMS, declared, environment);
      return params && derivedKeys(params.algorithm);
    }
    case 'NestedCredentialHandler': {
      const handlers = declared.credentialHandlers.map((nested) => credentialHandler(nested, environment));
      return handlers.every((handler) => handler !== undefined) ? anyOf(handlers) : undefined;
    }
    default: {
      const { text, at } = declared.className;
      const message = `the credential handler ${quote(text)} is not implemented`;
      environment.report(error('REALM_UNSUPPORTED', at, message, 'Check passwords in a module: --bind realm=MODULE.'));
      return undefined;
    }
  }
}
