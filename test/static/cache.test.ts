import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { HttpServletResponseWrapper } from '../../src/index.js';
import { filter } from '../support/descriptors.js';
import { start } from '../support/start.js';

const FOREVER = 'cacheTtl="3600000"';

async function serving(t, attributes, files, elements = [], bind = {}) {
  const context = { 'META-INF/context.xml': `<Context><Resources ${attributes}/></Context>` };
  const { inject, webapp } = await start(t, elements, { files: { ...context, ...files }, bind });
  const read = async (name, headers = {}) => {
    const { status, body } = await inject({ url: `/${name}`, headers });
    return status < 300 ? String(body) : status;
  };
  return { inject, read, fileOf: (name) => path.join(webapp, name) };
}

for (const [attributes, size, isCached] of [
  [FOREVER, 512 * 1024, true],
  [FOREVER, 512 * 1024 + 1, false],
  [`${FOREVER} cachingAllowed="false"`, 1, false],
  [`${FOREVER} cacheObjectMaxSize="1"`, 1025, false],
  [`${FOREVER} cacheMaxSize="20"`, 1024, true],
  [`${FOREVER} cacheMaxSize="20"`, 1025, false],
  [`${FOREVER} cacheMaxSize="0"`, 0, false],
  ['cacheTtl="0"', 1, false],
] as const) {
  test(`under ${attributes}, a file of ${size} bytes is ${isCached ? '' : 'not '}served from memory`, async (t) => {
    const { read, fileOf } = await serving(t, attributes, { 'a.txt': 'a'.repeat(size) });
    t.is((await read('a.txt')).length, size);
    fs.writeFileSync(fileOf('a.txt'), 'changed');
    t.is((await read('a.txt')).length, isCached ? size : 'changed'.length);
  });
}

test('after cacheTtl, a change shows in the body and the headers, and so does a removal', async (t) => {
  const { inject, read, fileOf } = await serving(t, 'cacheTtl="30"', { 'a.txt': 'old' });
  t.is(await read('a.txt'), 'old');
  fs.writeFileSync(fileOf('a.txt'), 'new');
  fs.utimesSync(fileOf('a.txt'), 1000, 1000);
  await sleep(40);
  t.is(await read('a.txt'), 'new');
  const { headers } = await inject({ url: '/a.txt' });
  t.like(headers, { etag: ['W/"3-1000000"'], 'last-modified': ['Thu, 01 Jan 1970 00:16:40 GMT'] });
  fs.rmSync(fileOf('a.txt'));
  await sleep(40);
  t.is(await read('a.txt'), 404);
});

test('a new file is found at once', async (t) => {
  const { read, fileOf } = await serving(t, FOREVER, {});
  t.is(await read('a.txt'), 404);
  fs.writeFileSync(fileOf('a.txt'), 'new');
  t.is(await read('a.txt'), 'new');
});

test('past cacheMaxSize, the file that was used least recently is dropped', async (t) => {
  const names = Array.from({ length: 30 }, (_, index) => `${index}.txt`);
  const files = Object.fromEntries(names.map((name) => [name, 'a'.repeat(1000)]));
  const { read, fileOf } = await serving(t, `${FOREVER} cacheMaxSize="20"`, files);
  for (const name of names) await read(name);
  for (const name of names) fs.rmSync(fileOf(name));
  t.deepEqual([await read('0.txt'), (await read('29.txt')).length], [404, 1000]);
});

test('a private file that the application has dispatched to stays private', async (t) => {
  const own = {
    doFilter: (request, response) => request.getRequestDispatcher('/WEB-INF/a.txt').forward(request, response),
  };
  const { read } = await serving(t, FOREVER, { 'WEB-INF/a.txt': 'a' }, [filter('own', 'a.Own', {}, '/shown')], { own });
  t.deepEqual([await read('shown'), await read('WEB-INF/a.txt')], ['a', 404]);
});

test('a wrapper that changes the bytes which it is given does not change the cache', async (t) => {
  class Blanking extends HttpServletResponseWrapper {
    getOutputStream() {
      return { write: (bytes) => super.getOutputStream().write(bytes.fill('x')) };
    }
  }
  const own = {
    doFilter: (request, response, chain) =>
      chain.doFilter(request, request.getHeader('Blank') ? new Blanking(response) : response),
  };
  const { read } = await serving(t, FOREVER, { 'a.txt': 'abc' }, [filter('own', 'a.Own')], { own });
  t.deepEqual(
    [await read('a.txt', { Blank: '1' }), await read('a.txt'), await read('a.txt', { Range: 'bytes=1-1' })],
    ['xxx', 'abc', 'b'],
  );
});
