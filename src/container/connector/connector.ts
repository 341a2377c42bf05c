import { METHODS } from 'node:http';
import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { ConnectorSettings } from '../../descriptor/server-model.js';
import type { Charset } from '../../java/charsets.js';
import { javaTrim } from '../../java/strings.js';
import type { Endpoints } from '../../servlet/base.js';
import type { Exchange } from '../../servlet/exchange.js';
import { parseHostHeader } from '../../servlet/host-header.js';
import { allHeaders, firstHeader, indexOfHeader, isToken } from '../../servlet/raw-headers.js';
import { TargetReader } from './request-target.js';

const KNOWN_METHODS = new Set(METHODS);
const ABSOLUTE_FORM = /^https?:\/\/(?:[\w\-.~!$&'()*+,;=:%]*@)?([^/]*)(.*)$/is;

export interface Rejection {
  readonly status: number;
  readonly reason: Reason;
}

/** What the request line and `Host` say. With a rejection, the other fields may be incomplete. */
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
    private readonly contextPath: string,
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
      this.#checkPath(exchange.method, uri, path);
    const rejection =
      versionRejection(exchange.protocol) ??
      methodRejection(exchange.method) ??
      (reason && { status: 400, reason }) ??
      codingRejection(exchange) ??
      expectationRejection(exchange);
    return { uri, query, path: typeof path === 'string' ? path : '', endpoints, rejection };
  }

  #endpoints({ remoteAddress, localPort, secure }: Exchange): Endpoints {
    const { settings } = this;
    return {
      remoteAddr: remoteAddress,
      remoteHost: undefined,
      scheme: secure ? 'https' : (settings.scheme ?? 'http'),
      secure: secure || settings.secure,
      serverName: settings.proxyName ?? settings.defaultHost ?? 'localhost',
      serverPort: settings.proxyPort || localPort,
      localName: undefined,
      localPort,
    };
  }

  #checkPath(method: string, uri: string, path: string | Reason): Reason | undefined {
    if (typeof path === 'string') return this.targets.checkContextPath(this.contextPath, uri, path);
    return uri === '*' && method === 'OPTIONS' ? undefined : path;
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
    // The two can differ in letter case, which decides whether an Origin is the server's own.
    const text = protocol === 'HTTP/1.1' ? header : (authority ?? header);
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
  if (!host || /[ \t]/.test(text)) return undefined;
  return { name: host.name, port: host.port === undefined ? undefined : Number(host.port) };
}

export function overLimit(parameter: string, limit: number, what: string): Reason {
  const fix = `Send less, or raise ${parameter} on the <Connector>.`;
  return { code: 'REQUEST_HEAD_TOO_LARGE', parameter, message: `the request has more than ${limit} ${what}`, fix };
}

function badHost(fault: string, value?: string): Reason {
  return { code: 'HOST_INVALID', value, message: `the Host header ${fault}`, fix: 'Correct the client or the proxy.' };
}

function malformed(status: number, value: string, message: string, fix: string): Rejection {
  return { status, reason: { code: 'REQUEST_MALFORMED', value, message, fix } };
}

/** Node takes the chunks apart, even under HTTP/1.0, and would hand on a body that is still compressed. */
function codingRejection({ rawHeaders, protocol }: Exchange): Rejection | undefined {
  if (indexOfHeader(rawHeaders, 'Transfer-Encoding') < 0) return undefined;
  const value = allHeaders(rawHeaders, 'Transfer-Encoding').join(', ');
  if (protocol === 'HTTP/1.0') return malformed(400, value, 'HTTP/1.0 has no Transfer-Encoding', 'Use HTTP/1.1.');
  // Tomcat takes the chunks of ",chunked" apart too, but then does not read them as a form.
  if (value.toLowerCase() === 'chunked') return undefined;
  const codings = value.toLowerCase().split(',').map(javaTrim);
  const isWellFormed = codings.every(isToken) && !codings.slice(0, -1).includes('chunked');
  const message = `the transfer coding ${quote(value)} is ${isWellFormed ? 'not implemented' : 'malformed'}`;
  return malformed(isWellFormed ? 501 : 400, value, message, 'Send the body as chunked alone.');
}

/** Node is content if "100-continue" occurs anywhere in any such header. */
function expectationRejection({ rawHeaders, protocol }: Exchange): Rejection | undefined {
  const value = firstHeader(rawHeaders, 'Expect');
  if (value === null || protocol !== 'HTTP/1.1' || value.toLowerCase() === '100-continue') return undefined;
  return malformed(417, value, `the expectation ${quote(value)} is unknown`, 'Send Expect: 100-continue, or none.');
}

/** Node reads headers after a request line without a version. Tomcat takes that for HTTP/0.9, and ignores them. */
function versionRejection(protocol: string): Rejection | undefined {
  if (protocol === 'HTTP/1.1' || protocol === 'HTTP/1.0' || protocol === 'HTTP/2.0') return undefined;
  return malformed(505, protocol, `the protocol ${quote(protocol)} is not served`, 'Use HTTP/1.1.');
}

function methodRejection(method: string): Rejection | undefined {
  if (method !== 'CONNECT' && KNOWN_METHODS.has(method)) return undefined;
  const message = `the method ${quote(method)} is not served`;
  const fix = method === method.toUpperCase() ? 'Use another method.' : 'Write the method in capitals.';
  const reason: Reason = { code: 'METHOD_REFUSED', value: method, message, fix };
  return { status: method === 'CONNECT' ? 501 : 400, reason };
}
