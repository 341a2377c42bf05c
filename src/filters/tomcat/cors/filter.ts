import type { Awaitable } from '../../../core/awaitable.js';
import { error } from '../../../core/finding.js';
import type { Reason } from '../../../core/refusal.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { ORIGIN, REQUEST_METHOD } from '../../cors/headers.js';
import { bareForbidden, originMalformed } from '../../cors/refusals.js';
import { markCrossOrigin, markNotCrossOrigin } from '../../cors/request-kind.js';
import { defineFilter } from '../../define-filter.js';
import type { Chain } from '../../definition.js';
import { corsHeaders } from './headers.js';
import { CORS_PARAMS } from './params.js';
import { CorsRules } from './rules.js';

function refuse(
  request: HttpServletRequest,
  response: HttpServletResponse,
  chain: Chain,
  reason: Reason,
): Awaitable<void> {
  return chain.refuse(request, response, 403, reason, bareForbidden);
}

export const corsFilter = defineFilter({
  doc: `Answers preflights, and refuses a cross-origin request whose origin or method is not listed with an empty 403
that no error page replaces. A request with no \`Origin\`, or with the server's own, is not checked. Only a preflight has
its headers checked.

It sets the request attributes \`cors.isCorsRequest\`, \`cors.request.origin\`, \`cors.request.type\` (\`simple\`,
\`actual\` or \`pre_flight\`) and, for a preflight, \`cors.request.headers\`.`,
  unknownParams: 'ignored',
  params: CORS_PARAMS,
  traits: { reads: ['scheme', 'host'], guards: true, preflights: 'answers', obeysReportOnly: true },

  *validate(params, { tomcat, setting }) {
    if (!tomcat.has('corsSafeDefaults')) return;
    if (!params['cors.allowed.origins'].any || !params['cors.support.credentials']) return;
    yield error(
      'CORS_ANY_ORIGIN_WITH_CREDENTIALS',
      setting('cors.support.credentials').at,
      `Tomcat ${tomcat.name} refuses cors.support.credentials with the origins "*", which would let any site read a user's data`,
      'List the origins, or set cors.support.credentials to false. As it stands, it runs under --tomcat 8.5.31.',
    );
  },

  policies(params, { tomcat, setting }) {
    const rules = new CorsRules(params, tomcat);
    const { any, listed } = params['cors.allowed.origins'];
    return [
      {
        kind: 'cors',
        anyOrigin: any,
        origins: { ...setting('cors.allowed.origins'), value: listed },
        allowsOrigin: (origin) => rules.isWellFormed(origin) && rules.isListed(origin),
        anyMethod: false,
        methods: setting('cors.allowed.methods'),
        anyHeader: false,
        headers: setting('cors.allowed.headers'),
        exposedHeaders: setting('cors.exposed.headers'),
        credentials: setting('cors.support.credentials'),
      },
    ];
  },

  create(params, { tomcat }) {
    const rules = new CorsRules(params, tomcat);
    const headers = corsHeaders(params, tomcat);
    const marks = params['cors.request.decorate'];

    return function doFilter(request, response, chain) {
      const origin = request.getHeader(ORIGIN);
      if (origin !== null && !rules.isWellFormed(origin))
        return refuse(request, response, chain, originMalformed(origin));
      if (origin === null || rules.isSameOrigin(request, origin)) {
        if (marks) markNotCrossOrigin(request);
        headers.forPlain(response, origin, request.getMethod());
        return chain.doFilter(request, response);
      }

      const flaw = rules.flawOf(request);
      if (flaw) return refuse(request, response, chain, flaw);
      const kind = rules.kindOf(request);
      if (marks) markCrossOrigin(request, origin, kind);

      if (kind === 'pre_flight') {
        const method = request.getHeader(REQUEST_METHOD) ?? '';
        const refusal = rules.refusalOfPreflight(request, origin, method);
        return refusal ? refuse(request, response, chain, refusal) : headers.forPreflight(response, origin, method);
      }
      const refusal = rules.refusalOf(request, origin, request.getMethod());
      if (refusal) return refuse(request, response, chain, refusal);
      headers.forActual(response, origin, request.getMethod());
      return chain.doFilter(request, response);
    };
  },
});
