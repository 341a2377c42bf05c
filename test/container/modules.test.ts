import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import test from 'ava';
import { findModule } from '../../src/container/classes/packages.js';
import { filter, webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { start, startErrors } from '../support/start.js';

const AUDIT = filter('audit', 'com.acme.Audit');
const INDEX = new URL('../../src/index.js', import.meta.url).href;
const refusing = (status) => `class { doFilter(request, response) { response.sendError(${status}); } }`;

test('TypeScript ports run with no build, import one another, and keep their line numbers', async (t) => {
  const classes = writeFolder(t, {
    'package.json': '{ "type": "commonjs" }',
    'com/acme/Audit.ts': `\uFEFFimport { GenericFilter, HttpServletRequest } from 'webxml';\r
      import { Level } from './levels/Level.js';\r
      import { fail } from './fail.ts';\r
      interface Unused {\r
        name: string;\r
      }\r
      export default class Audit extends GenericFilter {\r
        constructor(private readonly level: Level = Level.High) { super(); }\r
        doFilter(request: HttpServletRequest): void {\r
          fail<string>('level ' + this.level);\r
        }\r
      }`,
    'com/acme/levels/Level.ts': 'export enum Level { Low, High }',
    'com/acme/fail.ts':
      'type T = {\n};\nexport function fail<T>(\n  text: T,\n): never {\n  throw new Error(`${text}`);\n}',
  });
  const app = await start(t, AUDIT, { classes });
  t.is((await app.inject({ url: '/' })).status, 500);
  t.regex(app.logged.find(({ level }) => level === 'error').message, /level 1 .*fail\.ts:6:.*Audit\.ts:10:/);
});

test('a syntax error in TypeScript is reported with its file and line', async (t) => {
  const classes = writeFolder(t, { 'com/acme/Audit.ts': '\n\nexport default class { x: = }' });
  const [{ code, message }] = await startErrors(t, AUDIT, { classes });
  t.is(code, 'CLASS_LOAD_FAILED');
  t.regex(message, /Audit\.ts.*\(3:/);
});

test('compiled output is preferred to the source beside it', async (t) => {
  const classes = writeFolder(t, {
    'com/acme/Audit.ts': `export default ${refusing(401)}`,
    'com/acme/Audit.js': `export default ${refusing(402)}`,
  });
  t.is((await (await start(t, AUDIT, { classes })).inject({ url: '/' })).status, 402);
});

const SKELETON = `export default class {\n  // UNPORTED: it uses JDBC\n  doFilter(q, r, chain) { return chain.doFilter(q, r); }\n}`;
const skeletons = {
  'a skeleton': { 'com/acme/Audit.ts': SKELETON },
  'a port that imports a skeleton': {
    'com/acme/Audit.ts': `export { default } from './Middle.js';`,
    'com/acme/Middle.ts': `import Base from '../Base.js'; export default class extends Base {}`,
    'com/Base.ts': SKELETON,
  },
};

for (const [name, files] of Object.entries(skeletons)) {
  test(`${name} stops the start, whether it is found or bound`, async (t) => {
    const classes = writeFolder(t, files);
    t.like(await startErrors(t, AUDIT, { classes }), [{ code: 'CLASS_UNPORTED', line: 2, column: 3 }]);
    const [bound] = await startErrors(t, AUDIT, { bind: { audit: path.join(classes, 'com/acme/Audit.ts') } });
    t.regex(bound.message, /\.ts:2:3 .*it uses JDBC/);
  });
}

test('a port that takes only a type from a skeleton is finished', async (t) => {
  const classes = writeFolder(t, {
    'com/acme/Audit.ts': `import type Base from './Base.js';\nexport default ${refusing(403)}`,
    'com/acme/Base.ts': SKELETON,
  });
  t.is((await (await start(t, AUDIT, { classes })).inject({ url: '/' })).status, 403);
});

/** Loads an application in a process of its own, beside another package named webxml, and says what changed. */
async function observe(t, files, options = {}) {
  const folder = writeFolder(t, {
    ...files,
    'webapp/WEB-INF/web.xml': webXml(AUDIT),
    'node_modules/webxml/package.json': '{ "name": "webxml" }',
    'node_modules/webxml/index.js': 'exports.isOtherCopy = true;',
    'host.cjs': `module.exports = require('webxml').isOtherCopy;`,
    'main.mjs': `
      import Module from 'node:module';
      const { _resolveFilename, register } = Module;
      let threads = 0;
      Module.register = (...args) => (threads++, register(...args));
      Module.syncBuiltinESMExports();
      const { load } = await import('${INDEX}');
      const app = await load('webapp', ${JSON.stringify({ classes: '.', ...options })});
      const { status } = await app.inject({ url: '/' });
      const isPatched = Module._resolveFilename !== _resolveFilename;
      const hostKeepsItsCopy = (await import('./host.cjs')).default && (await import('webxml')).isOtherCopy;
      await app.close();
      const staysPatched = Module._resolveFilename !== _resolveFilename;
      console.log(JSON.stringify({ status, threads, isPatched, staysPatched, hostKeepsItsCopy }));`,
  });
  return JSON.parse((await promisify(execFile)(process.execPath, ['main.mjs'], { cwd: folder })).stdout);
}

const GONE = 'class extends GenericFilter { doFilter(request, response) { response.sendError(410); } }';

test('a port that does not load webxml changes nothing in the process', async (t) => {
  const seen = await observe(t, {
    'com/acme/Audit.mjs': `
      // Ported from Java. We could import { x } from 'webxml', or require('webxml').
      /* import('webxml') */
      import 'node:path';
      import { status } from './status.mjs';
      const text = "from 'webxml'";
      export default ${refusing('status')}`,
    'com/acme/status.mjs': 'export const status = 410;',
  });
  t.deepEqual(seen, { status: 410, threads: 0, isPatched: false, staysPatched: false, hostKeepsItsCopy: true });
});

test('an import of webxml is redirected for the port alone, and require is not patched', async (t) => {
  const seen = await observe(t, {
    'com/acme/Audit.mjs': `export { default } from './base.mjs';`,
    'com/acme/base.mjs': `import { GenericFilter } from 'webxml'; export default ${GONE}`,
  });
  t.like(seen, { status: 410, isPatched: false, hostKeepsItsCopy: true });
});

test('a require of webxml is redirected for the port alone, with no thread, until the application closes', async (t) => {
  const seen = await observe(t, {
    'com/acme/Audit.cjs': `module.exports = require('./base');`,
    'com/acme/base.js': `const { GenericFilter } = require('webxml'); module.exports = ${GONE}`,
  });
  t.like(seen, { status: 410, threads: 0, staysPatched: false, hostKeepsItsCopy: true });
});

test('a port may load webxml while it answers a request', async (t) => {
  const source = `module.exports = class { doFilter(q, response) { response.sendError(require('webxml').HttpServletResponse.SC_GONE); } }`;
  t.like(await observe(t, { 'com/acme/Audit.cjs': source }), { status: 410, staysPatched: false });
});

test('--bind finds a package that exports only for import, and it gets the running copy', async (t) => {
  const manifest = { type: 'module', exports: { '.': { import: './lib/main.js' } }, peerDependencies: { webxml: '*' } };
  const files = {
    'node_modules/@acme/audit/package.json': JSON.stringify(manifest),
    'node_modules/@acme/audit/lib/main.js': `import { GenericFilter } from 'webxml'; export default ${GONE}`,
  };
  t.is((await observe(t, files, { bind: { audit: '@acme/audit' } })).status, 410);
});

test.serial('the exports of a package are read as Node reads them for an import', async (t) => {
  const exports = {
    '.': { types: './a.d.ts', node: { require: null, import: ['./a.js'] } },
    './all/*': { import: './all/*.js' },
    './all/b*': { import: './b*.js' },
    './all/hidden': null,
    './browser': { browser: './a.js' },
  };
  const folder = writeFolder(t, {
    'node_modules/acme/package.json': JSON.stringify({ type: 'module', exports }),
    ...Object.fromEntries(
      ['a', 'b1', 'all/c', 'all/b1', 'all/hidden'].map((name) => [`node_modules/acme/${name}.js`, '']),
    ),
    'resolve.mjs': 'export const resolve = (name) => { try { return import.meta.resolve(name); } catch {} };',
  });
  const { resolve } = await import(pathToFileURL(path.join(folder, 'resolve.mjs')).href);
  const before = process.cwd();
  process.chdir(folder);
  const names = ['acme', 'acme/all/c', 'acme/all/b1', 'acme/all/hidden', 'acme/browser', 'acme/a.js', 'absent'];
  const found = names.map((name) => findModule(name));
  process.chdir(before);
  t.true(found.slice(0, 3).every((file) => fs.existsSync(file)));
  t.deepEqual(
    found.map((file) => file && pathToFileURL(file).href),
    names.map(resolve),
  );
});
