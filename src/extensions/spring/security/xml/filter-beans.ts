// Spring Security's own filters, declared as beans. Each is read as a chain of which only that filter runs.
import { isElement } from '../../beans/elements.js';
import type { BeanValue } from '../../beans/bean.js';
import { tokens } from '../../tokens.js';
import {
  accessDeniedHandler,
  failureRedirect,
  forbiddenEntryPoint,
  redirectToTarget,
  successRedirect,
} from '../handlers.js';
import type { DeclaredFilter, HttpModel, LogoutModel, SessionModel } from '../model.js';
import { processingUrlMatcher, versionedAnt } from '../old-matchers.js';
import { DEFAULT_PORTS } from '../redirects.js';
import type { Slot } from '../slots.js';
import { cookieDeletion } from '../steps/logout.js';
import type { RememberMeServices } from '../steps/remember-me.js';
import {
  asyncKnownBean,
  knownBean,
  parseValue,
  portedMethod,
  redirectUrl,
  springBean,
  type BeanSettings,
  type KnownClasses,
} from './beans.js';
import { expiredHandler, expiredStrategyBean, registryBean, strategyBean } from './concurrency.js';
import { csrfFilterBean } from './csrf.js';
import { decisionManagerBean } from './decisions.js';
import { SecurityElement } from './element.js';
import {
  deniedHandlerBean,
  entryPointBean,
  failureHandlerBean,
  logoutSuccessBean,
  successHandlerBean,
} from './handler-beans.js';
import { writerBean } from './headers.js';
import { acceptsRememberMeKey, providersOfManager } from './managers.js';
import { matcherBean, syntaxOf } from './matchers.js';
import type { Reading } from './reading.js';
import { SERVICES_CLASSES, servicesBean } from './remember-me.js';
import { readInterceptUrls } from './rules.js';
import { repositoryBean, requestCacheBean, usualRequestCache } from './sessions.js';

type Parts = Partial<Omit<HttpModel, 'sessions'>> & { readonly sessions?: Partial<SessionModel> };
type Read = (bean: BeanSettings) => Parts | Promise<Parts>;

const NOWHERE = { inSession: false, createsSession: false, inRequest: true, disablesUrlRewriting: false };
const IN_SESSION = { ...NOWHERE, inSession: true, createsSession: true, inRequest: false };

/** A chain that does nothing. */
export function emptyChain(at: HttpModel['at']): HttpModel {
  return {
    at,
    rewritesUrls: true,
    channels: [],
    ports: DEFAULT_PORTS,
    sessions: {
      at,
      creation: 'ifRequired',
      fixation: 'none',
      renewsCsrfToken: false,
      isManaged: false,
      explicitSave: true,
      repository: NOWHERE,
    },
    headers: [],
    providers: [],
    servletApi: false,
    entryPoint: forbiddenEntryPoint,
    deniedHandler: accessDeniedHandler(),
    customFilters: [],
  };
}

function strategyOf(bean: BeanSettings, name: string, index?: number): Partial<SessionModel> | undefined {
  const strategy = bean.bean(strategyBean, name, index);
  return strategy && { fixation: strategy.fixation ?? 'none', limit: strategy.limit };
}

function rememberMeOf(bean: BeanSettings, services: RememberMeServices | undefined): Parts {
  return { rememberMe: services && { at: bean.at, services, isAccepted: true } };
}

