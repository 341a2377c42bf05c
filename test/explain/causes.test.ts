import path from 'node:path';
import test from 'ava';
import { curlRequest } from '../../src/cli/explain/curl-request.js';
import { formatExplanation } from '../../src/cli/explain/text.js';
import { explain } from '../../src/explain/explain.js';
import { constraint, contextXml, FORM, formLogin, loginConfig, role, usersFile } from '../security/declarations.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { layOut } from '../support/start.js';

const API = servlet('api', 'com.acme.Api');
const ADMINS = [constraint('/admin/*', { roles: ['admin'] }), loginConfig('BASIC'), role('admin'), API];
const users = (...list) => ({ 'conf/tomcat-users.xml': usersFile(list) });

async function ask(t, elements, request, { files = {}, ...options } = {}) {
  const { webapp, conf } = layOut(t, [elements].flat(), files);
  const asked = typeof request === 'string' ? { url: request } : request;
  const explanation = await explain(webapp, asked, { conf, ...options });
  const notes = explanation.steps.map(({ note }) => note).join('\n');
  return { ...explanation, notes, text: formatExplanation({ method: 'GET', ...asked }, explanation) };
}

for (const [attributes, headers, fix] of [
  [
    'protocolHeader="X-Forward-Proto"',
    { 'X-Forwarded-Proto': 'https' },
    /"X-Forward-Proto", which this request lacks.*correct/,
  ],
  ['internalProxies="10\\.0\\.0\\.1"', { 'X-Forwarded-Proto': 'https' }, /^Add 127\.0\.0\.1 to internalProxies/],
  ['', { 'X-Forwarded-Proto': 'http' }, /is "http", and/],
] as const) {
  test(`a RemoteIpValve that is there is not advised again: ${fix.source}`, async (t) => {
    const files = contextXml(`<Valve className="org.apache.catalina.valves.RemoteIpValve" ${attributes}/>`);
    const secure = [constraint('/*', { transport: 'CONFIDENTIAL' }), API];
    const { refusal, findings } = await ask(t, secure, { url: '/x', headers }, { files });
    t.regex(refusal.fix, fix);
    t.deepEqual(
      findings.map(({ code }) => code),
      attributes.startsWith('protocol') ? ['NAME_NEVER_SENT'] : [],
    );
  });
}

test('a Secure cookie over http is named, and not an expired session', async (t) => {
  const elements = [ADMINS[0], formLogin(), tag('session-config', tag('cookie-config', tag('secure', 'true'))), API];
  const files = users(['ann', 'pw', 'admin']);
  const post = { method: 'POST', headers: FORM, body: 'j_username=ann&j_password=pw' };
  const { text } = await ask(t, elements, { ...post, url: 'http://shop.example/j_security_check' }, { files });
  t.regex(text, /cookie is Secure and this request is over http/);
  t.notRegex(text, /expired/);
  t.regex(
    (await ask(t, elements, { ...post, url: 'https://shop.example/j_security_check' }, { files })).text,
    /expired/,
  );
  t.regex(
    (await ask(t, elements, 'http://shop.example/admin/', { files })).remarks.join(),
    /sets a Secure cookie over http/,
  );
});

test('a realm without users is named, and not the credential handler', async (t) => {
  const { refusal, findings, text } = await ask(t, ADMINS, 'http://ann:p%40ss@localhost/admin/', { files: users() });
  t.regex(refusal.message, /has no users/);
  t.like(findings, [{ code: 'USER_CANNOT_LOG_IN' }]);
  t.notRegex(text, /CredentialHandler|p%40ss/);
});

test("a refused user's roles are listed, with the prefix that differs", async (t) => {
  const files = users(['ann', 'p@ss', 'ROLE_admin,staff']);
  const { refusal } = await ask(t, ADMINS, 'http://ann:p%40ss@localhost/admin/', { files });
  t.regex(refusal.message, /The user has "ROLE_admin", "staff"$/);
  t.regex(refusal.fix, /ROLE_\.$/);
});

test('only the findings that bear on the request are shown', async (t) => {
  const elements = [
    constraint('/admin/**', { roles: ['admin'] }),
    constraint('/other/**', { roles: [] }),
    ...ADMINS.slice(1),
  ];
  const cors = filter('cors', 'CorsFilter', { 'cors.allowed.origins': 'https://a.example/' });
  const codes = async (headers) =>
    (await ask(t, [...elements, cors], { url: '/admin/x', headers })).findings.map(({ code }) => code);
  t.deepEqual(await codes({}), ['WILDCARD_LITERAL']);
  t.true((await codes({ Origin: 'https://a.example' })).includes('ORIGIN_NEVER_SENT'));
});

