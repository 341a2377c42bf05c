import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import test from 'ava';
import { parity } from '../../../src/testing.js';
import { startBackend } from '../../support/backend.js';
import { filter } from '../../support/descriptors.js';
import { writeFolder } from '../../support/folders.js';
import { layOut } from '../../support/start.js';
import { compareApps, serveApp, SITE } from '../../parity/pairs.js';

const har = (...requests) =>
  JSON.stringify(
    {
      log: {
        version: '1.2',
        entries: requests.map((request) => ({ request: { method: 'GET', headers: [], ...request } })),
      },
    },
    null,
    2,
  );
const headers = (byName) => Object.entries(byName).map(([name, value]) => ({ name, value }));
const logged = (request) => `192.0.2.8 - ann [10/Oct/2025:13:55:36 +0200] "${request} HTTP/1.1" 200 2326`;
const fileOf = (t, content) => path.join(writeFolder(t, { requests: content }), 'requests');

/** A candidate that refuses everything shows each request as a difference. */
async function requestsIn(t, content, options = {}) {
  const closed = [filter('closed', 'RemoteAddrFilter'), SITE];
  const { differences, notes } = await compareApps(t, [SITE], closed, { requests: fileOf(t, content), ...options });
  return {
    requests: differences.filter(({ rule }) => rule.startsWith('the requests of')).map(({ request }) => request),
    notes,
  };
}

const WANTED = '/orders/7?page=2';
const LOG = `${logged(`GET ${WANTED}`)}\n`;
const HAR = har({ url: `https://shop.example${WANTED}#top` });

const files = {
  'a HAR file': HAR,
  'a HAR file on one line': JSON.stringify(JSON.parse(HAR)),
  'a HAR file with a byte order mark and CRLF': `\uFEFF${HAR.replaceAll('\n', '\r\n')}`,
  'a common log': LOG,
  'a combined log with CRLF and a torn line': `${LOG.trim()} "https://shop.example/" "Mozilla/5.0"\r\n192.0.2.8 - - [10/Oct\r\n`,
  'a log in UTF-16': Buffer.from(`\uFEFF${LOG}`, 'utf16le'),
  'a gzipped log': gzipSync(LOG),
  'a log with the same request many times': LOG.repeat(50),
  "a proxy's log": logged(`GET http://shop.example${WANTED}`),
  'an extended log': `#Version: 1.0\n#Fields: date time c-ip cs-method cs-uri\n2025-10-10 13:55:36 192.0.2.8 GET ${WANTED}\n`,
  'a log in JSON': `{"host":"192.0.2.8","request":"GET ${WANTED} HTTP/1.1","statusCode":"200"}\n`.repeat(2),
};

for (const [name, content] of Object.entries(files)) {
  test(`reads ${name}`, async (t) => {
    const { requests } = await requestsIn(t, content);
    t.deepEqual(
      requests.map(({ method, url }) => `${method} ${url}`),
      [`GET ${WANTED}`],
    );
  });
}

test("a log gives the client's address, and a HAR file the headers and the form", async (t) => {
  t.like((await requestsIn(t, logged(String.raw`GET /caf\xc3\xa9/é`))).requests[0], {
    url: '/caf%c3%a9/%C3%A9',
    remoteAddress: '192.0.2.8',
  });
  const postData = { mimeType: 'application/x-www-form-urlencoded', params: [{ name: 'q', value: 'a b' }] };
  const sent = headers({
    ':authority': 'shop.example',
    Host: 'shop.example',
    Origin: 'https://a.example',
    'Content-Length': '5',
  });
  const [request] = (
    await requestsIn(t, har({ method: 'POST', url: 'https://shop.example/find', headers: sent, postData }))
  ).requests;
  t.deepEqual(
    [request.headers, request.body],
    [{ 'content-type': postData.mimeType, origin: 'https://a.example' }, 'q=a+b'],
  );
});

const line = (fields) => `${JSON.stringify(fields)}\n`;

for (const [name, content] of Object.entries({
  "Tomcat's JSON log with %h": line({ host: '192.0.2.8', time: '[10/Oct/2025]', request: 'GET /a?b=1 HTTP/1.1' }),
  "Tomcat's JSON log with %a": line({ remoteAddr: '192.0.2.8', host: 'pc', query: '?b=1', path: '/a', method: 'GET' }),
  "nginx's JSON log": line({ remote_addr: '192.0.2.8', request_method: 'GET', request_uri: '/a?b=1', status: 200 }),
  'an extended log':
    '#Fields: date time s-ip cs-method cs-uri-stem cs-uri-query c-ip\n2025-10-10 13:55:36 10.0.0.1 GET /a b=1 192.0.2.8\n',
})) {
  test(`the client's address is kept from ${name}`, async (t) => {
    const { requests, notes } = await requestsIn(t, content);
    t.like(requests, [{ url: '/a?b=1', remoteAddress: '192.0.2.8' }]);
    t.deepEqual(notes, []);
  });
}

