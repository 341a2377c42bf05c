import { Double } from '../lang/boxes.js';
import { javaClass } from '../lang/classes.js';
import { IllegalArgumentException, IllegalStateException } from '../lang/exceptions.js';
import { compare } from '../lang/objects.js';
import { long } from '../lang/operators.js';
import { nonNull } from '../lang/throwable.js';
import type { Collector } from './collectors.js';
import type { Comparator } from './comparator.js';
import { HashSet } from './hash-maps.js';
import { FixedList, type List } from './list.js';
import { Optional, OptionalDouble, OptionalInt, OptionalLong } from './optional.js';

function checkedCount(count: bigint): number {
  if (count < 0n) throw new IllegalArgumentException(String(count));
  return Number(count);
}

/** Java adds doubles with Kahan's compensation. */
export function compensatedSum(values: Iterable<number>): number {
  let [sum, lost, plainSum] = [0, 0, 0];
  for (const value of values) {
    const corrected = value - lost;
    const next = sum + corrected;
    lost = next - sum - corrected;
    sum = next;
    plainSum += value;
  }
  return Number.isNaN(sum - lost) && Math.abs(plainSum) === Infinity ? plainSum : sum - lost;
}

/** The steps that keep the type of the items. As in Java, each item goes through all steps before the next is read. */
abstract class Pipeline<T> {
  #items: Iterable<T> | undefined;
  /** Set while no step can have changed the number of items: Java then counts without running the steps. */
  #knownSize: (() => number) | undefined;

  constructor(items: Iterable<T>, knownSize?: () => number) {
    this.#items = items;
    this.#knownSize = knownSize;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.take()[Symbol.iterator]();
  }
  filter(test: (item: T) => boolean): this {
    return this.#then(function* (items) {
      for (const item of items) if (test(item)) yield item;
    });
  }
  peek(action: (item: T) => unknown): this {
    return this.mapTo(this.#class(), (item) => (action(item), item));
  }
  distinct(): this {
    const seen = new HashSet<T>();
    return this.filter((item) => seen.add(item));
  }
  sorted(order: Comparator<T> = compare): this {
    return this.#then(function* (items) {
      yield* [...items].sort(order);
    }, this.#knownSize);
  }
  limit(most: bigint): this {
    let left = checkedCount(most);
    return this.#then(function* (items) {
      if (left === 0) return;
      for (const item of items) {
        yield item;
        if (--left === 0) return;
      }
    });
  }
  skip(count: bigint): this {
    let left = checkedCount(count);
    return this.filter(() => left-- <= 0);
  }
  takeWhile(test: (item: T) => boolean): this {
    return this.#then(function* (items) {
      for (const item of items) {
        if (!test(item)) return;
        yield item;
      }
    });
  }
  dropWhile(test: (item: T) => boolean): this {
    let isDropping = true;
    return this.filter((item) => !(isDropping &&= test(item)));
  }
  forEach(action: (item: T) => unknown): void {
    for (const item of this) action(item);
  }
  count(): bigint {
    const items = this.take();
    return BigInt(this.#knownSize?.() ?? [...items].length);
  }
  anyMatch(test: (item: T) => boolean): boolean {
    for (const item of this) if (test(item)) return true;
    return false;
  }
  allMatch(test: (item: T) => boolean): boolean {
    return !this.anyMatch((item) => !test(item));
  }
  noneMatch(test: (item: T) => boolean): boolean {
    return !this.anyMatch(test);
  }
  toArray(): T[] {
    return [...this];
  }
  /** As `reduce` with an identity. */
  fold<R>(identity: R, combine: (result: R, item: T) => R): R {
    let result = identity;
    for (const item of this) result = combine(result, item);
    return result;
  }
  mapToObj<R>(map: (item: T) => R): Stream<R> {
    return this.mapTo(Stream<R>, map);
  }
  mapToInt(map: (item: T) => number): IntStream {
    return this.mapTo(IntStream, map);
  }
  mapToLong(map: (item: T) => bigint): LongStream {
    return this.mapTo(LongStream, map);
  }
  mapToDouble(map: (item: T) => number): DoubleStream {
    return this.mapTo(DoubleStream, map);
  }

  protected take(): Iterable<T> {
    const items = this.#items;
    if (!items) throw new IllegalStateException('stream has already been operated upon or closed');
    this.#items = undefined;
    return items;
  }
  protected mapTo<R, S>(Class: new (items: Iterable<R>, knownSize?: () => number) => S, map: (item: T) => R): S {
    function* mapped(items: Iterable<T>): Generator<R> {
      for (const item of items) yield map(item);
    }
    return new Class(mapped(this.take()), this.#knownSize);
  }
  /** Null for no items. A result that is null is an error, as it is in Java. */
  protected reduced(combine: (a: T, b: T) => T): T | null {
    const result = this.fold<[T] | undefined>(undefined, (held, item) => [held ? combine(held[0], item) : item]);
    return result ? nonNull(result[0]) : null;
  }
  protected first(): T | null {
    for (const item of this) return nonNull(item);
    return null;
  }

  #class(): new (items: Iterable<unknown>, knownSize?: () => number) => this {
    return this.constructor as new (items: Iterable<unknown>) => this;
  }
  #then(step: (items: Iterable<T>) => Iterable<T>, knownSize?: () => number): this {
    return new (this.#class())(step(this.take()), knownSize);
  }
}

