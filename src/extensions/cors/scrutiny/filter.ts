import {
  andThen,
  cors,
  defineFilter,
  isToken,
  java,
  quote,
  type Awaitable,
  type CorsPolicy,
  type DoFilter,
  type ExpiringSets,
  type FilterSetup,
  type HttpServletRequest,
  type HttpServletResponse,
  type ParamValues,
  type Reason,
  type SamplesPolicy,
  type Setting,
} from '../../api/index.js';
import { headerNameMalformed, preflightMethod } from '../preflight.js';
import { headerUnannounced, originMissing, preflightMissing } from './refusals.js';
import { customHeadersOf, customHeaderTest, isFromOwnSite, needForPreflight, sentUri } from './request.js';

function list(text: string): string[] {
  return cors.commaList(text).filter((item) => item !== '');
}

function filledList(text: string): string[] {
  const items = list(text);
  if (items.length === 0) throw new Error('the list is empty');
  return items;
}

function positive(text: string): number {
  const value = java.parseInt(text);
  if (value < 1) throw new Error(`${quote(text)} is less than 1`);
  return value;
}

const PARAMS = {
  allowedOrigins: {
    parse: filledList,
    required: true,
    doc: 'Origins whose preflights are accepted, compared exactly, or a lone `*` for any.',
  },
  allowedMethods: { parse: filledList, default: 'GET, POST', doc: 'Methods that a preflight may ask for.' },
  cacheSeconds: { parse: positive, default: '60', doc: 'How long a preflight is remembered.' },
  maxEntries: { parse: positive, default: '10000', doc: 'How many are remembered; the oldest go first.' },
  ignoredHeaders: {
    parse: list,
    default: 'X-Forwarded-*, X-Real-IP, X-Request-ID, X-Amzn-Trace-Id, X-Cloud-Trace-Context',
    doc: '`X-` headers that proxies add, and that so need no preflight. A final `*` matches any ending.',
  },
} as const;

type Params = ParamValues<typeof PARAMS>;
type Setup = FilterSetup<typeof PARAMS>;

export const preflightScrutiny = defineFilter({
  doc: `Enforces on the server the preflight that otherwise only a browser enforces. **It is no authentication**: any client
can send a preflight, or claim to be the site itself.

A request needs a preflight if its method is not GET, HEAD or POST, if its content type is none that a form can send, or
if it has an \`X-\` header. It passes only if one remembered preflight, from its address to its URI, had its origin, its
method and all its \`X-\` headers. Anything else gets an empty 403, a request without \`Origin\` included. Simple requests
and the site's own pass. An allowed origin gets \`Access-Control-Allow-Origin\`, never credentials.`,
  unknownParams: 'fatal',
  params: PARAMS,
  traits: { reads: ['address', 'scheme', 'host'], guards: true, preflights: 'answers', obeysReportOnly: true },
  policies: (params, setup) => [corsPolicy(params, setup), samples(params, setup)],
  create: (params, { declaration }, { store }) =>
    createFilter(params, store.expiringSets(`preflights:${declaration.name.text}`, params.maxEntries)),
});

function isAnyOrigin({ allowedOrigins }: Params): boolean {
  return allowedOrigins.length === 1 && allowedOrigins[0] === '*';
}

function originTest(params: Params): (origin: string) => boolean {
  const listed = new Set(params.allowedOrigins);
  return isAnyOrigin(params) ? (origin) => origin !== '' : (origin) => listed.has(origin);
}

function corsPolicy(params: Params, { setting, declaration }: Setup): CorsPolicy {
  const fixed = <T>(parameter: string, value: T): Setting<T> => ({
    parameter,
    value,
    isDefault: true,
    at: declaration.at,
  });
  return {
    kind: 'cors',
    anyOrigin: isAnyOrigin(params),
    origins: setting('allowedOrigins'),
    allowsOrigin: originTest(params),
    anyMethod: false,
    methods: setting('allowedMethods'),
    anyHeader: true,
    headers: fixed('headers', ['*']),
    exposedHeaders: fixed('exposed headers', []),
    credentials: fixed('credentials', false),
  };
}

