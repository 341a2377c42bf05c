import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { UsageError } from '../../core/errors.js';
import { messageOf, quote } from '../../core/printable.js';
import { removeTemporaryFile, trackTemporaryFile } from '../../core/temporary-files.js';
import { BridgeKey, KEY_FILE } from './key.js';
import { buildJar, JAR_FILE } from './tomcat/build-jar.js';
import { findInstallation } from './tomcat/installation.js';

export interface WrittenBridge {
  readonly tomcatVersion: string;
  readonly jar: string;
  readonly key: string;
  readonly isKeyNew: boolean;
}

/** Writes the jar for a Tomcat that is run separately, and a key unless the folder has one already. */
export async function writeBridge(tomcatHome: string, out: string): Promise<WrittenBridge> {
  const tomcat = await findInstallation(tomcatHome, '--tomcat-home');
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-bridge-'));
  trackTemporaryFile(scratch);
  const bytes = await buildJar(tomcat, scratch).finally(() => removeTemporaryFile(scratch));
  const [jar, key] = [path.join(out, JAR_FILE), path.join(out, KEY_FILE)];
  const isKeyNew = !fs.existsSync(key);
  if (!isKeyNew) BridgeKey.read(key);
  try {
    fs.mkdirSync(out, { recursive: true });
    fs.writeFileSync(jar, bytes);
    if (isKeyNew) BridgeKey.create(key);
  } catch (thrown) {
    throw new UsageError(`--out: ${quote(out)} cannot be written: ${messageOf(thrown)}`);
  }
  return { tomcatVersion: tomcat.version, jar, key, isKeyNew };
}
