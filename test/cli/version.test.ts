import fs from 'node:fs';
import test from 'ava';
import { run } from '../support/command.js';

test('--version prints the version of the package', async (t) => {
  const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  t.like(await run(['--version']), { status: 0, stdout: `${version}\n`, stderr: '' });
});
