import { ANY_CHAR, type CharSet } from './char-set.js';
import type { PatternNode } from './tree.js';

/** What sets one engine's syntax apart. */
export interface Dialect {
  codePoint(hex: string): string;
  conditional(node: Extract<PatternNode, { type: 'anchor' | 'atomic' | 'lookaround' }>): string;
}

function printRanges(set: CharSet, dialect: Dialect): string {
  const print = (code: number): string => dialect.codePoint(code.toString(16));
  return set.map(([first, last]) => (first === last ? print(first) : `${print(first)}-${print(last)}`)).join('');
}

export function printPattern(node: PatternNode, dialect: Dialect): string {
  const print = (child: PatternNode): string => printPattern(child, dialect);
  switch (node.type) {
    case 'char':
      return node.set.length > 0 ? `[${printRanges(node.set, dialect)}]` : `[^${printRanges(ANY_CHAR, dialect)}]`;
    case 'sequence':
      return node.items.map(print).join('');
    case 'choice':
      return `(?:${node.items.map(print).join('|')})`;
    case 'repeat':
      return `(?:${print(node.body)}){${node.min},${node.max === Infinity ? '' : node.max}}${node.lazy ? '?' : ''}`;
    default:
      return dialect.conditional(node);
  }
}
