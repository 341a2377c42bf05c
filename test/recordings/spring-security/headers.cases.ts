import type { Case } from '../../recorder/case.js';
import { servlet } from '../../support/descriptors.js';
import { corsFilterBean, corsSource } from '../../support/spring-beans.js';
import { http, RULES, secured, securityBean, USERS } from '../../support/spring-security.js';
import { A, actual, B, preflight } from '../spring/requests.js';
import { BEHIND_PROXY, BOTH, credentials, get, HTTPS, logIn, NO_CSRF, post, V5 } from './requests.js';

const writing = (name, attributes, children, ...others) => ({
  name,
  targets: BOTH,
  ...secured([http('', RULES, '<http-basic/>', `<headers ${attributes}>${children}</headers>`), USERS, ...others], {
    before: [BEHIND_PROXY],
  }),
  requests: [
    get('/open/x'),
    get('/open/x', { headers: HTTPS }),
    get('/open/x', {
      probe: ['X-Frame-Options', 'Content-Security-Policy', 'Referrer-Policy', 'X-Team'].map(
        (header) => `setHeader ${header} own`,
      ),
    }),
  ],
});

const writer = (name, id, ...values) => securityBean(`web.header.writers.${name}`, id, {}, ...values);

const SOURCE = corsSource(
  {
    '/unmapped/**': { allowedOrigins: [B] },
    '/**': { allowedOrigins: [A], allowedMethods: ['*'], allowedHeaders: ['*'], allowCredentials: true },
  },
  'id="source"',
);

const FROM_ANOTHER_ORIGIN = [A, B].flatMap((origin) => {
  const from = { headers: { Origin: origin }, jar: origin };
  return [
    preflight('/admin/x', origin, 'PUT', 'x-csrf-token'),
    preflight('/unmapped/x', origin),
    actual('/orders', origin, 'OPTIONS'),
    get('/orders', from),
    logIn('ann', 'wrong', '/login', from),
    logIn('ann', 'secret', '/login', from),
    get('/orders', from),
    get('/admin/x', from),
    post('/logout', '', from),
    actual('/orders', origin, 'GET', credentials('ann', 'wrong')),
    actual('/a;b', origin),
  ];
});

const cors = (name, children, ...others) => ({
  name,
  targets: BOTH,
  ...secured([http('', RULES, '<form-login/><http-basic/><logout/>', children), USERS, SOURCE, ...others]),
  requests: FROM_ANOTHER_ORIGIN,
});

export default [
  {
    name: 'the default headers',
    targets: BOTH,
    ...secured([http('', RULES, '<http-basic/>'), USERS], {
      before: [BEHIND_PROXY],
      after: [servlet('files', 'org.apache.catalina.servlets.DefaultServlet', '*.txt')],
      files: { 'open/a.txt': 'text' },
    }),
    requests: [
      get('/orders', { headers: HTTPS, jar: false }),
      get('/open/a.txt'),
      get('/open/a.txt', { headers: { 'If-None-Match': '*' } }),
      get('/open/none.txt'),
      ...[
        ['setHeader Cache-Control max-age=5'],
        ['setHeader Expires 1'],
        ['setHeader Pragma own'],
        ['setHeader X-XSS-Protection 1', 'setHeader X-Content-Type-Options own'],
        ['setHeader Strict-Transport-Security max-age=1'],
        ['status 304'],
        ['flush', 'setHeader Cache-Control late'],
        ['redirect /a'],
        ['error 404'],
        ['throw'],
        ['reset'],
        ['include /open/y', 'setHeader Cache-Control late'],
        ['forward /open/a.txt'],
        ['setHeader X-Own a\r\nb'],
        ['redirect /a\nb'],
      ].map((probe) => get('/open/x', { probe, headers: HTTPS })),
    ],
  },
  writing('no default headers', 'defaults-disabled="true"', '<content-type-options/><cache-control/>'),
  writing(
    'headers switched off one by one',
    '',
    ['cache-control', 'content-type-options', 'hsts', 'frame-options', 'xss-protection']
      .map((name) => `<${name} disabled="true"/>`)
      .join(''),
  ),
  writing(
    'tuned headers',
    '',
    `<frame-options policy="SAMEORIGIN"/><xss-protection header-value="1; mode=block"/>
     <hsts max-age-seconds="600" include-subdomains="false" preload="true"/>
     <content-security-policy policy-directives="default-src 'self';
        img-src *"/>
     <referrer-policy policy="same-origin"/><feature-policy policy-directives="camera 'none'"/>
     <permissions-policy policy="geolocation=(self)"/><cross-origin-opener-policy policy="same-origin"/>
     <cross-origin-embedder-policy policy="require-corp"/><cross-origin-resource-policy policy="same-site"/>
     <header name="X-Team" value="a"/><header name="X-Team" value="b"/><header name="X-Other" value="c, d"/>`,
  ),
  writing(
    'header beans',
    'defaults-disabled="true"',
    `<hsts request-matcher-ref="any"/><referrer-policy/><header ref="fixed"/><header ref="framed"/><header ref="some"/>
     <content-security-policy policy-directives="default-src 'self'" report-only="true"/>`,
    securityBean('web.util.matcher.AntPathRequestMatcher', 'any', {}, '/**'),
    writer('StaticHeadersWriter', 'fixed', 'X-Team', '<list><value>a</value><value>b</value></list>'),
    writer('frameoptions.XFrameOptionsHeaderWriter', 'framed', 'SAMEORIGIN'),
    writer(
      'DelegatingRequestMatcherHeaderWriter',
      'some',
      securityBean('web.util.matcher.RequestHeaderRequestMatcher', '', {}, 'X-Forwarded-Proto'),
      writer('CacheControlHeadersWriter', ''),
    ),
  ),
  writing(
    'a frame from one origin',
    '',
    '<frame-options policy="ALLOW-FROM" strategy="static" value="https://a.example"/>',
  ),
  ...['enabled="false"', 'block="false"', 'enabled="true" block="true"'].map((switches) => ({
    ...writing(`XSS protection ${switches}`, '', `<xss-protection ${switches}/>`),
    targets: [V5],
  })),
  cors('CORS from a source', ['<cors configuration-source-ref="source"/>', NO_CSRF]),
  cors('CORS ahead of CSRF', '<cors ref="cors"/>', corsFilterBean('<ref bean="source"/>')),
  cors(
    'CORS too late',
    ['<custom-filter ref="cors" after="BASIC_AUTH_FILTER"/>', NO_CSRF],
    corsFilterBean('<ref bean="source"/>'),
  ),
] satisfies Case[];
