// The rules of proxying, which hold alike for a servlet's URL and for --fallback.
import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { WebSocket, WebSocketServer } from 'ws';
import { startBackend, urlOf } from '../support/backend.js';
import { filter, servlet } from '../support/descriptors.js';
import { start } from '../support/start.js';

const MEBIBYTE = Buffer.alloc(1024 * 1024, 'x');
const ELEMENTS = [servlet('api', 'acme.Api'), filter('closed', 'RemoteAddrFilter', { deny: '.*' }, '/closed/*')];

function* endlessly(count) {
  for (;;) {
    count.mebibytes++;
    yield MEBIBYTE;
  }
}

/** How much a sender gets rid of before it is made to wait. A proxy that buffers never stops it. */
async function stalledAt(count) {
  for (let before = -1; count.mebibytes !== before && count.mebibytes < 256; await sleep(200)) before = count.mebibytes;
  return count.mebibytes;
}

async function send(url, options = {}, body?) {
  const [response] = await once(http.request(url, { agent: false, ...options }).end(body), 'response');
  return response;
}

for (const [mode, optionsFor] of Object.entries({
  '--bind': (url) => ({ bind: { api: url } }),
  '--fallback': (url) => ({ fallback: url }),
})) {
  const proxied = async (t, handler?, options = {}) => {
    const backend = await startBackend(t, handler);
    const app = await start(t, ELEMENTS, { ...optionsFor(backend.url), ...options });
    const server = await app.listen({ port: 0, shutdownTimeout: 100 });
    return { ...app, backend, url: urlOf(server), port: server.address().port };
  };

  test(`${mode}: hop-by-hop headers are dropped both ways, and the rest is kept`, async (t) => {
    const kept = ['Set-Cookie', 'a=1', 'Set-Cookie', 'b=2', 'Content-Type', 'text/x; charset=odd', 'X-Name', '\xe9'];
    const { url } = await proxied(t, (req, res) => {
      res.writeHead(418, [...kept, 'Connection', 'X-Hop', 'X-Hop', '1', 'Proxy-Authenticate', 'Basic']);
      res.end(Buffer.from(JSON.stringify(Object.keys(req.headers))));
    });
    const hops = { Connection: 'X-Hop', 'X-Hop': '1', TE: 'trailers', 'Keep-Alive': '5', 'Proxy-Authorization': 'x' };
    const response = await send(url, { headers: { ...hops, 'X-Kept': '1' } });
    const arrived = JSON.parse(await text(response)).filter((name) => !name.startsWith('x-forwarded'));
    t.deepEqual(arrived, ['host', 'connection', 'x-kept']);
    t.like(response, { statusCode: 418 });
    t.like(response.headers, {
      'set-cookie': ['a=1', 'b=2'],
      'content-type': 'text/x; charset=odd',
      'x-name': '\xe9',
      'x-hop': undefined,
      'proxy-authenticate': undefined,
    });
  });

  test(`${mode}: connections are used again`, async (t) => {
    const { inject, backend } = await proxied(t);
    for (let count = 0; count < 6; count++) await inject({ method: 'POST', url: '/', body: 'x' });
    t.true(new Set(backend.seen.map(({ port }) => port)).size <= 2);
  });

  test(`${mode}: the request cannot choose the server`, async (t) => {
    const { port, backend } = await proxied(t);
    const other = await startBackend(t);
    const { host } = new URL(other.url);
    for (const path of [`${other.url}/x`, `//${host}/x`, `/@${host}/x`]) {
      await text(await send(`http://127.0.0.1:${port}`, { path, headers: { host, 'X-Forwarded-Host': host } }));
    }
    t.deepEqual([other.seen.length, backend.seen.length, backend.seen[0].url], [0, 3, '/x']);
  });

  test(`${mode}: answers without a body stay as they are`, async (t) => {
    const { url } = await proxied(t, (req, res) => {
      const [, status, length] = req.url.split('/');
      res.writeHead(Number(status), length ? { 'Content-Length': length } : {}).end();
    });
    for (const [method, path, length] of [
      ['HEAD', '/200/12', '12'],
      ['HEAD', '/200'],
      ['GET', '/204'],
      ['GET', '/304'],
      ['GET', '/304/12'],
      ['GET', '/204/12'],
      ['GET', '/302/0', '0'],
    ]) {
      const response = await send(url + path, { method });
      const answer = [response.statusCode, response.headers['content-length'], await text(response)];
      t.deepEqual(answer, [Number(path.slice(1, 4)), length, '']);
    }
  });

  test(`${mode}: interim responses that nobody asked for are skipped, however they are split`, async (t) => {
    const interim = 'HTTP/1.1 100 Continue\r\n\r\n';
    const whole = `${interim}HTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n${interim}HTTP/1.1 200 OK\r\nContent-Length: ${interim.length}\r\n\r\n`;
    const { inject } = await proxied(t, async ({ url, socket }, res) => {
      const cut = Number(url.slice(1));
      for (const piece of [whole.slice(0, cut), whole.slice(cut)]) await sleep(5, socket.write(piece));
      // The body looks like one more, and is not.
      socket.write(interim);
      res.detachSocket(socket);
    });
    for (const cut of [0, 5, 15, interim.length, 40, whole.length - 30]) {
      const { status, body } = await inject({ url: `/${cut}` });
      t.deepEqual([status, String(body)], [200, interim]);
    }
  });

  test(`${mode}: an answer that announces trailers arrives`, async (t) => {
    const { url } = await proxied(t, (_req, res) => res.writeHead(200, { Trailer: 'X-Sum' }).end('whole'));
    t.is(await text(await send(url)), 'whole');
  });

  test(`${mode}: a client that closes its sending side gets the answer`, async (t) => {
    const { port } = await proxied(t, (_req, res) => void sleep(50).then(() => res.end('late')));
    const socket = net.connect({ port, host: '127.0.0.1' }).end('GET / HTTP/1.1\r\nHost: x\r\n\r\n');
    t.regex(await text(socket), /^HTTP\/1.1 200 .*late$/s);
  });

  // Serial, so that no other test takes the port that is given up.
  test.serial(`${mode}: a closed port gives 502`, async (t) => {
    const { inject, backend } = await proxied(t);
    await once(backend.close(), 'close');
    t.is((await inject({ method: 'POST', url: '/', body: 'x' })).status, 502);
  });

  test(`${mode}: a server that hangs up gives 502`, async (t) => {
    const { url, logged } = await proxied(t, (req) => req.socket.resetAndDestroy());
    t.is((await send(url, { method: 'PUT' }, 'x'.repeat(1000))).statusCode, 502);
    t.is(logged.at(-1).details.code, 'PROXY_FAILED');
  });

  test(`${mode}: a silent server gives 504`, async (t) => {
    const { inject, logged } = await proxied(t, () => undefined, { proxyTimeout: 0.1 });
    t.is((await inject({ url: '/' })).status, 504);
    t.is(logged.at(-1).details.code, 'PROXY_TIMEOUT');
  });

  test(`${mode}: nothing is sent twice, even on a connection that was used before`, async (t) => {
    const arrived = [];
    const { inject } = await proxied(t, (req, res) => {
      arrived.push(req.method + req.url);
      if (req.url === '/drop') req.socket.destroy();
      else res.end();
    });
    for (const method of ['GET', 'POST']) {
      await inject({ url: '/' });
      t.is((await inject({ method, url: '/drop' })).status, 502);
    }
    t.deepEqual(arrived, ['GET/', 'GET/drop', 'GET/', 'POST/drop']);
  });

  for (const [framing, headers] of Object.entries({ chunked: {}, 'of a known length': { 'Content-Length': 9 } })) {
    test(`${mode}: an answer that is cut short, ${framing}, does not pass for whole`, async (t) => {
      const { url } = await proxied(t, (req, res) => res.writeHead(200, headers).write('part', () => req.socket.end()));
      await t.throwsAsync(async () => text(await send(url)));
    });
  }

  test(`${mode}: a slow client gets all of an answer that ends with its connection`, async (t) => {
    const { url } = await proxied(t, ({ socket }) => {
      socket.write('HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n');
      socket.end(Buffer.concat(Array(16).fill(MEBIBYTE)));
    });
    let length = 0;
    for await (const chunk of await send(url)) length += (await sleep(1, chunk)).length;
    t.is(length, 16 * MEBIBYTE.length);
  });

  test(`${mode}: a head is not held back for a body that has not begun`, async (t) => {
    const { url } = await proxied(t, (_req, res) => res.writeHead(202).flushHeaders());
    t.is((await send(url)).destroy().statusCode, 202);
  });

  test(`${mode}: both bodies stream at once`, async (t) => {
    const { url } = await proxied(t, (req, res) => req.pipe(res));
    const request = http.request(url, { method: 'POST', agent: false });
    request.write('ping');
    const [response] = await once(request, 'response');
    t.is(String(await once(response, 'data')), 'ping');
    request.end('last');
    t.is(await text(response), 'last');
  });

  test.serial(
    `${mode}: a client that does not read holds the server back, and its leaving ends the answer`,
    async (t) => {
      const count = { mebibytes: 0 };
      let closed: Promise<unknown>;
      const { url } = await proxied(t, (_req, res) => {
        closed = once(res, 'close');
        Readable.from(endlessly(count), { objectMode: false }).pipe(res);
      });
      const response = await send(url);
      t.true((await stalledAt(count)) < 128);
      response.destroy();
      await closed;
    },
  );

  test.serial(`${mode}: a server that does not read holds the client back`, async (t) => {
    const count = { mebibytes: 0 };
    const { url, backend } = await proxied(t, () => undefined);
    const request = http.request(url, { method: 'PUT', agent: false }).on('error', () => undefined);
    Readable.from(endlessly(count), { objectMode: false }).pipe(request);
    await once(backend.server, 'request');
    t.true((await stalledAt(count)) < 128);
    request.destroy();
  });

  test(`${mode}: a client that leaves is not waited for, and a part of a body does not pass for whole`, async (t) => {
    const { url, backend, logged } = await proxied(t, () => undefined);
    const request = http.request(url, { method: 'PUT', agent: false }).on('error', () => undefined);
    request.write('part');
    const [arrived] = await once(backend.server, 'request');
    request.destroy();
    await t.throwsAsync(buffer(arrived));
    t.false(logged.some(({ level }) => level === 'error'));
  });

  test(`${mode}: a WebSocket is passed on, past the guards only`, async (t) => {
    const { url, backend } = await proxied(t);
    const paths = [];
    const verifyClient = ({ req }) => paths.push(req.url) && req.url !== '/refused';
    new WebSocketServer({ server: backend.server, verifyClient }).on('connection', (socket) => {
      socket.send('hello');
      socket.on('message', (data) => socket.send(data));
    });
    const client = new WebSocket(`${url}/chat?x=1`, 'talk');
    t.is(String((await once(client, 'message'))[0]), 'hello');
    client.send(MEBIBYTE);
    t.true(MEBIBYTE.equals((await once(client, 'message'))[0]));
    t.is(client.protocol, 'talk');
    client.close(4000);
    t.is((await once(client, 'close'))[0], 4000);

    await t.throwsAsync(once(new WebSocket(`${url}/closed/x`), 'open'), { message: /403/ });
    await t.throwsAsync(once(new WebSocket(`${url}/refused`), 'open'), { message: /401/ });
    t.deepEqual(paths, ['/chat?x=1', '/refused']);
  });

  test(`${mode}: an offer of any other protocol is ignored`, async (t) => {
    const { url, backend } = await proxied(t);
    const headers = { Connection: 'Upgrade, HTTP2-Settings', Upgrade: 'h2c', 'HTTP2-Settings': 'AA' };
    t.is(await text(await send(url, { method: 'POST', headers }, MEBIBYTE)), 'backend');
    t.like(backend.seen[0].headers, { upgrade: undefined, 'http2-settings': undefined });
    t.true(MEBIBYTE.equals(backend.seen[0].body));
  });

  test(`${mode}: an offer of h2c with a body of any kind is served, on a server of the user's own too`, async (t) => {
    const { url, handler, upgrade, backend } = await proxied(t);
    const own = await startBackend(t, handler);
    own.server.on('upgrade', upgrade);
    const offer = { Connection: 'Upgrade, HTTP2-Settings', Upgrade: 'h2c', 'HTTP2-Settings': 'AA' };
    for (const origin of [url, own.url]) {
      for (const framing of [{}, { 'Transfer-Encoding': 'chunked' }]) {
        for (const body of [Buffer.alloc(0), Buffer.from('a=1'), MEBIBYTE]) {
          t.is(await text(await send(origin, { method: 'POST', headers: { ...offer, ...framing } }, body)), 'backend');
          t.true(body.equals(backend.seen.at(-1).body));
        }
      }
    }
  });

  for (const fastLane of [true, false]) {
    test(`${mode}: a handshake waits for the response ahead of it, with fastLane ${fastLane}`, async (t) => {
      const { listen, backend } = await proxied(t, (_req, res) => void sleep(30).then(() => res.end(MEBIBYTE)));
      backend.server.on('upgrade', (_req, socket) => socket.end('HTTP/1.1 401 No\r\nContent-Length: 0\r\n\r\n'));
      const socket = net.connect((await listen({ port: 0, fastLane })).address().port, '127.0.0.1');
      const handshake = 'GET /chat HTTP/1.1\r\nHost: x\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n';
      socket.write(`GET / HTTP/1.1\r\nHost: x\r\n\r\n${handshake}`);
      t.regex((await text(socket)).replace(String(MEBIBYTE), '[body]'), /^HTTP\/1.1 200 .*\[body\]HTTP\/1.1 401 /s);
    });
  }

  test(`${mode}: what follows a handshake that is not accepted goes nowhere`, async (t) => {
    const { port, backend } = await proxied(t);
    const socket = net.connect(port, '127.0.0.1');
    const handshake = 'GET /chat HTTP/1.1\r\nHost: x\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n';
    socket.write(`${handshake}GET /closed/x HTTP/1.1\r\nHost: x\r\n\r\n`);
    t.regex(await text(socket), /^HTTP\/1.1 200 .*backend$/s);
    t.deepEqual(
      backend.seen.map((request) => request.url),
      ['/chat'],
    );
  });
}

test("a server of the user's own passes WebSockets on through app.upgrade", async (t) => {
  const backend = await startBackend(t);
  new WebSocketServer({ server: backend.server }).on('connection', (socket) => socket.close(4000));
  const app = await start(t, [], {
    fallback: backend.url,
    bind: { default: 'org.apache.catalina.servlets.DefaultServlet' },
  });
  const front = await startBackend(t, app.handler);
  front.server.on('upgrade', app.upgrade);
  t.is((await once(new WebSocket(`${front.url}/endpoint`), 'close'))[0], 4000);
});

test.serial('a server refuses to be its own fallback', async (t) => {
  const { url, close } = await startBackend(t);
  const app = await start(t, [], { fallback: url });
  await once(close(), 'close');
  await t.throwsAsync(app.listen({ port: Number(new URL(url).port) }), { name: 'UsageError' });
});
