import { quote } from '../../../core/printable.js';
import type { AntPattern } from '../../../filters/paths/ant-pattern.js';
import { springAntPattern } from '../ant-pattern.js';
import { possibleMatches, ignoringSlash } from '../readings.js';
import type { SpringVersion } from '../version.js';
import type { CorsMatch } from './processor.js';
import type { CorsRules } from './rules.js';

export interface CorsPattern extends AntPattern {
  /** In any letter case, with or without a trailing slash. */
  matchesLoosely(this: void, path: string): boolean;
}

export interface CorsMapping {
  readonly pattern: CorsPattern;
  readonly rules: CorsRules;
}

/** Throws where Spring refuses the pattern. */
export function compileCorsPattern(source: string, spring: SpringVersion): CorsPattern {
  if (spring.has('pathPatterns') && /\/(?:\*\*|\{\*[^/}]+\})\//.test(source)) {
    throw new Error(`in Spring ${spring.name}, nothing may follow the ** of ${quote(source)}`);
  }
  const matchesLoosely = ignoringSlash(source, springAntPattern(source, spring, { ignoreCase: true }).matches);
  return { ...springAntPattern(source, spring), matchesLoosely };
}

/** The first pattern that matches decides alone. */
export function matchMappings(mappings: readonly CorsMapping[], path: string): CorsMatch {
  return { path, rules: mappings.find(({ pattern }) => pattern.matches(path))?.rules };
}

/** Whether some spelling of `other` has a mapping that is not that of `own`. */
export function escapesMapping(mappings: readonly CorsMapping[], other: string, own: string): boolean {
  const met = mappings.find(({ pattern }) => pattern.matches(own));
  return possibleMatches(
    mappings,
    ({ pattern }) => pattern.matches(other),
    ({ pattern }) => pattern.matchesLoosely(other),
  ).some((mapping) => mapping !== undefined && mapping !== met);
}
