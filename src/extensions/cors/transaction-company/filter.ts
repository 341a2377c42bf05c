import {
  cors,
  defineFilter,
  HttpServletResponseWrapper,
  type CorsPolicy,
  type DoFilter,
  type FilterDefinition,
  type FilterSetup,
  type HttpServletRequest,
  type HttpServletResponse,
  type SamplesPolicy,
} from '../../api/index.js';
import { preflightMethod } from '../preflight.js';
import { HEADERS, METHODS, ORIGINS, PARAMS, type Params } from './params.js';
import {
  headerDenied,
  headerUnreadable,
  methodDenied,
  NOT_CROSS_ORIGIN,
  originDenied,
  type Denial,
} from './refusals.js';
import { paramsInForce } from './sources.js';
import { isBeyondIdna, isReadable, isSubdomain, siteOf, titleCase, words } from './syntax.js';

type Setup = FilterSetup<typeof PARAMS>;

const fromParams = defineFilter({
  doc: `The Transaction Company's CORS filter 2.9. It refuses with a line of plain text: 403 for an origin or a header, 405 for
a method, 400 for a malformed header name. It answers every preflight itself. A request is the site's own if its
\`Origin\` is the scheme and the \`Host\` header. The CORS headers survive \`response.reset()\`.

Lists are split at commas or white space. An empty value means the default, so an empty \`cors.allowOrigin\` admits every
origin. A property of the same name (\`-D\`) overrules any parameter.

With \`cors.tagRequests\` it sets the attributes \`cors.isCorsRequest\`, \`cors.origin\`, \`cors.requestType\` and
\`cors.requestHeaders\`.`,
  unknownParams: 'ignored',
  params: PARAMS,
  traits: { reads: ['scheme'], guards: true, preflights: 'answers', obeysReportOnly: true },
  policies: (params, setup) => [corsPolicy(params, setup), subdomainSamples(params, setup)],
  create: createFilter,
});

export const transactionCompanyCors: FilterDefinition = {
  ...fromParams,
  configure(declaration, environment) {
    const params = paramsInForce(declaration, environment);
    return params && fromParams.configure({ ...declaration, params }, environment);
  },
};

function originTest({ [ORIGINS]: origins, 'cors.allowSubdomains': subdomains }: Params): (origin: string) => boolean {
  const listed = new Set(origins.listed);
  return function allowsOrigin(origin) {
    if (origins.any || listed.has(origin)) return true;
    const site = subdomains ? siteOf(origin) : undefined;
    return site !== undefined && !isBeyondIdna(site) && origins.sites.some((parent) => isSubdomain(site, parent));
  };
}

function corsPolicy(params: Params, { setting }: Setup): CorsPolicy {
  return {
    kind: 'cors',
    anyOrigin: params[ORIGINS].any,
    origins: { ...setting(ORIGINS), value: params[ORIGINS].listed },
    allowsOrigin: originTest(params),
    anyMethod: false,
    methods: setting(METHODS),
    anyHeader: params[HEADERS].any,
    headers: { ...setting(HEADERS), value: params[HEADERS].listed },
    exposedHeaders: setting('cors.exposedHeaders'),
    credentials: setting('cors.supportsCredentials'),
  };
}

function subdomainSamples(params: Params, { setting }: Setup): SamplesPolicy {
  const { parameter: rule, at } = setting('cors.allowSubdomains');
  const origins = params[ORIGINS].sites.map(({ scheme, host, port }) => `${scheme}://sample.${host}${port}`);
  return { kind: 'samples', samples: origins.map((Origin) => ({ rule, at, method: 'GET', headers: { Origin } })) };
}

const KEPT_HEADERS = new Set([
  cors.header.ALLOW_ORIGIN,
  cors.header.ALLOW_CREDENTIALS,
  cors.header.ALLOW_METHODS,
  cors.header.ALLOW_HEADERS,
  cors.header.EXPOSE_HEADERS,
  cors.header.MAX_AGE,
  'Vary',
]);

