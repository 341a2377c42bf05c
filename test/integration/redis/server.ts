import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { writeFolder } from '../../support/folders.js';
import { freePort } from '../../support/ports.js';

/** A real `redis-server` until the test ends. Its data outlives `stop` and `start`. A sentinel needs a `config`. */
export async function startRedis(t, flags = (port) => ['--port', port], config = '') {
  const port = String(await freePort());
  const folder = writeFolder(t, { 'redis.conf': config });
  let child;

  async function start() {
    child = spawn('redis-server', [
      `${folder}/redis.conf`,
      '--bind',
      '127.0.0.1',
      '--dir',
      folder,
      '--save',
      '3600 1',
      ...flags(port),
    ]);
    let output = '';
    await new Promise<void>((resolve, reject) => {
      child.stdout.on('data', (chunk) => /ready to accept|Sentinel ID/i.test((output += chunk)) && resolve());
      child.on('error', reject).on('exit', () => reject(new Error(`redis-server ended:\n${output}`)));
    });
  }

  async function stop(signal = 'SIGTERM') {
    if (child.kill(signal)) await once(child, 'exit');
  }

  t.teardown(() => stop('SIGKILL'));
  await start();
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    start,
    stop,
    /** The connections stay open, but nothing answers. */
    freeze: () => child.kill('SIGSTOP'),
    thaw: () => child.kill('SIGCONT'),
    /** Gives the lines of the reply. */
    command: (...words) =>
      execFileSync('redis-cli', ['-p', port, ...words], { encoding: 'utf8' })
        .split('\n')
        .filter(Boolean),
  };
}

/** Tries until the store is back. */
export async function eventually(attempt) {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (tries === 300) throw error;
      await sleep(50);
    }
  }
}
