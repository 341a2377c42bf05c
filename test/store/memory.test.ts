import test from 'ava';
import { MemorySessions } from '../../src/store/memory-sessions.js';
import { MemoryStore } from '../../src/store/memory-store.js';
import { contract } from './contract.js';
import { CAPACITY, floods } from './floods.js';

for (const [rule, check] of Object.entries(contract)) {
  test(`memory store: ${rule}`, async (t) => {
    const store = new MemoryStore();
    t.teardown(() => store.close());
    await check(t, store, store);
  });
}

for (const [rule, check] of Object.entries(floods)) {
  test(`memory store: ${rule}`, (t) => check(t, new MemorySessions(CAPACITY)));
}

test('only logins evict a login, and then the one that has been idle longest', (t) => {
  const sessions = new MemorySessions(CAPACITY);
  for (let id = 0; id < CAPACITY + 2; id++) sessions.open(sessions.create(String(id), 600).id).markLoggedIn(true);
  t.deepEqual([sessions.open('0'), sessions.open('1')?.id], [undefined, '1']);
});

test('100,000 sessions are kept, and for one more the oldest of those never seen again goes', (t) => {
  const { sessions } = new MemoryStore();
  const expired = [];
  sessions.onExpiry(({ id }) => expired.push(id));
  for (let id = 0; id < 100_000; id++) sessions.create(String(id), 600);
  sessions.open('0');
  t.deepEqual(expired, []);
  sessions.create('one more', 600);
  t.is(expired[0], '1');
  t.truthy(sessions.open('0') && sessions.open('99999') && sessions.open('one more'));
});

test('past 64 MiB of saved requests the oldest is dropped, and its session stays', (t) => {
  const { sessions } = new MemoryStore();
  const holders = Array.from({ length: 17 }, (_, id) => sessions.create(String(id), 600));
  for (const session of holders) {
    session.notes.set('login', 'ann').set('request', 'x'.repeat(4_000_000));
    session.markExpendable('notes', 'request');
  }
  t.deepEqual([...sessions.open('0').notes.keys()], ['login']);
  t.deepEqual([...sessions.open('1').notes.keys()], ['login', 'request']);
});
