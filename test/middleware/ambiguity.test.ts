import test from 'ava';
import fc from 'fast-check';
import { filter, servlet, tag } from '../support/descriptors.js';
import { SHIRO, shiroIni } from '../support/shiro.js';
import { LISTENER, proxy } from '../support/spring-beans.js';
import { CHAIN, CONTEXT_FILE, http, rule, securityBeans, USERS as SPRING_USERS } from '../support/spring-security.js';
import { reporting, start } from '../support/start.js';
import { FRAMEWORKS, mount } from './frameworks.js';
import { BASIC_LOGIN, closed, constraint, USERS } from './policies.js';

const byServletName = (name) =>
  closed([]).replace('</filter-mapping>', `${tag('servlet-name', name)}</filter-mapping>`);
const address = (patterns) => [
  filter('proxy', 'RemoteIpFilter', {}, patterns),
  filter('address', 'RemoteAddrFilter', { allow: '127.*' }),
];

const springSecurity = (...chains) => ({
  policy: [LISTENER, proxy(CHAIN)],
  files: { [CONTEXT_FILE]: securityBeans(...chains, SPRING_USERS) },
});

/** For each policy, the paths that get each status. */
const cases = {
  "a line of Shiro's": {
    policy: SHIRO,
    files: shiroIni({ urls: ['/admin/** = authcBasic'] }),
    401: ['/admin', '/admin/x/'],
    400: ['/ADMIN/x', '/admin/../open'],
  },
  'a prefix': {
    policy: [closed('/admin/*')],
    403: ['/admin', '/admin/X', '/%61dmin/x', '/open/../admin/x', '/admin;a/x', '//admin/x'],
    400: [
      '/ADMIN/x',
      '/Admin',
      '/%41dmin/x',
      '/admin/../open',
      '/admin/%2e%2e/open',
      '/admin/..;/open',
      '/open/../ADMIN/x',
      '//host/admin/x',
      '/admin%3Bx/y',
      '/x//../admin/../../open',
      '/admin\\x',
      'http://localhost/ADMIN/x',
      'http://localhost?/admin/x',
    ],
    200: ['/administrator', '/Open/Admin', '/open/../other', '/open;a=b', '/open//x', '/caf%C3%A9', '/?a=/admin/'],
  },
  'a pattern with capitals': { policy: [closed('/Kiosk/*')], 403: ['/Kiosk/x'], 400: ['/kiosk/x', '/%E2%84%AAiosk/x'] },
  'an exact path': {
    policy: [closed(['/secret', '/folder/'])],
    400: ['/secret/', '/SECRET', '/folder', '/secret;a/b', '/secret//'],
    200: ['/secret/x', '/secrets'],
  },
  'an extension': { policy: [closed('*.do')], 400: ['/a.DO', '/a.do/', '/a.Do/;x'], 200: ['/a.do/b', '/a.doc'] },
  'a servlet name': {
    policy: [servlet('api', 'com.acme.Api', '/api/*'), byServletName('api')],
    bind: { api: reporting(() => 'api') },
    403: ['/api/x'],
    400: ['/API/x', '/api/../x'],
    200: ['/apis'],
  },
  'a filter that cannot refuse': {
    policy: [filter('h', 'HttpHeaderSecurityFilter', {}, '/a/*')],
    200: ['/A/x', '/a/../x'],
  },
  "a user's filter": {
    policy: [filter('own', 'com.acme.Own', {}, '/a/*')],
    bind: { own: { doFilter: (request, response, chain) => chain.doFilter(request, response) } },
    400: ['/A/x'],
    200: ['/a/x', '/a/X/../y'],
  },
  'a proxy filter that an address rule relies on': { policy: address('/a/*'), 400: ['/A/x'], 200: ['/a/x'] },
  'exemptions from a constraint': {
    policy: [constraint('/*', ['member']), constraint(['/login', '/Public/*', '/café/*']), BASIC_LOGIN],
    200: ['/login', '/login;jsessionid=1', '/Public', '/Public/', '/Public/A%20b', '/caf%C3%A9/x'],
    401: ['/LOGIN', '/login/', '/public/x'],
    400: ['/admin/../login', '/admin/..;/Public/x', '/%50ublic/x', '/login;x'],
  },
  'an exemption inside a guarded folder': {
    policy: [constraint('/admin/*', ['admin']), constraint('/admin/help/*'), BASIC_LOGIN],
    200: ['/admin/help/x'],
    401: ['/admin/HELP/x'],
    400: ['/ADMIN/HELP/x'],
  },
  'a constraint that asks for more than the one that is met': {
    policy: [constraint('/*', ['member', 'admin']), constraint('/admin/*', ['admin']), BASIC_LOGIN],
    400: ['/ADMIN/x'],
    401: ['/x/../admin/x'],
  },
  "a nonce filter's entry points": {
    policy: [filter('csrf', 'CsrfPreventionFilter', { entryPoints: '/start' })],
    200: ['/start', '/a.css'],
    400: ['/delete/../start', '/delete/a.css;x'],
    403: ['/START', '/delete;.css'],
  },
  "Spring Security's rules": {
    ...springSecurity(
      http(
        '',
        rule('/admin/help/**', 'permitAll'),
        rule('/admin/**', "hasRole('ADMIN')"),
        rule('/report', 'isAuthenticated()'),
        rule('/users/*', 'isAuthenticated()'),
        rule('/**', 'permitAll'),
        '<http-basic/>',
      ),
    ),
    200: ['/', '/Open/', '/admin/help/x', '/users', '/reports'],
    401: ['/admin/x', '/admin/HELP/x', '/report', '/users/1'],
    400: ['/ADMIN/x', '/ADMIN/HELP/x', '/report/', '/Report', '/users/1/'],
  },
  "Spring Security's chains and regular expressions": {
    ...springSecurity(
      http('pattern="/health" security="none"'),
      http('pattern="/api/**"', rule('/**', 'denyAll'), '<http-basic/>'),
      http('request-matcher="regex"', rule('/secret(\\?.*)?', 'denyAll'), rule('.*', 'permitAll'), '<http-basic/>'),
    ),
    200: ['/health', '/HEALTH', '/x'],
    401: ['/api/x', '/secret?a'],
    400: ['/API/x', '/SECRET', '/secret/?a'],
  },
};

