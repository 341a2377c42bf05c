import http from 'node:http';
import test from 'ava';
import express5 from 'express';
import express4 from 'express4';
import { filters } from '../../src/express.js';
import { addCorsMappings, corsFilter, crossOrigin, UrlBasedCorsConfigurationSource } from '../../src/spring.js';
import { servlet, tag } from '../support/descriptors.js';
import { beans, DISPATCHER } from '../support/spring-beans.js';
import { layOut, start } from '../support/start.js';
import { connect, FRAMEWORKS, mount } from './frameworks.js';

const [A, B, C, EVIL] = ['a', 'b', 'c', 'evil'].map((name) => `https://${name}.example`);
const quiet = { log: () => undefined };
const ok = (_req, res) => res.end('ok');
const only = (...origins) => crossOrigin({ origins }, quiet);
const REFUSED = { status: 403, text: 'Invalid CORS request', headers: { 'access-control-allow-origin': undefined } };
const granted = (origin, more = {}) => ({ status: 200, headers: { 'access-control-allow-origin': origin, ...more } });

async function clientOf(t, listener) {
  const send = await connect(t, http.createServer(listener));
  return {
    send,
    get: (url, origin) => send(`GET ${url}`, { Origin: origin }),
    ask: (method, url, origin) => send(`OPTIONS ${url}`, { Origin: origin, 'Access-Control-Request-Method': method }),
  };
}

const mvcCors = (attributes) => ({
  'WEB-INF/mvc-servlet.xml': beans(tag('mvc:cors', `<mvc:mapping path="/api/**" ${attributes}/>`)),
});
const MVC = servlet('mvc', DISPATCHER, '/');

test('corsFilter needs no descriptor and no framework', async (t) => {
  const refusals = [];
  const source = new UrlBasedCorsConfigurationSource({
    '/api/**': { allowedOrigins: [A], allowedMethods: ['GET', 'PUT'] },
  });
  const cors = corsFilter(source, { ...quiet, onRefusal: ({ code }) => refusals.push(code) });
  const { get, ask, send } = await clientOf(t, (req, res) => cors(req, res, () => ok(req, res)));
  t.like(
    await get('/api/x', A),
    granted(A, { vary: 'Origin, Access-Control-Request-Method, Access-Control-Request-Headers' }),
  );
  t.like(await ask('PUT', '/api/x', A), { ...granted(A, { 'access-control-allow-methods': 'GET,PUT' }), text: '' });
  t.like(await get('/api/x', 'http://localhost'), granted(undefined));
  t.like(await get('/other', EVIL), granted(undefined));
  t.like(await send('GET /API/x'), { status: 200 });
  t.like(await get('/api/x', EVIL), REFUSED);
  t.like(await ask('GET', '/other', A), REFUSED);
  t.like(await get('/API/x', EVIL), { status: 400 });
  t.deepEqual(refusals, ['CORS_ORIGIN_NOT_ALLOWED', 'SPRING_CORS_PATH_NOT_MAPPED', 'PATH_AMBIGUOUS']);
});

test("corsFilter takes the user's own source, and fails closed with it", async (t) => {
  const getCorsConfiguration = async (req) =>
    req.url === '/fails' ? Promise.reject(new Error('no')) : { allowedOrigins: [A] };
  const cors = corsFilter({ getCorsConfiguration }, quiet);
  const { get } = await clientOf(t, (req, res) => cors(req, res, () => ok(req, res)));
  t.like(await get('/', A), granted(A));
  t.like(await get('/fails', A), { status: 500, text: '' });
});

test('corsFilter knows its own origin behind a proxy that Express trusts, and has a report-only mode', async (t) => {
  const source = new UrlBasedCorsConfigurationSource({ '/**': {} });
  const { send } = await clientOf(t, express5().set('trust proxy', true).use(corsFilter(source, quiet), ok));
  t.like(await send('GET /', { Origin: A, 'X-Forwarded-Proto': 'https', 'X-Forwarded-Host': 'a.example' }), {
    text: 'ok',
  });
  const trial = await clientOf(t, express5().use(corsFilter(source, { ...quiet, reportOnly: true }), ok));
  t.like(await trial.get('/', EVIL), { ...granted(undefined), text: 'ok' });
});

test('what Spring would throw on is an error at the start', (t) => {
  const faults = [
    () => corsFilter({}),
    () => crossOrigin({ origin: [A] }),
    () => crossOrigin({ origins: ['*'], allowCredentials: true }),
    () => addCorsMappings((registry) => registry.addMapping('/**').allowCredentials(true)),
  ];
  for (const fault of faults) t.throws(fault, { name: 'UsageError' });
});

