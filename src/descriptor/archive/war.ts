import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import zlib from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import type { Report } from '../../core/finding.js';
import { messageOf, quote } from '../../core/printable.js';
import { removeTemporaryFile, trackTemporaryFile } from '../../core/temporary-files.js';
import { systemCodeOf } from '../folder.js';
import { openZipFile } from './zip-bounds.js';
import {
  archiveFinding,
  ArchiveFault,
  damagedEntry,
  entriesOf,
  MAX_UNPACKED_BYTES,
  readEntry,
  verifyEntry,
  type ZipEntry,
} from './zip.js';

const MAX_ENTRIES = 100_000;
const LARGEST_UNSTREAMED = 1024 * 1024;
const FILE_TYPE = { mask: 0o170000, link: 0o120000 };
const GIVE_FOLDER = 'Unpack the WAR yourself, and give the folder.';

export interface UnpackedWar {
  readonly folder: string;
  readonly dispose: () => Promise<void>;
}

interface Member {
  readonly entry: ZipEntry;
  readonly original: Entry;
  /** Inside the application, without empty or `.` segments. */
  readonly place: string;
  readonly isFolder: boolean;
}

/** Unpacks into a private temporary folder. A WAR that is refused leaves nothing there. */
export async function unpackWar(war: string, report: Report): Promise<UnpackedWar | undefined> {
  let zip: ZipFile | undefined;
  try {
    const opened = await openZipFile(war);
    zip = opened.zip;
    const folder = await unpack(war, zip, await listMembers(zip, opened.start));
    return { folder, dispose: async () => removeTemporaryFile(folder) };
  } catch (thrown) {
    report(archiveFinding(thrown, war));
    return undefined;
  } finally {
    zip?.close();
  }
}

/** Judges the whole directory before a byte is written. */
async function listMembers(zip: ZipFile, start: number): Promise<Member[]> {
  if (zip.entryCount > MAX_ENTRIES) {
    throw new ArchiveFault('ARCHIVE_LIMIT', 'the WAR passes the limit of 100,000 entries', GIVE_FOLDER);
  }
  const members: Member[] = [];
  let size = 0;
  for await (const [entry, original] of entriesOf(zip, start)) {
    size += entry.size;
    if (size > MAX_UNPACKED_BYTES) {
      const message = `with ${quote(entry.name)} the WAR passes the limit of 2 GiB unpacked`;
      throw new ArchiveFault('ARCHIVE_LIMIT', message, GIVE_FOLDER);
    }
    members.push(memberOf(entry, original));
  }
  return members;
}

function memberOf(entry: ZipEntry, original: Entry): Member {
  const name = entry.name.replaceAll('\\', '/');
  const segments = name.split('/').filter((segment) => segment !== '' && segment !== '.');
  const isLink = ((original.externalFileAttributes >>> 16) & FILE_TYPE.mask) === FILE_TYPE.link;
  if (isLink || segments.includes('..') || /^(?:[a-z]:|\/.)|\0/is.test(name)) {
    const message = `the entry ${quote(entry.name)} ${isLink ? 'is a symbolic link' : 'points outside the WAR'}`;
    throw new ArchiveFault('ARCHIVE_ENTRY_ESCAPES', message, 'Build the WAR from plain files with relative names.');
  }
  return { entry, original, place: segments.join('/'), isFolder: name.endsWith('/') };
}

async function unpack(war: string, zip: ZipFile, members: readonly Member[]): Promise<string> {
  const file = fs.openSync(war, 'r');
  let folder: string | undefined;
  let current: Member | undefined;
  try {
    folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-war-')));
    trackTemporaryFile(folder);
    for (current of members) await write(current, path.join(folder, current.place), zip, file);
    // ETags and Last-Modified come from these times. They are set last, since writing changes a folder's.
    for (const { place, original } of members) {
      const modified = original.getLastModDate();
      fs.utimesSync(path.join(folder, place), modified, modified);
    }
    return folder;
  } catch (thrown) {
    if (folder !== undefined) removeTemporaryFile(folder);
    throw unpackingFault(thrown, current?.entry.name ?? war);
  } finally {
    fs.closeSync(file);
  }
}

/** No file is written twice, which also catches names that only this file system takes for the same. */
async function write({ entry, original, isFolder }: Member, target: string, zip: ZipFile, file: number): Promise<void> {
  fs.mkdirSync(isFolder ? target : path.dirname(target), { recursive: true });
  if (isFolder) return;
  if (Math.max(entry.size, entry.packedSize) <= LARGEST_UNSTREAMED) {
    fs.writeFileSync(target, readEntry(file, entry), { flag: 'wx' });
    return;
  }
  await fs.promises.writeFile(target, verified(entry, await zip.openReadStreamPromise(original)), { flag: 'wx' });
}

async function* verified(entry: ZipEntry, chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let [size, checksum] = [0, 0];
  for await (const chunk of chunks) {
    [size, checksum] = [size + chunk.length, zlib.crc32(chunk, checksum)];
    yield chunk;
  }
  verifyEntry(entry, size, checksum);
}

function unpackingFault(thrown: unknown, name: string): ArchiveFault {
  if (thrown instanceof ArchiveFault) return thrown;
  const code = systemCodeOf(thrown);
  if (code === 'EEXIST' || code === 'ENOTDIR' || code === 'EISDIR') {
    const message = `the entry ${quote(name)} would take the place of an earlier one`;
    return new ArchiveFault('ARCHIVE_ENTRY_DUPLICATE', message, 'Build the WAR so that each name occurs once.');
  }
  if (!(thrown instanceof Error && 'syscall' in thrown)) return damagedEntry(name, thrown);
  const message = `${quote(name)} cannot be unpacked: ${messageOf(thrown)}`;
  return new ArchiveFault('ARCHIVE_NOT_UNPACKED', message, 'Set TMPDIR to a writable folder with enough room.');
}