for (const [guard, { policy, bind, files = USERS, ...expected }] of Object.entries(cases)) {
  test(`${guard}: no other spelling gets past it to a plain handler`, async (t) => {
    const app = (_req, res) => res.end();
    const { inject } = await start(t, [...policy, servlet('app', 'com.acme.App')], { files, bind: { app, ...bind } });
    for (const [status, urls] of Object.entries(expected)) {
      for (const url of urls.filter((each) => each.startsWith('/'))) {
        t.is((await inject({ url })).status, Number(status), url);
      }
    }
  });

  test(`${guard}: no other spelling gets past it to a framework`, async (t) => {
    const { send } = await mount(t, 'Express 5', policy, { '/*': () => 'ok' }, { files, bind });
    for (const [status, urls] of Object.entries(expected)) {
      for (const url of urls) t.is((await send(`GET ${url}`)).status, Number(status), url);
    }
  });
}

test('the refusal names the guard and its place; a servlet class gets what Tomcat would give it', async (t) => {
  const elements = [closed('/admin/*'), servlet('app', 'com.acme.App')];
  const handled = await start(t, elements, { bind: { app: (_req, res) => res.end() } });
  const { refusal } = await handled.inject({ url: '/ADMIN/x;jsessionid=SECRET' });
  t.like(refusal, { code: 'PATH_AMBIGUOUS', status: 400, value: '/ADMIN/x', line: 3 });
  t.regex(refusal.message, /"closed".*"\/admin\/x"/);
  const served = await start(t, elements, { bind: { app: reporting(() => 'ok') } });
  t.is((await served.inject({ url: '/ADMIN/x' })).status, 200);
});

test("the extension of Tomcat's own servlets leads past the guards of the servlet on / only to a file", async (t) => {
  const policy = [servlet('mvc', 'com.acme.Mvc', '/'), byServletName('mvc')];
  const { send } = await mount(t, 'Express 5', policy, { '/*': () => 'ok' }, { files: { 'login.jsp': '' } });
  const statuses = { '/users/1': 403, '/users/1.jsp': 400, '/login.jsp': 200 };
  for (const [url, status] of Object.entries(statuses)) t.is((await send(`GET ${url}`)).status, status, url);
});

test('a long path is served, unless it has too many readings to judge', async (t) => {
  const { inject } = await start(t, [servlet('app', 'com.acme.App')], { bind: { app: (_req, res) => res.end() } });
  t.like(await inject({ url: `/${'a%20b%40/'.repeat(800)}c;v=1` }), { status: 200 });
  t.like(await inject({ url: `/${'a/%2e%2e//b;/'.repeat(550)}` }), { refusal: { code: 'PATH_AMBIGUOUS' } });
});

test('a constraint on GET alone leaves HEAD open, as in Tomcat', async (t) => {
  const policy = [constraint('/a/*', [], tag('http-method', 'GET'))];
  const { send } = await mount(t, 'Express 5', policy, { '/*': () => 'ok' });
  t.like(await send('HEAD /a/x'), { status: 200, text: '' });
  t.like(await send('GET /A/x'), { status: 400 });
});

const WORDS = ['shop', 'SHOP', 'admin', 'ADMIN', '%61dmin', 'secret', 'Secret', 'open', 'x', '', '.', '..', '%2e%2E'];
const JOINTS = ['/', '/', '/', '/', '/', '/', '//', ';a/', ';jsessionid=1/', '\\', '%2f', '%5c', '%3b/', '#/', '?/'];
const spelling = fc
  .tuple(
    fc.constantFrom(
      '/shop',
      '/shop',
      '/shop',
      '/Shop',
      '',
      '//x/shop',
      'http://localhost/shop',
      'http://localhost?/shop',
    ),
    fc.array(fc.tuple(fc.constantFrom(...JOINTS), fc.constantFrom('admin', 'admin', 'secret', ...WORDS)), {
      minLength: 1,
      maxLength: 4,
    }),
    fc.constantFrom('', '', '/', ';x', ';jsessionid=1'),
  )
  .map(([first, parts, last]) => (first || '/') + parts.flat().join('') + last);

for (const framework of Object.keys(FRAMEWORKS)) {
  test(`${framework}: no generated spelling reaches a guarded route`, async (t) => {
    const routes = { '/shop/admin/*': () => 'guarded', '/shop/secret': () => 'guarded', '/*': () => 'open' };
    const options = { contextPath: '/shop', encodedSolidusHandling: 'decode' };
    const { send, reached } = await mount(
      t,
      framework,
      [closed('/admin/*'), constraint('/secret', [])],
      routes,
      options,
    );
    for (const url of fc.sample(spelling, { seed: 4, numRuns: 400 }))
      t.not((await send(`GET ${url}`)).text, '"guarded"', url);
    t.true(reached.length > 50);
  });
}
