import type { Socket } from 'node:net';
import { Writable } from 'node:stream';
import type { ResponseHead } from './head-writer.js';

type Done = (error?: Error | null) => void;

/** The body of a response that is written in pieces. What is written in one tick leaves in one system call. */
export class BodyStream extends Writable {
  /** The lines that follow the last chunk. */
  trailers = '';
  #written = 0;
  #isAborted = false;
  #hasEnded = false;

  /** @param onEnd Hears whether the client got a whole response, so that the connection can carry another. */
  constructor(
    private readonly socket: Socket,
    private readonly head: ResponseHead,
    private readonly onEnd: (isWhole: boolean) => void,
  ) {
    super({ decodeStrings: false, defaultEncoding: 'latin1', highWaterMark: socket.writableHighWaterMark });
    // A write after an abort fails, and the writer finds the stream destroyed.
    this.on('error', () => undefined);
    this.#cork();
    socket.write(head.text, 'latin1');
  }

  get isChunked(): boolean {
    return this.head.hasBody && this.head.length === undefined;
  }

  get flushedBytes(): number {
    return this.socket.writableLength === 0 && !this.socket.destroyed ? this.#written : 0;
  }

  /** What has been written so far still reaches the client, without the mark of its end. */
  abort(): void {
    this.#isAborted = true;
    if (!this.writableEnded) this.end();
  }

  override _write(chunk: Buffer | string, encoding: BufferEncoding, done: Done): void {
    const { socket, head } = this;
    const bytes = typeof chunk === 'string' && encoding !== 'latin1' ? Buffer.from(chunk, encoding) : chunk;
    if (!head.hasBody || bytes.length === 0) return done();
    this.#written += bytes.length;
    if (this.#written > (head.length ?? Infinity)) return done(new Error('the body is longer than its Content-Length'));
    this.#cork();
    if (this.isChunked) socket.write(`${bytes.length.toString(16)}\r\n`, 'latin1');
    let hasRoom = socket.write(bytes, 'latin1');
    if (this.isChunked) hasRoom = socket.write('\r\n', 'latin1');
    if (hasRoom) done();
    else socket.once('drain', done);
  }

  override _final(done: Done): void {
    const { hasBody, length } = this.head;
    const isWhole = !this.#isAborted && (!hasBody || length === undefined || length === this.#written);
    if (isWhole && this.isChunked) this.socket.write(`0\r\n${this.trailers}\r\n`, 'latin1');
    // As in the outbox, the write waits until the other requests of the batch have run.
    process.nextTick(() => {
      this.#uncork();
      this.#end(isWhole);
      done();
    });
  }

  override _destroy(error: Error | null, done: Done): void {
    this.#end(false);
    done(error);
  }

  #end(isWhole: boolean): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.onEnd(isWhole);
  }

  #cork(): void {
    if (this.socket.writableCorked > 0) return;
    this.socket.cork();
    process.nextTick(this.#uncork);
  }

  readonly #uncork = (): void => this.socket.uncork();
}
