import type { Awaitable } from '../../../core/awaitable.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { HttpServletRequestWrapper } from '../../../servlet/request-wrapper.js';
import { tokens } from '../tokens.js';
import type { SpringVersion } from '../version.js';
import { forwardedClient, forwardedSite, type ForwardedSite, type HostAndPort } from './headers.js';

const ERROR_URI = 'jakarta.servlet.error.request_uri';

export class RequestWithoutHeaders extends HttpServletRequestWrapper {
  readonly #hidden: ReadonlySet<string>;

  /** `hidden` is in lower case. */
  constructor(request: HttpServletRequest, hidden: ReadonlySet<string>) {
    super(request);
    this.#hidden = hidden;
  }

  override getHeader(name: string): string | null {
    return this.#hidden.has(name.toLowerCase()) ? null : super.getHeader(name);
  }
  override getHeaders(name: string): string[] {
    return this.#hidden.has(name.toLowerCase()) ? [] : super.getHeaders(name);
  }
  override getHeaderNames(): string[] {
    return super.getHeaderNames().filter((name) => !this.#hidden.has(name.toLowerCase()));
  }
}

/** The request as the client sent it to the proxy. The constructor throws `UnreadableHeader`. */
export class ForwardedRequest extends RequestWithoutHeaders {
  readonly #spring: SpringVersion;
  readonly #site: ForwardedSite;
  readonly #client: HostAndPort | undefined;
  readonly #prefix: string | undefined;
  /** Set where the URI is worked out once, so that a forward does not change it. */
  readonly #fixedUri: string | undefined;

  constructor(request: HttpServletRequest, hidden: ReadonlySet<string>, spring: SpringVersion) {
    super(request, hidden);
    this.#spring = spring;
    this.#site = forwardedSite(request, spring);
    this.#client = forwardedClient(request, spring);
    this.#prefix = forwardedPrefix(request, spring);
    this.#fixedUri = spring.has('forwardedFollowsDispatch') ? undefined : this.#withPrefix(request.getRequestURI());
  }

  /** The scheme, host and port. */
  get origin(): string {
    const { scheme, host, port } = this.#site;
    return `${scheme}://${host}${port === undefined ? '' : `:${port}`}`;
  }

  override getScheme(): string {
    return this.#site.scheme;
  }
  override isSecure(): boolean {
    return this.#site.scheme === 'https' || (this.#site.scheme === 'wss' && this.#spring.has('forwardedLenient'));
  }
  override getServerName(): string {
    return this.#site.host;
  }
  override getServerPort(): number {
    return this.#site.port ?? (this.isSecure() ? 443 : 80);
  }
  override getRemoteAddr(): string {
    return this.#client?.host ?? super.getRemoteAddr();
  }
  override getRemoteHost(): Awaitable<string> {
    return this.#client?.host ?? super.getRemoteHost();
  }
  override getRemotePort(): number {
    return this.#client?.port ?? super.getRemotePort();
  }
  override getContextPath(): string {
    return this.#prefix ?? super.getContextPath();
  }
  override getRequestURI(): string {
    const uri = super.getRequestURI();
    return this.#fixedUri ?? (this.#prefix === undefined ? uri : this.#withPrefix(uri));
  }
  override getRequestURL(): string {
    return this.origin + this.getRequestURI();
  }
  override getAttribute(name: string): unknown {
    const value = super.getAttribute(name);
    const isMoved = name === ERROR_URI && this.#prefix !== undefined && this.#spring.has('forwardedErrorUri');
    return isMoved && typeof value === 'string' ? this.#withPrefix(value) : value;
  }

  #withPrefix(uri: string): string {
    const contextPath = super.getContextPath();
    const path = uri.replace(/\/{2,}/g, '/');
    // Spring does not find a context path that has `;parameters`, and so keeps it.
    const inside = path.startsWith(contextPath) && !contextPath.includes(';') ? path.slice(contextPath.length) : path;
    return (this.#prefix ?? contextPath) + (inside || '/');
  }
}

function forwardedPrefix(request: HttpServletRequest, spring: SpringVersion): string | undefined {
  const header = request.getHeader('X-Forwarded-Prefix');
  if (header === null) return undefined;
  const prefixes = spring.has('forwardedLenient') ? tokens(header) : [header];
  return prefixes.map((prefix) => prefix.replace(/(?<!\/)\/+$/, '')).join('');
}
