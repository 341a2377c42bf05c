import {
  andThen,
  HttpServletRequestWrapper,
  HttpServletResponseWrapper,
  type Awaitable,
  type HttpServletResponse,
} from '../api/index.js';
import type { Visit } from './sets.js';

/** Shows the method and the parameters that `<set>` gave. */
export class RewrittenRequest extends HttpServletRequestWrapper {
  readonly #method: string | undefined;
  readonly #parameters: ReadonlyMap<string, string[]>;

  constructor({ request, method, parameters = new Map() }: Visit) {
    super(request);
    this.#method = method;
    this.#parameters = parameters;
  }

  override getMethod(): string {
    return this.#method ?? super.getMethod();
  }
  override getParameter(name: string): Awaitable<string | null> {
    return this.#parameters.get(name)?.[0] ?? super.getParameter(name);
  }
  override getParameterValues(name: string): Awaitable<string[] | null> {
    return this.#parameters.get(name)?.slice() ?? super.getParameterValues(name);
  }
  override getParameterNames(): Awaitable<string[]> {
    return andThen(super.getParameterNames(), (names) => [...names, ...this.#parameters.keys()]);
  }
  override getParameterMap(): Awaitable<ReadonlyMap<string, readonly string[]>> {
    return andThen(super.getParameterMap(), (sent) => new Map([...sent, ...this.#parameters]));
  }
}

/** Runs the outbound rules that come before the container's encoding, or those that come after it. */
export type Outbound = (url: string, isAfterEncoding: boolean) => { readonly url: string; readonly encodes: boolean };

export class RewritingResponse extends HttpServletResponseWrapper {
  constructor(
    response: HttpServletResponse,
    private readonly outbound: Outbound,
  ) {
    super(response);
  }

  override encodeURL(url: string): string {
    return this.#around(url, (rewritten) => super.encodeURL(rewritten));
  }
  override encodeRedirectURL(url: string): string {
    return this.#around(url, (rewritten) => super.encodeRedirectURL(rewritten));
  }

  #around(written: string, encode: (url: string) => string): string {
    const { url, encodes } = this.outbound(written, false);
    return this.outbound(encodes ? encode(url) : url, true).url;
  }
}
