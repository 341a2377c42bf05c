import type { ProxyPolicy } from '../../filters/policy.js';
import type { Exchange } from '../../servlet/exchange.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import { firstHeader } from '../../servlet/raw-headers.js';
import { ownRequest } from '../runtime/own-request.js';
import type { Plan, PlannedFilter } from '../plan/plan.js';
import { endToEnd } from './hop-headers.js';

/** A filter or valve on the other server that reads forwarding headers. */
export type Reader = Pick<ProxyPolicy, 'headers' | 'httpsValue'>;

/** A `RemoteIpValve` with its defaults and a port header. The other side may have one that is not known here. */
export const USUAL_READER = {
  headers: {
    address: 'X-Forwarded-For',
    proxies: 'X-Forwarded-By',
    protocol: 'X-Forwarded-Proto',
    port: 'X-Forwarded-Port',
  },
  httpsValue: 'https',
} as const satisfies Reader;

/** These are written anew for the next hop. `node:http` has already answered `Expect`. */
const FRAMING = ['host', 'content-length', 'expect'];

type Resolve = (request: HttpServletRequest, sent: readonly string[]) => string | undefined;

export function hasBody(request: HttpServletRequest): boolean {
  return request.getContentLengthLong() >= 0 || request.getHeader('transfer-encoding') !== null;
}

/** The application's readers of forwarding headers, whichever paths they are mapped to. */
export function readersOf({ hostValves, contextValves, filters }: Plan): ProxyPolicy[] {
  return readersAmong([...hostValves, ...contextValves, ...filters]);
}

export function readersAmong(steps: readonly PlannedFilter[]): ProxyPolicy[] {
  return steps
    .flatMap(({ original, configured }) => (original ?? configured)?.policies ?? [])
    .filter((policy) => policy.kind === 'proxy');
}

/** The other server trusts this process, so no forwarding header may reach it with a value that the client chose. */
export class RequestHeaders {
  readonly #resolved = new Map<string, readonly [name: string, resolve: Resolve]>();
  readonly #dropped: ReadonlySet<string>;

  /** @param readers Where two read one header, the first decides how it is written. */
  constructor(readers: readonly Reader[], alsoDropped: readonly string[] = []) {
    for (const [name, resolve] of readers.flatMap(resolvers)) {
      if (name && !this.#resolved.has(name.toLowerCase())) this.#resolved.set(name.toLowerCase(), [name, resolve]);
    }
    const others = [...alsoDropped, ...readers.flatMap(({ headers }) => headers.proxies ?? [])];
    this.#dropped = new Set([...FRAMING, ...this.#resolved.keys(), ...others].map(folded));
  }

  /** @param request The request after RemoteIp has run. */
  for(request: HttpServletRequest, sent: readonly string[]): string[] {
    const { exchange } = ownRequest(request);
    const headers = ['Host', authorityOf(exchange.target) ?? firstHeader(sent, 'host') ?? localAuthority(exchange)];
    for (const [name, value] of endToEnd(sent)) if (!this.#dropped.has(folded(name))) headers.push(name, value);
    for (const [name, resolve] of this.#resolved.values()) {
      const value = resolve(request, sent);
      if (value !== undefined) headers.push(name, value);
    }
    return headers;
  }
}

/** Servers in the tradition of CGI treat an underscore as a hyphen. */
function folded(name: string): string {
  return name.toLowerCase().replaceAll('_', '-');
}

function authorityOf(target: string): string | undefined {
  return target.startsWith('/') ? undefined : /^\w+:\/\/(?:[^/?]*@)?([^/?]*)/.exec(target)?.[1];
}

/** The host of a request that has no `Host` header. */
function localAuthority({ localAddress, localPort }: Exchange): string {
  return `${localAddress.includes(':') ? `[${localAddress}]` : localAddress}:${localPort}`;
}

function resolvers({ headers, httpsValue }: Reader): [string | undefined, Resolve][] {
  const { address, protocol = '', host, port } = headers;
  const httpValue = httpsValue.toLowerCase() === 'http' ? 'plain' : 'http';
  const scheme: Resolve = (request, sent) => {
    if (request.isSecure()) return httpsValue;
    // If it is told that the scheme is HTTP, a RemoteIp without a port header assumes port 80 and ignores `Host`.
    const wouldMislead = !port && request.getServerPort() !== 80 && firstHeader(sent, protocol) === null;
    return wouldMislead ? undefined : httpValue;
  };
  return [
    [address, (request) => request.getRemoteAddr()],
    [protocol, scheme],
    [host, (request) => request.getServerName()],
    [port, (request) => String(request.getServerPort())],
  ];
}
