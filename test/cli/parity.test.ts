import { execFileSync } from 'node:child_process';
import path from 'node:path';
import test from 'ava';
import { entryLines } from '../../src/cli/parity/wording.js';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { startBackend } from '../support/backend.js';
import { run } from '../support/command.js';
import { filter, webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';

const HOSTILE = `https://a.example/'$(echo x)\`echo y\`"<&>\\!`;
const cors = (origins) =>
  webXml(filter('cors&lt;\u009b', 'CorsFilter', { 'cors.allowed.origins': origins }, "/it's $HOME/*"));

function compare(t, ...args) {
  const cwd = writeFolder(t, { 'old.xml': cors('https://a.example'), 'new.xml': cors('*'), 'odd.xml': cors(HOSTILE) });
  return run(['parity', ...args], { cwd });
}

test('no difference exits with 0, and shows no progress off a terminal', async (t) => {
  const { status, stdout, stderr } = await compare(t, 'old.xml', '--against', 'old.xml');
  t.deepEqual([status, stderr], [0, '']);
  t.regex(stdout, /^No difference in \d+ requests\.\nOnly the rules were compared\. Add --content.*\n$/);
});

test('--rules lists the rules after the verdict', async (t) => {
  const { stdout } = await compare(t, 'old.xml', '--against', 'old.xml', '--rules');
  t.regex(stdout, /^No difference[^]*\nRules exercised\n[^]*cors\.allowed\.origins/);
});

test('the verdict counts the requests that only the candidate does not find', async (t) => {
  const { url } = await startBackend(t, (req, res) => res.writeHead(req.url === '/' ? 405 : 200).end());
  const cwd = writeFolder(t, { 'web.xml': webXml() });
  const { stdout } = await run(['parity', 'web.xml', '--against', 'web.xml', '--with', url, '--rate', '1e6'], { cwd });
  t.regex(stdout.split('\n')[0], /only the candidate answered 1 with 404 or 405/);
});

test('a difference exits with 1, and what is admitted follows the verdict', async (t) => {
  const { status, stdout } = await compare(t, 'new.xml', '--against', 'old.xml');
  t.is(status, 1);
  t.regex(
    stdout,
    /^\d+ differences in [^]*?\n\nadmits what the reference refuses: .*\n {2}new\.xml:4: the reference refuses with 403, the candidate admits \(200\)\n {4}curl /,
  );
  t.notRegex(stdout, /[\u001b\u009b]/);
  t.regex(stdout, /\n {4}curl .*\n {4}curl /, 'requests that differ alike share a heading');
});

test('the JSON has the fixed fields', async (t) => {
  const { compared, differences } = JSON.parse(
    (await compare(t, 'new.xml', '--against', 'old.xml', '--format', 'json')).stdout,
  );
  t.true(compared > differences.length);
  t.like(differences[0], {
    request: { method: 'GET', url: "/it's%20$HOME/parity", headers: { origin: 'https://foreign.example' } },
    reference: { status: 403, headers: {} },
    candidate: { status: 200, headers: { 'access-control-allow-origin': ['*'] } },
  });
  t.regex(differences[0].cause, /^admits what the reference refuses/);
});

test('a shell hands curl the request unchanged', async (t) => {
  const { differences } = JSON.parse((await compare(t, 'odd.xml', '--against', 'new.xml', '--format', 'json')).stdout);
  const { curl, request } =
    differences.find(({ request }) => request.headers.origin === HOSTILE.slice(0, -1)) ?? differences[0];
  const words = execFileSync('sh', ['-c', `curl() { printf '%s\\n' "$@"; }; ${curl}`], { encoding: 'utf8' }).split(
    '\n',
  );
  t.deepEqual(words, ['-i', '-H', `origin: ${request.headers.origin}`, `http://127.0.0.1:8080${request.url}`, '']);
  t.regex(curl, /'\\''/);
});

test('the JUnit report is well-formed, with a failure for each cause', async (t) => {
  const { status, stdout } = await compare(t, 'odd.xml', '--against', 'new.xml', '--format', 'junit');
  t.is(status, 1);
  t.true(XMLValidator.validate(stdout));
  const { testsuite } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(stdout).testsuites;
  const failures = testsuite.testcase.filter(({ failure }) => failure);
  t.not(failures.length, 0);
  t.deepEqual([testsuite.tests, testsuite.failures].map(Number), [testsuite.testcase.length, failures.length]);
});

test('a side that cannot be reached exits with 2', async (t) => {
  const { url, close } = await startBackend(t);
  close();
  const { status, stdout, stderr } = await compare(t, 'old.xml', '--against', 'old.xml', '--with', url);
  t.deepEqual([status, stdout], [2, '']);
  t.true(stderr.startsWith(`webxml: ${url} cannot be reached`));
});

test('a recording is made and played through the flags', async (t) => {
  const record = path.join(writeFolder(t), 'old.json');
  t.is((await compare(t, 'old.xml', '--against', 'old.xml', '--against-tomcat', '10.1', '--record', record)).status, 0);
  t.is((await compare(t, 'new.xml', '--against', record)).status, 1);
});

test('an error status is not called an admission outright', (t) => {
  const [reference, candidate] = [200, 400].map((status) => ({ decision: 'admitted', status }));
  const entry = { file: 'web.xml', line: 1, reference, candidate, details: [], curl: 'curl' };
  t.is(entryLines(entry as never)[0], 'web.xml:1: the reference admits (200), the candidate seems to admit (400)');
});
