import { javaClass } from '../lang/classes.js';
import {
  ArrayIndexOutOfBoundsException,
  EmptyStackException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NoSuchElementException,
} from '../lang/exceptions.js';
import { outOfBounds } from '../lang/operators.js';
import type { Comparator } from './comparator.js';
import { cursor, enumerationOf, type Enumeration, type JavaIterator } from './iterators.js';
import { List } from './list.js';

/** The lists that can grow. They differ in what they throw. */
export abstract class GrowingList<E> extends List<E> {
  #items: E[];

  /** A number is a capacity. */
  constructor(initial: Iterable<E> | number = 0) {
    super();
    if (typeof initial === 'number' && initial < 0) throw new IllegalArgumentException(`Illegal Capacity: ${initial}`);
    this.#items = typeof initial === 'number' ? [] : [...initial];
  }

  size(): number {
    return this.#items.length;
  }
  get(index: number): E {
    return this.#items[this.#checkIndex(index)] as E;
  }
  override set(index: number, item: E): E {
    const old = this.#items[this.#checkIndex(index)] as E;
    this.#items[index] = item;
    return old;
  }
  override splice(index: number, count: number, added: readonly E[]): void {
    const items = this.#items;
    if (index === items.length) for (const item of added) items.push(item);
    else if (added.length <= 1) items.splice(index, count, ...added);
    else this.#items = [...items.slice(0, index), ...added, ...items.slice(index + count)];
    this.noteChange();
  }

  protected abstract badIndex(index: number): Error;

  #checkIndex(index: number): number {
    if (index < 0 || index >= this.#items.length) throw this.badIndex(index);
    return index;
  }
}

export class ArrayList<E> extends GrowingList<E> {
  override sort(order: Comparator<E> | null): void {
    super.sort(order);
    this.noteChange();
  }
  protected badIndex(index: number): Error {
    return new IndexOutOfBoundsException(outOfBounds(index, this.size()));
  }
}

export class CopyOnWriteArrayList<E> extends GrowingList<E> {
  addIfAbsent(item: E): boolean {
    return !this.contains(item) && this.add(item);
  }
  override iterator(): JavaIterator<E> {
    return enumerationOf(Array.from({ length: this.size() }, (_, index) => this.get(index)));
  }
  override remove(sought: unknown): boolean {
    const index = this.indexOf(sought);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }
  protected badIndex(index: number): Error {
    return new ArrayIndexOutOfBoundsException(outOfBounds(index, this.size()));
  }
}

export class Vector<E> extends GrowingList<E> {
  addElement(item: E): void {
    this.add(item);
  }
  elementAt(index: number): E {
    if (index >= this.size()) throw new ArrayIndexOutOfBoundsException(`${index} >= ${this.size()}`);
    return this.get(index);
  }
  removeElementAt(index: number): void {
    if (index >= 0) this.elementAt(index);
    else throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${index}`);
    this.removeAt(index);
  }
  firstElement(): E {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.get(0);
  }
  lastElement(): E {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.get(this.size() - 1);
  }
  elements(): Enumeration<E> {
    let index = 0;
    return cursor({
      hasNext: () => index < this.size(),
      next: () => {
        if (index >= this.size()) throw new NoSuchElementException('Vector Enumeration');
        return this.get(index++);
      },
    });
  }

  protected badIndex(index: number): Error {
    return new ArrayIndexOutOfBoundsException(`Array index out of range: ${index}`);
  }
  protected override checkPosition(index: number): number {
    if (index < 0 || index > this.size()) throw new ArrayIndexOutOfBoundsException(`${index} > ${this.size()}`);
    return index;
  }
}

export class Stack<E> extends Vector<E> {
  push(item: E): E {
    this.addElement(item);
    return item;
  }
  peek(): E {
    if (this.isEmpty()) throw new EmptyStackException();
    return this.lastElement();
  }
  pop(): E {
    this.peek();
    return this.removeAt(this.size() - 1);
  }
}

javaClass(ArrayList, 'java.util.ArrayList');
javaClass(CopyOnWriteArrayList, 'java.util.concurrent.CopyOnWriteArrayList');
javaClass(Vector, 'java.util.Vector');
javaClass(Stack, 'java.util.Stack');
