import { Machine } from './machine.js';
import { parseSyntax } from './parse.js';
import { compileProgram, type Program } from './program.js';
import type { Flags } from './scanner.js';
import type { Syntax } from './syntax.js';

/** Where a pattern and its groups matched. Group 0 is the whole match; one that took no part starts at -1. */
export class Match {
  readonly text: string;
  readonly #bounds: readonly number[];

  constructor(text: string, bounds: readonly number[]) {
    this.text = text;
    this.#bounds = bounds;
  }

  start(group = 0): number {
    return this.#bounds[2 * group] ?? -1;
  }

  end(group = 0): number {
    return this.#bounds[2 * group + 1] ?? -1;
  }

  group(group = 0): string | null {
    return this.start(group) < 0 ? null : this.text.slice(this.start(group), this.end(group));
  }
}

/** Java throws `IndexOutOfBoundsException` for a group that does not exist, and else `IllegalArgumentException`. */
export class BadReplacement extends Error {
  readonly isMissingGroup: boolean;

  constructor(message: string, isMissingGroup = false) {
    super(message);
    this.isMissingGroup = isMissingGroup;
  }
}

/** A `java.util.regex.Pattern` with its groups. A search that would take too long throws `UnsupportedPattern`. */
export class SearchPattern {
  readonly source: string;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  readonly #program: Program;

  constructor(syntax: Syntax) {
    this.source = syntax.source;
    this.groupCount = syntax.groupCount;
    this.groupNames = syntax.groupNames;
    this.#program = compileProgram(syntax);
  }

  /** As `Matcher.matches`. */
  matchWhole(text: string): Match | undefined {
    return this.#matchAt(new Machine(this.#program, text, 0), text, 0, text.length);
  }

  /** As `Matcher.lookingAt`. */
  matchStart(text: string): Match | undefined {
    return this.#matchAt(new Machine(this.#program, text, 0), text, 0, -1);
  }

  /** As `Matcher.find(from)`. `previousEnd` is where `\G` holds. */
  find(text: string, from = 0, previousEnd = from): Match | undefined {
    const { start, stepsByCodePoint } = this.#program;
    const machine = new Machine(this.#program, text, previousEnd);
    const last = start.op === 'anchor' && start.anchor === 'textStart' ? 0 : text.length;
    for (let index = from; index <= last; index++) {
      const code = text.codePointAt(index) ?? 0;
      if (start.op === 'char' && code < 0x80 && !start.ascii[code]) continue;
      const match = this.#matchAt(machine, text, index, -1);
      if (match) return match;
      if (stepsByCodePoint && code > 0xffff) index++;
    }
    return undefined;
  }

  /** As `Matcher.find()` after a match. */
  findAfter(match: Match): Match | undefined {
    const end = match.end();
    return this.find(match.text, end === match.start() ? end + 1 : end, end);
  }

  /** As `Matcher.replaceAll`, or `replaceFirst` if `most` is 1. A function's result is taken as it is. */
  replace(text: string, replacement: string | ((match: Match) => string), most = Infinity): string {
    let result = '';
    let copied = 0;
    let left = most;
    for (let match = this.find(text); match; match = --left > 0 ? this.findAfter(match) : undefined) {
      result += text.slice(copied, match.start());
      result += typeof replacement === 'string' ? this.expand(replacement, match) : replacement(match);
      copied = match.end();
    }
    return result + text.slice(copied);
  }

  /** Fills in the `$1`, `${name}` and backslashes of a replacement. */
  expand(replacement: string, match: Match): string {
    return replacement.replace(/\\(.?)|\$(\d+|\{[\da-zA-Z]*\}?|.?)/gs, (_, escaped?: string, reference = '') => {
      if (escaped === '') throw new BadReplacement('character to be escaped is missing');
      return escaped ?? this.#referredText(reference as string, match);
    });
  }

  /** As `Pattern.split`. */
  split(text: string, limit = 0): string[] {
    const items: string[] = [];
    let copied = 0;
    for (let match = this.find(text); match && items.length !== limit - 1; match = this.findAfter(match)) {
      if (match.end() === 0) continue;
      items.push(text.slice(copied, match.start()));
      copied = match.end();
    }
    if (copied === 0) return [text];
    items.push(text.slice(copied));
    while (limit === 0 && items.at(-1) === '') items.pop();
    return items;
  }

  #matchAt(machine: Machine, text: string, start: number, end: number): Match | undefined {
    const found = machine.run(this.#program.start, start, end);
    if (found < 0) return undefined;
    const bounds = machine.registers;
    bounds[0] = start;
    bounds[1] = found;
    bounds.length = 2 * (this.groupCount + 1);
    return new Match(text, bounds);
  }

  #referredText(reference: string, match: Match): string {
    if (reference === '') throw new BadReplacement('Illegal group reference: group index is missing');
    if (reference.startsWith('{')) return match.group(this.#groupNamed(reference)) ?? '';
    if (!/^\d/.test(reference)) throw new BadReplacement('Illegal group reference');
    // The first digit always counts, and a further one only while there is such a group.
    let length = 1;
    while (length < reference.length && Number(reference.slice(0, length + 1)) <= this.groupCount) length++;
    const group = Number(reference.slice(0, length));
    if (group > this.groupCount) throw new BadReplacement(`No group ${group}`, true);
    return (match.group(group) ?? '') + reference.slice(length);
  }

  #groupNamed(braced: string): number {
    const name = braced.replace(/[{}]/g, '');
    if (name === '') throw new BadReplacement('named capturing group has 0 length name');
    if (!braced.endsWith('}')) throw new BadReplacement("named capturing group is missing trailing '}'");
    if (/^\d/.test(name)) throw new BadReplacement(`capturing group name {${name}} starts with digit character`);
    const group = this.groupNames.get(name);
    if (group === undefined) throw new BadReplacement(`No group with name {${name}}`);
    return group;
  }
}

/** Throws an error that says what Java would refuse, or an `UnsupportedPattern`. */
export function compileSearch(source: string, flags?: Flags): SearchPattern {
  return new SearchPattern(parseSyntax(source, flags));
}
