import { memoize } from '../../core/memoize.js';
import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { ownOrigin, type OwnSite } from './origins.js';

/** The answer of Tomcat's and eBay's filters: no `sendError`, so no error page. */
export function bareForbidden(response: HttpServletResponse): void {
  response.setContentType('text/plain');
  response.setStatus(403);
  response.resetBuffer();
}

export function originMalformed(origin: string): Reason {
  return {
    code: 'CORS_ORIGIN_MALFORMED',
    value: origin,
    message: `the Origin header ${quote(origin)} is not a URI with a scheme and without "%"`,
    fix: 'Have the client send scheme://host[:port], or no Origin. No setting admits this value.',
  };
}

/** The spelling that a browser would send for an entry that was written carelessly. */
const canonical = memoize((entry) => (URL.canParse(entry) ? new URL(entry).origin : entry));

function originFix(request: OwnSite, origin: string, parameter: string, allowed: readonly string[]): string {
  if (origin === 'null') {
    return 'Serve the page over HTTP, unsandboxed. Any site can send the origin "null", so listing it admits them all.';
  }
  const lookalike = allowed.find((entry) => canonical(entry) === origin);
  if (lookalike !== undefined) return `Write ${quote(lookalike)} as ${quote(origin)}: origins are compared exactly.`;
  const add = `If that site is trusted, add ${quote(origin)} to ${parameter}.`;
  const name = request.getServerName();
  const isOwnHost = origin.toLowerCase().includes(name) && URL.canParse(origin) && new URL(origin).hostname === name;
  const own = isOwnHost ? ownOrigin(request) : origin;
  if (origin !== own) {
    return `${add} The server takes itself for ${quote(own)}: behind a proxy, let RemoteIpFilter run first.`;
  }
  return allowed.some((entry) => entry.includes('*')) ? `${add} The "*" that stands there does not match it.` : add;
}

export function originNotAllowed(
  request: OwnSite,
  origin: string,
  parameter: string,
  allowed: readonly string[],
): Reason {
  return {
    code: 'CORS_ORIGIN_NOT_ALLOWED',
    parameter,
    value: origin,
    message: `the origin ${quote(origin)} is not in ${parameter}${allowed.length === 0 ? ', which is empty' : ''}`,
    fix: originFix(request, origin, parameter, allowed),
  };
}

function literalStar(allowed: readonly string[]): string {
  return allowed.includes('*') ? ' A "*" is no wildcard there.' : '';
}

export function methodNotAllowed(method: string, parameter: string, allowed: readonly string[]): Reason {
  const lookalike = allowed.find((entry) => entry.toUpperCase() === method);
  return {
    code: 'CORS_METHOD_NOT_ALLOWED',
    parameter,
    value: method,
    message: `the method ${quote(method)} is not in ${parameter}, which is ${quote(allowed.join(', '))}`,
    fix:
      lookalike === undefined
        ? `Add ${quote(method)} to ${parameter}.${literalStar(allowed)}`
        : `Write ${quote(lookalike)} in capitals: methods are compared exactly.`,
  };
}

export function headerNotAllowed(header: string, parameter: string, allowed: readonly string[]): Reason {
  return {
    code: 'CORS_HEADER_NOT_ALLOWED',
    parameter,
    value: header,
    message: `the preflight asks for the header ${quote(header)}, which is not in ${parameter}`,
    fix: `Add ${quote(header)} to ${parameter}, keeping the others that are needed.${literalStar(allowed)}`,
  };
}

export const PREFLIGHT_WITHOUT_METHOD: Reason = {
  code: 'CORS_REQUEST_MALFORMED',
  value: '',
  message: 'the preflight has an empty Access-Control-Request-Method',
  fix: 'Have the client name the method of the request that it wants to send.',
};

export const POST_WITHOUT_CONTENT_TYPE: Reason = {
  code: 'CORS_REQUEST_MALFORMED',
  message: 'this filter refuses a cross-origin POST that has no Content-Type',
  fix: 'Have the client send a Content-Type, even with an empty body.',
};
