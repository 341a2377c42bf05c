import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { startBackend } from '../support/backend.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { start } from '../support/start.js';

const OUTSIDER = '192.0.2.7';
const LOOPBACK_ONLY = { allow: '127\\.0\\.0\\.1' };

const valve = (name, attributes = '') => `<Valve className="org.apache.catalina.valves.${name}" ${attributes}/>`;
const serverXml = (inside, otherHosts = '') => ({
  'conf/server.xml': `<Server><Service><Connector port="8080"/><Engine defaultHost="localhost">
    <Host name="localhost">${inside}</Host>${otherHosts}</Engine></Service></Server>`,
});

async function inFront(t, elements, options = {}) {
  const { url, seen } = await startBackend(t);
  return { ...(await start(t, elements, { ...options, fallback: url })), seen };
}

test('a request goes to Tomcat as it came, and no filter runs for it', async (t) => {
  const elements = [
    filter('headers', 'HttpHeaderSecurityFilter'),
    filter('cors', 'CorsFilter'),
    filter('failed', 'FailedRequestFilter'),
  ];
  const { inject, seen } = await inFront(t, elements, { contextPath: '/shop' });
  const url = '/shop//a/../%62;jsessionid=1?x=%zz&y';
  const own = ['Origin', 'https://other.test', 'X-Twice', '1', 'x-twice', '\xe9', 'Cookie', 'JSESSIONID=1'];
  const headers = ['Host', 'shop.test', 'Content-Type', 'application/x-www-form-urlencoded', ...own];
  const answer = await inject({ method: 'POST', url, headers, body: 'a=%' });
  t.deepEqual(Object.keys(answer.headers).sort(), ['content-length', 'date']);
  t.like(seen[0], { method: 'POST', url, body: Buffer.from('a=%'), headers: { host: 'shop.test' } });
  t.true(seen[0].rawHeaders.join().includes(own.join()));
});

const rules = [
  { rule: 'RemoteAddrFilter', elements: [filter('f', 'RemoteAddrFilter', LOOPBACK_ONLY, '/admin/*')] },
  { rule: 'RemoteHostFilter', elements: [filter('f', 'RemoteHostFilter', LOOPBACK_ONLY, '*.jsp')] },
  { rule: 'RemoteCIDRFilter', elements: [filter('f', 'RemoteCIDRFilter', { allow: '127.0.0.0/8' })] },
  { rule: 'a valve', options: { files: serverXml(valve('RemoteAddrValve', 'allow="127\\..*"')) } },
  {
    rule: 'a rule behind an unported filter',
    elements: [filter('old', 'acme.Old'), filter('f', 'RemoteAddrFilter', LOOPBACK_ONLY)],
  },
  { rule: 'a skipped rule', elements: [filter('f', 'RemoteAddrFilter', LOOPBACK_ONLY)], options: { skip: ['f'] } },
  {
    rule: 'a rule with a stand-in',
    elements: [filter('f', 'RemoteAddrFilter', LOOPBACK_ONLY)],
    options: { bind: { f: { doFilter: (request, response, chain) => chain.doFilter(request, response) } } },
  },
  {
    rule: 'a class that is bound to a rule',
    elements: [filter('f', 'acme.Addresses', LOOPBACK_ONLY)],
    options: { bind: { f: 'org.apache.catalina.filters.RemoteAddrFilter' } },
  },
  {
    rule: 'a rule in report-only mode',
    elements: [filter('f', 'RemoteAddrFilter', LOOPBACK_ONLY)],
    options: { reportOnly: true },
  },
];

for (const { rule, elements = [], options } of rules) {
  test(`before forwarding, ${rule} is enforced`, async (t) => {
    const { inject, seen } = await inFront(t, elements, options);
    const headers = { 'X-Forwarded-For': '127.0.0.1' };
    for (const url of ['/admin/x.jsp', '/x/..;/%61dmin/x.jsp;y']) {
      const { status, refusal } = await inject({ url, headers, remoteAddress: OUTSIDER });
      t.deepEqual([status, refusal.code, seen.length], [403, 'ADDRESS_NOT_ALLOWED', 0]);
    }
    t.is(String((await inject({ url: '/admin/x.jsp' })).body), 'backend');
  });
}

