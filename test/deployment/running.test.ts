import { execFileSync } from 'node:child_process';
import path from 'node:path';
import test from 'ava';
import { load } from '../../src/index.js';
import { writeFolder } from '../support/folders.js';
import { start, startErrors } from '../support/start.js';
import { context, HOST_FOLDER, SHOP, valve } from './conf-files.js';
import { CLASSES, classFile } from './java-classes.js';
import { zip } from './zip.js';

const GATE = { 'WEB-INF/classes/app/Gate.class': classFile('app.Gate', CLASSES.Gate), 'index.html': '' };

test("a WAR is served behind the address rule in its host's folder", async (t) => {
  const folder = writeFolder(t, {
    'shop.war': zip({ 'index.html': 'welcome' }),
    [`${HOST_FOLDER}/shop.xml`]: context('', valve('192\\.0\\.2\\.1')),
  });
  const options = { conf: path.join(folder, 'conf'), contextPath: '/shop', log() {} };
  const app = await load(path.join(folder, 'shop.war'), options);
  t.teardown(() => app.close());
  const [admitted, refused] = await Promise.all(
    ['192.0.2.1', '192.0.2.2'].map((remoteAddress) => app.inject({ url: '/shop/', remoteAddress })),
  );
  t.deepEqual([admitted.status, admitted.body.toString(), refused.status], [200, 'welcome', 403]);
});

test('a guard in code stops the start until it is skipped', async (t) => {
  const [{ file }, ...others] = await startErrors(t, [], { files: GATE });
  t.deepEqual([path.basename(file), others], ['Gate.class', []]);
  const app = await start(t, [], { files: GATE, skip: ['app.Gate'] });
  t.like(await app.inject({ url: '/index.html' }), { status: 200 });
});

test('a plain application loads no reader of conf folders, archives or classes', (t) => {
  const folder = writeFolder(t, {
    ...SHOP,
    'webapps/shop/WEB-INF/classes/Ported.mjs': '',
    'watch.mjs': `import { writeSync } from 'node:fs';
      export const load = (url, context, next) => (writeSync(1, url + '\\n'), next(url, context));`,
    'main.mjs': `(await import('node:module')).register('./watch.mjs', import.meta.url);
      const { load } = await import('${new URL('../../src/index.js', import.meta.url).href}');
      await (await load('webapps/shop')).close();`,
  });
  const loaded = execFileSync(process.execPath, ['main.mjs'], { cwd: folder, encoding: 'utf8' });
  t.regex(loaded, /descriptor\/read-deployment\.js/);
  t.notRegex(loaded, /descriptor\/(?:conf|archive|code-guards)\/|yauzl/);
});
