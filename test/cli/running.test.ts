import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import test from 'ava';
import { flood, head, serveCapped, statusesIn, until } from '../hardening/server.js';
import { run } from '../support/command.js';
import { filter } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { layOut } from '../support/start.js';

const CLOSED = filter('closed', 'RemoteAddrFilter', { allow: 'nobody' }, '/closed/*');
const linesOf = (text) => text.split('\n').slice(0, -1);

function isRefusing(port) {
  const socket = net.connect(port, '127.0.0.1');
  return once(socket, 'connect').then(
    () => void socket.destroy(),
    ({ code }) => code === 'ECONNREFUSED',
  );
}

async function stop({ child, ended }) {
  child.kill('SIGTERM');
  return ended;
}

test.serial('SIGTERM stops accepting, lets requests finish, runs destroy and exits 0', async (t) => {
  const server = await serveCapped(t, { args: ['--shutdown-timeout', '600'], heapMb: 256 });
  const [unused, idle, held, large] = await Promise.all(
    ['', head('GET /ok'), head('GET /held'), head('GET /large')].map(server.open),
  );
  await once(large.socket, 'data');
  large.socket.pause();
  await until(() => idle.received() !== '' && server.output.stdout.includes('held: waiting'));
  server.child.kill('SIGTERM');
  await until(() => isRefusing(server.port));
  await Promise.all([unused.closed, idle.closed]);
  t.notRegex(server.output.stdout, /destroy/);

  server.child.kill('SIGUSR2');
  large.socket.resume();
  t.regex(await held.closed, /^HTTP\/1\.1 200 .*Connection: close.*"released"$/s);
  t.true((await large.closed).endsWith('x"'));
  const { status, stdout, stderr } = await server.ended;
  t.deepEqual([status, linesOf(stdout).at(-1), stderr], [0, 'destroy: ran', '']);
});

test.serial('a request that outlasts the deadline is cut off, and destroy still runs', async (t) => {
  const server = await serveCapped(t, { args: ['--shutdown-timeout', '0.1'] });
  const held = await server.open(head('GET /held'));
  await until(() => server.output.stdout.includes('held: waiting'));
  const { status, stdout, stderr } = await stop(server);
  t.deepEqual([status, linesOf(stdout).at(-1), await held.closed], [0, 'destroy: ran', '']);
  t.regex(stderr, /cut off: 1\n$/);
});

test.serial('what a class throws or rejects outside any request is logged, and the server lives on', async (t) => {
  const server = await serveCapped(t);
  await server.get('/stray');
  await until(() => /stray rejection/.test(server.output.stderr) && /stray exception/.test(server.output.stderr));
  await server.assertHealthy();
});

test.serial('--log-format json makes each line an object, and a refusal data', async (t) => {
  const server = await serveCapped(t, { elements: [CLOSED], args: ['--log-format', 'json', '--access-log'] });
  await server.send(head('GET /closed/a;jsessionid=secret?token=secret', 'Connection: close'));
  const { stdout, stderr } = await stop(server);
  const [announcement, access] = linesOf(stdout)
    .slice(0, 2)
    .map((line) => JSON.parse(line));
  const request = { method: 'GET', path: '/closed/a', remoteAddress: '127.0.0.1', status: 403 };
  t.is(announcement.level, 'info');
  t.like(access, request);
  t.like(JSON.parse(stderr), { level: 'warning', code: 'ADDRESS_NOT_ALLOWED', by: 'closed', ...request });
  t.notRegex(stdout + stderr, /secret/);
});

test.serial('the access log has a line for each request, whose fields no client can forge', async (t) => {
  const log = path.join(writeFolder(t), 'access.log');
  const server = await serveCapped(t, { elements: [filter('proxy', 'RemoteIpFilter')], args: ['--access-log', log] });
  await server.get('/ok', { headers: { 'X-Forwarded-For': '203.0.113.9' } });
  await server.get('/ok', { headers: { 'X-Forwarded-For': 'a - "b"' } });
  await server.send(head('HEAD /a"b'));
  await stop(server);
  t.deepEqual(linesOf(fs.readFileSync(log, 'utf8').replace(/\[.*?\]/g, '[time]')), [
    '203.0.113.9 - - [time] "GET /ok HTTP/1.1" 200 4',
    'a%20-%20%22b%22 - - [time] "GET /ok HTTP/1.1" 200 4',
    '127.0.0.1 - - [time] "HEAD /a%22b HTTP/1.1" 400 -',
  ]);
});

