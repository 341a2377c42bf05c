import { andThen, type Awaitable } from '../../../core/awaitable.js';
import { quote } from '../../../core/printable.js';
import type { Reason } from '../../../core/refusal.js';
import { isSameSecret, randomToken } from '../../../core/secrets.js';
import { parseJavaInt } from '../../../java/numbers.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { baseRequest } from '../../../servlet/unwrap.js';
import type { StoredSession } from '../../../store/store.js';
import { commaList } from '../../cors/lists.js';
import { defineFilter } from '../../define-filter.js';
import type { Chain } from '../../definition.js';
import { beanProperty, flag, plainText, type ParamTable, type ParamValues } from '../../params.js';
import { unknownToGuards } from '../values.js';
import { CSRF_PARAMS, openSession, requestedPath } from './common.js';
import { parseExemptions } from './exemptions.js';
import { NonceResponse, type LinkRules } from './nonce-response.js';

/** One list serves every instance of the filter, and keeps the size that the first of them gave it. */
const NONCES = 'csrf.nonces';
const CAPACITY = 'csrf.capacity';
const NONCE_ATTRIBUTE = 'org.apache.catalina.filters.CSRF_REQUEST_NONCE';
const PARAMETER_NAME_ATTRIBUTE = 'org.apache.catalina.filters.CSRF_NONCE_PARAM_NAME';
const STATIC_FILES = '*.css, *.js, *.gif, *.png, *.jpg, *.svg, *.ico, *.jpeg, *.mjs';

const PARAMS = {
  entryPoints: {
    parse: commaList,
    default: '',
    doc: 'Exact paths inside the context, separated by commas, that a GET may reach without a nonce.',
  },
  noNonceURLPatterns: {
    parse: parseExemptions,
    default: (tomcat): string => (tomcat.has('csrfExemptions') ? STATIC_FILES : ''),
    onlyWith: 'csrfExemptions',
    doc: 'Further paths that a GET may reach, and whose links get no nonce: `*suffix`, `prefix*`, `/regex/`, or one of these after `mime:`.',
  },
  nonceCacheSize: { parse: parseJavaInt, default: '5', doc: "How many of a session's latest nonces are valid." },
  nonceRequestParameterName: {
    parse: plainText,
    default: 'org.apache.catalina.filters.CSRF_NONCE',
    onlyWith: 'csrfParameterName',
    doc: 'The request parameter that carries the nonce.',
  },
  enforce: {
    ...flag(true, 'If false, a request that would be refused is logged and admitted.'),
    onlyWith: 'csrfExemptions',
  },
  ...CSRF_PARAMS,
} as const satisfies ParamTable;

type Params = ParamValues<typeof PARAMS>;

function needsNonce(request: HttpServletRequest, { entryPoints, noNonceURLPatterns }: Params): boolean {
  if (request.getMethod() !== 'GET') return true;
  const path = requestedPath(request);
  return !entryPoints.includes(path) && !noNonceURLPatterns.cover(path, request.getServletContext());
}

function missing(request: HttpServletRequest, { nonceRequestParameterName: name }: Params): Reason {
  const path = requestedPath(request);
  const message = `${request.getMethod()} ${quote(path)} has no parameter ${quote(name)}`;
  const encode = 'Pass the URL of the link or form through response.encodeURL';
  if (request.getMethod() !== 'GET') {
    return {
      code: 'NONCE_MISSING',
      message,
      fix: `${encode}. Only a GET can go without a nonce, even to an entry point.`,
    };
  }
  const fix = `${encode}, or list the exact path in entryPoints if visitors start there.`;
  return { code: 'NONCE_MISSING', parameter: 'entryPoints', value: path, message, fix };
}

