import type { Awaitable } from '../../../core/awaitable.js';
import { lookUpHostName } from '../../../java/addresses.js';
import { parseJavaInt } from '../../../java/numbers.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { sameHeaderName } from '../../../servlet/raw-headers.js';
import { originOf } from '../../../servlet/request-url.js';
import { HttpServletRequestWrapper } from '../../../servlet/request-wrapper.js';
import type { Forwarding } from './forwarding.js';

export interface ForwardedSettings {
  /** In lower case. */
  readonly addressHeader: string;
  readonly proxiesHeader: string;
  readonly changeLocalName: boolean;
  readonly changeLocalPort: boolean;
  readonly enableLookups: boolean;
}

/** The request as the client sent it to the first proxy. */
export class ForwardedRequest extends HttpServletRequestWrapper {
  readonly #forwarding: Forwarding;
  readonly #settings: ForwardedSettings;

  constructor(request: HttpServletRequest, forwarding: Forwarding, settings: ForwardedSettings) {
    super(request);
    this.#forwarding = forwarding;
    this.#settings = settings;
  }

  override getRemoteAddr(): string {
    return this.#forwarding.address ?? super.getRemoteAddr();
  }
  override getRemoteHost(): Awaitable<string> {
    const { address } = this.#forwarding;
    if (address === undefined) return super.getRemoteHost();
    return this.#settings.enableLookups ? lookUpHostName(address) : address;
  }
  override isSecure(): boolean {
    return this.#forwarding.secure ?? super.isSecure();
  }
  override getScheme(): string {
    const { secure } = this.#forwarding;
    if (secure === undefined) return super.getScheme();
    return secure ? 'https' : 'http';
  }
  override getServerName(): string {
    return this.#forwarding.host ?? super.getServerName();
  }
  override getServerPort(): number {
    return this.#forwarding.port ?? super.getServerPort();
  }
  override getLocalName(): string {
    return (this.#settings.changeLocalName ? this.#forwarding.host : undefined) ?? super.getLocalName();
  }
  override getLocalPort(): number {
    return (this.#settings.changeLocalPort ? this.#forwarding.port : undefined) ?? super.getLocalPort();
  }
  override getRequestURL(): string {
    return originOf(this) + this.getRequestURI();
  }

  override getHeader(name: string): string | null {
    const value = this.#rewritten(name);
    return value === undefined ? super.getHeader(name) : value;
  }
  override getHeaders(name: string): string[] {
    const value = this.#rewritten(name);
    if (value === undefined) return super.getHeaders(name);
    return value === null ? [] : [value];
  }
  override getIntHeader(name: string): number {
    return parseJavaInt(this.getHeader(name) ?? '-1');
  }
  override getHeaderNames(): string[] {
    const { addressHeader, proxiesHeader } = this.#settings;
    const names = new Set([...super.getHeaderNames(), addressHeader, proxiesHeader]);
    return [...names].filter((name) => this.getHeader(name) !== null);
  }

  /** Undefined for a header that is as it was sent. */
  #rewritten(name: string): string | null | undefined {
    if (this.#forwarding.address === undefined) return undefined;
    if (sameHeaderName(name, this.#settings.addressHeader)) return this.#forwarding.remainingHops;
    return sameHeaderName(name, this.#settings.proxiesHeader) ? this.#forwarding.trustedHops : undefined;
  }
}
