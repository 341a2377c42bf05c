import {
  cors,
  IllegalArgumentException,
  isToken,
  quote,
  type Awaitable,
  type HttpServletRequest,
  type HttpServletResponse,
  type Reason,
} from '../../api/index.js';
import { headerNameMalformed } from '../preflight.js';
import { HEADERS, METHODS, ORIGINS, type Params } from './params.js';
import { isBeyondIdna, siteOf } from './syntax.js';

export interface Denial {
  readonly status: number;
  readonly reason: Reason;
  answer(this: void, response: HttpServletResponse): Awaitable<void>;
}

/** Clients may match on the body, so `text` is the library's. */
function inPlainText(status: number, text: string, reason: Reason): Denial {
  function answer(response: HttpServletResponse): Awaitable<void> {
    response.setStatus(status);
    response.resetBuffer();
    response.setContentType('text/plain');
    return response.getWriter().println(`Cross-Origin Resource Sharing (CORS) Filter: ${text}`);
  }
  return { status, reason, answer };
}

/** Where the library lets an exception escape, so that the application's error page answers. */
function byCrashing(reason: Reason): Denial {
  function answer(): never {
    throw new IllegalArgumentException(reason.message);
  }
  return { status: 500, reason, answer };
}

export const NOT_CROSS_ORIGIN: Denial = inPlainText(403, 'Generic HTTP requests not allowed', {
  code: 'CORS_ORIGIN_REQUIRED',
  parameter: 'cors.allowGenericHttpRequests',
  message: "the request has no Origin, or the site's own, and cors.allowGenericHttpRequests is false",
  fix: 'Set cors.allowGenericHttpRequests to true, or map the filter only to what other sites call.',
});

export function originDenied(request: HttpServletRequest, origin: string, params: Params): Denial {
  const site = params['cors.allowSubdomains'] ? siteOf(origin) : undefined;
  if (site && isBeyondIdna(site)) {
    return byCrashing({
      code: 'CORS_ORIGIN_MALFORMED',
      parameter: 'cors.allowSubdomains',
      value: origin,
      message: `the host of the origin ${quote(origin)} is no domain name, so it cannot be compared with ${ORIGINS}`,
      fix: 'Serve the page from a domain name.',
    });
  }
  return inPlainText(
    403,
    'CORS origin denied',
    cors.refusals.originNotAllowed(request, origin, ORIGINS, params[ORIGINS].listed),
  );
}

export function methodDenied(method: string, params: Params): Denial {
  return inPlainText(405, 'Unsupported HTTP method', cors.refusals.methodNotAllowed(method, METHODS, params[METHODS]));
}

export function headerDenied(name: string, params: Params): Denial {
  return inPlainText(
    403,
    'Unsupported HTTP request header',
    cors.refusals.headerNotAllowed(name, HEADERS, params[HEADERS].listed),
  );
}

export function headerUnreadable(name: string): Denial {
  const reason = headerNameMalformed(name);
  if (isToken(name)) return byCrashing(reason);
  return inPlainText(400, 'Invalid preflight CORS request: Bad request header value', reason);
}
