// The methods of `String` that JavaScript's strings lack, or do differently.
import { typeToken } from './classes.js';
import { IllegalArgumentException, StringIndexOutOfBoundsException } from './exceptions.js';
import { stringOf } from './objects.js';
import { setAt } from './operators.js';
import type { CharSequence } from './string-builder.js';
import { nonNull } from './throwable.js';
import { foldCase, isWhitespace } from './unicode.js';

export { javaTrim as trim } from '../../strings.js';

export const JavaString = typeToken<string>('java.lang.String', (value) => typeof value === 'string');

export function charAt(text: CharSequence, index: number): string {
  if (typeof text !== 'string' || (index >= 0 && index < text.length)) return text.charAt(index);
  // The JDK stores a string in one of two ways, each with its own message.
  const isWide = /[^\0-\xff]/.test(text);
  throw new StringIndexOutOfBoundsException(
    isWide ? `index ${index}, length ${text.length}` : `String index out of range: ${index}`,
  );
}

export function codePointAt(text: string, index: number): number {
  const code = text.codePointAt(index);
  if (code === undefined) throw new StringIndexOutOfBoundsException(`index ${index}, length ${text.length}`);
  return code;
}

export function substring(text: string, begin: number, end = text.length): string {
  if (begin < 0 || begin > end || end > text.length) {
    throw new StringIndexOutOfBoundsException(`begin ${begin}, end ${end}, length ${text.length}`);
  }
  return text.slice(begin, end);
}

export function subSequence(text: CharSequence, begin: number, end: number): string {
  return typeof text === 'string' ? substring(text, begin, end) : text.substring(begin, end);
}

export function checkOffsetAndCount(offset: number, count: number, length: number): void {
  if (offset < 0 || count < 0 || offset + count > length) {
    throw new StringIndexOutOfBoundsException(`offset ${offset}, count ${count}, length ${length}`);
  }
}

export function stringOfChars(chars: readonly string[], offset: number, count: number): string {
  checkOffsetAndCount(offset, count, chars.length);
  return chars.slice(offset, offset + count).join('');
}

export function getChars(text: string, begin: number, end: number, target: string[], offset: number): void {
  const part = substring(text, begin, end);
  checkOffsetAndCount(offset, part.length, target.length);
  for (let index = 0; index < part.length; index++) setAt(target, offset + index, part.charAt(index));
}

export function indexOfCodePoint(text: string, code: number, from = 0): number {
  return code < 0 || code > 0x10ffff ? -1 : text.indexOf(String.fromCodePoint(code), from);
}

export function lastIndexOf(text: string, sought: string | number, from = text.length): number {
  if (from < 0) return -1;
  if (typeof sought === 'string') return text.lastIndexOf(sought, from);
  return sought < 0 || sought > 0x10ffff ? -1 : text.lastIndexOf(String.fromCodePoint(sought), from);
}

export function startsWithAt(text: string, prefix: string, offset: number): boolean {
  return offset >= 0 && offset <= text.length && text.startsWith(prefix, offset);
}

export function compareIgnoreCase(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    let [one, other] = [a.charCodeAt(index), b.charCodeAt(index)];
    if (one === other) continue;
    // Either half of a surrogate pair stands for the whole, unless the other text is all Latin-1.
    if ((one >= 0xd800 || other >= 0xd800) && /[^\0-\xff]/.test(a) && /[^\0-\xff]/.test(b)) {
      [one, other] = [codePointAround(a, index), codePointAround(b, index)];
    }
    const difference = foldCase(one) - foldCase(other);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

function codePointAround(text: string, index: number): number {
  const before = text.codePointAt(index - 1) ?? 0;
  return before > 0xffff ? before : codePointAt(text, index);
}

export function equalsIgnoreCase(text: string, other: string | null): boolean {
  return text.length === other?.length && compareIgnoreCase(text, other) === 0;
}

export function regionMatches(
  text: string,
  ignoresCase: boolean,
  offset: number,
  other: string,
  otherOffset: number,
  length: number,
): boolean {
  if (offset < 0 || otherOffset < 0 || offset + length > text.length || otherOffset + length > other.length)
    return false;
  if (length <= 0) return true;
  const [a, b] = [text.slice(offset, offset + length), other.slice(otherOffset, otherOffset + length)];
  return ignoresCase ? equalsIgnoreCase(a, b) : a === b;
}

/** Both are plain text, in which `$` means nothing. */
export function replace(text: string, target: CharSequence, replacement: CharSequence): string {
  return text.replaceAll(String(target), () => String(replacement));
}

export function stripLeading(text: string): string {
  let start = 0;
  while (start < text.length && isWhitespace(text.charCodeAt(start))) start++;
  return text.slice(start);
}

export function stripTrailing(text: string): string {
  let end = text.length;
  while (end > 0 && isWhitespace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export { javaStrip as strip } from '../../strings.js';

export function isBlank(text: string): boolean {
  return stripLeading(text) === '';
}

export function repeat(text: string, count: number): string {
  if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
  return text.repeat(count);
}

export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

export function join(separator: CharSequence, items: Iterable<CharSequence | null> | null): string {
  return Array.from(nonNull(items), stringOf).join(String(separator));
}
