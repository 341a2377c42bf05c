import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { javaClass } from '../../../src/java/library/lang/classes.js';
import { parseRedisUrl } from '../../../src/store/redis/address.js';
import { Connection } from '../../../src/store/redis/connection.js';
import { openRedisStore } from '../../../src/store/redis/redis-store.js';
import { RedisSessions } from '../../../src/store/redis/sessions.js';
import { Cart, Size } from '../../store/beans.js';
import { servlet } from '../../support/descriptors.js';
import { PROJECT } from '../../support/folders.js';
import { reporting, start } from '../../support/start.js';
import { startRedis } from './server.js';

async function open(t, url) {
  const store = await openRedisStore(url, 'shop', () => {});
  t.teardown(() => store.close());
  return store;
}

/** Gives a function that runs `act` on the session in a request, and keeps the cookie. */
async function browser(t, store) {
  let [act, cookie] = [undefined, ''];
  const app = reporting(async (request) => act(await request.getSession()));
  const instances = [];
  for (const name of ['one', 'other']) {
    instances.push(
      await start(t, servlet(name, 'com.acme.App'), { store, storePrefix: 'shop', bind: { [name]: app } }),
    );
  }
  return async (next) => {
    act = next;
    const { headers, status, body } = await instances.reverse()[0].inject({ url: '/', headers: { cookie } });
    cookie = headers['set-cookie']?.[0].split(';')[0] ?? cookie;
    return status === 200 ? JSON.parse(String(body)) : instances[0].logged.at(-1).message;
  };
}

test.serial('a bean keeps its class from instance to instance, and a change in place is saved', async (t) => {
  const visit = await browser(t, (await startRedis(t)).url);
  await visit((session) => session.setAttribute('cart', new Cart().add(Size.SMALL, 2n ** 60n)));
  await visit((session) => void session.getAttribute('cart').add(Size.LARGE, 1n));
  t.is(await visit((session) => String(session.getAttribute('cart').getTotal())), String(2n ** 60n + 1n));
});

test.serial('a bean whose class is missing fails the request that reads it, and is not lost', async (t) => {
  const { url, command } = await startRedis(t);
  const visit = await browser(t, url);
  await visit(() => null);
  command('HSET', command('KEYS', 'shop:v1:session:*')[0], 'object:ban', '["bean","shop.Ban",[["days",3]]]');
  t.regex(await visit((session) => session.getAttribute('ban')), /"ban" cannot be read.*shop\.Ban is not loaded/);
  await visit((session) => session.setAttribute('other', 1));
  const readLate = (session) => (javaClass(class Ban {}, 'shop.Ban'), session.getAttribute('ban').days);
  t.is(await visit(readLate), 3);
});

test.serial('of two values of different kinds the later save wins, and reading writes nothing back', async (t) => {
  const { sessions } = await open(t, (await startRedis(t)).url);
  await sessions.create('A', 600);
  const values = ['plain', new Cart().add(Size.SMALL, 1n), 'plain again', new Date(5)];
  for (const value of values) {
    const [reader, loser, winner] = await Promise.all([1, 2, 3].map(async () => sessions.open('A')));
    loser.attributes.set('a', typeof value === 'string' ? 1n : 1);
    winner.attributes.set('a', value);
    for (const session of [loser, winner, reader]) await session.save();
    t.deepEqual((await sessions.open('A')).attributes.get('a').constructor, value.constructor);
  }
});

test.serial('what version 0.1 stored opens whole, and no flood evicts its users', async (t) => {
  const { url, command } = await startRedis(t);
  const file = path.join(PROJECT, 'test/integration/redis/written-by-0.1.json');
  const { writtenAt, commands } = JSON.parse(fs.readFileSync(file, 'utf8'));
  const age = Date.now() - writtenAt;
  const asOfNow = (word) => (/^\d{13}$/.test(word) ? String(Number(word) + age) : word);
  for (const words of commands) command(...words.map(asOfNow));

  const store = await open(t, url);
  t.truthy(await store.sessions.open('B'.repeat(32)));
  t.is(await store.counters('rate').increment('192.0.2.7', 600_000), 2);
  t.deepEqual(await store.expiringSets('failures', 10).members('bob'), ['first']);
  await store.sessions.open('A'.repeat(32));
  const connection = new Connection(parseRedisUrl(url), 'shop:v1:', () => {});
  await connection.open();
  t.teardown(() => connection.close());
  const small = new RedisSessions(connection, 5);
  for (let id = 0; id < 20; id++) await small.open((await small.create(String(id), 600)).id);

  const session = await store.sessions.open('A'.repeat(32));
  t.deepEqual(session.notes.get('login'), { name: 'ann', roles: ['admin'], authType: 'FORM' });
  t.deepEqual(session.recent('nonces'), ['N1', 'N2']);
  t.deepEqual(Object.fromEntries(session.attributes), {
    cart: { items: [{ name: 'é😀', price: 1.5 }], note: null },
    'looks encoded': ['bigint', '1'],
  });
});
