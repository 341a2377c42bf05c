import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';

export type Scheme = 'http' | 'https';

/** The HTTPS port of each HTTP port. */
export type PortMappings = ReadonlyMap<number, number>;

export const DEFAULT_PORTS: PortMappings = new Map([
  [80, 443],
  [8080, 8443],
]);

const STANDARD_PORTS: ReadonlyMap<string, number> = new Map([
  ['http', 80],
  ['https', 443],
]);

export function isAbsoluteUrl(url: string): boolean {
  return /^[a-z\d.+-]+:\/\/.*$/i.test(url);
}

export function isRedirectUrl(url: string): boolean {
  return url.startsWith('/') || isAbsoluteUrl(url);
}

/** The port of `scheme` that is paired with this port of the other scheme. */
function pairedPort(ports: PortMappings, port: number, scheme: string): number | undefined {
  if (scheme === 'https') return ports.get(port);
  return scheme === 'http' ? [...ports].find(([, https]) => https === port)?.[0] : undefined;
}

/** Spring takes a port that belongs to the other scheme for a browser's mistake, and swaps it. */
function serverPort(request: HttpServletRequest, ports: PortMappings): number {
  const port = request.getServerPort();
  return pairedPort(ports, port, request.getScheme().toLowerCase()) ?? port;
}

function origin(scheme: string, request: HttpServletRequest, port: number): string {
  return `${scheme}://${request.getServerName()}${port === STANDARD_PORTS.get(scheme) ? '' : `:${port}`}`;
}

export function originOf(request: HttpServletRequest, ports: PortMappings): string {
  return origin(request.getScheme().toLowerCase(), request, serverPort(request, ports));
}

/** The same server under the other scheme, if its port is known. */
export function originAs(scheme: Scheme, request: HttpServletRequest, ports: PortMappings): string | undefined {
  const port = pairedPort(ports, serverPort(request, ports), scheme);
  return port === undefined ? undefined : origin(scheme, request, port);
}

/** A URL that is not absolute lies inside the context. */
export function redirect(request: HttpServletRequest, response: HttpServletResponse, url: string): void {
  response.sendRedirect(response.encodeRedirectURL(isAbsoluteUrl(url) ? url : request.getContextPath() + url));
}
