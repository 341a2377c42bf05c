import { quote } from '../../core/printable.js';
import { codePointName, malformed, type XmlFault } from './fault.js';

const NAME_START = String.raw`:A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u3001-\uD7A3`;

/** Sources of regular expressions for the productions of XML 1.0. */
export const NAME = String.raw`[${NAME_START}][\u0300-\u036F${NAME_START}.0-9\xB7-]*`;
export const SPACE = String.raw`[ \t\n\r]`;
export const QUOTED = `(?:"[^"]*"|'[^']*')`;

export function sticky(source: string): RegExp {
  return new RegExp(source, 'y');
}

const SPACES = sticky(`${SPACE}+`);
const INSTRUCTION_TARGET = sticky(String.raw`<\?(${NAME})(?=${SPACE}|\?>)`);

/** A reading position in the file, or in the text of an entity. */
export class Cursor {
  index = 0;

  /** All that an entity holds is located at `referenceOffset`, where the file refers to it. */
  constructor(
    readonly text: string,
    readonly referenceOffset?: number,
  ) {}

  get offset(): number {
    return this.referenceOffset ?? this.index;
  }

  get atEnd(): boolean {
    return this.index >= this.text.length;
  }

  /** The rest of the line, quoted for a message. */
  get ahead(): string {
    if (this.atEnd) return 'the end of the file';
    const rest = this.text.slice(this.index, this.index + 30).replace(/(?!^)\n.*/s, '');
    return /^[\s\u200b]/.test(rest) ? `the invisible ${codePointName(rest)}` : quote(rest);
  }

  sees(literal: string): boolean {
    return this.text.startsWith(literal, this.index);
  }

  /** Moves past a match of the sticky `pattern`. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.text);
    if (match) this.index = pattern.lastIndex;
    return match ?? undefined;
  }

  /** As `take`, where the match itself is not needed. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.index;
    const isMatch = pattern.test(this.text);
    if (isMatch) this.index = pattern.lastIndex;
    return isMatch;
  }

  skipSpace(): boolean {
    return this.skip(SPACES);
  }

  /** Moves past the construct that starts here with `opener`. */
  skipEnclosed(opener: string, closer: string): void {
    const end = this.text.indexOf(closer, this.index + opener.length);
    if (end < 0) throw this.fault(`this ${opener} is never closed`, `Close it with ${closer}.`);
    this.index = end + closer.length;
  }

  /** Moves past one comment or processing instruction, if there is one. */
  skipRemark(): boolean {
    if (this.sees('<!--')) this.#skipComment();
    else if (this.sees('<?')) this.#skipInstruction();
    else return false;
    return true;
  }

  skipSpaceAndRemarks(): void {
    do this.skipSpace();
    while (this.skipRemark());
  }

  fault(message: string, fix: string, index = this.index): XmlFault {
    return malformed(this.referenceOffset ?? index, message, fix);
  }

  #skipComment(): void {
    const dashes = this.text.indexOf('--', this.index + '<!--'.length);
    this.skipEnclosed('<!--', '-->');
    if (dashes === this.index - '-->'.length) return;
    throw this.fault('a comment may not contain "--"', 'Remove the double hyphen; comments cannot be nested.', dashes);
  }

  #skipInstruction(): void {
    const start = this.index;
    const target = this.take(INSTRUCTION_TARGET)?.[1];
    this.index = start;
    if (target === undefined) throw this.fault('"<?" must be followed by a name', 'Remove what stands between them.');
    if (target.toLowerCase() === 'xml') {
      throw this.fault(
        'the XML declaration must be the very first thing in the file, in lower case',
        'Remove the blank lines, spaces or comments before "<?xml", or remove this declaration.',
      );
    }
    this.skipEnclosed('<?', '?>');
  }
}
