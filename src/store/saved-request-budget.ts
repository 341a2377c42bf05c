import type { LRUCache } from 'lru-cache';
import { boundedCache } from '../core/bounded-cache.js';
import { MAX_SAVED_REQUEST_BYTES } from './eviction.js';

const BYTES_PER_ARRAY = 64;

/** Limits the total size of the requests that are saved for a login. The oldest is dropped, and its session stays. */
export class SavedRequestBudget {
  #names: LRUCache<Map<string, unknown>, string> | undefined;

  add(values: Map<string, unknown>, name: string): void {
    const json = JSON.stringify(values.get(name));
    // A copy, since a short piece of a string keeps the whole of it in memory.
    values.set(name, JSON.parse(json));
    this.#names ??= boundedCache<Map<string, unknown>, string>({
      maxSize: MAX_SAVED_REQUEST_BYTES,
      dispose: (dropped, holder, reason) => {
        if (reason === 'evict') holder.delete(dropped);
      },
    });
    const size = json.length + json.split('[').length * BYTES_PER_ARRAY;
    // The cache measures an entry again only if its value changes.
    this.#names.delete(values);
    this.#names.set(values, name, { size: Math.min(size, MAX_SAVED_REQUEST_BYTES) });
  }

  forget(values: Map<string, unknown> | undefined): void {
    if (values) this.#names?.delete(values);
  }
}
