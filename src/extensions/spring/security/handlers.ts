import type { Awaitable } from '../../../core/awaitable.js';
import { quote } from '../../../core/printable.js';
import { javaStrip } from '../../../java/strings.js';
import { ServletException } from '../../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import type { Authentication } from './context.js';
import type { AccessDeniedException, AuthenticationException } from './exceptions.js';
import { pathOf, withQuery, type RequestMatcher } from './matchers.js';
import { DEFAULT_PORTS, isAbsoluteUrl, originAs, originOf, redirect, type PortMappings } from './redirects.js';
import { forgetSavedRequest, savedRequest } from './steps/saved-request.js';

const LAST_EXCEPTION = 'SPRING_SECURITY_LAST_EXCEPTION';
const DENIED_EXCEPTION = 'SPRING_SECURITY_403_EXCEPTION';

export type Handler<Subject> = (
  request: HttpServletRequest,
  response: HttpServletResponse,
  subject: Subject,
) => Awaitable<void>;

export type AuthenticationEntryPoint = Handler<AuthenticationException>;
export type AuthenticationFailureHandler = Handler<AuthenticationException>;
export type AuthenticationSuccessHandler = Handler<Authentication>;
export type AccessDeniedHandler = Handler<AccessDeniedException>;
export type LogoutHandler = Handler<Authentication | null>;

function forward(request: HttpServletRequest, response: HttpServletResponse, path: string): Awaitable<void> {
  const dispatcher = request.getRequestDispatcher(path);
  if (!dispatcher) throw new ServletException(`cannot forward to ${quote(path)}`);
  return dispatcher.forward(request, response);
}

export function forwardTo(path: string): Handler<unknown> {
  return (request, response) => forward(request, response, path);
}

/** A status with no body and no error page: Spring's `HttpStatusEntryPoint`. */
export function httpStatusEntryPoint(status: number): Handler<unknown> {
  return (_request, response) => response.setStatus(status);
}

/** Spring's `HttpStatusReturningLogoutSuccessHandler`. */
export function httpStatusLogoutSuccessHandler(status = 200): Handler<unknown> {
  return (_request, response) => {
    response.setStatus(status);
    return response.getWriter().flush();
  };
}

export const forbiddenEntryPoint: AuthenticationEntryPoint = (_request, response) =>
  response.sendError(403, 'Access Denied');

export function basicEntryPoint(realm: string): AuthenticationEntryPoint {
  return (_request, response) => {
    response.setHeader('WWW-Authenticate', `Basic realm="${realm}"`);
    response.sendError(401, 'Unauthorized');
  };
}

export interface LoginUrlOptions {
  readonly forceHttps?: boolean;
  readonly useForward?: boolean;
  readonly favorRelativeUris?: boolean;
  readonly ports?: PortMappings;
}

/** Spring's `LoginUrlAuthenticationEntryPoint`. */
export function loginUrlEntryPoint(page: string, options: LoginUrlOptions = {}): AuthenticationEntryPoint {
  const { forceHttps, useForward, favorRelativeUris, ports = DEFAULT_PORTS } = options;
  return (request, response) => {
    if (isAbsoluteUrl(page)) return redirect(request, response, page);
    const secured = forceHttps && request.getScheme() === 'http' ? originAs('https', request, ports) : undefined;
    if (secured === undefined && useForward) return forward(request, response, page);
    if (secured === undefined && favorRelativeUris) return redirect(request, response, page);
    const target = useForward ? withQuery(pathOf(request), request.getQueryString()) : page;
    return redirect(request, response, (secured ?? originOf(request, ports)) + request.getContextPath() + target);
  };
}

export function accessDeniedHandler(errorPage?: string): AccessDeniedHandler {
  return (request, response, exception) => {
    if (response.isCommitted()) return undefined;
    if (errorPage === undefined) return response.sendError(403, 'Forbidden');
    request.setAttribute(DENIED_EXCEPTION, exception);
    response.setStatus(403);
    return forward(request, response, errorPage);
  };
}

export interface Target {
  readonly url: string;
  readonly always?: boolean;
  /** A request parameter that names another URL. */
  readonly parameter?: string;
  readonly useReferer?: boolean;
}

async function askedTarget(request: HttpServletRequest, { parameter }: Target): Promise<string | undefined> {
  const asked = parameter === undefined ? null : await request.getParameter(parameter);
  return asked && javaStrip(asked) ? asked : undefined;
}

export function redirectToTarget(target: Target): Handler<unknown> {
  return async (request, response) => {
    const referer = (target.useReferer && request.getHeader('Referer')) || undefined;
    const url = target.always ? target.url : ((await askedTarget(request, target)) ?? referer ?? target.url);
    if (!response.isCommitted()) redirect(request, response, url);
  };
}

/** With `resumes`, the request that led to the login comes before the target. */
export function successRedirect(target: Target, resumes: boolean): AuthenticationSuccessHandler {
  const toTarget = redirectToTarget(target);
  return async (request, response, user) => {
    (await request.getSession(false))?.removeAttribute(LAST_EXCEPTION);
    const saved = resumes ? await savedRequest(request) : undefined;
    if (saved && !target.always && !(await askedTarget(request, target))) return redirect(request, response, saved.url);
    if (saved) await forgetSavedRequest(request);
    return toTarget(request, response, user);
  };
}

/** Without a URL, a failed login is 401. */
export function failureRedirect(url: string | undefined, mayCreateSession: boolean): AuthenticationFailureHandler {
  return async (request, response, { name, message }) => {
    if (url === undefined) return response.sendError(401, 'Unauthorized');
    (await request.getSession(mayCreateSession))?.setAttribute(LAST_EXCEPTION, { name, message });
    return redirect(request, response, url);
  };
}

export function failureForward(path: string): AuthenticationFailureHandler {
  return (request, response, exception) => {
    request.setAttribute(LAST_EXCEPTION, exception);
    return forward(request, response, path);
  };
}

export async function lastFailure(request: HttpServletRequest): Promise<string | undefined> {
  const failure = (await request.getSession(false))?.getAttribute(LAST_EXCEPTION);
  const isReadable = typeof failure === 'object' && failure !== null && 'message' in failure;
  return isReadable && typeof failure.message === 'string' ? failure.message : undefined;
}

/** Spring's `DelegatingAuthenticationEntryPoint`, and the like: the first handler whose matcher takes the request. */
export function delegating<Subject>(
  choices: readonly (readonly [RequestMatcher, Handler<Subject>])[],
  otherwise: Handler<Subject>,
): Handler<Subject> {
  return (request, response, subject) =>
    (choices.find(([matcher]) => matcher.matches(request))?.[1] ?? otherwise)(request, response, subject);
}
