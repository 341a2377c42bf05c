import { setImmediate as nextTurn } from 'node:timers/promises';
import test from 'ava';
import { filter, servlet, tag } from '../support/descriptors.js';
import { reporting, start, startErrors } from '../support/start.js';

const listener = (className) => tag('listener', tag('listener-class', className));
const eager = (name, order) => servlet(name, 'a.Servlet', `/${name}`, {}, tag('load-on-startup', order));

/** Serves as a filter, a servlet or a listener. */
function component(events, name) {
  const note = (what) => async () => {
    await nextTurn();
    events.push(`${what} ${name}`);
  };
  return {
    init: note('start'),
    destroy: note('stop'),
    contextInitialized: note('start'),
    contextDestroyed: note('stop'),
    doFilter: (request, response, chain) => chain.doFilter(request, response),
    service() {},
  };
}

const components = (events, ...names) => Object.fromEntries(names.map((name) => [name, component(events, name)]));

test('listeners, filters and eager servlets start in order, and stop in reverse', async (t) => {
  const events = [];
  const elements = [
    eager('late', 2),
    eager('early', 1),
    servlet('lazy', 'a.S', '/lazy'),
    servlet('unused', 'a.S', '/x'),
  ];
  const app = await start(t, [...elements, filter('one', 'a.F'), filter('two', 'a.F'), listener('boot')], {
    bind: components(events, 'late', 'early', 'lazy', 'unused', 'one', 'two', 'boot'),
  });
  t.deepEqual(events, ['start boot', 'start one', 'start two', 'start early', 'start late']);
  await Promise.all([app.inject({ url: '/lazy' }), app.inject({ url: '/lazy' })]);
  await app.close();
  t.deepEqual(events.slice(5), [
    'start lazy',
    'stop lazy',
    'stop late',
    'stop early',
    'stop two',
    'stop one',
    'stop boot',
  ]);
});

test('a failed start destroys what had started', async (t) => {
  const events = [];
  const failing = { init: () => Promise.reject(new Error('no')), doFilter() {} };
  await startErrors(t, [filter('one', 'a.F'), filter('two', 'a.F')], {
    bind: { ...components(events, 'one'), two: failing },
  });
  t.deepEqual(events, ['start one', 'stop one']);
});

for (const [how, fail] of Object.entries({
  throws() {
    throw new Error('no');
  },
  rejects: () => Promise.reject(new Error('no')),
})) {
  test(`a servlet whose init ${how} answers 500 and is tried again`, async (t) => {
    let attempts = 0;
    const app = await start(t, eager('shaky', 0), {
      bind: { shaky: { init: () => (++attempts < 3 ? fail() : undefined), service() {} } },
    });
    t.is((await app.inject({ url: '/shaky' })).status, 500);
    t.is((await app.inject({ url: '/shaky' })).status, 200);
  });
}

test('listeners hear of requests, sessions and the attributes that they ask for', async (t) => {
  const events = [];
  const hear = (what) => (event) => void events.push([what, event.getName?.(), event.getValue?.()].join(' ').trim());
  const names = ['requestInitialized', 'requestDestroyed', 'sessionCreated', 'sessionIdChanged', 'sessionDestroyed'];
  const all = [...names, 'attributeAdded', 'attributeReplaced', 'attributeRemoved'].map((name) => [name, hear(name)]);
  const app = await start(t, [listener('ear'), servlet('app', 'a.App')], {
    bind: {
      ear: { attributesOf: 'session', ...Object.fromEntries(all) },
      app: reporting(async (request) => {
        request.setAttribute('unheard', 0);
        const session = await request.getSession();
        session.setAttribute('a', 1);
        session.setAttribute('a', 2);
        await request.changeSessionId();
        await session.invalidate();
      }),
    },
  });
  await app.inject({ url: '/' });
  t.deepEqual(events, [
    'requestInitialized',
    'sessionCreated',
    'attributeAdded a 1',
    'attributeReplaced a 1',
    'sessionIdChanged',
    'sessionDestroyed',
    'attributeRemoved a 2',
    'requestDestroyed',
  ]);
});

test('a request listener that throws keeps the request from the servlet', async (t) => {
  const app = await start(t, [listener('ear'), servlet('app', 'a.App')], {
    bind: { ear: { requestInitialized: () => Promise.reject(new Error('no')) }, app: reporting(() => t.fail()) },
  });
  t.is((await app.inject({ url: '/' })).status, 500);
});

test('sessions that are left end before the context does', async (t) => {
  const events = [];
  const ear = {
    sessionDestroyed: () => void events.push('session'),
    contextDestroyed: () => void events.push('context'),
  };
  const app = await start(t, [listener('ear'), servlet('app', 'a.App')], {
    bind: { ear, app: reporting(async (request) => (await request.getSession()).isNew()) },
  });
  await app.inject({ url: '/' });
  await app.close();
  t.deepEqual(events, ['session', 'context']);
});

test('an attribute listener has to say whose attributes it means', async (t) => {
  const errors = await startErrors(t, listener('ear'), { bind: { ear: { attributeAdded() {} } } });
  t.like(errors, [{ code: 'CLASS_LOAD_FAILED' }]);
});
