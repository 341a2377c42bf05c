import { findCharset, type Charset } from '../../java/charsets.js';
import { javaStrip, javaTrim } from '../../java/strings.js';

/** The headers of one part, by name in lower case. */
export type PartHeaders = ReadonlyMap<string, readonly string[]>;

/** A name, then a value in which a quoted separator does not count and the closing quote may be missing. */
const PARAMETERS = {
  ';': /([^=;]*)(?:=((?:"(?:\\.?|[^"\\])*"?|\\"|[^";])*))?;?/gs,
  ',': /([^=,]*)(?:=((?:"(?:\\.?|[^"\\])*"?|\\"|[^",])*))?,?/gs,
};

/** RFC 2047: `=?UTF-8?Q?caf=C3=A9?=`. Space between two such words is dropped. */
const ENCODED_WORD = /(?<=^|[ \t])=\?([^?\s]+)\?([BQ])\?([^?\s]*)\?=(?:[ \t]+(?==\?))?/g;

/** A line without a colon is passed over, and an empty one is the last. */
export function parseHeaders(block: Buffer, charset: Charset): PartHeaders {
  const headers = new Map<string, string[]>();
  for (const folded of charset.decode(block).split(/\r\n(?![ \t])/)) {
    if (folded === '') break;
    const line = folded.split('\r\n').map(javaTrim).join(' ');
    const colon = line.indexOf(':');
    if (colon < 0) continue;
    const name = javaTrim(line.slice(0, colon)).toLowerCase();
    const values = headers.get(name) ?? [];
    values.push(javaTrim(line.slice(colon + 1)));
    headers.set(name, values);
  }
  return headers;
}

export function boundaryOf(contentType: string): string | undefined {
  return parametersOf(contentType, /^[^;]*,/.test(contentType) ? ',' : ';').get('boundary') || undefined;
}

/** Nothing for a part that is no named `form-data`. `fileName` is null for a plain field. */
export function dispositionOf(headers: PartHeaders): { name: string; fileName: string | null } | undefined {
  const header = headers.get('content-disposition')?.[0] ?? '';
  const parameters = /^form-data/i.test(header) ? parametersOf(header, ';') : undefined;
  const name = parameters?.get('name');
  if (!name) return undefined;
  const fileName = parameters?.get('filename');
  return {
    name: javaTrim(name),
    fileName: fileName === undefined ? null : javaTrim(fileName).replace(/\\(.)/gs, '$1'),
  };
}

/** The last of a name wins, and `name*` counts as `name`. */
function parametersOf(header: string, separator: keyof typeof PARAMETERS): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const [, written = '', quoted = ''] of header.matchAll(PARAMETERS[separator])) {
    const name = javaStrip(written).toLowerCase();
    const value = javaStrip(quoted).replace(/^"(.*)"$/s, '$1');
    if (name.endsWith('*')) parameters.set(name.slice(0, -1), decodeExtended(value));
    else parameters.set(name, value.replace(ENCODED_WORD, decodeWord));
  }
  return parameters;
}

/** RFC 8187: `UTF-8'en'caf%C3%A9`. */
function decodeExtended(value: string): string {
  const [, charset = '', encoded = ''] = /^([^']*)'[^']*'(.*)$/s.exec(value) ?? [];
  return findCharset(charset)?.decode(unescapeBytes(encoded, /%([\da-f]{2})/gi)) ?? value;
}

function decodeWord(word: string, charset: string, form: string, text: string): string {
  const bytes =
    form === 'B' ? Buffer.from(text, 'base64') : unescapeBytes(text.replaceAll('_', ' '), /=([\da-f]{2})/gi);
  return findCharset(charset)?.decode(bytes) ?? word;
}

function unescapeBytes(text: string, escape: RegExp): Buffer {
  const unescaped = text.replace(escape, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(unescaped, 'latin1');
}
