import { quote } from '../../../core/printable.js';
import { indexAt } from '../../../descriptor/xml/source-text.js';
import { invalid, type PageFault, type Place } from '../fault.js';
import type { Directive, Leniency } from './nodes.js';

const SPACES = /[\0- ]*/y;
const ATTRIBUTE_NAME = /[\p{L}_:][\p{L}\p{Nd}._:-]*/uy;
const DIRECTIVE_NAME = /[a-z]+/y;
const DIRECTIVES = new Set(['page', 'include', 'taglib', 'tag', 'attribute', 'variable']);
const ESCAPE = /&apos;|&quot;|\\[\\"'$#]|<\\%|%\\>/g;
const UNESCAPED = new Map([
  ['&apos;', "'"],
  ['&quot;', '"'],
  ['<\\%', '<%'],
  ['%\\>', '%>'],
]);

export interface RawAttribute {
  readonly name: string;
  /** With its escapes still in it. Of a Java expression, what stands between `<%=` and `%>`. */
  readonly text: string;
  readonly isJava: boolean;
  readonly at: Place;
}

/** The text of an attribute, and the indexes in it of each `$` and `#` that was escaped and so starts no expression. */
export function unquote(raw: string, escapable: string): { text: string; escaped: Set<number> } {
  const escaped = new Set<number>();
  let removed = 0;
  const text = raw.replace(ESCAPE, (escape, index: number) => {
    const isSign = escape === '\\$' || escape === '\\#';
    if (isSign && !escapable.includes(escape.charAt(1))) return escape;
    if (isSign) escaped.add(index - removed);
    const meant = UNESCAPED.get(escape) ?? escape.charAt(1);
    removed += escape.length - meant.length;
    return meant;
  });
  return { text, escaped };
}

/** A reading position in a file of the standard syntax. */
export class Reader {
  index = 0;
  readonly #lineStarts = [0];

  constructor(
    readonly file: string,
    readonly text: string,
    private readonly leniency: Leniency = { allowsBareQuotes: true, allowsMissingSpace: true },
  ) {
    for (const { index, 0: end } of text.matchAll(/\r\n?|\n/g)) this.#lineStarts.push(index + end.length);
  }

  get atEnd(): boolean {
    return this.index >= this.text.length;
  }

  place(index = this.index): Place {
    return { file: this.file, line: indexAt(this.#lineStarts, index) + 1 };
  }

  fault(message: string): PageFault {
    return invalid(this.place(), message);
  }

  sees(literal: string): boolean {
    return this.text.startsWith(literal, this.index);
  }

  take(literal: string): boolean {
    const isThere = this.sees(literal);
    if (isThere) this.index += literal.length;
    return isThere;
  }

  /** Moves past a match of the sticky `pattern`. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text)?.[0];
    this.index += found?.length ?? 0;
    return found;
  }

  skipSpaces(): boolean {
    return this.match(SPACES) !== '';
  }

  /** Gives the text before `closer`, and moves past both. */
  until(closer: string, opener: string): string {
    const end = this.text.indexOf(closer, this.index);
    if (end < 0) throw this.fault(`this ${opener} is never closed with ${closer}`);
    const text = this.text.slice(this.index, end);
    this.index = end + closer.length;
    return text;
  }

  takeEndTag(name: string): boolean {
    const start = this.index;
    if (this.take(`</${name}`)) {
      this.skipSpaces();
      if (this.take('>')) return true;
    }
    this.index = start;
    return false;
  }

  attributes(): RawAttribute[] {
    const attributes: RawAttribute[] = [];
    this.skipSpaces();
    for (let isSpaced = true; ; isSpaced = this.skipSpaces()) {
      const name = this.match(ATTRIBUTE_NAME);
      if (name === undefined) return attributes;
      if (!isSpaced && !this.leniency.allowsMissingSpace)
        throw this.fault(`a space is missing before the attribute ${quote(name)}`);
      attributes.push(this.#attribute(name));
    }
  }

  /** Reads a directive in either of its spellings, if one starts here. */
  directive(): Directive | undefined {
    const at = this.place();
    const isTag = this.take('<jsp:directive.');
    if (!isTag && !this.take('<%@')) return undefined;
    this.skipSpaces();
    const name = this.match(DIRECTIVE_NAME) ?? '';
    if (!DIRECTIVES.has(name)) throw invalid(at, `${quote(name)} is not a directive`);
    const attributes = this.attributes().map((each) => [each.name, unquote(each.text, '').text] as const);
    if (!(isTag ? this.#takeEmptyEnd(`jsp:directive.${name}`) : this.take('%>'))) {
      throw invalid(at, `this ${name} directive is never closed`);
    }
    return { name, attributes, at };
  }

  #takeEmptyEnd(name: string): boolean {
    if (!this.take('>')) return this.take('/>');
    this.skipSpaces();
    return this.takeEndTag(name);
  }

  #attribute(name: string): RawAttribute {
    this.skipSpaces();
    if (!this.take('=')) throw this.fault(`the attribute ${quote(name)} has no "=" after it`);
    this.skipSpaces();
    const delimiter = ['"', "'"].find((each) => this.take(each));
    if (delimiter === undefined) throw this.fault(`the value of ${quote(name)} is not in quotes`);
    const at = this.place();
    const isJava = this.take('<%=');
    const closer = isJava ? `%>${delimiter}` : delimiter;
    const start = this.index;
    while (!this.sees(closer)) {
      if (this.atEnd) throw invalid(at, `the value of ${quote(name)} is never closed`);
      if (this.sees(delimiter) && !this.leniency.allowsBareQuotes)
        throw this.fault(`a ${delimiter} inside the value of ${quote(name)} must be escaped`);
      this.index += this.sees('\\') ? 2 : 1;
    }
    const text = this.text.slice(start, this.index);
    this.index += closer.length;
    return { name, text, isJava, at };
  }
}

/** The directives of a file, which have to be known before the rest of it can be read. */
export function* directivesIn(file: string, text: string): Generator<Directive> {
  const reader = new Reader(file, text);
  while (reader.match(/[^<]*/y) !== undefined && !reader.atEnd) {
    const directive = reader.directive();
    if (directive) yield directive;
    else if (reader.take('<%--')) reader.until('--%>', '<%--');
    else if (reader.take('<%')) reader.until('%>', '<%');
    else reader.index++;
  }
}
