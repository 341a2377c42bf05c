import assert from 'node:assert';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import test from 'ava';
import { parseRedisUrl } from '../../../src/store/redis/address.js';
import { Connection } from '../../../src/store/redis/connection.js';
import { openRedisStore } from '../../../src/store/redis/redis-store.js';
import { RedisSessions } from '../../../src/store/redis/sessions.js';
import { contract } from '../../store/contract.js';
import { CAPACITY, floods } from '../../store/floods.js';
import { eventually, startRedis } from './server.js';

const UNAVAILABLE = { name: 'StoreUnavailableError' };

async function open(t, url, prefix = 'shop') {
  const logged = [];
  const store = await openRedisStore(url, prefix, (entry) => logged.push(entry));
  t.teardown(() => store.close());
  return { ...store, sessions: store.sessions as RedisSessions, logged };
}

for (const [rule, check] of Object.entries(contract)) {
  test.serial(`Redis store: ${rule}`, async (t) => {
    const { url, command } = await startRedis(t);
    await check(t, await open(t, url), await open(t, url));
    for (const key of command('KEYS', '*')) {
      t.regex(key, /^shop:v1:/);
      t.notDeepEqual(command('PTTL', key), ['-1'], `${key} never expires`);
    }
  });
}

test.serial('two prefixes share nothing', async (t) => {
  const { url } = await startRedis(t);
  const [shop, blog] = [await open(t, url), await open(t, url, 'blog')];
  await shop.sessions.create('A', 600);
  await shop.counters('n').increment('k', 600_000);
  t.is(await blog.sessions.open('A'), undefined);
  t.is(await blog.counters('n').increment('k', 600_000), 1);
});

test.serial('sweeping instances announce each expired session once, and leave no key behind', async (t) => {
  const { url, command } = await startRedis(t);
  const stores = [await open(t, url), await open(t, url)];
  const heard = [];
  for (const { sessions } of stores) sessions.onExpiry(({ id }) => heard.push(id));
  for (let id = 0; id < 500; id++) await stores[0].sessions.create(String(id), 0.01);
  await sleep(30);
  await Promise.all(stores.map(({ sessions }) => sessions.sweep()));
  t.deepEqual([heard.length, new Set(heard).size], [500, 500]);
  t.deepEqual(command('KEYS', '*'), []);
});

for (const [rule, check] of Object.entries(floods)) {
  test.serial(`Redis store: ${rule}`, async (t) => {
    const { url, command } = await startRedis(t);
    const connection = new Connection(parseRedisUrl(url), 'shop:', () => {});
    await connection.open();
    t.teardown(() => connection.close());
    await check(t, new RedisSessions(connection, CAPACITY));
    t.true(command('KEYS', 'shop:session:*').length <= 2 * CAPACITY);
  });
}

async function saveRequest(sessions, id, bytes) {
  const session = await sessions.create(id, 600);
  session.notes.set('request', 'x'.repeat(bytes));
  session.markExpendable?.('notes', 'request');
  await session.save();
  return session;
}

test.serial('anonymous clients cannot fill a small Redis with saved requests or with sessions', async (t) => {
  const { url } = await startRedis(t, (port) => ['--port', port, '--maxmemory', '6mb']);
  const { sessions } = await open(t, url);
  for (let id = 0; id < 600; id++) await saveRequest(sessions, `saved ${id}`, 15_000);
  t.false((await sessions.open('saved 0')).notes.has('request'));
  t.true((await sessions.open('saved 599')).notes.has('request'));
  async function visitTwice(client) {
    for (let id = 0; id < 400; id++) await sessions.open((await sessions.create(`${client}/${id}`, 600)).id);
  }
  await t.notThrowsAsync(Promise.all(Array.from({ length: 25 }, (_, client) => visitTwice(client))));
});

test.serial('past 64 MiB the oldest saved request is dropped, and one that is gone stops counting', async (t) => {
  const { url, command } = await startRedis(t);
  const { sessions } = await open(t, url);
  const holders = [];
  for (let id = 0; id < 17; id++) holders.push(await saveRequest(sessions, String(id), 4_000_000));
  t.deepEqual([(await sessions.open('0')).notes.size, (await sessions.open('1')).notes.size], [0, 1]);
  holders[1].notes.delete('request');
  await holders[1].save();
  for (const session of holders.slice(3)) await session.destroy();
  t.deepEqual(command('GET', 'shop:v1:saved-request-bytes'), ['4000002']);
});

test.serial('a pause of the event loop does not make Redis count as down', async (t) => {
  const { sessions, logged } = await open(t, (await startRedis(t)).url);
  await sessions.create('A', 600);
  await setImmediate();
  const opening = sessions.open('A');
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1300);
  t.truthy(await opening);
  t.deepEqual(logged, []);
});

