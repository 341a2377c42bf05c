// A Tomcat that is run separately, with the bridge, beside one without it.
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import path from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import test from 'ava';
import { startBackend } from '../../support/backend.js';
import { run, serve } from '../../support/command.js';
import { writeFolder } from '../../support/folders.js';
import { apacheTomcat, browser, buildApplication, OUTSIDER, PORTS, separateTomcat, until } from './support.js';
import { VISITS } from './visits.js';

const PROBE = path.join(PORTS, 'portal/Probe.mjs');
const EXPRESS = path.join(PORTS, 'express.mjs');
const FLAGS = {
  portal: [
    ['--classes', PORTS, '--share', 'cart', '--share', 'invoice', '--role', 'editor', '--front-controller', 'front'],
    ['--route', `/front/moved/*=${PROBE}`, '--route', `/express/*=${EXPRESS}`, '--route', `/app/express=${EXPRESS}`],
  ].flat(),
  spring: ['--route', `/orders/*=${path.join(PORTS, 'orders.mjs')}`, '--role', 'ADMIN', '--share', '_csrf'],
  shiro: ['--classes', PORTS, '--role', 'admin'],
};
/** Those of plain Tomcat. Shiro 1 refuses a missing role with 401, and Shiro 2 with 403. */
const STATUSES = {
  portal:
    '302 200 200 200 200 200 200 404 404 200 200 200 403 200 403 403 403 200 200 200 201 302 418 410 500 500 200 200 200 200 200 200 200 200 200 200 200 200 200 401 200 401 200 200 401 200 202 302 403 200 200',
  spring: '302 200 302 200 403 200 200 403 302 200 302 200 403 200 200 200',
  shiro: '302 200 302 200 40[13] 302 302 302 200 302 200 200 302 302',
};

/** What the tests of one release share. It ends with the file, so it collects its own teardowns. */
const teardowns = [];
const shared = { teardown: (action) => teardowns.push(action) };
test.after.always(async () => {
  for (const action of teardowns.reverse()) await action();
});

async function setUp(version: string, api: 'javax' | 'jakarta') {
  const home = await apacheTomcat(version);
  const applications = {};
  for (const name of Object.keys(VISITS)) applications[name] = await buildApplication(name, home, api);
  const out = writeFolder(shared);
  const written = await run(['bridge', '--tomcat-home', home, '--out', out]);
  if (written.status !== 0) throw new Error(written.stderr);
  const [plain, tomcat] = await Promise.all([
    separateTomcat(shared, home, applications),
    separateTomcat(shared, home, applications, out),
  ]);
  const key = path.join(out, 'webxml-bridge.key');
  const argsFor = (name: string, url = tomcat.url, keyFile = key) => [
    applications[name],
    '--context-path',
    `/${name}`,
    '--tomcat',
    version,
    '--fallback',
    url,
    '--bridge-key',
    keyFile,
  ];
  const front = (t, name = 'portal', more = [], url = tomcat.url) =>
    serve(t, [...argsFor(name, url), ...FLAGS[name], ...more]);
  return { home, applications, out, key, written, plain, tomcat, argsFor, front };
}

const setUps = new Map();
function release(version = '10.1.60') {
  if (!setUps.has(version)) setUps.set(version, setUp(version, version.startsWith('9') ? 'javax' : 'jakarta'));
  return setUps.get(version);
}

for (const version of ['9.0.117', '10.1.60']) {
  test.serial(`on Tomcat ${version}, each visit gets the answers of plain Tomcat`, async (t) => {
    const { plain, tomcat, front } = await release(version);
    for (const [name, visit] of Object.entries(VISITS)) {
      const reference = await visit(plain.url);
      t.regex(reference.answers.map(({ status }) => status).join(' '), new RegExp(`^${STATUSES[name]}$`), name);
      const node = await front(t, name);
      t.deepEqual(await visit(node.url), { answers: reference.answers, runtimes: ['Node'] }, name);
      t.deepEqual(await visit(tomcat.url), reference, `${name}, asked directly`);
      t.notRegex(node.output.stderr, /BRIDGE_(?!CONTROLLER_BYPASSED)|PROXY_/, name);
    }
    if (version !== '10.1.60') await Promise.all([plain.stop(), tomcat.stop()]);
  });
}

