import type { Awaitable } from '../core/awaitable.js';
import type { Cookie } from './cookie.js';
import { STATUS_CONSTANTS } from '../java/status-codes.js';

type Printable = string | number | boolean | bigint | null;

export type TrailerSupplier = () => Iterable<readonly [name: string, value: string]> | null;

/** Writing gives a promise while the client is behind: await it to stream without filling memory. */
export interface PrintWriter {
  write(text: string): Awaitable<void>;
  print(value: Printable): Awaitable<void>;
  println(value?: Printable): Awaitable<void>;
  flush(): Awaitable<void>;
  close(): void;
  // Every writer that webxml makes has the next two. They are optional so that a wrapper's own writer may lack them.
  /** Gives the writer, so it does not tell when the client is behind. */
  append?(text: string | null, start?: number, end?: number): Required<PrintWriter>;
  /** Flushes, and says whether the client has gone. */
  checkError?(): boolean;
}

export interface ServletOutputStream extends Omit<PrintWriter, 'write' | 'append' | 'checkError'> {
  /** A number is one byte, and a string is written as UTF-8. */
  write(bytes: Uint8Array | string | number, offset?: number, length?: number): Awaitable<void>;
}

/** For `HttpServletResponse.SC_FORBIDDEN` and its like. */
export const HttpServletResponse = STATUS_CONSTANTS;

/** Jakarta's response. Once it is committed, changes to the status and headers are ignored. */
export interface HttpServletResponse {
  getStatus(): number;
  setStatus(status: number): void;
  sendError(status: number, message?: string | null): void;
  sendRedirect(location: string, status?: number): void;

  containsHeader(name: string): boolean;
  getHeader(name: string): string | null;
  getHeaders(name: string): string[];
  getHeaderNames(): string[];
  /** `null` removes the header. */
  setHeader(name: string, value: string | null): void;
  addHeader(name: string, value: string | null): void;
  setIntHeader(name: string, value: number): void;
  addIntHeader(name: string, value: number): void;
  /** Milliseconds since 1970. */
  setDateHeader(name: string, date: number): void;
  addDateHeader(name: string, date: number): void;
  addCookie(cookie: Cookie): void;

  getContentType(): string | null;
  setContentType(type: string | null): void;
  getCharacterEncoding(): string;
  setCharacterEncoding(encoding: string | null): void;
  setContentLength(length: number): void;
  setContentLengthLong(length: number): void;
  /** A language tag, such as `en-GB`. */
  getLocale(): string;
  setLocale(locale: string): void;

  getOutputStream(): ServletOutputStream;
  getWriter(): PrintWriter;
  getBufferSize(): number;
  setBufferSize(size: number): void;
  flushBuffer(): Awaitable<void>;
  isCommitted(): boolean;
  reset(): void;
  resetBuffer(): void;

  encodeURL(url: string): string;
  encodeRedirectURL(url: string): string;

  /** The supplier is called after the body has been written. */
  setTrailerFields(supplier: TrailerSupplier | null): void;
  getTrailerFields(): TrailerSupplier | null;
}
