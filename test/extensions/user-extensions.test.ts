import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { defineExtension, defineFilter, params } from '../../src/extension.js';
import { parity } from '../../src/testing.js';
import { run } from '../support/command.js';
import { filter, servlet, webXml } from '../support/descriptors.js';
import { PROJECT, writeFolder } from '../support/folders.js';
import { layOut, reporting, start, startErrors } from '../support/start.js';

const [, DOCUMENTED] = /```js\n(.*?)```/s.exec(fs.readFileSync(path.join(PROJECT, 'docs/extensions.md'), 'utf8'));
const KEYED = (keys = 'open-sesame') => filter('key', 'com.acme.KeyFilter', { keys }, '/api/*');
const APP = servlet('app', 'com.acme.App');

/** A project that has the documented extension installed, as a package that only `import` can load. */
function project(t, elements, more = {}) {
  return writeFolder(t, {
    'webapp/WEB-INF/web.xml': webXml(elements),
    'node_modules/acme/package.json': '{"type":"module","exports":{".":{"import":"./index.js"}}}',
    'node_modules/acme/index.js': DOCUMENTED,
    ...more,
  });
}

function extension(definition) {
  return defineExtension({ name: 'acme', filters: [defineFilter({ classNames: ['com.acme.Guard'], ...definition })] });
}

function guarded(t, definition, values = {}) {
  const options = { extensions: [extension(definition)], bind: { app: reporting(() => 'reached') } };
  return start(t, [filter('guard', 'com.acme.Guard', values), APP], options);
}

test('explain runs a filter from a package, and gives its reason', async (t) => {
  const cwd = project(t, [KEYED(), APP]);
  const ask = async (...more) => {
    const args = ['explain', 'webapp', 'http://localhost/api/x', '--extension', 'acme', '--format', 'json', ...more];
    return JSON.parse((await run(args, { cwd })).stdout);
  };
  t.like(await ask(), { status: 403, refusal: { code: 'ACME_KEY_UNKNOWN', by: 'key', parameter: 'keys' } });
  t.like(await ask('-H', 'X-Api-Key: open-sesame'), { refusal: null });
});

test('check counts the class as built in, and validates its parameters', async (t) => {
  const misspelt = filter('key', 'com.acme.KeyFilter', { kyes: 'a' });
  const cwd = project(t, [misspelt], { 'etc/webxml.json': '{"extensions":["acme"]}' });
  const { stdout } = await run(['check', 'webapp', '--config', 'etc/webxml.json', '--format', 'json'], { cwd });
  const { classes, findings } = JSON.parse(stdout);
  t.is(classes.find(({ name }) => name === 'com.acme.KeyFilter').status, 'built-in');
  const errors = findings.filter(({ severity }) => severity === 'error').map(({ code }) => code);
  t.deepEqual(errors.sort(), ['PARAMETER_MISSING', 'PARAMETER_UNKNOWN']);
});

test('parity exercises the filter and its samples', async (t) => {
  const keys = extension({
    params: { key: params.text({ required: true }) },
    policies: ({ key }, { setting }) => [
      { kind: 'samples', samples: [{ rule: 'the key', at: setting('key').at, method: 'GET', headers: { key } }] },
    ],
    create:
      ({ key }) =>
      (request, response, chain) =>
        request.getHeader('key') === key
          ? chain.doFilter(request, response)
          : chain.refuse(request, response, 403, { code: 'ACME_NO', message: 'no', fix: 'Send it.' }),
  });
  const app = (key) => layOut(t, [filter('guard', 'com.acme.Guard', { key }), APP]).webapp;
  const compare = async (key) => (await parity(app(key), { against: app('a'), extensions: [keys] })).differences;
  t.deepEqual(await compare('a'), []);
  t.regex((await compare('b')).map(({ cause }) => cause).join(), /admits what the reference refuses/);
});

test('parameters of each kind arrive parsed', async (t) => {
  const table = {
    text: params.text(),
    on: params.flag({ default: true }),
    size: params.integer({ default: 7 }),
    names: params.list(),
    path: params.pattern(),
  };
  let seen;
  const create = (values) => ((seen = values), (request, response, chain) => chain.doFilter(request, response));
  await guarded(t, { params: table, create }, { names: 'a, b,,', path: '/\\p{Alpha}+' });
  t.like(seen, { text: undefined, on: true, size: 7, names: ['a', 'b'] });
  t.deepEqual(['/ab', '/a1'].map(seen.path.matchesWhole), [true, false]);
});

test('a forgotten await in an extension admits nobody', async (t) => {
  const create = () => (request, response, chain) =>
    request.getParameter('action') === 'delete' ? response.sendError(403) : chain.doFilter(request, response);
  const app = await guarded(t, { create });
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const { status } = await app.inject({ method: 'POST', url: '/', headers, body: 'action=delete' });
  t.true([403, 500].includes(status));
});

for (const stage of ['validate', 'create']) {
  test(`an extension that throws in ${stage} stops the start, at the filter's place`, async (t) => {
    const broken = extension({
      create: () => () => undefined,
      [stage]() {
        throw new Error('out of order');
      },
    });
    const [failure] = await startErrors(t, [filter('guard', 'com.acme.Guard')], { extensions: [broken] });
    t.is(failure.code, 'CLASS_LOAD_FAILED');
    t.regex(failure.message, /"guard".*out of order/);
  });
}

const pass = defineFilter({ create: () => () => undefined });
for (const [given, message] of [
  ['no-such-package', /neither a file nor an installed package/],
  [{ filters: [] }, /not an extension/],
  [{ name: 'a', filters: [{}] }, /filters\[0\] is not a filter/],
  [{ name: 'a', filters: [pass] }, /filters\[0\] needs "classNames"/],
  [{ name: 'a', filters: [{ ...pass, classNames: ['org.apache.catalina.filters.CorsFilter'] }] }, /built in already/],
]) {
  test(`a wrong extension is refused: ${message.source}`, async (t) => {
    await t.throwsAsync(start(t, [], { extensions: [given] }), { name: 'UsageError', message });
  });
}
