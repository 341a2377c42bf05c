import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '../lang/exceptions.js';
import { compare, equals, hashCode, hashOfAll, stringOf } from '../lang/objects.js';
import { at, checkedLength, newArray, type JavaArray } from '../lang/operators.js';
import { binarySearch } from './collections.js';
import type { Comparator } from './comparator.js';
import { ArrayView, type List } from './list.js';

type TypedArray = Int8Array | Float32Array | Float64Array;

/** `blank` is the default value of the items of a plain array. */
function copyOfRange<A extends TypedArray | unknown[]>(array: A, from: number, to: number, blank: unknown = null): A {
  if (from > to) throw new IllegalArgumentException(`${from} > ${to}`);
  const Typed = array.constructor as new (length: number) => TypedArray;
  const copy = Array.isArray(array) ? newArray(to - from, () => blank) : new Typed(to - from);
  arraycopy<unknown>(array, from, copy, 0, Math.min(array.length, to) - from);
  return copy as A;
}

function describe(array: JavaArray<unknown>): string {
  const type = array instanceof Int8Array ? 'byte' : array instanceof Float64Array ? 'double' : 'object array';
  return `${type}[${array.length}]`;
}

export function arraycopy<T>(
  source: JavaArray<T>,
  from: number,
  target: JavaArray<T>,
  to: number,
  length: number,
): void {
  const refuse = (problem: string): never => {
    throw new ArrayIndexOutOfBoundsException(`arraycopy: ${problem}`);
  };
  if (from < 0) refuse(`source index ${from} out of bounds for ${describe(source)}`);
  if (to < 0) refuse(`destination index ${to} out of bounds for ${describe(target)}`);
  if (length < 0) refuse(`length ${length} is negative`);
  if (from + length > source.length) refuse(`last source index ${from + length} out of bounds for ${describe(source)}`);
  if (to + length > target.length)
    refuse(`last destination index ${to + length} out of bounds for ${describe(target)}`);
  if (source instanceof Int8Array && target instanceof Int8Array)
    return target.set(source.subarray(from, from + length), to);
  const moved = Array.from({ length }, (_, index) => at(source, from + index));
  moved.forEach((item, index) => (target[to + index] = item));
}

export const Arrays = {
  /** Changes of the array show in the list, and those of the list in the array. */
  asList: <E>(items: E[]): List<E> => new ArrayView(items),
  toString: <T>(array: JavaArray<T> | null, show: (item: T) => string = stringOf): string =>
    array ? `[${Array.from(array, (item) => show(item)).join(', ')}]` : 'null',
  equals: (a: JavaArray<unknown> | null, b: JavaArray<unknown> | null): boolean =>
    a && b
      ? a.length === b.length &&
        Array.from(a).every((item, index) =>
          typeof item === 'number' ? Object.is(item, b[index]) : equals(item, b[index]),
        )
      : a === b,
  hashCode: (array: JavaArray<unknown> | null): number => (array ? hashOfAll(array, hashCode) : 0),
  sort<T>(array: T[], order: Comparator<T> | null = null): void {
    array.sort(order ?? compare);
  },
  binarySearch: <T>(array: JavaArray<T>, sought: T): number =>
    binarySearch(array.length, (index) => at(array, index), sought, null),
  copyOf: <A extends TypedArray | unknown[]>(array: A, length: number, blank: unknown = null): A =>
    copyOfRange(array, 0, checkedLength(length), blank),
  copyOfRange,
};
