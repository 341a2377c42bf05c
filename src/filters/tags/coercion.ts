// How the Expression Language turns a value into the type that is wanted of it.
import { ArrayList } from '../../java/library/collections/array-lists.js';
import { JavaSet } from '../../java/library/collections/collection.js';
import { HashMap } from '../../java/library/collections/hash-maps.js';
import { JavaNumber } from '../../java/library/lang/boxes.js';
import { Character } from '../../java/library/lang/character.js';
import { className, classNamed, hasMethod, isInt } from '../../java/library/lang/classes.js';
import { Enum } from '../../java/library/lang/enum.js';
import { NumberFormatException } from '../../java/library/lang/exceptions.js';
import { doubleToString, parseDouble, parseFloat } from '../../java/library/lang/floating.js';
import { Long, parseNarrow } from '../../java/library/lang/integers.js';
import { stringOf } from '../../java/library/lang/objects.js';
import { BigDecimal } from '../../java/library/math/big-decimal.js';
import { BigInteger } from '../../java/library/math/big-integer.js';
import { ELException } from '../../servlet/jsp/exceptions.js';
import { boxed, isInstance, isLibraryClass } from './java-members.js';
import { arrayItems, asJavaValue, isPlainObject, itemsOf } from './plain-data.js';

/** Tomcat's words, since a page can show them. */
export function cannotConvert(value: unknown, type: string): ELException {
  const target = type.includes('.') ? `class ${type}` : type;
  return new ELException(`Cannot convert [${printed(value)}] of type [class ${className(value)}] to [${target}]`);
}

/** As `String.valueOf`, but plain data prints as the Java that it stands for. */
function printed(value: unknown, depth = 0): string {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? String(value) : doubleToString(value);
  if (typeof value === 'function') return 'org.apache.el.LambdaExpression';
  if (value instanceof Date || value instanceof Error) return stringOf(asJavaValue(value));
  const isMap = value instanceof Map || (isPlainObject(value) && !Object.hasOwn(value, 'toString'));
  if (!isMap && !Array.isArray(value) && !(value instanceof Set)) return stringOf(value);
  if (depth > 20) throw new ELException('a value that holds itself cannot be printed');
  const texts = Array.from(itemsOf(value) ?? [], (item) =>
    isMap && hasMethod(item, 'getKey') && hasMethod(item, 'getValue')
      ? `${printed(item.getKey(), depth + 1)}=${printed(item.getValue(), depth + 1)}`
      : printed(item, depth + 1),
  );
  return isMap ? `{${texts.join(', ')}}` : `[${texts.join(', ')}]`;
}

export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isInt(value)) return String(value);
  if (value == null) return '';
  return value instanceof Enum ? value.name() : printed(value);
}

export function toBoolean(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (value == null) return false;
  if (typeof value === 'string') return value.length === 4 && value.toLowerCase() === 'true';
  throw cannotConvert(value, 'java.lang.Boolean');
}

/** `parse` reads a text that is not empty, and `convert` changes a number's type. */
function toNumber<T>(value: unknown, type: string, parse: (text: string) => T, convert: (number: JavaNumber) => T): T {
  if (value instanceof JavaNumber) return convert(value);
  if (value == null || value === '') return convert(0n);
  if (value instanceof Character) return convert((value.value.charCodeAt(0) << 16) >> 16);
  try {
    if (typeof value === 'string') return parse(value);
  } catch (thrown) {
    if (!(thrown instanceof NumberFormatException)) throw thrown;
  }
  throw cannotConvert(value, type);
}

export function toLong(value: unknown, type = 'java.lang.Long'): bigint {
  if (isInt(value)) return BigInt(value);
  return typeof value === 'bigint'
    ? value
    : toNumber(value, type, (text) => Long.parseLong(text), JavaNumber.longValue);
}

export function toDouble(value: unknown, type = 'java.lang.Double'): number {
  if (typeof value === 'number') return value;
  return toNumber(value, type, parseDouble, JavaNumber.doubleValue);
}

function toNarrow(value: unknown, type: string, bits: number): number {
  const narrow = (number: JavaNumber): number =>
    (JavaNumber.intValue(asJavaValue(number) as JavaNumber) << (32 - bits)) >> (32 - bits);
  return toNumber(value, type, (text) => parseNarrow(text, 10, bits), narrow);
}

