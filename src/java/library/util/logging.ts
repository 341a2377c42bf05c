// One logger stands for those of java.util.logging, SLF4J, Commons Logging and Log4j. It writes to the application's log.
import { logToStandardError, type LogLevel } from '../../../core/log.js';
import { applicationOf } from '../host.js';
import type { JavaClass } from '../lang/class.js';
import { javaClass } from '../lang/classes.js';
import { stringOf } from '../lang/objects.js';

export class Level {
  static readonly ALL = new Level('ALL', -(2 ** 31));
  static readonly FINEST = new Level('FINEST', 300);
  static readonly FINER = new Level('FINER', 400);
  static readonly FINE = new Level('FINE', 500);
  static readonly CONFIG = new Level('CONFIG', 700);
  static readonly INFO = new Level('INFO', 800);
  static readonly WARNING = new Level('WARNING', 900);
  static readonly SEVERE = new Level('SEVERE', 1000);
  static readonly OFF = new Level('OFF', 2 ** 31 - 1);

  readonly #name: string;
  readonly #value: number;

  private constructor(name: string, value: number) {
    this.#name = name;
    this.#value = value;
  }

  getName(): string {
    return this.#name;
  }
  intValue(): number {
    return this.#value;
  }
  toString(): string {
    return this.#name;
  }
}

function shown(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(shown).join(', ')}]` : stringOf(value);
}

/** Writes what is at least `INFO`, as all four do unless they are configured. Their files of settings are not read. */
export class Logger {
  readonly #name: string;
  readonly #moduleUrl: string;
  #level = Level.INFO;

  private constructor(name: string, moduleUrl: string) {
    this.#name = name;
    this.#moduleUrl = moduleUrl;
  }

  /** Without a name, the logger is named after the module's file. */
  static getLogger(name: string | JavaClass | null, moduleUrl: string): Logger {
    return new Logger(
      typeof name === 'string' ? name : (name?.getName() ?? moduleUrl.replace(/^.*\/|\.\w+$/g, '')),
      moduleUrl,
    );
  }

  getName(): string {
    return this.#name;
  }
  setLevel(level: Level | null): void {
    this.#level = level ?? Level.INFO;
  }
  isLoggable(level: Level): boolean {
    return level.intValue() >= Math.max(this.#level.intValue(), Level.INFO.intValue()) && this.#level !== Level.OFF;
  }
  /** `{}` in the message stands for the next value, `{0}` for the first, and an exception may come last. */
  log(level: Level, message: unknown, ...values: unknown[]): void {
    if (!this.isLoggable(level)) return;
    const thrown = values.at(-1) instanceof Error ? (values.pop() as Error) : undefined;
    let next = 0;
    const template = stringOf(typeof message === 'function' ? (message as () => unknown)() : message);
    const text = template.replace(/\{(\d*)\}/g, (place, digits: string) => {
      const index = digits === '' ? next++ : Number(digits);
      return index < values.length ? shown(values[index]) : place;
    });
    const value = level.intValue();
    const rank: LogLevel =
      value >= Level.SEVERE.intValue() ? 'error' : value >= Level.WARNING.intValue() ? 'warning' : 'info';
    const log = applicationOf(this.#moduleUrl)?.log ?? logToStandardError;
    log({
      level: rank,
      message: `${this.#name}: ${text}${thrown ? `: ${thrown.stack ?? String(thrown)}` : ''}`,
      details: { logger: this.#name },
    });
  }
  trace(message: unknown, ...values: unknown[]): void {
    this.log(Level.FINEST, message, ...values);
  }
  debug(message: unknown, ...values: unknown[]): void {
    this.log(Level.FINE, message, ...values);
  }
  info(message: unknown, ...values: unknown[]): void {
    this.log(Level.INFO, message, ...values);
  }
  warn(message: unknown, ...values: unknown[]): void {
    this.log(Level.WARNING, message, ...values);
  }
  error(message: unknown, ...values: unknown[]): void {
    this.log(Level.SEVERE, message, ...values);
  }
  isTraceEnabled(): boolean {
    return this.isLoggable(Level.FINEST);
  }
  isDebugEnabled(): boolean {
    return this.isLoggable(Level.FINE);
  }
  isInfoEnabled(): boolean {
    return this.isLoggable(Level.INFO);
  }
  isWarnEnabled(): boolean {
    return this.isLoggable(Level.WARNING);
  }
  isErrorEnabled(): boolean {
    return this.isLoggable(Level.SEVERE);
  }
}

javaClass(Level, 'java.util.logging.Level');
javaClass(Logger, 'java.util.logging.Logger');
