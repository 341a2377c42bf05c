import type { Awaitable } from '../core/awaitable.js';
import type { BaseRequest, BaseResponse } from './base.js';
import { CompressingSink } from './compression.js';
import { IllegalArgumentException, IllegalStateException } from './exceptions.js';
import type { PrintWriter, ServletOutputStream, TrailerSupplier } from './http-response.js';
import { requireCharset } from './request-body.js';
import { ResponseBody, type Chunk, type Head, type HeadSource } from './response-body.js';
import { hasNoBody, ResponseHead } from './response-head.js';
import { OutputStream, Writer, type Output } from './response-writers.js';
import type { Scope } from './scope.js';
import { toAbsoluteUrl, withSessionId } from './url-rewriting.js';

export class Response extends ResponseHead implements BaseResponse, HeadSource, Output {
  /** Set while an error page is still owed. */
  error: { readonly message: string | undefined; readonly thrown?: unknown } | undefined;
  isIncluded = false;
  readonly #body: ResponseBody;
  readonly #compression: CompressingSink | undefined;
  /** The application has finished with the response, though nothing need have been sent. */
  #isClosed = false;
  #writer: Writer | undefined;
  #outputStream: OutputStream | undefined;
  #beforeBody: (() => void)[] | undefined;
  #beforeCommit: (() => void)[] | undefined;
  #trailers: TrailerSupplier | null = null;
  #onClose: (() => void)[] | undefined;

  constructor(
    scope: Scope,
    private readonly request: BaseRequest & { saveSession(): Awaitable<void> },
  ) {
    super(scope);
    const { exchange } = request;
    const { compression } = scope.connector;
    // Inside a framework, compressing is left to the framework.
    if (compression && !exchange.frameworkRequest) this.#compression = new CompressingSink(exchange, compression);
    this.#body = new ResponseBody(this.#compression ?? exchange, this);
  }

