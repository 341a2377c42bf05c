import test from 'ava';
import { check } from '../../../src/check/check.js';
import { explain } from '../../../src/explain/explain.js';
import { parity } from '../../../src/parity/parity.js';
import { servlet } from '../../support/descriptors.js';
import { basic, SHIRO, shiroIni } from '../../support/shiro.js';
import { layOut, reporting, start, startErrors } from '../../support/start.js';

const WEB_XML = [...SHIRO, servlet('app', 'my.App')];
const app = reporting((request) => {
  const subject = request.getAttribute('org.apache.shiro.subject.Subject');
  return {
    user: request.getRemoteUser(),
    remembered: subject.isRemembered(),
    mayShip: subject.isPermitted('order:ship'),
  };
});
const optionsFor = (sections, bind = {}) => ({ files: shiroIni(sections), bind: { app, ...bind } });
const client = ({ inject }) => ({ request: (url, more = {}) => inject({ url, ...more }) });
const startWith = async (t, sections, bind?) => client(await start(t, WEB_XML, optionsFor(sections, bind)));
const folderOf = (t, sections, files = {}) => layOut(t, WEB_XML, { ...shiroIni(sections), ...files }).webapp;

const OWN_REALM = { main: ['people = my.PeopleRealm'], users: [], roles: [] };

test('a realm of the application needs a port', async (t) => {
  const [finding] = await startErrors(t, WEB_XML, optionsFor({ ...OWN_REALM, urls: ['/** = authcBasic'] }));
  t.regex(finding.message, /my\.PeopleRealm/);
});

test('a bound realm gives logins and grants', async (t) => {
  const people = {
    authenticate: async (name, password) =>
      password === 'secret' ? { roles: [name], permissions: ['order:*'] } : null,
    authenticateToken: (token) => token === 'abc' && { name: 'robot' },
  };
  const urls = ['/api = authcBearer', '/** = authcBasic, roles[boss]'];
  const { request } = await startWith(t, { ...OWN_REALM, urls }, { 'my.PeopleRealm': people });
  t.like(JSON.parse((await request('/', { headers: basic('boss') })).body), { user: 'boss', mayShip: true });
  t.is((await request('/', { headers: basic('boss', 'wrong') })).status, 401);
  t.is((await request('/', { headers: basic('ann') })).status, 403);
  t.like(JSON.parse((await request('/api', { headers: { authorization: 'Bearer abc' } })).body), {
    user: 'robot',
    mayShip: false,
  });
  t.is((await request('/api', { headers: { authorization: 'Bearer abd' } })).status, 401);
});

for (const [name, answer] of Object.entries({
  true: true,
  'a text': 'no',
  'an error': new Error('no'),
  'roles as one text': { roles: 'boss' },
})) {
  test(`a realm that gives ${name} admits nobody`, async (t) => {
    const { request } = await startWith(
      t,
      { ...OWN_REALM, urls: ['/** = authcBasic'] },
      { people: { authenticate: () => answer } },
    );
    t.is((await request('/', { headers: basic('ann') })).status, 500);
  });
}

const cookieOf = ({ headers }, name) =>
  [headers['set-cookie']]
    .flat()
    .findLast((line) => line?.startsWith(`${name}=`))
    ?.split(';')[0];

test('a role that a realm takes away is gone at the next request', async (t) => {
  let roles = ['boss'];
  const people = { authenticate: () => ({}), authorize: () => ({ roles }) };
  const { request } = await startWith(t, { ...OWN_REALM, urls: ['/** = authcBasic, roles[boss]'] }, { people });
  const cookie = cookieOf(await request('/', { headers: basic('ann') }), 'JSESSIONID');
  t.is((await request('/', { headers: { cookie } })).status, 200);
  roles = [];
  t.is((await request('/', { headers: { cookie } })).status, 403);
});

const remembering = (key) => ({
  main: [`securityManager.rememberMeManager.cipherKey = ${key}`],
  urls: ['/login.jsp = authc', '/pay = authc', '/** = user'],
});

async function remember({ request }) {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const body = 'username=ann&password=secret&rememberMe=on';
  return cookieOf(await request('/login.jsp', { method: 'POST', headers, body }), 'rememberMe');
}

