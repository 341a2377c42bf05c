import { javaTrim } from '../../strings.js';
import { NullPointerException, NumberFormatException } from './exceptions.js';

/** The value 0.`digits` × 10^`point`. There are no zeros at the end of `digits`. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

/** The value `mantissa` × 2^`exponent`, with as many bits in `mantissa` as the number's type gives it. */
export function binaryParts(value: number, isFloat = false): { mantissa: bigint; exponent: number } {
  const view = new DataView(new ArrayBuffer(8));
  if (isFloat) view.setFloat32(4, Math.abs(value));
  else view.setFloat64(0, Math.abs(value));
  const [width, lowest] = isFloat ? [23n, -149] : [52n, -1074];
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> width);
  const fraction = bits & ((1n << width) - 1n);
  return { mantissa: biased === 0 ? fraction : fraction | (1n << width), exponent: lowest + Math.max(biased - 1, 0) };
}

export function bitLength(value: bigint): number {
  return value === 0n ? 0 : value.toString(2).length;
}

function decimalOf(whole: bigint, exponent: number): Decimal {
  const text = String(whole);
  return { digits: text.replace(/0+$/, ''), point: text.length + exponent };
}

function bitsOfFives(power: number): number {
  return power === 0 ? 0 : power < 27 ? bitLength(5n ** BigInt(power)) : 3 * power;
}

/**
 * Generates digits until they tell the number from its neighbours (Steele and White). Java 17 does so with a margin that
 * is not always the widest, and in machine words that may overflow, so it sometimes prints more digits than JavaScript.
 */
function generateDigits(value: number, isFloat: boolean): Decimal {
  const { mantissa, exponent } = binaryParts(value, isFloat);
  const precision = bitLength(mantissa);
  const magnitude = exponent + precision - 1;
  if (Number.isInteger(value) && magnitude <= 62) {
    const dropped = Math.max(0, Math.floor((magnitude - precision - 1) * Math.log10(2)));
    const unit = 10n ** BigInt(dropped);
    return decimalOf((BigInt(value) + unit / 2n) / unit, dropped);
  }
  const zeros = bitLength(mantissa & -mantissa) - 1;
  const odd = mantissa >> BigInt(zeros);
  const leading = Number(mantissa) / 2 ** (precision - 1);
  let power = Math.floor((leading - 1.5) * 0.289529654 + 0.176091259 + magnitude * 0.301029995663981);
  const [upFives, downFives] = [Math.max(0, -power), Math.max(0, power)];
  const twos = [upFives + exponent + zeros, downFives, upFives + exponent - (odd === 1n ? 2 : 1)];
  const [restTwos = 0, unitTwos = 0, marginTwos = 0] = twos.map((count) => count - Math.min(...twos));
  const needed = Math.max(
    precision - zeros + restTwos + bitsOfFives(upFives),
    unitTwos + 1 + bitsOfFives(downFives + 1),
  );
  const word = needed < 32 ? 32 : needed < 64 ? 64 : 0;
  const wrapped = (number: bigint): bigint => (word ? BigInt.asIntN(word, number) : number);

  let rest = (odd * 5n ** BigInt(upFives)) << BigInt(restTwos);
  let margin = (5n ** BigInt(upFives)) << BigInt(marginTwos);
  const unit = (5n ** BigInt(downFives)) << BigInt(unitTwos);
  let whole = 0n;
  for (let isFirst = true; ; isFirst = false, power--) {
    whole = whole * 10n + rest / unit;
    rest = (rest % unit) * 10n;
    margin = wrapped(margin * 10n);
    const overflowed = !isFirst && margin <= 0n;
    const mayRoundDown = overflowed || rest < margin;
    const mayRoundUp = overflowed || (word ? wrapped(rest + margin) > unit * 10n : rest + margin >= unit * 10n);
    const firstPower = whole === 0n && !mayRoundUp ? power - 1 : power;
    const needsSecondDigit = isFirst && (firstPower < -3 || firstPower >= 8);
    if (needsSecondDigit || !(mayRoundDown || mayRoundUp)) continue;
    const beyondHalf = wrapped(wrapped(rest * 2n) - unit * 10n);
    const roundsUp = mayRoundUp && (!mayRoundDown || beyondHalf > 0n || (beyondHalf === 0n && whole % 2n === 1n));
    return decimalOf(roundsUp ? whole + 1n : whole, power);
  }
}

/** Where JavaScript's digits are this few, they are Java's too. */
const FEW_DIGITS = 14;

