import test from 'ava';
import { filter, servlet, tag } from '../support/descriptors.js';
import {
  beans,
  contextParam,
  corsFilterBean,
  corsSource,
  LISTENER,
  proxy,
  springFilter,
} from '../support/spring-beans.js';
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

const raw = String.raw;
const NEVER = 'ORIGIN_NEVER_SENT';
const STAR = 'WILDCARD_LITERAL';
const DEAD = 'ADDRESS_NEVER_MATCHES';
const NO_PATH = 'PATH_NEVER_MATCHES';

const origins = (list, more = {}) => cors({ 'cors.allowed.origins': list, ...more });
const jetty = (allowedOrigins, more = {}) => filter('cors', JETTY, { allowedOrigins, ...more });
const spring = (settings) => ({
  elements: [LISTENER, proxy('cors')],
  files: { 'WEB-INF/applicationContext.xml': beans(corsFilterBean(corsSource({ '/**': settings }))) },
});
const allow = (value, more = {}) => filter('office', 'RemoteAddrFilter', { allow: value, ...more });
const proxies = (params) => filter('proxy', 'RemoteIpFilter', params);
const csrf = (params) => filter('csrf', 'CsrfPreventionFilter', params);
const headers = (params, ...mapping) => filter('headers', 'HttpHeaderSecurityFilter', params, ...mapping);
const encoding = (params) => filter('encoding', 'SetCharacterEncodingFilter', params);
const LOOKUPS = {
  'conf/server.xml':
    '<Server><Service><Connector port="1" enableLookups="true"/><Engine defaultHost="h"><Host name="h"/></Engine></Service></Server>',
};

const misspeltOrigins = [
  [`${FRIEND}/`, FRIEND],
  [`${FRIEND}/app/index.html`, FRIEND],
  [`${FRIEND}:443`, FRIEND],
  ['http://friend.example:80', 'http://friend.example'],
  ['https://Friend.Example', FRIEND],
  ['HTTPS://friend.example', FRIEND],
  ['friend.example', FRIEND],
  ['//friend.example', FRIEND],
  ['friend.example:8443', `${FRIEND}:8443`],
  ['htps://friend.example', FRIEND],
  ['wss://friend.example', FRIEND],
  ['https://ann@friend.example', FRIEND],
  ['https://bücher.example', 'https://xn--bcher-kva.example'],
  [`"${FRIEND}"`, FRIEND],
  [`${FRIEND} https://b.example`, 'https://b.example'],
  [`${FRIEND};https://b.example`, 'https://b.example'],
];

for (const [written, meant] of misspeltOrigins) {
  test(`the origin ${written} is never sent, and the fix spells it`, async (t) => {
    const { findings } = await reportOn(t, origins(written));
    t.like(findings, [{ code: NEVER, severity: 'warning' }]);
    t.true(findings[0].fix.includes(`"${meant}"`), findings[0].fix);
  });
}

