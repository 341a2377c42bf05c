import { IllegalStateException } from '../lang/exceptions.js';
import { Objects, stringOf } from '../lang/objects.js';
import { long } from '../lang/operators.js';
import { nonNull } from '../lang/throwable.js';
import { ArrayList } from './array-lists.js';
import type { Collection, JavaSet } from './collection.js';
import { HashMap, HashSet } from './hash-maps.js';
import { List } from './list.js';
import type { JavaMap } from './map.js';
import { copyOfSet, linkedMapOf, UnmodifiableMap } from './unmodifiable.js';

interface Sink<T, R> {
  add(item: T): void;
  finish(): R;
}

export interface Collector<T, R> {
  start(): Sink<T, R>;
}

function filling<T, R>(make: () => R, add: (result: R, item: T) => unknown): Collector<T, R> {
  return {
    start() {
      const result = make();
      return { add: (item) => void add(result, item), finish: () => result };
    },
  };
}

function collectingAndThen<T, R, F>(collector: Collector<T, R>, finish: (result: R) => F): Collector<T, F> {
  return {
    start() {
      const sink = collector.start();
      return { add: (item) => sink.add(item), finish: () => finish(sink.finish()) };
    },
  };
}

function mapping<T, U, R>(map: (item: T) => U, collector: Collector<U, R>): Collector<T, R> {
  return {
    start() {
      const sink = collector.start();
      return { add: (item) => sink.add(map(item)), finish: () => sink.finish() };
    },
  };
}

function toCollection<T, C extends Collection<T>>(make: () => C): Collector<T, C> {
  return filling(make, (items, item: T) => items.add(item));
}

function toList<T>(): Collector<T, List<T>> {
  return toCollection(() => new ArrayList<T>());
}

function summingLong<T>(map: (item: T) => bigint): Collector<T, bigint> {
  return mapping(
    map,
    collectingAndThen(toList<bigint>(), (items) => long([...items].reduce((a, b) => a + b, 0n))),
  );
}

function toMap<T, K, V, M extends JavaMap<K, V> = JavaMap<K, V>>(
  keyOf: (item: T) => K,
  valueOf: (item: T) => V,
  combine?: (a: V, b: V) => V,
  make: () => M = () => new HashMap<K, V>() as JavaMap<K, V> as M,
): Collector<T, M> {
  return filling(make, (map, item: T) => {
    const [key, value] = [keyOf(item), nonNull(valueOf(item))];
    if (combine) return map.merge(key, value, combine);
    const old = map.putIfAbsent(key, value);
    if (old === null) return value;
    throw new IllegalStateException(
      `Duplicate key ${stringOf(key)} (attempted merging values ${stringOf(old)} and ${stringOf(value)})`,
    );
  });
}

function groupingInto<T, K, R, M extends JavaMap<K, R>>(
  keyOf: (item: T) => K,
  make: () => M,
  collector: Collector<T, R>,
): Collector<T, M> {
  // The map holds the sinks until the end, so that its keys come in the order that Java's has.
  const sinks = filling(make as () => JavaMap<K, unknown>, (map, item: T) => {
    const key = Objects.requireNonNull(keyOf(item), 'element cannot be mapped to a null key');
    (map.computeIfAbsent(key, () => collector.start()) as Sink<T, R>).add(item);
  });
  return collectingAndThen(sinks, (map) => {
    map.replaceAll((_, sink) => (sink as Sink<T, R>).finish());
    return map as M;
  });
}

function partitioningBy<T, R = List<T>>(
  test: (item: T) => boolean,
  collector = toList<T>() as Collector<T, R>,
): Collector<T, JavaMap<boolean, R>> {
  const sinks = filling(
    () => ({ yes: collector.start(), no: collector.start() }),
    ({ yes, no }, item: T) => (test(item) ? yes : no).add(item),
  );
  return collectingAndThen(
    sinks,
    ({ yes, no }) =>
      new UnmodifiableMap(
        linkedMapOf([
          [false, no.finish()],
          [true, yes.finish()],
        ]),
      ),
  );
}

export const Collectors = {
  toList,
  toCollection,
  toMap,
  mapping,
  collectingAndThen,
  summingLong,
  groupingInto,
  partitioningBy,
  toSet: <T>(): Collector<T, JavaSet<T>> => toCollection(() => new HashSet<T>()),
  toUnmodifiableList: <T>(): Collector<T, List<T>> => collectingAndThen(toList<T>(), (items) => List.copyOf(items)),
  toUnmodifiableSet: <T>(): Collector<T, JavaSet<T>> => collectingAndThen(toList<T>(), copyOfSet),
  counting: <T>(): Collector<T, bigint> => summingLong(() => 1n),
  summingInt: <T>(map: (item: T) => number): Collector<T, number> =>
    collectingAndThen(
      summingLong((item: T) => BigInt(map(item))),
      (sum) => Number(BigInt.asIntN(32, sum)),
    ),
  joining: <T>(separator: unknown = '', prefix: unknown = '', suffix: unknown = ''): Collector<T, string> =>
    mapping(
      stringOf,
      collectingAndThen(
        toList<string>(),
        (items) => stringOf(prefix) + [...items].join(stringOf(separator)) + stringOf(suffix),
      ),
    ),
  groupingBy: <T, K, R = List<T>>(
    keyOf: (item: T) => K,
    collector = toList<T>() as Collector<T, R>,
  ): Collector<T, JavaMap<K, R>> => groupingInto(keyOf, () => new HashMap<K, R>(), collector),
};
