import {
  cors,
  defineFilter,
  java,
  params as param,
  warning,
  type CorsPolicy,
  type DoFilter,
  type FilterSetup,
  type Finding,
  type HttpServletRequest,
  type HttpServletResponse,
  type ParamValues,
  type SamplesPolicy,
} from '../../api/index.js';
import { preflightMethod } from '../preflight.js';
import { originList, quotableList } from './lists.js';

const TIMING_ALLOW_ORIGIN = 'Timing-Allow-Origin';

function intOrNothing(text: string): number | undefined {
  try {
    return java.parseInt(text);
  } catch {
    return undefined;
  }
}

const PARAMS = {
  allowedOrigins: {
    parse: originList,
    default: '*',
    doc: 'Origins that get CORS headers. An entry `*` stands for any; inside an entry, `*` matches any run of characters.',
  },
  allowedTimingOrigins: { parse: originList, default: '', doc: 'Those of them that also get `Timing-Allow-Origin`.' },
  allowedMethods: { parse: quotableList, default: 'GET,POST,HEAD', doc: 'Methods that a preflight may ask for.' },
  allowedHeaders: {
    parse: (text: string) => ({ any: text === '*', listed: quotableList(text) }),
    default: 'X-Requested-With,Content-Type,Accept,Origin',
    doc: 'Headers that a preflight may ask for, in any letter case, or a lone `*` for any.',
  },
  exposedHeaders: { parse: quotableList, default: '', doc: 'Response headers that the page may read.' },
  preflightMaxAge: {
    parse: intOrNothing,
    default: '1800',
    doc: 'Seconds for which a browser may keep a preflight; sent only if it is a number above 0.',
  },
  allowCredentials: param.flag({ default: true, doc: 'Whether the page may send cookies.' }),
  chainPreflight: param.flag({
    default: true,
    doc: 'Whether a preflight from an allowed origin goes on to the application.',
  }),
  forwardPreflight: { parse: java.parseBoolean, doc: 'The old name of `chainPreflight`; it wins if both are set.' },
} as const;

type Params = ParamValues<typeof PARAMS>;
type Setup = FilterSetup<typeof PARAMS>;

export const jettyCrossOrigin = defineFilter({
  doc: `Jetty's CORS filter, as in Jetty 12.0 under each of its package names. It never refuses: a request from another origin
reaches the application, and only lacks the CORS headers. Methods and headers are checked on preflights alone.

Every response gets \`Vary: Origin\`. A WebSocket handshake gets nothing else. In a \`javax\` application,
\`org.eclipse.jetty.servlets\` is Jetty 9.4, which sends \`Vary\` only when it allows the origin.`,
  unknownParams: 'ignored',
  params: PARAMS,
  traits: (params) => (chainsPreflights(params) ? {} : { preflights: 'answers' }),
  policies(params, setup) {
    return [
      corsPolicy(params, setup),
      { kind: 'headers', names: [TIMING_ALLOW_ORIGIN] },
      timingSamples(setup),
      { kind: 'advice', findings: () => ignoredSettings(params, setup) },
    ];
  },
  create: createFilter,
});

function chainsPreflights({ forwardPreflight, chainPreflight }: Params): boolean {
  return forwardPreflight ?? chainPreflight;
}

function corsPolicy({ allowedOrigins, allowedHeaders }: Params, { setting }: Setup): CorsPolicy {
  const { any, entries, admits } = allowedOrigins;
  return {
    kind: 'cors',
    anyOrigin: any,
    origins: { ...setting('allowedOrigins'), value: any ? ['*'] : entries.filter((entry) => !entry.includes('*')) },
    originPatterns: { ...setting('allowedOrigins'), value: any ? [] : entries.filter((entry) => entry.includes('*')) },
    allowsOrigin: admits,
    anyMethod: false,
    methods: setting('allowedMethods'),
    anyHeader: allowedHeaders.any,
    headers: { ...setting('allowedHeaders'), value: allowedHeaders.listed },
    exposedHeaders: setting('exposedHeaders'),
    credentials: setting('allowCredentials'),
  };
}

function timingSamples({ setting }: Setup): SamplesPolicy {
  const { value, at, parameter } = setting('allowedTimingOrigins');
  const origins = value.entries.map((entry) => entry.replaceAll('*', 'sample'));
  return {
    kind: 'samples',
    samples: origins.map((Origin) => ({ rule: parameter, at, method: 'GET', headers: { Origin } })),
  };
}

