import fs from 'node:fs';
import zlib from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import type { Code } from '../../core/codes/index.js';
import { error, type Finding } from '../../core/finding.js';
import { startOf } from '../../core/position.js';
import { messageOf, quote } from '../../core/printable.js';

export const MAX_UNPACKED_BYTES = 2 * 1024 ** 3;

const STORED = 0;
const DEFLATED = 8;
const LOCAL_HEADER = { signature: 0x04034b50, size: 30, nameLengthAt: 26, extraLengthAt: 28 };

/** Why an archive is refused. */
export class ArchiveFault extends Error {
  constructor(
    readonly code: Code,
    message: string,
    readonly fix = 'Build the archive again, or copy it again in binary mode.',
  ) {
    super(message);
  }
}

export function archiveFinding(thrown: unknown, file: string): Finding {
  const { code, message, fix } =
    thrown instanceof ArchiveFault
      ? thrown
      : new ArchiveFault('ARCHIVE_DAMAGED', `the archive cannot be read: ${messageOf(thrown)}`);
  return error(code, startOf(file), message, fix);
}

export function damagedEntry(name: string, thrown: unknown): ArchiveFault {
  return new ArchiveFault('ARCHIVE_DAMAGED', `the entry ${quote(name)} is damaged: ${messageOf(thrown)}`);
}

/** What it takes to read an entry; it keeps nothing of the archive in memory. */
export interface ZipEntry {
  readonly name: string;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
  readonly method: number;
  readonly checksum: number;
}

/** Java reads names as UTF-8 whatever the flag says, so yauzl must leave them as bytes. */
export const ZIP_OPTIONS = { decodeStrings: false, autoClose: false };

/** @param start Where in its file the archive begins. */
export async function* entriesOf(zip: ZipFile, start: number): AsyncIterable<[ZipEntry, Entry]> {
  for await (const entry of zip.eachEntry()) {
    const { uncompressedSize: size, compressedSize: packedSize, compressionMethod: method, crc32: checksum } = entry;
    const name = entry.fileNameRaw.toString();
    if (entry.isEncrypted() || (method !== STORED && method !== DEFLATED)) {
      throw new ArchiveFault('ARCHIVE_DAMAGED', `the entry ${quote(name)} is encrypted, or packed in an unknown way`);
    }
    yield [{ name, size, packedSize, offset: start + entry.relativeOffsetOfLocalHeader, method, checksum }, entry];
  }
}

/** Reads a small entry whole. For the many thousand classes of a library this is far quicker than a stream each. */
export function readEntry(file: number, entry: ZipEntry): Buffer {
  try {
    const header = readAt(file, entry.offset, LOCAL_HEADER.size);
    if (header.readUInt32LE(0) !== LOCAL_HEADER.signature) throw new Error('it is not where the directory says');
    const skipped = header.readUInt16LE(LOCAL_HEADER.nameLengthAt) + header.readUInt16LE(LOCAL_HEADER.extraLengthAt);
    const packed = readAt(file, entry.offset + LOCAL_HEADER.size + skipped, entry.packedSize);
    const room = Math.max(entry.size + 1, zlib.constants.Z_MIN_CHUNK);
    const bytes =
      entry.method === STORED ? packed : zlib.inflateRawSync(packed, { chunkSize: room, maxOutputLength: room });
    verifyEntry(entry, bytes.length, zlib.crc32(bytes));
    return bytes;
  } catch (thrown) {
    throw damagedEntry(entry.name, thrown);
  }
}

export function verifyEntry(entry: ZipEntry, size: number, checksum: number): void {
  if (size !== entry.size || checksum !== entry.checksum) throw new Error('its size or checksum is wrong');
}

export function readAt(file: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  if (fs.readSync(file, bytes, 0, length, position) < length) throw new Error('the archive ends inside it');
  return bytes;
}
