// Cutting text into pieces, and joining pieces.
import { Enumeration } from '../collections/iterators.js';
import { javaClass } from '../lang/classes.js';
import { NoSuchElementException } from '../lang/exceptions.js';
import { stringOf } from '../lang/objects.js';
import type { CharSequence } from '../lang/string-builder.js';

export class StringTokenizer implements Enumeration<unknown> {
  readonly #characters: string[];
  readonly #givesDelimiters: boolean;
  #delimiters: Set<string>;
  #position = 0;

  constructor(text: string, delimiters = ' \t\n\r\f', givesDelimiters = false) {
    this.#characters = Array.from(text);
    this.#delimiters = new Set(delimiters);
    this.#givesDelimiters = givesDelimiters;
  }

  hasMoreTokens(): boolean {
    return this.#startAfter(this.#position) < this.#characters.length;
  }
  nextToken(delimiters?: string): string {
    if (delimiters !== undefined) this.#delimiters = new Set(delimiters);
    const start = (this.#position = this.#startAfter(this.#position));
    if (start >= this.#characters.length) throw new NoSuchElementException();
    this.#position = this.#endOf(start);
    return this.#characters.slice(start, this.#position).join('');
  }
  countTokens(): number {
    let count = 0;
    for (let at = this.#startAfter(this.#position); at < this.#characters.length; count++)
      at = this.#startAfter(this.#endOf(at));
    return count;
  }
  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }
  nextElement(): string {
    return this.nextToken();
  }

  #isDelimiter(index: number): boolean {
    return this.#delimiters.has(this.#characters[index] ?? '');
  }
  #startAfter(position: number): number {
    let start = position;
    while (!this.#givesDelimiters && this.#isDelimiter(start)) start++;
    return start;
  }
  #endOf(start: number): number {
    let end = start;
    while (end < this.#characters.length && !this.#isDelimiter(end)) end++;
    return Math.max(end, start + 1);
  }
}

export class StringJoiner {
  readonly #items: string[] = [];
  readonly #separator: string;
  readonly #prefix: string;
  readonly #suffix: string;
  #ifEmpty: string | undefined;

  constructor(separator: CharSequence, prefix: CharSequence = '', suffix: CharSequence = '') {
    this.#separator = String(separator);
    this.#prefix = String(prefix);
    this.#suffix = String(suffix);
  }

  add(item: CharSequence | null): this {
    this.#items.push(stringOf(item));
    return this;
  }
  setEmptyValue(text: CharSequence): this {
    this.#ifEmpty = String(text);
    return this;
  }
  length(): number {
    return this.toString().length;
  }
  toString(): string {
    if (this.#items.length === 0 && this.#ifEmpty !== undefined) return this.#ifEmpty;
    return this.#prefix + this.#items.join(this.#separator) + this.#suffix;
  }
}

javaClass(StringTokenizer, 'java.util.StringTokenizer', { implements: [Enumeration] });
javaClass(StringJoiner, 'java.util.StringJoiner');
