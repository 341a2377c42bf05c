// Bytes as text: Base64, hexadecimal and UUIDs.
import { createHash, randomUUID } from 'node:crypto';
import { bufferOf, signedBytes } from '../io/charset.js';
import { javaClass, REVIVE, Serializable, STORED_STATE } from '../lang/classes.js';
import { IllegalArgumentException, NumberFormatException } from '../lang/exceptions.js';
import { compareOrdered, hashCode, sameClass } from '../lang/objects.js';
import { long, MAX_LONG } from '../lang/operators.js';
import { digitValue } from '../lang/unicode.js';

type Alphabet = 'basic' | 'url' | 'mime';

export class Base64Encoder {
  readonly #alphabet: Alphabet;
  readonly #pads: boolean;

  constructor(alphabet: Alphabet, pads = true) {
    this.#alphabet = alphabet;
    this.#pads = pads;
  }

  withoutPadding(): Base64Encoder {
    return new Base64Encoder(this.#alphabet, false);
  }
  encodeToString(bytes: Int8Array): string {
    const padded = bufferOf(bytes).toString('base64');
    const text = this.#pads ? padded : padded.replace(/=+$/, '');
    if (this.#alphabet === 'mime') return text.replace(/.{76}(?=.)/g, '$&\r\n');
    return this.#alphabet === 'url' ? text.replaceAll('+', '-').replaceAll('/', '_') : text;
  }
  encode(bytes: Int8Array): Int8Array {
    return signedBytes(Buffer.from(this.encodeToString(bytes)));
  }
}

export class Base64Decoder {
  readonly #alphabet: Alphabet;

  constructor(alphabet: Alphabet) {
    this.#alphabet = alphabet;
  }

  decode(source: string | Int8Array): Int8Array {
    const text = typeof source === 'string' ? source.replace(/[^\0-\xff]/gu, '?') : bufferOf(source).toString('latin1');
    const isMime = this.#alphabet === 'mime';
    if (text.length === 1 && !isMime)
      throw new IllegalArgumentException('Input byte[] should at least have 2 bytes for base64 bytes');
    const foreign = this.#alphabet === 'url' ? /[^\w-]/g : /[^a-zA-Z\d+/]/g;
    const padding = text.includes('=') ? text.indexOf('=') : text.length;
    const body = text.slice(0, padding);
    const illegal = isMime ? -1 : body.search(foreign);
    if (illegal >= 0)
      throw new IllegalArgumentException(
        `Illegal base64 character ${((body.charCodeAt(illegal) << 24) >> 24).toString(16)}`,
      );
    const digits = body.replace(foreign, '');
    const spare = digits.length % 4;
    if (padding < text.length && (spare === 0 || (spare === 2 && text[padding + 1] !== '='))) {
      throw new IllegalArgumentException('Input byte array has wrong 4-byte ending unit');
    }
    if (spare === 1) throw new IllegalArgumentException('Last unit does not have enough valid bits');
    const end = padding + 4 - spare;
    const extra = isMime ? text.slice(end).search(/[a-zA-Z\d+/]/) + 1 || -1 : end < text.length ? 0 : -1;
    if (extra >= 0) throw new IllegalArgumentException(`Input byte array has incorrect ending byte at ${end + extra}`);
    return signedBytes(Buffer.from(digits, 'base64'));
  }
}

export const Base64 = {
  getEncoder: (): Base64Encoder => new Base64Encoder('basic'),
  getUrlEncoder: (): Base64Encoder => new Base64Encoder('url'),
  getMimeEncoder: (): Base64Encoder => new Base64Encoder('mime'),
  getDecoder: (): Base64Decoder => new Base64Decoder('basic'),
  getUrlDecoder: (): Base64Decoder => new Base64Decoder('url'),
  getMimeDecoder: (): Base64Decoder => new Base64Decoder('mime'),
};

export class HexFormat {
  readonly #isUpperCase: boolean;

  constructor(isUpperCase = false) {
    this.#isUpperCase = isUpperCase;
  }

  static of(): HexFormat {
    return new HexFormat();
  }

  withUpperCase(): HexFormat {
    return new HexFormat(true);
  }
  formatHex(bytes: Int8Array): string {
    const text = bufferOf(bytes).toString('hex');
    return this.#isUpperCase ? text.toUpperCase() : text;
  }
  parseHex(text: string): Int8Array {
    if (text.length % 2 === 1) throw new IllegalArgumentException(`string length not even: ${text.length}`);
    const [bad] = /[^\da-fA-F]/.exec(text) ?? [];
    if (bad !== undefined) throw new NumberFormatException(`not a hexadecimal digit: "${bad}" = ${bad.charCodeAt(0)}`);
    return signedBytes(Buffer.from(text, 'hex'));
  }
}

const UUID_WIDTHS = [8, 4, 4, 4, 12];

/** One part of a UUID, which Java reads as it would any `long`. */
function hexPart(text: string): bigint {
  if (text === '') throw new NumberFormatException('');
  const start = /^[+-]/.test(text) ? 1 : 0;
  const limit = text.startsWith('-') ? MAX_LONG + 1n : MAX_LONG;
  let value = 0n;
  for (let index = start; index < Math.max(text.length, start + 1); index++) {
    const digit = digitValue(text.charCodeAt(index), 16);
    value = value * 16n + BigInt(digit);
    if (digit < 0 || value > limit) throw new NumberFormatException(`Error at index ${index} in: "${text}"`);
  }
  return text.startsWith('-') ? -value : value;
}

export class UUID {
  readonly #high: bigint;
  readonly #low: bigint;

  constructor(high: bigint, low: bigint) {
    this.#high = high;
    this.#low = low;
  }

  static randomUUID(): UUID {
    return UUID.fromString(randomUUID());
  }
  static nameUUIDFromBytes(name: Int8Array): UUID {
    const digest = createHash('md5').update(name).digest();
    digest.writeUInt8((digest.readUInt8(6) & 0x0f) | 0x30, 6);
    digest.writeUInt8((digest.readUInt8(8) & 0x3f) | 0x80, 8);
    return new UUID(digest.readBigInt64BE(0), digest.readBigInt64BE(8));
  }
  static fromString(text: string): UUID {
    if (text.length > 36) throw new IllegalArgumentException('UUID string too large');
    const parts = text.split('-');
    if (parts.length !== 5) throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
    const bits = UUID_WIDTHS.reduce(
      (all, width, index) => (all << BigInt(4 * width)) | BigInt.asUintN(4 * width, hexPart(parts[index] ?? '')),
      0n,
    );
    return new UUID(long(bits >> 64n), long(bits));
  }
  static [REVIVE]([high, low]: [bigint, bigint]): UUID {
    return new UUID(high, low);
  }

  [STORED_STATE](): unknown[] {
    return [this.#high, this.#low];
  }
  getMostSignificantBits(): bigint {
    return this.#high;
  }
  getLeastSignificantBits(): bigint {
    return this.#low;
  }
  equals(other: unknown): boolean {
    return other instanceof UUID && this.compareTo(other) === 0;
  }
  hashCode(): number {
    return hashCode(this.#high ^ this.#low);
  }
  compareTo(other: UUID): number {
    return compareOrdered(this.#high, sameClass<UUID>(this, other).#high) || compareOrdered(this.#low, other.#low);
  }
  toString(): string {
    const digits = [this.#high, this.#low].map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, '0'));
    return digits.join('').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }
}

javaClass(UUID, 'java.util.UUID', { implements: [Serializable] });

/** Tomcat's own helper, which its examples use. */
export const JSONFilter = {
  escape: (text: string): string =>
    text.replace(/[\0-\x1f"\\\ud800-\udfff]/g, (unit) =>
      /["\\\b\f\n\r\t]/.test(unit)
        ? JSON.stringify(unit).slice(1, -1)
        : `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
    ),
};
