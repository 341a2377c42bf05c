import fs from 'node:fs';
import path from 'node:path';
import { error, type Report } from '../core/finding.js';
import { startOf } from '../core/position.js';
import { messageOf } from '../core/printable.js';
import type { Source } from './read-descriptor.js';
import { MAX_XML_BYTES } from './xml.js';

/** The `code` of an error from the operating system. */
export function systemCodeOf(thrown: unknown): unknown {
  return thrown instanceof Error && 'code' in thrown ? thrown.code : undefined;
}

/**
 * A folder that may hold rules. What is absent is simply absent, but what exists and cannot be read stops the start:
 * taking it for absent would drop its rules.
 */
export class Folder {
  readonly path: string;

  /** `name` is what findings call the folder. */
  constructor(
    location: string,
    private readonly report: Report,
    readonly name = location,
    private readonly unreadable = new Set<string>(),
  ) {
    this.path = path.resolve(location);
  }

  pathOf(relative: string): string {
    return path.join(this.path, relative);
  }

  nameOf(relative: string): string {
    return path.join(this.name, relative);
  }

  at(relative: string): Folder {
    return new Folder(this.pathOf(relative), this.report, this.nameOf(relative), this.unreadable);
  }

  hasFolder(relative: string): boolean {
    return this.stat(relative)?.isDirectory() ?? false;
  }

  has(relative: string): boolean {
    return this.stat(relative) !== undefined;
  }

  /** Of a file past the limit for XML, just enough to show that it is. */
  read(relative: string): Source | undefined {
    const stats = this.stat(relative);
    const bytes =
      stats && this.attempt(relative, (file) => (stats.size > MAX_XML_BYTES ? readStart(file) : fs.readFileSync(file)));
    return bytes && { file: this.nameOf(relative), bytes };
  }

  /** The names in the folder, sorted. */
  list(): string[] {
    return this.attempt('', (folder) => fs.readdirSync(folder).sort()) ?? [];
  }

  /** The relative paths of the files with this ending, at any depth. Links are followed, each folder once. */
  find(ending: string): string[] {
    const found: string[] = [];
    const visited = new Set<string>();
    const visit = (relative: string): void => {
      const real = this.attempt(relative, (folder) => fs.realpathSync.native(folder));
      if (real === undefined || visited.has(real)) return;
      visited.add(real);
      for (const entry of this.attempt(relative, (folder) => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
        const child = path.join(relative, entry.name);
        const isFolder = entry.isSymbolicLink() ? this.hasFolder(child) : entry.isDirectory();
        if (isFolder && entry.name !== 'node_modules') visit(child);
        else if (entry.name.endsWith(ending)) found.push(child);
      }
    };
    visit('');
    return found.sort();
  }

  private stat(relative: string): fs.Stats | undefined {
    return this.attempt(relative, (file) => fs.statSync(file, { throwIfNoEntry: false }));
  }

  private attempt<T>(relative: string, action: (file: string) => T): T | undefined {
    const file = this.pathOf(relative);
    try {
      return action(file);
    } catch (thrown) {
      const code = systemCodeOf(thrown);
      if (code === 'ENOENT' || code === 'ENOTDIR' || this.unreadable.has(file)) return undefined;
      this.unreadable.add(file);
      const fix = 'Make it readable for the user who runs webxml, or remove it.';
      this.report(error('FILE_UNREADABLE', startOf(this.nameOf(relative)), messageOf(thrown), fix));
      return undefined;
    }
  }
}

function readStart(file: string): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(MAX_XML_BYTES + 1);
    fs.readSync(descriptor, bytes);
    return bytes;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The path of `file` relative to `folder`, if it lies there. */
export function pathInside(folder: string, file: string): string | undefined {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] === '..' || path.isAbsolute(relative) ? undefined : relative;
}
