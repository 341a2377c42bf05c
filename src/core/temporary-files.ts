import { channel, type Channel } from 'node:diagnostics_channel';
import fs from 'node:fs';

/** Says that a temporary file or folder now exists, or no longer needs to be removed. */
export interface TemporaryFileChange {
  readonly path: string;
  readonly exists: boolean;
}

/** A worker passes these messages to its primary process, which removes the files if the worker is killed. */
export const temporaryFileChannel: Channel = channel('webxml:internal:temporary-file');

const tracked = new Set<string>();

/** Makes sure that the file or folder is removed when the process ends, unless it is forgotten first. */
export function trackTemporaryFile(path: string): void {
  if (tracked.size === 0) process.once('exit', removeAll);
  tracked.add(path);
  temporaryFileChannel.publish({ path, exists: true } satisfies TemporaryFileChange);
}

export function isTemporaryFile(path: string): boolean {
  return tracked.has(path);
}

export function forgetTemporaryFile(path: string): void {
  if (!tracked.delete(path)) return;
  if (tracked.size === 0) process.off('exit', removeAll);
  temporaryFileChannel.publish({ path, exists: false } satisfies TemporaryFileChange);
}

export function removeTemporaryFile(path: string): void {
  fs.rmSync(path, { recursive: true, force: true });
  forgetTemporaryFile(path);
}

function removeAll(): void {
  for (const path of tracked) removeTemporaryFile(path);
}
