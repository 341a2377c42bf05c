import { compilePattern } from '../../java/regex.js';
import { matchesPieces } from './glob.js';

/** What stands between two slashes of an Ant pattern. */
export interface AntSegment {
  matches(text: string): boolean;
  /** A `{variable}` that is the only wildcard here, so that its value is what the literal text leaves. */
  readonly variable?: { readonly name: string; valueIn(text: string): string };
}

export interface SegmentRules {
  readonly ignoreCase: boolean;
  readonly dotAll: boolean;
  readonly hasVariables: boolean;
}

/** `?`, `*`, `{name}` or `{name:regex}`, whose regex may hold one level of braces. */
const WILDCARD = /(\?|\*|\{(?:[^{}\\]|\\.|\{[^{}]*\})+\})/;
const LINE_BREAK = /[\n\r\u0085\u2028\u2029]/;

export function compileSegment(source: string, rules: SegmentRules): AntSegment {
  const parts = source.split(rules.hasVariables ? WILDCARD : /([?*])/);
  const literals = parts.filter((_, index) => index % 2 === 0);
  const wildcards = parts.filter((_, index) => index % 2 === 1);
  const needsRegex = wildcards.some((wildcard) => wildcard === '?' || wildcard.includes(':'));
  const matches = needsRegex ? regexMatcher(parts, rules) : globMatcher(literals, rules);

  const [only] = wildcards;
  if (wildcards.length > 1 || !only?.startsWith('{')) return { matches };
  const [before = '', after = ''] = literals;
  const name = only.slice(1, only.search(/:|\}$/));
  return { matches, variable: { name, valueIn: (text) => text.slice(before.length, text.length - after.length) } };
}

function globMatcher(literals: readonly string[], { ignoreCase, dotAll }: SegmentRules): AntSegment['matches'] {
  const pieces = ignoreCase ? literals.map((literal) => literal.toLowerCase()) : literals;
  return (text) => matchesPieces(pieces, ignoreCase ? text.toLowerCase() : text) && (dotAll || !LINE_BREAK.test(text));
}

function regexMatcher(parts: readonly string[], { ignoreCase, dotAll }: SegmentRules): AntSegment['matches'] {
  const regex = parts.map((part, index) =>
    index % 2 === 0 ? part.replace(/[!-/:-@[-^`{-~]/g, '\\$&') : asRegex(part),
  );
  const pattern = compilePattern(regex.join(''), { caseInsensitive: ignoreCase, dotAll });
  return (text) => pattern.matchesWhole(text);
}

function asRegex(wildcard: string): string {
  if (wildcard === '?') return '.';
  const colon = wildcard.indexOf(':');
  return colon < 0 ? '.*' : `(?:${wildcard.slice(colon + 1, -1)})`;
}
