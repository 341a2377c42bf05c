import { javaTrim } from '../../java/strings.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import { REQUEST_HEADERS, REQUEST_METHOD } from './headers.js';

/** A cross-origin request's kind, spelt as the attribute `cors.request.type` spells it. */
export type RequestKind = 'simple' | 'actual' | 'pre_flight';

/** All that eBay's filter knows, and Tomcat's at first. */
export const RFC_7231_METHODS: ReadonlySet<string> = new Set([
  'OPTIONS',
  'GET',
  'HEAD',
  'POST',
  'PUT',
  'DELETE',
  'TRACE',
  'CONNECT',
]);

/** What a form can send, and so a page can too without a preflight. */
const SIMPLE_CONTENT_TYPES: ReadonlySet<string> = new Set([
  'application/x-www-form-urlencoded',
  'multipart/form-data',
  'text/plain',
]);

/** Parameters and letter case do not count. */
export function isSimpleContentType(contentType: string): boolean {
  const end = contentType.indexOf(';');
  return SIMPLE_CONTENT_TYPES.has(javaTrim(end < 0 ? contentType : contentType.slice(0, end)).toLowerCase());
}

/** The whole value is compared, so a charset makes it not simple. */
export function isBareSimpleType(contentType: string): boolean {
  return SIMPLE_CONTENT_TYPES.has(contentType.toLowerCase());
}

/** Filters differ on which content types are simple. A POST without one is simple to all that accept it. */
export function requestKind(request: HttpServletRequest, isSimple = isSimpleContentType): RequestKind {
  switch (request.getMethod()) {
    case 'GET':
    case 'HEAD':
      return 'simple';
    case 'OPTIONS':
      return request.getHeader(REQUEST_METHOD) === null ? 'actual' : 'pre_flight';
    case 'POST': {
      const contentType = request.getContentType();
      return contentType === null || isSimple(contentType) ? 'simple' : 'actual';
    }
    default:
      return 'actual';
  }
}

/** Sets the `cors.*` attributes that Tomcat's filter took over from eBay's. */
export function markCrossOrigin(request: HttpServletRequest, origin: string, kind: RequestKind): void {
  request.setAttribute('cors.isCorsRequest', true);
  request.setAttribute('cors.request.origin', origin);
  request.setAttribute('cors.request.type', kind);
  if (kind === 'pre_flight') request.setAttribute('cors.request.headers', request.getHeader(REQUEST_HEADERS) ?? '');
}

export function markNotCrossOrigin(request: HttpServletRequest): void {
  request.setAttribute('cors.isCorsRequest', false);
}
