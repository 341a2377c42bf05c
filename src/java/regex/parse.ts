import { quote } from '../../core/printable.js';
import { ANY_CHAR, charSet, complement, LAST_CODE_POINT, overlaps, type CharSet } from './char-set.js';
import { invalid, unsupported } from './errors.js';
import { parseChars } from './parse-chars.js';
import { Scanner, type Flags } from './scanner.js';
import { canBeEmpty, EMPTY, isConditional, someNode, type Anchor, type PatternNode, type Repeat } from './tree.js';

const DEEPEST_GROUP = 100;
const LARGEST_COUNT = 2 ** 31 - 1;
const NOT_LINE_TERMINATOR = complement(charSet('\n', '\r', '\x85', '\u2028\u2029'));
const SUPPLEMENTARY: CharSet = [[0x10000, LAST_CODE_POINT]];

const INLINE_FLAGS = new Map<string, keyof Flags>([
  ['i', 'caseInsensitive'],
  ['s', 'dotAll'],
  ['m', 'multiline'],
  ['x', 'comments'],
  ['u', 'unicodeCase'],
]);

const ESCAPED_ANCHORS = new Map<string, Anchor>([
  ['\\A', 'textStart'],
  ['\\G', 'textStart'],
  ['\\z', 'textEnd'],
  ['\\Z', 'lastLineEnd'],
  ['\\b', 'wordBoundary'],
  ['\\B', 'notWordBoundary'],
]);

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

class Parser {
  readonly #scanner: Scanner;
  readonly #groupNames = new Set<string>();
  #depth = 0;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  choice(): PatternNode {
    const first = this.#sequence();
    const items = [first];
    while (this.#scanner.accept('|')) items.push(this.#sequence());
    return items.length === 1 ? first : { type: 'choice', items };
  }

  #sequence(): PatternNode {
    const items: PatternNode[] = [];
    while (!['', '|', ')'].includes(this.#scanner.peek())) {
      const atom = this.#scanner.accept('(') ? this.#group() : this.#atom();
      if (atom) items.push(this.#quantified(atom));
    }
    return items.length === 1 && items[0] ? items[0] : { type: 'sequence', items };
  }

  #atom(): PatternNode {
    const scanner = this.#scanner;
    const { dotAll, multiline } = scanner.flags;
    const next = scanner.peek();
    if ('*+?'.includes(next)) throw invalid(`${next} has nothing to repeat`);
    // A count with nothing before it repeats nothing, so a{2}{3} is a{2}.
    if (next === '{') return EMPTY;
    if (scanner.accept('.')) return { type: 'char', set: dotAll ? ANY_CHAR : NOT_LINE_TERMINATOR, isDot: true };
    if (scanner.accept('^')) return { type: 'anchor', anchor: multiline ? 'lineStart' : 'textStart' };
    if (scanner.accept('$')) return { type: 'anchor', anchor: multiline ? 'lineEnd' : 'lastLineEnd' };
    const escape = scanner.rawAhead(2);
    if (/\\[1-9k]/.test(escape)) throw unsupported('a back reference');
    if (/\\[RX]/.test(escape)) throw unsupported(escape);
    const anchor = ESCAPED_ANCHORS.get(escape);
    if (anchor && scanner.accept(escape)) return { type: 'anchor', anchor };
    return { type: 'char', set: parseChars(scanner) };
  }

  #quantified(body: PatternNode): PatternNode {
    const bounds = this.#bounds();
    if (!bounds) return body;
    const [min, max] = bounds;
    const lazy = this.#scanner.accept('?');
    const possessive = !lazy && this.#scanner.accept('+');
    if (body === EMPTY) return body;
    // Java does not go back into any turn of a possessive repetition either.
    const node = repeat({ type: 'repeat', body: possessive ? atomic(body) : body, min, max, lazy });
    return possessive && min < max ? atomic(node) : node;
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
  #group(): PatternNode | undefined {
    const scanner = this.#scanner;
    if (!scanner.accept('?')) return this.#groupBody();
    if (scanner.rawAccept('=')) return this.#lookaround(false, false);
    if (scanner.rawAccept('!')) return this.#lookaround(false, true);
    if (scanner.rawAccept('>')) return atomic(this.#groupBody());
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

  #namedGroup(): PatternNode {
    const name = this.#scanner.takeWhile(/[\da-zA-Z]/);
    if (!/^\D/.test(name) || !this.#scanner.accept('>')) throw invalid("a group's name is not letters and digits");
    if (this.#groupNames.has(name)) throw invalid(`two groups are named ${name}`);
    this.#groupNames.add(name);
    return this.#groupBody();
  }

  #lookaround(behind: boolean, negated: boolean): PatternNode {
    const body = this.#groupBody();
    if (behind && someNode(body, (node) => !isSimpleBehind(node))) {
      throw unsupported('a lookbehind of no plain length; keep to literals, classes that list characters, and |');
    }
    return { type: 'lookaround', body, behind, negated };
  }

  #groupBody(outerFlags = this.#scanner.flags): PatternNode {
    if (++this.#depth > DEEPEST_GROUP) throw unsupported(`groups nested more than ${DEEPEST_GROUP} deep`);
    const body = this.choice();
    if (!this.#scanner.accept(')')) throw invalid('a group is not closed');
    this.#scanner.flags = outerFlags;
    this.#depth--;
    return body;
  }
}

/** Reads the syntax of `java.util.regex.Pattern`. */
export function parsePattern(source: string, flags: Flags = {}): PatternNode {
  const scanner = new Scanner(source, flags);
  const tree = new Parser(scanner).choice();
  if (scanner.peek() !== '') throw invalid('a ) closes no group');
  return tree;
}
