import { warning, type Finding } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import { hashSetOrder, javaTrim } from '../../java/strings.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import * as header from '../../filters/cors/headers.js';
import { commaList, joinAsSet, requestedHeaders } from '../../filters/cors/lists.js';
import { isUriOrigin } from '../../filters/cors/origins.js';
import * as refusals from '../../filters/cors/refusals.js';
import {
  isBareSimpleType,
  markCrossOrigin,
  markNotCrossOrigin,
  requestKind,
  RFC_7231_METHODS,
} from '../../filters/cors/request-kind.js';
import { defineFilter, type FilterSetup } from '../../filters/define-filter.js';
import type { DoFilter, Runtime } from '../../filters/definition.js';
import { flag, type ParamValues } from '../../filters/params.js';
import type { CorsPolicy, Setting } from '../../filters/policy.js';
import { CORS_PARAMS } from '../../filters/tomcat/cors/params.js';

const ORIGINS = 'cors.allowed.origins';
const METHODS = 'cors.allowed.methods';
const HEADERS = 'cors.allowed.headers';

/** Tomcat's filter descends from this one, and kept its parameters. */
const PARAMS = {
  ...CORS_PARAMS,
  [ORIGINS]: { ...CORS_PARAMS[ORIGINS], default: '*' },
  [HEADERS]: { ...CORS_PARAMS[HEADERS], parse: commaList },
  'cors.support.credentials': { ...CORS_PARAMS['cors.support.credentials'], default: 'true' },
  'cors.logging.enabled': flag(false, "Whether to log refusals in the library's words too."),
} as const;

type Params = ParamValues<typeof PARAMS>;

export const ebayCors = defineFilter({
  doc: `eBay's CORS filter 1.0.1, the ancestor of Tomcat's. It checks every request that has an \`Origin\`, the site's own
included, and refuses with an empty 403. It sends no \`Vary\`.

It refuses, whatever is listed: PATCH and any other method beyond HTTP/1.1's eight, a POST without \`Content-Type\`, the
origin \`null\`, and an origin that holds a \`%\`, which could split the response.

It sets the attributes \`cors.isCorsRequest\`, \`cors.request.origin\`, \`cors.request.type\` and \`cors.request.headers\`.`,
  unknownParams: 'ignored',
  params: PARAMS,
  traits: { guards: true, preflights: 'answers', obeysReportOnly: true },
  policies(params, setup) {
    const cors = corsPolicy(params, setup);
    return [cors, { kind: 'advice', findings: () => unknownMethods(cors.methods) }];
  },
  create: (params, _setup, runtime) => createFilter(params, runtime),
});

function corsPolicy({ [ORIGINS]: origins }: Params, { setting }: FilterSetup<typeof PARAMS>): CorsPolicy {
  return {
    kind: 'cors',
    anyOrigin: origins.any,
    origins: { ...setting(ORIGINS), value: origins.listed },
    allowsOrigin: (origin) => isUriOrigin(origin) && (origins.any || origins.listed.includes(origin)),
    anyMethod: false,
    methods: setting(METHODS),
    anyHeader: false,
    headers: setting(HEADERS),
    exposedHeaders: setting('cors.exposed.headers'),
    credentials: setting('cors.support.credentials'),
  };
}

function unknownMethods({ value, at }: Setting<readonly string[]>): Finding[] {
  return value
    .filter((method) => /^[A-Z]+$/.test(method) && !RFC_7231_METHODS.has(method))
    .map(unsupportedMethod)
    .map(({ code, message, fix }) => warning(code, at, message, fix));
}

function unsupportedMethod(method: string): Reason {
  return {
    code: 'CORS_METHOD_UNSUPPORTED',
    value: method,
    message: `this filter does not know the method ${quote(method)}, and refuses it even when it is listed`,
    fix: 'Use org.apache.catalina.filters.CorsFilter, which takes the same parameters and any method.',
  };
}