test.serial('a flood of refusals is counted in the log, and hides no other kind', async (t) => {
  const server = await serveCapped(t, { elements: [CLOSED] });
  t.deepEqual(await flood(server.port, 5000, (index) => head(`GET /closed/${index}`)), { 403: 5000 });
  t.deepEqual(statusesIn(await server.send(head('GET /WEB-INF/web.xml', 'Connection: close'))), [404]);
  const { stderr } = await stop(server);
  const written = stderr.match(/ADDRESS_NOT_ALLOWED: /g).length;
  const counted = [...stderr.matchAll(/(\d+) more ADDRESS_NOT_ALLOWED/g)].map(([, count]) => Number(count));
  t.true(written > 100 && written < 1000, `${written} lines`);
  t.is(
    counted.reduce((sum, count) => sum + count, written),
    5000,
  );
  t.regex(stderr, /PATH_PRIVATE/);
});

test.serial('a log that nobody reads costs lines, and neither answers nor memory', async (t) => {
  const server = await serveCapped(t);
  server.child.stderr.pause();
  t.true((await server.get('/chatter')) < 1_100_000);
  await server.assertHealthy();
  server.child.stderr.resume();
  await until(() => /\d+ entries were lost/.test(server.output.stderr));
});

test.serial('the server outlives the reader of its log', async (t) => {
  const server = await serveCapped(t);
  server.child.stderr.destroy();
  await server.get('/chatter');
  await server.assertHealthy();
});

test.serial('--workers 1 replaces a worker that dies, on the same port', async (t) => {
  const server = await serveCapped(t, { args: ['--workers', '1'] });
  const first = await server.get('/pid');
  t.not(first, server.child.pid);
  process.kill(first, 'SIGKILL');
  await until(
    async () => (await server.get('/pid', { signal: AbortSignal.timeout(2000) }).catch(() => first)) !== first,
  );
  const { status, stdout, stderr } = await stop(server);
  t.deepEqual([status, linesOf(stdout).slice(1)], [0, ['destroy: ran']]);
  t.regex(stderr, new RegExp(`worker ${String(first)} ended with SIGKILL`));
});

test.serial('a descriptor that is refused is reported once, however many workers there would be', async (t) => {
  const { webapp } = layOut(t, filter('a', 'CorsFiltre'));
  const store = ['--store', 'redis://127.0.0.1:1', '--store-prefix', 'shop'];
  const { status, stdout, stderr } = await run(['serve', webapp, '--port', '0', '--workers', '3', ...store]);
  t.deepEqual([status, stdout, stderr.match(/CLASS_UNKNOWN/g).length], [1, '', 1]);
});

const misuses = [
  [[], /port is already in use/],
  [['--workers', '1'], /port is already in use/],
  [['--workers', '2'], /needs --store/],
  [['--tls-cert', 'cert.pem'], /go together/],
  [['--tls-cert', 'missing.pem', '--tls-key', 'text.pem'], /--tls-cert "missing.pem" cannot be read/],
  [['--tls-cert', 'text.pem', '--tls-key', 'text.pem'], /--tls-cert "text.pem" holds no certificate/],
  [['--access-log', 'missing/access.log'], /--access-log "missing\/access.log" cannot be written/],
] as const;

for (const [args, message] of misuses) {
  test.serial(`${['serve', ...args].join(' ')} says in one line: ${message.source}`, async (t) => {
    const holder = net.createServer().listen(0, '127.0.0.1');
    t.teardown(() => holder.close());
    await once(holder, 'listening');
    const cwd = writeFolder(t, { 'text.pem': 'text' });
    const { webapp } = layOut(t, []);
    const { status, stdout, stderr } = await run(['serve', webapp, '--port', holder.address().port, ...args], { cwd });
    t.deepEqual([status, stdout, linesOf(stderr).length], [2, '', 1]);
    t.regex(stderr, message);
  });
}
