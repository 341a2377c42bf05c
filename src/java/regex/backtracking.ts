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

/**
 * Upper bounds for a backtracking engine that tries everything within a node, on a text of a given length. An attempt
 * that fails at its first character is not counted: it costs no more than the size of the pattern, provided that there
 * is only one way to match nothing.
 */
interface Cost {
  readonly steps: number;
  /** How many matches of the node leave a next character that what follows can take. */
  readonly ways: number;
}

const ONE_STEP: Cost = { steps: 1, ways: 1 };
const UNBOUNDED: Cost = { steps: Infinity, ways: Infinity };

function sequenceCost(items: readonly PatternNode[], following: CharSet, length: number): Cost {
  let steps = 0;
  let ways = 1;
  let next = following;
  for (const item of items.toReversed()) {
    const cost = costOf(item, next, length);
    if (cost.ways === Infinity) return UNBOUNDED;
    steps = cost.steps + cost.ways * steps;
    ways *= cost.ways;
    next = firstChars(item, next);
  }
  return { steps, ways };
}

function choiceCost(items: readonly PatternNode[], following: CharSet, length: number): Cost {
  if (items.filter(canBeEmpty).length > 1) return UNBOUNDED;
  let steps = 1;
  let ways = 1;
  let taken: CharSet = [];
  for (const item of items) {
    const cost = costOf(item, following, length);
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

function repeatCost(node: Repeat, following: CharSet, length: number): Cost {
  if (canBeEmpty(node.body)) return UNBOUNDED;
  const turn = costOf(node.body, charsAfterTurn(node, following), length);
  const turns = Math.max(1, Math.min(node.max, length));
  const stops = overlaps(firstChars(node.body), following) ? Math.min(node.max - node.min, length) + 1 : 1;
  const steps = turns * turn.ways ** (turns - 1) * turn.steps;
  const readsOnce = turn.ways === 1 && !someNode(node.body, readsTwice);
  return { steps: readsOnce ? Math.min(steps, length) : steps, ways: stops * turn.ways ** turns };
}

function mirrored(node: PatternNode): PatternNode {
  return mapChildren(node.type === 'sequence' ? { ...node, items: node.items.toReversed() } : node, mirrored);
}

function costOf(node: PatternNode, following: CharSet, length: number): Cost {
  switch (node.type) {
    case 'char':
    case 'anchor':
      return ONE_STEP;
    case 'sequence':
      return sequenceCost(node.items, following, length);
    case 'choice':
      return choiceCost(node.items, following, length);
    case 'repeat':
      return repeatCost(node, following, length);
    case 'atomic':
      return { steps: costOf(node.body, [], length).steps, ways: 1 };
    case 'lookaround':
      return { steps: 1 + costOf(node.behind ? mirrored(node.body) : node.body, [], length).steps, ways: 1 };
  }
}

/** Tomcat's limit on a request's head. */
const LONG_TEXT = 8192;
/** Less than `LONG_TEXT`, so that no pattern whose cost is quadratic passes at that length. */
const MOST_STEPS_PER_CHAR = 4096;
/** The last is longer than any IP address. */
const SHORT_TEXTS = [1024, 256, 48];

/** Whether the next character always settles how the node goes on, so that it matches in one way at most. */
export function isDeterministic(node: PatternNode, following: CharSet): boolean {
  return costOf(node, following, LONG_TEXT).ways === 1;
}

/** The length of text up to which backtracking is sure to be quick: `Infinity` if it is linear, -1 if there is none. */
export function longestSafeText(tree: PatternNode): number {
  const isSafe = (length: number): boolean => costOf(tree, [], length).steps <= length * MOST_STEPS_PER_CHAR;
  return isSafe(LONG_TEXT) ? Infinity : (SHORT_TEXTS.find(isSafe) ?? -1);
}
