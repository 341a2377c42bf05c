import { javaClass, REVIVE, Serializable, STORED_STATE } from '../lang/classes.js';
import { ClassCastException, NullPointerException, UnsupportedOperationException } from '../lang/exceptions.js';
import { equals, hashCode, stringOf } from '../lang/objects.js';
import { JavaIterable, remaining, type JavaIterator } from './iterators.js';

export function unsupportedChange(): never {
  throw new UnsupportedOperationException();
}

export abstract class Collection<E> implements JavaIterable<E> {
  abstract size(): number;
  abstract iterator(): JavaIterator<E>;

  static [REVIVE](this: new () => Collection<unknown>, items: unknown[]): Collection<unknown> {
    const collection = new this();
    for (const item of items) collection.add(item);
    return collection;
  }
  [STORED_STATE](): unknown[] {
    return [...this];
  }

  [Symbol.iterator](): Iterator<E> {
    return remaining(this.iterator());
  }
  isEmpty(): boolean {
    return this.size() === 0;
  }
  contains(sought: unknown): boolean {
    for (const item of this) if (equals(sought, item)) return true;
    return false;
  }
  containsAll(items: Collection<unknown>): boolean {
    for (const item of items) if (!this.contains(item)) return false;
    return true;
  }
  add(_item: E): boolean {
    return unsupportedChange();
  }
  addAll(items: Iterable<E>): boolean {
    return [...items].filter((item) => this.add(item)).length > 0;
  }
  remove(sought: unknown): boolean {
    this.checkRemovable();
    for (const iterator = this.iterator(); iterator.hasNext();) {
      if (!equals(sought, iterator.next())) continue;
      iterator.remove();
      return true;
    }
    return false;
  }
  removeIf(test: (item: E) => boolean): boolean {
    this.checkRemovable();
    const before = this.size();
    for (const iterator = this.iterator(); iterator.hasNext();) if (test(iterator.next())) iterator.remove();
    return this.size() !== before;
  }
  removeAll(items: Collection<unknown>): boolean {
    return this.removeIf((item) => items.contains(item));
  }
  retainAll(items: Collection<unknown>): boolean {
    return this.removeIf((item) => !items.contains(item));
  }
  clear(): void {
    this.removeIf(() => true);
  }
  /** Fills the array if it is long enough, and else makes one. */
  toArray<T = E>(target?: (T | null)[]): T[] {
    const items = [...this] as unknown[] as T[];
    if (!target || target.length < items.length) return items;
    items.forEach((item, index) => (target[index] = item));
    if (target.length > items.length) target[items.length] = null;
    return target as T[];
  }
  toString(): string {
    return `[${Array.from(this, (item: unknown) => (item === this ? '(this Collection)' : stringOf(item))).join(', ')}]`;
  }
  toJSON(): unknown {
    return [...this];
  }

  /** An unmodifiable collection throws here, even if nothing would have been removed. */
  protected checkRemovable(): void {}
}

export abstract class JavaSet<E> extends Collection<E> {
  override removeAll(items: Collection<unknown>): boolean {
    this.checkRemovable();
    // Which of the two decides what is equal shows where a set has a comparator.
    if (this.size() <= items.size()) return super.removeAll(items);
    return [...items].filter((item) => this.remove(item)).length > 0;
  }
  equals(other: unknown): boolean {
    return other instanceof JavaSet && other.size() === this.size() && quietly(() => this.containsAll(other));
  }
  hashCode(): number {
    return [...this].reduce((sum, item) => (sum + hashCode(item)) | 0, 0);
  }
}

/** A set or a map is not equal to one that has what it could never hold. */
export function quietly(test: () => boolean): boolean {
  try {
    return test();
  } catch (thrown) {
    if (thrown instanceof NullPointerException || thrown instanceof ClassCastException) return false;
    throw thrown;
  }
}

javaClass(Collection, 'java.util.Collection', { implements: [JavaIterable, Serializable] });
javaClass(JavaSet, 'java.util.Set');
