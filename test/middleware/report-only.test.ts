import test from 'ava';
import { serve } from '../support/command.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { beans, corsFilterBean, corsSource, DISPATCHER, LISTENER, proxy } from '../support/spring-beans.js';
import { CHAIN, CONTEXT_FILE, http, rule, securityBeans, USERS as SPRING_USERS } from '../support/spring-security.js';
import { layOut, start } from '../support/start.js';
import { mount } from './frameworks.js';
import { BASIC_LOGIN, closed, constraint, cors, ORIGIN, USERS } from './policies.js';

const APP = servlet('app', 'com.acme.App');
const app = (_req, res) => res.end('reached');
const foreign = { url: '/a', headers: { Origin: 'https://evil.example' } };
const preflight = (method, headers = 'x-other') => ({
  method: 'OPTIONS',
  url: '/a',
  headers: { Origin: ORIGIN, 'Access-Control-Request-Method': method, 'Access-Control-Request-Headers': headers },
});
const corsRequests = [foreign, preflight('DELETE'), preflight('GET')];
const mvcCors = tag('mvc:cors', `<mvc:mapping path="/**" allowed-origins="${ORIGIN}" allowed-headers="x-a"/>`);
const interceptor = tag('mvc:interceptors', '<bean class="com.acme.Audit"/>');
const audit = {
  doFilter: (request, response, chain) => (response.setHeader('Audited', 'yes'), chain.doFilter(request, response)),
};

const lifted = {
  CorsFilter: { elements: [cors(), APP], requests: corsRequests },
  "eBay's CORSFilter": {
    elements: [filter('f', 'org.ebaysf.web.cors.CORSFilter', { 'cors.allowed.origins': ORIGIN }), APP],
    requests: corsRequests,
  },
  "Transaction Company's CORSFilter": {
    elements: [
      filter('f', 'com.thetransactioncompany.cors.CORSFilter', {
        'cors.allowOrigin': ORIGIN,
        'cors.supportedHeaders': 'x-a',
      }),
      APP,
    ],
    requests: corsRequests,
  },
  PreflightScrutinyFilter: {
    elements: [filter('f', 'webxml.filters.PreflightScrutinyFilter', { allowedOrigins: ORIGIN }), APP],
    requests: [preflight('DELETE'), { method: 'PUT', url: '/a', headers: { Origin: ORIGIN } }],
  },
  "Spring's CorsFilter": {
    elements: [LISTENER, proxy('cors'), APP],
    files: {
      'WEB-INF/applicationContext.xml': beans(corsFilterBean(corsSource({ '/**': { allowedOrigins: [ORIGIN] } }))),
    },
    requests: corsRequests,
  },
  '<mvc:cors>, before an interceptor that still runs': {
    elements: [servlet('app', DISPATCHER)],
    files: { 'WEB-INF/app-servlet.xml': beans(mvcCors, interceptor) },
    bind: { 'com.acme.Audit': audit },
    requests: corsRequests,
    headers: { audited: ['yes'] },
  },
  "Spring Security's CSRF filter": {
    elements: [LISTENER, proxy(CHAIN), APP],
    files: { [CONTEXT_FILE]: securityBeans(http('', rule('/**', 'permitAll'), '<http-basic/>'), SPRING_USERS) },
    requests: [{ method: 'POST', url: '/a' }],
  },
  CsrfPreventionFilter: { elements: [filter('f', 'CsrfPreventionFilter'), APP], requests: [{ url: '/a' }] },
  RestCsrfPreventionFilter: {
    elements: [filter('f', 'RestCsrfPreventionFilter'), APP],
    requests: [{ method: 'POST', url: '/a' }],
  },
  FailedRequestFilter: { elements: [filter('f', 'FailedRequestFilter'), APP], requests: [{ url: '/a?b=%zz' }] },
  RateLimitFilter: {
    elements: [filter('f', 'RateLimitFilter', { bucketRequests: 1, bucketDuration: 86_400 }), APP],
    earlier: 5,
    requests: [{ url: '/a' }],
  },
};

for (const [name, { elements, files, bind, requests, headers, earlier = 0 }] of Object.entries(lifted)) {
  test(`${name} logs what it would refuse, and grants nothing`, async (t) => {
    const enforcing = await start(t, elements, { files, bind: { app, ...bind } });
    const trying = await start(t, elements, { files, bind: { app, ...bind }, reportOnly: true });
    for (let count = 0; count < earlier; count++)
      await Promise.all([enforcing, trying].map(({ inject }) => inject(requests[0])));
    for (const request of requests) {
      const { refusal } = await enforcing.inject(request);
      const answer = await trying.inject(request);
      t.like(answer, {
        status: 200,
        body: Buffer.from('reached'),
        refusal: { code: refusal.code, enforced: false },
        ...(headers && { headers }),
      });
      t.deepEqual(
        Object.keys(answer.headers).filter((header) => /^access-control-|^x-csrf-token/.test(header)),
        [],
      );
      t.regex(trying.logged.at(-1).message, /would refuse/);
    }
  });
}

test('everything else stays enforced', async (t) => {
  const elements = [
    closed('/address'),
    constraint('/login', ['admin']),
    BASIC_LOGIN,
    filter('own', 'com.acme.Own', {}, '/own'),
    cors('/api/*'),
  ];
  const own = { doFilter: (_request, response) => response.sendError(402) };
  const { send } = await mount(
    t,
    'Express 5',
    elements,
    { '/*': () => 'ok' },
    { files: USERS, bind: { own }, reportOnly: true },
  );
  const statuses = {
    '/address': 403,
    '/login': 401,
    '/own': 402,
    '/API/x': 400,
    '/WEB-INF/x': 404,
    '/a%2fb': 400,
    '/api/x': 200,
  };
  for (const [url, status] of Object.entries(statuses))
    t.is((await send(`GET ${url}`, foreign.headers)).status, status, url);
});

test('serve --report-only says so at the start', async (t) => {
  const { url, output, child, ended } = await serve(t, [
    layOut(t, [cors()], { 'index.html': 'hi' }).webapp,
    '--report-only',
  ]);
  t.is((await fetch(url, { headers: foreign.headers })).status, 200);
  child.kill('SIGTERM');
  await ended;
  t.regex(output.stderr, /REPORT_ONLY: .*do NOT protect.*"cors".*stay enforced/);
});
