// `authc`, `authcBasic`, `authcBearer`, `user` and `logout`.
import { java, ServletException, type Reason } from '../../api/index.js';
import { pathOf, pathPattern } from '../paths.js';
import type { Credentials } from '../realms.js';
import type { Settings } from '../settings.js';
import { Subject } from '../subject.js';
import {
  proceed,
  redirect,
  refuse,
  SAVED_REQUEST_ATTRIBUTE,
  sendToLogin,
  type ShiroFilter,
  type Visit,
} from './filter.js';

export interface Form {
  readonly page: string;
  readonly nameParameter: string;
  readonly passwordParameter: string;
}

const LOGIN_FAILED: Reason = {
  code: 'SHIRO_LOGIN_FAILED',
  message: 'no realm accepts this name and password',
  fix: 'Correct them.',
};

export function loginUrlOf(settings: Settings): string {
  return settings.text('loginUrl') ?? '/login.jsp';
}

/** Admits whom `isAdmitted` picks, and anybody to the login page. */
export function loginDemand(settings: Settings, isAdmitted: (subject: Subject) => boolean): ShiroFilter {
  const loginUrl = loginUrlOf(settings);
  const { matches } = pathPattern(loginUrl);
  settings.ignore('successUrl');
  return (visit) =>
    isAdmitted(visit.subject) || matches(pathOf(visit.request)) ? proceed(visit) : sendToLogin(visit, loginUrl);
}

/** Shiro searches the options as if they were sorted, so `permissive` is not found at every place. */
export function isPermissive(options: readonly string[]): boolean {
  for (let [low, high] = [0, options.length - 1]; low <= high;) {
    const middle = (low + high) >> 1;
    const option = options[middle] ?? '';
    if (option === 'permissive') return true;
    if (option < 'permissive') low = middle + 1;
    else high = middle - 1;
  }
  return false;
}

export function formLogin(settings: Settings): { filter: ShiroFilter; form: Form } {
  const page = loginUrlOf(settings);
  const { matches } = pathPattern(page);
  const successUrl = settings.text('successUrl') ?? '/';
  const form = {
    page,
    nameParameter: settings.text('usernameParam') ?? 'username',
    passwordParameter: settings.text('passwordParam') ?? 'password',
  };
  const rememberParameter = settings.text('rememberMeParam') ?? 'rememberMe';
  const failureAttribute = settings.text('failureKeyAttribute') ?? 'shiroLoginFailure';

  async function logIn(visit: Visit): Promise<void> {
    const { request, subject, chain } = visit;
    const trimmed = async (name: string): Promise<string> => java.trim((await request.getParameter(name)) ?? '');
    const credentials = {
      name: (await trimmed(form.nameParameter)) || null,
      password: (await request.getParameter(form.passwordParameter)) || null,
    };
    const isRemembered = /^(?:true|t|1|enabled|y|yes|on)$/i.test(await trimmed(rememberParameter));
    const failure = await Subject.attemptLogin(subject, credentials, isRemembered);
    if (failure) {
      request.setAttribute(failureAttribute, `org.apache.shiro.authc.${failure}`);
      chain.note?.(request, LOGIN_FAILED.message);
      return proceed(visit);
    }
    const session = await subject.getSession(false);
    const saved = session?.getAttribute(SAVED_REQUEST_ATTRIBUTE) as
      { method?: string; url?: string } | null | undefined;
    session?.removeAttribute(SAVED_REQUEST_ATTRIBUTE);
    if (saved?.method?.toUpperCase() === 'GET' && saved.url !== undefined) redirect(visit, saved.url, false);
    else redirect(visit, successUrl);
  }

  const filter: ShiroFilter = (visit) => {
    if (visit.subject.isAuthenticated()) return proceed(visit);
    if (!matches(pathOf(visit.request))) return isPermissive(visit.options) ? proceed(visit) : sendToLogin(visit, page);
    return visit.request.getMethod().toUpperCase() === 'POST' ? logIn(visit) : proceed(visit);
  };
  return { filter, form };
}

/** Whether the options, which may list methods, leave this method out. */
export function exemptsMethod(options: readonly string[], method: string): boolean {
  const methods = options.map((option) => option.toUpperCase()).filter((option) => option !== 'PERMISSIVE');
  return methods.length > 0 && !methods.includes(method.toUpperCase());
}

export function headerLogin(settings: Settings, isVersion2: boolean, usualScheme: 'BASIC' | 'Bearer'): ShiroFilter {
  const challenge = `${settings.text('authcScheme') ?? usualScheme} realm="${settings.text('applicationName') ?? 'application'}"`;
  const scheme = (settings.text('authzScheme') ?? usualScheme).toLowerCase();
  settings.ignore('loginUrl', 'successUrl');

  function demandLogin(visit: Visit, code: string, fault: string): ReturnType<ShiroFilter> {
    return refuse(visit, 401, [code, fault, 'Send the credentials of a known user.'], () => {
      visit.response.setStatus(401);
      visit.response.setHeader('WWW-Authenticate', challenge);
    });
  }

  return (visit) => {
    const { request, subject, options } = visit;
    if (exemptsMethod(options, request.getMethod()) || subject.isAuthenticated()) return proceed(visit);
    const header = request.getHeader('Authorization');
    if (!header?.toLowerCase().startsWith(scheme))
      return isPermissive(options) ? proceed(visit) : demandLogin(visit, 'SHIRO_LOGIN_REQUIRED', 'needs a login');
    const [, token = ''] = header.split(' ');
    return Subject.attemptLogin(
      subject,
      usualScheme === 'BASIC' ? basicCredentials(token, isVersion2) : { token },
      false,
    ).then((failure) =>
      failure ? demandLogin(visit, LOGIN_FAILED.code, `needs a login, and ${LOGIN_FAILED.message}`) : proceed(visit),
    );
  };
}

const BASE64 = /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}(?:==)?|[A-Za-z\d+/]{3}=?)?$/;

/** Shiro 2 fails on what is not Base64. Shiro 1 passes over it, and needs the padding. */
function basicCredentials(token: string, isVersion2: boolean): Credentials {
  if (isVersion2 && !BASE64.test(token)) throw new ServletException('the Authorization header is not in Base64');
  const letters = token.replace(/[^A-Za-z\d+/=]/g, '');
  const isWhole = BASE64.test(letters) && (isVersion2 || letters.length % 4 === 0);
  const [, name = '', password = ''] =
    /^([^:]*)(?::(.*))?$/s.exec(isWhole ? Buffer.from(letters, 'base64').toString() : '') ?? [];
  return { name, password };
}

export function logout(settings: Settings): ShiroFilter {
  const url = settings.text('redirectUrl') ?? '/';
  const needsPost = settings.flag('postOnlyLogout', false);
  return (visit) => {
    const { request, response, subject } = visit;
    if (!needsPost || request.getMethod().toUpperCase() === 'POST')
      return subject.logout().then(() => redirect(visit, url));
    return refuse(
      visit,
      405,
      ['SHIRO_ACCESS_DENIED', 'logs out by POST only', 'Use a form, or switch postOnlyLogout off.'],
      () => {
        response.setStatus(405);
        response.setHeader('Allow', 'POST');
      },
    );
  };
}
