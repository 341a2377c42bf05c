import { AsyncLocalStorage } from 'node:async_hooks';
import { channel } from 'node:diagnostics_channel';
import test from 'ava';
import fc from 'fast-check';
import { connectionLimits } from '../../src/hosts/connections/descriptor-limit.js';
import { HeadWriter } from '../../src/hosts/fast-lane/head-writer.js';
import { RequestParser } from '../../src/hosts/fast-lane/request-parser.js';
import { LaneExchange } from '../../src/hosts/fast-lane/lane-exchange.js';
import { baseRequest } from '../../src/servlet/unwrap.js';
import differential from '../fuzz/fast-lane.js';
import { head } from '../hardening/server.js';
import { startHost } from './hosts.js';

const parse = (text) => new RequestParser(200).parse(Buffer.from(text, 'latin1'));

const doubtful = {
  'HTTP/1.0': 'GET / HTTP/1.0\r\n\r\n',
  'a rare method': head('PROPFIND /'),
  'an absolute target': head('GET http://app.test/'),
  'a byte past ASCII in the target': head('GET /\xe9'),
  'an empty line before the request': `\r\n${head('GET /')}`,
  'a bare line feed': 'GET / HTTP/1.1\n',
  'a folded header': head('GET /', 'A: 1', ' 2'),
  'a space before the colon': head('GET /', 'A : 1'),
  'a space after the value': head('GET /', 'A: 1 '),
  chunks: head('POST /', 'transfer-ENCODING: chunked'),
  'two lengths': head('POST /', 'Content-Length: 0', 'Content-Length: 0'),
  'a length with a sign': head('POST /', 'Content-Length: +1'),
  'a length with a leading zero': head('POST /', 'Content-Length: 01'),
  'a large body': head('POST /', 'Content-Length: 16385'),
  'an expectation': head('POST /', 'Expect: 100-continue'),
  'an upgrade': head('GET /', 'Upgrade: websocket'),
  'a list in Connection': head('GET /', 'Connection: keep-alive, close'),
  'a head past the limit': head('GET /', `A: ${'a'.repeat(200)}`),
  'the start of a TLS handshake': '\x16\x03\x01',
};

for (const [what, text] of Object.entries(doubtful)) {
  test(`the lane leaves ${what} to node:http`, (t) => t.is(parse(text), 'doubtful'));
}

test('the lane waits for each start of a plain request, and then reads it', (t) => {
  const whole = `${head('POST /a?b', 'Content-Length: 2')}cd`;
  for (let length = 1; length < whole.length; length++) t.is(parse(whole.slice(0, length)), 'incomplete');
  t.like(parse(`${whole}GET`), { method: 'POST', target: '/a?b', body: Buffer.from('cd'), size: whole.length });
});

for (const [rule, property] of Object.entries(differential)) {
  test.serial(rule, (t) => t.notThrowsAsync(fc.assert(property, { seed: 1, numRuns: 200 })));
}

test('the lane writes no header that could break out of its line, whoever gives it one', (t) => {
  const heads = new HeadWriter(0);
  for (const header of [
    ['A', '1\r\nB: 2'],
    ['A', '1\n'],
    ['A', '\u010a'],
    ['A\r\nB', '1'],
    ['A:', '1'],
    ['', '1'],
    ['Transfer-Encoding', 'gzip'],
  ]) {
    heads.write(200, ['A', '1'], false, true);
    t.throws(() => heads.write(200, header, false, true), { message: /cannot be sent/ });
  }
});

const sayReader = (request, response) =>
  response.getWriter().write(baseRequest(request).exchange instanceof LaneExchange ? '<lane>' : '<node>');
const readersOf = async ({ open }, ...requests) =>
  (await open(requests.join('') + head('GET /', 'Connection: close')).closed).match(/(?<=<)\w+/g);

test.serial('after one doubtful request, node:http keeps the connection', async (t) => {
  const host = await startHost(t, 'the fast lane', sayReader);
  t.deepEqual(await readersOf(host, head('GET /'), head('GET /', 'A:1')), ['lane', 'node', 'node']);
  t.deepEqual(await readersOf(await startHost(t, 'the fast lane over TLS', sayReader)), ['lane']);
  t.deepEqual(await readersOf(await startHost(t, 'node:http', sayReader)), ['node']);
});

const observers = {
  'a listener for requests': (server, see) => server.on('request', see),
  'a listener that wraps ours': (server, see) => {
    const [ours] = server.listeners('request');
    server.removeAllListeners('request').on('request', (req, res) => (see(), ours(req, res)));
  },
  'a tracer that patches emit': (server, see) => {
    const { emit } = server;
    server.emit = (event, ...rest) => (event === 'request' && see(), emit.call(server, event, ...rest));
  },
  "a subscriber to Node's channel": (_server, see, t) => {
    const started = channel('http.server.request.start');
    started.subscribe(see);
    t.teardown(() => started.unsubscribe(see));
  },
};

for (const [who, observe] of Object.entries(observers)) {
  test.serial(`${who} sees every request`, async (t) => {
    const host = await startHost(t, 'the fast lane', sayReader);
    let seen = 0;
    observe(host.server, () => seen++, t);
    t.deepEqual([await readersOf(host, head('GET /')), seen], [['node', 'node'], 2]);
  });
}

for (const host of ['the fast lane', 'node:http']) {
  test.serial(`${host}: what a request stores in its async context does not reach the next`, async (t) => {
    const storage = new AsyncLocalStorage<string>();
    t.teardown(() => storage.disable());
    const started = await startHost(t, host, (_request, response) => {
      response.getWriter().write(`<${storage.getStore()}>`);
      storage.enterWith('leaked');
    });
    t.deepEqual(await readersOf(started, head('GET /').repeat(40)), Array(41).fill('undefined'));
  });
}

test('the limit of connections leaves descriptors for files and for the application', (t) => {
  t.deepEqual(connectionLimits(undefined, 1024), { served: 409, queued: 100 });
  t.deepEqual(connectionLimits(undefined, Infinity), { served: 8192, queued: 100 });
  t.deepEqual(connectionLimits(600, 1024), { served: 600, queued: 100 });
  t.deepEqual(connectionLimits(-1, 256), { served: 204, queued: 25 });
});

test.serial("a user's class gets a promise for a form, even where the lane has the whole of it", async (t) => {
  const host = await startHost(t, 'the fast lane', async (request, response) => {
    const value = request.getParameter('a');
    response.getWriter().write(`<${value instanceof Promise}><${await value}>`);
  });
  const form = `${head('POST /', 'Content-Type: application/x-www-form-urlencoded', 'Content-Length: 3')}a=b`;
  t.deepEqual(await readersOf(host, form), ['true', 'b', 'false', 'null']);
});
