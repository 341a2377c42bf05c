import { NotSupportedError } from '../../not-supported.js';
import { javaClass, STORED_STATE } from '../lang/classes.js';
import { Enum } from '../lang/enum.js';
import { NoSuchElementException } from '../lang/exceptions.js';
import { compare } from '../lang/objects.js';
import { nonNull } from '../lang/throwable.js';
import type { Comparator } from './comparator.js';
import { MapSet } from './hash-maps.js';
import type { JavaIterator } from './iterators.js';
import { Entry, ImmutableEntry, JavaMap } from './map.js';

export class TreeMap<K, V> extends JavaMap<K, V> {
  readonly #order: Comparator<K> | null;
  readonly #entries: Entry<K, V>[] = [];
  #changes = 0;

  /** A map that is sorted passes on its order only with `keepsOrder`, as Java decides that by the declared type. */
  constructor(initial: Comparator<K> | JavaMap<K, V> | null = null, keepsOrder = false) {
    super();
    this.#order =
      typeof initial === 'function'
        ? initial
        : keepsOrder && initial instanceof TreeMap
          ? (initial as TreeMap<K, V>).#order
          : null;
    if (initial instanceof JavaMap) this.putAll(initial);
  }

  override [STORED_STATE](): unknown[] {
    if (this.#order) throw new NotSupportedError('a sorted map or set with a comparator cannot be stored');
    return super[STORED_STATE]();
  }

  comparator(): Comparator<K> | null {
    return this.#order;
  }
  size(): number {
    return this.#entries.length;
  }
  findEntry(key: unknown): Entry<K, V> | undefined {
    if (!this.#order) nonNull(key);
    const entry = this.#entries[this.#countBelow(key as K, false)];
    return entry && this.#compare(key as K, entry.getKey()) === 0 ? entry : undefined;
  }
  entryIterator(): JavaIterator<Entry<K, V>> {
    return this.iterate([...this.#entries]);
  }
  firstKey(): K {
    return existing(this.firstEntry()).getKey();
  }
  lastKey(): K {
    return existing(this.lastEntry()).getKey();
  }
  firstEntry(): Entry<K, V> | null {
    return this.#entryAt(0);
  }
  lastEntry(): Entry<K, V> | null {
    return this.#entryAt(this.size() - 1);
  }
  lowerEntry(key: K): Entry<K, V> | null {
    return this.#entryAt(this.#countBelow(key, false) - 1);
  }
  floorEntry(key: K): Entry<K, V> | null {
    return this.#entryAt(this.#countBelow(key, true) - 1);
  }
  ceilingEntry(key: K): Entry<K, V> | null {
    return this.#entryAt(this.#countBelow(key, false));
  }
  higherEntry(key: K): Entry<K, V> | null {
    return this.#entryAt(this.#countBelow(key, true));
  }
  pollFirstEntry(): Entry<K, V> | null {
    return this.#taken(this.firstEntry());
  }
  pollLastEntry(): Entry<K, V> | null {
    return this.#taken(this.lastEntry());
  }

  protected override changeCount(): number {
    return this.#changes;
  }
  protected addEntry(key: K, value: V): void {
    // As in Java, even the first key must be comparable.
    if (this.isEmpty()) this.#compare(key, key);
    this.#entries.splice(this.#countBelow(key, false), 0, new Entry(key, value));
    this.#changes++;
  }
  protected removeEntry(entry: Entry<K, V>): void {
    this.#entries.splice(this.#countBelow(entry.getKey(), false), 1);
    this.#changes++;
  }

  #compare(a: K, b: K): number {
    return (this.#order ?? compare)(a, b);
  }
  #countBelow(key: K, orEqual: boolean): number {
    let [low, high] = [0, this.size()];
    while (low < high) {
      const middle = (low + high) >> 1;
      const order = this.#compare(key, nonNull(this.#entries[middle]).getKey());
      if (order > 0 || (orEqual && order === 0)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  #entryAt(index: number): Entry<K, V> | null {
    const entry = this.#entries[index];
    return entry ? new ImmutableEntry(entry.getKey(), entry.getValue()) : null;
  }
  #taken(entry: Entry<K, V> | null): Entry<K, V> | null {
    if (entry) this.removeEntry(entry);
    return entry;
  }
}

function existing<T>(found: T | null): T {
  if (found === null) throw new NoSuchElementException();
  return found;
}

export function keyOf<K>(entry: Entry<K, unknown> | null): K | null {
  return entry ? entry.getKey() : null;
}

export class TreeSet<E> extends MapSet<E> {
  readonly #tree: TreeMap<E, unknown>;

  constructor(initial: Comparator<E> | Iterable<E> | null = null, keepsOrder = false) {
    const inherited = keepsOrder && initial instanceof TreeSet ? (initial as TreeSet<E>).comparator() : null;
    const tree = new TreeMap<E, unknown>(typeof initial === 'function' ? initial : inherited);
    super(tree);
    this.#tree = tree;
    if (initial && typeof initial !== 'function') this.addAll(initial);
  }

  override [STORED_STATE](): unknown[] {
    return (this.#tree[STORED_STATE]() as [E][]).map(([item]) => item);
  }

  comparator(): Comparator<E> | null {
    return this.#tree.comparator();
  }
  first(): E {
    return this.#tree.firstKey();
  }
  last(): E {
    return this.#tree.lastKey();
  }
  lower(item: E): E | null {
    return keyOf(this.#tree.lowerEntry(item));
  }
  floor(item: E): E | null {
    return keyOf(this.#tree.floorEntry(item));
  }
  ceiling(item: E): E | null {
    return keyOf(this.#tree.ceilingEntry(item));
  }
  higher(item: E): E | null {
    return keyOf(this.#tree.higherEntry(item));
  }
  pollFirst(): E | null {
    return keyOf(this.#tree.pollFirstEntry());
  }
  pollLast(): E | null {
    return keyOf(this.#tree.pollLastEntry());
  }
}

/** An `EnumMap` and an `EnumSet` go by the order of the constants, and answer "no" for any other key. */
export class EnumMap<K, V> extends TreeMap<K, V> {
  override findEntry(key: unknown): Entry<K, V> | undefined {
    const entry = key instanceof Enum ? super.findEntry(key) : undefined;
    return entry?.getKey() === key ? entry : undefined;
  }
}

export class EnumSet<E> extends MapSet<E> {
  constructor(items: Iterable<E> = []) {
    super(new EnumMap());
    this.addAll(items);
  }

  static of<E>(...items: E[]): EnumSet<E> {
    return new EnumSet(items);
  }
}

for (const Class of [TreeMap, TreeSet, EnumMap]) javaClass(Class, `java.util.${Class.name}`);
javaClass(EnumSet, 'java.util.RegularEnumSet');
