// npm run fuzz -- [--seed N] [--seconds N | --runs N] [TARGET…]
import { parseArgs } from 'node:util';
import fc from 'fast-check';

const TARGETS = [
  'path',
  'parameters',
  'cookies',
  'ranges',
  'regex',
  'descriptor',
  'multipart',
  'expression',
  'spring-logins',
  'build-files',
  'rewrite',
  'java',
  'shiro',
  'fast-lane',
  'pages',
];
/** A case that takes this long is waiting for something that will never come. */
const HUNG_MS = 60_000;

const options = { seed: { type: 'string' }, seconds: { type: 'string' }, runs: { type: 'string' } } as const;
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const seed = Number(values.seed ?? Date.now() % 2 ** 31);
const seconds = Number(values.seconds ?? 60);
const runs = values.runs === undefined ? undefined : Number(values.runs);
const chosen = positionals.length > 0 ? positionals : TARGETS;
if (
  !Number.isInteger(seed) ||
  !(seconds > 0) ||
  !((runs ?? 1) > 0) ||
  !chosen.every((name) => TARGETS.includes(name))
) {
  console.error(`usage: npm run fuzz -- [--seed N] [--seconds N | --runs N] [${TARGETS.join('|')}]…`);
  process.exit(2);
}

console.log(`seed ${seed}`);
for (const target of chosen) {
  const properties = Object.entries((await import(`./${target}.js`)).default);
  const share = (seconds * 1000) / chosen.length / properties.length;
  const extent = runs ? { numRuns: runs } : { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: share };
  for (const [rule, property] of properties) {
    const result = await fc.check(property, { seed, timeout: HUNG_MS, ...extent });
    console.log(`${result.failed ? 'FAILED' : 'ok'} ${target}: ${rule} (${result.numRuns} cases)`);
    if (!result.failed) continue;
    console.log(fc.stringify(result.counterexample), result.errorInstance);
    console.log(`again: npm run fuzz -- --seed ${seed} --runs ${result.numRuns} ${target}`);
    process.exitCode = 1;
  }
}
