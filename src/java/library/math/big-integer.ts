import { bufferOf } from '../io/charset.js';
import { NumberObject } from '../lang/boxes.js';
import { javaClass, REVIVE, STORED_STATE } from '../lang/classes.js';
import { ArithmeticException, IllegalArgumentException, NumberFormatException } from '../lang/exceptions.js';
import { bitLength } from '../lang/floating.js';
import { inRadix, Integer } from '../lang/integers.js';
import { compareOrdered, sameClass } from '../lang/objects.js';
import { long, longToFloat, MAX_INT } from '../lang/operators.js';
import type { Random } from '../util/random.js';
import { abs } from './rounding.js';

function parse(text: string, radix: number): bigint {
  if (radix < 2 || radix > 36) throw new NumberFormatException('Radix out of range');
  if (radix === 10 && /^[+-]?\d+$/.test(text)) return BigInt(text);
  if (/.[+-]/s.test(text)) throw new NumberFormatException('Illegal embedded sign character');
  if (/^[+-]?$/.test(text)) throw new NumberFormatException('Zero length BigInteger');
  // Java reads as many digits at a time as fit an int, and its message names the group that it could not read.
  const width = Math.floor(Math.log(MAX_INT) / Math.log(radix));
  const digits = text.replace(/^[+-]?0*/, '');
  let value = 0n;
  for (let end = digits.length % width || width; end <= digits.length; end += width) {
    value =
      value * BigInt(radix) ** BigInt(width) +
      BigInt(Integer.parseInt(digits.slice(Math.max(0, end - width), end), radix));
  }
  return text.startsWith('-') ? -value : value;
}

function unsignedOf(bytes: Int8Array): bigint {
  return BigInt(`0x0${bufferOf(bytes).toString('hex')}`);
}

export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [abs(a), abs(b)];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

export class BigInteger extends NumberObject {
  static readonly ZERO = new BigInteger(0n);
  static readonly ONE = new BigInteger(1n);
  static readonly TWO = new BigInteger(2n);
  static readonly TEN = new BigInteger(10n);

  readonly value: bigint;

  constructor(value: bigint | string, radix = 10) {
    super();
    this.value = typeof value === 'string' ? parse(value, radix) : value;
  }

  static override valueOf(value: bigint): BigInteger {
    return new BigInteger(value);
  }
  /** Without a sign, the bytes are in two's complement. */
  static fromBytes(bytes: Int8Array, signum?: number): BigInteger {
    const magnitude = unsignedOf(bytes);
    if (signum === undefined) {
      if (bytes.length === 0) throw new NumberFormatException('Zero length BigInteger');
      return new BigInteger(BigInt.asIntN(8 * bytes.length, magnitude));
    }
    if (Math.abs(signum) > 1) throw new NumberFormatException('Invalid signum value');
    if (signum === 0 && magnitude !== 0n) throw new NumberFormatException('signum-magnitude mismatch');
    return new BigInteger(BigInt(signum) * magnitude);
  }
  static random(bits: number, random: Random): BigInteger {
    if (bits < 0) throw new IllegalArgumentException('numBits must be non-negative');
    const bytes = new Int8Array(Math.ceil(bits / 8));
    random.nextBytes(bytes);
    return new BigInteger(BigInt.asUintN(bits, unsignedOf(bytes)));
  }
  static [REVIVE]([value]: [bigint]): BigInteger {
    return new BigInteger(value);
  }

  [STORED_STATE](): unknown[] {
    return [this.value];
  }
  add(other: BigInteger): BigInteger {
    return new BigInteger(this.value + other.value);
  }
  subtract(other: BigInteger): BigInteger {
    return new BigInteger(this.value - other.value);
  }
  multiply(other: BigInteger): BigInteger {
    return new BigInteger(this.value * other.value);
  }
  divide(other: BigInteger): BigInteger {
    return new BigInteger(this.value / other.#asDivisor());
  }
  remainder(other: BigInteger): BigInteger {
    return new BigInteger(this.value % other.#asDivisor());
  }
  mod({ value }: BigInteger): BigInteger {
    if (value <= 0n) throw new ArithmeticException('BigInteger: modulus not positive');
    return new BigInteger(((this.value % value) + value) % value);
  }
  pow(exponent: number): BigInteger {
    if (exponent < 0) throw new ArithmeticException('Negative exponent');
    return new BigInteger(this.value ** BigInt(exponent));
  }
  gcd(other: BigInteger): BigInteger {
    return new BigInteger(gcd(this.value, other.value));
  }
  and(other: BigInteger): BigInteger {
    return new BigInteger(this.value & other.value);
  }
  or(other: BigInteger): BigInteger {
    return new BigInteger(this.value | other.value);
  }
  xor(other: BigInteger): BigInteger {
    return new BigInteger(this.value ^ other.value);
  }
  not(): BigInteger {
    return new BigInteger(~this.value);
  }
  shiftLeft(count: number): BigInteger {
    return new BigInteger(this.value << BigInt(count));
  }
  shiftRight(count: number): BigInteger {
    return new BigInteger(this.value >> BigInt(count));
  }
  negate(): BigInteger {
    return new BigInteger(-this.value);
  }
  abs(): BigInteger {
    return new BigInteger(abs(this.value));
  }
  min(other: BigInteger): BigInteger {
    return this.value < other.value ? this : other;
  }
  max(other: BigInteger): BigInteger {
    return this.value > other.value ? this : other;
  }
  signum(): number {
    return compareOrdered(this.value, 0n);
  }
  bitLength(): number {
    return bitLength(this.value < 0n ? ~this.value : this.value);
  }
  toByteArray(): Int8Array {
    const length = (this.bitLength() >> 3) + 1;
    return new Int8Array(
      Buffer.from(
        BigInt.asUintN(8 * length, this.value)
          .toString(16)
          .padStart(2 * length, '0'),
        'hex',
      ),
    );
  }
  longValue(): bigint {
    return long(this.value);
  }
  doubleValue(): number {
    return Number(this.value);
  }
  override floatValue(): number {
    return longToFloat(this.value);
  }
  compareTo(other: BigInteger): number {
    return compareOrdered(this.value, sameClass<BigInteger>(this, other).value);
  }
  equals(other: unknown): boolean {
    return other instanceof BigInteger && other.value === this.value;
  }
  hashCode(): number {
    const digits = abs(this.value).toString(16);
    const words = digits.padStart(Math.ceil(digits.length / 8) * 8, '0').match(/.{8}/g) ?? [];
    return Math.imul(
      words.reduce((hash, word) => (Math.imul(hash, 31) + Number.parseInt(word, 16)) | 0, 0),
      this.signum(),
    );
  }
  override toString(radix = 10): string {
    return inRadix(this.value, radix);
  }

  #asDivisor(): bigint {
    if (this.value === 0n) throw new ArithmeticException('BigInteger divide by zero');
    return this.value;
  }
}

javaClass(BigInteger, 'java.math.BigInteger');
