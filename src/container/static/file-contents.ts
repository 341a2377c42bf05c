import fs from 'node:fs';
import type { Awaitable } from '../../core/awaitable.js';
import { findCharset, type Charset } from '../../java/charsets.js';
import { IOException } from '../../servlet/exceptions.js';
import type { Resource } from './document-root.js';
import type { ByteRange } from './ranges.js';

/** Up to this size, a blocking read is quicker than a trip through the thread pool. */
const LARGEST_BLOCKING_READ = 64 * 1024;
/** A client that reads nothing holds one piece in memory. */
const PIECE_SIZE = 256 * 1024;
const MOST_SPARE_BUFFERS = 16;

/** With a new buffer for each piece, half of a download's time would go to the garbage collector. */
const spareBuffers: Buffer[] = [];

/** The longer of two marks that begin alike comes first. */
const BYTE_ORDER_MARKS = [
  { charset: 'UTF-32BE', hex: '0000feff' },
  { charset: 'UTF-32LE', hex: 'fffe0000' },
  { charset: 'UTF-8', hex: 'efbbbf' },
  { charset: 'UTF-16BE', hex: 'feff' },
  { charset: 'UTF-16LE', hex: 'fffe' },
];

export function isReadable({ file, content }: Resource): boolean {
  if (content) return true;
  try {
    fs.accessSync(file, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * Passes the bytes to `write` in pieces, and waits for it each time. The file is closed even if it throws.
 * @param isReleased Whether nothing refers to the pieces so far any more, so that their memory can be used again.
 */
export function copyRange(
  resource: Resource,
  range: ByteRange,
  write: (bytes: Buffer) => Awaitable<void>,
  isReleased = (): boolean => false,
): Awaitable<void> {
  const isAtHand = resource.content !== undefined || range.end - range.start < LARGEST_BLOCKING_READ;
  return isAtHand ? write(readAtOnce(resource, range)) : stream(resource.file, range, write, isReleased);
}

export function readWhole(resource: Resource): Buffer {
  return readAtOnce(resource, { start: 0, end: resource.size - 1 });
}

export function byteOrderMark(resource: Resource): { length: number; charset: Charset | undefined } {
  const start = readAtOnce(resource, { start: 0, end: Math.min(resource.size, 4) - 1 }).toString('hex');
  const mark = BYTE_ORDER_MARKS.find(({ hex }) => start.startsWith(hex));
  return { length: (mark?.hex.length ?? 0) / 2, charset: mark && findCharset(mark.charset) };
}

/** Cached bytes are copied, since a filter's wrapper may change what it is given. */
function readAtOnce({ file, content }: Resource, { start, end }: ByteRange): Buffer {
  if (content) return Buffer.from(content.subarray(start, end + 1));
  const bytes = Buffer.allocUnsafeSlow(end - start + 1);
  const descriptor = fs.openSync(file, 'r');
  try {
    if (fs.readSync(descriptor, bytes, 0, bytes.length, start) < bytes.length) throw shrunk(file);
    return bytes;
  } finally {
    fs.closeSync(descriptor);
  }
}

async function stream(
  file: string,
  range: ByteRange,
  write: (bytes: Buffer) => Awaitable<void>,
  isReleased: () => boolean,
): Promise<void> {
  const descriptor = fs.openSync(file, 'r');
  let buffer = spareBuffers.pop();
  try {
    for (let position = range.start; position <= range.end;) {
      buffer ??= Buffer.allocUnsafeSlow(PIECE_SIZE);
      const length = await read(descriptor, buffer, Math.min(PIECE_SIZE, range.end - position + 1), position);
      if (length === 0) throw shrunk(file);
      position += length;
      await write(buffer.subarray(0, length));
      if (!isReleased()) buffer = undefined;
    }
    if (buffer && spareBuffers.length < MOST_SPARE_BUFFERS) spareBuffers.push(buffer);
  } finally {
    fs.closeSync(descriptor);
  }
}

function read(descriptor: number, buffer: Buffer, length: number, position: number): Promise<number> {
  return new Promise((resolve, reject) => {
    fs.read(descriptor, buffer, 0, length, position, (error, bytesRead) =>
      error ? reject(error) : resolve(bytesRead),
    );
  });
}

function shrunk(file: string): IOException {
  return new IOException(`${file} became shorter while it was being sent`);
}
