import type { Awaitable } from '../../core/awaitable.js';
import { javaClass } from '../../java/library/lang/classes.js';
import { stringOf } from '../../java/library/lang/objects.js';
import { IOException } from '../exceptions.js';
import type { HttpServletResponse } from '../http-response.js';

/** Whatever takes text, such as a `StringWriter`. */
export interface TextSink {
  write(text: string): unknown;
}

/** The `out` of a page. */
export abstract class JspWriter {
  /** What is written and not yet passed on. */
  protected text = '';
  /** The length of `text` at which `spill` is called. */
  protected limit = Infinity;

  write(text: string): void {
    if ((this.text += text).length >= this.limit) this.spill();
  }
  print(value: unknown): void {
    this.write(stringOf(value));
  }
  println(value: unknown = ''): void {
    this.write(`${stringOf(value)}\n`);
  }
  newLine(): void {
    this.write('\n');
  }
  append(value: unknown): this {
    this.print(value);
    return this;
  }

  abstract clear(): void;
  abstract clearBuffer(): void;
  abstract flush(): Awaitable<void>;
  abstract close(): void;
  abstract getBufferSize(): number;
  abstract getRemaining(): number;
  abstract isAutoFlush(): boolean;
  protected abstract spill(): void;
}

/** Buffers a page's output. The response's writer is taken only when the first of it is passed on. */
export class PageWriter extends JspWriter {
  #hasPassedOn = false;
  #hasWriter = false;
  #isClosed = false;
  #isSilenced = false;

  constructor(
    private readonly response: HttpServletResponse,
    private readonly size: number,
    private readonly autoFlush: boolean,
  ) {
    super();
    this.limit = size;
  }

  clear(): void {
    if (this.#hasPassedOn) throw new IOException('the buffer cannot be cleared, since it has been flushed');
    this.clearBuffer();
  }
  clearBuffer(): void {
    this.#requireOpen();
    this.text = '';
  }
  flush(): Awaitable<void> {
    this.#requireOpen();
    this.flushBuffer();
    return this.#hasWriter ? this.response.getWriter().flush() : undefined;
  }
  close(): void {
    if (this.#isClosed) return;
    void this.flush();
    if (this.#hasWriter) this.response.getWriter().close();
    this.#isClosed = true;
    this.limit = 1;
  }
  getBufferSize(): number {
    return this.size;
  }
  getRemaining(): number {
    return this.size - this.text.length;
  }
  isAutoFlush(): boolean {
    return this.autoFlush;
  }

  /** Passes the buffer on to the response, without committing it. */
  flushBuffer(): void {
    if (this.size > 0) this.#hasPassedOn = true;
    if (this.text !== '') this.#passOn(this.text.length);
  }

  /** After an error, what is buffered is dropped, unless the client has had a part of the page already. */
  abandon(): void {
    if (this.response.isCommitted() && !this.#isClosed) this.flushBuffer();
    this.text = '';
  }

  /** For a page whose included page has forwarded, which has ended the response. */
  silence(): void {
    this.#isSilenced = true;
  }

  protected spill(): void {
    this.#requireOpen();
    if (!this.autoFlush) throw new IOException('the buffer of the page overflows, and autoFlush is false');
    const { length } = this.text;
    this.#passOn(this.size === 0 ? length : length - (length % this.size));
  }

  #passOn(length: number): void {
    const { text } = this;
    // The two halves of a surrogate pair have to be encoded together.
    const isInsidePair = length < text.length && (text.charCodeAt(length) & 0xfc00) === 0xdc00;
    const end = isInsidePair ? length + 1 : length;
    this.text = text.slice(end);
    this.#hasPassedOn = this.#hasWriter = true;
    if (!this.#isSilenced) void this.response.getWriter().write(text.slice(0, end));
  }

  #requireOpen(): void {
    if (!this.#isClosed) return;
    this.text = '';
    throw new IOException('Stream closed');
  }
}

/** Collects what the body of a tag writes. With a `target`, it passes everything straight on. */
export class BodyContent extends JspWriter {
  constructor(
    private readonly enclosing: JspWriter,
    private readonly target?: TextSink,
  ) {
    super();
    if (target) this.limit = 1;
  }

  getString(): string {
    return this.text;
  }
  getEnclosingWriter(): JspWriter {
    return this.enclosing;
  }
  writeOut(sink: TextSink): void {
    sink.write(this.text);
  }
  clearBody(): void {
    this.text = '';
  }
  clear(): void {
    if (this.target) throw new IOException('this writer has no buffer to clear');
    this.text = '';
  }
  clearBuffer(): void {
    this.text = '';
  }
  flush(): void {}
  close(): void {}
  getBufferSize(): number {
    return this.target ? 0 : -2;
  }
  getRemaining(): number {
    return 0;
  }
  isAutoFlush(): boolean {
    return false;
  }

  protected spill(): void {
    const { text } = this;
    this.text = '';
    this.target?.write(text);
  }
}

javaClass(JspWriter, 'jakarta.servlet.jsp.JspWriter');
javaClass(BodyContent, 'jakarta.servlet.jsp.tagext.BodyContent');
