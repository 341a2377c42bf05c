import test from 'ava';
import { filter, servlet, tag } from '../support/descriptors.js';
import { beans, corsFilterBean, corsSource, LISTENER, proxy, springFilter } from '../support/spring-beans.js';
import {
  COMPANY,
  constraint,
  context,
  cors,
  EBAY,
  FRIEND,
  JETTY,
  login,
  reportOn,
  SCRUTINY,
  testWarnings,
  valve,
} from './support.js';

const ORDER = 'ORDER_READ_BEFORE_SET';
const BLOCKED = 'PREFLIGHT_BLOCKED';
const UNCOVERED = 'METHODS_UNCOVERED';
const OFFICE = String.raw`10\.1\.\d+\.\d+`;

const mappingOf = (name) => `<filter-mapping><filter-name>${name}<`;
const office = (patterns = '/*') => filter('office', 'RemoteAddrFilter', { allow: OFFICE }, patterns);
const remoteIp = (patterns = '/*', params = {}) => filter('proxy', 'RemoteIpFilter', params, patterns);
const csrf = (pattern = '/*') =>
  filter('csrf', 'CsrfPreventionFilter', { entryPoints: pattern.replace('*', 'start') }, pattern);
const encoding = (name) => filter('encoding', 'SetCharacterEncodingFilter', { encoding: name, ignore: true });
const jetty = (params = {}) => filter('cors', JETTY, { allowedOrigins: FRIEND, ...params });
const signingIn = (patterns = '/*') => cors({ 'cors.allowed.headers': 'Authorization' }, patterns);
const openPreflights = [
  constraint('/*', { omit: ['OPTIONS'] }),
  constraint('/*', { roles: null, methods: ['OPTIONS'] }),
];
const byServlet = (xml) => xml.replace('<url-pattern>/*</url-pattern>', tag('servlet-name', 'api'));

function secured(http, elements) {
  const users =
    '<s:authentication-manager><s:authentication-provider><s:user-service><s:user name="a" password="{noop}a" authorities="ROLE_A"/></s:user-service></s:authentication-provider></s:authentication-manager>';
  const xml = beans(`<s:http><s:http-basic/>\n${http}\n</s:http>`, users).replace(
    '<beans ',
    '<beans xmlns:s="http://www.springframework.org/schema/security" ',
  );
  return { elements: [LISTENER, ...elements], files: { 'WEB-INF/applicationContext.xml': xml } };
}
const SECURITY = proxy('springSecurityFilterChain');
const rule = (pattern, access) => `\n<s:intercept-url pattern="${pattern}" access="${access}"/>`;
const PRIVATE_ADMIN = rule('/admin/**', 'isAuthenticated()') + rule('/**', 'permitAll');

const readers = {
  RemoteAddrFilter: { allow: OFFICE },
  RemoteHostFilter: { allow: OFFICE },
  RemoteCIDRFilter: { allow: '10.1.0.0/16' },
  RateLimitFilter: {},
  HttpHeaderSecurityFilter: {},
  CorsFilter: { 'cors.allowed.origins': FRIEND },
  [COMPANY]: { 'cors.allowOrigin': FRIEND },
  [SCRUTINY]: { allowedOrigins: FRIEND },
};

testWarnings(
  Object.entries(readers).flatMap(([name, params]) => [
    [
      `${name} before RemoteIpFilter sees the proxy`,
      [filter('reader', name, params), remoteIp()],
      ORDER,
      mappingOf('reader'),
    ],
    [`${name} after it is right`, [remoteIp(), filter('reader', name, params)]],
  ]),
);

