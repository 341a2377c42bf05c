import fs from 'node:fs/promises';
import path from 'node:path';
import type { Log } from '../../../core/log.js';
import { messageOf } from '../../../core/printable.js';
import type { Charset } from '../../../java/charsets.js';
import type { DateFormat } from '../../../java/date-format.js';

export interface LogFileSettings {
  /** A whole path. */
  readonly directory: string;
  readonly prefix: string;
  readonly suffix: string;
  /** What stands between them, and by changing starts a new file. */
  readonly stamp: DateFormat;
  readonly renameOnRotate: boolean;
  readonly maxDays: number;
  readonly buffered: boolean;
  readonly charset: Charset;
  /** The lines that start a new file. */
  readonly heading?: string;
}

const FLUSH_AFTER_MS = 1000;
const FLUSH_AT_CHARACTERS = 128_000;
/** A disk that has stalled costs lines, never the server's memory or its answers. */
const MOST_WAITING_CHARACTERS = 16 * 1024 * 1024;
const DAY_MS = 86_400_000;

/** A rotating file that is written in the background. It is opened for each batch, so another tool may move it. */
export class LogFile {
  readonly #settings: LogFileSettings;
  readonly #log: Log;
  #batch = '';
  #batchStamp = '';
  #stampedSecond = 0;
  #timer: NodeJS.Timeout | undefined;
  #writes: Promise<void> = Promise.resolve();
  #waitingCharacters = 0;
  #writtenStamp: string | undefined;
  #failing = false;

  constructor(settings: LogFileSettings, log: Log) {
    this.#settings = settings;
    this.#log = log;
  }

  append(line: string, now = Date.now()): void {
    if (this.#waitingCharacters > MOST_WAITING_CHARACTERS) return this.#fail('the disk does not keep up');
    this.#rotateAt(now);
    this.#batch += `${line}\n`;
    if (this.#batch.length >= FLUSH_AT_CHARACTERS) void this.flush();
    else this.#timer ??= setTimeout(() => void this.flush(), this.#settings.buffered ? FLUSH_AFTER_MS : 0).unref();
  }

  /** Resolves when all lines so far are written or lost; it never rejects. */
  flush(): Promise<void> {
    const text = this.#batch;
    const stamp = this.#batchStamp;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#batch = '';
    if (text === '') return this.#writes;
    this.#waitingCharacters += text.length;
    this.#writes = this.#writes
      .then(() => this.#write(text, stamp))
      .catch((thrown: unknown) => this.#fail(messageOf(thrown)))
      .finally(() => (this.#waitingCharacters -= text.length));
    return this.#writes;
  }

  #rotateAt(now: number): void {
    const second = Math.floor(now / 1000);
    if (second === this.#stampedSecond) return;
    this.#stampedSecond = second;
    const stamp = this.#settings.stamp(new Date(now));
    if (stamp !== this.#batchStamp) void this.flush();
    this.#batchStamp = stamp;
  }

  #file(stamp: string): string {
    const { directory, prefix, suffix } = this.#settings;
    return path.join(directory, prefix + stamp + suffix);
  }

  async #write(text: string, stamp: string): Promise<void> {
    const { renameOnRotate, charset, heading } = this.#settings;
    const file = this.#file(renameOnRotate ? '' : stamp);
    const previous = this.#writtenStamp;
    this.#writtenStamp = stamp;
    await fs.mkdir(path.dirname(file), { recursive: true });
    if (renameOnRotate && previous !== undefined && previous !== stamp) await this.#retire(file, this.#file(previous));
    const isNew = heading !== undefined && !(await fs.stat(file).catch(() => undefined))?.size;
    await fs.appendFile(file, charset.encode(isNew ? heading + text : text), { mode: 0o640 });
    this.#failing = false;
    if (previous !== stamp) await this.#removeOldFiles();
  }

  /** A name that is taken means that another process has rotated the file already. */
  async #retire(file: string, dated: string): Promise<void> {
    const [current, taken] = await Promise.allSettled([fs.access(file), fs.access(dated)]);
    if (current.status === 'fulfilled' && taken.status === 'rejected') await fs.rename(file, dated);
  }

  async #removeOldFiles(): Promise<void> {
    const { directory, prefix, suffix, maxDays } = this.#settings;
    if (maxDays <= 0 || prefix + suffix === '') return;
    for (const entry of await fs.readdir(directory, { withFileTypes: true })) {
      if (!entry.isFile() || !entry.name.startsWith(prefix) || !entry.name.endsWith(suffix)) continue;
      const file = path.join(directory, entry.name);
      if ((await fs.stat(file)).mtimeMs < Date.now() - maxDays * DAY_MS) await fs.rm(file, { force: true });
    }
  }

  /** Says so once, until a write succeeds again. */
  #fail(cause: string): void {
    if (!this.#failing)
      this.#log({ level: 'error', message: `the access log in ${this.#settings.directory} is losing lines: ${cause}` });
    this.#failing = true;
  }
}
