// The operators of the Expression Language. The types of the operands decide in which type an operator works.
import { Collection } from '../../../java/library/collections/collection.js';
import { JavaMap } from '../../../java/library/collections/map.js';
import { Byte, Double, Float, JavaNumber, Short } from '../../../java/library/lang/boxes.js';
import { Character } from '../../../java/library/lang/character.js';
import { className, hasMethod, isInt } from '../../../java/library/lang/classes.js';
import { Enum } from '../../../java/library/lang/enum.js';
import { compareDoubles, parseDouble } from '../../../java/library/lang/floating.js';
import { Long } from '../../../java/library/lang/integers.js';
import { compareOrdered, compareStrings, equals, stringOf } from '../../../java/library/lang/objects.js';
import { long, longRem } from '../../../java/library/lang/operators.js';
import { BigDecimal } from '../../../java/library/math/big-decimal.js';
import { RoundingMode } from '../../../java/library/math/rounding.js';
import { BigInteger } from '../../../java/library/math/big-integer.js';
import {
  toBigDecimal,
  toBigInteger,
  toBoolean,
  toDouble,
  toEnum,
  toLong,
  toText,
} from '../../../filters/tags/coercion.js';
import { asJavaValue, isPlainObject } from '../../../filters/tags/plain-data.js';
import { ELException } from '../../../servlet/jsp/exceptions.js';

/** The types of numbers, from the narrowest to the widest. */
const Width = { None: 0, Long: 1, BigInteger: 2, Double: 3, BigDecimal: 4 };

/** JavaScript compares these two with each other exactly, which spares the commonest comparisons any conversion. */
function isWhole(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || isInt(value);
}

function widthOf(value: unknown): number {
  if (typeof value === 'bigint') return Width.Long;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? Width.Long : Width.Double;
  if (typeof value !== 'object') return Width.None;
  if (value instanceof Double || value instanceof Float) return Width.Double;
  if (value instanceof BigDecimal) return Width.BigDecimal;
  if (value instanceof BigInteger) return Width.BigInteger;
  return value instanceof Short || value instanceof Byte || value instanceof Character ? Width.Long : Width.None;
}

/** In arithmetic, a text that looks like a decimal number counts as one. */
function operandWidth(value: unknown): number {
  return typeof value === 'string' && /[.eE]/.test(value) ? Width.Double : widthOf(value);
}

function operand<T>(value: unknown, parse: (text: string) => T, convert: (value: unknown) => T): T {
  if (typeof value === 'string') return value === '' ? convert(0n) : parse(value);
  if (value === null || value instanceof JavaNumber || value instanceof Character) return convert(value);
  throw new ELException(`Cannot convert [${toText(value)}] of type [class ${className(value)}] to [Number]`);
}

const parseLong = (text: string): bigint => Long.parseLong(text);
const asLong = (value: unknown): bigint => (isWhole(value) ? toLong(value) : operand(value, parseLong, toLong));
const asDouble = (value: unknown): number => operand(value, parseDouble, toDouble);
const asBigInteger = (value: unknown): BigInteger => operand(value, (text) => new BigInteger(text), toBigInteger);
const asBigDecimal = (value: unknown): BigDecimal => operand(value, (text) => new BigDecimal(text), toBigDecimal);

function arithmetic(
  onLongs: (a: bigint, b: bigint) => bigint,
  onDoubles: (a: number, b: number) => number,
  method: 'add' | 'subtract' | 'multiply',
): (a: unknown, b: unknown) => unknown {
  return (a, b) => {
    const [one, other] = [operandWidth(a), operandWidth(b)];
    const width = Math.max(one, other);
    if (width <= Width.Long) return long(onLongs(asLong(a), asLong(b)));
    if (width === Width.BigInteger) return asBigInteger(a)[method](asBigInteger(b));
    if (width === Width.Double && Math.min(one, other) !== Width.BigInteger)
      return new Double(onDoubles(asDouble(a), asDouble(b)));
    return asBigDecimal(a)[method](asBigDecimal(b));
  };
}

export const add = arithmetic(
  (a, b) => a + b,
  (a, b) => a + b,
  'add',
);
export const subtract = arithmetic(
  (a, b) => a - b,
  (a, b) => a - b,
  'subtract',
);
export const multiply = arithmetic(
  (a, b) => a * b,
  (a, b) => a * b,
  'multiply',
);

export function divide(a: unknown, b: unknown): unknown {
  if (a === null && b === null) return 0n;
  const isBig = [a, b].some((value) => value instanceof BigDecimal || value instanceof BigInteger);
  if (!isBig) return new Double(asDouble(a) / asDouble(b));
  return asBigDecimal(a).divideRounded(asBigDecimal(b), RoundingMode.HALF_UP);
}

