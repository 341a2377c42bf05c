import { once } from 'node:events';
import http from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import test from 'ava';
import { Cookie, HttpServlet, HttpServletResponseWrapper } from '../../src/index.js';
import { filter, servlet } from '../support/descriptors.js';
import { reporting, start } from '../support/start.js';

const APP = servlet('app', 'a.App');
const serving = (t, service, options = {}) => start(t, APP, { ...options, bind: { app: { service } } });

async function answer(t, service, request = {}) {
  const { status, headers, body } = await (await serving(t, service)).inject({ url: '/', ...request });
  return { status, headers, text: body.toString() };
}

async function seen(t, look, request = {}) {
  return JSON.parse((await answer(t, reporting(look).service, request)).text);
}

const SPLIT = 'a\r\nEvil: 1';
const splitters = {
  setHeader: (response) => response.setHeader('X', SPLIT),
  addHeader: (response) => response.addHeader('X', `${SPLIT}\u010a`),
  'a name': (response) => response.setHeader(SPLIT, 'x'),
  setContentType: (response) => response.setContentType(SPLIT),
  setLocale: (response) => response.setLocale(SPLIT),
  sendRedirect: (response) => response.sendRedirect(SPLIT),
  addCookie: (response) => response.addCookie(new Cookie('a', SPLIT)),
};

for (const [rule, act] of Object.entries(splitters)) {
  test(`${rule} cannot split the head`, async (t) => {
    const { headers } = await answer(t, (_, response) => act(response));
    t.notRegex(Object.entries(headers).flat(2).join(''), /[^ -~]/);
  });
}

test('the response commits when the buffer overflows, and ignores headers from then on', async (t) => {
  const committed = [];
  const { headers, text } = await answer(t, async (_, response) => {
    for (const size of [response.getBufferSize(), 1]) {
      await response.getWriter().write('x'.repeat(size));
      committed.push(response.isCommitted());
    }
    response.setHeader('Late', '1');
    t.throws(() => response.sendError(500), { name: 'IllegalStateException' });
    t.throws(() => response.reset(), { name: 'IllegalStateException' });
  });
  t.deepEqual([committed, headers.late, text.length], [[false, true], undefined, 8193]);
});

test('a buffer may be filled again once it is written', async (t) => {
  const { text } = await answer(t, (_, response) => {
    const buffer = Buffer.alloc(3);
    for (const letter of 'ab') response.getOutputStream().write(buffer.fill(letter), 0, 2);
  });
  t.is(text, 'aabb');
});

test('the writer encodes in the charset of the response', async (t) => {
  const app = await serving(t, (_, response) => {
    response.setContentType('text/plain; charset=Cp1252');
    response.getWriter().println('€');
  });
  t.deepEqual([...(await app.inject({ url: '/' })).body], [0x80, 0x0a]);
});

test('a declared length cuts the body, and does not promise more than was written', async (t) => {
  for (const [declared, text] of [
    [2, 'ab'],
    [9, 'abc'],
  ]) {
    const got = await answer(t, (_, response) => {
      response.setContentLength(declared);
      response.getWriter().write('abc');
    });
    t.like(got, { text, headers: { 'content-length': [`${text.length}`] } });
  }
});

test('a writer waits for a slow client, and stops when it leaves', async (t) => {
  let written = 0;
  let stopped;
  const ended = new Promise((resolve) => (stopped = resolve));
  const app = await serving(t, async (_, response) => {
    try {
      for (; written < 4096; written++) await response.getOutputStream().write(Buffer.alloc(65_536));
    } catch (thrown) {
      return stopped(thrown.name);
    }
    return stopped('all written');
  });
  const { port } = (await app.listen({ port: 0 })).address();
  const [response] = await once(http.get({ host: '127.0.0.1', port }), 'response');
  for (let turn = 0; turn < 200; turn++) await nextTurn();
  response.destroy();
  t.is(await ended, 'ClientAbortException');
  t.true(written < 1024);
});