function refusalFor(request: HttpServletRequest, offered: string | null, params: Params): Reason | undefined {
  if (offered === null) return missing(request, params);
  const session = baseRequest(request).storedSession;
  if (!session?.notes.has(CAPACITY)) {
    return {
      code: 'NONCE_WITHOUT_SESSION',
      message: 'the request has a nonce, but no session in which one was issued',
      fix: 'Start again from an entry point, and send the session cookie. The session may have expired.',
    };
  }
  if (session.recent(NONCES).filter((nonce) => isSameSecret(offered, nonce)).length > 0) return undefined;
  return {
    code: 'NONCE_WRONG',
    parameter: 'nonceCacheSize',
    message: `the nonce is not among the session's latest ${capacityOf(session, params)}`,
    fix: 'Reload the page. Each request issues a nonce, so raise nonceCacheSize if pages make several requests.',
  };
}

function capacityOf(session: StoredSession, { nonceCacheSize }: Params): number {
  const capacity = session.notes.get(CAPACITY);
  return typeof capacity === 'number' ? capacity : Math.max(nonceCacheSize, 0);
}

function issueNonce(session: StoredSession, params: Params): string {
  const nonce = randomToken();
  const capacity = capacityOf(session, params);
  session.notes.set(CAPACITY, capacity);
  session.remember(NONCES, nonce, capacity);
  return nonce;
}

export const csrfFilter = defineFilter({
  doc: `Refuses a request that does not carry one of the session's latest nonces as a parameter, unless it is a GET to an
entry point or an exempt path. Each admitted request gets a session and a new nonce, which \`encodeURL\` and
\`encodeRedirectURL\` add to the application's own URLs.

The nonce is also the request attribute \`${NONCE_ATTRIBUTE}\`, and the parameter's name is the context attribute
\`${PARAMETER_NAME_ATTRIBUTE}\`.`,
  unknownParams: unknownToGuards,
  paramName: beanProperty,
  params: PARAMS,
  traits: (params) => ({
    reads: ['parameters', 'encoding', 'method'],
    usesSession: true,
    ...(params.enforce && {
      guards: true,
      preflights: 'refuses',
      obeysReportOnly: true,
      isStricterAt: (other, own) => needsNonce(other, params) && !needsNonce(own, params),
    }),
  }),

  policies: (params, { setting }) => [
    {
      kind: 'nonce',
      parameter: params.nonceRequestParameterName,
      source: { attribute: NONCE_ATTRIBUTE },
      safeMethods: [],
      paths: setting('entryPoints'),
      exemptions: { ...setting('noNonceURLPatterns'), value: params.noNonceURLPatterns.written },
      cacheSize: params.nonceCacheSize,
      denyStatus: params.denyStatus,
    },
  ],

  create(params, { tomcat }, { servletContext }) {
    const { nonceRequestParameterName: parameter, noNonceURLPatterns: exemptions, denyStatus } = params;
    const offersNonce = tomcat.has('csrfNonceAttribute');
    const links: LinkRules = {
      parameter,
      exemptions,
      replacesNonce: tomcat.has('csrfSingleNonce'),
      ownUrlsOnly: tomcat.has('csrfOwnUrlsOnly'),
      normalises: tomcat.has('csrfNormalisedUrls'),
    };
    if (offersNonce) servletContext.setAttribute(PARAMETER_NAME_ATTRIBUTE, parameter);

    function admit(request: HttpServletRequest, response: HttpServletResponse, chain: Chain): Awaitable<void> {
      return andThen(openSession(request), (session) => {
        const nonce = issueNonce(session, params);
        if (offersNonce) request.setAttribute(NONCE_ATTRIBUTE, nonce);
        return chain.doFilter(request, new NonceResponse(request, response, nonce, links));
      });
    }

    return function doFilter(request, response, chain) {
      if (!needsNonce(request, params)) return admit(request, response, chain);
      return andThen(request.getParameter(parameter), (offered) => {
        const refusal = refusalFor(request, offered, params);
        if (refusal && params.enforce) return chain.refuse(request, response, denyStatus, refusal);
        if (refusal) chain.report(request, denyStatus, refusal);
        return admit(request, response, chain);
      });
    };
  },
});
