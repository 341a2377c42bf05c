import path from 'node:path';
import test from 'ava';
import { filter, servlet, tag } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { reporting, start, startErrors } from '../support/start.js';

const AUDIT = filter('audit', 'com.acme.Audit');
const MARKING = `class Audit { doFilter(request, response, chain) { response.setHeader('Audit', 'yes'); return chain.doFilter(request, response); } }`;
const listener = (className) => tag('listener', tag('listener-class', className));
const audited = async (app) => (await app.inject({ url: '/' })).headers.audit;

const ports = [
  { rule: 'an ES module', file: 'Audit.mjs', text: `export default ${MARKING}` },
  { rule: 'a .js file without a package.json', file: 'Audit.js', text: `export default ${MARKING}` },
  { rule: 'CommonJS', file: 'Audit.cjs', text: `module.exports = ${MARKING}` },
  {
    rule: "TypeScript's CommonJS output",
    file: 'Audit.cjs',
    text: `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = ${MARKING}`,
  },
];

for (const { rule, file, text } of ports) {
  test(`a port may be ${rule}`, async (t) => {
    t.deepEqual(await audited(await start(t, AUDIT, { files: { [`WEB-INF/classes/com/acme/${file}`]: text } })), [
      'yes',
    ]);
  });
}

test('a port anywhere imports the running copy, and has its config in an init that takes none', async (t) => {
  const classes = writeFolder(t, {
    'com/acme/Audit.mjs': `
      import { GenericFilter, HttpServletRequestWrapper } from 'webxml';
      export default class extends GenericFilter {
        init() { this.level = this.getInitParameter('level'); }
        doFilter(request, response, chain) {
          response.setHeader('Audit', this.level);
          return chain.doFilter(new HttpServletRequestWrapper(request), response);
        }
      }`,
  });
  const elements = [filter('audit', 'com.acme.Audit', { level: 'high' }), filter('nobody', 'RemoteAddrFilter')];
  const { headers, refusal } = await (await start(t, elements, { classes })).inject({ url: '/' });
  t.deepEqual([headers.audit, refusal.by], [['high'], 'nobody']);
});

test('a CommonJS port anywhere requires the running copy', async (t) => {
  const classes = writeFolder(t, {
    'com/acme/Audit.cjs': `
      const { GenericFilter, HttpServletResponse } = require('webxml');
      module.exports = class extends GenericFilter {
        doFilter(request, response) { response.sendError(HttpServletResponse.SC_GONE, this.getFilterName()); }
      }`,
  });
  const { status, body } = await (await start(t, AUDIT, { classes })).inject({ url: '/' });
  t.is(status, 410);
  t.regex(body.toString(), /audit/);
});

test('every unported class is listed in one run, at its place', async (t) => {
  const errors = await startErrors(t, [listener('com.acme.Boot'), AUDIT, servlet('shop', 'com.acme.Shop')]);
  t.deepEqual(
    errors.map(({ code, line }) => [code, line]),
    [3, 4, 6].map((line) => ['CLASS_UNPORTED', line]),
  );
  t.regex(errors[1].fix, /com\/acme\/Audit\.js.*--bind audit=.*--skip audit/);
});

const missing = [
  {
    className: 'org.apcache.catalina.filters.CorsFilter',
    code: 'CLASS_UNKNOWN',
    fix: /mean org\.apache\.\S+CorsFilter/,
  },
  {
    className: 'org.apache.catalina.filters.CORSFilter',
    code: 'CLASS_UNKNOWN',
    fix: /mean org\.apache\.\S+CorsFilter/,
  },
  { className: 'org.apache.catalina.filters.NothingOfTheKind', code: 'CLASS_UNKNOWN', fix: /no such filter/ },
  { className: 'org.apache.catalina.ssi.SSIFilter', code: 'CLASS_UNPORTED', fix: /--skip/ },
  { className: 'FailedRequestFilter', tomcat: '11.0', code: 'CLASS_UNKNOWN', fix: /--tomcat/ },
  { className: '../../../../etc.passwd', code: 'CLASS_UNPORTED', fix: /--skip/ },
];

