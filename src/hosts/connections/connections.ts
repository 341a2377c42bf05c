import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { monotonicMs } from '../../core/clock.js';
import type { Log } from '../../core/log.js';
import type { Connection } from './connection.js';
import type { ConnectionLimits } from './descriptor-limit.js';

/** A connection that has been idle for less than this is probably about to send a request. */
const LEAST_IDLE_MS = 200;
const WARN_EVERY_MS = 10_000;

/** The connections of a server, held to `maxConnections`. At the limit, a new one takes the place of an idle one. */
export class Connections {
  /** How many sockets the server has accepted so far. */
  acceptedCount = 0;
  readonly #served = new Map<Duplex, Connection>();
  readonly #queued = new Set<Socket>();
  #isRetryDue = false;
  #warnedAt = -Infinity;

  /** @param serve Begins to read a socket, and passes its connection to `set`. */
  constructor(
    private readonly limits: ConnectionLimits,
    private readonly serve: (socket: Socket) => void,
    private readonly log: Log,
  ) {}

  get isCrowded(): boolean {
    return this.#queued.size > 0;
  }

  accept(socket: Socket): void {
    this.acceptedCount++;
    socket.on('error', () => socket.destroy());
    if (this.#served.size < this.limits.served && !this.isCrowded) return this.serve(socket);
    this.#queued.add(socket.once('close', () => this.#queued.delete(socket)));
    this.#warnOfLimit();
    this.#serveQueued();
    if (this.#queued.size <= this.limits.queued) return;
    this.#queued.delete(socket.destroy());
    this.#warn(
      `all ${this.limits.served} connections are busy and ${this.limits.queued} more are waiting, so a new one was closed`,
    );
  }

  /** Adds a connection, or replaces the one that has read the same socket so far. */
  set(connection: Connection): void {
    const { socket } = connection;
    if (!this.#served.has(socket)) socket.once('close', () => this.#served.delete(socket) && this.#serveQueued());
    this.#served.set(socket, connection);
  }

  get(socket: Duplex): Connection | undefined {
    return this.#served.get(socket);
  }

  /** For a socket that another one stands in for from now on, as after a TLS handshake. */
  forget(socket: Socket): void {
    this.#served.delete(socket);
  }

  all(): Connection[] {
    return [...this.#served.values()];
  }

  closeQueued(): void {
    for (const socket of this.#queued) socket.destroy();
    this.#queued.clear();
  }

  #serveQueued(): void {
    for (const socket of this.#queued) {
      if (this.#served.size >= this.limits.served && !this.#closeOneIdle()) return this.#retryLater();
      this.#queued.delete(socket);
      if (!socket.destroyed) this.serve(socket);
    }
  }

  #retryLater(): void {
    if (this.#isRetryDue) return;
    this.#isRetryDue = true;
    setTimeout(() => {
      this.#isRetryDue = false;
      this.#serveQueued();
    }, LEAST_IDLE_MS / 2).unref();
  }

  /** Where many connections have never brought a request, one of those goes, so that a flood spares real clients. */
  #closeOneIdle(): boolean {
    let unusedCount = 0;
    let oldestUnused: Connection | undefined;
    let oldestUsed: Connection | undefined;
    for (const connection of this.#served.values()) {
      const { state } = connection;
      if (state === 'busy' || state === 'upgraded') continue;
      if (connection.wasUsed) {
        oldestUsed = longerIdle(oldestUsed, connection);
      } else {
        oldestUnused = longerIdle(oldestUnused, connection);
        unusedCount++;
      }
    }
    const chosen = unusedCount * 4 >= this.limits.served ? oldestUnused : longerIdle(oldestUsed, oldestUnused);
    const canWait = this.#queued.size <= this.limits.queued;
    if (!chosen || (canWait && monotonicMs() - chosen.idleSince < LEAST_IDLE_MS)) return false;
    return this.#served.delete(chosen.socket.destroy());
  }

  #warnOfLimit(): void {
    const now = monotonicMs();
    if (now - this.#warnedAt < WARN_EVERY_MS) return;
    this.#warnedAt = now;
    this.#warn(`the limit of ${this.limits.served} connections is reached, so idle ones are closed to make room`);
  }

  #warn(problem: string): void {
    const code = 'CONNECTION_LIMIT';
    const fix = 'Raise maxConnections on the <Connector>, and the limit of open files (ulimit -n).';
    this.log({ level: 'warning', message: `${code}: ${problem}. Fix: ${fix}`, details: { code } });
  }
}

function longerIdle(one: Connection | undefined, other: Connection | undefined): Connection | undefined {
  return !one || (other && other.idleSince < one.idleSince) ? other : one;
}
