import { hasMethod, javaClass, javaInterface, typeToken, withDefaults } from '../lang/classes.js';
import { NoSuchElementException, UnsupportedOperationException } from '../lang/exceptions.js';

export interface JavaIterator<E> {
  hasNext(): boolean;
  next(): E;
  remove(): void;
}

type CursorSource<E> = Omit<JavaIterator<E>, 'remove'> & { remove?(): void };

export interface JavaIterable<E> extends Iterable<E> {
  iterator(): JavaIterator<E>;
}

export interface Enumeration<E> {
  hasMoreElements(): boolean;
  nextElement(): E;
}

export const JavaIterator = withDefaults(javaInterface<JavaIterator<unknown>>('java.util.Iterator'), {
  remove() {
    throw new UnsupportedOperationException('remove');
  },
});
export const Enumeration = javaInterface<Enumeration<unknown>>('java.util.Enumeration');
export const JavaIterable = withDefaults(
  typeToken<JavaIterable<unknown>>('java.lang.Iterable', (value) => hasMethod(value, 'iterator')),
  {
    [Symbol.iterator](this: JavaIterable<unknown>) {
      return remaining(this.iterator());
    },
  },
);

export function* remaining<E>(iterator: JavaIterator<E>): Generator<E, void> {
  while (iterator.hasNext()) yield iterator.next();
}

export function forEach<E>(items: Iterable<E>, action: (item: E) => unknown): void {
  for (const item of items) action(item);
}

class Cursor<E> implements JavaIterator<E>, Enumeration<E> {
  readonly #source: CursorSource<E>;

  constructor(source: CursorSource<E>) {
    this.#source = source;
  }

  hasNext(): boolean {
    return this.#source.hasNext();
  }
  next(): E {
    return this.#source.next();
  }
  remove(): void {
    if (!this.#source.remove) throw new UnsupportedOperationException();
    this.#source.remove();
  }
  hasMoreElements(): boolean {
    return this.hasNext();
  }
  nextElement(): E {
    return this.next();
  }
}

javaClass(Cursor, 'java.util.Collections$Cursor', { implements: [JavaIterator, Enumeration] });

/** Makes three functions an `Iterator` and an `Enumeration`. */
export function cursor<E>(source: CursorSource<E>): JavaIterator<E> & Enumeration<E> {
  return new Cursor(source);
}

export function mapIterator<E, R>(source: JavaIterator<E>, map: (item: E) => R): JavaIterator<R> & Enumeration<R> {
  return cursor({
    hasNext: () => source.hasNext(),
    next: () => map(source.next()),
    remove: () => source.remove(),
  });
}

export function readOnlyIterator<E>(source: JavaIterator<E>): JavaIterator<E> & Enumeration<E> {
  return cursor({ hasNext: () => source.hasNext(), next: () => source.next() });
}

/** Goes through the items as they are now. */
export function enumerationOf<E>(items: Iterable<E>): JavaIterator<E> & Enumeration<E> {
  const all = [...items];
  let index = 0;
  return cursor({
    hasNext: () => index < all.length,
    next() {
      if (index >= all.length) throw new NoSuchElementException();
      return all[index++] as E;
    },
  });
}

export function iteratorOf<E>(items: Enumeration<E>): JavaIterator<E> {
  return cursor({ hasNext: () => items.hasMoreElements(), next: () => items.nextElement() });
}

export function arrayOf<E>(items: Enumeration<E>): E[] {
  return [...remaining(iteratorOf(items))];
}