testWarnings([
  [
    'origins of every scheme can be right',
    origins('http://localhost:3000, http://[::1]:81,\n capacitor://localhost, file://,'),
  ],
  ['any origin without credentials is a choice', origins('*')],
  ['a misspelt origin is harmless beside the right one', origins(`${FRIEND}/,${FRIEND}`)],
  [
    'in a list of several lines, the entry is pointed at',
    origins(`${FRIEND},\n  http://b.example/,\n  http://c.example`),
    NEVER,
    'http://b.example/',
  ],
  ['a star among origins is a literal', origins(`*,${FRIEND}`), STAR, 'origins'],
  ['a star for a port is a literal', origins('http://localhost:*'), STAR, 'origins'],
  ['an empty list of origins admits none', origins(''), 'ORIGINS_EMPTY', 'origins'],
  ['the default list is empty too', filter('cors', 'CorsFilter'), 'ORIGINS_EMPTY', '<filter>'],
  [
    'null with credentials admits every site',
    origins('null', { 'cors.support.credentials': true }),
    'ORIGIN_NULL',
    'null',
  ],
  ['null without credentials is no warning', origins('null')],
  ["eBay's filter never admits null", filter('cors', EBAY, { 'cors.allowed.origins': 'null' }), NEVER, 'null'],
  ["a slash fails eBay's filter", filter('cors', EBAY, { 'cors.allowed.origins': `${FRIEND}/` }), NEVER, FRIEND],
  [
    "a slash fails the Transaction Company's",
    filter('cors', COMPANY, { 'cors.allowOrigin': `${FRIEND}/` }),
    NEVER,
    FRIEND,
  ],
  [
    "spaces separate the Transaction Company's origins",
    filter('cors', COMPANY, { 'cors.allowOrigin': `${FRIEND} http://b.example` }),
  ],
  [
    'a star fails the scrutiny filter',
    filter('cors', SCRUTINY, { allowedOrigins: 'https://*.example.com' }),
    STAR,
    '*.example',
  ],
  ["a slash fails Jetty's filter", jetty(`${FRIEND}/`), NEVER, FRIEND],
  [
    "Jetty's stars are wildcards",
    jetty('https://*.friend.example,http://localhost:*,*.b.example,https?://app-*.c.example'),
  ],
  ['a pattern with a slash matches nothing', jetty('https://*.friend.example/'), NEVER, '*.friend'],
  ['a regular expression is no wildcard pattern', jetty(raw`https://.*\.friend\.example`), NEVER, 'friend'],
  ['a star without a dot admits other domains', jetty('https://*friend.example'), 'ORIGIN_PATTERN_WIDE', '*friend'],
  ['a star at the end admits other domains', jetty('http://localhost*'), 'ORIGIN_PATTERN_WIDE', 'localhost*'],
  ['every host with credentials is too wide', jetty('https://*'), 'ORIGIN_PATTERN_WIDE', 'https://*'],
  ['Spring forgives a slash and capitals', spring({ allowedOrigins: ['https://Friend.example/'] })],
  ['Spring does not forgive a path', spring({ allowedOrigins: [`${FRIEND}/app`] }), NEVER, 'allowedOrigins'],
  [
    "a star in Spring's origins is a literal",
    spring({ allowedOrigins: ['https://*.friend.example'] }),
    STAR,
    'allowedOrigins',
  ],
  [
    "Spring's patterns have wildcards",
    spring({ allowedOriginPatterns: ['https://*.friend.example:[*]'], allowedHeaders: ['*'] }),
  ],
  [
    "Spring's pattern * with credentials is open",
    spring({ allowedOriginPatterns: ['*'], allowCredentials: true }),
    'CORS_OPEN_TO_EVERY_SITE',
    'Patterns',
  ],
  [
    "an old Tomcat's defaults are open",
    { elements: filter('cors', 'CorsFilter'), tomcat: '8.5.31' },
    'CORS_OPEN_TO_EVERY_SITE',
    '<filter>',
  ],

  ['a star is no method', cors({ 'cors.allowed.methods': '*' }), STAR, 'methods'],
  ['a star is no method for Jetty either', jetty(FRIEND, { allowedMethods: '*' }), STAR, 'Methods'],
  ['methods are written in capitals', cors({ 'cors.allowed.methods': 'GET,put' }), 'NAME_NEVER_SENT', 'methods'],
  ['a method can be misspelt', cors({ 'cors.allowed.methods': 'GET,DELTE' }), 'NAME_NEVER_SENT', 'methods'],
  [
    'rare methods and own headers are right',
    cors({ 'cors.allowed.methods': 'PROPFIND,SYNC', 'cors.allowed.headers': 'X-Key,authorization' }),
  ],
  ['spaces do not separate headers', cors({ 'cors.allowed.headers': 'Accept X-Key' }), 'NAME_NEVER_SENT', 'headers'],
  ['a star is no header', cors({ 'cors.allowed.headers': 'Accept,X-*' }), STAR, 'headers'],
  ["a lone star is any of Jetty's headers", jetty(FRIEND, { allowedHeaders: '*' })],
  ['a browser reads an exposed star', cors({ 'cors.exposed.headers': '*' })],
  [
    'but not with credentials',
    cors({ 'cors.exposed.headers': '*', 'cors.support.credentials': true }),
    STAR,
    'exposed',
  ],

  ["the rule of Tomcat's manager is right", allow(raw`127\.\d+\.\d+\.\d+|::1|0:0:0:0:0:0:0:1`)],
  ['classes and nested choices are right', allow(raw`^(10\..*|172\.(1[6-9]|2\d)\.\d{1,3}\.\d{1,3}|2001:db8:.*)$`)],
  ['bare dots that admit nobody else are harmless', allow('127.0.0.1|10.0.0.*')],
  ['bare dots can admit a neighbour', allow('192.168.1.*'), 'ADDRESS_DOT_UNESCAPED', 'allow'],
  ['bare dots can deny one', filter('a', 'RemoteAddrFilter', { deny: '10.*' }), 'ADDRESS_DOT_UNESCAPED', 'deny'],
  ...[
    '10.0.0.0/8',
    raw`10\.0\.0\.1,10\.0\.0\.2`,
    raw`192\.168`,
    raw`192\.168\.1\.*`,
    raw`10\.0\.0\.256`,
    'localhost',
    '2001:DB8:.*',
    '2001:db8::.*',
    raw`10\.0\.0\.1 |10\.0\.0\.2`,
    raw`(127\.0\.0\.1|::1)`,
    raw`10\\.0\\.0\\.1`,
  ].map((value) => [`${value} has a part that matches no address`, allow(value), DEAD, 'allow']),
  ...['[0-255]', '[1-254]', '[100-200]'].map((range) => [
    `${range} is no range of numbers`,
    allow(raw`10\.0\.0\.${range}`),
    DEAD,
    'allow',
  ]),
  ['but a class may list several digits', allow(raw`10\.0\.[1-35]\.[0-35-9]`)],
  ...['X-Forwarded-For:', 'x-forwared-for', 'X-Real-IP, X-Client'].map((remoteIpHeader) => [
    `no proxy sends the header ${remoteIpHeader}`,
    proxies({ remoteIpHeader }),
    'NAME_NEVER_SENT',
    'remoteIpHeader',
  ]),
  [
    'a proxy may name its headers freely',
    proxies({ remoteIpHeader: 'CF-Connecting-IP', hostHeader: 'x-forwarded-host' }),
  ],
  ['a type has no wildcard', filter('e', 'ExpiresFilter', { 'ExpiresByType image/*': 'A60' }), STAR, 'image/*'],
  ['nor is it a list', filter('e', 'ExpiresFilter', { 'ExpiresByType a/b, c/d': 'A60' }), 'PARAMETER_NO_EFFECT', 'a/b'],
  ['its first half stands for all', filter('e', 'ExpiresFilter', { 'ExpiresByType image': 'A60' })],
  ['behind a proxy, IPv6 may be short', [proxies({}), allow('2001:db8::7')]],
  ['but loopback does not come through one', [proxies({}), allow('::1')], DEAD, 'allow'],
  ['one alternative can admit everybody', allow(raw`10\.0\.0\.1|.*`), 'PARAMETER_NO_EFFECT', 'allow'],
  ['which is meant where it stands alone', allow('^.*$')],
  ['neither allow nor deny admits nobody', filter('a', 'RemoteCIDRFilter'), 'ADMITS_NOBODY', '<filter>'],
  ['deny beats allow', allow(raw`10\.1\..*`, { deny: raw`\d+\..*` }), 'ADMITS_NOBODY', 'deny'],
  [
    'deny beats allow in ranges',
    filter('a', 'RemoteCIDRFilter', { allow: '10.0.0.0/8', deny: '0.0.0.0/0' }),
    'ADMITS_NOBODY',
    'deny',
  ],
  [
    'deny may carve out of allow',
    [
      allow(raw`10\..*`, { deny: raw`10\.1\..*` }),
      filter('a', 'RemoteCIDRFilter', { allow: '10.0.0.0/8', deny: '10.0.0.0/24' }),
    ],
  ],
  ['a valve has the same pitfalls', context(valve('RemoteAddrValve', { allow: '10.0.0.0/8' })), DEAD, 'allow='],
  [
    'with the port, an address alone never matches',
    context(valve('RemoteAddrValve', { allow: raw`10\.0\.0\.1`, addConnectorPort: true })),
    DEAD,
    'allow=',
  ],
  [
    'with the port, address and port match',
    context(valve('RemoteAddrValve', { allow: raw`10\.0\.0\.1;\d+|.*;8443`, addConnectorPort: true })),
  ],
  ['without it, a port never matches', context(valve('RemoteCIDRValve', { allow: '10.0.0.0/8;8443' })), DEAD, 'allow='],
  ['a host name needs lookups', filter('a', 'RemoteHostFilter', { allow: raw`.*\.corp\.example` }), DEAD, 'allow'],
  [
    'with lookups it matches',
    { elements: filter('a', 'RemoteHostFilter', { allow: raw`.*\.corp\.example` }), files: LOOKUPS },
  ],
  [
    'bare dots admit other names',
    { elements: filter('a', 'RemoteHostFilter', { allow: '.*.corp.example' }), files: LOOKUPS },
    'ADDRESS_DOT_UNESCAPED',
    'allow',
  ],
  ...['.*', '.+', raw`\d+\.\d+\.\d+\.\d+`, raw`10\..*|.*:.*`].map((value) => [
    `the proxies ${value} are everybody`,
    proxies({ trustedProxies: value }),
    'PROXY_TRUSTS_EVERYONE',
    'trusted',
  ]),
  [
    'so is the range /0',
    { ...context(valve('RemoteIpValve', { internalProxies: '0.0.0.0/0' })), tomcat: '11.0' },
    'PROXY_TRUSTS_EVERYONE',
    'internal',
  ],
  ['a range of proxies is a regular expression', proxies({ internalProxies: '10.0.0.0/8' }), DEAD, 'internal'],
  ['but not in Tomcat 11', { elements: proxies({ internalProxies: '10.0.0.0/8' }), tomcat: '11.0' }],
  ['a hop may be a name', proxies({ trustedProxies: 'edge1|edge2' })],

  ['the five forms of a pattern are right', headers({}, ['', '/', '/a', '/a/*', '*.do', '*'])],
  ...['/a/**', '/a*', '/a/*/b', '/*/b/*', '/a/.*', '*.*'].map((value) => [
    `the star of ${value} is a literal`,
    headers({}, value),
    STAR,
    value,
  ]),
  ["a servlet's pattern has no other stars", servlet('a', 'A', '/a/**'), STAR, '/a/**'],
  ...['*.tar.gz', '/a?b=1', '/a//b/*', '/a/*,/b/*', '/a/{id}', '/a;b'].map((value) => [
    `no path matches ${value}`,
    [constraint(value), login()],
    NO_PATH,
    value,
  ]),
  ['a slash maps a filter to the root alone', headers({}, '/'), 'PATTERN_NARROW', '<url-pattern>/<'],
  ["which may be meant for the user's own", filter('home', 'a.Home', {}, '/')],
  ['a folder without its star is one URL', [constraint('/admin/'), login()], 'PATTERN_NARROW', '/admin/'],
  [
    'a servlet on the folder shows that more was meant',
    [constraint('/admin'), login(), servlet('a', 'A', '/admin/*')],
    'PATTERN_NARROW',
    '/admin<',
  ],
  ['both together are right', [constraint(['/admin/', '/admin/*']), login()]],
  ['an entry point has no wildcard', csrf({ entryPoints: '/,*.html' }), STAR, 'entryPoints'],
  ['an entry point starts with a slash', csrf({ entryPoints: 'index.html' }), NO_PATH, 'entryPoints'],
  [
    'an entry point lacks the context path',
    { elements: csrf({ entryPoints: '/shop/a' }), contextPath: '/shop' },
    NO_PATH,
    'entryPoints',
  ],
  [
    'a folder has become its welcome file',
    { elements: csrf({ entryPoints: '/' }), files: { 'index.html': '' } },
    NO_PATH,
    'entryPoints',
  ],
  [
    'an entry point outside the mapping gives no nonce',
    filter('csrf', 'CsrfPreventionFilter', { entryPoints: '/index.html' }, '/app/*'),
    'ADMITS_NOBODY',
    'entryPoints',
  ],
  ['one inside it is enough', filter('csrf', 'CsrfPreventionFilter', { entryPoints: '/index.html,/app/a' }, '/app/*')],
  ['no entry point means no way in', csrf({}), 'ADMITS_NOBODY', '<filter>'],
  [
    'paths that accept parameters are exact too',
    filter('csrf', 'RestCsrfPreventionFilter', { pathsAcceptingParams: '/a/*' }),
    STAR,
    'paths',
  ],
  ['exemptions have one wildcard', csrf({ noNonceURLPatterns: '*.css, /help/*, mime:image/*, /.*\\.map/' })],
  ['and no second', csrf({ noNonceURLPatterns: '/a/*/b/*' }), STAR, 'noNonce'],
  ['a folder between slashes is a regular expression', csrf({ noNonceURLPatterns: '/static/' }), NO_PATH, 'noNonce'],

  [
    'an unmapped filter never runs',
    tag('filter', tag('filter-name', 'a'), tag('filter-class', 'a.A')),
    'NEVER_MAPPED',
    '<filter>',
  ],
  ['nor one for forwards alone', headers({}, '/*', ['FORWARD']), 'NEVER_MAPPED', '<filter-mapping>'],
  [
    'nor one for an unknown servlet',
    [headers({}), tag('filter-mapping', tag('filter-name', 'headers'), tag('servlet-name', 'api'))],
    'MAPPING_NO_EFFECT',
    'api',
  ],
  [
    'an unmapped servlet is out of reach',
    tag('servlet', tag('servlet-name', 'a'), tag('servlet-class', 'A')),
    'NEVER_MAPPED',
    '<servlet>',
  ],
  [
    'unless it works at start-up',
    tag('servlet', tag('servlet-name', 'a'), tag('servlet-class', 'A'), tag('load-on-startup', '1')),
  ],
  ['a JAX-RS application needs no class', servlet('a.RestApplication', 'A').replace(/<servlet-class>.*?class>/, '')],
  [
    'the stock default has decided the encoding',
    encoding({ encoding: 'Cp1252' }),
    'ENCODING_ALREADY_DECIDED',
    'Cp1252',
  ],
  [
    "for Spring's filter too",
    filter('e', springFilter('CharacterEncodingFilter'), { encoding: 'GBK' }),
    'ENCODING_ALREADY_DECIDED',
    'GBK',
  ],
  ['but not in Tomcat 9', { elements: encoding({ encoding: 'Cp1252' }), tomcat: '9.0' }],
  ['the same encoding does no harm', encoding({ encoding: 'utf8' })],
  ['an encoding filter needs an encoding', encoding({}), 'PARAMETER_NO_EFFECT', '<filter>'],
  ['HSTS needs an age', headers({ hstsIncludeSubDomains: true }), 'PARAMETER_NO_EFFECT', 'SubDomains'],
  ['an age needs HSTS', headers({ hstsEnabled: false, hstsMaxAgeSeconds: 60 }), 'PARAMETER_NO_EFFECT', 'MaxAge'],
  ['an unfilled placeholder is said once', origins('${origins}'), 'PLACEHOLDER_UNFILLED', '${origins}'],
  ['a filled one is right', { elements: origins('${origins}'), properties: { origins: FRIEND } }],
  ['a valve can have one', context(valve('RemoteIpValve', { hostHeader: '${h}' })), 'PLACEHOLDER_UNFILLED', '${h}'],
  ["a build's token is said once", allow('@OFFICE@'), 'TOKEN_UNFILLED', '@OFFICE@'],
  ['mail addresses are no tokens', contextParam('to', 'ann@a.example,bob@b.example')],
]);

const addressFixes = [
  ['172.16.0.0/16', raw`172.16.0.0/16 as 172\.16\.\d+\.\d+`],
  ['172.16.0.0/12', raw`192.0.2.0/24 as 192\.0\.2\.\d+`],
  [raw`10\\.0\\.0\\.1`, 'each backslash once'],
  ['2001:DB8:.*', 'in lower case'],
  [raw`::ffff:10\.0\.0\.1`, 'as IPv4: 10.0.0.1'],
];

for (const [written, advice] of addressFixes) {
  test(`the fix for the address ${written} names its cause`, async (t) => {
    const { fix } = (await reportOn(t, allow(written))).findings.find(({ code }) => code === DEAD);
    t.true(fix.includes(advice), fix);
  });
}
