import { ANY_CHAR, union, type CharSet } from './char-set.js';

/** `$` is `lastLineEnd`: the end of the text, or the place before a line terminator that ends it. */
export type Anchor =
  'textStart' | 'textEnd' | 'lastLineEnd' | 'lineStart' | 'lineEnd' | 'wordBoundary' | 'notWordBoundary';

export interface Repeat {
  readonly type: 'repeat';
  readonly body: PatternNode;
  readonly min: number;
  /** May be `Infinity`. */
  readonly max: number;
  readonly lazy: boolean;
}

export interface Lookaround {
  readonly type: 'lookaround';
  readonly body: PatternNode;
  readonly behind: boolean;
  readonly negated: boolean;
}

/** What a pattern means. Flags, quoting and groups are already applied; a possessive quantifier is `atomic`. */
export type PatternNode =
  | { readonly type: 'char'; readonly set: CharSet; readonly isDot?: true }
  | { readonly type: 'sequence'; readonly items: readonly PatternNode[] }
  | { readonly type: 'choice'; readonly items: readonly PatternNode[] }
  | { readonly type: 'anchor'; readonly anchor: Anchor }
  | { readonly type: 'atomic'; readonly body: PatternNode }
  | Repeat
  | Lookaround;

export const EMPTY: PatternNode = { type: 'sequence', items: [] };

export function childrenOf(node: PatternNode): readonly PatternNode[] {
  if ('items' in node) return node.items;
  return 'body' in node ? [node.body] : [];
}

export function mapChildren(node: PatternNode, map: (child: PatternNode) => PatternNode): PatternNode {
  if ('items' in node) return { ...node, items: node.items.map(map) };
  return 'body' in node ? { ...node, body: map(node.body) } : node;
}

/** Whether the node, or any within it, passes the test. */
export function someNode(node: PatternNode, test: (node: PatternNode) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someNode(child, test));
}

/** Whether the node itself can fail for another reason than the characters that it takes. */
export function isConditional({ type }: PatternNode): boolean {
  return type === 'anchor' || type === 'lookaround' || type === 'atomic';
}

export function canBeEmpty(node: PatternNode): boolean {
  switch (node.type) {
    case 'char':
      return false;
    case 'sequence':
      return node.items.every(canBeEmpty);
    case 'choice':
      return node.items.some(canBeEmpty);
    case 'repeat':
      return node.min === 0 || canBeEmpty(node.body);
    case 'atomic':
      return canBeEmpty(node.body);
    default:
      return true;
  }
}

/** The characters at which matching the node, and then one of `following`, does not fail at once. */
export function firstChars(node: PatternNode, following: CharSet = []): CharSet {
  switch (node.type) {
    case 'char':
      return node.set;
    case 'sequence': {
      const solid = node.items.findIndex((item) => !canBeEmpty(item));
      const leading = solid < 0 ? node.items : node.items.slice(0, solid + 1);
      return leading.reduceRight((next, item) => firstChars(item, next), following);
    }
    case 'choice':
      return union(...node.items.map((item) => firstChars(item, following)));
    case 'repeat':
      return node.min === 0 ? union(firstChars(node.body), following) : firstChars(node.body, following);
    case 'atomic':
      return firstChars(node.body, following);
    case 'anchor':
      return following;
    case 'lookaround':
      return ANY_CHAR;
  }
}

/** The characters that may come after one turn of a repetition. */
export function charsAfterTurn({ body, max }: Repeat, following: CharSet): CharSet {
  return max > 1 ? union(firstChars(body), following) : following;
}