/** In order: refused without a preflight, admitted after one, and refused with a header that it did not have. */
function samples(params: Params, { setting }: Setup): SamplesPolicy {
  const [listed = ''] = params.allowedOrigins;
  const [method = ''] = params.allowedMethods;
  const Origin = isAnyOrigin(params) ? 'https://sample.example' : listed;
  const preflight = { Origin, [cors.header.REQUEST_METHOD]: method, [cors.header.REQUEST_HEADERS]: 'x-announced' };
  const rule = { rule: 'a preflight comes first', at: setting('allowedOrigins').at };
  const ignored = setting('ignoredHeaders');
  return {
    kind: 'samples',
    samples: [
      { ...rule, method, headers: { Origin, 'X-Announced': '1' } },
      { ...rule, method: 'OPTIONS', headers: preflight },
      { ...rule, method, headers: { Origin, 'X-Announced': '1' } },
      { ...rule, method, headers: { Origin, 'X-Unannounced': '1' } },
      ...ignored.value.map((name) => {
        const headers = { [name.replace('*', 'Sample')]: '1' };
        return { rule: ignored.parameter, at: ignored.at, method: 'GET', headers };
      }),
    ],
  };
}

/** No part can hold a line break. */
function keyOf(request: HttpServletRequest, origin: string, method: string): string {
  return `${request.getRemoteAddr()}\n${sentUri(request)}\n${origin}\n${method}`;
}

/** `preflights` holds, under each key, the custom headers of each preflight: every name with a comma on both sides. */
function createFilter(params: Params, preflights: ExpiringSets): DoFilter {
  const { allowedOrigins, allowedMethods, cacheSeconds } = params;
  const allowsOrigin = originTest(params);
  const isCustom = customHeaderTest(params.ignoredHeaders);
  // Half, because the browser's clock starts later than ours, and its last request is still to travel.
  const maxAge = String(Math.floor(cacheSeconds / 2));

  function unlisted(request: HttpServletRequest, origin: string, method: string): Reason | undefined {
    if (!allowsOrigin(origin)) return cors.refusals.originNotAllowed(request, origin, 'allowedOrigins', allowedOrigins);
    return allowedMethods.includes(method)
      ? undefined
      : cors.refusals.methodNotAllowed(method, 'allowedMethods', allowedMethods);
  }

  function answerPreflight(response: HttpServletResponse, origin: string, method: string, asked: string[]): void {
    response.setHeader(cors.header.ALLOW_ORIGIN, origin);
    response.setHeader(cors.header.ALLOW_METHODS, method);
    if (asked.length > 0) response.setHeader(cors.header.ALLOW_HEADERS, asked.join(','));
    // A browser that keeps an allowed header also sends it with GET, HEAD and POST, for which it never asked.
    response.setHeader(cors.header.MAX_AGE, asked.length > 0 ? '0' : maxAge);
  }

  function acceptPreflight(
    request: HttpServletRequest,
    response: HttpServletResponse,
    origin: string,
    method: string,
  ): Awaitable<Reason | undefined> {
    const asked = cors.requestedHeaders(request).filter((name) => name !== '');
    const malformed = asked.find((name) => !isToken(name));
    if (malformed !== undefined) return headerNameMalformed(malformed);
    const entry = `,${asked.filter(isCustom).join(',')},`;
    return andThen(preflights.add(keyOf(request, origin, method), entry, cacheSeconds * 1000), () => {
      answerPreflight(response, origin, method, asked);
      return undefined;
    });
  }

  function scrutinise(request: HttpServletRequest, origin: string | null): Awaitable<Reason | undefined> {
    const custom = customHeadersOf(request, isCustom);
    const need = needForPreflight(request, custom);
    if (need === undefined || isFromOwnSite(request, origin)) return undefined;
    if (origin === null) return originMissing(need);
    const method = request.getMethod();
    return (
      unlisted(request, origin, method) ??
      andThen(preflights.members(keyOf(request, origin, method)), (entries) => {
        if (entries.some((entry) => custom.every((name) => entry.includes(`,${name},`)))) return undefined;
        return entries.length === 0 ? preflightMissing(need, origin, cacheSeconds) : headerUnannounced(custom);
      })
    );
  }

  return function doFilter(request, response, chain) {
    cors.addVary(response, 'Origin');
    const origin = request.getHeader(cors.header.ORIGIN);
    const askedMethod = preflightMethod(request);
    if (origin !== null && askedMethod !== null && !isFromOwnSite(request, origin)) {
      const refused = unlisted(request, origin, askedMethod) ?? acceptPreflight(request, response, origin, askedMethod);
      return andThen(
        refused,
        (reason) => reason && chain.refuse(request, response, 403, reason, cors.refusals.bareForbidden),
      );
    }
    return andThen(scrutinise(request, origin), (reason) => {
      if (reason) return chain.refuse(request, response, 403, reason, cors.refusals.bareForbidden);
      if (origin !== null && allowsOrigin(origin)) response.setHeader(cors.header.ALLOW_ORIGIN, origin);
      return chain.doFilter(request, response);
    });
  };
}
