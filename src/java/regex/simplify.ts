import { overlaps, SUPPLEMENTARY } from './char-set.js';
import { unsupported } from './errors.js';
import type { SyntaxNode } from './syntax.js';
import { canBeEmpty, isConditional, someNode, type PatternNode, type Repeat } from './tree.js';

/** Java leaves a loop after a turn that took nothing, even short of its minimum, which other engines do not. */
function repeat(node: Repeat): Repeat {
  if (node.min > 1 && canBeEmpty(node.body) && someNode(node.body, isConditional)) {
    throw unsupported('a counted repetition of something that matches nothing only in some places');
  }
  return node;
}

/** Only the first match of the body counts, and engines differ in which that is when a turn can be empty. */
function atomic(body: PatternNode): PatternNode {
  if (body.type === 'char') return body;
  if (someNode(body, (node) => node.type === 'repeat' && canBeEmpty(node.body))) {
    throw unsupported('a possessive or atomic repetition of something that can be empty');
  }
  return { type: 'atomic', body };
}

/** Java steps back by UTF-16 units, and only where it can tell how far. */
function isSimpleBehind(node: PatternNode): boolean {
  if (node.type === 'char') return !overlaps(node.set, SUPPLEMENTARY);
  if (node.type === 'repeat') return node.body.type === 'char' ? node.max < 1000 : node.min === 0 && node.max === 1;
  return node.type !== 'atomic' && node.type !== 'lookaround';
}

/** Drops the groups, and refuses whatever JavaScript's engine or re2js could match differently from Java's. */
export function simplify(node: SyntaxNode): PatternNode {
  switch (node.type) {
    case 'char':
    case 'anchor':
      return node;
    case 'sequence':
    case 'choice':
      return { type: node.type, items: node.items.map(simplify) };
    case 'previousMatchEnd':
      return { type: 'anchor', anchor: 'textStart' };
    case 'lineBreak':
      throw unsupported('\\R');
    case 'backReference':
      throw unsupported('a back reference');
    case 'group':
      return simplify(node.body);
    case 'atomic':
      return atomic(simplify(node.body));
    case 'lookaround': {
      const body = simplify(node.body);
      if (node.behind && someNode(body, (part) => !isSimpleBehind(part))) {
        throw unsupported('a lookbehind of no plain length; keep to literals, classes that list characters, and |');
      }
      return { ...node, body };
    }
    case 'repeat': {
      const { min, max, mode } = node;
      const body = simplify(node.body);
      if (mode !== 'possessive') return repeat({ type: 'repeat', body, min, max, lazy: mode === 'lazy' });
      // Java does not go back into any turn of a possessive repetition either.
      const turns = repeat({ type: 'repeat', body: atomic(body), min, max, lazy: false });
      return min < max ? atomic(turns) : turns;
    }
  }
}
