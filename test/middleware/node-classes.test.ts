// Node's own kinds of code as servlets and filters.
import { once } from 'node:events';
import http from 'node:http';
import { buffer, text } from 'node:stream/consumers';
import { createGzip, gunzipSync } from 'node:zlib';
import test from 'ava';
import cors from 'cors';
import express5 from 'express';
import express4 from 'express4';
import helmet from 'helmet';
import { HttpServletRequestWrapper } from '../../src/index.js';
import { serve } from '../support/command.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { layOut, reporting, start, startErrors } from '../support/start.js';
import { FORM, mount } from './frameworks.js';
import { errorPage, ORIGIN } from './policies.js';

const APP = servlet('app', 'com.acme.App');
const OWN = filter('own', 'com.acme.Own');

/** Wraps `res` as the `compression` package does. */
function gzip(_req, res, next) {
  const [writeHead, write, end] = [res.writeHead, res.write, res.end].map((method) => method.bind(res));
  const stream = createGzip().on('data', write).on('end', end);
  res.writeHead = (...args) => (
    res.setHeader('Content-Encoding', 'gzip').removeHeader('Content-Length'),
    writeHead(...args)
  );
  res.write = (chunk) => stream.write(chunk) || true;
  res.end = (chunk) => (stream.end(chunk), res);
  next();
}

const ways = {
  inject: async (app, request) => {
    const { status, headers, body } = await app.inject(request);
    return {
      status,
      body,
      text: String(body),
      headers: Object.fromEntries(Object.entries(headers).map(([name, values]) => [name, values.join(', ')])),
    };
  },
  async listen(app, { url, body, ...request }) {
    const { port } = (await app.listen({ port: 0 })).address();
    const [response] = await once(
      http.request({ ...request, host: '127.0.0.1', port, path: url, agent: false }).end(body),
      'response',
    );
    const bytes = await buffer(response);
    return { status: response.statusCode, headers: response.headers, body: bytes, text: String(bytes) };
  },
};

for (const [way, send] of Object.entries(ways)) {
  test(`${way}: a plain handler gets the whole URL, the body and the filters' headers`, async (t) => {
    async function app(req, res) {
      res.writeHead(201, { 'X-Seen': `${req.method} ${req.url} ${req.headers['x-a']}` }).write('got ');
      res.end(await text(req));
    }
    const started = await start(t, [filter('h', 'HttpHeaderSecurityFilter'), APP], {
      contextPath: '/shop',
      bind: { app },
    });
    t.like(await send(started, { method: 'PUT', url: '/shop/a?b=1', headers: { 'X-A': ['1', '2'] }, body: 'é' }), {
      status: 201,
      text: 'got é',
      headers: { 'x-seen': 'PUT /shop/a?b=1 1, 2', 'x-frame-options': 'DENY' },
    });
  });

  for (const [version, express] of Object.entries({ 4: express4, 5: express5 })) {
    test(`${way}: an Express ${version} application is a servlet, with the descriptor's error pages`, async (t) => {
      const app = express().use(express.urlencoded({ extended: false }), express.json());
      app.post('/form', (req, res) =>
        res.json([req.body.a, req.ip, req.protocol, req.webxml.request.getServletPath()]),
      );
      app.get('/fails', () => {
        throw new Error('asked to fail');
      });
      const elements = [
        filter('p', 'RemoteIpFilter'),
        filter('f', 'FailedRequestFilter'),
        servlet('app', 'com.acme.App', ['/form', '/fails', '/none']),
      ];
      const started = await start(t, [...elements, errorPage(404, '/404.html')], {
        files: { '404.html': 'not here' },
        bind: { app },
      });
      const headers = { ...FORM, 'X-Forwarded-For': '203.0.113.7', 'X-Forwarded-Proto': 'https' };
      t.like(await send(started, { method: 'POST', url: '/form', headers, body: 'a=1' }), {
        text: '["1","203.0.113.7","https","/form"]',
      });
      t.like(
        await send(started, {
          method: 'POST',
          url: '/form',
          headers: { 'Content-Type': 'application/json' },
          body: '{',
        }),
        { status: 400 },
      );
      t.like(await send(started, { url: '/none' }), { status: 404, text: 'not here' });
      t.like(await send(started, { url: '/fails' }), { status: 500 });
      t.regex(started.logged.at(-1).message, /asked to fail/);
    });
  }

  test(`${way}: cors and helmet are filters`, async (t) => {
    const bind = { own: cors({ origin: ORIGIN }), helmet: helmet(), app: reporting(() => 'ok') };
    const started = await start(t, [OWN, filter('helmet', 'com.acme.Headers'), APP], { bind });
    const granted = { 'access-control-allow-origin': ORIGIN };
    t.like(await send(started, { url: '/' }), {
      text: '"ok"',
      headers: { ...granted, 'x-frame-options': 'SAMEORIGIN' },
    });
    t.like(await send(started, { method: 'OPTIONS', url: '/' }), {
      status: 204,
      headers: { ...granted, 'x-frame-options': undefined },
    });
  });

  test(`${way}: a middleware that wraps res sees what a servlet writes`, async (t) => {
    const started = await start(t, [OWN], { files: { 'a.txt': 'a'.repeat(100_000) }, bind: { own: gzip } });
    t.is(gunzipSync((await send(started, { url: '/a.txt' })).body).length, 100_000);
  });
}

