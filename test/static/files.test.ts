import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { DocumentRoot } from '../../src/container/static/document-root.js';
import { mimeTypeOf } from '../../src/container/static/mime-types.js';
import { servlet, tag } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { start, startErrors } from '../support/start.js';

const files = (patterns, params = {}) =>
  servlet('files', 'org.apache.catalina.servlets.DefaultServlet', patterns, params);

for (const [rule, name, found] of [
  ['a file is found', '/dir/a.txt', true],
  ['dot segments may stay inside', '/dir/../dir/./a.txt', true],
  ['dot segments may not leave', '/../secret.txt', false],
  ['nor leave and come back', '/../app/dir/a.txt', false],
  ['a file has no closing slash', '/dir/a.txt/', false],
  ['letter case counts', '/dir/A.txt', false],
  ['a backslash finds nothing', '/dir\\a.txt', false],
  ['a NUL finds nothing', '/dir/a.txt\0', false],
  ['an overlong name finds nothing', `/${'x'.repeat(5000)}`, false],
  ['a link to a file is not followed', '/file-link', false],
  ['a link to a folder is not followed', '/folder-link/a.txt', false],
] as const) {
  test(`document root: ${rule}`, (t) => {
    const folder = writeFolder(t, { 'app/dir/a.txt': 'a', 'secret.txt': 'secret' });
    fs.symlinkSync('../secret.txt', path.join(folder, 'app/file-link'));
    fs.symlinkSync('dir', path.join(folder, 'app/folder-link'));
    // The root itself may be a link, as after a deployment that switches one.
    fs.symlinkSync('app', path.join(folder, 'current'));
    t.is(new DocumentRoot(path.join(folder, 'current')).find(name) !== undefined, found);
  });
}

test('a bare descriptor has no files', (t) => {
  t.is(new DocumentRoot(undefined).find('/'), undefined);
});

for (const [file, type] of [
  ['/a.MJS', 'text/javascript'],
  ['/favicon.ico', 'image/x-icon'],
  ['/a.css', 'text/x-own'],
  ['/a.js.map', undefined],
  ['/a.html/b', undefined],
  ['/a.constructor', undefined],
] as const) {
  test(`the type of ${file} is ${type}`, (t) => {
    t.is(mimeTypeOf({ mimeTypes: new Map([['css', 'text/x-own']]), stockMimeTypes: true }, file), type);
  });
}

test('no spelling or link reaches WEB-INF or META-INF, under any mapping', async (t) => {
  const app = await start(t, files(['/*', '/static/*'], { listings: true }), {
    files: { 'META-INF/a.txt': 'a', 'static/b.txt': 'b' },
  });
  fs.symlinkSync('../WEB-INF', path.join(app.webapp, 'static/link'));
  for (const url of [
    '/WEB-INF/',
    '/web-inf/web.xml',
    '//WEB-INF/web.xml',
    '/./META-INF/a.txt',
    '/WEB-INF./web.xml',
    '/static/WEB-INF/web.xml',
    '/static/..;/WEB-INF/web.xml',
    '/static/%2e%2e/META-INF/a.txt',
    '/static/%252e%252e/META-INF/a.txt',
    '/static/link/web.xml',
  ]) {
    t.is((await app.inject({ url })).status, 404, url);
  }
});

test('a listing escapes names and leaves the private folders out', async (t) => {
  const app = await start(t, files('/', { listings: true }), {
    contextPath: '/shop',
    files: { '<b> #.txt': '', 'dir/a': '' },
  });
  const links = String((await app.inject({ url: '/shop/' })).body).match(/<a .*<\/a>/g);
  t.deepEqual(links, ['<a href="/shop/%3Cb%3E%20%23.txt">&#60;b&#62; #.txt</a>', '<a href="/shop/dir/">dir/</a>']);
});

const SOURCE = '<% secret %>';
const JSPS = Object.fromEntries(
  ['a.jsp', 'b.JSP', 'c.jspf', 'raw/d.jspx', 'home/index.jsp', 'page.html'].map((name) => [name, SOURCE]),
);
const JSP_FILE = [
  tag('servlet', tag('servlet-name', 'page'), tag('jsp-file', '/page.html')),
  tag('servlet-mapping', tag('servlet-name', 'page'), tag('url-pattern', '/page')),
];

