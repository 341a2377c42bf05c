import fs from 'node:fs';
import yauzl from 'yauzl';
import type { Report } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { Folder } from '../folder.js';
import type { Source } from '../read-descriptor.js';
import { locateZip } from './zip-bounds.js';
import {
  archiveFinding,
  ArchiveFault,
  entriesOf,
  MAX_UNPACKED_BYTES,
  readEntry,
  ZIP_OPTIONS,
  type ZipEntry,
} from './zip.js';

export const RESOURCES_FOLDER = 'META-INF/resources/';
const MAX_ENTRY_BYTES = 64 * 1024 * 1024;

/** A jar of `WEB-INF/lib`. Only its directory is kept; entries are read when they are asked for. */
export class Jar {
  readonly path: string;
  /** What findings call it. */
  readonly file: string;
  /** When each entry under `META-INF/resources` was last changed. */
  readonly resourceTimes = new Map<string, Date>();
  private readonly entries = new Map<string, ZipEntry>();
  private unpackedBytes = 0;

  private constructor(
    lib: Folder,
    readonly name: string,
    private readonly report: Report,
  ) {
    this.path = lib.pathOf(name);
    this.file = lib.nameOf(name);
  }

  static async open(lib: Folder, name: string, report: Report): Promise<Jar> {
    const jar = new Jar(lib, name, report);
    try {
      const bytes = fs.readFileSync(jar.path);
      const { start, end } = locateZip(bytes.length, (position, length) => bytes.subarray(position, position + length));
      const zip = await yauzl.fromBufferPromise(bytes.subarray(start, end), ZIP_OPTIONS);
      for await (const [entry, original] of entriesOf(zip, start)) {
        jar.entries.set(entry.name, entry);
        if (entry.name.startsWith(RESOURCES_FOLDER)) jar.resourceTimes.set(entry.name, original.getLastModDate());
      }
    } catch (thrown) {
      jar.refuse(thrown);
    }
    return jar;
  }

  names(): string[] {
    return [...this.entries.keys()];
  }

  read(name: string): Source | undefined {
    const [source] = this.entries.has(name) ? this.readEach([name]) : [];
    return source;
  }

  *readEach(names: readonly string[]): Generator<Source> {
    let file: number | undefined;
    try {
      file = fs.openSync(this.path, 'r');
      for (const entry of names.flatMap((name) => this.entries.get(name) ?? [])) {
        this.count(entry);
        yield { file: `${this.file}!/${entry.name}`, bytes: readEntry(file, entry) };
      }
    } catch (thrown) {
      this.refuse(thrown);
    } finally {
      if (file !== undefined) fs.closeSync(file);
    }
  }

  private count({ name, size, packedSize }: ZipEntry): void {
    this.unpackedBytes += size;
    const tooLarge = Math.max(size, packedSize) > MAX_ENTRY_BYTES;
    if (!tooLarge && this.unpackedBytes <= MAX_UNPACKED_BYTES) return;
    const message = `${quote(name)} passes the limit of ${tooLarge ? '64 MiB an entry' : '2 GiB a jar'}`;
    throw new ArchiveFault('ARCHIVE_LIMIT', message, 'Check where the jar comes from, and remove it.');
  }

  private refuse(thrown: unknown): void {
    this.entries.clear();
    this.report(archiveFinding(thrown, this.file));
  }
}