const loginFilter: Read = async (bean) => {
  const { reading, at } = bean;
  const { names, matchesBySuffix } = reading.generation;
  const url = bean.parsed(redirectUrl, 'filterProcessesUrl');
  const usual =
    url !== undefined || matchesBySuffix
      ? processingUrlMatcher(url ?? names.loginUrl, undefined, reading)
      : versionedAnt(names.loginUrl, 'POST', reading);
  const matcher = bean.bean(matcherBean, 'requiresAuthenticationRequestMatcher') ?? usual;
  return {
    ...rememberMeOf(bean, await bean.bean(servicesBean, 'rememberMeServices')),
    providers: await providersOfManager(bean.required('authenticationManager', 0), reading),
    sessions: {
      ...strategyOf(bean, 'sessionAuthenticationStrategy'),
      repository: bean.bean(repositoryBean, 'securityContextRepository') ?? NOWHERE,
    },
    formLogin: {
      at,
      page: names.loginPage,
      processingUrl: matcher.route?.pattern ?? names.loginUrl,
      matcher,
      acceptsAnyMethod: bean.flag('postOnly') === false,
      usernameParameter: bean.text('usernameParameter') ?? names.usernameParameter,
      passwordParameter: bean.text('passwordParameter') ?? names.passwordParameter,
      onSuccess: bean.bean(successHandlerBean, 'authenticationSuccessHandler') ?? successRedirect({ url: '/' }, true),
      onFailure: bean.bean(failureHandlerBean, 'authenticationFailureHandler') ?? failureRedirect(undefined, true),
    },
  };
};

const LOGOUT_HANDLER_CLASSES: KnownClasses<Partial<LogoutModel>> = {
  'web.authentication.logout.SecurityContextLogoutHandler': (bean) => ({
    invalidatesSession: bean.flag('invalidateHttpSession') ?? true,
  }),
  'web.authentication.logout.CookieClearingLogoutHandler': (bean) => ({
    cookies: bean.strings('cookiesToClear', 0).map((name) => cookieDeletion(name, bean.reading.generation)),
  }),
};

async function logoutActions(
  bean: BeanSettings,
  listed: BeanValue,
): Promise<Parts & { actions: Pick<LogoutModel, 'invalidatesSession' | 'cookies' | 'handlers'> }> {
  const { reading } = bean;
  const parts: Partial<LogoutModel>[] = [];
  let services: RememberMeServices | undefined;
  for (const value of listed.list()) {
    const remembering = await asyncKnownBean(value, SERVICES_CLASSES, reading);
    services = remembering?.made ?? services;
    if (remembering) continue;
    const own = (): LogoutModel['onSuccess'] =>
      portedMethod<LogoutModel['onSuccess']>(value, 'logout', () => undefined, reading);
    parts.push(knownBean(value, LOGOUT_HANDLER_CLASSES, reading)?.made ?? { handlers: [own()] });
  }
  const { invalidatesSession } = parts.find((part) => 'invalidatesSession' in part) ?? {};
  if (invalidatesSession === undefined) {
    throw bean.unsupported(
      'a logout that leaves the user logged in',
      'Add a SecurityContextLogoutHandler to its handlers.',
    );
  }
  const [cookies, handlers] = [
    parts.flatMap((part) => part.cookies ?? []),
    parts.flatMap((part) => part.handlers ?? []),
  ];
  return { ...rememberMeOf(bean, services), actions: { invalidatesSession, cookies, handlers } };
}

const logoutFilter: Read = async (bean) => {
  const { reading, at } = bean;
  const success = bean.value('logoutSuccessUrl') ?? bean.required('logoutSuccessHandler', 0);
  const isBean = success.reference !== undefined || success.element !== undefined;
  const onSuccess = isBean
    ? logoutSuccessBean(success, reading)
    : redirectToTarget({ url: parseValue(success, redirectUrl) });
  const url = bean.parsed(redirectUrl, 'filterProcessesUrl') ?? reading.generation.names.logoutUrl;
  const matcher = bean.bean(matcherBean, 'logoutRequestMatcher') ?? processingUrlMatcher(url, undefined, reading);
  const { actions, ...parts } = await logoutActions(bean, bean.required('handlers', 1));
  return { ...parts, logout: { at, matcher, onSuccess, ...actions } };
};

const basicFilter: Read = async (bean) => {
  const entryPoint = bean.bean(entryPointBean, 'authenticationEntryPoint', 1);
  return {
    basic: { at: bean.at, entryPoint: bean.flag('ignoreFailure') ? undefined : entryPoint },
    providers: await providersOfManager(bean.required('authenticationManager', 0), bean.reading),
  };
};

