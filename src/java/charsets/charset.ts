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

export const REPLACEMENT = '\ufffd';
const NO_BYTES = Buffer.alloc(0);

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** `unfinished` counts the bytes at the end that may belong with the next ones. */
export function chunkDecoder(
  decode: Charset['decode'],
  unfinished: (bytes: Buffer) => number = () => 0,
): StreamDecoder {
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

export function decodeLatin1(bytes: Uint8Array): string {
  return asBuffer(bytes).toString('latin1');
}

export function streamedCharset(name: string, decoder: Charset['decoder'], encode: Charset['encode']): Charset {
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
