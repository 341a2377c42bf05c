// `<concurrency-control>`: a limit on the sessions of one user.
import { andThen } from '../../../../core/awaitable.js';
import type { Reason } from '../../../../core/refusal.js';
import type { DoFilter } from '../../../../filters/definition.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import { baseRequest } from '../../../../servlet/unwrap.js';
import { RequestContext } from '../context.js';
import { authenticationFailure, type AuthenticationException } from '../exceptions.js';
import { refuseThrough } from '../links.js';
import type { Handler } from '../handlers.js';
import type { ConcurrencyModel, HttpModel, SessionLimit } from '../model.js';
import { logOut } from './logout.js';
import { SessionRegistry, type RegistryModel } from './session-registry.js';

function registryOf(model: RegistryModel, request: HttpServletRequest): SessionRegistry {
  const { store } = RequestContext.of(request);
  if (!store) throw new Error('the security chain has not started for this request');
  return new SessionRegistry(model, store);
}

/** Makes room for one more session of the user, or gives the reason why there is none. */
export async function enforceLimit(
  limit: SessionLimit,
  user: string,
  request: HttpServletRequest,
): Promise<AuthenticationException | undefined> {
  const { maximum, refusesLogin } = limit;
  if (maximum === -1) return undefined;
  const registry = registryOf(limit.registry, request);
  const own = (await request.getSession(false)) && registry.ticketOf(baseRequest(request).storedSession);
  const others = (await registry.ticketsOf(user)).filter(({ id }) => id !== own?.id);
  if (others.length < maximum) return undefined;
  if (refusesLogin) {
    const message = `Maximum sessions of ${maximum} for this principal exceeded`;
    return authenticationFailure('SessionAuthenticationException', message);
  }
  for (const ticket of others.slice(0, others.length - maximum + 1)) await registry.expire(ticket);
  return undefined;
}

export async function registerSession(limit: SessionLimit, user: string, request: HttpServletRequest): Promise<void> {
  await request.getSession();
  const { storedSession } = baseRequest(request);
  if (storedSession && limit.maximum !== -1) await registryOf(limit.registry, request).register(user, storedSession);
}

/** Spring's answer where no `expired-url` is set. Scripts look for its words. */
export const expiredNotice: Handler<unknown> = async (_request, response) => {
  const reason = 'possibly due to multiple concurrent logins being attempted as the same user';
  await response.getWriter().write(`This session has been expired (${reason}).`);
  await response.flushBuffer();
};

/** Logs out a session that a later login has expired. */
export function concurrentSessions(
  { at, registry: model, logout, onExpired }: ConcurrencyModel,
  http: HttpModel,
): DoFilter {
  const reason: Reason = {
    code: 'SPRING_SESSION_EXPIRED',
    parameter: 'concurrency-control',
    message: 'a later login of the same user has expired this session',
    fix: 'Log in again, or raise max-sessions.',
    at,
  };
  const handlers = logout ? http : { csrf: undefined, rememberMe: undefined };
  const check: DoFilter = async (request, response, chain) => {
    const registry = registryOf(model, request);
    const session = baseRequest(request).storedSession;
    const ticket = registry.ticketOf(session);
    if (!session || !ticket) return chain.doFilter(request, response);
    if (!(await registry.refresh(ticket, session))) {
      await logOut(logout ?? { invalidatesSession: true, cookies: [], handlers: [] }, handlers, request, response);
      return refuseThrough(chain, request, response, reason, () => onExpired(request, response, undefined));
    }
    try {
      return await chain.doFilter(request, response);
    } finally {
      if (!session.isValid && model.hearsOfEnds) await registry.expire(ticket);
    }
  };
  return function checkSession(request, response, chain) {
    return andThen(request.getSession(false), (session) =>
      session ? check(request, response, chain) : chain.doFilter(request, response),
    );
  };
}
