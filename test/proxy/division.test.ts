import test from 'ava';
import { explain } from '../../src/explain/explain.js';
import { startBackend } from '../support/backend.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { layOut, start, startErrors } from '../support/start.js';

const DEFAULT = { default: 'org.apache.catalina.servlets.DefaultServlet' };
const PORTED = { service: (_request, response) => response.getWriter().print('node') };
const PASSING = { doFilter: (request, response, chain) => chain.doFilter(request, response) };
const PAGES = { 'login.html': 'log in', 'denied.html': 'denied' };

/** A servlet of this name on `/name/*`, which `bind` may port. */
const at = (name, pattern = `/${name}/*`) => servlet(name, `acme.${name}`, pattern);
const ported = (...names) => Object.fromEntries(names.map((name) => [name, PORTED]));
const nonce = (patterns, name = 'csrf') => filter(name, 'CsrfPreventionFilter', {}, patterns);
const constraint = (pattern, ...more) =>
  tag(
    'security-constraint',
    tag('web-resource-collection', tag('url-pattern', pattern), ...more),
    tag('auth-constraint', tag('role-name', 'staff')),
  );
const login = (method, page = '/login.html') =>
  tag(
    'login-config',
    tag('auth-method', method),
    tag('form-login-config', tag('form-login-page', page), tag('form-error-page', '/denied.html')),
  );
const contextXml = (inside) => ({ 'META-INF/context.xml': `<Context>${inside}</Context>` });

function springSecurity(...chains) {
  const xml = `<b:beans xmlns:b="http://www.springframework.org/schema/beans"
    xmlns="http://www.springframework.org/schema/security">${chains.join('')}
    <authentication-manager><authentication-provider><user-service>
      <user name="ann" password="{noop}secret" authorities="ROLE_STAFF"/>
    </user-service></authentication-provider></authentication-manager>
    <b:bean id="audit" class="acme.Audit"/></b:beans>`;
  const elements = [
    tag('listener', tag('listener-class', 'org.springframework.web.context.ContextLoaderListener')),
    filter('springSecurityFilterChain', 'org.springframework.web.filter.DelegatingFilterProxy'),
  ];
  return { elements, files: { 'WEB-INF/applicationContext.xml': xml } };
}
const chain = (pattern, more = '', access = 'permitAll') =>
  `<http pattern="${pattern}"><intercept-url pattern="/**" access="${access}"/><http-basic/>${more}</http>`;
const spring = springSecurity(
  chain('/a/**', '<x509/>'),
  chain('/b/**'),
  chain('/c/**', '<custom-filter ref="audit" position="FIRST"/>'),
  chain('/d/**'),
);

