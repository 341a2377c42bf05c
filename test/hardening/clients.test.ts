import fs from 'node:fs';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { filter } from '../support/descriptors.js';
import { file } from '../upload/bodies.js';
import { head, serveCapped, statusesIn, until } from './server.js';

const IMPATIENT = { args: ['--connection-timeout', '2'] };
const FORM = 'Content-Type: application/x-www-form-urlencoded';
const MULTIPART = 'Content-Type: multipart/form-data; boundary=B';
const CHUNKED = 'Transfer-Encoding: chunked';
const SMUGGLED = head('GET /stray');

function trickle(t, socket, text) {
  const timer = setInterval(() => socket.write(text), 100);
  t.teardown(() => clearInterval(timer));
}

/** What the client is, how it begins, what it then keeps sending, and the statuses that it gets before it is dropped. */
const slowClients = [
  ['sends nothing', '', '', [408]],
  ['trickles headers', 'GET /ok HTTP/1.1\r\nA: ', 'a', [408]],
  ['trickles the headers of its second request', `${head('GET /ok')}GET /ok HTTP/1.1\r\nA: `, 'a', [200, 408]],
  ['idles after a request', head('GET /ok'), '', [200]],
  ['stops in its body', `${head('POST /count', 'Content-Length: 9')}a`, '', [408]],
  ['trickles a form', head('POST /parameters', FORM, 'Content-Length: 99999'), 'a', [408]],
  ['trickles chunks', head('POST /count', CHUNKED), '1\r\na\r\n', [408]],
  ['trickles a body that is already answered', head('POST /ok', 'Content-Length: 99999'), 'a', [200]],
] as const;

test('slow clients are dropped, and hold up nobody', async (t) => {
  const server = await serveCapped(t, IMPATIENT);
  const dropped = slowClients.map(async ([what, start, drip, statuses]) => {
    const { socket, closed } = await server.open(start);
    if (drip) trickle(t, socket, drip);
    t.deepEqual(statusesIn(await closed), statuses, `a client that ${what}`);
  });
  await server.assertHealthy();
  await Promise.all(dropped);
  await server.assertHealthy();
  t.regex(server.output.stderr, /REQUEST_TIMEOUT/);
  t.notRegex(server.output.stderr, / error /);
});

test('neither a slow application nor a long, steady upload is cut off', async (t) => {
  const server = await serveCapped(t, IMPATIENT);
  async function* steadily() {
    for (let piece = 0; piece < 30; piece++) yield await sleep(100, Buffer.alloc(2000));
  }
  const unread = { method: 'PUT', body: Buffer.alloc(1_000_000) };
  const answers = [
    server.get('/sleep?ms=3000'),
    server.get('/sleep?ms=3000', unread),
    server.get('/count', { method: 'POST', body: steadily(), duplex: 'half' }),
  ];
  t.deepEqual(await Promise.all(answers), ['slept', 'slept', 60_000]);
});

test('a client that stops reading is dropped', async (t) => {
  const server = await serveCapped(t, IMPATIENT);
  (await server.open(head('GET /endless'))).socket.pause();
  await until(() => server.output.stdout.includes('endless: ended'));
  await server.assertHealthy();
});

for (const [what, start, status] of [
  ['form', head('POST /checked/ok', FORM, CHUNKED), 413],
  ['body that nobody reads', head('POST /ok', CHUNKED), 200],
] as const) {
  test(`an endless ${what} is answered and cut off`, async (t) => {
    const server = await serveCapped(t, { elements: [filter('failed', 'FailedRequestFilter', {}, '/checked/*')] });
    const { socket, closed } = await server.open(start);
    Readable.from(
      (async function* () {
        while (!socket.destroyed) yield await sleep(5, `10000\r\n${'a'.repeat(0x10000)}\r\n`);
      })(),
    ).pipe(socket);
    t.deepEqual(statusesIn(await closed), [status]);
    await server.assertHealthy();
  });
}

test('clients that vanish leave no file, no running servlet and no error behind', async (t) => {
  const server = await serveCapped(t);
  const long = 'Content-Length: 1000000';
  const uploads = await Promise.all([
    server.open(`${head('POST /count', long)}abc`),
    server.open(`${head('POST /parameters', FORM, long)}a=b`),
    server.open(head('POST /parts', MULTIPART, long) + file('a', 'x'.repeat(100_000))),
  ]);
  const download = await server.open(head('GET /endless'));
  await until(() => download.received() !== '');
  download.socket.resetAndDestroy();
  await until(() => fs.readdirSync(server.temporary).length > 0);
  for (const { socket } of uploads) socket.resetAndDestroy();
  await until(() => fs.readdirSync(server.temporary).length === 0 && server.output.stdout.includes('endless: ended'));
  await server.assertHealthy();
  server.child.kill();
  t.like(await server.ended, { status: 0, stderr: '' });
});

const framings = [
  ['Content-Length and Transfer-Encoding', ['Content-Length: 5', CHUNKED], '0\r\n\r\n'],
  ['Transfer-Encoding and Content-Length', [CHUNKED, 'Content-Length: 5'], '0\r\n\r\n'],
  ['two lengths', ['Content-Length: 0', 'Content-Length: 5'], 'abcde'],
  ['a list of lengths', ['Content-Length: 0, 5'], 'abcde'],
  ['a negative length', ['Content-Length: -1'], ''],
  ['a length past 64 bits', [`Content-Length: ${'9'.repeat(30)}`], ''],
  ['a coding after chunked', ['Transfer-Encoding: chunked, identity'], '0\r\n\r\n'],
  ['a space before the colon', ['Transfer-Encoding : chunked'], '0\r\n\r\n'],
  ['a bad chunk size', [CHUNKED], 'x\r\n\r\n'],
  ['a chunk longer than it says', [CHUNKED], '1\r\nabc\r\n0\r\n\r\n'],
] as const;

test('a request whose end is in doubt gets 400, and nothing after it is served', async (t) => {
  const server = await serveCapped(t);
  for (const [what, headers, body] of framings) {
    t.deepEqual(statusesIn(await server.send(head('POST /count', ...headers) + body + SMUGGLED)), [400], what);
  }
  await server.assertHealthy();
  server.child.kill();
  t.notRegex((await server.ended).stderr, / error /);
});

test('a denied client gains nothing by resetting its connection before its address is read', async (t) => {
  const denied = filter('denied', 'RemoteAddrFilter', { deny: String.raw`127\..*` }, '/denied/*');
  const server = await serveCapped(t, { elements: [denied] });
  server.child.kill('SIGSTOP');
  const { socket, closed } = await server.open();
  socket.write(head('GET /denied/held'), () => socket.resetAndDestroy());
  await closed;
  server.child.kill('SIGCONT');
  await server.assertHealthy();
  server.child.kill();
  t.notRegex((await server.ended).stdout, /held/);
});
