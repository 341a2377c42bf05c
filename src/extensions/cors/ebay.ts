import {
  cors,
  defineFilter,
  java,
  params as param,
  quote,
  warning,
  type CorsPolicy,
  type DoFilter,
  type FilterSetup,
  type Finding,
  type HttpServletRequest,
  type HttpServletResponse,
  type ParamValues,
  type Reason,
  type Runtime,
  type Setting,
} from '../api/index.js';

const ORIGINS = 'cors.allowed.origins';
const METHODS = 'cors.allowed.methods';
const HEADERS = 'cors.allowed.headers';

/** Tomcat's filter descends from this one, and kept its parameters. */
const PARAMS = {
  ...cors.TOMCAT_PARAMS,
  [ORIGINS]: { ...cors.TOMCAT_PARAMS[ORIGINS], default: '*' },
  [HEADERS]: { ...cors.TOMCAT_PARAMS[HEADERS], parse: cors.commaList },
  'cors.support.credentials': { ...cors.TOMCAT_PARAMS['cors.support.credentials'], default: 'true' },
  'cors.logging.enabled': param.flag({ default: false, doc: "Whether to log refusals in the library's words too." }),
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
    const policy = corsPolicy(params, setup);
    return [policy, { kind: 'advice', findings: () => unknownMethods(policy.methods) }];
  },
  create: (params, _setup, runtime) => createFilter(params, runtime),
});

function corsPolicy({ [ORIGINS]: origins }: Params, { setting }: FilterSetup<typeof PARAMS>): CorsPolicy {
  return {
    kind: 'cors',
    anyOrigin: origins.any,
    origins: { ...setting(ORIGINS), value: origins.listed },
    allowsOrigin: (origin) => cors.isUriOrigin(origin) && (origins.any || origins.listed.includes(origin)),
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
    .filter((method) => /^[A-Z]+$/.test(method) && !cors.RFC_7231_METHODS.has(method))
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
  if (!cors.isUriOrigin(origin)) return cors.refusals.originMalformed(origin);
  if (!cors.RFC_7231_METHODS.has(method)) return unsupportedMethod(method);
  if (method === 'POST' && request.getContentType() === null) return cors.refusals.POST_WITHOUT_CONTENT_TYPE;
  if (method === 'OPTIONS' && request.getHeader(cors.header.REQUEST_METHOD) === '')
    return cors.refusals.PREFLIGHT_WITHOUT_METHOD;
  return undefined;
}

function libraryLogLine(request: HttpServletRequest, origin: string): string {
  const asked = request.getHeader(cors.header.REQUEST_HEADERS);
  const line = `Invalid CORS request; Origin=${origin};Method=${request.getMethod()}`;
  return asked === null ? line : `${line};Access-Control-Request-Headers=${asked}`;
}

function createFilter(params: Params, { servletContext }: Runtime): DoFilter {
  const { [ORIGINS]: origins, 'cors.support.credentials': credentials, 'cors.request.decorate': decorate } = params;
  const listedOrigins = new Set(origins.listed);
  const methods = new Set(params[METHODS]);
  // The names pass through one hash set as written and another in lower case, and both leave their mark on the order.
  const headers = java.hashSetOrder(params[HEADERS]).map((name) => name.toLowerCase());
  const allowHeaders = cors.joinAsSet(headers);
  const exposeHeaders = cors.joinAsSet(params['cors.exposed.headers']);
  const maxAge = params['cors.preflight.maxage'];

  function unlisted(request: HttpServletRequest, origin: string, method: string): Reason | undefined {
    if (!origins.any && !listedOrigins.has(origin)) {
      return cors.refusals.originNotAllowed(request, origin, ORIGINS, origins.listed);
    }
    if (!cors.RFC_7231_METHODS.has(method)) return unsupportedMethod(method);
    return methods.has(method) ? undefined : cors.refusals.methodNotAllowed(method, METHODS, params[METHODS]);
  }

  function unlistedHeader(request: HttpServletRequest): Reason | undefined {
    const name = cors.requestedHeaders(request).find((asked) => !headers.includes(asked));
    return name === undefined ? undefined : cors.refusals.headerNotAllowed(name, HEADERS, params[HEADERS]);
  }

  function grant(response: HttpServletResponse, origin: string): void {
    response.addHeader(cors.header.ALLOW_ORIGIN, origins.any && !credentials ? '*' : origin);
    if (credentials) response.addHeader(cors.header.ALLOW_CREDENTIALS, 'true');
  }

  function answerPreflight(response: HttpServletResponse, method: string): void {
    if (maxAge !== undefined) response.addHeader(cors.header.MAX_AGE, maxAge);
    response.addHeader(cors.header.ALLOW_METHODS, method);
    if (allowHeaders !== undefined) response.addHeader(cors.header.ALLOW_HEADERS, allowHeaders);
  }

  return function doFilter(request, response, chain) {
    const origin = request.getHeader(cors.header.ORIGIN);
    if (origin === null) {
      if (decorate) cors.markNotCrossOrigin(request);
      return chain.doFilter(request, response);
    }
    const kind = cors.requestKind(request, cors.isBareSimpleType);
    const isPreflight = kind === 'pre_flight';
    const method = isPreflight ? java.trim(request.getHeader(cors.header.REQUEST_METHOD) ?? '') : request.getMethod();
    const fault = malformed(request, origin);
    if (decorate && !fault) cors.markCrossOrigin(request, origin, kind);
    const reason = fault ?? unlisted(request, origin, method) ?? (isPreflight ? unlistedHeader(request) : undefined);
    if (reason) {
      if (params['cors.logging.enabled']) servletContext.log(libraryLogLine(request, origin));
      return chain.refuse(request, response, 403, reason, cors.refusals.bareForbidden);
    }
    grant(response, origin);
    if (isPreflight) return answerPreflight(response, method);
    if (exposeHeaders !== undefined) response.addHeader(cors.header.EXPOSE_HEADERS, exposeHeaders);
    return chain.doFilter(request, response);
  };
}
