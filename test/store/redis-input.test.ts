import test from 'ava';
import { parseRedisUrl } from '../../src/store/redis/address.js';
import { nonJsonError } from '../../src/store/redis/json.js';

const urls = [
  ['redis://cache', 'redis://cache:6379', { host: 'cache', port: 6379, db: 0, password: undefined, tls: undefined }],
  ['redis://:se%40cret@[::1]:7000/2', 'redis://[::1]:7000/2', { host: '::1', port: 7000, db: 2, password: 'se@cret' }],
  ['rediss://ann:secret@cache', 'rediss://cache:6379', { username: 'ann', tls: { servername: 'cache' } }],
] as const;

for (const [url, shown, options] of urls) {
  test(`${url} is read, and shown without credentials`, (t) => {
    t.like(parseRedisUrl(url), { shown, options });
  });
}

const malformed = [
  'http://:secret@cache',
  'redis://:secret@',
  'redis://:secret/1@cache',
  'redis://ann:1#secret@cache',
  'redis://:secret%@cache',
  'redis://cache/secret',
  'redis://cache?password=secret',
];

for (const url of malformed) {
  test(`${url} is a usage error that does not give the password away`, (t) => {
    t.notRegex(t.throws(() => parseRedisUrl(url), { name: 'UsageError' }).stack, /secret/);
  });
}

const cycle = { items: [] };
cycle.items.push(cycle);

const notJson = [
  ['an instance of Date', { at: new Date(0) }],
  ['an instance of Map', new Map()],
  ['a function', { toJSON: () => 1 }],
  ['a bigint', 1n],
  ['NaN', [Number.NaN]],
  ['undefined', [undefined]],
  ['a cycle', cycle],
] as const;

for (const [fault, value] of notJson) {
  test(`an attribute that holds ${fault} is an error that says so`, (t) => {
    t.regex(nonJsonError('cart', value).message, new RegExp(`"cart".* holds ${fault};`));
  });
}

test('a part that occurs twice, a bare object and an undefined property are JSON enough', (t) => {
  const shared = Object.create(null);
  t.is(nonJsonError('cart', { a: shared, b: [shared, null], c: undefined }), undefined);
});
