import type { Awaitable } from '../../../core/awaitable.js';
import type { TomcatVersion } from '../../../core/tomcat-version.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { HttpServletResponseWrapper } from '../../../servlet/response-wrapper.js';

/** Tomcat's filter knows only what was set after it in the chain, and `Last-Modified` only if it was set as a date. */
export class WatchedResponse extends HttpServletResponseWrapper {
  lastModified: number | undefined;
  /** Tomcat's filter does not notice `flushBuffer`, and so comes too late after it. */
  wasFlushed = false;
  #earlierCacheControl: readonly string[];
  readonly #keepsAll: boolean;

  constructor(response: HttpServletResponse, tomcat: TomcatVersion) {
    super(response);
    this.#earlierCacheControl = tomcat.has('expiresEarlierCacheControl') ? [] : response.getHeaders('cache-control');
    this.#keepsAll = tomcat.has('expiresAllCacheControl');
  }

  /** Read from the response and not noted on the way, since a framework's routes do not go through this wrapper. */
  cacheControl(): string | undefined {
    const earlier = this.#earlierCacheControl;
    const values = this.getHeaders('cache-control').filter((value, index) => value !== earlier[index]);
    return values.length > 1 && this.#keepsAll ? values.join(',') : values[0];
  }

  override setHeader(name: string, value: string | null): void {
    super.setHeader(name, value);
    if (name.toLowerCase() === 'cache-control') this.#earlierCacheControl = [];
  }

  override setDateHeader(name: string, date: number): void {
    super.setDateHeader(name, date);
    if (name.toLowerCase() === 'last-modified') this.lastModified = date;
  }

  override addDateHeader(name: string, date: number): void {
    super.addDateHeader(name, date);
    if (name.toLowerCase() === 'last-modified') this.lastModified ??= date;
  }

  override flushBuffer(): Awaitable<void> {
    this.wasFlushed = true;
    return super.flushBuffer();
  }

  override reset(): void {
    super.reset();
    this.lastModified = undefined;
    this.#earlierCacheControl = [];
  }
}
