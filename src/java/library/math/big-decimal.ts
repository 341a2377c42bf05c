import { NumberObject } from '../lang/boxes.js';
import { javaClass, REVIVE, STORED_STATE } from '../lang/classes.js';
import { ArithmeticException, NumberFormatException } from '../lang/exceptions.js';
import { binaryParts, doubleToString, parseFloat } from '../lang/floating.js';
import { compareOrdered, sameClass } from '../lang/objects.js';
import { long } from '../lang/operators.js';
import { digitValue } from '../lang/unicode.js';
import { BigInteger, gcd } from './big-integer.js';
import { abs, divideRounded, MathContext, RoundingMode, roundingModeOf } from './rounding.js';

type Parts = readonly [unscaled: bigint, scale: number];

/** Java reads a text of up to this length in another way, with other messages. */
const SHORT_TEXT = 18;

function tenTo(power: number): bigint {
  return 10n ** BigInt(power);
}

function parseExponent(text: string): number {
  const digits = text.replace(/^[+-]/, '').replace(/^0+(?=.{10})/s, '');
  if (digits === '') throw new NumberFormatException();
  if (digits.length > 10) throw new NumberFormatException('Too many nonzero exponent digits.');
  if (/\D/.test(digits)) throw new NumberFormatException('Not a digit.');
  const exponent = Number(text) + 0;
  if ((exponent | 0) !== exponent) throw new NumberFormatException('Exponent overflow.');
  return exponent;
}

