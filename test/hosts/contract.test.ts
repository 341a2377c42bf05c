// What the container may expect of an `Exchange`, and a client of a server, whichever host stands between them.
// Its timeouts take seconds, and are in test/integration/hardening/connections.test.ts.
import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { head, statusesIn, until } from '../hardening/server.js';
import { endless, HOSTS, MEBIBYTE, OWN_SERVERS, sayPath, SERVERS, startHost } from './hosts.js';

const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const CLOSE = 'Connection: close';

const bodiesIn = (text) => Array.from(text.matchAll(/<([^<>]*)>/g), ([, body]) => body);

/** Answers `/held` only once it is released, and everything else at once. */
function holding() {
  const held = [];
  const answer = async (request, response) => {
    if (request.getRequestURI() === '/held') await new Promise((release) => held.push(release));
    return sayPath(request, response);
  };
  return { held, answer, release: () => held.splice(0).forEach((release) => release()) };
}

/** The value at which a counter stops growing. */
async function settled(count) {
  await until(() => count() > 0);
  for (let before = -1; count() !== before && count() < 256; await sleep(150)) before = count();
  return count();
}

for (const host of HOSTS) {
  test(`${host}: a request arrives as it was sent`, async (t) => {
    const { send, isTls = false } = await startHost(t, host, async (request, response) => {
      const body = (await buffer(request.getInputStream())).toString('hex');
      const line = [request.getMethod(), request.getRequestURI(), request.getQueryString(), request.getProtocol()];
      const seen = [line, request.getHeaders('x-twice'), request.getRemoteAddr(), request.isSecure(), body];
      await response.getWriter().write(JSON.stringify(seen));
    });
    for (const [body, framing] of [
      [''],
      [EVERY_BYTE],
      [EVERY_BYTE, { 'Transfer-Encoding': 'chunked' }],
      ['x'.repeat(70_000)],
    ] as const) {
      const answer = await send({
        method: 'PUT',
        url: '/a%20b;c?d=e',
        headers: { 'X-Twice': ['1', 'a  b'], ...framing },
        body,
      });
      const line = ['PUT', '/a%20b;c', 'd=e', 'HTTP/1.1'];
      t.deepEqual(JSON.parse(answer.body), [
        line,
        ['1', 'a  b'],
        '127.0.0.1',
        isTls,
        Buffer.from(body).toString('hex'),
      ]);
    }
  });

  test(`${host}: a response arrives as it was written, and without a body where none may follow`, async (t) => {
    const { send } = await startHost(t, host, async (request, response) => {
      const [, status, pieces, declared] = request.getRequestURI().split('/');
      response.setStatus(Number(status));
      response.addHeader('Set-Cookie', 'a=1');
      response.addHeader('Set-Cookie', 'b=\xe9');
      if (declared) response.setContentLength(pieces * EVERY_BYTE.length);
      for (let piece = 0; piece < pieces; piece++) await response.getOutputStream().write(EVERY_BYTE);
    });
    for (const [method, status, pieces, declared = ''] of [
      ['GET', 200, 0],
      ['GET', 418, 1],
      ['GET', 200, 300],
      ['GET', 799, 300, 'declared'],
      ['HEAD', 200, 1],
      ['HEAD', 200, 300],
      ['GET', 204, 1],
      ['GET', 304, 300],
    ]) {
      const answer = await send({ method, url: `/${status}/${pieces}/${declared}` });
      const sent = method === 'HEAD' || status === 204 || status === 304 ? 0 : pieces;
      t.deepEqual([answer.status, answer.headers['set-cookie']], [status, ['a=1', 'b=\xe9']]);
      t.true(answer.body.equals(Buffer.concat(Array(sent).fill(EVERY_BYTE))), `${method} ${status} ${pieces}`);
    }
  });

  test(`${host}: no header's name or value breaks out of its line`, async (t) => {
    const { send } = await startHost(t, host, async (request, response) => {
      const text = await request.getParameter('text');
      if (request.getRequestURI() === '/name') response.setHeader(text, '1');
      response.setHeader('X-Value', text);
      response.setContentType(`text/${text}`);
      response.setLocale(text);
      response.setHeader('Transfer-Encoding', 'gzip');
      await response.getWriter().write('whole');
    });
    for (const breaker of ['\r\n', '\n', '\r', '\0', '\u010d\u010a', '\r\n\r\n']) {
      const query = `?text=${encodeURIComponent(`a${breaker}X-Forged: 1`)}`;
      const [value, name] = [await send({ url: `/value${query}` }), await send({ url: `/name${query}` })];
      t.deepEqual([value.status, value.headers['x-forged'], String(value.body)], [200, undefined, 'whole']);
      t.deepEqual([name.status, name.headers['x-forged']], [500, undefined]);
    }
  });

  test(`${host}: a response with a Trailer header is sent`, async (t) => {
    const { send } = await startHost(t, host, (request, response) => {
      response.setStatus(Number(request.getRequestURI().slice(1)));
      response.setHeader('Trailer', 'X-Sum');
      return response.getWriter().write('whole');
    });
    const { status, headers, body } = await send({ url: '/200' });
    t.deepEqual([status, headers.trailer, String(body)], [200, ['X-Sum'], 'whole']);
    t.is((await send({ method: 'HEAD', url: '/200' })).status, 200);
    t.is((await send({ url: '/304' })).status, 304);
  });

  test(`${host}: a response that fails or falls short does not pass for whole`, async (t) => {
    const { send } = await startHost(t, host, async (request, response) => {
      if (request.getRequestURI() === '/short') response.setContentLength(100);
      await response.getWriter().write('part');
      await response.flushBuffer();
      if (request.getRequestURI() === '/fails') throw new Error('midway');
    });
    for (const url of ['/short', '/fails']) await t.throwsAsync(send({ url }));
  });

  test(`${host}: the connector's limits on a head hold`, async (t) => {
    const { send } = await startHost(t, host, sayPath, { connector: 'maxHttpHeaderSize="600" maxHeaderCount="6"' });
    const several = (count) => ({ 'X-A': Array(count).fill('1') });
    const statuses = [];
    for (const headers of [{ 'X-A': 'a'.repeat(400) }, { 'X-A': 'a'.repeat(600) }, several(4), several(6)]) {
      statuses.push((await send({ url: '/', headers })).status);
    }
    t.deepEqual(statuses, [200, 400, 200, 400]);
  });
}