test('a rule sees what RemoteIp has resolved, but only if that comes first', async (t) => {
  const rule = (name) => filter(name, 'RemoteAddrFilter', { deny: '192\\.0\\.2\\.7' }, `/${name}/*`);
  const { inject } = await inFront(t, [rule('before'), filter('ip', 'RemoteIpFilter'), rule('after')]);
  const ask = async (url) => (await inject({ url, headers: { 'X-Forwarded-For': OUTSIDER } })).status;
  t.deepEqual([await ask('/before/x'), await ask('/after/x')], [200, 403]);
});

const NAMED = {
  remoteIpHeader: 'X-Client',
  proxiesHeader: 'X-Via',
  protocolHeader: 'X-Ssl',
  protocolHeaderHttpsValue: 'on',
  hostHeader: 'X-Site',
  portHeader: 'X-Port',
};
const CLAIMS = {
  'x-client': '127.0.0.1, 198.51.100.1',
  'x-via': 'forged',
  'x-ssl': 'on',
  'x-site': 'public.test',
  'x-port': '8443',
  'x-forwarded-for': '127.0.0.1',
  'x-forwarded-by': 'forged',
  'x-forwarded-proto': 'https',
  'x-forwarded-port': '1',
};
const UNBELIEVED = [OUTSIDER, undefined, 'http', 'shop.test', '81', OUTSIDER, undefined, 'http', '81'];
const BELIEVED = ['198.51.100.1', undefined, 'on', 'public.test', '8443', '198.51.100.1', undefined, 'https', '8443'];
const attributes = Object.entries(NAMED).map(([name, value]) => `${name}="${value}"`);

const readers = [
  { reader: 'filter', elements: [filter('ip', 'RemoteIpFilter', NAMED)] },
  { reader: 'skipped filter', elements: [filter('ip', 'RemoteIpFilter', NAMED)], options: { skip: ['ip'] } },
  { reader: 'valve', options: { files: serverXml(valve('RemoteIpValve', attributes.join(' '))) } },
  { reader: 'filter of other paths', elements: [filter('ip', 'RemoteIpFilter', NAMED, '/other')], believes: false },
];

for (const { reader, elements = [], options, believes = true } of readers) {
  test(`every header that a RemoteIp ${reader} reads is replaced`, async (t) => {
    const { inject, seen } = await inFront(t, elements, options);
    const headers = { ...CLAIMS, Host: 'shop.test:81', Connection: 'x-client, x-forwarded-for, host' };
    await inject({ url: '/x', headers, remoteAddress: OUTSIDER });
    if (believes) await inject({ url: '/x', headers, remoteAddress: '10.0.0.1' });
    t.deepEqual(
      seen.map((request) => Object.keys(CLAIMS).map((name) => request.headers[name])),
      believes ? [UNBELIEVED, BELIEVED] : [UNBELIEVED],
    );
    t.is(seen[0].headers.host, 'shop.test:81');
  });
}

test('a RemoteIp without a port header is not made to take the port for 80', async (t) => {
  const { inject, seen } = await inFront(t, [filter('ip', 'RemoteIpFilter')]);
  for (const url of ['http://shop.test:8080/', 'http://shop.test/', 'https://shop.test/']) await inject({ url });
  t.deepEqual(
    seen.map(({ headers }) => headers['x-forwarded-proto']),
    [undefined, 'http', 'https'],
  );
});

