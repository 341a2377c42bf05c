import { Expendables } from './expendables.js';
import { withNewest } from './recent.js';
import type { Json, SessionStore, StoredSession } from './store.js';

const MAX_SESSIONS = 100_000;
const SWEEP_INTERVAL_MS = 30_000;

class MemorySession implements StoredSession {
  readonly createdAt: number = Date.now();
  lastAccessedAt: number = this.createdAt;
  accessedAt: number = this.createdAt;
  isNew = true;
  isValid = true;
  // Made on first use: a flood of sessions that hold one nonce each should cost little.
  #attributes?: Map<string, unknown>;
  #notes?: Map<string, Json>;
  #lists?: Map<string, string[]>;

  constructor(
    private readonly store: MemorySessions,
    public id: string,
    public maxInactiveSeconds: number,
  ) {}

  get attributes(): Map<string, unknown> {
    return (this.#attributes ??= new Map<string, unknown>());
  }

  get notes(): Map<string, Json> {
    return (this.#notes ??= new Map<string, Json>());
  }

  markExpendable(place: 'attributes' | 'notes', name: string): void {
    if (this[place].has(name)) this.store.expendables.add(this[place], name);
  }

  recent(list: string): readonly string[] {
    return this.#lists?.get(list) ?? [];
  }

  remember(list: string, value: string, capacity: number): void {
    (this.#lists ??= new Map()).set(list, withNewest(this.recent(list), value, capacity));
  }

  rename(id: string): void {
    if (this.isValid) this.store.move(this, id);
  }

  destroy(): void {
    this.isValid = false;
    this.store.forget(this);
    this.store.expendables.forget(this.#attributes);
    this.store.expendables.forget(this.#notes);
  }

  save(): void {
    // Every request of the session holds this very object.
  }

  hasExpired(now: number): boolean {
    return this.maxInactiveSeconds > 0 && now - this.accessedAt >= this.maxInactiveSeconds * 1000;
  }
}

export class MemorySessions implements SessionStore {
  readonly expendables: Expendables = new Expendables();
  /** Sessions whose id never came back, oldest first. They make room first, so that a flood logs nobody out. */
  readonly #unclaimed = new Map<string, MemorySession>();
  /** Least recently used first. */
  readonly #claimed = new Map<string, MemorySession>();
  #onExpiry?: (session: StoredSession) => void;
  #sweeper?: NodeJS.Timeout;

  constructor(private readonly capacity: number = MAX_SESSIONS) {}

  create(id: string, maxInactiveSeconds: number): StoredSession {
    this.#sweeper ??= setInterval(() => this.#sweep(), SWEEP_INTERVAL_MS).unref();
    if (this.#unclaimed.size + this.#claimed.size >= this.capacity) this.#makeRoom();
    const session = new MemorySession(this, id, maxInactiveSeconds);
    this.#unclaimed.set(id, session);
    return session;
  }

  open(id: string): StoredSession | undefined {
    const session = this.#claimed.get(id) ?? this.#unclaimed.get(id);
    if (!session) return undefined;
    const now = Date.now();
    if (session.hasExpired(now)) {
      this.#expire(session);
      return undefined;
    }
    session.lastAccessedAt = session.accessedAt;
    session.accessedAt = now;
    session.isNew = false;
    this.move(session, session.id);
    return session;
  }

  onExpiry(listener: (session: StoredSession) => void): void {
    this.#onExpiry = listener;
  }

  move(session: MemorySession, id: string): void {
    this.forget(session);
    session.id = id;
    (session.isNew ? this.#unclaimed : this.#claimed).set(id, session);
  }

  forget({ id }: MemorySession): void {
    if (!this.#claimed.delete(id)) this.#unclaimed.delete(id);
  }

  close(): void {
    clearInterval(this.#sweeper);
    for (const session of this.#all()) this.#expire(session);
  }

  /** A hundredth at a time, since finding the oldest entry of a map steps over all that were deleted before it. */
  #makeRoom(): void {
    let wanted = Math.ceil(this.capacity / 100);
    for (const session of this.#unclaimed.size > 0 ? this.#unclaimed.values() : this.#claimed.values()) {
      this.#expire(session);
      if (--wanted === 0) return;
    }
  }

  #sweep(): void {
    const now = Date.now();
    for (const session of this.#all()) if (session.hasExpired(now)) this.#expire(session);
  }

  *#all(): Iterable<MemorySession> {
    yield* this.#unclaimed.values();
    yield* this.#claimed.values();
  }

  #expire(session: MemorySession): void {
    this.#onExpiry?.(session);
    session.destroy();
  }
}
