// Holds the fast lane to Node's parser, on byte streams that are bent and then split at random.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import http from 'node:http';
import { Duplex } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { RequestParser } from '../../src/hosts/fast-lane/request-parser.js';
import { listen } from '../../src/hosts/http-server.js';
import { edited, edits, quickOn, scrambled, words } from './inputs.js';

const HEAD_LIMIT = 1024;
const SEPARATORS = [
  ' ',
  '  ',
  '\t',
  '\r',
  '\n',
  '\r\n',
  '\r\n\r\n',
  '\r\n ',
  '\0',
  '\x7f',
  '\x85',
  '\xa0',
  '\x0b',
  ': ',
];
const PIECES = words(
  'GET POST HTTP/1.1 HTTP/1.0 : , / ? # % * 0 1 5 +1 -1 00 a A _ ` Content-Length Transfer-Encoding chunked close Connection',
  ...SEPARATORS,
);
const PLAIN_HEADERS = fc.constantFrom(
  'Accept: */*',
  'X-A: a  b',
  'x-a: a:b',
  'Cookie: a="1"',
  'Connection: Keep-Alive',
  'TE: trailers',
);
const FRAMING_HEADERS = fc
  .tuple(
    words(
      'Content-Length content-length Content-Lengths Content_Length Transfer-Encoding Connection Proxy-Connection Upgrade Expect',
    ),
    words(
      '0 1 5 05 +5 5,5 0x5 99999999999999999999 chunked identity close CLOSE keep-alive upgrade h2c 100-continue',
      '5 5',
      'keep-alive, close',
    ),
  )
  .map(([name, value]) => `${name}: ${value}`);
const printable = fc.string({ unit: fc.integer({ min: 33, max: 126 }).map(String.fromCharCode), maxLength: 3 });
const mostly = (usual, ...others) => fc.oneof({ arbitrary: usual, weight: 12 }, ...others);

const request = fc
  .record({
    method: mostly(words('GET POST PUT HEAD OPTIONS DELETE PATCH'), words('TRACE CONNECT get GETS')),
    target: mostly(
      words("/ /a?b=c //a /%zz /a;b /[a]?@:'"),
      printable.map((text) => `/${text}`),
      words('* http://a/'),
    ),
    headers: fc.array(
      mostly(
        PLAIN_HEADERS,
        FRAMING_HEADERS,
        fc.tuple(printable, printable).map((pair) => pair.join(': ')),
        fc.nat(HEAD_LIMIT).map((length) => `L: ${'l'.repeat(length)}`),
      ),
      { maxLength: 4 },
    ),
    body: fc.option(fc.oneof(scrambled(PIECES), fc.constant('GET /inner HTTP/1.1\r\nHost: a\r\n\r\n')), { freq: 2 }),
    isChunked: mostly(fc.constant(false), fc.constant(true)),
  })
  .map(({ method, target, headers, body, isChunked }) => {
    const lines = [[method, target, 'HTTP/1.1'].join(' '), 'Host: a', ...headers];
    if (!body) return [...lines, '', ''].join('\r\n');
    if (isChunked)
      return [...lines, 'Transfer-Encoding: chunked', '', body.length.toString(16), body, '0', '', ''].join('\r\n');
    return [...lines, `Content-Length: ${body.length}`, '', body].join('\r\n');
  });

const streams = fc
  .tuple(fc.array(request, { minLength: 1, maxLength: 6 }), fc.option(edits(PIECES), { freq: 3 }))
  .map(([requests, changes]) => edited(requests.join(''), changes ?? []));
const cuts = fc.array(fc.noBias(fc.nat()), { maxLength: 6 });

/** A connection whose reads are exactly the pieces that are pushed. */
function connectTo(server) {
  const output = [];
  const write = (chunk, _encoding, done) => (output.push(chunk), done());
  const socket = Object.assign(new Duplex({ read() {}, write }), {
    remoteAddress: '127.0.0.1',
    bytesRead: 0,
    setTimeout: () => socket,
    destroySoon: () => socket.end(() => socket.destroy()),
  });
  server.emit('connection', socket);
  return { socket, output };
}

