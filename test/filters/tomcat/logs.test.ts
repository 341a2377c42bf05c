import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { formatLogLine } from '../../../src/core/log.js';
import { LogFile } from '../../../src/filters/tomcat/access-log/log-file.js';
import { UTF_8 } from '../../../src/java/charsets.js';
import { compileDateFormat } from '../../../src/java/date-format.js';
import { basic, context, FORM, server, valve } from '../../recordings/tomcat/builders.js';
import { filter, servlet } from '../../support/descriptors.js';
import { writeFolder } from '../../support/folders.js';
import { reporting, start } from '../../support/start.js';

const APP = servlet('app', 'example.App');
const bind = {
  app: reporting(async (request, response) => {
    request.setAttribute('kind', 'page');
    (await request.getSession()).setAttribute('cart', 3);
    response.setHeader('X-Out', 'b');
    return 'body';
  }),
};

const contentsOf = (folder) =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]));

async function accessLog(t, attributes, request = {}, before = []) {
  const directory = writeFolder(t);
  const files = context([...before, valve('AccessLogValve', { directory, rotatable: false, ...attributes })]);
  const app = await start(t, APP, { files, bind });
  await app.inject({
    url: '/a%20b?q=1',
    remoteAddress: '10.0.0.7',
    ...request,
    headers: { Host: 'app.test', ...request.headers },
  });
  await app.close();
  return contentsOf(directory).access_log ?? '';
}

const TIME = String.raw`\[\d\d/[A-Z][a-z]{2}/\d{4}(?::\d\d){3} [+-]\d{4}\]`;
const FORWARDED = { headers: { 'X-Forwarded-For': '192.0.2.1' } };

const LINES = [
  { pattern: 'common', line: new RegExp(String.raw`^10\.0\.0\.7 - - ${TIME} "GET /a%20b\?q=1 HTTP/1\.1" 200 6\n$`) },
  { pattern: 'combined', request: { headers: { 'User-Agent': 'curl' } }, line: / 200 6 "-" "curl"\n$/ },
  { pattern: '%m %U%q %H %s %b %B %v %p %%', line: 'GET /a%20b?q=1 HTTP/1.1 200 6 6 app.test 80 %' },
  { pattern: '%b %B', request: { method: 'HEAD' }, line: '- 0' },
  {
    pattern: '%{X-In}i %{X-Out}o %{kind}r %{cart}s %{none}i',
    request: { headers: { 'X-In': ['1', '2'] } },
    line: '1,2 b page 3 -',
  },
  { pattern: '%D %T %{ms}T %F %{yyyy}t %{sec}t', line: /^\d+ \d+ \d+ \d+ \d{4} \d{10}\n$/ },
  { pattern: '%{X-In}i', request: { headers: { 'X-In': 'a"\\\té' } }, line: String.raw`a\"\\\t\u00e9` },
  { pattern: '%z %{a}z', line: '???z??? ???' },
  { pattern: '%a', request: { remoteAddress: '::1' }, line: '0:0:0:0:0:0:0:1' },
  { pattern: '%a', ipv6Canonical: true, request: { remoteAddress: '::1' }, line: '::1' },
  { pattern: '%a %h', before: [valve('RemoteIpValve')], request: FORWARDED, line: '10.0.0.7 10.0.0.7' },
  {
    pattern: '%a %h %{peer}a',
    requestAttributesEnabled: true,
    before: [valve('RemoteIpValve')],
    request: FORWARDED,
    line: '192.0.2.1 192.0.2.1 10.0.0.7',
  },
  { pattern: '%s', before: [valve('RemoteAddrValve')], line: '403' },
  { pattern: '%s', conditionIf: 'kind', line: '200' },
  { pattern: '%s', conditionIf: 'other', line: /^$/ },
  { pattern: '%s', conditionUnless: 'kind', line: /^$/ },
  { pattern: '%s', enabled: false, line: /^$/ },
  {
    pattern: '%r %{Authorization}i %{JSESSIONID}c %{Set-Cookie}o %S',
    request: { url: '/a;jsessionid=1?password=2&b=3', headers: { ...basic('ann:sesame'), Cookie: 'JSESSIONID=4' } },
    line: /^GET \/a;jsessionid=\*{3}\?password=\*{3}&b=3 HTTP\/1\.1 \*{3} \*{3} \*{3} [\da-f]{16}\n$/,
  },
];

