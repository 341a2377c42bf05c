import { compileAntPattern, type AntPattern } from '../../filters/paths/ant-pattern.js';
import { tokens } from './tokens.js';
import type { SpringVersion } from './version.js';

function trimSegments(path: string): string {
  const inside = tokens(path, '/').join('/');
  return (path.startsWith('/') ? '/' : '') + inside + (path.endsWith('/') && inside !== '' ? '/' : '');
}

/** A pattern as `AntPathMatcher` reads it in this version. */
export function springAntPattern(
  source: string,
  spring: SpringVersion,
  { ignoreCase = false, keepsSpaces = spring.has('antKeepsSpaces') } = {},
): AntPattern {
  const rules = {
    ignoreCase,
    dotAll: spring.has('antLineBreaks'),
    strictTrailingSlash: spring.has('antTrailingSlash'),
  };
  if (keepsSpaces) return compileAntPattern(source, rules);
  const { variableNames, matches, match } = compileAntPattern(trimSegments(source), rules);
  return {
    source,
    variableNames,
    matches: (path) => matches(trimSegments(path)),
    match: (path) => match(trimSegments(path)),
  };
}
