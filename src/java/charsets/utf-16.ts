import { chunkDecoder, REPLACEMENT, streamedCharset, type Charset, type StreamDecoder } from './charset.js';

const BYTE_ORDER_MARK = '\ufeff';

function decodeUtf16(bytes: Uint8Array, bigEndian: boolean): string {
  const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  // An odd byte at the end is as unfinished as a high surrogate there, and that takes the next unit down with it.
  const text = (bigEndian ? units.swap16() : units).toString('utf16le') + (bytes.length % 2 === 1 ? '\ud800' : '');
  return text.replace(/[\ud800-\udbff].?|[\udc00-\udfff]/gs, (found) =>
    /[\ud800-\udfff]/u.test(found) ? REPLACEMENT : found,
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

export function utf16Charset(name: string): Charset {
  const bigEndian = name !== 'UTF-16LE';
  const marked = name === 'UTF-16';
  function encode(text: string): Buffer {
    const mark = marked && text !== '' ? BYTE_ORDER_MARK : '';
    const units = Buffer.from(mark + text.replace(/[\ud800-\udfff]/gu, REPLACEMENT), 'utf16le');
    return bigEndian ? units.swap16() : units;
  }
  return streamedCharset(name, () => utf16Decoder(bigEndian, marked), encode);
}
