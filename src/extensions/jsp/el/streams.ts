// What `stream()` gives in an expression. It is the Expression Language's own, and not `java.util.stream`.
import { toBoolean, toLong } from '../../../filters/tags/coercion.js';
import { ArrayList } from '../../../java/library/collections/array-lists.js';
import { HashSet } from '../../../java/library/collections/hash-maps.js';
import { enumerationOf } from '../../../java/library/collections/iterators.js';
import { javaClass } from '../../../java/library/lang/classes.js';
import { compare } from '../../../java/library/lang/objects.js';
import { ELException } from '../../../servlet/jsp/exceptions.js';
import { add, divide } from './arithmetic.js';

type Lambda = (...args: unknown[]) => unknown;

class Optional {
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value ?? null;
  }

  get(): unknown {
    if (this.#value === null) throw new ELException('It is illegal to call get() on an empty optional');
    return this.#value;
  }
  ifPresent(action: Lambda): void {
    if (this.#value !== null) action(this.#value);
  }
  orElse(other: unknown): unknown {
    return this.#value ?? other;
  }
  orElseGet(make: unknown): unknown {
    return this.#value ?? (typeof make === 'function' ? (make as Lambda)() : make);
  }
}

export class Stream {
  readonly #items: Iterable<unknown>;

  constructor(items: Iterable<unknown>) {
    this.#items = items;
  }

  filter(test: Lambda): Stream {
    return this.#each((item) => (toBoolean(test(item)) ? [item] : []));
  }
  map(convert: Lambda): Stream {
    return this.#each((item) => [convert(item)]);
  }
  flatMap(expand: Lambda): Stream {
    return this.#each((item) => (expand(item) as Stream).#items);
  }
  peek(action: Lambda): Stream {
    return this.#each((item) => (action(item), [item]));
  }
  distinct(): Stream {
    const seen = new HashSet();
    return this.#each((item) => (seen.add(item) ? [item] : []));
  }
  sorted(order?: Lambda): Stream {
    return new Stream([...this.#items].sort(comparison(order)));
  }
  limit(count: unknown): Stream {
    return this.substream(0n, count);
  }
  substream(start: unknown, end?: unknown): Stream {
    const items = this.#items;
    const [first, last] = [Number(toLong(start)), end === undefined ? Infinity : Number(toLong(end))];
    function* slice(): Generator {
      let index = 0;
      if (last <= 0) return;
      for (const item of items) {
        if (index++ >= first) yield item;
        if (index >= last) return;
      }
    }
    return new Stream(slice());
  }

  forEach(action: Lambda): void {
    for (const item of this.#items) action(item);
  }
  iterator(): unknown {
    return enumerationOf(this.#items);
  }
  toList(): unknown {
    return new ArrayList(this.#items);
  }
  toArray(): unknown[] {
    return [...this.#items];
  }
  reduce(...args: unknown[]): unknown {
    const items = [...args.slice(0, -1), ...this.#items];
    const result = items.length === 0 ? null : items.reduce((sum, item) => (args.at(-1) as Lambda)(sum, item));
    return args.length > 1 ? result : new Optional(result);
  }
  max(order?: Lambda): Optional {
    return this.#extreme((best, item) => comparison(order)(best, item) < 0);
  }
  min(order?: Lambda): Optional {
    return this.#extreme((best, item) => comparison(order)(best, item) > 0);
  }
  count(): bigint {
    return BigInt([...this.#items].length);
  }
  sum(): unknown {
    return [...this.#items].reduce((sum, item) => add(sum, item), 0n);
  }
  average(): Optional {
    const items = [...this.#items];
    return new Optional(items.length === 0 ? null : divide(new Stream(items).sum(), BigInt(items.length)));
  }
  anyMatch(test: Lambda): Optional {
    return this.#search(test, true, true);
  }
  allMatch(test: Lambda): Optional {
    return this.#search(test, false, false);
  }
  noneMatch(test: Lambda): Optional {
    return this.#search(test, true, false);
  }
  findFirst(): Optional {
    const [first] = this.#items;
    return new Optional(first);
  }

  #each(replace: (item: unknown) => Iterable<unknown>): Stream {
    const items = this.#items;
    function* replaced(): Generator {
      for (const item of items) yield* replace(item ?? null);
    }
    return new Stream(replaced());
  }

  #extreme(isBeaten: (best: unknown, item: unknown) => boolean): Optional {
    const items = [...this.#items];
    return new Optional(items.length === 0 ? null : items.reduce((best, item) => (isBeaten(best, item) ? item : best)));
  }

  /** An empty stream has no answer. */
  #search(test: Lambda, sought: boolean, ifFound: boolean): Optional {
    let answer: boolean | null = null;
    for (const item of this.#items) {
      if (toBoolean(test(item)) === sought) return new Optional(ifFound);
      answer = !ifFound;
    }
    return new Optional(answer);
  }
}

function comparison(order: Lambda | undefined): (a: unknown, b: unknown) => number {
  return order ? (a, b) => Number(toLong(order(a, b))) : compare;
}

javaClass(Stream, 'org.apache.el.stream.Stream');
javaClass(Optional, 'org.apache.el.stream.Optional');
