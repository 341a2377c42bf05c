// JavaScript runs one thing at a time, so a plain field is atomic.
import { NumberObject } from '../lang/boxes.js';
import { javaClass, REVIVE, Serializable, STORED_STATE } from '../lang/classes.js';
import { stringOf } from '../lang/objects.js';
import { long } from '../lang/operators.js';

export class AtomicReference<T> {
  #value: T;

  constructor(value = null as T) {
    this.#value = value;
  }

  static [REVIVE]<T, R>(this: new (value: T) => R, [value]: [T]): R {
    return new this(value);
  }
  [STORED_STATE](): unknown[] {
    return [this.#value];
  }

  get(): T {
    return this.#value;
  }
  set(value: T): void {
    this.#value = value;
  }
  getAndSet(value: T): T {
    return this.getAndUpdate(() => value);
  }
  compareAndSet(expected: T, value: T): boolean {
    const isExpected = this.#value === expected;
    if (isExpected) this.#value = value;
    return isExpected;
  }
  updateAndGet(update: (value: T) => T): T {
    return (this.#value = update(this.#value));
  }
  getAndUpdate(update: (value: T) => T): T {
    const old = this.#value;
    this.#value = update(old);
    return old;
  }
  toString(): string {
    return stringOf(this.#value);
  }
}

export class AtomicBoolean extends AtomicReference<boolean> {
  constructor(value = false) {
    super(value);
  }
}

abstract class AtomicNumber<T extends number | bigint> extends NumberObject {
  readonly #cell: AtomicReference<T>;

  constructor(value: T) {
    super();
    this.#cell = new AtomicReference(value);
  }

  static [REVIVE]<T, R>(this: new (value: T) => R, [value]: [T]): R {
    return new this(value);
  }
  [STORED_STATE](): unknown[] {
    return [this.get()];
  }

  get(): T {
    return this.#cell.get();
  }
  set(value: T): void {
    this.#cell.set(value);
  }
  getAndSet(value: T): T {
    return this.#cell.getAndSet(value);
  }
  compareAndSet(expected: T, value: T): boolean {
    return this.#cell.compareAndSet(expected, value);
  }
  updateAndGet(update: (value: T) => T): T {
    return this.#cell.updateAndGet(update);
  }
  getAndUpdate(update: (value: T) => T): T {
    return this.#cell.getAndUpdate(update);
  }
  addAndGet(amount: T): T {
    return this.updateAndGet((value) => this.sum(value, amount));
  }
  getAndAdd(amount: T): T {
    return this.getAndUpdate((value) => this.sum(value, amount));
  }
  incrementAndGet(): T {
    return this.updateAndGet((value) => this.sum(value, 1));
  }
  decrementAndGet(): T {
    return this.updateAndGet((value) => this.sum(value, -1));
  }
  getAndIncrement(): T {
    return this.getAndUpdate((value) => this.sum(value, 1));
  }
  getAndDecrement(): T {
    return this.getAndUpdate((value) => this.sum(value, -1));
  }
  doubleValue(): number {
    return Number(this.get());
  }
  longValue(): bigint {
    return BigInt(this.get());
  }
  override toString(): string {
    return String(this.get());
  }

  protected abstract sum(value: T, amount: T | number): T;
}

export class AtomicInteger extends AtomicNumber<number> {
  constructor(value = 0) {
    super(value);
  }

  protected sum(value: number, amount: number): number {
    return (value + amount) | 0;
  }
}

export class AtomicLong extends AtomicNumber<bigint> {
  constructor(value = 0n) {
    super(value);
  }

  protected sum(value: bigint, amount: bigint | number): bigint {
    return long(value + BigInt(amount));
  }
}

export class LongAdder extends AtomicLong {}

for (const Class of [AtomicReference, AtomicBoolean, AtomicInteger, AtomicLong, LongAdder]) {
  javaClass(Class, `java.util.concurrent.atomic.${Class.name}`, { implements: [Serializable] });
}
