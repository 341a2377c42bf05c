import type { Awaitable } from '../../../core/awaitable.js';
import type { Charset as Codec } from '../../charsets.js';
import { hasMethod, javaClass, typeToken } from '../lang/classes.js';
import { IllegalArgumentException, IOException } from '../lang/exceptions.js';
import { stringOf } from '../lang/objects.js';
import { StringBuffer } from '../lang/string-builder.js';
import { BUFFER_SIZE, BufferedOutputStream, Closeable, OutputStream } from './byte-streams.js';
import { codecOf, getBytes, signedBytes, type Charset } from './charset.js';

/** The writers of a response and of a page are such too. Their promises only say that the client is behind. */
export interface Writer {
  write(text: string): Awaitable<void>;
  flush(): Awaitable<void>;
  close(): Awaitable<void>;
}

export const Writer = typeToken<Writer>(
  'java.io.Writer',
  (value) => hasMethod(value, 'println') && !(value instanceof OutputStream),
  Closeable,
);

export function append<W extends Writer>(writer: W, value: unknown): W {
  void writer.write(stringOf(value));
  return writer;
}

export class StringWriter implements Writer {
  readonly #buffer = new StringBuffer();

  constructor(capacity = 0) {
    if (capacity < 0) throw new IllegalArgumentException('Negative buffer size');
  }

  write(text: string): void {
    this.#buffer.append(text);
  }
  flush(): void {}
  close(): void {}
  getBuffer(): StringBuffer {
    return this.#buffer;
  }
  toString(): string {
    return this.#buffer.toString();
  }
}

export class CharArrayWriter extends StringWriter {
  constructor(capacity = 0) {
    super();
    if (capacity < 0) throw new IllegalArgumentException(`Negative initial size: ${capacity}`);
  }
}

/** As in Java, what is not flushed is lost. */
export class OutputStreamWriter implements Writer {
  #target: OutputStream | undefined;
  readonly #codec: Codec;
  /** The first half of a surrogate pair. */
  #held = '';
  #hasWritten = false;

  constructor(target: OutputStream, charset?: Charset | string) {
    this.#codec = codecOf(charset);
    this.#target = new BufferedOutputStream(target);
  }

  write(text: string): void {
    const all = this.#held + text;
    this.#held = /[\ud800-\udbff]$/.test(all) ? all.slice(-1) : '';
    this.#encode(all.slice(0, all.length - this.#held.length));
  }
  flush(): void {
    this.#open().flush();
  }
  close(): void {
    if (!this.#target) return;
    this.#encode(this.#held);
    this.#target.close();
    this.#target = undefined;
  }

  #encode(text: string): void {
    const byteOrderMark = this.#hasWritten && this.#codec.name === 'UTF-16' ? 2 : 0;
    this.#open().writeArray(signedBytes(this.#codec.encode(text).subarray(byteOrderMark)));
    this.#hasWritten ||= text !== '';
  }
  #open(): OutputStream {
    if (!this.#target) throw new IOException('Stream closed');
    return this.#target;
  }
}

export class BufferedWriter implements Writer {
  #target: Writer | undefined;
  readonly #capacity: number;
  #held = '';

  constructor(target: Writer, capacity = BUFFER_SIZE) {
    if (capacity <= 0) throw new IllegalArgumentException('Buffer size <= 0');
    this.#target = target;
    this.#capacity = capacity;
  }

  write(text: string): void {
    this.#held += text;
    this.#passOn(this.#held.length - (this.#held.length % this.#capacity));
  }
  flush(): void {
    void this.#passOn(this.#held.length).flush();
  }
  close(): void {
    if (this.#target) void this.#passOn(this.#held.length).close();
    this.#target = undefined;
  }

  #passOn(count: number): Writer {
    if (!this.#target) throw new IOException('Stream closed');
    if (count === 0) return this.#target;
    void this.#target.write(this.#held.slice(0, count));
    this.#held = this.#held.slice(count);
    return this.#target;
  }
}

/** Java's `PrintWriter`, which notes an `IOException` and throws none. */
export class TextPrinter implements Writer {
  #target: Writer | undefined;
  readonly #flushesLines: boolean;
  #hasFailed = false;

  constructor(target: Writer | OutputStream, flushesLines = false, charset?: Charset) {
    this.#target =
      target instanceof OutputStream ? new BufferedWriter(new OutputStreamWriter(target, charset)) : target;
    this.#flushesLines = flushesLines;
  }

  write(text: string): void {
    this.#attempt((target) => target.write(text));
  }
  print(value: unknown): void {
    this.write(stringOf(value));
  }
  println(value: unknown = ''): void {
    this.write(`${stringOf(value)}\n`);
    this.endLine();
  }
  append(value: unknown): this {
    return append(this, value);
  }
  flush(): void {
    this.#attempt((target) => target.flush());
  }
  close(): void {
    if (this.#target) this.#attempt((target) => target.close());
    this.#target = undefined;
  }
  checkError(): boolean {
    if (this.#target) this.flush();
    return this.#hasFailed;
  }
  /** What follows `println` and `printf`. Java has no such method. */
  endLine(): void {
    if (this.#flushesLines) this.flush();
  }

  #attempt(action: (target: Writer) => unknown): void {
    const target = this.#target;
    if (!target || fails(() => action(target))) this.#hasFailed = true;
  }
}

/** Writes text as UTF-8, and holds nothing back. */
export class PrintStream extends OutputStream implements Writer {
  readonly #target: OutputStream;
  #isClosed = false;
  #hasFailed = false;

  constructor(target: OutputStream) {
    super();
    this.#target = target;
  }

  write(value: number | string): void {
    this.writeArray(typeof value === 'number' ? Int8Array.of(value) : getBytes(value));
  }
  override writeBytes(bytes: Int8Array, offset: number, length: number): void {
    this.#attempt(() => this.#target.writeBytes(bytes, offset, length));
  }
  print(value: unknown): void {
    this.write(stringOf(value));
  }
  println(value: unknown = ''): void {
    this.write(`${stringOf(value)}\n`);
  }
  override flush(): void {
    this.#attempt(() => this.#target.flush());
  }
  override close(): void {
    if (!this.#isClosed) this.#attempt(() => this.#target.close());
    this.#isClosed = true;
  }
  checkError(): boolean {
    if (!this.#isClosed) this.flush();
    return this.#hasFailed;
  }

  #attempt(action: () => void): void {
    this.#hasFailed = this.#isClosed || fails(action) || this.#hasFailed;
  }
}

function fails(action: () => unknown): boolean {
  try {
    action();
    return false;
  } catch (thrown) {
    if (thrown instanceof IOException) return true;
    throw thrown;
  }
}

/** As `printf`, with the text formatted already. */
export function printFormatted<W extends Writer>(writer: W, text: string): W {
  void writer.write(text);
  if (writer instanceof TextPrinter) writer.endLine();
  return writer;
}

for (const Class of [StringWriter, CharArrayWriter, OutputStreamWriter, BufferedWriter]) {
  javaClass(Class, `java.io.${Class.name}`, { implements: [Writer] });
}
javaClass(TextPrinter, 'java.io.PrintWriter', { implements: [Writer] });
javaClass(PrintStream, 'java.io.PrintStream');