/** What a plain `node:http` server has made of the bytes so far. */
function nodeParser() {
  const messages = [];
  const server = http.createServer({ maxHeaderSize: HEAD_LIMIT, requireHostHeader: false }, (req, res) => {
    messages.push({ req, keepAlive: res.shouldKeepAlive });
  });
  for (const event of ['clientError', 'upgrade', 'connect', 'checkContinue', 'checkExpectation']) {
    server.on(event, () => messages.push({ event }));
  }
  const { socket } = connectTo(server);
  return { messages, socket, feed: (bytes) => (socket.push(bytes), nextTurn()) };
}

async function assertSameAsNode(text) {
  const parser = new RequestParser(HEAD_LIMIT);
  const node = nodeParser();
  for (let rest = Buffer.from(text, 'latin1'), count = 1; rest.length > 0; count++) {
    const parsed = parser.parse(rest);
    if (typeof parsed === 'string') break;
    const { size, ...expected } = parsed;
    assert.equal(parser.parse(rest.subarray(0, size - 1)), 'incomplete');
    await node.feed(rest.subarray(0, size - 1));
    assert.ok(!node.messages[count - 1]?.req?.complete, 'the request ends earlier for Node');
    await node.feed(rest.subarray(size - 1, size));
    assert.equal(node.messages.length, count);
    const { req, keepAlive, event } = node.messages.at(-1);
    assert.ok(req?.complete, event ?? 'the request ends later for Node');
    const { method, url: target, rawHeaders } = req;
    assert.deepEqual({ method, target, rawHeaders, body: await buffer(req), keepAlive }, expected);
    if (!keepAlive) break;
    rest = rest.subarray(size);
  }
  node.socket.destroy();
}

/** A server whose container answers each whole request with all that it knows of it. */
async function echoServer(fastLane) {
  const handle = async (exchange) => {
    const body = await buffer(exchange.body).catch(() => undefined);
    if (!body) return;
    const { method, target, protocol, rawHeaders } = exchange;
    const echo = Buffer.from(JSON.stringify([method, target, protocol, rawHeaders, body.toString('hex')]));
    if (body.length % 2) exchange.start(200, []).end(echo);
    else exchange.send(200, ['Content-Length', String(echo.length)], echo);
  };
  const connector = { maxHttpHeaderSize: HEAD_LIMIT, connectionTimeout: 60_000 };
  const plan = { deployment: { server: { connector } }, options: {}, servlets: [] };
  return (await listen({ container: { handle }, plan, log() {} }, { port: 0, fastLane }, [])).server.unref();
}

async function answerOf(server, text, places) {
  const { socket, output } = connectTo(server);
  const ended = once(socket, 'finish');
  const ends = [...places.map((place) => place % (text.length + 1)), text.length].sort((one, other) => one - other);
  for (const [index, end] of ends.entries()) {
    const piece = text.slice(ends[index - 1] ?? 0, end);
    if (piece) socket.push(Buffer.from(piece, 'latin1'));
    if (end % 2) await nextTurn();
  }
  socket.push(null);
  while (!socket.writableFinished && !socket.destroyed) await Promise.race([ended, nextTurn()]);
  socket.destroy();
  return Buffer.concat(output)
    .toString('latin1')
    .replaceAll(/^Date: .*/gm, 'Date');
}

const [withLane, withoutLane] = [await echoServer(true), await echoServer(false)];

export default {
  "what the lane accepts, Node's parser reads as the same requests with the same boundaries": fc.asyncProperty(
    streams,
    assertSameAsNode,
  ),

  'a stream gets the same answers with the lane and without, however it is split': fc.asyncProperty(
    streams,
    cuts,
    async (text, places) => {
      assert.equal(await answerOf(withLane, text, places), await answerOf(withoutLane, text, places));
    },
  ),

  'a head is read quickly': quickOn(PIECES, 60_000, (text) =>
    new RequestParser(65_536).parse(Buffer.from(`GET / HTTP/1.1\r\nA: ${text}`, 'latin1')),
  ),
};
