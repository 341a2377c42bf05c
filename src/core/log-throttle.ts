import { monotonicMs } from './clock.js';
import type { Log, LogEntry } from './log-entry.js';

const BURST_CHARACTERS = 128 * 1024;
const CHARACTERS_PER_MS = 0.25;
/** What a line takes besides its message. */
const LINE_OVERHEAD = 40;
const SUMMARY_AFTER_MS = 10_000;

/**
 * Counts what it leaves out of a flood. Each code has an allowance of its own, so that one flood hides nothing else.
 * What was asked for (`info`) and what is said once (a finding) always pass.
 */
export function throttled(log: Log): Log {
  const allowances = new Map<string, { characters: number; at: number }>();
  const leftOut = new Map<string, number>();

  function summarise(): void {
    process.off('exit', summarise);
    for (const [kind, count] of leftOut) {
      log({
        level: 'warning',
        message: `${count} more ${kind} entries were left out of the log`,
        details: { leftOut: kind, count },
      });
    }
    leftOut.clear();
  }

  return (entry) => {
    const kind = kindOf(entry);
    if (kind === undefined) return log(entry);
    const at = monotonicMs();
    const last = allowances.get(kind) ?? { characters: BURST_CHARACTERS, at };
    const characters = Math.min(BURST_CHARACTERS, last.characters + (at - last.at) * CHARACTERS_PER_MS);
    if (characters > 0) {
      allowances.set(kind, { characters: characters - entry.message.length - LINE_OVERHEAD, at });
      return log(entry);
    }
    if (leftOut.size === 0) {
      setTimeout(summarise, SUMMARY_AFTER_MS).unref();
      process.once('exit', summarise);
    }
    leftOut.set(kind, (leftOut.get(kind) ?? 0) + 1);
  };
}

function kindOf({ level, details = {} }: LogEntry): string | undefined {
  if (level === 'info' || 'severity' in details) return undefined;
  return 'code' in details ? String(details.code) : level;
}
