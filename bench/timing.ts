import fs from 'node:fs';
import { run } from '../test/support/command.js';
import { PACE } from './pace.js';

const TICKS_PER_SECOND = 100;

export const median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];

/** The CPU-seconds that Linux has counted for the children of this process that have ended. */
function childrenCpuSeconds() {
  const fields = fs
    .readFileSync('/proc/self/stat', 'utf8')
    .replace(/^.*\) /, '')
    .split(' ');
  return (Number(fields[13]) + Number(fields[14])) / TICKS_PER_SECOND;
}

/** The median times of a webxml command, its start included, and what it printed. */
export async function timeCommand(...args) {
  const runs = [];
  while (runs.length < PACE.runs) {
    const [began, before] = [performance.now(), childrenCpuSeconds()];
    const { status, stdout, stderr } = await run(args);
    if (status !== 0) throw new Error(`webxml ${args.join(' ')} ended with ${status}: ${stderr}`);
    runs.push({ ms: performance.now() - began, cpuMs: 1000 * (childrenCpuSeconds() - before), stdout });
  }
  return {
    ms: median(runs.map(({ ms }) => ms)),
    cpuMs: median(runs.map(({ cpuMs }) => cpuMs)),
    stdout: runs[0].stdout,
  };
}
