import fs from 'node:fs';
import path from 'node:path';

export interface Resource {
  /** The whole path on disk. */
  readonly file: string;
  readonly isDirectory: boolean;
  readonly size: number;
  /** Whole milliseconds, as Java gives them. */
  readonly modifiedMs: number;
  /** The bytes of a cached file. All requests share them. */
  readonly content?: Buffer;
}

/** A backslash is a separator on Windows, and Tomcat takes it for one everywhere. */
const UNSAFE = /[\0\\]/;

/** The application's files, by their path inside the context. Nothing is found through a link or outside the folder. */
export class DocumentRoot {
  readonly #folder: string | undefined;

  readonly #below: DocumentRoot | undefined;

  /** @param jarResources A folder whose files are found where the first has none of their name. */
  constructor(folder: string | undefined, jarResources?: string) {
    this.#below = jarResources === undefined ? undefined : new DocumentRoot(jarResources);
    this.#folder = folder === undefined ? undefined : fs.realpathSync.native(folder);
  }

  /** This also finds files in `WEB-INF`, so a caller that answers a client has to exclude them. */
  find(resourcePath: string): Resource | undefined {
    const file = this.realPath(resourcePath);
    const stats = file === undefined ? undefined : statExactly(file);
    if (file === undefined || !stats) return this.#below?.find(resourcePath);
    const isDirectory = stats.isDirectory();
    if (!isDirectory && (!stats.isFile() || resourcePath.endsWith('/'))) return undefined;
    return { file, isDirectory, size: stats.size, modifiedMs: Math.floor(stats.mtimeMs) };
  }

  /** The names in a directory, sorted, with a slash after those of directories. */
  list(resourcePath: string): string[] | undefined {
    const directory = this.find(resourcePath);
    if (!directory?.isDirectory) return undefined;
    const names = fs
      .readdirSync(directory.file, { withFileTypes: true })
      .filter((entry) => entry.isFile() || entry.isDirectory())
      .map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name));
    return [...new Set([...names, ...(this.#below?.list(resourcePath) ?? [])])].sort();
  }

  /** Where the resource would be on disk, whether or not it exists. */
  realPath(resourcePath: string): string | undefined {
    if (this.#folder === undefined || UNSAFE.test(resourcePath)) return undefined;
    const segments: string[] = [];
    for (const segment of resourcePath.split('/')) {
      if (segment === '..') {
        if (segments.pop() === undefined) return undefined;
      } else if (segment !== '' && segment !== '.') segments.push(segment);
    }
    return path.join(this.#folder, segments.join(path.sep));
  }
}

/** The canonical path differs after a link, and for any other spelling that a lenient file system accepts. */
function statExactly(file: string): fs.Stats | undefined {
  try {
    const stats = fs.lstatSync(file, { throwIfNoEntry: false });
    return stats && fs.realpathSync.native(file) === file ? stats : undefined;
  } catch {
    // A name that is too long, a file in place of a directory, or a directory that may not be read.
    return undefined;
  }
}
