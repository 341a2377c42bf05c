import { createRequire } from 'node:module';
import type { LRUCache } from 'lru-cache';

/** Loads the library on first need. All use goes through here, since `require` fails while an `import` of it is under way. */
export function boundedCache<Key extends object | string, Value extends object | string>(
  options: LRUCache.Options<Key, Value, unknown>,
): LRUCache<Key, Value> {
  const library = createRequire(import.meta.url)('lru-cache') as { LRUCache: typeof LRUCache };
  return new library.LRUCache(options);
}