for (const [version, express] of Object.entries({ 4: express4, 5: express5 })) {
  test(`Express ${version}: a route's crossOrigin has Spring's defaults, and its preflight runs no handler`, async (t) => {
    const app = express().use(addCorsMappings(undefined, quiet));
    app.all(/.*/, (_req, _res, next) => next());
    app.get('/orders/:id', ok).put('/orders/:id', crossOrigin(), ok);
    const { get, ask } = await clientOf(t, app);
    const defaults = { 'access-control-allow-methods': 'PUT', 'access-control-max-age': '1800' };
    t.like(await ask('PUT', '/orders/1', A), { ...granted('*', defaults), text: '' });
    t.like(await ask('GET', '/orders/1', A), REFUSED);
    t.like(await get('/orders/1', A), { ...granted(undefined), text: 'ok' });
  });

  test(`Express ${version}: global, group and route settings combine`, async (t) => {
    const group = express.Router().use(crossOrigin({ origins: [B], maxAge: 20 }));
    group.get('/plain', ok).delete('/wide', crossOrigin({ origins: [C], maxAge: 30, allowCredentials: true }), ok);
    const global = addCorsMappings(
      (registry) => registry.addMapping('/api/**').allowedOrigins(A).allowedMethods('GET').maxAge(10),
      quiet,
    );
    const { get, ask, send } = await clientOf(t, express().use(global).use('/api/group', group).get('/api/other', ok));
    for (const origin of [A, B, C]) {
      const more = { 'access-control-max-age': '30', 'access-control-allow-methods': 'GET,DELETE' };
      t.like(await ask('DELETE', '/api/group/wide', origin), granted(origin, more));
      t.like(
        await send('DELETE /api/group/wide', { Origin: origin }),
        granted(origin, { 'access-control-allow-credentials': 'true' }),
      );
    }
    t.like(await ask('GET', '/api/group/plain', B), granted(B, { 'access-control-max-age': '20' }));
    t.like(await get('/api/group/plain', C), REFUSED);
    t.like(await get('/api/other', A), granted(A));
    t.like(await get('/api/other', B), REFUSED);
  });

  test(`Express ${version}: a group needs no global mapping, in a mounted application too`, async (t) => {
    const inner = express().use(only(A)).put('/x', only(B), ok);
    const { ask, send } = await clientOf(t, express().use('/inner', inner));
    t.like(await ask('PUT', '/inner/x', B), granted(B));
    t.like(await send('PUT /inner/x', { Origin: A }), granted(A));
    t.like(await send('PUT /inner/x', { Origin: EVIL }), REFUSED);
  });

  test(`Express ${version}: a route narrows the global defaults, wherever it lies`, async (t) => {
    const app = express().use(addCorsMappings((registry) => registry.addMapping('/**'), quiet));
    app.get('/near', only(A), ok).use('/inner', express().get('/far', only(A), ok));
    const { get } = await clientOf(t, app);
    for (const url of ['/near', '/inner/far']) {
      t.like(await get(url, A), granted(A));
      t.like(await get(url, EVIL), REFUSED);
    }
  });

  test(`Express ${version}: <mvc:cors> combines with a route's crossOrigin`, async (t) => {
    const guard = await filters(layOut(t, [MVC], mvcCors(`allowed-origins="${A}"`)).webapp, quiet);
    t.teardown(guard.close);
    const { get, ask } = await clientOf(t, express().use(guard).get('/api/both', only(B), ok).put('/own', only(B), ok));
    t.like(await get('/api/both', A), granted(A));
    t.like(await get('/api/both', B), granted(B));
    t.like(await get('/api/both', EVIL), REFUSED);
    t.like(await ask('PUT', '/own', B), granted(B));
  });
}

for (const framework of Object.keys(FRAMEWORKS)) {
  test(`${framework}: <mvc:cors> applies in the middleware`, async (t) => {
    const { send, reached } = await mount(
      t,
      framework,
      [MVC],
      { '/*': () => 'ok' },
      { files: mvcCors(`allowed-origins="${A}"`) },
    );
    t.like(await send('OPTIONS /api/x', { Origin: A, 'Access-Control-Request-Method': 'POST' }), granted(A));
    t.like(await send('GET /api/x', { Origin: EVIL }), REFUSED);
    t.like(await send('GET /API/x', { Origin: EVIL }), { status: 400 });
    t.deepEqual(reached, []);
    t.like(await send('GET /api/x', { Origin: A }), { ...granted(A), json: 'ok' });
  });
}

test('a route of an Express application that is bound to DispatcherServlet narrows <mvc:cors>', async (t) => {
  const { inject } = await start(t, [MVC], {
    files: mvcCors(''),
    bind: { mvc: express5().get('/api/x', only(A), ok) },
  });
  const from = (Origin) => inject({ url: '/api/x', headers: { Origin } });
  t.like(await from(A), { status: 200, headers: { 'access-control-allow-origin': [A] } });
  t.like(await from(EVIL), { status: 403, headers: { 'access-control-allow-origin': undefined } });
});
