import { execFile } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import test from 'ava';
import { HttpServletRequestWrapper } from '../../src/index.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { layOut, reporting, start } from '../support/start.js';

const GUARD = filter('guard', 'com.acme.Guard');
const APP = servlet('app', 'com.acme.App', '/*', {}, tag('multipart-config'));
const realm = {
  authenticate: async (name, password) => (await nextTurn(), password === 'right' ? { name, roles: [] } : null),
};
const login = (method) =>
  tag(
    'login-config',
    tag('auth-method', method),
    tag('form-login-config', tag('form-login-page', '/login'), tag('form-error-page', '/login')),
  );

const FORM = {
  method: 'POST',
  url: '/x',
  headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
  body: 'action=delete',
};
const UPLOAD = {
  method: 'POST',
  url: '/x',
  headers: { 'Content-Type': 'multipart/form-data; boundary=b' },
  body: '--b\r\nContent-Disposition: form-data; name="action"\r\n\r\ndelete\r\n--b--\r\n',
};
const WRONG_PASSWORD = { url: '/x', headers: { Authorization: `Basic ${btoa('admin:wrong')}` } };

async function behind(t, doFilter, { before = [], bind = {}, method = 'BASIC' } = {}) {
  const reached = [];
  const app = reporting((request) => (reached.push(request.getPathInfo()), 'secret'));
  const elements = [...before, GUARD, APP, login(method)];
  return { reached, ...(await start(t, elements, { bind: { guard: { doFilter }, app, realm, ...bind } })) };
}

function assertRefused(t, { logged }, { status, body }, call, subject = 'filter "guard".*com\\.acme\\.Guard') {
  t.is(status, 500);
  t.notRegex(body.toString(), /secret/);
  const errors = logged.filter(({ level }) => level === 'error');
  t.is(errors.length, 1);
  t.regex(errors[0].message, new RegExp(`^AWAIT_MISSING: .*${subject}.* did not wait for ${call}\\(\\)`));
}

const refusesDelete = (request, response, chain) =>
  request.getParameter('action') === 'delete' ? response.sendError(403) : chain.doFilter(request, response);
const ignoring = (call) => (request, response, chain) => (call(request, response), chain.doFilter(request, response));

class AsyncOverride extends HttpServletRequestWrapper {
  async getParameter(name) {
    return (await super.getParameter(name))?.trim() ?? null;
  }
}
class PlainOverride extends HttpServletRequestWrapper {
  getParameter(name) {
    const value = super.getParameter(name);
    return value instanceof Promise ? value.then((text) => text?.trim()) : value?.trim();
  }
  getParameterNames() {
    return super.getParameterNames();
  }
}
class FieldOverride extends HttpServletRequestWrapper {
  getParameter = async (name) => this.getRequest().getParameter(name);
}

const slips = [
  ['a parameter of a form', refusesDelete, FORM, 'getParameter'],
  ['a parameter of an upload', refusesDelete, UPLOAD, 'getParameter'],
  [
    'a parameter, in an async filter',
    async (...args) => (await nextTurn(), refusesDelete(...args)),
    FORM,
    'getParameter',
  ],
  ['the names of the parameters', ignoring((request) => request.getParameterNames()), FORM, 'getParameterNames'],
  ['a part', ignoring((request) => request.getPart('action')), UPLOAD, 'getPart'],
  ['parts that cannot be read', ignoring((request) => request.getParts()), FORM, 'getParts'],
  ['a line of the body', ignoring((request) => request.getReader().readLine()), FORM, 'readLine'],
  ['a wrong login', ignoring((request) => request.login('admin', 'wrong')), { url: '/x' }, 'login'],
  [
    'a login inside a helper',
    ignoring(async (request) => request.login('admin', 'wrong').catch(() => false)),
    { url: '/x' },
    'login',
  ],
  [
    'authenticate',
    (request, response, chain) => (request.authenticate(response) ? chain.doFilter(request, response) : undefined),
    WRONG_PASSWORD,
    'authenticate',
  ],
  [
    'a part that cannot be saved',
    async (request, response, chain) => {
      (await request.getPart('action')).write('no/such/folder/file');
      await chain.doFilter(request, response);
    },
    UPLOAD,
    'write',
  ],
  [
    'a parameter, before a forward',
    (request, response) => (request.getParameter('a'), request.getRequestDispatcher('/y').forward(request, response)),
    FORM,
    'getParameter',
  ],
  [
    'a parameter, before an include whose failure is swallowed',
    async (request, response) => {
      request.getParameter('a');
      try {
        await request.getRequestDispatcher('/y').include(request, response);
      } catch {}
    },
    FORM,
    'getParameter',
  ],
  [
    'a parameter, before the chain is called from a timer',
    (request, response, chain) => {
      request.getParameter('a');
      return new Promise((resolve) => setTimeout(() => resolve(chain.doFilter(request, response))));
    },
    FORM,
    'getParameter',
  ],
  ['a parameter that is used as a string', (request) => request.getParameter('a').trim(), FORM, 'getParameter'],
  [
    'the async override of its own wrapper',
    (request, ...rest) => refusesDelete(new AsyncOverride(request), ...rest),
    { url: '/x?action=delete' },
    'getParameter',
  ],
];

