import test from 'ava';
import { curlRequest } from '../../src/cli/explain/curl-request.js';
import { explain } from '../../src/explain/explain.js';
import { run } from '../support/command.js';
import { filter, servlet } from '../support/descriptors.js';
import { layOut } from '../support/start.js';

const PAGE = 'https://page.example';
const API = servlet('api', 'com.acme.Api');
const cors = (params = {}, name = 'cors') => filter(name, 'CorsFilter', { 'cors.allowed.origins': PAGE, ...params });

function ask(t, elements, { headers = {}, files, options, ...question } = {}) {
  const asked = { method: 'GET', url: 'https://api.example/x', headers: Object.entries(headers).flat(), ...question };
  return explain(layOut(t, elements, files).webapp, asked, options);
}

test('each step is told with what it changed, up to the one that refuses', async (t) => {
  const elements = [
    filter('proxy', 'RemoteIpFilter'),
    filter('audit', 'com.acme.Audit'),
    filter('office', 'RemoteAddrFilter', { allow: '10\\..*' }, '/admin/*'),
    filter('elsewhere', 'RemoteAddrFilter', {}, '/other/*'),
    cors(),
    API,
  ];
  const files = { 'WEB-INF/classes/com/acme/Audit.mjs': 'throw new Error("code of the user ran")' };
  const url = 'http://localhost/shop/x/..;/%61dmin/';
  const explanation = await ask(t, elements, {
    url,
    files,
    headers: { 'X-Forwarded-For': '192.0.2.1' },
    options: { contextPath: '/shop' },
  });
  t.like(explanation, { path: '/admin/', status: 403, reached: null, browser: null });
  t.like(explanation.refusal, { by: 'office', parameter: 'allow', value: '192.0.2.1', line: 8 });
  t.deepEqual(
    explanation.steps.map(({ name, outcome }) => `${name} ${outcome}`),
    ['proxy passed', 'audit passed', 'office refused', 'cors not-run'],
  );
  t.regex(explanation.steps[0].note, /client to "192\.0\.2\.1"/);
  t.regex(explanation.steps[1].note, /stand-in/);
});

const endings = [
  { rule: "a user's servlet is a stand-in that answers 200", elements: API, status: 200, reached: 'api' },
  { rule: 'the default servlet is the real one', elements: [], status: 404, reached: 'default' },
  {
    rule: 'a path that Tomcat refuses',
    url: 'http://a/a%2fb',
    elements: API,
    status: 400,
    reached: null,
    code: 'PATH_INVALID',
  },
  {
    rule: 'a private folder',
    url: 'http://a/WEB-INF/x',
    elements: API,
    status: 404,
    reached: null,
    code: 'PATH_PRIVATE',
  },
];

for (const { rule, elements, url = 'http://a/x', status, reached, code } of endings) {
  test(rule, async (t) => {
    const explanation = await ask(t, elements, { url });
    t.deepEqual([explanation.status, explanation.reached, explanation.refusal?.code], [status, reached, code]);
  });
}

const verdicts = [
  { rule: 'a listed origin', elements: cors(), allowed: true },
  { rule: 'its own origin', elements: [], headers: { Origin: 'https://api.example' }, allowed: true },
  { rule: 'a 200 with no CORS filter', elements: [], status: 200, reason: /no Access-Control-Allow-Origin/ },
  { rule: 'a 200 with two CORS filters', elements: [cors(), cors({}, 'again')], status: 200, reason: /more than once/ },
  {
    rule: 'a cookie without leave',
    elements: cors(),
    headers: { Cookie: 'a=1' },
    status: 200,
    reason: /Allow-Credentials/,
  },
  { rule: '* with --credentials', elements: cors({ 'cors.allowed.origins': '*' }), credentials: true, reason: /\*/ },
  {
    rule: 'a 200 whose preflight fails',
    elements: cors(),
    headers: { Authorization: 'x' },
    status: 200,
    reason: /preflight/,
  },
  {
    rule: 'headers that the page did not set',
    elements: cors(),
    headers: { 'User-Agent': 'x', 'Sec-Ch-Ua': 'x', 'X-Forwarded-For': '::1' },
    allowed: true,
  },
  {
    rule: 'its own origin behind a proxy',
    elements: [],
    headers: { Origin: 'https://www.example', 'X-Forwarded-Proto': 'https', 'X-Forwarded-Host': 'www.example' },
    allowed: true,
    reason: /same origin/,
  },
  {
    rule: 'a preflight as given',
    elements: cors(),
    method: 'OPTIONS',
    headers: { 'Access-Control-Request-Method': 'PUT' },
    reason: /preflight for PUT/,
  },
];

for (const { rule, elements, headers, status, allowed = false, reason = /./, ...question } of verdicts) {
  test(`a browser ${allowed ? 'allows' : 'blocks'} ${rule}`, async (t) => {
    const explanation = await ask(t, [elements, API].flat(), { ...question, headers: { Origin: PAGE, ...headers } });
    t.like(explanation, { browser: { allowed }, ...(status && { status }) });
    t.regex(explanation.browser.reason, reason);
  });
}

