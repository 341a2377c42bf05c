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
const HOST_AND_PORT = /^(\[[^\]]*\]|[^:]*)(?::(.*))?$/s;
const RFC_AUTHORITY = /^(?:[\w.~!$&'()*+,;=:%-]*@)?(?:\[[\da-f:]*\]|(?:[\w.~!$&'()*+,;=-]|%[\da-f]{2})*)(?::\d*)?$/i;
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
  const { scheme, authority, path } = splitUri(origin);
  const [, host, port] = HOST_AND_PORT.exec(authority?.slice(authority.lastIndexOf('@') + 1) ?? '') ?? [];
  const site = { scheme, host, port: port ? (/^\d+$/.test(port) ? Number(port) : NaN) : undefined };
  if (spring.has('rfcUris')) {
    const isMalformed = !RFC_AUTHORITY.test(authority ?? '') || BAD_ESCAPE.test(path) || /^\*./.test(origin);
    return isMalformed ? undefined : { ...site, scheme: scheme?.toLowerCase() };
  }
  const lacksHost = (scheme?.startsWith('http') && !host) || (host?.startsWith('[') && !host.endsWith(']'));
  return lacksHost && spring.has('uriNeedsHost') ? undefined : site;
}
