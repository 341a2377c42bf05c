import { execFile } from 'node:child_process';
import test from 'ava';
import { filter, servlet, tag, webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';

const INDEX = new URL('../../src/index.js', import.meta.url).href;
const NEVER = 'new Promise(() => {})';
const STUCK = `export default class { init() { return ${NEVER}; } contextInitialized() { return ${NEVER}; } doFilter() {} service() {} }`;
const FILTER = filter('stuck', 'a.Stuck');

/** In a process of its own, because the test runner keeps the event loop alive. */
function load(t, elements, source, before = '') {
  const cwd = writeFolder(t, {
    'WEB-INF/web.xml': webXml(elements),
    'WEB-INF/classes/a/Stuck.mjs': source,
    'main.mjs': `
      import { load } from '${INDEX}';
      ${before}
      const log = ({ message }) => { console.log(message); globalThis.held = undefined; setImmediate(gc); };
      await load('.', { log }).catch(({ findings }) => findings.forEach((each) => console.log(each.code, each.message)));
      console.log(process.listenerCount('beforeExit'), 'listeners');
      process.exit();`,
  });
  return new Promise((resolve) => {
    execFile(process.execPath, ['--expose-gc', 'main.mjs'], { cwd, timeout: 60_000 }, (_error, stdout) =>
      resolve(stdout),
    );
  });
}

const cases = [
  [
    'two filters',
    [FILTER, filter('second', 'a.Stuck')],
    STUCK,
    /"stuck".*init\(\).*\nINIT_FAILED .*"second".*init\(\)/,
  ],
  ['a listener', tag('listener', tag('listener-class', 'a.Stuck')), STUCK, /listener "a\.Stuck".*contextInitialized/],
  ['a servlet', servlet('stuck', 'a.Stuck', '/*', {}, tag('load-on-startup', 1)), STUCK, /servlet "stuck".*init\(\)/],
  ['a module', FILTER, `await ${NEVER};`, /"stuck".*can never finish loading/],
];

for (const [what, elements, source, message] of cases) {
  test(`the start fails for ${String(what)} that can never finish`, async (t) => {
    const output = await load(t, elements, source);
    t.regex(output, /^INIT_FAILED .*can never finish[^]*\n0 listeners\n$/);
    t.regex(output, message);
  });
}

test('while something keeps the process alive, the class is named, and fails once its promise is lost', async (t) => {
  const output = await load(
    t,
    FILTER,
    STUCK.replace(NEVER, `(globalThis.held = ${NEVER})`),
    'setInterval(() => {}, 100);',
  );
  t.regex(output, /^INIT_SLOW: the filter "stuck".*init\(\).*\nINIT_FAILED .*can never finish/);
});
