// The file that `port` keeps beside its output.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../core/errors.js';

export const PORT_RECORD = 'webxml-port.json';
/** `--classes` prefers these to a `.ts` file of the same name. */
export const HAND_WRITTEN = ['.js', '.mjs', '.cjs'];

export interface RecordedFile {
  /** Of the text that `port` wrote, to tell whether it was edited since. */
  readonly sha256: string;
  /** For a class's module: its name, and what pages may use of it, in the lines of the table of signatures. */
  readonly className?: string;
  readonly signatures?: readonly string[];
}

/** By path, with `/` between folders. */
export type PortRecord = Readonly<Record<string, RecordedFile>>;

/** An editor or Git may add a byte order mark or change the line ends, which is not an edit. */
export function digest(text: string): string {
  return createHash('sha256')
    .update(text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n'))
    .digest('hex');
}

/** The record's files. A person may have made any method of an edited one async, so each of those counts as waiting. */
export function readPortedClasses(folder: string): RecordedFile[] {
  return Object.entries(readPortRecord(folder)).map(([name, recorded]) => {
    const file = path.join(folder, name);
    const isReplaced = HAND_WRITTEN.some((ending) => fs.existsSync(file.replace(/\.ts$/, ending)));
    if (!isReplaced && fs.existsSync(file) && digest(fs.readFileSync(file, 'utf8')) === recorded.sha256)
      return recorded;
    return {
      ...recorded,
      signatures: recorded.signatures?.map((line) => line.replace(/^ {2}(?=[^=]*\w(?<!\bnew)\()/, '  waits ')),
    };
  });
}

export function readPortRecord(folder: string): PortRecord {
  const file = path.join(folder, PORT_RECORD);
  if (!fs.existsSync(file)) return {};
  try {
    const { version, files } = JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as {
      version?: number;
      files?: PortRecord;
    };
    if (version === 1 && files && Object.values(files).every(({ sha256 }) => typeof sha256 === 'string')) return files;
  } catch {
    // It is reported below.
  }
  throw new UsageError(
    `${file} is damaged, or was written by a later webxml. Restore it, or delete it and run port again.`,
  );
}

export function formatPortRecord(files: PortRecord): string {
  const sorted = Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1));
  return `${JSON.stringify({ version: 1, files: Object.fromEntries(sorted) }, null, 2)}\n`;
}
