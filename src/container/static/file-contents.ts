import fs from 'node:fs';
import type { Awaitable } from '../../core/awaitable.js';
import { findCharset, type Charset } from '../../java/charsets.js';
import { IOException } from '../../servlet/exceptions.js';
import type { Resource } from './document-root.js';
import type { ByteRange } from './ranges.js';

/** Up to this size a blocking read is quicker than a trip through the thread pool. */
const PIECE_SIZE = 64 * 1024;

/** The longer of two marks that begin alike comes first. */
const BYTE_ORDER_MARKS = [
  { charset: 'UTF-32BE', hex: '0000feff' },
  { charset: 'UTF-32LE', hex: 'fffe0000' },
  { charset: 'UTF-8', hex: 'efbbbf' },
  { charset: 'UTF-16BE', hex: 'feff' },
  { charset: 'UTF-16LE', hex: 'fffe' },
];

export function isReadable({ file }: Resource): boolean {
  try {
    fs.accessSync(file, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/** Hands over the bytes in pieces, waiting for `write`. The file is closed also when that throws. */
export function copyRange(
  { file }: Resource,
  range: ByteRange,
  write: (bytes: Buffer) => Awaitable<void>,
): Awaitable<void> {
  return range.end - range.start < PIECE_SIZE ? write(readAtOnce(file, range)) : stream(file, range, write);
}

export function byteOrderMark({ file, size }: Resource): { length: number; charset: Charset | undefined } {
  const start = readAtOnce(file, { start: 0, end: Math.min(size, 4) - 1 }).toString('hex');
  const mark = BYTE_ORDER_MARKS.find(({ hex }) => start.startsWith(hex));
  return { length: (mark?.hex.length ?? 0) / 2, charset: mark && findCharset(mark.charset) };
}

function readAtOnce(file: string, { start, end }: ByteRange): Buffer {
  const bytes = Buffer.allocUnsafe(end - start + 1);
  const descriptor = fs.openSync(file, 'r');
  try {
    if (fs.readSync(descriptor, bytes, 0, bytes.length, start) < bytes.length) throw shrunk(file);
    return bytes;
  } finally {
    fs.closeSync(descriptor);
  }
}

async function stream(file: string, range: ByteRange, write: (bytes: Buffer) => Awaitable<void>): Promise<void> {
  const source = fs.createReadStream(file, { ...range, highWaterMark: PIECE_SIZE });
  for await (const piece of source as AsyncIterable<Buffer>) await write(piece);
  if (source.bytesRead <= range.end - range.start) throw shrunk(file);
}

function shrunk(file: string): IOException {
  return new IOException(`${file} became shorter while it was being sent`);
}
