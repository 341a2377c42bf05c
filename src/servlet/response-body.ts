import { PassThrough, pipeline, type Writable } from 'node:stream';
import type { Awaitable } from '../core/awaitable.js';
import { ClientAbortException } from './exceptions.js';
import type { ResponseSink } from './exchange.js';

/** A string is ASCII, so that a small text goes out with the head and is never copied into a buffer. */
export type Chunk = Buffer | string;

export interface Head {
  readonly status: number;
  readonly headers: string[];
}

export interface HeadSource {
  /** @param length That of the whole body, where it is known. */
  takeHead(length: number | undefined): Head;
  /** The head has to wait for this, since the client may come back at once, to another process. */
  saveState(): Awaitable<void>;
}

/** Holds a body back while it is small, and streams it once it is not. */
export class ResponseBody {
  bufferSize = 8192;
  /** How much is held back beyond `bufferSize`. */
  extraRoom = 0;
  written = 0;
  isSent = false;
  #buffered: Chunk = '';
  #stream: Writable | undefined;
  #drained: Promise<void> | undefined;

  constructor(
    private readonly sink: ResponseSink,
    private readonly source: HeadSource,
  ) {}

  write(chunk: Chunk): Awaitable<void> {
    this.written += chunk.length;
    if (this.#stream || this.written > this.bufferSize + this.extraRoom) return this.#pass(chunk);
    this.#buffered = join(this.#buffered, chunk);
    return undefined;
  }

  flush(): Awaitable<void> {
    return this.#stream ? this.#drained : this.#pass('');
  }

  clear(): void {
    this.#buffered = '';
    this.written = 0;
  }

  sentElsewhere(length: number): void {
    this.written = length;
    this.isSent = true;
  }

  /** @param trailers Name, value, name, value. They need a chunked body. */
  end(trailers?: string[]): void {
    if (trailers && (this.#stream || !this.isSent)) {
      if (!this.#stream) void this.#pass('');
      this.sink.setTrailers?.(trailers);
    }
    if (this.#stream) {
      this.#stream.end();
    } else if (!this.isSent) {
      const { status, headers } = this.source.takeHead(this.written);
      this.isSent = true;
      this.sink.send(status, headers, this.#buffered);
    }
  }

  #pass(chunk: Chunk): Awaitable<void> {
    const stream = (this.#stream ??= this.#open());
    if (stream.destroyed) throw new ClientAbortException('the client has gone');
    const pending = join(this.#buffered, chunk);
    this.#buffered = '';
    if (stream.write(pending)) return undefined;
    // Never rejects, because a caller need not await it; the next write reports a client that has gone.
    return (this.#drained ??= new Promise((resolve) => {
      const done = (): void => {
        stream.off('drain', done).off('close', done);
        this.#drained = undefined;
        resolve();
      };
      stream.on('drain', done).on('close', done);
    }));
  }

  #open(): Writable {
    const { status, headers } = this.source.takeHead(undefined);
    const saved = this.source.saveState();
    this.isSent = true;
    if (!(saved instanceof Promise)) return this.sink.start(status, headers);
    const held = new PassThrough();
    saved.then(
      () => pipeline(held, this.sink.start(status, headers), () => held.destroy()),
      () => {
        this.sink.send(503, ['Content-Length', '0'], '');
        held.destroy();
      },
    );
    return held;
  }
}

function join(one: Chunk, other: Chunk): Chunk {
  if (one.length === 0) return other;
  if (typeof one === 'string' && typeof other === 'string') return one + other;
  return Buffer.concat([asBytes(one), asBytes(other)]);
}

function asBytes(chunk: Chunk): Buffer {
  return typeof chunk === 'string' ? Buffer.from(chunk, 'latin1') : chunk;
}
