import type { BaseRequest } from './base.js';
import { encodePath } from './percent-encoding.js';
import { originOf } from './request-url.js';
import type { SessionManager } from './session-manager.js';

const HAS_SCHEME = /^[a-z][a-z0-9+.-]*:/i;
/** What `java.net.URI` refuses, and so Tomcat leaves alone. A browser would read a backslash as a slash. */
const NOT_IN_A_URI = /[\0-\x20"<>\\^`{|}\x7f]|%(?![0-9a-f]{2})/i;

/** Undefined for a location that climbs above the root. A relative one starts from the client's request, decoded. */
export function toAbsoluteUrl(location: string, request: BaseRequest): string | undefined {
  if (HAS_SCHEME.test(location)) return location;
  if (location.startsWith('//')) return `${request.getScheme()}:${location}`;
  const uri = encodePath(request.getServletContext().getContextPath() + request.path);
  const joined = location.startsWith('/') ? location : uri.slice(0, uri.lastIndexOf('/') + 1) + location;
  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(joined) ?? [];
  const resolved = withoutDotSegments(path);
  return resolved && originOf(request) + resolved + rest;
}

function withoutDotSegments(path: string): string | undefined {
  const kept: string[] = [];
  for (const segment of path
    .replace(/\/\.\.?$/, '$&/')
    .split('/')
    .slice(1)) {
    if (segment === '..') {
      if (kept.pop() === undefined) return undefined;
    } else if (segment !== '.') kept.push(segment);
  }
  return `/${kept.join('/')}`;
}

/** Adds the session id to a URL inside this application, unless the client is known to send the cookie. */
export function withSessionId(url: string, request: BaseRequest, sessions: SessionManager): string {
  if (!sessions.tracksByUrl || request.isRequestedSessionIdFromCookie()) return url;
  const id = request.storedSession?.id;
  if (id === undefined) return url;
  const absolute = toAbsoluteUrl(url, request);
  const parameter = `;${sessions.pathParameter}=${id}`;
  if (!absolute || absolute.includes(parameter) || !isInApplication(absolute, request)) return url;

  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(url || absolute) ?? [];
  if (path === '') return url;
  return `${path}${/^[^/]*\/\/[^/]*$/.test(path) ? '/' : ''}${parameter}${rest}`;
}

function isInApplication(absolute: string, request: BaseRequest): boolean {
  const own = originOf(request);
  if (NOT_IN_A_URI.test(absolute) || !URL.canParse(absolute) || !URL.canParse(own)) return false;
  const { origin, pathname } = new URL(absolute);
  return origin === new URL(own).origin && isInContext(pathname, request.getServletContext().getContextPath());
}

function isInContext(path: string, contextPath: string): boolean {
  return `${path.replace(/;[^/]*/g, '')}/`.startsWith(`${encodePath(contextPath)}/`);
}
