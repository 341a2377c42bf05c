import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { error, warning, type Report } from '../../core/finding.js';
import { startOf } from '../../core/position.js';
import { messageOf, quote } from '../../core/printable.js';
import { trackTemporaryFile } from '../../core/temporary-files.js';
import { systemCodeOf } from '../folder.js';
import { RESOURCES_FOLDER, type Jar } from './jar.js';

/** A name that no request can reach, and that could lead out of the folder. */
const UNREACHABLE = /(?:^|\/)\.{0,2}(?:\/|$)|[\\\0]/;

/** Unpacks the `META-INF/resources` of the jars into one temporary folder. Of two files of a name, the first counts. */
export function unpackResources(jars: readonly Jar[], report: Report): string | undefined {
  let folder: string | undefined;
  for (const jar of jars) {
    const names = jar.names().filter((name) => name.startsWith(RESOURCES_FOLDER) && !name.endsWith('/'));
    const odd = names.find((name) => UNREACHABLE.test(name));
    if (odd !== undefined) {
      const message = `the entry ${quote(odd)} is not served, because its name is not a plain path`;
      report(
        warning('JAR_RESOURCES_IGNORED', startOf(jar.file), message, 'Build the jar from files with plain names.'),
      );
    }
    try {
      for (const { file, bytes } of jar.readEach(names.filter((name) => !UNREACHABLE.test(name)))) {
        folder ??= createFolder();
        const name = file.slice(`${jar.file}!/`.length);
        writeUnlessTaken(path.join(folder, name.slice(RESOURCES_FOLDER.length)), bytes, jar.resourceTimes.get(name));
      }
    } catch (thrown) {
      const message = `its ${RESOURCES_FOLDER} cannot be unpacked: ${messageOf(thrown)}`;
      report(
        error('ARCHIVE_NOT_UNPACKED', startOf(jar.file), message, 'Set TMPDIR to a writable folder with enough room.'),
      );
    }
  }
  return folder;
}

function createFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-resources-')));
  trackTemporaryFile(folder);
  return folder;
}

function writeUnlessTaken(file: string, bytes: Buffer, modified = new Date(0)): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, bytes, { flag: 'wx' });
    // ETags and Last-Modified come from this time.
    fs.utimesSync(file, modified, modified);
  } catch (thrown) {
    if (!['EEXIST', 'ENOTDIR', 'EISDIR'].includes(String(systemCodeOf(thrown)))) throw thrown;
  }
}