let sharedFront;
/** A new client of the portal behind one webxml that several tests use. */
async function portal() {
  const node = await (sharedFront ??= (await release()).front(shared));
  const logs = (pattern) => until(() => pattern.test(node.output.stderr));
  return { node, logs, ask: browser(node.url, '/portal') };
}

test.serial('webxml bridge says where its files go, and keeps a key that is there', async (t) => {
  const { written, home, out, key } = await release();
  t.regex(
    written.stdout,
    /webxml-bridge\.jar into \$CATALINA_BASE\/lib[^]*webxml-bridge\.key into \$CATALINA_BASE\/conf/,
  );
  t.is(fs.statSync(key).mode & 0o777, 0o600);
  const before = fs.readFileSync(key, 'utf8');
  // Without a javac, the compiler in Tomcat's lib is used.
  const bin = writeFolder(t);
  fs.symlinkSync(
    process.env.PATH.split(':')
      .map((folder) => path.join(folder, 'java'))
      .find(fs.existsSync),
    path.join(bin, 'java'),
  );
  const again = await run(['bridge', '--tomcat-home', home, '--out', out], { env: { PATH: bin } });
  t.is(again.status, 0, again.stderr);
  t.is(fs.readFileSync(key, 'utf8'), before);
});

test.serial('the start says what runs where', async (t) => {
  const { stderr } = (await portal()).node.output;
  for (const line of [
    /\/express\/\* +Node +a route/,
    /\/annotated +Node/,
    /\/legacy\/\* +Tomcat +the servlet "legacy" has no port/,
  ])
    t.regex(stderr, line);
  t.regex(stderr, /BRIDGE_CONTROLLER_BYPASSED.*"\/front\/moved\/\*" is taken out of the filter "front"/);
});

test.serial('a route passes over its front controller, and no other filter', async (t) => {
  const { ask } = await portal();
  t.regex((await ask('/front/moved/x')).body, /^look: REQUEST .* behind>annotated null\n$/);
  t.is((await ask('/front/other')).body, 'the front controller');
  t.is((await ask('/front/x/../moved/x')).status, 400);
  t.is((await browser((await release()).tomcat.url, '/portal')('/front/moved/x')).body, 'the front controller');
});

test.serial('Express gets the client, the wrappers, and a body that a filter has read', async (t) => {
  const { ask } = await portal();
  const json = async (...args) => JSON.parse((await ask(...args)).body);
  t.deepEqual(await json('/express/a', { body: '{"a":1}', type: 'application/json' }), {
    ip: OUTSIDER,
    body: { a: 1 },
    trail: 'annotated',
  });
  t.deepEqual((await json('/express/eager?a=0', { body: 'a=th%C3%A9+vert&a=%26&token=1' })).body, {
    a: ['thé vert', '&'],
    token: '1',
  });
  t.is((await ask('/app/express', { headers: ['Token', 'ann', 'X-User', 'root'] })).body, '[ann ann]');
});

test.serial('pages, static files and a route to a URL move when they are bound', async (t) => {
  const { front, tomcat } = await release();
  const backend = await startBackend(t);
  const builtIn = ['jsp=org.apache.jasper.servlet.JspServlet', 'default=org.apache.catalina.servlets.DefaultServlet'];
  const flags = [...builtIn.flatMap((binding) => ['--bind', binding]), '--route', `/open/eager=${backend.url}`];
  const node = await front(t, 'portal', flags);
  const ask = browser(node.url, '/portal');
  t.regex(node.output.stderr, /\*\.jsp +Node[^]*\/java\.jsp +Tomcat/);
  t.is((await ask('/node.jsp?q=1')).body, '1 annotated tea\n\n');
  t.is((await ask('/java.jsp')).body, 'tea\n');
  const compiled = fs.readdirSync(path.join(tomcat.base, 'work'), { recursive: true }).join();
  t.deepEqual(
    ['java_jsp', 'node_jsp'].map((name) => compiled.includes(name)),
    [true, false],
  );
  t.like(await ask('/menu.txt', { headers: ['Range', 'bytes=0-4'] }), { status: 206, body: 'green' });
  // A filter has had Tomcat parse this upload.
  const body = '--cut\r\ncontent-disposition: form-data; name="a"; filename="b"\r\n\r\ntea\r\n--cut--\r\n';
  await ask('/open/eager', { body, type: 'multipart/form-data; boundary=cut' });
  t.is(String(backend.seen[0].body), body);
});

