import type { AddressInfo } from 'node:net';
import type { Plan } from '../container/plan/plan.js';
import { isOnLoopback } from '../container/proxy/backend-url.js';

/** The servers that an application passes requests on to. */
export function backendsOf({ options: { fallback }, servlets }: Plan): URL[] {
  const bound = servlets.flatMap(({ implementation }) => (implementation.form === 'url' ? implementation.url : []));
  return fallback === undefined ? bound : [new URL(fallback), ...bound];
}

/** Tomcat and webxml have the same default port. A server that proxied to itself would loop until it ran out of connections. */
export function leadsBackTo(backend: URL, { address, port }: AddressInfo): boolean {
  if (Number(backend.port || (backend.protocol === 'https:' ? 443 : 80)) !== port) return false;
  const host = backend.hostname.replace(/^\[|\]$/g, '');
  if (address === '0.0.0.0' || address === '::') return isOnLoopback(backend);
  return host === address || (host === 'localhost' && (address === '127.0.0.1' || address === '::1'));
}
