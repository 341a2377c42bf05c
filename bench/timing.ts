import fs from 'node:fs';
import { run } from '../test/support/command.js';

const TICKS_PER_SECOND = 100;
const RUNS = 3;

export const median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];

/** The CPU-seconds that Linux has counted for a process, and for those of its children that have ended. */
export function cpuSecondsOf(pid) {
  const fields = fs
    .readFileSync(`/proc/${pid}/stat`, 'utf8')
    .replace(/^.*\) /, '')
    .split(' ');
  const seconds = (index) => (Number(fields[index]) + Number(fields[index + 1])) / TICKS_PER_SECOND;
  return { own: seconds(11), children: seconds(13) };
}

/** The median times of a webxml command, its start included, and what it printed. */
export async function timeCommand(...args) {
  const runs = [];
  while (runs.length < RUNS) {
    const [began, before] = [performance.now(), cpuSecondsOf(process.pid).children];
    const { status, stdout, stderr } = await run(args);
    if (status !== 0) throw new Error(`webxml ${args.join(' ')} ended with ${status}: ${stderr}`);
    runs.push({ ms: performance.now() - began, cpuMs: 1000 * (cpuSecondsOf(process.pid).children - before), stdout });
  }
  return {
    ms: median(runs.map(({ ms }) => ms)),
    cpuMs: median(runs.map(({ cpuMs }) => cpuMs)),
    stdout: runs[0].stdout,
  };
}
