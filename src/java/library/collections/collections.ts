import { javaClass } from '../lang/classes.js';
import { IllegalArgumentException, IllegalStateException, IndexOutOfBoundsException } from '../lang/exceptions.js';
import { compare, equals } from '../lang/objects.js';
import { Random } from '../util/random.js';
import { ArrayList, CopyOnWriteArrayList } from './array-lists.js';
import { JavaSet, unsupportedChange, type Collection } from './collection.js';
import type { Comparator } from './comparator.js';
import { LinkedHashSet, MapSet } from './hash-maps.js';
import { arrayOf, enumerationOf, readOnlyIterator, type Enumeration, type JavaIterator } from './iterators.js';
import { ArrayView, type List } from './list.js';
import type { Entry, JavaMap } from './map.js';
import {
  linkedMapOf,
  UnmodifiableCollection,
  UnmodifiableList,
  UnmodifiableMap,
  UnmodifiableSet,
} from './unmodifiable.js';

// Unlike unmodifiable collections, the empty ones and the singletons allow a change that changes nothing.

class ConstantList<E> extends ArrayView<E> {
  override get(index: number): E {
    const size = this.size();
    if (index >= 0 && index < size) return super.get(index);
    throw new IndexOutOfBoundsException(size === 0 ? `Index: ${index}` : `Index: ${index}, Size: ${size}`);
  }
  override set(): E {
    return unsupportedChange();
  }
  protected override refuseRemoval(): void {
    if (this.isEmpty()) throw new IllegalStateException();
    unsupportedChange();
  }
  override sort(order: Comparator<E> | null): void {
    if (this.size() > 1) super.sort(order);
  }
}

class ConstantSet<E> extends UnmodifiableSet<E> {
  override addAll(items: Iterable<E>): boolean {
    return [...items].length > 0 && unsupportedChange();
  }
  protected override checkRemovable(): void {}
}

class ConstantMap<K, V> extends UnmodifiableMap<K, V> {
  override checkChangeable(): void {}
  override findEntry(key: unknown): Entry<K, V> | undefined {
    return super.findEntry(key) && this.entryIterator().next();
  }
}

export class CopyOnWriteArraySet<E> extends JavaSet<E> {
  readonly #items = new CopyOnWriteArrayList<E>();

  constructor(items: Iterable<E> = []) {
    super();
    this.addAll(items);
  }

  size(): number {
    return this.#items.size();
  }
  iterator(): JavaIterator<E> {
    return this.#items.iterator();
  }
  override add(item: E): boolean {
    return this.#items.addIfAbsent(item);
  }
  override remove(item: unknown): boolean {
    return this.#items.remove(item);
  }
  override removeIf(test: (item: E) => boolean): boolean {
    return this.#items.removeIf(test);
  }
}

javaClass(ConstantList, 'java.util.Collections$SingletonList');
javaClass(ConstantSet, 'java.util.Collections$SingletonSet');
javaClass(ConstantMap, 'java.util.Collections$SingletonMap');
javaClass(CopyOnWriteArraySet, 'java.util.concurrent.CopyOnWriteArraySet');

function extreme<E>(items: Collection<E>, order: Comparator<E> | null, side: number): E {
  const iterator = items.iterator();
  let best = iterator.next();
  while (iterator.hasNext()) {
    const item = iterator.next();
    if ((order ?? compare)(item, best) * side > 0) best = item;
  }
  return best;
}

function swap<E>(list: List<E>, i: number, j: number): void {
  list.set(i, list.set(j, list.get(i)));
}

export function binarySearch<E>(
  length: number,
  itemAt: (index: number) => E,
  sought: E,
  order: Comparator<E> | null,
): number {
  let [low, high] = [0, length - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const difference = (order ?? compare)(itemAt(middle), sought);
    if (difference === 0) return middle;
    if (difference < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

export const Collections = {
  emptyList: <E>(): List<E> => new ConstantList<E>([]),
  emptySet: <E>(): JavaSet<E> => new ConstantSet(new LinkedHashSet<E>()),
  emptyMap: <K, V>(): JavaMap<K, V> => new ConstantMap(linkedMapOf<K, V>([])),
  emptyIterator: <E>(): JavaIterator<E> => enumerationOf<E>([]),
  emptyEnumeration: <E>(): Enumeration<E> => enumerationOf<E>([]),
  singletonList: <E>(item: E): List<E> => new ConstantList([item]),
  singleton: <E>(item: E): JavaSet<E> => new ConstantSet(new LinkedHashSet([item])),
  singletonMap: <K, V>(key: K, value: V): JavaMap<K, V> => new ConstantMap(linkedMapOf([[key, value]])),
  nCopies<E>(length: number, item: E): List<E> {
    if (length < 0) throw new IllegalArgumentException(`List length = ${length}`);
    return new ConstantList(Array.from({ length }, () => item));
  },
  unmodifiableCollection: <E>(items: Collection<E>): Collection<E> => new UnmodifiableCollection(items),
  unmodifiableList: <E>(list: List<E>): List<E> => new UnmodifiableList(list),
  unmodifiableSet: <E>(set: JavaSet<E>): JavaSet<E> => new UnmodifiableSet(set),
  unmodifiableMap: <K, V>(map: JavaMap<K, V>): JavaMap<K, V> => new UnmodifiableMap(map),
  newSetFromMap<E>(map: JavaMap<E, boolean>): JavaSet<E> {
    if (!map.isEmpty()) throw new IllegalArgumentException('Map is non-empty');
    return new MapSet(map);
  },
  enumeration: <E>(items: Collection<E>): Enumeration<E> => readOnlyIterator(items.iterator()),
  list: <E>(items: Enumeration<E>): ArrayList<E> => new ArrayList(arrayOf(items)),
  addAll: <E>(target: Collection<E>, ...items: E[]): boolean => items.filter((item) => target.add(item)).length > 0,
  max: <E>(items: Collection<E>, order: Comparator<E> | null = null): E => extreme(items, order, 1),
  min: <E>(items: Collection<E>, order: Comparator<E> | null = null): E => extreme(items, order, -1),
  frequency: (items: Collection<unknown>, sought: unknown): number =>
    [...items].filter((item) => equals(sought, item)).length,
  disjoint(a: Collection<unknown>, b: Collection<unknown>): boolean {
    const asksFirst = a instanceof JavaSet || (!(b instanceof JavaSet) && a.size() > b.size());
    return ![...(asksFirst ? b : a)].some((item) => (asksFirst ? a : b).contains(item));
  },
  binarySearch: <E>(list: List<E>, sought: E, order: Comparator<E> | null = null): number =>
    binarySearch(list.size(), (index) => list.get(index), sought, order),
  swap,
  reverse<E>(list: List<E>): void {
    for (let index = 0; index < list.size() >> 1; index++) swap(list, index, list.size() - 1 - index);
  },
  shuffle<E>(list: List<E>, random = new Random()): void {
    for (let left = list.size(); left > 1; left--) swap(list, left - 1, random.nextInt(left));
  },
};