  get bytesWritten(): number {
    return this.#body.written;
  }
  /** Whether the head has really left, whatever `isCommitted` tells the application. */
  get isSent(): boolean {
    return this.#body.isSent;
  }
  skipCompression(): void {
    if (this.#compression) this.#compression.isSendfile = true;
  }
  beforeBody(action: () => void): void {
    (this.#beforeBody ??= []).push(action);
  }
  beforeCommit(action: () => void): void {
    (this.#beforeCommit ??= []).push(action);
  }
  /** Calls back if the application closes the response, as `sendError`, `sendRedirect` and `forward` do. */
  onClose(listener: () => void): void {
    (this.#onClose ??= []).push(listener);
  }

  isCommitted(): boolean {
    return this.#isClosed || this.#body.isSent;
  }
  sendError(status: number, message?: string): void {
    if (this.#startOver('sendError', status)) this.error = { message };
  }
  sendRedirect(location: string, status = 302): void {
    const { context, tomcat } = this.scope;
    const relative =
      context.useRelativeRedirects && tomcat.has('relativeRedirects') && this.request.getProtocol() !== 'HTTP/1.0';
    const target = relative ? location : toAbsoluteUrl(location, this.request);
    if (target === undefined) return this.setStatus(404);
    this.setHeader('Location', target);
    this.#startOver('sendRedirect', status);
  }
  encodeURL(url: string): string {
    return withSessionId(url, this.request, this.scope.sessions);
  }
  encodeRedirectURL(url: string): string {
    if (toAbsoluteUrl(url, this.request) === undefined)
      throw new IllegalArgumentException('the URL climbs above the root');
    return this.encodeURL(url);
  }

  setTrailerFields(supplier: TrailerSupplier | null): void {
    this.#requireUncommitted('setTrailerFields');
    if (this.request.getProtocol() === 'HTTP/1.0') throw new IllegalStateException('HTTP/1.0 has no trailers');
    this.#trailers = supplier;
  }
  getTrailerFields(): TrailerSupplier | null {
    return this.#trailers;
  }

  getWriter(): PrintWriter {
    if (this.#writer) return this.#writer;
    if (this.#outputStream) throw new IllegalStateException('getOutputStream() has already been called');
    const encoding = this.getCharacterEncoding();
    // Also after `sendError`, so that the error page inherits the charset.
    if (!this.isSent) this.keepEncoding(encoding);
    return (this.#writer = new Writer(this, requireCharset(this.writerEncoding)));
  }
  getOutputStream(): ServletOutputStream {
    if (this.#writer) throw new IllegalStateException('getWriter() has already been called');
    return (this.#outputStream ??= new OutputStream(this));
  }
  /** Tomcat keeps what a page writes in a buffer of characters, ahead of the buffer of bytes. */
  holdCharacters(): void {
    this.#body.extraRoom = 8191;
  }
  getBufferSize(): number {
    return this.#body.bufferSize;
  }
  setBufferSize(size: number): void {
    if (this.isCommitted() || this.#body.written > 0) {
      throw new IllegalStateException('the buffer size cannot change once something has been written');
    }
    this.#body.bufferSize = Math.max(size, this.#body.bufferSize);
  }
  flushBuffer(): Awaitable<void> {
    if (this.#isClosed) return undefined;
    this.#runBeforeBody();
    return this.#body.flush();
  }
  resetBuffer(): void {
    this.#requireUncommitted('resetBuffer');
    this.#body.clear();
  }
  reset(): void {
    this.#requireUncommitted('reset');
    if (!this.isIncluded) this.discard();
  }

  /** Whatever goes beyond a declared length is dropped, and reaching that length closes the response. */
  write(chunk: Chunk): Awaitable<void> {
    if (this.#isClosed) return undefined;
    this.#runBeforeBody();
    const room = this.contentLength - this.#body.written;
    if (this.contentLength < 0 || chunk.length < room) return this.#body.write(chunk);
    const fitting = Math.max(room, 0);
    const written = this.#body.write(typeof chunk === 'string' ? chunk.slice(0, fitting) : chunk.subarray(0, fitting));
    this.#close();
    return written;
  }
  close(): void {
    if (this.isIncluded) return;
    this.#runBeforeBody();
    this.#close();
  }

  /** Empties an unsent response and makes it writable again, keeping its headers, as an error page finds it. */
  reopen(): void {
    this.#isClosed = this.isIncluded = false;
    this.#writer = this.#outputStream = undefined;
    this.contentLength = -1;
    this.#body.clear();
  }

  /** Forgets an unsent response altogether. */
  discard(): void {
    this.resetHead();
    this.reopen();
  }

  /** The application is done: whatever filters still wanted to do to the head is done now. */
  seal(): void {
    this.#runBeforeBody();
    this.#runBeforeCommit();
  }

  /** Sends what is left. A body that is shorter than it was declared to be is broken off. */
  finish(): void {
    const expectsBody = this.request.exchange.method !== 'HEAD' && !hasNoBody(this.status);
    const isShort = expectsBody && this.#body.written < this.contentLength;
    if (isShort && this.#body.isSent) return this.request.exchange.abort();
    if (expectsBody) this.contentLength = -1;
    this.#body.end(expectsBody && this.#trailers ? [...(this.#trailers() ?? [])].flat() : undefined);
    this.#isClosed = true;
  }

  /** Whether a filter has left something to be done to the head. */
  get actsAtCommit(): boolean {
    return this.#beforeBody !== undefined || this.#beforeCommit !== undefined || this.hasEncoding;
  }

  /** The headers so far, as they would be sent, without a length. */
  peekHeaders(): string[] {
    return this.listHeaders(-1);
  }

  /** Settles the head of a response that a framework sends, with a body of `length` bytes. */
  commitElsewhere(length: number): Head {
    this.seal();
    this.#body.sentElsewhere(length);
    this.#isClosed = true;
    this.contentLength = -1;
    return this.takeHead(undefined);
  }

  takeHead(length: number | undefined): Head {
    this.#runBeforeCommit();
    const known = this.contentLength >= 0 ? this.contentLength : (length ?? -1);
    // Only a chunked body can have trailers.
    const headers = this.listHeaders(this.#trailers ? -1 : known);
    return { status: this.status, headers };
  }
  saveState(): Awaitable<void> {
    return this.request.saveSession();
  }

  protected isFrozen(): boolean {
    return this.isIncluded || this.#isClosed || this.#body.isSent;
  }
  protected hasWriter(): boolean {
    return this.#writer !== undefined;
  }

  #startOver(method: string, status: number): boolean {
    this.#requireUncommitted(method);
    if (this.isIncluded) return false;
    this.setStatus(status);
    this.reopen();
    this.#close();
    return true;
  }

  #close(): void {
    this.#runBeforeCommit();
    this.#isClosed = true;
    if (this.#onClose) for (const listener of this.#onClose.splice(0)) listener();
  }

  #requireUncommitted(method: string): void {
    if (this.isCommitted()) throw new IllegalStateException(`${method}() was called after the response was committed`);
  }

  #runBeforeBody(): void {
    const actions = this.#beforeBody;
    this.#beforeBody = undefined;
    if (actions) this.#runOutsideInclude(actions);
  }

  #runBeforeCommit(): void {
    const actions = this.#beforeCommit;
    this.#beforeCommit = undefined;
    if (actions) this.#runOutsideInclude(actions);
  }

  /** The actions belong to filters around the include, so they may set headers. The innermost acts first. */
  #runOutsideInclude(actions: readonly (() => void)[]): void {
    const { isIncluded } = this;
    this.isIncluded = false;
    for (const action of actions.toReversed()) action();
    this.isIncluded = isIncluded;
  }
}
