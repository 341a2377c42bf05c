// Where and how the middleware is mounted.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import http2 from 'node:http2';
import net from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import formBody from '@fastify/formbody';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import Koa from 'koa';
import { filters } from '../../src/express.js';
import plugin from '../../src/fastify.js';
import { filters as koaFilters } from '../../src/koa.js';
import { addCorsMappings } from '../../src/spring.js';
import { filter, servlet } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { layOut } from '../support/start.js';
import { connect, FORM, mount } from './frameworks.js';
import { closed, constraint, cors, formLogin, ORIGIN, USERS } from './policies.js';

const quiet = { log: () => undefined };

async function guardOf(t, elements, { files, ...options } = {}, make = filters) {
  const { webapp, conf } = layOut(t, elements, files);
  const guard = await make(webapp, { conf, ...quiet, ...options });
  t.teardown(guard.close);
  return guard;
}

for (const [version, express] of Object.entries({ 4: express4, 5: express5 })) {
  test(`Express ${version}: patterns match the original URL inside a mounted router`, async (t) => {
    const router = express.Router().use(await guardOf(t, [closed('/api/admin/*')]), (_req, res) => res.send('ok'));
    const send = await connect(t, http.createServer(express().use('/api', router)));
    const statuses = { '/api/admin/x': 403, '/API/admin/x': 400, '/api//ADMIN/x': 400, '/api/open': 200 };
    for (const [url, status] of Object.entries(statuses)) t.is((await send(`GET ${url}`)).status, status, url);
  });

  test(`Express ${version}: on a single route, the login page is shown and not that route`, async (t) => {
    const guard = await guardOf(t, [constraint('/admin', ['admin']), formLogin('/login')], { files: USERS });
    const app = express().get('/login', (_req, res) => res.send('log in'));
    app.get('/admin', guard, (_req, res) => res.send('secret'));
    t.like(await (await connect(t, http.createServer(app)))('GET /admin'), { text: 'log in' });
  });

  test(`Express ${version}: mounted twice, the filters run once`, async (t) => {
    const guard = await guardOf(t, [cors()]);
    const send = await connect(t, http.createServer(express().use(guard, guard, (_req, res) => res.end())));
    t.is((await send('GET /', { Origin: ORIGIN })).headers['access-control-allow-origin'], ORIGIN);
  });

  test(`Express ${version}: after a body parser is a loud error`, async (t) => {
    const logged = [];
    const app = express()
      .set('env', 'test')
      .use(express.urlencoded({ extended: false }));
    app.use(await guardOf(t, [], { log: ({ message }) => logged.push(message) }), () => t.fail());
    t.is((await (await connect(t, http.createServer(app)))('POST /', FORM, 'a=1')).status, 500);
    t.regex(logged[0], /^BODY_ALREADY_READ: .*before any body parser/);
  });
}

test('Koa: after a body parser is a loud error', async (t) => {
  const app = new Koa().use(bodyParser()).use(await guardOf(t, [], {}, koaFilters));
  const failed = once(app, 'error');
  t.is((await (await connect(t, http.createServer(app.callback())))('POST /', FORM, 'a=1')).status, 500);
  t.is((await failed)[0].code, 'BODY_ALREADY_READ');
});

test("Koa: outer middleware sees a refusal's status, and catches a route's error", async (t) => {
  const seen = [];
  const app = new Koa().use(async (ctx, next) => {
    await next().catch(() => (ctx.status = 418));
    seen.push(ctx.status);
  });
  app.use(await guardOf(t, [closed('/admin')], {}, koaFilters)).use((ctx) => ctx.throw(500));
  const send = await connect(t, http.createServer(app.callback()));
  t.deepEqual([(await send('GET /admin')).status, (await send('GET /')).status, seen], [403, 418, [403, 418]]);
});

test('two applications stand one behind the other, and both can read the form', async (t) => {
  const reading = [filter('failed', 'FailedRequestFilter')];
  const app = express5().use(await guardOf(t, reading), await guardOf(t, [...reading, closed('/b')]));
  app.use(express5.urlencoded(), (req, res) => res.json(req.body));
  const send = await connect(t, http.createServer(app));
  t.like(await send('POST /a', FORM, 'a=1'), { json: { a: '1' } });
  t.like(await send('POST /b', FORM, 'a=1'), { status: 403 });
});

test("Koa: an inner application's login page passes the outer one once", async (t) => {
  const inner = await guardOf(t, [constraint('/*', ['admin']), formLogin('/login')], { files: USERS }, koaFilters);
  const app = new Koa()
    .use(await guardOf(t, [cors()], {}, koaFilters))
    .use(inner)
    .use((ctx) => (ctx.body = ctx.path));
  const send = await connect(t, http.createServer(app.callback()));
  t.like(await send('GET /secret', { Origin: ORIGIN }), {
    text: '/login',
    headers: { 'access-control-allow-origin': ORIGIN },
  });
});

