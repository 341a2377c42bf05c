import { javaClass, REVIVE, Serializable, STORED_STATE } from '../lang/classes.js';
import { ConcurrentModificationException, IllegalStateException, NoSuchElementException } from '../lang/exceptions.js';
import { equals, hashCode, stringOf } from '../lang/objects.js';
import { nonNull } from '../lang/throwable.js';
import { Collection, JavaSet, quietly, unsupportedChange } from './collection.js';
import { cursor, mapIterator, type JavaIterator } from './iterators.js';

export class Entry<K, V> {
  readonly #key: K;
  #value: V;

  constructor(key: K, value: V) {
    this.#key = key;
    this.#value = value;
  }

  getKey(): K {
    return this.#key;
  }
  getValue(): V {
    return this.#value;
  }
  setValue(value: V): V {
    const old = this.#value;
    this.#value = value;
    return old;
  }
  equals(other: unknown): boolean {
    return other instanceof Entry && equals(this.#key, other.#key) && equals(this.#value, other.#value);
  }
  hashCode(): number {
    return hashCode(this.#key) ^ hashCode(this.#value);
  }
  toString(): string {
    return `${stringOf(this.#key)}=${stringOf(this.#value)}`;
  }
}

export class ImmutableEntry<K, V> extends Entry<K, V> {
  override setValue(): V {
    return unsupportedChange();
  }
}

/** Subclasses give the four operations on entries, which Java does not have. */
export abstract class JavaMap<K, V> {
  abstract size(): number;
  abstract findEntry(key: unknown): Entry<K, V> | undefined;
  abstract entryIterator(): JavaIterator<Entry<K, V>>;
  /** Adds a key that is absent. `isComputed` tells `put` from `compute` and its kin. */
  protected abstract addEntry(key: K, value: V, isComputed: boolean): void;
  protected abstract removeEntry(entry: Entry<K, V>): void;

  static [REVIVE](this: new () => JavaMap<unknown, unknown>, pairs: [unknown, unknown][]): JavaMap<unknown, unknown> {
    const map = new this();
    for (const [key, value] of pairs) map.put(key, value);
    return map;
  }
  [STORED_STATE](): unknown[] {
    return [...this];
  }

  /** Gives pairs, as a JavaScript `Map` does. */
  *[Symbol.iterator](): Iterator<[K, V]> {
    for (const entry of this.entrySet()) yield [entry.getKey(), entry.getValue()];
  }
  isEmpty(): boolean {
    return this.size() === 0;
  }
  containsKey(key: unknown): boolean {
    return this.findEntry(key) !== undefined;
  }
  containsValue(value: unknown): boolean {
    this.checkValue(value);
    return [...this].some((pair) => equals(value, pair[1]));
  }
  get(key: unknown): V | null {
    return this.#use(key)?.getValue() ?? null;
  }
  getOrDefault<D extends V | null>(key: unknown, fallback: D): V | D {
    const entry = this.#use(key);
    return entry ? entry.getValue() : fallback;
  }
  put(key: K, value: V): V | null {
    return this.#store(this.#forChange(key, value), key, value, false);
  }
  putAll(source: JavaMap<K, V>): void {
    this.checkChangeable();
    for (const [key, value] of Array.from(source)) this.#store(this.#forChange(key, value), key, value, false);
  }
  putIfAbsent(key: K, value: V): V | null {
    const entry = this.#forChange(key, value);
    return entry?.getValue() ?? this.#store(entry, key, value, false);
  }
  replace(key: K, value: V): V | null {
    return this.#forChange(key, value)?.setValue(value) ?? null;
  }
  replaceIfEqual(key: K, expected: V, value: V): boolean {
    const entry = this.#forChange(key, value);
    if (!entry || !equals(entry.getValue(), expected)) return false;
    entry.setValue(value);
    return true;
  }
  remove(key: unknown): V | null {
    this.checkChangeable();
    const entry = this.findEntry(key);
    if (entry) this.removeEntry(entry);
    return entry?.getValue() ?? null;
  }
  removeIfEqual(key: unknown, expected: unknown): boolean {
    this.checkChangeable();
    const entry = this.findEntry(key);
    if (!entry || !equals(entry.getValue(), expected)) return false;
    this.removeEntry(entry);
    return true;
  }
  clear(): void {
    this.checkChangeable();
    for (const entry of [...this.entrySet()].reverse()) this.removeEntry(entry);
  }
  computeIfAbsent<R extends V | null>(key: K, make: (key: K) => R): V | R {
    const entry = this.#forComputing(key);
    const value = entry?.getValue() ?? this.#unchangedBy(() => make(key));
    if (value !== null) this.#store(entry, key, value as V, true);
    return value;
  }
  computeIfPresent(key: K, remap: (key: K, value: V) => V | null): V | null {
    this.checkChangeable();
    const entry = this.#use(key);
    const old = entry?.getValue() ?? null;
    return old === null ? null : this.#settle(entry, key, () => remap(key, old));
  }
  compute<R extends V | null>(key: K, remap: (key: K, value: V) => R): R {
    const entry = this.#forComputing(key);
    return this.#settle(entry, key, () => remap(key, (entry?.getValue() ?? null) as V));
  }
  merge<R extends V | null>(key: K, value: V, combine: (old: V, value: V) => R): V | R {
    const entry = this.#forComputing(key);
    const old = entry?.getValue() ?? null;
    nonNull(value);
    return this.#settle(entry, key, () => (old === null ? value : combine(old, value)));
  }
  forEach(action: (key: K, value: V) => unknown): void {
    this.#unchangedBy(() => {
      for (const entry of this.entriesForCallbacks()) action(entry.getKey(), entry.getValue());
    });
  }
  replaceAll(map: (key: K, value: V) => V): void {
    this.checkChangeable();
    for (const entry of this.entriesForCallbacks()) entry.setValue(map(entry.getKey(), entry.getValue()));
  }
  keySet(): JavaSet<K> {
    return new KeySet(this);
  }
  values(): Collection<V> {
    return new Values(this);
  }
  entrySet(): JavaSet<Entry<K, V>> {
    return new EntrySet(this);
  }
  equals(other: unknown): boolean {
    if (!(other instanceof JavaMap) || other.size() !== this.size()) return false;
    return quietly(() => [...this].every(([key, value]) => other.containsKey(key) && equals(value, other.get(key))));
  }
  hashCode(): number {
    return this.entrySet().hashCode();
  }
  toString(): string {
    const shown = (part: unknown): string => (part === this ? '(this Map)' : stringOf(part));
    return `{${Array.from(this, (pair) => pair.map(shown).join('=')).join(', ')}}`;
  }
  toJSON(): unknown {
    return Object.fromEntries(Array.from(this, ([key, value]) => [stringOf(key), value]));
  }

