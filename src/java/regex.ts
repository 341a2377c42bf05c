import { backtracksLinearly } from './regex/backtracking.js';
import { linearMatcher } from './regex/linear-engine.js';
import { nativeMatcher } from './regex/native-engine.js';
import { parsePattern } from './regex/parse.js';
import type { PatternNode } from './regex/tree.js';

/** A `java.util.regex.Pattern` that matches in linear time. */
export interface JavaPattern {
  readonly source: string;
  readonly tree: PatternNode;
  readonly engine: 'native' | 're2js';
  /** As `Matcher.matches`. */
  matchesWhole(text: string): boolean;
}

/** An engine that never backtracks also takes a step for each character of the pattern; short ones get this more. */
const SPARE_STEPS_PER_CHAR = 32;

/** Throws an error that says what Java would refuse, or what cannot be matched faithfully. */
export function compilePattern(source: string, flags?: { caseInsensitive?: boolean; dotAll?: boolean }): JavaPattern {
  const tree = parsePattern(source, flags);
  return backtracksLinearly(tree, source.length + SPARE_STEPS_PER_CHAR)
    ? { source, tree, engine: 'native', matchesWhole: nativeMatcher(tree) }
    : { source, tree, engine: 're2js', matchesWhole: linearMatcher(tree) };
}
