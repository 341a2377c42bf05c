import { anchorHolds } from './anchors.js';
import { contains } from './char-set.js';
import { UnsupportedPattern } from './errors.js';
import type { Fork, Nested, Program, Step } from './program.js';

const NO_MATCH = -1;
/** Most searches end before remembering their visits would pay. */
const FORKS_BEFORE_REMEMBERING = 2000;
/** Only back references, lookarounds that read far, and very large counts can take this many. */
const MOST_FORKS = 20_000_000;
const MOST_FORKS_PER_CHAR = 50;

function foldAscii(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/**
 * One search in one text. It tries the same things in the same order as Java, but never tries a fork twice at the same
 * place, which makes it linear where Java's can be exponential.
 */
export class Machine {
  readonly registers: number[];
  readonly #program: Program;
  readonly #text: string;
  readonly #previousEnd: number;
  /** What to do on failure: go on at a fork's second step, or give a register (a number) its old value. */
  readonly #undo: (Step | number)[] = [];
  readonly #undoValues: number[] = [];
  readonly #visits: (Uint8Array | undefined)[] = [];
  /** The rows and places that were visited within nested matches. */
  readonly #nestedVisits: number[] = [];
  #depth = 0;
  #forks = 0;

  constructor(program: Program, text: string, previousEnd: number) {
    this.#program = program;
    this.#text = text;
    this.#previousEnd = previousEnd;
    this.registers = [];
    for (let count = 0; count < program.registerCount; count++) this.registers.push(-1);
  }

  /** Gives the end of the first match from `start`, or -1. If `end` is not -1, the match must end there. */
  run(first: Step, start: number, end: number): number {
    const text = this.#text;
    const undo = this.#undo;
    const base = undo.length;
    let step = first;
    let index = start;
    for (;;) {
      switch (step.op) {
        case 'char': {
          const code = text.codePointAt(index);
          if (code === undefined || !(code < 0x80 ? step.ascii[code] : contains(step.set, code))) break;
          index += code > 0xffff ? 2 : 1;
          step = step.next;
          continue;
        }
        case 'fork':
          if (++this.#forks > FORKS_BEFORE_REMEMBERING && this.#wasVisited(step, index)) break;
          this.#onFailure(step.second, index);
          step = step.first;
          continue;
        case 'mark':
          this.#set(step.register, index);
          step = step.next;
          continue;
        case 'capture':
          this.#set(2 * step.group, this.#get(step.register));
          this.#set(2 * step.group + 1, index);
          step = step.next;
          continue;
        case 'pin':
          for (const register of [2 * step.group, 2 * step.group + 1]) this.#onFailure(~register, this.#get(register));
          step = step.next;
          continue;
        case 'endTurn':
          step = this.#get(step.register) === index ? step.ifEmpty : step.next;
          continue;
        case 'anchor':
          if (step.anchor === 'previousMatchEnd' ? index !== this.#previousEnd : !anchorHolds(step.anchor, text, index))
            break;
          step = step.next;
          continue;
        case 'backReference':
          index = this.#afterRepetitionOf(step.group, step.ignoresCase, index);
          if (index === NO_MATCH) break;
          step = step.next;
          continue;
        case 'atomic':
        case 'lookahead':
        case 'lookbehind':
          index = this.#afterNested(step, index);
          if (index === NO_MATCH) break;
          step = step.next;
          continue;
        case 'accept':
          if (end !== NO_MATCH && index !== end) break;
          this.#commit(base);
          return index;
        case 'fail':
          break;
      }
      for (;;) {
        if (undo.length === base) return NO_MATCH;
        const action = undo.pop() ?? -1;
        index = this.#undoValues.pop() ?? 0;
        if (typeof action !== 'number') {
          step = action;
          break;
        }
        if (action >= 0) this.registers[action] = index;
      }
    }
  }

  #get(register: number): number {
    return this.registers[register] ?? -1;
  }

  #set(register: number, value: number): void {
    this.#onFailure(register, this.#get(register));
    this.registers[register] = value;
  }

  #onFailure(action: Step | number, value: number): void {
    this.#undo.push(action);
    this.#undoValues.push(value);
  }

  /** As in Java, what a nested match captured stays even if the rest fails. A negative number is a pinned register. */
  #commit(base: number): void {
    while (this.#undo.length > base) {
      const action = this.#undo.pop();
      const value = this.#undoValues.pop() ?? 0;
      if (typeof action === 'number' && action < 0) this.registers[~action] = value;
    }
  }

  #wasVisited(fork: Fork, index: number): boolean {
    const { length } = this.#text;
    if (this.#forks > MOST_FORKS + MOST_FORKS_PER_CHAR * length) {
      throw new UnsupportedPattern(`a regular expression takes too long on a text of ${length} characters`);
    }
    if (!this.#program.remembersVisits) return false;
    let row = fork.row;
    for (const register of fork.turnStarts) if (this.registers[register] === index) row++;
    const visits = (this.#visits[row] ??= new Uint8Array((length >> 3) + 1));
    const byte = visits[index >> 3] ?? 0;
    const bit = 1 << (index & 7);
    if (byte & bit) return true;
    visits[index >> 3] = byte | bit;
    if (this.#depth > 0) this.#nestedVisits.push(row, index);
    return false;
  }

  #afterRepetitionOf(group: number, ignoresCase: boolean, index: number): number {
    if (group > this.#program.groupCount || this.#get(2 * group) < 0) return NO_MATCH;
    const captured = this.#text.slice(this.#get(2 * group), this.#get(2 * group + 1));
    const found = this.#text.slice(index, index + captured.length);
    this.#forks += captured.length >> 4;
    return (ignoresCase ? foldAscii(found) === foldAscii(captured) : found === captured)
      ? index + found.length
      : NO_MATCH;
  }

  #afterNested({ op, body, negated, lengths }: Nested, index: number): number {
    const visited = this.#nestedVisits;
    const earlier = visited.length;
    let end = NO_MATCH;
    this.#depth++;
    if (op === 'lookbehind') {
      const earliest = Math.max(0, index - lengths[1]);
      for (let start = index - lengths[0]; start >= earliest && end === NO_MATCH; start--)
        end = this.run(body, start, index);
    } else end = this.run(body, index, NO_MATCH);
    this.#depth--;
    // A visit says that all failed from there, which is not so after a success, nor for another end.
    if (end !== NO_MATCH || op === 'lookbehind') this.#forgetVisitsAfter(earlier);
    visited.length = earlier;
    if (op === 'atomic') return end;
    return (end === NO_MATCH) === negated ? index : NO_MATCH;
  }

  #forgetVisitsAfter(count: number): void {
    const visited = this.#nestedVisits;
    while (visited.length > count) {
      const index = visited.pop() ?? 0;
      const visits = this.#visits[visited.pop() ?? 0];
      if (visits) visits[index >> 3] = (visits[index >> 3] ?? 0) & ~(1 << (index & 7));
    }
  }
}
