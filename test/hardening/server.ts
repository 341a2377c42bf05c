import { once } from 'node:events';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { serve } from '../support/command.js';
import { servlet, tag } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { layOut } from '../support/start.js';

const APP = fileURLToPath(new URL('App.js', import.meta.url));
const SERVLET = servlet('app', 'com.acme.App', '/*', {}, tag('load-on-startup', 1) + tag('multipart-config'));

/** Serves `App` behind `elements` from a process that dies past `heapMb`, with a temporary folder of its own. */
export async function serveCapped(
  t,
  { elements = [], files = {}, args = [], heapMb = 128, seconds = 60, openFiles = 0 } = {},
) {
  t.timeout(seconds * 1000);
  const { webapp, conf } = layOut(t, [SERVLET, ...elements], files);
  const temporary = writeFolder(t);
  const env = { ...process.env, NODE_OPTIONS: `--max-old-space-size=${heapMb} --expose-gc`, TMPDIR: temporary };
  const server = await serve(t, [webapp, '--bind', `app=${APP}`, ...(conf ? ['--conf', conf] : []), ...args], {
    env,
    openFiles,
  });
  const port = Number(new URL(server.url).port);
  const get = async (path, init?) => (await fetch(new URL(path, server.url), init)).json();
  const open = (text = '') => connect(t, port, text);
  return {
    ...server,
    webapp,
    temporary,
    port,
    get,
    open,
    /** Gives all that comes back until the server closes the connection. */
    send: async (text) => (await open(text)).closed,
    assertHealthy: async () => t.is(await get('/ok'), 'ok'),
  };
}

export async function connect(t, port, text) {
  const socket = net.connect(port, '127.0.0.1').on('error', () => undefined);
  t.teardown(() => socket.destroy());
  let received = '';
  socket.setEncoding('latin1').on('data', (chunk) => (received += chunk));
  const closed = new Promise<string>((resolve) => socket.on('close', () => resolve(received)));
  await once(socket, 'connect');
  socket.write(text, 'latin1');
  return { socket, closed, received: () => received };
}

export const head = (line, ...headers) => [`${line} HTTP/1.1`, 'Host: app.test', ...headers, '', ''].join('\r\n');
export const statusesIn = (text) => Array.from(text.matchAll(/HTTP\/1\.1 (\d{3}) /g), ([, status]) => Number(status));

/** The test's own timeout bounds it. */
export async function until(condition) {
  while (!(await condition())) await sleep(20, undefined, { ref: false });
}

/** Sends `count` requests over a few connections, and counts their statuses. */
export async function flood(port, count, requestAt) {
  const statuses = {};
  let sent = 0;
  async function client() {
    const socket = net.connect(port, '127.0.0.1').setEncoding('latin1');
    const chunks = socket[Symbol.asyncIterator]();
    let rest = '';
    while (sent < count) {
      let awaited = Math.min(50, count - sent);
      socket.write(Array.from({ length: awaited }, () => requestAt(sent++)).join(''), 'latin1');
      while (awaited > 0) {
        const { value, done } = await chunks.next();
        if (done) throw new Error('the server closed a connection');
        const lines = (rest + value).split('\r\n');
        rest = lines.pop();
        for (const status of statusesIn(lines.join('\n'))) {
          statuses[status] = (statuses[status] ?? 0) + 1;
          awaited--;
        }
      }
    }
    socket.destroy();
  }
  await Promise.all([client(), client(), client(), client()]);
  return statuses;
}
