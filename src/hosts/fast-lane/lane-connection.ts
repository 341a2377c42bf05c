import { AsyncResource } from 'node:async_hooks';
import type { Socket } from 'node:net';
import type { Rejection } from '../../container/connector/connector.js';
import { monotonicMs } from '../../core/clock.js';
import { malformed } from '../connections/broken-requests.js';
import { linger, type Connection, type ConnectionState } from '../connections/connection.js';
import type { ConnectionContext } from '../connections/context.js';
import { detectReset, probeWhileQuiet } from '../connections/departures.js';
import { addressesOf, type SocketAddresses } from '../node-exchange.js';
import type { HeadWriter, ResponseHead } from './head-writer.js';
import { LaneExchange, type Lane } from './lane-exchange.js';
import type { Outbox, Sender } from './outbox.js';
import type { PlainRequest, RequestParser } from './request-parser.js';

/** An incomplete request is parsed again with each piece, so one that comes in more pieces goes to `node:http`. */
const MOST_PIECES = 16;
/** As in `node:http`, an idle connection is kept a little longer than `Keep-Alive` promises. */
const KEEP_ALIVE_MARGIN_MS = 1000;
const ENDED_EARLY = malformed('the connection ended in the middle of a request');

export interface LaneContext extends ConnectionContext {
  readonly parser: RequestParser;
  readonly heads: HeadWriter;
  readonly outbox: Outbox;
  isLaneOpen(this: void): boolean;
  /** Gives the socket to `node:http` for good. Its unread bytes have been put back. */
  handOver(this: void, connection: Connection): void;
}

/**
 * A connection that is read without `node:http`, one request at a time, for as long as its requests are plain and
 * arrive promptly. Bytes behind the running request stay in the paused socket.
 */
export class LaneConnection implements Connection, Lane, Sender {
  wasUsed = false;
  #exchange: LaneExchange | undefined;
  #incomplete: { readonly bytes: Buffer; readonly pieces: number; wasChecked: boolean } | undefined;
  #addresses: SocketAddresses | undefined;
  #unsent = '';
  #keepAlive = true;
  #isPaused = false;
  #isClosing = false;
  /** Reading resumes in this context, so that a pipelined request inherits nothing from the one before it. */
  readonly #asyncContext = new AsyncResource('webxml.connection');

