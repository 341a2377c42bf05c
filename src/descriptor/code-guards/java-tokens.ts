import type { Position } from '../../core/position.js';
import type { Source } from '../read-descriptor.js';

interface Token {
  readonly text: string;
  readonly offset: number;
}

/** A comment, a text block, a string, a character, a word, or any other single character. */
const TOKEN =
  /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"""(?:\\[^]|[^\\])*?(?:"""|$)|"(?:\\.|[^"\\\r\n])*"?|'(?:\\.|[^'\\\r\n])*'?|[\p{L}\p{N}_$]+|\S/gu;
const UNICODE_ESCAPE = /\\\\|\\u+([\da-fA-F]{4})/g;
const CLOSERS = new Map([
  ['(', ')'],
  ['{', '}'],
  ['<', '>'],
]);

/** The tokens of a Java source file, without its comments. */
export class JavaTokens {
  private readonly file: string;
  private readonly text: string;
  private readonly tokens: Token[] = [];
  private index = 0;

  constructor({ file, bytes }: Source) {
    this.file = file;
    // The compiler resolves these before anything else, in names and comments too.
    this.text = bytes
      .toString()
      .replace(UNICODE_ESCAPE, (whole, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : whole));
    for (const { 0: text, index: offset } of this.text.matchAll(TOKEN)) {
      if (!text.startsWith('//') && !text.startsWith('/*')) this.tokens.push({ text, offset });
    }
  }

  get atEnd(): boolean {
    return this.index >= this.tokens.length;
  }

  /** Where the next token stands. */
  get position(): Position {
    const lines = this.text.slice(0, this.tokens[this.index]?.offset).split(/\r\n?|\n/);
    return { file: this.file, line: lines.length, column: (lines.at(-1) ?? '').length + 1 };
  }

  peek(ahead = 0): string {
    return this.tokens[this.index + ahead]?.text ?? '';
  }

  take(): string {
    return this.tokens[this.index++]?.text ?? '';
  }

  /** Takes the next token if it is this one. */
  accept(text: string): boolean {
    const found = this.peek() === text;
    if (found) this.index++;
    return found;
  }

  /** Takes a name such as `a.b.C` or `a.b.*`. */
  takeName(): string {
    let name = this.take();
    while (this.accept('.')) name += `.${this.take()}`;
    return name;
  }

  /** Takes a bracket and all up to its partner, and gives what stands between the two. */
  takeBracketed(): string[] {
    const opener = this.take();
    const inside: string[] = [];
    for (let depth = 1; !this.atEnd;) {
      const text = this.take();
      if (text === opener) depth++;
      else if (text === CLOSERS.get(opener) && --depth === 0) break;
      inside.push(text);
    }
    return inside;
  }
}
