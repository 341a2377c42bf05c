import type { Client } from './client.js';

/** Shorter than the client's patience, since the connection is silent while Redis waits. */
const WAIT_MS = 750;
/** A replica reports once a second. One that is silent for longer than this is no longer waited for. */
const LONGEST_LAG_SECONDS = 3;
const RECOUNT_INTERVAL_MS = 1000;

async function countReplicas(primary: Client): Promise<number> {
  const info = await primary.send<string>('INFO', 'replication');
  if (!info.includes('role:master')) throw new Error('the server that is named as its primary is a replica');
  const lags = [...info.matchAll(/state=online,.*lag=(\d+)/g)].map(([, lag]) => Number(lag));
  return lags.filter((lag) => lag <= LONGEST_LAG_SECONDS).length;
}

/**
 * Redis answers before its replicas have a write, so a failover could undo a logout. And a primary that has been
 * replaced goes on answering for a while, from stale data. Waiting for the replicas rules out the first and reveals the
 * second, since the promoted replica no longer confirms anything.
 */
export class Replicas {
  #running: Promise<void> = Promise.resolve();
  #next: Promise<void> | undefined;

  private constructor(
    private readonly primary: Client,
    private expected: number,
  ) {}

  /** The count only grows on one connection. A replica that leaves closes it, so that the primary is looked up again. */
  static async of(primary: Client): Promise<Replicas> {
    const replicas = new Replicas(primary, await countReplicas(primary));
    const timer = setInterval(() => void replicas.#recount(), RECOUNT_INTERVAL_MS).unref();
    void primary.closed.then(() => clearInterval(timer));
    return replicas;
  }

  /** Resolves once every replica has all that was sent so far. Parallel callers share one `WAIT`. */
  confirm(): Promise<void> {
    if (this.expected === 0) return Promise.resolve();
    return (this.#next ??= this.#running.then(() => {
      const waiting = this.#wait();
      this.#next = undefined;
      this.#running = waiting.catch(() => undefined);
      return waiting;
    }));
  }

  async #wait(): Promise<void> {
    const { expected } = this;
    const confirmed = await this.primary.send<number>('WAIT', expected, WAIT_MS);
    if (confirmed >= expected) return;
    const failure = new Error(`only ${confirmed} of its ${expected} replicas confirm its writes`);
    this.primary.close(failure);
    throw failure;
  }

  async #recount(): Promise<void> {
    try {
      const count = await countReplicas(this.primary);
      if (count < this.expected) throw new Error('one of its replicas has left');
      this.expected = count;
    } catch (thrown) {
      this.primary.close(thrown instanceof Error ? thrown : undefined);
    }
  }
}
