import fs from 'node:fs';
import path from 'node:path';
import { javaClass } from '../lang/classes.js';
import { FileNotFoundException, IOException } from '../lang/exceptions.js';
import { compareStrings, hashCode } from '../lang/objects.js';
import { checkRange, InputStream, OutputStream, readOne } from './byte-streams.js';
import { bufferOf, type Charset } from './charset.js';
import { InputStreamReader } from './readers.js';
import { OutputStreamWriter } from './writers.js';

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function succeeds(action: () => unknown): boolean {
  return attempt(() => (action(), true)) ?? false;
}

/** Java only drops spare slashes. It leaves `.` and `..` for the system to follow. */
function normalised(name: string): string {
  return name.replace(/\/+/g, '/').replace(/(?<=.)\/$/s, '');
}

/** A path as Java has it on Unix. */
export class JavaFile {
  static readonly separator = '/';
  readonly #path: string;

  constructor(parent: JavaFile | string | null, child?: string) {
    const folder = parent === null ? '' : `${String(parent)}/`;
    this.#path = normalised(child === undefined ? String(parent) : folder + child);
  }

  getPath(): string {
    return this.#path;
  }
  getName(): string {
    return this.#path.slice(this.#path.lastIndexOf('/') + 1);
  }
  getParent(): string | null {
    const slash = this.#path.lastIndexOf('/');
    return slash < 0 || this.#path === '/' ? null : this.#path.slice(0, slash || 1);
  }
  getParentFile(): JavaFile | null {
    const parent = this.getParent();
    return parent === null ? null : new JavaFile(parent);
  }
  isAbsolute(): boolean {
    return this.#path.startsWith('/');
  }
  getAbsolutePath(): string {
    return this.isAbsolute() ? this.#path : new JavaFile(process.cwd(), this.#path).#path;
  }
  /** Follows the links of as much of the path as exists. */
  getCanonicalPath(): string {
    if (this.#path.includes('\0')) throw new IOException('Invalid file path');
    const names = this.getAbsolutePath().split('/');
    for (let count = names.length; ; count--) {
      const real = count > 1 ? attempt(() => fs.realpathSync.native(names.slice(0, count).join('/'))) : '/';
      if (real !== undefined) return path.posix.join(real, ...names.slice(count));
    }
  }
  exists(): boolean {
    return this.#status() !== undefined;
  }
  isFile(): boolean {
    return this.#status()?.isFile() ?? false;
  }
  isDirectory(): boolean {
    return this.#status()?.isDirectory() ?? false;
  }
  canRead(): boolean {
    return succeeds(() => fs.accessSync(this.#path, fs.constants.R_OK));
  }
  length(): bigint {
    return this.#status()?.size ?? 0n;
  }
  lastModified(): bigint {
    return this.#status()?.mtimeMs ?? 0n;
  }
  list(): string[] | null {
    return attempt(() => fs.readdirSync(this.#path)) ?? null;
  }
  listFiles(): JavaFile[] | null {
    return this.list()?.map((name) => new JavaFile(this, name)) ?? null;
  }
  mkdir(): boolean {
    return succeeds(() => fs.mkdirSync(this.#path));
  }
  mkdirs(): boolean {
    return !this.exists() && succeeds(() => fs.mkdirSync(this.#path, { recursive: true }));
  }
  delete(): boolean {
    return succeeds(() => fs.unlinkSync(this.#path)) || succeeds(() => fs.rmdirSync(this.#path));
  }
  renameTo(target: JavaFile): boolean {
    return succeeds(() => fs.renameSync(this.#path, target.#path));
  }
  equals(other: unknown): boolean {
    return other instanceof JavaFile && other.#path === this.#path;
  }
  hashCode(): number {
    return hashCode(this.#path) ^ 1234321;
  }
  compareTo(other: JavaFile): number {
    return compareStrings(this.#path, other.#path);
  }
  toString(): string {
    return this.#path;
  }

  #status(): fs.BigIntStats | undefined {
    return attempt(() => fs.statSync(this.#path, { bigint: true }));
  }
}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'No such file or directory',
  EACCES: 'Permission denied',
  EISDIR: 'Is a directory',
  ENOTDIR: 'Not a directory',
  ENAMETOOLONG: 'File name too long',
};

/** As in Java, a file that nobody closes is closed once its stream has been collected. */
const forgotten = new FinalizationRegistry<number>((descriptor) => fs.close(descriptor, () => undefined));

export class OpenFile {
  #descriptor: number | undefined;

  constructor(file: JavaFile | string, flags: string, mode?: number) {
    const name = new JavaFile(file).getPath();
    if (name.includes('\0')) throw new FileNotFoundException('Invalid file path');
    if (new JavaFile(name).isDirectory()) throw new FileNotFoundException(`${name} (${REASONS.EISDIR})`);
    try {
      this.#descriptor = fs.openSync(name, flags, mode);
    } catch (thrown) {
      const { code = '' } = thrown as NodeJS.ErrnoException;
      throw new FileNotFoundException(`${name} (${REASONS[code] ?? code})`);
    }
    forgotten.register(this, this.#descriptor, this);
  }

  get descriptor(): number {
    if (this.#descriptor === undefined) throw new IOException('Stream Closed');
    return this.#descriptor;
  }
  close(): void {
    if (forgotten.unregister(this)) fs.closeSync(this.descriptor);
    this.#descriptor = undefined;
  }
}

export class FileInputStream extends InputStream {
  readonly #file: OpenFile;
  #position = 0;

  constructor(file: JavaFile | string | OpenFile) {
    super();
    this.#file = file instanceof OpenFile ? file : new OpenFile(file, 'r');
  }

  read(): number {
    return readOne(this);
  }
  override readBytes(bytes: Int8Array, offset: number, length: number): number {
    checkRange(offset, length, bytes.length);
    const count = fs.readSync(this.#file.descriptor, bytes, offset, length, this.#position);
    this.#position += count;
    return count === 0 && length > 0 ? -1 : count;
  }
  override skip(count: bigint): bigint {
    this.#position += Number(count);
    return count;
  }
  override available(): number {
    return Math.max(0, Math.min(2 ** 31 - 1, fs.fstatSync(this.#file.descriptor).size - this.#position));
  }
  override close(): void {
    this.#file.close();
  }
}

export class FileOutputStream extends OutputStream {
  readonly #file: OpenFile;

  constructor(file: JavaFile | string, appends = false) {
    super();
    this.#file = new OpenFile(file, appends ? 'a' : 'w');
  }

  write(byte: number): void {
    this.writeArray(Int8Array.of(byte));
  }
  override writeBytes(bytes: Int8Array, offset: number, length: number): void {
    checkRange(offset, length, bytes.length);
    fs.writeFileSync(this.#file.descriptor, bufferOf(bytes, offset, length));
  }
  override close(): void {
    this.#file.close();
  }
}

export class FileReader extends InputStreamReader {
  constructor(file: JavaFile | string, charset?: Charset) {
    super(new FileInputStream(file), charset);
  }
}

export class FileWriter extends OutputStreamWriter {
  constructor(file: JavaFile | string, appends = false) {
    super(new FileOutputStream(file, appends));
  }
}

javaClass(JavaFile, 'java.io.File');
for (const Class of [FileInputStream, FileOutputStream, FileReader, FileWriter])
  javaClass(Class, `java.io.${Class.name}`);
