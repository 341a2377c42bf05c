import fs from 'node:fs';
import { javaClass } from '../lang/classes.js';
import { IllegalArgumentException, IOException } from '../lang/exceptions.js';
import { inPackage } from '../lang/throwable.js';
import type { OutputStream } from './byte-streams.js';
import { signedBytes } from './charset.js';
import { FileInputStream, JavaFile } from './files.js';

export class InvalidPathException extends IllegalArgumentException {}
export class NoSuchFileException extends IOException {}
inPackage('java.nio.file', { InvalidPathException, NoSuchFileException });

/** A path as Java has it on Unix. */
export class Path {
  readonly #text: string;

  private constructor(text: string) {
    if (text.includes('\0')) throw new InvalidPathException(`Nul character not allowed: ${text}`);
    this.#text = new JavaFile(text).getPath();
    if (/[\ud800-\udfff]/u.test(text))
      throw new InvalidPathException(`Malformed input or input contains unmappable characters: ${this.#text}`);
  }

  static of(...parts: string[]): Path {
    return new Path(parts.filter((part) => part !== '').join('/'));
  }

  isAbsolute(): boolean {
    return this.#text.startsWith('/');
  }
  getNameCount(): number {
    return this.#names().length;
  }
  getFileName(): Path | null {
    const name = this.#names().at(-1);
    return name === undefined ? null : new Path(name);
  }
  getParent(): Path | null {
    const parent = this.toFile().getParent();
    return parent === null ? null : new Path(parent);
  }
  resolve(other: Path | string): Path {
    const next = new Path(String(other));
    return next.isAbsolute() ? next : Path.of(this.#text, next.#text);
  }
  /** Takes out `.` and `..` without looking at the disk. */
  normalize(): Path {
    const kept: string[] = [];
    for (const name of this.#names()) {
      if (name === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
      else if (name !== '.' && !(name === '..' && this.isAbsolute())) kept.push(name);
    }
    return new Path((this.isAbsolute() ? '/' : '') + kept.join('/'));
  }
  /** By whole names, so `/data2` does not start with `/data`. */
  startsWith(other: Path | string): boolean {
    const start = new Path(String(other));
    const names = this.#names();
    return start.isAbsolute() === this.isAbsolute() && start.#names().every((name, index) => name === names[index]);
  }
  toAbsolutePath(): Path {
    return new Path(process.cwd()).resolve(this);
  }
  toFile(): JavaFile {
    return new JavaFile(this.#text);
  }
  equals(other: unknown): boolean {
    return other instanceof Path && other.#text === this.#text;
  }
  hashCode(): number {
    return Buffer.from(this.#text).reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, 0);
  }
  toString(): string {
    return this.#text;
  }

  /** The root has none, and the empty path has one. */
  #names(): string[] {
    return this.#text === '/' ? [] : this.#text.replace(/^\//, '').split('/');
  }
}

export const Paths = { get: (...parts: string[]): Path => Path.of(...parts) };

/** To `java.nio`, the empty path is the working folder. */
function fileOf(path: Path): JavaFile {
  return path.toAbsolutePath().toFile();
}

function reading<T>(path: Path, read: (file: string) => T): T {
  try {
    return read(fileOf(path).getPath());
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw code === 'ENOENT' ? new NoSuchFileException(path.toString()) : new IOException(message);
  }
}

export const Files = {
  exists: (path: Path): boolean => fileOf(path).exists(),
  isDirectory: (path: Path): boolean => fileOf(path).isDirectory(),
  isRegularFile: (path: Path): boolean => fileOf(path).isFile(),
  size: (path: Path): bigint => reading(path, (file) => fs.statSync(file, { bigint: true }).size),
  readAllBytes: (path: Path): Int8Array => signedBytes(reading(path, (file) => fs.readFileSync(file))),
  copy(path: Path, target: OutputStream): bigint {
    reading(path, (file) => fs.accessSync(file, fs.constants.R_OK));
    const source = new FileInputStream(fileOf(path));
    try {
      return source.transferTo(target);
    } finally {
      source.close();
    }
  },
};

javaClass(Path, 'sun.nio.fs.UnixPath');
