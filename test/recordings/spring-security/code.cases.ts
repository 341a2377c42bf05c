import type { Case } from '../../recorder/case.js';
import { servlet } from '../../support/descriptors.js';
import { contextParam, LISTENER, proxy } from '../../support/spring-beans.js';
import { CHAIN } from '../../support/spring-security.js';
import { A, actual, B, preflight } from '../spring/requests.js';
import { CHAINS } from './chains.js';
import {
  as,
  BOTH,
  byEveryone,
  credentials,
  errorPage,
  fetchToken,
  get,
  logIn,
  plainVisit,
  post,
  visit,
  withToken,
} from './requests.js';

const TARGETS = BOTH.map((target) => ({ ...target, sources: 'test/recordings/spring-security/java' }));

/** Tomcat runs the Java class of this name, and webxml its port. */
const ported = (name: keyof typeof CHAINS, requests, page?) => ({
  name,
  targets: TARGETS,
  webXml: [
    contextParam('contextClass', 'org.springframework.web.context.support.AnnotationConfigWebApplicationContext'),
    contextParam('contextConfigLocation', `Chains$Common Chains$${name}`),
    LISTENER,
    proxy(CHAIN, {}, '/*', ['REQUEST', 'FORWARD', 'INCLUDE', 'ERROR']),
    servlet('report', 'probe.Report', '/'),
    page ? errorPage(page) : '',
  ],
  options: { bind: { [CHAIN]: CHAINS[name] } },
  probe: ['user', 'dispatcher'],
  requests,
});

const CLIENTS = [
  ...[
    undefined,
    '',
    '*/*',
    '*',
    '*/*;q=0.8',
    'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8',
    'TEXT/HTML',
    'text/*',
    'text/plain',
    'text/event-stream',
    'image/png',
    'application/json',
    'application/json;charset="a,b"',
    'application/json, text/plain, */*',
    'application/json, */*',
    'application/json;q=0.5, */*',
    'application/json, text/html;q=0',
    'application/*',
    'application/*+xml',
    'application/problem+json',
    'application/json, nonsense',
    'application/json;q=2',
    'video/mp4',
  ].map((Accept) => ({ Accept })),
  { 'X-Requested-With': 'XMLHttpRequest' },
  { 'X-Requested-With': 'XMLHttpRequest', Accept: 'text/html' },
];

const BY_CLIENT = CLIENTS.map((headers) => get('/orders', { headers, jar: false }));
const HTML = { Accept: 'text/html' };
const inBrowser = (requests) => requests.map((request) => ({ ...request, headers: { ...HTML, ...request.headers } }));
const PAGES = ['/login', '/login?error', '/login?logout', '/logout', '/oops', '/default-ui.css'].map((url) =>
  get(url, { jar: false, headers: HTML }),
);

const BY_HEADER = [
  fetchToken('/open/x', { jar: 'basic' }),
  get('/orders', { jar: 'basic', headers: credentials('ann') }),
  withToken(post('/orders', '', { jar: 'basic', headers: credentials('ann') })),
  get('/orders', { jar: 'basic' }),
  as('ann', '/orders'),
  as('off', '/orders'),
];

const ENDINGS = ['forward /admin/x', 'include /admin/x', 'error 404', 'throw'].flatMap((step) =>
  byEveryone(['/open/x'], { probe: [step] }),
);

const KEY = { headers: { 'X-Key': 'robot' } };

export default [
  ported('Nothing', [get('/a'), post('/a'), get('/login'), fetchToken(), withToken(post('/logout')), get('/a;b')]),
  ported('FormFirst', [
    ...inBrowser(visit()),
    ...BY_CLIENT,
    ...PAGES,
    ...BY_HEADER,
    ...ENDINGS,
    get('/favicon.ico', { jar: false, headers: HTML }),
    get('/orders', { jar: false, headers: { ...credentials('ann', 'wrong'), 'X-Requested-With': 'XMLHttpRequest' } }),
  ]),
  ported('BasicFirst', [
    ...inBrowser(plainVisit()),
    ...BY_CLIENT,
    ...PAGES,
    ...CLIENTS.map((headers) => post('/logout', '', { headers, jar: false })),
    ...['PUT', 'PATCH', 'DELETE'].map((method) => get('/logout', { method, jar: false })),
    post('/orders', '', { jar: 'poster', headers: HTML }),
    logIn('ann', 'secret', '/login', { jar: 'poster' }),
  ]),
  ported('OwnPages', [
    ...visit({ login: '/signin', logout: '/signout' }),
    ...PAGES,
    ...['/signin', '/signin?error', '/signin?logout', '/signin?x', '/signin/'].map((url) => get(url, { jar: false })),
    get('/open/x', { jar: false, headers: { Cookie: `JSESSIONID=${'A'.repeat(32)}` } }),
  ]),
  ported('SinglePage', [
    ...visit().map((request) => ({ ...request, headers: { Origin: A, ...request.headers } })),
    ...PAGES,
    preflight('/orders', A, 'POST'),
    preflight('/orders', A, 'PUT'),
    actual('/open/x', B),
    post('/open/hooks/a', '', { jar: false }),
  ]),
  ported(
    'Several',
    [
      ...byEveryone(
        ['docs', 'health', 'ids/1', 'users/ann', 'own', 'closed', 'a', 'a;b', 'other'].map((path) => `/api/${path}`),
      ),
      ...byEveryone(['/rpc', '/static/a', '/orders']),
      ...['POST', 'DELETE'].flatMap((method) => byEveryone(['/api/docs'], { method })),
      ...['/api/a', '/orders'].flatMap((url) => [get(url, { ...KEY, jar: url }), get(url, { jar: url })]),
      get('/api/a', { ...KEY, jar: false, probe: ['error 404'] }),
    ],
    '/api/a',
  ),
  ported(
    'Older',
    [
      ...inBrowser(visit({ login: '/check' })),
      ...byEveryone(['/twice', '/local', '/admin/x', '/other', '/pay/a']),
      as(undefined, '/local', { from: '127.0.0.2' }),
      ...ENDINGS,
    ],
    '/oops',
  ),
  ported('Dispatches', [...ENDINGS, ...BY_HEADER], '/oops'),
  ...(['Always', 'IfRequired', 'Never', 'Stateless'] as const).map((name) =>
    ported(name, [...inBrowser(visit()), ...BY_HEADER, ...ENDINGS], '/oops'),
  ),
  ...(['RuleAfterAny', 'RuleWithoutAccess', 'PrefixedRole'] as const).map((name) => ({
    ...ported(name, undefined),
    starts: false,
  })),
] satisfies Case[];
