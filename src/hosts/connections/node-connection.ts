import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Rejection } from '../../container/connector/connector.js';
import type { Awaitable } from '../../core/awaitable.js';
import { monotonicMs } from '../../core/clock.js';
import { NodeExchange, wasReset } from '../node-exchange.js';
import { LEAST_BODY_BYTES } from './broken-requests.js';
import { linger, type Connection, type ConnectionState } from './connection.js';
import type { ConnectionContext } from './context.js';
import { detectReset, probeWhileQuiet } from './departures.js';
import { isOver, pauseIfWaiting, runInTurn } from './pipelining.js';

/** Tomcat's `maxSwallowSize`: how much of a body is read and dropped after its response. */
const MOST_SWALLOWED_BYTES = 2 * 1024 * 1024;

/** A connection that `node:http` parses. Only the client's slowness is limited: an application may take its time. */
export class NodeConnection implements Connection {
  /** The response to the last request that was parsed, until it is sent and its request has been read. */
  #latest: ServerResponse | undefined;
  /** The response that is being written. */
  #current: ServerResponse | undefined;
  #handling: Awaitable<void> = undefined;
  #bytesReadWhenIdle = 0;
  #bytesWrittenBefore = 0;
  /** How far the body of the latest request had come when it last made progress. */
  #body: { at: number; bytesRead: number; readWhenAnswered?: number } | undefined;
  #isSending = false;
  #isBroken = false;
  /** The listeners by which `node:http` reads the socket. */
  readonly #parserListener: unknown;
  readonly #endListener: () => void;

  /** `node:http` has to have the socket already. */
  constructor(
    readonly socket: Socket,
    private readonly context: ConnectionContext,
    public idleSince: number,
    public wasUsed: boolean,
  ) {
    this.#parserListener = socket.listeners('data').at(-1);
    this.#endListener = socket.listeners('end').at(-1) as () => void;
    // With another listener, `node:http` takes its bytes from the stream, which can be paused between two slices.
    socket.on('data', () => pauseIfWaiting(socket)).resume();
    socket.once('end', () => this.#current && probeWhileQuiet(socket, () => this.#isBetweenChunks()));
    const destroySoon = socket.destroySoon.bind(socket);
    // `node:http` closes with this call after a last response, even if the client is still sending.
    socket.destroySoon = () => (this.#latest?.req.complete === false ? linger(socket.end()) : destroySoon());
  }

  get state(): ConnectionState {
    if (this.#latest && !this.#latest.writableFinished) return 'busy';
    if (!this.socket.listeners('data').some((listener) => listener === this.#parserListener)) return 'upgraded';
    return this.socket.bytesRead > this.#bytesReadWhenIdle && !this.#latest ? 'receiving' : 'idle';
  }

  serve(req: IncomingMessage, res: ServerResponse): void {
    // A connection that has had its last response lingers for a moment, and serves nothing more.
    if (this.socket.writableEnded || this.#isBroken) return;
    this.#latest = res.on('close', this.#onResponseClosed);
    this.#body = undefined;
    this.wasUsed = true;
    runInTurn(req, res, () => {
      this.#current = res;
      this.#bytesWrittenBefore = this.socket.bytesWritten;
      this.context.batch.add(this, new ServerExchange(req, res, this.context));
    });
  }

  run(exchange: NodeExchange): void {
    if (wasReset(exchange)) this.socket.destroy();
    else this.#handling = this.context.container.handle(exchange);
  }

  /** For a request that has taken the socket from `node:http`, which then forgets the responses ahead of it. */
  afterEarlierResponses(proceed: (hasWaited: boolean) => void): void {
    const { socket } = this;
    if (!this.#latest || isOver(this.#latest)) return proceed(false);
    const passDrainOn = (): void => void this.#current?.emit('drain');
    socket.on('drain', passDrainOn);
    this.#latest.once('close', () => {
      socket.off('drain', passDrainOn);
      if (socket.writable) proceed(true);
    });
  }

  /** Refuses a malformed or unfinished request, after the responses to those that came whole before it. */
  refuse(rejection: Rejection): void {
    if (this.#isBroken) return;
    this.#isBroken = true;
    const { socket, context } = this;
    const latest = this.#latest;
    // If the client ends its side, `node:http` must not close before the refusal has been sent.
    socket.off('end', this.#endListener);
    const refuse = (): void => context.brokenRequests.refuse(socket, rejection);
    const breakOffBody = (): void => {
      context.batch.run();
      if (!latest?.headersSent) refuse();
      else if (!socket.writableEnded) linger(socket.end());
    };
    if (!latest) refuse();
    else if (latest.req.complete) this.afterEarlierResponses(refuse);
    else if (latest.socket || latest.writableFinished) breakOffBody();
    else latest.once('socket', () => process.nextTick(breakOffBody));
  }

  checkTimeouts(now: number): void {
    this.#checkBody(now);
    this.#checkSending();
    if (this.#current && this.socket.isPaused()) detectReset(this.socket);
  }

  cutOff(): Awaitable<void> {
    this.socket.destroy();
    return this.#latest?.req.complete === false ? this.#handling : undefined;
  }

  /** Keeping a finished response any longer would make the young heap grow. */
  readonly #onResponseClosed = (): void => {
    if (this.#current?.writableFinished) this.#current = undefined;
    if (!this.#latest?.writableFinished) return;
    this.idleSince = monotonicMs();
    this.#bytesReadWhenIdle = this.socket.bytesRead;
    if (this.#latest.req.complete) this.#latest = this.#handling = undefined;
  };

  #isBetweenChunks(): boolean {
    const res = this.#current;
    const hasHeadLeft = this.socket.bytesWritten > this.#bytesWrittenBefore;
    return res?.socket === this.socket && res.chunkedEncoding && hasHeadLeft && !res.writableEnded;
  }

  #checkBody(now: number): void {
    const { socket, context } = this;
    const response = this.#latest;
    if (!response || response.req.complete) return;
    const { bytesRead } = socket;
    const body = (this.#body ??= { at: now, bytesRead });
    if (response.writableFinished && bytesRead - (body.readWhenAnswered ??= bytesRead) > MOST_SWALLOWED_BYTES) {
      socket.destroy();
    } else if (socket.isPaused() || bytesRead - body.bytesRead >= LEAST_BODY_BYTES) {
      // A socket is paused while the application leaves the body unread.
      body.at = now;
      body.bytesRead = bytesRead;
    } else if (context.timeoutMs > 0 && now - body.at >= context.timeoutMs) {
      this.refuse(context.brokenRequests.slowBody);
    }
  }

  /** A socket's own timeout sees progress within one large write, and `node:http` destroys the socket when it ends. */
  #checkSending(): void {
    const { socket } = this;
    const isSending = socket.writableLength > 0;
    if (isSending && !socket.timeout) socket.setTimeout(this.context.timeoutMs);
    // After a response, the timeout is that of keep-alive, and has to stay.
    else if (!isSending && this.#isSending && this.#latest?.writableFinished === false) socket.setTimeout(0);
    this.#isSending = isSending;
  }
}

/** Asks the server, just before the head is written, whether the connection may be kept. */
class ServerExchange extends NodeExchange {
  constructor(
    req: IncomingMessage,
    res: ServerResponse,
    private readonly context: ConnectionContext,
  ) {
    super(req, res);
  }

  protected override writeHead(status: number, headers: string[]): ServerResponse {
    if (!this.context.keepsAlive()) this.res.shouldKeepAlive = false;
    return super.writeHead(status, headers);
  }
}
