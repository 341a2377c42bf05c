import test from 'ava';
import { parseRedisUrl } from '../../src/store/redis/address.js';

const urls = [
  ['redis://cache', 'redis://cache:6379', { endpoints: [{ host: 'cache', port: 6379 }], database: 0 }],
  [
    'redis://:se%40c:r@et@[::1]:7000/2',
    'redis://[::1]:7000/2',
    { endpoints: [{ host: '::1', port: 7000 }], database: 2, access: { password: 'se@c:r@et', usesTls: false } },
  ],
  ['rediss://ann:secret@cache', 'rediss://cache:6379', { access: { username: 'ann', usesTls: true } }],
  [
    'redis+sentinel://:secret@a,b:1/main/3?sentinelUser=ann&sentinelPassword=a+%26',
    'redis+sentinel://a:26379,b:1/main/3',
    { database: 3, topology: { kind: 'sentinel', name: 'main', access: { username: 'ann', password: 'a+&' } } },
  ],
  ['rediss+cluster://:secret@a,[::1]:2', 'rediss+cluster://a:6379,[::1]:2', { topology: { kind: 'cluster' } }],
] as const;

for (const [url, shown, parts] of urls) {
  test(`${url} is read, and shown without credentials`, (t) => {
    t.like(parseRedisUrl(url), { shown, ...parts });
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
  'redis://:secret@a,b',
  'redis+sentinel://:secret@a',
  'redis+sentinel://ann:1/secret@a',
  'redis+sentinel://a/main?password=secret',
  'redis+cluster://:secret@a/1',
  'redis+cluster://:secret@a,',
];

for (const url of malformed) {
  test(`${url} is a usage error that does not give the password away`, (t) => {
    t.notRegex(t.throws(() => parseRedisUrl(url), { name: 'UsageError' }).stack, /secret/);
  });
}
