import { compileAntPattern, type AntPattern } from '../../filters/paths/ant-pattern.js';
import type { SpringVersion } from './version.js';

/** A pattern as `AntPathMatcher` reads it in this version. */
export function springAntPattern(source: string, spring: SpringVersion, { ignoreCase = false } = {}): AntPattern {
  const rules = {
    ignoreCase,
    dotAll: spring.has('antLineBreaks'),
    strictTrailingSlash: spring.has('antTrailingSlash'),
  };
  return compileAntPattern(source, rules);
}
