import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ENTRY_FOLDER } from '../../../../core/package-root.js';
import type { Position } from '../../../../core/position.js';

const OWN_CODE = fileURLToPath(ENTRY_FOLDER);
const FRAME = /^ +at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/gm;

/** The place in the user's module at which an error was made; by default, the one that is running now. */
export function placeInModule({ stack = '' }: Error = new Error()): Position | undefined {
  for (const [, location = '', line, column] of stack.matchAll(FRAME)) {
    const file = location.startsWith('file:') ? fileURLToPath(location) : location;
    if (path.isAbsolute(file) && !file.startsWith(OWN_CODE))
      return { file, line: Number(line), column: Number(column) };
  }
  return undefined;
}
