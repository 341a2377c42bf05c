import type { Case } from '../../recorder/case.js';
import { http, rule, secured, security, securityBean, USERS } from '../../support/spring-security.js';
import { BOTH, errorPage, get, NO_CSRF, NO_HEADERS } from './requests.js';

const PATHS =
  `/a /a;b /a%3bb /a%3Bb /;/admin/x /admin;a=b/x /a;jsessionid=1 //admin/x /admin//x /a// /./admin/x /a/../admin/x
  /admin/../a /a/..;/admin/x /a/. /a/.. /a/... /a/.b /%2e/admin/x /a/%2E%2e/admin/x /a%2eb /a%2fb /admin%2Fx /a%5cb /a%25b
  /%2561dmin/x /a%252e /a%00 /a%0a /admin/%0d /a%09 /a%7f /a%20 /a%C2%85 /a%E2%80%A8 /admin/%E2%80%A9 /caf%C3%A9 /a%3f /a%23
  /a?b=;//../%25%00 http://app.test/admin/x http://app.test//admin/x`.split(/\s+/);

const METHODS = ['PATCH', 'PROPFIND', 'TRACE', 'HEAD'].map((method) => get('/a', { method }));

const READS = [
  ...['a\tb', 'a\u0085b', 'aéb'].flatMap((value) => [
    get('/a', { headers: { 'X-Note': value } }),
    get('/a', { headers: { 'X-Note': value }, probe: ['header X-Note'] }),
  ]),
  ...['a%00=1', 'a%09=1', 'a%EF%BF%BF=1', 'a=%00', 'caf%C3%A9=1'].flatMap((query) => [
    get(`/a?${query}`, { probe: ['parameter a'] }),
    get(`/a?${query}`, { probe: ['parameters'] }),
  ]),
];

const chain = (name, others, more = {}) => ({
  name,
  targets: BOTH,
  ...secured(
    [
      http('create-session="stateless"', rule('/admin/**', 'denyAll'), rule('/**', 'permitAll'), [
        '<http-basic/>',
        NO_CSRF,
        NO_HEADERS,
      ]),
      USERS,
      ...others,
    ],
    more,
  ),
  requests: [...PATHS.map((url) => get(url, { probe: ['path'] })), ...METHODS, ...READS],
});

const firewall = (name, properties?) => [
  security('http-firewall', 'ref="firewall"'),
  securityBean(`web.firewall.${name}`, 'firewall', properties),
];
const allowing = (...names) => Object.fromEntries(names.map((name) => [`allow${name}`, true]));

export default [
  chain('the strict firewall', []),
  chain('the strict firewall in front of one servlet for all', [], { patterns: '/*' }),
  chain(
    'semicolons allowed',
    firewall('StrictHttpFirewall', { ...allowing('Semicolon'), allowedHttpMethods: ['GET', 'PROPFIND'] }),
  ),
  chain(
    'encoded periods and percent signs allowed',
    firewall('StrictHttpFirewall', allowing('UrlEncodedPeriod', 'UrlEncodedPercent')),
  ),
  chain(
    'nearly everything allowed',
    firewall('StrictHttpFirewall', {
      ...allowing('Semicolon', 'UrlEncodedSlash', 'UrlEncodedDoubleSlash', 'BackSlash', 'Null', 'UrlEncodedPeriod'),
      ...allowing('UrlEncodedLineFeed', 'UrlEncodedCarriageReturn', 'UrlEncodedLineSeparator'),
      unsafeAllowAnyHttpMethod: true,
    }),
  ),
  ...[
    [
      'a status for rejections',
      securityBean('web.firewall.HttpStatusRequestRejectedHandler', 'requestRejectedHandler', {}, '404'),
    ],
    ['rejections thrown', securityBean('web.firewall.DefaultRequestRejectedHandler', 'requestRejectedHandler')],
  ].map(([name, handler]) => ({ ...chain(name, [handler]), requests: [get('/a;b'), ...METHODS, ...READS] })),
  ...[[], ['REQUEST', 'ERROR']].map((dispatchers) => ({
    ...chain(`an error page for rejections, filtered on ${dispatchers.join(' and ') || 'REQUEST'}`, [], {
      after: [errorPage('/oops')],
      dispatchers,
    }),
    probe: ['dispatcher', 'method'],
    requests: [get('/a;b'), get('/admin//x'), ...METHODS],
  })),
  {
    ...chain('the context path', []),
    contextPath: '/shop',
    requests: ['/shop;a/x', '//shop/x', '/./shop/x', '/%73hop/admin/x', '/x/../shop/x', '/shop/admin/x'].map((url) =>
      get(url),
    ),
  },
] satisfies Case[];
