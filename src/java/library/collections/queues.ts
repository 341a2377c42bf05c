import { javaClass, javaInterface } from '../lang/classes.js';
import { IndexOutOfBoundsException, NoSuchElementException } from '../lang/exceptions.js';
import { nonNull } from '../lang/throwable.js';
import { GrowingList } from './array-lists.js';
import { Collection } from './collection.js';
import { cursor, enumerationOf, type JavaIterator } from './iterators.js';

export interface Queue<E> extends Collection<E> {
  offer(item: E): boolean;
  poll(): E | null;
  peek(): E | null;
  getFirst(): E;
  removeFirst(): E;
}

export interface Deque<E> extends Queue<E> {
  addFirst(item: E): void;
  addLast(item: E): void;
  offerFirst(item: E): boolean;
  pollLast(): E | null;
  peekLast(): E | null;
  getLast(): E;
  removeLast(): E;
  push(item: E): void;
  pop(): E;
}

export const Queue = javaInterface<Queue<unknown>>('java.util.Queue', Collection);
export const Deque = javaInterface<Deque<unknown>>('java.util.Deque', Queue);

export class LinkedList<E> extends GrowingList<E> implements Deque<E> {
  addFirst(item: E): void {
    this.splice(0, 0, [item]);
  }
  addLast(item: E): void {
    this.splice(this.size(), 0, [item]);
  }
  push(item: E): void {
    this.addFirst(item);
  }
  offer(item: E): boolean {
    return this.add(item);
  }
  offerFirst(item: E): boolean {
    this.addFirst(item);
    return true;
  }
  getFirst(): E {
    return this.get(this.#existing(0));
  }
  getLast(): E {
    return this.get(this.#existing(this.size() - 1));
  }
  removeFirst(): E {
    return this.removeAt(this.#existing(0));
  }
  removeLast(): E {
    return this.removeAt(this.#existing(this.size() - 1));
  }
  pop(): E {
    return this.removeFirst();
  }
  peek(): E | null {
    return this.isEmpty() ? null : this.getFirst();
  }
  peekLast(): E | null {
    return this.isEmpty() ? null : this.getLast();
  }
  poll(): E | null {
    return this.isEmpty() ? null : this.removeFirst();
  }
  pollLast(): E | null {
    return this.isEmpty() ? null : this.removeLast();
  }

  protected badIndex(index: number): Error {
    return new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.size()}`);
  }

  #existing(index: number): number {
    if (this.isEmpty()) throw new NoSuchElementException();
    return index;
  }
}

/** A deque that is no list and holds no null. */
abstract class PlainDeque<E> extends Collection<E> implements Deque<E> {
  protected readonly items = new LinkedList<E>();

  /** A number is a capacity. */
  constructor(initial: Iterable<E> | number = 0) {
    super();
    if (typeof initial !== 'number') for (const item of initial) this.items.add(nonNull(item));
  }

  size(): number {
    return this.items.size();
  }
  iterator(): JavaIterator<E> {
    return this.items.iterator();
  }
  override add(item: E): boolean {
    return this.items.add(nonNull(item));
  }
  offer(item: E): boolean {
    return this.items.offer(nonNull(item));
  }
  offerFirst(item: E): boolean {
    return this.items.offerFirst(nonNull(item));
  }
  addFirst(item: E): void {
    this.items.addFirst(nonNull(item));
  }
  addLast(item: E): void {
    this.items.addLast(nonNull(item));
  }
  push(item: E): void {
    this.addFirst(item);
  }
  pop(): E {
    return this.items.pop();
  }
  getFirst(): E {
    return this.items.getFirst();
  }
  getLast(): E {
    return this.items.getLast();
  }
  removeFirst(): E {
    return this.items.removeFirst();
  }
  removeLast(): E {
    return this.items.removeLast();
  }
  peek(): E | null {
    return this.items.peek();
  }
  peekLast(): E | null {
    return this.items.peekLast();
  }
  poll(): E | null {
    return this.items.poll();
  }
  pollLast(): E | null {
    return this.items.pollLast();
  }
}

export class ArrayDeque<E> extends PlainDeque<E> {}

abstract class ConcurrentDeque<E> extends PlainDeque<E> {
  override iterator(): JavaIterator<E> {
    const snapshot = enumerationOf(this.items);
    let current: E | undefined;
    return cursor({
      hasNext: () => snapshot.hasNext(),
      next: () => (current = snapshot.next()),
      remove: () => void this.items.remove(current),
    });
  }
}

export class ConcurrentLinkedQueue<E> extends ConcurrentDeque<E> {}
export class ConcurrentLinkedDeque<E> extends ConcurrentDeque<E> {}

javaClass(LinkedList, 'java.util.LinkedList', { implements: [Deque] });
javaClass(ArrayDeque, 'java.util.ArrayDeque', { implements: [Deque] });
javaClass(ConcurrentLinkedQueue, 'java.util.concurrent.ConcurrentLinkedQueue', { implements: [Queue] });
javaClass(ConcurrentLinkedDeque, 'java.util.concurrent.ConcurrentLinkedDeque', { implements: [Deque] });
