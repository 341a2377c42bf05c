import { spawnSync } from 'node:child_process';
import test from 'ava';
import * as webxml from '../../src/index.js';
import { filter } from '../support/descriptors.js';
import { PROJECT } from '../support/folders.js';
import { layOut } from '../support/start.js';

test("users' programs compile against the package's declarations", (t) => {
  const { stdout, status } = spawnSync('npx', ['--no', '--', 'tsc', '-p', 'test/types'], {
    cwd: PROJECT,
    encoding: 'utf8',
  });
  t.deepEqual({ stdout, status }, { stdout: '', status: 0 });
});

test('check and explain are exports of webxml', async (t) => {
  const { webapp } = layOut(t, [filter('local', 'RemoteAddrFilter', { allow: '10\\..*' })]);
  t.is((await webxml.check(webapp)).classes.find(({ kind }) => kind === 'filter').status, 'built-in');
  t.like(await webxml.explain(webapp, { url: 'http://localhost/' }), { status: 403, refusal: { by: 'local' } });
});
