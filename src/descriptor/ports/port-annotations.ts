// A port states the servlet annotations of its class in a static field, so that they count where neither the Java
// source nor the class file is at hand. The field is read from the text, because planning runs none of the user's code.
import path from 'node:path';
import { error, type Report } from '../../core/finding.js';
import type { Position } from '../../core/position.js';
import { messageOf } from '../../core/printable.js';
import { isAnnotation, type Annotation, type AnnotationValue } from '../annotation.js';
import { Folder } from '../folder.js';
import { findClassFile } from './port-files.js';

/** The second form is what a compiler makes of the field for older versions of JavaScript. */
const FIELD = /^([^\n/*]*?)(?:\bstatic\s+(?:override\s+)?(?:readonly\s+)?|[\w$]\.)servletAnnotations\b[^=\n]*=(?!=)/m;
const TOKEN = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|-?[\w$]+|\S)/y;
const ESCAPE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gi;
const ESCAPED_LETTERS: Readonly<Record<string, string>> = {
  0: '\0',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const KNOWN = ['WebServlet', 'WebFilter', 'WebListener', 'MultipartConfig', 'ServletSecurity', 'ServerEndpoint'];

export interface AnnotatedPort {
  readonly name: string;
  readonly annotations: ReadonlyMap<string, Annotation>;
  readonly at: Position;
}

/** The ports and skeletons in the classes folders that have the field `servletAnnotations`. */
export function readAnnotatedPorts(folders: readonly string[], report: Report): AnnotatedPort[] {
  return [...new Set(folders)].flatMap((location) => {
    const folder = new Folder(location, report);
    // Each extension of a script ends in this letter.
    return folder.find('s').flatMap((relative) => {
      const name = relative.replace(/\.\w+$/, '').replaceAll(path.sep, '.');
      const source = findClassFile(name, folders) === folder.pathOf(relative) ? folder.read(relative) : undefined;
      return (
        (source?.bytes.includes('servletAnnotations') &&
          readPort(name, source.file, source.bytes.toString(), report)) ||
        []
      );
    });
  });
}

function readPort(name: string, file: string, text: string, report: Report): AnnotatedPort | undefined {
  const match = FIELD.exec(text);
  if (!match) return undefined;
  const at = { file, line: text.slice(0, match.index).split('\n').length, column: (match[1]?.length ?? 0) + 1 };
  try {
    const value = new LiteralReader(text, match.index + match[0].length).read();
    if (!isAnnotation(value)) throw new Error('it is not an object');
    const entries = Object.entries(value).map(([annotation, elements]) => {
      if (!KNOWN.includes(annotation)) throw new Error(`${annotation} is not one of ${KNOWN.join(', ')}`);
      if (!isAnnotation(elements)) throw new Error(`${annotation} is not an object`);
      return [annotation, elements] as const;
    });
    return { name, annotations: new Map(entries), at };
  } catch (thrown) {
    const fix = 'Write it with objects, arrays, strings, whole numbers and booleans only.';
    report(error('ANNOTATION_INVALID', at, `servletAnnotations cannot be read: ${messageOf(thrown)}`, fix));
    return undefined;
  }
}

/** Reads a JavaScript literal, which differs from JSON in its quotes, keys, commas and comments. */
class LiteralReader {
  #token = '';

  constructor(
    private readonly text: string,
    private offset: number,
  ) {
    this.#take();
  }

  read(): AnnotationValue {
    const token = this.#take();
    if (token === '[') return this.#readItems(']', () => this.read());
    if (token === '{') return Object.fromEntries(this.#readItems('}', () => [this.#readKey(), this.read()] as const));
    if (/^(["']).*\1$/.test(token)) return unquote(token);
    if (/^-?\d[\d_]*n?$/.test(token)) return Number(token.replace(/[_n]/g, ''));
    if (token === 'true' || token === 'false') return token === 'true';
    if (token === 'null') return null;
    throw unexpected(token);
  }

  #readItems<Item>(closer: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    while (this.#token !== closer) {
      items.push(readItem());
      if (this.#token !== closer) this.#expect(',');
    }
    this.#take();
    return items;
  }

  #readKey(): string {
    const token = this.#take();
    if (token === '') throw unexpected(token);
    this.#expect(':');
    return /^["']/.test(token) ? unquote(token) : token;
  }

  #expect(wanted: string): void {
    const token = this.#take();
    if (token !== wanted) throw unexpected(token);
  }

  #take(): string {
    const taken = this.#token;
    TOKEN.lastIndex = this.offset;
    this.#token = TOKEN.exec(this.text)?.[1] ?? '';
    this.offset = this.#token === '' ? this.text.length : TOKEN.lastIndex;
    return taken;
  }
}

function unquote(token: string): string {
  return token.slice(1, -1).replace(ESCAPE, (_, point?: string, unit?: string, byte?: string, other = '') => {
    const digits = point ?? unit ?? byte;
    return digits ? String.fromCodePoint(parseInt(digits, 16)) : (ESCAPED_LETTERS[other as string] ?? String(other));
  });
}

function unexpected(token: string): Error {
  return new Error(token === '' ? 'the file ends inside it' : `${token} was not expected`);
}
