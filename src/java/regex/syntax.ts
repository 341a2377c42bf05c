import type { CharSet } from './char-set.js';
import type { Anchor } from './tree.js';

export interface Quantified {
  readonly type: 'repeat';
  readonly body: SyntaxNode;
  readonly min: number;
  /** May be `Infinity`. */
  readonly max: number;
  readonly mode: 'greedy' | 'lazy' | 'possessive';
}

/** A pattern as it was written, with its groups. Flags and quoting are already applied. */
export type SyntaxNode =
  | { readonly type: 'char'; readonly set: CharSet; readonly isDot?: true }
  | { readonly type: 'sequence' | 'choice'; readonly items: readonly SyntaxNode[] }
  | { readonly type: 'anchor'; readonly anchor: Anchor }
  | { readonly type: 'previousMatchEnd' }
  | { readonly type: 'lineBreak' }
  | { readonly type: 'backReference'; readonly group: number; readonly ignoresCase: boolean }
  | { readonly type: 'group'; readonly body: SyntaxNode; readonly group: number }
  | { readonly type: 'atomic'; readonly body: SyntaxNode }
  | { readonly type: 'lookaround'; readonly body: SyntaxNode; readonly behind: boolean; readonly negated: boolean }
  | Quantified;

export interface Syntax {
  readonly source: string;
  readonly root: SyntaxNode;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
}

/** Whether the node, or any within it, passes the test. */
export function someSyntax(node: SyntaxNode, test: (node: SyntaxNode) => boolean): boolean {
  if (test(node)) return true;
  if ('items' in node) return node.items.some((item) => someSyntax(item, test));
  return 'body' in node && someSyntax(node.body, test);
}
