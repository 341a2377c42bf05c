import { randomInt } from 'node:crypto';
import { javaHashCode } from '../../strings.js';
import { className, hasMethod, isInt, typeToken } from './classes.js';
import { ClassCastException, NullPointerException } from './exceptions.js';
import { compareDoubles, doubleToLongBits, doubleToString } from './floating.js';
import { longToInt, MAX_INT } from './operators.js';
import { nonNull } from './throwable.js';

const identityHashes = new WeakMap<object, number>();

export function identityHashCode(value: unknown): number {
  if (value == null) return 0;
  if (typeof value !== 'object' && typeof value !== 'function') return hashCode(value);
  const hash = identityHashes.get(value) ?? randomInt(1, MAX_INT);
  identityHashes.set(value, hash);
  return hash;
}

export function hashCode(value: unknown): number {
  switch (typeof value) {
    case 'string':
      return javaHashCode(value);
    case 'number':
      return isInt(value) ? value : hashCode(doubleToLongBits(value));
    case 'bigint':
      return longToInt(value ^ (value >> 32n));
    case 'boolean':
      return value ? 1231 : 1237;
    default:
      return hasMethod(value, 'hashCode') ? (value.hashCode() as number) : identityHashCode(value);
  }
}

/** As `Objects.equals`. */
export function equals(a: unknown, b: unknown): boolean {
  return a === b || (hasMethod(a, 'equals') ? a.equals(b) === true : Object.is(a, b));
}

/** As `Object.toString`, where no class overrides it. */
export function identityString(value: unknown): string {
  return `${className(value)}@${(hashCode(value) >>> 0).toString(16)}`;
}

/** As `String.valueOf(Object)`. */
export function stringOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return isInt(value) ? String(value) : doubleToString(value);
  if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  if (value == null) return 'null';
  const isArray = Array.isArray(value) || ArrayBuffer.isView(value);
  if (isArray || !hasMethod(value, 'toString') || value.toString === Object.prototype.toString)
    return identityString(value);
  return stringOf((value as { toString(): unknown }).toString());
}

function moduleOf(name: string): string {
  return /^(\[+(L|.$))?(java\.|$)/.test(name)
    ? "module java.base of loader 'bootstrap'"
    : "unnamed module of loader 'app'";
}

export function castFailure(value: unknown, target: string): ClassCastException {
  const source = className(value);
  const [from, to] = [moduleOf(source), moduleOf(target)];
  const modules =
    from === to ? `${source} and ${target} are in ${from}` : `${source} is in ${from}; ${target} is in ${to}`;
  return new ClassCastException(`class ${source} cannot be cast to class ${target} (${modules})`);
}

export function compareStrings(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const difference = a.charCodeAt(index) - b.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

export function compareOrdered<T extends number | bigint | boolean>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** As `a.compareTo(b)`: the natural order. */
export function compare(a: unknown, b: unknown): number {
  if (hasMethod(a, 'compareTo')) return a.compareTo(b) as number;
  if (typeof nonNull(a) === 'object') throw castFailure(a, 'java.lang.Comparable');
  if (typeof nonNull(b) !== typeof a) throw castFailure(b, className(a));
  return typeof a === 'string'
    ? compareStrings(a, b as string)
    : typeof a === 'number'
      ? compareDoubles(a, b as number)
      : compareOrdered(a as bigint, b as bigint);
}

/** For a `compareTo` that may be given anything, since generic types are erased. */
export function sameClass<T extends object>(self: T, other: unknown): T {
  if (!(nonNull(other) instanceof self.constructor)) throw castFailure(other, className(self));
  return other as T;
}

export type Comparable<T> = string | number | bigint | boolean | { compareTo(other: T): number };
export const Comparable = typeToken<Comparable<unknown>>(
  'java.lang.Comparable',
  (value) => /^(string|number|bigint|boolean)$/.test(typeof value) || hasMethod(value, 'compareTo'),
);

export const JavaObject = typeToken<NonNullable<unknown>>('java.lang.Object', (value) => value != null);

/** As `List.hashCode`. */
export function hashOfAll(values: Iterable<unknown>, hashOf: (value: unknown) => number = hashCode): number {
  let hash = 1;
  for (const value of values) hash = (Math.imul(hash, 31) + hashOf(value)) | 0;
  return hash;
}

export const Objects = {
  hash: (...values: unknown[]): number => hashOfAll(values),
  requireNonNull<T>(value: T | null, message: string | null | (() => string | null) = null): T {
    if (value == null) throw new NullPointerException(typeof message === 'function' ? message() : message);
    return value;
  },
  requireNonNullElse: <T>(value: T | null, other: T | null): T => value ?? Objects.requireNonNull(other, 'defaultObj'),
  toString: (value: unknown, ifNull: string | null): string | null => (value == null ? ifNull : stringOf(value)),
};
