import type { SpringVersion } from './version.js';

/** The parts of a URL or a relative reference, as written. */
export interface UriParts {
  readonly scheme?: string;
  readonly authority?: string;
  readonly path: string;
  readonly query?: string;
  readonly fragment?: string;
}

/** A scheme, host and port. The port is absent where it is left to the scheme. */
export interface Site {
  readonly scheme?: string;
  readonly host?: string;
  readonly port?: number;
}

const REFERENCE = /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;
// Each version draws the line between user, host and port in its own way. The groups are the host and the port.
const OLDEST_AUTHORITY = /^(?:[^@[]*@)?(\[[^\]]*\]|[^[:]*)(?::(\d*))?/;
const LENIENT_AUTHORITY = /^(?:[^\\]*@)?(\[[^\]]*\]|[^:\\]*)(?::([^\\]*))?/;
const RFC_AUTHORITY = /^(?:[\w.~!$&'()*+,;=:%@-]*@)?(\[[\da-f:]*\]|(?:[\w.~!$&'()*+,;=-]|%[\da-f]{2})*)(?::(\d*))?$/i;
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const DEFAULT_PORTS = new Map([
  ['http', 80],
  ['ws', 80],
  ['https', 443],
  ['wss', 443],
]);

export function splitUri(text: string): UriParts {
  const [, scheme, authority, path = '', query, fragment] = REFERENCE.exec(text) ?? [];
  return { scheme, authority, path, query, fragment };
}

export function defaultPort(scheme: string | undefined): number | undefined {
  return DEFAULT_PORTS.get(scheme ?? '');
}

/** The site that an `Origin` header names, or nothing if Spring finds it malformed. A port that is no number is NaN. */
export function parseOrigin(origin: string, spring: SpringVersion): Site | undefined {
  const { scheme, authority = '', path } = splitUri(origin);
  if (spring.has('rfcUris')) {
    const parts = RFC_AUTHORITY.exec(authority);
    if (!parts || BAD_ESCAPE.test(path) || /^\*./.test(origin)) return undefined;
    return { scheme: scheme?.toLowerCase(), host: parts[1], port: portIn(parts[2]) };
  }
  if (!spring.has('uriNeedsHost')) {
    const [, host, port] = OLDEST_AUTHORITY.exec(authority) ?? [];
    return { scheme, host, port: portIn(port || undefined) };
  }
  const [, host, port] = LENIENT_AUTHORITY.exec(authority) ?? [];
  const lacksHost = host ? host.startsWith('[') && !host.endsWith(']') : scheme?.startsWith('http');
  return lacksHost ? undefined : { scheme, host, port: portIn(port || undefined) };
}

function portIn(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  return /^\d+$/.test(text) && Number(text) < 2 ** 31 ? Number(text) : NaN;
}
