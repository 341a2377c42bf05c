import test from 'ava';
import { run, serve } from '../support/command.js';
import { filter } from '../support/descriptors.js';
import { layOut } from '../support/start.js';

test('serve prints its address, with the context path, and answers there', async (t) => {
  const { webapp } = layOut(t, filter('office', 'RemoteAddrFilter', { allow: '${office}' }), { 'index.html': 'hello' });
  const { url } = await serve(t, [webapp, '--context-path', 'shop/', '-D', 'office=127.*']);
  t.regex(url, /:\d+\/shop\/$/);
  t.is(await (await fetch(url)).text(), 'hello');
});

test('a bad descriptor gets all its problems, exit status 1 and no stack trace', async (t) => {
  const { webapp } = layOut(t, [filter('a', 'CorsFiltre'), filter('b', 'RemoteAddrFilter', { allow: '(' }, 'admin')]);
  const { status, stdout, stderr } = await run(['serve', webapp]);
  t.deepEqual([status, stdout], [1, '']);
  t.is(stderr.match(/web\.xml:\d+:\d+: error [A-Z_]+: .+\n {2}fix: .+/g).length, 3);
  t.notRegex(stderr, /^\s+at /m);
});

const misuses = [
  ['serve', 'nowhere'],
  ['serve', '--port', 'x'],
  ['serve', '--tomcat', '6'],
  ['serve', '-D', 'x'],
  ['sreve'],
];

for (const args of misuses) {
  test(`${args.join(' ')} exits with 2`, async (t) => {
    const { status, stderr } = await run(args);
    t.is(status, 2);
    t.true(stderr.includes(args.at(-1)));
  });
}
