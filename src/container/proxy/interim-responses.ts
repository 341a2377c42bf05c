import { channel } from 'node:diagnostics_channel';
import type { Socket } from 'node:net';

const REQUEST_SENT = channel('undici:client:sendHeaders');
const STATUS_END = 'HTTP/1.1 100'.length;
/** Not 101, which is final. */
const INTERIM_STATUS = /^HTTP\/1\.[01] 1(?!01)\d\d/;
const LONGEST_INTERIM_HEAD = 16 * 1024;

/**
 * A client has to accept a `100 Continue` that it did not ask for (RFC 9110, section 15.2), but undici fails on one.
 * No interim response is passed on anyway, so they are taken out of a socket's bytes before undici reads them.
 */
export class InterimResponses {
  /** For a socket that is waiting for a final head: the bytes that are too few to tell what they are. */
  readonly #undecided = new WeakMap<Socket, Buffer>();
  readonly #watched = new WeakSet<Socket>();

  constructor() {
    REQUEST_SENT.subscribe(this.#onRequestSent);
  }

  dropFrom(socket: Socket): void {
    this.#watched.add(socket);
    const push = socket.push.bind(socket);
    socket.push = (chunk: Buffer | null) => push(chunk && this.#withoutInterim(socket, chunk));
  }

  close(): void {
    REQUEST_SENT.unsubscribe(this.#onRequestSent);
  }

  readonly #onRequestSent = (message: unknown): void => {
    const { socket } = message as { socket: Socket };
    if (this.#watched.has(socket)) this.#undecided.set(socket, Buffer.alloc(0));
  };

  #withoutInterim(socket: Socket, chunk: Buffer): Buffer {
    const earlier = this.#undecided.get(socket);
    if (!earlier) return chunk;
    let bytes = earlier.length > 0 ? Buffer.concat([earlier, chunk]) : chunk;
    while (bytes.length >= STATUS_END) {
      const isInterim = INTERIM_STATUS.test(bytes.toString('latin1', 0, STATUS_END));
      const end = isInterim ? bytes.indexOf('\r\n\r\n') : -1;
      if (!isInterim || (end < 0 && bytes.length > LONGEST_INTERIM_HEAD)) {
        this.#undecided.delete(socket);
        return bytes;
      }
      if (end < 0) break;
      bytes = bytes.subarray(end + 4);
    }
    this.#undecided.set(socket, bytes);
    return Buffer.alloc(0);
  }
}
