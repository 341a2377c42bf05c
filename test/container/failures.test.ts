import { setImmediate as nextTurn } from 'node:timers/promises';
import test from 'ava';
import { formatLogLine } from '../../src/core/log.js';
import { javaClass } from '../../src/java/library/lang/classes.js';
import { IllegalStateException, IOException, ServletException } from '../../src/index.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { reporting, start } from '../support/start.js';

const APP = servlet('app', 'a.App');
const throwing = (thrown) => ({
  service() {
    throw thrown;
  },
});

const failures = {
  'a thrown error': throwing(new Error('secret')),
  'a thrown string': throwing('secret'),
  'a thrown undefined': throwing(undefined),
  'a rejection': { service: () => Promise.reject(new Error('secret')) },
  'a failure after some output': {
    async service(_request, response) {
      await response.getWriter().write('secret');
      throw new Error('secret');
    },
  },
  'a forward to itself': {
    service: async (request, response) => request.getRequestDispatcher('/').forward(request, response),
  },
};

for (const [rule, failing] of Object.entries(failures)) {
  test(`${rule} gives a bare 500 and one log entry`, async (t) => {
    const app = await start(t, APP, { bind: { app: failing } });
    const { status, body } = await app.inject({ url: '/' });
    t.is(status, 500);
    t.notRegex(body.toString(), /secret|\.js/);
    t.is(app.logged.filter(({ level }) => level === 'error').length, 1);
  });
}

test('a failure after the commit breaks the response off', async (t) => {
  const service = async (_request, response) => {
    await response.flushBuffer();
    throw new Error('late');
  };
  const app = await start(t, APP, { bind: { app: { service } } });
  const { port } = (await app.listen({ port: 0 })).address();
  await t.throwsAsync(fetch(`http://127.0.0.1:${port}/`).then((response) => response.text()));
});

