// HTTP/2 and Fastify's inject, whose responses are not those of node:http.
import { once } from 'node:events';
import http2 from 'node:http2';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import test from 'ava';
import Fastify from 'fastify';
import plugin from '../../src/fastify.js';
import { filter } from '../support/descriptors.js';
import { layOut } from '../support/start.js';

const LARGE = 'x'.repeat(100_000);
const own = {
  async doFilter(request, response, chain) {
    if (request.getRequestURI() !== '/broken') return chain.doFilter(request, response);
    await response.getWriter().print(LARGE);
    throw new Error('after the commit');
  },
};

function application(t, options = {}) {
  const app = Fastify(options);
  const { webapp } = layOut(t, [filter('own', 'com.acme.Own')]);
  app.register(plugin, { app: webapp, bind: { own }, log: () => undefined });
  app.get('/small', () => 'small').get('/large', () => LARGE);
  app.get('/stream', () => Readable.from(['one', LARGE]));
  app.get('/cookie', ({ webxml, headers }) => [webxml.request.getHeader('cookie'), headers.cookie]);
  return app;
}

async function overHttp2(t, app) {
  const session = http2.connect(await app.listen({ port: 0, host: '127.0.0.1' }));
  t.teardown(() => (session.destroy(), app.close()));
  return (path, headers = {}) => session.request({ ':path': path, ...headers }).end();
}

const BODIES = { '/small': 'small', '/large': LARGE, '/stream': `one${LARGE}` };

test("behind a user's filter, a route's body arrives under inject", async (t) => {
  const app = application(t);
  t.teardown(() => app.close());
  for (const [url, body] of Object.entries(BODIES)) t.true((await app.inject(url)).body === body, url);
  await t.throwsAsync(app.inject('/broken'));
});

test("behind a user's filter, a route's body arrives under HTTP/2", async (t) => {
  const get = await overHttp2(t, application(t, { http2: true }));
  for (const [url, body] of Object.entries(BODIES)) t.true((await text(get(url))) === body, url);
  t.is((await once(get('/small?a=|').resume(), 'response'))[0][':status'], 400);
});

test("under HTTP/2, a broken response leaves the connection's other requests alone", async (t) => {
  const app = application(t, { http2: true });
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  const get = await overHttp2(
    t,
    app.get('/slow', () => answered),
  );
  const slow = text(get('/slow'));
  await t.throwsAsync(text(get('/broken')));
  answer('late');
  t.deepEqual([await slow, await text(get('/small'))], ['late', 'small']);
});

test('under HTTP/2, the parts of the Cookie header are joined', async (t) => {
  const get = await overHttp2(t, application(t, { http2: true }));
  t.deepEqual(JSON.parse(await text(get('/cookie', { cookie: ['a=1', 'b=2'] }))), ['a=1; b=2', 'a=1; b=2']);
});
