import { STATUS_CODES, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { overLimit, type Rejection } from '../container/connector/connector.js';
import { refusalPublisher } from '../container/runtime/refusals.js';
import type { Engine } from '../container/runtime/start.js';
import { javaAddress } from '../java/addresses.js';

/** Closing at once on a client that is still sending would reset the connection, and lose the answer. */
const LINGER_MS = 2000;

export function timedOut(what: string, timeoutMs: number): Rejection {
  const message = `${what} within ${timeoutMs} ms`;
  const fix = 'Correct the client, or raise --connection-timeout.';
  return { status: 408, reason: { code: 'REQUEST_TIMEOUT', parameter: 'connectionTimeout', message, fix } };
}

/** Nothing, where it is the connection that broke. */
export function rejectionFor(
  fault: NodeJS.ErrnoException,
  headLimit: number,
  timeoutMs: number,
): Rejection | undefined {
  const { code = '', message } = fault;
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return timedOut('the headers did not arrive', timeoutMs);
  if (code === 'HPE_HEADER_OVERFLOW') {
    return { status: 400, reason: overLimit('maxHttpHeaderSize', headLimit, 'bytes of headers') };
  }
  if (!code.startsWith('HPE_')) return undefined;
  return { status: 400, reason: { code: 'REQUEST_MALFORMED', message, fix: 'Correct the client or the proxy.' } };
}

/** Refuses a request that the container cannot answer, since it never arrived whole. */
export function refuseBroken(
  { log, plan }: Engine,
  socket: Duplex,
  latest: ServerResponse | undefined,
  { status, reason }: Rejection,
): void {
  if (socket.writableEnded) return;
  const isInBody = latest !== undefined && !latest.req.complete;
  const isAnswered = latest?.headersSent && (isInBody || !latest.writableEnded);
  if (isAnswered) return linger(socket.end());
  const sender = { method: '', path: '', remoteAddress: javaAddress((socket as Socket).remoteAddress ?? '') };
  refusalPublisher(log, plan.options.onRefusal)(sender, {
    by: 'connector',
    at: undefined,
    status,
    reason,
    enforced: true,
  });
  answerAndClose(socket, status);
}

export function answerAndClose(socket: Duplex, status: number): void {
  socket.on('error', () => socket.destroy());
  if (!socket.writable) return void socket.destroy();
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nContent-Length: 0\r\nConnection: close\r\n\r\n`);
  linger(socket);
}

export function linger(socket: Duplex): void {
  const timer = setTimeout(() => socket.destroy(), LINGER_MS).unref();
  socket.once('close', () => clearTimeout(timer));
}
