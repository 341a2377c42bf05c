import { tokens } from '../../tokens.js';
import {
  basicEntryPoint,
  failureForward,
  failureRedirect,
  forwardTo,
  redirectToTarget,
  successRedirect,
} from '../handlers.js';
import { antMatcher } from '../matchers.js';
import type { FormLoginModel, HttpModel, LogoutModel } from '../model.js';
import type { SecurityElement } from './element.js';
import { entryPointBean, failureHandlerBean, logoutSuccessBean, successHandlerBean } from './handler-beans.js';

const LOGIN = '/login';

/** What the logins depend on in the rest of the chain. */
export interface Surroundings extends Pick<HttpModel, 'csrf' | 'sessions' | 'requestCache'> {
  /** Whether form login, HTTP Basic and logout are there without their elements. */
  readonly isAutomatic: boolean;
}

export function readFormLogin(http: SecurityElement, around: Surroundings): FormLoginModel | undefined {
  const form = http.child('form-login');
  if (!form && !around.isAutomatic) return undefined;
  const ownPage = form?.url('login-page');
  const page = ownPage ?? LOGIN;
  const processingUrl = form?.url('login-processing-url') ?? LOGIN;
  const target = { url: form?.url('default-target-url') ?? '/', always: form?.flag('always-use-default-target') };
  const failureUrl = form?.url('authentication-failure-url') ?? `${page}?error`;
  const successPath = form?.url('authentication-success-forward-url');
  const failurePath = form?.url('authentication-failure-forward-url');
  const mayCreateSession = around.sessions.creation === 'always' || around.sessions.creation === 'ifRequired';
  return {
    at: (form ?? http).at,
    page,
    processingUrl,
    matcher: antMatcher(processingUrl, 'POST', http.reading.spring),
    usernameParameter: form?.text('username-parameter') ?? 'username',
    passwordParameter: form?.text('password-parameter') ?? 'password',
    onSuccess:
      form?.bean('authentication-success-handler-ref', successHandlerBean) ??
      (successPath ? forwardTo(successPath) : successRedirect(target, around.requestCache !== undefined)),
    onFailure:
      form?.bean('authentication-failure-handler-ref', failureHandlerBean) ??
      (failurePath ? failureForward(failurePath) : failureRedirect(failureUrl, mayCreateSession)),
    generated: ownPage
      ? undefined
      : { failureUrl: `${LOGIN}?error`, loggedOutUrl: `${LOGIN}?logout`, logoutPage: true },
  };
}

export function readBasic(http: SecurityElement, { isAutomatic }: Surroundings): HttpModel['basic'] {
  const basic = http.child('http-basic');
  const realm = http.text('realm') ?? 'Realm';
  if (!basic && !isAutomatic) return undefined;
  return {
    at: (basic ?? http).at,
    entryPoint: basic?.bean('entry-point-ref', entryPointBean) ?? basicEntryPoint(realm),
  };
}

export function readLogout(http: SecurityElement, around: Surroundings, loginPage = LOGIN): LogoutModel | undefined {
  const logout = http.child('logout');
  if (!logout && !around.isAutomatic) return undefined;
  logout?.rejectTogether('logout-success-url', 'success-handler-ref');
  const url = logout?.url('logout-success-url') ?? `${loginPage}?logout`;
  return {
    at: (logout ?? http).at,
    matcher: antMatcher(logout?.url('logout-url') ?? '/logout', around.csrf && 'POST', http.reading.spring),
    invalidatesSession: logout?.flag('invalidate-session') ?? true,
    cookies: tokens(logout?.text('delete-cookies') ?? ''),
    handlers: [],
    onSuccess: logout?.bean('success-handler-ref', logoutSuccessBean) ?? redirectToTarget({ url }),
  };
}
