// The two kinds of pattern: regular expressions, which are searched for, and wildcards, which match the whole text.
import { java } from '../api/index.js';

export interface Found {
  readonly start: number;
  readonly end: number;
  /** The whole match first. A group that took no part is `null`. */
  readonly groups: readonly (string | null)[];
}

export interface Pattern {
  /** A regular expression for texts that it matches. */
  readonly regex: string;
  /** The first match, or the one after `previous`. */
  find(this: void, text: string, previous?: Found): Found | undefined;
}

export function regexPattern(source: string, isCaseSensitive: boolean, isVersion5: boolean): Pattern {
  const regex = isVersion5 && source.startsWith('.') ? `^${source}` : source;
  const pattern = java.compileSearch(regex, { caseInsensitive: !isCaseSensitive });
  return {
    regex,
    find(text, previous) {
      const from = previous ? previous.end + Number(previous.end === previous.start) : 0;
      const match = from > text.length ? undefined : pattern.find(text, from, previous?.end);
      if (!match) return undefined;
      const groups = Array.from({ length: pattern.groupCount + 1 }, (_, group) => match.group(group));
      return { start: match.start(), end: match.end(), groups };
    },
  };
}

/**
 * `*` takes all up to the first place where the text after it stands, and `**` all up to the last.
 * Neither tries again if the rest then fails.
 */
export function wildcardPattern(source: string): Pattern {
  const literals = [''];
  const spansFolders: boolean[] = [];
  for (const [token, escaped] of source.matchAll(/\\(.?)|\*+|[^\\*]+/gs)) {
    if (!token.startsWith('*')) literals.push(`${literals.pop()}${escaped ?? token}`);
    else {
      spansFolders.push(token.length > 1);
      literals.push('');
    }
  }
  const [first = '', ...rest] = literals;
  const quoted = (literal: string): string => literal.replace(/[!-.:-@[-^`{-~]/g, '\\$&');
  return {
    regex:
      quoted(first) + rest.map((literal, index) => (spansFolders[index] ? '.*' : '[^/]*') + quoted(literal)).join(''),
    find(text, previous) {
      if (previous || !text.startsWith(first)) return undefined;
      const groups = [text];
      let position = first.length;
      for (const [index, literal] of rest.entries()) {
        const isWide = spansFolders[index];
        const next =
          literal === '' ? text.length : isWide ? text.lastIndexOf(literal) : text.indexOf(literal, position);
        const taken = text.slice(position, next);
        if (next < position || (!isWide && taken.includes('/'))) return undefined;
        groups.push(taken);
        position = next + literal.length;
      }
      return position === text.length ? { start: 0, end: text.length, groups } : undefined;
    },
  };
}
