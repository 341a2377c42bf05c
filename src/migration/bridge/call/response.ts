import type { Awaitable } from '../../../core/awaitable.js';
import { formatSetCookie } from '../../../servlet/cookie-header.js';
import type { Cookie } from '../../../servlet/cookie.js';
import { ClientAbortException } from '../../../servlet/exceptions.js';
import type { PrintWriter, ServletOutputStream } from '../../../servlet/http-response.js';
import { headerPairs } from '../../../servlet/raw-headers.js';
import type { Request } from '../../../servlet/request.js';
import type { Chunk } from '../../../servlet/response-body.js';
import { Response } from '../../../servlet/response.js';
import type { Scope } from '../../../servlet/scope.js';
import type { ResponseState } from '../messages.js';
import type { Ticket } from '../tickets.js';
import type { CallConnection } from './connection.js';
import { foreseenUrl } from './urls.js';

const USUAL_COOKIE_ATTRIBUTES = /^(?:domain|path|max-age|secure|httponly)$/i;

/**
 * Has Java repeat each call on the response that the filters passed on. The superclass keeps a copy of the head,
 * which answers the getters without waiting, and sends its own output nowhere.
 */
export class BridgedResponse extends Response {
  /** Set for code that knows no writer, so that taking the stream is not its choice. */
  hasOnlyBytes = false;
  #state: ResponseState;
  /** While set, calls change the copy only: they are the superclass's own, or they load Java's state. */
  #isLocal = false;
  #writer: PrintWriter | undefined;
  #locale = '';

  constructor(
    scope: Scope,
    private readonly own: Request,
    private readonly connection: CallConnection,
    private readonly ticket: Ticket,
    state: ResponseState,
  ) {
    super(scope, own);
    this.#state = state;
  }

