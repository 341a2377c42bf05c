import { once } from 'node:events';
import http from 'node:http';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import test from 'ava';
import { WebSocket, WebSocketServer } from 'ws';
import { filter, servlet, tag } from '../support/descriptors.js';
import { LISTENER, proxy } from '../support/spring-beans.js';
import {
  CHAIN,
  CONTEXT_FILE,
  http as chain,
  RULES,
  securityBeans,
  USERS as SPRING_USERS,
} from '../support/spring-security.js';
import { ANSWERED, cookieOf, FORM, FRAMEWORKS, mount } from './frameworks.js';
import { as, BASIC_LOGIN, closed, constraint, cors, errorPage, formLogin, ORIGIN, USERS } from './policies.js';

const ok = () => 'ok';
const readsForm = filter('failed', 'FailedRequestFilter');
const client = ({ request: { ip, protocol, secure, hostname } }) => ({ ip, protocol, secure, hostname });

const cases = {
  async 'a refusal never reaches a route, and servlets and listeners need no port'(t, start) {
    const java = [servlet('app', 'com.acme.App'), tag('listener', tag('listener-class', 'com.acme.Boot'))];
    const { send, reached, refusals } = await start([closed('/admin/*'), ...java], { '/admin/*': ok, '/open': ok });
    t.like(await send('GET /admin/x'), { status: 403 });
    t.like(await send('GET /open'), { status: 200, json: 'ok' });
    t.like(await send('GET /nothing'), { status: 404 });
    t.deepEqual(reached, ['/open']);
    t.like(refusals, [{ code: 'ADDRESS_DENIED', by: 'closed' }]);
  },

  async 'an unported filter stops the start'(t, start) {
    const { findings } = await t.throwsAsync(start([filter('audit', 'com.acme.Audit')], {}));
    t.like(findings, [{ code: 'CLASS_UNPORTED' }]);
  },

  async 'a path that no servlet is mapped to still meets its filters'(t, start) {
    const files = { 'conf/web.xml': '<web-app/>' };
    const { send } = await start([closed('/admin/*')], { '/*': ok }, { files });
    t.deepEqual([(await send('GET /admin/x')).status, (await send('GET /x')).status], [403, 200]);
  },

  async 'patterns match inside the context path, and other requests pass untouched'(t, start) {
    const { send } = await start([closed('/admin/*'), cors()], { '/*': ok }, { contextPath: '/shop' });
    t.is((await send('GET /shop/admin/x')).status, 403);
    t.is((await send('GET /SHOP/admin/x')).status, 400);
    for (const url of ['/admin/x', '/shopping?f[a]=1', '/a|b']) {
      t.like(await send(`GET ${url}`, { Origin: 'https://evil.example' }), {
        status: 200,
        headers: { vary: undefined },
      });
    }
  },

  async 'a query that Tomcat refuses names the option that admits it'(t, start) {
    const strict = await start([], { '/': ok });
    t.is((await strict.send('GET /?f[a]=1')).status, 400);
    t.like(strict.refusals, [{ code: 'QUERY_INVALID', parameter: 'relaxedQueryChars' }]);
    const relaxed = await start([], { '/': ok }, { relaxedQueryChars: '[]|' });
    t.is((await relaxed.send('GET /?f[a]=1&x=a|b')).status, 200);
  },

  async 'the body parser works after a filter has read the form'(t, start) {
    const both = async ({ body, request }) => [
      body?.a?.length,
      (await request.webxml.request.getParameter('a'))?.length,
    ];
    const { send } = await start([readsForm], { '/': both });
    const chunked = { ...FORM, 'Transfer-Encoding': 'chunked' };
    t.deepEqual((await send('POST /', FORM, 'a=12')).json, [2, 2]);
    t.deepEqual((await send('POST /', FORM, `a=${'x'.repeat(900_000)}`)).json, [900_000, 900_000]);
    t.deepEqual((await send('POST /', chunked, '2\r\na=\r\n3\r\n123\r\n0\r\n\r\n')).json, [3, 3]);
    t.deepEqual((await send('POST /', chunked, '0\r\n\r\n')).json, [null, null]);
    t.deepEqual((await send('POST /', FORM, '')).json, [null, null]);
  },

  async 'a route can ask for a parameter after the body parser, and a form beyond the limit is still whole'(t, start) {
    const both = async ({ body, request }) => [body.a.length, (await request.webxml.request.getParameter('b')) ?? null];
    const { send } = await start([], { '/': both });
    t.deepEqual((await send('POST /', FORM, 'a=12&b=3')).json, [2, '3']);
    const large = `a=${'x'.repeat(2_500_000)}`;
    const inChunks = `${large.length.toString(16)}\r\n${large}\r\n0\r\n\r\n`;
    t.deepEqual((await send('POST /', { ...FORM, 'Transfer-Encoding': 'chunked' }, inChunks)).json, [2_500_000, null]);
  },

  async 'an upload is whole after a filter has read its parts'(t, start) {
    const uploads = servlet('up', 'com.acme.Upload', '/*', {}, tag('multipart-config'));
    const body = `--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n${'x'.repeat(300_000)}\r\n--b--\r\n`;
    const { send } = await start([readsForm, uploads], { '/': async ({ req }) => (await text(req)) === body });
    t.is((await send('POST /', { 'Content-Type': 'multipart/form-data; boundary=b' }, body)).json, true);
  },

  async "RemoteIpFilter's result is the framework's own, for that request alone"(t, start) {
    const remoteIp = filter('proxy', 'RemoteIpFilter', { hostHeader: 'X-Forwarded-Host' });
    const { send } = await start([remoteIp], { '/': (context) => [client(context), context.req.socket.remoteAddress] });
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    const get = async (headers) => {
      const [response] = await once(http.get({ host: '127.0.0.1', port: send.port, agent, headers }), 'response');
      return JSON.parse(await text(response));
    };
    const forwarded = {
      'X-Forwarded-For': '2001:db8::7',
      'X-Forwarded-Proto': 'https',
      'X-Forwarded-Host': 'a.example',
    };
    t.deepEqual(await get(forwarded), [
      { ip: '2001:db8::7', protocol: 'https', secure: true, hostname: 'a.example' },
      '127.0.0.1',
    ]);
    t.deepEqual(await get({}), [
      { ip: '127.0.0.1', protocol: 'http', secure: false, hostname: '127.0.0.1' },
      '127.0.0.1',
    ]);
  },

  async "a socket's address is spelt as Java spells it, and the first of repeated headers counts"(t, start) {
    const loopback = filter('loopback', 'RemoteAddrFilter', { allow: '127\\.0\\.0\\.1' });
    const { server, send } = await start([loopback, cors()], { '/': ok });
    server.prependListener('connection', (socket) =>
      Object.defineProperty(socket, 'remoteAddress', { value: '::ffff:127.0.0.1' }),
    );
    t.like(await send('GET /', { Origin: [ORIGIN, 'https://evil.example'] }), {
      status: 200,
      headers: { 'access-control-allow-origin': ORIGIN },
    });
  },

  async "the policy's headers survive the framework's error paths"(t, start) {
    const fails = () => Promise.reject(new Error('asked to fail'));
    const { send } = await start([cors(), filter('headers', 'HttpHeaderSecurityFilter')], { '/fails': fails });
    const headers = { 'access-control-allow-origin': ORIGIN, 'x-frame-options': 'DENY' };
    t.like(await send('GET /fails', { Origin: ORIGIN }), { status: 500, headers });
    t.like(await send('GET /nothing', { Origin: ORIGIN }), { status: 404, headers });
  },

  async "a route's header beats the policy's, but cookies and Vary add up"(t, start) {
    const policy = [cors(), filter('headers', 'HttpHeaderSecurityFilter'), filter('s', 'SessionInitializerFilter')];
    function route({ res, request }) {
      res
        .setHeader('X-Frame-Options', 'SAMEORIGIN')
        .setHeader('Vary', 'Accept')
        .setHeader('Set-Cookie', ['a=1', 'b=2']);
      request.webxml.response.setHeader('X-Content-Type-Options', null);
      return res.getHeader('Access-Control-Allow-Origin');
    }
    const { headers, json } = await (await start(policy, { '/': route })).send('GET /', { Origin: ORIGIN });
    t.is(json, ORIGIN);
    t.like(headers, { 'x-frame-options': 'SAMEORIGIN', 'x-content-type-options': undefined });
    t.regex(headers.vary, /^Accept, origin$/i);
    t.regex(headers['set-cookie'], /^JSESSIONID=\w+; Path=\/; HttpOnly, a=1, b=2$/);
  },

  async "ExpiresFilter and AddDefaultCharsetFilter act on the framework's response"(t, start) {
    const expires = filter('expires', 'ExpiresFilter', { 'ExpiresByType text/css': 'access plus 1 hour' });
    const css = ({ res }) => (res.writeHead(200, { 'Content-Type': 'text/css' }).end('a{}'), ANSWERED);
    const charset = filter('charset', 'AddDefaultCharsetFilter', { encoding: 'UTF-8' });
    const { send } = await start([expires, charset], { '/css': css, '/json': ok });
    t.like((await send('GET /css')).headers, {
      'cache-control': 'max-age=3600',
      'content-type': 'text/css;charset=UTF-8',
    });
    t.like((await send('GET /json')).headers, { 'cache-control': undefined });
  },

  async 'headers go out as they were set, repeated ones too'(t, start) {
    const type = 'text/plain; charset=utf-8';
    const twice = [cors(), cors().replaceAll('>cors<', '>again<')];
    const { send } = await start(twice, {
      '/': ({ res }) => (res.writeHead(200, { 'Content-Type': type }).end(), ANSWERED),
    });
    t.like((await send('GET /', { Origin: ORIGIN })).headers, {
      'content-type': type,
      'access-control-allow-origin': `${ORIGIN}, ${ORIGIN}`,
    });
  },

  async 'a link from encodeURL leads to its route, with the nonce and the session'(t, start) {
    const link = ({ request }) => request.webxml.response.encodeURL('/next');
    const { send } = await start([filter('csrf', 'CsrfPreventionFilter', { entryPoints: '/' })], {
      '/': link,
      '/next': ok,
    });
    const first = await send('GET /');
    t.regex(first.json, /^\/next;jsessionid=\w+\?.*NONCE=\w+$/);
    t.like(await send(`GET ${first.json}`), { status: 200, json: 'ok' });
    t.is((await send('GET /next', cookieOf(first))).status, 403);
  },

  async 'a route can start a session'(t, start) {
    async function visit({ request }) {
      const session = await request.webxml.request.getSession();
      session.setAttribute('visits', (session.getAttribute('visits') ?? 0) + 1);
      return session.getAttribute('visits');
    }
    const { send } = await start([], { '/': visit });
    t.is((await send('GET /', cookieOf(await send('GET /')))).json, 2);
  },

  async 'BASIC login gives the route its user'(t, start) {
    const user = ({ request }) => request.webxml.request.getRemoteUser();
    const { send } = await start([constraint('/*', ['admin']), BASIC_LOGIN], { '/': user }, { files: USERS });
    t.like(await send('GET /'), { status: 401 });
    t.like(await send('GET /', as('bob')), { status: 403 });
    t.like(await send('GET /', as('ada')), { status: 200, json: 'ada' });
  },

  async 'FORM login shows a file or a route, and then plays the saved POST'(t, start) {
    const routes = {
      '/login.jsp': ({ req }) => `log in by ${req.method}`,
      '/orders': ({ req, body }) => [req.method, body],
    };
    const files = { ...USERS, 'wrong.html': 'try again' };
    const policy = [constraint('/orders', ['admin']), formLogin('/login.jsp', '/wrong.html')];
    const { send, reached } = await start(policy, routes, { files });
    const asked = await send('POST /orders', FORM, 'item=tea');
    t.like(asked, { status: 200, json: 'log in by GET' });
    const logIn = (password) =>
      send('POST /j_security_check', { ...FORM, ...cookieOf(asked) }, `j_username=ada&j_password=${password}`);
    t.like(await logIn('wrong'), { status: 200, text: 'try again' });
    t.deepEqual(reached, ['/login.jsp']);
    const admitted = await logIn('secret');
    t.like(admitted, { status: 303, headers: { location: '/orders' } });
    t.deepEqual((await send('GET /orders', cookieOf(admitted))).json, ['POST', { item: 'tea' }]);
  },

  async "Spring Security's form login guards the routes, and adds its headers to theirs"(t, start) {
    const files = {
      [CONTEXT_FILE]: securityBeans(chain('', ...RULES, '<form-login/>', '<csrf disabled="true"/>'), SPRING_USERS),
    };
    const user = async ({ request }) => [
      request.webxml.request.getRemoteUser(),
      request.webxml.request.isUserInRole('ADMIN'),
    ];
    const { send } = await start([LISTENER, proxy(CHAIN)], { '/*': user }, { files });
    t.like(await send('GET /orders'), { status: 302 });
    const session = cookieOf(await send('POST /login', FORM, 'username=ann&password=secret'));
    t.like(await send('GET /orders', session), { json: ['ann', false], headers: { 'x-frame-options': 'DENY' } });
    t.like(await send('GET /admin/x', session), { status: 403 });
    t.like(await send('GET /ADMIN/x', session), { status: 400 });
  },

  async 'an error page is a file or a route, and keeps its status even if it is missing'(t, start) {
    for (const [location, expected] of [
      ['/403.html', { text: 'a file' }],
      ['/sorry', { json: 'a route' }],
      ['/missing.jsp', {}],
    ]) {
      const routes = { '/admin/*': ok, '/sorry': () => 'a route' };
      const { send, reached } = await start([closed('/admin/*'), errorPage(403, location)], routes, {
        files: { '403.html': 'a file' },
      });
      t.like(await send('GET /admin/x'), { status: 403, ...expected });
      t.false(reached.includes('/admin/*'));
    }
  },

  async 'a route can answer through the servlet response'(t, start) {
    const through =
      (answer) =>
      async ({ request }) => (await answer(request.webxml), ANSWERED);
    const { send } = await start([cors(), errorPage(410, '/gone')], {
      '/error': through(({ response }) => response.sendError(410)),
      '/redirect': through(({ response }) => response.sendRedirect('/there')),
      '/forward': through(({ request, response }) => request.getRequestDispatcher('/gone').forward(request, response)),
      '/gone': () => 'gone',
    });
    const headers = { 'access-control-allow-origin': ORIGIN };
    t.like(await send('GET /error', { Origin: ORIGIN }), { status: 410, json: 'gone', headers });
    t.like(await send('GET /redirect', { Origin: ORIGIN }), {
      status: 302,
      headers: { ...headers, location: '/there' },
    });
    t.like(await send('GET /forward', { Origin: ORIGIN }), { status: 200, json: 'gone', headers });
  },

  async 'HiddenHttpMethodFilter changes the method that is routed'(t, start) {
    const hidden = filter('method', 'org.springframework.web.filter.HiddenHttpMethodFilter');
    const { send } = await start([hidden], { '/': ({ request }) => request.method });
    t.is((await send('POST /', FORM, '_method=PUT')).json, 'PUT');
  },

  async 'each write is sent at once, and a large body waits for the client'(t, start) {
    let finish;
    const chunks = Array.from({ length: 200 }, () => Buffer.alloc(50_000, 'x'));
    const { send } = await start([cors()], {
      '/events': ({ res }) => (res.writeHead(200).write('first'), (finish = () => res.end('last')), ANSWERED),
      '/large': ({ res }) => pipeline(Readable.from(chunks), res.writeHead(200)).then(() => ANSWERED),
    });
    const [response] = await once(http.get({ host: '127.0.0.1', port: send.port, path: '/events' }), 'response');
    t.is(String((await once(response, 'data'))[0]), 'first');
    finish();
    t.is(String(await buffer(response)), 'last');
    t.is((await send('GET /large')).bytes.length, 10_000_000);
  },

  async 'a route can still answer after its client has gone'(t, start) {
    let report;
    const outcome = new Promise((resolve) => (report = resolve));
    async function late({ res }) {
      request.destroy();
      await once(res, 'close');
      await setImmediate();
      report(Promise.resolve().then(() => res.setHeader('X-A', 'b').writeHead(200).end('late')));
      return ANSWERED;
    }
    const { send } = await start([cors()], { '/': late });
    const request = http.get({ host: '127.0.0.1', port: send.port }).on('error', () => undefined);
    await t.notThrowsAsync(outcome);
  },

  async 'the upgrade guard refuses a handshake as it would a request'(t, start) {
    const policy = [cors(), constraint('/chat/*', ['member']), BASIC_LOGIN];
    const { server, upgrade, send } = await start(policy, {}, { files: USERS });
    const sockets = new WebSocketServer({ noServer: true });
    const greet = (req, socket, head) =>
      sockets.handleUpgrade(req, socket, head, (peer) => peer.close(1000, req.webxml.request.getRemoteUser()));
    server.on('upgrade', upgrade(greet));
    const handshake = { Connection: 'Upgrade', Upgrade: 'websocket' };
    t.like(await send('GET /chat', handshake), { status: 401 });
    t.like(await send('GET /CHAT', handshake), { status: 400 });
    t.like(await send('GET /chat', { ...handshake, ...as('bob'), Origin: 'https://evil.example' }), { status: 403 });
    const peer = new WebSocket(`ws://127.0.0.1:${send.port}/chat`, { headers: as('bob'), origin: ORIGIN });
    t.is(String((await once(peer, 'close'))[1]), 'bob');
  },
};

/** With a filter of the user's, the routes' output takes another way: through the servlet response. */
const passing = { doFilter: (request, response, chain) => chain.doFilter(request, response) };
const ways = {
  '': (t, framework) => (elements, routes, options) => mount(t, framework, elements, routes, options),
  ", behind a user's filter": (t, framework) => (elements, routes, options) =>
    mount(t, framework, [filter('own', 'com.acme.Own'), ...elements], routes, { ...options, bind: { own: passing } }),
};

for (const framework of Object.keys(FRAMEWORKS)) {
  for (const [way, starter] of Object.entries(ways)) {
    for (const [rule, check] of Object.entries(cases)) {
      test.serial(`${framework}${way}: ${rule}`, (t) => check(t, starter(t, framework)));
    }
  }
}