const confinements = [
  {
    rule: 'the root context',
    options: { files: serverXml('<Context path="/tools/db" docBase="db"/>') },
    refused: [
      ['/manager', '/manager/', '/manager/html', '/host-manager/x', '/tools/db/x', '/WEB-INF/web.xml'],
      ['//manager', '/./manager', '/x/../manager', '/x/..;/manager', '/%6danager', '/manager;x/html', '/;x/manager'],
      ['/x/%2e%2E/manager', '/MANAGER/html', '/tools//db', '/x/%252e%252e/manager', '/manager%3bx/html'],
    ].flat(),
    forwarded: ['/managers', '/x/manager', '/tools', '/tools/dbx', '/100%25', '/manager/../x'],
  },
  {
    rule: 'a context path',
    options: { contextPath: '/shop', files: serverXml('<Context path="/shop/admin" docBase="admin"/>') },
    refused: ['/', '/other', '/shopping', '/shop/../manager', '/shop/..;/manager', '/shop/%2e%2e/x', '/shop/admin/x'],
    forwarded: ['/shop', '/shop/', '/shop/manager', '/other/../shop/x'],
  },
  {
    rule: 'slashes that are passed through',
    options: { contextPath: '/shop', encodedSolidusHandling: 'passthrough' },
    refused: ['/shop/..%2fmanager', '/shop/x%2F..%2F..%2Fother'],
    forwarded: ['/shop/a%2fb'],
  },
];

for (const { rule, options, refused, forwarded } of confinements) {
  test(`only this application is reached, under ${rule}`, async (t) => {
    const { inject, seen } = await inFront(t, [], options);
    for (const url of refused) t.is((await inject({ url })).status, 404, url);
    for (const url of forwarded) await inject({ url });
    t.deepEqual(
      seen.map(({ url }) => url),
      forwarded,
    );
  });
}

test("the manager is not a ported servlet's either", async (t) => {
  const { inject } = await inFront(t, [servlet('all', 'acme.All')], { bind: { all: { service() {} } } });
  t.is((await inject({ url: '/manager/html' })).refusal.code, 'FALLBACK_OTHER_CONTEXT');
});

for (const [virtualHost, reached] of [
  ['localhost', ['localhost', 'unknown.test', 'a.b.admin.test']],
  ['admin.test', ['ADMIN.test:80', 'a.admin.test']],
]) {
  test(`no other virtual host than ${String(virtualHost)} is reached`, async (t) => {
    const files = serverXml('', '<Host name="admin.test" appBase="admin"><Alias>*.admin.test</Alias></Host>');
    const { inject, seen } = await inFront(t, [], { files, virtualHost });
    for (const host of ['localhost', 'unknown.test', 'ADMIN.test:80', 'a.admin.test', 'a.b.admin.test']) {
      await inject({ url: '/', headers: { host } });
    }
    t.deepEqual(
      seen.map(({ headers }) => headers.host),
      reached,
    );
  });
}

test('an access log has what is refused here, and not what Tomcat logs itself', async (t) => {
  const folder = writeFolder(t);
  const log = valve('AccessLogValve', `directory="${folder}" prefix="log" rotatable="false" pattern="%U %s"`);
  const elements = [filter('f', 'RemoteAddrFilter', { deny: '.*' }, '/closed')];
  const { inject, close } = await inFront(t, elements, { files: serverXml(log) });
  for (const url of ['/open', '/closed', '/manager']) await inject({ url });
  await close();
  t.is(fs.readFileSync(path.join(folder, 'log'), 'utf8'), '/closed 403\n/manager 404\n');
});

test("a servlet's URL is not reached past a guard that stays with Tomcat", async (t) => {
  const other = await startBackend(t);
  const constraint = tag(
    'security-constraint',
    tag('web-resource-collection', tag('url-pattern', '/api/staff/*')),
    tag('auth-constraint', tag('role-name', 'staff')),
  );
  const login = tag('login-config', tag('auth-method', 'DIGEST'));
  const elements = [servlet('api', 'acme.Api', '/api/*'), filter('f', 'acme.F', {}, '/api/old/*'), constraint, login];
  const { inject } = await inFront(t, elements, { bind: { api: other.url }, skip: ['f'] });
  for (const url of ['/api/OLD/x', '/api/STAFF/x']) t.is((await inject({ url })).refusal?.code, 'PATH_AMBIGUOUS', url);
  t.deepEqual(other.seen, []);
});
