import type { CaseRequest } from '../../recorder/case.js';
import { filter } from '../../support/descriptors.js';
import { actual, FRIEND, preflight } from '../standalone/requests.js';
import { context, forwardedFor, login, post, server, valve } from '../tomcat/builders.js';
import { bothSides } from './sides.js';

const NONCE = 'org.apache.catalina.filters.CSRF_NONCE';
const one = (className, params = {}) => ({ webXml: filter('only', className, params) });
const valves = (...list: string[]) => ({ files: context(list) });

function cors(request: CaseRequest, params = {}) {
  const open = { 'cors.allowed.origins': '*', 'cors.support.credentials': false };
  return { ...one('CorsFilter', { ...open, ...params }), requests: [request] };
}
const FRIENDS_ONLY = { 'cors.allowed.origins': FRIEND };

function csrf(step: string, params = {}) {
  return {
    ...one('CsrfPreventionFilter', { entryPoints: '/', ...params }),
    contextPath: '/app',
    requests: [{ url: '/app/', probe: [step] }],
  };
}

function proxy(request: CaseRequest, look: string, params = {}) {
  return { ...one('RemoteIpFilter', params), requests: [{ ...request, probe: [look] }] };
}
const via = (hop: string) => proxy(forwardedFor(`192.0.2.1, ${hop}`), 'remoteAddr');
const HTTPS = { 'X-Forwarded-Proto': 'https' };
const PROTOCOL = { protocolHeader: 'X-Forwarded-Proto' };
const PORT = { ...PROTOCOL, portHeader: 'X-Port' };

function expires(request: CaseRequest, params: object = { ExpiresDefault: 'A600' }) {
  return { webXml: [filter('before', 'probe.Mark'), filter('expires', 'ExpiresFilter', params)], requests: [request] };
}