for (const [rule, url, status] of [
  ['a JSP is not run', '/a.jsp', 501],
  ['nor is it sent in another letter case', '/b.JSP', 501],
  ['nor is a fragment', '/c.jspf', 501],
  ["nor is one under the default servlet's prefix", '/raw/d.jspx', 501],
  ['nor is a welcome file', '/home/', 501],
  ['nor is a jsp-file by its mapping', '/page', 501],
  ['nor is a jsp-file by its own name', '/page.html', 501],
  ['a missing JSP is not found', '/missing.jsp', 404],
  ['a slash after a JSP finds nothing', '/a.jsp/', 404],
] as const) {
  test(rule, async (t) => {
    const app = await start(t, [files('/raw/*'), ...JSP_FILE], { files: JSPS });
    const answer = await app.inject({ url });
    t.is(answer.status, status);
    t.false(answer.body.includes('secret'));
    t.is(
      app.logged.some(({ details }) => details?.code === 'JSP_NOT_RUN'),
      status === 501,
    );
  });
}

test('an error page that is a JSP keeps the status of the error', async (t) => {
  const app = await start(t, tag('error-page', tag('location', '/a.jsp')), { files: JSPS });
  t.is((await app.inject({ url: '/missing' })).status, 404);
});

test('including a JSP fails the request', async (t) => {
  const page = { service: (request, response) => request.getRequestDispatcher('/a.jsp').include(request, response) };
  const app = await start(t, servlet('page', 'com.acme.Page', '/page'), { files: JSPS, bind: { page } });
  t.is((await app.inject({ url: '/page' })).status, 500);
});

test('readonly=false starts with a warning, and still writes nothing', async (t) => {
  const app = await start(t, files('/', { readonly: false }));
  t.like(app.logged, [{ level: 'warning', details: { code: 'STATIC_UNSUPPORTED' } }]);
  t.is((await app.inject({ method: 'PUT', url: '/new.txt', body: 'x' })).status, 405);
});

for (const [params, code] of [
  [{ listings: true, localXsltFile: 'list.xsl' }, 'STATIC_UNSUPPORTED'],
  [{ fileEncoding: 'none' }, 'PARAMETER_INVALID'],
  [{ precompressed: 'br=.br,gzip' }, 'PARAMETER_INVALID'],
] as const) {
  test(`${JSON.stringify(params)} stops the start`, async (t) => {
    t.like(await startErrors(t, files('/', params)), [{ code }]);
  });
}

test('a large file arrives whole, and so does a large range of it', async (t) => {
  const bytes = randomBytes(300_000);
  const app = await start(t, [], { files: { 'large.bin': bytes } });
  t.true((await app.inject({ url: '/large.bin' })).body.equals(bytes));
  const { body } = await app.inject({ url: '/large.bin', headers: { Range: 'bytes=1000-200000' } });
  t.true(body.equals(bytes.subarray(1000, 200_001)));
});

test.serial('a download waits for the client, and is closed when the client leaves', async (t) => {
  const app = await start(t, [], { files: { 'huge.bin': '' } });
  fs.truncateSync(path.join(app.webapp, 'huge.bin'), 2 ** 30);
  const { read, closeSync } = fs;
  let [opened, bytesRead] = [undefined, 0];
  fs.read = (descriptor, piece, ...rest) => (
    (opened = descriptor),
    (bytesRead += piece.length),
    read(descriptor, piece, ...rest)
  );
  const closed = new Promise((resolve) => {
    fs.closeSync = (descriptor) => (closeSync(descriptor), descriptor === opened && resolve(descriptor));
  });
  t.teardown(() => Object.assign(fs, { read, closeSync }));

  const { port } = (await app.listen({ port: 0 })).address();
  const [response] = await once(http.get(`http://127.0.0.1:${port}/huge.bin`), 'response');
  response.destroy();
  await closed;
  t.true(bytesRead > 0 && bytesRead < 2 ** 26, `${bytesRead} bytes were read`);
});

test('downloads that overlap, to quick and slow clients, each get their own bytes', async (t) => {
  const contents = [3_000_000, 1_048_576, 600_001, 9_000_000].map((size) => randomBytes(size));
  const app = await start(t, [], {
    files: Object.fromEntries(contents.map((content, index) => [`${index}.bin`, content])),
  });
  const { port } = (await app.listen({ port: 0 })).address();
  async function download(index, pauseMs) {
    const [response] = await once(http.get(`http://127.0.0.1:${port}/${index}.bin`), 'response');
    await sleep(pauseMs);
    t.true(contents[index].equals(await buffer(response)));
  }
  for (const pauseMs of [0, 30])
    await Promise.all([0, 1, 2, 3, 3, 2, 1, 0].map((index, place) => download(index, place % 2 ? pauseMs : 0)));
});
