import { quote } from '../../../core/printable.js';
import { compileAntPattern, type AntPattern } from '../ant-pattern.js';
import type { SpringVersion } from '../version.js';
import type { CorsMatch } from './processor.js';
import type { CorsRules } from './rules.js';

export interface CorsMapping {
  readonly pattern: AntPattern;
  readonly rules: CorsRules;
}

/** Throws where Spring refuses the pattern. */
export function compileCorsPattern(source: string, spring: SpringVersion): AntPattern {
  if (spring.has('pathPatterns') && /\/(?:\*\*|\{\*[^/}]+\})\//.test(source)) {
    throw new Error(`in Spring ${spring.name}, nothing may follow the ** of ${quote(source)}`);
  }
  return compileAntPattern(source, spring);
}

/** The first pattern that matches decides alone. */
export function matchMappings(mappings: readonly CorsMapping[], path: string): CorsMatch {
  return { path, rules: mappings.find(({ pattern }) => pattern.matches(path))?.rules };
}
