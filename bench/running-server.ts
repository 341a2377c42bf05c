// A server pinned to the first core, and what Linux says that it has used.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const TICKS_PER_SECOND = 100;
const children = new Set();
process.on('exit', () => children.forEach((child) => child.kill('SIGKILL')));

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

function answers(url) {
  return new Promise((resolve) => {
    const request = http.get(`${url}/api/items/0`, { agent: false }, (answer) => resolve(Boolean(answer.resume())));
    request.on('error', () => resolve(false));
  });
}

export async function launch({ command, warmSeconds = 5 }, env = process.env) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const began = performance.now();
  const child = spawn('taskset', ['-c', '0', ...command(port)], { stdio: 'ignore', env });
  children.add(child);
  while (!(await answers(url))) {
    if (child.exitCode !== null) throw new Error(`this did not start: ${command(port).join(' ')}`);
    await sleep(1);
  }
  const read = (file) => fs.readFileSync(`/proc/${child.pid}/${file}`, 'utf8');
  return {
    url,
    warmSeconds,
    startMs: performance.now() - began,
    cpuSeconds() {
      const [user, system] = read('stat')
        .replace(/^.*\) /, '')
        .split(' ')
        .slice(11);
      return (Number(user) + Number(system)) / TICKS_PER_SECOND;
    },
    mebibytes: () => Number(/^VmRSS:\s*(\d+)/m.exec(read('status'))[1]) / 1024,
    async stop() {
      children.delete(child);
      child.kill('SIGKILL');
      await once(child, 'exit');
    },
  };
}
