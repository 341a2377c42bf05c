// The settings of `securityManager`: realms, sessions and remember-me.
import type { CompositeEnvironment, WiredValue } from '../api/index.js';
import { RememberMe, ShiroCookie } from './cookies.js';
import type { Ini } from './ini.js';
import { readRealm, type ConfiguredRealm } from './realms.js';
import { itemsOf, shiroClassOf, unsupported, type Settings } from './settings.js';

const YEAR_SECONDS = 365 * 24 * 3600;

/** Keys from Shiro's old default and from tutorials. Anybody could sign a cookie with one. */
const PUBLISHED_KEYS = [
  'kPH+bIxk5D2deZiIxcaaaA==',
  '4AvVhmFLUs0KTA3Kprsdag==',
  '2AvVhdsgUs0FSA3SDFAdag==',
  '3AvVhmFLUs0KTA3Kprsdag==',
];

export interface SecurityManager {
  readonly realms: readonly ConfiguredRealm[];
  readonly rememberMe: RememberMe | undefined;
  /** There only for Shiro's own sessions. */
  readonly nativeSessions: { readonly cookie: ShiroCookie; readonly timeoutSeconds: number } | undefined;
  /** Whether a login makes a session to be kept in. */
  readonly storesLogins: boolean;
}

/** @param declaredRealms Those that count if the manager names none. */
export function readSecurityManager(
  manager: Settings,
  declaredRealms: readonly WiredValue[],
  ini: Ini | undefined,
  environment: CompositeEnvironment,
): SecurityManager {
  manager.requireClass('DefaultWebSecurityManager');
  const authenticator = manager.child('authenticator')?.requireClass('ModularRealmAuthenticator');
  authenticator?.child('authenticationStrategy')?.requireClass('AtLeastOneSuccessfulStrategy').finish();
  authenticator?.finish();
  const subjects = manager.child('subjectDAO')?.requireClass('DefaultSubjectDAO');
  const storage = subjects?.child('sessionStorageEvaluator')?.requireClass('DefaultWebSessionStorageEvaluator');
  const named = [manager.value('realm'), manager.value('realms'), ...manager.object.arguments].flatMap(itemsOf);
  const result = {
    realms: (named.length > 0 ? named : declaredRealms).map((realm) => readRealm(realm, ini, environment)),
    rememberMe: readRememberMe(manager.child('rememberMeManager')),
    nativeSessions: readSessions(
      manager.child('sessionManager'),
      manager.text('sessionMode')?.toLowerCase() === 'native',
    ),
    storesLogins: storage?.flag('sessionStorageEnabled', true) ?? true,
  };
  manager.ignore('cacheManager', 'eventBus');
  for (const settings of [storage, subjects, manager]) settings?.finish();
  return result;
}

function readRememberMe(settings: Settings | undefined): RememberMe | undefined {
  if (!settings) return undefined;
  const cookie = settings.requireClass('CookieRememberMeManager').child('cookie');
  if (!cookie) throw unsupported(settings.at, 'remember-me without a cookie');
  // A key that is computed in Java is as good as none.
  const key = settings.value('cipherKey');
  settings.finish();
  const secret =
    key?.kind === 'text' && key.text.length >= 16 && !PUBLISHED_KEYS.includes(key.text) ? key.text : undefined;
  return new RememberMe(new ShiroCookie(cookie, 'rememberMe', YEAR_SECONDS), secret);
}

function readSessions(settings: Settings | undefined, isNativeMode: boolean): SecurityManager['nativeSessions'] {
  settings?.requireClass('ServletContainerSessionManager', 'DefaultWebSessionManager');
  if (!settings || (!isNativeMode && shiroClassOf(settings.object) !== 'DefaultWebSessionManager')) {
    settings?.finish();
    return undefined;
  }
  const cookie = settings.child('sessionIdCookie');
  if (!cookie || !settings.flag('sessionIdCookieEnabled', true))
    throw unsupported(settings.at, 'sessions without a cookie');
  const timeoutSeconds = Math.ceil(settings.number('globalSessionTimeout', 1_800_000) / 1000);
  // The store keeps sessions and ends them, and their ids are never put into URLs.
  settings.ignore('sessionDAO', 'cacheManager', 'deleteInvalidSessions', 'sessionIdUrlRewritingEnabled');
  settings.ignore('sessionValidationInterval', 'sessionValidationScheduler', 'sessionValidationSchedulerEnabled');
  settings.finish();
  return { cookie: new ShiroCookie(cookie, 'JSESSIONID', -1), timeoutSeconds };
}