export function toBigDecimal(value: unknown): BigDecimal {
  return toNumber(
    value,
    'java.math.BigDecimal',
    (text) => new BigDecimal(text),
    (number) => {
      if (number instanceof BigDecimal) return number;
      return number instanceof BigInteger
        ? new BigDecimal(number.toString())
        : new BigDecimal(JavaNumber.doubleValue(number));
    },
  );
}

export function toBigInteger(value: unknown): BigInteger {
  return toNumber(
    value,
    'java.math.BigInteger',
    (text) => new BigInteger(text),
    (number) => {
      if (number instanceof BigInteger) return number;
      return number instanceof BigDecimal ? number.toBigInteger() : BigInteger.valueOf(JavaNumber.longValue(number));
    },
  );
}

function toChar(value: unknown): string {
  if (value == null || value === '') return '\0';
  if (typeof value === 'string') return value.charAt(0);
  if (value instanceof Character) return value.value;
  if (value instanceof JavaNumber) return String.fromCharCode(JavaNumber.intValue(value) & 0xffff);
  throw cannotConvert(value, 'java.lang.Character');
}

/** One of the constants of an enum's class. */
export function toEnum(value: unknown, type: object): Enum | null {
  if (value == null || value === '') return null;
  const constants = (type as { values?(): Enum[] }).values?.() ?? [];
  const found = constants.find((constant) => constant === value || constant.name() === value);
  if (found) return found;
  throw cannotConvert(value, className(constants[0]));
}

const PRIMITIVES = new Map<string, (value: unknown, type: string) => unknown>([
  ['boolean', toBoolean],
  ['char', toChar],
  ['byte', (value, type) => toNarrow(value, type, 8)],
  ['short', (value, type) => toNarrow(value, type, 16)],
  ['int', (value, type) => toNarrow(value, type, 32)],
  ['long', toLong],
  ['float', (value, type) => toNumber(value, type, parseFloat, JavaNumber.floatValue)],
  ['double', toDouble],
]);

/** The class of each primitive type's box. */
export const BOXES = new Map(
  Object.entries({
    boolean: 'Boolean',
    char: 'Character',
    byte: 'Byte',
    short: 'Short',
    int: 'Integer',
    long: 'Long',
    float: 'Float',
    double: 'Double',
  }).map(([primitive, name]) => [primitive, `java.lang.${name}`]),
);
const UNBOXED = new Map([...BOXES].map(([primitive, name]) => [name, primitive]));

/** @param type A primitive type or the full name of a class, with `[]` for an array. */
export function coerce(value: unknown, type: string): unknown {
  if (type === 'java.lang.String') return toText(value);
  const primitive = UNBOXED.get(type) ?? type;
  if (value == null && !PRIMITIVES.has(type)) return null;
  const convert = PRIMITIVES.get(primitive);
  if (convert) return primitive === type ? convert(value, type) : boxed(convert(value, type), primitive);
  if (type === 'java.lang.Object') return value;
  if (type === 'java.math.BigDecimal') return toBigDecimal(value);
  if (type === 'java.math.BigInteger') return toBigInteger(value);
  return type.endsWith('[]') ? toArray(value, type) : toInstance(value, type.replace(/<.*/s, ''));
}

function toArray(value: unknown, type: string): unknown {
  if (value === '') return null;
  const items = arrayItems(value);
  if (!items) throw cannotConvert(value, type);
  if (ArrayBuffer.isView(value)) return value;
  return items.map((item) => (item == null && type.includes('.') ? null : coerce(item, type.slice(0, -2))));
}

function toInstance(value: unknown, type: string): unknown {
  const ported = isLibraryClass(type) ? undefined : classNamed(type);
  if (ported?.prototype instanceof Enum) return toEnum(value, ported);
  if (typeof value === 'function' || isInstance(value, type)) return value;
  if (value === '') return null;
  const adapted = asJavaValue(value);
  if (isInstance(adapted, type)) return adapted;
  if (type === 'java.util.ArrayList' && Array.isArray(value)) return new ArrayList(value);
  if (type === 'java.util.Map' && value instanceof JavaSet && value.isEmpty()) return new HashMap();
  // Plain data stands in for an object of any of the application's classes.
  if (!isLibraryClass(type) && typeof value === 'object') return value;
  throw cannotConvert(value, type);
}