test('Fastify: inject works, and routes that were registered earlier are guarded too', async (t) => {
  const app = Fastify().register(formBody);
  app.register(async (child) => child.post('/admin', () => 'secret').post('/form', (request) => request.body));
  app.register(plugin, { app: layOut(t, [closed('/admin'), filter('f', 'FailedRequestFilter')]).webapp, ...quiet });
  t.teardown(() => app.close());
  t.is((await app.inject({ method: 'POST', url: '/admin' })).statusCode, 403);
  t.deepEqual((await app.inject({ method: 'POST', url: '/form', headers: FORM, payload: 'a=1' })).json(), { a: '1' });
});

test("Fastify: over HTTP/2, the site's own origin is known", async (t) => {
  const app = Fastify({ http2: true })
    .register(formBody)
    .post('/', (request) => request.body);
  app.register(plugin, { app: layOut(t, [cors(), filter('f', 'FailedRequestFilter')]).webapp, ...quiet });
  const origin = await app.listen({ port: 0, host: '127.0.0.1' });
  const session = http2.connect(origin);
  t.teardown(() => (session.destroy(), app.close()));
  const post = (from) => session.request({ ':method': 'POST', ...FORM, origin: from }).end('a=1');
  t.is(await text(post(origin)), '{"a":"1"}');
  t.is((await once(post('https://evil.example'), 'response'))[0][':status'], 403);
});

test('a bound servlet answers in place of the routes, and a skipped one answers 503', async (t) => {
  const elements = [servlet('a', 'com.acme.A', '/a'), servlet('b', 'com.acme.B', '/b')];
  const options = {
    bind: { a: { service: (_request, response) => response.getWriter().write('bound') } },
    skip: ['b'],
  };
  const { send, reached } = await mount(t, 'Express 5', elements, { '/*': () => 'ok' }, options);
  t.deepEqual([(await send('GET /a')).text, (await send('GET /b')).status, reached], ['bound', 503, []]);
});

test('a client that has hung up, and so has no address, gets past no address rule', async (t) => {
  const guard = await guardOf(t, [filter('deny', 'RemoteAddrFilter', { deny: '127.*' })]);
  const server = http.createServer();
  const { port } = await connect(t, server);
  const client = net.connect(port, '127.0.0.1', () => client.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'));
  const [req, res] = await once(server, 'request');
  client.on('error', () => undefined);
  req.socket.destroy();
  guard(req, res, () => t.fail());
  t.is(req.webxml, undefined);
});

test("an access log sees the route's status, length and headers", async (t) => {
  const directory = writeFolder(t);
  const valve = `<Valve className="org.apache.catalina.valves.AccessLogValve" directory="${directory}" rotatable="false" prefix="log" pattern="%s %b %{X-A}o"/>`;
  const files = { 'META-INF/context.xml': `<Context>${valve}</Context>` };
  const { send, close } = await mount(t, 'Koa', [], { '/': ({ res }) => (res.setHeader('X-A', 'b'), 'ok') }, { files });
  await send('GET /');
  await close();
  t.is(fs.readFileSync(path.join(directory, 'log'), 'utf8'), '200 4 b\n');
});

test('closing destroys the filters', async (t) => {
  const own = { doFilter: () => undefined, destroy: () => t.pass() };
  await (await filters(layOut(t, [filter('own', 'com.acme.Own')]).webapp, { bind: { own } })).close();
});

test('fallback is no option of the middleware', async (t) => {
  await t.throwsAsync(guardOf(t, [], { fallback: 'http://127.0.0.1:1' }), { name: 'UsageError' });
});

test('a body that a parser has kept as rawBody is judged', async (t) => {
  const verify = (req, _res, bytes) => (req.rawBody = bytes);
  const guard = await guardOf(t, [filter('f', 'FailedRequestFilter')]);
  const app = express5().use(express5.urlencoded({ verify }), guard, (req, res) => res.json(req.body));
  const send = await connect(t, http.createServer(app));
  t.deepEqual(
    [(await send('POST /', FORM, 'a=1')).json, (await send('POST /', FORM, 'a=%zz')).status],
    [{ a: '1' }, 400],
  );
});

test('Express 4: looking ahead for a preflight leaves the routes as they were', async (t) => {
  const app = express4()
    .use(addCorsMappings(undefined, quiet))
    .put('/users/:id', (_req, res) => res.end());
  const send = await connect(t, http.createServer(app));
  await send('OPTIONS /users/7', { Origin: ORIGIN, 'Access-Control-Request-Method': 'PUT' });
  t.like(app._router.stack.at(-1), { params: undefined, path: undefined });
});
