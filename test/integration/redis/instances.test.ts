import { execFile, execFileSync } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import test from 'ava';
import { filter, servlet, tag } from '../../support/descriptors.js';
import { writeFolder } from '../../support/folders.js';
import { reporting, start } from '../../support/start.js';
import { eventually, startRedis } from './server.js';

const ELEMENTS = [
  filter('csrf', 'CsrfPreventionFilter', { entryPoints: '/form/entry', nonceCacheSize: 30 }, '/form/*'),
  filter('rate', 'RateLimitFilter', { bucketRequests: 3, bucketDuration: 1_000_000 }, '/limited/*'),
  filter('scrutiny', 'webxml.filters.PreflightScrutinyFilter', { allowedOrigins: '*' }, '/api/*'),
  servlet('app', 'com.acme.App'),
  tag(
    'security-constraint',
    tag('web-resource-collection', tag('web-resource-name', 'admin'), tag('url-pattern', '/admin/*')),
    tag('auth-constraint', tag('role-name', 'admin')),
  ),
  tag('login-config', tag('auth-method', 'BASIC')),
  tag('security-role', tag('role-name', 'admin')),
];
const USERS = '<tomcat-users><user username="ann" password="secret" roles="admin"/></tomcat-users>';
const SERVER = `<Server><Service><Connector/><Engine defaultHost="localhost">
  <Realm className="org.apache.catalina.realm.LockOutRealm" failureCount="2">
    <Realm className="org.apache.catalina.realm.MemoryRealm"/>
  </Realm>
  <Host name="localhost"/>
</Engine></Service></Server>`;
const ANN = { authorization: `Basic ${btoa('ann:secret')}` };

async function visit(request) {
  const session = await request.getSession();
  session.setAttribute('visits', (session.getAttribute('visits') ?? 0) + 1);
  return session.getAttribute('visits');
}

/** An instance whose servlet does what `actions` has under the last segment of the path. */
async function instance(t, store, actions = {}, options = {}) {
  const all = { visit, entry: (_request, response) => response.encodeURL('/form/next'), ...actions };
  const app = reporting((request, response) => all[path.basename(request.getRequestURI())]?.(request, response));
  const files = { 'conf/tomcat-users.xml': USERS, 'conf/server.xml': SERVER };
  const { inject, close, logged } = await start(t, ELEMENTS, {
    store,
    storePrefix: 'shop',
    bind: { app },
    files,
    ...options,
  });
  async function get(url, headers = {}, method = 'GET') {
    const response = await inject({ method, url, headers });
    const cookie = response.headers['set-cookie']?.[0].split(';')[0];
    return {
      ...response,
      cookie,
      value: response.status === 200 ? JSON.parse(String(response.body) || 'null') : undefined,
    };
  }
  return { get, close, logged };
}

test.serial('--store needs a prefix', async (t) => {
  await t.throwsAsync(instance(t, (await startRedis(t)).url, {}, { storePrefix: '' }), {
    name: 'UsageError',
    message: /--store-prefix/,
  });
});

test.serial('a login outlives its instance, and is worth nothing under another prefix', async (t) => {
  const { url } = await startRedis(t);
  const first = await instance(t, url);
  const anonymous = await first.get('/visit');
  const { cookie } = await first.get('/admin/visit', { ...ANN, cookie: anonymous.cookie });
  await first.close();
  const [second, stranger] = [await instance(t, url), await instance(t, url, {}, { storePrefix: 'blog' })];
  t.like(await second.get('/admin/visit', { cookie }), { status: 200, value: 3 });
  t.is((await second.get('/admin/visit', { cookie: anonymous.cookie })).status, 401);
  t.is((await stranger.get('/admin/visit', { cookie })).status, 401);
});

test.serial('every nonce that parallel requests got is good on the other instance', async (t) => {
  const { url } = await startRedis(t);
  const instances = [await instance(t, url), await instance(t, url)];
  const { cookie } = await instances[0].get('/form/entry');
  const all = (request) => Promise.all(Array.from({ length: 14 }, (_, index) => request(index)));
  const links = await all((index) => instances[index % 2].get('/form/entry', { cookie }));
  const followed = await all((index) => instances[(index + 1) % 2].get(links[index].value, { cookie }));
  t.deepEqual(new Set(followed.map(({ status }) => status)), new Set([200]));
  t.is((await instances[1].get('/form/next', { cookie })).status, 403);
});

test.serial('instances share one rate limit', async (t) => {
  const { url } = await startRedis(t);
  const [one, other] = [await instance(t, url), await instance(t, url)];
  const statuses = [];
  for (const { get } of [one, other, one, other]) statuses.push((await get('/limited/x')).status);
  t.deepEqual(statuses, [200, 200, 200, 429]);
});

