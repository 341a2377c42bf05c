import { longestSafeText } from './regex/backtracking.js';
import { linearMatcher } from './regex/linear-engine.js';
import { nativeMatcher } from './regex/native-engine.js';
import { parseSyntax } from './regex/parse.js';
import { SearchPattern } from './regex/search.js';
import { simplify } from './regex/simplify.js';
import { someNode, type PatternNode } from './regex/tree.js';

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

function isWordBoundary(node: PatternNode): boolean {
  return node.type === 'anchor' && (node.anchor === 'wordBoundary' || node.anchor === 'notWordBoundary');
}

/** Throws an error that says what Java would refuse, or what cannot be matched faithfully. */
export function compilePattern(source: string, flags?: { caseInsensitive?: boolean; dotAll?: boolean }): JavaPattern {
  const syntax = parseSyntax(source, flags);
  const tree = simplify(syntax.root);
  const matches = matcherOf(tree);
  if (!someNode(tree, isWordBoundary)) return { source, tree, matchesWhole: matches };
  // To both engines a word is ASCII. To Java 17 it is any letters and digits.
  const search = new SearchPattern(syntax);
  return {
    source,
    tree,
    matchesWhole: (text) => (/[^\0-\x7f]/.test(text) ? !!search.matchWhole(text) : matches(text)),
  };
}
