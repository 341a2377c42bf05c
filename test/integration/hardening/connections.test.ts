// Clients that try to wear the server down, against a process with 1,024 descriptors and a heap of 512 MB.
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { zip } from '../../deployment/zip.js';
import { connect, head, serveCapped, statusesIn, until } from '../../hardening/server.js';
import { endless, OWN_SERVERS, sayPath, startHost } from '../../hosts/hosts.js';
import { startBackend } from '../../support/backend.js';
import { serve } from '../../support/command.js';
import { servlet, webXml } from '../../support/descriptors.js';
import { writeFolder } from '../../support/folders.js';
import { layOut } from '../../support/start.js';
import { END, file } from '../../upload/bodies.js';

const LARGE = Buffer.alloc(20_000_000, 'x');
const MULTIPART = 'Content-Type: multipart/form-data; boundary=B';
const UPLOAD = file('a', 'x'.repeat(100_000));

const serveLimited = (t, args, files = {}) =>
  serveCapped(t, {
    elements: [servlet('files', 'org.apache.catalina.servlets.DefaultServlet', '/files/*')],
    files: { 'files/medium': LARGE.subarray(0, 60_000), ...files },
    heapMb: 512,
    openFiles: 1024,
    args,
  });

const descriptorsOf = ({ child }) => fs.readdirSync(`/proc/${child.pid}/fd`).length;

async function openUnread({ open }, text) {
  const client = await open(text);
  client.socket.pause();
  return client;
}

for (const args of [[], ['--no-fast-lane']]) {
  const name = ['serve', ...args].join(' ');

  test.serial(`${name}: pipelined requests whose responses nobody reads take little memory`, async (t) => {
    const server = await serveLimited(t, args);
    const before = await server.get('/memory');
    for (let count = 0; count < 5; count++) await openUnread(server, head('GET /files/medium').repeat(1800));
    // One read can hold thousands of requests, and all of these are read in one turn of the event loop.
    const clients = await Promise.all(Array.from({ length: 100 }, () => server.open()));
    server.child.kill('SIGSTOP');
    for (const { socket } of clients) socket.write(head('GET /sleep?ms=60000') + 'GET / HTTP/1.1\r\n\r\n'.repeat(3000));
    server.child.kill('SIGCONT');
    await sleep(1000);
    const added = (await server.get('/memory')).peak - before.resident;
    t.true(added < 100, `${added} MB`);
  });

  test.serial(`${name}: a client that pipelines downloads and hangs up leaves no descriptor open`, async (t) => {
    const server = await serveLimited(t, args, { 'files/large': LARGE });
    const before = descriptorsOf(server);
    const { socket } = await server.open(head('GET /files/large').repeat(1100));
    await once(socket, 'data');
    socket.pause();
    await sleep(300);
    t.true(descriptorsOf(server) < before + 10);
    socket.destroy();
    await until(() => descriptorsOf(server) <= before + 1);
    await server.assertHealthy();
  });

  test.serial(`${name}: 1,200 idle connections shut nobody out, and are logged`, async (t) => {
    const server = await serveLimited(t, args);
    const established = await server.open(head('GET /ok'));
    await until(established.received);
    for (let count = 0; count < 1200; count++) await server.open();
    await server.assertHealthy();
    established.socket.write(head('GET /files/medium', 'Connection: close'));
    t.deepEqual(statusesIn(await established.closed), [200, 200]);
    t.true(descriptorsOf(server) < 600);
    t.regex(server.output.stderr, /CONNECTION_LIMIT: the limit of 409 connections/);
  });

  test.serial(`${name}: requests that arrive together with SIGTERM are answered`, async (t) => {
    const server = await serveLimited(t, args);
    const established = await server.open(head('GET /ok'));
    await until(established.received);
    server.child.kill('SIGSTOP');
    established.socket.write(head('GET /ok'));
    const clients = await Promise.all(Array.from({ length: 40 }, () => server.open(head('GET /ok'))));
    server.child.kill('SIGTERM');
    server.child.kill('SIGCONT');
    t.deepEqual(statusesIn(await established.closed), [200, 200]);
    for (const { closed } of clients) t.deepEqual(statusesIn(await closed), [200]);
    t.is((await server.ended).status, 0);
  });

  test.serial(
    `${name}: pipelined requests under --fallback hold one upstream connection, until the client leaves`,
    async (t) => {
      const upstream = new Set();
      const backend = await startBackend(t, ({ socket }, res) => {
        upstream.add(socket.on('close', () => upstream.delete(socket)));
        res.end(LARGE);
      });
      const { webapp } = layOut(t, [servlet('api', 'com.acme.Api')]);
      const { url } = await serve(t, [webapp, '--fallback', backend.url, ...args], { openFiles: 1024 });
      const { socket } = await connect(t, Number(new URL(url).port), head('GET /').repeat(1100));
      await once(socket, 'data');
      socket.pause();
      await sleep(300);
      t.is(upstream.size, 1);
      socket.destroy();
      await until(() => upstream.size === 0);
    },
  );
}

