import test from 'ava';
import { filter } from '../support/descriptors.js';
import { END, field } from '../upload/bodies.js';
import { head, serveCapped, statusesIn } from './server.js';

const CLOSE = 'Connection: close';
const FORM = 'Content-Type: application/x-www-form-urlencoded';
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const post = (type, body) => head('POST /checked/ok', CLOSE, type, `Content-Length: ${body.length}`) + body;
const chunked = (type, body) =>
  `${head('POST /checked/ok', CLOSE, type, 'Transfer-Encoding: chunked')}${body.length.toString(16)}\r\n${body}\r\n0\r\n\r\n`;
const paddedTo = (size, make) => make('x'.repeat(size - make('').length));

/** What is limited, the limit, a request of a given size, the status past the limit, and the name in the log. */
const limits = [
  [
    'bytes of headers',
    8192,
    (size) => paddedTo(size, (pad) => head('GET /ok', CLOSE, `A: ${pad}`)),
    400,
    'maxHttpHeaderSize',
  ],
  ['bytes of a URL', 8192, (size) => paddedTo(size, (pad) => head(`GET /ok?${pad}`, CLOSE)), 400, 'maxHttpHeaderSize'],
  ['headers', 100, (count) => head('GET /ok', CLOSE, ...times(count - 2, (n) => `A${n}: 1`)), 400, 'maxHeaderCount'],
  [
    'cookies',
    200,
    (count) => head('GET /ok', CLOSE, `Cookie: ${times(count, (n) => `a${n}=1`).join('; ')}`),
    400,
    'maxCookieCount',
  ],
  ['parameters', 10_000, (count) => post(FORM, times(count, (n) => `a${n}=1`).join('&')), 400, 'maxParameterCount'],
  ['bytes of a form', 2 * 1024 * 1024, (size) => post(FORM, 'a='.padEnd(size, 'x')), 413, 'maxPostSize'],
  ['bytes of a chunked form', 2 * 1024 * 1024, (size) => chunked(FORM, 'a='.padEnd(size, 'x')), 413, 'maxPostSize'],
  [
    'parts',
    50,
    (count) =>
      post('Content-Type: multipart/form-data; boundary=B', times(count, (n) => field(`a${n}`, '1')).join('') + END),
    413,
    'maxPartCount',
  ],
] as const;

for (const [what, limit, request, status, name] of limits) {
  test.serial(`${limit} ${what} are served, and one more is refused in the name of ${name}`, async (t) => {
    const server = await serveCapped(t, { elements: [filter('failed', 'FailedRequestFilter', {}, '/checked/*')] });
    t.deepEqual(statusesIn(await server.send(request(limit))), [200]);
    t.deepEqual(statusesIn(await server.send(request(limit + 1))), [status]);
    await server.assertHealthy();
    server.child.kill();
    t.regex((await server.ended).stderr, new RegExp(`^.*${name}.*\n$`));
  });
}

test.serial('a client that sends far too many bytes of headers still gets its 400', async (t) => {
  const server = await serveCapped(t);
  t.deepEqual(statusesIn(await server.send(head('GET /ok', `A: ${'x'.repeat(1_000_000)}`))), [400]);
  await server.assertHealthy();
});

test.serial('where no filter refuses what is past a limit, it is dropped and the log names the limit', async (t) => {
  const server = await serveCapped(t);
  const count = async (body) =>
    (await server.get('/parameters', { method: 'POST', body: new URLSearchParams(body) })).length;
  t.is(await count(times(10_001, (n) => `a${n}=1`).join('&')), 10_000);
  t.is(await count('a='.padEnd(2 * 1024 * 1024 + 1, 'x')), 0);
  server.child.kill();
  t.regex((await server.ended).stderr, /^.*maxParameterCount.*\n.*maxPostSize.*\n$/);
});