for (const host of Object.keys(SERVERS)) {
  test(`${host}: pipelined requests run one at a time, in order`, async (t) => {
    const events = [];
    const { open } = await startHost(t, host, async (request, response) => {
      const name = await request.getParameter('name');
      events.push(`${name} begins`);
      await (name === '0' ? sleep(30) : nextTurn());
      events.push(`${name} ends`);
      await response.getWriter().write(`<${name}>`);
    });
    const form = 'Content-Type: application/x-www-form-urlencoded';
    const post = (name) => `${head('POST /', form, `Content-Length: ${5 + name.length}`)}name=${name}`;
    const chunked = `${head('POST /', form, 'Transfer-Encoding: chunked')}7\r\nname=20\r\n0\r\n\r\n`;
    const names = Array.from({ length: 41 }, (_, index) => String(index));
    const requests = names.map(post).with(20, chunked).with(40, head('GET /?name=40', CLOSE));
    t.deepEqual(bodiesIn(await open(requests.join('')).closed), names);
    t.deepEqual(
      events,
      names.flatMap((name) => [`${name} begins`, `${name} ends`]),
    );
  });

  test(`${host}: a client that reads nothing holds back its response and its later requests`, async (t) => {
    const { state, answer } = endless();
    let begun = 0;
    const { open } = await startHost(t, host, (request, response) => (begun++, answer(request, response)));
    const { socket, reset } = open(head('GET /').repeat(200));
    socket.pause();
    t.true((await settled(() => state.mebibytes + begun)) < 64);
    reset();
    await until(() => state.hasEnded);
    await nextTurn();
    t.is(begun, 1);
  });

  test(`${host}: nothing is served after a response that closes the connection`, async (t) => {
    const seen = [];
    const { open } = await startHost(t, host, (request, response) => {
      seen.push(request.getRequestURI());
      response.setHeader('Connection', 'close');
    });
    t.deepEqual(statusesIn(await open(head('GET /first') + head('GET /second')).closed), [200]);
    t.deepEqual(seen, ['/first']);
  });
}

