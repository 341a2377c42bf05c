import test from 'ava';
import { check } from '../../src/check/check.js';
import { FRAMEWORKS, mount } from '../middleware/frameworks.js';
import { constraint } from '../security/declarations.js';
import { startBackend } from '../support/backend.js';
import { run } from '../support/command.js';
import { filter, servlet } from '../support/descriptors.js';
import { layOut, reporting, start, startErrors } from '../support/start.js';

const APP = servlet('app', 'com.acme.App', '/app/*');
const TUCKEY = 'org.tuckey.web.filters.urlrewrite.UrlRewriteFilter';
const REWRITER = filter('rewrite', TUCKEY);

const valve = (...lines) => ({
  'META-INF/context.xml': '<Context><Valve className="org.apache.catalina.valves.rewrite.RewriteValve"/></Context>',
  'WEB-INF/rewrite.config': lines.join('\n'),
});
const tuckey = (...rules) => ({ 'WEB-INF/urlrewrite.xml': ['<urlrewrite>', ...rules, '</urlrewrite>'].join('\n') });
const rule = (from, to, type = 'forward') =>
  `<rule><from>${from}</from><to type="${type}" last="true">${to}</to></rule>`;
const echo = () => ({ app: reporting((request) => request.getRequestURI()) });

for (const [flag, status] of [
  ['F', 403],
  ['G', 410],
  ['R', 302],
]) {
  test(`after - [${flag}] the servlet is not called, though Tomcat calls it`, async (t) => {
    const app = await start(t, [APP], {
      files: valve(`RewriteRule ^/app/x$ - [${flag}]`),
      bind: { app: reporting(() => t.fail()) },
    });
    t.is((await app.inject({ url: '/app/x' })).status, status);
  });
}

test('rules that start again without end give 500, with their line', async (t) => {
  const app = await start(t, [APP], { files: valve('', 'RewriteRule ^/(.*)$ /a$1 [N]'), bind: echo() });
  t.like(await app.inject({ url: '/x' }), { status: 500, refusal: { code: 'REWRITE_LOOP', line: 2 } });
});

for (const [what, elements, files] of [
  ['the flag VS', [], valve('RewriteRule ^/a$ - [VS]')],
  ['a certificate', [], valve('RewriteCond %{SSL:SSL_CLIENT_S_DN} .*', 'RewriteRule ^/a$ - [F]')],
  ['a proxy rule', [REWRITER], tuckey(rule('^/a$', 'http://a.example/', 'proxy'))],
  ['CDATA', [REWRITER], tuckey(rule('<![CDATA[^/a$]]>', '/b'))],
  ['XML that cannot be read', [REWRITER], tuckey('<rule>')],
  ['a file outside the application', [filter('rewrite', TUCKEY, { confPath: 'urlrewrite.xml' })], {}],
] as const) {
  test(`${what} stops the start`, async (t) => {
    t.deepEqual(
      (await startErrors(t, elements, { files })).map(({ code }) => code),
      ['REWRITE_UNSUPPORTED'],
    );
  });
}

const RUN = tuckey('<rule><from>^/app/.*$</from><run class="com.acme.Check" method="check"/></rule>');

test('a class that rules call has to be ported', async (t) => {
  for (const [elements, files] of [
    [[REWRITER], RUN],
    [[], valve('RewriteMap m com.acme.Check', 'RewriteRule ^/(.*)$ /${m:$1}')],
  ]) {
    const [{ code, message }] = await startErrors(t, elements, { files });
    t.is(code, 'CLASS_UNPORTED');
    t.regex(message, /com\.acme\.Check/);
  }
});

test('a ported class runs for <run>, <class-rule> and RewriteMap', async (t) => {
  const port = {
    check: (_request, response) => response.setHeader('Ran', 'yes'),
    matches: (request) =>
      request.getRequestURI() === '/app/taken' ? { execute: (_, response) => (response.setStatus(202), true) } : null,
    lookup: (key) => (key === 'a' ? 'b' : null),
  };
  const files = {
    ...valve('RewriteMap m com.acme.Check', 'RewriteRule ^/m/(.*)$ /app/${m:$1|none}'),
    ...tuckey(
      '<class-rule class="com.acme.Check"/>',
      '<rule><from>^/app/b$</from><run class="com.acme.Check" method="check"/></rule>',
    ),
  };
  const app = await start(t, [REWRITER, APP], { files, bind: { ...echo(), 'com.acme.Check': port } });
  const mapped = await app.inject({ url: '/m/a' });
  t.deepEqual([String(mapped.body), String(mapped.headers.ran)], ['"/app/b"', 'yes']);
  t.is((await app.inject({ url: '/app/taken' })).status, 202);
});

test('a forgotten await in a <run> class admits nobody', async (t) => {
  const check = (request) => {
    if (request.getParameter('action') === 'delete') throw new Error('refused');
  };
  const app = await start(t, [REWRITER, APP], { files: RUN, bind: { ...echo(), 'com.acme.Check': { check } } });
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  t.is((await app.inject({ method: 'POST', url: '/app/x', headers, body: 'action=delete' })).status, 500);
});

