// What Java's operators do differently from JavaScript's.
import { ArithmeticException, ArrayIndexOutOfBoundsException, NegativeArraySizeException } from './exceptions.js';
import { nearestBinary } from './floating.js';
import { nonNull } from './throwable.js';

export const MAX_INT = 0x7fffffff;
export const MIN_INT = -0x80000000;
export const MAX_LONG = 2n ** 63n - 1n;
export const MIN_LONG = -(2n ** 63n);

function divisor<T extends number | bigint>(value: T): T {
  if (!value) throw new ArithmeticException('/ by zero');
  return value;
}

export function intDiv(a: number, b: number): number {
  return (a / divisor(b)) | 0;
}

export function intRem(a: number, b: number): number {
  return (a % divisor(b)) | 0;
}

/** Wraps to 64 bits. */
export function long(value: bigint): bigint {
  return BigInt.asIntN(64, value);
}

export function longDiv(a: bigint, b: bigint): bigint {
  return long(a / divisor(b));
}

export function longRem(a: bigint, b: bigint): bigint {
  return a % divisor(b);
}

export function longToInt(value: bigint): number {
  return Number(BigInt.asIntN(32, value));
}

export function doubleToInt(value: number): number {
  return Math.max(MIN_INT, Math.min(MAX_INT, value)) | 0;
}

export function doubleToLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  return value >= 2 ** 63 ? MAX_LONG : value <= -(2 ** 63) ? MIN_LONG : BigInt(Math.trunc(value));
}

export function longToFloat(value: bigint): number {
  return value < 0n ? -nearestBinary(-value, 1n, true) : nearestBinary(value, 1n, true);
}

export function outOfBounds(index: number, length: number): string {
  return `Index ${index} out of bounds for length ${length}`;
}

/** Any of Java's arrays. */
export interface JavaArray<T> extends Iterable<T> {
  readonly length: number;
  [index: number]: T;
}

export function at<T>(array: ArrayLike<T> | null, index: number): T {
  const items = nonNull(array);
  if (index < 0 || index >= items.length) throw new ArrayIndexOutOfBoundsException(outOfBounds(index, items.length));
  return items[index] as T;
}

export function setAt<T, V extends T>(array: JavaArray<T> | null, index: number, value: V): V {
  at(array, index);
  return (nonNull(array)[index] = value);
}

export function checkedLength(length: number): number {
  if (length < 0) throw new NegativeArraySizeException(String(length));
  return length;
}

/** `fill` is the value of each item, or a function that makes one. */
export function newArray<T>(length: number, fill: T | (() => T)): T[] {
  return Array.from({ length: checkedLength(length) }, typeof fill === 'function' ? (fill as () => T) : () => fill);
}