export function remainder(a: unknown, b: unknown): unknown {
  if (a === null && b === null) return 0n;
  const width = Math.max(operandWidth(a), operandWidth(b));
  if (width <= Width.Long) return longRem(asLong(a), asLong(b));
  return width === Width.BigInteger
    ? asBigInteger(a).remainder(asBigInteger(b))
    : new Double(asDouble(a) % asDouble(b));
}

// These three are for a result that only another operator sees, so that it may stay a `number`.

export function sumOperand(a: unknown, b: unknown): unknown {
  return isInt(a) && isInt(b) ? a + b : add(a, b);
}

export function differenceOperand(a: unknown, b: unknown): unknown {
  return isInt(a) && isInt(b) ? a - b : subtract(a, b);
}

export function remainderOperand(a: unknown, b: unknown): unknown {
  return isInt(a) && isInt(b) && b !== 0 ? (a % b) | 0 : remainder(a, b);
}

export function negate(value: unknown): unknown {
  if (value instanceof BigDecimal || value instanceof BigInteger) return value.negate();
  if (isInt(value)) return -value | 0;
  if (value instanceof Float) return new Float(-value.value);
  if (value instanceof Short) return new Short((-value.value << 16) >> 16);
  if (value instanceof Byte) return new Byte((-value.value << 24) >> 24);
  if (typeof value === 'string')
    return operandWidth(value) === Width.Double ? new Double(-parseDouble(value)) : long(-parseLong(value));
  return widthOf(value) === Width.Double ? new Double(-toDouble(value)) : long(-toLong(value));
}

export function concatenate(a: unknown, b: unknown): string {
  return toText(a) + toText(b);
}

/** Nothing, unless one of the two is a number. */
function compareNumbers(a: unknown, b: unknown): number | undefined {
  switch (Math.max(widthOf(a), widthOf(b))) {
    case Width.Long:
      return compareOrdered(toLong(a), toLong(b));
    case Width.BigInteger:
      return toBigInteger(a).compareTo(toBigInteger(b));
    case Width.Double:
      return compareDoubles(toDouble(a), toDouble(b));
    case Width.BigDecimal:
      return toBigDecimal(a).compareTo(toBigDecimal(b));
    default:
      return undefined;
  }
}

export function areEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isWhole(a) && isWhole(b)) return compareOrdered(a, b) === 0;
  if (a === null || b === null || (typeof a === 'string' && typeof b === 'string')) return false;
  if (a instanceof BigDecimal || b instanceof BigDecimal) return toBigDecimal(a).equals(toBigDecimal(b));
  const order = compareNumbers(a, b);
  if (order !== undefined) return order === 0;
  if (typeof a === 'boolean' || typeof b === 'boolean') return toBoolean(a) === toBoolean(b);
  if (a instanceof Enum) return a === toEnum(b, a.constructor);
  if (b instanceof Enum) return b === toEnum(a, b.constructor);
  if (typeof a === 'string' || typeof b === 'string') return toText(a) === toText(b);
  return equals(isPlainObject(a) ? a : asJavaValue(a), asJavaValue(b));
}

export function differ(a: unknown, b: unknown): boolean {
  return !areEqual(a, b);
}

export function compare(a: unknown, b: unknown): number {
  if (isWhole(a) && isWhole(b)) return compareOrdered(a, b);
  if (areEqual(a, b)) return 0;
  const order = compareNumbers(a, b);
  if (order !== undefined) return order;
  if (typeof a === 'string' || typeof b === 'string') return compareStrings(toText(a), toText(b));
  if (typeof a === 'boolean' && typeof b === 'boolean') return compareOrdered(a, b);
  const [one, other] = [asJavaValue(a), asJavaValue(b)];
  if (hasMethod(one, 'compareTo')) return one.compareTo(other) as number;
  if (hasMethod(other, 'compareTo')) return -(other.compareTo(one) as number);
  throw new ELException(`Cannot compare [${stringOf(one)}] to [${stringOf(other)}]`);
}

/** The page has found that `a` is not null. */
export function isLess(a: unknown, b: unknown): boolean {
  return b !== null && compare(a, b) < 0;
}

export function isGreater(a: unknown, b: unknown): boolean {
  return b !== null && compare(a, b) > 0;
}

export function isAtMost(a: unknown, b: unknown): boolean {
  return a === b || (a !== null && b !== null && compare(a, b) <= 0);
}

export function isAtLeast(a: unknown, b: unknown): boolean {
  return a === b || (a !== null && b !== null && compare(a, b) >= 0);
}

export function isEmpty(value: unknown): boolean {
  if (typeof value === 'string' || Array.isArray(value)) return value.length === 0;
  if (value instanceof Collection || value instanceof JavaMap) return value.isEmpty();
  if (value instanceof Map || value instanceof Set) return value.size === 0;
  return value === null || (isPlainObject(value) && Object.keys(value).length === 0);
}
