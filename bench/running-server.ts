// A server pinned to the first core, and what Linux says that it has used.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../test/support/ports.js';
import { cpuSecondsOf } from './timing.js';

const children = new Set();
process.on('exit', () => children.forEach((child) => child.kill('SIGKILL')));

function answers(url) {
  return new Promise((resolve) => {
    const request = http.get(`${url}/api/items/0`, { agent: false }, (answer) => resolve(Boolean(answer.resume())));
    request.on('error', () => resolve(false));
  });
}

export async function launch({ command, warmSeconds = 5 }, env = process.env) {
  const port = String(await freePort());
  const url = `http://127.0.0.1:${port}`;
  const began = performance.now();
  const child = spawn('taskset', ['-c', '0', ...command(port)], { stdio: 'ignore', env });
  children.add(child);
  while (!(await answers(url))) {
    if (child.exitCode !== null) throw new Error(`this did not start: ${command(port).join(' ')}`);
    await sleep(1);
  }
  return {
    url,
    pid: child.pid,
    warmSeconds,
    startMs: performance.now() - began,
    cpuSeconds: () => cpuSecondsOf(child.pid).own,
    mebibytes: () => Number(/^VmRSS:\s*(\d+)/m.exec(fs.readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]) / 1024,
    async stop() {
      children.delete(child);
      child.kill('SIGKILL');
      await once(child, 'exit');
    },
  };
}
