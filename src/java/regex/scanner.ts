export interface Flags {
  readonly caseInsensitive?: boolean;
  readonly dotAll?: boolean;
  readonly multiline?: boolean;
  readonly comments?: boolean;
  readonly unicodeCase?: boolean;
}

/** Java rewrites `\Q…\E` before it parses, so a quantifier after it applies to the last character alone. */
function withoutQuoting(source: string): string {
  return source.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escape, quoted: string | undefined) =>
    quoted === undefined ? escape : quoted.replace(/[\0-/:-@[-`{-\x7f]/g, '\\$&').replace(/^\d/, '\\x3$&'),
  );
}

const IGNORED_WITH_COMMENTS = /(?:[ \t-\r]|#[^\0\n\r\x85\u2028\u2029]*)*/y;

/** Reads a pattern by code points, giving '' at its end. All but the `raw` methods pass over what `(?x)` ignores. */
export class Scanner {
  readonly #text: string;
  #offset = 0;

  constructor(
    source: string,
    public flags: Flags,
  ) {
    this.#text = withoutQuoting(source);
  }

  /** The next `length` UTF-16 units. */
  rawAhead(length: number): string {
    return this.#text.slice(this.#offset, this.#offset + length);
  }

  rawPeek(): string {
    const code = this.#text.codePointAt(this.#offset);
    return code === undefined ? '' : String.fromCodePoint(code);
  }

  rawTake(): string {
    const character = this.rawPeek();
    this.#offset += character.length;
    return character;
  }

  rawAccept(expected: string): boolean {
    const found = this.#text.startsWith(expected, this.#offset);
    if (found) this.#offset += expected.length;
    return found;
  }

  peek(): string {
    if (this.flags.comments) {
      IGNORED_WITH_COMMENTS.lastIndex = this.#offset;
      IGNORED_WITH_COMMENTS.test(this.#text);
      this.#offset = IGNORED_WITH_COMMENTS.lastIndex;
    }
    return this.rawPeek();
  }

  take(): string {
    this.peek();
    return this.rawTake();
  }

  accept(expected: string): boolean {
    this.peek();
    return this.rawAccept(expected);
  }

  takeWhile(allowed: RegExp, most = Infinity): string {
    let taken = '';
    while (taken.length < most && allowed.test(this.peek())) taken += this.rawTake();
    return taken;
  }
}
