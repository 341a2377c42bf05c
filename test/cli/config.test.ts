import path from 'node:path';
import test from 'ava';
import { load } from '../../src/index.js';
import { run, serve } from '../support/command.js';
import { servlet, webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';

const saying = (word) => `export default {
  init(config) { this.greeting = config.getInitParameter('greeting'); },
  service(request, response) { response.getWriter().print('${word} ' + this.greeting); },
};`;

const SETTINGS = {
  contextPath: '/shop',
  properties: { a: 'file-a', b: 'file-b' },
  classes: 'ported',
  bind: { bound: 'bound.mjs' },
  skip: ['skipped'],
};

/** The file lies in another folder than the one that the command runs in. */
function project(t, config) {
  const params = { greeting: '${a} ${b}' };
  const servlets = ['ported', 'bound', 'skipped'].map((name) => servlet(name, `acme.${name}`, `/${name}`, params));
  return writeFolder(t, {
    'webapp/WEB-INF/web.xml': webXml(servlets),
    'other.mjs': saying('other'),
    'etc/webxml.json': config,
    'etc/bound.mjs': saying('bound'),
    'etc/ported/acme/ported.mjs': saying('ported'),
  });
}

async function answers(t, config, flags = []) {
  const { url } = await serve(t, ['--config', 'etc/webxml.json', ...flags], { cwd: project(t, config) });
  const ask = (name) => fetch(url + name).then((answer) => (answer.ok ? answer.text() : answer.status));
  return [new URL(url).pathname, ...(await Promise.all(['ported', 'bound', 'skipped'].map(ask)))];
}

const text = JSON.stringify(SETTINGS, null, 2);
const savedAs = {
  'UTF-8': text,
  'UTF-8 with a mark and CRLF': `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'UTF-16LE with a mark': Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE without one': Buffer.from(text, 'utf16le').swap16(),
};

for (const [form, config] of Object.entries(savedAs)) {
  test.serial(`--config: paths start at the file, saved as ${form}`, async (t) => {
    t.deepEqual(await answers(t, config), ['/shop/', 'ported file-a file-b', 'bound file-a file-b', 503]);
  });
}

test.serial('--config: flags beat the file, name by name', async (t) => {
  const flags = ['--context-path', '/x', '-D', 'b=flag', '--skip', 'bound', '--bind', 'skipped=other.mjs'];
  const config = JSON.stringify({ ...SETTINGS, port: 1 });
  t.deepEqual(await answers(t, config, flags), ['/x/', 'ported file-a flag', 503, 'other file-a flag']);
});

test.serial("--config: the server's settings count for serve, and do not trouble another command", async (t) => {
  const cwd = project(t, JSON.stringify({ ...SETTINGS, host: 'localhost', port: 8080 }));
  const { url } = await serve(t, ['--config', 'etc/webxml.json'], { cwd });
  t.is(new URL(url).hostname, 'localhost');
  const explained = await run(['explain', 'webapp', '/shop/bound', '--config=etc/webxml.json', '--format=json'], {
    cwd,
  });
  t.is(JSON.parse(explained.stdout).reached, 'bound');
});

const faults: [string, string | Buffer, RegExp][] = [
  ['a misspelt key', '{\n  "context-path": "/x"\n}', /webxml\.json:2:3: .*Did you mean "contextPath"/],
  ['every fault at once', '{"tomcat": 9.0, "skip": "a"}', /:1:2: "tomcat" has to be a string.*\n.*:1:17: "skip"/],
  ['a bad port', '{"port": 70000}', /:1:2: "port" is invalid/],
  ['a key given twice', '{"bind": {"a": "x",\n"a": "y"}}', /:2:1: "a" is given twice/],
  ['a last comma', '{"skip": ["a",\n ]}', /:2:2: the file is not JSON/],
  ['a Windows path', '{"conf": "C:\\Tomcat"}', /:1:14: the file is not JSON/],
  ['an empty file', '', /:1:1: .* ends too soon/],
  ['a list', '[]', /has to hold an object/],
  ['ISO-8859-1', Buffer.from('{"conf": "é"}', 'latin1'), /save it as UTF-8/],
];

for (const [fault, config, message] of faults) {
  test.serial(`--config: a usage error names ${fault}`, async (t) => {
    const { status, stderr } = await run(['serve', '--config', 'etc/webxml.json'], { cwd: project(t, config) });
    t.is(status, 2);
    t.regex(stderr, message);
  });
}

test('--config: a missing file is a usage error', async (t) => {
  t.like(await run(['serve', '--config', 'none.json'], { cwd: writeFolder(t) }), { status: 2, stdout: '' });
});

const badOptions = [
  [{ contextpath: '/x' }, /Did you mean "contextPath"/],
  [{ tomcat: 9 }, /"tomcat" has to be a string/],
  [{ reportOnly: 'false' }, /true or false/],
  [{ bind: { a: undefined } }, /"bind" has to be/],
  [{ properties: new Map([['a', 'b']]) }, /"properties" has to be/],
  [null, /have to be an object/],
];

for (const [options, message] of badOptions) {
  test(`load refuses the options ${JSON.stringify(options)}`, async (t) => {
    await t.throwsAsync(load(path.join(project(t, ''), 'webapp'), options), { name: 'UsageError', message });
  });
}
