import { andThen, type Awaitable } from '../../../../core/awaitable.js';
import type { DoFilter } from '../../../../filters/definition.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import { baseRequest } from '../../../../servlet/unwrap.js';
import type { Generation } from '../generation.js';
import { withQuery, type RequestMatcher } from '../matchers.js';
import { originOf, type PortMappings } from '../redirects.js';
import { ResumedRequest, type SavedRequest } from './resumed-request.js';

export interface RequestCacheModel {
  /** The requests that are worth saving. */
  readonly matcher: RequestMatcher;
  readonly createsSession: boolean;
  readonly continueParameter: string | null;
  readonly ports: PortMappings;
}

const SESSION_ATTRIBUTE = 'SPRING_SECURITY_SAVED_REQUEST';
/** With these, the resumed request could get a 304 for a page that the browser has never seen. */
const UNSAVED_HEADERS = ['if-modified-since', 'if-none-match'];

/** Spring takes the query apart to add the parameter, and so gathers the values of each name. */
function withParameter(query: string | null, parameter: string | null): string | null {
  if (parameter === null) return query;
  const byName = new Map<string, string[]>();
  for (const [pair, name = ''] of (query ?? '').matchAll(/([^&=]+)[^&]*/g)) {
    byName.set(name, [...(byName.get(name) ?? []), pair]);
  }
  byName.delete(parameter);
  return [...byName.values(), parameter].flat().join('&');
}

function urlOf(request: HttpServletRequest, query: string | null, { ports }: RequestCacheModel): string {
  return originOf(request, ports) + withQuery(request.getRequestURI(), query);
}

export async function saveRequest(request: HttpServletRequest, cache: RequestCacheModel): Promise<void> {
  if (!cache.matcher.matches(request) || !(cache.createsSession || (await request.getSession(false)))) return;
  const names = request.getHeaderNames().filter((name) => !UNSAVED_HEADERS.includes(name.toLowerCase()));
  const saved: SavedRequest = {
    url: urlOf(request, withParameter(request.getQueryString(), cache.continueParameter), cache),
    method: request.getMethod(),
    headers: [...new Set(names)].sort().map((name) => [name.toLowerCase(), request.getHeaders(name)]),
    locales: request.getLocales(),
    parameters: [...(await request.getParameterMap())],
  };
  (await request.getSession()).setAttribute(SESSION_ATTRIBUTE, saved);
  baseRequest(request).storedSession?.markExpendable?.('attributes', SESSION_ATTRIBUTE);
}

export function savedRequest(request: HttpServletRequest): Awaitable<SavedRequest | undefined> {
  return andThen(request.getSession(false), (session) => {
    const saved = session?.getAttribute(SESSION_ATTRIBUTE);
    return typeof saved === 'object' && saved !== null && 'url' in saved ? (saved as SavedRequest) : undefined;
  });
}

export async function forgetSavedRequest(request: HttpServletRequest): Promise<void> {
  (await request.getSession(false))?.removeAttribute(SESSION_ATTRIBUTE);
}

/** Shows the request that comes back after a login as the one that led to it. */
export function requestCache(cache: RequestCacheModel, { restoresContentType }: Generation): DoFilter {
  function resumes(request: HttpServletRequest, saved: SavedRequest): boolean {
    if (saved.method === 'GET' && request.getMethod() !== 'GET') return false;
    return saved.url === urlOf(request, request.getQueryString(), cache);
  }

  return function resumeRequest(request, response, chain) {
    return andThen(savedRequest(request), (saved) => {
      if (!saved || !resumes(request, saved)) return chain.doFilter(request, response);
      const resumed = new ResumedRequest(request, saved, restoresContentType);
      return forgetSavedRequest(request).then(() => chain.doFilter(resumed, response));
    });
  };
}
