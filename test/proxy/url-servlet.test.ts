import fs from 'node:fs';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import test from 'ava';
import { HttpServletRequestWrapper } from '../../src/index.js';
import { startBackend } from '../support/backend.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { start } from '../support/start.js';

const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };
const MULTIPART = { 'Content-Type': 'multipart/form-data; boundary=b' };
const upload = (size) =>
  `preamble\r\n--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n--b\r\n` +
  `CONTENT-disposition: form-data; name=f; filename="é"\r\n\r\n${'x'.repeat(size)}\r\n--b--\r\nepilogue`;

const READING = {
  async doFilter(request, response, chain) {
    response.setHeader('X-Read', await request.getParameter('a'));
    return chain.doFilter(request, response);
  },
};

async function bound(t, settings = {}) {
  const { elements = [], bind = {}, handler, base = '', multipart = '', ...options } = settings;
  const { url, seen } = await startBackend(t, handler);
  const api = servlet('api', 'acme.Api', '/api/*', {}, multipart);
  return { ...(await start(t, [api, ...elements], { ...options, bind: { ...bind, api: url + base } })), seen };
}

const bodies = [
  { kind: 'a form', headers: FORM, body: 'a=1&b=%e9+x&&c' },
  { kind: 'a chunked form', headers: { ...FORM, 'Transfer-Encoding': 'chunked' }, body: 'a=1' },
  { kind: 'a small upload', headers: MULTIPART, body: upload(10) },
  { kind: 'an upload that is spooled', headers: MULTIPART, body: upload(200_000) },
];

for (const { kind, headers, body } of bodies) {
  test(`${kind} that a filter has read arrives byte for byte`, async (t) => {
    const location = writeFolder(t);
    const multipart = tag('multipart-config', tag('location', location));
    const { inject, seen } = await bound(t, { elements: [filter('f', 'acme.F')], bind: { f: READING }, multipart });
    const answer = await inject({ method: 'POST', url: '/api/x', headers, body });
    t.deepEqual(answer.headers['x-read'], ['1']);
    t.is(String(seen[0].body), body);
    t.is(seen[0].headers['content-length'], String(Buffer.byteLength(body)));
    t.deepEqual(fs.readdirSync(location), []);
  });
}

test('a form past the limit arrives whole or not at all', async (t) => {
  const { inject, seen } = await bound(t, { elements: [filter('f', 'acme.F')], bind: { f: READING } });
  const post = (more) => inject({ method: 'POST', url: '/api/x', headers: { ...FORM, ...more }, body });
  const body = `a=${'x'.repeat(3_000_000)}`;
  t.deepEqual([(await post({})).status, (await post({ 'Transfer-Encoding': 'chunked' })).status], [200, 413]);
  t.deepEqual(
    seen.map((request) => request.body.length),
    [body.length],
  );
});

test("the server gets the headers and the body of a filter's wrapper", async (t) => {
  class Changed extends HttpServletRequestWrapper {
    body = '';
    getHeaderNames = () => [...super.getHeaderNames(), 'X-User'];
    getHeaders = (name) => (name === 'X-User' ? ['ann'] : super.getHeaders(name));
    getInputStream = () => Readable.from([Buffer.from(this.body)]);
  }
  const f = {
    async doFilter(request, response, chain) {
      const body = `${await text(request.getInputStream())}, changed`;
      return chain.doFilter(Object.assign(new Changed(request), { body }), response);
    },
  };
  const { inject, seen } = await bound(t, { elements: [filter('f', 'acme.F')], bind: { f } });
  await inject({ method: 'PUT', url: '/api/x', body: 'sent' });
  t.deepEqual([seen[0].headers['x-user'], String(seen[0].body)], ['ann', 'sent, changed']);
});

test('filters guard the server, and act on its answer', async (t) => {
  const elements = [
    filter('cors', 'CorsFilter', { 'cors.allowed.origins': 'https://app.test' }),
    filter('expires', 'ExpiresFilter', { 'ExpiresByType text/css': 'access plus 1 hour' }),
  ];
  const handler = (_req, res) => res.writeHead(200, { 'Content-Type': 'text/css', Vary: 'Accept' }).end('a{}');
  const { inject } = await bound(t, { elements, handler });
  t.is((await inject({ url: '/api/x', headers: { Origin: 'https://other.test' } })).status, 403);
  const { headers } = await inject({ url: '/api/x', headers: { Origin: 'https://app.test' } });
  t.deepEqual(headers['access-control-allow-origin'], ['https://app.test']);
  t.deepEqual(headers['cache-control'], ['max-age=3600']);
  t.regex(headers.vary.join(), /^origin,Accept$/i);
});

test('the server is told of the client, and nothing that the client claims', async (t) => {
  const { inject, seen } = await bound(t);
  const claims = { Forwarded: 'for=x', 'X-Real-IP': 'x', 'X-Forwarded-For': 'x', 'X-Forwarded-Host': 'x' };
  await inject({ url: 'https://shop.test/api/x', headers: claims, remoteAddress: '192.0.2.7' });
  t.deepEqual(
    { ...seen[0].headers },
    {
      host: 'shop.test',
      connection: 'keep-alive',
      'x-forwarded-for': '192.0.2.7',
      'x-forwarded-proto': 'https',
      'x-forwarded-port': '443',
      'x-forwarded-host': 'shop.test',
    },
  );
});

const targets = [
  ['/shop/api/%7Ea;v=1?x=%zz', '/base/shop/api/%7Ea;v=1?x=%zz'],
  ['/shop/api/a;jsessionid=1?x', '/base/shop/api/a?x'],
  ['/shop/other/../api/a%20b', '/base/shop/api/a%20b'],
  ['/shop/api/..;/api//x', '/base/shop/api/x'],
];

for (const [sent, arrived] of targets) {
  test(`${sent} arrives as ${arrived}`, async (t) => {
    const { inject, seen } = await bound(t, { contextPath: '/shop', base: '/base/' });
    await inject({ url: sent });
    t.is(seen[0]?.url, arrived);
  });
}

test('a forward, an include and an error page reach the server by their own paths', async (t) => {
  const front = {
    async service(request, response) {
      const dispatcher = request.getRequestDispatcher('/api/page?to=é');
      if (request.getPathInfo() === '/forward') return dispatcher.forward(request, response);
      if (request.getPathInfo() === '/error') return response.sendError(409);
      response.getWriter().print('before ');
      await dispatcher.include(request, response);
      response.getWriter().print(' after');
    },
  };
  const elements = [servlet('front', 'acme.Front', '/front/*'), tag('error-page', tag('location', '/api/error'))];
  const { inject, seen } = await bound(t, { elements, bind: { front } });
  const answers = [];
  for (const how of ['forward', 'include', 'error']) {
    const { status, body } = await inject({ method: 'POST', url: `/front/${how}`, body: 'sent' });
    answers.push(`${status} ${String(body)}`);
  }
  t.deepEqual(answers, ['200 backend', '200 before backend after', '409 backend']);
  t.deepEqual(
    seen.map(({ method, url, body }) => `${method} ${url} ${body}`),
    ['POST /api/page?to=%C3%A9 sent', 'GET /api/page?to=%C3%A9 ', 'GET /api/error '],
  );
});