class ResponseKeepingCorsHeaders extends HttpServletResponseWrapper {
  /** Only the first value of each survives, and only under this exact spelling of its name. */
  override reset(): void {
    const names = this.getHeaderNames().filter((name) => KEPT_HEADERS.has(name));
    const kept = new Map(names.map((name) => [name, this.getHeader(name)]));
    super.reset();
    for (const [name, value] of kept) this.setHeader(name, value);
  }
}

/** The `Origin` header, unless it is the site's own. */
function foreignOrigin(request: HttpServletRequest): string | null {
  const origin = request.getHeader(cors.header.ORIGIN);
  const host = origin === null ? null : request.getHeader('host');
  return host !== null && origin === `${request.getScheme()}://${host}` ? null : origin;
}

function tag(request: HttpServletRequest, origin: string | null): void {
  request.setAttribute('cors.isCorsRequest', origin !== null);
  if (origin === null) return;
  const isPreflight = preflightMethod(request) !== null;
  request.setAttribute('cors.origin', origin);
  request.setAttribute('cors.requestType', isPreflight ? 'preflight' : 'actual');
  if (isPreflight) request.setAttribute('cors.requestHeaders', request.getHeader(cors.header.REQUEST_HEADERS));
}

function createFilter(params: Params): DoFilter {
  const { [HEADERS]: headers, 'cors.supportsCredentials': credentials, 'cors.maxAge': maxAge } = params;
  const allowsOrigin = originTest(params);
  const methods = new Set(params[METHODS]);
  const allowMethods = cors.joinAsSet(params[METHODS], ', ') ?? '';
  const allowHeaders = cors.joinAsSet(headers.listed, ', ') || null;
  const exposeHeaders = cors.joinAsSet(params['cors.exposedHeaders'], ', ');

  function denial(request: HttpServletRequest, origin: string, askedMethod: string | null): Denial | undefined {
    if (!allowsOrigin(origin)) return originDenied(request, origin, params);
    const asked = askedMethod === null ? [] : words(request.getHeader(cors.header.REQUEST_HEADERS) ?? '');
    const unreadable = asked.find((name) => !isReadable(name));
    if (unreadable !== undefined) return headerUnreadable(unreadable);
    const method = (askedMethod ?? request.getMethod()).toUpperCase();
    if (!methods.has(method)) return methodDenied(method, params);
    const unlisted = headers.any ? undefined : asked.find((name) => !headers.listed.includes(titleCase(name)));
    return unlisted === undefined ? undefined : headerDenied(unlisted, params);
  }

  function grant(response: HttpServletResponse, origin: string): void {
    if (params[ORIGINS].any && !credentials) return response.addHeader(cors.header.ALLOW_ORIGIN, '*');
    response.addHeader(cors.header.ALLOW_ORIGIN, origin);
    if (credentials) response.addHeader(cors.header.ALLOW_CREDENTIALS, 'true');
    response.addHeader('Vary', 'Origin');
  }

  function answerPreflight(request: HttpServletRequest, response: HttpServletResponse): void {
    if (maxAge > 0) response.addHeader(cors.header.MAX_AGE, String(maxAge));
    response.addHeader(cors.header.ALLOW_METHODS, allowMethods);
    const allowed = headers.any ? request.getHeader(cors.header.REQUEST_HEADERS) : allowHeaders;
    if (allowed !== null) response.addHeader(cors.header.ALLOW_HEADERS, allowed);
  }

  return function doFilter(request, response, chain) {
    const origin = foreignOrigin(request);
    if (params['cors.tagRequests']) tag(request, origin);
    if (origin === null) {
      if (params['cors.allowGenericHttpRequests']) return chain.doFilter(request, response);
      return chain.refuse(request, response, NOT_CROSS_ORIGIN.status, NOT_CROSS_ORIGIN.reason, NOT_CROSS_ORIGIN.answer);
    }
    const askedMethod = preflightMethod(request);
    const denied = denial(request, origin, askedMethod);
    if (denied) return chain.refuse(request, response, denied.status, denied.reason, denied.answer);
    grant(response, origin);
    if (askedMethod !== null) return answerPreflight(request, response);
    if (exposeHeaders) response.addHeader(cors.header.EXPOSE_HEADERS, exposeHeaders);
    return chain.doFilter(request, new ResponseKeepingCorsHeaders(response));
  };
}
