import { quote } from '../../core/printable.js';
import { ANY_CHAR, charSet, complement } from './char-set.js';
import { invalid, unsupported } from './errors.js';
import { parseChars } from './parse-chars.js';
import { Scanner, type Flags } from './scanner.js';
import { simplify } from './simplify.js';
import type { Syntax, SyntaxNode } from './syntax.js';
import type { Anchor, PatternNode } from './tree.js';

const DEEPEST_GROUP = 100;
const LARGEST_COUNT = 2 ** 31 - 1;
const NOT_LINE_TERMINATOR = complement(charSet('\n', '\r', '\x85', '\u2028\u2029'));

const INLINE_FLAGS = new Map<string, keyof Flags>([
  ['i', 'caseInsensitive'],
  ['s', 'dotAll'],
  ['m', 'multiline'],
  ['x', 'comments'],
  ['u', 'unicodeCase'],
]);

const ESCAPED_ANCHORS = new Map<string, Anchor>([
  ['\\A', 'textStart'],
  ['\\z', 'textEnd'],
  ['\\Z', 'lastLineEnd'],
  ['\\b', 'wordBoundary'],
  ['\\B', 'notWordBoundary'],
]);

const NOTHING: SyntaxNode = { type: 'sequence', items: [] };

class Parser {
  readonly #scanner: Scanner;
  readonly groupNames = new Map<string, number>();
  groupCount = 0;
  #depth = 0;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  choice(): SyntaxNode {
    const first = this.#sequence();
    const items = [first];
    while (this.#scanner.accept('|')) items.push(this.#sequence());
    return items.length === 1 ? first : { type: 'choice', items };
  }

  #sequence(): SyntaxNode {
    const items: SyntaxNode[] = [];
    while (!['', '|', ')'].includes(this.#scanner.peek())) {
      const atom = this.#scanner.accept('(') ? this.#group() : this.#atom();
      if (atom) items.push(this.#quantified(atom));
    }
    return items.length === 1 && items[0] ? items[0] : { type: 'sequence', items };
  }

  #atom(): SyntaxNode {
    const scanner = this.#scanner;
    const { dotAll, multiline } = scanner.flags;
    const next = scanner.peek();
    if ('*+?'.includes(next)) throw invalid(`${next} has nothing to repeat`);
    // A count with nothing before it repeats nothing, so a{2}{3} is a{2}.
    if (next === '{') return NOTHING;
    if (scanner.accept('.')) return { type: 'char', set: dotAll ? ANY_CHAR : NOT_LINE_TERMINATOR, isDot: true };
    if (scanner.accept('^')) return { type: 'anchor', anchor: multiline ? 'lineStart' : 'textStart' };
    if (scanner.accept('$')) return { type: 'anchor', anchor: multiline ? 'lineEnd' : 'lastLineEnd' };
    const escape = scanner.rawAhead(2);
    if (/\\[1-9k]/.test(escape)) return this.#backReference();
    if (escape === '\\X' || scanner.rawAhead(4) === '\\b{g') throw unsupported('a grapheme cluster');
    if (scanner.accept('\\R')) return { type: 'lineBreak' };
    if (scanner.accept('\\G')) return { type: 'previousMatchEnd' };
    const anchor = ESCAPED_ANCHORS.get(escape);
    if (anchor && scanner.accept(escape)) return { type: 'anchor', anchor };
    return { type: 'char', set: parseChars(scanner) };
  }

  #backReference(): SyntaxNode {
    const scanner = this.#scanner;
    const { caseInsensitive: ignoresCase = false, unicodeCase } = scanner.flags;
    if (ignoresCase && unicodeCase) throw unsupported('a back reference under the flags i and u');
    scanner.rawTake();
    const first = scanner.rawTake();
    if (first === 'k') {
      const group = scanner.accept('<') ? this.groupNames.get(this.#groupName()) : undefined;
      if (group === undefined) throw invalid('\\k names no earlier group');
      return { type: 'backReference', group, ignoresCase };
    }
    // A further digit belongs to the number only if a group of that number has been opened.
    let digits = first;
    while (/\d/.test(scanner.peek()) && Number(digits + scanner.peek()) <= this.groupCount) digits += scanner.take();
    return { type: 'backReference', group: Number(digits), ignoresCase };
  }

