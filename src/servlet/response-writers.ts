import { andThen, orElse, type Awaitable } from '../core/awaitable.js';
import { ISO_8859_1, UTF_8, type Charset } from '../java/charsets.js';
import type { PrintWriter, ServletOutputStream } from './http-response.js';
import type { Chunk } from './response-body.js';

const NOT_ASCII = /[^\0-\x7f]/;
/** From this size on a write waits for the client, so the caller's buffer need not be copied. */
const LARGE_WRITE = 64 * 1024;

/** Counting bytes has a higher fixed cost than the pattern, and a far lower one for each character. */
function isAscii(text: string): boolean {
  return text.length < 256 ? !NOT_ASCII.test(text) : Buffer.byteLength(text) === text.length;
}

export interface Output {
  write(chunk: Chunk): Awaitable<void>;
  flushBuffer(): Awaitable<void>;
  close(): void;
}

type Printable = Parameters<PrintWriter['print']>[0];

export class Writer implements PrintWriter {
  protected readonly lineEnd: string = '\n';
  #hasFailed = false;

  constructor(
    protected readonly output: Output,
    private readonly charset: Charset,
  ) {}

  write(text: string): Awaitable<void> {
    return this.print(text);
  }
  print(value: Printable): Awaitable<void> {
    const text = String(value);
    const asItIs = (this.charset === UTF_8 || this.charset === ISO_8859_1) && isAscii(text);
    return this.output.write(asItIs ? text : this.charset.encode(text));
  }
  println(value: Printable = ''): Awaitable<void> {
    return this.print(`${value}${this.lineEnd}`);
  }
  flush(): Awaitable<void> {
    return this.output.flushBuffer();
  }
  close(): void {
    this.output.close();
  }
  append(text: string | null, start?: number, end?: number): this {
    const written = this.print(String(text).slice(start, end));
    // The caller gets no promise, so the next `checkError` reports a failure.
    if (written instanceof Promise) written.catch(() => (this.#hasFailed = true));
    return this;
  }
  checkError(): boolean {
    const noteFailure = (): void => void (this.#hasFailed = true);
    void orElse(() => andThen(this.output.write(''), () => this.flush()), noteFailure);
    return this.#hasFailed;
  }
}

export class OutputStream extends Writer implements ServletOutputStream {
  protected override readonly lineEnd: string = '\r\n';

  constructor(output: Output) {
    super(output, UTF_8);
  }

  override write(bytes: Uint8Array | string | number, offset?: number, length?: number): Awaitable<void> {
    if (typeof bytes === 'string') return this.print(bytes);
    if (typeof bytes === 'number') return this.output.write(Buffer.of(bytes));
    if (offset === undefined && bytes.length >= LARGE_WRITE) {
      return this.output.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    }
    // Java code fills the same array again and again.
    const start = offset ?? 0;
    return this.output.write(Buffer.from(bytes.subarray(start, length === undefined ? undefined : start + length)));
  }
}
