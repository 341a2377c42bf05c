import { quote } from '../../../core/printable.js';
import { compilePattern } from '../../../java/regex.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { springAntPattern } from '../ant-pattern.js';
import { lookupPath } from '../lookup-path.js';
import { ignoringSlash } from '../readings.js';
import type { SpringVersion } from '../version.js';
import { ControllerReading } from './controller-readings.js';

/** The pattern behind a matcher, for the tools that reason about paths without a request. */
export interface Route {
  readonly syntax: 'ant' | 'mvc' | 'regex' | 'exact';
  readonly pattern: string;
  readonly method: string | undefined;
  /** Whether more than the method and the path inside the context can decide: the query, or the servlet mapping. */
  readonly isPartial: boolean;
  readonly ignoresCase?: boolean;
  /** The servlet path that it is limited to. */
  readonly servletPath?: string;
  readonly variableNames: readonly string[];
  matchesPath(path: string): boolean;
  variablesOf?(request: HttpServletRequest): ReadonlyMap<string, string> | undefined;
}

export interface RequestMatcher {
  /** How messages name it. */
  readonly description: string;
  readonly route?: Route;
  matches(this: void, request: HttpServletRequest): boolean;
  /** Whether it would match the path in some letter case, with or without a trailing slash. */
  matchesLoosely?(request: HttpServletRequest): boolean;
}

export const HTTP_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'TRACE'] as const;

