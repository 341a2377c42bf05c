import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { Awaitable } from '../../core/awaitable.js';

/** How long a closing connection still reads, so that a client which is sending gets its answer and not a reset. */
const LINGER_MS = 2000;

export type ConnectionState =
  /** No byte of a request has arrived since the last response. */
  | 'idle'
  /** A request has begun to arrive, and is not running yet. */
  | 'receiving'
  | 'busy'
  /** It speaks another protocol now, such as WebSocket. */
  | 'upgraded';

/** A client's connection, whether the fast lane or `node:http` reads it. */
export interface Connection {
  readonly socket: Socket;
  readonly state: ConnectionState;
  /** When it was opened, or its last response ended, by `monotonicMs()`. */
  readonly idleSince: number;
  /** Whether a request has run on it. */
  readonly wasUsed: boolean;
  /** Drops a client that is too slow. It is called at intervals, so that no request pays for a timer. */
  checkTimeouts(now: number): void;
  /** Closes it at once. A promise settles when an upload that was cut off has been cleaned up. */
  cutOff(): Awaitable<void>;
}

/** Destroys a socket that has been ended, if its client does not close it soon. */
export function linger(socket: Duplex): void {
  const timer = setTimeout(() => socket.destroy(), LINGER_MS).unref();
  socket.once('close', () => clearTimeout(timer));
}