testWarnings([
  [
    "Spring's filter sets the address too",
    [office(), filter('f', springFilter('ForwardedHeaderFilter'))],
    ORDER,
    mappingOf('office'),
  ],
  ['order does not matter where paths do not overlap', [office('/admin/*'), remoteIp('/api/*')]],
  ['a folder and an extension overlap', [office('/admin/*'), remoteIp('*.do')], ORDER, mappingOf('office')],
  [
    'one mistake is said once for all its paths',
    [office(['/a/*', '/b/*', '/c']), remoteIp()],
    ORDER,
    mappingOf('office'),
  ],
  [
    'a mapping by servlet runs last',
    [byServlet(remoteIp()), office(), servlet('api', 'A', '/api/*')],
    ORDER,
    mappingOf('office'),
  ],
  ['so a reader that is mapped so may stand first', [byServlet(office()), remoteIp(), servlet('api', 'A', '/api/*')]],
  ['a rule that admits only the proxy is meant to see it', [office(), remoteIp('/*', { internalProxies: OFFICE })]],
  ['a skipped filter sets nothing', { elements: [office(), remoteIp()], skip: ['proxy'] }],
  [
    'a filter bound to a built-in class has its traits',
    { elements: [office(), filter('p', 'a.P')], bind: { p: 'org.apache.catalina.filters.RemoteIpFilter' } },
    ORDER,
    mappingOf('office'),
  ],
  [
    'valves have an order',
    context(valve('RemoteAddrValve', { allow: OFFICE }), valve('RemoteIpValve')),
    ORDER,
    'RemoteAddrValve',
  ],
  [
    'a valve runs before any filter',
    { elements: remoteIp(), ...context(valve('RemoteAddrValve', { allow: OFFICE })) },
    ORDER,
    'RemoteAddrValve',
  ],
  [
    'so after RemoteIpValve any order is right',
    { elements: [office(), remoteIp()], ...context(valve('RemoteIpValve')) },
  ],
  [
    'a guarantee is judged before any filter',
    [remoteIp(), constraint('/*', { roles: null, https: true })],
    ORDER,
    'CONFIDENTIAL',
  ],

  ['a nonce is read before the encoding is set', [csrf(), encoding('GBK')], ORDER, mappingOf('csrf')],
  [
    'so is a hidden method',
    [filter('m', springFilter('HiddenHttpMethodFilter')), encoding('GBK')],
    ORDER,
    mappingOf('m'),
  ],
  ['a late UTF-8 does no harm', [csrf(), encoding('UTF-8')]],
  ['unless Tomcat has no default', { elements: [csrf(), encoding('UTF-8')], tomcat: '9.0' }, ORDER, mappingOf('csrf')],

  [
    "a nonce is demanded before eBay's filter answers",
    [csrf('/api/*'), filter('c', EBAY, { 'cors.allowed.origins': FRIEND })],
    BLOCKED,
    mappingOf('csrf'),
  ],
  ['a nonce on other paths is not', [csrf('/shop/*'), cors({}, '/api/*')]],
  [
    'the REST filter lets preflights pass, but its refusals cannot be read',
    [filter('r', 'RestCsrfPreventionFilter'), cors()],
    'REFUSAL_UNREADABLE',
    mappingOf('r'),
  ],
  ["Jetty's filter passes preflights on", [jetty(), csrf()], BLOCKED, mappingOf('cors')],
  ['unless it is told not to', [jetty({ chainPreflight: false }), csrf()]],
  ['a login blocks preflights', [signingIn(), constraint('/api/*'), login()], BLOCKED, '/api/*'],
  [
    'a closed OPTIONS blocks them',
    [cors(), constraint('/*', { roles: [], methods: ['OPTIONS', 'TRACE'] })],
    BLOCKED,
    '<url-pattern>/*',
  ],
  [
    'so do denied uncovered methods',
    [signingIn(), openPreflights[0], login(), '<deny-uncovered-http-methods/>'],
    BLOCKED,
    '<url-pattern>/*',
  ],
  ['an open OPTIONS does not', [signingIn(), ...openPreflights, login()]],
  ['a closed folder has no preflights to lose', [cors(), constraint('/secret/*', { roles: [] })]],
  [
    'the valve can let preflights pass',
    {
      elements: [signingIn(), constraint('/*'), login()],
      ...context(valve('authenticator.BasicAuthenticator', { allowCorsPreflight: 'filter' })),
    },
  ],
  [
    "but as `filter` only for Tomcat's own",
    {
      elements: [jetty({ allowedHeaders: '*' }), constraint('/*'), login()],
      ...context(valve('authenticator.BasicAuthenticator', { allowCorsPreflight: 'filter' })),
    },
    BLOCKED,
    '<url-pattern>/*',
  ],
  [
    'Spring Security blocks them before a CORS filter',
    secured(PRIVATE_ADMIN, [SECURITY, signingIn()]),
    BLOCKED,
    mappingOf('springSecurityFilterChain'),
  ],
  ['but not where its rules admit all', secured(PRIVATE_ADMIN, [SECURITY, cors({}, '/api/*')])],
  ['nor after the filter', secured(PRIVATE_ADMIN, [signingIn(), SECURITY])],
  [
    'a rule can hide behind an earlier one',
    secured(rule('/**', 'permitAll') + rule('/admin/**', 'denyAll'), [SECURITY]),
    'SPRING_RULE_HIDDEN',
    '/admin/**',
  ],

  ['BASIC needs the header Authorization', [cors(), ...openPreflights, login()], 'CORS_HEADER_NEEDED', '<filter>'],
  ["Spring Security's does too", secured(PRIVATE_ADMIN, [cors(), SECURITY]), 'CORS_HEADER_NEEDED', '<filter>'],
  ['FORM does not', [cors(), ...openPreflights, login('FORM')]],
  [
    'the REST filter needs its header',
    [cors({ 'cors.support.credentials': true }), filter('r', 'RestCsrfPreventionFilter')],
    'CORS_HEADER_NEEDED',
    '<filter>',
  ],

  [
    'two libraries on one path are two policies',
    [jetty(), cors({}, '/api/*', 'second')],
    'CORS_TWO_POLICIES',
    mappingOf('second'),
  ],
  ['policies on separate paths are right', [cors({}, '/a/*'), cors({}, '/b/*', 'second')]],
  ['one filter that is mapped twice runs once', cors({}, ['/*', '/api/*'])],
  ...[['/api/**', 'CORS_TWO_POLICIES', mappingOf('second')], ['/other/**']].map(([pattern, ...expected]) => [
    `Spring's policy for ${pattern} counts only there`,
    {
      elements: [LISTENER, proxy('cors'), cors({}, '/api/*', 'second')],
      files: {
        'WEB-INF/applicationContext.xml': beans(
          corsFilterBean(corsSource({ [pattern]: { allowedOrigins: [FRIEND] } })),
        ),
      },
    },
    ...expected,
  ]),

  ['listed methods leave the rest open', [constraint('/a/*', { methods: ['GET'] }), login()], UNCOVERED, 'GET'],
  ['so do omitted ones', [constraint('/a/*', { omit: ['PUT'] }), login()], UNCOVERED, 'PUT'],
  ['a closed GET leaves HEAD open', constraint('/a/*', { roles: [], methods: ['GET'] }), UNCOVERED, 'GET'],
  [
    'denying uncovered methods closes the gap',
    [constraint('/a/*', { methods: ['GET'] }), login(), '<deny-uncovered-http-methods/>'],
  ],
  [
    'closing odd methods is meant so',
    [constraint('/*', { roles: [], methods: ['TRACE', 'PUT'] }), constraint('/a/*', { roles: [], omit: ['GET'] })],
  ],
  [
    'unless it hides a wider login',
    [constraint('/*'), constraint('/a/*', { roles: [], methods: ['TRACE'] }), login()],
    UNCOVERED,
    'TRACE',
  ],
  [
    'a method in small letters is never sent',
    [constraint('/a/*', { methods: ['get'] }), login(), '<deny-uncovered-http-methods/>'],
    'NAME_NEVER_SENT',
    'get',
  ],
  [
    'a constraint without roles lifts the login',
    [constraint('/*'), constraint('/*', { roles: null, https: true }), login()],
    'CONSTRAINT_LIFTED',
    '<url-pattern>/*',
  ],
  [
    'a constraint needs a collection',
    tag('security-constraint', tag('auth-constraint')),
    'ELEMENT_MISSING',
    '<security-constraint>',
  ],
  ['a FORM login needs a page', tag('login-config', tag('auth-method', 'FORM')), 'ELEMENT_MISSING', '<login-config>'],
  [
    'none in small letters is a guarantee',
    constraint('/*', { roles: null, https: true }).replace('CONFIDENTIAL', 'none'),
    'VALUE_INVALID',
    'none',
  ],
  [
    'the default pattern takes what a folder leaves',
    [constraint('/a/*', { methods: ['GET'] }), constraint('/'), login()],
  ],
  ['a role has to be declared', [constraint('/*', { roles: ['Staff'] }), login()], 'ROLE_UNDECLARED', 'Staff'],
  ['the two stars need not be', [constraint('/a/*', { roles: ['*'] }), constraint('/b/*', { roles: ['**'] }), login()]],
  [
    'one star needs some role',
    [constraint('/*', { roles: ['*'] }), tag('login-config', tag('auth-method', 'BASIC'))],
    'ADMITS_NOBODY',
    '<role-name>*',
  ],
  [
    'a role needs a login',
    [constraint('/*'), tag('security-role', tag('role-name', 'staff'))],
    'ADMITS_NOBODY',
    'staff',
  ],
]);

test('among many folders and extensions, the one wrong overlap is found', async (t) => {
  const many = (make) => Array.from({ length: 100 }, (_, index) => make(index));
  const folders = filter(
    'a',
    'a.A',
    {},
    many((index) => `/f${index}/*`),
  );
  const extensions = filter(
    'b',
    'a.B',
    {},
    many((index) => `*.e${index}`),
  );
  const { findings } = await reportOn(t, [folders, office('/f50/*'), remoteIp('*.e50'), extensions]);
  t.like(
    findings.filter(({ severity }) => severity === 'warning'),
    [{ code: ORDER }],
  );
});

test('a chain that is too long to compare whole is said to be, and its ends are still compared', async (t) => {
  const crowd = Array.from({ length: 60 }, (_, index) => filter(`f${index}`, 'ExpiresFilter'));
  const { findings } = await reportOn(t, [...crowd, office(), remoteIp()]);
  t.deepEqual(
    findings.map(({ code }) => code).filter((code) => code !== 'VERSION_DIFFERENCE'),
    ['CHECK_PARTIAL', ORDER],
  );
});
