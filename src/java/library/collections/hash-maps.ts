// Each of these grows its table when Java's does, since the size of the table decides the order of iteration.
import { javaClass, REVIVE, STORED_STATE } from '../lang/classes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { floatToString } from '../lang/floating.js';
import { nonNull } from '../lang/throwable.js';
import type { JavaSet } from './collection.js';
import { HashTable, type HashEntry } from './hash-table.js';
import { mapIterator, type Enumeration, type JavaIterator } from './iterators.js';
import { KeySet, type Entry, type JavaMap } from './map.js';

const LOAD_FACTOR = 0.75;
const LONGEST_BUCKET = 8;
const SMALLEST_TABLE_WITH_TREES = 64;
const LARGEST_TABLE = 2 ** 30;

function powerOfTwo(least: number): number {
  return least <= 1 ? 1 : Math.min(LARGEST_TABLE, 2 ** (32 - Math.clz32(least - 1)));
}

function spread(hash: number): number {
  return hash ^ (hash >>> 16);
}

export class HashMap<K, V> extends HashTable<K, V> {
  readonly #loadFactor: number;
  /** 0 until the first entry, and `#limit` is then the size that was asked for. */
  #buckets = 0;
  #limit = 0;

  /** A number is a capacity. */
  constructor(initial?: JavaMap<K, V> | number, loadFactor = LOAD_FACTOR) {
    super();
    this.#loadFactor = loadFactor;
    if (typeof initial === 'number') {
      if (initial < 0) throw new IllegalArgumentException(`Illegal initial capacity: ${initial}`);
      if (!(loadFactor > 0)) throw new IllegalArgumentException(`Illegal load factor: ${floatToString(loadFactor)}`);
      this.#limit = powerOfTwo(initial);
    } else if (initial) {
      this.#makeRoomFor(initial.size());
      for (const [key, value] of initial) this.#add(key, value, false);
    }
  }