test('a remembered user passes user but not authc, and a changed cookie passes neither', async (t) => {
  const sections = remembering('bXkgb3duIHNlY3JldCBrZXk=');
  const cookie = await remember(await startWith(t, sections));
  const { request } = await startWith(t, sections);
  t.like(JSON.parse((await request('/', { headers: { cookie } })).body), { user: 'ann', remembered: true });
  t.is((await request('/pay', { headers: { cookie } })).status, 302);
  const serialised = `rememberMe=${Buffer.from('aced00057372', 'hex').toString('base64')}`;
  for (const changed of [cookie.replace('=YW5u.', '=cm9vdA.'), cookie.replace(/\.\d+\./, '.0.'), serialised]) {
    t.not(changed, cookie);
    const answer = await request('/', { headers: { cookie: changed } });
    t.deepEqual([answer.status, cookieOf(answer, 'rememberMe')], [302, 'rememberMe=deleteMe']);
  }
});

test('a published key signs no cookie', async (t) => {
  const sections = remembering('kPH+bIxk5D2deZiIxcaaaA==');
  const cookie = await remember(await startWith(t, sections));
  t.is((await (await startWith(t, sections)).request('/', { headers: { cookie } })).status, 302);
});

const refusals = [
  ['an unknown property', { main: ['authc.loginURL = /in'], urls: ['/** = authc'] }, /loginURL/],
  ['an unknown filter', { urls: ['/** = authC'] }, /no filter "authC"/],
  ['a filter of the application', { main: ['gate = my.Gate'], urls: ['/** = gate'] }, /my\.Gate/],
  [
    'a strategy that asks every realm',
    {
      main: [
        's = org.apache.shiro.authc.pam.AllSuccessfulStrategy',
        'securityManager.authenticator.authenticationStrategy = $s',
      ],
    },
    /AllSuccessfulStrategy/,
  ],
  ['a line without a value', { users: ['annsecret'] }, /"ann" has no name or no value/],
] as const;

for (const [name, sections, message] of refusals) {
  test(`${name} stops the start`, async (t) => {
    const findings = await startErrors(t, WEB_XML, optionsFor(sections));
    t.true(
      findings.some((finding) => message.test(finding.message)),
      JSON.stringify(findings),
    );
  });
}

test('a file with CRLF gives the same', async (t) => {
  const [[name, text]] = Object.entries(shiroIni({ urls: ['/** = authcBasic, \\', 'roles[admin]'] }));
  const { request } = client(
    await start(t, WEB_XML, { bind: { app }, files: { [name]: text.replaceAll('\n', '\r\n') } }),
  );
  t.is((await request('/', { headers: basic('ann') })).status, 403);
  t.is((await request('/', { headers: basic('root') })).status, 200);
});

test('check warns of lines that never decide', async (t) => {
  const urls = ['/a/** = anon', '/a/admin = authc', 'b/** = authc', '/c = roles[admin], roles[clerk]', '/d = authc'];
  const { findings } = await check(folderOf(t, { users: [], roles: [], urls }), { skip: ['app'] });
  t.deepEqual(
    findings.filter(({ code }) => code === 'SHIRO_RULE_INEFFECTIVE').map(({ line }) => line),
    [3, 4, 5],
  );
});

const URLS = ['/login.jsp = authc', '/admin/** = authc, roles[admin]', '/orders/* = authcBasic, perms[order:read]'];

test('explain names the line that refuses', async (t) => {
  const request = { method: 'GET', url: 'http://localhost/orders/1', headers: Object.entries(basic('guest')).flat() };
  const { refusal } = await explain(folderOf(t, { users: ['guest = secret'], roles: [], urls: URLS }), request);
  t.like(refusal, { code: 'SHIRO_ACCESS_DENIED', line: 6 });
});

const changes = [
  ['a line that is lost', URLS.toSpliced(1, 1), /^\/admin/],
  ['a role that is dropped', URLS.with(1, '/admin/** = authc'), /^\/admin/],
  ['a permission that is dropped', URLS.with(2, '/orders/* = authcBasic'), /^\/orders/],
] as const;

for (const [name, urls, where] of changes) {
  test(`parity finds ${name}`, async (t) => {
    const { differences } = await parity(folderOf(t, { urls }), { against: folderOf(t, { urls: URLS }) });
    t.true(differences.some(({ request }) => where.test(new URL(request.url, 'http://localhost').pathname)));
  });
}

test('parity finds no difference between two copies', async (t) => {
  const { compared, differences } = await parity(folderOf(t, { urls: URLS }), { against: folderOf(t, { urls: URLS }) });
  t.deepEqual(differences, []);
  t.true(compared > 10);
});
