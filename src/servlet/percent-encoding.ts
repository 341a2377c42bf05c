import type { Charset } from '../java/charsets.js';

const PERCENT = 0x25;

function hexValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : NaN;
}

/** The bytes of a text that has one character a byte; undefined if a `%` lacks its two hex digits. */
export function percentDecode(text: string): Buffer | undefined {
  const bytes = Buffer.allocUnsafe(text.length);
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    let byte = text.charCodeAt(index);
    if (byte === PERCENT) {
      byte = hexValue(text.charCodeAt(++index)) * 16 + hexValue(text.charCodeAt(++index));
      if (Number.isNaN(byte)) return undefined;
    }
    bytes[length++] = byte;
  }
  return bytes.subarray(0, length);
}

/** Escapes a decoded path, so that reading it gives the same path back. */
export function encodePath(path: string): string {
  return percentEncode(path, /[^\w\-.~!$&'()*,=:@/]+/g, { encode: (run) => Buffer.from(run) });
}

/** Escapes each run of characters that `unsafe`, a global pattern, matches. */
export function percentEncode(text: string, unsafe: RegExp, charset: Pick<Charset, 'encode'>): string {
  return text.replace(unsafe, (run) => charset.encode(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
}

/** Decodes the escapes of a text that may hold other characters too. Undefined if a `%` lacks its two hex digits. */
export function percentDecodeText(text: string, charset: Pick<Charset, 'decode'>): string | undefined {
  if (/%(?![\da-f]{2})/i.test(text)) return undefined;
  return text.replace(/(?:%..)+/g, (run) => charset.decode(Buffer.from(run.replaceAll('%', ''), 'hex')));
}
