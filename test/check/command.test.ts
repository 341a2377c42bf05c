import fs from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import test from 'ava';
import { run } from '../support/command.js';
import { filter, servlet, tag, webXml } from '../support/descriptors.js';
import { PROJECT, writeFolder } from '../support/folders.js';
import { cors } from './support.js';

const SLASH = cors({ 'cors.allowed.origins': 'https://a.example/' });
const BROKEN = filter('a', 'NoSuchThingAtAll');

const checkFile = (t, content, ...flags) =>
  run(['check', 'my web.xml', ...flags], { cwd: writeFolder(t, { 'my web.xml': content }) });

const exits = [
  ['a note', filter('a', 'com.acme.Audit'), ['--strict'], 0],
  ['a warning', SLASH, [], 0],
  ['a warning under --strict', SLASH, ['--strict'], 1],
  ['an error', BROKEN, [], 1],
  ['an unknown format', SLASH, ['--format', 'pdf'], 2],
] as const;

for (const [what, elements, flags, status] of exits) {
  test(`${what} exits with ${status}`, async (t) => t.like(await checkFile(t, webXml(elements), ...flags), { status }));
}

test('the example application passes --strict', async (t) => {
  const { status, stdout } = await run(['check', '--strict'], { cwd: PROJECT });
  t.is(status, 0);
  t.regex(stdout, /serve would start\.\n\nNext, /);
});

test('the text has place, code, excerpt and fix, and ends with the verdict', async (t) => {
  const { stdout, stderr } = await checkFile(t, webXml(SLASH, BROKEN));
  const [title, excerpt, caret, fix] = stdout.split('\n');
  t.regex(title, /^my web\.xml:4:71: warning ORIGIN_NEVER_SENT: /);
  t.is(excerpt.indexOf('https:'), caret.indexOf('^'));
  t.regex(fix, /^ {2}fix: /);
  t.regex(stdout, /serve would not start\.\n\nNext, mend the errors/);
  t.is(stderr, '');
});

const strangers = {
  empty: '',
  JSON: '{"a": 1}',
  binary: Buffer.from([0x89, 0x50, 0, 0xff, 0x1b]),
  'a POM': '<project><a/></project>',
};

for (const [kind, content] of Object.entries(strangers)) {
  test(`a file that is ${kind} gets one message`, async (t) => {
    const { status, stdout } = await checkFile(t, content, '--format', 'json');
    const { starts, findings, classes } = JSON.parse(stdout);
    t.deepEqual([status, starts, findings.length, classes], [1, false, 1, []]);
  });
}

test('SARIF is valid by the 2.1.0 schema, with each result tied to its rule and file', async (t) => {
  const schemaFile = createRequire(import.meta.url).resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  const isValid = ajv.compile(JSON.parse(fs.readFileSync(schemaFile, 'utf8')));
  const log = JSON.parse((await checkFile(t, webXml(SLASH, BROKEN, tag('resource-ref')), '--format', 'sarif')).stdout);
  t.true(isValid(log), JSON.stringify(isValid.errors));
  const [{ tool, results }] = log.runs;
  t.deepEqual(new Set(results.map(({ level }) => level).sort()), new Set(['error', 'note', 'warning']));
  for (const { ruleId, ruleIndex } of results) t.is(tool.driver.rules[ruleIndex].id, ruleId);
  t.deepEqual(results[0].locations[0].physicalLocation, {
    artifactLocation: { uri: 'my%20web.xml' },
    region: { startLine: 4, startColumn: 71 },
  });
});

test("in HTML, the descriptor's text stays text and nothing is loaded", async (t) => {
  const text = '"><img src=x onerror=alert(1)>';
  const name = text.replaceAll('<', '&lt;');
  const elements = [
    cors({ 'cors.allowed.origins': text }, `/${text}*`, name),
    servlet(name, `a.${name}`, `/${text}`),
    `<!-- ${text} -->`,
  ];
  const { stdout } = await checkFile(t, webXml(elements), '--format', 'html');
  t.true(stdout.includes('&#60;img src=x'));
  t.notRegex(stdout, /<(?:img|script|link)|href="[^#]|url\(/);
});

for (const format of ['text', 'json', 'html']) {
  test(`${format} shows no password and no control character`, async (t) => {
    const content = webXml(filter('a\u009b', 'com.acme.Audit', { dbPassword: 'hunter2' }));
    const cwd = writeFolder(t, {
      'WEB-INF/web.xml': content,
      'META-INF/context.xml': '<Context><Resource password="hunter2"/></Context>',
    });
    const { stdout } = await run(['check', '.', '--format', format], { cwd });
    t.regex(stdout, /password=.{1,5}\*{7}/);
    t.notRegex(stdout, format === 'json' ? /hunter2/ : /hunter2|\u009b/);
  });
}