/** What no setting can admit. Such a request gets no attributes either. */
function malformed(request: HttpServletRequest, origin: string): Reason | undefined {
  const method = request.getMethod();
  if (!isUriOrigin(origin)) return refusals.originMalformed(origin);
  if (!RFC_7231_METHODS.has(method)) return unsupportedMethod(method);
  if (method === 'POST' && request.getContentType() === null) return refusals.POST_WITHOUT_CONTENT_TYPE;
  if (method === 'OPTIONS' && request.getHeader(header.REQUEST_METHOD) === '') return refusals.PREFLIGHT_WITHOUT_METHOD;
  return undefined;
}

function libraryLogLine(request: HttpServletRequest, origin: string): string {
  const asked = request.getHeader(header.REQUEST_HEADERS);
  const line = `Invalid CORS request; Origin=${origin};Method=${request.getMethod()}`;
  return asked === null ? line : `${line};Access-Control-Request-Headers=${asked}`;
}

function createFilter(params: Params, { servletContext }: Runtime): DoFilter {
  const { [ORIGINS]: origins, 'cors.support.credentials': credentials, 'cors.request.decorate': decorate } = params;
  const listedOrigins = new Set(origins.listed);
  const methods = new Set(params[METHODS]);
  // The names pass through one hash set as written and another in lower case, and both leave their mark on the order.
  const headers = hashSetOrder(params[HEADERS]).map((name) => name.toLowerCase());
  const allowHeaders = joinAsSet(headers);
  const exposeHeaders = joinAsSet(params['cors.exposed.headers']);
  const maxAge = params['cors.preflight.maxage'];

  function unlisted(request: HttpServletRequest, origin: string, method: string): Reason | undefined {
    if (!origins.any && !listedOrigins.has(origin)) {
      return refusals.originNotAllowed(request, origin, ORIGINS, origins.listed);
    }
    if (!RFC_7231_METHODS.has(method)) return unsupportedMethod(method);
    return methods.has(method) ? undefined : refusals.methodNotAllowed(method, METHODS, params[METHODS]);
  }

  function unlistedHeader(request: HttpServletRequest): Reason | undefined {
    const name = requestedHeaders(request).find((asked) => !headers.includes(asked));
    return name === undefined ? undefined : refusals.headerNotAllowed(name, HEADERS, params[HEADERS]);
  }

  function grant(response: HttpServletResponse, origin: string): void {
    response.addHeader(header.ALLOW_ORIGIN, origins.any && !credentials ? '*' : origin);
    if (credentials) response.addHeader(header.ALLOW_CREDENTIALS, 'true');
  }

  function answerPreflight(response: HttpServletResponse, method: string): void {
    if (maxAge !== undefined) response.addHeader(header.MAX_AGE, maxAge);
    response.addHeader(header.ALLOW_METHODS, method);
    if (allowHeaders !== undefined) response.addHeader(header.ALLOW_HEADERS, allowHeaders);
  }

  return function doFilter(request, response, chain) {
    const origin = request.getHeader(header.ORIGIN);
    if (origin === null) {
      if (decorate) markNotCrossOrigin(request);
      return chain.doFilter(request, response);
    }
    const kind = requestKind(request, isBareSimpleType);
    const isPreflight = kind === 'pre_flight';
    const method = isPreflight ? javaTrim(request.getHeader(header.REQUEST_METHOD) ?? '') : request.getMethod();
    const fault = malformed(request, origin);
    if (decorate && !fault) markCrossOrigin(request, origin, kind);
    const reason = fault ?? unlisted(request, origin, method) ?? (isPreflight ? unlistedHeader(request) : undefined);
    if (reason) {
      if (params['cors.logging.enabled']) servletContext.log(libraryLogLine(request, origin));
      return chain.refuse(request, response, 403, reason, refusals.bareForbidden);
    }
    grant(response, origin);
    if (isPreflight) return answerPreflight(response, method);
    if (exposeHeaders !== undefined) response.addHeader(header.EXPOSE_HEADERS, exposeHeaders);
    return chain.doFilter(request, response);
  };
}