const cases = [
  {
    rule: 'a ported servlet runs here; unported ones, JSPs and static files go to Tomcat',
    elements: [at('a'), at('b'), tag('listener', tag('listener-class', 'acme.Boot'))],
    options: { bind: ported('a'), files: { 'x.txt': 'x', 'x.jsp': 'x' } },
    node: ['/a/x', '/a', '/a/x.jsp', '/b/../a/x'],
    tomcat: ['/b/x', '/x.txt', '/x.jsp', '/', '/none', '/a/../b/x', '/A/x'],
  },
  {
    rule: 'binding default moves static files, and no JSP, even as a welcome file',
    elements: [],
    options: { bind: DEFAULT, files: { 'x.txt': 'x', 'old/index.jsp': 'x', 'new/index.html': 'x' } },
    node: ['/x.txt', '/new/', '/none'],
    tomcat: ['/old/', '/old/index.jsp', '/none.jsp'],
  },
  {
    rule: 'one unported filter keeps its paths with Tomcat',
    elements: [at('a'), filter('f', 'acme.F', {}, ['/a/old/*', '*.do']), filter('g', 'acme.G', {}, '/*', ['FORWARD'])],
    options: { bind: ported('a') },
    node: ['/a/new'],
    tomcat: ['/a/old', '/a/old/x', '/a/x.do'],
  },
  {
    rule: 'whatever is skipped stays with Tomcat',
    elements: [at('a'), at('b'), at('c'), filter('f', 'HttpHeaderSecurityFilter', {}, '/b/*')],
    options: { bind: ported('b', 'c'), skip: ['a', 'f'] },
    node: ['/c/x'],
    tomcat: ['/a/x', '/b/x'],
  },
  {
    rule: 'an unported valve keeps everything with Tomcat',
    elements: [at('a')],
    options: { bind: ported('a'), files: contextXml('<Valve className="acme.Gate"/>') },
    tomcat: ['/a/x'],
  },
  {
    rule: 'a guard in Java code counts as a filter',
    elements: [at('a'), at('b')],
    options: {
      bind: ported('a', 'b'),
      files: { 'WEB-INF/classes/META-INF/services/jakarta.servlet.ServletContainerInitializer': 'acme.Init' },
    },
    tomcat: ['/a/x', '/b/x'],
  },
  {
    rule: 'a nonce stays with Tomcat while one of its paths does',
    elements: [at('a'), at('b'), at('c'), nonce(['/a/*', '/b/*'])],
    options: { bind: ported('a', 'c') },
    node: ['/c/x'],
    tomcat: ['/a/x', '/b/x'],
  },
  {
    rule: 'a nonce moves with the last of its paths',
    elements: [at('a'), at('b'), at('c'), nonce(['/a/*', '/b/*'])],
    options: { bind: ported('a', 'b') },
    node: ['/a/x', '/b/x'],
    tomcat: ['/c/x'],
  },
  {
    rule: 'static files under a nonce hold it',
    elements: [at('a', '/app/a'), nonce('/app/*')],
    options: { bind: ported('a') },
    tomcat: ['/app/a'],
  },
  {
    rule: 'a JSP under a nonce holds it',
    elements: [at('a'), nonce('/*')],
    options: { bind: { ...ported('a'), ...DEFAULT }, files: { 'deep/x.jsp': 'x' } },
    tomcat: ['/a/x', '/x.txt'],
  },
  {
    rule: 'JSPs that no client can ask for do not',
    elements: [at('a'), nonce('/*')],
    options: { bind: { ...ported('a'), ...DEFAULT }, files: { 'WEB-INF/x.jsp': 'x' } },
    node: ['/a/x', '/x.txt', '/none.jsp'],
  },
  {
    rule: 'a filter that only starts a session is no guard',
    elements: [at('a'), filter('s', 'SessionInitializerFilter')],
    options: { bind: ported('a') },
    node: ['/a/x'],
  },
  {
    rule: 'a FORM login stays with Tomcat while one of its paths does, for any method',
    elements: [
      at('a'),
      at('b'),
      at('c'),
      constraint('/a/*'),
      constraint('/b/*', tag('http-method', 'PUT')),
      login('FORM'),
    ],
    options: { bind: ported('a', 'c'), files: PAGES },
    node: ['/c/x'],
    tomcat: ['/a/x', '/b/x', '/j_security_check', '/c/j_security_check'],
  },
  {
    rule: 'a FORM login takes its form along to Node',
    elements: [at('a'), at('b'), constraint('/a/*'), login('FORM')],
    options: { bind: ported('a'), files: PAGES },
    node: ['/a/x', '/j_security_check', '/b/j_security_check'],
    tomcat: ['/b/x', '/login.html'],
  },
  {
    rule: 'a login page that is a JSP holds the login',
    elements: [at('a'), constraint('/a/*'), login('FORM', '/WEB-INF/login.jsp?x=1')],
    options: { bind: ported('a'), files: { ...PAGES, 'WEB-INF/login.jsp': 'x' } },
    tomcat: ['/a/x', '/j_security_check'],
  },
  {
    rule: 'so does an unported filter on the way to the login page',
    elements: [at('a'), constraint('/a/*'), login('FORM'), filter('f', 'acme.F', {}, '*.html', ['FORWARD'])],
    options: { bind: ported('a'), files: PAGES },
    tomcat: ['/a/x'],
  },
  {
    rule: 'guards that share a path hold each other',
    elements: [
      ...['a', 'b', 'c', 'd'].map((name) => at(name)),
      nonce(['/a/*', '/b/*'], 'first'),
      nonce(['/c/*', '/d/*'], 'last'),
      [constraint('/b/*'), constraint('/c/*'), login('FORM')].join(''),
    ],
    options: { bind: ported('a', 'b', 'c'), files: PAGES },
    tomcat: ['/a/x', '/b/x', '/c/x'],
  },
  {
    rule: 'a BASIC login runs on both sides',
    elements: [at('a'), at('b'), constraint('/*'), login('BASIC')],
    options: { bind: ported('a') },
    node: ['/a/x'],
    tomcat: ['/b/x'],
  },
  {
    rule: 'a login method that is not implemented keeps its constraints with Tomcat',
    elements: [at('a'), at('b'), constraint('/a/*'), login('DIGEST')],
    options: { bind: ported('a', 'b') },
    node: ['/b/x'],
    tomcat: ['/a/x'],
  },
  {
    rule: 'so does such a realm',
    elements: [at('a'), at('b'), constraint('/a/*'), login('FORM')],
    options: {
      bind: ported('a', 'b'),
      files: { ...PAGES, ...contextXml('<Realm className="org.apache.catalina.realm.JNDIRealm"/>') },
    },
    node: ['/b/x'],
    tomcat: ['/a/x', '/b/j_security_check'],
  },
  {
    rule: "each of Spring Security's chains takes its own side",
    elements: [...spring.elements, at('a'), at('b'), at('c'), at('d', '/d/new/*')],
    options: { bind: ported('a', 'b', 'c', 'd'), files: spring.files },
    node: ['/b/x'],
    tomcat: ['/a/x', '/c/x', '/d/new/x'],
  },
];

