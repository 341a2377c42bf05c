// Files as people save them: in UTF-8, UTF-16 or windows-1252, with or without a byte order mark, gzipped or not.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip, gunzipSync } from 'node:zlib';
import { UsageError } from '../core/errors.js';
import { messageOf, quote } from '../core/printable.js';
import { suspiciousInJson } from '../core/suspicious-characters.js';
import { findCharset, ISO_8859_1 } from '../java/charsets.js';

const LARGEST_BYTES = 256 * 1024 * 1024;
/** The rest of a longer line is dropped. No server accepts such a request. */
const LONGEST_LINE = 256 * 1024;
const GZIP = '1f8b';
const UTF_16: Readonly<Record<string, string>> = { fffe: 'utf-16le', feff: 'utf-16be' };

function decodeBytes(bytes: Buffer): string {
  const text = isUtf8(bytes) ? bytes.toString() : (findCharset('windows-1252') ?? ISO_8859_1).decode(bytes);
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}

function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  if (mark === GZIP) return decode(gunzipSync(bytes, { maxOutputLength: LARGEST_BYTES }));
  return UTF_16[mark] ? new TextDecoder(UTF_16[mark]).decode(bytes) : decodeBytes(bytes);
}

function unreadable(file: string, role: string, thrown: unknown): UsageError {
  const problem = fs.existsSync(file) ? `cannot be read: ${messageOf(thrown)}` : 'does not exist';
  return new UsageError(`${role} ${quote(file)} ${problem}`);
}

export function readText(file: string, role: string): string {
  try {
    if (fs.statSync(file).size > LARGEST_BYTES) throw new Error(`it is larger than ${LARGEST_BYTES / 2 ** 20} MiB`);
    return decode(fs.readFileSync(file));
  } catch (thrown) {
    throw unreadable(file, role, thrown);
  }
}

export function firstBytes(file: string, count: number): Buffer {
  const bytes = Buffer.alloc(count);
  const handle = fs.openSync(file, 'r');
  try {
    return bytes.subarray(0, fs.readSync(handle, bytes));
  } finally {
    fs.closeSync(handle);
  }
}

function chunksOf(file: string): AsyncIterable<Buffer> {
  const isZipped = firstBytes(file, 2).toString('hex') === GZIP;
  const stream = fs.createReadStream(file);
  // An error reaches whoever reads the last stream.
  return isZipped ? pipeline(stream, createGunzip(), () => undefined) : stream;
}

/** The lines of a file of any size, some at a time. Each is decoded on its own, since a log may mix encodings. */
export async function* readLines(file: string, role: string): AsyncIterable<string[]> {
  let wide: InstanceType<typeof TextDecoder> | false | undefined;
  let rest = '';
  const decodeLine = (line: string): string =>
    wide || !/[\x80-\xff]/.test(line) ? line : decodeBytes(Buffer.from(line, 'latin1'));
  try {
    for await (const chunk of chunksOf(file)) {
      const name = UTF_16[chunk.toString('hex', 0, 2)];
      wide ??= name !== undefined && new TextDecoder(name);
      const text = rest + (wide ? wide.decode(chunk, { stream: true }) : chunk.toString('latin1'));
      // A last CR may be half of a CRLF.
      const lines = text.split(/\r\n|\n|\r(?!$)/);
      rest = (lines.pop() ?? '').slice(0, LONGEST_LINE);
      yield lines.map(decodeLine);
    }
    yield [decodeLine(rest.trimEnd())];
  } catch (thrown) {
    throw unreadable(file, role, thrown);
  }
}

/** The parser's own message may quote the file, and with it a secret. */
export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    const pasted = suspiciousInJson(text);
    const offset = pasted?.index ?? /position (\d+)/.exec(messageOf(thrown))?.[1];
    const place = offset === undefined ? '' : `:${text.slice(0, Number(offset)).split('\n').length}`;
    const hint = pasted ? `It has ${pasted.description}. ${pasted.fix}` : 'Is it cut short?';
    throw new UsageError(`${quote(file + place)} is not valid JSON. ${hint}`);
  }
}
