// Java reads an archive with a launch script before it or padding after it. yauzl does not, so it is shown only the archive.
import fs from 'node:fs';
import type { Readable } from 'node:stream';
import yauzl, { type ZipFile } from 'yauzl';
import { readAt, ZIP_OPTIONS } from './zip.js';

const END = { signature: Buffer.from('PK\x05\x06'), size: 22, directorySizeAt: 12, directoryAt: 16, commentSizeAt: 20 };
const ZIP64_END = { signature: Buffer.from('PK\x06\x06'), size: 56, directorySizeAt: 40, directoryAt: 48 };
const ZIP64_LOCATOR_SIZE = 20;
const DIRECTORY_SIGNATURE = Buffer.from('PK\x01\x02');
const LONGEST_COMMENT = 0xffff;

interface Bounds {
  /** The position from which the archive's offsets count. */
  readonly start: number;
  readonly end: number;
}

type ReadAt = (position: number, length: number) => Buffer;

/** Where the directory lies in the file, and where the end record at `position` says that it lies. */
function directoryOf(position: number, record: Buffer, read: ReadAt): { actual: number; stated: number } {
  const widePosition = position - ZIP64_LOCATOR_SIZE - ZIP64_END.size;
  const wide = widePosition < 0 ? undefined : read(widePosition, ZIP64_END.size);
  if (wide?.subarray(0, 4).equals(ZIP64_END.signature)) {
    const size = Number(wide.readBigUInt64LE(ZIP64_END.directorySizeAt));
    return { actual: widePosition - size, stated: Number(wide.readBigUInt64LE(ZIP64_END.directoryAt)) };
  }
  return { actual: position - record.readUInt32LE(END.directorySizeAt), stated: record.readUInt32LE(END.directoryAt) };
}

/** Gives the whole file if it finds no archive, so that yauzl says what is wrong. */
export function locateZip(size: number, read: ReadAt): Bounds {
  const tailStart = Math.max(0, size - END.size - LONGEST_COMMENT);
  const tail = read(tailStart, size - tailStart);
  for (let at = tail.length - END.size; at >= 0; at--) {
    at = tail.lastIndexOf(END.signature, at);
    if (at < 0) break;
    const [position, record] = [tailStart + at, tail.subarray(at)];
    const { actual, stated } = directoryOf(position, record, read);
    const end = position + END.size + record.readUInt16LE(END.commentSizeAt);
    if (actual < stated || end > size) continue;
    // Only at the very end does a record without a directory count, since it could otherwise hide the real one.
    const isFound = actual === position ? end === size : read(actual, 4).equals(DIRECTORY_SIGNATURE);
    if (isFound) return { start: actual - stated, end };
  }
  return { start: 0, end: size };
}

/** The bytes of an open file from `start` on. Closing it closes the file. */
class FileFrom extends yauzl.RandomAccessReader {
  constructor(
    private readonly path: string,
    private readonly file: number,
    private readonly start: number,
  ) {
    super();
  }

  override _readStreamForRange(from: number, to: number): Readable {
    return fs.createReadStream(this.path, { start: this.start + from, end: this.start + to - 1 });
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null) => void,
  ): void {
    fs.read(this.file, buffer, offset, length, this.start + position, done);
  }

  override close(done: (error: Error | null) => void): void {
    fs.close(this.file, done);
  }
}

/** Leaves the archive on disk. */
export async function openZipFile(path: string): Promise<{ zip: ZipFile; start: number }> {
  const file = fs.openSync(path, 'r');
  try {
    const { start, end } = locateZip(fs.fstatSync(file).size, (position, length) => readAt(file, position, length));
    const zip = await yauzl.fromRandomAccessReaderPromise(new FileFrom(path, file, start), end - start, ZIP_OPTIONS);
    return { zip, start };
  } catch (thrown) {
    fs.closeSync(file);
    throw thrown;
  }
}
