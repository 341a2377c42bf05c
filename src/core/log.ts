import { printable } from './printable.js';

export type LogLevel = 'info' | 'warning' | 'error';

export interface LogEntry {
  readonly level: LogLevel;
  readonly message: string;
  /** The same facts as data, for structured logs. */
  readonly details?: object;
}

export type Log = (entry: LogEntry) => void;

/** One entry is one line, whatever its text holds. */
export function formatLogLine({ level, message }: LogEntry): string {
  return `${new Date().toISOString()} ${level} ${printable(message)}\n`;
}

export function logToStandardError(entry: LogEntry): void {
  process.stderr.write(formatLogLine(entry));
}
