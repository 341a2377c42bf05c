// What is learnt about a whole program. Facts only grow, and a file is translated again when one that it read has grown.
import type { Method } from './model.js';

export const NEVER_NULL = 0;
/** It may be null although its TypeScript type says otherwise, as an element of a collection or an array may. */
export const SILENTLY_NULL = 1;
export const NULLABLE = 2;
export type Nullness = typeof NEVER_NULL | typeof SILENTLY_NULL | typeof NULLABLE;

export function worstOf(a: Nullness, b: Nullness): Nullness {
  return a > b ? a : b;
}

type Property =
  /** A method is async. */
  | 'waits'
  /** A variable is not `const`. */
  | 'reassigned'
  /** A variable or a field is compared with a constant, so TypeScript must not give it a literal type. */
  | 'compared'
  /** Some code refers to a member. */
  | 'used'
  /** A member is used where TypeScript's `private` or `protected` would forbid it. */
  | 'exposed'
  /** A class has a subclass. */
  | 'extended'
  /** A class runs its static initialisers on first use, not when its module loads. */
  | 'lazy'
  /** A class is a skeleton. */
  | 'unfinished';

/** A member's `uses` are what running it may run or read. A static field's `writers` assign to it or change its object. */
type Topic = Property | 'nullness' | 'uses' | 'writers';

interface Entry {
  readonly values: Set<unknown>;
  readonly readers: Set<object>;
}

export class Facts {
  /** Who is reading now. */
  reader: object | undefined;
  /** The readers whose facts have grown since. */
  readonly outdated = new Set<object>();
  readonly #entries = new Map<Topic, Map<object, Entry>>();

  has(property: Property, subject: object): boolean {
    return this.#read(property, subject).size > 0;
  }

  mark(property: Property, subject: object): void {
    this.#add(property, subject, true);
  }

  nullness(slot: object): Nullness {
    const stored = this.#read('nullness', slot);
    return stored.has(NULLABLE) ? NULLABLE : stored.has(SILENTLY_NULL) ? SILENTLY_NULL : NEVER_NULL;
  }

  store(slot: object, nullness: Nullness): void {
    if (nullness !== NEVER_NULL) this.#add('nullness', slot, nullness);
  }

  /** An override and what it overrides must have one signature. */
  share(a: Method, b: Method): void {
    this.#copy(a, b);
    this.#copy(b, a);
  }

  use(user: object, used: object): void {
    this.#add('uses', user, used);
  }

  /** All that running `user` may run or read, directly or not. */
  reach(user: object): Set<object> {
    const reached = new Set(this.#read<object>('uses', user));
    for (const next of reached) for (const used of this.#read<object>('uses', next)) reached.add(used);
    return reached;
  }

  write(user: object, field: object): void {
    this.#add('writers', field, user);
  }

  writersOf(field: object): ReadonlySet<object> {
    return this.#read('writers', field);
  }

  #copy(from: Method, to: Method): void {
    if (this.has('waits', from)) this.mark('waits', to);
    if (this.has('exposed', from) || from.access !== 'protected') this.mark('exposed', to);
    this.store(to.result, this.nullness(from.result));
    to.parameters.forEach((parameter, index) =>
      this.store(parameter, this.nullness(from.parameters[index] ?? parameter)),
    );
  }

  #entry(topic: Topic, subject: object): Entry {
    let entries = this.#entries.get(topic);
    if (!entries) this.#entries.set(topic, (entries = new Map<object, Entry>()));
    let entry = entries.get(subject);
    if (!entry) entries.set(subject, (entry = { values: new Set(), readers: new Set() }));
    return entry;
  }

  #read<T>(topic: Topic, subject: object): ReadonlySet<T> {
    const { values, readers } = this.#entry(topic, subject);
    if (this.reader) readers.add(this.reader);
    return values as Set<T>;
  }

  #add(topic: Topic, subject: object, value: unknown): void {
    const { values, readers } = this.#entry(topic, subject);
    if (values.has(value)) return;
    values.add(value);
    for (const reader of readers) this.outdated.add(reader);
    readers.clear();
  }
}
