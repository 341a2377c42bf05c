import { ArithmeticException } from './exceptions.js';
import { binaryParts, isNegative, nearestBinary } from './floating.js';
import { doubleToInt, doubleToLong, intDiv, intRem, long, longDiv, longRem } from './operators.js';

function exactInt(value: number): number {
  if ((value | 0) !== value) throw new ArithmeticException('integer overflow');
  return value | 0;
}

function exactLong(value: bigint): bigint {
  if (long(value) !== value) throw new ArithmeticException('long overflow');
  return value;
}

/** Beyond this a power is too costly to work out in whole numbers. */
const LARGEST_EXACT_EXPONENT = 1100;

/** V8 is a last bit off for some whole powers, such as those of ten, where the JVM is not. */
function pow(base: number, exponent: number): number {
  const estimate = base ** exponent;
  const isWhole = Number.isInteger(exponent) && Math.abs(exponent) <= LARGEST_EXACT_EXPONENT;
  if (!isWhole || !Number.isFinite(estimate) || estimate === 0 || !Number.isFinite(base) || base === 0) return estimate;
  const parts = binaryParts(base);
  const count = BigInt(Math.abs(exponent));
  const shift = BigInt(parts.exponent) * count;
  const [top, bottom] = shift < 0n ? [parts.mantissa ** count, 1n << -shift] : [(parts.mantissa ** count) << shift, 1n];
  return Math.sign(estimate) * (exponent < 0 ? nearestBinary(bottom, top) : nearestBinary(top, bottom));
}

/** The part of `java.lang.Math` that JavaScript's `Math` lacks, or does differently. */
export const JavaMath = {
  PI: Math.PI,
  E: Math.E,
  pow,
  exactInt,
  exactLong,
  round: (value: number): bigint => doubleToLong(Math.round(value)),
  roundFloat: (value: number): number => doubleToInt(Math.round(value)),
  rint(value: number): number {
    const size = Math.abs(value);
    const rounded = size % 1 === 0.5 ? 2 * Math.round(size / 2) : Math.round(size);
    return isNegative(value) ? -rounded : rounded;
  },
  absLong: (value: bigint): bigint => (value < 0n ? long(-value) : value),
  maxLong: (a: bigint, b: bigint): bigint => (a > b ? a : b),
  minLong: (a: bigint, b: bigint): bigint => (a < b ? a : b),
  floorDiv: (a: number, b: number): number => intDiv(a, b) - (intRem(a, b) !== 0 && a < 0 !== b < 0 ? 1 : 0),
  floorMod: (a: number, b: number): number => ((intRem(a, b) + b) % b) | 0,
  floorDivLong: (a: bigint, b: bigint): bigint => longDiv(a, b) - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n),
  floorModLong: (a: bigint, b: bigint): bigint => (longRem(a, b) + b) % b,
};
