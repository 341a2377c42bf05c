export type LogLevel = 'info' | 'warning' | 'error';

export interface LogEntry {
  readonly level: LogLevel;
  readonly message: string;
  /** The same facts as data, for structured logs. */
  readonly details?: object;
}

export type Log = (entry: LogEntry) => void;