test.serial('nothing is written to database 0 when the one in the URL cannot be selected', async (t) => {
  const redis = await startRedis(t);
  const { sessions, logged } = await open(t, `${redis.url}/3`);
  redis.command('ACL', 'SETUSER', 'default', '-select');
  redis.command('CLIENT', 'KILL', 'TYPE', 'normal');
  await eventually(() => assert.match(logged[0].message, /database 3 cannot be selected/));
  await t.throwsAsync(sessions.create('A', 600), UNAVAILABLE);
  await t.throwsAsync(open(t, `${redis.url}/3`), { name: 'UsageError', message: /database 3/ });
  redis.command('ACL', 'SETUSER', 'default', '+select');
  await eventually(() => sessions.create('A', 600));
  t.deepEqual(redis.command('KEYS', '*'), []);
});

test.serial('an outage that follows closely on another is logged too', async (t) => {
  const redis = await startRedis(t);
  const { sessions, logged } = await open(t, redis.url);
  for (const id of ['A', 'B']) {
    await redis.stop();
    await t.throwsAsync(sessions.create(id, 600), UNAVAILABLE);
    await redis.start();
    await eventually(() => sessions.create(id, 600));
  }
  t.is(logged.map(({ level }) => level).join(), 'error,info,error,info');
});

test.serial('an attribute that can no longer be stored is an error, and holds back no other change', async (t) => {
  const { sessions } = await open(t, (await startRedis(t)).url);
  const session = await sessions.create('A', 600);
  const cart = [];
  session.attributes.set('cart', cart);
  session.notes.set('login', 'ann');
  await session.save();
  cart.push(new WeakMap());
  session.notes.delete('login');
  await t.throwsAsync(async () => session.save(), { instanceOf: TypeError, message: /"cart".*WeakMap/ });
  const { attributes, notes } = await sessions.open('A');
  t.deepEqual([...attributes, ...notes], [['cart', []]]);
});

test.serial('what could not be saved in an outage is saved by the next attempt', async (t) => {
  const redis = await startRedis(t);
  const { sessions, logged } = await open(t, redis.url);
  const session = await sessions.create('A', 600);
  await redis.stop();
  session.attributes.set('user', 'ann');
  session.remember('nonces', 'N', 5);
  for (let attempt = 0; attempt < 20; attempt++) await t.throwsAsync(async () => session.save(), UNAVAILABLE);
  await redis.start();
  await eventually(() => session.save());
  const saved = await sessions.open('A');
  t.deepEqual([saved.attributes.get('user'), saved.recent('nonces')], ['ann', ['N']]);
  t.deepEqual(
    logged.map(({ level }) => level),
    ['error', 'info'],
  );
});

const outages = {
  'stops answering': [(redis) => redis.freeze(), (redis) => redis.thaw()],
  'is full': [
    (redis) => redis.command('CONFIG', 'SET', 'maxmemory', '1'),
    (redis) => redis.command('CONFIG', 'SET', 'maxmemory', '0'),
  ],
  'refuses writes': [
    (redis) => redis.command('CONFIG', 'SET', 'min-replicas-to-write', '1'),
    (redis) => redis.command('CONFIG', 'SET', 'min-replicas-to-write', '0'),
  ],
};

for (const [outage, [begin, end]] of Object.entries(outages)) {
  test.serial(`the store is unavailable while Redis ${outage}, and no longer`, async (t) => {
    const redis = await startRedis(t);
    const store = await open(t, redis.url);
    await store.sessions.create('A', 600);
    begin(redis);
    await t.throwsAsync(store.sessions.create('B', 600), UNAVAILABLE);
    await t.throwsAsync(async () => store.counters('n').increment('k', 600_000), UNAVAILABLE);
    end(redis);
    t.truthy(await eventually(() => store.sessions.open('A')));
  });
}

test.serial('a password is sent, and is in no error or log line', async (t) => {
  const redis = await startRedis(t, (port) => ['--port', port, '--requirepass', 'se@cret']);
  const withPassword = (password) => redis.url.replace('//', `//:${password}@`);
  const store = await open(t, withPassword('se%40cret'));
  t.truthy(await store.sessions.create('A', 600));
  const refused = await t.throwsAsync(open(t, withPassword('wrong-cret')), { name: 'UsageError' });
  await t.throwsAsync(open(t, redis.url), { name: 'UsageError' });
  await t.throwsAsync(open(t, `${withPassword('se%40cret')}/99`), { name: 'UsageError' });
  await redis.stop();
  const down = await t.throwsAsync(store.sessions.open('A'), UNAVAILABLE);
  t.is(store.logged.length, 1);
  t.notRegex(inspect([refused, down, store.logged], { depth: null }), /cret/);
});
