import type { Answer, Entry, RuleCoverage } from '../../parity/result.js';

export function placeOf({ file, line }: Pick<RuleCoverage, 'file' | 'line'>): string {
  return file === null ? '' : `${file}:${line}`;
}

function outcome({ decision, status }: Answer): string {
  if (decision === 'not-started') return 'does not start';
  if (status === 0) return 'gives no answer';
  if (decision === 'admitted' && status >= 500) return `fails with ${status}`;
  if (decision === 'admitted') return status < 400 ? `admits (${status})` : `seems to admit (${status})`;
  return `${decision === 'refused' ? 'refuses' : 'answers'} with ${status}`;
}

/** The place and both outcomes, the details, and a command that repeats the request. */
export function entryLines(entry: Entry): string[] {
  const { reference, candidate, details, curl } = entry;
  if ([reference, candidate].some(({ decision }) => decision === 'not-started')) return details;
  const [expected, found] = [outcome(reference), outcome(candidate)];
  const outcomes = expected === found ? `each side ${found}` : `the reference ${expected}, the candidate ${found}`;
  return [`${placeOf(entry)}: ${outcomes}`, ...details, curl];
}
