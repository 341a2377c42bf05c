// Ways in which a request could reach a route that its guard has not judged.
import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import test from 'ava';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import Koa from 'koa';
import { Server as SocketServer } from 'socket.io';
import { io as socketClient } from 'socket.io-client';
import { filters } from '../../src/express.js';
import plugin from '../../src/fastify.js';
import { filters as koaFilters } from '../../src/koa.js';
import { filter, servlet } from '../support/descriptors.js';
import { layOut, start } from '../support/start.js';
import { connect, FORM, FRAMEWORKS, mount } from './frameworks.js';
import { closed } from './policies.js';

const OWN = filter('own', 'com.acme.Own');
const refusesDelete = {
  async doFilter(request, response, chain) {
    if ((await request.getParameter('action')) === 'delete') return response.sendError(403);
    await chain.doFilter(request, response);
  },
};

const rewrite = (url) => url.replace(/^(http:\/\/localhost)?\/en\//, '$1/').replace('/drop', '/x?action=delete');
const onExpress = (express) => async (webapp, options) => {
  const guard = await filters(webapp, options);
  const app = express().use((req, _res, next) => ((req.url = rewrite(req.url)), next()));
  return { ...guard, server: http.createServer(app.use(guard, (req, res) => res.send(req.path))) };
};
const REWRITING = {
  'Express 5': onExpress(express5),
  'Express 4': onExpress(express4),
  async Koa(webapp, options) {
    const guard = await koaFilters(webapp, options);
    const app = new Koa().use((ctx, next) => ((ctx.url = rewrite(ctx.url)), next()));
    app.use(guard).use((ctx) => (ctx.body = ctx.path));
    return { ...guard, server: http.createServer(app.callback()) };
  },
  async Fastify(webapp, options) {
    const app = Fastify({ rewriteUrl: (req) => rewrite(req.url) }).register(plugin, { app: webapp, ...options });
    await app.all('*', (request) => request.url.split('?')[0]).ready();
    return { server: app.server, attach: app.webxml.attach, close: () => app.close() };
  },
};

async function rewriting(t, framework, elements, options = {}) {
  const app = await REWRITING[framework](layOut(t, elements).webapp, { log: () => undefined, ...options });
  t.teardown(app.close);
  return { ...app, send: await connect(t, app.server) };
}

for (const framework of Object.keys(REWRITING)) {
  test(`${framework}: a URL that was rewritten earlier is one more reading`, async (t) => {
    const { send } = await rewriting(t, framework, [closed('/admin/*'), OWN], { bind: { own: refusesDelete } });
    const statuses = {
      '/admin/users': 403,
      '/en/admin/users': 400,
      '/en/ADMIN/users': 400,
      'http://localhost/en/admin/users': 400,
      '/drop': 403,
    };
    for (const [url, status] of Object.entries(statuses)) t.is((await send(`GET ${url}`)).status, status, url);
    t.like(await send('GET /en/news'), { status: 200, text: '/news' });
  });

  test(`${framework}: a URL that is rewritten into the context path meets its guards`, async (t) => {
    const { send } = await rewriting(t, framework, [closed('/admin/*')], { contextPath: '/shop' });
    t.deepEqual([(await send('GET /en/shop/admin/x')).status, (await send('GET /en/shop/x')).status], [403, 200]);
  });

  test(`${framework}: a rewrite between attach and the middleware is judged too`, async (t) => {
    const { send, attach, server } = await rewriting(t, framework, [closed('/admin/*')]);
    attach(server);
    t.deepEqual([(await send('GET /en/admin/x')).status, (await send('GET /en/x')).text], [400, '/x']);
  });
}

test('the path of a router is not taken for a rewrite', async (t) => {
  const guard = await filters(layOut(t, [closed(['/users', '/api/'])]).webapp);
  t.teardown(guard.close);
  const send = await connect(t, http.createServer(express5().use('/v1', guard, (_req, res) => res.end())));
  t.deepEqual([(await send('GET /v1/users')).status, (await send('GET /v1')).status], [200, 200]);
});

const GZIP = { ...FORM, 'Content-Encoding': 'gzip' };
const hidden = [
  [GZIP, gzipSync('action=delete'), 415],
  [{ ...FORM, 'Content-Encoding': ['identity', 'GZIP'] }, gzipSync('action=delete'), 415],
  [{ 'Content-Type': `${FORM['Content-Type']}; charset=UTF-16` }, 'action=delete', 415],
  [FORM, `${'a=1&'.repeat(10_001)}action=delete`, 400],
  [FORM, `action=delete&pad=${'x'.repeat(2 * 1024 * 1024)}`, 413],
];

for (const framework of Object.keys(FRAMEWORKS)) {
  test(`${framework}: a form that a filter could not read as the route would is refused`, async (t) => {
    const { send, reached, logged } = await mount(
      t,
      framework,
      [OWN],
      { '/x': () => 'ok' },
      { bind: { own: refusesDelete } },
    );
    for (const [headers, body, status] of hidden) t.is((await send('POST /x', headers, body)).status, status);
    t.deepEqual(reached, []);
    t.regex(logged[0].message, /BODY_AMBIGUOUS.*"gzip"/);
    t.is((await send('POST /x', { ...FORM, 'Content-Encoding': 'identity' }, 'action=view')).status, 200);
  });
}

test('a compressed body that no filter reads reaches the route', async (t) => {
  const routes = { '/x': ({ body }) => body };
  const bare = await mount(t, 'Express 5', [closed('/admin')], routes);
  t.deepEqual((await bare.send('POST /x', GZIP, gzipSync('a=1'))).json, { a: '1' });
  const guarded = await mount(t, 'Express 5', [OWN], routes, { bind: { own: refusesDelete } });
  t.deepEqual(
    (await guarded.send('POST /x', { ...GZIP, 'Content-Type': 'application/json' }, gzipSync('[1]'))).json,
    [1],
  );
});

test('a compressed body that a filter has read as bytes is refused', async (t) => {
  const doFilter = async (request, response, chain) =>
    (await text(request.getInputStream())).includes('delete')
      ? response.sendError(403)
      : chain.doFilter(request, response);
  const { send } = await mount(t, 'Koa', [OWN], { '/x': () => 'ok' }, { bind: { own: { doFilter } } });
  t.is((await send('POST /x', { ...GZIP, 'Content-Type': 'application/json' }, gzipSync('["delete"]'))).status, 415);
});

test('a compressed form does not reach an Express application that is bound to a servlet', async (t) => {
  const routes = express5().use(express5.urlencoded(), (req, res) => res.json(req.body));
  const app = await start(t, [OWN, servlet('routes', 'a.Routes')], { bind: { own: refusesDelete, routes } });
  t.is((await app.inject({ method: 'POST', url: '/', headers: GZIP, body: gzipSync('action=delete') })).status, 415);
});

const OFFICE = [filter('proxy', 'RemoteIpFilter'), filter('office', 'RemoteAddrFilter', { allow: '192\\.0\\.2\\.7' })];
const FROM_OFFICE = { 'X-Forwarded-For': '192.0.2.7' };

for (const framework of Object.keys(FRAMEWORKS)) {
  const withSocketIo = async (t) => {
    const app = await mount(t, framework, OFFICE, { '/x': () => 'ok' });
    const sockets = new SocketServer(app.server).on('connection', (socket) =>
      socket.on('who', (answer) => answer(socket.request.webxml.request.getRemoteAddr())),
    );
    t.teardown(() => sockets.disconnectSockets(true));
    return app;
  };

  test(`${framework}: a listener that can answer first gets one warning`, async (t) => {
    const quiet = await mount(t, framework, [], { '/x': () => 'ok' });
    quiet.server.on(
      'upgrade',
      quiet.upgrade(() => undefined),
    );
    await quiet.send('GET /x');
    t.deepEqual(quiet.logged, []);
    const { send, logged } = await withSocketIo(t);
    for (const _ of [1, 2]) await send('GET /x', FROM_OFFICE);
    t.deepEqual(
      logged.map(({ details }) => details.code),
      ['LISTENER_UNGUARDED'],
    );
  });

  test(`${framework}: attach guards both transports of socket.io`, async (t) => {
    const { send, attach, server, logged, refusals } = await withSocketIo(t);
    attach(server);
    for (const transport of ['polling', 'websocket']) {
      const open = (extraHeaders) => {
        const client = socketClient(`http://127.0.0.1:${send.port}`, {
          transports: [transport],
          extraHeaders,
          reconnection: false,
          forceNew: true,
        });
        t.teardown(() => client.close());
        return client;
      };
      await once(open({}), 'connect_error');
      t.is(await open(FROM_OFFICE).emitWithAck('who'), '192.0.2.7');
    }
    t.deepEqual(
      refusals.map(({ by }) => by),
      ['office', 'office'],
    );
    t.is((await send('GET /x', FROM_OFFICE)).json, 'ok');
    t.false(logged.some(({ details }) => details?.code === 'LISTENER_UNGUARDED'));
  });

  test(`${framework}: a handshake waits for the request that was pipelined before it`, async (t) => {
    const routes = { '/x': async () => (await nextTurn(), 'first'.repeat(50_000)) };
    const { send, server, upgrade } = await mount(t, framework, [closed('/admin')], routes);
    server.on(
      'upgrade',
      upgrade((_req, socket) => socket.end('HTTP/1.1 101 Switching Protocols\r\n\r\n')),
    );
    for (const [path, status] of [
      ['/ws', 101],
      ['/admin', 403],
    ]) {
      const client = net.connect(send.port, '127.0.0.1');
      client.write(
        `GET /x HTTP/1.1\r\nHost: a\r\n\r\nGET ${path} HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n`,
      );
      const answers = await text(client);
      t.deepEqual(answers.match(/HTTP\/1\.1 \d+/g), ['HTTP/1.1 200', `HTTP/1.1 ${status}`]);
      t.is(answers.match(/first/g).length, 50_000);
    }
  });

  test(`${framework}: outside the context path, a request has req.webxml and meets no filter`, async (t) => {
    const look = async ({ request: { webxml }, body }) => {
      const { request, response } = webxml;
      response.setHeader('X-Seen', 'yes');
      const session = await request.getSession(false);
      return [request.getRequestURI(), request.getRemoteUser(), session, await request.getParameter('a'), body.a];
    };
    const routes = { '/other': look, '/session': ({ req }) => req.webxml.request.getSession() };
    const { send } = await mount(t, framework, [closed('/*')], routes, { contextPath: '/shop' });
    t.like(await send('POST /other?x[]=|', FORM, 'a=1'), { headers: { 'x-seen': 'yes' } });
    t.deepEqual((await send('POST /other', FORM, 'a=1')).json, ['/other', null, null, '1', '1']);
    t.like(await send('GET /session'), { status: 500, headers: { 'set-cookie': undefined } });
  });
}
