// Registration by listeners, asynchronous requests and unavailable servlets, beyond what `whole-application.ts` shows.
import { once } from 'node:events';
import http from 'node:http';
import test from 'ava';
import { UnavailableException } from '../../src/index.js';
import { mount } from '../middleware/frameworks.js';
import { servlet, tag } from '../support/descriptors.js';
import { reporting, start, startErrors } from '../support/start.js';

const LISTENER = tag('listener', tag('listener-class', 'a.Setup'));
const setUp = (act) => ({ 'a.Setup': { contextInitialized: (event) => void act(event.getServletContext()) } });
const refuses = { doFilter: (_request, response) => response.sendError(403) };

const faults = [
  ['an unported class', (context) => context.addFilter('guard', 'com.acme.Guard'), 'CLASS_UNPORTED'],
  [
    'a bad pattern',
    (context) => context.addFilter('guard', refuses).addMappingForUrlPatterns(null, true, 'admin/*'),
    'INIT_FAILED',
  ],
  [
    'a misspelt dispatcher',
    (context) => context.addFilter('guard', refuses).addMappingForUrlPatterns(['request'], true, '/*'),
    'INIT_FAILED',
  ],
  [
    'misspelt security',
    (context) =>
      context
        .addServlet(
          'app',
          reporting(() => 1),
        )
        .setServletSecurity({ rolesAllowed: ['a'] }),
    'INIT_FAILED',
  ],
];

for (const [what, act, code] of faults) {
  test(`a listener that registers ${String(what)} stops the start`, async (t) => {
    t.like(await startErrors(t, LISTENER, { bind: setUp(act) }), [{ code }]);
  });
}

test('--skip of a servlet does not also skip a filter of its name that a listener adds', async (t) => {
  const bind = setUp((context) => context.addFilter('admin', refuses));
  await t.throwsAsync(start(t, [LISTENER, servlet('admin', 'a.Admin')], { bind, skip: ['admin'] }), {
    name: 'UsageError',
  });
});

test("a listener can add a listener, and take the default servlet's pattern", async (t) => {
  const seen = [];
  const bind = setUp((context) => {
    context.addListener({ requestInitialized: (event) => void seen.push(event.getServletRequest().getRequestURI()) });
    seen.push(
      context
        .addServlet(
          'front',
          reporting(() => 'front'),
        )
        .addMapping('/').size,
    );
  });
  t.is((await (await start(t, LISTENER, { bind })).inject({ url: '/x' })).body.toString(), '"front"');
  t.deepEqual(seen, [0, '/x']);
});

test('a filter that a listener adds guards the routes of a framework, in every spelling', async (t) => {
  const bind = setUp((context) => context.addFilter('guard', refuses).addMappingForUrlPatterns(null, true, '/admin/*'));
  const { send } = await mount(t, 'Express 5', [LISTENER], { '/*': () => 'ok' }, { bind });
  const statuses = await Promise.all(
    ['/admin/x', '/ADMIN/x', '/x'].map(async (url) => (await send(`GET ${url}`)).status),
  );
  t.deepEqual(statuses, [403, 400, 200]);
});

/** Serves `act`, and notes what the request's AsyncListener hears. */
async function asynchronous(t, act) {
  const heard = [];
  let ended;
  const completed = new Promise((resolve) => (ended = resolve));
  const service = (request, response) => {
    const context = request.startAsync();
    context.addListener({
      onError: (event) => void heard.push(event.getThrowable().name),
      onComplete: () => ended(context),
    });
    return act(context, response);
  };
  const app = await start(t, servlet('app', 'a.App', '/*', {}, tag('async-supported', true)), {
    bind: { app: { service } },
  });
  return { ...app, heard, completed };
}

const failures = {
  'the servlet': () => Promise.reject(new RangeError()),
  'a task': (context) => context.start(() => Promise.reject(new RangeError())),
};

for (const [who, act] of Object.entries(failures)) {
  test(`after startAsync, a failure of ${who} gives 500, and a late complete does nothing`, async (t) => {
    const { inject, heard, completed } = await asynchronous(t, act);
    t.is((await inject({ url: '/' })).status, 500);
    (await completed).complete();
    t.deepEqual(heard, ['RangeError']);
  });
}

test('an asynchronous request with no timeout ends when its client goes', async (t) => {
  const { listen, heard, completed } = await asynchronous(
    t,
    (context, response) => (context.setTimeout(0), response.flushBuffer()),
  );
  const request = http.get({ host: '127.0.0.1', port: (await listen({ port: 0 })).address().port, agent: false });
  await once(request, 'response');
  request.on('error', () => undefined).socket.resetAndDestroy();
  await completed;
  t.deepEqual(heard, ['ClientAbortException']);
});

test('a servlet whose init is unavailable is tried again when its time is over', async (t) => {
  let attempts = 0;
  const init = () => (attempts++ === 0 ? Promise.reject(new UnavailableException('later', 0.001)) : undefined);
  const app = await start(t, servlet('app', 'a.App'), { bind: { app: { init, ...reporting(() => 1) } } });
  t.is((await app.inject({ url: '/' })).status, 503);
  await new Promise((resolve) => setTimeout(resolve, 5));
  t.is((await app.inject({ url: '/' })).status, 200);
});

test('a request shows the trailers that the connector allows', async (t) => {
  const server =
    '<Server><Service><Connector allowedTrailerHeaders="X-Sum"/><Engine defaultHost="h"><Host name="h"/></Engine></Service></Server>';
  const look = async (request) => {
    const before = request.isTrailerFieldsReady();
    await request.getInputStream().toArray();
    return [before, ...request.getTrailerFields()];
  };
  const app = await start(t, servlet('app', 'a.App'), {
    files: { 'conf/server.xml': server },
    bind: { app: reporting(look) },
  });
  const { port } = (await app.listen({ port: 0 })).address();
  const request = http.request({ host: '127.0.0.1', port, method: 'POST', agent: false });
  request.write('a');
  request.addTrailers({ 'X-Sum': '1', Authorization: 'forged' });
  const [response] = await once(request.end(), 'response');
  t.deepEqual(JSON.parse(Buffer.concat(await response.toArray())), [false, ['x-sum', '1']]);
});
