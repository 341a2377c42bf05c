// A server pinned to the first core, and what Linux says that it has used.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../test/support/ports.js';
import { PACE } from './pace.js';

/** With the signal that stops each. */
const children = new Map();
process.on('exit', () => children.forEach((signal, child) => child.kill(signal)));

/** In nanoseconds by thread, where `stat` counts only hundredths of a second. A thread that has ended keeps its last count. */
function cpuClockOf(pid) {
  const threads = new Map();
  return () => {
    for (const thread of fs.readdirSync(`/proc/${pid}/task`)) {
      try {
        threads.set(thread, parseInt(fs.readFileSync(`/proc/${pid}/task/${thread}/schedstat`, 'utf8')));
      } catch (thrown) {
        if (fs.existsSync(`/proc/${pid}/task/${thread}`)) throw thrown;
      }
    }
    return [...threads.values()].reduce((sum, nanoseconds) => sum + nanoseconds, 0) / 1e9;
  };
}

async function stop(child) {
  const isRunning = child.kill(children.get(child));
  children.delete(child);
  if (isRunning) await once(child, 'exit');
}

export const stopAll = () => Promise.all([...children.keys()].map(stop));

function answers(url) {
  return new Promise((resolve) => {
    const request = http.get(`${url}/api/items/0`, { agent: false }, (answer) => resolve(Boolean(answer.resume())));
    request.on('error', () => resolve(false));
  });
}

export async function launch({ command, warmSeconds = PACE.warmSeconds, stopSignal = 'SIGKILL' }, env = process.env) {
  const port = String(await freePort());
  const url = `http://127.0.0.1:${port}`;
  const began = performance.now();
  const child = spawn('taskset', ['-c', '0', ...command(port)], { stdio: 'ignore', env });
  children.set(child, stopSignal);
  while (!(await answers(url))) {
    if (child.exitCode !== null) throw new Error(`this did not start: ${command(port).join(' ')}`);
    await sleep(1);
  }
  return {
    url,
    pid: child.pid,
    warmSeconds,
    startMs: performance.now() - began,
    cpuSeconds: cpuClockOf(child.pid),
    mebibytes: () => Number(/^VmRSS:\s*(\d+)/m.exec(fs.readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]) / 1024,
    stop: () => stop(child),
  };
}