test.serial('no other spelling leads Express past a guard', async (t) => {
  const { ask } = await portal();
  t.is((await ask('/express/staff/list')).status, 401);
  t.is((await ask('/express/STAFF/list')).status, 400);
  const { front } = await release();
  const bob = browser((await front(t, 'spring')).url, '/spring');
  const token = /value="([\w-]{36,})"/.exec((await bob('/login')).body)[1];
  await bob('/login', { body: `username=bob&password=secret&_csrf=${token}` });
  const statuses = [];
  for (const spelling of ['report', 'REPORT', 'report/', '%72eport', 'new'])
    statuses.push((await bob(`/orders/${spelling}`)).status);
  t.deepEqual(statuses, [403, 404, 404, 403, 200]);
});

test.serial('a guard inside the DispatcherServlet stops the start until it is skipped', async (t) => {
  const { argsFor, front } = await release();
  const routes = ['/audited/*', '/refunds/7', '/audited/open/*'].flatMap((pattern) => [
    '--route',
    `${pattern}=${PROBE}`,
  ]);
  const { status, stderr } = await run(['serve', '--port', '0', ...argsFor('spring'), ...routes]);
  t.is(status, 1);
  t.deepEqual(
    stderr.match(/route "[^"]+"\n.*--skip \S+/g).map((text) => text.replace(/\n.*--skip/, '')),
    ['route "/audited/*" shop.Shop$Audit.', 'route "/refunds/7" shop.Orders.refund.'],
  );
  const node = await front(t, 'spring', [...routes, '--skip', 'shop.Shop$Audit', '--skip', 'shop.Orders.refund']);
  t.regex(node.output.stderr, /BRIDGE_CONTROLLER_BYPASSED.*"\/refunds\/7" is taken out of the servlet "dispatcher"/);
  t.regex(
    (await run(['serve', '--port', '0', ...argsFor('spring'), '--skip', 'shop.Shop$Adit'])).stderr,
    /BRIDGE_NAME_UNKNOWN.*\n.*Did you mean "shop.Shop\$Audit"/,
  );
});

test.serial('what cannot be answered fails the request, and the log says what to add', async (t) => {
  const { ask, logs } = await portal();
  await ask('/app/x', { headers: ['Token', 'ann'] });
  await ask('/legacy/fill');
  const cases = [
    ['role owner', /isUserInRole\("owner"\).*Add --role owner/],
    ['header X-Tenant', /getHeader\("X-Tenant"\).*Add --unlisted X-Tenant/],
    ['get secret', /"secret" cannot cross from Java to Node, because it holds a portal.Cart.*--share secret/],
    ['get deep', /"deep" cannot cross from Java to Node, because it is nested more than 32 deep/],
    ['get large', /"large" cannot cross from Java to Node, because it is larger than 1 MiB/],
    ['store bean', /"stored" cannot cross from Node to Java, because it holds a Invoice.*--share stored/],
    ['store deep', /"stored" cannot cross from Node to Java, because it is nested more than 32 deep/],
    ['store large', /"stored" cannot cross from Node to Java, because it is larger than 1 MiB/],
  ];
  for (const [steps, message] of cases) {
    t.is((await ask('/app/x', { steps: `${steps}|set reached yes` })).status, 500, steps);
    await logs(message);
  }
  t.notRegex((await ask('/legacy/session')).body, /reached/);
  t.is((await ask('/open/x', { steps: 'invoice note|forward /WEB-INF/view.jsp' })).status, 500);
  await until(async () => /"note" cannot cross from Node to Java.*--share note/.test((await release()).tomcat.log()));
});

