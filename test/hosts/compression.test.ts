// The expected values in the table are those that Tomcat 10.1 gives.
import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import zlib from 'node:zlib';
import test from 'ava';
import { until } from '../hardening/server.js';
import { servlet } from '../support/descriptors.js';
import { start } from '../support/start.js';

const SIZES = [0, 200, 2047, 2048, 49_152, 49_153];
const FILES = {
  ...Object.fromEntries(SIZES.map((size) => [`${size}.txt`, 'a'.repeat(size)])),
  '2048.png': 'a'.repeat(2048),
};

/** Sets the headers that the query names, and writes 3,000 bytes. */
const withHeaders = {
  service(request, response) {
    response.setContentType('text/plain');
    for (const [name, value] of new URLSearchParams(request.getQueryString() ?? '')) response.addHeader(name, value);
    return response.getWriter().write('a'.repeat(3000));
  },
};

function serving(t, attributes, app = withHeaders) {
  const serverXml = `<Server><Service name="s"><Connector port="1" ${attributes}/>
    <Engine name="e" defaultHost="localhost"><Host name="localhost"/></Engine></Service></Server>`;
  return start(t, [servlet('app', 'a.App', '/3000')], {
    files: { ...FILES, 'conf/server.xml': serverXml },
    bind: { app },
  });
}

const VARY = 'accept-encoding';
/** For each connector: the path, the request's headers, whether the body is compressed, and `Vary`. */
const cases = {
  '': [['/2048.txt', {}, false]],
  'compression="true"': [['/2048.txt', {}, false]],
  'compression="on" noCompressionUserAgents="old.*"': [
    ['/2047.txt', {}, false],
    ['/2048.txt', {}, true, VARY],
    ['/49152.txt', {}, true, VARY],
    ['/49153.txt', {}, false],
    ['/2048.png', {}, false],
    ['/3000?ETag=%22a%22', {}, false],
    ['/3000?Vary=Origin', {}, true, `origin,${VARY}`],
    ['/3000?Vary=*', {}, true, '*'],
    ['/3000?Content-Encoding=br', {}, false],
    ['/3000?Content-Encoding=identity', {}, false],
    ['/3000?Content-Type=TEXT/plain', {}, false],
    ['/2048.txt', { 'User-Agent': 'older' }, false, VARY],
    ['/2048.txt', { 'User-Agent': 'bolder' }, true, VARY],
    ...['GZIP', 'br, gzip;q=0.5', 'gzip ; q=1'].map((value) => ['/2048.txt', { 'Accept-Encoding': value }, true, VARY]),
    ...[undefined, '*', 'x-gzip', 'gzip;q=0', 'gzip;q=0.000', 'gzip;q=x'].map((value) => [
      '/2048.txt',
      { 'Accept-Encoding': value },
      false,
      VARY,
    ]),
  ],
  'compression="force" noCompressionUserAgents="old.*"': [
    ['/0.txt', {}, true, VARY],
    ['/2048.png', { 'User-Agent': 'old' }, true, VARY],
    ['/49153.txt', {}, false],
  ],
  'compression="100" useSendfile="false"': [
    ['/200.txt', {}, true, VARY],
    ['/49153.txt', {}, true, VARY],
  ],
  'compression="100" compressionMinSize="5000"': [['/2048.txt', {}, false]],
  'compression="on" compressibleMimeType="image/png"': [
    ['/2048.png', {}, true, VARY],
    ['/2048.txt', {}, false],
  ],
};

for (const [attributes, requests] of Object.entries(cases)) {
  test(`<Connector ${attributes}> compresses what Tomcat compresses`, async (t) => {
    const { inject } = await serving(t, attributes);
    for (const [url, sent, isCompressed, vary] of requests) {
      const { headers, body } = await inject({ url, headers: { 'Accept-Encoding': 'gzip', ...sent } });
      const what = JSON.stringify([url, sent]);
      t.deepEqual([headers['content-encoding']?.[0] === 'gzip', headers.vary?.[0]], [isCompressed, vary], what);
      t.is(String(isCompressed ? zlib.gunzipSync(body) : body), 'a'.repeat(parseInt(url.slice(1))), what);
      t.is(Number(headers['content-length'] ?? body.length), body.length, what);
    }
  });
}

for (const fastLane of [true, false]) {
  async function streaming(t, write) {
    const service = (_request, response) => (response.setContentType('text/plain'), write(response));
    const { listen } = await serving(t, 'compression="on"', { service });
    const { port } = (await listen({ port: 0, fastLane, shutdownTimeout: 50 })).address();
    const request = http.get({ host: '127.0.0.1', port, path: '/3000', headers: { 'Accept-Encoding': 'gzip' } });
    return (await once(request, 'response'))[0];
  }

  test(`with fastLane ${fastLane}, what is flushed arrives before the compressed response ends`, async (t) => {
    let finish;
    const response = await streaming(t, async (response) => {
      await response.getWriter().write('first');
      await response.flushBuffer();
      await new Promise((resolve) => (finish = resolve));
      for (let count = 0; count < 50_000; count++) await response.getWriter().write('ab');
    });
    const plain = response.pipe(zlib.createGunzip());
    t.is(String((await once(plain, 'data'))[0]), 'first');
    finish();
    t.is(await text(plain), 'ab'.repeat(50_000));
  });

  test(`with fastLane ${fastLane}, a compressed response that fails does not pass for whole`, async (t) => {
    const fails = async (response) => {
      await response.getWriter().write('a'.repeat(10_000));
      throw new Error('midway');
    };
    await t.throwsAsync(async () => text(await streaming(t, fails)));
  });

  test(`with fastLane ${fastLane}, a servlet whose compressed response has lost its client is stopped`, async (t) => {
    let thrown;
    const response = await streaming(t, async (response) => {
      try {
        for (;;) await response.getOutputStream().write(Buffer.alloc(100_000));
      } catch (error) {
        thrown = error;
      }
    });
    response.destroy();
    await until(() => thrown);
    t.is(thrown.name, 'ClientAbortException');
  });
}
