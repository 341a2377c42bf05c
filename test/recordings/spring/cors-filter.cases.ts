import type { Case } from '../../recorder/case.js';
import { SPRING } from '../../recorder/targets.js';
import { filter, servlet, tag } from '../../support/descriptors.js';
import {
  beans,
  corsConfiguration,
  corsFilterBean,
  corsSource,
  LISTENER,
  proxy,
  springFilter,
} from '../../support/spring-beans.js';
import { A, actual, B, EVERY_SPRING, FROM_5, preflight } from './requests.js';

const report = servlet('report', 'probe.Report');

function withCors(byPattern, webXml = [proxy('cors'), report], sourceProperties = {}) {
  const xml = beans(corsFilterBean(corsSource(byPattern, '', sourceProperties)));
  return { webXml: [LISTENER, ...webXml], files: { 'WEB-INF/applicationContext.xml': xml }, compareBody: true };
}

/** Each pattern exposes its own number, so the answer shows which one matched. */
const numbered = (patterns) =>
  Object.fromEntries(patterns.map((pattern, index) => [pattern, { allowedOrigins: A, exposedHeaders: `P${index}` }]));

export default [
  {
    name: 'settings',
    targets: EVERY_SPRING,
    ...withCors({
      '/empty': {},
      '/defaults': corsConfiguration({}, 'init-method="applyPermitDefaultValues"'),
      '/listed': {
        allowedOrigins: [A, 'https://Mixed.example', 'https://slash.example/', 'null'],
        allowedMethods: ['GET', 'PUT', 'PROPFIND', 'post'],
        allowedHeaders: ['X-One', 'content-type'],
        exposedHeaders: ['X-Total', 'ETag'],
        allowCredentials: 'yes',
        maxAge: 0,
      },
      '/any': { allowedOrigins: '*', allowedMethods: '*', allowedHeaders: '*', allowCredentials: false, maxAge: -1 },
      '/commas': { allowedOrigins: `${A}, ${B}`, allowedMethods: 'GET,POST' },
      '/no-methods': { allowedOrigins: A, allowedMethods: [] },
    }),
    requests: [
      { url: '/listed' },
      { url: '/unmapped' },
      ...['/empty', '/defaults', '/listed', '/any', '/commas', '/no-methods', '/unmapped'].flatMap((url) => [
        actual(url),
        actual(url, A, 'POST'),
        preflight(url),
        preflight(url, A, 'PUT', 'x-one'),
      ]),
      ...[
        B,
        `${A}/`,
        'HTTPS://A.EXAMPLE',
        'https://mixed.example',
        'https://slash.example',
        `${A}:443`,
        'null',
        '',
      ].map((origin) => actual('/listed', origin)),
      actual('/listed', [B, A]),
      actual('/listed', A, 'HEAD'),
      actual('/listed', A, 'OPTIONS'),
      actual('/listed', A, 'PROPFIND'),
      actual('/any', B, 'PROPFIND'),
      actual('/any', ''),
      ...['PROPFIND', 'post', 'get', 'DELETE', ''].flatMap((method) => [
        preflight('/listed', A, method),
        preflight('/any', A, method),
      ]),
      ...['X-ONE, x-other', 'x-other', ' , ', ['x-other', 'Content-Type'], 'x-one,x-one', '"x-one"'].map((asked) =>
        preflight('/listed', A, 'GET', asked),
      ),
      preflight('/defaults', B, 'POST', 'X-A,x-b'),
      preflight('/no-methods', A, 'HEAD', 'x-one'),
      { method: 'OPTIONS', url: '/listed', headers: { 'Access-Control-Request-Method': 'GET' } },
    ],
  },
  {
    name: 'same origin and malformed origins',
    targets: EVERY_SPRING,
    ...withCors({ '/**': { allowedOrigins: A } }),
    compareBody: false,
    requests: [
      ...[
        'http://app.test',
        'http://app.test:80',
        'http://app.test:',
        'http://app.test/path?q#f',
        'http://user@app.test',
        'http://app.test:8080',
        'https://app.test',
        'https://app.test:80',
        'ws://app.test',
        'HTTP://app.test',
        'http://APP.test',
        '//app.test:80',
        'app.test',
        'http://',
        'http:/app.test',
        'http://[::1',
        'http://a b',
        'http://app.test/%zz',
        'http://app.test:99999999999',
        'http://app.test\\@a.example',
        'http://a.example\\@app.test',
        'http://a@b@app.test',
        'http://app.test:x',
        'http://other.test:x',
        'file://',
        '*',
      ].map((origin) => actual('/', origin)),
      preflight('/', 'http://app.test', 'DELETE'),
      actual('/', 'http://app.test:81', 'GET', { Host: 'app.test:81' }),
      actual('/', 'http://[::1]:81', 'GET', { Host: '[::1]:81' }),
      actual('/', B, 'GET', { 'X-Forwarded-Host': 'b.example', 'X-Forwarded-Proto': 'https' }),
      actual('/', B, 'GET', { Forwarded: 'host=b.example;proto=https' }),
      actual('/', A, 'GET', { 'X-Forwarded-Port': 'x' }),
    ],
  },
  {
    name: 'any origin with credentials',
    targets: EVERY_SPRING,
    ...withCors({ '/**': { allowedOrigins: '*', allowCredentials: true } }),
    compareBody: false,
    requests: [{}, actual('/'), preflight('/'), actual('/', 'http://app.test'), actual('/', A, 'PUT')],
  },
  {
    name: 'origin patterns and private networks',
    targets: FROM_5,
    ...withCors({
      '/patterns': {
        allowedOrigins: B,
        allowedOriginPatterns: [
          'https://*.a.example',
          'http://localhost:[8080,8081]',
          'http://*.dev:[*]',
          'https://x.example/',
        ],
        allowCredentials: true,
      },
      '/list': { allowedOriginPatterns: 'https://*.a.example:[1,2], https://*.b.example' },
      '/every': { allowedOriginPatterns: '*', allowCredentials: true, allowPrivateNetwork: true, exposedHeaders: '*' },
      '/conflict': { allowedOrigins: '*', allowPrivateNetwork: true },
    }),
    compareBody: false,
    requests: [
      ...[
        A,
        B,
        'https://w.a.example',
        'https://w.w.a.example/',
        'https://w.A.example',
        'https://wxa.example',
        'https://w.a.example.evil.example',
        'https://w.a.example:8443',
        'http://localhost',
        'http://localhost:8081',
        'http://localhost:80810',
        'http://w.dev',
        'http://w.dev:1',
        'https://x.example',
      ].map((origin) => actual('/patterns', origin)),
      actual('/list', 'https://w.a.example:2'),
      actual('/list', 'https://w.b.example'),
      actual('/every', 'null'),
      preflight('/every', A, 'GET', undefined, { 'Access-Control-Request-Private-Network': 'TRUE' }),
      preflight('/every', A, 'GET', undefined, { 'Access-Control-Request-Private-Network': 'no' }),
      preflight('/patterns', B, 'GET', undefined, { 'Access-Control-Request-Private-Network': 'true' }),
      actual('/conflict'),
    ],
  },
  {
    name: 'path patterns',
    targets: EVERY_SPRING,
    contextPath: '/shop',
    ...withCors(
      numbered([
        '/exact',
        '/dir/',
        '/one/*',
        '/deep/**',
        '/deep/never',
        '/f?le.*',
        '/id/{n:\\d+}',
        '/v/{name}/x',
        'bare',
        '/café',
        '/*.json',
      ]),
    ),
    requests: [
      ...['/exact', '/exact/', '/EXACT', '/exact;a=1', '/%65xact', '//exact', '/x/../exact', '/deep/../exact'],
      ...[
        '/dir',
        '/dir/',
        '/one',
        '/one/',
        '/one/a',
        '/one/a/',
        '/one/a/b',
        '/one/a%0Ab',
        '/deep',
        '/deep/never',
        '/deeper',
      ],
      ...['/file.txt', '/fle.txt', '/id/12', '/id/12a', '/v/a/x', '/bare', '/caf%C3%A9', '/a.json', '/a/b.json', '/'],
    ].map((path) => actual(`/shop${path}`)),
  },
  {
    name: 'a ** in the middle, before version 5',
    targets: [SPRING['4.3']],
    ...withCors(numbered(['/a/**/z', '/**/m/n/**/*.js'])),
    requests: ['/a/z', '/a/b/c/z', '/a/z/', '/a/z/b', '/m/n/a.js', '/x/m/m/n/y/a.js', '/m/x/n/a.js'].map((url) =>
      actual(url),
    ),
  },
  ...[false, true].map((alwaysUseFullPath) => ({
    name: `servlet mappings, with alwaysUseFullPath ${alwaysUseFullPath}`,
    targets: EVERY_SPRING,
    ...withCors(
      numbered(['/users', '/api/users', '/api', '/', '/a.do', '/plain']),
      [proxy('cors'), servlet('report', 'probe.Report', ['/api/*', '*.do', '/'])],
      { alwaysUseFullPath },
    ),
    requests: ['/api/users', '/api', '/api/', '/x/../api/users', '/a.do', '/plain', '/x/../plain'].map((url) =>
      actual(url),
    ),
  })),
  {
    name: 'among other filters and dispatches',
    targets: EVERY_SPRING,
    ...withCors({ '/open': { allowedOrigins: A }, '/closed': {} }, [
      filter('before', 'probe.Mark'),
      proxy('cors', {}, '/*', ['REQUEST', 'FORWARD', 'ERROR']),
      report,
      tag('error-page', tag('location', '/closed')),
    ]),
    requests: [
      { ...actual('/open'), mark: ['addHeader Vary Origin'] },
      { ...actual('/open'), mark: ['addHeader Vary Accept'] },
      { ...actual('/closed'), mark: ['setHeader Access-Control-Allow-Origin *'] },
      { ...preflight('/closed'), mark: ['setHeader Access-Control-Allow-Origin *'] },
      { ...actual('/open'), probe: ['attribute cors.FILTERED'] },
      { ...actual('/open'), probe: ['forward /closed'] },
      { ...actual('/open'), probe: ['error 404'] },
      actual('/closed'),
    ],
  },
  ...[
    ['a ** in the middle', FROM_5, { '/a/**/z': {} }],
    ['an unknown property', EVERY_SPRING, { '/**': { allowedOrigin: A } }],
    ['a max age that is no number', EVERY_SPRING, { '/**': { maxAge: 'long' } }],
    ['patterns before version 5', [SPRING['4.3']], { '/**': { allowedOriginPatterns: '*' } }],
    ['exposing * before version 5', [SPRING['4.3']], { '/**': { exposedHeaders: '*' } }],
  ].map(([name, targets, byPattern]) => ({ name, targets, ...withCors(byPattern), starts: false })),
  {
    name: 'the class in web.xml',
    targets: EVERY_SPRING,
    webXml: filter('cors', springFilter('CorsFilter')),
    starts: false,
  },
] satisfies Case[];
