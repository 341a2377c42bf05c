import type { LRUCache } from 'lru-cache';
import { boundedCache } from './bounded-cache.js';

const MOST_BYTES = 64 * 1024 * 1024;
const BYTES_PER_ARRAY = 64;

/** What sessions hold at the bidding of anybody, weighed. Past the budget the oldest goes, and its session stays. */
export class Expendables {
  #names: LRUCache<Map<string, unknown>, string> | undefined;

  add(values: Map<string, unknown>, name: string): void {
    const json = JSON.stringify(values.get(name));
    // A copy, since a short piece of a string keeps the whole of it in memory.
    values.set(name, JSON.parse(json));
    this.#names ??= boundedCache<Map<string, unknown>, string>({
      maxSize: MOST_BYTES,
      dispose: (dropped, holder, reason) => {
        if (reason === 'evict') holder.delete(dropped);
      },
    });
    const size = json.length + json.split('[').length * BYTES_PER_ARRAY;
    // The cache weighs an entry anew only if its value changes.
    this.#names.delete(values);
    this.#names.set(values, name, { size: Math.min(size, MOST_BYTES) });
  }

  forget(values: Map<string, unknown> | undefined): void {
    if (values) this.#names?.delete(values);
  }
}