const remedies = [
  { rule: 'no CORS filter on the path', elements: filter('cors', 'CorsFilter', {}, '/other/*'), fix: /^Map a CORS/ },
  { rule: 'a preflight that meets no CORS filter', elements: [], method: 'PUT', fix: /^Map a CORS/ },
  { rule: 'two CORS filters', elements: [cors(), cors({}, 'again')], fix: /^Keep one/ },
  { rule: 'credentials', elements: cors(), credentials: true, fix: /^Set cors\.support\.credentials .*web\.xml:\d/ },
  {
    rule: '* with credentials',
    elements: cors({ 'cors.allowed.origins': '*' }),
    credentials: true,
    fix: /^List the origins in cors\.allowed\.origins/,
  },
  { rule: 'a refusal, which has its own', elements: cors(), method: 'PUT', fix: /^null$/ },
  { rule: 'an answer that is shared', elements: cors(), fix: /^null$/ },
];

for (const { rule, elements, fix, ...question } of remedies) {
  test(`the browser's verdict has the fitting fix for ${rule}`, async (t) => {
    const { browser } = await ask(t, [elements, API].flat(), { ...question, headers: { Origin: PAGE } });
    t.regex(String(browser.fix), fix);
  });
}

const spellings = [
  { path: '/ADMIN/x', isPorted: true, remark: /can be routed as "\/admin\/x"/ },
  { path: '/open/x', isPorted: true, remark: /^undefined$/ },
  { path: '/ADMIN/x', isPorted: false, remark: /^undefined$/ },
];

for (const { path, isPorted, remark } of spellings) {
  test(`whether ${path} is ambiguous for ${isPorted ? 'a module' : 'a Java servlet'}`, async (t) => {
    const files = isPorted ? { 'WEB-INF/classes/com/acme/Api.mjs': 'throw new Error("code of the user ran")' } : {};
    const office = filter('office', 'RemoteAddrFilter', { deny: '.*' }, '/admin/*');
    const { status, ambiguous } = await ask(t, [office, API], { url: `http://a${path}`, files });
    t.is(status, 200);
    t.regex(String(ambiguous), remark);
  });
}

test('a 500 comes with what the server would log', async (t) => {
  const broken = filter('encoding', 'SetCharacterEncodingFilter', { encoding: 'no-such', ignore: true });
  const { status, logged } = await ask(t, [broken, API], {});
  t.deepEqual([status, logged.length], [500, 1]);
  t.regex(logged[0], /no-such/);
});

test('a step says why it ignored the forwarding headers', async (t) => {
  const { steps } = await ask(t, [filter('proxy', 'RemoteIpFilter'), API], { remoteAddress: '192.0.2.7' });
  t.regex(steps[0].note, /192\.0\.2\.7 is not in internalProxies/);
});

const curls = [
  {
    flags: { data: ['a=1', 'b=é'] },
    method: 'POST',
    body: 'a=1&b=é',
    headers: ['Content-Type', 'application/x-www-form-urlencoded'],
  },
  { flags: { json: ['{}'], request: 'PUT' }, method: 'PUT', body: '{}', headers: ['Content-Type', 'application/json'] },
  { flags: { dataRaw: ['@x'], header: ['Content-Type:'] }, method: 'POST', body: '@x', headers: [] },
  { flags: { dataUrlencode: ['q=a b'], get: true }, url: 'http://a.example/x?q=a%20b', headers: [] },
  {
    flags: { header: ['Empty;'], user: 'a:b', head: true },
    method: 'HEAD',
    headers: ['Empty', '', 'Authorization', 'Basic YTpi'],
  },
];

for (const { flags, method = 'GET', url = 'http://a.example/x', body, headers } of curls) {
  test(`${JSON.stringify(flags)} means what it means to curl`, (t) => {
    const question = curlRequest(['a.example/x'], { from: '::1', ...flags });
    t.deepEqual(
      [question.method, question.url, question.body?.toString(), question.headers],
      [method, url, body, headers],
    );
  });
}

test('"Copy as cURL" can be pasted after the application, and a refusal exits with 0', async (t) => {
  const { webapp } = layOut(t, [cors(), API]);
  const pasted = [
    'curl',
    'https://api.example/x',
    '-H',
    'origin: https://evil.example\u001b',
    '-b',
    'a=1',
    '--data-raw',
    'a=1',
    '--compressed',
  ];
  const [text, json] = await Promise.all(
    [[], ['--format', 'json']].map((more) => run(['explain', webapp, ...pasted, ...more])),
  );
  t.is(text.status, 0);
  t.regex(text.stdout, /refused +cors .*Answer: 403.*fix .*A browser blocks it/s);
  t.false(text.stdout.includes('\u001b'));
  t.like(JSON.parse(json.stdout), {
    status: 403,
    refusal: { by: 'cors' },
    browser: { allowed: false, credentials: true },
  });
});

for (const words of [[], ['ftp://a/'], ['http://a/', '-H', 'nonsense'], ['http://a/', '--from', 'me']]) {
  test(`explain APP ${words.join(' ')} is wrong usage`, async (t) => {
    t.is((await run(['explain', layOut(t, []).webapp, ...words])).status, 2);
  });
}
