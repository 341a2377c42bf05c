// Writes modules to the output folder, and never over a file that a person has changed.

import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { messageOf, quote } from '../core/printable.js';
import {
  digest,
  formatPortRecord,
  HAND_WRITTEN,
  PORT_RECORD,
  readPortRecord,
  type PortRecord,
  type RecordedFile,
} from '../java/compiler/port-record.js';
import type { OutputModule } from './translation.js';

export class OutputFolder {
  readonly #record: PortRecord;

  constructor(readonly folder: string) {
    this.#record = readPortRecord(folder);
  }

  /** The file that a person has written or changed in the module's place, if there is one. */
  editedFile(module: OutputModule): { file: string; text: string } | undefined {
    const own = path.join(this.folder, module.path);
    const file = [...HAND_WRITTEN.map((ending) => own.replace(/\.ts$/, ending)), own].find((candidate) =>
      fs.existsSync(candidate),
    );
    if (file === undefined) return undefined;
    const text = fs.readFileSync(file, 'utf8');
    const isOurs = file === own && [this.#record[module.path]?.sha256, digest(module.text)].includes(digest(text));
    return isOurs ? undefined : { file, text };
  }

  write(modules: readonly OutputModule[]): void {
    const record: Record<string, RecordedFile> = { ...this.#record };
    try {
      fs.mkdirSync(this.folder, { recursive: true });
      for (const module of modules.filter((candidate) => !this.editedFile(candidate))) {
        const { name, signatures, text } = module;
        replaceFile(path.join(this.folder, module.path), text);
        record[module.path] = { sha256: digest(text), ...(signatures && { className: name, signatures }) };
      }
      replaceFile(path.join(this.folder, PORT_RECORD), formatPortRecord(record));
    } catch (thrown) {
      throw new UsageError(`cannot write to ${quote(this.folder)}: ${messageOf(thrown)}`);
    }
  }
}

/** Half a file would look like an edit, and would be kept. */
function replaceFile(file: string, text: string): void {
  if (fs.existsSync(file) && digest(fs.readFileSync(file, 'utf8')) === digest(text)) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.tmp`;
  fs.writeFileSync(draft, text);
  fs.renameSync(draft, file);
}
