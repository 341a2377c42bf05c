import { setTimeout as sleep } from 'node:timers/promises';

// Lifetimes are either far longer than a test or waited out in full, so no result depends on speed.
const LONG_SECONDS = 600;
const LONG_MS = LONG_SECONDS * 1000;
const SHORT_MS = 20;
const outlive = () => sleep(SHORT_MS * 2);

const range = (length) => Array.from({ length }, (_, index) => String(index));
const sorted = (items) => [...items].sort((a, b) => a.localeCompare(b));

/** Two requests hold one session, on different instances. */
async function parallel(one, other, attributes = {}) {
  const created = await one.sessions.create('A', LONG_SECONDS);
  for (const [name, value] of Object.entries(attributes)) created.attributes.set(name, value);
  await created.save();
  return [await one.sessions.open('A'), await other.sessions.open('A')];
}

const attributesOf = async (store, id = 'A') => Object.fromEntries((await store.sessions.open(id)).attributes);

/** What every store promises. Each rule is given two instances that share their state. */
export const contract = {
  async 'a session is new until its id comes back'(t, one, other) {
    const created = await one.sessions.create('A', LONG_SECONDS);
    t.like(created, { id: 'A', isNew: true, isValid: true, maxInactiveSeconds: LONG_SECONDS });
    const { createdAt } = created;
    t.like(await other.sessions.open('A'), { id: 'A', isNew: false, createdAt, lastAccessedAt: createdAt });
    t.is(await other.sessions.open('B'), undefined);
  },

  async 'the last access is that of the request before'(t, one, other) {
    const { createdAt } = await one.sessions.create('A', LONG_SECONDS);
    await outlive();
    t.is((await other.sessions.open('A')).lastAccessedAt, createdAt);
    t.true((await one.sessions.open('A')).lastAccessedAt >= createdAt + SHORT_MS);
  },

  async 'attributes and notes come back as they went in, whatever their names'(t, one, other) {
    const values = [[], {}, 0.1, 2 ** 53, '', false, 'é😀\0\ud800"\\', JSON.parse('{"__proto__":{"a":[null]}}')];
    const names = ['__proto__', 'id', 'note:id', '', 'a"\\\n', '\ud800', 'é😀', 'maxInactiveSeconds'];
    const entries = names.map((name, index) => [name, values[index]] as const);
    const session = await one.sessions.create('A', LONG_SECONDS);
    for (const [name, value] of entries) session.attributes.set(name, value);
    session.notes.set('id', { user: 'ann' });
    await session.save();
    const { id, attributes, notes } = await other.sessions.open('A');
    t.is(attributes.size, entries.length);
    for (const [name, value] of entries) t.deepEqual(attributes.get(name), value);
    t.deepEqual([id, ...notes], ['A', ['id', { user: 'ann' }]]);
  },

  async 'a change made in place counts, at each save'(t, one, other) {
    const [session] = await parallel(one, other, { cart: [] });
    session.attributes.get('cart').push(1);
    const beforeFirstByte = session.save();
    session.attributes.get('cart').push(2);
    await session.save();
    t.deepEqual(await attributesOf(other), { cart: [1, 2] });
    await beforeFirstByte;
  },

  async 'parallel requests lose nothing that only one of them wrote'(t, one, other) {
    const [first, second] = await parallel(one, other, { changed: 0, removed: 0, kept: 0 });
    first.attributes.set('changed', 1).delete('removed');
    first.maxInactiveSeconds = 2 * LONG_SECONDS;
    second.attributes.set('added', 2);
    await first.save();
    await second.save();
    t.deepEqual(await attributesOf(one), { changed: 1, kept: 0, added: 2 });
    t.is((await one.sessions.open('A')).maxInactiveSeconds, 2 * LONG_SECONDS);
  },

  async 'a second save does not undo what came between'(t, one, other) {
    const [first, second] = await parallel(one, other);
    for (const [session, value] of [
      [first, 'first'],
      [second, 'second'],
    ]) {
      session.attributes.set('last', value);
      session.remember('nonces', value, 5);
      await session.save();
    }
    await first.save();
    t.deepEqual(await attributesOf(one), { last: 'second' });
    t.deepEqual((await one.sessions.open('A')).recent('nonces'), ['first', 'second']);
  },

  async 'parallel requests lose no nonce'(t, one, other) {
    await one.sessions.create('A', LONG_SECONDS);
    const sessions = await Promise.all(range(40).map(async (_, index) => [one, other][index % 2].sessions.open('A')));
    for (const [index, session] of sessions.entries()) session.remember('nonces', String(index), 40);
    await Promise.all(sessions.map(async (session) => session.save()));
    t.deepEqual(sorted((await one.sessions.open('A')).recent('nonces')), sorted(range(40)));
  },

  async 'a list keeps its newest values'(t, one, other) {
    const session = await one.sessions.create('A', LONG_SECONDS);
    for (const value of ['a', 'b', 'c', 'a', 'd']) session.remember('some', value, 3);
    session.remember('none', 'a', 0);
    await session.save();
    for (const holder of [session, await other.sessions.open('A')]) {
      t.deepEqual([holder.recent('some'), holder.recent('none')], [['c', 'a', 'd'], []]);
    }
  },

  async 'neither saving nor renaming revives a destroyed session'(t, one, other) {
    const [first, second] = await parallel(one, other);
    const third = await other.sessions.open('A');
    await first.destroy();
    second.attributes.set('late', true);
    await second.save();
    await third.rename('B');
    t.deepEqual([first.isValid, second.isValid, third.isValid], [false, false, false]);
    t.deepEqual([await one.sessions.open('A'), await one.sessions.open('B')], [undefined, undefined]);
  },

  async 'a new id ends the old one, yet a request under way still saves'(t, one, other) {
    const [first, second] = await parallel(one, other, { early: true });
    await first.rename('B');
    second.attributes.set('late', true);
    await second.save();
    t.is(first.id, 'B');
    t.is(await other.sessions.open('A'), undefined);
    t.deepEqual(await attributesOf(other, 'B'), { early: true, late: true });
  },

  async 'a request under way can still destroy a renamed session'(t, one, other) {
    const [first, second] = await parallel(one, other);
    await first.rename('B');
    await second.destroy();
    t.is(await one.sessions.open('B'), undefined);
  },

  async 'an idle session expires, and is announced once while it can be read'(t, one, other) {
    const heard = [];
    for (const { sessions } of [one, other]) {
      sessions.onExpiry(({ id, isValid, attributes }) => heard.push([id, isValid, attributes.get('user')]));
    }
    const [session] = await parallel(one, other, { user: 'ann' });
    session.maxInactiveSeconds = SHORT_MS / 1000;
    await session.save();
    await outlive();
    t.deepEqual([await other.sessions.open('A'), await one.sessions.open('A')], [undefined, undefined]);
    t.deepEqual(heard, [['A', true, 'ann']]);
  },

  async 'a session without a timeout stays'(t, one, other) {
    for (const seconds of [0, -1, Infinity]) {
      await one.sessions.create(String(seconds), seconds);
      t.truthy(await other.sessions.open(String(seconds)));
    }
  },

  async 'parallel increments each get a count of their own'(t, one, other) {
    const increments = range(20).map(async (_, index) => [one, other][index % 2].counters('n').increment('k', LONG_MS));
    t.deepEqual(sorted((await Promise.all(increments)).map((count) => String(count - 1))), sorted(range(20)));
  },

  async 'counters are apart by name and key'(t, one) {
    await one.counters('a').increment('b:c', LONG_MS);
    t.is(await one.counters('a:b').increment('c', LONG_MS), 1);
    t.is(await one.counters('a').increment('c', LONG_MS), 1);
  },

  async 'long keys are apart by their last character'(t, one, other) {
    const [a, b] = ['a', 'b'].map((last) => last.padStart(8000, 'x'));
    await one.counters('n').increment(a, LONG_MS);
    await one.expiringSets('s', 10).add(a, 'member', LONG_MS);
    const [counters, sets] = [other.counters('n'), other.expiringSets('s', 10)];
    t.deepEqual([await counters.increment(a, LONG_MS), await counters.increment(b, LONG_MS)], [2, 1]);
    t.deepEqual([await sets.members(a), await sets.members(b)], [['member'], []]);
  },

  async 'a count lives from its first increment'(t, one) {
    const counters = one.counters('n');
    await counters.increment('short', SHORT_MS);
    await counters.increment('long', LONG_MS);
    await counters.increment('long', SHORT_MS);
    await outlive();
    t.deepEqual([await counters.increment('short', LONG_MS), await counters.increment('long', LONG_MS)], [1, 3]);
  },

  async 'each member of a set has its own lifetime, and zero removes it'(t, one, other) {
    const sets = one.expiringSets('s', 10);
    for (const member of ['kept', 'shortened', 'removed']) await sets.add('k', member, LONG_MS);
    await sets.add('k', 'shortened', SHORT_MS);
    await sets.add('k', 'removed', 0);
    await outlive();
    t.deepEqual(await other.expiringSets('s', 10).members('k'), ['kept']);
    t.deepEqual(await other.expiringSets('another', 10).members('k'), []);
  },

  async 'the oldest members go first, over all keys'(t, one, other) {
    for (const [key, member] of ['a1', 'b2', 'a3', 'b4']) await one.expiringSets('s', 3).add(key, member, LONG_MS);
    const sets = other.expiringSets('s', 3);
    t.deepEqual([sorted(await sets.members('a')), sorted(await sets.members('b'))], [['3'], ['2', '4']]);
  },
};
