import type { LRUCache } from 'lru-cache';
import { boundedCache } from '../core/bounded-cache.js';
import { MemorySessions } from './memory-sessions.js';
import { shortKey } from './short-key.js';
import type { Counters, ExpiringSets, Store } from './store.js';

const MAX_COUNTERS = 100_000;

class MemoryCounters implements Counters {
  readonly #counts = boundedCache<string, { count: number; expiresAt: number }>({ max: MAX_COUNTERS });

  increment(wholeKey: string, lifetimeMs: number): number {
    const key = shortKey(wholeKey);
    const now = Date.now();
    const counter = this.#counts.get(key);
    if (counter && counter.expiresAt > now) return ++counter.count;
    this.#counts.set(key, { count: 1, expiresAt: now + lifetimeMs });
    return 1;
  }
}

class MemoryExpiringSets implements ExpiringSets {
  /** When each member expires, by key. */
  readonly #sets = new Map<string, Map<string, number>>();
  readonly #byAge: LRUCache<string, { key: string; member: string }>;

  constructor(maxMembers: number) {
    this.#byAge = boundedCache({
      max: maxMembers,
      noDisposeOnSet: true,
      dispose: ({ key, member }) => {
        const set = this.#sets.get(key);
        if (set?.delete(member) && set.size === 0) this.#sets.delete(key);
      },
    });
  }

  add(wholeKey: string, member: string, lifetimeMs: number): void {
    const key = shortKey(wholeKey);
    this.#byAge.set(`${key.length}:${key}${member}`, { key, member });
    const set = this.#sets.get(key) ?? new Map<string, number>();
    this.#sets.set(key, set.set(member, Date.now() + lifetimeMs));
  }

  members(key: string): readonly string[] {
    const now = Date.now();
    const live: string[] = [];
    this.#sets.get(shortKey(key))?.forEach((expiresAt, member) => {
      if (expiresAt > now) live.push(member);
    });
    return live;
  }
}

export class MemoryStore implements Store {
  readonly sessions: MemorySessions = new MemorySessions();
  readonly #counters = new Map<string, Counters>();
  readonly #sets = new Map<string, ExpiringSets>();

  counters(name: string): Counters {
    const counters = this.#counters.get(name) ?? new MemoryCounters();
    this.#counters.set(name, counters);
    return counters;
  }

  expiringSets(name: string, maxMembers: number): ExpiringSets {
    const sets = this.#sets.get(name) ?? new MemoryExpiringSets(maxMembers);
    this.#sets.set(name, sets);
    return sets;
  }

  close(): Promise<void> {
    this.sessions.close();
    return Promise.resolve();
  }
}
