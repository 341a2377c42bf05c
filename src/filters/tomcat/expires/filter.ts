import { andFinally, andThen } from '../../../core/awaitable.js';
import { warning, type Finding } from '../../../core/finding.js';
import type { Located } from '../../../core/position.js';
import { quote } from '../../../core/printable.js';
import type { TomcatVersion } from '../../../core/tomcat-version.js';
import { javaTrim } from '../../../java/strings.js';
import { parseJavaInt } from '../../../java/numbers.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { baseRequest, baseResponse } from '../../../servlet/unwrap.js';
import { commaList } from '../../cors/lists.js';
import type { Chain, DoFilter, FilterDefinition } from '../../definition.js';
import { readParams, respell, type ParamTable } from '../../params.js';
import { parseLifetime, type Lifetime } from './lifetime.js';
import { WatchedResponse } from './watched-response.js';

const BY_TYPE = 'ExpiresByType';

const BY_TYPE_PARAM = {
  parse: parseLifetime,
  doc: 'The lifetime for a content type, such as `image`, `text/css` or `text/html;charset=UTF-8`. The most exact one counts.',
} as const;

const FIXED_PARAMS = {
  ExpiresDefault: { parse: parseLifetime, doc: 'The lifetime for any other response.' },
  ExpiresExcludedResponseStatusCodes: {
    parse: (text) => commaList(text).map(parseJavaInt),
    default: '304',
    doc: 'Statuses, separated by commas, that get no lifetime.',
  },
} as const satisfies ParamTable;

interface Rules {
  readonly byType: ReadonlyMap<string, Lifetime | undefined>;
  readonly otherwise: Lifetime | undefined;
  readonly excludedStatuses: readonly number[];
  readonly tomcat: TomcatVersion;
}

/** The default servlet's 304 has no content type, so the file's name tells it. */
function contentTypeOf(request: HttpServletRequest, response: HttpServletResponse, { tomcat }: Rules): string | null {
  const type = response.getContentType();
  if (type !== null || response.getStatus() !== 304 || !tomcat.has('expiresNotModifiedType')) return type;
  const isStatic = request.getHttpServletMapping().getMappingMatch() === 'DEFAULT';
  return isStatic ? request.getServletContext().getMimeType(request.getServletPath()) : null;
}

function lifetimeFor(contentType: string | null, { byType, otherwise, tomcat }: Rules): Lifetime | undefined {
  if (contentType === null) return otherwise;
  const type = tomcat.has('expiresLowerCaseType') ? contentType.toLowerCase() : contentType;
  const [mediaType = ''] = type.split(';');
  const [majorType = ''] = type.split('/');
  return byType.get(type) ?? byType.get(javaTrim(mediaType)) ?? byType.get(majorType) ?? otherwise;
}

/** Why no rule is looked for, if that is so. */
function exemption(request: HttpServletRequest, response: WatchedResponse, rules: Rules): string | undefined {
  const cacheControl = response.cacheControl() ?? '';
  // An included resource that begins the body can set no header, and the filter gets no second chance.
  if (response.wasFlushed || baseRequest(request).getDispatcherType() === 'INCLUDE') return 'it is too late for one';
  if (response.containsHeader('expires') || cacheControl.includes('max-age')) return 'the response already has one';
  if (rules.excludedStatuses.includes(response.getStatus())) return 'the status is excluded';
  if (!rules.tomcat.has('expiresCacheableOnly')) return undefined;
  if (!['GET', 'HEAD'].includes(request.getMethod())) return 'only GET and HEAD get one';
  return cacheControl.includes('no-store') ? 'the response has no-store' : undefined;
}

function addExpiry(request: HttpServletRequest, response: WatchedResponse, rules: Rules, { note }: Chain): void {
  const exempt = exemption(request, response, rules);
  if (exempt !== undefined) return note?.(request, `sets no expiry: ${exempt}`);
  const type = contentTypeOf(request, response, rules);
  const lifetime = lifetimeFor(type, rules);
  if (!lifetime) {
    const subject = type === null ? 'a response without a type' : `the type ${quote(type)}`;
    return note?.(request, `sets no expiry: no ${BY_TYPE} rule matches ${subject}, and there is no ExpiresDefault`);
  }
  const now = Date.now();
  const expiry = lifetime(now, response.lastModified);
  const seconds = Math.trunc((expiry - now) / 1000);
  const maxAge = `max-age=${rules.tomcat.has('expiresNoNegativeAge') ? Math.max(seconds, 0) : seconds}`;
  const separator = rules.tomcat.has('expiresEarlierCacheControl') ? ',' : ', ';
  const cacheControl = response.cacheControl();
  response.setHeader('Cache-Control', cacheControl === undefined ? maxAge : cacheControl + separator + maxAge);
  response.setDateHeader('Expires', expiry);
}

