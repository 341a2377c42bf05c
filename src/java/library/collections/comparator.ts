import { typeToken } from '../lang/classes.js';
import { compare } from '../lang/objects.js';

export type Comparator<T> = (a: T, b: T) => number;

type Pair<K, V> = { getKey(): K; getValue(): V };

function comparing<T, Key>(keyOf: (item: T) => Key, order: Comparator<Key> = compare): Comparator<T> {
  return (a, b) => order(keyOf(a), keyOf(b));
}

function withNulls<T>(order: Comparator<T> | null, side: number): Comparator<T | null> {
  return (a, b) => (a === null ? (b === null ? 0 : side) : b === null ? -side : (order?.(a, b) ?? 0));
}

export const Comparator = Object.assign(
  typeToken<Comparator<unknown>>('java.util.Comparator', (value) => typeof value === 'function'),
  {
    comparing,
    byKey: <K, V>(order?: Comparator<K>): Comparator<Pair<K, V>> => comparing((entry) => entry.getKey(), order),
    byValue: <K, V>(order?: Comparator<V>): Comparator<Pair<K, V>> => comparing((entry) => entry.getValue(), order),
    naturalOrder: <T>(): Comparator<T> => compare,
    reverseOrder: <T>(): Comparator<T> => reversed<T>(null),
    nullsFirst: <T>(order: Comparator<T> | null): Comparator<T | null> => withNulls(order, -1),
    nullsLast: <T>(order: Comparator<T> | null): Comparator<T | null> => withNulls(order, 1),
  },
);

export function reversed<T>(order: Comparator<T> | null): Comparator<T> {
  return (a, b) => (order ?? compare)(b, a);
}

export function thenComparing<T>(first: Comparator<T>, second: Comparator<T>): Comparator<T> {
  return (a, b) => first(a, b) || second(a, b);
}
