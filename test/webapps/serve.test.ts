import path from 'node:path';
import test from 'ava';
import { isWebappsFolder } from '../../src/descriptor/application.js';
import { loadWebapps } from '../../src/hosts/webapps/load-webapps.js';
import { startBackend } from '../support/backend.js';
import { run, serve } from '../support/command.js';
import { filter, webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { count, counterApplication } from './counter.js';
import { ANSWERS, ANSWERS_WITHOUT_ROOT, answersOf, writeBase } from './layout.js';

const load = (base, options = {}) => loadWebapps(path.join(base, 'webapps'), { log: () => undefined, ...options });

async function listen(t, base, options = {}) {
  const webapps = await load(base, options);
  t.teardown(() => webapps.close());
  return `http://127.0.0.1:${(await webapps.listen({ port: 0 })).address().port}`;
}

const GUARDED = {
  'webapps/ROOT/shop/who.txt': 'root',
  'webapps/ROOT/who.txt': 'root',
  'webapps/shop/who.txt': 'shop',
  'webapps/shop/WEB-INF/web.xml': webXml(filter('auth', 'acme.Auth')),
};

test('each request goes to the application that Tomcat chooses', async (t) => {
  t.deepEqual(await answersOf(await listen(t, writeBase(t)), ANSWERS), ANSWERS);
  t.deepEqual(await answersOf(await listen(t, writeBase(t, false)), ANSWERS_WITHOUT_ROOT), ANSWERS_WITHOUT_ROOT);
});

test('applications have sessions and static fields of their own', async (t) => {
  const base = writeFolder(t, { ...counterApplication('one'), ...counterApplication('two', 'ports/two') });
  const { url } = await serve(t, [path.join(base, 'webapps'), '--classes', path.join(base, 'ports')]);
  const { cookie } = await count(`${url}one`);
  t.regex(cookie, /Path=\/one;/);
  t.is((await count(`${url}one`, cookie)).text, 'one 2 of 2');
  t.is((await count(`${url}two`, cookie)).text, 'two 1 of 1');
});

test('one application that cannot start stops them all, and is named', async (t) => {
  const { findings } = await t.throwsAsync(load(writeFolder(t, GUARDED)), { name: 'StartError' });
  const errors = findings.filter(({ severity }) => severity === 'error');
  t.like(errors, [{ code: 'CLASS_UNPORTED' }, { code: 'APPLICATION_NOT_STARTED' }]);
  t.regex(errors[1].fix, /--skip \/shop\./);
});

test('--bind and --skip reach one application, and no other answers for one that is left out', async (t) => {
  const base = writeFolder(t, GUARDED);
  const refuse = { doFilter: (_request, response) => response.sendError(401) };
  for (const [options, answer] of [
    [{ skip: ['/shop:auth'] }, 'shop'],
    [{ bind: { '/shop:auth': refuse } }, 401],
    [{ skip: ['/shop'] }, 404],
  ]) {
    const expected = { '/shop/who.txt': answer, '/who.txt': 'root' };
    t.deepEqual(await answersOf(await listen(t, base, options), expected), expected);
  }
});

test('--webapps, --config and --workers work together', async (t) => {
  const base = writeFolder(t, {
    'site/blog/who.txt': 'blog',
    'site/shop/who.txt': 'shop',
    'site/shop/WEB-INF/web.xml': webXml(filter('auth', 'acme.Auth')),
    'auth.mjs': 'export default class { doFilter(request, response) { response.sendError(401); } }',
    'webxml.json': JSON.stringify({ bind: { '/shop:auth': './auth.mjs' } }),
  });
  const flags = ['--webapps', '--config', path.join(base, 'webxml.json'), '--workers', '1'];
  const { url } = await serve(t, [path.join(base, 'site'), ...flags]);
  const expected = { '/blog/who.txt': 'blog', '/shop/who.txt': 401, '/who.txt': 404 };
  t.deepEqual(await answersOf(url.slice(0, -1), expected), expected);
});

test('under --fallback, an unported guard keeps its application with Tomcat, unless that is left out', async (t) => {
  const base = writeFolder(t, GUARDED);
  const { url: fallback } = await startBackend(t, (request, response) => response.end(`Tomcat ${request.url}`));
  for (const [skip, answer] of [
    [[], 'Tomcat /shop/who.txt'],
    [['/shop'], 404],
  ]) {
    const expected = { '/shop/who.txt': answer };
    t.deepEqual(await answersOf(await listen(t, base, { fallback, skip }), expected), expected);
  }
});

test("a rewrite does not make one application answer at another's path", async (t) => {
  const base = writeFolder(t, {
    ...GUARDED,
    'webapps/ROOT/META-INF/context.xml':
      '<Context><Valve className="org.apache.catalina.valves.rewrite.RewriteValve"/></Context>',
    'webapps/ROOT/WEB-INF/rewrite.config': 'RewriteRule ^/old/(.*)$ /$1',
  });
  const expected = { '/old/who.txt': 'root', '/old/shop/who.txt': 404 };
  t.deepEqual(await answersOf(await listen(t, base, { skip: ['/shop:auth'] }), expected), expected);
});

test('options that name no application are refused', async (t) => {
  const base = writeFolder(t, GUARDED);
  for (const [options, message] of [
    [{ skip: ['auth'] }, /--skip \/shop:NAME/],
    [{ bind: { '/other:auth': 'x' } }, /The applications are at "\/", "\/shop"/],
    [{ skip: ['/shop:other'] }, /the application at "\/shop": --skip "other" matches nothing/],
    [{ classes: base }, /none of "ROOT", "shop"/],
    [{ contextPath: '/x' }, /--context-path/],
    [{ withTomcat: base }, /bridge/],
    [{ storePrefix: '/=same,/shop=same' }, /same prefix/],
  ]) {
    await t.throwsAsync(load(base, options), { name: 'UsageError', message });
  }
});

test('two applications may not run one ported file', async (t) => {
  const base = writeFolder(t, {
    'app/WEB-INF/web.xml': webXml(filter('auth', 'acme.Auth')),
    'app/WEB-INF/classes/acme/Auth.mjs': 'export default class { doFilter() {} }',
    'webapps/readme.txt': '',
    'conf/Catalina/localhost/one.xml': '<Context docBase="../app"/>',
    'conf/Catalina/localhost/two.xml': '<Context docBase="../app"/>',
  });
  await t.throwsAsync(load(base), { message: /the application at "\/one" runs this file too/ });
});

test('only a folder that evidently holds applications is taken for a webapps folder', (t) => {
  const is = (name, ...files) =>
    isWebappsFolder(path.join(writeFolder(t, Object.fromEntries(files.map((file) => [`${name}/${file}`, '']))), name));
  t.true(is('webapps', 'shop.war'));
  t.true(is('site', 'ROOT/index.html', 'shop.war'));
  t.true(is('site', 'shop/WEB-INF/web.xml', 'blog.war'));
  t.false(is('webapps', 'index.html'));
  t.false(is('webapps', 'WEB-INF/web.xml', 'shop.war'));
  t.false(is('downloads', 'shop.war', 'blog.war'));
  t.false(is('project', 'WebContent/WEB-INF/web.xml', 'src/Secret.java'));
});

test('check says what to run for a webapps folder', async (t) => {
  const { status, stderr } = await run(['check', 'webapps'], { cwd: writeBase(t) });
  t.is(status, 2);
  t.regex(stderr, /"webapps\/packed.war" --context-path "\/packed"/);
});
