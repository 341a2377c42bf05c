import { NotSupportedError } from '../../not-supported.js';
import {
  className,
  constructorOf,
  isSubtype,
  javaClass,
  Serializable,
  type InstanceOf,
  type Token,
} from './classes.js';

export class Throwable extends Error {
  readonly #detail: string | null;
  #suppressed: Throwable[] | undefined;

  /** As in Java, a cause may stand in the place of the message. */
  constructor(message?: string | Error | null, cause?: unknown) {
    // Hand-written code may give the cause as it would to an `Error`.
    const given =
      constructorOf(cause) === Object && 'cause' in (cause as object) ? (cause as ErrorOptions).cause : cause;
    const reason = message instanceof Error ? message : given;
    const detail = message instanceof Error ? String(message) : (message ?? null);
    super(detail ?? undefined, reason == null ? undefined : { cause: reason });
    this.#detail = detail;
  }

  getMessage(): string | null {
    return this.#detail;
  }
  getLocalizedMessage(): string | null {
    return this.getMessage();
  }
  getCause(): Throwable | null {
    return this.cause == null ? null : throwableOf(this.cause);
  }
  initCause(cause: Throwable | null): this {
    if ('cause' in this)
      throw new IllegalStateException(`Can't overwrite cause with ${String(cause ?? 'a null')}`, this);
    if (cause === this) throw new IllegalArgumentException('Self-causation not permitted', this);
    return Object.assign(this, { cause });
  }
  addSuppressed(thrown: Throwable): void {
    if (thrown === this) throw new IllegalArgumentException('Self-suppression not permitted', thrown);
    (this.#suppressed ??= []).push(thrown);
  }
  getSuppressed(): Throwable[] {
    return [...(this.#suppressed ?? [])];
  }
  override toString(): string {
    const message = this.getLocalizedMessage();
    return message === null ? className(this) : `${className(this)}: ${message}`;
  }
}

// The name is read when the stack is captured, before any constructor of a subclass could set it.
Object.defineProperty(Throwable.prototype, 'name', {
  get(this: Throwable) {
    return this.constructor.name;
  },
  set(this: Throwable, value: unknown) {
    Object.defineProperty(this, 'name', { value, writable: true, configurable: true });
  },
});

/** Records classes that have their Java names. */
export function inPackage(name: string, classes: Record<string, typeof Throwable>): void {
  for (const [simpleName, Class] of Object.entries(classes)) javaClass(Class, `${name}.${simpleName}`);
}

export class Exception extends Throwable {}
export class JavaError extends Throwable {}
export class StackOverflowError extends JavaError {}
export class RuntimeException extends Exception {}
export class NullPointerException extends RuntimeException {}
export class IllegalArgumentException extends RuntimeException {}
export class IllegalStateException extends RuntimeException {}
export class IOException extends Exception {}
export class FileNotFoundException extends IOException {}
export class UnsupportedEncodingException extends IOException {}

javaClass(Throwable, 'java.lang.Throwable', { implements: [Serializable] });
javaClass(JavaError, 'java.lang.Error');
inPackage('java.lang', { Exception, RuntimeException, StackOverflowError, NullPointerException });
inPackage('java.lang', { IllegalArgumentException, IllegalStateException });
inPackage('java.io', { IOException, FileNotFoundException, UnsupportedEncodingException });

const standIns = new WeakMap<object, Throwable>();

function standInFor(thrown: Error): Throwable {
  const { message } = thrown;
  if (thrown instanceof TypeError && /\bnull\b/.test(message)) return new NullPointerException();
  if (thrown instanceof RangeError && message.includes('call stack')) return new StackOverflowError();
  return 'syscall' in thrown ? new IOException(message) : new RuntimeException(message);
}

/** Whatever JavaScript throws, as the nearest Java exception. */
export function throwableOf(thrown: unknown): Throwable {
  if (thrown instanceof Throwable) return thrown;
  if (!(thrown instanceof Error)) return new RuntimeException(String(thrown));
  const standIn = standIns.get(thrown) ?? Object.assign(standInFor(thrown), { stack: thrown.stack });
  standIns.set(thrown, standIn);
  return standIn;
}

/** What a `catch` clause gets. With tokens, it throws on whatever matches none of them. */
export function caught(thrown: unknown): Throwable;
export function caught<Tokens extends readonly Token[]>(thrown: unknown, ...tokens: Tokens): InstanceOf<Tokens[number]>;
export function caught(thrown: unknown, ...tokens: Token[]): unknown {
  // Java would not have thrown here, so no handler of the application's may carry on from it.
  if (thrown instanceof NotSupportedError) throw thrown;
  const throwable = throwableOf(thrown);
  if (tokens.length === 0 || tokens.some((token) => isSubtype(throwable.constructor, token))) return throwable;
  throw thrown;
}

export function nonNull<T>(value: T | null | undefined): T {
  if (value == null) throw new NullPointerException();
  return value;
}
