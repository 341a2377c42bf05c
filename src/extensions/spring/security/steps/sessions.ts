import { andThen, type Awaitable } from '../../../../core/awaitable.js';
import type { Chain, DoFilter } from '../../../../filters/definition.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';
import { loadFromSession, saveInSession, RequestContext, type Authentication } from '../context.js';
import type { AuthenticationException } from '../exceptions.js';
import { failureRedirect } from '../handlers.js';
import { refuseThrough } from '../links.js';
import type { HttpModel, SessionModel } from '../model.js';
import { redirect } from '../redirects.js';
import { enforceLimit, registerSession } from './concurrency.js';
import { offerToken } from './csrf-token.js';

export const forceEagerSession: DoFilter = (request, response, chain) =>
  andThen(request.getSession(), () => chain.doFilter(request, response));

async function protectFromFixation(request: HttpServletRequest, fixation: SessionModel['fixation']): Promise<void> {
  const old = await request.getSession(false);
  if (fixation === 'none' || !old || !request.isRequestedSessionIdValid()) return;
  if (fixation === 'changeSessionId') {
    await request.changeSessionId();
    return;
  }
  const migrates = fixation === 'migrateSession';
  const names = old.getAttributeNames().filter((name) => migrates || name.startsWith('SPRING_SECURITY_'));
  const attributes = names.map((name) => [name, old.getAttribute(name)] as const);
  const timeout = old.getMaxInactiveInterval();
  await old.invalidate();
  const fresh = await request.getSession();
  for (const [name, value] of attributes) fresh.setAttribute(name, value);
  if (migrates) fresh.setMaxInactiveInterval(timeout);
}

/**
 * Replaces what somebody else could have planted before the login: the CSRF token and the session id. Gives the
 * failure if the user has too many sessions.
 */
export async function prepareSession(
  { csrf, sessions }: HttpModel,
  { name }: Authentication,
  request: HttpServletRequest,
  response: HttpServletResponse,
): Promise<AuthenticationException | undefined> {
  const { limit } = sessions;
  if (csrf && sessions.renewsCsrfToken && (await csrf.repository.loadToken(request)) !== null) {
    await csrf.repository.saveToken(null, request, response);
    await offerToken(csrf, csrf.handlingAfterLogin, request, response);
  }
  const failure = limit && (await enforceLimit(limit, name, request));
  if (failure) return failure;
  await protectFromFixation(request, sessions.fixation);
  if (limit) await registerSession(limit, name, request);
  return undefined;
}

/** The new session keeps the next request from being taken for another with a dead id. */
export async function redirectToNewSession(
  request: HttpServletRequest,
  response: HttpServletResponse,
  url: string,
): Promise<void> {
  await request.getSession();
  redirect(request, response, url);
}

/** Notices a login that an earlier filter made during this request, and a session id that has died. */
export function sessionManagement(http: HttpModel): DoFilter {
  const { sessions } = http;
  const { inSession, createsSession } = sessions.repository;

  async function adopt(user: Authentication, ...[request, response, chain]: Parameters<DoFilter>): Promise<void> {
    const failure = await prepareSession(http, user, request, response);
    if (failure) {
      RequestContext.of(request).authentication = null;
      const fix = 'Log out elsewhere, or raise max-sessions.';
      const reason = { code: 'SPRING_LOGIN_FAILED', message: failure.message, fix, at: sessions.at } as const;
      return refuseThrough(chain, request, response, reason, () =>
        failureRedirect(sessions.errorUrl, true)(request, response, failure),
      );
    }
    if (inSession) await saveInSession(request, user, createsSession);
    return chain.doFilter(request, response);
  }

  function checkId(request: HttpServletRequest, response: HttpServletResponse, chain: Chain): Awaitable<void> {
    const { invalidSessionUrl: url, at } = sessions;
    if (url === undefined || request.getRequestedSessionId() === null || request.isRequestedSessionIdValid()) {
      return chain.doFilter(request, response);
    }
    const reason = {
      code: 'SPRING_SESSION_INVALID',
      parameter: 'invalid-session-url',
      message: 'the session that the request names has expired or never existed',
      fix: 'Follow the redirect. To avoid it after a logout, delete the session cookie there.',
      at,
    } as const;
    return chain.refuse(request, response, 302, reason, () => redirectToNewSession(request, response, url));
  }

  return function manageSession(request, response, chain) {
    const context = RequestContext.of(request);
    if (context.isSessionManaged) return chain.doFilter(request, response);
    context.isSessionManaged = true;
    return andThen(inSession ? loadFromSession(request) : null, (stored) => {
      if (stored) return chain.doFilter(request, response);
      return context.user ? adopt(context.user, request, response, chain) : checkId(request, response, chain);
    });
  };
}
