import { matchesEverything, type RequestMatcher, type Route } from '../matchers.js';

const ANT_WILDCARD = /[*?{]/;
const ANY_SEGMENT = /^(?:\*|\{\w+\})$/;
const MATCHES_EVERY_PATH = /^\^?\/?\.\*\$?$/;
const PLAIN_PREFIX = /^\^?([\w/-]+)\.\*\$?$/;

function segmentCovers(wide: string, narrow: string): boolean {
  if (narrow === '**') return false;
  if (wide === narrow || ANY_SEGMENT.test(wide)) return true;
  const [, start, end] = /^([^*?{]*)\*([^*?{]*)$/.exec(wide) ?? [];
  if (start === undefined || end === undefined) return false;
  return narrow.length >= start.length + end.length && narrow.startsWith(start) && narrow.endsWith(end);
}

function antCovers(wide: Route, narrow: Route): boolean {
  if (!ANT_WILDCARD.test(narrow.pattern)) return wide.matchesPath(narrow.pattern);
  const wanted = narrow.pattern.split('/');
  // How many segments of the narrow pattern the wide one's segments so far can account for.
  let counts = [0];
  for (const segment of wide.pattern.split('/')) {
    const [least = Infinity] = counts;
    counts =
      segment === '**'
        ? [...wanted.keys(), wanted.length].filter((count) => count >= least)
        : counts
            .filter((count) => count < wanted.length && segmentCovers(segment, wanted[count] ?? ''))
            .map((count) => count + 1);
  }
  return counts.includes(wanted.length);
}

/** Only `/prefix.*` is understood, in front of a pattern that must start with the same text. */
function regexCovers(wide: Route, narrow: Route): boolean {
  const prefix = PLAIN_PREFIX.exec(wide.pattern)?.[1];
  const text = narrow.pattern.replace(/^\^/, '');
  return prefix !== undefined && text.startsWith(prefix) && !/^[?*{]|\|/.test(text.slice(prefix.length));
}

/** Whether `earlier` is sure to match every request that `later` does. */
export function covers(earlier: RequestMatcher, later: RequestMatcher): boolean {
  const [wide, narrow] = [earlier.route, later.route];
  if (matchesEverything(earlier)) return true;
  if (!wide || !narrow || wide.syntax === 'exact' || (wide.method ?? narrow.method) !== narrow.method) return false;
  if ((wide.servletPath ?? narrow.servletPath) !== narrow.servletPath) return false;
  if (wide.syntax === 'regex' ? MATCHES_EVERY_PATH.test(wide.pattern) : wide.pattern === '/**') return true;
  if (wide.syntax !== narrow.syntax || (narrow.ignoresCase && !wide.ignoresCase)) return false;
  return wide.pattern === narrow.pattern || (wide.syntax === 'regex' ? regexCovers : antCovers)(wide, narrow);
}
