import { fromCodePoint } from './character.js';
import { javaClass, REVIVE, Serializable, STORED_STATE, typeToken } from './classes.js';
import { IndexOutOfBoundsException, StringIndexOutOfBoundsException } from './exceptions.js';
import { stringOf } from './objects.js';
import { checkedLength } from './operators.js';

abstract class TextBuilder {
  #text: string;

  /** A number is a capacity. */
  constructor(initial: string | number | TextBuilder = '') {
    if (typeof initial === 'number') checkedLength(initial);
    this.#text = typeof initial === 'number' ? '' : initial.toString();
  }

  static [REVIVE]<T>(this: new (text: string) => T, [text]: [string]): T {
    return new this(text);
  }
  [STORED_STATE](): unknown[] {
    return [this.#text];
  }

  length(): number {
    return this.#text.length;
  }
  isEmpty(): boolean {
    return this.#text === '';
  }
  append(value: unknown): this {
    const text = stringOf(value);
    this.#text += text;
    return this;
  }
  appendRange(value: CharSequence | null, start: number, end: number): this {
    return this.append(rangeOf(stringOf(value), start, end, IndexOutOfBoundsException));
  }
  appendChars(chars: readonly string[], offset: number, length: number): this {
    return this.appendRange(chars.join(''), offset, (offset + length) | 0);
  }
  appendCodePoint(code: number): this {
    return this.append(fromCodePoint(code));
  }
  insert(offset: number, value: unknown): this {
    const text = stringOf(value);
    if (offset < 0 || offset > this.length()) {
      throw new StringIndexOutOfBoundsException(`offset ${offset}, length ${this.length()}`);
    }
    return this.replace(offset, offset, text);
  }
  replace(start: number, end: number, text: string): this {
    this.substring(start, Math.min(end, this.length()));
    this.#text = this.#text.slice(0, start) + text + this.#text.slice(end);
    return this;
  }
  delete(start: number, end: number): this {
    return this.replace(start, end, '');
  }
  charAt(index: number): string {
    if (index >= 0 && index < this.length()) return this.#text.charAt(index);
    throw new StringIndexOutOfBoundsException(`index ${index}, length ${this.length()}`);
  }
  deleteCharAt(index: number): this {
    this.charAt(index);
    return this.delete(index, index + 1);
  }
  setCharAt(index: number, character: string): void {
    this.charAt(index);
    this.replace(index, index + 1, character);
  }
  setLength(length: number): void {
    if (length < 0) throw new StringIndexOutOfBoundsException(`String index out of range: ${length}`);
    this.#text = this.#text.slice(0, length).padEnd(length, '\0');
  }
  substring(start: number, end = this.length()): string {
    return rangeOf(this.#text, start, end, StringIndexOutOfBoundsException);
  }
  indexOf(text: string, from = 0): number {
    return this.#text.indexOf(text, from);
  }
  lastIndexOf(text: string, from = Infinity): number {
    return from < 0 ? -1 : this.#text.lastIndexOf(text, from);
  }
  ensureCapacity(_capacity: number): void {}
  reverse(): this {
    this.#text = Array.from(this.#text).reverse().join('');
    return this;
  }
  toString(): string {
    return this.#text;
  }
}

function rangeOf(text: string, start: number, end: number, Failure: typeof IndexOutOfBoundsException): string {
  if (start < 0 || start > end || end > text.length)
    throw new Failure(`start ${start}, end ${end}, length ${text.length}`);
  return text.slice(start, end);
}

export class StringBuilder extends TextBuilder {}
export class StringBuffer extends TextBuilder {}

javaClass(StringBuilder, 'java.lang.StringBuilder', { implements: [Serializable] });
javaClass(StringBuffer, 'java.lang.StringBuffer', { implements: [Serializable] });

export type CharSequence = string | StringBuilder | StringBuffer;
export const CharSequence = typeToken<CharSequence>(
  'java.lang.CharSequence',
  (value) => typeof value === 'string' || value instanceof TextBuilder,
);
