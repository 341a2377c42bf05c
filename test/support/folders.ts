import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** Tests run from `build/test`, and find their data beside their source. */
export const PROJECT = fileURLToPath(new URL('../../../', import.meta.url));

/** Writes `files`, by relative path, into a folder that is removed when the test ends. */
export function writeFolder(t, files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-test-')));
  t.teardown(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries<string | Uint8Array>(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}
