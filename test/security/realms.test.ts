import { setImmediate } from 'node:timers/promises';
import test from 'ava';
import { planApplication } from '../../src/application/plan-application.js';
import { digestedPasswords } from '../../src/container/security/credentials.js';
import { lockOutRealm, usersRealm } from '../../src/container/security/realms.js';
import { startEngine } from '../../src/container/runtime/start.js';
import { inject } from '../../src/hosts/inject.js';
import { UTF_8 } from '../../src/java/charsets.js';
import { baseRequest } from '../../src/servlet/unwrap.js';
import { MemoryStore } from '../../src/store/memory-store.js';
import { servlet } from '../support/descriptors.js';
import { layOut, reporting, start } from '../support/start.js';
import { basic, constraint, contextXml, FORM, formLogin, loginConfig, realm, USERS } from './declarations.js';

const ANN = { name: 'ann', roles: ['admin'] };
const annOnly = (name, password) => (name === 'ann' && password === 'secret' ? ANN : null);
const GUARDED = [servlet('page', 'com.acme.Page', ['/admin', '/open']), constraint('/admin', { roles: ['admin'] })];

async function withBoundRealm(t, authenticate, files = {}) {
  const bind = { page: reporting((request) => request.getRemoteUser()), realm: { authenticate } };
  const app = await start(t, [...GUARDED, loginConfig('BASIC')], { bind, files });
  return (password) => app.inject({ url: '/admin', headers: basic('ann', password) });
}

for (const [rule, authenticate, status] of [
  ['a user with the role passes', async () => ANN, 200],
  ['a user without it is forbidden', () => ({ name: 'ann', roles: [] }), 403],
  ['null is a failed login', () => null, 401],
  ['true is no user', () => true, 500],
  ['roles in one string are not searched', () => ({ name: 'ann', roles: 'admin' }), 500],
  ['an error admits nobody', () => Promise.reject(new Error('down')), 500],
] as const) {
  test(`a bound realm: ${rule}`, async (t) => {
    t.is((await (await withBoundRealm(t, authenticate))('secret')).status, status);
  });
}

test('a bound realm has to export authenticate', async (t) => {
  await t.throwsAsync(withBoundRealm(t, undefined), { message: /authenticate\(name, password\)/ });
});

test('a bound realm replaces the sources of users, and stays inside the lock-out', async (t) => {
  const files = contextXml(realm('LockOut', 'failureCount="2"', realm('JNDI'), realm('DataSource')));
  const attempt = await withBoundRealm(t, annOnly, files);
  const codes = [];
  for (const password of ['secret', 'x', 'x', 'secret']) codes.push((await attempt(password)).refusal?.code);
  t.deepEqual(codes, [undefined, 'LOGIN_FAILED', 'LOGIN_LOCKED', 'LOGIN_LOCKED']);
});

test('with stand-ins a bound realm is not asked, and nobody logs in', async (t) => {
  const { webapp } = layOut(t, [...GUARDED, loginConfig('BASIC')]);
  const plan = await planApplication(webapp, { bind: { realm: { authenticate: annOnly } }, log: () => undefined });
  const engine = await startEngine(plan, { standIns: true });
  t.teardown(() => engine.close());
  t.is((await inject(engine.container, { url: '/admin', headers: basic('ann') })).status, 401);
});

function locking(t) {
  const store = new MemoryStore();
  t.teardown(() => store.close());
  const inner = async (name, password) => annOnly(name, password) ?? 'wrong';
  return () => lockOutRealm(inner, { failureCount: 3, lockOutTime: 60, cacheSize: 1, caseSensitive: false }, store, '');
}

test('parallel guesses on several instances all count', async (t) => {
  const instance = locking(t);
  await Promise.all(['a', 'b', 'c'].map((guess) => instance()('ann', guess)));
  t.is(await instance()('ann', 'secret'), 'locked');
});

test.serial('a lock lasts from the last failure, and then the count starts anew', async (t) => {
  const { now } = Date;
  t.teardown(() => (Date.now = now));
  const authenticate = locking(t)();
  const verdicts = [];
  for (const [second, password] of [
    [0, 'x'],
    [0, 'x'],
    [0, 'x'],
    [50, 'x'],
    [100, 'secret'],
    [111, 'x'],
    [111, 'secret'],
  ]) {
    Date.now = () => 1e12 + second * 1000;
    verdicts.push(await authenticate('ann', password));
  }
  t.deepEqual(verdicts, ['wrong', 'wrong', 'locked', 'locked', 'locked', 'wrong', ANN]);
});

test('an unknown user costs the same check, and cannot pass it', async (t) => {
  const checked = [];
  const users = [{ name: 'none' }, { ...ANN, password: 'stored' }];
  const authenticate = usersRealm(users, async (_, stored) => checked.push(stored) > 0);
  t.deepEqual([await authenticate('nobody', 'x'), await authenticate('none', 'x')], ['wrong', 'wrong']);
  t.deepEqual(checked, ['stored', 'stored']);
});

test('a long digest lets other work run', async (t) => {
  const matching = digestedPasswords({ algorithm: 'sha256', encoding: UTF_8, saltLast: false })('x', '00$5000$00');
  t.is(await Promise.race([matching, setImmediate('other work')]), 'other work');
  t.false(await matching);
});

test('a FORM login keeps only JSON in the session, no credentials, and ends the old id', async (t) => {
  const page = reporting((request) => {
    const notes = Object.fromEntries(baseRequest(request).storedSession?.notes ?? []);
    return { user: request.getRemoteUser(), notes };
  });
  const app = await start(t, [...GUARDED, formLogin()], { files: { ...USERS, 'login.html': '' }, bind: { page } });
  const cookieOf = ({ headers }) => ({ Cookie: headers['set-cookie'][0].split(';')[0] });
  const look = async (headers) => JSON.parse((await app.inject({ url: '/open', headers })).body);

  const before = cookieOf(await app.inject({ url: '/admin', headers: basic('ann') }));
  const body = 'j_username=ann&j_password=secret';
  const after = cookieOf(
    await app.inject({ method: 'POST', url: '/j_security_check', headers: { ...FORM, ...before }, body }),
  );
  const seen = await look(after);
  t.like(seen, { user: 'ann', notes: { login: { roles: ['admin', 'staff'] }, 'login.request': { path: '/admin' } } });
  t.notRegex(JSON.stringify(seen), /secret|Basic/);
  t.deepEqual(await look(before), { user: null, notes: {} });
});
