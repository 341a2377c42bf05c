import {
  basicEntryPoint,
  failureRedirect,
  forbiddenEntryPoint,
  httpStatusEntryPoint,
  httpStatusLogoutSuccessHandler,
  loginUrlEntryPoint,
  redirectToTarget,
  successRedirect,
  type AuthenticationEntryPoint,
  delegating,
} from '../handlers.js';
import { antMatcher, anyOf, type RequestMatcher } from '../matchers.js';
import type { FormLoginModel, HttpModel, LogoutModel } from '../model.js';
import type { PortMappings } from '../redirects.js';
import { daoProvider, InMemoryUserDetailsManager, type AuthenticationProvider } from '../users/providers.js';
import { passwordProblem } from '../users/stored-form.js';
import type { Draft, FormDraft, LogoutDraft } from './draft.js';
import { FROM_SCRIPT, PREFERS_FORM, prefersBasic } from './preferences.js';
import { BCryptPasswordEncoder } from './users.js';

const LOGIN = '/login';

export function failureOf({ failure, ownPage = LOGIN }: FormDraft): NonNullable<FormDraft['failure']> {
  return failure ?? `${ownPage}?error`;
}

export function formLoginOf(form: FormDraft, draft: Draft, resumes: boolean): FormLoginModel {
  const { at, ownPage, success = { url: '/' } } = form;
  const page = ownPage ?? LOGIN;
  const { processingUrl = page, usernameParameter = 'username', passwordParameter = 'password' } = form;
  const failure = failureOf(form);
  const generated = {
    failureUrl: typeof failure === 'string' ? failure : undefined,
    loggedOutUrl: draft.logout && draft.logout.success === undefined ? `${LOGIN}?logout` : undefined,
    logoutPage: draft.logout !== undefined,
  };
  return {
    at,
    page,
    processingUrl,
    matcher: antMatcher(processingUrl, 'POST', draft.surroundings.spring),
    usernameParameter,
    passwordParameter,
    onSuccess: typeof success === 'function' ? success : successRedirect(success, resumes),
    onFailure: typeof failure === 'function' ? failure : failureRedirect(failure, true),
    generated: ownPage === undefined && !draft.entryPoint ? generated : undefined,
  };
}

export function basicOf({ basic }: Draft): HttpModel['basic'] {
  if (!basic) return undefined;
  // A challenge would make the browser put its own dialog over a script's request.
  const usual = delegating([[FROM_SCRIPT, httpStatusEntryPoint(401)]], basicEntryPoint(basic.realm ?? 'Realm'));
  return { at: basic.at, entryPoint: basic.entryPoint ?? usual };
}

export function logoutMatchers({ matcher, url = '/logout' }: LogoutDraft, draft: Draft): RequestMatcher[] {
  const methods = draft.csrf ? ['POST'] : ['GET', 'POST', 'PUT', 'DELETE'];
  return matcher ? [matcher] : methods.map((method) => antMatcher(url, method, draft.surroundings.spring));
}

export function logoutSuccessOf({ success }: LogoutDraft, { form }: Draft): NonNullable<LogoutDraft['success']> {
  return success ?? `${form?.ownPage ?? LOGIN}?logout`;
}

export function logoutOf(logout: LogoutDraft, draft: Draft): LogoutModel {
  const success = logoutSuccessOf(logout, draft);
  const withoutPage = [prefersBasic(draft.surroundings.generation), httpStatusLogoutSuccessHandler(204)] as const;
  return {
    at: logout.at,
    matcher: anyOf(logoutMatchers(logout, draft)),
    invalidatesSession: !logout.keepsSession,
    cookies: [],
    handlers: logout.handlers,
    onSuccess:
      typeof success === 'function'
        ? success
        : delegating(draft.basic ? [withoutPage] : [], redirectToTarget({ url: success })),
  };
}

export function entryPointOf(draft: Draft, basic: HttpModel['basic'], ports: PortMappings): AuthenticationEntryPoint {
  const { form, surroundings } = draft;
  const ofLogins = {
    form: form && ([PREFERS_FORM, loginUrlEntryPoint(form.ownPage ?? LOGIN, { ports })] as const),
    basic: basic?.entryPoint && ([prefersBasic(surroundings.generation), basic.entryPoint] as const),
  };
  const all = [...draft.entryPoints, ...[...draft.logins].map((login) => ofLogins[login])];
  const [first, ...others] = all.filter((preference) => preference !== undefined);
  if (draft.entryPoint || !first) return draft.entryPoint ?? forbiddenEntryPoint;
  return others.length === 0 ? first[1] : delegating([first, ...others], first[1]);
}

export function providersOf({ users, encoder, surroundings }: Draft): AuthenticationProvider[] {
  const scheme = encoder instanceof BCryptPasswordEncoder ? 'bcrypt' : (encoder ?? 'delegating');
  return users.map((source) => {
    if ('authenticate' in source) return source;
    const { at, service } = source;
    for (const user of service instanceof InMemoryUserDetailsManager ? service.users : []) {
      const problem = passwordProblem(user, scheme, at);
      if (problem) surroundings.report(problem);
    }
    return daoProvider(service, scheme);
  });
}
