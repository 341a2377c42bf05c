import { isIP } from 'node:net';
import { Redis, type RedisOptions } from 'ioredis';
import { messageOf } from '../../core/printable.js';
import type { Access, Endpoint } from './address.js';

const TICK_MS = 100;
const TICKS_FOR_A_REPLY = 10;
const TICKS_TO_CONNECT = 20;

/** No command waits for a connection or is sent twice. The library's own timeouts are off: see `#watch`. */
const ONE_ATTEMPT = {
  lazyConnect: true,
  enableOfflineQueue: false,
  enableReadyCheck: false,
  disableClientInfo: true,
  retryStrategy: null,
  connectTimeout: 0,
  disconnectTimeout: 0,
} satisfies RedisOptions;

/** Redis has refused something that `--store` gives, so waiting will not help. */
export class WrongSettingError extends Error {}

export function isRefusedLogin(thrown: unknown): boolean {
  return /^(WRONGPASS|NOAUTH|ERR invalid password)/.test(messageOf(thrown));
}

/** One connection to one server. Once it fails it stays closed. */
export class Client {
  /** Gives the reason. */
  readonly closed: Promise<Error>;
  readonly #redis: Redis;
  readonly #rejections = new Set<(failure: Error) => void>();
  #failure: Error | undefined;
  #announceClosed?: (failure: Error) => void;
  #watchdog: NodeJS.Timeout | undefined;
  #silentTicks = 0;

  constructor({ host, port }: Endpoint, { username, password, usesTls }: Access) {
    const tls = usesTls ? { servername: isIP(host) ? undefined : host } : undefined;
    this.closed = new Promise((resolve) => (this.#announceClosed = resolve));
    this.#redis = new Redis({ host, port, username, password, tls, ...ONE_ATTEMPT });
    this.#redis.on('error', (error) => this.close(error));
    this.#redis.on('close', () => this.close());
  }

  async connect(): Promise<void> {
    this.#silentTicks = TICKS_FOR_A_REPLY - TICKS_TO_CONNECT;
    await this.#watched(() => this.#redis.connect());
  }

  send<Reply>(command: string, ...args: (string | number)[]): Promise<Reply> {
    return this.#watched(() => this.#redis.call(command, ...args) as Promise<Reply>);
  }

  /** Rejects every command that has no reply yet. */
  close(failure: Error = new Error('the connection was closed')): void {
    if (this.#failure) return;
    this.#failure = failure;
    clearInterval(this.#watchdog);
    for (const reject of this.#rejections) reject(failure);
    this.#redis.disconnect();
    this.#announceClosed?.(failure);
  }

  #watched<Reply>(start: () => Promise<Reply>): Promise<Reply> {
    if (this.#failure) return Promise.reject(this.#failure);
    this.#watchdog ??= setInterval(() => this.#watch(), TICK_MS).unref();
    return new Promise((resolve, reject) => {
      this.#rejections.add(reject);
      void start()
        .then(resolve, reject)
        .then(() => {
          this.#rejections.delete(reject);
          this.#silentTicks = 0;
        });
    });
  }

  /**
   * Counts ticks, not time. After a pause of the event loop, timers fire before sockets are read, so a timeout would
   * expire with the reply already there. A pause of any length is one tick.
   */
  #watch(): void {
    if (this.#rejections.size === 0) {
      clearInterval(this.#watchdog);
      this.#watchdog = undefined;
    } else if (++this.#silentTicks > TICKS_FOR_A_REPLY) this.close(new Error('it does not answer'));
  }
}
