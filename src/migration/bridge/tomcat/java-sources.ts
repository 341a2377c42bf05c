import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { ENTRY_FOLDER } from '../../../core/package-root.js';

const FOLDER = new URL('bridge-java/', ENTRY_FOLDER);

export interface JavaSources {
  /** A digest of the sources, so that no change to the protocol can go unnoticed by an older jar. */
  readonly version: string;
  /** By file name. They are written for `jakarta.servlet`. */
  readonly files: ReadonlyMap<string, string>;
}

export function readJavaSources(): JavaSources {
  const names = fs.readdirSync(FOLDER).sort();
  const texts = names.map((name) => fs.readFileSync(new URL(name, FOLDER), 'utf8').replaceAll('\r', ''));
  const version = createHash('sha256').update(texts.join('\0')).digest('hex').slice(0, 12);
  return {
    version,
    files: new Map(names.map((name, index) => [name, texts[index]?.replace('@VERSION@', version) ?? ''])),
  };
}
