import { findCharset, isJavaCharset, type Charset as Codec } from '../../charsets.js';
import { NotSupportedError } from '../../not-supported.js';
import { javaClass } from '../lang/classes.js';
import {
  IllegalArgumentException,
  IllegalCharsetNameException,
  UnsupportedCharsetException,
  UnsupportedEncodingException,
} from '../lang/exceptions.js';
import { hashCode } from '../lang/objects.js';
import { checkOffsetAndCount } from '../lang/string.js';

const charsets = new Map<Codec, Charset>();

function codecNamed(name: string): Codec | undefined {
  const codec = findCharset(name);
  if (!codec && isJavaCharset(name)) throw new NotSupportedError(`the charset ${name} is not supported`);
  return codec;
}

function lookUp(name: string | null): Codec | undefined {
  if (name === null) throw new IllegalArgumentException('Null charset name');
  if (!/^[a-z\d][\w+.:-]*$/i.test(name)) throw new IllegalCharsetNameException(name);
  return codecNamed(name);
}

export class Charset {
  readonly codec: Codec;

  private constructor(codec: Codec) {
    this.codec = codec;
  }

  static forName(name: string | null): Charset {
    const codec = lookUp(name);
    if (!codec) throw new UnsupportedCharsetException(name);
    const charset = charsets.get(codec) ?? new Charset(codec);
    charsets.set(codec, charset);
    return charset;
  }
  static isSupported(name: string | null): boolean {
    return lookUp(name) !== undefined;
  }
  static defaultCharset(): Charset {
    return StandardCharsets.UTF_8;
  }

  name(): string {
    return this.codec.name;
  }
  hashCode(): number {
    return hashCode(this.name());
  }
  toString(): string {
    return this.name();
  }
}

javaClass(Charset, 'java.nio.charset.Charset');

export const StandardCharsets = {
  UTF_8: Charset.forName('UTF-8'),
  ISO_8859_1: Charset.forName('ISO-8859-1'),
  US_ASCII: Charset.forName('US-ASCII'),
  UTF_16: Charset.forName('UTF-16'),
  UTF_16BE: Charset.forName('UTF-16BE'),
  UTF_16LE: Charset.forName('UTF-16LE'),
};

/** For the methods that take a charset or its name. Without either, it is UTF-8. */
export function codecOf(charset: Charset | string = StandardCharsets.UTF_8): Codec {
  const codec = typeof charset === 'string' ? codecNamed(charset) : charset.codec;
  if (!codec) throw new UnsupportedEncodingException(String(charset));
  return codec;
}

/** A view, and no copy. */
export function bufferOf(bytes: Int8Array | Uint8Array, offset = 0, length = bytes.length - offset): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset + offset, length);
}

/** A copy, since a small `Buffer` shares its memory with others. */
export function signedBytes(bytes: Uint8Array): Int8Array {
  return new Int8Array(bytes);
}

export function getBytes(text: string, charset?: Charset | string): Int8Array {
  return signedBytes(codecOf(charset).encode(text));
}

/** As `new String(bytes, charset)`. */
export function decode(bytes: Int8Array, charset?: Charset | string, offset = 0, length = bytes.length): string {
  const codec = codecOf(charset);
  checkOffsetAndCount(offset, length, bytes.length);
  return codec.decode(bufferOf(bytes, offset, length));
}
