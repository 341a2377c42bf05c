// Moves the shop in this folder from real Tomcat to Node, one class at a time.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { tomcat } from '../../recorder/targets.js';
import { sendRaw } from '../../recorder/wire.js';
import { run, serve } from '../../support/command.js';
import { PROJECT, writeFolder } from '../../support/folders.js';
import { startTomcat } from '../../support/tomcat.js';

const SHOP = 'test/integration/migration';
const [webapp, conf, ports] = ['webapp', 'conf', 'ports'].map((name) => path.join(PROJECT, SHOP, name));
const NONCE = 'org.apache.catalina.filters.CSRF_NONCE';
const OUTSIDER = '127.0.0.2';
const COMPARED = ['content-type', 'location', 'cache-control', 'x-shop'];

/** One customer's visit, with a cookie jar. Gives the answers, and which runtime ran each servlet. */
async function visit(url: string) {
  const { hostname, port } = new URL(url);
  const jar = new Map<string, string>();
  const answers = [];
  const runtimes = new Set<string>();

  async function ask(target: string, { form = '', from = OUTSIDER, claims = [] } = {}) {
    const cookies = jar.size > 0 ? ['Cookie', [...jar].map((pair) => pair.join('=')).join('; ')] : [];
    const framing = ['Content-Type', 'application/x-www-form-urlencoded', 'Content-Length', String(form.length)];
    const { status, headers, body } = await sendRaw(hostname, Number(port), {
      method: form ? 'POST' : 'GET',
      url: `/shop${target}`,
      headers: ['Host', 'shop.test:8000', 'Connection', 'close', ...cookies, ...claims, ...(form ? framing : [])],
      body: Buffer.from(form),
      remoteAddress: from,
    });
    for (const [name, value] of (headers['set-cookie'] ?? []).map((each) => each.trim().split(/[=;]/)))
      jar.set(name, value);
    if (headers['x-runtime']) runtimes.add(`${target.split(/[/?]/)[1]} ${headers['x-runtime'][0].trim()}`);
    const shown = COMPARED.map((name) => headers[name]?.map((value) => value.trim()));
    // Outside the application, each server shows an error page of its own.
    answers.push({
      target: masked(target),
      status,
      ...(!target.startsWith('/..') && { shown, body: masked(String(body)) }),
    });
    return String(body);
  }

  for (const target of ['', '/', '/none', '/catalog', '/catalog/gone', '/WEB-INF/web.xml', '/../manager/html'])
    await ask(target);
  await ask('/catalog/all?q=caf%C3%A9');
  await ask('/catalog/all', { form: 'q=th%C3%A9' });
  await ask('/catalog/stock/x', { from: '127.0.0.1' });
  await ask('/catalog/stock/x');
  await ask('/catalog/x/..;/%73tock/x', { claims: ['X-Forwarded-For', '127.0.0.1'] });

  await ask('/orders/new', { form: 'item=tea' });
  await ask('/account/home');
  await ask('/account/j_security_check', { form: 'j_username=ann&j_password=wrong' });
  await ask('/j_security_check', { form: 'j_username=ann&j_password=secret' });
  const nonce = /=(\w+)/.exec(await ask('/account/home'))?.[1];
  await ask('/catalog/all');
  await ask('/orders/new', { form: 'item=tea' });
  await ask(`/orders/new?${NONCE}=0`, { form: 'item=tea' });
  await ask(`/orders/new?${NONCE}=${nonce}`, { form: 'item=tea' });
  await ask('/orders/new', { form: `item=jam&${NONCE}=${nonce}` });
  return { answers, runtimes: [...runtimes].sort(), cookies: [...jar.keys()] };
}

function masked(text: string) {
  return text.replace(/[0-9A-F]{32}/g, 'RANDOM');
}

const JAVA = ['account Java', 'catalog Java', 'orders Java'];
const CATALOG = ['account Java', 'catalog Node', 'orders Java'];
const NODE = ['account Node', 'catalog Node', 'orders Node'];
const STATIC = ['--bind', 'default=org.apache.catalina.servlets.DefaultServlet'];

const STEPS = [
  { step: 'nothing is ported', runtimes: JAVA },
  { step: 'a servlet waits for its filter', port: 'Catalog', runtimes: JAVA },
  { step: 'the filter lets it move', port: 'Stamp', runtimes: CATALOG },
  { step: 'the nonce and the login hold a servlet back', port: 'Account', runtimes: CATALOG },
  { step: 'they move with their last servlet', port: 'Orders', runtimes: NODE },
  { step: 'static files move', flags: STATIC, runtimes: NODE },
  { step: 'Tomcat is gone', port: 'Opening', runtimes: NODE, isAlone: true },
];

test('the shop gives the same answers at every step from Tomcat to Node', async (t) => {
  t.timeout(300_000);
  const contextPath = '/shop';
  const java = await startTomcat(t, { webapp, conf, contextPath }, { ...tomcat(), sources: `${SHOP}/java` });
  const reference = await visit(java.url);
  t.deepEqual(
    reference.answers.map(({ status }) => status).join(' '),
    '302 200 404 302 410 404 404 200 200 200 403 403 200 200 200 303 200 200 403 403 200 200',
  );
  t.is(reference.answers.at(-1).body, 'ann orders jam\n');

  const classes = writeFolder(t, { 'package.json': '{"type": "module"}' });
  for (const { step, port, flags = [], runtimes, isAlone } of STEPS) {
    if (port) fs.cpSync(path.join(ports, `shop/${port}.js`), path.join(classes, `shop/${port}.js`));
    const options = ['--conf', conf, '--context-path', contextPath, '--classes', classes, ...flags];
    const node = await serve(t, [webapp, ...options, ...(isAlone ? [] : ['--fallback', java.url])]);
    const cookies = [runtimes === NODE && !isAlone ? 'WEBXMLSESSION' : 'JSESSIONID'];
    t.deepEqual(await visit(node.url), { answers: reference.answers, runtimes, cookies }, step);
    t.notRegex(node.output.stderr, /FALLBACK_(?:ADDRESS|NOT)|PROXY_/, step);
    if (port === 'Orders') {
      const servers = ['--against', java.url, '--with', new URL(node.url).origin, '--rate', '1000'];
      const { status, stdout } = await run(['parity', webapp, ...options, ...servers]);
      t.is(status, 0, stdout);
    }
    node.child.kill();
    await node.ended;
  }
});
