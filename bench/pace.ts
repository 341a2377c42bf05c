// How long each measurement takes. With --quick, a whole run takes about 7 minutes, and its figures vary more.
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean' } },
  allowPositionals: true,
  strict: false,
});

export const CHOSEN_PARTS = positionals;
export const UNKNOWN_FLAGS = Object.keys(values).filter((name) => name !== 'quick');
export const IS_QUICK = values.quick === true;

export const PACE = IS_QUICK
  ? { rounds: 3, roundSeconds: 1, latencySeconds: 1, warmSeconds: 2, jvmWarmSeconds: 36, starts: 7, runs: 1 }
  : { rounds: 5, roundSeconds: 2, latencySeconds: 5, warmSeconds: 6, jvmWarmSeconds: 90, starts: 11, runs: 3 };
