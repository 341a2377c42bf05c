// Ways by which a request could get past a guard.
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import test from 'ava';
import { HttpServletRequestWrapper } from '../../src/index.js';
import { mount } from '../middleware/frameworks.js';
import { BASIC_LOGIN, closed, constraint, cors, ORIGIN, USERS } from '../middleware/policies.js';
import { startBackend } from '../support/backend.js';
import { application, DEPENDING, GARBLED, SETTLED, withMvcCors } from '../support/controller-readings.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { bean, beans, DISPATCHER, LISTENER, proxy } from '../support/spring-beans.js';
import * as spring from '../support/spring-security.js';
import { reporting, start, startErrors } from '../support/start.js';

const APP = servlet('app', 'com.acme.App');
const OWN = filter('own', 'com.acme.Own');
const ok = reporting(() => 'ok');

test("a request is refused if Spring Security's answer would depend on the controllers", async (t) => {
  const { webXml, files } = application();
  const { inject } = await start(t, webXml, { files, bind: { report: ok } });
  const outcomeOf = async (request) => {
    const { status, refusal } = await inject(request);
    return [request.url, status === 400 ? refusal.code : status];
  };
  t.deepEqual(await Promise.all([...DEPENDING, ...SETTLED].map(outcomeOf)), [
    ...DEPENDING.map(({ url }) => [url, 'PATH_AMBIGUOUS']),
    ...SETTLED.map(({ url, status }) => [url, status]),
  ]);
});

test("a request's charset leads past no <mvc:cors> mapping", async (t) => {
  const { webXml, files } = withMvcCors();
  const { inject } = await start(t, webXml, { files, bind: { app: ok } });
  t.is((await inject(GARBLED)).status, 403);
});

test("no spelling gets past an interceptor's mapping", async (t) => {
  const mapping = '<mvc:mapping path="/admin/**"/>';
  const interceptor = tag('mvc:interceptors', tag('mvc:interceptor', mapping, bean('com.acme.Guard')));
  const { send } = await mount(
    t,
    'node:http',
    [servlet('mvc', DISPATCHER, '/')],
    { '/*': () => 'ok' },
    {
      files: { 'WEB-INF/mvc-servlet.xml': beans(interceptor) },
      bind: { 'com.acme.Guard': { doFilter: (_request, response) => response.sendError(403) } },
    },
  );
  const statuses = { '/admin/a': 403, '/ADMIN/a': 403, '//host/admin/a': 400, '/x/../ADMIN/a': 403, '/a//b': 200 };
  for (const [url, status] of Object.entries(statuses)) t.is((await send(`GET ${url}`)).status, status, url);
});

const preflights = [
  { rule: 'the CORS filter answers it', origin: ORIGIN, status: 200 },
  { rule: 'report-only mode still answers it', options: { reportOnly: true }, origin: ORIGIN, status: 200 },
  { rule: 'report-only mode still refuses it', options: { reportOnly: true }, status: 403 },
  { rule: 'a skipped CORS filter exempts none', options: { skip: ['cors'] }, origin: ORIGIN, status: 401 },
];

for (const { rule, options, origin = 'https://other.example', status } of preflights) {
  test(`a preflight that needs no login reaches no constrained servlet: ${rule}`, async (t) => {
    const valve = 'className="org.apache.catalina.authenticator.BasicAuthenticator" allowCorsPreflight="filter"';
    const files = { ...USERS, 'META-INF/context.xml': `<Context><Valve ${valve}/></Context>` };
    const elements = [cors(), constraint('/*', ['admin']), BASIC_LOGIN, APP];
    const { inject } = await start(t, elements, { files, bind: { app: ok }, ...options });
    const headers = { Origin: origin, 'Access-Control-Request-Method': 'GET' };
    const answer = await inject({ method: 'OPTIONS', url: '/a', headers });
    t.deepEqual([answer.status, String(answer.body) === '"ok"'], [status, false]);
  });
}

const filters = {
  'returns without answering': [{ doFilter: () => undefined }, 200],
  "calls next('route')": [(_req, _res, next) => next('route'), 404],
  "calls next('router')": [(_req, _res, next) => next('router'), 404],
  'calls next after it has failed': [
    (_req, _res, next) => {
      queueMicrotask(next);
      throw new Error('no');
    },
    500,
  ],
};

