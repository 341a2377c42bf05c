import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import test from 'ava';
import { flood, head, serveCapped } from '../../hardening/server.js';
import { filter, servlet, tag } from '../../support/descriptors.js';
import { END } from '../../upload/bodies.js';

const GIB = 1024 ** 3;
const FILES = {
  'conf/tomcat-users.xml': '<tomcat-users><user username="ann" password="secret" roles="admin"/></tomcat-users>',
};
const GUARDS = [
  filter('proxy', 'RemoteIpFilter'),
  filter('csrf', 'CsrfPreventionFilter', { entryPoints: '/csrf/entry' }, '/csrf/*'),
  filter('rate', 'RateLimitFilter', {}, '/limited/*'),
  tag(
    'security-constraint',
    tag('web-resource-collection', tag('web-resource-name', 'admin'), tag('url-pattern', '/admin/*')),
    tag('auth-constraint', tag('role-name', 'admin')),
  ),
  tag(
    'login-config',
    tag('auth-method', 'FORM'),
    tag('form-login-config', tag('form-login-page', '/ok'), tag('form-error-page', '/ok')),
  ),
  tag('security-role', tag('role-name', 'admin')),
];

async function logIn(url) {
  const cookieOf = ({ headers }) => headers.getSetCookie()[0].split(';')[0];
  const headers = { cookie: cookieOf(await fetch(`${url}admin/user`)) };
  const body = new URLSearchParams({ j_username: 'ann', j_password: 'secret' });
  const login = await fetch(`${url}j_security_check`, { method: 'POST', headers, body, redirect: 'manual' });
  const session = { cookie: cookieOf(login) };
  await fetch(`${url}admin/user`, { headers: session });
  return session;
}

const address = (index) => `100.${index >> 16}.${(index >> 8) & 255}.${index & 255}`;
const from = (target, client) => head(`GET ${target}`, `X-Forwarded-For: ${client}`);
const BULK = '1'.repeat(7000);

/** If nothing were bounded, the second half of each would add 50 MB or more. */
const floods = [
  ['to a CSRF entry point', 500_000, () => head('GET /csrf/entry')],
  ['from different addresses, under a rate limit', 500_000, (index) => from('/limited/ok', address(index))],
  ['from addresses of 7 KB', 20_000, (index) => from('/limited/ok', index + BULK)],
  ['of 7 KB that are saved for a login', 20_000, (index) => head('GET /admin/user', `A: ${index}${BULK}`)],
] as const;

for (const [what, count, requestAt] of floods) {
  test.serial(`${count} cookie-less requests ${what}: memory levels off, and a user stays logged in`, async (t) => {
    const server = await serveCapped(t, { elements: GUARDS, files: FILES, heapMb: 256, seconds: 600 });
    const headers = await logIn(server.url);
    const half = count / 2;
    t.deepEqual(await flood(server.port, half, requestAt), { 200: half });
    const midway = await server.get('/memory');
    t.deepEqual(await flood(server.port, half, (index) => requestAt(half + index)), { 200: half });
    const end = await server.get('/memory');
    t.log(
      `heap ${midway.heap.toFixed()} MB midway, ${end.heap.toFixed()} MB at the end; peak ${end.peak.toFixed()} MB`,
    );
    t.true(end.heap - midway.heap < 10);
    t.is(await server.get('/admin/user', { headers }), 'ann');
    await server.assertHealthy();
  });
}

function* gibibyte(before = '', after = '') {
  const piece = Buffer.alloc(GIB / 1024, 'x');
  yield before;
  for (let count = 0; count < 1024; count++) yield piece;
  yield after;
}

function upload(url, pieces, headers = {}) {
  return new Promise((resolve, reject) => {
    pipeline(
      pieces,
      http.request(url, { method: 'POST', headers }, (response) => resolve(json(response))),
    ).catch(reject);
  });
}

const transfers = {
  async download({ url, webapp }) {
    fs.writeFileSync(path.join(webapp, 'huge.bin'), '');
    fs.truncateSync(path.join(webapp, 'huge.bin'), GIB);
    let bytes = 0;
    for await (const chunk of (await fetch(`${url}huge.bin`)).body) bytes += chunk.length;
    return bytes;
  },
  upload: ({ url }) => upload(`${url}count`, gibibyte()),
  async 'multipart upload'({ url }) {
    const body = gibibyte('--B\r\nContent-Disposition: form-data; name="a"; filename="a"\r\n\r\n', `\r\n${END}`);
    const [[, size]] = await upload(`${url}parts`, body, { 'Content-Type': 'multipart/form-data; boundary=B' });
    return size;
  },
};

for (const [what, transfer] of Object.entries(transfers)) {
  test.serial(`a 1 GiB ${what} adds under 100 MB`, async (t) => {
    const elements = [servlet('files', 'org.apache.catalina.servlets.DefaultServlet', '/huge.bin')];
    // A cap that is far away, since a near one would make the collector more eager than it is in production.
    const server = await serveCapped(t, { elements, heapMb: 2048, seconds: 300 });
    const before = await server.get('/memory');
    t.is(await transfer(server), GIB);
    const added = (await server.get('/memory')).peak - before.resident;
    t.log(`${added.toFixed()} MB`);
    t.true(added < 100);
    await server.assertHealthy();
  });
}
