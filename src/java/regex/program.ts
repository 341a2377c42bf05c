import { contains, overlaps, SUPPLEMENTARY, type CharSet } from './char-set.js';
import { unsupported } from './errors.js';
import { someSyntax, type Quantified, type Syntax, type SyntaxNode } from './syntax.js';
import type { Anchor } from './tree.js';

export interface Fork {
  readonly op: 'fork';
  first: Step;
  second: Step;
  /** The first of its rows in the table of visits. It has one more for each of `turnStarts`. */
  readonly row: number;
  /** The registers in which the enclosing loops, if a turn of theirs can be empty, keep where the turn began. */
  readonly turnStarts: readonly number[];
}

/** Matches `body` once and never goes back into it. */
export interface Nested {
  readonly op: 'atomic' | 'lookahead' | 'lookbehind';
  readonly body: Step;
  readonly negated: boolean;
  readonly lengths: Lengths;
  readonly next: Step;
}

/** One instruction of the backtracking machine. Group N is kept in the registers 2N and 2N + 1. */
export type Step =
  | { readonly op: 'char'; readonly ascii: Uint8Array; readonly set: CharSet; readonly next: Step }
  | { readonly op: 'anchor'; readonly anchor: Anchor | 'previousMatchEnd'; readonly next: Step }
  | { readonly op: 'backReference'; readonly group: number; readonly ignoresCase: boolean; readonly next: Step }
  | { readonly op: 'mark'; readonly register: number; readonly next: Step }
  | { readonly op: 'capture'; readonly group: number; readonly register: number; readonly next: Step }
  /** Has a group that is captured again later keep its present value, if the match succeeds from here. */
  | { readonly op: 'pin'; readonly group: number; readonly next: Step }
  | { readonly op: 'endTurn'; readonly register: number; readonly next: Step; readonly ifEmpty: Step }
  | { readonly op: 'accept' | 'fail' }
  | Fork
  | Nested;

export interface Program {
  readonly start: Step;
  readonly groupCount: number;
  readonly registerCount: number;
  /** With a back reference, what was captured decides the rest, so that a second visit may fare better. */
  readonly remembersVisits: boolean;
  /** Whether a search passes over the middle of a surrogate pair. */
  readonly stepsByCodePoint: boolean;
}

type Lengths = readonly [least: number, most: number];

const MOST_STEPS = 100_000;
const ACCEPT: Step = { op: 'accept' };
const FAIL: Step = { op: 'fail' };
const SURROGATE = /[\ud800-\udfff]/;

