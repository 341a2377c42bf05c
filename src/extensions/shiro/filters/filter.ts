// What Shiro's filters have in common.
import {
  andThen,
  logins,
  quote,
  ServletException,
  type Awaitable,
  type Chain,
  type HttpServletRequest,
  type HttpServletResponse,
  type Position,
  type Reason,
} from '../../api/index.js';
import { Subject, SUBJECT_ATTRIBUTE } from '../subject.js';

export const SAVED_REQUEST_ATTRIBUTE = 'shiroSavedRequest';

/** One filter at one place in `[urls]`. */
export interface Use {
  readonly pattern: string;
  readonly options: readonly string[];
  readonly at: Position;
}

export interface Visit extends Use {
  readonly request: HttpServletRequest;
  readonly response: HttpServletResponse;
  readonly chain: Chain;
  readonly subject: Subject;
}

export type ShiroFilter = (visit: Visit) => Awaitable<void>;

export function subjectOf(request: HttpServletRequest): Subject {
  const subject = request.getAttribute(SUBJECT_ATTRIBUTE);
  if (subject instanceof Subject) return subject;
  throw new ServletException(`the request attribute ${SUBJECT_ATTRIBUTE} was changed`);
}

export function proceed({ request, response, chain }: Visit): Awaitable<void> {
  return chain.doFilter(request, response);
}

export function redirect({ request, response }: Visit, url: string, isInContext = true): void {
  response.sendRedirect(
    response.encodeRedirectURL(isInContext && url.startsWith('/') ? request.getContextPath() + url : url),
  );
}

/** @param demand Completes "PATTERN …". */
export function refuse(
  visit: Visit,
  status: number,
  [code, demand, fix]: readonly [string, string, string],
  answer?: () => Awaitable<void>,
): Awaitable<void> {
  const { request, response, chain, pattern, at } = visit;
  const reason: Reason = { code, message: `${quote(pattern)} ${demand}`, fix, at };
  return chain.refuse(request, response, status, reason, answer);
}

export function sendToLogin(visit: Visit, loginUrl: string): Awaitable<void> {
  const { request, subject } = visit;
  return andThen(subject.getSession(), (session) => {
    const query = request.getQueryString();
    session?.setAttribute(SAVED_REQUEST_ATTRIBUTE, {
      method: request.getMethod(),
      url: request.getRequestURI() + (query === null ? '' : `?${query}`),
    });
    logins.markExpendable(request, SAVED_REQUEST_ATTRIBUTE);
    const fix = 'Log in, or put a line with anon for this path above it.';
    return refuse(visit, 302, ['SHIRO_LOGIN_REQUIRED', 'needs a login', fix], () => redirect(visit, loginUrl));
  });
}
