import { mock } from 'node:test';
import test from 'ava';
import { filter, servlet } from '../../support/descriptors.js';
import { reporting, start, startErrors } from '../../support/start.js';

const SCRUTINY = 'webxml.filters.PreflightScrutinyFilter';
const FRIEND = 'https://friend.example';
const OTHER_FRIEND = 'https://other.example';
const STRANGER = 'https://stranger.example';
const MISSING = 'PREFLIGHT_MISSING';
const UNANNOUNCED = 'PREFLIGHT_HEADER_UNANNOUNCED';

function run(t, params = {}, options = {}) {
  const settings = {
    allowedOrigins: `${FRIEND}, ${OTHER_FRIEND}`,
    allowedMethods: 'GET, POST, PUT, DELETE',
    ...params,
  };
  const elements = [filter('scrutiny', SCRUTINY, settings, '/*', ['REQUEST', 'FORWARD']), servlet('app', 'App')];
  return start(t, elements, { bind: { App: reporting(() => 'reached') }, ...options });
}

const send = (method, headers = {}, more = {}) => ({
  url: '/a',
  method,
  headers: { Origin: FRIEND, ...headers },
  ...more,
});
const withoutOrigin = (method, headers = {}) => send(method, { Origin: undefined, ...headers });
const preflight = (method, names?, headers = {}, more = {}) =>
  send(
    'OPTIONS',
    { 'Access-Control-Request-Method': method, 'Access-Control-Request-Headers': names, ...headers },
    more,
  );
const JSON_TYPE = { 'Content-Type': 'application/json' };
const KEY = { 'X-Key': '1' };

/** A rule, the requests in order, and the code with which the last is refused. */
const rules = [
  ['a simple GET passes', [send('GET')]],
  ['a form passes', [send('POST', { 'Content-Type': 'Multipart/Form-Data; boundary=x' })]],
  ['a POST without a content type passes', [send('POST')]],
  ['headers that proxies add need no preflight', [send('GET', { 'X-Forwarded-For': '192.0.2.1', 'X-Real-IP': '1' })]],
  ['another method needs a preflight', [send('PUT')], MISSING],
  ['another content type needs a preflight', [send('POST', JSON_TYPE)], MISSING],
  ['a second content type counts', [send('POST', { 'Content-Type': ['text/plain', 'application/json'] })], MISSING],
  ['an X- header needs a preflight', [send('GET', KEY)], MISSING],
  ['a preflight admits its request', [preflight('PUT', 'content-type,X-KEY'), send('PUT', { ...JSON_TYPE, ...KEY })]],
  ['a preflight admits more than one request', [preflight('PUT'), send('PUT'), send('PUT')]],
  ['a request may have fewer headers than announced', [preflight('PUT', 'x-key,x-more'), send('PUT', KEY)]],
  ['the query is no part of the URI', [preflight('PUT'), send('PUT', {}, { url: '/a?page=2' })]],
  [
    'a later preflight does not displace an earlier',
    [preflight('PUT', 'x-key'), preflight('DELETE'), preflight('PUT'), send('PUT', KEY)],
  ],
  ['a preflight is for one method', [preflight('PUT'), send('DELETE')], MISSING],
  ['a preflight is for one URI', [preflight('PUT'), send('PUT', {}, { url: '/b' })], MISSING],
  ['a preflight is for one address', [preflight('PUT'), send('PUT', {}, { remoteAddress: '192.0.2.1' })], MISSING],
  ['a preflight is for one origin', [preflight('PUT'), send('PUT', { Origin: OTHER_FRIEND })], MISSING],
  ['a preflight is for its headers', [preflight('PUT', 'x-key-id'), send('PUT', KEY)], UNANNOUNCED],
  [
    'two preflights do not add up',
    [preflight('PUT', 'x-key'), preflight('PUT', 'x-more'), send('PUT', { ...KEY, 'X-More': '1' })],
    UNANNOUNCED,
  ],
  ['a refused preflight is not remembered', [preflight('PUT', 'a b'), send('PUT')], MISSING],
  ['a preflight needs a listed origin', [preflight('GET', '', { Origin: STRANGER })], 'CORS_ORIGIN_NOT_ALLOWED'],
  ['a preflight needs an origin', [preflight('GET', '', { Origin: undefined })], MISSING],
  ['a preflight needs a listed method', [preflight('PATCH')], 'CORS_METHOD_NOT_ALLOWED'],
  ['a preflight needs proper header names', [preflight('PUT', 'x-a:b')], 'CORS_HEADER_NAME_MALFORMED'],
  ['an OPTIONS that is no preflight is scrutinised', [send('OPTIONS')], 'CORS_METHOD_NOT_ALLOWED'],
  ['a request without Origin is scrutinised', [preflight('PUT'), withoutOrigin('PUT')], MISSING],
  ['so is its X- header', [withoutOrigin('GET', KEY)], MISSING],
  ['a simple request without Origin passes', [withoutOrigin('GET')]],
  ["the site's own origin passes", [send('PATCH', { Origin: 'http://localhost', ...KEY })]],
  ['its host on another port does not', [send('PUT', { Origin: 'http://localhost:81' })], 'CORS_ORIGIN_NOT_ALLOWED'],
  [
    "a browser's own GET is known by Sec-Fetch-Site",
    [withoutOrigin('GET', { ...KEY, 'Sec-Fetch-Site': 'same-origin' })],
  ],
  ['or else by Referer', [withoutOrigin('GET', { ...KEY, Referer: 'http://localhost/page' })]],
  [
    'a Referer that only starts alike is foreign',
    [withoutOrigin('GET', { ...KEY, Referer: 'http://localhost.example/' })],
    MISSING,
  ],
  [
    'a Referer does not stand in for the Origin of a PUT',
    [withoutOrigin('PUT', { Referer: 'http://localhost/' })],
    MISSING,
  ],
  ['a hidden own origin passes', [send('PUT', { Origin: 'null', 'Sec-Fetch-Site': 'same-origin' })]],
  [
    'a hidden foreign one does not',
    [send('PUT', { Origin: 'null', 'Sec-Fetch-Site': 'cross-site' })],
    'CORS_ORIGIN_NOT_ALLOWED',
  ],
  ['ignoredHeaders adds names', [send('GET', KEY)], undefined, { ignoredHeaders: 'x-key' }],
  ['ignoredHeaders replaces the default', [send('GET', { 'X-Real-IP': '1' })], MISSING, { ignoredHeaders: '' }],
  ['a lone star allows any origin', [preflight('PUT'), send('PUT')], undefined, { allowedOrigins: '*' }],
  [
    'the oldest entry goes first',
    [preflight('PUT'), preflight('GET'), preflight('POST'), send('PUT')],
    MISSING,
    { maxEntries: 2 },
  ],
  [
    'the newer entries stay',
    [preflight('GET'), preflight('PUT'), preflight('POST'), send('PUT')],
    undefined,
    { maxEntries: 2 },
  ],
];

