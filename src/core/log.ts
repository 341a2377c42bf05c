import type { Log, LogEntry } from './log-entry.js';
import { throttled } from './log-throttle.js';
import { printable } from './printable.js';

export type { Log, LogEntry, LogLevel } from './log-entry.js';
export type LogFormat = 'text' | 'json';

const MOST_UNREAD_BYTES = 1024 * 1024;

/** One entry is one line, whatever its text holds. */
export function formatLogLine({ level, message, details }: LogEntry, format: LogFormat = 'text'): string {
  const time = new Date().toISOString();
  const line = format === 'json' ? JSON.stringify({ time, level, ...details, message }) : `${time} ${level} ${message}`;
  return `${printable(line)}\n`;
}

/** A reader that has stopped costs lines, never the server's memory or its answers. `onLoss` hears when it is back. */
export function lossyWriter(name: 'stdout' | 'stderr', onLoss: (lines: number) => void): (line: string) => void {
  let lost = 0;
  const resume = (): void => {
    const lines = lost;
    lost = 0;
    onLoss(lines);
  };
  return (line) => {
    const stream = process[name];
    if (lost === 0 && stream.writableLength < MOST_UNREAD_BYTES) stream.write(line);
    else if (lost++ === 0) stream.once('drain', resume);
  };
}

export function standardErrorLog(format: LogFormat): Log {
  const log: Log = (entry) => write(formatLogLine(entry, format));
  const write = lossyWriter('stderr', (lines) =>
    log({ level: 'warning', message: `${lines} entries were lost while standard error was not read` }),
  );
  return throttled(log);
}

export const logToStandardError: Log = standardErrorLog('text');