test.serial(
  'the options that those messages name make the answers cross, also on another callback address',
  async (t) => {
    const flags = ['--role', 'owner', '--unlisted', 'X-Tenant', '--share', 'secret', '--bridge-host', '127.0.0.3'];
    const ask = browser((await (await release()).front(t, 'portal', flags)).url, '/portal');
    await ask('/legacy/fill');
    const { body } = await ask('/app/x', { headers: ['Token', 'ann'], steps: 'role owner|header X-Tenant|get secret' });
    t.is(body, '[role: true\nheader: acme \nget: [object Object]\n]');
  },
);

test.serial('objects of Node reach a JSP, and come back as they were', async (t) => {
  const { ask } = await portal();
  t.is((await ask('/open/x', { steps: 'invoice invoice|forward /WEB-INF/view.jsp' })).body, 'view:   12 \n');
  t.is((await ask('/open/x', { steps: 'note note tea|capture /WEB-INF/view.jsp' })).body, 'capture: VIEW: TEA\n');
  await ask('/open/x', { steps: 'store plain' });
  t.is((await ask('/open/x', { steps: 'stored' })).body, 'stored: {"a":[1]}\n');
});

test.serial('a forgotten await fails the request and ends the session', async (t) => {
  const { ask, logs } = await portal();
  const { status, body } = await ask('/open/x', { steps: 'count|careless' });
  t.is(status, 500);
  t.notRegex(body, /welcome/);
  await logs(/AWAIT_MISSING.*login\(\)/);
  t.is((await ask('/open/x', { steps: 'session' })).body, 'session: false\n');
});

test.serial('parallel requests of one session lose nothing, through workers and a second instance', async (t) => {
  const { node } = await portal();
  const workers = await (await release()).front(t, 'portal', ['--workers', '2']);
  const cookie = (await browser(node.url, '/portal')('/legacy/fill')).headers['set-cookie'][0].split(';')[0];
  const ask = (url, target, steps) => browser(url, '/portal')(target, { headers: ['Cookie', cookie], steps });
  const numbers = Array.from({ length: 24 }, (_, index) => index + 10);
  const answers = await Promise.all(
    numbers.map((n) => ask(n % 3 ? workers.url : node.url, '/open/x', `get long|wait 100|set n${n} yes|push ${n}|pid`)),
  );
  t.is(new Set(answers.map(({ body }) => body)).size, 3);
  const { body } = await ask(node.url, '/legacy/session');
  t.deepEqual(
    numbers.filter((n) => !body.includes(`n${n} String yes`) || !body.includes(`Long ${n}`)),
    [],
  );
});

