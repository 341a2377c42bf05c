// How Spring Security matched requests before 4.1.
import { compilePattern } from '../../../java/regex.js';
import { IllegalArgumentException } from '../../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { springAntPattern } from '../ant-pattern.js';
import type { SpringVersion } from '../version.js';
import type { Generation } from './generation.js';
import {
  antMatcher,
  everyPath,
  exactUrl,
  HTTP_METHODS,
  pathOf,
  plainPrefixTest,
  regexMatcher,
  routeMatcher,
  withoutPathParameters,
  withQuery,
  type RequestMatcher,
} from './matchers.js';

export interface Versions {
  readonly spring: SpringVersion;
  readonly generation: Generation;
}

/** Version 3.1 answers 500 when a rule that names a method meets a method that it does not know. */
function failingOnUnknownMethods(matcher: RequestMatcher, { spring, generation }: Versions): RequestMatcher {
  if (!generation.failsOnUnknownMethod || matcher.route?.method === undefined) return matcher;
  const known: readonly string[] = HTTP_METHODS.filter((name) => name !== 'PATCH' || spring.has('patchMethod'));
  return {
    ...matcher,
    matches(request) {
      if (known.includes(request.getMethod())) return matcher.matches(request);
      throw new IllegalArgumentException(`Spring Security ${generation.name} does not know this method`);
    },
  };
}

/** An Ant pattern as this version matches it. */
export function versionedAnt(
  written: string,
  method: string | undefined,
  versions: Versions,
  ignoreCase = versions.generation.lowercasesPaths,
): RequestMatcher {
  const { spring, generation } = versions;
  if (!generation.lowercasesPaths) return antMatcher(written, method, spring, ignoreCase);
  if (written === '/**' || written === '**') return failingOnUnknownMethods(everyPath(method), versions);
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const pattern = fold(written);
  const shortcut = generation.matchesUrls ? undefined : plainPrefixTest(pattern, false);
  const matches = shortcut ?? springAntPattern(pattern, spring).matches;
  // Version 3.0 cuts the query off the decoded URL, and so also cuts at an escaped question mark.
  const matchesPath = (path: string): boolean =>
    matches(fold(generation.matchesUrls ? path.replace(/\?.*/s, '') : path));
  const route = { pattern, method, isPartial: false, ignoresCase: ignoreCase, variableNames: [], matchesPath };
  const inAnyCase = (): ((path: string) => boolean) => springAntPattern(pattern, spring, { ignoreCase: true }).matches;
  return failingOnUnknownMethods(routeMatcher({ syntax: 'ant', ...route }, pathOf, inAnyCase), versions);
}

export function versionedRegex(
  pattern: string,
  method: string | undefined,
  versions: Versions,
  ignoreCase = false,
): RequestMatcher {
  const dotAll = versions.generation.regexMatchesLineBreaks;
  return failingOnUnknownMethods(regexMatcher(pattern, method, ignoreCase, dotAll), versions);
}

/** `lowercase-comparisons` of version 3.0 lowers the URL, and leaves a regular expression as it is written. */
export function lowercasedRegex(pattern: string, method: string | undefined): RequestMatcher {
  const compiled = compilePattern(pattern);
  const matchesPath = (text: string): boolean => compiled.matchesWhole(text.toLowerCase());
  const route = { pattern, method, isPartial: true, ignoresCase: true, variableNames: [], matchesPath };
  const textOf = (request: HttpServletRequest): string => withQuery(pathOf(request), request.getQueryString());
  return routeMatcher({ syntax: 'regex', ...route }, textOf, () => matchesPath);
}

/** Version 3 takes any URI that ends in the URL of its login or logout, with any method. */
export function urlSuffix(url: string, { withItsQuery = false } = {}): RequestMatcher {
  return {
    description: `a URL that ends in ${JSON.stringify(url)}`,
    route: exactUrl(url).route,
    matches(request) {
      const uri = withQuery(withoutPathParameters(request), withItsQuery ? request.getQueryString() : null);
      return uri.endsWith(request.getContextPath() + url);
    },
  };
}

/** The requests that a login or a logout at this URL takes. */
export function processingUrlMatcher(url: string, method: string | undefined, versions: Versions): RequestMatcher {
  return versions.generation.matchesBySuffix ? urlSuffix(url) : versionedAnt(url, method, versions);
}
