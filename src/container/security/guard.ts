import { andThen, type Awaitable } from '../../core/awaitable.js';
import type { Located } from '../../core/position.js';
import { noteExemptPreflight } from '../../filters/cors/exempt-preflights.js';
import type { DoFilter } from '../../filters/definition.js';
import type { BaseRequest, User } from '../../servlet/base.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { baseRequest } from '../../servlet/unwrap.js';
import type { ValveSettings } from './configure-login.js';
import type { Access, Demand, DemandLookup } from './constraints.js';
import { answerWith, type LoginMethod, type Stop } from './login-method.js';
import type { Logins } from './logins.js';
import { forbidden, notSecure } from './reasons.js';

export interface GuardSettings {
  readonly demandFor: DemandLookup;
  readonly logins: Logins;
  readonly method: LoginMethod;
  readonly valve: ValveSettings;
  /** What keeps a constrained page out of shared caches. */
  readonly cacheHeaders: readonly (readonly [name: string, value: string])[];
  /** Whether the role `*` admits whoever has logged in. */
  readonly allRolesAdmitsAnyUser: boolean;
  readonly redirect: { readonly port: number; readonly status: number; readonly sessionParameter: string };
  /** Under preemptive authentication: whether the user has to log in, whatever the login method makes of the request. */
  readonly demandsLogin: ((request: BaseRequest) => boolean) | undefined;
  isExemptPreflight(this: void, request: BaseRequest): boolean;
}

const FORWARDED_ATTRIBUTE = 'org.apache.tomcat.request.forwarded';

/** The last valve: transport, then login, then roles. */
export function guard(settings: GuardSettings): DoFilter {
  const { demandFor, logins, method, demandsLogin } = settings;
  return function doFilter(request, response, chain) {
    const base = baseRequest(request);
    const demand = demandOf(base, demandFor);
    logins.restore(base, demand?.access.kind === 'users');
    const claimed = method.claims(base) || demandsLogin?.(base) === true;
    if (!demand && !claimed) {
      chain.note?.(request, 'no constraint applies to this path and method');
      return chain.doFilter(request, response);
    }

    return andThen(decide(base, response, demand, claimed, settings), (stop) => {
      if (!stop) return chain.doFilter(request, response);
      if (!stop.reason) return answerWith(stop, response);
      const reason = { at: demand?.access.pattern.at, ...stop.reason };
      return chain.refuse(request, response, stop.status, reason, stop.answer);
    });
  };
}

function demandOf(request: BaseRequest, demandFor: DemandLookup): Demand | undefined {
  return demandFor(request.getServletPath() + (request.getPathInfo() ?? ''), request.getMethod());
}

function decide(
  request: BaseRequest,
  response: HttpServletResponse,
  demand: Demand | undefined,
  claimed: boolean,
  settings: GuardSettings,
): Awaitable<Stop | undefined> {
  const insecure = protect(request, response, demand, settings);
  if (insecure) return insecure;
  if (settings.isExemptPreflight(request)) {
    if (demand && demand.access.kind !== 'everyone') noteExemptPreflight(request);
    return undefined;
  }
  if (!claimed && demand?.access.kind !== 'users') return authorize(request, demand, settings);

  const { user } = request;
  const httpMethod = request.getMethod();
  return andThen(settings.method.authenticate(request), (stop) => {
    if (request.user !== user) tellProxy(request, response, settings.valve);
    if (stop || request.getMethod() === httpMethod) return stop ?? authorize(request, demand, settings);
    // A saved request has taken this one's place, and other constraints may hold for its method.
    const replayed = demandOf(request, settings.demandFor);
    return protect(request, response, replayed, settings) ?? authorize(request, replayed, settings);
  });
}

/** Keeps the response out of shared caches, and the request off an insecure connection. */
function protect(
  request: BaseRequest,
  response: HttpServletResponse,
  demand: Demand | undefined,
  settings: GuardSettings,
): Stop | undefined {
  if (!demand) return undefined;
  if (request.getMethod() !== 'POST')
    for (const [name, value] of settings.cacheHeaders) response.setHeader(name, value);
  return demand.transport && !request.isSecure() ? toHttps(request, demand.transport, settings) : undefined;
}

function toHttps(request: BaseRequest, guarantee: Located, { redirect }: GuardSettings): Stop {
  const { port, status, sessionParameter } = redirect;
  const reason = notSecure(guarantee);
  if (port <= 0) return { status: 403, reason };
  const query = request.getQueryString();
  const location = [
    `https://${request.getServerName()}${port === 443 ? '' : `:${port}`}${request.getRequestURI()}`,
    request.isRequestedSessionIdFromURL() ? `;${sessionParameter}=${request.getRequestedSessionId()}` : '',
    query === null ? '' : `?${query}`,
  ].join('');
  return { status, reason, answer: (response) => response.sendRedirect(location, status) };
}

function tellProxy(request: BaseRequest, response: HttpServletResponse, valve: ValveSettings): void {
  if (!valve.sendAuthInfoResponseHeaders || request.getAttribute(FORWARDED_ATTRIBUTE) !== true) return;
  response.setHeader('remote-user', request.getRemoteUser());
  response.setHeader('auth-type', request.getAuthType());
}

function authorize(request: BaseRequest, demand: Demand | undefined, settings: GuardSettings): Stop | undefined {
  if (!demand || admits(demand.access, request.user, settings.allRolesAdmitsAnyUser)) return undefined;
  return { status: 403, reason: forbidden(demand.access, request.getMethod(), request.user) };
}

function admits(access: Access, user: User | undefined, allRolesAdmitsAnyUser: boolean): boolean {
  if (access.kind !== 'users' || !user) return access.kind === 'everyone';
  if (access.anyUser || (access.allRoles && allRolesAdmitsAnyUser)) return true;
  return user.roles.some((role) => access.roles.has(role));
}
