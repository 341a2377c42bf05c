import { longestSafeText } from './regex/backtracking.js';
import { linearMatcher } from './regex/linear-engine.js';
import { nativeMatcher } from './regex/native-engine.js';
import { parsePattern } from './regex/parse.js';
import type { PatternNode } from './regex/tree.js';

/** A `java.util.regex.Pattern` that matches in linear time. */
export interface JavaPattern {
  readonly source: string;
  readonly tree: PatternNode;
  /** As `Matcher.matches`. */
  readonly matchesWhole: (text: string) => boolean;
}

/** The native engine takes each text on which its backtracking is shown to be quick, and re2js takes the rest. */
function matcherOf(tree: PatternNode): JavaPattern['matchesWhole'] {
  const limit = longestSafeText(tree);
  const native = nativeMatcher(tree);
  if (limit === Infinity) return native;
  const linear = linearMatcher(tree);
  return (text) => (text.length <= limit ? native(text) : linear(text));
}

/** Throws an error that says what Java would refuse, or what cannot be matched faithfully. */
export function compilePattern(source: string, flags?: { caseInsensitive?: boolean; dotAll?: boolean }): JavaPattern {
  const tree = parsePattern(source, flags);
  return { source, tree, matchesWhole: matcherOf(tree) };
}
