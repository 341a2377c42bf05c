import { Redis, type RedisOptions } from 'ioredis';
import { UsageError } from '../../core/errors.js';
import type { Log } from '../../core/log.js';
import { messageOf } from '../../core/printable.js';
import { StoreUnavailableError } from '../store.js';
import type { RedisAddress } from './address.js';
import type { Script } from './script.js';

const PATIENCE_MS = 1000;
const QUIET_AFTER_REPORT_MS = 10_000;

/** No command waits for a connection or is sent twice, and a silent connection is replaced. */
const FAIL_FAST = {
  lazyConnect: true,
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  commandTimeout: PATIENCE_MS,
  socketTimeout: PATIENCE_MS,
  connectTimeout: 2 * PATIENCE_MS,
  disconnectTimeout: 0,
  retryStrategy: (attempt) => Math.min(attempt * 50, 500),
  // After a failover the name leads to the new primary, while the old connection stays with a replica.
  reconnectOnError: ({ message }) => message.includes('READONLY'),
} satisfies RedisOptions;

/** Redis's answers to a wrong user, password or database, which waiting will not mend. */
const WRONG_URL = /^(WRONGPASS|NOAUTH|ERR DB index)/;

/** Runs scripts under one prefix. Every failure is a `StoreUnavailableError`, and an outage is logged once. */
export class Connection {
  readonly #client: Redis;
  #reportedAt = -Infinity;
  #isReportedDown = false;

  constructor(
    private readonly address: RedisAddress,
    private readonly keyPrefix: string,
    private readonly log: Log,
  ) {
    this.#client = new Redis({ ...address.options, ...FAIL_FAST });
  }

  /** Resolves even if Redis is down, and then keeps trying. */
  async open(): Promise<void> {
    const client = this.#client;
    const failure = await new Promise<Error | undefined>((resolve) => {
      client.on('error', resolve);
      client.connect().then(() => resolve(undefined), resolve);
      // Redis takes connections while it loads its data, but is not ready until it has.
      setTimeout(resolve, 3 * PATIENCE_MS, new Error('it is not ready')).unref();
    });
    if (failure && WRONG_URL.test(failure.message)) {
      client.disconnect();
      throw new UsageError(`Redis at ${this.address.shown} refuses what --store gives: ${failure.message}`);
    }
    if (failure) this.#reportDown(failure);
    client.on('error', (error) => this.#reportDown(error));
    client.on('ready', () => this.#reportUp());
  }

  async run<Reply>({ source, sha }: Script, ...values: (string | number)[]): Promise<Reply> {
    const args = [this.keyPrefix, ...values];
    try {
      if (this.#client.status !== 'ready') throw new Error('there is no connection');
      const reply = await this.#client.evalsha(sha, 0, ...args).catch((thrown: unknown) => {
        if (!messageOf(thrown).startsWith('NOSCRIPT')) throw thrown;
        return this.#client.eval(source, 0, ...args);
      });
      this.#reportUp();
      return reply as Reply;
    } catch (thrown) {
      this.#reportDown(thrown);
      // With no `cause`: the client's errors carry the command's arguments, which are ids, nonces or the password.
      throw new StoreUnavailableError(this.#describe(thrown));
    }
  }

  async close(): Promise<void> {
    // QUIT is answered after the commands before it.
    await this.#client.quit().catch(() => undefined);
    this.#client.disconnect();
  }

  #describe(failure: unknown): string {
    return `Redis at ${this.address.shown} is unavailable: ${messageOf(failure) || 'it cannot be reached'}`;
  }

  #reportDown(failure: unknown): void {
    if (this.#isReportedDown || Date.now() - this.#reportedAt < QUIET_AFTER_REPORT_MS) return;
    this.#isReportedDown = true;
    this.#reportedAt = Date.now();
    this.log({ level: 'error', message: `${this.#describe(failure)}; requests that need it get 503` });
  }

  #reportUp(): void {
    if (this.#isReportedDown) this.log({ level: 'info', message: `Redis at ${this.address.shown} is back` });
    this.#isReportedDown = false;
  }
}
