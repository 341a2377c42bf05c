import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { linger } from './broken-requests.js';

/** A body has to bring this much in each `connectionTimeout`, so that a trickle does not hold a connection. */
export const LEAST_BODY_BYTES = 1024;
/** Tomcat's `maxSwallowSize`: how much of a body is read and dropped after its answer. */
const MOST_SWALLOWED_BYTES = 2 * 1024 * 1024;

interface Connection {
  /** The latest, until it is sent and its request is read. Holding it longer would make the young heap grow. */
  response: ServerResponse | undefined;
  wasUsed: boolean;
  readonly release: () => void;
  /** How the body of its request stood when it last made progress. */
  body: { at: number; bytesRead: number; readWhenAnswered?: number } | undefined;
  isSending: boolean;
}

/**
 * A server's connections, looked over at intervals so that a request pays for no timer. Only the client's slowness
 * counts: an application may take its time, and a large body as long as it needs.
 */
export class Connections {
  readonly #all = new Map<Socket, Connection>();
  #isClosing = false;

  constructor(
    private readonly timeoutMs: number,
    private readonly onSlowBody: (socket: Socket) => void,
  ) {}

  add(socket: Socket): void {
    const release = (): void => {
      const { response } = connection;
      if (response?.writableFinished && response.req.complete) connection.response = undefined;
    };
    const connection: Connection = { response: undefined, wasUsed: false, release, body: undefined, isSending: false };
    const destroySoon = socket.destroySoon.bind(socket);
    // This is how `node:http` closes after a last response, even if the client is still sending the request.
    socket.destroySoon = () => (connection.response?.req.complete === false ? linger(socket.end()) : destroySoon());
    this.#all.set(socket, connection);
    socket.on('close', () => this.#all.delete(socket));
  }

  begin(socket: Socket, response: ServerResponse): void {
    if (this.#isClosing) response.shouldKeepAlive = false;
    const connection = this.#all.get(socket);
    if (!connection) return;
    connection.response = response.on('close', connection.release);
    connection.wasUsed = true;
    connection.body = undefined;
  }

  /** For a WebSocket. It never finishes, so a shutdown takes it for idle. */
  letGo(socket: Duplex): void {
    const connection = this.#all.get(socket as Socket);
    if (connection) connection.wasUsed = true;
  }

  responseOn(socket: Duplex): ServerResponse | undefined {
    return this.#all.get(socket as Socket)?.response;
  }

  dropSlowClients(): void {
    const now = performance.now();
    for (const [socket, connection] of this.#all) {
      this.#checkBody(socket, connection, now);
      this.#checkReading(socket, connection);
    }
  }

  /** From now on each response is its connection's last. */
  stopKeepingAlive(): void {
    this.#isClosing = true;
    for (const { response } of this.#all.values())
      if (response && !response.headersSent) response.shouldKeepAlive = false;
  }

  /** Unlike that of `node:http`, it spares a response that is ended but not yet sent, and closes a connection never used. */
  closeIdle(): void {
    for (const [socket, { response, wasUsed }] of this.#all) {
      if (response ? response.writableFinished : wasUsed || socket.bytesRead === 0) socket.destroy();
    }
  }

  #checkBody(socket: Socket, connection: Connection, now: number): void {
    const { response } = connection;
    if (!response || response.req.complete) return;
    const { bytesRead } = socket;
    const body = (connection.body ??= { at: now, bytesRead });
    if (response.writableFinished && bytesRead - (body.readWhenAnswered ??= bytesRead) > MOST_SWALLOWED_BYTES) {
      socket.destroy();
    } else if (socket.isPaused() || bytesRead - body.bytesRead >= LEAST_BODY_BYTES) {
      // A socket is paused while the application leaves the body unread.
      body.at = now;
      body.bytesRead = bytesRead;
    } else if (this.timeoutMs > 0 && now - body.at >= this.timeoutMs) {
      this.onSlowBody(socket);
    }
  }

  /** A socket's own timeout sees progress within one large write, and `node:http` destroys it when that runs out. */
  #checkReading(socket: Socket, connection: Connection): void {
    const isSending = socket.writableLength > 0;
    if (isSending && !socket.timeout) socket.setTimeout(this.timeoutMs);
    // After a response the timeout is that of keep-alive.
    else if (!isSending && connection.isSending && connection.response?.writableFinished === false)
      socket.setTimeout(0);
    connection.isSending = isSending;
  }
}