test('a log in windows-1252 gives the requests of one in UTF-8', async (t) => {
  const { requests } = await requestsIn(t, Buffer.from(logged('GET /caf\xe9/\x80'), 'latin1'));
  t.is(requests[0].url, encodeURI('/café/€'));
});

test('fields and lines that are not understood are noted', async (t) => {
  const entry = line({ peer: '192.0.2.8', request: 'GET /a HTTP/1.1' });
  const { notes } = await requestsIn(t, `${entry}{"cut\n${entry}`);
  t.regex(notes.join('\n'), /1 not understood \(line 2\)[^]*not used: peer[^]*2 without the client's IP address/);
});

test('a pasted character in a HAR file is named', async (t) => {
  const { notes } = await requestsIn(t, har({ url: 'https://shop.example/a\u200bb' }));
  t.regex(notes.join(), /zero-width space \(U\+200B\).*entry 1/);
  await t.throwsAsync(requestsIn(t, HAR.replace('"log"', '“log”')), { message: /:2" .* curly quote \(U\+201C\)/ });
});

test('a long log is compared to its last line, and its differences are counted beyond those listed', async (t) => {
  const lines = Array.from({ length: 2500 }, (_, index) => logged(`GET /item/${index}`));
  const closed = (pattern) => [filter('closed', 'RemoteAddrFilter', {}, pattern), SITE];
  const requests = fileOf(t, [...lines, logged('GET /item/last')].join('\r\n'));
  const last = await compareApps(t, [SITE], closed('/item/last'), { requests });
  t.true(last.differences.some(({ request }) => request.remoteAddress === '192.0.2.8'));
  const all = await compareApps(t, [SITE], closed('/*'), { requests });
  t.is(all.unlisted.differences, 1501);
});

test('what is left out is counted', async (t) => {
  const content = har(
    ...[
      'data:image/png;base64,AA',
      'https://x.example/other',
      'https://x.example/shopping',
      'https://x.example/shop/a',
    ].map((url) => ({ url })),
  );
  const { requests, notes } = await requestsIn(t, content, { contextPath: '/shop' });
  t.deepEqual(
    requests.map(({ url }) => url),
    ['/shop/a'],
  );
  t.regex(notes[0], /1 not HTTP \(entry 1\), 2 outside the context path \(entry 2, 3\)/);
});

test('a server is sent neither the secrets of a HAR file, nor its logins, nor its other methods', async (t) => {
  const bystander = await startBackend(t);
  const form = { mimeType: 'application/x-www-form-urlencoded', text: 'user=ann&password=hush-7' };
  const content = har(
    {
      url: `${bystander.url}/a;jsessionid=hush-1?access_token=hush-2&n=hush-3&page=2`,
      headers: headers({ Cookie: 'JSESSIONID=hush-4', Authorization: 'Bearer hush-5', 'X-Api-Key': 'hush-6' }),
    },
    { method: 'POST', url: 'https://shop.example/enter', postData: form },
    {
      method: 'POST',
      url: 'https://shop.example/json',
      postData: { mimeType: 'application/json', text: '{"pin":"hush-8"}' },
    },
    { method: 'DELETE', url: 'https://shop.example/orders/7' },
  );
  const elements = [filter('csrf', 'CsrfPreventionFilter', { nonceRequestParameterName: 'n' }, '/pages/*'), SITE];
  const { url, seen } = await serveApp(t, elements);
  const record = path.join(writeFolder(t), 'recording.json');
  await parity(layOut(t, elements).webapp, {
    against: url,
    requests: fileOf(t, content),
    record,
    methods: ['POST'],
    rate: 1e6,
  });
  t.deepEqual(
    seen.slice(-2).map(({ method, url }) => `${method} ${url}`),
    ['GET /a?page=2', 'POST /json'],
  );
  t.notRegex(JSON.stringify(seen) + fs.readFileSync(record, 'utf8'), /hush|\/enter|\/orders/);
  t.deepEqual(bystander.seen, []);
});

for (const [name, content, message] of [
  ['a HAR file that is cut short', HAR.slice(0, 90), /not valid JSON/],
  ['other JSON', '{"entries": 1}', /lacks log\.entries/],
  ['prose', 'nothing of use', /holds no request/],
] as const) {
  test(`${name} is turned down`, async (t) => {
    await t.throwsAsync(requestsIn(t, content), { name: 'UsageError', message });
  });
}