  static override [REVIVE](this: unknown, [buckets, ...pairs]: unknown[]): JavaMap<unknown, unknown> {
    const map = new (this as typeof HashMap)();
    map.#limit = buckets as number;
    for (const [key, value] of pairs as [unknown, unknown][]) map.#add(key, value, false);
    return map;
  }
  override [STORED_STATE](): unknown[] {
    return [this.#buckets, ...this];
  }

  override putAll(source: JavaMap<K, V>): void {
    this.#makeRoomFor(source.size());
    super.putAll(source);
  }

  protected bucketOf(hash: number): number {
    return spread(hash) & (this.#buckets - 1);
  }
  protected addEntry(key: K, value: V, isComputed: boolean): void {
    this.#add(key, value, isComputed);
  }
  protected override beforeComputing(): void {
    if (this.#buckets === 0 || this.size() > this.#limit) this.#grow();
  }

  #add(key: K, value: V, isComputed: boolean): void {
    if (this.#buckets === 0) this.#grow();
    const { hash } = this.insert(key, value, isComputed ? 'first' : 'last');
    const longest = isComputed ? LONGEST_BUCKET - 1 : LONGEST_BUCKET;
    if (this.#buckets < SMALLEST_TABLE_WITH_TREES && this.size() > longest && this.bucketSize(hash) > longest)
      this.#grow();
    if (!isComputed && this.size() > this.#limit) this.#grow();
  }
  #makeRoomFor(count: number): void {
    if (count === 0) return;
    const needed = Math.trunc(Math.fround(count / this.#loadFactor) + 1);
    if (this.#buckets > 0) while (count > this.#limit) this.#grow();
    else if (needed > this.#limit) this.#limit = powerOfTwo(needed);
  }
  #grow(): void {
    const old = this.#buckets;
    this.#buckets = old > 0 ? Math.min(old * 2, LARGEST_TABLE) : this.#limit || 16;
    this.#limit = old >= 16 && this.#limit > 0 ? this.#limit * 2 : Math.trunc(this.#buckets * this.#loadFactor);
    this.forgetOrder();
  }
}

export class LinkedHashMap<K, V> extends HashMap<K, V> {
  readonly #isInOrderOfUse: boolean;

  constructor(initial?: JavaMap<K, V> | number, loadFactor?: number, accessOrder = false) {
    super(initial, loadFactor);
    this.#isInOrderOfUse = accessOrder;
  }

  protected removeEldestEntry(_eldest: Entry<K, V>): boolean {
    return false;
  }

  protected override bucketOf(): number {
    return 0;
  }
  protected override addEntry(key: K, value: V): void {
    this.insert(key, value, 'last');
    const eldest = this.oldestEntry();
    if (eldest && this.removeEldestEntry(eldest)) this.removeEntry(eldest);
  }
  protected override afterUse(entry: Entry<K, V>): void {
    if (this.#isInOrderOfUse) this.moveTo(entry as HashEntry<K, V>, 'last');
  }
}

/** The maps that hold no null, and have enumerations. */
abstract class StrictTable<K, V> extends HashTable<K, V> {
  override findEntry(key: unknown): HashEntry<K, V> | undefined {
    return super.findEntry(nonNull(key));
  }
  keys(): Enumeration<K> {
    return mapIterator(this.tolerantIterator(), (entry) => entry.getKey());
  }
  elements(): Enumeration<V> {
    return mapIterator(this.tolerantIterator(), (entry) => entry.getValue());
  }

  protected override checkValue(value: unknown): void {
    nonNull(value);
  }
  /** Carries on whatever happens to the map. */
  protected tolerantIterator(): JavaIterator<Entry<K, V>> {
    return this.iterate(this.inOrder(), (entry) => !this.holds(entry));
  }
}

/** The buckets of a concurrent table. */
class ConcurrentLayout {
  buckets: number;

  constructor(capacity?: number) {
    this.buckets = capacity === undefined ? 16 : powerOfTwo(Math.trunc(1 + Math.max(capacity, 1) / LOAD_FACTOR));
  }

  bucketOf(hash: number): number {
    return spread(hash) & (this.buckets - 1);
  }
  /** The size at which the table grows. */
  limit(): number {
    return this.buckets - (this.buckets >>> 2);
  }
  /** The longest run at the end of a bucket that stays together keeps its order. Each entry before it goes in front. */
  grow<T extends { hash: number }>(inOrder: readonly T[], moveToFront: (entry: T) => void): void {
    const buckets = new Map<number, T[]>();
    for (const entry of inOrder) {
      const bucket = buckets.get(this.bucketOf(entry.hash));
      if (bucket) bucket.push(entry);
      else buckets.set(this.bucketOf(entry.hash), [entry]);
    }
    this.buckets *= 2;
    for (const bucket of buckets.values()) {
      const last = this.bucketOf(bucket.at(-1)?.hash ?? 0);
      const run = bucket.findLastIndex((entry) => this.bucketOf(entry.hash) !== last) + 1;
      bucket.slice(0, run).forEach(moveToFront);
    }
  }
}

export class ConcurrentHashMap<K, V> extends StrictTable<K, V> {
  readonly #layout: ConcurrentLayout;
  #hasTable = false;

  /** A number is a capacity. */
  constructor(initial?: JavaMap<K, V> | number) {
    super();
    if (typeof initial === 'number' && initial < 0) throw new IllegalArgumentException();
    this.#layout = new ConcurrentLayout(typeof initial === 'number' ? initial : undefined);
    if (typeof initial === 'object') this.putAll(initial);
  }

  static newKeySet<K>(): JavaSet<K> {
    return new ConcurrentSet();
  }

  override putAll(source: JavaMap<K, V>): void {
    this.#makeRoomFor(source.size());
    super.putAll(source);
  }
  override entryIterator(): JavaIterator<Entry<K, V>> {
    return this.tolerantIterator();
  }

  protected override changeCount(): number {
    return 0;
  }
  protected bucketOf(hash: number): number {
    return this.#layout.bucketOf(hash);
  }
  protected addEntry(key: K, value: V): void {
    this.#hasTable = true;
    const { hash } = this.insert(key, value, 'last');
    const { buckets } = this.#layout;
    if (buckets < SMALLEST_TABLE_WITH_TREES && this.bucketSize(hash) > LONGEST_BUCKET) this.#makeRoomFor(2 * buckets);
    while (this.size() >= this.#layout.limit()) this.#grow();
  }

  #makeRoomFor(count: number): void {
    const wanted = powerOfTwo(count + (count >>> 1) + 1);
    if (!this.#hasTable) this.#layout.buckets = Math.max(this.#layout.buckets, wanted);
    this.#hasTable = true;
    while (wanted > this.#layout.limit()) this.#grow();
  }
  #grow(): void {
    this.#layout.grow(this.inOrder(), (entry) => this.moveTo(entry, 'first'));
    this.forgetOrder();
  }
}

export class Hashtable<K, V> extends StrictTable<K, V> {
  #buckets: number;

  /** A number is a capacity. */
  constructor(initial: JavaMap<K, V> | number = 11) {
    super();
    if (typeof initial === 'number' && initial < 0) throw new IllegalArgumentException(`Illegal Capacity: ${initial}`);
    this.#buckets = typeof initial === 'number' ? initial || 1 : Math.max(2 * initial.size(), 11);
    if (typeof initial !== 'number') this.putAll(initial);
  }

  override removeIfEqual(key: unknown, expected: unknown): boolean {
    return super.removeIfEqual(key, nonNull(expected));
  }

  /** Unlike its iterators, this goes from the first bucket to the last. */
  protected override entriesForCallbacks(): Iterable<Entry<K, V>> {
    return this.inOrder().toSorted((a, b) => this.bucketOf(b.hash) - this.bucketOf(a.hash));
  }
  protected bucketOf(hash: number): number {
    return -((hash & 0x7fffffff) % this.#buckets);
  }
  protected addEntry(key: K, value: V): void {
    if (this.size() >= Math.trunc(this.#buckets * LOAD_FACTOR)) {
      for (const entry of this.inOrder()) this.moveTo(entry, 'first');
      this.#buckets = this.#buckets * 2 + 1;
    }
    this.insert(key, value, 'first');
  }
}

/** A set that is the keys of a map of its own. */
export class MapSet<E> extends KeySet<E, unknown> {
  override add(item: E): boolean {
    return this.map.put(item, true) === null;
  }
}

class ConcurrentSet<E> extends MapSet<E> {
  constructor() {
    super(new ConcurrentHashMap());
  }
}

export class HashSet<E> extends MapSet<E> {
  /** A number is a capacity. */
  constructor(initial?: Iterable<E> | number, loadFactor?: number) {
    const items = typeof initial === 'object' ? [...initial] : undefined;
    const capacity = items ? Math.max(Math.trunc(items.length / LOAD_FACTOR) + 1, 16) : (initial as number | undefined);
    super(new (new.target.mapClass())(capacity, loadFactor));
    for (const item of items ?? []) this.add(item);
  }

  protected static mapClass(): typeof HashMap {
    return HashMap;
  }
}

export class LinkedHashSet<E> extends HashSet<E> {
  protected static override mapClass(): typeof HashMap {
    return LinkedHashMap;
  }
}

for (const Class of [HashMap, LinkedHashMap, Hashtable, HashSet, LinkedHashSet])
  javaClass(Class, `java.util.${Class.name}`);
javaClass(ConcurrentHashMap, 'java.util.concurrent.ConcurrentHashMap');
javaClass(ConcurrentSet, 'java.util.concurrent.ConcurrentHashMap$KeySetView');
