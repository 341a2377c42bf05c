import { forwardedSite, UnreadableHeader, type AddressedRequest } from '../forwarded/headers.js';
import { defaultPort, parseOrigin, type Site } from '../uri.js';
import type { SpringVersion } from '../version.js';

/** The port is read only where the host is the site's own, and every version throws on a bad one. */
export type OriginKind = 'same' | 'cross' | 'malformed' | 'bad port';

/** Nearly every request comes from the origin of the one before. */
let last: { readonly origin: string; readonly spring: SpringVersion; readonly site: Site | undefined } | undefined;

export function classifyOrigin(origin: string, request: AddressedRequest, spring: SpringVersion): OriginKind {
  if (last?.origin !== origin || last.spring !== spring) last = { origin, spring, site: parseOrigin(origin, spring) };
  const theirs = last.site;
  const ours = ownSite(request, spring);
  if (!theirs || !ours) return 'malformed';
  if (theirs.host !== ours.host || (spring.has('corsSchemeCounts') && theirs.scheme !== ours.scheme)) return 'cross';
  if (Number.isNaN(theirs.port)) return 'bad port';
  return portOf(theirs) === portOf(ours) ? 'same' : 'cross';
}

function ownSite(request: AddressedRequest, spring: SpringVersion): Site | undefined {
  if (spring.has('corsSchemeCounts')) {
    return { scheme: request.getScheme(), host: request.getServerName(), port: request.getServerPort() };
  }
  try {
    return forwardedSite(request, spring);
  } catch (thrown) {
    if (thrown instanceof UnreadableHeader) return undefined;
    throw thrown;
  }
}

function portOf({ scheme, port }: Site): number | undefined {
  return port ?? defaultPort(scheme);
}