for (const framework of Object.keys(FRAMEWORKS)) {
  for (const [kind, elements, files] of [
    ['the valve', [], valve('RewriteRule ^/old$ /new?a=1', 'RewriteRule ^/secret$ /none [F]')],
    [
      'the filter',
      [REWRITER],
      tuckey(
        rule('^/old$', '/new?a=1'),
        '<rule><from casesensitive="true">^/secret$</from><set type="status">403</set><to>null</to></rule>',
      ),
    ],
  ] as const) {
    test(`${framework} routes the path that ${kind} gives, and no spelling slips past a rule`, async (t) => {
      const routes = Object.fromEntries(
        ['/old', '/new', '/secret'].map((path) => [path, ({ req }) => `${path} ${req.url}`]),
      );
      const { send } = await mount(t, framework, elements, routes, { files });
      t.is((await send('GET /old')).text, '"/new /new?a=1"');
      const statuses = await Promise.all(
        ['/secret', '/SECRET', '/secret/'].map(async (path) => (await send(`GET ${path}`)).status),
      );
      t.deepEqual(statuses, [403, 400, 400]);
    });
  }
}

test('under --fallback the rewritten path decides, and Tomcat gets the request as it was sent', async (t) => {
  const tomcat = await startBackend(t);
  const local = filter('local', 'RemoteAddrFilter', { allow: '127.*' }, '/java/local');
  const files = valve('RewriteRule ^/new$ /app/x [L]', 'RewriteRule ^/app/old/(.*)$ /java/$1 [CO=k:v]');
  const app = await start(t, [APP, local], { files, bind: echo(), fallback: tomcat.url });
  t.is(String((await app.inject({ url: '/new' })).body), '"/app/x"');
  const forwarded = await app.inject({ url: '/app/old/x?a=1' });
  t.deepEqual([String(forwarded.body), forwarded.headers['set-cookie']], ['backend', undefined]);
  t.is((await app.inject({ url: '/app/old/local', remoteAddress: '192.0.2.1' })).status, 403);
  t.deepEqual(
    tomcat.seen.map(({ url }) => url),
    ['/app/old/x?a=1'],
  );
});

async function findings(t, elements, files) {
  const report = await check(layOut(t, elements, files).webapp);
  return report.findings.filter(({ code }) => code.startsWith('REWRITE')).map(({ code, line }) => `${code} ${line}`);
}

const ADMINS = constraint('/admin/*', { roles: ['admin'] });
const LOCAL = (...dispatchers) => filter('local', 'RemoteAddrFilter', { allow: '127.*' }, '/admin/*', dispatchers);

for (const [what, elements, files, expected] of [
  ['a redirect to itself', [], valve('RewriteRule ^/(.*)$ /new/$1 [R]'), ['REWRITE_LOOP 1']],
  [
    'a redirect that a condition ends',
    [],
    valve('RewriteCond %{REQUEST_URI} !^/new.*', 'RewriteRule ^/(.*)$ /new/$1 [R]'),
    [],
  ],
  ['a round without end', [], valve('RewriteRule ^/a(.*)$ /ab$1 [N]'), ['REWRITE_LOOP 1']],
  [
    'a forward that comes back',
    [filter('r', TUCKEY, {}, '/*', ['REQUEST', 'FORWARD'])],
    tuckey(rule('^/(.*)$', '/app/$1')),
    ['REWRITE_LOOP 2'],
  ],
  ['a forward that does not', [REWRITER], tuckey(rule('^/(.*)$', '/app/$1')), []],
  ['a hidden rule', [], valve('RewriteRule ^/a/.*$ /b [L]', 'RewriteRule ^/a/(\\d+)$ /c [L]'), ['REWRITE_UNREACHED 2']],
  ['a wider rule below', [], valve('RewriteRule ^/a/[^/]*$ /b [L]', 'RewriteRule ^/a/.*$ /c [L]'), []],
  ['a chained rule', [], valve('RewriteRule ^/a$ /b [C]', 'RewriteRule ^/b$ /c [L]'), []],
  [
    'a forward into a constraint',
    [REWRITER, ADMINS],
    tuckey(rule('^/manage/(.*)$', '/admin/$1')),
    ['REWRITE_PASSES_GUARD 2'],
  ],
  ['a restart into a constraint', [ADMINS], valve('RewriteRule ^/manage/(.*)$ /admin/$1'), []],
  ['a restart out of a constraint', [ADMINS], valve('RewriteRule ^/admin/(.*)$ /app/$1'), ['REWRITE_PASSES_GUARD 1']],
  ['a forward past a filter', [REWRITER, LOCAL()], tuckey(rule('^/manage$', '/admin/x')), ['REWRITE_PASSES_GUARD 2']],
  [
    'a forward that the filter sees',
    [REWRITER, LOCAL('REQUEST', 'FORWARD')],
    tuckey(rule('^/manage$', '/admin/x')),
    [],
  ],
] as const) {
  test(`check: ${what}`, async (t) => t.deepEqual(await findings(t, elements, files), expected));
}

test("explain shows each rewrite with its rule's line", async (t) => {
  const files = { ...valve('', 'RewriteRule ^/a$ /b'), ...tuckey('', rule('^/b$', '/app/c')) };
  const { stdout } = await run(['explain', layOut(t, [REWRITER, APP], files).webapp, 'http://localhost/a']);
  t.regex(stdout, /gives "\/b" \(.*rewrite\.config:2.*gives "\/app\/c" \(.*urlrewrite\.xml:3/s);
});
