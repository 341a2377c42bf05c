import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { CHARSET_ALIASES } from './charset-aliases.js';

export interface StreamDecoder {
  write(bytes: Uint8Array): string;
  end(): string;
}

export interface Charset {
  /** Java's canonical name. */
  readonly name: string;
  /** What is malformed becomes U+FFFD. A byte order mark stays, except in UTF-16. */
  decode(bytes: Uint8Array): string;
  decodeStrictly(bytes: Uint8Array): string | undefined;
  /** What the charset lacks becomes "?". */
  encode(text: string): Buffer;
  decoder(): StreamDecoder;
}

const REPLACEMENT = '\ufffd';
const BYTE_ORDER_MARK = '\ufeff';
const NO_BYTES = Buffer.alloc(0);

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** `unfinished` counts the bytes at the end that may belong with the next ones. */
function chunkDecoder(decode: Charset['decode'], unfinished: (bytes: Buffer) => number = () => 0): StreamDecoder {
  let held = NO_BYTES;
  return {
    write(bytes) {
      const all = Buffer.concat([held, bytes]);
      const cut = all.length - unfinished(all);
      held = all.subarray(cut);
      return decode(all.subarray(0, cut));
    },
    end: () => decode(held),
  };
}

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

function decodeLatin1(bytes: Uint8Array): string {
  return asBuffer(bytes).toString('latin1');
}

function decodeAscii(bytes: Uint8Array): string {
  return decodeLatin1(bytes).replace(/[\x80-\xff]/g, REPLACEMENT);
}

export const UTF_8: Charset = {
  name: 'UTF-8',
  decode: decodeUtf8,
  decodeStrictly: (bytes) => (isUtf8(bytes) ? asBuffer(bytes).toString() : undefined),
  encode: (text) => Buffer.from(text.replace(/\p{Surrogate}/gu, '?')),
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

function decodeUtf16(bytes: Uint8Array, bigEndian: boolean): string {
  const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  // An odd byte at the end is as unfinished as a high surrogate there, and that takes the next unit down with it.
  const text = (bigEndian ? units.swap16() : units).toString('utf16le') + (bytes.length % 2 === 1 ? '\ud800' : '');
  return text.replace(/[\ud800-\udbff].?|[\udc00-\udfff]/gs, (found) =>
    /\p{Surrogate}/u.test(found) ? REPLACEMENT : found,
  );
}

/** With `marked`, a byte order mark that leads the input is obeyed and dropped. */
function utf16Decoder(bigEndian: boolean, marked: boolean): StreamDecoder {
  let mayBeMarked = marked;
  let isBig = bigEndian;
  const orderOf = (bytes: Uint8Array): boolean => isBig && !(mayBeMarked && bytes[0] === 0xff && bytes[1] === 0xfe);
  function decode(bytes: Uint8Array): string {
    isBig = orderOf(bytes);
    const text = decodeUtf16(bytes, isBig);
    const start = mayBeMarked && text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    mayBeMarked &&= bytes.length === 0;
    return text.slice(start);
  }
  return chunkDecoder(decode, (bytes) => {
    const odd = bytes.length % 2;
    const lastHighByte = bytes.length - odd - (orderOf(bytes) ? 2 : 1);
    let highSurrogates = 0;
    while (((bytes[lastHighByte - 2 * highSurrogates] ?? 0) & 0xfc) === 0xd8) highSurrogates++;
    return odd + 2 * (highSurrogates % 2);
  });
}

function streamedCharset(name: string, decoder: Charset['decoder'], encode: Charset['encode']): Charset {
  function decode(bytes: Uint8Array): string {
    const stream = decoder();
    return stream.write(bytes) + stream.end();
  }
  function decodeStrictly(bytes: Uint8Array): string | undefined {
    const text = decode(bytes);
    return text.includes(REPLACEMENT) ? undefined : text;
  }
  return { name, decode, decodeStrictly, encode, decoder };
}

function utf16Charset(name: string): Charset {
  const bigEndian = name !== 'UTF-16LE';
  const marked = name === 'UTF-16';
  function encode(text: string): Buffer {
    const mark = marked && text !== '' ? BYTE_ORDER_MARK : '';
    const units = Buffer.from(mark + text.replace(/\p{Surrogate}/gu, REPLACEMENT), 'utf16le');
    return bigEndian ? units.swap16() : units;
  }
  return streamedCharset(name, () => utf16Decoder(bigEndian, marked), encode);
}

let library: typeof Iconv | undefined;

function iconv(): typeof Iconv {
  return (library ??= createRequire(import.meta.url)('iconv-lite') as typeof Iconv);
}

function iconvCharset(name: string): Charset {
  // iconv-lite would write U+FFFD as some unassigned byte, and two question marks for a surrogate pair.
  const lacking = /^(GB18030|Big5-HKSCS)$/.test(name) ? /\p{Surrogate}/gu : /[\ufffd-\u{10ffff}]/gu;
  function decoder(): StreamDecoder {
    const stream = iconv().getDecoder(name, { stripBOM: false });
    return { write: (bytes) => stream.write(asBuffer(bytes)), end: () => stream.end() ?? '' };
  }
  return streamedCharset(name, decoder, (text) => iconv().encode(text.replace(lacking, '?'), name));
}

const charsets = new Map([UTF_8, ISO_8859_1, US_ASCII].map((charset) => [charset.name.toLowerCase(), charset]));
let aliasesAdded = false;

function addAliases(): void {
  for (const [name, aliases] of Object.entries(CHARSET_ALIASES)) {
    const charset = charsets.get(name.toLowerCase()) ?? (name.startsWith('UTF-16') ? utf16Charset : iconvCharset)(name);
    for (const alias of [name.toLowerCase(), ...aliases.split(' ')]) charsets.set(alias, charset);
  }
  aliasesAdded = true;
}

/** As `Charset.forName`, for the charsets of `charset-aliases.ts`. */
export function findCharset(name: string): Charset | undefined {
  const key = name.toLowerCase();
  if (!aliasesAdded && !charsets.has(key)) addAliases();
  return charsets.get(key);
}
