import test from 'ava';
import { head, serveCapped, until } from '../../hardening/server.js';
import { startRedis } from './server.js';

async function serveWorkers(t) {
  const { url } = await startRedis(t);
  const server = await serveCapped(t, { args: ['--workers', '2', '--store', url, '--store-prefix', 'shop'] });
  /** Each on a connection of its own, so that the workers take turns. */
  const ask = async (path, ...headers) => server.send(head(`GET ${path}`, 'Connection: close', ...headers));
  const value = async (path, ...headers) => JSON.parse((await ask(path, ...headers)).split('\r\n\r\n')[1]);
  async function pids() {
    const seen = new Set<number>();
    await until(async () => seen.add(await value('/pid')).size === 2);
    return [...seen];
  }
  return { ...server, ask, value, pids };
}

test.serial('workers share a port and the sessions, and one that dies is replaced', async (t) => {
  const { ask, value, pids, output } = await serveWorkers(t);
  const cookie = `Cookie: ${/JSESSIONID=\w+/.exec(await ask('/visit'))[0]}`;
  t.deepEqual([await value('/visit', cookie), await value('/visit', cookie)], [2, 3]);
  const [victim, survivor] = await pids();
  process.kill(victim, 'SIGKILL');
  await until(() => output.stderr.includes('is replaced'));
  t.is(await value('/visit', cookie), 4);
  const after = await pids();
  t.deepEqual([after.includes(victim), after.includes(survivor)], [false, true]);
  t.deepEqual([await value('/visit', cookie), await value('/visit', cookie)], [5, 6]);
});

test.serial('SIGTERM lets every worker finish its requests and run destroy', async (t) => {
  const { open, pids, output, child, ended } = await serveWorkers(t);
  const workers = await pids();
  const held = await open(head('GET /held'));
  await until(() => output.stdout.includes('held: waiting'));
  child.kill('SIGTERM');
  await until(() => output.stdout.includes('destroy: ran'));
  await until(() => workers.filter(isRunning).length === 1);
  process.kill(workers.find(isRunning), 'SIGUSR2');
  t.regex(await held.closed, /"released"$/);
  const { status, stdout, stderr } = await ended;
  t.deepEqual([status, stdout.match(/webxml serves|destroy: ran/g).length, stderr], [0, 3, '']);
});

test.serial('workers do not outlive a primary that is killed', async (t) => {
  const { child, ended } = await serveWorkers(t);
  child.kill('SIGKILL');
  // This waits for standard output to close, which the workers hold too.
  t.is((await ended).status, null);
});

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