for (const { rule, elements, options, node = [], tomcat = [] } of cases) {
  test(`--fallback: ${rule}`, async (t) => {
    const { url, seen } = await startBackend(t);
    const app = await start(t, elements, { ...options, fallback: url });
    for (const path of [...node, ...tomcat]) t.true((await app.inject({ url: path })).status < 500, path);
    t.deepEqual(
      seen.map((request) => request.url),
      tomcat,
    );
  });
}

test('--fallback: hasIpAddress is applied here, as far as it can be without the user', async (t) => {
  const local = "hasIpAddress('127.0.0.1')";
  const { elements, files } = springSecurity(
    chain('/only/**', '<x509/>', local),
    chain('/and/**', '', `hasRole('STAFF') and (${local} or hasIpAddress('10.0.0.0/8'))`),
    chain('/or/**', '', `hasRole('STAFF') or ${local}`),
  );
  const { url } = await startBackend(t);
  const statuses = async (more) => {
    const app = await start(t, elements, { files: { ...files, ...more }, fallback: url });
    const ask = (remoteAddress) =>
      Promise.all(
        ['/only', '/and', '/or'].map(async (path) => (await app.inject({ url: path, remoteAddress })).status),
      );
    return [await ask('127.0.0.1'), await ask('192.0.2.7')].flat();
  };
  t.deepEqual(await statuses({}), [200, 200, 200, 403, 403, 403]);
  const valve = contextXml('<Valve className="org.apache.catalina.valves.RemoteIpValve"/>');
  t.deepEqual(await statuses(valve), [200, 200, 200, 403, 403, 200]);
});

test('--fallback: the start says which patterns run where, and why', async (t) => {
  const elements = [at('a'), at('b'), at('c'), nonce(['/a/*', '/b/*']), filter('f', 'acme.F', {}, '/c/old')];
  const { logged } = await start(t, elements, { bind: ported('a', 'c'), fallback: (await startBackend(t)).url });
  const rows = logged.filter(({ details }) => details?.side).map(({ message }) => message.trim().replace(/ +/g, ' '));
  t.deepEqual(rows, [
    '/c/old Tomcat the filter "f" has no port',
    '/a/* Tomcat the filter "csrf" keeps state in the session, and /b/* under it goes to Tomcat (the servlet "b" has no port)',
    '/b/* Tomcat the servlet "b" has no port',
    '/c/* Node the servlet "c"',
    '*.jsp Tomcat JSPs run in Tomcat',
    '*.jspx Tomcat JSPs run in Tomcat',
    '/* Tomcat static files stay with Tomcat until "default" is bound to the built-in servlet',
  ]);
});

const valve = (more) => contextXml(`<Valve className="org.apache.catalina.valves.RemoteIpValve" ${more}/>`);
const errorPage = (location) => tag('error-page', tag('location', location));
const warnings = [
  { code: 'FALLBACK_ADDRESS_HIDDEN', files: {} },
  { code: 'FALLBACK_NOT_BELIEVED', files: valve('internalProxies="10\\..*"') },
  { code: 'FALLBACK_DISPATCH', elements: [errorPage('/error.jsp')] },
  { code: 'FALLBACK_RATE_SPLIT', elements: [filter('rate', 'RateLimitFilter')] },
  {
    code: 'FALLBACK_SESSION_SPLIT',
    elements: [filter('login', 'acme.Login')],
    files: { ...valve(''), 'WEB-INF/classes/acme/Login.mjs': 'export default { doFilter: (it) => it.getSession() };' },
  },
  { code: 'FALLBACK_NO_USERS', elements: [constraint('/a/*'), login('BASIC')] },
  { elements: [filter('rate', 'RateLimitFilter', {}, '/a/*'), errorPage('/a/error')] },
];