const outcomes = {
  'answers by itself': [(_req, res, _next) => res.writeHead(401).end(), 401],
  'passes an error': [(_req, _res, next) => next(new Error('no')), 500],
  "passes a client's error": [(_req, _res, next) => next(Object.assign(new Error('no'), { status: 403 })), 403],
  throws: [
    (_req, _res, _next) => {
      throw new Error('no');
    },
    500,
  ],
  rejects: [(_req, _res, _next) => Promise.reject(new Error('no')), 500],
  'answers and then goes on': [(_req, res, next) => (res.writeHead(401).end(), next()), 401],
};

for (const [what, [own, status]] of Object.entries(outcomes)) {
  test(`the servlet does not run behind a middleware that ${what}`, async (t) => {
    const { inject } = await start(t, [OWN, APP], { bind: { own, app: () => t.fail() } });
    t.is((await inject({ url: '/' })).status, status);
  });
}

test('what a middleware leaves on req reaches the handler, and it hears of the end', async (t) => {
  const finished = [];
  function own(req, res, next) {
    req.user = 'ada';
    res.on('finish', () => finished.push(res.statusCode));
    setImmediate(() => next());
  }
  const { inject } = await start(t, [OWN, APP], { bind: { own, app: (req, res) => res.writeHead(202).end(req.user) } });
  t.is(String((await inject({ url: '/' })).body), 'ada');
  t.deepEqual(finished, [202]);
});

test("a middleware that adds to the head at the commit does so for a servlet's redirect too", async (t) => {
  function own(_req, res, next) {
    const writeHead = res.writeHead.bind(res);
    res.writeHead = (status) => (res.setHeader('Set-Cookie', `status=${status}`), writeHead(status));
    next();
  }
  const app = { service: (_request, response) => response.sendRedirect('/there') };
  const { inject } = await start(t, [OWN, APP], { bind: { own, app } });
  t.like(await inject({ url: '/' }), { status: 302, headers: { location: ['/there'], 'set-cookie': ['status=302'] } });
});

test('a handler can be included, and be an error page', async (t) => {
  const page = {
    async service(request, response) {
      await response.getWriter().write('<');
      await request.getRequestDispatcher('/part').include(request, response);
      await response.getWriter().write('>');
    },
  };
  const elements = [
    servlet('page', 'com.acme.Page', '/page'),
    servlet('app', 'com.acme.App', '/part'),
    errorPage(404, '/part'),
  ];
  const { inject } = await start(t, elements, { bind: { page, app: (req, res) => res.writeHead(200).end(req.url) } });
  t.is(String((await inject({ url: '/page' })).body), '</part>');
  t.like(await inject({ url: '/none' }), { status: 404, body: Buffer.from('/part') });
});

test('a handler gets an upload whole after a filter has read its parts', async (t) => {
  const body = '--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\nhello\r\n--b--\r\n';
  const elements = [
    filter('f', 'FailedRequestFilter'),
    servlet('app', 'com.acme.App', '/*', {}, tag('multipart-config')),
  ];
  const { inject } = await start(t, elements, { bind: { app: (req, res) => req.pipe(res) } });
  const headers = { 'Content-Type': 'multipart/form-data; boundary=b' };
  t.is(String((await inject({ method: 'POST', url: '/', headers, body })).body), body);
});

test('a handler hears that the client has gone', async (t) => {
  let closed;
  const app = (_req, res) => (res.write('first'), (closed = once(res, 'close')));
  const { port } = (await (await start(t, [APP], { bind: { app } })).listen({ port: 0 })).address();
  const [response] = await once(http.get({ host: '127.0.0.1', port }), 'response');
  response.destroy();
  await t.notThrowsAsync(closed);
});

test('a factory of middleware is no filter', async (t) => {
  t.like(await startErrors(t, [OWN], { bind: { own: cors } }), [{ code: 'CLASS_LOAD_FAILED' }]);
});

test('serve takes a handler and a middleware as ported classes', async (t) => {
  const { webapp } = layOut(t, [OWN, APP], {
    'WEB-INF/classes/com/acme/Own.cjs': "module.exports = (req, res, next) => { req.who = 'Ada'; next(); };",
    'WEB-INF/classes/com/acme/App.mjs': 'export default (req, res) => res.end(`Hello ${req.who}`);',
  });
  t.is(await (await fetch((await serve(t, [webapp])).url)).text(), 'Hello Ada');
});

test("inside Express, a middleware as a filter has Express's req and res", async (t) => {
  const own = (req, res, next) => (req.query.a ? ((res.locals.a = req.query.a), next()) : res.status(402).json('pay'));
  const { send } = await mount(t, 'Express 5', [OWN], { '/': ({ res }) => res.locals.a }, { bind: { own } });
  t.like(await send('GET /?a=1'), { status: 200, json: '1' });
  t.like(await send('GET /'), { status: 402, json: 'pay' });
});

test("a user's filter changes what the routes get, and what they send", async (t) => {
  class WithoutUser extends HttpServletRequestWrapper {
    getHeader(name) {
      return name.toLowerCase() === 'x-user' ? null : super.getHeader(name);
    }
  }
  const own = {
    async doFilter(request, response, chain) {
      await chain.doFilter(new WithoutUser(request), response);
      response.setHeader('X-Status', String(response.getStatus()));
    },
  };
  const elements = [filter('gzip', 'com.acme.Gzip'), OWN];
  const plain = await mount(
    t,
    'Koa',
    [OWN],
    { '/': ({ req }) => req.headers['x-user'] ?? 'nobody' },
    { bind: { own } },
  );
  t.like(await plain.send('GET /', { 'X-User': 'ada' }), { json: 'nobody', headers: { 'x-status': '200' } });
  const zipped = await mount(t, 'Fastify', elements, { '/': () => 'ok' }, { bind: { own, gzip } });
  t.is(String(gunzipSync((await zipped.send('GET /')).bytes)), '"ok"');
});
