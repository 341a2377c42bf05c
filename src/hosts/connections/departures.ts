// A client that has left and one that has only closed its sending side look the same, until something is sent to them.
import type { Socket } from 'node:net';

const PROBE_EVERY_MS = 200;
/** The first makes the client's system send a reset, and the second notices that. */
const PROBES = 2;

/** A socket that is not being read does not notice a reset. A write does, and without TLS even an empty one. */
export function detectReset(socket: Socket): void {
  if (socket.writable && socket.writableLength === 0) socket.write('');
}

/**
 * Finds out whether a client that has ended its side is still there, while a response such as an event stream is quiet.
 * Between two chunks, a `0` can be sent at no harm: it becomes a leading zero of the next chunk's size.
 */
export function probeWhileQuiet(socket: Socket, isBetweenChunks: () => boolean): void {
  let probesLeft = PROBES;
  let { bytesWritten } = socket;
  const timer = setInterval(() => {
    const isQuiet = socket.writable && socket.writableLength === 0 && socket.bytesWritten === bytesWritten;
    if (isQuiet && isBetweenChunks() && probesLeft-- > 0) socket.write('0');
    else detectReset(socket);
    ({ bytesWritten } = socket);
  }, PROBE_EVERY_MS).unref();
  socket.once('close', () => clearInterval(timer));
}
