// The frames of one connection, which `ws` reads and writes.
import { randomBytes } from 'node:crypto';
import { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { WebSocket, WebSocketServer } from 'ws';
import type { Exchange } from '../../servlet/exchange.js';

/** `ws` hands over whole messages only, so even an endpoint that takes them in parts has a limit. */
export const MOST_MESSAGE_BYTES = 16 * 1024 * 1024;
/** Room for the headers of many small frames, and for the start of the next message in the same chunk. */
const FRAMING_BYTES = 256 * 1024;
const CONTROL_HEADER_BYTES = 6;
/** Sends do not block, so these two keep a client that does not read from using up the memory. */
const SEND_TIMEOUT_MS = 20_000;
const MOST_UNSENT_BYTES = 64 * 1024 * 1024;
/** How long the client has to read the last frame and hang up. */
const LINGER_MS = 2000;

const PROTOCOL_ERROR = 1002;
const CODES_OF_FAULTS: Readonly<Record<string, number | undefined>> = {
  WS_ERR_INVALID_UTF8: 1007,
  WS_ERR_UNSUPPORTED_MESSAGE_LENGTH: 1009,
  WS_ERR_UNSUPPORTED_DATA_PAYLOAD_LENGTH: 1009,
};

export interface TransportEvents {
  /** The size of the longest message that the endpoint could take. */
  mostBytes(): number;
  /** A message that has not ended yet is longer than that. Nothing more is read. */
  onOverflow(): void;
  onMessage(data: Buffer, isBinary: boolean): void;
  onPong(data: Buffer): void;
  /** Something was read or written. */
  onActivity(): void;
  /** The client broke the protocol, and has been sent this code. */
  onFault(code: number, message: string): void;
  onClose(code: number, phrase: string): void;
}

export class Transport {
  /** Resolves when the socket has closed. */
  readonly ended: Promise<void>;
  readonly #socket: Duplex;
  readonly #bridge: Duplex;
  readonly #events: TransportEvents;
  #peer: WebSocket | undefined;
  #unfinishedBytes = 0;
  #hasOverflowed = false;
  readonly #pausedFor = new Set<'endpoint' | 'client'>();

  constructor({ socket, head }: NonNullable<Exchange['upgrade']>, events: TransportEvents) {
    this.#socket = socket;
    this.#events = events;
    const bridge = (this.#bridge = this.#createBridge());
    this.ended = new Promise((resolve) => socket.once('close', () => (bridge.destroy(), resolve())));
    if (head.length > 0) socket.unshift(head);
    socket.on('data', (chunk: Buffer) => this.#read(chunk)).once('end', () => bridge.push(null));
    // The container has checked and answered the real handshake. `ws` gets a stand-in, and its answer is dropped.
    const key = randomBytes(16).toString('base64');
    const headers = { upgrade: 'websocket', 'sec-websocket-version': '13', 'sec-websocket-key': key };
    const request = Object.assign(new IncomingMessage(socket as Socket), { method: 'GET', headers });
    const server = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload: MOST_MESSAGE_BYTES });
    server.handleUpgrade(request, bridge, Buffer.alloc(0), (peer) => this.#listenTo(peer));
    if (socket.readableEnded) bridge.push(null);
  }

  /** What is sent after the client has begun to close is lost, as it would be on the network. */
  send(data: string | Uint8Array, isLast: boolean, done?: (failure?: Error) => void): void {
    if (this.#peer && this.#peer.bufferedAmount > MOST_UNSENT_BYTES) this.#socket.destroy();
    this.#peer?.send(data, { binary: typeof data !== 'string', fin: isLast }, done ?? (() => undefined));
  }

  sendControl(kind: 'ping' | 'pong', data: Uint8Array): void {
    this.#peer?.[kind](data);
  }

  close(code: number, phrase: string): void {
    this.#peer?.close(code, phrase);
    this.#bridge.end();
  }

  /** Reading stops while the endpoint is busy, and while the client is behind with its own reading. */
  setPaused(cause: 'endpoint' | 'client', isPaused: boolean): void {
    if (isPaused) this.#pausedFor.add(cause);
    else this.#pausedFor.delete(cause);
    if (this.#pausedFor.size > 0) this.#socket.pause();
    else this.#socket.resume();
  }

  #read(chunk: Buffer): void {
    if (this.#hasOverflowed) return;
    this.#events.onActivity();
    if (this.#unfinishedBytes > this.#events.mostBytes() + FRAMING_BYTES) {
      this.#hasOverflowed = true;
      return this.#events.onOverflow();
    }
    this.#unfinishedBytes += chunk.length;
    this.#bridge.push(chunk);
  }

  #listenTo(peer: WebSocket): void {
    const events = this.#events;
    const discount = ({ length }: Buffer): void => {
      this.#unfinishedBytes = Math.max(0, this.#unfinishedBytes - length - CONTROL_HEADER_BYTES);
    };
    this.#peer = peer
      .on('message', (data: Buffer, isBinary) => {
        this.#unfinishedBytes = 0;
        events.onMessage(data, isBinary);
      })
      .on('ping', discount)
      .on('pong', (data) => (discount(data), events.onPong(data)))
      .on('error', ({ code = '', message }: NodeJS.ErrnoException) =>
        events.onFault(CODES_OF_FAULTS[code] ?? PROTOCOL_ERROR, message),
      )
      .on('close', (code, phrase) => events.onClose(code, phrase.toString()));
  }

  #createBridge(): Duplex {
    const socket = this.#socket;
    return new Duplex({
      read: () => undefined,
      writev: (chunks: { chunk: Buffer }[], done) => {
        if (!this.#peer || !socket.writable) return done();
        this.#events.onActivity();
        socket.cork();
        for (const { chunk } of chunks) socket.write(chunk);
        socket.uncork();
        if (socket.writableNeedDrain) this.#awaitDrain(done);
        else done();
      },
      // Destroying a socket that has unread bytes would reset it, and the client could miss the closing frame.
      final: (done) => {
        socket.end(() => setTimeout(() => socket.destroy(), LINGER_MS).unref()).resume();
        done();
      },
      destroy(failure, done) {
        if (!socket.writableEnded) socket.destroy();
        done(failure);
      },
    });
  }

  #awaitDrain(done: () => void): void {
    const socket = this.#socket;
    const timer = setTimeout(() => socket.destroy(), SEND_TIMEOUT_MS).unref();
    this.setPaused('client', true);
    socket.once('drain', () => {
      clearTimeout(timer);
      this.setPaused('client', false);
      done();
    });
  }
}
