import { javaClass, REVIVE, Serializable, STORED_STATE, typeToken } from './classes.js';
import {
  compareDoubles,
  doubleToLongBits,
  doubleToString,
  floatToIntBits,
  floatToString,
  longBitsToDouble,
  parseDouble,
  parseFloat,
} from './floating.js';
import { parseNarrow } from './integers.js';
import { hashCode, sameClass } from './objects.js';
import { doubleToInt, doubleToLong, longToFloat, longToInt } from './operators.js';

/** A `Number` that is an object here, as all but `Integer` and `Long` are. */
export abstract class NumberObject {
  abstract doubleValue(): number;
  abstract longValue(): bigint;

  intValue(): number {
    return longToInt(this.longValue());
  }
  floatValue(): number {
    return Math.fround(this.doubleValue());
  }
}

export type JavaNumber = number | bigint | NumberObject;
export const JavaNumber = Object.assign(
  typeToken<JavaNumber>(
    'java.lang.Number',
    (value) => typeof value === 'number' || typeof value === 'bigint' || value instanceof NumberObject,
  ),
  {
    intValue: (value: JavaNumber): number =>
      typeof value === 'object' ? value.intValue() : typeof value === 'bigint' ? longToInt(value) : doubleToInt(value),
    longValue: (value: JavaNumber): bigint =>
      typeof value === 'object' ? value.longValue() : typeof value === 'bigint' ? value : doubleToLong(value),
    floatValue: (value: JavaNumber): number =>
      typeof value === 'object'
        ? value.floatValue()
        : typeof value === 'bigint'
          ? longToFloat(value)
          : Math.fround(value),
    doubleValue: (value: JavaNumber): number => (typeof value === 'object' ? value.doubleValue() : Number(value)),
  },
);

export abstract class Box extends NumberObject {
  readonly value: number;

  constructor(value: number) {
    super();
    this.value = value;
  }

  static [REVIVE]<T>(this: new (value: number) => T, [value]: [number]): T {
    return new this(value);
  }
  [STORED_STATE](): unknown[] {
    return [this.value];
  }

  doubleValue(): number {
    return this.value;
  }
  longValue(): bigint {
    return doubleToLong(this.value);
  }
  override intValue(): number {
    return doubleToInt(this.value);
  }
  shortValue(): number {
    return (this.intValue() << 16) >> 16;
  }
  byteValue(): number {
    return (this.intValue() << 24) >> 24;
  }
  equals(other: unknown): boolean {
    return other instanceof this.constructor && Object.is((other as Box).value, this.value);
  }
  hashCode(): number {
    return this.value;
  }
  compareTo(other: this): number {
    return this.value - sameClass(this, other).value;
  }
  override toString(): string {
    return String(this.value);
  }
  toJSON(): number {
    return this.value;
  }
}

abstract class FloatingBox extends Box {
  static readonly POSITIVE_INFINITY = Infinity;
  static readonly NEGATIVE_INFINITY = -Infinity;
  static readonly NaN = NaN;
  static readonly compare = compareDoubles;

  isNaN(): boolean {
    return Number.isNaN(this.value);
  }
  isInfinite(): boolean {
    return Math.abs(this.value) === Infinity;
  }
  override compareTo(other: this): number {
    return compareDoubles(this.value, sameClass(this, other).value);
  }
}

export class Double extends FloatingBox {
  static readonly MAX_VALUE = Number.MAX_VALUE;
  static readonly MIN_VALUE = Number.MIN_VALUE;
  static readonly parseDouble = parseDouble;
  static readonly doubleToLongBits = doubleToLongBits;
  static readonly longBitsToDouble = longBitsToDouble;

  static override valueOf(value: number | string): Double {
    return new Double(typeof value === 'string' ? parseDouble(value) : value);
  }
  override hashCode(): number {
    return hashCode(doubleToLongBits(this.value));
  }
  override toString(): string {
    return doubleToString(this.value);
  }
}

export class Float extends FloatingBox {
  static readonly MAX_VALUE = 2 ** 128 - 2 ** 104;
  static readonly MIN_VALUE = 2 ** -149;
  static readonly parseFloat = parseFloat;
  static readonly floatToIntBits = floatToIntBits;

  static override valueOf(value: number | string): Float {
    return new Float(typeof value === 'string' ? parseFloat(value) : Math.fround(value));
  }
  override hashCode(): number {
    return floatToIntBits(this.value);
  }
  override toString(): string {
    return floatToString(this.value);
  }
}

export class Short extends Box {
  static readonly MAX_VALUE = 32767;
  static readonly MIN_VALUE = -32768;

  static parseShort(text: string | null, radix = 10): number {
    return parseNarrow(text, radix, 16);
  }
  static override valueOf(value: number | string | null): Short {
    return new Short(typeof value === 'number' ? value : Short.parseShort(value));
  }
}

export class Byte extends Box {
  static readonly MAX_VALUE = 127;
  static readonly MIN_VALUE = -128;

  static parseByte(text: string | null, radix = 10): number {
    return parseNarrow(text, radix, 8);
  }
  static override valueOf(value: number | string | null): Byte {
    return new Byte(typeof value === 'number' ? value : Byte.parseByte(value));
  }
}

javaClass(NumberObject, 'java.lang.Number', { implements: [Serializable] });
for (const Class of [Double, Float, Short, Byte]) javaClass(Class, `java.lang.${Class.name}`);
