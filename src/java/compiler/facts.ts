// What is learnt about a whole program. It is translated again until a pass learns nothing new.
import type { Method } from './model.js';

export const NEVER_NULL = 0;
/** It may be null although its TypeScript type says otherwise, as an element of a collection or an array may. */
export const SILENTLY_NULL = 1;
export const NULLABLE = 2;
export type Nullness = typeof NEVER_NULL | typeof SILENTLY_NULL | typeof NULLABLE;

export function worstOf(a: Nullness, b: Nullness): Nullness {
  return a > b ? a : b;
}

/**
 * `waits`: a method is async. `reassigned`: a variable is not `const`. `exposed`: a member is used where TypeScript's
 * `private` or `protected` would forbid it. `extended`: a class has a subclass.
 */
type Property = 'waits' | 'reassigned' | 'exposed' | 'extended';

export class Facts {
  /** Grows with each fact. */
  count = 0;
  readonly #nullness = new Map<object, Nullness>();
  readonly #marked: Record<Property, Set<object>> = {
    waits: new Set(),
    reassigned: new Set(),
    exposed: new Set(),
    extended: new Set(),
  };
  readonly #uses = new Map<object, Set<object>>();
  readonly #writers = new Map<object, Set<object>>();

  has(property: Property, subject: object): boolean {
    return this.#marked[property].has(subject);
  }

  mark(property: Property, subject: object): void {
    if (this.has(property, subject)) return;
    this.#marked[property].add(subject);
    this.count++;
  }

  nullness(slot: object): Nullness {
    return this.#nullness.get(slot) ?? NEVER_NULL;
  }

  store(slot: object, nullness: Nullness): void {
    if (nullness <= this.nullness(slot)) return;
    this.#nullness.set(slot, nullness);
    this.count++;
  }

  /** An override and what it overrides must have one signature. */
  share(a: Method, b: Method): void {
    for (const [from, to] of [
      [a, b],
      [b, a],
    ] as const) {
      if (this.has('waits', from)) this.mark('waits', to);
      if (this.has('exposed', from) || from.access !== 'protected') this.mark('exposed', to);
      this.store(to.result, this.nullness(from.result));
      to.parameters.forEach((parameter, index) =>
        this.store(parameter, this.nullness(from.parameters[index] ?? parameter)),
      );
    }
  }

  /** Running `user` may run or read `used`. */
  use(user: object, used: object): void {
    this.#uses.set(user, (this.#uses.get(user) ?? new Set()).add(used));
  }

  isUsed(subject: object): boolean {
    return [...this.#uses.values()].some((used) => used.has(subject));
  }

  /** `user` assigns to a static field, or changes the object in it. */
  write(user: object, field: object): void {
    this.#writers.set(field, (this.#writers.get(field) ?? new Set()).add(user));
  }

  writersOf(field: object): ReadonlySet<object> {
    return this.#writers.get(field) ?? new Set();
  }

  /** All that running `user` may run or read, directly or not. */
  reach(user: object): Set<object> {
    const reached = new Set(this.#uses.get(user));
    for (const next of reached) this.#uses.get(next)?.forEach((used) => reached.add(used));
    return reached;
  }
}
