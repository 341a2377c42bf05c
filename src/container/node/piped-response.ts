import type { ServerResponse } from 'node:http';
import { StringDecoder } from 'node:string_decoder';
import type { Awaitable } from '../../core/awaitable.js';
import { ClientAbortException, IllegalStateException } from '../../servlet/exceptions.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { applyHead, type SharedHead, type WriteHeadArguments } from './shared-head.js';

type Callback = (error?: Error | null) => void;
type Data = string | Uint8Array | null | undefined;
type WriteArguments = [data?: Data | Callback, encoding?: BufferEncoding | Callback, callback?: Callback];

function readArguments(...args: WriteArguments): { bytes: Uint8Array | undefined; callback: Callback | undefined } {
  const [data, encoding] = args;
  const callback = args.find((each) => typeof each === 'function');
  if (data == null || typeof data === 'function') return { bytes: undefined, callback };
  if (typeof data === 'string')
    return { bytes: Buffer.from(data, typeof encoding === 'string' ? encoding : 'utf8'), callback };
  if (data instanceof Uint8Array) return { bytes: data, callback };
  throw new TypeError('a chunk of the response must be a string or bytes');
}

/** Takes over the methods of `res` that send, so that what Node code writes goes through the filters' wrappers. */
export class PipedResponse {
  /** Whether the head has been written, as the Node code sees it. */
  isStarted = false;
  #isEnded = false;
  #write: ((bytes: Uint8Array) => Awaitable<void>) | undefined;
  readonly #methods: Pick<ServerResponse, 'writeHead' | 'write' | 'end' | 'flushHeaders'>;

  /** @param settle Called when the Node code has ended its response, or a wrapper has thrown. */
  constructor(
    private readonly res: ServerResponse,
    private readonly response: HttpServletResponse,
    private readonly head: SharedHead,
    private readonly settle: { resolve(this: void): void; reject(this: void, thrown: unknown): void },
    private readonly isIncluded = false,
  ) {
    this.#methods = {
      writeHead: (...args: WriteHeadArguments) => this.#writeHead(args),
      write: (...args: WriteArguments) => this.#onWrite(args),
      end: (...args: WriteArguments) => this.#onEnd(args),
      flushHeaders: () => void this.#onWrite([]),
    };
    Object.assign(res, this.#methods);
    Object.defineProperties(res, {
      headersSent: { get: () => this.isStarted || response.isCommitted(), configurable: true },
      writableEnded: { get: () => this.#isEnded || res.finished, configurable: true },
    });
  }

  /** Whether Node code has wrapped those methods in its turn, as `compression` and `on-headers` do. */
  get isWrapped(): boolean {
    const [now, own] = [this.res, this.#methods];
    return now.writeHead !== own.writeHead || now.write !== own.write || now.end !== own.end;
  }

  #writeHead(args: WriteHeadArguments): ServerResponse {
    if (this.isStarted) return this.res;
    applyHead(this.res, args);
    this.head.collect();
    this.isStarted = true;
    return this.res;
  }

  #onWrite(args: WriteArguments): boolean {
    const { bytes, callback } = readArguments(...args);
    if (this.#isEnded) return false;
    if (!this.isStarted) this.res.writeHead(this.res.statusCode);
    const pending = this.#attempt(() => {
      this.#declareLength();
      const written = bytes && this.#send(bytes);
      // Node sends each write at once, and event streams rely on that.
      const flushed = this.isIncluded ? undefined : this.response.flushBuffer();
      return written ?? flushed;
    });
    if (!pending) {
      if (callback) process.nextTick(callback);
      return true;
    }
    void pending.then(() => (callback?.(), this.res.emit('drain')));
    return false;
  }

  #onEnd(args: WriteArguments): ServerResponse {
    const { res, response } = this;
    const { bytes, callback } = readArguments(...args);
    if (callback) res.once('finish', callback);
    if (this.#isEnded) return res;
    if (!this.isStarted) res.writeHead(res.statusCode);
    this.#isEnded = true;
    const pending = this.#attempt(() => {
      if (!bytes?.length) return this.#declareLength();
      // A small body stays in the buffer with no length, so that filters can still set headers, as after a servlet.
      if (!this.#write && bytes.length > response.getBufferSize()) response.setContentLength(bytes.length);
      return this.#send(bytes);
    });
    if (pending) void pending.then(this.settle.resolve);
    else this.settle.resolve();
    return res;
  }

  #declareLength(): void {
    const length = this.res.getHeader('content-length');
    if (!this.#write && length !== undefined) this.response.setContentLength(Number(length));
  }

  /** Node code expects no exception from a write, and no rejection. */
  #attempt(work: () => Awaitable<void>): Promise<void> | undefined {
    const failed = (thrown: unknown): void => {
      this.#isEnded = true;
      if (thrown instanceof ClientAbortException) this.settle.resolve();
      else this.settle.reject(thrown);
    };
    try {
      const result = work();
      return result instanceof Promise ? result.catch(failed) : undefined;
    } catch (thrown) {
      failed(thrown);
      return undefined;
    }
  }

  #send(bytes: Uint8Array): Awaitable<void> {
    return (this.#write ??= this.#open())(bytes);
  }

  /** A page that includes the Node code may have taken the writer. */
  #open(): (bytes: Uint8Array) => Awaitable<void> {
    try {
      const stream = this.response.getOutputStream();
      return (bytes) => stream.write(bytes);
    } catch (thrown) {
      if (!(thrown instanceof IllegalStateException)) throw thrown;
      const [writer, decoder] = [this.response.getWriter(), new StringDecoder()];
      return (bytes) => writer.write(decoder.write(bytes));
    }
  }
}
