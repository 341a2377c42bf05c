import { createRequire } from 'node:module';
import type * as Re2 from 're2js';
import { isDeterministic } from './backtracking.js';
import { ANY_CHAR, type CharSet } from './char-set.js';
import { unsupported } from './errors.js';
import { printPattern, type Dialect } from './print.js';
import {
  canBeEmpty,
  charsAfterTurn,
  childrenOf,
  EMPTY,
  firstChars,
  isConditional,
  mapChildren,
  someNode,
  type Anchor,
  type Lookaround,
  type PatternNode,
} from './tree.js';

type Matcher = (text: string) => boolean;

const MOST_COPIES = 1000;
const FINAL_TERMINATOR = /(?:\r\n|[\n\r\x85\u2028\u2029])$/;
const ANYTHING: PatternNode = {
  type: 'repeat',
  body: { type: 'char', set: ANY_CHAR },
  min: 0,
  max: Infinity,
  lazy: false,
};

const ANCHORS: Partial<Record<Anchor, string>> = {
  textStart: '\\A',
  textEnd: '\\z',
  wordBoundary: '\\b',
  notWordBoundary: '\\B',
};

function tooSlowWith(construct: string): Error {
  return unsupported(`${construct}, as well as repetitions that could make backtracking slow`);
}

const RE2: Dialect = {
  codePoint: (hex) => `\\x{${hex}}`,
  conditional(node) {
    if (node.type === 'atomic') throw tooSlowWith('a possessive quantifier or atomic group that changes what matches');
    if (node.type === 'lookaround') throw tooSlowWith('a lookbehind, or a lookahead that does not lead an alternative');
    const anchor = ANCHORS[node.anchor];
    if (anchor === undefined) throw tooSlowWith('a ^ or $ that looks for the end of a line');
    return anchor;
  },
};

/** Whether the node's first match may stop short of a longer one. */
function mayStopEarly(node: PatternNode): boolean {
  if (node.type === 'repeat') return node.lazy;
  return node.type === 'choice' ? node.items.some(canBeEmpty) : isConditional(node);
}

/** Drops atomicity wherever what follows could not use anything that was given back. */
function withoutAtomics(node: PatternNode, following: CharSet): PatternNode {
  if (node.type === 'sequence') {
    let next = following;
    const items = node.items.toReversed().map((item) => {
      const plain = withoutAtomics(item, next);
      next = firstChars(item, next);
      return plain;
    });
    return { ...node, items: items.reverse() };
  }
  if (node.type === 'repeat') return { ...node, body: withoutAtomics(node.body, charsAfterTurn(node, following)) };
  if (node.type !== 'atomic') return mapChildren(node, (child) => withoutAtomics(child, following));
  const body = withoutAtomics(node.body, following);
  return isDeterministic(body, following) && !someNode(body, mayStopEarly) ? body : node;
}

/** Turns the given anchors into `\z` where they are the last thing in the node. */
function endingAtTextEnd(node: PatternNode, anchors: readonly Anchor[]): PatternNode {
  if (node.type === 'anchor') return anchors.includes(node.anchor) ? { ...node, anchor: 'textEnd' } : node;
  if (node.type === 'sequence') {
    const last = node.items.at(-1);
    return last ? { ...node, items: node.items.with(-1, endingAtTextEnd(last, anchors)) } : node;
  }
  const passesOnce = node.type === 'choice' || (node.type === 'repeat' && node.max === 1);
  return passesOnce ? mapChildren(node, (child) => endingAtTextEnd(child, anchors)) : node;
}

/** The most copies of any one part that re2js would make in spelling out the counts. */
function copiesOf(node: PatternNode): number {
  const within = childrenOf(node).reduce((most, child) => Math.max(most, copiesOf(child)), 1);
  return node.type === 'repeat' ? within * Math.max(1, node.max === Infinity ? node.min : node.max) : within;
}

/** Refuses now whatever re2js would, but loads it only when a text needs it. */
function re2Matcher(tree: PatternNode): Matcher {
  if (copiesOf(tree) > MOST_COPIES) throw tooSlowWith(`counts that come to more than ${MOST_COPIES}`);
  const source = printPattern(withoutAtomics(tree, []), RE2);
  let expression: Re2.RE2JS | undefined;
  return (text) => {
    expression ??= (createRequire(import.meta.url)('re2js') as typeof Re2).RE2JS.compile(source);
    return expression.testExact(text);
  };
}

function hasAnchor(tree: PatternNode, anchor: Anchor): boolean {
  return someNode(tree, (node) => node.type === 'anchor' && node.anchor === anchor);
}

/** A lookahead at the start of the text is a match of its own. */
function lookaheadMatcher({ body, negated }: Lookaround): Matcher {
  const hasDollar = hasAnchor(body, 'lastLineEnd');
  if (hasDollar && hasAnchor(body, 'textEnd')) throw tooSlowWith('both $ and \\z in a lookahead');
  const matches = re2Matcher({ type: 'sequence', items: [endingAtTextEnd(body, ['lastLineEnd']), ANYTHING] });
  return (text) => (matches(text) || (hasDollar && matches(text.replace(FINAL_TERMINATOR, '')))) !== negated;
}

function isLookahead(node: PatternNode): node is Lookaround {
  return node.type === 'lookaround' && !node.behind;
}

/** Matches the items in turn against the whole text, splitting off each lookahead that leads them. */
function sequenceMatcher(items: readonly PatternNode[]): Matcher {
  const [head = EMPTY, ...rest] = items;
  if (items.some((item) => someNode(item, isLookahead))) {
    if (head.type === 'sequence') return sequenceMatcher([...head.items, ...rest]);
    if (head.type === 'anchor' && head.anchor === 'textStart') return sequenceMatcher(rest);
    if (isLookahead(head)) {
      const [holds, matchesRest] = [lookaheadMatcher(head), sequenceMatcher(rest)];
      return (text) => holds(text) && matchesRest(text);
    }
    if (head.type === 'choice' && someNode(head, isLookahead) && !rest.some((item) => someNode(item, isLookahead))) {
      const alternatives = head.items.map((item) => sequenceMatcher([item, ...rest]));
      return (text) => alternatives.some((matches) => matches(text));
    }
  }
  return re2Matcher(endingAtTextEnd({ type: 'sequence', items }, ['lastLineEnd', 'lineEnd']));
}

/** Matches on re2js, which never backtracks. It throws for what that engine cannot be made to express. */
export function linearMatcher(tree: PatternNode): Matcher {
  return sequenceMatcher([tree]);
}
