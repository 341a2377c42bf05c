import { element, server, USERS, valve } from '../../recordings/tomcat/builders.js';
import { filter, servlet, tag } from '../../support/descriptors.js';

export const FRIEND = 'https://shop.test';

const FORWARDING = {
  protocolHeader: 'X-Forwarded-Proto',
  hostHeader: 'X-Forwarded-Host',
  portHeader: 'X-Forwarded-Port',
};
// Without a lock-out, so that no answer depends on the requests before it.
const REALM = element('Realm', { className: 'org.apache.catalina.realm.MemoryRealm' });
const STAFF = tag('auth-constraint', tag('role-name', 'staff'));

function constraint(pattern, demand, methods = '') {
  const collection = tag(
    'web-resource-collection',
    tag('web-resource-name', 'r'),
    tag('url-pattern', pattern),
    methods,
  );
  return tag('security-constraint', collection, demand);
}

const GUARDS = [
  filter('failed', 'FailedRequestFilter', {}, ['/form/*', '/upload']),
  filter('addr', 'RemoteAddrFilter', { allow: String.raw`192\.0\.2\.\d+|2001:db8:.*` }, ['/inner/*', '*.do']),
  filter('deny', 'RemoteCIDRFilter', { deny: '192.0.2.0/24, 127.0.0.0/8, 2001:db8::/32' }, ['/files/*', '/open']),
  filter('allow', 'RemoteCIDRFilter', { allow: '198.51.100.0/24, 2001:db8::/32' }, '/partner/*'),
  filter('cors', 'CorsFilter', { 'cors.allowed.origins': FRIEND, 'cors.allowed.methods': 'GET,POST,PUT' }, '/api/*'),
  filter('rest', 'RestCsrfPreventionFilter', { pathsAcceptingParams: '/api/v1/x' }, '/api/v1/*'),
  filter('csrf', 'CsrfPreventionFilter', { entryPoints: '/nonce/entry' }, '/nonce/*'),
  servlet('report', 'probe.Report', ['/admin/*', '/api/*', '/form/*', '/inner/*', '/nonce/*', '/open', '*.do'], {
    steps: 'method,path,server,remoteAddr,user,encoding,parameters,cookies',
  }),
  servlet('upload', 'probe.Report', '/upload', { steps: 'parameters' }, '<multipart-config/>'),
  constraint('/admin/*', STAFF),
  constraint('*.key', tag('auth-constraint')),
  constraint('/files/private.txt', STAFF, tag('http-method-omission', 'OPTIONS')),
  constraint('/secure/*', tag('user-data-constraint', tag('transport-guarantee', 'CONFIDENTIAL'))),
  tag('login-config', tag('auth-method', 'BASIC')),
  tag('security-role', tag('role-name', 'staff')),
  tag('session-config', tag('session-timeout', '1')),
];

const FILES = Object.fromEntries(
  'index.html files/a.txt files/private.txt files/é.txt a.key partner/index.html secure/a.txt WEB-INF/a.txt'
    .split(' ')
    .map((name) => [name, `the file ${name}`]),
);

/** The same guards, behind different connectors and proxies. */
export const APPLICATIONS = [
  {
    contextPath: '',
    webXml: [filter('ip', 'RemoteIpFilter', FORWARDING), ...GUARDS],
    files: { ...FILES, ...USERS, ...server({}, REALM) },
  },
  {
    contextPath: '/shop',
    webXml: GUARDS,
    files: { ...FILES, ...USERS, ...server({}, REALM, valve('RemoteIpValve', FORWARDING)) },
  },
  {
    contextPath: '/a/b',
    webXml: [
      filter('ip', 'RemoteIpFilter', { internalProxies: '127.0.0.0/8', trustedProxies: '10.0.0.0/8' }),
      ...GUARDS,
    ],
    files: {
      ...FILES,
      ...USERS,
      ...server({ allowBackslash: true, encodedSolidusHandling: 'decode', relaxedPathChars: '[]|\\' }, REALM),
    },
  },
  {
    contextPath: '',
    webXml: [filter('ip', 'RemoteIpFilter'), ...GUARDS],
    files: {
      ...FILES,
      ...USERS,
      ...server({ rejectSuspiciousURIs: true, URIEncoding: 'ISO-8859-1', maxParameterCount: 3 }, REALM),
    },
  },
];
