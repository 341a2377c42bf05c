import test from 'ava';
import { filter, servlet, tag } from '../support/descriptors.js';
import { END, field, part } from '../upload/bodies.js';
import { head, serveCapped, statusesIn } from './server.js';

const NAMES = ['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', '__defineGetter__'];

test('a 7 KiB forwarded address is decided by the filter, where backtracking would never end', async (t) => {
  const pattern = String.raw`(\d+\.?)+x`;
  const elements = [
    filter('proxy', 'RemoteIpFilter', { trustedProxies: `${pattern}y` }),
    filter('address', 'RemoteAddrFilter', { allow: `${pattern}|127.0.0.1` }),
  ];
  const server = await serveCapped(t, { elements });
  const from = async (address) =>
    statusesIn(await server.send(head('GET /ok', 'Connection: close', `X-Forwarded-For: ${address}`)));
  for (const address of ['1'.repeat(7168), '1.'.repeat(3584)]) {
    t.deepEqual([await from(address), await from(`${address}x`)], [[403], [200]]);
  }
  await server.assertHealthy();
});

test("the names of an object's members are names like any other in a request", async (t) => {
  const server = await serveCapped(t);
  const form = NAMES.map((name) => `${name}=1&${name}%5Bpolluted%5D=1`).join('&');
  const parameters = NAMES.flatMap((name) => [name, `${name}[polluted]`]).map((name) => [name, ['1']]);
  const post = (type, body) => ({ method: 'POST', headers: { 'Content-Type': type }, body });
  t.deepEqual(await server.get(`/parameters?${form}`), parameters);
  t.deepEqual(await server.get('/parameters', post('application/x-www-form-urlencoded', form)), parameters);

  const cookie = NAMES.map((name) => `${name}=1`).join('; ');
  t.deepEqual(
    await server.get('/cookies', { headers: { cookie } }),
    NAMES.map((name) => [name, '1']),
  );

  const answer = await server.send(head('GET /headers', 'Connection: close', ...NAMES.map((name) => `${name}: 1`)));
  const headers = JSON.parse(answer.split('\r\n\r\n')[1]);
  t.deepEqual(
    headers.slice(2),
    NAMES.map((name) => [name.toLowerCase(), '1']),
  );

  const parts = NAMES.flatMap((name) => [
    field(name, '1', `${name}: 1`),
    part(`form-data; ${name}=1; name="${name}"`, '1'),
  ]);
  t.deepEqual(
    await server.get('/parts', post('multipart/form-data; boundary=B', parts.join('') + END)),
    NAMES.flatMap((name) => [
      [name, 1],
      [name, 1],
    ]),
  );
  t.deepEqual(await server.get('/pollution'), []);
});

test("the names of an object's members are names like any other in a descriptor", async (t) => {
  const elements = NAMES.flatMap((name) => [
    filter(name, 'RemoteAddrFilter', { allow: `\${${name}:-nobody}` }, `/${name}/*`),
    filter(`proxy of ${name}`, 'RemoteIpFilter', { [name]: 'polluted' }),
    servlet(name, 'org.apache.catalina.servlets.DefaultServlet', `/files/${name}/*`, { [name]: 'polluted' }),
    tag('context-param', tag('param-name', name), tag('param-value', 'polluted')),
    tag('mime-mapping', tag('extension', name), tag('mime-type', 'text/plain')),
    tag('security-role', tag('role-name', name)),
    `<${name} ${name}="polluted"><polluted>1</polluted></${name}>`,
  ]);
  const server = await serveCapped(t, { elements, args: ['--env', '-D', '__proto__=127.0.0.1'] });
  for (const name of NAMES) {
    const { status } = await fetch(`${server.url}${name}/ok`);
    t.is(status, name === '__proto__' ? 200 : 403, name);
  }
  t.deepEqual(await server.get('/pollution'), []);
});