/** In characters. */
function lengthsOf(node: SyntaxNode): Lengths {
  switch (node.type) {
    case 'char':
      return [1, 1];
    case 'lineBreak':
      return [1, 2];
    case 'backReference':
      return [0, Infinity];
    case 'sequence':
      return node.items.map(lengthsOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case 'choice':
      return node.items.map(lengthsOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case 'group':
    case 'atomic':
      return lengthsOf(node.body);
    case 'repeat': {
      const [least, most] = lengthsOf(node.body);
      return [least * node.min, most * node.max || 0];
    }
    default:
      return [0, 0];
  }
}

/** Java repeats a node that offers no choice in another way, which shows in what groups capture. */
function offersNoChoice(node: SyntaxNode): boolean {
  if (node.type === 'choice') return false;
  if (node.type === 'sequence') return node.items.every(offersNoChoice);
  if (node.type === 'repeat' && node.min < node.max) return false;
  return node.type === 'lookaround' || !('body' in node) || offersNoChoice(node.body);
}

function isOptional({ min, max }: Quantified): boolean {
  return min === 0 && max === 1;
}

function hasWideChars(node: SyntaxNode): boolean {
  return node.type === 'char' && overlaps(node.set, SUPPLEMENTARY);
}

/** Builds from the end of the pattern backwards, so that each step is made after the one that it leads to. */
class Builder {
  registerCount: number;
  readonly #source: string;
  readonly #asciiTables = new Map<CharSet, Uint8Array>();
  #turnStarts: readonly number[] = [];
  #rows = 0;
  #size = 0;

  constructor({ source, groupCount }: Syntax) {
    this.#source = source;
    this.registerCount = 2 * (groupCount + 1);
  }

  build(node: SyntaxNode, next: Step): Step {
    if (++this.#size > MOST_STEPS) throw unsupported(`counts that come to more than ${MOST_STEPS}`);
    switch (node.type) {
      case 'char':
        return this.#char(node.set, next);
      case 'sequence':
        return node.items.reduceRight((rest, item) => this.build(item, rest), next);
      case 'choice':
        return node.items.map((item) => this.build(item, next)).reduceRight((rest, item) => this.#fork(item, rest));
      case 'anchor':
        return { op: 'anchor', anchor: node.anchor, next };
      case 'previousMatchEnd':
        return { op: 'anchor', anchor: node.type, next };
      case 'lineBreak': {
        const single = this.#char(
          [
            [0x0a, 0x0d],
            [0x85, 0x85],
            [0x2028, 0x2029],
          ],
          next,
        );
        return this.#fork(this.#char([[0x0d, 0x0d]], this.#char([[0x0a, 0x0a]], next)), single);
      }
      case 'backReference':
        return { op: 'backReference', group: node.group, ignoresCase: node.ignoresCase, next };
      case 'group': {
        const register = this.registerCount++;
        return {
          op: 'mark',
          register,
          next: this.build(node.body, { op: 'capture', group: node.group, register, next }),
        };
      }
      case 'atomic':
        return this.#nested('atomic', (accept) => this.build(node.body, accept), next);
      case 'lookaround': {
        const op = node.behind ? 'lookbehind' : 'lookahead';
        const step = { ...this.#nested(op, (accept) => this.build(node.body, accept), next), negated: node.negated };
        return node.behind ? { ...step, lengths: this.#lengthsBehind(node.body) } : step;
      }
      case 'repeat':
        return node.mode === 'possessive'
          ? this.#nested('atomic', (accept) => this.#repeat(node, accept), next)
          : this.#repeat(node, next);
    }
  }

  #char(set: CharSet, next: Step): Step {
    const ascii = this.#asciiTables.get(set) ?? new Uint8Array(0x80).map((_, code) => Number(contains(set, code)));
    this.#asciiTables.set(set, ascii);
    return { op: 'char', ascii, set, next };
  }

  #fork(first: Step, second: Step): Fork {
    const row = this.#rows;
    this.#rows += this.#turnStarts.length + 1;
    return { op: 'fork', first, second, row, turnStarts: this.#turnStarts };
  }

  #within(turnStarts: readonly number[], build: () => Step): Step {
    const outer = this.#turnStarts;
    this.#turnStarts = turnStarts;
    const step = build();
    this.#turnStarts = outer;
    return step;
  }

  #nested(op: Nested['op'], build: (accept: Step) => Step, next: Step): Nested {
    return { op, body: this.#within([], () => build(ACCEPT)), negated: false, lengths: [0, 0], next };
  }

  #lengthsBehind(body: SyntaxNode): Lengths {
    const lengths = lengthsOf(body);
    const loops = someSyntax(body, (node) => node.type === 'repeat' && !isOptional(node) && node.body.type !== 'char');
    if (lengths[1] > MOST_STEPS || loops || (SURROGATE.test(this.#source) && someSyntax(body, hasWideChars))) {
      throw unsupported('a lookbehind of no plain length; keep to literals, classes, counts of them, and |');
    }
    return lengths;
  }

  #repeat(node: Quantified, exit: Step): Step {
    const { body, min, max, mode } = node;
    const isPlain = mode !== 'possessive' && offersNoChoice(body) && !isOptional(node);
    const keepsTraces = (part: SyntaxNode): boolean => part.type === 'group' || part.type === 'lineBreak';
    const group = isPlain && body.type === 'group' ? body : undefined;
    const inner = group?.body ?? body;
    const isAtomic = isPlain || mode === 'possessive' || body.type === 'lineBreak';
    const once: SyntaxNode =
      isAtomic && (!isPlain || someSyntax(inner, keepsTraces)) && inner.type !== 'char'
        ? { type: 'atomic', body: inner }
        : inner;
    const turnNode = group ? { ...group, body: once } : once;
    const canBeEmpty = lengthsOf(body)[0] === 0;

    const turn = (next: Step, ifEmpty: Step): Step => {
      if (!canBeEmpty || next === ifEmpty) return this.build(turnNode, next);
      const register = this.registerCount++;
      const end: Step = { op: 'endTurn', register, next, ifEmpty };
      return {
        op: 'mark',
        register,
        next: this.#within([...this.#turnStarts, register], () => this.build(turnNode, end)),
      };
    };
    const choose = (more: Step, done: Step): Fork =>
      mode === 'lazy' ? this.#fork(done, more) : this.#fork(more, done);
    const afterEmptyTurn = isPlain ? FAIL : exit;
    const afterMoreTurns: Step = group && mode === 'greedy' ? { op: 'pin', group: group.group, next: exit } : exit;

    let rest = afterMoreTurns;
    if (max === Infinity) {
      const loop = choose(FAIL, afterMoreTurns);
      const more = turn(loop, afterEmptyTurn);
      loop[mode === 'lazy' ? 'second' : 'first'] = more;
      rest = afterMoreTurns === exit ? loop : choose(more, exit);
    } else if (max === min) rest = exit;
    else {
      for (let count = max - 1; count >= min; count--) {
        rest = choose(turn(rest, afterEmptyTurn), count === min ? exit : afterMoreTurns);
      }
    }
    for (let count = 0; count < min; count++) rest = turn(rest, isAtomic ? rest : exit);
    return rest;
  }
}

export function compileProgram(syntax: Syntax): Program {
  const { source, root, groupCount } = syntax;
  const builder = new Builder(syntax);
  return {
    start: builder.build(root, ACCEPT),
    groupCount,
    registerCount: builder.registerCount,
    remembersVisits: !someSyntax(root, ({ type }) => type === 'backReference'),
    stepsByCodePoint: SURROGATE.test(source) || someSyntax(root, (node) => hasWideChars(node) && !('isDot' in node)),
  };
}