function parse(source: string): Parts {
  if (source === '') throw new NumberFormatException();
  const text = source
    .replace(/^[+-]/, '')
    .replace(/[^\0-\x7f]/g, (unit) => String(digitValue(unit.charCodeAt(0), 10)).replace('-1', () => unit));
  const [read = '', whole = '', fraction = ''] = /^(\d*)(?:\.(\d*))?/.exec(text) ?? [];
  const next = text.charAt(read.length);
  if (next === '.') throw new NumberFormatException('Character array contains more than one decimal point.');
  if (!/^e?$/i.test(next)) {
    throw new NumberFormatException(
      text.length > SHORT_TEXT
        ? 'Character array is missing "e" notation exponential mark.'
        : `Character ${next} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
    );
  }
  const scale = fraction.length - (next === '' ? 0 : parseExponent(text.slice(read.length + 1)));
  if (whole + fraction === '') throw new NumberFormatException('No digits found.');
  if ((scale | 0) !== scale) throw new NumberFormatException('Scale out of range.');
  return [BigInt(whole + fraction) * (source.startsWith('-') ? -1n : 1n), scale];
}

function exactly(value: number): Parts {
  if (!Number.isFinite(value)) throw new NumberFormatException('Infinite or NaN');
  if (Number.isInteger(value)) return [BigInt(value), 0];
  let { mantissa, exponent } = binaryParts(value);
  for (; mantissa % 2n === 0n; exponent++) mantissa >>= 1n;
  return [mantissa * 5n ** BigInt(-exponent) * BigInt(Math.sign(value)), -exponent];
}

function of(unscaled: bigint, scale: number): BigDecimal {
  if ((scale | 0) !== scale) throw new ArithmeticException(scale > 0 ? 'Underflow' : 'Overflow');
  return new BigDecimal(unscaled, scale | 0);
}

export class BigDecimal extends NumberObject {
  static readonly ZERO = new BigDecimal(0n);
  static readonly ONE = new BigDecimal(1n);
  static readonly TEN = new BigDecimal(10n);

  static readonly ROUND_UP = 0;
  static readonly ROUND_DOWN = 1;
  static readonly ROUND_CEILING = 2;
  static readonly ROUND_FLOOR = 3;
  static readonly ROUND_HALF_UP = 4;
  static readonly ROUND_HALF_DOWN = 5;
  static readonly ROUND_HALF_EVEN = 6;
  static readonly ROUND_UNNECESSARY = 7;

  readonly #unscaled: bigint;
  readonly #scale: number;

  /** A number is taken with all its binary digits. */
  constructor(value: string | number | bigint | BigInteger, scale = 0) {
    super();
    [this.#unscaled, this.#scale] =
      typeof value === 'string'
        ? parse(value)
        : typeof value === 'number'
          ? exactly(value)
          : [typeof value === 'bigint' ? value : value.value, scale];
  }

  static override valueOf(value: number | bigint, scale = 0): BigDecimal {
    return new BigDecimal(typeof value === 'number' ? doubleToString(value) : value, scale);
  }
  static [REVIVE](parts: [bigint, number]): BigDecimal {
    return new BigDecimal(...parts);
  }

  [STORED_STATE](): unknown[] {
    return [this.#unscaled, this.#scale];
  }
  scale(): number {
    return this.#scale;
  }
  precision(): number {
    return String(abs(this.#unscaled)).length;
  }
  signum(): number {
    return compareOrdered(this.#unscaled, 0n);
  }
  unscaledValue(): BigInteger {
    return new BigInteger(this.#unscaled);
  }
  add(other: BigDecimal): BigDecimal {
    const scale = Math.max(this.#scale, other.#scale);
    return of(this.#at(scale) + other.#at(scale), scale);
  }
  subtract(other: BigDecimal): BigDecimal {
    return this.add(other.negate());
  }
  multiply(other: BigDecimal, context = MathContext.UNLIMITED): BigDecimal {
    return of(this.#unscaled * other.#unscaled, this.#scale + other.#scale).round(context);
  }
  /** As `divide` with a rounding mode. The result has this number's scale, unless one is given. */
  divideRounded(other: BigDecimal, mode: RoundingMode | number, scale = this.#scale): BigDecimal {
    const rounding = roundingModeOf(mode);
    if (other.#unscaled === 0n)
      throw new ArithmeticException(
        this.#unscaled === long(this.#unscaled) ? '/ by zero' : 'BigInteger divide by zero',
      );
    const shift = scale - this.#scale + other.#scale;
    return of(
      divideRounded(this.#unscaled * tenTo(Math.max(shift, 0)), other.#unscaled * tenTo(Math.max(-shift, 0)), rounding),
      scale,
    );
  }
  divide(other: BigDecimal, { precision, roundingMode } = MathContext.UNLIMITED): BigDecimal {
    other.#requireDivisorOf(this);
    const preferred = this.#scale - other.#scale;
    if (this.#unscaled === 0n) return of(0n, preferred);
    if (precision > 0) {
      const isLarger = abs(this.#unscaled) * tenTo(other.precision()) >= abs(other.#unscaled) * tenTo(this.precision());
      const scale = preferred + precision - this.precision() + other.precision() - (isLarger ? 1 : 0);
      const quotient = this.divideRounded(other, roundingMode, scale);
      const isExact = quotient.multiply(other).compareTo(this) === 0;
      const rounded = quotient.round(new MathContext(precision, roundingMode));
      return isExact ? rounded.#stripped(preferred) : rounded;
    }
    const denominator = abs(other.#unscaled) / gcd(this.#unscaled, other.#unscaled);
    const places = denominator.toString(2).length;
    if (tenTo(places) % denominator !== 0n) {
      throw new ArithmeticException('Non-terminating decimal expansion; no exact representable decimal result.');
    }
    return this.divideRounded(other, RoundingMode.UNNECESSARY, preferred + places).#stripped(preferred);
  }
  remainder(other: BigDecimal): BigDecimal {
    other.#requireDivisorOf(this);
    const preferred = this.#scale - other.#scale;
    const whole = this.divideRounded(other, RoundingMode.DOWN, 0).#stripped(preferred);
    return this.subtract(
      whole.setScale(whole.signum() === 0 ? preferred : Math.max(whole.#scale, preferred)).multiply(other),
    );
  }
  pow(exponent: number): BigDecimal {
    if (exponent < 0 || exponent > 999_999_999) throw new ArithmeticException('Invalid operation');
    return of(this.#unscaled ** BigInt(exponent), this.#scale * exponent);
  }
  negate(): BigDecimal {
    return of(-this.#unscaled, this.#scale);
  }
  abs(): BigDecimal {
    return of(abs(this.#unscaled), this.#scale);
  }
  min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }
  max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }
  setScale(scale: number, mode: RoundingMode | number = RoundingMode.UNNECESSARY): BigDecimal {
    return this.divideRounded(BigDecimal.ONE, mode, scale);
  }
  round(context: MathContext): BigDecimal {
    const spare = context.precision === 0 ? 0 : this.precision() - context.precision;
    return spare > 0 ? this.setScale(this.#scale - spare, context.roundingMode).round(context) : this;
  }
  movePointLeft(places: number): BigDecimal {
    const moved = of(this.#unscaled, this.#scale + places);
    return places !== 0 && moved.#scale < 0 ? moved.setScale(0) : moved;
  }
  movePointRight(places: number): BigDecimal {
    return this.movePointLeft(-places);
  }
  stripTrailingZeros(): BigDecimal {
    return this.#unscaled === 0n ? BigDecimal.ZERO : this.#stripped(-Infinity);
  }
  toBigInteger(): BigInteger {
    return this.setScale(0, RoundingMode.DOWN).unscaledValue();
  }
  longValue(): bigint {
    // A long has no room for a factor of 10^64, and a huge exponent must not be spelled out.
    return this.#scale <= -64 || this.#magnitude() <= 0 ? 0n : this.toBigInteger().longValue();
  }
  doubleValue(): number {
    return Number(this.toString());
  }
  override floatValue(): number {
    return parseFloat(this.toString());
  }
  compareTo(other: BigDecimal): number {
    const sign = this.signum();
    if (sign !== sameClass<BigDecimal>(this, other).signum() || sign === 0) return compareOrdered(sign, other.signum());
    return compareOrdered(sign * this.#magnitude(), sign * other.#magnitude()) || this.subtract(other).signum();
  }
  equals(other: unknown): boolean {
    return other instanceof BigDecimal && other.#unscaled === this.#unscaled && other.#scale === this.#scale;
  }
  hashCode(): number {
    return (Math.imul(31, this.unscaledValue().hashCode()) + this.#scale) | 0;
  }
  toPlainString(): string {
    if (this.#scale <= 0) return this.#unscaled === 0n ? '0' : String(this.#unscaled) + '0'.repeat(-this.#scale);
    const digits = String(abs(this.#unscaled)).padStart(this.#scale + 1, '0');
    return `${this.#unscaled < 0n ? '-' : ''}${digits.slice(0, -this.#scale)}.${digits.slice(-this.#scale)}`;
  }
  override toString(): string {
    const exponent = this.#magnitude() - 1;
    if (this.#scale >= 0 && exponent >= -6) return this.toPlainString();
    return `${of(this.#unscaled, this.precision() - 1).toPlainString()}E${exponent < 0 ? '' : '+'}${exponent}`;
  }

  /** How many digits stand before the point. */
  #magnitude(): number {
    return this.precision() - this.#scale;
  }
  #at(scale: number): bigint {
    return this.#unscaled * tenTo(scale - this.#scale);
  }
  #stripped(leastScale: number): BigDecimal {
    const digits = String(this.#unscaled);
    const zeros = digits.length - 1 - digits.split('').findLastIndex((digit) => digit !== '0');
    const dropped = Math.max(0, Math.min(zeros, this.#scale - leastScale));
    return of(this.#unscaled / tenTo(dropped), this.#scale - dropped);
  }
  #requireDivisorOf(dividend: BigDecimal): void {
    if (this.#unscaled === 0n)
      throw new ArithmeticException(dividend.#unscaled === 0n ? 'Division undefined' : 'Division by zero');
  }
}

javaClass(BigDecimal, 'java.math.BigDecimal');
