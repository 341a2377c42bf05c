import { isAscii, isUtf8 } from 'node:buffer';
import { CHARSET_ALIASES } from './charsets/aliases.js';
import { asBuffer, chunkDecoder, decodeLatin1, REPLACEMENT, type Charset } from './charsets/charset.js';
import { iso2022Jp } from './charsets/iso-2022-jp.js';
import { tableCharset } from './charsets/table-charset.js';
import { UNCONVERTED_CHARSETS } from './charsets/unconverted.js';
import { utf16Charset } from './charsets/utf-16.js';

export type { Charset } from './charsets/charset.js';

function decodeUtf8(bytes: Uint8Array): string {
  const text = asBuffer(bytes).toString();
  if (!text.includes(REPLACEMENT)) return text;
  // An encoded surrogate is one fault to Java, and one for each byte to Node.
  const merged = decodeLatin1(bytes).replace(/\xed[\xa0-\xbf][\x80-\xbf]?/g, '\xff');
  return Buffer.from(merged, 'latin1').toString();
}

function unfinishedUtf8(bytes: Buffer): number {
  const tail = decodeLatin1(bytes.subarray(-3));
  return /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/.exec(tail)?.[0].length ?? 0;
}

function decodeAscii(bytes: Uint8Array): string {
  return decodeLatin1(bytes).replace(/[\x80-\xff]/g, REPLACEMENT);
}

export const UTF_8: Charset = {
  name: 'UTF-8',
  decode: decodeUtf8,
  decodeStrictly: (bytes) => (isUtf8(bytes) ? asBuffer(bytes).toString() : undefined),
  encode: (text) => Buffer.from(text.replace(/[\ud800-\udfff]/gu, '?')),
  decoder: () => chunkDecoder(decodeUtf8, unfinishedUtf8),
};

export const ISO_8859_1: Charset = {
  name: 'ISO-8859-1',
  decode: decodeLatin1,
  decodeStrictly: decodeLatin1,
  encode: (text) => Buffer.from(text.replace(/[^\0-\xff]/gu, '?'), 'latin1'),
  decoder: () => chunkDecoder(decodeLatin1),
};

const US_ASCII: Charset = {
  name: 'US-ASCII',
  decode: decodeAscii,
  decodeStrictly: (bytes) => (isAscii(bytes) ? decodeLatin1(bytes) : undefined),
  encode: (text) => Buffer.from(text.replace(/[^\0-\x7f]/gu, '?'), 'latin1'),
  decoder: () => chunkDecoder(decodeAscii),
};

const charsets = new Map([UTF_8, ISO_8859_1, US_ASCII].map((charset) => [charset.name.toLowerCase(), charset]));
let aliasesAdded = false;
let unconverted: ReadonlySet<string> | undefined;

function createCharset(name: string): Charset {
  if (name === 'ISO-2022-JP') return iso2022Jp(tableCharset('EUC-JP'));
  return name.startsWith('UTF-16') ? utf16Charset(name) : tableCharset(name);
}

function addAliases(): void {
  for (const [name, aliases] of Object.entries(CHARSET_ALIASES)) {
    const charset = charsets.get(name.toLowerCase()) ?? createCharset(name);
    for (const alias of [name.toLowerCase(), ...aliases.split(' ')]) charsets.set(alias, charset);
  }
  aliasesAdded = true;
}

/** As `Charset.forName`, for the charsets of `charsets/aliases.ts`. */
export function findCharset(name: string): Charset | undefined {
  if (name === UTF_8.name) return UTF_8;
  const key = name.toLowerCase();
  if (!aliasesAdded && !charsets.has(key)) addAliases();
  return charsets.get(key);
}

/** As `Charset.isSupported`. It includes rare charsets, such as EBCDIC, that `findCharset` cannot convert. */
export function isJavaCharset(name: string): boolean {
  if (findCharset(name)) return true;
  unconverted ??= new Set(UNCONVERTED_CHARSETS.trim().split(/\s+/));
  return unconverted.has(name.toLowerCase());
}
