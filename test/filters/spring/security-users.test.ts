import test from 'ava';
import { findBcryptMatch } from '../../../src/filters/passwords/bcrypt-workers.js';
import { bcryptDecoys } from '../../../src/filters/passwords/bcrypt.js';
import { BadCredentialsException, BCryptPasswordEncoder, UsernameNotFoundException } from '../../../src/spring.js';
import { BCRYPT_SECRET, http, manager, RULES } from '../../support/spring-security.js';
import { basic, startSecured } from './support.js';

const ANN = { username: 'ann', password: `{bcrypt}${BCRYPT_SECRET}`, authorities: ['ROLE_USER'] };
const SERVICE = '<authentication-provider user-service-ref="users"/>';

async function startWith(t, bind, providers = SERVICE) {
  const app = await startSecured(t, [http('', RULES, '<http-basic/>'), manager(providers)], { bind });
  const logIn = (name, password?) => app.inject({ url: '/orders', headers: basic(name, password) });
  return { ...app, logIn };
}

const fails = (error) => () => Promise.reject(error);

const lookUps = [
  ['a function', async () => ANN, 200],
  ['an object', { loadUserByUsername: () => ANN }, 200],
  [
    'a class',
    class {
      #user = ANN;
      loadUserByUsername() {
        return this.#user;
      }
    },
    200,
  ],
  ['one that finds nobody', () => null, 401],
  ['one that throws as in Java', fails(new UsernameNotFoundException('ann')), 401],
  ["one that gives a database's 0 for enabled", () => ({ ...ANN, enabled: 0 }), 401],
  ['one that gives an expired password', () => ({ ...ANN, credentialsNonExpired: false }), 401],
  ['one that gives the authorities as text', () => ({ ...ANN, authorities: 'ROLE_USER' }), 500],
  ['one that gives no password', () => ({ ...ANN, password: undefined }), 500],
] as const;

for (const [kind, users, status] of lookUps) {
  test(`a bound user service that is ${kind} leads to ${status}`, async (t) => {
    const { logIn } = await startWith(t, { users });
    t.is((await logIn('ann')).status, status);
    t.not((await logIn('ann', 'wrong')).status, 200);
  });
}

test('a user service that breaks fails the login, and only the operator learns why', async (t) => {
  const { logIn } = await startWith(t, { users: fails(new Error('the database is down')) });
  const { status, refusal, body } = await logIn('ann');
  t.is(status, 401);
  t.regex(refusal.message, /database is down/);
  t.notRegex(String(body), /database/);
});

test('bad credentials at a bound provider leave the decision to the next', async (t) => {
  const bind = { own: { authenticate: fails(new BadCredentialsException('no')) }, users: () => ANN };
  const { logIn } = await startWith(t, bind, `<authentication-provider ref="own"/>${SERVICE}`);
  t.is((await logIn('ann')).status, 200);
});

test("an unknown user costs the application's encoder as much as a wrong password", async (t) => {
  const compared = [];
  const encoder = { matches: (raw, stored) => compared.push(stored) && raw === 'secret' };
  const providers =
    '<authentication-provider user-service-ref="users"><password-encoder ref="encoder"/></authentication-provider>';
  const { logIn } = await startWith(t, { users: (name) => (name === 'ann' ? ANN : null), encoder }, providers);
  t.deepEqual([(await logIn('ann', 'wrong')).status, (await logIn('nobody')).status], [401, 401]);
  t.deepEqual(compared, [ANN.password, ANN.password]);
});

test('every failure is brought up to the work of the costliest hash', (t) => {
  const work = (cost) => (cost === 0 ? 0 : 2 ** cost);
  for (const spent of [0, 4, 9, 12]) {
    const costs = bcryptDecoys(spent, 12).map((hash) => Number(hash.split('$')[2]));
    t.is(
      costs.reduce((sum, cost) => sum + work(cost), work(spent)),
      work(12),
    );
  }
});

test('the event loop turns while a password is hashed', async (t) => {
  const encoder = new BCryptPasswordEncoder(8);
  const hash = await encoder.encode('secret');
  let hasTurned = false;
  setImmediate(() => (hasTurned = true));
  t.true(await encoder.matches('secret', hash));
  t.true(hasTurned);
  t.false(await encoder.matches('wrong', hash));
});

test.serial('a flood of logins is cut off, and the next is served again', async (t) => {
  const flood = await Promise.allSettled(Array.from({ length: 1100 }, () => findBcryptMatch('a', [])));
  t.regex(flood.at(-1).reason.message, /limit of 1000/);
  t.is(await findBcryptMatch('secret', [BCRYPT_SECRET]), 0);
});