test.serial('past the limit and the queue, a connection is closed and logged, and the rest are served', async (t) => {
  const server = await serveCapped(t, { openFiles: 128 });
  const clients = [];
  for (let count = 1; count <= 51 + 12; count++) {
    clients.push(await server.open(head('GET /held', 'Connection: close')));
    await until(() => count > 51 || server.output.stdout.split('held: waiting').length > count);
  }
  t.is(await server.send(head('GET /ok')), '');
  await until(() => /all 51 connections are busy and 12 more are waiting/.test(server.output.stderr));
  server.child.kill('SIGUSR2');
  for (const { closed } of clients) t.deepEqual(statusesIn(await closed), [200]);
});

test.serial('requests that reach the primary process together with SIGTERM are answered by its worker', async (t) => {
  const server = await serveLimited(t, ['--workers', '1']);
  server.child.kill('SIGSTOP');
  const clients = await Promise.all(Array.from({ length: 40 }, () => server.open(head('GET /ok'))));
  server.child.kill('SIGTERM');
  server.child.kill('SIGCONT');
  for (const { closed } of clients) t.deepEqual(statusesIn(await closed), [200]);
  t.is((await server.ended).status, 0);
});

async function beginUploads({ open, output, temporary }) {
  await open(head('POST /parts', MULTIPART, 'Content-Length: 1000000') + UPLOAD);
  await open(head('POST /keep', MULTIPART, `Content-Length: ${(UPLOAD + END).length}`) + UPLOAD + END);
  await until(() => output.stdout.includes('keep: waiting') && fs.readdirSync(temporary).length === 2);
}

test.serial('uploads that are cut off at the deadline leave no file', async (t) => {
  const server = await serveCapped(t, { args: ['--shutdown-timeout', '0.2'] });
  await beginUploads(server);
  server.child.kill('SIGTERM');
  t.deepEqual([(await server.ended).status, fs.readdirSync(server.temporary)], [0, []]);
});

test.serial('a worker that is killed leaves no upload', async (t) => {
  const server = await serveCapped(t, { args: ['--workers', '1'] });
  await beginUploads(server);
  process.kill(await server.get('/pid'), 'SIGKILL');
  await until(() => server.output.stderr.includes('is replaced'));
  t.deepEqual(fs.readdirSync(server.temporary), []);
});

test.serial('a worker that is killed leaves no unpacked WAR', async (t) => {
  const folder = writeFolder(t, { 'app.war': zip([{ name: 'WEB-INF/web.xml', content: webXml() }]) });
  const TMPDIR = writeFolder(t);
  const { child, output } = await serve(t, [path.join(folder, 'app.war'), '--workers', '1'], {
    env: { ...process.env, TMPDIR },
  });
  const [unpacked] = fs.readdirSync(TMPDIR);
  t.regex(unpacked, /^webxml-war-/);
  process.kill(Number(fs.readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'utf8')), 'SIGKILL');
  await until(() => output.stderr.includes('is replaced'));
  t.false(fs.readdirSync(TMPDIR).includes(unpacked));
});

for (const host of Object.keys(OWN_SERVERS)) {
  test(`${host}: slow clients are dropped, and a slow application is not`, async (t) => {
    const { state, answer } = endless();
    const actions = {
      '/endless': answer,
      '/slow': (request, response) => sleep(6000).then(() => sayPath(request, response)),
      '/read': (request) => buffer(request.getInputStream()),
      '/ok': sayPath,
    };
    const act = (request, response) => actions[request.getRequestURI()](request, response);
    const { open } = await startHost(t, host, act, { connectionTimeout: 3000 });
    open(head('GET /endless')).socket.pause();
    const clients = [
      ['', [408]],
      ['GET /ok HTTP/1.1\r\nHo', [408]],
      [`${head('PUT /read', 'Content-Length: 9')}a`, [408]],
      [head('GET /ok'), [200]],
      [`${head('GET /ok')}GET /`, [200, 408]],
      [head('GET /slow') + head('GET /ok', 'Connection: close'), [200, 200]],
    ];
    const outcomes = await Promise.all(clients.map(async ([sent]) => [sent, statusesIn(await open(sent).closed)]));
    t.deepEqual(outcomes, clients);
    await until(() => state.hasEnded);
  });
}
