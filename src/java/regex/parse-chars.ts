import { quote } from '../../core/printable.js';
import {
  charSet,
  codeOf,
  complement,
  intersection,
  LAST_CODE_POINT,
  union,
  withBothCases,
  type CharSet,
} from './char-set.js';
import { invalid, unsupported } from './errors.js';
import { namedClass, SHORTHANDS } from './named-classes.js';
import type { Scanner } from './scanner.js';

const CONTROL_ESCAPES = new Map([
  ['a', 0x07],
  ['e', 0x1b],
  ['f', 0x0c],
  ['n', 0x0a],
  ['r', 0x0d],
  ['t', 0x09],
]);
const HEX_DIGIT = /[\da-fA-F]/;
const VERTICAL_TAB = 0x0b;

function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

function literalRange({ flags }: Scanner, first: number, last = first): CharSet {
  if (isSurrogate(first) || isSurrogate(last)) throw unsupported('half of a surrogate pair');
  if (!flags.caseInsensitive) return [[first, last]];
  if (flags.unicodeCase) throw unsupported('the flag u together with i');
  return withBothCases([[first, last]]);
}

function fixedHex(scanner: Scanner, length: number): number {
  const digits = scanner.takeWhile(HEX_DIGIT, length);
  if (digits.length < length) throw invalid(`an escape lacks some of its ${length} hexadecimal digits`);
  return Number.parseInt(digits, 16);
}

function hexEscape(scanner: Scanner): number {
  if (!scanner.accept('{')) return fixedHex(scanner, 2);
  const code = Number.parseInt(scanner.takeWhile(HEX_DIGIT), 16);
  if (code <= LAST_CODE_POINT && scanner.accept('}')) return code;
  throw invalid('\\x{…} holds no code point');
}

function unicodeEscape(scanner: Scanner): number {
  const unit = fixedHex(scanner, 4);
  if (!isSurrogate(unit) || !scanner.accept('\\u')) return unit;
  return codeOf(String.fromCharCode(unit, fixedHex(scanner, 4)));
}

function octalEscape(scanner: Scanner): number {
  const digits = scanner.takeWhile(/[0-7]/, /[0-3]/.test(scanner.peek()) ? 3 : 2);
  if (digits === '') throw invalid('no octal digit follows \\0');
  return Number.parseInt(digits, 8);
}

function controlEscape(scanner: Scanner): number {
  const character = scanner.take();
  if (character === '') throw invalid('nothing follows \\c');
  return codeOf(character) ^ 0x40;
}

function propertyEscape(scanner: Scanner): CharSet {
  let name = scanner.take();
  if (name === '{') {
    name = '';
    while (!scanner.rawAccept('}')) {
      if (scanner.rawPeek() === '') throw invalid('\\p{ is not closed');
      name += scanner.rawTake();
    }
  }
  const set = namedClass(name, scanner.flags.caseInsensitive);
  if (!set) throw unsupported(`the unknown character property ${quote(name)}`);
  return set;
}

/** What follows a backslash: one code point, or a class. */
function escape(scanner: Scanner): number | CharSet {
  const letter = scanner.rawTake();
  if (letter === '') throw invalid('it ends in a backslash');
  if (!/[\da-zA-Z]/.test(letter)) return codeOf(letter);
  if (letter === '0') return octalEscape(scanner);
  if (letter === 'x') return hexEscape(scanner);
  if (letter === 'u') return unicodeEscape(scanner);
  if (letter === 'c') return controlEscape(scanner);
  if (letter === 'N') throw unsupported('a character given by name');
  const small = letter.toLowerCase();
  const shorthand = SHORTHANDS.get(small);
  const set = small === 'p' ? propertyEscape(scanner) : shorthand && charSet(...shorthand);
  if (set) return letter === small ? set : complement(set);
  const control = CONTROL_ESCAPES.get(letter);
  if (control === undefined) throw invalid(`\\${letter} means nothing here`);
  return control;
}

function literalOrEscape(scanner: Scanner): number | CharSet {
  const character = scanner.take();
  return character === '\\' ? escape(scanner) : codeOf(character);
}

/** Java tells a range or an intersection by the very next character, and the rest by the next that counts. */
function refuseGapAfter(operator: string, scanner: Scanner): void {
  const ahead = scanner.rawAhead(2);
  if (scanner.flags.comments && ahead.startsWith(operator) && /[ \t-\r#]/.test(ahead.charAt(1))) {
    throw unsupported(`white space after ${operator} in a character class under the flag x`);
  }
}

function classItem(scanner: Scanner): CharSet {
  // At either end of a range \v keeps the meaning that it had before Java 8.
  const first = scanner.rawAhead(3) === '\\v-' && scanner.accept('\\v') ? VERTICAL_TAB : literalOrEscape(scanner);
  if (typeof first !== 'number') return first;
  if (scanner.peek() !== '-' || /-[[\]]/.test(scanner.rawAhead(2))) return literalRange(scanner, first);
  refuseGapAfter('-', scanner);
  scanner.take();
  const last = scanner.accept('\\v') ? VERTICAL_TAB : literalOrEscape(scanner);
  if (typeof last !== 'number' || last < first) throw invalid('a range in a character class is not in order');
  return literalRange(scanner, first, last);
}

/** The items up to `&&` or the closing bracket. A bracket that comes first in the class is a literal. */
function classOperand(scanner: Scanner, isFirst: boolean, depth: number): CharSet {
  const items: CharSet[] = [];
  const onlyNested = !isFirst && scanner.peek() === '[';
  for (;;) {
    const next = scanner.peek();
    if (next === '') throw invalid('a character class is not closed');
    refuseGapAfter('&', scanner);
    if (scanner.rawAhead(2) === '&&' || (next === ']' && !(isFirst && items.length === 0))) break;
    if (next !== '[' && (onlyNested || (next === '&' && !isFirst))) {
      throw unsupported('a side of && that versions of Java read differently; put it in brackets');
    }
    items.push(scanner.accept('[') ? bracketClass(scanner, depth + 1) : classItem(scanner));
  }
  if (items.length === 0) throw unsupported('nothing on one side of &&');
  return union(...items);
}

const DEEPEST_CLASS = 20;

function bracketClass(scanner: Scanner, depth: number): CharSet {
  if (depth > DEEPEST_CLASS) throw unsupported(`character classes nested more than ${DEEPEST_CLASS} deep`);
  const negated = scanner.rawAccept('^');
  let set = classOperand(scanner, true, depth);
  while (scanner.accept('&&')) set = intersection(set, classOperand(scanner, false, depth));
  scanner.take();
  return negated ? complement(set) : set;
}

/** Parses whatever stands for one character: a literal, an escape or a class in brackets. */
export function parseChars(scanner: Scanner): CharSet {
  if (scanner.accept('[')) return bracketClass(scanner, 1);
  const meaning = literalOrEscape(scanner);
  return typeof meaning === 'number' ? literalRange(scanner, meaning) : meaning;
}
