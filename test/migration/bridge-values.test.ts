import test from 'ava';
import fc from 'fast-check';
import { cast, JavaMap, JavaSet, List } from '../../src/java.js';
import { editsBetween } from '../../src/migration/bridge/call/shapes.js';
import { Values } from '../../src/migration/bridge/call/values.js';

const SESSION = { scope: 'session', name: 'a', isShared: false };

test('a value that goes to Java and comes back is the same', (t) => {
  const settings = { withMap: true, withSet: true, withBigInt: true, maxDepth: 3 };
  const values = [
    fc.string({ unit: 'binary' }),
    fc.integer(),
    fc.boolean(),
    fc.date({ noInvalidDate: true }),
    fc.constantFrom(null, NaN, Infinity, 0.1),
  ];
  fc.assert(
    fc.property(fc.anything({ ...settings, values }), (value) => {
      const wire = JSON.parse(JSON.stringify(new Values([]).toJava(value, SESSION)));
      t.deepEqual(new Values([]).fromJava(wire, SESSION), value);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('the edit of a list turns the old items into the new ones', (t) => {
  const lists = fc.array(fc.nat(3), { maxLength: 6 });
  fc.assert(
    fc.property(lists, lists, (before, after) => {
      const edited = [...before];
      const edits = editsBetween({ kind: 'list', items: before }, { kind: 'list', items: after });
      for (const [, start, removed, added] of edits) edited.splice(start, removed, ...added);
      t.deepEqual(edited, after);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('only what has changed inside a value is sent, and once', (t) => {
  const values = new Values([]);
  const cart = values.fromJava(
    ['bean', 1, ['owner', 'ann', 'items', ['list', 2, ['tea']], 'self', ['same', 1]]],
    SESSION,
  );
  t.is(cart.self, cart);
  t.deepEqual(values.collectEdits(), []);
  cart.getItems().push('jam');
  cart.setOwner('bob');
  t.deepEqual(values.collectEdits(), [
    [2, 'splice', 1, 0, ['jam'], 1],
    [1, 'put', 'owner', 'bob'],
  ]);
  t.deepEqual(values.collectEdits(), []);
});

test('a key named __proto__ stays a key', (t) => {
  const object = new Values([]).fromJava(['object', 1, ['__proto__', ['object', 2, ['isAdmin', true]]]], SESSION);
  t.is(object.isAdmin, undefined);
  t.deepEqual(Object.keys(object), ['__proto__']);
});

test('what translated code changes in a collection that it has cast is sent too', (t) => {
  const values = new Values([]);
  const cart = values.fromJava(['map', 1, ['items', ['list', 2, ['tea']], 'tags', ['set', 3, []]]], SESSION);
  const items = () => cast(cast(cart, JavaMap).get('items'), List);
  items().add('jam');
  items().add('oil');
  cast(cast(cart, JavaMap).get('tags'), JavaSet).add('new');
  cast(cart, JavaMap).put('total', 3);
  t.deepEqual(values.toJava(items(), SESSION), ['same', 2]);
  t.deepEqual(values.collectEdits(), [
    [2, 'splice', 1, 0, ['jam', 'oil'], 1],
    [3, 'add', 'new'],
    [1, 'put', 'total', 3],
  ]);
  t.deepEqual(values.collectEdits(), []);

  cart.get('items').push('egg');
  t.is(items().size(), 4);
  t.deepEqual(values.collectEdits(), [[2, 'splice', 3, 0, ['egg'], 3]]);
});