/** Spring MVC matches these in one way where it has a controller for the request, and in another where it has none. */
export const DEPENDS_ON_CONTROLLERS = /^[^/]|\*\*.|[^/]\*\*|\*\/$|\{\*|\/\/|[^ -~]/;

/** Whether a servlet's url-pattern is one that Spring MVC leaves out of the path. */
export function isPrefixMapping(urlPattern: string): boolean {
  return urlPattern.endsWith('/*') && urlPattern !== '/*';
}

export function pathOf(request: HttpServletRequest): string {
  return request.getServletPath() + (request.getPathInfo() ?? '');
}

/** @param inAnyCase Compiles the pattern to ignore case, which only a Node router needs. */
export function routeMatcher(
  route: Route,
  textOf: (request: HttpServletRequest) => string,
  inAnyCase: () => (text: string) => boolean,
): RequestMatcher {
  const { pattern, method } = route;
  let matchesLoosely: ((text: string) => boolean) | undefined;
  return {
    description: method === undefined ? quote(pattern) : `${method} ${quote(pattern)}`,
    route,
    matches: (request) =>
      (method === undefined || request.getMethod() === method) && route.matchesPath(textOf(request)),
    matchesLoosely: (request) =>
      (method === undefined || request.getMethod() === method) &&
      (matchesLoosely ??= ignoringSlash(pattern, inAnyCase()))(textOf(request)),
  };
}

export function everyPath(method?: string): RequestMatcher {
  const route = { pattern: '/**', method, isPartial: false, variableNames: [], matchesPath: () => true };
  return routeMatcher(
    { syntax: 'ant', ...route },
    () => '',
    () => route.matchesPath,
  );
}

export const ANY_REQUEST: RequestMatcher = everyPath();

export function matchesEverything({ route }: RequestMatcher): boolean {
  return route?.syntax === 'ant' && route.pattern === '/**' && route.method === undefined;
}

/** Spring Security compares `/prefix/**` as plain text, so a doubled slash in the prefix is not passed over. */
export function plainPrefixTest(pattern: string, ignoreCase: boolean): ((path: string) => boolean) | undefined {
  const prefix = /^([^*?{}]*)\/\*\*$/.exec(ignoreCase ? pattern.toLowerCase() : pattern)?.[1];
  if (prefix === undefined) return undefined;
  const folder = `${prefix}/`;
  const test = (path: string): boolean => path === prefix || path.startsWith(folder);
  return ignoreCase ? (path) => test(path.toLowerCase()) : test;
}

function antInAnyCase(pattern: string, spring: SpringVersion): () => (path: string) => boolean {
  return () => springAntPattern(pattern, spring, { ignoreCase: true }).matches;
}

export function antMatcher(
  pattern: string,
  method: string | undefined,
  spring: SpringVersion,
  ignoreCase = false,
): RequestMatcher {
  if (pattern === '/**' || pattern === '**') return everyPath(method);
  const { variableNames, matches, match } = springAntPattern(pattern, spring, { ignoreCase, keepsSpaces: true });
  const matchesPath = plainPrefixTest(pattern, ignoreCase) ?? matches;
  const route = { pattern, method, isPartial: false, ignoresCase: ignoreCase, variableNames, matchesPath };
  return routeMatcher(
    { syntax: 'ant', ...route, variablesOf: (request) => match(pathOf(request)) },
    pathOf,
    antInAnyCase(pattern, spring),
  );
}

/** Lets a pattern that Spring MVC would match follow a `ControllerReading`, wherever `applies`. */
export function besideControllers(
  matcher: RequestMatcher,
  applies: (request: HttpServletRequest) => boolean = () => true,
): RequestMatcher {
  const { route } = matcher;
  if (!route) return matcher;
  const { method, pattern } = route;
  const matches = (request: HttpServletRequest): boolean =>
    request instanceof ControllerReading && applies(request)
      ? (method ?? request.getMethod()) === request.getMethod() &&
        request.isMatchedBy(pattern, (path) => route.matchesPath(path))
      : matcher.matches(request);
  return { ...matcher, matches };
}

/** Matches the path inside the servlet's mapping. Throws for a pattern whose meaning only the controllers can tell. */
export function mvcMatcher(
  pattern: string,
  method: string | undefined,
  spring: SpringVersion,
  { servletPath, hasPrefixServlets }: { readonly servletPath?: string; readonly hasPrefixServlets: boolean },
): RequestMatcher {
  if (DEPENDS_ON_CONTROLLERS.test(pattern)) throw new Error("its meaning depends on the application's controllers");
  const { variableNames, matches, match } = springAntPattern(pattern, spring);
  const textOf = (request: HttpServletRequest): string => lookupPath(request, spring);
  const isPartial = hasPrefixServlets || servletPath !== undefined;
  const route = { pattern, method, isPartial, servletPath, variableNames, matchesPath: matches };
  const matcher = besideControllers(
    routeMatcher(
      { syntax: 'mvc', ...route, variablesOf: (request) => match(textOf(request)) },
      textOf,
      antInAnyCase(pattern, spring),
    ),
  );
  if (servletPath === undefined) return matcher;
  const description = `${matcher.description} under ${quote(servletPath)}`;
  return {
    description,
    route: matcher.route,
    matches: (request) => request.getServletPath() === servletPath && matcher.matches(request),
    matchesLoosely: (request) => request.getServletPath() === servletPath && loosely(matcher, request),
  };
}

/** The query is part of what it matches. */
export function regexMatcher(pattern: string, method?: string, caseInsensitive = false, dotAll = true): RequestMatcher {
  const compiled = compilePattern(pattern, { caseInsensitive, dotAll });
  const matchesPath = (text: string): boolean => compiled.matchesWhole(text);
  const route = { pattern, method, isPartial: true, ignoresCase: caseInsensitive, variableNames: [], matchesPath };
  return routeMatcher(
    { syntax: 'regex', ...route },
    (request) => withQuery(pathOf(request), request.getQueryString()),
    () => {
      const folded = compilePattern(pattern, { caseInsensitive: true, dotAll: true });
      return (text) => folded.matchesWhole(text);
    },
  );
}

/** The URI as it was sent, up to its first semicolon. */
export function withoutPathParameters(request: HttpServletRequest): string {
  return request.getRequestURI().split(';', 1)[0] ?? '';
}

export function withQuery(path: string, query: string | null): string {
  return query === null ? path : `${path}?${query}`;
}

function exactRoute(pattern: string, matchesPath: Route['matchesPath']): Route {
  return { syntax: 'exact', pattern, method: undefined, isPartial: true, variableNames: [], matchesPath };
}

export function dispatcherMatcher(type: string): RequestMatcher {
  return {
    description: `a ${type} dispatch`,
    route: exactRoute(type, () => type === 'REQUEST'),
    matches: (request) => request.getDispatcherType() === type,
  };
}

/** A URL inside the context, query and all, exactly as it was sent. */
export function exactUrl(url: string): RequestMatcher {
  return {
    description: `exactly ${quote(url)}`,
    route: exactRoute(url, (path) => path === url),
    matches: (request) =>
      withQuery(request.getRequestURI(), request.getQueryString()) === request.getContextPath() + url,
  };
}

/** Without a value, any will do. */
export function headerMatcher(name: string, value?: string): RequestMatcher {
  return {
    description: `the header ${quote(name)}`,
    matches: (request) => (value === undefined ? request.getHeader(name) !== null : request.getHeader(name) === value),
  };
}

function loosely(matcher: RequestMatcher, request: HttpServletRequest): boolean {
  return matcher.matchesLoosely?.(request) ?? matcher.matches(request);
}

export function anyOf(matchers: readonly RequestMatcher[]): RequestMatcher {
  const [first, ...others] = matchers;
  if (first && others.length === 0) return first;
  return {
    description: `(${matchers.map(({ description }) => description).join(' or ')})`,
    matches: (request) => matchers.some((matcher) => matcher.matches(request)),
    matchesLoosely: (request) => matchers.some((matcher) => loosely(matcher, request)),
  };
}

export function allOf(matchers: readonly RequestMatcher[]): RequestMatcher {
  return {
    description: `(${matchers.map(({ description }) => description).join(' and ')})`,
    matches: (request) => matchers.every((matcher) => matcher.matches(request)),
    matchesLoosely: (request) => matchers.every((matcher) => loosely(matcher, request)),
  };
}

export function not(matcher: RequestMatcher): RequestMatcher {
  return { description: `not ${matcher.description}`, matches: (request) => !matcher.matches(request) };
}

export function firstMatch<T extends { readonly matcher: RequestMatcher }>(
  candidates: readonly T[],
  request: HttpServletRequest,
): T | undefined {
  return candidates.find(({ matcher }) => matcher.matches(request));
}

/** The application's own test. A promise would be truthy whatever it came to, so only a boolean will do. */
export function ownMatcher(description: string, test: (request: HttpServletRequest) => unknown): RequestMatcher {
  return {
    description,
    matches(request) {
      const verdict = test(request);
      if (typeof verdict === 'boolean') return verdict;
      throw new TypeError(`${description} must give true or false, and cannot wait`);
    },
  };
}