for (const [name, elements, request, note] of [
  ['HSTS is withheld', filter('h', 'HttpHeaderSecurityFilter'), '/x', /withholds Strict-Transport-Security/],
  [
    'nothing expires',
    filter('e', 'ExpiresFilter', { 'ExpiresByType image': 'A60' }),
    '/a.css',
    /no ExpiresByType rule matches the type "text\/css"/,
  ],
  ['a constraint is lifted', [...ADMINS, constraint('/admin/*')], '/admin/x', /is lifted by .* no <auth-constraint>/],
  [
    'a closer pattern wins',
    [...ADMINS, constraint('/admin/a/*')],
    '/admin/a/x',
    /only the closest pattern: .*"\/admin\/a\/\*"/,
  ],
  [
    'a method is not covered',
    [constraint('/admin/*', { roles: [], methods: ['GET'] }), API],
    { method: 'PUT', url: '/admin/x' },
    /does not cover PUT/,
  ],
] as const) {
  test(`it says that ${name}`, async (t) => {
    t.regex((await ask(t, elements, request, { files: { 'a.css': '' } })).notes, note);
  });
}

test("curl's -F makes an upload, whose fields may be dropped at maxPartCount", async (t) => {
  const file = path.join(writeFolder(t, { 'a.txt': 'hello' }), 'a.txt');
  const upload = (form) => curlRequest(['/x'], { from: '127.0.0.1', form });
  const elements = servlet('api', 'com.acme.Api', '/*', {}, '<multipart-config/>');
  let seen;
  const service = async (request) => {
    const part = await request.getPart('f');
    seen = [await request.getParameter('a'), part.getSubmittedFileName(), part.getContentType(), part.getSize()];
  };
  await ask(t, elements, upload(['a=1', `f=@${file};type=text/plain`]), { evaluate: true, bind: { api: { service } } });
  t.deepEqual(seen, ['1', 'a.txt', 'text/plain', 5]);
  const many = upload(Array.from({ length: 60 }, (_, index) => `field${index}=1`));
  t.regex((await ask(t, elements, many)).remarks.join(), /does not get the form's fields.*maxPartCount/);
});

test('a guard that did not run makes the verdict unknown, and --evaluate runs it', async (t) => {
  const elements = [filter('gate', 'com.acme.Gate'), API];
  const files = {
    'WEB-INF/classes/com/acme/Gate.mjs': 'export default { doFilter: (_, response) => response.sendError(403) }',
  };
  const simulated = await ask(t, elements, '/x', { files });
  t.like(simulated, { verdict: 'unknown', steps: [{ standIn: true }] });
  t.regex(simulated.text, /unknown +gate[^]*--evaluate[^]*Answer: unknown/);
  t.notRegex(simulated.text, /200/);
  t.like(await ask(t, elements, '/x', { files, evaluate: true }), { verdict: 'refused', status: 403 });
  t.like(await ask(t, elements, '/x', { evaluate: true }), { verdict: 'unknown' });
  t.like(await ask(t, elements, '/x', { skip: ['gate'] }), { verdict: 'admitted' });
});

test('a bean behind a proxy that did not run makes the verdict unknown', async (t) => {
  const listener = tag('listener', tag('listener-class', 'org.springframework.web.context.ContextLoaderListener'));
  const proxy = filter('proxy', 'org.springframework.web.filter.DelegatingFilterProxy', { targetBeanName: 'gate' });
  const beans =
    '<beans xmlns="http://www.springframework.org/schema/beans"><bean id="gate" class="com.acme.Gate"/></beans>';
  t.is(
    (await ask(t, [listener, proxy, API], '/x', { files: { 'WEB-INF/applicationContext.xml': beans } })).verdict,
    'unknown',
  );
});

test('a rewrite is shown with its rule, and the guards of the new path after it', async (t) => {
  const files = {
    ...contextXml('<Valve className="org.apache.catalina.valves.rewrite.RewriteValve"/>'),
    'WEB-INF/rewrite.config': '\nRewriteRule ^/old/(.*)$ /office/$1',
  };
  const office = filter('office', 'RemoteAddrFilter', { deny: '.*' }, '/office/*');
  const { steps, path: mapped } = await ask(t, [office, API], '/old/x', { files });
  t.is(mapped, '/office/x');
  t.regex(steps[0].note, /gives "\/office\/x" \(.*rewrite\.config:2/);
  t.deepEqual([...new Set(steps.map(({ outcome }) => outcome))], ['passed', 'refused']);
});

test('a browser lets any site open a WebSocket, unless the server refuses it', async (t) => {
  const request = { url: 'ws://localhost/chat', headers: { Origin: 'https://evil.example' } };
  const open = await ask(t, API, request);
  t.true(open.browser.allowed);
  t.regex(open.browser.reason, /CORS does not apply to a WebSocket/);
  t.false((await ask(t, [filter('cors', 'CorsFilter'), API], request)).browser.allowed);
});

test("the browser's own cache headers cause no preflight", async (t) => {
  const cors = filter('cors', 'CorsFilter', { 'cors.allowed.origins': '*' });
  const preflightFor = async (headers) =>
    (await ask(t, [cors, API], { url: '/x', headers: { Origin: 'https://a.example', ...headers } })).browser.preflight;
  t.is(await preflightFor({ 'If-None-Match': '"1"', 'Cache-Control': 'max-age=0', 'Alt-Used': 'localhost' }), null);
  t.like(await preflightFor({ 'Cache-Control': 'no-store' }), { status: 403 });
});
