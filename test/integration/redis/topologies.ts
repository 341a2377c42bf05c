import assert from 'node:assert';
import { freePort } from '../../support/ports.js';
import { eventually, startRedis } from './server.js';

const QUICK_SYNC = ['--repl-diskless-sync-delay', '0'];

const shows = (server, words, pattern) => eventually(() => assert.match(server.command(...words).join('\n'), pattern));

/** A primary with a replica, under three sentinels. The URL names only the first of them. */
export async function startSentinels(t) {
  const primary = await startRedis(t, (port) => ['--port', port, ...QUICK_SYNC]);
  const replica = await startRedis(t, (port) => ['--port', port, '--replicaof', '127.0.0.1', primary.port]);
  await shows(primary, ['INFO', 'replication'], /state=online/);
  const config = `sentinel monitor main 127.0.0.1 ${primary.port} 2
    sentinel down-after-milliseconds main 700
    sentinel failover-timeout main 2000`;
  const sentinels = await Promise.all(
    [1, 2, 3].map(() => startRedis(t, (port) => ['--sentinel', '--port', port], config)),
  );
  for (const sentinel of sentinels) {
    await shows(sentinel, ['SENTINEL', 'MASTER', 'main'], /num-slaves\n1\nnum-other-sentinels\n2/);
  }
  return {
    url: `redis+sentinel://127.0.0.1:${sentinels[0].port}/main`,
    primary,
    replica,
    sentinels,
    /** The old primary goes on answering. The sentinel that is told is not the one in the URL. */
    replacePrimary: () => shows(sentinels[2], ['SENTINEL', 'FAILOVER', 'main'], /^OK/),
  };
}

/** Three primaries. The first has the slot of the prefix "shop", and a replica. The URL names only that primary. */
export async function startCluster(t, nodeTimeoutMs = '1000') {
  async function startNode() {
    const busPort = String(await freePort());
    const cluster = ['--cluster-enabled', 'yes', '--cluster-port', busPort, '--cluster-node-timeout', nodeTimeoutMs];
    return { ...(await startRedis(t, (port) => ['--port', port, ...cluster, ...QUICK_SYNC])), busPort };
  }
  const nodes = await Promise.all([1, 2, 3, 4].map(startNode));
  const [primary, second, third, replica] = nodes;
  const idOf = (node) => node.command('CLUSTER', 'MYID')[0];
  primary.command('CLUSTER', 'ADDSLOTSRANGE', '2', '16383');
  second.command('CLUSTER', 'ADDSLOTS', '0');
  third.command('CLUSTER', 'ADDSLOTS', '1');
  for (const [index, node] of nodes.entries()) node.command('CLUSTER', 'SET-CONFIG-EPOCH', String(index + 1));
  for (const [index, node] of nodes.entries()) {
    for (const { port, busPort } of nodes.slice(0, index)) node.command('CLUSTER', 'MEET', '127.0.0.1', port, busPort);
  }
  await shows(replica, ['CLUSTER', 'REPLICATE', idOf(primary)], /^OK/);
  await shows(primary, ['INFO', 'replication'], /state=online/);
  for (const node of nodes) {
    await shows(node, ['CLUSTER', 'INFO'], /cluster_state:ok/);
    await shows(node, ['CLUSTER', 'NODES'], /slave/);
  }
  return {
    url: `redis+cluster://127.0.0.1:${primary.port}`,
    primary,
    replica,
    second,
    idOf,
    replacePrimary: () => shows(replica, ['CLUSTER', 'FAILOVER', 'TAKEOVER'], /^OK/),
  };
}