for (const [what, [own, status]] of Object.entries(filters)) {
  test(`no route runs behind a filter that ${what}`, async (t) => {
    const { send, reached } = await mount(t, 'Express 5', [OWN], { '/*': () => 'ok' }, { bind: { own } });
    t.deepEqual([(await send('GET /a')).status, reached], [status, []]);
  });
}

test('a filter that throws after calling the chain leaves the later guards in force', async (t) => {
  const own = {
    doFilter(request, response, chain) {
      void chain.doFilter(request, response);
      throw new Error('no');
    },
  };
  const elements = [OWN, filter('csrf', 'CsrfPreventionFilter')];
  const { send, reached } = await mount(t, 'Express 5', elements, { '/*': () => 'ok' }, { bind: { own } });
  t.deepEqual([(await send('POST /a', {}, 'a=1')).status, reached], [500, []]);
});

test('a body that a filter has read reaches the route whole, or past 32 MiB not at all', async (t) => {
  const own = {
    async doFilter(request, response, chain) {
      await once(request.getInputStream().resume(), 'end');
      await chain.doFilter(request, response);
    },
  };
  const routes = { '/*': async ({ req }) => (await buffer(req)).length };
  const { send, reached } = await mount(t, 'node:http', [OWN], routes, { bind: { own } });
  const limit = 32 * 1024 * 1024;
  t.like(await send('PUT /a', {}, Buffer.alloc(limit)), { status: 200, json: limit });
  t.like(await send('PUT /a', {}, Buffer.alloc(limit + 1)), { status: 413 });
  t.is(reached.length, 1);
});

test('the start warns of a guard that an extension leads past, unless its servlet is bound', async (t) => {
  const byName = closed([]).replace('</filter-mapping>', `${tag('servlet-name', 'mvc')}</filter-mapping>`);
  const servlets = [servlet('mvc', 'com.acme.Mvc', '/'), servlet('actions', 'com.acme.Actions', '*.do')];
  const warningsOf = async (guard, bind?) => {
    const { logged } = await mount(t, 'Express 5', [...servlets, guard], {}, { bind });
    return logged.map(({ details }) => details?.code);
  };
  t.deepEqual(await warningsOf(byName), ['GUARD_ESCAPED_BY_EXTENSION']);
  t.deepEqual(await warningsOf(byName, { actions: (_req, res) => res.end() }), []);
  t.deepEqual(await warningsOf(closed('/*')), []);
});

test('a client on a Unix socket is 127.0.0.1, so that a proxy there is believed', async (t) => {
  const elements = [filter('ip', 'RemoteIpFilter'), filter('deny', 'RemoteAddrFilter', { deny: '192.*' }), APP];
  const { handler } = await start(t, elements, { bind: { app: reporting((request) => request.getRemoteAddr()) } });
  const socketPath = path.join(writeFolder(t), 'socket');
  const server = http.createServer(handler).listen(socketPath);
  t.teardown(() => server.close());
  await once(server, 'listening');
  const ask = async (headers) => {
    const [res] = await once(http.get({ socketPath, headers, agent: false }), 'response');
    const body = String(await buffer(res));
    return res.statusCode === 200 ? JSON.parse(body) : res.statusCode;
  };
  t.deepEqual([await ask({}), await ask({ 'X-Forwarded-For': '192.0.2.7' })], ['127.0.0.1', 403]);
});

test("a client cannot name a filter's header in Connection to keep it from a servlet's URL", async (t) => {
  class Limited extends HttpServletRequestWrapper {
    override getHeaderNames = () => [...new Set([...super.getHeaderNames(), 'x-tenant'])];
    override getHeaders = (name) => (name === 'x-tenant' ? ['one'] : super.getHeaders(name));
  }
  const own = { doFilter: (request, response, chain) => chain.doFilter(new Limited(request), response) };
  const { url, seen } = await startBackend(t);
  const { inject } = await start(t, [OWN, APP], { bind: { own, app: url } });
  for (const sent of [{}, { 'X-Tenant': 'one' }]) {
    await inject({ url: '/', headers: { Connection: 'X-Tenant, X-Hop', 'X-Hop': '1', ...sent } });
  }
  t.deepEqual(
    seen.flatMap(({ headers }) => [headers['x-tenant'], headers['x-hop']]),
    ['one', undefined, 'one', undefined],
  );
});

