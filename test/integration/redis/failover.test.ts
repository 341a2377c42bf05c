import assert from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { openRedisStore } from '../../../src/store/redis/redis-store.js';
import { contract } from '../../store/contract.js';
import { servlet, tag } from '../../support/descriptors.js';
import { reporting, start } from '../../support/start.js';
import { eventually, startRedis } from './server.js';
import { startCluster, startSentinels } from './topologies.js';

const ELEMENTS = [
  servlet('app', 'com.acme.App'),
  tag(
    'security-constraint',
    tag('web-resource-collection', tag('url-pattern', '/admin/*')),
    tag('auth-constraint', tag('role-name', 'admin')),
  ),
  tag('login-config', tag('auth-method', 'BASIC')),
];
const files = {
  'conf/tomcat-users.xml': '<tomcat-users><user username="ann" password="secret" roles="admin"/></tomcat-users>',
};
const UNAVAILABLE = { name: 'StoreUnavailableError' };

async function instance(t, store) {
  const app = reporting(async (request) => {
    const session = await request.getSession();
    if (request.getRequestURI() === '/logout') await session.invalidate();
  });
  const { inject } = await start(t, ELEMENTS, { store, storePrefix: 'shop', bind: { app }, files });
  const cookieOf = async (url, headers) => (await inject({ url, headers })).headers['set-cookie'][0].split(';')[0];
  return {
    status: async (url, cookie) => (await inject({ url, headers: { cookie } })).status,
    logIn: async () =>
      cookieOf('/admin/', { cookie: await cookieOf('/', {}), authorization: `Basic ${btoa('ann:secret')}` }),
  };
}

async function open(t, url, prefix = 'shop') {
  const store = await openRedisStore(url, prefix, () => {});
  t.teardown(() => store.close());
  return store;
}

/**
 * Logs one user after another out on one instance while `fail` runs, until the replica has served for a while. No
 * logout that was confirmed may ever be undone, and no other login may be lost.
 */
async function checkFailover(t, { url, replica }, fail) {
  const instances = [await instance(t, url), await instance(t, url)];
  const staying = await eventually(() => instances[0].logIn());
  const leaving = [];
  for (let user = 0; user < 400; user++) leaving.push(await eventually(() => instances[0].logIn()));
  const loggedOut = [];
  const seen = { loggedOut: new Set(), staying: new Set() };

  await fail();
  for (let servedByReplica = 0; servedByReplica < 20; await sleep(leaving.length > 200 ? 10 : 150)) {
    const cookie = leaving.pop();
    assert(cookie, 'service did not come back');
    // A sentinel disconnects the clients of the replica that it promotes, this one included.
    const isPromoted = (await eventually(() => replica.command('ROLE')))[0] === 'master';
    if ((await instances[0].status('/logout', cookie)) === 200) loggedOut.push(cookie);
    const statuses = await Promise.all(instances.map(({ status }) => status('/admin/', staying)));
    for (const status of statuses) seen.staying.add(status);
    if (loggedOut.length > 0) seen.loggedOut.add(await instances[1].status('/admin/', loggedOut.at(-1)));
    if (isPromoted && statuses.every((status) => status === 200)) servedByReplica++;
  }

  // A new instance can only know the new primary.
  const late = await instance(
    t,
    url.replace('://', `://${url.includes('cluster') ? `127.0.0.1:${replica.port},` : ''}`),
  );
  await eventually(async () => assert.equal(await late.status('/admin/', staying), 200));
  for (const cookie of loggedOut) seen.loggedOut.add(await late.status('/admin/', cookie));
  for (const statuses of Object.values(seen)) statuses.delete(503);
  t.deepEqual(seen, { loggedOut: new Set([401]), staying: new Set([200]) });
}

for (const [name, startTopology] of Object.entries({ Sentinel: startSentinels, Cluster: startCluster })) {
  test(`${name}: when the primary dies, nobody is admitted wrongly and service comes back`, async (t) => {
    const topology = await startTopology(t);
    await checkFailover(t, topology, () => topology.primary.stop('SIGKILL'));
  });

  test(`${name}: a primary that is replaced while it still answers undoes no logout`, async (t) => {
    const topology = await startTopology(t);
    await checkFailover(t, topology, topology.replacePrimary);
  });
}

test('Sentinel: the keys are those of a single primary, and a write counts once the replica has it', async (t) => {
  const { url, primary, replica, sentinels } = await startSentinels(t);
  const { sessions } = await open(t, `${url}/2`);
  await eventually(() => sessions.create('A', 600));
  t.truthy(await (await open(t, `${primary.url}/2`)).sessions.open('A'));
  await t.throwsAsync(open(t, url.replace('main', 'other')), { name: 'UsageError', message: /no primary named/ });
  await t.throwsAsync(open(t, url.replace(sentinels[0].port, primary.port)), { message: /is not a sentinel/ });

  await sentinels[0].stop('SIGKILL');
  replica.freeze();
  await t.throwsAsync(sessions.create('B', 600), UNAVAILABLE);
  t.truthy(await eventually(() => sessions.open('A')), 'neither that replica nor that sentinel is needed for good');
});

test('Cluster: the store keeps its contract, and is unavailable while its slot is half moved', async (t) => {
  // No node fails here, so a slow moment must not count as a failure.
  const { url, primary, second, idOf } = await startCluster(t, '5000');
  for (const [index, check] of Object.values(contract).entries()) {
    await check(t, await open(t, url, `rule ${index}`), await open(t, url, `rule ${index}`));
  }

  const store = await open(t, url);
  const failures = store.expiringSets('failures', 10);
  await failures.add('ann', 'first', 600_000);
  const [slot] = primary.command('CLUSTER', 'KEYSLOT', 'shop');
  second.command('CLUSTER', 'SETSLOT', slot, 'IMPORTING', idOf(primary));
  primary.command('CLUSTER', 'SETSLOT', slot, 'MIGRATING', idOf(second));
  await t.throwsAsync(async () => failures.members('ann'), UNAVAILABLE);
  const keys = primary.command('CLUSTER', 'GETKEYSINSLOT', slot, '100');
  primary.command('MIGRATE', '127.0.0.1', second.port, '', '0', '5000', 'KEYS', ...keys);
  for (const node of [second, primary]) node.command('CLUSTER', 'SETSLOT', slot, 'NODE', idOf(second));
  t.deepEqual(await eventually(() => failures.members('ann')), ['first']);
  t.regex(keys[0], /^\{shop\}:v1:/);
});

test('a URL for a cluster is refused by a single server', async (t) => {
  const { url } = await startRedis(t);
  await t.throwsAsync(open(t, url.replace(':', '+cluster:')), { name: 'UsageError', message: /cluster support/ });
});
