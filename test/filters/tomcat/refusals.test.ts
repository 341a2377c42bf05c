import fs from 'node:fs';
import test from 'ava';
import { context, FORM, server, valve } from '../../recordings/tomcat/builders.js';
import { filter, servlet } from '../../support/descriptors.js';
import { reporting, start } from '../../support/start.js';

const FRIEND = 'https://friend.example';
const NONCE = 'org.apache.catalina.filters.CSRF_NONCE';
const CORS = { 'cors.allowed.origins': FRIEND, 'cors.allowed.methods': 'GET,POST', 'cors.allowed.headers': 'X-A' };
const APP = servlet('app', 'example.App');
const bind = { app: reporting((_, response) => response.encodeURL('/next')) };

const preflight = (method, asked = '') => ({
  method: 'OPTIONS',
  headers: { Origin: FRIEND, 'Access-Control-Request-Method': method, 'Access-Control-Request-Headers': asked },
});

/** The text that a refusal points at, to the end of its line. */
function textAt({ file, line, column }) {
  return fs
    .readFileSync(file, 'utf8')
    .split('\n')
    [line - 1].slice(column - 1);
}

// `at` is how the text at the refusal's position begins: a parameter's value, or else the declaration.
const REFUSALS = [
  {
    rule: 'an origin that is not listed',
    guard: ['CorsFilter', CORS],
    request: { headers: { Origin: 'https://stranger.example' } },
    expected: [403, 'CORS_ORIGIN_NOT_ALLOWED', 'cors.allowed.origins', 'https://stranger.example'],
    at: FRIEND,
  },
  {
    rule: 'a default that lists nobody',
    guard: ['CorsFilter'],
    request: { headers: { Origin: FRIEND } },
    expected: [403, 'CORS_ORIGIN_NOT_ALLOWED', 'cors.allowed.origins', FRIEND],
  },
  {
    rule: 'an origin that is none',
    guard: ['CorsFilter', CORS],
    request: { headers: { Origin: 'friend.example' } },
    expected: [403, 'CORS_ORIGIN_MALFORMED', null, 'friend.example'],
  },
  {
    rule: 'a method that is not listed',
    guard: ['CorsFilter', CORS],
    request: preflight('PUT'),
    expected: [403, 'CORS_METHOD_NOT_ALLOWED', 'cors.allowed.methods', 'PUT'],
    at: 'GET,POST',
  },
  {
    rule: 'the first header that is not listed',
    guard: ['CorsFilter', CORS],
    request: preflight('GET', 'x-a, X-B, x-c'),
    expected: [403, 'CORS_HEADER_NOT_ALLOWED', 'cors.allowed.headers', 'x-b'],
    at: 'X-A',
  },
  {
    rule: 'a POST without a type, before Tomcat admitted it',
    guard: ['CorsFilter', CORS],
    tomcat: '8.5',
    request: { method: 'POST', headers: { Origin: FRIEND } },
    expected: [403, 'CORS_REQUEST_MALFORMED', null, null],
  },
  {
    rule: 'a page that is no entry point',
    guard: ['CsrfPreventionFilter', { entryPoints: '/start', denyStatus: 409 }],
    request: { url: '/page;a?b' },
    expected: [409, 'NONCE_MISSING', 'entryPoints', '/page'],
    at: '/start',
  },
  {
    rule: 'a POST to an entry point',
    guard: ['CsrfPreventionFilter', { entryPoints: '/' }],
    request: { method: 'POST' },
    expected: [403, 'NONCE_MISSING', null, null],
  },
  {
    rule: 'a nonce without a session',
    guard: ['CsrfPreventionFilter'],
    request: { url: `/?${NONCE}=1` },
    expected: [403, 'NONCE_WITHOUT_SESSION', null, null],
  },
  {
    rule: 'no token',
    guard: ['RestCsrfPreventionFilter'],
    request: { method: 'PUT' },
    expected: [403, 'NONCE_MISSING', null, null],
  },
  {
    rule: 'deny beats allow',
    guard: ['RemoteAddrFilter', { allow: '.*', deny: '192.*', denyStatus: 404 }],
    request: { remoteAddress: '192.0.2.7' },
    expected: [404, 'ADDRESS_DENIED', 'deny', '192.0.2.7'],
    at: '192.*',
  },
  {
    rule: 'an address is shown as Java spells it',
    guard: ['RemoteHostFilter', { allow: '::1' }],
    request: { remoteAddress: '::1' },
    expected: [403, 'ADDRESS_NOT_ALLOWED', 'allow', '0:0:0:0:0:0:0:1'],
    at: '::1',
  },
  {
    rule: 'an address outside the ranges',
    guard: ['RemoteCIDRFilter', { allow: '10.0.0.0/8' }],
    request: { remoteAddress: '192.0.2.7' },
    expected: [403, 'ADDRESS_NOT_ALLOWED', 'allow', '192.0.2.7'],
    at: '10.0.0.0/8',
  },
  {
    rule: 'a forwarded name, which is never looked up',
    guard: ['RemoteCIDRFilter', { deny: '10.0.0.0/8' }],
    request: { headers: { 'X-Forwarded-For': 'client.invalid' } },
    expected: [403, 'ADDRESS_MALFORMED', null, 'client.invalid'],
  },
  {
    rule: 'a malformed escape',
    guard: ['FailedRequestFilter'],
    request: { url: '/?password=%zz' },
    expected: [400, 'REQUEST_PARAMETERS_DROPPED', null, 'URL_DECODING'],
  },
  {
    rule: 'a form past the limit',
    guard: ['FailedRequestFilter'],
    files: server({ maxPostSize: 2 }),
    request: { method: 'POST', headers: { 'Content-Type': FORM }, body: 'a=1' },
    expected: [413, 'REQUEST_PARAMETERS_DROPPED', 'maxPostSize', 'POST_TOO_LARGE'],
  },
];

