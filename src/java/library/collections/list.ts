import { javaClass, REVIVE } from '../lang/classes.js';
import {
  ArrayIndexOutOfBoundsException,
  ConcurrentModificationException,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NoSuchElementException,
  UnsupportedOperationException,
} from '../lang/exceptions.js';
import { compare, equals, hashOfAll } from '../lang/objects.js';
import { at, outOfBounds, setAt } from '../lang/operators.js';
import { nonNull } from '../lang/throwable.js';
import { Collection, unsupportedChange } from './collection.js';
import type { Comparator } from './comparator.js';
import { cursor, JavaIterator } from './iterators.js';

/** Subclasses give `size` and `get`, and `set` and `splice` if they can be changed. */
export abstract class List<E> extends Collection<E> {
  /** Counts the changes of size, by which an iterator notices that the list has changed under it. */
  #changes = 0;

  static of<E>(...items: E[]): List<E> {
    return new ImmutableList(items);
  }
  static copyOf<E>(items: Iterable<E>): List<E> {
    return new ImmutableList([...items]);
  }

  abstract get(index: number): E;

  changeCount(): number {
    return this.#changes;
  }
  set(_index: number, _item: E): E {
    return unsupportedChange();
  }
  override add(item: E): boolean {
    this.splice(this.size(), 0, [item]);
    return true;
  }
  addAt(index: number, item: E): void {
    this.checkRemovable();
    this.splice(this.checkPosition(index), 0, [item]);
  }
  override addAll(items: Iterable<E>): boolean {
    return this.addAllAt(this.size(), items);
  }
  addAllAt(index: number, items: Iterable<E>): boolean {
    this.checkRemovable();
    const added = [...items];
    this.splice(this.checkPosition(index), 0, added);
    return added.length > 0;
  }
  removeAt(index: number): E {
    this.checkRemovable();
    const item = this.get(index);
    this.splice(index, 1, []);
    return item;
  }
  override removeIf(test: (item: E) => boolean): boolean {
    this.checkRemovable();
    const kept = [...this].filter((item) => !test(item));
    if (kept.length === this.size()) return false;
    this.splice(0, this.size(), kept);
    return true;
  }
  indexOf(sought: unknown): number {
    for (let index = 0; index < this.size(); index++) if (equals(sought, this.get(index))) return index;
    return -1;
  }
  lastIndexOf(sought: unknown): number {
    return [...this].findLastIndex((item) => equals(sought, item));
  }
  override contains(sought: unknown): boolean {
    return this.indexOf(sought) >= 0;
  }
  sort(order: Comparator<E> | null): void {
    this.checkRemovable();
    [...this].sort(order ?? compare).forEach((item, index) => this.set(index, item));
  }
  replaceAll(map: (item: E) => E): void {
    this.checkRemovable();
    for (let index = 0; index < this.size(); index++) this.set(index, map(this.get(index)));
  }
  subList(from: number, to: number): List<E> {
    if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
    if (to > this.size()) throw new IndexOutOfBoundsException(`toIndex = ${to}`);
    if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
    return new SubList(this, from, to - from);
  }
  iterator(): JavaIterator<E> {
    return new ListIterator(this, 0);
  }
  listIterator(index = 0): ListIterator<E> {
    return new ListIterator(this, this.checkPosition(index));
  }
  equals(other: unknown): boolean {
    return (
      other instanceof List &&
      other.size() === this.size() &&
      [...this].every((item, index) => equals(item, other.get(index)))
    );
  }
  hashCode(): number {
    return hashOfAll(this);
  }

  /** Every change of size goes through here. Java has no such method. */
  splice(_index: number, count: number, added: readonly E[]): void {
    if (count > 0 || added.length > 0) unsupportedChange();
  }

