import type { Position } from '../../../../core/position.js';
import { PERMIT_ALL } from '../access/expression.js';
import { accessDeniedHandler } from '../handlers.js';
import { allOf, antMatcher, anyOf, everyPath, exactUrl, not, type RequestMatcher } from '../matchers.js';
import type { AccessRule, AuthorizationModel, CsrfModel, HttpModel, SessionModel } from '../model.js';
import { DEFAULT_PORTS } from '../redirects.js';
import { HttpSessionCsrfTokenRepository } from '../steps/csrf-repositories.js';
import { defaultHandling, UNSAFE_METHOD } from '../steps/csrf.js';
import type { RequestCacheModel } from '../steps/saved-request.js';
import { invalid } from '../xml/reading.js';
import {
  basicOf,
  entryPointOf,
  failureOf,
  formLoginOf,
  logoutMatchers,
  logoutOf,
  logoutSuccessOf,
  providersOf,
} from './build-logins.js';
import type { Draft } from './draft.js';
import { defaultWriters } from './headers.js';
import { asksFor, FROM_SCRIPT } from './preferences.js';
import { rememberMeOf } from './remember-me.js';

/** The rules that `permitAll()` on the login and the logout puts ahead of all others. */
function permittedRules(draft: Draft, formLogin: HttpModel['formLogin']): AccessRule[] {
  const { form, logout } = draft;
  const rules = new Map<string, AccessRule>();
  function permit(at: Position, targets: readonly unknown[], matchers: readonly RequestMatcher[] = []): void {
    const exact = targets.filter((target) => typeof target === 'string').map(exactUrl);
    for (const matcher of [...exact, ...matchers]) {
      rules.set(matcher.description, { at, matcher, access: PERMIT_ALL, text: 'permitAll' });
    }
  }
  if (form?.permitsAll) permit(form.at, [formLogin?.page, formLogin?.processingUrl, failureOf(form)]);
  if (logout?.permitsAll) permit(logout.at, [logoutSuccessOf(logout, draft)], logoutMatchers(logout, draft));
  return [...rules.values()];
}

/** The older registries keep their rules in a map: one that repeats an Ant pattern takes the earlier one's place. */
function lastOfEach<Rule extends Pick<AccessRule, 'at' | 'matcher'>>(rules: readonly Rule[]): Rule[] {
  const kept = new Map<unknown, Rule>();
  for (const rule of rules) {
    const { route, description } = rule.matcher;
    const key = route?.syntax === 'ant' && route.pattern !== '/**' ? `${description} ${route.ignoresCase}` : rule;
    kept.set(key, { ...rule, replaces: kept.get(key)?.at });
  }
  return [...kept.values()];
}

function authorizationOf(draft: Draft, formLogin: HttpModel['formLogin']): AuthorizationModel | undefined {
  const { generation, report } = draft.surroundings;
  const permitted = permittedRules(draft, formLogin);
  if (!draft.authorization) {
    const [rule] = permitted;
    if (rule) report(invalid(rule.at, 'permitAll() has no rules to come before', 'Call authorizeHttpRequests.'));
    return undefined;
  }
  const { at, isOlder, rules, pending, everyDispatch = generation.authorizesEveryDispatch } = draft.authorization;
  if (pending) report(invalid(pending, 'these requests are given no access', 'Add permitAll(), or another.'));
  else if (rules.length + permitted.length === 0)
    report(invalid(at, 'there is no rule', 'Add anyRequest().authenticated().'));
  return {
    at,
    rules: [...permitted, ...(isOlder ? lastOfEach(rules) : rules)],
    unmatched: isOlder ? 'permitAll' : generation.unmatchedInCode,
    needsAuthentication: isOlder,
    dispatches: everyDispatch ? 'every' : isOlder ? 'first' : 'outermost',
  };
}

function sessionsOf({ sessions, surroundings: { generation, report } }: Draft): SessionModel {
  const { at, creation = 'ifRequired', invalidSessionUrl, isStrategyExplicit } = sessions;
  const needsFilter = (sessions.creation ?? invalidSessionUrl) !== undefined;
  if (isStrategyExplicit && needsFilter && !generation.managesSessions) {
    const message = 'a creation policy or an invalid-session URL needs the session management filter';
    report(invalid(at, message, 'Remove requireExplicitAuthenticationStrategy(true).'));
  }
  return {
    at,
    creation,
    fixation: sessions.fixation ?? 'changeSessionId',
    renewsCsrfToken: true,
    isManaged: isStrategyExplicit === undefined ? generation.managesSessions || needsFilter : !isStrategyExplicit,
    invalidSessionUrl,
    explicitSave: sessions.explicitSave ?? generation.explicitSave,
    repository: {
      inSession: creation !== 'stateless',
      createsSession: creation !== 'never',
      inRequest: generation.keepsLoginInRequest,
      disablesUrlRewriting: !sessions.rewritesUrls,
    },
  };
}

function csrfOf({ csrf, surroundings: { generation } }: Draft): CsrfModel | undefined {
  if (!csrf) return undefined;
  const { at, repository, ignored, matcher = UNSAFE_METHOD, handling = defaultHandling(generation) } = csrf;
  return {
    at,
    repository: repository ?? new HttpSessionCsrfTokenRepository(),
    isLazy: !repository && !generation.defersCsrfToken,
    handling,
    handlingAfterLogin: handling,
    matcher: ignored.length > 0 ? allOf([matcher, not(anyOf(ignored))]) : matcher,
  };
}

/** Unlike the XML's, it saves only what a person would want to come back to. */
function requestCacheOf({ savesRequests, sessions, csrf, surroundings }: Draft): RequestCacheModel | undefined {
  if (!savesRequests || sessions.creation === 'stateless') return undefined;
  const unwanted = anyOf([
    antMatcher('/**/favicon.*', undefined, surroundings.spring),
    FROM_SCRIPT,
    asksFor('application/json', 'multipart/form-data', 'text/event-stream'),
  ]);
  return {
    matcher: allOf([everyPath(csrf && 'GET'), not(unwanted)]),
    createsSession: true,
    continueParameter: surroundings.generation.continueParameter,
    ports: DEFAULT_PORTS,
  };
}

/** If a problem was reported, the model must not run. */
export function buildHttp(draft: Draft): HttpModel {
  const { at, form, logout, surroundings } = draft;
  const login = form ?? draft.basic;
  if (login && draft.users.length === 0) {
    const fix = 'Call userDetailsService or authenticationProvider on this chain.';
    surroundings.report(invalid(login.at, 'the login has no users', fix));
  }
  const ports = draft.ports.size > 0 ? draft.ports : DEFAULT_PORTS;
  const requestCache = requestCacheOf(draft);
  const formLogin = form && formLoginOf(form, draft, requestCache !== undefined);
  const basic = basicOf(draft);
  return {
    at,
    rewritesUrls: draft.sessions.rewritesUrls ?? false,
    channels: lastOfEach(draft.channels),
    ports,
    sessions: sessionsOf(draft),
    headers: [...(draft.headers ?? defaultWriters(surroundings.generation)).values()],
    cors: draft.cors,
    csrf: csrfOf(draft),
    logout: logout && logoutOf(logout, draft),
    formLogin,
    basic,
    providers: providersOf(draft),
    rememberMe: rememberMeOf(draft),
    requestCache,
    servletApi: draft.servletApi,
    anonymous: draft.anonymous,
    entryPoint: entryPointOf(draft, basic, ports),
    deniedHandler: draft.deniedHandler ?? accessDeniedHandler(),
    authorization: authorizationOf(draft, formLogin),
    customFilters: draft.filters,
  };
}
