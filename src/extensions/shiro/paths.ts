// How Shiro reads a request's path, and matches it.
import { compileAntPattern, type HttpServletRequest } from '../api/index.js';

function included(request: HttpServletRequest, name: string): string | null {
  if (request.getDispatcherType() !== 'INCLUDE') return null;
  const value =
    request.getAttribute(`jakarta.servlet.include.${name}`) ?? request.getAttribute(`javax.servlet.include.${name}`);
  return typeof value === 'string' ? value : null;
}

/** The container has normalised it already. Shiro cuts it at a semicolon that was escaped. */
export function pathOf(request: HttpServletRequest): string {
  const path =
    (included(request, 'servlet_path') ?? request.getServletPath()) +
    (included(request, 'path_info') ?? request.getPathInfo() ?? '');
  return path.replace(/;.*/s, '') || '/';
}

export function withoutSlash(path: string): string {
  return path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path;
}

export interface PathPattern {
  readonly source: string;
  /** Whether it matches as it is written. */
  matchesExactly(this: void, path: string): boolean;
  /** Whether it matches, if need be with the last slash taken off both. */
  matches(this: void, path: string): boolean;
}

export function pathPattern(source: string, ignoreCase = false): PathPattern {
  const rules = { ignoreCase, hasVariables: false, strictTrailingSlash: false };
  const { matches: matchesExactly } = compileAntPattern(source, rules);
  const { matches: matchesBare } = compileAntPattern(withoutSlash(source), rules);
  return { source, matchesExactly, matches: (path) => matchesExactly(path) || matchesBare(withoutSlash(path)) };
}
