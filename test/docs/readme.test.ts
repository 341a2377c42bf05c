import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { run, serve } from '../support/command.js';
import { PROJECT, writeFolder } from '../support/folders.js';

const README = fs.readFileSync(path.join(PROJECT, 'README.md'), 'utf8');

test("the README's first example works as it is written", async (t) => {
  const files = [...README.matchAll(/```(?:java|jsp)\n(\S+ (shop\/\S+).*?)```/gs)].map(([, text, name]) => [
    name,
    text,
  ]);
  const cwd = writeFolder(t, { 'shop/pom.xml': '<project/>', ...Object.fromEntries(files) });
  const argumentsOf = (command) => new RegExp(`^npx webxml ${command} (shop .*)`, 'm').exec(README)[1].split(' ');
  t.like(await run(['port', ...argumentsOf('port')], { cwd }), { status: 0 });
  const { url } = await serve(t, argumentsOf('serve'), { cwd });
  t.is((await (await fetch(new URL('/?key=sesame', url))).text()).trim(), '6 times 7 is 42.');
  t.is((await fetch(url)).status, 403);
});