for (const [rule, requests, code, params] of rules) {
  test(rule, async (t) => {
    const app = await run(t, params);
    for (const request of requests.slice(0, -1)) await app.inject(request);
    const { status, body, refusal, headers } = await app.inject(requests.at(-1));
    t.deepEqual([status, String(body), refusal?.code], code ? [403, '', code] : [200, '"reached"', undefined]);
    if (code) t.false('access-control-allow-origin' in headers);
  });
}

test('a preflight is answered by the filter, with what it asked for and no more', async (t) => {
  const { status, headers, body } = await (await run(t)).inject(preflight('PUT', 'Content-Type, X-Key'));
  t.deepEqual([status, body.length], [200, 0]);
  t.like(headers, {
    'access-control-allow-origin': [FRIEND],
    'access-control-allow-methods': ['PUT'],
    'access-control-allow-headers': ['content-type,x-key'],
    'access-control-max-age': ['0'],
    vary: ['Origin'],
  });
});

test('only a listed origin may read the answer to a simple request', async (t) => {
  const app = await run(t);
  t.deepEqual((await app.inject(send('GET'))).headers['access-control-allow-origin'], [FRIEND]);
  const { status, headers } = await app.inject(send('GET', { Origin: STRANGER }));
  t.deepEqual([status, headers['access-control-allow-origin']], [200, undefined]);
});

test('a forward does not call for a second preflight', async (t) => {
  const App = {
    service: (request, response) =>
      request.getDispatcherType() === 'REQUEST'
        ? request.getRequestDispatcher('/b').forward(request, response)
        : response.setStatus(204),
  };
  const app = await run(t, {}, { bind: { App } });
  await app.inject(preflight('PUT'));
  t.like(await app.inject(send('PUT')), { status: 204, headers: { 'access-control-allow-origin': [FRIEND] } });
});

test.serial('a preflight is forgotten after cacheSeconds, and later than the browser forgets it', async (t) => {
  const app = await run(t, { cacheSeconds: 10 });
  let now = Date.now();
  const clock = mock.method(Date, 'now', () => now);
  t.teardown(() => clock.mock.restore());
  t.deepEqual((await app.inject(preflight('PUT'))).headers['access-control-max-age'], ['5']);
  now += 9_999;
  t.is((await app.inject(send('PUT'))).status, 200);
  now += 1;
  t.is((await app.inject(send('PUT'))).refusal.code, MISSING);
});

test('a refusal is logged', async (t) => {
  const app = await run(t);
  await app.inject(send('PUT'));
  t.true(app.logged.some(({ message }) => message.includes(MISSING)));
});

for (const [params, code] of [
  [{}, 'PARAMETER_MISSING'],
  [{ allowedOrigins: ' , ' }, 'PARAMETER_INVALID'],
  [{ allowedOrigins: FRIEND, cacheSeconds: 0 }, 'PARAMETER_INVALID'],
  [{ allowedOrigins: FRIEND, maxEntries: 'many' }, 'PARAMETER_INVALID'],
  [{ allowedOrigins: FRIEND, allowedMethod: 'PUT' }, 'PARAMETER_UNKNOWN'],
]) {
  test(`${JSON.stringify(params)} stops the start`, async (t) => {
    t.like(await startErrors(t, filter('scrutiny', SCRUTINY, params)), [{ code }]);
  });
}