  /** Takes over what Java's response has at the start, or after Java code has run. */
  load(state: ResponseState, hasJavaRun: boolean): void {
    this.#state = state;
    if (!hasJavaRun) return;
    this.#locale = state.locale;
    this.#locally(() => {
      const { isIncluded } = this;
      this.isIncluded = false;
      this.setStatus(state.status);
      for (const name of this.getHeaderNames()) this.setHeader(name, null);
      for (const [name, value] of headerPairs(state.headers)) this.addHeader(name, value);
      if (state.contentType !== null) this.setContentType(state.contentType);
      if (state.characterEncoding !== this.getCharacterEncoding()) this.setCharacterEncoding(state.characterEncoding);
      if (this.bytesWritten === 0 && !this.isCommitted()) this.setBufferSize(state.bufferSize);
      if (state.isCommitted) void this.flushBuffer();
      this.isIncluded = isIncluded;
    });
  }

  /** Java has closed its response, as a forward does. */
  markClosed(): void {
    this.#locally(() => this.close());
  }

  override setStatus(status: number): void {
    this.#both(() => super.setStatus(status), 'setStatus', status);
  }
  override setHeader(name: string, value: string | null): void {
    this.#both(() => super.setHeader(name, value), 'setHeader', name, textOrNull(value));
  }
  override addHeader(name: string, value: string): void {
    this.#both(() => super.addHeader(name, value), 'addHeader', name, textOrNull(value));
  }
  override setIntHeader(name: string, value: number): void {
    this.#both(() => super.setIntHeader(name, value), 'setIntHeader', name, Number(value));
  }
  override addIntHeader(name: string, value: number): void {
    this.#both(() => super.addIntHeader(name, value), 'addIntHeader', name, Number(value));
  }
  override setDateHeader(name: string, date: number): void {
    this.#both(() => super.setDateHeader(name, date), 'setDateHeader', name, Number(date));
  }
  override addDateHeader(name: string, date: number): void {
    this.#both(() => super.addDateHeader(name, date), 'addDateHeader', name, Number(date));
  }
  override addCookie(cookie: Cookie): void {
    this.#both(() => super.addCookie(cookie), 'addCookie', {
      name: cookie.getName(),
      value: cookie.getValue(),
      domain: cookie.getDomain(),
      path: cookie.getPath(),
      maxAge: cookie.getMaxAge(),
      secure: cookie.getSecure(),
      httpOnly: cookie.isHttpOnly(),
      others: Object.fromEntries([...cookie.getAttributes()].filter(([name]) => !USUAL_COOKIE_ATTRIBUTES.test(name))),
      header: formatSetCookie(cookie, this.scope.context),
    });
  }
  override setContentType(type: string | null): void {
    this.#both(() => super.setContentType(type), 'setContentType', textOrNull(type));
  }
  override setCharacterEncoding(encoding: string | null): void {
    this.#both(() => super.setCharacterEncoding(encoding), 'setCharacterEncoding', textOrNull(encoding));
  }
  override setContentLength(length: number): void {
    this.#both(() => super.setContentLength(length), 'setContentLength', Number.isSafeInteger(length) ? length : -1);
  }
  override getLocale(): string {
    return this.#locale;
  }
  override setLocale(locale: string): void {
    if (!this.isFrozen()) this.#locale = locale.replaceAll('_', '-');
    this.#both(() => super.setLocale(locale), 'setLocale', locale.replaceAll('_', '-'));
  }
  override setBufferSize(size: number): void {
    this.#both(() => super.setBufferSize(size), 'setBufferSize', size);
  }
  override sendError(status: number, message?: string): void {
    this.#both(() => super.sendError(status, message), 'sendError', status, textOrNull(message));
  }
  override sendRedirect(location: string, status = 302): void {
    this.#both(() => super.sendRedirect(location, status), 'sendRedirect', location, status);
  }
  override resetBuffer(): void {
    this.#both(() => super.resetBuffer(), 'resetBuffer');
  }
  override discard(): void {
    this.#writer = undefined;
    this.#both(() => super.discard(), 'reset');
  }
  override close(): void {
    this.#both(() => super.close(), 'close');
  }
  override flushBuffer(): Awaitable<void> {
    void this.#both(() => super.flushBuffer(), 'flush');
    return this.#isLocal ? undefined : this.#ifClientIsThere().send();
  }

  override encodeURL(url: string): string {
    return this.#encoded('encodeURL', url);
  }
  override encodeRedirectURL(url: string): string {
    return this.#encoded('encodeRedirectURL', url);
  }

  override getOutputStream(): ServletOutputStream {
    return this.#both(() => super.getOutputStream(), this.hasOnlyBytes ? 'getAnyOutput' : 'getOutputStream');
  }
  /** Text crosses as text, since a wrapper may collect characters or choose their encoding. */
  override getWriter(): PrintWriter {
    if (this.#writer) return this.#writer;
    this.#both(() => super.getWriter(), 'getWriter');
    const print: PrintWriter['print'] = (value) => this.#write(String(value), String(value));
    return (this.#writer = {
      print,
      write: print,
      println: (value = '') => print(`${value}\n`),
      flush: () => this.flushBuffer(),
      close: () => this.close(),
    });
  }
  override write(chunk: Chunk): Awaitable<void> {
    return this.#write(chunk, typeof chunk === 'string' ? Buffer.from(chunk, 'latin1') : chunk);
  }

  #write(counted: Chunk, sent: Uint8Array | string): Awaitable<void> {
    const connection = this.#ifClientIsThere();
    // A batch that leaves may commit Java's response, even where the copy's buffer is larger.
    this.own.tracker?.assertAwaited();
    void super.write(counted);
    return connection.write(sent);
  }

  #ifClientIsThere(): CallConnection {
    if (this.ticket.isClientGone) throw new ClientAbortException('the client has gone');
    return this.connection;
  }

  #encoded(method: 'encodeURL' | 'encodeRedirectURL', url: string): string {
    const suffixes = this.#state[method];
    if (!suffixes) return url;
    const encoded = foreseenUrl(url, suffixes, this.own);
    this.connection.assume(method, url, encoded);
    return encoded;
  }

  #both<Result>(onCopy: () => Result, ...call: readonly unknown[]): Result {
    if (this.#isLocal) return onCopy();
    const result = this.#locally(onCopy);
    this.connection.repeat(...call);
    return result;
  }

  #locally<Result>(action: () => Result): Result {
    const wasLocal = this.#isLocal;
    this.#isLocal = true;
    try {
      return action();
    } finally {
      this.#isLocal = wasLocal;
    }
  }
}

/** JavaScript callers pass numbers for header values. */
function textOrNull(value: string | number | null | undefined): string | null {
  return value == null ? null : String(value);
}
