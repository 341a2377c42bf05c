import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { UsageError } from '../core/errors.js';
import { messageOf, quote } from '../core/printable.js';

const LARGEST_BYTES = 256 * 1024 * 1024;

function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  if (mark === '1f8b') return decode(gunzipSync(bytes, { maxOutputLength: LARGEST_BYTES }));
  return new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8').decode(bytes);
}

/** A file as people save it: with or without a byte order mark, in UTF-8 or UTF-16, gzipped or not. */
export function readText(file: string, role: string): string {
  if (!fs.existsSync(file)) throw new UsageError(`${role} ${quote(file)} does not exist`);
  try {
    if (fs.statSync(file).size > LARGEST_BYTES) throw new Error(`it is larger than ${LARGEST_BYTES / 2 ** 20} MiB`);
    return decode(fs.readFileSync(file));
  } catch (thrown) {
    throw new UsageError(`${role} ${quote(file)} cannot be read: ${messageOf(thrown)}`);
  }
}

/** The parser's own message may quote the file, and with it a secret. */
export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    const offset = /position (\d+)/.exec(messageOf(thrown))?.[1];
    const place = offset === undefined ? '' : `:${text.slice(0, Number(offset)).split('\n').length}`;
    throw new UsageError(`${quote(file + place)} is not valid JSON. Is it cut short?`);
  }
}