test('the built-in error page escapes its message', async (t) => {
  const app = await start(t, APP, {
    bind: { app: { service: (_, response) => response.sendError(400, '<script>é') } },
  });
  t.regex((await app.inject({ url: '/' })).body.toString(), /&#60;script&#62;é/);
});

const forgetful = {
  'returns nothing': (request, response, chain) => void chain.doFilter(request, response),
  'is async and does not await': async (request, response, chain) => void chain.doFilter(request, response),
};

for (const [rule, doFilter] of Object.entries(forgetful)) {
  test(`the response waits for the chain behind a filter that ${rule}`, async (t) => {
    const bind = { lax: { doFilter }, app: reporting(() => nextTurn('done')) };
    const app = await start(t, [filter('lax', 'a.Lax'), APP], { bind });
    t.is((await app.inject({ url: '/' })).body.toString(), '"done"');
  });
}

const forwardAndForget = (request, response) => void request.getRequestDispatcher('/target').forward(request, response);
const careless = {
  'an async filter that calls the chain': { doFilter: forgetful['is async and does not await'] },
  'a filter that forwards': { doFilter: forwardAndForget },
  'a servlet that forwards': { service: forwardAndForget },
  'an async servlet that includes': {
    service: async (request, response) => void request.getRequestDispatcher('/target').include(request, response),
  },
};

for (const [who, lax] of Object.entries(careless)) {
  const declared = 'doFilter' in lax ? filter('lax', 'a.Lax') : servlet('lax', 'a.Lax', '/x');
  const ask = async (t, target) => {
    const app = await start(t, [declared, servlet('target', 'a.Target')], { bind: { lax, target } });
    return app.inject({ url: '/x' });
  };
  test(`${who} without awaiting it loses neither the answer nor a failure`, async (t) => {
    t.is(
      (
        await ask(
          t,
          reporting(() => nextTurn('done')),
        )
      ).body.toString(),
      '"done"',
    );
    t.is((await ask(t, { service: () => Promise.reject(new Error('at once')) })).status, 500);
  });
}

test('a filter that catches what the chain throws has the last word', async (t) => {
  const doFilter = (request, response, chain) => chain.doFilter(request, response).catch(() => response.setStatus(202));
  const app = await start(t, [filter('net', 'a.Net'), APP], {
    bind: { net: { doFilter }, app: failures['a rejection'] },
  });
  t.is((await app.inject({ url: '/' })).status, 202);
});

class OutOfStock extends IllegalStateException {}

class Declined extends IOException {}
javaClass(Declined, 'com.acme.pay.Declined');

const pages = [
  {
    rule: 'its full Java name',
    thrown: new Declined(),
    types: ['com.acme.pay.Declined', 'com.acme.other.Declined'],
    page: 0,
  },
  {
    rule: 'its Java superclass, and not by a namesake',
    thrown: new Declined(),
    types: ['com.acme.other.Declined', 'java.io.IOException'],
    page: 1,
  },
  {
    rule: 'its being checked',
    thrown: new Declined(),
    types: ['java.lang.RuntimeException', 'java.lang.Exception'],
    page: 1,
  },
  {
    rule: 'its javax name',
    thrown: new ServletException(),
    types: ['java.lang.Exception', 'javax.servlet.ServletException'],
    page: 1,
  },
  {
    rule: 'what Java would have thrown',
    thrown: new TypeError("Cannot read properties of null (reading 'length')"),
    types: ['java.lang.RuntimeException', 'java.lang.NullPointerException'],
    page: 1,
  },
  {
    rule: 'its own class',
    thrown: new OutOfStock(),
    types: ['java.lang.IllegalStateException', 'a.Shop$OutOfStock'],
    page: 1,
  },
  {
    rule: 'a superclass',
    thrown: new OutOfStock(),
    types: ['java.lang.Throwable', 'java.lang.IllegalStateException'],
    page: 1,
  },
  { rule: 'the root cause', thrown: new ServletException('', new OutOfStock()), types: ['a.OutOfStock'], page: 0 },
  {
    rule: 'the nearest catch-all',
    thrown: new TypeError(),
    types: ['java.lang.Exception', 'java.lang.Throwable'],
    page: 0,
  },
];

for (const { rule, thrown, types, page } of pages) {
  test(`an error finds its page by ${rule}`, async (t) => {
    const declared = types.map((type, index) =>
      tag('error-page', tag('exception-type', type), tag('location', `/page/${index}`)),
    );
    const bind = { app: throwing(thrown), page: reporting((request) => request.getPathInfo()) };
    const app = await start(t, [APP, servlet('page', 'a.Page', '/page/*'), ...declared], { bind });
    t.is((await app.inject({ url: '/' })).body.toString(), `"/${page}"`);
  });
}

test('a refusal reaches inject, onRefusal and one log line, without what may be secret', async (t) => {
  const heard = [];
  const app = await start(t, filter('office', 'RemoteAddrFilter', { allow: '10\\..*' }), {
    onRefusal: (it) => heard.push(it),
  });
  const { refusal } = await app.inject({ url: '/a;jsessionid=secret?nonce=secret', remoteAddress: '::1' });
  t.like(refusal, { by: 'office', parameter: 'allow', value: '0:0:0:0:0:0:0:1', line: 4, status: 403, path: '/a' });
  t.deepEqual(heard, [refusal]);
  t.is(app.logged.length, 1);
  t.notRegex(JSON.stringify(app.logged), /secret/);
});

test('an onRefusal that throws does not change the answer', async (t) => {
  const app = await start(t, filter('nobody', 'RemoteAddrFilter'), {
    onRefusal: () => Promise.reject(new Error('no')),
  });
  t.is((await app.inject({ url: '/' })).status, 403);
});

test("nobody's text can forge a log line", (t) => {
  t.regex(formatLogLine({ level: 'error', message: 'a\r\nb\u001b[2Jc\u2028d\u0085' }), /^[ -~]+\n$/);
});