  constructor(
    readonly socket: Socket,
    private readonly context: LaneContext,
    public idleSince: number,
  ) {
    socket.on('data', this.#onData).on('end', this.#onEnd).on('close', this.#onClose).on('timeout', this.cutOff);
    // It may have ended while it was waiting for room.
    if (socket.readableEnded) this.#onEnd();
  }

  get state(): ConnectionState {
    if (this.#exchange || this.#isPaused || this.socket.writableLength > 0) return 'busy';
    return this.#incomplete ? 'receiving' : 'idle';
  }

  run(exchange: LaneExchange): void {
    void this.context.container.handle(exchange);
  }

  headFor({ method, keepAlive }: PlainRequest, status: number, headers: string[]): ResponseHead {
    return this.context.heads.write(status, headers, method === 'HEAD', keepAlive && this.context.keepsAlive());
  }

  sendWhole(response: string, keepAlive: boolean): void {
    this.#unsent = response;
    this.#keepAlive = keepAlive;
    this.context.outbox.add(this);
  }

  flush(): void {
    if (this.socket.writable) this.socket.write(this.#unsent, 'latin1');
    this.#unsent = '';
    this.endResponse(this.#keepAlive);
  }

  /** The next request waits until this response has left, so that a client which reads nothing holds only one. */
  endResponse(keepAlive: boolean): void {
    const { socket } = this;
    if (socket.destroyed) return;
    if (socket.writableLength === 0) this.#afterResponse(keepAlive);
    else socket.write('', (error) => error || this.#afterResponse(keepAlive));
  }

  checkTimeouts(now: number): void {
    const { socket, context } = this;
    if (this.#isClosing || socket.destroyed) return;
    if (this.#exchange) {
      // A socket's own timeout sees progress within one large write.
      const timeoutMs = socket.writableLength > 0 ? context.timeoutMs : 0;
      if (timeoutMs !== (socket.timeout ?? 0)) socket.setTimeout(timeoutMs);
      if (this.#isPaused) detectReset(socket);
    } else if (this.#incomplete) {
      // The limits on slow requests are applied by `node:http`.
      if (this.#incomplete.wasChecked) this.#handOver(this.#incomplete.bytes);
      else this.#incomplete.wasChecked = true;
    } else if (context.timeoutMs > 0) {
      const idleMs = now - this.idleSince;
      if (!this.wasUsed && idleMs >= context.timeoutMs) this.#refuse(context.brokenRequests.slowHead);
      else if (idleMs >= context.timeoutMs + KEEP_ALIVE_MARGIN_MS) socket.destroy();
    }
  }

  readonly cutOff = (): void => void this.socket.destroy();

  readonly #onData = (chunk: Buffer): void => {
    if (this.#isClosing) return;
    if (this.#exchange) return this.#putBack(chunk);
    const { context } = this;
    const earlier = this.#incomplete;
    const bytes = earlier ? Buffer.concat([earlier.bytes, chunk]) : chunk;
    const addresses = (this.#addresses ??= addressesOf(this.socket));
    // A socket without an address may have been reset, and `wasReset` has the rule for that.
    const request = context.isLaneOpen() && addresses.remoteAddress !== '' ? context.parser.parse(bytes) : 'doubtful';
    this.#incomplete = undefined;
    if (typeof request === 'string') {
      const pieces = (earlier?.pieces ?? 0) + 1;
      if (request === 'doubtful' || pieces >= MOST_PIECES) return this.#handOver(bytes);
      this.#incomplete = { bytes, pieces, wasChecked: earlier?.wasChecked ?? false };
      return;
    }
    this.wasUsed = true;
    const exchange = (this.#exchange = new LaneExchange(this, request, addresses));
    if (request.size < bytes.length) this.#putBack(bytes.subarray(request.size));
    context.batch.add(this, exchange);
  };

  /** A client that has only closed its sending side still gets its response. */
  readonly #onEnd = (): void => {
    if (this.#isClosing) return;
    if (this.#exchange) probeWhileQuiet(this.socket, () => this.#exchange?.isBetweenChunks ?? false);
    else if (this.#incomplete) this.#refuse(ENDED_EARLY);
    else this.#close();
  };

  readonly #onClose = (): void => this.#exchange?.close();

  #putBack(bytes: Buffer): void {
    this.#isPaused = true;
    this.socket.pause().unshift(bytes);
  }

  #afterResponse(keepAlive: boolean): void {
    const { socket } = this;
    this.#exchange?.close();
    this.#exchange = undefined;
    this.idleSince = monotonicMs();
    if (socket.timeout) socket.setTimeout(0);
    if (!keepAlive || socket.readableEnded) return this.#close();
    if (!this.#isPaused) return;
    this.#isPaused = false;
    this.#asyncContext.runInAsyncScope(() => socket.resume());
  }

  #refuse(rejection: Rejection): void {
    this.#isClosing = true;
    this.context.brokenRequests.refuse(this.socket, rejection);
  }

  /** Closing a socket that has unread bytes resets it, and the client could lose the response. */
  #close(): void {
    this.#isClosing = true;
    if (this.#isPaused) linger(this.socket.end().resume());
    else this.socket.destroySoon();
  }

  #handOver(unread: Buffer): void {
    const { socket } = this;
    socket.off('data', this.#onData).off('end', this.#onEnd).off('close', this.#onClose).off('timeout', this.cutOff);
    socket.pause().unshift(unread);
    this.context.handOver(this);
  }
}
