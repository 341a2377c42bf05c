import type { BeanValue } from '../../beans/bean.js';
import { ANY_REQUEST, everyPath } from '../matchers.js';
import { CREATION_POLICIES, FIXATION_PROTECTIONS, type ContextRepository, type SessionModel } from '../model.js';
import { DEFAULT_PORTS, type PortMappings } from '../redirects.js';
import type { RequestCacheModel } from '../steps/saved-request.js';
import { springBean, type KnownClasses } from './beans.js';
import { readLimit, strategyBean } from './concurrency.js';
import type { SecurityElement } from './element.js';
import { matcherBean } from './matchers.js';
import type { Reading } from './reading.js';

const STRATEGY_REF = 'session-authentication-strategy-ref';

const REPOSITORY_CLASSES: KnownClasses<ContextRepository> = {
  'web.context.HttpSessionSecurityContextRepository': (bean) => ({
    inSession: true,
    createsSession: bean.flag('allowSessionCreation') ?? true,
    inRequest: false,
    disablesUrlRewriting: bean.flag('disableUrlRewriting') ?? false,
  }),
  'web.context.NullSecurityContextRepository': () => ({
    inSession: false,
    createsSession: false,
    inRequest: false,
    disablesUrlRewriting: false,
  }),
};

export function repositoryBean(value: BeanValue, reading: Reading): ContextRepository {
  return springBean(value, REPOSITORY_CLASSES, reading);
}

export function readSessions(http: SecurityElement, hasCsrf: boolean): SessionModel {
  const { generation } = http.reading;
  const creation = http.choice('create-session', CREATION_POLICIES) ?? 'ifRequired';
  const isStateless = creation === 'stateless';
  const element = http.child('session-management');
  if (isStateless) element?.reject('a stateless chain has no session to manage', 'Remove <session-management>.');

  const invalidSessionUrl = element?.url('invalid-session-url');
  const errorUrl = element?.url('session-authentication-error-url');
  const isExplicit = element?.flag('authentication-strategy-explicit-invocation');
  const control = element?.child('concurrency-control');
  if (element?.has(STRATEGY_REF)) control?.reject(`${STRATEGY_REF} is set too`, 'Remove one of the two.');
  element?.rejectTogether('session-fixation-protection', STRATEGY_REF);
  const strategy = element?.bean(STRATEGY_REF, strategyBean);
  const limit = control ? readLimit(control, http) : strategy?.limit;
  const isCombined = generation.combinesSessionStrategies;
  const usual = isCombined ? 'changeSessionId' : strategy ? 'none' : 'migrateSession';
  const written = element?.choice('session-fixation-protection', FIXATION_PROTECTIONS) ?? strategy?.fixation ?? usual;
  // Spring builds the strategy for an invalid-session-url, and before 3.2 for a limit. "none" then leaves its default.
  const isBuilt = !strategy && (invalidSessionUrl !== undefined || (limit !== undefined && !isCombined));
  const fixation = written === 'none' && isBuilt ? 'migrateSession' : written;
  const isWanted = generation.managesSessions
    ? isExplicit !== true
    : isExplicit === false || (invalidSessionUrl ?? errorUrl) !== undefined;
  return {
    at: (element ?? http).at,
    creation,
    fixation: isStateless ? 'none' : fixation,
    renewsCsrfToken: !isStateless,
    isManaged: isWanted && !isStateless && (hasCsrf || fixation !== 'none' || (limit ?? strategy) !== undefined),
    limit,
    errorUrl,
    invalidSessionUrl,
    explicitSave: http.flag('security-context-explicit-save') ?? generation.explicitSave,
    repository: http.bean('security-context-repository-ref', repositoryBean) ?? {
      inSession: !isStateless,
      createsSession: creation !== 'never',
      inRequest: isStateless && generation.keepsLoginInRequest,
      disablesUrlRewriting: http.flag('disable-url-rewriting') ?? generation.secureByDefault,
    },
  };
}

const CACHE_CLASSES: KnownClasses<RequestCacheModel | undefined> = {
  'web.savedrequest.NullRequestCache': () => undefined,
  'web.savedrequest.HttpSessionRequestCache'(bean) {
    const matcher = bean.value('requestMatcher');
    return {
      matcher: matcher ? matcherBean(matcher, bean.reading) : ANY_REQUEST,
      createsSession: bean.flag('createSessionAllowed') ?? true,
      continueParameter: bean.nullableText('matchingRequestParameterName', bean.reading.generation.continueParameter),
      ports: DEFAULT_PORTS,
    };
  },
};

export function requestCacheBean(value: BeanValue, reading: Reading): RequestCacheModel | undefined {
  return springBean(value, CACHE_CLASSES, reading);
}

/** The cache of a filter bean that names none. */
export function usualRequestCache({ generation: { continueParameter } }: Reading): RequestCacheModel {
  return { matcher: ANY_REQUEST, createsSession: true, continueParameter, ports: DEFAULT_PORTS };
}

export function readRequestCache(
  http: SecurityElement,
  { creation }: SessionModel,
  hasCsrf: boolean,
  ports: PortMappings,
): RequestCacheModel | undefined {
  const element = http.child('request-cache');
  if (element?.required('ref')) return element.bean('ref', requestCacheBean);
  if (creation === 'stateless') return undefined;
  return {
    // To resume anything but a GET would get round the CSRF check.
    matcher: hasCsrf ? everyPath('GET') : ANY_REQUEST,
    createsSession: creation === 'ifRequired',
    continueParameter: http.reading.generation.continueParameter,
    ports,
  };
}
