import { printPattern, type Dialect } from './print.js';
import type { Anchor, PatternNode } from './tree.js';

const TERMINATOR = String.raw`[\n\r\x85\u2028\u2029]`;
const NOT_WITHIN_CRLF = String.raw`(?!(?<=\r)\n)`;

const ANCHORS: Record<Anchor, string> = {
  textStart: '^',
  textEnd: '$',
  lastLineEnd: String.raw`${NOT_WITHIN_CRLF}(?=(?:\r\n|${TERMINATOR})?$)`,
  lineStart: `${NOT_WITHIN_CRLF}(?<=^|${TERMINATOR})(?!$)`,
  lineEnd: `${NOT_WITHIN_CRLF}(?=${TERMINATOR}|$)`,
  wordBoundary: String.raw`\b`,
  notWordBoundary: String.raw`\B`,
};

/** Matches on JavaScript's own engine, which backtracks: the caller answers for the time. */
export function nativeMatcher(tree: PatternNode): (text: string) => boolean {
  let groups = 0;
  const dialect: Dialect = {
    codePoint: (hex) => `\\u{${hex}}`,
    conditional(node) {
      if (node.type === 'anchor') return ANCHORS[node.anchor];
      const body = printPattern(node.body, dialect);
      if (node.type === 'lookaround') return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${body})`;
      // A lookahead is never gone back into, so taking what it captured makes an atomic group.
      const name = `atomic${groups++}`;
      return `(?=(?<${name}>${body}))\\k<${name}>`;
    },
  };
  const expression = new RegExp(`^${printPattern(tree, dialect)}$`, 'u');
  return (text) => expression.test(text);
}
