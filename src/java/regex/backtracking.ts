import { overlaps, union, type CharSet } from './char-set.js';
import {
  canBeEmpty,
  charsAfterTurn,
  firstChars,
  mapChildren,
  someNode,
  type PatternNode,
  type Repeat,
} from './tree.js';

/** Tomcat's limit on a request's head. It stands in for "as long as the text" below. */
const TEXT_LENGTH = 8192;

/**
 * Upper bounds for a backtracking engine that tries everything within a node. An attempt that fails at its first
 * character is not counted: it costs no more than the size of the pattern, provided that there is only one way to
 * match nothing.
 */
interface Cost {
  readonly steps: number;
  /** How many matches of the node leave a next character that what follows can take. */
  readonly ways: number;
}

const UNBOUNDED: Cost = { steps: Infinity, ways: Infinity };

function sequenceCost(items: readonly PatternNode[], following: CharSet): Cost {
  let steps = 0;
  let ways = 1;
  let next = following;
  for (const item of items.toReversed()) {
    const cost = costOf(item, next);
    if (cost.ways === Infinity) return UNBOUNDED;
    steps = cost.steps + cost.ways * steps;
    ways *= cost.ways;
    next = firstChars(item, next);
  }
  return { steps, ways };
}

function choiceCost(items: readonly PatternNode[], following: CharSet): Cost {
  if (items.filter(canBeEmpty).length > 1) return UNBOUNDED;
  let steps = 1;
  let ways = 0;
  let taken: CharSet = [];
  for (const item of items) {
    const cost = costOf(item, following);
    const first = firstChars(item, following);
    steps += cost.steps;
    ways = overlaps(taken, first) ? ways + cost.ways : Math.max(ways, cost.ways);
    taken = union(taken, first);
  }
  return { steps, ways };
}

function readsTwice({ type }: PatternNode): boolean {
  return type === 'lookaround' || type === 'atomic';
}

function repeatCost(node: Repeat, following: CharSet): Cost {
  if (canBeEmpty(node.body)) return UNBOUNDED;
  const turn = costOf(node.body, charsAfterTurn(node, following));
  const turns = Math.max(1, Math.min(node.max, TEXT_LENGTH));
  const stops = overlaps(firstChars(node.body), following) ? Math.min(node.max - node.min, TEXT_LENGTH) + 1 : 1;
  const steps = turns * turn.ways ** (turns - 1) * turn.steps;
  const readsOnce = turn.ways === 1 && !someNode(node.body, readsTwice);
  return { steps: readsOnce ? Math.min(steps, TEXT_LENGTH) : steps, ways: stops * turn.ways ** turns };
}

function mirrored(node: PatternNode): PatternNode {
  return mapChildren(node.type === 'sequence' ? { ...node, items: node.items.toReversed() } : node, mirrored);
}

function costOf(node: PatternNode, following: CharSet): Cost {
  switch (node.type) {
    case 'char':
    case 'anchor':
      return { steps: 1, ways: 1 };
    case 'sequence':
      return sequenceCost(node.items, following);
    case 'choice':
      return choiceCost(node.items, following);
    case 'repeat':
      return repeatCost(node, following);
    case 'atomic':
      return { steps: costOf(node.body, []).steps, ways: 1 };
    case 'lookaround':
      return { steps: 1 + costOf(node.behind ? mirrored(node.body) : node.body, []).steps, ways: 1 };
  }
}

/** Whether the next character always settles how the node goes on, so that it matches in one way at most. */
export function isDeterministic(node: PatternNode, following: CharSet): boolean {
  return costOf(node, following).ways === 1;
}

/** Whether backtracking is sure to take no more than about `stepsPerChar` for each character of any text. */
export function backtracksLinearly(tree: PatternNode, stepsPerChar: number): boolean {
  return costOf(tree, []).steps <= TEXT_LENGTH * Math.min(stepsPerChar, TEXT_LENGTH / 2);
}