test.serial('1 GiB streams in and out in bounded memory', async (t) => {
  const node = await (await release()).front(t);
  const piece = Buffer.alloc(2 ** 20);
  const request = http.request(`${node.url}open/x`, { method: 'PUT', headers: { Steps: 'echo' }, agent: false });
  Readable.from(Array.from({ length: 1024 }, () => piece)).pipe(request);
  let length = 0;
  for await (const chunk of (await once(request, 'response'))[0]) length += chunk.length;
  t.is(length, 2 ** 30);
  // Tomcat's heap is limited to 200 MB.
  const peakKib = Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${node.child.pid}/status`, 'utf8'))[1]);
  t.true(peakKib < 400 * 1024, `${peakKib} KiB`);
});

/** Stands between webxml and Tomcat, and keeps each request that passes. `hold` keeps them from Tomcat for a while. */
async function wiretap(t, port: number) {
  const tap = { requests: [], hold: Promise.resolve() };
  const server = net.createServer((from) => {
    const to = net.connect(port, '127.0.0.1');
    from.on('data', async (bytes) => (tap.requests.push(bytes.toString('latin1')), await tap.hold, to.write(bytes)));
    to.pipe(from);
    for (const socket of [from, to])
      socket.on('error', () => undefined).on('close', () => (from.destroy(), to.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => void server.close());
  const lastTicket = () => /^webxml-bridge: (.*)\r$/im.exec(tap.requests.at(-1))[1];
  return Object.assign(tap, { url: `http://127.0.0.1:${server.address().port}`, lastTicket });
}

const fieldsOf = (ticket: string) => JSON.parse(Buffer.from(ticket.split('.')[1], 'base64url').toString());
const withFields = (ticket: string, changes) =>
  ticket.replace(
    /\..*\./,
    `.${Buffer.from(JSON.stringify({ ...fieldsOf(ticket), ...changes })).toString('base64url')}.`,
  );

test.serial('Tomcat sees the real client before its first valve, and nothing of the ticket', async (t) => {
  const { node, ask } = await portal();
  const { tomcat } = await release();
  const socket = net.connect({ port: new URL(node.url).port, host: '127.0.0.1', localAddress: OUTSIDER });
  socket.write('GET /portal/legacy/connection HTTP/1.0\r\nHost: portal.test\r\n\r\n');
  await once(socket, 'connect');
  const ports = `80 ${socket.remotePort} ${socket.localPort}`;
  t.is((await buffer(socket)).toString().split('\r\n\r\n')[1], `${OUTSIDER} ${OUTSIDER} http false ${ports}\n`);
  const { body, headers } = await ask('/legacy/request?logged', {
    headers: ['Webxml-Bridge', 'forged', 'Connection', 'Webxml-Bridge'],
  });
  t.notRegex(body + JSON.stringify(headers), /webxml\.bridge|^webxml|forged/im);
  const log = () => fs.readFileSync(path.join(tomcat.base, 'logs/access.log'), 'utf8');
  await until(() => log().includes('?logged'));
  t.true(log().includes(`${OUTSIDER} GET /portal/legacy/request?logged HTTP/1.1 200 -\n`));
  t.notRegex(log(), /[^-]\n|webxml/);
  for (const target of ['/../spring/login', '/%2e%2e/shiro/login']) t.is((await ask(target)).status, 404);
});

test.serial('a ticket cannot be replayed, changed, or made to name another address', async (t) => {
  const { tomcat, front } = await release();
  const tap = await wiretap(t, tomcat.port);
  const node = await front(t, 'portal', [], tap.url);
  const direct = (target, ticket, method) =>
    browser(tomcat.url, '/portal')(target, { headers: ['Webxml-Bridge', ticket], method });
  const refusal = async (...args) =>
    (({ status, headers, body }) => `${status} ${String(headers['webxml-bridge'])}${body}`)(await direct(...args));
  const local = () => browser(node.url, '/portal')('/local/x', { from: '127.0.0.1' });
  t.is((await local()).status, 200);
  t.is(await refusal('/local/x', tap.lastTicket()), '403 spent');

  let calls = 0;
  const decoy = net.createServer((socket) => (calls++, socket.destroy()));
  await once(decoy.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => void decoy.close());
  let letPass;
  tap.hold = new Promise((resolve) => (letPass = resolve));
  const [before, held] = [tap.requests.length, local()];
  await until(() => tap.requests.length > before);
  const unspent = tap.lastTicket();
  t.is(await refusal('/local/y', unspent), '403 wrong-key');
  t.is(await refusal('/local/x?a', unspent), '403 wrong-key');
  t.is(await refusal('/local/x', unspent, 'DELETE'), '403 wrong-key');
  t.is(
    await refusal('/local/x', withFields(unspent, { instance: 'other', port: decoy.address().port })),
    '403 wrong-key',
  );
  t.is(await refusal('/local/x', unspent.replace(/[^.]*$/, '')), '403 wrong-key');
  t.is(await refusal('/local/x', 'nonsense'), '403 malformed');
  letPass();
  t.is((await held).status, 200);
  t.is(calls, 0);
});

test.serial('the callback port needs the key and an open ticket', async (t) => {
  const { tomcat, front, key } = await release();
  const tap = await wiretap(t, tomcat.port);
  const node = await front(t, 'portal', [], tap.url);
  await browser(node.url, '/portal')('/open/x');
  const { host, port, instance, number } = fieldsOf(tap.lastTicket());
  t.is(host, '127.0.0.1');

  /** Gives the number of bytes that webxml sends before it closes the connection. */
  async function callBack(secret: string, message: unknown[]) {
    const socket = net.connect(port, host).on('error', () => undefined);
    let received = 0;
    socket.on('data', (bytes) => (received += bytes.length));
    const [[theirs], ours, closed] = [
      await once(socket, 'data'),
      Buffer.alloc(16),
      new Promise((resolve) => socket.on('close', resolve)),
    ];
    const proof = createHmac('sha256', secret).update(
      `tomcat ${instance} ${theirs.toString('base64')} ${ours.toString('base64')}`,
    );
    socket.write(Buffer.concat([ours, proof.digest()]));
    await Promise.race([once(socket, 'data'), closed]);
    const json = Buffer.from(JSON.stringify(message));
    socket.write(Buffer.concat([Buffer.of(0, 0, 0, 0, json.length), json]));
    await closed;
    return received;
  }
  t.is(await callBack('0'.repeat(64), ['enrol']), 16);
  const secret = fs.readFileSync(key, 'utf8').trim();
  for (const ticket of [number, number + 1])
    t.is(await callBack(secret, ['call', ticket, { servlet: 'probe', route: null }]), 48);
  t.notRegex(node.output.stderr, / error /);
});

test.serial('if Node dies in mid-request, the Java servlet does not run', async (t) => {
  const { tomcat, front } = await release();
  const node = await front(t);
  const ask = browser(node.url, '/portal');
  await t.throwsAsync(ask('/open/died', { steps: 'die' }));
  await until(() =>
    fs.readFileSync(path.join(tomcat.base, 'logs/access.log'), 'utf8').includes('/open/died HTTP/1.1 500'),
  );
  t.regex(tomcat.log(), /webxml has closed the connection|Connection reset/);
  t.notRegex(tomcat.log(), /Java has no step die/);
});

test.serial('a missing bridge, a wrong key, another version or no application stops the start', async (t) => {
  const { plain, tomcat, argsFor } = await release();
  const fails = async (args) =>
    (({ status, stderr }) => `${status} ${/error (\w+)/.exec(stderr)?.[1]}`)(
      await run(['serve', '--port', '0', ...args]),
    );
  const wrongKey = path.join(writeFolder(t, { key: 'k'.repeat(64) }), 'key');
  t.is(await fails(argsFor('portal', plain.url)), '1 BRIDGE_MISSING');
  t.is(await fails(argsFor('portal', tomcat.url, wrongKey)), '1 BRIDGE_KEY');
  t.is(await fails([...argsFor('portal'), '--context-path', '/none']), '1 BRIDGE_NO_APPLICATION');
  const older = net.createServer((from) => {
    const to = net.connect(tomcat.port, '127.0.0.1');
    from
      .on('data', (bytes) => to.write(bytes.toString().replace(/(webxml-bridge: )\w+/i, '$1older')))
      .on('error', () => undefined)
      .on('close', () => to.destroy());
    to.pipe(from);
  });
  await once(older.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => void older.close());
  t.is(await fails(argsFor('portal', `http://127.0.0.1:${older.address().port}`)), '1 BRIDGE_VERSION');
});

test.serial(
  'a restarted Tomcat gets no request until it has shown the bridge, and old tickets stay spent',
  async (t) => {
    const { tomcat, plain, front } = await release();
    await plain.stop();
    const tap = await wiretap(t, tomcat.port);
    const node = await front(t, 'portal', [], tap.url);
    const ask = browser(node.url, '/portal');
    await ask('/local/x', { from: '127.0.0.1' });
    const ticket = tap.lastTicket();
    const jar = path.join(tomcat.base, 'lib/webxml-bridge.jar');
    await tomcat.stop();
    for (const name of ['spring', 'shiro']) fs.rmSync(path.join(tomcat.base, 'webapps', name), { recursive: true });
    fs.renameSync(jar, `${jar}.off`);
    await tomcat.start();
    t.is((await ask('/local/x')).status, 502);
    await until(() => /BRIDGE_MISSING/.test(node.output.stderr));
    await tomcat.stop();
    fs.renameSync(`${jar}.off`, jar);
    await tomcat.start();
    t.deepEqual(
      (await browser(tomcat.url, '/portal')('/local/x', { headers: ['Webxml-Bridge', ticket] })).headers[
        'webxml-bridge'
      ],
      ['spent'],
    );
    t.deepEqual((await ask('/open/x')).headers['x-runtime'], ['Node']);
  },
);
