// How JavaScript's own values look to a page: an array is a list, and a plain object or a `Map` is a map.
import { Collection } from '../../java/library/collections/collection.js';
import { LinkedHashMap, LinkedHashSet } from '../../java/library/collections/hash-maps.js';
import { Enumeration, iteratorOf, JavaIterator, remaining } from '../../java/library/collections/iterators.js';
import { ArrayView } from '../../java/library/collections/list.js';
import { Entry, JavaMap } from '../../java/library/collections/map.js';
import { Box, Double, Float } from '../../java/library/lang/boxes.js';
import { Character } from '../../java/library/lang/character.js';
import { isInt } from '../../java/library/lang/classes.js';
import { throwableOf } from '../../java/library/lang/throwable.js';
import { JavaDate } from '../../java/library/util/date.js';

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** The items of any of Java's arrays, as objects. */
export function arrayItems(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (value instanceof Float64Array) return Array.from(value, (item) => new Double(item));
  if (value instanceof Float32Array) return Array.from(value, (item) => new Float(item));
  return value instanceof Int8Array || value instanceof Int32Array || value instanceof Uint8Array
    ? [...value]
    : undefined;
}

/** Functions are left out, since a page cannot read them. */
function pairsOf(value: unknown): Iterable<readonly [unknown, unknown]> | undefined {
  if (value instanceof Map) return value as Map<unknown, unknown>;
  return isPlainObject(value) ? Object.entries(value).filter(([, item]) => typeof item !== 'function') : undefined;
}

/** What a loop goes through: the items of an array, a collection or an iterator, or the entries of a map. */
export function itemsOf(value: unknown): Iterable<unknown> | undefined {
  if (value instanceof Collection || value instanceof Set) return value as Iterable<unknown>;
  if (value instanceof JavaMap) return value.entrySet();
  const items = arrayItems(value);
  if (items) return items;
  if (value instanceof JavaIterator) return remaining(value);
  if (value instanceof Enumeration) return remaining(iteratorOf(value));
  const pairs = pairsOf(value);
  return pairs && Array.from(pairs, ([key, item]) => new Entry(key ?? null, item ?? null));
}

/** The Java object whose methods a value has. For an array it is a view, and for a map or a set a copy. */
export function asJavaValue(value: unknown): unknown {
  if (typeof value === 'number')
    return isInt(value) ? value : Number.isSafeInteger(value) ? BigInt(value) : new Double(value);
  if (Array.isArray(value)) return new ArrayView(value);
  if (value instanceof Date) return new JavaDate(BigInt(value.getTime()));
  if (value instanceof Set) return new LinkedHashSet(value);
  if (value instanceof Error) return throwableOf(value);
  const pairs = pairsOf(value);
  if (!pairs) return value ?? null;
  const map = new LinkedHashMap();
  for (const [key, item] of pairs) map.put(key ?? null, item ?? null);
  return map;
}

/** For code that was written in JavaScript, which expects a number to be a number. */
export function asPlainValue(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  return value instanceof Box || value instanceof Character ? value.value : value;
}