for (const { code, elements = [], files = valve('') } of warnings) {
  test(`--fallback: the start warns of ${code ?? 'nothing, where all is well'}`, async (t) => {
    const fallback = (await startBackend(t)).url;
    const { logged } = await start(t, [at('a'), ...elements], { files, bind: ported('a'), fallback });
    const codes = logged.filter(({ level }) => level === 'warning').map(({ details }) => details.code);
    t.deepEqual(codes, code ? [code] : []);
  });
}

test('--fallback: a mistake in the descriptor still stops the start', async (t) => {
  const elements = [filter('a', 'RemoteAddrFilter', { allow: '(' }), filter('b', 'CorsFilterr')];
  const errors = await startErrors(t, elements, { skip: ['a'], fallback: (await startBackend(t)).url });
  t.deepEqual(
    errors.map(({ code }) => code),
    ['PARAMETER_INVALID', 'CLASS_UNKNOWN'],
  );
});

const dispatches = [
  { rule: 'a static file is served here', to: '/WEB-INF/page.html', status: 200 },
  { rule: 'an unported servlet is not reached', to: '/b/x', status: 501 },
  { rule: 'nor a JSP', to: '/WEB-INF/page.jsp', status: 501 },
  { rule: 'a skipped filter is not passed by', to: '/c/x', status: 501 },
  { rule: 'an include leaves no silent gap', to: '/b/x', how: 'include', status: 500 },
];

for (const { rule, to, how = 'forward', status } of dispatches) {
  test(`--fallback, in a dispatch: ${rule}`, async (t) => {
    const { url, seen } = await startBackend(t);
    const a = { service: (request, response) => request.getRequestDispatcher(to)[how](request, response) };
    const elements = [at('a'), at('b'), at('c'), filter('f', 'acme.F', {}, '/c/*', ['FORWARD'])];
    const files = { 'WEB-INF/page.html': 'x', 'WEB-INF/page.jsp': 'x' };
    const app = await start(t, elements, { files, bind: { a, c: PORTED }, skip: ['f'], fallback: url });
    t.is((await app.inject({ url: '/a/x' })).status, status);
    t.is(
      app.logged.some(({ details }) => details?.code === 'FALLBACK_DISPATCH'),
      status !== 200,
    );
    t.deepEqual(seen, []);
  });
}

test('--fallback: an error keeps its status where its page is a JSP', async (t) => {
  const a = { service: (_request, response) => response.sendError(409) };
  const elements = [at('a'), errorPage('/error.jsp'), filter('f', 'acme.F')];
  const app = await start(t, elements, { bind: { a, f: PASSING }, fallback: (await startBackend(t)).url });
  const { status, body } = await app.inject({ url: '/a/x' });
  t.is(status, 409);
  t.regex(String(body), /409 Conflict/);
});

for (const [tomcats, own] of [
  [undefined, 'WEBXMLSESSION'],
  ['__Host-ID', '__Host-ID_WEBXML'],
]) {
  test(`--fallback: Node's session cookie is ${own}`, async (t) => {
    const a = {
      service: async (request, response) => response.getWriter().print((await request.getSession()).isNew()),
    };
    const config = tomcats ? tag('session-config', tag('cookie-config', tag('name', tomcats))) : '';
    const app = await start(t, [at('a'), config], { bind: { a }, fallback: (await startBackend(t)).url });
    const [name, id] = (await app.inject({ url: '/a/x' })).headers['set-cookie'][0].split(/[=;]/);
    const isNew = async (cookie) => String((await app.inject({ url: '/a/x', headers: { cookie } })).body);
    t.deepEqual(
      [name, await isNew(`${own}=${id}`), await isNew(`${tomcats ?? 'JSESSIONID'}=${id}`)],
      [own, 'false', 'true'],
    );
  });
}

for (const fallback of ['localhost:8081', 'ftp://127.0.0.1', 'http://ann:secret@127.0.0.1', 'http://127.0.0.1/shop']) {
  test(`--fallback ${fallback} is a usage error`, async (t) => {
    const { message } = await t.throwsAsync(start(t, [], { fallback }), { name: 'UsageError' });
    t.notRegex(message, /secret/);
  });
}

test('--fallback: explain says why a request goes to Tomcat, and sends nothing there', async (t) => {
  const { url, seen } = await startBackend(t);
  const { webapp } = layOut(t, [at('a'), at('b')]);
  const ask = (path) =>
    explain(
      webapp,
      { method: 'GET', url: `http://localhost${path}`, headers: [] },
      { fallback: url, bind: ported('a') },
    );
  t.like(await ask('/a/x'), { reached: 'a', leftToTomcat: undefined });
  t.like(await ask('/b/x'), { reached: null, leftToTomcat: ['the servlet "b" has no port'] });
  t.deepEqual(seen, []);
});
