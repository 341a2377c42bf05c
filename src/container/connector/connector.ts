import { METHODS } from 'node:http';
import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { ConnectorSettings } from '../../descriptor/server-model.js';
import type { Charset } from '../../java/charsets.js';
import type { Endpoints } from '../../servlet/base.js';
import type { Exchange } from '../../servlet/exchange.js';
import { parseHostHeader } from '../../servlet/host-header.js';
import { allHeaders, indexOfHeader } from '../../servlet/raw-headers.js';
import { TargetReader } from './request-target.js';

const KNOWN_METHODS = new Set(METHODS);
const ABSOLUTE_FORM = /^https?:\/\/(?:[\w\-.~!$&'()*+,;=:%]*@)?([^/]*)(.*)$/is;

export interface Rejection {
  readonly status: number;
  readonly reason: Reason;
}

/** A request's line and `Host`, read. With a rejection, the rest is only as good as it could be made. */
export interface Arrival {
  readonly uri: string;
  readonly query: string | null;
  /** Decoded and normalised, with the context path. */
  readonly path: string;
  readonly endpoints: Endpoints;
  readonly rejection: Rejection | undefined;
}

/** Tomcat's connector: what is decided before a request has an application. */
export class Connector {
  readonly targets: TargetReader;
  /** Nearly every request has the `Host` of the one before. */
  #lastHost = { text: '', parsed: hostAndPort('') };

  constructor(
    private readonly settings: ConnectorSettings,
    uriCharset: Charset,
    tomcat: TomcatVersion,
  ) {
    this.targets = new TargetReader(settings, uriCharset, tomcat);
  }

  read(exchange: Exchange): Arrival {
    const { target } = exchange;
    const mark = target.indexOf('?');
    const query = mark < 0 ? null : target.slice(mark + 1);
    let uri = mark < 0 ? target : target.slice(0, mark);
    const absolute = uri.startsWith('/') ? null : ABSOLUTE_FORM.exec(uri);
    if (absolute) uri = absolute[2] || '/';

    const endpoints = this.#endpoints(exchange);
    const path = this.targets.readPath(uri);
    const reason =
      this.#checkSize(exchange) ??
      this.#readHost(exchange, absolute?.[1], endpoints) ??
      (query === null ? undefined : this.targets.checkQuery(query)) ??
      (typeof path === 'string' || (uri === '*' && exchange.method === 'OPTIONS') ? undefined : path);
    const rejection =
      methodRejection(exchange.method) ?? (reason && { status: 400, reason }) ?? codingRejection(exchange.rawHeaders);
    return { uri, query, path: typeof path === 'string' ? path : '', endpoints, rejection };
  }

  #endpoints({ remoteAddress, localAddress, localPort, secure }: Exchange): Endpoints {
    const { settings } = this;
    return {
      remoteAddr: remoteAddress,
      remoteHost: undefined,
      scheme: secure ? 'https' : (settings.scheme ?? 'http'),
      secure: secure || settings.secure,
      serverName: settings.proxyName ?? localAddress,
      serverPort: settings.proxyPort || localPort,
      localName: undefined,
      localPort,
    };
  }

  #checkSize({ method, target, protocol, rawHeaders }: Exchange): Reason | undefined {
    const { maxHttpHeaderSize, maxHeaderCount } = this.settings;
    if (maxHeaderCount >= 0 && rawHeaders.length > maxHeaderCount * 2) {
      return overLimit('maxHeaderCount', maxHeaderCount, 'headers');
    }
    // Two bytes follow each name and each value; the request line has two spaces and a line end, and one ends the head.
    let size = method.length + target.length + protocol.length + 6;
    for (const text of rawHeaders) size += text.length + 2;
    return size > maxHttpHeaderSize ? overLimit('maxHttpHeaderSize', maxHttpHeaderSize, 'bytes of headers') : undefined;
  }

  #readHost(
    { rawHeaders, protocol }: Exchange,
    authority: string | undefined,
    endpoints: Endpoints,
  ): Reason | undefined {
    const index = indexOfHeader(rawHeaders, 'Host');
    if (index >= 0 && indexOfHeader(rawHeaders, 'Host', index + 2) >= 0) return badHost('is repeated');
    const header = index < 0 ? undefined : rawHeaders[index + 1];
    if (protocol === 'HTTP/1.1') {
      if (header === undefined) return badHost('is missing');
      if (authority !== undefined && authority.toLowerCase() !== header.toLowerCase()) {
        return badHost("differs from the request line's host", header);
      }
    }
    const text = authority ?? header;
    if (text === '') endpoints.serverName = this.settings.proxyName ?? '';
    if (!text) return undefined;
    if (text !== this.#lastHost.text) this.#lastHost = { text, parsed: hostAndPort(text) };
    const host = this.#lastHost.parsed;
    if (!host) return badHost(`${quote(text)} is no host and port`, text);
    endpoints.serverName = this.settings.proxyName ?? host.name;
    endpoints.serverPort = this.settings.proxyPort || (host.port ?? (endpoints.scheme === 'https' ? 443 : 80));
    return undefined;
  }
}

function hostAndPort(text: string): { name: string; port: number | undefined } | undefined {
  const host = parseHostHeader(text);
  const port = host?.port === undefined ? undefined : Number(host.port);
  return host && (port ?? 0) < 2 ** 31 ? { name: host.name, port } : undefined;
}

export function overLimit(parameter: string, limit: number, what: string): Reason {
  const fix = `Send less, or raise ${parameter} on the <Connector>.`;
  return { code: 'REQUEST_HEAD_TOO_LARGE', parameter, message: `the request has more than ${limit} ${what}`, fix };
}

function badHost(fault: string, value?: string): Reason {
  return { code: 'HOST_INVALID', value, message: `the Host header ${fault}`, fix: 'Correct the client or the proxy.' };
}

/** Node takes the chunks apart, and would hand on a body that is still compressed. */
function codingRejection(rawHeaders: readonly string[]): Rejection | undefined {
  if (indexOfHeader(rawHeaders, 'Transfer-Encoding') < 0) return undefined;
  const value = allHeaders(rawHeaders, 'Transfer-Encoding').join(', ');
  if (value.toLowerCase() === 'chunked') return undefined;
  const message = `the transfer coding ${quote(value)} is not implemented`;
  return { status: 501, reason: { code: 'REQUEST_MALFORMED', value, message, fix: 'Send the body as chunked alone.' } };
}

function methodRejection(method: string): Rejection | undefined {
  if (method !== 'CONNECT' && KNOWN_METHODS.has(method)) return undefined;
  const message = `the method ${quote(method)} is not served`;
  const fix = method === method.toUpperCase() ? 'Use another method.' : 'Write the method in capitals.';
  const reason: Reason = { code: 'METHOD_REFUSED', value: method, message, fix };
  return { status: method === 'CONNECT' ? 501 : 400, reason };
}