for (const host of Object.keys(OWN_SERVERS)) {
  test(`${host}: trailers follow the body, and cannot break out of their lines`, async (t) => {
    const { open } = await startHost(t, host, async (request, response) => {
      const value = await request.getParameter('value');
      response.setTrailerFields(() => new Map([['X-Sum', value]]));
      await response.getWriter().write('whole');
    });
    t.regex(await open(head('GET /?value=1', CLOSE)).closed, /\r\n5\r\nwhole\r\n0\r\nX-Sum: 1\r\n\r\n$/);
    t.notRegex(await open(head('GET /?value=1%0D%0AX-Forged:+1', CLOSE)).closed, /^X-Forged/m);
  });

  test(`${host}: a client that closes its sending side gets every answer`, async (t) => {
    const { open } = await startHost(t, host, async (request, response) => {
      await sleep(20);
      if (request.getRequestURI() === '/large')
        await response.getOutputStream().write(Buffer.concat(Array(8).fill(MEBIBYTE)));
      await response.getOutputStream().write(`<${request.getRequestURI()}>`);
    });
    const unusual = head('GET /unusual', 'X-Spaced:  a');
    for (const [requests, bodies] of [
      [head('GET /one'), ['/one']],
      [head('GET /large'), ['/large']],
      [head('GET /one') + unusual + head('GET /last'), ['/one', '/unusual', '/last']],
    ]) {
      const { socket, closed } = open(requests);
      socket.end();
      t.deepEqual(bodiesIn(await closed), bodies);
    }
  });

  test(`${host}: a malformed or unfinished request is refused after those before it are answered`, async (t) => {
    const { open } = await startHost(t, host, async (request, response) => {
      await buffer(request.getInputStream());
      await sleep(10);
      await sayPath(request, response);
    });
    for (const last of ['NONSENSE\r\n\r\n', 'GET /cut HTTP/1.1\r\nHo', `${head('PUT /cut', 'Content-Length: 9')}a`]) {
      const { socket, closed } = open(head('GET /one') + head('GET /two') + last);
      socket.end();
      t.deepEqual(statusesIn(await closed), [200, 200, 400], last);
    }
  });

  test(`${host}: while a response is quiet, a client that has left is told from one that still listens`, async (t) => {
    const { held, release } = holding();
    const { open, server } = await startHost(t, host, async (_request, response) => {
      await response.getWriter().write('<first>');
      await response.flushBuffer();
      await new Promise((resolve) => held.push(resolve));
      await response.getWriter().write('<last>');
    });
    const accepted = once(server, 'connection');
    const leaving = open(head('GET /'));
    const [serverSide] = await accepted;
    const listening = open(head('GET /'));
    listening.socket.end();
    await until(() => leaving.received().includes('<first>'));
    leaving.socket.destroy();
    await until(() => serverSide.destroyed && listening.received().endsWith('00'));
    release();
    t.regex(await listening.closed, /\r\n\r\n7\r\n<first>\r\n006\r\n<last>\r\n0\r\n\r\n$/);
  });

  test(`${host}: close lets a request finish, and closes idle connections`, async (t) => {
    const { held, answer, release } = holding();
    const { open, close } = await startHost(t, host, answer, { shutdownTimeout: 60_000 });
    const [idle, busy] = [open(head('GET /ok')), open(head('GET /held'))];
    await until(() => held.length > 0 && idle.received());
    const closing = close();
    await idle.closed;
    release();
    t.regex(await busy.closed, /^HTTP\/1\.1 200 .*Connection: close.*<\/held>$/s);
    await closing;
  });

  test(`${host}: close cuts off what outlasts the deadline`, async (t) => {
    const { held, answer } = holding();
    const { open, close, logged } = await startHost(t, host, answer);
    const busy = open(head('GET /held'));
    await until(() => held.length > 0);
    await close();
    t.is(await busy.closed, '');
    t.regex(logged.at(-1).message, /cut off: 1$/);
  });

  test(`${host}: the server's own methods close its connections`, async (t) => {
    const { held, answer } = holding();
    const { open, server } = await startHost(t, host, answer);
    const [idle, busy] = [open(head('GET /ok')), open(head('GET /held'))];
    await until(() => held.length > 0 && idle.received());
    const closed = once(server.close(), 'close');
    await idle.closed;
    t.false(busy.socket.destroyed);
    server.closeAllConnections();
    await Promise.all([busy.closed, closed]);
  });

  test(`${host}: past maxConnections, a new connection waits, or takes the place of an idle one`, async (t) => {
    const { held, answer, release } = holding();
    const { open, logged } = await startHost(t, host, answer, { connector: 'maxConnections="2"' });
    const busy = [open(head('GET /held')), open(head('GET /held'))];
    await until(() => held.length === 2);
    const third = open(head('GET /third'));
    await until(() => logged.some(({ details }) => details?.code === 'CONNECTION_LIMIT'));
    await sleep(300);
    t.is(third.received(), '');
    held.shift()();
    await until(() => third.received());
    t.deepEqual(bodiesIn(await busy[0].closed), ['/held']);

    t.deepEqual(bodiesIn(await open(head('GET /fourth', CLOSE)).closed), ['/fourth']);
    t.deepEqual(bodiesIn(await third.closed), ['/third']);
    release();
    await until(() => busy[1].received());
  });
}