for (const [what, doFilter, request, call] of slips) {
  test(`a filter that does not await ${what as string} gets 500`, async (t) => {
    const app = await behind(t, doFilter);
    assertRefused(t, app, await app.inject(request), call);
    t.deepEqual(app.reached, []);
  });
}

test('a call that has its value at hand needs no await', async (t) => {
  const app = await behind(t, refusesDelete);
  t.is((await app.inject({ url: '/x?action=delete' })).status, 403);
  t.is((await app.inject({ url: '/x?action=view' })).status, 200);
});

for (const Wrapper of [AsyncOverride, PlainOverride, FieldOverride]) {
  const wrap = {
    doFilter: (request, response, chain) =>
      chain.doFilter(new HttpServletRequestWrapper(new Wrapper(request)), response),
  };
  const outer = { before: [filter('wrap', 'com.acme.Wrap')], bind: { wrap } };

  test(`behind a ${Wrapper.name}, the filter that forgets the await is named`, async (t) => {
    const app = await behind(t, refusesDelete, outer);
    assertRefused(t, app, await app.inject(FORM), 'getParameter');
  });

  test(`behind a ${Wrapper.name}, a correct filter works`, async (t) => {
    const doFilter = async (request, response, chain) => {
      t.true(request.getRequest() instanceof Wrapper);
      const [action] = await Promise.all([request.getParameter('action'), request.getParameterNames()]);
      return action === 'delete' ? response.sendError(403) : chain.doFilter(request, response);
    };
    const app = await behind(t, doFilter, outer);
    t.is((await app.inject(FORM)).status, 403);
    t.is((await app.inject({ ...FORM, body: 'action=view' })).status, 200);
    t.deepEqual(app.logged, []);
  });
}

test('a filter may leave a helper running that awaits its own calls', async (t) => {
  const seen = [];
  const app = await behind(
    t,
    ignoring(async (request) => seen.push(await request.getParameter('action'))),
  );
  t.is((await app.inject(FORM)).status, 200);
  await nextTurn();
  t.deepEqual(seen, ['delete']);
});

for (const [method, status] of [
  ['BASIC', 401],
  ['FORM', 200],
]) {
  test(`an awaited authenticate sends the ${method} challenge`, async (t) => {
    const doFilter = async (request, response, chain) => {
      if (await request.authenticate(response)) await chain.doFilter(request, response);
    };
    const app = await behind(t, doFilter, { method });
    t.is((await app.inject({ ...FORM, headers: { ...FORM.headers, ...WRONG_PASSWORD.headers } })).status, status);
    t.deepEqual(app.reached, method === 'FORM' ? ['/login'] : []);
    t.deepEqual(
      app.logged.filter(({ level }) => level === 'error'),
      [],
    );
  });
}

test('the chain does not run beside an include that was not awaited', async (t) => {
  const check = { service: async (_request, response) => (await nextTurn(), response.setStatus(403)) };
  const doFilter = ignoring((request, response) => request.getRequestDispatcher('/check').include(request, response));
  const app = await behind(t, doFilter, { before: [servlet('check', 'a.Check', '/check')], bind: { check } });
  assertRefused(t, app, await app.inject({ url: '/x' }), 'include');
  t.deepEqual(app.reached, []);
});

