import { equals, hashCode } from '../lang/objects.js';
import type { JavaIterator } from './iterators.js';
import { Entry, JavaMap } from './map.js';

export class HashEntry<K, V> extends Entry<K, V> {
  hash = 0;
  /** Orders the entries of one bucket. */
  rank = 0;
}

function isPrimitive(key: unknown): boolean {
  return typeof key !== 'object' || key === null;
}

/**
 * The maps that hash. JavaScript's `Map` finds the entries, so that keys made to collide cost nothing. Java's buckets
 * show only in the order of iteration, which is worked out when it is needed.
 */
export abstract class HashTable<K, V> extends JavaMap<K, V> {
  readonly #entries = new Set<HashEntry<K, V>>();
  readonly #byPrimitive = new Map<unknown, HashEntry<K, V>>();
  readonly #byHash = new Map<number, HashEntry<K, V>[]>();
  #ordered: HashEntry<K, V>[] | undefined;
  #changes = 0;
  #ranks = 0;

  size(): number {
    return this.#entries.size;
  }
  findEntry(key: unknown): HashEntry<K, V> | undefined {
    if (isPrimitive(key)) return this.#byPrimitive.get(key);
    return this.#byHash.get(hashCode(key))?.find((entry) => equals(key, entry.getKey()));
  }
  entryIterator(): JavaIterator<Entry<K, V>> {
    return this.iterate(this.inOrder());
  }

  /** Where the entry's bucket comes in the order of iteration. */
  protected abstract bucketOf(hash: number): number;

  protected override changeCount(): number {
    return this.#changes;
  }
  protected inOrder(): readonly HashEntry<K, V>[] {
    return (this.#ordered ??= [...this.#entries].sort(
      (a, b) => this.bucketOf(a.hash) - this.bucketOf(b.hash) || a.rank - b.rank,
    ));
  }
  protected holds(entry: Entry<K, V>): boolean {
    return this.#entries.has(entry as HashEntry<K, V>);
  }
  protected oldestEntry(): Entry<K, V> | undefined {
    for (const entry of this.#entries) return entry;
    return undefined;
  }
  protected bucketSize(hash: number): number {
    const bucket = this.bucketOf(hash);
    let size = 0;
    for (const entry of this.#entries) if (this.bucketOf(entry.hash) === bucket) size++;
    return size;
  }
  protected insert(key: K, value: V, place: 'first' | 'last'): HashEntry<K, V> {
    const entry = new HashEntry(key, value);
    entry.hash = hashCode(key);
    if (isPrimitive(key)) this.#byPrimitive.set(key, entry);
    else this.#byHash.set(entry.hash, [...(this.#byHash.get(entry.hash) ?? []), entry]);
    this.moveTo(entry, place);
    return entry;
  }
  /** Makes the entry the first or the last of its bucket. */
  protected moveTo(entry: HashEntry<K, V>, place: 'first' | 'last'): void {
    entry.rank = ++this.#ranks * (place === 'first' ? -1 : 1);
    this.#entries.delete(entry);
    this.#entries.add(entry);
    this.#changes++;
    this.forgetOrder();
  }
  protected removeEntry(removed: Entry<K, V>): void {
    const entry = removed as HashEntry<K, V>;
    if (!this.#entries.delete(entry)) return;
    if (isPrimitive(entry.getKey())) this.#byPrimitive.delete(entry.getKey());
    else {
      const others = (this.#byHash.get(entry.hash) ?? []).filter((other) => other !== entry);
      if (others.length > 0) this.#byHash.set(entry.hash, others);
      else this.#byHash.delete(entry.hash);
    }
    this.#changes++;
    this.forgetOrder();
  }
  protected forgetOrder(): void {
    this.#ordered = undefined;
  }
}