test.serial('a preflight on one instance admits its request on the other, but not in an outage', async (t) => {
  const redis = await startRedis(t);
  const [one, other] = [await instance(t, redis.url), await instance(t, redis.url)];
  const origin = 'https://friend.example';
  const call = async () => (await other.get('/api/x', { origin, 'X-Key': '1' })).status;
  t.is(await call(), 403);
  const asking = { 'Access-Control-Request-Method': 'GET', 'Access-Control-Request-Headers': 'x-key' };
  await one.get('/api/x', { origin, ...asking }, 'OPTIONS');
  t.is(await call(), 200);
  await redis.stop();
  t.is(await call(), 503);
});

test.serial('failed logins on different instances add up to a lock-out', async (t) => {
  const { url } = await startRedis(t);
  const [one, other] = [await instance(t, url), await instance(t, url)];
  t.is((await one.get('/admin/x', ANN)).status, 200);
  for (const { get } of [one, other]) await get('/admin/x', { authorization: `Basic ${btoa('ann:guess')}` });
  t.is((await one.get('/admin/x', ANN)).status, 401);
});

test.serial('a change made after the first byte is saved at the end', async (t) => {
  async function stream(request, response) {
    const session = await request.getSession();
    await response.flushBuffer();
    session.setAttribute('visits', 41);
  }
  const { get } = await instance(t, (await startRedis(t)).url, { stream });
  const { cookie } = await get('/stream');
  t.is((await get('/visit', { cookie })).value, 42);
});

test.serial('setAttribute refuses what cannot be stored', async (t) => {
  async function store(request) {
    const session = await request.getSession();
    return t.throws(() => session.setAttribute('where', new URL('http://shop.test'))).message;
  }
  const { get } = await instance(t, (await startRedis(t)).url, { store });
  t.regex((await get('/store')).value, /"where".*URL/);
});

test.serial('in an outage only what needs Redis gets 503, and service resumes', async (t) => {
  const redis = await startRedis(t);
  const { get, logged } = await instance(t, redis.url);
  const { cookie, value: link } = await get('/form/entry');
  await redis.stop();
  logged.length = 0;
  for (const url of ['/visit', link, '/limited/x']) t.is((await get(url, { cookie })).status, 503, url);
  t.is((await get('/visit')).status, 503);
  t.is((await get('/admin/x', { cookie })).status, 503);
  t.is((await get('/admin/x', ANN)).status, 503, 'a lock-out cannot be ruled out');
  t.is((await get('/open', { cookie })).status, 200);
  t.true(logged.length <= 1, 'the outage is not logged for each request');
  await redis.start();
  await eventually(async () => (await get('/visit')).cookie.length);
  t.is((await get(link, { cookie })).status, 200);
});

test.serial('an instance starts while Redis is down', async (t) => {
  const redis = await startRedis(t);
  await redis.stop();
  const { get, logged } = await instance(t, redis.url);
  t.deepEqual([(await get('/open')).status, (await get('/visit')).status], [200, 503]);
  t.is(logged.filter(({ level }) => level === 'error').length, 1);
  await redis.start();
  t.regex(await eventually(async () => (await get('/visit')).cookie.trim()), /^JSESSIONID=/);
});

const lateChanges = {
  'an attribute': (session) => session.setAttribute('paid', true),
  'a logout that is not awaited': (session) => void session.invalidate(),
};

for (const [what, change] of Object.entries(lateChanges)) {
  test.serial(`a response is not a success if Redis went down before ${what} was saved`, async (t) => {
    const redis = await startRedis(t);
    async function late(request) {
      const session = await request.getSession();
      await redis.stop();
      change(session);
    }
    const { get } = await instance(t, redis.url, { late });
    t.like(await get('/late'), { status: 503, cookie: undefined });
  });
}

test.serial('rediss: trusts only a certificate that it can verify', async (t) => {
  const folder = writeFolder(t);
  const [cert, key] = [path.join(folder, 'cert.pem'), path.join(folder, 'key.pem')];
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=redis -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const tls = ['--tls-cert-file', cert, '--tls-key-file', key, '--tls-auth-clients', 'no'];
  const { port } = await startRedis(t, (free) => ['--port', '0', '--tls-port', free, ...tls]);
  // Node reads further authorities only as it starts.
  const script = `
    import { openRedisStore } from '${new URL('../../../src/store/redis/redis-store.js', import.meta.url).href}';
    const store = await openRedisStore('rediss://127.0.0.1:${port}', 'shop', () => {});
    console.log(await store.sessions.create('A', 600).then(({ id }) => id, ({ name }) => name));
    await store.close();`;
  const run = async (env) =>
    (await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], { env })).stdout;
  t.is(await run({}), 'StoreUnavailableError\n');
  t.is(await run({ NODE_EXTRA_CA_CERTS: cert }), 'A\n');
});
