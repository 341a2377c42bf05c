import type { Awaitable } from '../core/awaitable.js';
import { lookUpHostName } from '../java/addresses.js';
import { parseJavaInt } from '../java/numbers.js';
import type { Endpoints } from './base.js';
import { parseCookies } from './cookie-header.js';
import { Cookie } from './cookie.js';
import { IllegalArgumentException } from './exceptions.js';
import type { Exchange } from './exchange.js';
import { parseHttpDate } from './http-date.js';
import { acceptedLocales, defaultLocale } from './locales.js';
import { allHeaders, firstHeader, headerNames } from './raw-headers.js';
import type { Scope } from './scope.js';

/** The part of a request that no dispatch changes: its method, its connection and its headers. */
export class RequestHead {
  rawHeaders: readonly string[];
  method: string;

  constructor(
    protected readonly scope: Scope,
    readonly exchange: Exchange,
    readonly endpoints: Endpoints,
  ) {
    this.rawHeaders = exchange.rawHeaders;
    this.method = exchange.method;
  }

  get sessions(): Scope['sessions'] {
    return this.scope.sessions;
  }

  getMethod(): string {
    return this.method;
  }
  getProtocol(): string {
    return this.exchange.protocol;
  }
  getScheme(): string {
    return this.endpoints.scheme;
  }
  isSecure(): boolean {
    return this.endpoints.secure;
  }
  getServerName(): string {
    return this.endpoints.serverName;
  }
  getServerPort(): number {
    return this.endpoints.serverPort;
  }
  getRemoteAddr(): string {
    return this.endpoints.remoteAddr;
  }
  getRemoteHost(): Awaitable<string> {
    const { remoteHost, remoteAddr } = this.endpoints;
    return remoteHost ?? (this.scope.connector.enableLookups ? lookUpHostName(remoteAddr) : remoteAddr);
  }
  getRemotePort(): number {
    return this.exchange.remotePort;
  }
  getLocalAddr(): string {
    return this.exchange.localAddress;
  }
  getLocalName(): string {
    const address = this.exchange.localAddress;
    return this.endpoints.localName ?? (address === '127.0.0.1' ? 'localhost' : address);
  }
  getLocalPort(): number {
    return this.endpoints.localPort;
  }

  getHeader(name: string): string | null {
    return firstHeader(this.rawHeaders, name);
  }
  getHeaders(name: string): string[] {
    return allHeaders(this.rawHeaders, name);
  }
  getHeaderNames(): string[] {
    return headerNames(this.rawHeaders);
  }
  getIntHeader(name: string): number {
    const value = this.getHeader(name);
    return value === null ? -1 : parseJavaInt(value);
  }
  getDateHeader(name: string): number {
    const value = this.getHeader(name);
    const date = value === null ? -1 : parseHttpDate(value);
    if (date === undefined) throw new IllegalArgumentException(`the header ${name} is not a date`);
    return date;
  }
  getCookies(): Cookie[] | null {
    const cookies = parseCookies(this.getHeaders('cookie'), this.scope.tomcat);
    return cookies.length > 0 ? cookies.map(([name, value]) => new Cookie(name, value)) : null;
  }
  getLocale(): string {
    return this.getLocales()[0] ?? defaultLocale();
  }
  getLocales(): string[] {
    return acceptedLocales(this.getHeaders('accept-language'));
  }
  getContentType(): string | null {
    return this.getHeader('content-type');
  }
  getContentLength(): number {
    const length = this.getContentLengthLong();
    return length < 2 ** 31 ? length : -1;
  }
  getContentLengthLong(): number {
    return Number(this.getHeader('content-length') ?? -1);
  }
}
