import { ELEMENTS_WITH_ARGUMENT, PLAIN_ELEMENTS, type Element, type ElementSettings, type Visit } from './elements.js';

export interface LogPattern {
  /** Whether the client's name is logged, which may take a DNS look-up. */
  readonly needsHost: boolean;
  /** The codes that mean nothing, as written. */
  readonly unknownCodes: readonly string[];
  /** The lines that start a new file. */
  readonly heading?: string;
  /** One line, without its end. */
  format(this: void, visit: Visit, settings: ElementSettings): string;
}

type Piece = (visit: Visit, settings: ElementSettings) => string;

const COMMON = '%h %l %u %t "%r" %s %b';
const ALIASES = new Map([
  ['common', COMMON],
  ['combined', `${COMMON} "%{Referer}i" "%{User-Agent}i"`],
]);
const PIECES = /%(?:\{([^}]*)\})?(.)|[^%]+/gs;
const UNSAFE = /["\\]|[^ -~]/g;
const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '"': '"',
  '\\': '\\',
  '\f': 'f',
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
};

function escapeCharacter(character: string): string {
  return `\\${SHORT_ESCAPES[character] ?? `u${character.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
}

/** No value can end the line or the quotation that it stands in. */
export function escaped(element: Element): Piece {
  return (visit, settings) => String(element(visit, settings) ?? '').replace(UNSAFE, escapeCharacter) || '-';
}

/** A code, or the text between two. */
interface CompiledPiece {
  readonly letter?: string;
  readonly argument?: string;
  readonly write: Piece;
}

/** Throws for a date format that is malformed. */
export function compileCodes(text: string): Omit<LogPattern, 'format'> & { readonly pieces: readonly CompiledPiece[] } {
  const unknownCodes: string[] = [];
  const matches = [...(ALIASES.get(text) ?? text).matchAll(PIECES)];
  const pieces = matches.map(([written, argument, letter]): CompiledPiece => {
    if (letter === undefined) return { write: () => written };
    const element = argument === undefined ? PLAIN_ELEMENTS[letter] : ELEMENTS_WITH_ARGUMENT[letter]?.(argument);
    if (element) return { letter, argument, write: escaped(element) };
    unknownCodes.push(written);
    return { write: () => (argument === undefined ? `???${letter}???` : '???') };
  });
  return { needsHost: matches.some(([written]) => written === '%h'), unknownCodes, pieces };
}

/** Compiles a pattern of Tomcat's `AccessLogValve`. */
export function compileLogPattern(text: string): LogPattern {
  const { pieces, ...facts } = compileCodes(text);
  return { ...facts, format: (visit, settings) => pieces.map(({ write }) => write(visit, settings)).join('') };
}
