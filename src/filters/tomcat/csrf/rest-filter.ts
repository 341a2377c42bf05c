import { andThen, type Awaitable } from '../../../core/awaitable.js';
import type { Reason } from '../../../core/refusal.js';
import { isSameSecret, randomToken } from '../../../core/secrets.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { baseRequest } from '../../../servlet/unwrap.js';
import { commaList } from '../../cors/lists.js';
import { defineFilter } from '../../define-filter.js';
import { beanProperty } from '../../params.js';
import { CSRF_PARAMS, openSession, requestedPath } from './common.js';

const HEADER = 'X-CSRF-Token';
const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];
const NONCES = 'csrf.rest';
/** A session has one nonce, but first fetches that race in several processes each make their own. */
const RACING_FETCHES = 8;
const FETCH_FIX = `Send a GET with "${HEADER}: Fetch", then send the header of its response back with the session cookie.`;

function handOutNonce(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
  return andThen(openSession(request), (session) => {
    const [known] = session.recent(NONCES);
    const nonce = known ?? randomToken();
    if (known === undefined) session.remember(NONCES, nonce, RACING_FETCHES);
    response.setHeader(HEADER, nonce);
  });
}

/** Parameters that disagree offer nothing. */
function offeredNonce(
  request: HttpServletRequest,
  pathsAcceptingParams: readonly string[],
): Awaitable<string | undefined> {
  const header = request.getHeader(HEADER);
  if (header || !pathsAcceptingParams.includes(requestedPath(request))) return header || undefined;
  return andThen(request.getParameterValues(HEADER), (values) =>
    new Set(values).size === 1 ? values?.[0] : undefined,
  );
}

function refusalFor(request: HttpServletRequest, offered: string | undefined): Reason | undefined {
  if (offered === undefined) {
    return {
      code: 'NONCE_MISSING',
      message: `a ${request.getMethod()} request needs the header ${HEADER}`,
      fix: FETCH_FIX,
    };
  }
  const issued = baseRequest(request).storedSession?.recent(NONCES) ?? [];
  if (issued.length === 0) {
    const message = `the request has ${HEADER}, but no session in which a nonce was fetched`;
    return { code: 'NONCE_WITHOUT_SESSION', message, fix: FETCH_FIX };
  }
  if (issued.some((nonce) => isSameSecret(offered, nonce))) return undefined;
  return { code: 'NONCE_WRONG', message: `${HEADER} is not the session's nonce`, fix: FETCH_FIX };
}

export const restCsrfFilter = defineFilter({
  doc: `Refuses any request but a GET, HEAD or OPTIONS unless its \`${HEADER}\` header holds the session's nonce. One of
those three with \`${HEADER}: Fetch\` gets the nonce in its response. A refusal has \`${HEADER}: Required\`.`,
  unknownParams: 'fatal',
  paramName: beanProperty,
  params: {
    pathsAcceptingParams: {
      parse: commaList,
      default: '',
      doc: `Exact paths inside the context, separated by commas, where a parameter \`${HEADER}\` may stand for the header.`,
    },
    ...CSRF_PARAMS,
  },
  traits: ({ pathsAcceptingParams }) => ({
    reads: pathsAcceptingParams.length > 0 ? ['method', 'parameters', 'encoding'] : ['method'],
    guards: true,
    usesSession: true,
    obeysReportOnly: true,
  }),

  policies: ({ pathsAcceptingParams, denyStatus }, { setting }) => [
    {
      kind: 'nonce',
      header: HEADER,
      parameter: pathsAcceptingParams.length > 0 ? HEADER : undefined,
      source: { fetchValue: 'Fetch' },
      safeMethods: SAFE_METHODS,
      paths: setting('pathsAcceptingParams'),
      denyStatus,
    },
  ],

  create({ pathsAcceptingParams, denyStatus }, _, { servletContext }) {
    servletContext.setAttribute('org.apache.catalina.filters.CSRF_REST_NONCE_HEADER_NAME', HEADER);

    function demandNonce(response: HttpServletResponse): void {
      response.setHeader(HEADER, 'Required');
      response.sendError(denyStatus, 'CSRF nonce validation failed');
    }

    return function doFilter(request, response, chain) {
      if (SAFE_METHODS.includes(request.getMethod())) {
        if (request.getHeader(HEADER)?.toLowerCase() !== 'fetch') return chain.doFilter(request, response);
        return andThen(handOutNonce(request, response), () => chain.doFilter(request, response));
      }
      return andThen(offeredNonce(request, pathsAcceptingParams), (offered) => {
        const refusal = refusalFor(request, offered);
        return refusal
          ? chain.refuse(request, response, denyStatus, refusal, demandNonce)
          : chain.doFilter(request, response);
      });
    };
  },
});
