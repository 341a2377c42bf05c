import { findCharset, ISO_8859_1, UTF_8 } from '../../java/charsets.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { SpringVersion } from './version.js';

const NEEDS_CLEANING = /[;%]|\/\//;

/** A path as Spring reads it: decoded, without `;parameters` and doubled slashes, but with its dot segments. */
export function cleanPath(raw: string, encoding: string | null): string {
  if (!NEEDS_CLEANING.test(raw)) return raw;
  const charset = (encoding === null ? undefined : findCharset(encoding)) ?? ISO_8859_1;
  return raw
    .replace(/;[^/]*/g, '')
    .replace(/(?:%[\da-f]{2})+/gi, (escapes) => charset.decode(Buffer.from(escapes.replaceAll('%', ''), 'hex')))
    .replace(/\/{2,}/g, '/');
}

/** The request's URI less its context path. */
export function pathInApplication(request: HttpServletRequest): string {
  return decodedPath(request, request.getCharacterEncoding());
}

function decodedPath(request: HttpServletRequest, encoding: string | null): string {
  const uri = cleanPath(request.getRequestURI(), encoding);
  const contextPath = cleanPath(request.getContextPath(), encoding);
  return uri.startsWith(contextPath) ? uri.slice(contextPath.length) || '/' : uri;
}

/** What Spring matches its patterns against: under a servlet mapped to `/api/*`, `/api/users` is `/users`. */
export function lookupPath(request: HttpServletRequest, spring: SpringVersion): string {
  return insideMapping(pathInApplication(request), request, spring);
}

/** The same for a request that reaches a controller. A charset that the client names cannot garble it past a pattern. */
export function handlerPath(request: HttpServletRequest, spring: SpringVersion): string {
  return insideMapping(decodedPath(request, UTF_8.name), request, spring);
}

function insideMapping(path: string, request: HttpServletRequest, spring: SpringVersion): string {
  const servletPath = request.getServletPath();
  if (servletPath === '' || servletPath === path) return path;
  if (spring.has('fullLookupPath') && request.getHttpServletMapping().getMappingMatch() !== 'PATH') return path;
  return path.startsWith(servletPath) ? path.slice(servletPath.length) : (request.getPathInfo() ?? servletPath);
}