function* ignoredSettings(params: Params, { setting }: Setup): Iterable<Finding> {
  if (params.preflightMaxAge === undefined) {
    const message = 'preflightMaxAge is not a whole number, so no Max-Age is sent';
    yield warning(
      'CORS_SETTING_IGNORED',
      setting('preflightMaxAge').at,
      message,
      'Give it in seconds, as digits alone.',
    );
  }
  const chained = setting('chainPreflight');
  if (!chained.isDefault && chained.value !== chainsPreflights(params)) {
    const message = 'chainPreflight is overruled by its old name, forwardPreflight';
    yield warning('CORS_SETTING_IGNORED', chained.at, message, 'Remove forwardPreflight.');
  }
}

function hasValue(request: HttpServletRequest, name: string, lowerCase: string): boolean {
  return request.getHeader(name) !== null && request.getHeaders(name).some((each) => each.toLowerCase() === lowerCase);
}

/** Whole values are compared, so the `keep-alive, Upgrade` of some browsers is not recognised. */
function isWebSocketHandshake(request: HttpServletRequest): boolean {
  return hasValue(request, 'upgrade', 'websocket') && hasValue(request, 'connection', 'upgrade');
}

function askedHeaders(request: HttpServletRequest): string[] {
  const names = quotableList(request.getHeader(cors.header.REQUEST_HEADERS) ?? '');
  return names.map(java.trim).filter((name) => name !== '');
}

/** Jetty 11 has the same class name, but needs `jakarta`. */
function isJetty9({ declaration, deployment, tomcat }: Setup): boolean {
  const isJavax = !tomcat.has('jakartaNames') || deployment.descriptor.api === 'javax';
  return isJavax && declaration.className.text === 'org.eclipse.jetty.servlets.CrossOriginFilter';
}

function createFilter(params: Params, setup: Setup): DoFilter {
  const alwaysVaries = !isJetty9(setup);
  const { allowedOrigins, allowedTimingOrigins, allowedMethods, allowedHeaders, preflightMaxAge = 0 } = params;
  const headerNames = new Set(allowedHeaders.listed.map((name) => java.trim(name).toLowerCase()));
  const allowMethods = allowedMethods.join(',');
  const allowHeaders = allowedHeaders.listed.join(',');
  const exposeHeaders = params.exposedHeaders.length > 0 ? params.exposedHeaders.join(',') : undefined;
  const chainsPreflight = chainsPreflights(params);

  function grant(response: HttpServletResponse, origin: string, varies: boolean): void {
    if (varies && !alwaysVaries) response.addHeader('Vary', 'Origin');
    response.setHeader(cors.header.ALLOW_ORIGIN, origin);
    if (params.allowCredentials) response.setHeader(cors.header.ALLOW_CREDENTIALS, 'true');
  }

  function answerPreflight(response: HttpServletResponse, origin: string, method: string, asked: string[]): void {
    if (!allowedMethods.includes(method)) return;
    if (!allowedHeaders.any && !asked.every((name) => headerNames.has(name.toLowerCase()))) return;
    grant(response, origin, !allowedOrigins.any);
    if (preflightMaxAge > 0) response.setHeader(cors.header.MAX_AGE, String(preflightMaxAge));
    response.setHeader(cors.header.ALLOW_METHODS, allowMethods);
    response.setHeader(cors.header.ALLOW_HEADERS, allowedHeaders.any ? asked.join(',') : allowHeaders);
  }

  return function doFilter(request, response, chain) {
    if (alwaysVaries) response.addHeader('Vary', 'Origin');
    const origin = request.getHeader(cors.header.ORIGIN);
    if (origin === null || !allowedOrigins.admits(origin) || isWebSocketHandshake(request)) {
      return chain.doFilter(request, response);
    }
    const askedMethod = preflightMethod(request);
    if (askedMethod === null) {
      grant(response, origin, true);
      if (exposeHeaders !== undefined) response.setHeader(cors.header.EXPOSE_HEADERS, exposeHeaders);
    } else {
      answerPreflight(response, origin, askedMethod, askedHeaders(request));
      if (!chainsPreflight) return;
    }
    if (allowedTimingOrigins.admits(origin)) response.setHeader(TIMING_ALLOW_ORIGIN, origin);
    return chain.doFilter(request, response);
  };
}