for (const { line, request, before, ...attributes } of LINES) {
  test(`AccessLogValve with ${JSON.stringify(attributes)} writes ${line}`, async (t) => {
    const written = await accessLog(t, attributes, request, before);
    if (typeof line === 'string') t.is(written, `${line}\n`);
    else t.regex(written, line);
  });
}

test("the log shows the proxy behind the engine's RemoteIpValve too", async (t) => {
  const directory = writeFolder(t);
  const files = server(
    {},
    valve('RemoteIpValve'),
    valve('AccessLogValve', { directory, rotatable: false, pattern: '%a' }),
  );
  const app = await start(t, APP, { files, bind });
  await app.inject({ url: '/', ...FORWARDED });
  await app.close();
  t.deepEqual(contentsOf(directory), { access_log: '127.0.0.1\n' });
});

function logFile(directory, settings, log = () => {}) {
  const stamp = compileDateFormat('.yyyy');
  return new LogFile(
    { directory, prefix: 'access', suffix: '.log', stamp, maxDays: 0, charset: UTF_8, ...settings },
    log,
  );
}

for (const [renameOnRotate, current] of [
  [false, 'access.2021.log'],
  [true, 'access.log'],
]) {
  test(`a new date begins a new file, ${current}`, async (t) => {
    const directory = writeFolder(t);
    const file = logFile(directory, { renameOnRotate });
    for (const day of ['2020-06-01', '2020-07-01', '2021-06-01']) file.append(day, Date.parse(day));
    await file.flush();
    t.deepEqual(contentsOf(directory), { 'access.2020.log': '2020-06-01\n2020-07-01\n', [current]: '2021-06-01\n' });
  });
}

test('maxDays deletes old logs, and nothing else', async (t) => {
  const directory = writeFolder(t, { 'access.old.log': '', 'access.new.log': '', 'other.log': '' });
  for (const name of ['access.old.log', 'other.log']) fs.utimesSync(path.join(directory, name), 0, 0);
  const file = logFile(directory, { maxDays: 1 });
  file.append('line', Date.parse('2020-06-01'));
  await file.flush();
  t.deepEqual(fs.readdirSync(directory).sort(), ['access.2020.log', 'access.new.log', 'other.log']);
});

test('a log that cannot be written says so once', async (t) => {
  const logged = [];
  const file = logFile(path.join(writeFolder(t, { taken: '' }), 'taken'), {}, (entry) => logged.push(entry.level));
  for (const line of ['one', 'two']) {
    file.append(line);
    await file.flush();
  }
  t.deepEqual(logged, ['error']);
});

async function dump(t, request, options = {}) {
  const app = await start(t, [filter('dump', 'RequestDumperFilter'), APP], { bind, ...options });
  const response = await app.inject(request);
  const entries = app.logged.filter(({ message }) => message.startsWith('dump #'));
  return { response, entries, fields: entries.map(({ message }) => message.replace(/^dump #\S+ /, '')) };
}

test('RequestDumperFilter logs the request, and then the response', async (t) => {
  const { fields } = await dump(t, { method: 'POST', url: '/a?q=1', headers: { 'Content-Type': FORM }, body: 'q=2' });
  const wanted = [
    'requestURI=/a',
    'method=POST',
    'parameter=q=1, 2',
    'remoteAddr=127.0.0.1',
    'header=X-Out=b',
    'status=200',
  ];
  t.deepEqual(
    fields.filter((field) => wanted.includes(field)),
    wanted,
  );
});

test('RequestDumperFilter masks secrets, and no value begins a line', async (t) => {
  const { response, entries } = await dump(t, {
    method: 'POST',
    url: '/a;jsessionid=hush?access_token=hush&note=%0Aforged',
    headers: {
      'Content-Type': FORM,
      Authorization: 'Bearer hush',
      Cookie: 'any=hush',
      Referer: 'https://ann:hush@a.example/',
    },
    body: 'j_password=hush&org.apache.catalina.filters.CSRF_NONCE=hush',
  });
  const lines = entries.map((entry) => formatLogLine(entry)).join('');
  const [session] = /[\dA-F]{32}/.exec(response.headers['set-cookie'][0]);
  t.notRegex(lines, new RegExp(`hush|${session}|^forged`, 'm'));
  t.regex(lines, /forged/);
});

test('RequestDumperFilter leaves malformed parameters to the application, where reading them throws', async (t) => {
  const { response, fields } = await dump(t, { url: '/?a=%' }, { tomcat: '11.0' });
  t.is(response.status, 200);
  t.true(fields.includes('parameters=invalid'));
});
