import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import https from 'node:https';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import tls from 'node:tls';
import test from 'ava';
import { head, serveCapped, statusesIn, until } from '../hardening/server.js';
import { run } from '../support/command.js';
import { writeFolder } from '../support/folders.js';

function keyPair(t) {
  const folder = writeFolder(t);
  const [cert, key] = [path.join(folder, 'cert.pem'), path.join(folder, 'key.pem')];
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=webxml -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
  return { cert, key, ca: fs.readFileSync(cert), args: ['--tls-cert', cert, '--tls-key', key] };
}

const get = async (url, ca) => (await once(https.get(url, { ca }), 'response'))[0];

test('over TLS a request is secure, and so is its session cookie', async (t) => {
  const { ca, args } = keyPair(t);
  const { url, send } = await serveCapped(t, { args });
  t.deepEqual(statusesIn(await send(head('GET /ok'))), []);
  t.deepEqual(await json(await get(`${url}secure`, ca)), [true, 'https']);
  t.regex((await get(`${url}visit`, ca)).headers['set-cookie'][0], /; Secure/);
});

test('slow clients are dropped before the handshake and after it', async (t) => {
  const { ca, args } = keyPair(t);
  const server = await serveCapped(t, { args: [...args, '--connection-timeout', '2'] });
  const silent = await server.open();
  const answers = ['GET /', head('POST /count', 'Content-Length: 9')].map(async (start) => {
    const socket = tls.connect({ host: '127.0.0.1', port: server.port, ca }, () => socket.write(start));
    return statusesIn(String((await once(socket, 'data'))[0]));
  });
  t.deepEqual(await Promise.all([silent.closed, ...answers]), ['', [408], [408]]);
});

test('SIGTERM lets a request finish, and waits for a handshake no longer than the deadline', async (t) => {
  const { ca, args } = keyPair(t);
  const server = await serveCapped(t, { args: [...args, '--shutdown-timeout', '3'] });
  await server.open();
  const held = get(`${server.url}held`, ca);
  await until(() => server.output.stdout.includes('held: waiting'));
  server.child.kill('SIGTERM');
  server.child.kill('SIGUSR2');
  t.is(await json(await held), 'released');
  t.is((await server.ended).status, 0);
});

test('the key of another certificate is refused in one line', async (t) => {
  const { status, stderr } = await run(['serve', '--tls-cert', keyPair(t).cert, '--tls-key', keyPair(t).key]);
  t.is(status, 2);
  t.regex(stderr, /^webxml: --tls-key .* is not the key of .*\n$/);
});