  #quantified(body: SyntaxNode): SyntaxNode {
    const bounds = this.#bounds();
    if (!bounds) return body;
    const [min, max] = bounds;
    const mode = this.#scanner.accept('?') ? 'lazy' : this.#scanner.accept('+') ? 'possessive' : 'greedy';
    return body === NOTHING ? body : { type: 'repeat', body, min, max, mode };
  }

  #bounds(): [min: number, max: number] | undefined {
    const scanner = this.#scanner;
    if (scanner.accept('?')) return [0, 1];
    if (scanner.accept('*')) return [0, Infinity];
    if (scanner.accept('+')) return [1, Infinity];
    if (!scanner.accept('{')) return undefined;
    if (!/\d/.test(scanner.rawPeek())) throw invalid('no count follows {; a literal one is written \\{');
    const least = scanner.takeWhile(/\d/);
    const most = scanner.accept(',') ? scanner.takeWhile(/\d/) : least;
    if (!scanner.accept('}')) throw invalid('a count is not closed');
    const [min, max] = [Number(least), most === '' ? LARGEST_COUNT : Number(most)];
    if (max < min || max > LARGEST_COUNT) throw invalid(`{${least},${most}} is no range of counts`);
    return [min, max === LARGEST_COUNT ? Infinity : max];
  }

  /** Gives nothing for a group that only sets flags, which then hold to the end of the group around it. */
  #group(): SyntaxNode | undefined {
    const scanner = this.#scanner;
    if (!scanner.accept('?')) return this.#capturingGroup();
    if (scanner.rawAccept('=')) return this.#lookaround(false, false);
    if (scanner.rawAccept('!')) return this.#lookaround(false, true);
    if (scanner.rawAccept('>')) return { type: 'atomic', body: this.#groupBody() };
    if (scanner.rawAccept('<')) {
      if (scanner.accept('=')) return this.#lookaround(true, false);
      return scanner.accept('!') ? this.#lookaround(true, true) : this.#namedGroup();
    }
    const outerFlags = scanner.flags;
    this.#setFlags(true);
    if (scanner.accept('-')) this.#setFlags(false);
    if (scanner.accept(')')) return undefined;
    if (!scanner.accept(':')) throw invalid(`${quote(scanner.peek())} is no flag or kind of group`);
    return this.#groupBody(outerFlags);
  }

  #setFlags(value: boolean): void {
    const scanner = this.#scanner;
    while (/[ismxudcU]/.test(scanner.peek())) {
      const letter = scanner.take();
      const flag = INLINE_FLAGS.get(letter);
      if (!flag) throw unsupported(`the flag ${letter}`);
      scanner.flags = { ...scanner.flags, [flag]: value };
    }
  }

  #groupName(): string {
    const name = this.#scanner.takeWhile(/[\da-zA-Z]/);
    if (!/^\D/.test(name) || !this.#scanner.accept('>')) throw invalid("a group's name is not letters and digits");
    return name;
  }

  #namedGroup(): SyntaxNode {
    const name = this.#groupName();
    if (this.groupNames.has(name)) throw invalid(`two groups are named ${name}`);
    this.groupNames.set(name, this.groupCount + 1);
    return this.#capturingGroup();
  }

  #capturingGroup(): SyntaxNode {
    return { type: 'group', group: ++this.groupCount, body: this.#groupBody() };
  }

  #lookaround(behind: boolean, negated: boolean): SyntaxNode {
    return { type: 'lookaround', body: this.#groupBody(), behind, negated };
  }

  #groupBody(outerFlags = this.#scanner.flags): SyntaxNode {
    if (++this.#depth > DEEPEST_GROUP) throw unsupported(`groups nested more than ${DEEPEST_GROUP} deep`);
    const body = this.choice();
    if (!this.#scanner.accept(')')) throw invalid('a group is not closed');
    this.#scanner.flags = outerFlags;
    this.#depth--;
    return body;
  }
}

/** Reads the syntax of `java.util.regex.Pattern`. */
export function parseSyntax(source: string, flags: Flags = {}): Syntax {
  const scanner = new Scanner(source, flags);
  const parser = new Parser(scanner);
  const root = parser.choice();
  if (scanner.peek() !== '') throw invalid('a ) closes no group');
  return { source, root, groupCount: parser.groupCount, groupNames: parser.groupNames };
}

/** Reads a pattern of which only whole matches are needed. */
export function parsePattern(source: string, flags: Flags = {}): PatternNode {
  return simplify(parseSyntax(source, flags).root);
}