const rememberMeFilter: Read = async (bean) => {
  const providers = await providersOfManager(bean.required('authenticationManager', 0), bean.reading);
  const services = await servicesBean(bean.required('rememberMeServices', 1), bean.reading);
  const onSuccess = bean.bean(successHandlerBean, 'authenticationSuccessHandler');
  return {
    rememberMe: { at: bean.at, services, onSuccess, isAccepted: acceptsRememberMeKey(providers, services.key) },
  };
};

const concurrencyFilter: Read = async (bean) => {
  const { reading, at } = bean;
  const registry = registryBean(bean.required('sessionRegistry', 0), reading);
  const expired = bean.value('sessionInformationExpiredStrategy') ?? bean.value('expiredUrl', 1);
  const onExpired = expired?.element
    ? expiredStrategyBean(expired, reading)
    : expiredHandler(expired && parseValue(expired, redirectUrl));
  const handlers = bean.value('logoutHandlers');
  const { actions, ...parts } = handlers ? await logoutActions(bean, handlers) : { actions: undefined };
  return { ...parts, concurrency: { at, registry, onExpired, logout: actions } };
};

function contextFilter(explicitSave: boolean): Read {
  return (bean) => ({
    sessions: {
      explicitSave,
      creation: bean.flag('forceEagerSessionCreation') ? 'always' : 'ifRequired',
      repository:
        bean.bean(repositoryBean, 'securityContextRepository', 0) ?? bean.bean(repositoryBean, 'repo') ?? IN_SESSION,
    },
  });
}

const sessionFilter: Read = (bean) => {
  const redirects = (strategy: BeanSettings): string =>
    parseValue(strategy.required('invalidSessionUrl', 0), redirectUrl);
  const classes = { 'web.session.SimpleRedirectInvalidSessionStrategy': redirects };
  return {
    sessions: {
      isManaged: true,
      repository: repositoryBean(bean.required('securityContextRepository', 0), bean.reading),
      invalidSessionUrl:
        bean.bean((value, reading) => springBean(value, classes, reading), 'invalidSessionStrategy') ??
        bean.parsed(redirectUrl, 'invalidSessionUrl'),
      ...(strategyOf(bean, 'sessionStrategy', 1) ??
        strategyOf(bean, 'sessionAuthenticationStrategy') ?? { fixation: 'migrateSession' }),
    },
  };
};

const anonymousFilter: Read = (bean) => {
  bean.value('key', 0);
  const [name = 'anonymousUser', ...listed] = tokens(bean.text('userAttribute') ?? '');
  return { anonymous: { name, authorities: listed.length > 0 ? listed : ['ROLE_ANONYMOUS'], anonymous: true } };
};

function cacheOf(bean: BeanSettings, index: number): HttpModel['requestCache'] {
  const cache = bean.value('requestCache', index);
  return cache ? requestCacheBean(cache, bean.reading) : usualRequestCache(bean.reading);
}

const translationFilter: Read = (bean) => ({
  entryPoint: entryPointBean(bean.required('authenticationEntryPoint', 0), bean.reading),
  deniedHandler: bean.bean(deniedHandlerBean, 'accessDeniedHandler') ?? accessDeniedHandler(),
  requestCache: cacheOf(bean, 1),
});

const interceptor: Read = (bean) => {
  const { reading, at } = bean;
  const { element } = bean.required('securityMetadataSource');
  if (!element || !isElement(element, 'security', 'filter-security-metadata-source')) {
    throw bean.unsupported('rules that come from Java code', 'List them in a <filter-security-metadata-source>.');
  }
  // It is asked only about a login that nothing has checked yet, and no filter here makes one.
  bean.value('authenticationManager');
  const decisions = decisionManagerBean(bean.required('accessDecisionManager'), reading);
  const source = new SecurityElement(element, reading);
  source.ignore('id');
  const { rules, channels } = readInterceptUrls(source, {
    ...decisions,
    syntax: syntaxOf(source, 'ant'),
    needsAccess: false,
  });
  if (channels.length > 0) source.reject('these rules cannot require a channel', 'Remove requires-channel.');
  source.finish();
  const isOnce = bean.flag('observeOncePerRequest') ?? !reading.generation.authorizesEveryDispatch;
  return {
    authorization: {
      at,
      rules,
      unmatched: 'permitAll',
      needsAuthentication: true,
      dispatches: isOnce ? 'first' : 'every',
    },
  };
};

