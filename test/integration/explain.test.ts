import { once } from 'node:events';
import http from 'node:http';
import test from 'ava';
import { WebSocketServer } from 'ws';
import { explain } from '../../src/explain/explain.js';
import { startBackend } from '../support/backend.js';
import { launchChromium } from '../support/chromium.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { layOut, reporting, start } from '../support/start.js';

const FETCHES = [
  { method: 'GET' },
  { method: 'GET', credentials: 'include' },
  { method: 'POST', headers: { 'Content-Type': 'text/plain' }, body: 'x' },
  { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: '{}' },
  { method: 'PUT', credentials: 'include' },
  { method: 'GET', headers: { Authorization: 'Bearer x' } },
  { method: 'GET', headers: { Accept: 'a/b;q="1"', 'X-Trace': '1' } },
];

function policies(origin) {
  const cors = (params, name = 'cors') => filter(name, 'CorsFilter', { 'cors.allowed.origins': origin, ...params });
  const generous = {
    'cors.support.credentials': 'true',
    'cors.allowed.methods': 'GET,POST,PUT',
    'cors.allowed.headers': 'Content-Type,Authorization,Accept,X-Trace',
  };
  const everything = tag('web-resource-collection', tag('url-pattern', '/*'));
  return {
    none: [],
    listed: [cors()],
    'another origin': [cors({ 'cors.allowed.origins': 'https://other.example' })],
    'any origin': [cors({ 'cors.allowed.origins': '*', 'cors.allowed.methods': 'GET,POST,PUT' })],
    generous: [cors(generous)],
    twice: [cors(generous), cors(generous, 'again')],
    'a nonce first': [filter('nonce', 'RestCsrfPreventionFilter'), cors(generous)],
    'an address rule after': [cors(generous), filter('nobody', 'RemoteAddrFilter')],
    'a constraint': [cors(generous), tag('security-constraint', everything, tag('auth-constraint'))],
    "Jetty's": [filter('cors', 'org.eclipse.jetty.servlets.CrossOriginFilter')],
  };
}

test('explain predicts which cross-origin fetches Chromium lets a page read', async (t) => {
  const site = http.createServer((_, res) => res.end('page')).listen(0, '127.0.0.1');
  t.teardown(() => site.close().closeAllConnections());
  await once(site, 'listening');
  const origin = `http://127.0.0.1:${site.address().port}`;
  const page = await (await launchChromium(t)).newPage();
  await page.goto(origin);

  const outcomes = [];
  for (const [policy, elements] of Object.entries(policies(origin))) {
    const app = await start(t, [...elements, servlet('api', 'a.Api')], { bind: { api: reporting(() => 'ok') } });
    const { port } = (await app.listen({ port: 0 })).address();
    for (const [index, init] of FETCHES.entries()) {
      // A path of its own, since the browser remembers preflights.
      const url = `http://127.0.0.1:${port}/${index}`;
      const read = await page.evaluate(
        ([to, how]) =>
          fetch(to, how).then(
            () => true,
            () => false,
          ),
        [url, init],
      );
      const { browser } = await explain(app.webapp, {
        method: init.method,
        url,
        headers: ['Origin', origin, ...Object.entries(init.headers ?? {}).flat()],
        body: init.body && Buffer.from(init.body),
        credentials: init.credentials === 'include',
      });
      t.is(browser.allowed, read, `${policy}, ${JSON.stringify(init)}: ${browser.reason}`);
      outcomes.push(read);
    }
  }
  t.log(`${outcomes.length} fetches, ${outcomes.filter(Boolean).length} readable`);
  t.true(outcomes.includes(true) && outcomes.includes(false));
});

test('explain predicts that Chromium opens a cross-site WebSocket without CORS headers', async (t) => {
  const { url: origin } = await startBackend(t);
  const page = await (await launchChromium(t)).newPage();
  await page.goto(origin);
  // The handshake is answered with no CORS header, as by an application that has no filter.
  const { url, server } = await startBackend(t);
  const sockets = new WebSocketServer({ server });
  t.teardown(() => sockets.close());
  const address = `${url.replace('http', 'ws')}/chat`;
  const opens = await page.evaluate(
    (to) =>
      new Promise((resolve) => {
        const socket = Object.assign(new WebSocket(to), {
          onopen: () => (resolve(true), socket.close()),
          onerror: () => resolve(false),
        });
      }),
    address,
  );
  const { webapp } = layOut(t, [servlet('api', 'a.Api')]);
  const { browser } = await explain(webapp, { url: address, headers: { Origin: origin } });
  t.deepEqual([opens, browser.allowed], [true, true]);
});