for (const side of ['a URL', 'Tomcat']) {
  test(`a forwarding header with underscores, which CGI takes for the same, does not reach ${side}`, async (t) => {
    const { url, seen } = await startBackend(t);
    const { inject } = await start(t, [APP], side === 'Tomcat' ? { fallback: url } : { bind: { app: url } });
    await inject({ url: '/', headers: { X_Forwarded_For: '::1', 'X-Forwarded_Proto': 'https', X_Own: '1' } });
    t.deepEqual(
      Object.keys(seen[0].headers).filter((name) => name.includes('_')),
      ['x_own'],
    );
  });
}

const LOCAL_ONLY = spring.http('', spring.rule('/**', "hasIpAddress('127.0.0.1')"), '<http-basic/>');
const replacements = {
  'its filter is skipped': [proxy(spring.CHAIN), { skip: [spring.CHAIN] }],
  'its bean is skipped': [proxy('f', { targetBeanName: spring.CHAIN }), { skip: [spring.CHAIN] }],
  'it is bound': [proxy(spring.CHAIN), { bind: { [spring.CHAIN]: { doFilter: () => undefined } } }],
};

for (const [when, [declared, options]] of Object.entries(replacements)) {
  test(`--fallback: hasIpAddress is applied before forwarding even if ${when}`, async (t) => {
    const { url } = await startBackend(t);
    const files = { [spring.CONTEXT_FILE]: spring.securityBeans(LOCAL_ONLY, spring.USERS) };
    const { inject } = await start(t, [LISTENER, declared], { files, fallback: url, ...(options as object) });
    const statusFrom = async (remoteAddress) => (await inject({ url: '/a', remoteAddress })).status;
    t.deepEqual([await statusFrom('127.0.0.1'), await statusFrom('192.0.2.7')], [200, 403]);
  });
}

const UNREAD = spring.http('', spring.rule('/**', "hasIpAddress('127.0.0.1') and @guard.admits()"), '<http-basic/>');
const unread: Record<string, { chains: string[]; skip?: string[] }> = {
  'an expression that cannot be read': { chains: [UNREAD] },
  'such an expression in a skipped chain': { chains: [UNREAD], skip: [spring.CHAIN] },
  'a FilterChainProxy with a filter that has no port': {
    chains: [
      bean(
        'org.springframework.security.web.FilterChainProxy',
        `id="${spring.CHAIN}"`,
        {},
        spring.security('filter-chain-map', '', '<filter-chain pattern="/**" filters="own"/>'),
      ),
      bean('com.acme.Interceptor', 'id="own"', { rules: '<ref bean="rules"/>' }),
      spring.security('filter-security-metadata-source', 'id="rules"', spring.rule('/**', "hasIpAddress('127.0.0.1')")),
    ],
  },
  'a chain behind a pattern that cannot be read': {
    chains: [spring.http('pattern="/(a)\\1" request-matcher="regex" security="none"'), LOCAL_ONLY],
  },
};

for (const [where, { chains, skip }] of Object.entries(unread)) {
  test(`--fallback: hasIpAddress in ${where} stops the start, unless Tomcat sees the client`, async (t) => {
    const elements = [LISTENER, proxy(spring.CHAIN)];
    const files = { [spring.CONTEXT_FILE]: spring.securityBeans(chains, spring.USERS) };
    const options = { files, fallback: (await startBackend(t)).url, skip };
    const errors = await startErrors(t, elements, options);
    t.deepEqual(
      errors.map(({ code }) => code),
      ['FALLBACK_ADDRESS_UNCHECKED'],
    );
    const valve = '<Context><Valve className="org.apache.catalina.valves.RemoteIpValve"/></Context>';
    const { inject } = await start(t, elements, { ...options, files: { ...files, 'META-INF/context.xml': valve } });
    t.is((await inject({ url: '/a' })).status, 200);
  });
}

test('a filter that hands a request to the default servlet by name leads to a file, and to no route', async (t) => {
  const own = {
    doFilter: (request, response) =>
      request.getServletContext().getNamedDispatcher('default').forward(request, response),
  };
  const options = { bind: { own }, files: { 'site.css': 'a{}' } };
  const { send, reached } = await mount(t, 'Express 5', [OWN, closed('/*')], { '/*': () => 'ok' }, options);
  t.like(await send('GET /site.css'), { status: 200, text: 'a{}' });
  t.deepEqual([(await send('GET /users/1.css')).status, reached], [404, []]);
});
