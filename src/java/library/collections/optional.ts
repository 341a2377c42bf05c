import { javaClass } from '../lang/classes.js';
import { NoSuchElementException } from '../lang/exceptions.js';
import { doubleToString } from '../lang/floating.js';
import { equals, hashCode, stringOf } from '../lang/objects.js';
import { nonNull } from '../lang/throwable.js';

export class Optional<T> {
  readonly #value: T | null;

  constructor(value: T | null) {
    this.#value = value ?? null;
  }

  static empty<T>(): Optional<T> {
    return new Optional<T>(null);
  }
  static of<T>(value: T | null): Optional<T> {
    return new Optional(nonNull(value));
  }
  static ofNullable<T>(value: T | null): Optional<T> {
    return new Optional(value);
  }

  isPresent(): boolean {
    return this.#value !== null;
  }
  isEmpty(): boolean {
    return this.#value === null;
  }
  get(): T {
    return this.orElseThrow();
  }
  orElse<D extends T | null>(other: D): T | D {
    return this.#value ?? other;
  }
  orElseGet<D extends T | null>(supply: () => D): T | D {
    return this.#value ?? supply();
  }
  orElseThrow(supply: () => Error = () => new NoSuchElementException('No value present')): T {
    if (this.#value === null) throw supply();
    return this.#value;
  }
  or(supply: () => Optional<T>): Optional<T> {
    return this.#value === null ? nonNull(supply()) : this;
  }
  ifPresent(action: (value: T) => unknown): void {
    if (this.#value !== null) action(this.#value);
  }
  ifPresentOrElse(action: (value: T) => unknown, otherwise: () => unknown): void {
    if (this.#value === null) otherwise();
    else action(this.#value);
  }
  filter(test: (value: T) => boolean): Optional<T> {
    return this.#value === null || test(this.#value) ? this : Optional.empty();
  }
  map<R>(map: (value: T) => R | null): Optional<R> {
    return new Optional(this.#value === null ? null : map(this.#value));
  }
  flatMap<R>(map: (value: T) => Optional<R>): Optional<R> {
    return this.#value === null ? Optional.empty() : nonNull(map(this.#value));
  }
  equals(other: unknown): boolean {
    return other instanceof Optional && other.constructor === this.constructor && equals(this.#value, other.#value);
  }
  hashCode(): number {
    return hashCode(this.#value);
  }
  toString(): string {
    const { name } = this.constructor;
    return this.#value === null ? `${name}.empty` : `${name}[${this.show(this.#value)}]`;
  }

  protected show(value: T): string {
    return stringOf(value);
  }
}

export class OptionalInt extends Optional<number> {}
export class OptionalLong extends Optional<bigint> {}
export class OptionalDouble extends Optional<number> {
  protected override show(value: number): string {
    return doubleToString(value);
  }
}

for (const Class of [Optional, OptionalInt, OptionalLong, OptionalDouble]) javaClass(Class, `java.util.${Class.name}`);
