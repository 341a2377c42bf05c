// Refusals of requests that never arrive whole, and so never reach the container.
import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { overLimit, type Rejection } from '../../container/connector/connector.js';
import { refusalPublisher } from '../../container/runtime/refusals.js';
import { javaAddress } from '../../java/addresses.js';
import type { Served } from '../served.js';
import { linger } from './connection.js';

/** A body has to bring this much in each `connectionTimeout`, so that a trickle cannot hold a connection. */
export const LEAST_BODY_BYTES = 1024;

export class BrokenRequests {
  readonly slowHead: Rejection;
  readonly slowBody: Rejection;
  readonly #publish: ReturnType<typeof refusalPublisher>;
  readonly #headLimit: number;

  constructor({ log, plan }: Served, timeoutMs: number) {
    this.slowHead = timedOut('the headers did not arrive', timeoutMs);
    this.slowBody = timedOut(`the body brought less than ${LEAST_BODY_BYTES} bytes`, timeoutMs);
    this.#publish = refusalPublisher(log, plan.options.onRefusal);
    this.#headLimit = plan.deployment.server.connector.maxHttpHeaderSize;
  }

  /** The answer to a `clientError` of `node:http`. There is none if the connection itself has failed. */
  rejectionFor({ code = '', message }: NodeJS.ErrnoException): Rejection | undefined {
    if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return this.slowHead;
    if (code === 'HPE_HEADER_OVERFLOW') {
      return { status: 400, reason: overLimit('maxHttpHeaderSize', this.#headLimit, 'bytes of headers') };
    }
    return code.startsWith('HPE_') ? malformed(message) : undefined;
  }

  /** Logs the refusal, answers and closes the connection. */
  refuse(socket: Socket, { status, reason }: Rejection): void {
    if (socket.writableEnded || socket.destroyed) return;
    const sender = { method: '', path: '', remoteAddress: javaAddress(socket.remoteAddress ?? '') };
    this.#publish(sender, { by: 'connector', at: undefined, status, reason, enforced: true });
    answerAndClose(socket, status);
  }
}

export function malformed(message: string): Rejection {
  return { status: 400, reason: { code: 'REQUEST_MALFORMED', message, fix: 'Correct the client or the proxy.' } };
}

function timedOut(what: string, timeoutMs: number): Rejection {
  const message = `${what} within ${timeoutMs} ms`;
  const fix = 'Correct the client, or raise --connection-timeout.';
  return { status: 408, reason: { code: 'REQUEST_TIMEOUT', parameter: 'connectionTimeout', message, fix } };
}

export function answerAndClose(socket: Duplex, status: number): void {
  if (!socket.writable) return void socket.destroy();
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nContent-Length: 0\r\nConnection: close\r\n\r\n`);
  linger(socket);
}
