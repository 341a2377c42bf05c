// The library's methods that take a lambda, for a lambda that has to wait. Each keeps Java's order of evaluation.
import type { Awaitable } from '../../core/awaitable.js';
import { Optional } from '../library/collections/optional.js';
import { streamOf, type Stream } from '../library/collections/streams.js';
import { nonNull } from '../library/lang/throwable.js';

type Test<T> = (item: T) => Awaitable<boolean>;

class WaitingStream<T> {
  constructor(private readonly items: Iterable<T> | AsyncIterable<T>) {}

  map<R>(change: (item: T) => Awaitable<R>): WaitingStream<R> {
    const { items } = this;
    async function* changed(): AsyncGenerator<R> {
      for await (const item of items) yield await change(item);
    }
    return new WaitingStream(changed());
  }

  filter(test: Test<T>): WaitingStream<T> {
    const { items } = this;
    async function* kept(): AsyncGenerator<T> {
      for await (const item of items) if (await test(item)) yield item;
    }
    return new WaitingStream(kept());
  }

  async forEach(action: (item: T) => unknown): Promise<void> {
    for await (const item of this.items) await action(item);
  }

  async anyMatch(test: Test<T>): Promise<boolean> {
    for await (const item of this.items) if (await test(item)) return true;
    return false;
  }

  async allMatch(test: Test<T>): Promise<boolean> {
    return !(await this.anyMatch(async (item) => !(await test(item))));
  }

  async noneMatch(test: Test<T>): Promise<boolean> {
    return !(await this.anyMatch(test));
  }

  async findFirst(): Promise<Optional<T>> {
    for await (const item of this.items) return Optional.of(item);
    return Optional.empty();
  }

  /** An ordinary stream, for a step that needs all the items. */
  async settled(): Promise<Stream<T>> {
    const all: T[] = [];
    await this.forEach((item) => all.push(item));
    return streamOf(all);
  }
}

/** For a stream or a collection. */
export function waiting<T>(items: Iterable<T>): WaitingStream<T> {
  return new WaitingStream(items);
}

export function waitingMap<K, V>(
  map: Iterable<readonly [K, V]>,
): { forEach(action: (key: K, value: V) => unknown): Promise<void> } {
  return { forEach: (action) => waiting(map).forEach(([key, value]) => action(key, value)) };
}

class WaitingOptional<T> {
  constructor(private readonly optional: Optional<T>) {}

  async map<R>(change: (value: T) => Awaitable<R>): Promise<Optional<R>> {
    return Optional.ofNullable(this.optional.isPresent() ? await change(this.optional.get()) : null);
  }

  async flatMap<R>(change: (value: T) => Awaitable<Optional<R>>): Promise<Optional<R>> {
    return this.optional.isPresent() ? nonNull(await change(this.optional.get())) : Optional.empty();
  }

  async filter(test: Test<T>): Promise<Optional<T>> {
    return this.optional.isPresent() && (await test(this.optional.get())) ? this.optional : Optional.empty();
  }

  async ifPresent(action: (value: T) => unknown): Promise<void> {
    if (this.optional.isPresent()) await action(this.optional.get());
  }

  async orElseGet(supply: () => Awaitable<T>): Promise<T> {
    return this.optional.isPresent() ? this.optional.get() : await supply();
  }
}

export function waitingOptional<T>(optional: Optional<T>): WaitingOptional<T> {
  return new WaitingOptional(optional);
}
