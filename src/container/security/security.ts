import type { Awaitable } from '../../core/awaitable.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { Descriptor } from '../../descriptor/model.js';
import type { DoFilter, Environment, Traits } from '../../filters/definition.js';
import type { LoginRuntime, StandInRealm } from '../../filters/stand-in-realm.js';
import { FORCED_LOGIN_ATTRIBUTE, type Authenticator } from '../../servlet/authenticator.js';
import type { BaseRequest } from '../../servlet/base.js';
import { IllegalStateException, ServletException } from '../../servlet/exceptions.js';
import { formatHttpDate } from '../../servlet/http-date.js';
import { configureLogin, type ConfiguredLogin, type ValveSettings } from './configure-login.js';
import { configureRealm, type AllRolesMode } from './configure-realm.js';
import { applicationRoles, compileConstraints } from './constraints.js';
import { guard, type GuardSettings } from './guard.js';
import { answerWith, type LoginMethod } from './login-method.js';
import { Logins } from './logins.js';
import { preflightExemption } from './preflights.js';
import { moduleRealm, type Realm } from './realms.js';

export interface SecurityServices {
  /** The module of `--bind realm=`. */
  readonly loadRealm?: () => Promise<unknown>;
  /** Whether a framework answers the paths that no servlet is mapped to. */
  readonly servesUnmapped: boolean;
  /** Whether Tomcat's CorsFilter is mapped to the request. */
  corsCovers(this: void, request: BaseRequest): boolean;
}

export interface ConfiguredSecurity {
  readonly traits: Traits;
  /** As `getAuthType` gives it. */
  readonly authType: string;
  readonly allowCorsPreflight: ValveSettings['allowCorsPreflight'];
  readonly allRolesAdmitsAnyUser: boolean;
  /** `guard` runs as the last valve. */
  create(runtime: LoginRuntime, services: SecurityServices): Promise<{ guard: DoFilter; authenticator: Authenticator }>;
}

/** Constraints, login and realm together. Gives nothing after it has reported an error. */
export function configureSecurity(environment: Environment): Awaitable<ConfiguredSecurity | undefined> {
  const login = configureLogin(environment);
  const realm = configureRealm(environment);
  if (!login || !realm) return undefined;
  const { descriptor, server } = environment.deployment;
  const sessionParameter = server.context.sessionCookieName ?? descriptor.session.cookie.name ?? 'jsessionid';
  const fixed = {
    demandFor: compileConstraints(descriptor),
    valve: login.valve,
    cacheHeaders: cacheHeaders(login.valve, environment.tomcat),
    demandsLogin: server.context.preemptiveAuthentication ? loginDemand(environment.tomcat) : undefined,
    allRolesAdmitsAnyUser: admitsAnyUser(realm.allRolesMode, descriptor),
    redirect: { port: server.connector.redirectPort, status: realm.redirectStatus, sessionParameter },
  };
  return {
    traits: traitsOf(descriptor, login),
    authType: login.authType,
    allowCorsPreflight: login.valve.allowCorsPreflight,
    allRolesAdmitsAnyUser: fixed.allRolesAdmitsAnyUser,
    async create({ store, runsUserCode, standInRealm }, { loadRealm, corsCovers, servesUnmapped }) {
      const bound = loadRealm && runsUserCode ? moduleRealm(await loadRealm()) : undefined;
      const users = realm.create(store, bound);
      const logins = new Logins(standInRealm ? overruled(users, standInRealm) : users, login.authType, login.valve);
      const method = login.create(logins, servesUnmapped);
      const isExemptPreflight = preflightExemption(
        login.valve.allowCorsPreflight,
        descriptor,
        environment.tomcat,
        corsCovers,
      );
      return {
        guard: guard({ ...fixed, logins, method, isExemptPreflight }),
        authenticator: authenticator(logins, method),
      };
    },
  };
}

function overruled(realm: Realm, standIn: StandInRealm): Realm {
  return async function authenticate(name, password) {
    const ask = () => realm(name, password).then((verdict) => (typeof verdict === 'string' ? undefined : verdict));
    return (await standIn(name, password, ask)) ?? 'wrong';
  };
}

function traitsOf({ constraints }: Descriptor, { authType, valve }: ConfiguredLogin): Traits {
  const restricts = constraints.some(({ roles }) => roles !== undefined);
  return {
    guards: constraints.length > 0,
    usesSession: authType === 'FORM',
    reads: constraints.some(({ transportGuarantee }) => transportGuarantee) ? ['scheme'] : [],
    preflights: restricts && valve.allowCorsPreflight === 'never' ? 'refuses' : undefined,
  };
}

function loginDemand(tomcat: TomcatVersion): GuardSettings['demandsLogin'] {
  if (!tomcat.has('preemptiveByScheme')) return (request) => request.getHeader('authorization') !== null;
  return (request) => request.getAttribute(FORCED_LOGIN_ATTRIBUTE) === true;
}

function admitsAnyUser(mode: AllRolesMode, descriptor: Descriptor): boolean {
  return mode === 'authOnly' || (mode === 'strictAuthOnly' && applicationRoles(descriptor).size === 0);
}

function cacheHeaders(valve: ValveSettings, tomcat: TomcatVersion): GuardSettings['cacheHeaders'] {
  const expired = ['Expires', formatHttpDate(0)] as const;
  if (!valve.disableProxyCaching) return [];
  if (valve.securePagesWithPragma) return [['Pragma', 'No-cache'], ['Cache-Control', 'no-cache'], expired];
  return [['Cache-Control', 'private'], ...(tomcat.has('privateWithoutExpires') ? [] : [expired])];
}

function authenticator(logins: Logins, method: LoginMethod): Authenticator {
  return {
    async authenticate(request, response) {
      if (response.isCommitted())
        throw new IllegalStateException('the response is committed, so it cannot ask to log in');
      const stop = await method.authenticate(request);
      if (stop) await answerWith(stop, response);
      return !stop;
    },
    async login(request, username, password) {
      if (request.user) throw new ServletException('a user is already logged in');
      // A port passes on what `getParameter` gave, which may be null.
      const login = await logins.verify(username ?? null, password ?? null);
      if (typeof login === 'string') throw new ServletException('login failed');
      await logins.register(request, login);
    },
    logout: (request) => logins.forget(request),
  };
}
