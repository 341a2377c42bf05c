import { randomUUID } from 'node:crypto';
import { MAX_SESSIONS } from '../eviction.js';
import { StoreUnavailableError, type SessionStore, type StoredSession } from '../store.js';
import type { Connection } from './connection.js';
import { CREATE, EXISTS, OPEN, SWEEP, type Fields, type SessionReply } from './session-scripts.js';
import { RedisSession, storableSeconds } from './session.js';

const SWEEP_INTERVAL_MS = 30_000;
const SWEEP_BATCH = 200;

export class RedisSessions implements SessionStore {
  readonly #sweeper = setInterval(() => void this.sweep(), SWEEP_INTERVAL_MS).unref();
  #onExpiry?: (session: StoredSession) => void;

  /** `capacity` counts the sessions that may be evicted. It is lower in a Redis that has little memory. */
  constructor(
    private readonly connection: Connection,
    private readonly capacity: number = MAX_SESSIONS,
  ) {}

  async create(id: string, maxInactiveSeconds: number): Promise<StoredSession> {
    const args = [randomUUID(), id, storableSeconds(maxInactiveSeconds), this.capacity];
    const [ended, live] = await this.connection.run<Required<SessionReply>>(CREATE, ...args);
    this.#announce(ended);
    return new RedisSession(this.connection, live, true);
  }

  async open(id: string): Promise<StoredSession | undefined> {
    const [ended, live] = await this.connection.run<SessionReply>(OPEN, id);
    this.#announce(ended);
    return live && new RedisSession(this.connection, live, false);
  }

  async has(id: string): Promise<boolean> {
    return (await this.connection.run<number>(EXISTS, id)) === 1;
  }

  onExpiry(listener: (session: StoredSession) => void): void {
    this.#onExpiry = listener;
  }

  /** Every instance sweeps, and whichever removes a session announces it. */
  async sweep(): Promise<void> {
    try {
      const [ended, due] = await this.connection.run<[Fields[], number]>(SWEEP, SWEEP_BATCH);
      this.#announce(ended);
      if (due === SWEEP_BATCH) await this.sweep();
    } catch (thrown) {
      if (!(thrown instanceof StoreUnavailableError)) throw thrown;
    }
  }

  close(): void {
    clearInterval(this.#sweeper);
  }

  #announce(ended: readonly Fields[]): void {
    for (const fields of ended) {
      const session = new RedisSession(this.connection, fields, false);
      this.#onExpiry?.(session);
      session.isValid = false;
    }
  }
}
