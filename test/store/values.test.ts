import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import fc from 'fast-check';
import { ArrayList } from '../../src/java/library/collections/array-lists.js';
import { HashSet, LinkedHashMap } from '../../src/java/library/collections/hash-maps.js';
import { TreeMap } from '../../src/java/library/collections/sorted.js';
import { Double } from '../../src/java/library/lang/boxes.js';
import { javaClass } from '../../src/java/library/lang/classes.js';
import { BigDecimal } from '../../src/java/library/math/big-decimal.js';
import { JavaDate } from '../../src/java/library/util/date.js';
import { decodeValue, encodeValue, isJson } from '../../src/store/redis/values.js';
import { Cart, Line, Size } from './beans.js';

const roundTrip = (value) => decodeValue(encodeValue(value));

test('a bean comes back with its class, its collections, its enums and its references', (t) => {
  const cart = roundTrip(new Cart().add(Size.SMALL, 2n ** 62n).add(Size.LARGE, 1n));
  t.true(cart instanceof Cart && cart.lines instanceof ArrayList);
  t.is(cart.getTotal(), 2n ** 62n + 1n);
  const line = cart.bySize.get(Size.LARGE);
  t.true(line instanceof Line && line === cart.lines.get(1) && line.cart === cart && line.size === Size.LARGE);
});

test("Java's dates, numbers and collections come back equal", (t) => {
  const maps = [new LinkedHashMap(), new TreeMap()];
  for (const map of maps) for (const key of ['b', 'a']) map.put(key, new JavaDate(5n));
  const values = [
    new JavaDate(-1n),
    new BigDecimal('1.50'),
    new Double(2),
    new HashSet(new ArrayList([1n, 'a'])),
    ...maps,
  ];
  for (const value of values) {
    const copy = roundTrip(value);
    t.true(copy !== value && copy.constructor === value.constructor && copy.equals(value));
    t.is(copy.toString(), value.toString());
  }
});

test('a field may refer to the collection that its bean is in', (t) => {
  const lines = roundTrip(new Cart().add(Size.SMALL, 1n).lines);
  t.is(lines.get(0).cart.lines, lines);
});

test("JavaScript's own values come back, and only those that JSON keeps count as JSON", (t) => {
  const kinds = { withBigInt: true, withDate: true, withMap: true, withSet: true };
  const values = fc.oneof(
    fc.anything(kinds),
    fc.int8Array(),
    fc.float64Array(),
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  );
  for (const value of fc.sample(values, { seed: 1, numRuns: 500 })) {
    t.deepEqual(roundTrip(value), value);
    if (isJson(value)) t.true(isDeepStrictEqual(JSON.parse(JSON.stringify(value)), withoutUndefined(value)));
  }
});

function withoutUndefined(value) {
  if (Array.isArray(value)) return value.map(withoutUndefined);
  if (value === null || typeof value !== 'object') return value;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([name, field]) => [name, withoutUndefined(field)]));
}

test('a field named __proto__ stays a field', (t) => {
  const value = roundTrip({ ...JSON.parse('{"__proto__":{"isAdmin":true}}'), at: 1n });
  t.deepEqual([value.isAdmin, Object.keys(value)], [undefined, ['__proto__', 'at']]);
});

class Secretive {
  readonly #pin = 1;
  getPin() {
    return this.#pin;
  }
}
javaClass(Secretive, 'shop.Secretive');

const selfContaining = new Set();
selfContaining.add([selfContaining]);

const unstorable = {
  'a function': { toJSON: () => 1 },
  'an instance of Unregistered': new (class Unregistered extends Cart {})(),
  'an instance of shop.Secretive': [new Secretive()],
  'a collection that contains itself': selfContaining,
};

for (const [message, value] of Object.entries(unstorable)) {
  test(`${message} is refused, since it would not come back whole`, (t) => {
    t.false(isJson(value));
    t.throws(() => encodeValue(value), { message });
  });
}
