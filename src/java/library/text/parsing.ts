import { javaClass } from '../lang/classes.js';
import { Exception } from '../lang/exceptions.js';

export class ParseException extends Exception {
  readonly #errorOffset: number;

  constructor(message: string | null, errorOffset: number) {
    super(message);
    this.#errorOffset = errorOffset;
  }

  getErrorOffset(): number {
    return this.#errorOffset;
  }
}

export class ParsePosition {
  #index: number;
  #errorIndex = -1;

  constructor(index: number) {
    this.#index = index;
  }

  getIndex(): number {
    return this.#index;
  }
  setIndex(index: number): void {
    this.#index = index;
  }
  getErrorIndex(): number {
    return this.#errorIndex;
  }
  setErrorIndex(index: number): void {
    this.#errorIndex = index;
  }
}

javaClass(ParseException, 'java.text.ParseException');
javaClass(ParsePosition, 'java.text.ParsePosition');