const FILTERS: readonly (readonly [className: string, Slot, Read])[] = [
  ['web.context.SecurityContextPersistenceFilter', 'SECURITY_CONTEXT_FILTER', contextFilter(false)],
  ['web.context.SecurityContextHolderFilter', 'SECURITY_CONTEXT_FILTER', contextFilter(true)],
  ['web.session.ConcurrentSessionFilter', 'CONCURRENT_SESSION_FILTER', concurrencyFilter],
  ['web.context.request.async.WebAsyncManagerIntegrationFilter', 'WEB_ASYNC_MANAGER_FILTER', () => ({})],
  [
    'web.header.HeaderWriterFilter',
    'HEADERS_FILTER',
    (bean) => ({
      headers: bean
        .required('headerWriters', 0)
        .list()
        .map((writer) => writerBean(writer, bean.reading)),
    }),
  ],
  [
    'web.csrf.CsrfFilter',
    'CSRF_FILTER',
    (bean) => ({
      csrf: csrfFilterBean(bean),
      deniedHandler: bean.bean(deniedHandlerBean, 'accessDeniedHandler') ?? accessDeniedHandler(),
    }),
  ],
  ['web.authentication.logout.LogoutFilter', 'LOGOUT_FILTER', logoutFilter],
  ['web.authentication.UsernamePasswordAuthenticationFilter', 'FORM_LOGIN_FILTER', loginFilter],
  ['web.authentication.www.BasicAuthenticationFilter', 'BASIC_AUTH_FILTER', basicFilter],
  ['web.savedrequest.RequestCacheAwareFilter', 'REQUEST_CACHE_FILTER', (bean) => ({ requestCache: cacheOf(bean, 0) })],
  [
    'web.servletapi.SecurityContextHolderAwareRequestFilter',
    'SERVLET_API_SUPPORT_FILTER',
    (bean) => ({ servletApi: true, rolePrefix: bean.text('rolePrefix') }),
  ],
  ['web.authentication.rememberme.RememberMeAuthenticationFilter', 'REMEMBER_ME_FILTER', rememberMeFilter],
  ['web.authentication.AnonymousAuthenticationFilter', 'ANONYMOUS_FILTER', anonymousFilter],
  ['web.session.SessionManagementFilter', 'SESSION_MANAGEMENT_FILTER', sessionFilter],
  ['web.access.ExceptionTranslationFilter', 'EXCEPTION_TRANSLATION_FILTER', translationFilter],
  ['web.access.intercept.FilterSecurityInterceptor', 'FILTER_SECURITY_INTERCEPTOR', interceptor],
];

const FILTER_CLASSES: KnownClasses<Promise<Omit<DeclaredFilter, 'order'>>> = Object.fromEntries(
  FILTERS.map(([className, slot, read]) => [
    className,
    async (bean: BeanSettings) => {
      const empty = emptyChain(bean.at);
      const parts = await read(bean);
      return { slot, model: { ...empty, ...parts, sessions: { ...empty.sessions, ...parts.sessions } } };
    },
  ]),
);

export function isSecurityFilter(className: string): boolean {
  return FILTERS.some(([name]) => className === `org.springframework.security.${name}`);
}

/** Gives nothing for a bean that is bound, or of another class. Throws a `BeanFault`. */
export async function securityFilterBean(
  value: BeanValue,
  reading: Reading,
): Promise<Omit<DeclaredFilter, 'order'> | undefined> {
  return (await asyncKnownBean(value, FILTER_CLASSES, reading))?.made;
}
