import { EVICTION_ORDER, MAX_SESSIONS, type LoginState } from './eviction.js';
import { withNewest } from './recent.js';
import { SavedRequestBudget } from './saved-request-budget.js';
import type { Json, SessionStore, StoredSession } from './store.js';

const SWEEP_INTERVAL_MS = 30_000;

class MemorySession implements StoredSession {
  readonly createdAt: number = Date.now();
  lastAccessedAt: number = this.createdAt;
  accessedAt: number = this.createdAt;
  isNew = true;
  isValid = true;
  login: LoginState = 'anonymous';
  /** The group that holds it. */
  group: Set<MemorySession> | undefined;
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
    if (!this.isValid || !this[place].has(name)) return;
    this.store.savedRequests.add(this[place], name);
    if (this.login === 'anonymous') this.#setLogin('logging-in');
  }

  markLoggedIn(isLoggedIn: boolean): void {
    if (isLoggedIn !== (this.login === 'logged-in')) this.#setLogin(isLoggedIn ? 'logged-in' : 'anonymous');
  }

  recent(list: string): readonly string[] {
    return this.#lists?.get(list) ?? [];
  }

  remember(list: string, value: string, capacity: number): void {
    (this.#lists ??= new Map()).set(list, withNewest(this.recent(list), value, capacity));
  }

  rename(id: string): void {
    if (this.isValid) this.store.rename(this, id);
  }

  destroy(): void {
    this.isValid = false;
    this.store.forget(this);
    this.store.savedRequests.forget(this.#attributes);
    this.store.savedRequests.forget(this.#notes);
  }

  save(): void {
    // Every request of the session holds this very object.
  }

  hasExpired(now: number): boolean {
    return this.maxInactiveSeconds > 0 && now - this.accessedAt >= this.maxInactiveSeconds * 1000;
  }

  #setLogin(login: LoginState): void {
    this.login = login;
    if (this.isValid) this.store.regroup(this);
  }
}

export class MemorySessions implements SessionStore {
  readonly savedRequests: SavedRequestBudget = new SavedRequestBudget();
  readonly #byId = new Map<string, MemorySession>();
  /** In each group the least recently used session comes first. */
  readonly #groups = EVICTION_ORDER.map((group) => ({ ...group, sessions: new Set<MemorySession>() }));
  #onExpiry?: (session: StoredSession) => void;
  #sweeper?: NodeJS.Timeout;

  constructor(private readonly capacity: number = MAX_SESSIONS) {}

  create(id: string, maxInactiveSeconds: number): StoredSession {
    this.#sweeper ??= setInterval(() => this.#sweep(), SWEEP_INTERVAL_MS).unref();
    if (this.#byId.size >= this.capacity) this.#makeRoom();
    const session = new MemorySession(this, id, maxInactiveSeconds);
    this.#byId.set(id, session);
    this.regroup(session);
    return session;
  }

  open(id: string): StoredSession | undefined {
    const session = this.#byId.get(id);
    if (!session) return undefined;
    const now = Date.now();
    if (session.hasExpired(now)) {
      this.#expire(session);
      return undefined;
    }
    session.lastAccessedAt = session.accessedAt;
    session.accessedAt = now;
    session.isNew = false;
    this.regroup(session);
    return session;
  }

  onExpiry(listener: (session: StoredSession) => void): void {
    this.#onExpiry = listener;
  }

  rename(session: MemorySession, id: string): void {
    this.#byId.delete(session.id);
    session.id = id;
    this.#byId.set(id, session);
  }

  /** Makes the session the most recently used one of the group that it now belongs to. */
  regroup(session: MemorySession): void {
    session.group?.delete(session);
    const group = this.#groups.find(({ login, isClaimed }) => login === session.login && isClaimed !== session.isNew);
    session.group = group?.sessions.add(session);
  }

  forget(session: MemorySession): void {
    if (session.group?.delete(session)) this.#byId.delete(session.id);
  }

  close(): void {
    clearInterval(this.#sweeper);
    for (const session of this.#byId.values()) this.#expire(session);
  }

  /** Evicts a hundredth at a time, since finding the first entry of a set steps over all that were deleted before it. */
  #makeRoom(): void {
    const group = this.#groups.find(({ sessions, reserve }) => sessions.size > reserve * this.capacity);
    let wanted = Math.ceil(this.capacity / 100);
    for (const session of group?.sessions ?? []) {
      this.#expire(session);
      if (--wanted === 0) return;
    }
  }

  #sweep(): void {
    const now = Date.now();
    for (const session of this.#byId.values()) if (session.hasExpired(now)) this.#expire(session);
  }

  #expire(session: MemorySession): void {
    this.#onExpiry?.(session);
    session.destroy();
  }
}
