import type { Awaitable } from '../core/awaitable.js';
import type { Cookie } from './cookie.js';
import type { HttpServletResponse, PrintWriter, ServletOutputStream, TrailerSupplier } from './http-response.js';

/** Passes every call to the response inside; a subclass overrides those that it changes. */
export class HttpServletResponseWrapper implements HttpServletResponse {
  #response: HttpServletResponse;

  constructor(response: HttpServletResponse) {
    this.#response = response;
  }

  getResponse(): HttpServletResponse {
    return this.#response;
  }
  setResponse(response: HttpServletResponse): void {
    this.#response = response;
  }

  getStatus(): number {
    return this.#response.getStatus();
  }
  setStatus(status: number): void {
    this.#response.setStatus(status);
  }
  sendError(status: number, message?: string | null): void {
    this.#response.sendError(status, message);
  }
  sendRedirect(location: string, status?: number): void {
    this.#response.sendRedirect(location, status);
  }
  containsHeader(name: string): boolean {
    return this.#response.containsHeader(name);
  }
  getHeader(name: string): string | null {
    return this.#response.getHeader(name);
  }
  getHeaders(name: string): string[] {
    return this.#response.getHeaders(name);
  }
  getHeaderNames(): string[] {
    return this.#response.getHeaderNames();
  }
  setHeader(name: string, value: string | null): void {
    this.#response.setHeader(name, value);
  }
  addHeader(name: string, value: string | null): void {
    this.#response.addHeader(name, value);
  }
  setIntHeader(name: string, value: number): void {
    this.#response.setIntHeader(name, value);
  }
  addIntHeader(name: string, value: number): void {
    this.#response.addIntHeader(name, value);
  }
  setDateHeader(name: string, date: number): void {
    this.#response.setDateHeader(name, date);
  }
  addDateHeader(name: string, date: number): void {
    this.#response.addDateHeader(name, date);
  }
  addCookie(cookie: Cookie): void {
    this.#response.addCookie(cookie);
  }
  getContentType(): string | null {
    return this.#response.getContentType();
  }
  setContentType(type: string | null): void {
    this.#response.setContentType(type);
  }
  getCharacterEncoding(): string {
    return this.#response.getCharacterEncoding();
  }
  setCharacterEncoding(encoding: string | null): void {
    this.#response.setCharacterEncoding(encoding);
  }
  setContentLength(length: number): void {
    this.#response.setContentLength(length);
  }
  setContentLengthLong(length: number): void {
    this.#response.setContentLengthLong(length);
  }
  getLocale(): string {
    return this.#response.getLocale();
  }
  setLocale(locale: string): void {
    this.#response.setLocale(locale);
  }
  getOutputStream(): ServletOutputStream {
    return this.#response.getOutputStream();
  }
  getWriter(): PrintWriter {
    return this.#response.getWriter();
  }
  getBufferSize(): number {
    return this.#response.getBufferSize();
  }
  setBufferSize(size: number): void {
    this.#response.setBufferSize(size);
  }
  flushBuffer(): Awaitable<void> {
    return this.#response.flushBuffer();
  }
  isCommitted(): boolean {
    return this.#response.isCommitted();
  }
  reset(): void {
    this.#response.reset();
  }
  resetBuffer(): void {
    this.#response.resetBuffer();
  }
  setTrailerFields(supplier: TrailerSupplier | null): void {
    this.#response.setTrailerFields(supplier);
  }
  getTrailerFields(): TrailerSupplier | null {
    return this.#response.getTrailerFields();
  }
  encodeURL(url: string): string {
    return this.#response.encodeURL(url);
  }
  encodeRedirectURL(url: string): string {
    return this.#response.encodeRedirectURL(url);
  }
}