  protected noteChange(): void {
    this.#changes++;
  }
  protected checkPosition(index: number): number {
    if (index < 0 || index > this.size()) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.size()}`);
    return index;
  }
}

export class ListIterator<E> implements JavaIterator<E> {
  readonly #list: List<E>;
  #next: number;
  #current = -1;
  #changes: number;

  constructor(list: List<E>, index: number) {
    this.#list = list;
    this.#next = index;
    this.#changes = list.changeCount();
  }

  hasNext(): boolean {
    return this.#next !== this.#list.size();
  }
  hasPrevious(): boolean {
    return this.#next > 0;
  }
  nextIndex(): number {
    return this.#next;
  }
  previousIndex(): number {
    return this.#next - 1;
  }
  next(): E {
    const item = this.#moveTo(this.#next);
    this.#next++;
    return item;
  }
  previous(): E {
    const item = this.#moveTo(this.#next - 1);
    this.#next--;
    return item;
  }
  set(item: E): void {
    this.#list.set(this.#requireCurrent(), item);
  }
  remove(): void {
    this.#list.removeAt(this.#requireCurrent());
    this.#afterChange(this.#current);
  }
  add(item: E): void {
    this.#checkUnchanged();
    this.#list.addAt(this.#next, item);
    this.#afterChange(this.#next + 1);
  }

  #moveTo(index: number): E {
    this.#checkUnchanged();
    if (index < 0 || index >= this.#list.size()) throw new NoSuchElementException();
    this.#current = index;
    return this.#list.get(index);
  }
  #requireCurrent(): number {
    if (this.#current < 0) throw new IllegalStateException();
    this.#checkUnchanged();
    return this.#current;
  }
  #afterChange(next: number): void {
    this.#next = next;
    this.#current = -1;
    this.#changes = this.#list.changeCount();
  }
  #checkUnchanged(): void {
    if (this.#changes !== this.#list.changeCount()) throw new ConcurrentModificationException();
  }
}

class SubList<E> extends List<E> {
  readonly #whole: List<E>;
  readonly #offset: number;
  #size: number;
  #wholeChanges: number;

  constructor(whole: List<E>, offset: number, size: number) {
    super();
    this.#whole = whole;
    this.#offset = offset;
    this.#size = size;
    this.#wholeChanges = whole.changeCount();
  }

  size(): number {
    if (this.#wholeChanges !== this.#whole.changeCount()) throw new ConcurrentModificationException();
    return this.#size;
  }
  get(index: number): E {
    return this.#whole.get(this.#inWhole(index));
  }
  override set(index: number, item: E): E {
    return this.#whole.set(this.#inWhole(index), item);
  }
  override splice(index: number, count: number, added: readonly E[]): void {
    this.#whole.splice(this.#offset + index, count, added);
    this.#size += added.length - count;
    this.#wholeChanges = this.#whole.changeCount();
    this.noteChange();
  }

  #inWhole(index: number): number {
    if (index < 0 || index >= this.size()) throw new IndexOutOfBoundsException(outOfBounds(index, this.#size));
    return this.#offset + index;
  }
}

/** What `Arrays.asList` gives: a view of an array, whose size cannot change. */
export class ArrayView<E> extends List<E> {
  readonly #items: E[];

  constructor(items: E[]) {
    super();
    this.#items = items;
  }

  static override [REVIVE](this: unknown, items: unknown[]): List<unknown> {
    return new (this as typeof ArrayView)(items);
  }

  size(): number {
    return this.#items.length;
  }
  get(index: number): E {
    return at(this.#items, index);
  }
  override set(index: number, item: E): E {
    const old = this.get(index);
    setAt(this.#items, index, item);
    return old;
  }
  override iterator(): JavaIterator<E> {
    const items = super.iterator();
    return cursor({ hasNext: () => items.hasNext(), next: () => items.next(), remove: () => this.refuseRemoval() });
  }
  protected refuseRemoval(): void {
    throw new UnsupportedOperationException('remove');
  }
  override addAt(): void {
    unsupportedChange();
  }
  override removeAt(): E {
    return unsupportedChange();
  }
}

/** What `Stream.toList` gives. */
export class FixedList<E> extends ArrayView<E> {
  override set(): E {
    return unsupportedChange();
  }
  protected override checkRemovable(): void {
    unsupportedChange();
  }
  protected override refuseRemoval(): void {
    unsupportedChange();
  }
  protected override checkPosition(index: number): number {
    if (index < 0 || index > this.size()) throw new IndexOutOfBoundsException(`Index: ${index} Size: ${this.size()}`);
    return index;
  }
}

/** What `List.of` gives. It will not even look for null. */
class ImmutableList<E> extends FixedList<E> {
  constructor(items: E[]) {
    super(items.map(nonNull));
  }

  override get(index: number): E {
    const size = this.size();
    if (index >= 0 && index < size) return super.get(index);
    if (size === 1 || size === 2) throw new IndexOutOfBoundsException(`Index: ${index} Size: ${size}`);
    throw new ArrayIndexOutOfBoundsException(outOfBounds(index, size));
  }
  override indexOf(sought: unknown): number {
    return super.indexOf(nonNull(sought));
  }
  override lastIndexOf(sought: unknown): number {
    return super.lastIndexOf(nonNull(sought));
  }
}

javaClass(List, 'java.util.List');
javaClass(ListIterator, 'java.util.ListIterator', { implements: [JavaIterator] });
javaClass(ArrayView, 'java.util.Arrays$ArrayList');
javaClass(FixedList, 'java.util.ImmutableCollections$ListN');
javaClass(ImmutableList, 'java.util.ImmutableCollections$List12');
