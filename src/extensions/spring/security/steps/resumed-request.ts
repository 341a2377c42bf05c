import { andThen, type Awaitable } from '../../../../core/awaitable.js';
import { parseJavaInt } from '../../../../java/numbers.js';
import { IllegalArgumentException } from '../../../../servlet/exceptions.js';
import { parseHttpDate } from '../../../../servlet/http-date.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import { HttpServletRequestWrapper } from '../../../../servlet/request-wrapper.js';

type Values = readonly (readonly [name: string, values: readonly string[]])[];

/** A request that was sent to the login, as the session keeps it. Its body is not kept. */
export interface SavedRequest {
  /** Where the login leads back to. */
  readonly url: string;
  readonly method: string;
  /** By name in lower case. */
  readonly headers: Values;
  readonly locales: readonly string[];
  readonly parameters: Values;
}

/** The saved method, headers and locales, and the saved parameters after the request's own. */
export class ResumedRequest extends HttpServletRequestWrapper {
  readonly #saved: SavedRequest;
  readonly #headers: ReadonlyMap<string, readonly string[]>;
  readonly #restoresContentType: boolean;

  constructor(request: HttpServletRequest, saved: SavedRequest, restoresContentType: boolean) {
    super(request);
    this.#saved = saved;
    this.#headers = new Map(saved.headers);
    this.#restoresContentType = restoresContentType;
  }

  override getMethod(): string {
    return this.#saved.method;
  }

  override getHeaderNames(): string[] {
    return [...this.#headers.keys()];
  }

  override getHeaders(name: string): string[] {
    return [...(this.#headers.get(name.toLowerCase()) ?? [])];
  }

  override getHeader(name: string): string | null {
    return this.getHeaders(name)[0] ?? null;
  }

  override getIntHeader(name: string): number {
    return parseJavaInt(this.getHeader(name) ?? '-1');
  }

  override getDateHeader(name: string): number {
    const value = this.getHeader(name);
    const date = value === null ? -1 : parseHttpDate(value);
    if (date === undefined) throw new IllegalArgumentException(`the header ${name} is no date`);
    return date;
  }

  override getContentType(): string | null {
    return this.#restoresContentType ? this.getHeader('Content-Type') : super.getContentType();
  }

  override getLocales(): string[] {
    return [...this.#saved.locales];
  }

  override getLocale(): string {
    return this.#saved.locales[0] ?? super.getLocale();
  }

  override getParameterMap(): Awaitable<ReadonlyMap<string, readonly string[]>> {
    return andThen(super.getParameterMap(), (own) => {
      const combined = new Map(own);
      for (const [name, values] of this.#saved.parameters) {
        const present = new Set(own.get(name));
        combined.set(name, [...(own.get(name) ?? []), ...values.filter((value) => !present.has(value))]);
      }
      return combined;
    });
  }

  override getParameterNames(): Awaitable<string[]> {
    return andThen(this.getParameterMap(), (parameters) => [...parameters.keys()]);
  }

  override getParameterValues(name: string): Awaitable<string[] | null> {
    return andThen(this.getParameterMap(), (parameters) => parameters.get(name)?.slice() ?? null);
  }

  override getParameter(name: string): Awaitable<string | null> {
    return andThen(this.getParameterValues(name), (values) => values?.[0] ?? null);
  }
}
