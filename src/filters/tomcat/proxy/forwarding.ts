import type { TomcatVersion } from '../../../core/tomcat-version.js';
import { parseJavaInt } from '../../../java/numbers.js';
import { parseHostHeader } from '../../../servlet/host-header.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { commaList } from '../../cors/lists.js';
import { contains } from '../address/rules.js';
import type { ProxyParams } from './params.js';

/** What believed proxies say about a request. Whatever is undefined stays as it is. */
export interface Forwarding {
  readonly address: string | undefined;
  /** The new values of the two address headers, where `address` is set; `null` removes a header. */
  readonly remainingHops: string | null;
  readonly trustedHops: string | null;
  readonly secure: boolean | undefined;
  readonly port: number | undefined;
  readonly host: string | undefined;
}

const HIGHEST_PORT = 65_535;

function parsePort(text: string): number | undefined {
  try {
    return parseJavaInt(text);
  } catch {
    return undefined;
  }
}

/** Reads the forwarding headers, for the filter and the valve alike. */
export class ForwardingReader {
  /** In lower case. */
  readonly addressHeader: string;
  readonly proxiesHeader: string;
  readonly #protocolHeader: string | undefined;
  readonly #mergesProtocols: boolean;
  readonly #httpsValue: string;
  readonly #params: ProxyParams;
  readonly #tomcat: TomcatVersion;
  readonly #separator: string;

  constructor(params: ProxyParams, tomcat: TomcatVersion, tightLists: boolean) {
    this.addressHeader = params.remoteIpHeader.toLowerCase();
    this.proxiesHeader = params.proxiesHeader.toLowerCase();
    this.#protocolHeader = params.protocolHeader?.toLowerCase();
    this.#mergesProtocols = tomcat.has('proxyProtocolLines');
    this.#httpsValue = params.protocolHeaderHttpsValue.toLowerCase();
    this.#params = params;
    this.#tomcat = tomcat;
    this.#separator = tightLists ? ',' : ', ';
  }

  /** Nothing, unless the peer is a proxy that is believed. */
  read(request: HttpServletRequest): Forwarding | undefined {
    const { internalProxies, trustedProxies } = this.#params;
    const peer = request.getRemoteAddr();
    const trusted: string[] = [];
    if (!contains(internalProxies, peer)) {
      if (!contains(trustedProxies, peer) || !this.#tomcat.has('proxyTrustedPeer')) return undefined;
      trusted.push(peer);
    }

    // From the nearest hop backwards, the first that is no proxy is the client; what it claims further is not believed.
    const hops = this.#hops(request);
    let address: string | undefined;
    for (let hop = hops.pop(); hop !== undefined; hop = hops.pop()) {
      address = hop;
      if (contains(internalProxies, hop)) continue;
      if (!contains(trustedProxies, hop)) break;
      trusted.push(hop);
    }

    const secure = this.#isSecure(request);
    return {
      address,
      remainingHops: this.#joined(hops),
      trustedHops: this.#joined(trusted.reverse()),
      secure,
      port: secure === undefined ? undefined : this.#port(request, secure),
      host: this.#host(request),
    };
  }

  /** For `explain`, where `read` gave nothing. */
  whyIgnored(request: HttpServletRequest): string {
    return `${request.getRemoteAddr()} is not in internalProxies, so its forwarding headers are ignored`;
  }

  #hops(request: HttpServletRequest): string[] {
    let list = '';
    for (const value of request.getHeaders(this.addressHeader)) list = list === '' ? value : `${list}, ${value}`;
    const hops = commaList(list);
    if (this.#tomcat.has('proxySkipsEmptyHops')) return hops.filter((hop) => hop !== '');
    if (hops.at(-1) !== '' || this.#tomcat.has('proxyBlankLastHop')) return hops;
    return hops.slice(0, hops.findLastIndex((hop) => hop !== '') + 1);
  }

  #joined(hops: readonly string[]): string | null {
    return hops.length === 0 ? null : hops.join(this.#separator);
  }

  /** Where the header has several values, every one has to say HTTPS. */
  #isSecure(request: HttpServletRequest): boolean | undefined {
    const lines = this.#protocolHeader === undefined ? [] : request.getHeaders(this.#protocolHeader);
    const first = lines[0];
    if (first === undefined) return undefined;
    const value = (this.#mergesProtocols && lines.length > 1 ? lines.join(',') : first).toLowerCase();
    if (!value.includes(',') || !this.#tomcat.has('proxyProtocolList')) return value === this.#httpsValue;
    const protocols = commaList(value);
    return protocols.length > 0 && protocols.every((protocol) => protocol === this.#httpsValue);
  }

  #port(request: HttpServletRequest, secure: boolean): number {
    const { portHeader, httpsServerPort, httpServerPort } = this.#params;
    const value = portHeader === undefined ? null : request.getHeader(portHeader);
    const port = value === null ? undefined : parsePort(value);
    if (port !== undefined && ((port >= 1 && port <= HIGHEST_PORT) || !this.#tomcat.has('proxyPortRange'))) return port;
    return secure ? httpsServerPort : httpServerPort;
  }

  #host(request: HttpServletRequest): string | undefined {
    const { hostHeader } = this.#params;
    return hostHeader === undefined ? undefined : parseHostHeader(request.getHeader(hostHeader) ?? '')?.name;
  }
}
