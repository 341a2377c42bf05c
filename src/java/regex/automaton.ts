import { codeOf, contains, type CharSet } from './char-set.js';
import type { PatternNode } from './tree.js';

interface State {
  readonly id: number;
  /** What the state reads; one without passes on at once. */
  readonly set?: CharSet;
  readonly next: () => readonly State[];
}

/** Where a pattern stands after some text. */
export interface Progress {
  /** Equal for two texts that the pattern can no longer tell apart. */
  readonly key: string;
  readonly accepts: boolean;
  /** No further text can make it accept. */
  readonly isDead: boolean;
  after(character: string): Progress;
}

/** A larger count is taken to be this, or more. */
const LARGEST_COUNT = 64;

let statesMade = 0;

/** Successors are made on first need, since nested counts could make far more states than a walk visits. */
function state(makeNext: () => readonly State[], set?: CharSet): State {
  let next: readonly State[] | undefined;
  return { id: statesMade++, set, next: () => (next ??= makeNext()) };
}

const ACCEPT = state(() => []);

function repeatState(body: PatternNode, min: number, max: number, exit: State): State {
  if (max === 0) return exit;
  const turn: State = state(() => {
    const rest = min === 0 && max === Infinity ? turn : repeatState(body, Math.max(0, min - 1), max - 1, exit);
    return min === 0 ? [stateOf(body, rest), exit] : [stateOf(body, rest)];
  });
  return turn;
}

function stateOf(node: PatternNode, exit: State): State {
  switch (node.type) {
    case 'char':
      return state(() => [exit], node.set);
    case 'sequence':
      return node.items.reduceRight((next, item) => stateOf(item, next), exit);
    case 'choice':
      return state(() => node.items.map((item) => stateOf(item, exit)));
    case 'repeat':
      return repeatState(
        node.body,
        Math.min(node.min, LARGEST_COUNT),
        node.max > LARGEST_COUNT ? Infinity : node.max,
        exit,
      );
    case 'atomic':
      return stateOf(node.body, exit);
    default:
      return exit;
  }
}

function statesAfter(waiting: readonly State[], code: number): State[] {
  const states: State[] = [];
  for (const { set, next } of waiting) if (set && contains(set, code)) states.push(...next());
  return states;
}

/** `known` holds each progress of one automaton, so that no step of it is worked out twice. */
function progressAt(states: readonly State[], known: Map<string, Progress>): Progress {
  const reached = new Set(states);
  for (const { set, next } of reached) {
    if (!set) for (const successor of next()) reached.add(successor);
  }
  const waiting = [...reached].filter((found) => found.set ?? found === ACCEPT).sort((a, b) => a.id - b.id);
  const key = waiting.map(({ id }) => id).join();
  const steps = new Map<string, Progress>();
  const progress: Progress = known.get(key) ?? {
    key,
    accepts: reached.has(ACCEPT),
    isDead: waiting.length === 0,
    after(character) {
      const following = steps.get(character) ?? progressAt(statesAfter(waiting, codeOf(character)), known);
      steps.set(character, following);
      return following;
    },
  };
  known.set(key, progress);
  return progress;
}

/** Anchors, lookarounds and atomicity are left out, so the automaton accepts all that the pattern does and maybe more. */
export function startAutomaton(tree: PatternNode): Progress {
  return progressAt([stateOf(tree, ACCEPT)], new Map());
}
