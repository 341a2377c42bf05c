import { parseUri } from '../../java/uri.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';

/** What a request says of the site that it was sent to. */
export type OwnSite = Pick<HttpServletRequest, 'getScheme' | 'getServerName' | 'getServerPort'>;

/** What browsers send nearly always; it needs no parsing. */
const USUAL_ORIGIN = /^https?:\/\/[\w.:-]+$/;

/** Any URI with a scheme will do. An escape will not, since a decoder further on could turn it into a line break. */
export function isUriOrigin(origin: string): boolean {
  return USUAL_ORIGIN.test(origin) || (!origin.includes('%') && parseUri(origin)?.scheme !== undefined);
}

function hasDefaultPort(request: OwnSite): boolean {
  return request.getServerPort() === (request.getScheme() === 'https' ? 443 : 80);
}

/** The origin that the request was sent to, as a browser would spell it. */
export function ownOrigin(request: OwnSite): string {
  const port = hasDefaultPort(request) ? '' : `:${request.getServerPort()}`;
  return `${request.getScheme()}://${request.getServerName()}${port}`;
}

/** Exact in letter case; a default port may be written out. */
export function isOwnOrigin(request: OwnSite, origin: string): boolean {
  if (!origin.includes(request.getServerName())) return false;
  const own = ownOrigin(request);
  return origin === own || (hasDefaultPort(request) && origin === `${own}:${request.getServerPort()}`);
}