export class Stream<T> extends Pipeline<T> {
  static of<T>(...items: T[]): Stream<T> {
    return streamOf(items);
  }
  static ofNullable<T>(item: T | null): Stream<T> {
    return streamOf(item === null ? [] : [item]);
  }
  static concat<T>(first: Stream<T>, second: Stream<T>): Stream<T> {
    return Stream.of(first, second).flatMap((part) => part);
  }

  map<R>(map: (item: T) => R): Stream<R> {
    return this.mapToObj(map);
  }
  flatMap<R>(map: (item: T) => Stream<R> | null): Stream<R> {
    function* flattened(items: Iterable<T>): Generator<R> {
      for (const item of items) yield* map(item) ?? [];
    }
    return new Stream(flattened(this.take()));
  }
  findFirst(): Optional<T> {
    return new Optional(this.first());
  }
  reduce(combine: (a: T, b: T) => T): Optional<T> {
    return new Optional(this.reduced(combine));
  }
  min(order: Comparator<T>): Optional<T> {
    return this.reduce((a, b) => (order(a, b) <= 0 ? a : b));
  }
  max(order: Comparator<T>): Optional<T> {
    return this.reduce((a, b) => (order(a, b) >= 0 ? a : b));
  }
  toList(): List<T> {
    return new FixedList([...this]);
  }
  collect<R>(collector: Collector<T, R>): R {
    const sink = collector.start();
    for (const item of this) sink.add(item);
    return sink.finish();
  }
}

function averageOf(sum: number, count: number): OptionalDouble {
  return new OptionalDouble(count === 0 ? null : sum / count);
}

export class IntStream extends Pipeline<number> {
  static of(...items: number[]): IntStream {
    return new IntStream(items, () => items.length);
  }
  static range(from: number, to: number): IntStream {
    function* numbers(): Generator<number> {
      for (let next = from; next < to; next++) yield next;
    }
    return new IntStream(numbers(), () => Math.max(0, to - from));
  }
  static rangeClosed(from: number, last: number): IntStream {
    return IntStream.range(from, last + 1);
  }
  static chars(text: string): IntStream {
    return IntStream.range(0, text.length).map((index) => text.charCodeAt(index));
  }

  map(map: (item: number) => number): IntStream {
    return this.mapToInt(map);
  }
  boxed(): Stream<number> {
    return this.mapToObj((item) => item);
  }
  findFirst(): OptionalInt {
    return new OptionalInt(this.first());
  }
  sum(): number {
    return this.fold(0, (sum, item) => (sum + item) | 0);
  }
  min(): OptionalInt {
    return new OptionalInt(this.reduced(Math.min));
  }
  max(): OptionalInt {
    return new OptionalInt(this.reduced(Math.max));
  }
  average(): OptionalDouble {
    return this.mapToLong(BigInt).average();
  }
}

export class LongStream extends Pipeline<bigint> {
  boxed(): Stream<bigint> {
    return this.mapToObj((item) => item);
  }
  sum(): bigint {
    return long(this.fold(0n, (sum, item) => sum + item));
  }
  min(): OptionalLong {
    return new OptionalLong(this.reduced((a, b) => (a < b ? a : b)));
  }
  max(): OptionalLong {
    return new OptionalLong(this.reduced((a, b) => (a > b ? a : b)));
  }
  average(): OptionalDouble {
    const items = [...this];
    return averageOf(Number(new LongStream(items).sum()), items.length);
  }
}

export class DoubleStream extends Pipeline<number> {
  boxed(): Stream<Double> {
    return this.mapToObj((item) => new Double(item));
  }
  sum(): number {
    return compensatedSum(this);
  }
  min(): OptionalDouble {
    return new OptionalDouble(this.reduced(Math.min));
  }
  max(): OptionalDouble {
    return new OptionalDouble(this.reduced(Math.max));
  }
  average(): OptionalDouble {
    const items = [...this];
    return averageOf(compensatedSum(items), items.length);
  }
}

export function streamOf<T>(items: readonly T[] | (Iterable<T> & { size(): number })): Stream<T> {
  return new Stream(items, () => ('size' in items ? items.size() : items.length));
}

for (const Class of [Stream, IntStream, LongStream, DoubleStream]) javaClass(Class, `java.util.stream.${Class.name}`);
