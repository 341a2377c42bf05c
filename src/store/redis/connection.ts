import { UsageError } from '../../core/errors.js';
import type { Log } from '../../core/log.js';
import { messageOf } from '../../core/printable.js';
import { StoreUnavailableError } from '../store.js';
import { formatEndpoint, type RedisAddress } from './address.js';
import { Client, isRefusedLogin, WrongSettingError } from './client.js';
import { Discovery } from './discovery.js';
import { OutageLog } from './outage-log.js';
import { Replicas } from './replicas.js';
import { script, type Script } from './script.js';

const RETRY_STEP_MS = 50;
const LONGEST_RETRY_MS = 500;
/** What a server answers once it is no longer the primary for the keys. */
const NOT_PRIMARY = /READONLY|^MOVED|^MASTERDOWN|^CLUSTERDOWN/;
/** What a server answers while it is starting or occupied. */
const NOT_READY = /^(LOADING|BUSY)/;
/** Fails while Redis loads its data, and in a cluster unless the server has the keys' slot. */
const PROBE = script('return 1');

interface Primary {
  readonly client: Client;
  /** Absent for a single server. */
  readonly replicas: Replicas | undefined;
}

/** Runs scripts on the primary, and finds it again after a failure. Every failure is a `StoreUnavailableError`. */
export class Connection {
  readonly #discovery: Discovery;
  readonly #outages: OutageLog;
  #primary: Primary | undefined;
  /** Why there is no primary. */
  #failure: unknown;
  #retry: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(
    private readonly address: RedisAddress,
    private readonly keyPrefix: string,
    log: Log,
  ) {
    this.#discovery = new Discovery(address, keyPrefix);
    this.#outages = new OutageLog(address.shown, log);
  }

  /** Resolves even if Redis is down, and then keeps trying. */
  async open(): Promise<void> {
    try {
      this.#use(await this.#connect());
    } catch (thrown) {
      if (thrown instanceof WrongSettingError || isRefusedLogin(thrown)) {
        throw new UsageError(`Redis at ${this.address.shown} refuses what --store gives: ${messageOf(thrown)}`);
      }
      this.#retryAfter(thrown, 1);
    }
  }

  async run<Reply>(lua: Script, ...args: (string | number)[]): Promise<Reply> {
    const primary = this.#primary;
    try {
      if (!primary) throw this.#failure;
      const reply = await this.#evaluate<Reply>(primary.client, lua, args);
      await primary.replicas?.confirm();
      this.#outages.up();
      return reply;
    } catch (thrown) {
      if (thrown instanceof Error && NOT_PRIMARY.test(thrown.message)) primary?.client.close(thrown);
      const problem = this.#describe(thrown);
      if (!this.#isClosed) this.#outages.down(problem);
      // With no `cause`: the client's errors carry the command's arguments, which are ids, nonces or the password.
      throw new StoreUnavailableError(problem);
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    // The commands before it are answered first.
    await this.run(PROBE).catch(() => undefined);
    this.#primary?.client.close();
    this.#outages.close();
  }

  async #evaluate<Reply>(client: Client, { source, sha }: Script, args: readonly (string | number)[]): Promise<Reply> {
    try {
      return await client.send<Reply>('EVALSHA', sha, 1, this.keyPrefix, ...args);
    } catch (thrown) {
      if (!messageOf(thrown).startsWith('NOSCRIPT')) throw thrown;
      return client.send<Reply>('EVAL', source, 1, this.keyPrefix, ...args);
    }
  }

  async #connect(): Promise<Primary> {
    const { access, database, topology } = this.address;
    const endpoint = await this.#discovery.findPrimary();
    const client = new Client(endpoint, access);
    try {
      await client.connect();
      if (database !== 0) await select(client, database);
      await this.#evaluate(client, PROBE, []);
      if (topology.kind === 'single') return { client, replicas: undefined };
      const replicas = await Replicas.of(client);
      // A replica that was promoted in the meantime is missing from the count, and would never be missed.
      const confirmed = await this.#discovery.findPrimary();
      if (formatEndpoint(confirmed) !== formatEndpoint(endpoint)) throw new Error('its primary has just changed');
      return { client, replicas };
    } catch (thrown) {
      client.close();
      throw thrown;
    }
  }

  #use(primary: Primary): void {
    if (this.#isClosed) return primary.client.close();
    this.#primary = primary;
    this.#outages.up();
    void primary.client.closed.then((failure) => {
      this.#primary = undefined;
      this.#retryAfter(failure, 0);
    });
  }

  /** A closed connection is not an outage yet, since Redis closes idle ones. A failed attempt to connect is. */
  #retryAfter(failure: unknown, failedAttempts: number): void {
    this.#failure = failure;
    if (this.#isClosed) return;
    if (failedAttempts > 0) this.#outages.down(this.#describe(failure));
    const attempt = (): Promise<void> =>
      this.#connect().then(
        (primary) => this.#use(primary),
        (thrown: unknown) => this.#retryAfter(thrown, failedAttempts + 1),
      );
    this.#retry = setTimeout(() => void attempt(), Math.min(failedAttempts * RETRY_STEP_MS, LONGEST_RETRY_MS));
  }

  #describe(failure: unknown): string {
    const { shown, topology } = this.address;
    const reason = messageOf(failure) || 'it cannot be reached';
    const isCluster = topology.kind === 'single' && /^MOVED|non local key/.test(reason);
    return `Redis at ${shown} is unavailable: ${reason}${isCluster ? ' (for a cluster, use redis+cluster://)' : ''}`;
  }
}

/** The library would select the database too, but goes on in database 0 if that fails. */
async function select(client: Client, database: number): Promise<void> {
  try {
    await client.send('SELECT', database);
  } catch (thrown) {
    const isRefusal = thrown instanceof Error && thrown.name === 'ReplyError' && !NOT_READY.test(thrown.message);
    throw isRefusal ? new WrongSettingError(`database ${database} cannot be selected: ${thrown.message}`) : thrown;
  }
}