  /** An unmodifiable map throws here, even if nothing would have changed. */
  checkChangeable(): void {}
  /** How often keys were added or removed. A map that may change while it is read always gives 0. */
  protected changeCount(): number {
    return 0;
  }
  protected entriesForCallbacks(): Iterable<Entry<K, V>> {
    return this.entrySet();
  }
  protected checkValue(_value: unknown): void {}
  protected beforeComputing(): void {}
  protected afterUse(_entry: Entry<K, V>): void {}

  /** Goes through entries that are in order already, and fails once the map has changed, unless it can tell what `isGone`. */
  protected iterate(
    entries: readonly Entry<K, V>[],
    isGone?: (entry: Entry<K, V>) => boolean,
  ): JavaIterator<Entry<K, V>> {
    let changes = this.changeCount();
    let index = 0;
    let current: Entry<K, V> | undefined;
    const checkUnchanged = (): void => {
      if (!isGone && changes !== this.changeCount()) throw new ConcurrentModificationException();
    };
    const upcoming = (): Entry<K, V> | undefined => {
      for (let entry = entries[index]; entry && isGone?.(entry); entry = entries[index]) index++;
      return entries[index];
    };
    return cursor({
      hasNext: () => upcoming() !== undefined,
      next() {
        checkUnchanged();
        current = upcoming();
        if (!current) throw new NoSuchElementException();
        index++;
        return current;
      },
      remove: () => {
        if (!current) throw new IllegalStateException();
        checkUnchanged();
        this.removeEntry(current);
        current = undefined;
        changes = this.changeCount();
      },
    });
  }

  #use(key: unknown): Entry<K, V> | undefined {
    const entry = this.findEntry(key);
    if (entry) this.afterUse(entry);
    return entry;
  }
  #forChange(key: K, value: V): Entry<K, V> | undefined {
    this.checkChangeable();
    this.checkValue(value);
    return this.#use(key);
  }
  #forComputing(key: K): Entry<K, V> | undefined {
    this.checkChangeable();
    this.beforeComputing();
    return this.#use(key);
  }
  #store(entry: Entry<K, V> | undefined, key: K, value: V, isComputed: boolean): V | null {
    if (entry) return entry.setValue(value);
    this.addEntry(key, value, isComputed);
    return null;
  }
  #settle<R extends V | null>(entry: Entry<K, V> | undefined, key: K, compute: () => R): R {
    const value = this.#unchangedBy(compute);
    if (value !== null) this.#store(entry, key, value as V, true);
    else if (entry) this.removeEntry(entry);
    return value;
  }
  #unchangedBy<R>(work: () => R): R {
    const changes = this.changeCount();
    const result = work();
    if (changes !== this.changeCount()) throw new ConcurrentModificationException();
    return result;
  }
}

export class KeySet<K, V> extends JavaSet<K> {
  protected readonly map: JavaMap<K, V>;

  constructor(map: JavaMap<K, V>) {
    super();
    this.map = map;
  }

  size(): number {
    return this.map.size();
  }
  iterator(): JavaIterator<K> {
    return mapIterator(this.map.entryIterator(), (entry) => entry.getKey());
  }
  override contains(key: unknown): boolean {
    return this.map.containsKey(key);
  }
  override remove(key: unknown): boolean {
    const before = this.size();
    this.map.remove(key);
    return this.size() < before;
  }
  override clear(): void {
    this.map.clear();
  }
  protected override checkRemovable(): void {
    this.map.checkChangeable();
  }
}

class Values<K, V> extends Collection<V> {
  readonly #map: JavaMap<K, V>;

  constructor(map: JavaMap<K, V>) {
    super();
    this.#map = map;
  }

  size(): number {
    return this.#map.size();
  }
  iterator(): JavaIterator<V> {
    return mapIterator(this.#map.entryIterator(), (entry) => entry.getValue());
  }
  protected override checkRemovable(): void {
    this.#map.checkChangeable();
  }
}

class EntrySet<K, V> extends JavaSet<Entry<K, V>> {
  readonly #map: JavaMap<K, V>;

  constructor(map: JavaMap<K, V>) {
    super();
    this.#map = map;
  }

  size(): number {
    return this.#map.size();
  }
  iterator(): JavaIterator<Entry<K, V>> {
    return this.#map.entryIterator();
  }
  protected override checkRemovable(): void {
    this.#map.checkChangeable();
  }
}

javaClass(JavaMap, 'java.util.Map', { implements: [Serializable] });
javaClass(Entry, 'java.util.Map$Entry');
