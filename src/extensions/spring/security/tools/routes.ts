import { grants, imaginedSubject } from '../access/grants.js';
import type { RequestMatcher, Route } from '../matchers.js';
import type { AccessRule, HttpModel } from '../model.js';
import { unmatchedRule } from '../steps/authorization.js';

/** Turns the usual parts of a regular expression into text that they match. */
const REGEX_EXAMPLES: readonly (readonly [RegExp, string])[] = [
  [/^\^|\$$|\\[AZz]/g, ''],
  [/\([^()]*\)[?*]/g, ''],
  [/\((?:\?:)?([^|()]*)[^()]*\)/g, '$1'],
  [/(?:\[\^[^\]]*\]|\\w|(?<!\\)\.)[*+]?/g, 'x'],
  [/\[(\\?.)[^\]]*\][*+]?/g, '$1'],
  [/\\d[*+]?/g, '1'],
  [/(?<!\\)\?|\\/g, ''],
];

function antExample(pattern: string, variable: string): string {
  return pattern
    .replace(/\{[^/]*\}/g, variable)
    .replace(/\*\*/g, 'x/y')
    .replace(/[*?]/g, 'x');
}

/** A path that the pattern matches, if one is easy to tell. */
export function exampleOf(route: Route): string | undefined {
  const { pattern, syntax } = route;
  const guesses =
    syntax === 'regex'
      ? [REGEX_EXAMPLES.reduce((text, [part, example]) => text.replace(part, example), pattern)]
      : ['x', '1'].map((variable) => antExample(pattern, variable));
  return guesses.map((guess) => (guess.startsWith('/') ? guess : `/${guess}`)).find((path) => route.matchesPath(path));
}

/** The candidate that takes a request without a query. Gives nothing where more than its path would be needed. */
export function firstMatchAt<T extends { readonly matcher: RequestMatcher }>(
  candidates: readonly T[],
  method: string,
  path: string,
): T | undefined {
  const first = candidates.find(
    ({ matcher: { route } }) => !route || ((route.method ?? method) === method && route.matchesPath(path)),
  );
  return first?.matcher.route && first;
}

export function allRules({ authorization }: HttpModel): AccessRule[] {
  return authorization ? [...authorization.rules, unmatchedRule(authorization)] : [];
}

/** Whether the rule turns away a client without a login, and lets some user pass. */
export function needsLogin({ access }: AccessRule, { anonymous }: HttpModel, method: string): boolean {
  if (typeof access === 'function' || access.kind === 'constant') return false;
  const authentication = anonymous ?? { name: '', authorities: [], anonymous: true };
  let asksWho = false;
  const isGranted = grants(
    access,
    imaginedSubject({
      authentication() {
        asksWho = true;
        return authentication;
      },
      principalName() {
        asksWho = true;
        return undefined;
      },
      method: () => method,
    }),
  );
  return asksWho && !isGranted;
}
