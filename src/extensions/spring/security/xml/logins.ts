import { tokens } from '../../tokens.js';
import {
  basicEntryPoint,
  failureForward,
  failureRedirect,
  forwardTo,
  redirectToTarget,
  successRedirect,
} from '../handlers.js';
import type { FormLoginModel, HttpModel, LogoutModel } from '../model.js';
import { processingUrlMatcher, versionedAnt } from '../old-matchers.js';
import { cookieDeletion } from '../steps/logout.js';
import type { SecurityElement } from './element.js';
import { entryPointBean, failureHandlerBean, logoutSuccessBean, successHandlerBean } from './handler-beans.js';

/** What the logins depend on in the rest of the chain. */
export interface Surroundings extends Pick<HttpModel, 'csrf' | 'sessions' | 'requestCache'> {
  /** Whether form login, HTTP Basic and logout are there without their elements. */
  readonly isAutomatic: boolean;
}

export function readFormLogin(http: SecurityElement, around: Surroundings): FormLoginModel | undefined {
  const form = http.child('form-login');
  if (!form && !around.isAutomatic) return undefined;
  const { generation } = http.reading;
  const { names } = generation;
  const ownPage = form?.url('login-page');
  const page = ownPage ?? names.loginPage;
  const processingUrl = form?.url('login-processing-url') ?? names.loginUrl;
  const target = { url: form?.url('default-target-url') ?? '/', always: form?.flag('always-use-default-target') };
  const failureUrl =
    form?.url('authentication-failure-url') ??
    (ownPage && !generation.marksLoginPage ? ownPage : `${page}?${names.errorQuery}`);
  const successPath = form?.url('authentication-success-forward-url');
  const failurePath = form?.url('authentication-failure-forward-url');
  const mayCreateSession = around.sessions.creation === 'always' || around.sessions.creation === 'ifRequired';
  return {
    at: (form ?? http).at,
    page,
    processingUrl,
    matcher: processingUrlMatcher(processingUrl, 'POST', http.reading),
    usernameParameter: form?.text('username-parameter') ?? names.usernameParameter,
    passwordParameter: form?.text('password-parameter') ?? names.passwordParameter,
    onSuccess:
      form?.bean('authentication-success-handler-ref', successHandlerBean) ??
      (successPath ? forwardTo(successPath) : successRedirect(target, around.requestCache !== undefined)),
    onFailure:
      form?.bean('authentication-failure-handler-ref', failureHandlerBean) ??
      (failurePath ? failureForward(failurePath) : failureRedirect(failureUrl, mayCreateSession)),
    generated: ownPage
      ? undefined
      : {
          failureUrl: `${page}?${names.errorQuery}`,
          loggedOutUrl: `${page}?logout`,
          logoutPage: generation.generatesLogoutPage,
        },
  };
}

export function readBasic(http: SecurityElement, { isAutomatic }: Surroundings): HttpModel['basic'] {
  const basic = http.child('http-basic');
  const realm = http.text('realm') ?? http.reading.generation.realm;
  if (!basic && !isAutomatic) return undefined;
  return {
    at: (basic ?? http).at,
    entryPoint: basic?.bean('entry-point-ref', entryPointBean) ?? basicEntryPoint(realm),
  };
}

export function readLogout(
  http: SecurityElement,
  around: Surroundings,
  loginPage: string | undefined,
): LogoutModel | undefined {
  const logout = http.child('logout');
  if (!logout && !around.isAutomatic) return undefined;
  logout?.rejectTogether('logout-success-url', 'success-handler-ref');
  const { generation } = http.reading;
  const usual = generation.marksLoginPage ? `${loginPage ?? generation.names.loginPage}?logout` : '/';
  const url = logout?.url('logout-success-url') ?? usual;
  const path = logout?.url('logout-url') ?? generation.names.logoutUrl;
  return {
    at: (logout ?? http).at,
    matcher: around.csrf
      ? versionedAnt(path, 'POST', http.reading)
      : processingUrlMatcher(path, undefined, http.reading),
    invalidatesSession: logout?.flag('invalidate-session') ?? true,
    cookies: tokens(logout?.text('delete-cookies') ?? '').map((name) => cookieDeletion(name, generation)),
    handlers: [],
    onSuccess: logout?.bean('success-handler-ref', logoutSuccessBean) ?? redirectToTarget({ url }),
  };
}
