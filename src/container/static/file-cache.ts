import type { LRUCache } from 'lru-cache';
import { monotonicMs } from '../../core/clock.js';
import type { CacheSettings } from '../../descriptor/server-model.js';
import { boundedCache } from '../../core/bounded-cache.js';
import type { DocumentRoot, Resource } from './document-root.js';
import { isReadable, readWhole } from './file-contents.js';

/** What an entry takes besides its file's bytes and its two paths. */
const ENTRY_OVERHEAD = 500;

interface Entry {
  readonly resource: Resource;
  /** Until then, the file is not looked at again. */
  readonly freshUntil: number;
}

/**
 * Keeps small files in memory, as `<Resources>` says. Large files and missing ones are looked up every time, so that a
 * length always belongs to the bytes that are sent, and a flood of wrong paths evicts nothing.
 */
export class FileCache {
  #entries: LRUCache<string, Entry> | undefined;
  readonly #largestFile: number;

  constructor(
    private readonly root: DocumentRoot,
    private readonly settings: CacheSettings,
  ) {
    const { cachingAllowed, cacheMaxSize, cacheObjectMaxSize } = settings;
    this.#largestFile =
      cachingAllowed && cacheMaxSize > 0 ? 1024 * Math.min(cacheObjectMaxSize, cacheMaxSize / 20) : -1;
  }

  find(path: string): Resource | undefined {
    const entry = this.#entries?.get(path);
    const now = monotonicMs();
    if (entry && now < entry.freshUntil) return entry.resource;
    const found = this.root.find(path);
    if (!found || found.isDirectory || found.size > this.#largestFile || !isReadable(found)) {
      this.#entries?.delete(path);
      return found;
    }
    const isUnchanged = entry?.resource.size === found.size && entry.resource.modifiedMs === found.modifiedMs;
    const resource = isUnchanged ? entry.resource : { ...found, content: readWhole(found) };
    this.#entries ??= boundedCache({ maxSize: 1024 * this.settings.cacheMaxSize });
    const size = ENTRY_OVERHEAD + path.length + found.file.length + found.size;
    this.#entries.set(path, { resource, freshUntil: now + this.settings.cacheTtl }, { size });
    return resource;
  }
}
