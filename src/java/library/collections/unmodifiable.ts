import { javaClass, REVIVE } from '../lang/classes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { stringOf } from '../lang/objects.js';
import { nonNull } from '../lang/throwable.js';
import { ArrayList } from './array-lists.js';
import { Collection, JavaSet, unsupportedChange } from './collection.js';
import { LinkedHashMap, LinkedHashSet } from './hash-maps.js';
import { mapIterator, readOnlyIterator, type JavaIterator } from './iterators.js';
import { List } from './list.js';
import { ImmutableEntry, JavaMap, type Entry } from './map.js';

export class UnmodifiableCollection<E> extends Collection<E> {
  readonly #source: Collection<E>;

  constructor(source: Collection<E>) {
    super();
    this.#source = source;
  }

  size(): number {
    return this.#source.size();
  }
  iterator(): JavaIterator<E> {
    return readOnlyIterator(this.#source.iterator());
  }
  override contains(item: unknown): boolean {
    return this.#source.contains(item);
  }
  override addAll(): boolean {
    return unsupportedChange();
  }
  protected override checkRemovable(): void {
    unsupportedChange();
  }
}

export class UnmodifiableSet<E> extends JavaSet<E> {
  readonly #source: Collection<E>;

  constructor(source: Collection<E>) {
    super();
    this.#source = source;
  }

  static override [REVIVE](this: unknown, items: unknown[]): JavaSet<unknown> {
    return new (this as typeof UnmodifiableSet)(new LinkedHashSet(items));
  }

  size(): number {
    return this.#source.size();
  }
  iterator(): JavaIterator<E> {
    return readOnlyIterator(this.#source.iterator());
  }
  override contains(item: unknown): boolean {
    return this.#source.contains(item);
  }
  override addAll(_items: Iterable<E>): boolean {
    return unsupportedChange();
  }
  protected override checkRemovable(): void {
    unsupportedChange();
  }
}

export class UnmodifiableList<E> extends List<E> {
  readonly #source: List<E>;

  constructor(source: List<E>) {
    super();
    this.#source = source;
  }

  static override [REVIVE](items: unknown[]): List<unknown> {
    return new UnmodifiableList(new ArrayList(items));
  }

  size(): number {
    return this.#source.size();
  }
  get(index: number): E {
    return this.#source.get(index);
  }
  override iterator(): JavaIterator<E> {
    return readOnlyIterator(this.#source.iterator());
  }
  override indexOf(item: unknown): number {
    return this.#source.indexOf(item);
  }
  protected override checkRemovable(): void {
    unsupportedChange();
  }
}

export class UnmodifiableMap<K, V> extends JavaMap<K, V> {
  readonly #source: JavaMap<K, V>;

  constructor(source: JavaMap<K, V>) {
    super();
    this.#source = source;
  }

  static override [REVIVE](this: unknown, pairs: [unknown, unknown][]): JavaMap<unknown, unknown> {
    return new (this as typeof UnmodifiableMap)(linkedMapOf(pairs));
  }

  size(): number {
    return this.#source.size();
  }
  findEntry(key: unknown): Entry<K, V> | undefined {
    return this.#source.findEntry(key);
  }
  entryIterator(): JavaIterator<Entry<K, V>> {
    return readOnlyIterator(
      mapIterator(this.#source.entryIterator(), (entry) => new ImmutableEntry(entry.getKey(), entry.getValue())),
    );
  }
  override checkChangeable(): void {
    unsupportedChange();
  }
  protected addEntry(): void {
    unsupportedChange();
  }
  protected removeEntry(): void {
    unsupportedChange();
  }
}

export function linkedMapOf<K, V>(pairs: Iterable<readonly [K, V]>): JavaMap<K, V> {
  const map = new LinkedHashMap<K, V>();
  for (const [key, value] of pairs) map.put(key, value);
  return map;
}

// The sets and maps of `Set.of` and `Map.of` will not even look for null. Java orders them anew at each start.

class ImmutableSet<E> extends UnmodifiableSet<E> {
  override contains(item: unknown): boolean {
    return super.contains(nonNull(item));
  }
}

class ImmutableMap<K, V> extends UnmodifiableMap<K, V> {
  override findEntry(key: unknown): Entry<K, V> | undefined {
    return super.findEntry(nonNull(key));
  }
  protected override checkValue(value: unknown): void {
    nonNull(value);
  }
}

/** As `Set.of`. */
export function setOf<E>(...items: E[]): JavaSet<E> {
  const set = new LinkedHashSet<E>();
  for (const item of items) {
    if (!set.add(nonNull(item))) throw new IllegalArgumentException(`duplicate element: ${stringOf(item)}`);
  }
  return new ImmutableSet(set);
}

export function copyOfSet<E>(items: Iterable<E>): JavaSet<E> {
  return new ImmutableSet(new LinkedHashSet(Array.from(items, nonNull)));
}

/** As `Map.of`. */
export function mapOf<K, V>(pairs: Iterable<readonly [K, V]>): JavaMap<K, V> {
  const map = new LinkedHashMap<K, V>();
  for (const [key, value] of pairs) {
    if (map.put(nonNull(key), nonNull(value)) !== null)
      throw new IllegalArgumentException(`duplicate key: ${stringOf(key)}`);
  }
  return new ImmutableMap(map);
}

export function mapOfEntries<K, V>(...entries: Entry<K, V>[]): JavaMap<K, V> {
  return mapOf(entries.map((entry) => [entry.getKey(), entry.getValue()]));
}

export function entryOf<K, V>(key: K, value: V): Entry<K, V> {
  return new ImmutableEntry(nonNull(key), nonNull(value));
}

javaClass(UnmodifiableSet, 'java.util.Collections$UnmodifiableSet');
javaClass(UnmodifiableList, 'java.util.Collections$UnmodifiableRandomAccessList');
javaClass(UnmodifiableMap, 'java.util.Collections$UnmodifiableMap');
javaClass(ImmutableSet, 'java.util.ImmutableCollections$SetN');
javaClass(ImmutableMap, 'java.util.ImmutableCollections$MapN');
