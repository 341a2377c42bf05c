// `node:http` emits all pipelined requests at once. Tomcat runs one request at a time on a connection, and so do we.
import { AsyncResource } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

/** A slice is at least this long, so that a body full of empty lines is not cut into thousands. */
const SHORTEST_SLICE = 256;
const END_OF_HEAD = Buffer.from('\r\n\r\n');

interface Queue {
  latest: ServerResponse;
  /** How many requests are waiting for the responses ahead of them. It is undefined until the first one waits. */
  waiting?: number;
}

const queues = new WeakMap<Socket, Queue>();

/**
 * Runs a request once the responses ahead of it have been sent, and stops reading its connection until then.
 * It never runs if the connection closes first.
 */
export function runInTurn({ socket }: IncomingMessage, res: ServerResponse, run: () => void): void {
  const queue = queues.get(socket);
  if (!queue) {
    queues.set(socket, { latest: res });
    return run();
  }
  const isBehindAnother = res.socket === null && queue.latest !== res && !isOver(queue.latest);
  queue.latest = res;
  if (!isBehindAnother) return run();
  // `node:http` resumes the socket at the end of each request that it parses.
  if (queue.waiting === undefined) socket.on('resume', () => pauseIfWaiting(socket));
  queue.waiting = (queue.waiting ?? 0) + 1;
  socket.pause();
  const takeTurn = (): void => {
    queue.waiting = (queue.waiting ?? 1) - 1;
    if (queue.waiting === 0) socket.resume();
    // The response is still being attached to its socket.
    process.nextTick(() => socket.writable && run());
  };
  res.once('socket', AsyncResource.bind(takeTurn));
}

/** Whether a response has been sent and has given up its socket. */
export function isOver(res: ServerResponse): boolean {
  return res.writableFinished && !res.socket;
}

export function pauseIfWaiting(socket: Socket): void {
  if (queues.get(socket)?.waiting) socket.pause();
}

/**
 * Makes a socket deliver what it reads in slices of a few requests. A parser cannot stop in the middle of a chunk, and
 * one read can hold 3,000 requests, which would take several megabytes while they wait.
 */
export function deliverInSlices(socket: Socket): void {
  const push = socket.push.bind(socket);
  socket.push = (chunk: Buffer | null) => {
    let rest = chunk;
    while (rest && rest.length > 2 * SHORTEST_SLICE) {
      const end = rest.indexOf(END_OF_HEAD, SHORTEST_SLICE) + END_OF_HEAD.length;
      if (end < SHORTEST_SLICE || rest.length - end < SHORTEST_SLICE) break;
      push(rest.subarray(0, end));
      rest = rest.subarray(end);
    }
    return push(rest);
  };
}