for (const { className, tomcat, code, fix } of missing) {
  test(`${className} is ${code}`, async (t) => {
    const errors = await startErrors(t, filter('guard', className), { tomcat });
    t.deepEqual(
      errors.map((found) => found.code),
      [code],
    );
    t.regex(errors[0].fix, fix);
  });
}

const broken = [
  { rule: 'a syntax error', text: 'export default class {', code: 'CLASS_LOAD_FAILED' },
  { rule: 'no doFilter', text: 'export default class {}', code: 'CLASS_LOAD_FAILED' },
  { rule: 'no default export', text: 'export class Audit { doFilter() {} }', code: 'CLASS_LOAD_FAILED' },
  {
    rule: 'an init that rejects',
    text: 'export default class { async init() { throw 1; } doFilter() {} }',
    code: 'INIT_FAILED',
  },
];

for (const { rule, text, code } of broken) {
  test(`a port with ${rule} stops the start`, async (t) => {
    const errors = await startErrors(t, AUDIT, { files: { 'WEB-INF/classes/com/acme/Audit.mjs': text } });
    t.like(errors, [{ code, line: 3 }]);
  });
}

for (const name of ['audit', 'com.acme.Audit']) {
  test(`--bind ${name} takes a module`, async (t) => {
    const module = path.join(writeFolder(t, { 'audit.mjs': `export default ${MARKING}` }), 'audit.mjs');
    t.deepEqual(await audited(await start(t, AUDIT, { bind: { [name]: module } })), ['yes']);
  });
}

test("--bind to a built-in class gives it the filter's parameters", async (t) => {
  const app = await start(t, filter('office', 'com.acme.Office', { allow: '10\\..*' }), {
    bind: { office: 'org.apache.catalina.filters.RemoteAddrFilter' },
  });
  t.is((await app.inject({ url: '/', remoteAddress: '10.0.0.1' })).status, 404);
  t.is((await app.inject({ url: '/' })).status, 403);
});

test('a skipped filter is left out, a skipped servlet answers 503, and both are logged', async (t) => {
  const elements = [
    filter('nobody', 'RemoteAddrFilter'),
    servlet('shop', 'a.Shop', '/shop'),
    servlet('ok', 'a.Ok', '/ok'),
  ];
  const app = await start(t, elements, { skip: ['nobody', 'a.Shop'], bind: { ok: reporting(() => 1) } });
  t.is((await app.inject({ url: '/ok' })).status, 200);
  t.is((await app.inject({ url: '/shop' })).status, 503);
  t.is(app.logged.filter(({ message }) => message.startsWith('CLASS_SKIPPED')).length, 2);
});

const misuses = [
  { rule: 'a name that matches nothing', options: { skip: ['audit', 'secnod'] }, message: /Did you mean "second"/ },
  {
    rule: 'a skipped class that stands for several filters',
    options: { skip: ['com.acme.Audit'] },
    message: /"audit".*"second"/s,
  },
  { rule: 'a name that is bound and skipped', options: { skip: ['audit'], bind: { audit: {} } }, message: /both/ },
  { rule: 'a missing module', options: { bind: { audit: './nowhere.js' } }, message: /nowhere\.js/ },
  { rule: 'a filter bound to a URL', options: { bind: { audit: 'http://127.0.0.1:1' } }, message: /only a servlet/ },
  { rule: 'a missing classes folder', options: { classes: 'nowhere' }, message: /nowhere/ },
];

for (const { rule, options, message } of misuses) {
  test(`${rule} is a usage error`, async (t) => {
    await t.throwsAsync(start(t, [AUDIT, filter('second', 'com.acme.Audit')], options), {
      name: 'UsageError',
      message,
    });
  });
}

test('a module that cannot be loaded is named by its file', async (t) => {
  const files = { 'WEB-INF/classes/com/acme/Audit.mjs': 'export default class {' };
  const [{ fix }] = await startErrors(t, AUDIT, { files });
  t.regex(fix, /Audit\.mjs/);
});
