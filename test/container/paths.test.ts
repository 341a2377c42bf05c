import test from 'ava';
import fc from 'fast-check';
import { FilterSelector } from '../../src/container/routing/filter-selector.js';
import { encodePath } from '../../src/servlet/percent-encoding.js';
import { servlet } from '../support/descriptors.js';
import { reporting, start } from '../support/start.js';

const SEEDED = { seed: 20_240_101, numRuns: 1000 };
const PIECES = [
  '/',
  '/',
  '/',
  '.',
  '..',
  ';',
  'a',
  'b',
  '%2e',
  '%2F',
  '%3b',
  '%25',
  '%',
  '%00',
  '%5c',
  '%C3%A9',
  '%C3',
  '\\',
];
const hostilePath = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => `/${pieces.join('')}`);

async function pathReader(t, options = {}) {
  const app = await start(t, servlet('app', 'a.App'), {
    ...options,
    bind: { app: reporting((it) => it.getPathInfo()) },
  });
  return async (url) => {
    const { status, body, refusal } = await app.inject({ url });
    return status === 200 ? JSON.parse(body.toString()) : { status, parameter: refusal.parameter };
  };
}

test('a path is refused, or has nothing left to resolve and reads as itself when it is escaped again', async (t) => {
  const read = await pathReader(t);
  await fc.assert(
    fc.asyncProperty(hostilePath, async (url) => {
      const path = await read(url);
      if (typeof path !== 'string') return t.is(path.status, 400);
      return t.notRegex(path, /\/\/|\/\.\.?(?:\/|$)|[\\\0]/) && t.is(await read(encodePath(path)), path);
    }),
    SEEDED,
  );
});

const relaxations = [
  { url: '/a?f[x]=1', options: { relaxedQueryChars: '[]' }, path: '/a' },
  { url: '/a|b', options: { relaxedPathChars: '|' }, path: '/a|b' },
  { url: '/a%2Fb', options: { encodedSolidusHandling: 'decode' }, path: '/a/b' },
  { url: '/a%2Fb%25', options: { encodedSolidusHandling: 'passthrough' }, path: '/a%2Fb%25' },
  { url: '/caf%E9', options: { URIEncoding: 'ISO-8859-1' }, path: '/café' },
];

for (const { url, options, path } of relaxations) {
  const [parameter] = Object.keys(options);
  test(`${url} is refused in the name of ${parameter}, which admits it`, async (t) => {
    t.deepEqual(await (await pathReader(t))(url), { status: 400, parameter });
    t.is(await (await pathReader(t, options))(url), path);
  });
}

/** The rule, the slow way. */
function matches(pattern, path) {
  if (pattern.endsWith('/*')) return `${path}/`.startsWith(pattern.slice(0, -1));
  return pattern.startsWith('*.') ? path.endsWith(pattern.slice(1)) : path === (pattern || '/');
}

test('paths that share a chain meet the same filters, and those are the ones whose patterns match', (t) => {
  const path = fc
    .array(fc.constantFrom('a', 'b', 'ab', 'a.x', ''), { minLength: 1, maxLength: 3 })
    .map((it) => `/${it.join('/')}`);
  const pattern = fc.oneof(
    path,
    path.map((it) => `${it}/*`),
    fc.constantFrom('/*', '*.x', ''),
  );
  fc.assert(
    fc.property(fc.array(pattern), fc.array(path, { minLength: 8 }), (patterns, paths) => {
      const selector = new FilterSelector(
        patterns.map((text, index) => ({
          filterName: { text: `${index}` },
          urlPatterns: [{ text }],
          servletNames: [],
          dispatchers: ['REQUEST'],
        })),
      );
      const chains = new Map();
      return paths.every((it) => {
        const key = selector.keyOf(it, 'REQUEST');
        if (!chains.has(key)) chains.set(key, selector.select(it, 'default', 'REQUEST'));
        return t.deepEqual(
          chains.get(key),
          patterns.flatMap((text, index) => (matches(text, it) ? `${index}` : [])),
        );
      });
    }),
    SEEDED,
  );
});