export default bothSides({
  setCharacterEncodingFilter: { on: '!7.0.12 7.0', ...one('SetCharacterEncodingFilter') },
  failedRequestFilter: { on: '!7.0.12 10.1 !11.0', ...one('FailedRequestFilter') },
  corsFilter: { on: '!7.0.12 7.0', ...one('CorsFilter') },
  headerSecurityFilter: { on: '!7.0.57 7.0', ...one('HttpHeaderSecurityFilter') },
  restCsrfFilter: { on: '!7.0.57 7.0', ...one('RestCsrfPreventionFilter') },
  sessionInitializerFilter: { on: '!7.0.57 7.0', ...one('SessionInitializerFilter') },
  cidrRules: { on: '!8.5.31 8.5', ...one('RemoteCIDRFilter', { allow: '127.0.0.0/8' }) },
  rateLimitFilter: { on: '!8.5.31 8.5', ...one('RateLimitFilter') },
  webdavFixFilter: { on: '10.1 !11.0', ...one('WebdavFixFilter') },

  corsNullOrigin: { on: '7.0.57 7.0', ...cors(actual('GET', 'null')) },
  corsSameOrigin: { on: '7.0.57 8.5.31', ...cors(actual('PUT', 'http://app.test')) },
  corsAnyMethod: { on: '7.0.57 7.0', ...cors(actual('PATCH', FRIEND), { 'cors.allowed.methods': 'PATCH' }) },
  corsMediaTypes: {
    on: '7.0.57 7.0',
    ...cors(actual('POST', FRIEND, { 'Content-Type': 'text/plain;charset=UTF-8' })),
    probe: ['attribute cors.request.type'],
  },
  corsFileOrigin: { on: '7.0.57 7.0', ...cors(actual('GET', 'file://')) },
  corsVary: { on: '7.0.57 8.5.31', ...cors(actual('GET', FRIEND), FRIENDS_ONLY) },
  corsSafeDefaults: { on: '8.5.31 8.5', ...one('CorsFilter'), requests: [actual('GET', FRIEND)] },
  corsUniformHeaders: { on: '8.5.31 8.5', ...cors(preflight(FRIEND, 'POST'), FRIENDS_ONLY) },
  corsHeadersForAll: { on: '7.0 8.5', ...cors({}) },
  corsExactSameOrigin: { on: '8.5.31 8.5', ...cors(actual('PUT', 'http://APP.test')) },
  corsUntypedPost: { on: '8.5 9.0', ...cors(actual('POST', FRIEND)) },

  csrfDenyStatus: {
    on: '7.0.12 7.0',
    ...one('CsrfPreventionFilter', { entryPoints: '/', denyStatus: 404 }),
    requests: [{}, { url: '/x' }],
  },
  csrfNonceAttribute: { on: '8.5.31 8.5', ...csrf('attribute org.apache.catalina.filters.CSRF_REQUEST_NONCE') },
  csrfParameterName: { on: '!7.0 8.5', ...csrf('encodeURL a', { nonceRequestParameterName: 'n' }) },
  csrfExemptions: { on: '7.0 8.5', ...one('CsrfPreventionFilter'), requests: [{ url: '/a.css' }] },
  csrfSingleNonce: { on: '8.5 9.0', ...csrf(`encodeURL a?${NONCE}=old`) },
  csrfOwnUrlsOnly: { on: '8.5 9.0', ...csrf('encodeURL https://other.example/') },
  csrfNormalisedUrls: { on: '9.0.121 9.0', ...csrf('encodeURL /app/../other') },

  proxyPortHeader: {
    on: '7.0.12 7.0',
    ...proxy({ headers: { ...HTTPS, 'X-Port': '81' } }, 'localPort', { ...PORT, changeLocalPort: true }),
  },
  proxyPortRange: { on: '10.1 11.0', ...proxy({ headers: { ...HTTPS, 'X-Port': '70000' } }, 'server', PORT) },
  proxyTrustedPeer: {
    on: '8.5.31 8.5',
    ...proxy(forwardedFor('a'), 'remoteAddr', { internalProxies: 'x', trustedProxies: '127.*' }),
  },
  proxyProtocolList: {
    on: '8.5.31 8.5',
    ...proxy({ headers: { 'X-Forwarded-Proto': 'https, https' } }, 'server', PROTOCOL),
  },
  proxyProtocolLines: {
    on: '8.5 9.0',
    ...proxy({ headers: { 'X-Forwarded-Proto': ['https', 'http'] } }, 'server', PROTOCOL),
  },
  proxyProtocolDefault: { on: '8.5.31 8.5', ...proxy({ headers: HTTPS }, 'server') },
  proxyHostHeader: {
    on: '8.5.31 8.5',
    ...proxy({ headers: { 'X-Host': 'shop.example' } }, 'server', { hostHeader: 'X-Host' }),
  },
  proxyLookups: { on: '8.5.31 8.5', ...proxy(forwardedFor('127.0.0.1'), 'remoteHost', { enableLookups: true }) },
  proxyValveTightLists: {
    on: '7.0 8.5',
    ...valves(valve('RemoteIpValve')),
    probe: ['header X-Forwarded-For'],
    requests: [forwardedFor('a, b, c')],
  },
  proxyFilterTightLists: { on: '7.0 8.5', ...proxy(forwardedFor('a, b, c'), 'header X-Forwarded-For') },
  proxySecureCookie: { on: '7.0 8.5', ...proxy({ headers: HTTPS }, 'createSession', PROTOCOL) },
  proxyForwardedAttribute: { on: '8.5.31 8.5', ...proxy({}, 'attribute org.apache.tomcat.request.forwarded') },
  proxyBlankLastHop: { on: '7.0 8.5', ...proxy(forwardedFor(['a', '']), 'remoteAddr') },
  proxySkipsEmptyHops: { on: '10.1 11.0', ...proxy(forwardedFor('a,,b'), 'header X-Forwarded-For') },
  proxyDefault172: { on: '7.0 8.5', ...via('172.16.0.1') },
  proxyDefaultLoopback6: { on: '8.5.31 8.5', ...via('::1') },
  proxyDefaultShared: { on: '7.0 8.5', ...via('100.64.0.1') },
  proxyDefaultLocal6: { on: '8.5 9.0', ...via('fd00::1') },
  proxyRanges: {
    on: '10.1 11.0',
    ...proxy(forwardedFor('a, 192.0.2.1'), 'remoteAddr', { internalProxies: '127.0.0.0/8, 192.0.2.0/24' }),
  },

  unknownParamsFatal: { on: '7.0.12 !7.0', ...one('RemoteAddrFilter', { unknown: 1 }) },
  addressDenyStatus: { on: '7.0.12 7.0', ...one('RemoteAddrFilter', { denyStatus: 404 }) },
  valveConnectorPort: {
    on: '7.0.57 7.0',
    ...valves(valve('RemoteAddrValve', { allow: '.*;.*', addConnectorPort: true })),
  },
  valvePeerAddress: {
    on: '7.0 8.5',
    ...valves(valve('RemoteIpValve'), valve('RemoteAddrValve', { allow: '127.*', usePeerAddress: true })),
    requests: [forwardedFor('a')],
  },
  valveForcesLogin: {
    on: '10.1 11.0',
    webXml: login('BASIC'),
    files: context([valve('RemoteAddrValve', { invalidAuthenticationWhenDeny: true })], {
      preemptiveAuthentication: true,
    }),
  },
  failedRequestStatuses: {
    on: '7.0.57 7.0',
    ...one('FailedRequestFilter'),
    files: server({ maxPostSize: 2 }),
    requests: [post('a=1')],
  },
  xssProtectionParameter: { on: '10.1 !11.0', ...one('HttpHeaderSecurityFilter', { xssProtectionEnabled: true }) },
  xssProtectionByDefault: { on: '8.5.31 8.5', ...one('HttpHeaderSecurityFilter') },
  hstsPreload: {
    on: '!8.5.5 8.5',
    ...one('HttpHeaderSecurityFilter', { hstsPreload: true }),
    files: server({ secure: true }),
  },
  allowFromNeedsUri: { on: '8.5 !9.0', ...one('HttpHeaderSecurityFilter', { antiClickJackingOption: 'ALLOW-FROM' }) },
  charsetForHeaders: {
    on: '7.0.57 7.0',
    ...one('AddDefaultCharsetFilter'),
    probe: ['setHeader Content-Type text/html'],
  },
  charsetAnyCase: { on: '10.1 11.0', ...one('AddDefaultCharsetFilter'), probe: ['contentType TEXT/html'] },
  expiresLowerCaseType: {
    on: '7.0.57 7.0',
    ...expires({ probe: ['contentType TEXT/css'] }, { 'ExpiresByType text': 'A600' }),
  },
  expiresAnyCase: {
    on: '7.0 8.5',
    ...expires({ probe: ['contentType text/css'] }, { 'ExpiresByType Text/CSS': 'A600' }),
  },
  expiresNotModifiedType: {
    on: '8.5.31 8.5',
    withoutServlet: true,
    files: { 'a.css': 'sheet' },
    ...expires(
      { url: '/a.css', headers: { 'If-None-Match': '*' } },
      { 'ExpiresByType text': 'A600', ExpiresExcludedResponseStatusCodes: 500 },
    ),
  },
  expiresCacheableOnly: { on: '8.5 9.0', ...expires({ method: 'POST' }) },
  expiresAllCacheControl: {
    on: '8.5 10.1',
    ...expires({ probe: ['addHeader Cache-Control private', 'addHeader Cache-Control no-cache'] }),
  },
  expiresEarlierCacheControl: { on: '10.1 11.0', ...expires({ mark: ['setHeader Cache-Control private'] }) },
  expiresNoNegativeAge: { on: '10.1 11.0', ...expires({}, { ExpiresDefault: 'A-600' }) },
  rewriteEmptyValues: {
    on: '10.1.59 10.1',
    files: {
      ...context([valve('rewrite.RewriteValve')]),
      'WEB-INF/rewrite.config': 'RewriteRule ^/$ /to/%{HTTP_REFERER}',
    },
    requests: [{ probe: ['path'] }],
  },
  rateLimitBeanParameters: { on: '8.5 !9.0', ...one('RateLimitFilter', { unknown: 1 }) },
  rateLimitHeaders: { on: '8.5 9.0', ...one('RateLimitFilter', { exposeHeaders: true, policyName: 'api' }) },
});
