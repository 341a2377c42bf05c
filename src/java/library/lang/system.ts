import os from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { lossyWriter } from '../../../core/log.js';
import { printable } from '../../../core/printable.js';
import { UTF_8 } from '../../charsets.js';
import { NotSupportedError } from '../../not-supported.js';
import { arraycopy } from '../collections/arrays.js';
import { followRequests, threadValues } from '../host.js';
import { OutputStream } from '../io/byte-streams.js';
import { bufferOf } from '../io/charset.js';
import { PrintStream, type Writer } from '../io/writers.js';
import { ClassLoader } from './class.js';
import { javaClass } from './classes.js';
import { IllegalArgumentException, type Throwable } from './exceptions.js';
import { identityHashCode } from './objects.js';

/** Control characters are escaped, as they are in the log. */
class Console extends OutputStream {
  readonly #send: (text: string) => void;
  readonly #decoder = UTF_8.decoder();

  constructor(name: 'stdout' | 'stderr') {
    super();
    this.#send = lossyWriter(name, () => undefined);
  }

  write(byte: number): void {
    this.writeArray(Int8Array.of(byte));
  }
  override writeBytes(bytes: Int8Array, offset: number, length: number): void {
    this.#send(this.#decoder.write(bufferOf(bytes, offset, length)).replace(/[^\t\n]+/g, printable));
  }
}

const PROPERTIES = new Map([
  ['line.separator', () => os.EOL],
  ['file.separator', () => path.sep],
  ['path.separator', () => path.delimiter],
  ['file.encoding', () => 'UTF-8'],
  ['java.io.tmpdir', os.tmpdir],
  ['user.dir', () => process.cwd()],
  ['user.home', os.homedir],
]);

/** Any other property may have been given to the JVM with `-D`, so that taking it for absent could open a guard. */
export function unknownProperty(name: string): string | undefined {
  return PROPERTIES.has(name) ? undefined : `the system property ${name} does not exist on Node`;
}

export const System = {
  out: new PrintStream(new Console('stdout')),
  err: new PrintStream(new Console('stderr')),
  arraycopy,
  identityHashCode,
  currentTimeMillis: (): bigint => BigInt(Date.now()),
  nanoTime: (): bigint => process.hrtime.bigint(),
  lineSeparator: (): string => os.EOL,
  getenv: (name: string): string | null => (Object.hasOwn(process.env, name) ? (process.env[name] ?? null) : null),
  getProperty(name: string): string {
    const read = PROPERTIES.get(name);
    if (!read) throw new NotSupportedError(unknownProperty(name));
    return read();
  },
};

/** The first line and the causes are Java's. The frames are those of the code that runs here. */
export function printStackTrace(thrown: Throwable, writer: Writer = System.err): void {
  const seen = new Set<Throwable>();
  for (let link: Throwable | null = thrown; link && !seen.has(link); link = link.getCause()) {
    const frames = (link.stack ?? '').match(/(?<=^ {4})at .*$/gm) ?? [];
    void writer.write([`${seen.size > 0 ? 'Caused by: ' : ''}${link.toString()}`, ...frames].join('\n\t') + '\n');
    seen.add(link);
  }
}

/** The request that is being answered. No other thread can be made. */
export class Thread {
  static currentThread(): Thread {
    return new Thread();
  }
  static async sleep(milliseconds: bigint): Promise<void> {
    if (milliseconds < 0n) throw new IllegalArgumentException('timeout value is negative');
    await setTimeout(Math.min(Number(milliseconds), 2 ** 31 - 1));
  }

  getContextClassLoader(moduleUrl: string): ClassLoader {
    return new ClassLoader(moduleUrl);
  }
}

/** Has a value for each request, whatever that request waits for. */
export class ThreadLocal<T> {
  readonly #supply: (() => T) | undefined;

  constructor(supply?: () => T) {
    this.#supply = supply;
    followRequests();
  }

  static withInitial<T>(supply: () => T): ThreadLocal<T> {
    return new ThreadLocal(supply);
  }

  get(): T | null {
    const values = threadValues();
    if (!values.has(this)) values.set(this, this.initialValue());
    return values.get(this) as T | null;
  }
  set(value: T | null): void {
    threadValues().set(this, value);
  }
  remove(): void {
    threadValues().delete(this);
  }

  protected initialValue(): T | null {
    return this.#supply?.() ?? null;
  }
}

javaClass(ThreadLocal, 'java.lang.ThreadLocal');