/** The digits that Java 17 prints for a finite number, without its sign. */
export function decimalDigits(value: number, isFloat = false): Decimal {
  const size = Math.abs(value);
  if (size === 0) return { digits: '', point: 0 };
  const text = String(size);
  if (isFloat || size < 1e-3 || size >= 1e14 || text.length > FEW_DIGITS) return generateDigits(size, isFloat);
  const [whole = '', fraction = ''] = text.split('.');
  const digits = (whole + fraction).replace(/^0+/, '');
  return { digits: fraction ? digits : digits.replace(/0+$/, ''), point: digits.length - fraction.length };
}

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

function printed(value: number, isFloat: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  const sign = isNegative(value) ? '-' : '';
  const { digits, point } = decimalDigits(value, isFloat);
  if (point < -2 || point > 7) return `${sign}${digits.charAt(0)}.${digits.slice(1) || '0'}E${point - 1}`;
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits || '0'}`;
  return `${sign}${digits.slice(0, point).padEnd(point, '0')}.${digits.slice(point) || '0'}`;
}

export function doubleToString(value: number): string {
  return printed(value, false);
}

export function floatToString(value: number): string {
  return printed(value, true);
}

/** The nearest double or float to a positive fraction, without rounding twice. */
export function nearestBinary(numerator: bigint, denominator: bigint, isFloat = false): number {
  if (numerator === 0n) return 0;
  const [precision, lowest] = isFloat ? [24, -149] : [53, -1074];
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  const estimate = bitLength(numerator) - bitLength(denominator);
  const [above, below] = scaled(estimate);
  const exponent = Math.max(lowest, estimate - precision + (above >= below ? 1 : 0));
  const [top, bottom] = scaled(exponent);
  const [quotient, twiceRest] = [top / bottom, (top % bottom) * 2n];
  const roundsUp = twiceRest > bottom || (twiceRest === bottom && quotient % 2n === 1n);
  const half = exponent >> 1;
  const value = Number(roundsUp ? quotient + 1n : quotient) * 2 ** half * 2 ** (exponent - half);
  return isFloat ? Math.fround(value) : value;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?[fFdD]?$/;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i;

function scaledBy(whole: bigint, base: bigint, exponent: number, isFloat: boolean): number {
  const factor = base ** BigInt(Math.abs(exponent));
  return exponent < 0 ? nearestBinary(whole, factor, isFloat) : nearestBinary(whole * factor, 1n, isFloat);
}

function parsed(source: string | null, isFloat: boolean): number {
  if (source === null) throw new NullPointerException();
  const text = javaTrim(source);
  if (/^[+-]?(NaN|Infinity)$/.test(text)) return Number(text);
  const decimal = DECIMAL.exec(text);
  const [, sign, whole = '', fraction = '', exponent = '0'] = decimal ?? HEXADECIMAL.exec(text) ?? [];
  if (sign === undefined) {
    if (text === '') throw new NumberFormatException('empty String');
    throw new NumberFormatException(/^[+-]?\d*\.\d*\./.test(text) ? 'multiple points' : `For input string: "${text}"`);
  }
  let value: number;
  if (decimal) {
    value = Number(`${whole}.${fraction}e${exponent}`);
    const mayRoundTwice = isFloat && value !== Math.fround(value) && value > 0 && value < Infinity;
    if (mayRoundTwice) value = scaledBy(BigInt(whole + fraction), 10n, Number(exponent) - fraction.length, true);
  } else {
    const limit = 4 * text.length + 1200;
    const power = Math.max(-limit, Math.min(limit, Number(exponent))) - 4 * fraction.length;
    value = scaledBy(BigInt(`0x${whole}${fraction}`), 2n, power, isFloat);
  }
  return sign === '-' ? -value : value;
}

export function parseDouble(text: string | null): number {
  return parsed(text, false);
}

export function parseFloat(text: string | null): number {
  return parsed(text, true);
}

/** As `Double.compare`: -0 is less than 0, and NaN is the greatest. */
export function compareDoubles(a: number, b: number): number {
  if (Object.is(a, b)) return 0;
  return a < b || Number.isNaN(b) || (a === b && isNegative(a)) ? -1 : 1;
}

const BITS = new DataView(new ArrayBuffer(8));

export function doubleToLongBits(value: number): bigint {
  if (Number.isNaN(value)) return 0x7ff8n << 48n;
  BITS.setFloat64(0, value);
  return BITS.getBigInt64(0);
}

export function longBitsToDouble(bits: bigint): number {
  BITS.setBigInt64(0, bits);
  return BITS.getFloat64(0);
}

export function floatToIntBits(value: number): number {
  if (Number.isNaN(value)) return 0x7fc00000;
  BITS.setFloat32(0, value);
  return BITS.getInt32(0);
}