test("a wrapper that collects a forward's output can still send it", async (t) => {
  class Collecting extends HttpServletResponseWrapper {
    text = '';
    getWriter() {
      return { write: (text) => void (this.text += text), close() {} };
    }
  }
  const shout = {
    async doFilter(request, response, chain) {
      const collecting = new Collecting(response);
      await chain.doFilter(request, collecting);
      response.getWriter().write(collecting.text.toUpperCase());
    },
  };
  const bind = {
    shout,
    app: {
      service: (request, response) => request.getServletContext().getNamedDispatcher('view').forward(request, response),
    },
    view: { service: (request, response) => response.getWriter().write(request.getRequestURI()) },
  };
  const app = await start(t, [filter('shout', 'a.Shout'), APP, servlet('view', 'a.View', '/view')], { bind });
  t.is((await app.inject({ url: '/here' })).body.toString(), '/HERE');
});

test('the reader knows every line end', async (t) => {
  const look = async (request) => {
    const lines = [];
    for await (const line of request.getReader().lines()) lines.push(line);
    return lines;
  };
  t.deepEqual(await seen(t, look, { method: 'POST', body: 'é\r\n\nb\rc\r\n' }), ['é', '', 'b', 'c']);
});

test('a form is read once: as parameters or as bytes', async (t) => {
  const form = { method: 'POST', headers: { 'Content-Type': 'application/x-www-form-urlencoded' }, body: 'a=1' };
  const bytes = async (request) => Buffer.concat(await request.getInputStream().toArray()).toString();
  t.deepEqual(await seen(t, async (it) => [await it.getParameter('a'), await bytes(it)], form), ['1', '']);
  t.deepEqual(await seen(t, async (it) => [await bytes(it), await it.getParameter('a')], form), ['a=1', null]);
});

test('typed headers are parsed', async (t) => {
  const headers = { N: '12', When: 'Sunday, 06-Nov-94 08:49:37 GMT', 'Accept-Language': 'de;q=0.5, en-GB, fr;q=0' };
  const look = (it) => [it.getIntHeader('n'), it.getIntHeader('x'), it.getDateHeader('when'), it.getLocales()];
  t.deepEqual(await seen(t, look, { headers }), [12, -1, 784_111_777_000, ['en-GB', 'de']]);
});

test('the context gives the files of the application and nothing outside it', async (t) => {
  const look = (request) => {
    const context = request.getServletContext();
    return [[...context.getResourcePaths('/')], context.getResource('/../conf/x'), context.getMimeType('a.css')];
  };
  const app = await serving(t, reporting(look).service, { files: { 'a.css': '', 'conf/x': '' } });
  t.deepEqual(JSON.parse((await app.inject({ url: '/' })).body), [['/WEB-INF/', '/a.css'], null, 'text/css']);
});

class Page extends HttpServlet {
  doGet(_request, response) {
    return response.getWriter().write(this.getServletName());
  }
  getLastModified() {
    return 784_111_777_500;
  }
}

const methods = [
  { method: 'GET', status: 200, text: 'app' },
  { method: 'GET', headers: { 'If-Modified-Since': 'Sun, 06 Nov 1994 08:49:37 GMT' }, status: 304, text: '' },
  { method: 'HEAD', status: 200, text: '' },
  { method: 'POST', status: 405 },
  { method: 'PATCH', status: 501 },
  { method: 'OPTIONS', status: 200, allow: ['GET, HEAD, OPTIONS'] },
  { method: 'BREW', status: 400 },
];

for (const { method, headers, status, text, allow } of methods) {
  test(`an HttpServlet with doGet answers ${method} with ${status}`, async (t) => {
    const got = await (await start(t, APP, { bind: { app: Page } })).inject({ method, url: '/', headers });
    t.deepEqual([got.status, got.headers.allow], [status, allow]);
    if (text !== undefined) t.is(got.body.toString(), text);
  });
}