for (const { rule, guard, request, expected, at = '<filter>', ...options } of REFUSALS) {
  test(`a refusal says why: ${rule}`, async (t) => {
    const heard = [];
    const elements = [filter('proxy', 'RemoteIpFilter'), filter('guard', ...guard), APP];
    const app = await start(t, elements, { ...options, bind, onRefusal: (refusal) => heard.push(refusal) });
    const { status, refusal } = await app.inject({ url: '/', ...request });
    t.deepEqual([status, refusal.code, refusal.parameter, refusal.value], expected);
    t.like(refusal, { by: 'guard', status, enforced: true });
    t.is(textAt(refusal).slice(0, at.length), at);
    t.regex(refusal.fix, /\w+ .*\.$/);
    t.deepEqual(heard, [refusal]);
    t.is(app.logged.filter(({ message }) => message.startsWith(refusal.code)).length, 1);
  });
}

test("a valve's refusal points into context.xml", async (t) => {
  const files = context([valve('RemoteAddrValve', { allow: '10.*' })]);
  const { refusal } = await (await start(t, APP, { files, bind })).inject({ url: '/' });
  t.like(refusal, { code: 'ADDRESS_NOT_ALLOWED', parameter: 'allow', value: '127.0.0.1' });
  t.regex(refusal.file, /context\.xml$/);
  t.regex(textAt(refusal), /^(?:allow=")?10\.\*/);
});

for (const { className, params, code } of [
  { className: 'CsrfPreventionFilter', params: {}, code: 'NONCE_MISSING' },
  {
    className: 'RateLimitFilter',
    params: { bucketRequests: 1, bucketDuration: 1_000_000 },
    code: 'RATE_LIMIT_EXCEEDED',
  },
]) {
  test(`${className} without enforce admits, and says what it would refuse`, async (t) => {
    const heard = [];
    const guard = filter('guard', className, { ...params, enforce: false });
    const app = await start(t, [guard, APP], { bind, onRefusal: (refusal) => heard.push(refusal) });
    await app.inject({ url: '/' });
    t.is((await app.inject({ url: '/' })).status, 200);
    t.like(heard.at(-1), { code, enforced: false });
  });
}

test('no nonce and no session id reaches a refusal or the log', async (t) => {
  const guards = [
    filter('csrf', 'CsrfPreventionFilter', { entryPoints: '/start', nonceCacheSize: 1 }, ['/start', '/next']),
    filter('rest', 'RestCsrfPreventionFilter', {}, '/api'),
  ];
  const app = await start(t, [...guards, APP], { bind });
  const link = JSON.parse((await app.inject({ url: '/start' })).body);
  const [session, nonce] = link.match(/[\dA-F]{32}/g);
  const Cookie = `JSESSIONID=${session}`;
  const fetched = await app.inject({ url: '/api', headers: { Cookie, 'X-CSRF-Token': 'Fetch' } });
  const [token] = fetched.headers['x-csrf-token'];

  const answers = [];
  for (const request of [
    { url: link },
    { url: link },
    { url: `/next?${NONCE}=${nonce}` },
    { method: 'PUT', url: '/api', headers: { Cookie, 'X-CSRF-Token': nonce } },
    { method: 'PUT', url: '/api', headers: { 'X-CSRF-Token': token } },
  ]) {
    answers.push((await app.inject(request)).refusal?.code);
  }
  t.deepEqual(answers, [undefined, 'NONCE_WRONG', 'NONCE_WITHOUT_SESSION', 'NONCE_WRONG', 'NONCE_WITHOUT_SESSION']);
  t.notRegex(JSON.stringify(app.logged), new RegExp([session, nonce, token].join('|')));
});