for (const size of [1, 10_000]) {
  test(`a servlet that forgets an await sends none of its ${size} words`, async (t) => {
    const service = (request, response) =>
      request.getParameter('action') === 'delete' ? undefined : response.getWriter().print('secret '.repeat(size));
    const app = await start(t, APP, { bind: { app: { service } } });
    assertRefused(t, app, await app.inject(FORM), 'getParameter', 'servlet "app"');
  });
}

test('a request listener that forgets an await fails the request', async (t) => {
  const requestInitialized = (event) => {
    if (event.getServletRequest().getParameter('action') === 'delete') throw new Error('refused');
  };
  const app = await start(t, [tag('listener', tag('listener-class', 'a.Hear')), APP], {
    bind: { 'a.Hear': { requestInitialized }, app: reporting(() => 'secret') },
  });
  assertRefused(t, app, await app.inject(FORM), 'getParameter', 'listener "a.Hear"');
});

test('a session that was marked as logged in on the strength of a promise ends', async (t) => {
  const service = async (request, response) => {
    const session = await request.getSession();
    if (request.getMethod() === 'GET') return response.getWriter().print(`${session.getAttribute('user')}`);
    request.login('admin', 'wrong');
    session.setAttribute('user', 'admin');
    response.sendRedirect('/home');
  };
  const app = await start(t, [APP, login('BASIC')], { bind: { app: { service }, realm } });
  const Cookie = (await app.inject({ url: '/' })).headers['set-cookie'][0].split(';')[0];
  const answer = await app.inject({ method: 'POST', url: '/', headers: { Cookie } });
  assertRefused(t, app, answer, 'login', 'servlet "app"');
  t.is(answer.headers.location, undefined);
  t.is((await app.inject({ url: '/', headers: { Cookie } })).body.toString(), 'null');
});

test('a call that fails after the class has returned is logged, and ends no process', async (t) => {
  let later;
  const service = (request) => void (later = () => void request.login('admin', 'wrong'));
  const app = await start(t, [APP, login('BASIC')], { bind: { app: { service }, realm } });
  await app.inject({ url: '/' });
  later();
  while (app.logged.length === 0) await nextTurn();
  t.regex(app.logged[0].message, /^AWAIT_MISSING: login\(\) failed/);
});

test('a filter that does not await its own helper still gives the right answer', async (t) => {
  async function check(request, response, chain) {
    if ((await request.getParameter('action')) === 'delete') return response.sendError(403);
    await chain.doFilter(request, response);
  }
  const app = await behind(t, (...args) => void check(...args));
  t.is((await app.inject(FORM)).status, 403);
  t.is((await app.inject({ ...FORM, body: 'action=view' })).body.toString(), '"secret"');
});

for (const [whose, stray, output] of [
  ['a failed call ends no process', '', /^500 true 0\n$/],
  ["the program's own is left to Node", 'Promise.reject(new Error("unrelated"));', /Error: unrelated/],
] as const) {
  test(`of the rejections that nobody handles, ${whose}`, async (t) => {
    const script = `
      import { load } from '${new URL('../../src/index.js', import.meta.url).href}';
      const logIn = async (request) => { try { await request.login('admin', 'wrong'); } finally { ${stray} } };
      const guard = { doFilter: (request, response, chain) => (logIn(request), chain.doFilter(request, response)) };
      const bind = { guard, app: { service() {} }, realm: { authenticate: async () => null } };
      let logged = '';
      const app = await load(process.argv[1], { bind, log: ({ message }) => (logged += message) });
      const { status } = await app.inject({ url: '/' });
      setTimeout(() => console.log(status, logged.includes('login() unhandled'), process.listenerCount('unhandledRejection')), 20);`;
    const args = ['--input-type=module', '-e', script, layOut(t, [GUARD, APP, login('BASIC')]).webapp];
    t.regex(
      await new Promise((resolve) => execFile(process.execPath, args, (_error, out, err) => resolve(out + err))),
      output,
    );
  });
}

test('a filter may give up waiting for a body that does not come', async (t) => {
  const app = await behind(t, async (request, response) => {
    await Promise.race([request.getParameter('action'), nextTurn()]);
    response.sendError(408);
  });
  const { port } = (await app.listen({ port: 0 })).address();
  const request = http.request({ host: '127.0.0.1', port, method: 'POST', headers: FORM.headers, agent: false });
  request.on('error', () => undefined).write('action=');
  t.is((await once(request, 'response'))[0].statusCode, 408);
  request.destroy();
});