function expiring(rules: Rules): DoFilter {
  return function doFilter(request, response, chain) {
    if (response.isCommitted()) return chain.doFilter(request, response);
    const watched = new WatchedResponse(response, rules.tomcat);
    let decided = false;
    function decide(): void {
      if (!decided) addExpiry(request, watched, rules, chain);
      decided = true;
    }
    baseResponse(response).beforeBody(decide);
    // The error page of a chain that has thrown gets no lifetime.
    return andFinally(
      () => andThen(chain.doFilter(request, watched), decide),
      () => (decided = true),
    );
  };
}

export const expiresFilter: FilterDefinition = {
  doc: `Sets \`Expires\` and adds \`max-age\` to \`Cache-Control\`, just before the body of a response to GET or HEAD, unless
the application has set either or \`no-store\`. A lifetime is written like \`access plus 1 month 2 days\`,
\`modification plus 30 minutes\` or, in seconds, \`A600\` and \`M600\`. A \`Cache-Control\` that was set before this
filter ran is replaced.`,
  params: { [`${BY_TYPE} TYPE`]: BY_TYPE_PARAM, ...FIXED_PARAMS },

  configure(declaration, environment) {
    const typed = declaration.params.filter(({ name }) => name.text.startsWith(BY_TYPE));
    const table = Object.fromEntries(typed.map(({ name }) => [name.text, BY_TYPE_PARAM]));
    const lifetimes = readParams(table, 'ignored', { ...declaration, params: typed }, environment);

    const others = { ...declaration, params: declaration.params.filter((param) => !typed.includes(param)) };
    // Tomcat ignores an unknown parameter, but fails on one without a name.
    const hasNameless = others.params.some(({ name }) => name.text === '');
    const params = readParams(
      FIXED_PARAMS,
      hasNameless ? 'fatal' : 'ignored',
      respell(others, FIXED_PARAMS, fixedName),
      environment,
    );
    if (!lifetimes || !params) return undefined;

    const { tomcat } = environment;
    const rules: Rules = {
      byType: new Map(Object.entries(lifetimes).map(([name, lifetime]) => [typeIn(name, tomcat), lifetime])),
      otherwise: params.ExpiresDefault,
      excludedStatuses: params.ExpiresExcludedResponseStatusCodes,
      tomcat,
    };
    return {
      traits: {},
      policies: [
        {
          kind: 'headers',
          names: ['Cache-Control', 'Expires'],
          types: [...rules.byType.keys()],
          statuses: rules.excludedStatuses,
        },
        { kind: 'advice', findings: () => typed.flatMap(({ name }) => idleType(name, tomcat)) },
      ],
      create: () => expiring(rules),
    };
  },
};

function typeIn(paramName: string, tomcat: TomcatVersion): string {
  const type = javaTrim(paramName.slice(BY_TYPE.length));
  return tomcat.has('expiresAnyCase') ? type.toLowerCase() : type;
}

/** A type is looked up as it is written, so a wildcard or a list fits no response. */
function idleType({ text, at }: Located, tomcat: TomcatVersion): Finding[] {
  const type = typeIn(text, tomcat);
  if (type.includes(',')) {
    return [
      warning('PARAMETER_NO_EFFECT', at, `${quote(type)} is one type, not a list`, 'Give each type a parameter.'),
    ];
  }
  if (!type.includes('*')) return [];
  const meant = type.startsWith('*') ? 'ExpiresDefault' : `${BY_TYPE} ${type.replace(/\/.*/, '')}`;
  return [warning('WILDCARD_LITERAL', at, `the * in ${quote(type)} is no wildcard`, `Write ${meant}.`)];
}

function fixedName(written: string): string {
  return Object.keys(FIXED_PARAMS).find((name) => name.toLowerCase() === written.toLowerCase()) ?? written;
}
