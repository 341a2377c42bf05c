import fs from 'node:fs';
import path from 'node:path';
import type { DocumentRoot } from '../../../container/static/document-root.js';
import { messageOf, quote } from '../../../core/printable.js';
import type { Descriptor } from '../../../descriptor/model.js';
import { invalid, unsupported, type Place } from '../fault.js';
import { MAX_NESTING, MAX_PAGE_BYTES, pastLimit } from '../limits.js';
import { attributeOf, type Directive } from '../syntax/nodes.js';
import { readSource, type Source } from '../syntax/source.js';
import { propertiesOf } from './property-groups.js';

const SIZE_LIMIT = '2 MiB, with what it includes';

/** Changes when a file does. */
export function stampOf(root: DocumentRoot, file: string): string {
  const resource = root.find(file);
  return resource ? `${resource.modifiedMs} ${resource.size}` : '';
}

/** A path that a directive gives, as a path inside the application. */
export function resolvePath(written: string, from: string): string {
  const slashed = written.replaceAll('\\', '/');
  // A path that climbs out keeps its dots, and so is not found.
  return `/${path.posix.normalize(slashed.startsWith('/') ? `.${slashed}` : `.${path.posix.dirname(from)}/${slashed}`)}`;
}

export function includedPath(directive: Directive): string {
  const written = attributeOf(directive, 'file');
  if (written === undefined) throw invalid(directive.at, 'the include directive names no file');
  return resolvePath(written, directive.at.file);
}

/** The files that make up one page or tag file. */
export class SourceFiles {
  readonly stamps = new Map<string, string>();
  /** For each other file that was read, the line of the page itself that leads to it. */
  readonly includedAt = new Map<string, number>();
  readonly #read = new Map<string, { source: Source; size: number }>();
  readonly #tagFiles = new Map<string, Directive[]>();
  #bytes = 0;

  constructor(
    private readonly root: DocumentRoot,
    private readonly descriptor: Descriptor,
  ) {}

  get sources(): Source[] {
    return [...this.#read.values()].map(({ source }) => source);
  }

  source(file: string, from: Place): Source {
    return this.#entry(file, from).source;
  }

  /** The directives of a file, with those of the files that it includes in their place. */
  directivesOf(file: string, from: Place, trail: readonly string[] = []): Directive[] {
    if (trail.includes(file)) throw invalid(from, `${quote(file)} includes itself`);
    if (trail.length > MAX_NESTING) throw pastLimit(from, `${MAX_NESTING} levels of nesting`);
    if (trail.length > 0) this.#noteOrigin(file, from);
    const { source, size } = this.#entry(file, from);
    this.#bytes += size;
    if (this.#bytes > MAX_PAGE_BYTES) throw pastLimit(from, SIZE_LIMIT);
    return source.directives.flatMap((directive) =>
      directive.name === 'include'
        ? this.directivesOf(includedPath(directive), directive.at, [...trail, file])
        : directive,
    );
  }

  /** Of a tag file that the page calls, which is a unit of its own. */
  directivesOfTagFile(file: string, from: Place): Directive[] {
    const files = new SourceFiles(this.root, this.descriptor);
    try {
      const directives = this.#tagFiles.get(file) ?? files.directivesOf(file, from);
      this.#tagFiles.set(file, directives);
      return directives;
    } finally {
      for (const [each, stamp] of files.stamps) {
        this.stamps.set(each, stamp);
        this.#noteOrigin(each, from);
      }
    }
  }

  #noteOrigin(file: string, from: Place): void {
    if (!this.includedAt.has(file)) this.includedAt.set(file, this.includedAt.get(from.file) ?? from.line);
  }

  #entry(file: string, from: Place): { source: Source; size: number } {
    let entry = this.#read.get(file);
    if (entry) return entry;
    this.stamps.set(file, stampOf(this.root, file));
    const bytes = this.#bytesOf(file, from);
    const { flag, text } = propertiesOf(this.descriptor, file);
    const source = readSource(file, bytes, { isXml: flag('is-xml'), encoding: text('page-encoding') });
    this.#read.set(file, (entry = { source, size: bytes.length }));
    return entry;
  }

  #bytesOf(file: string, from: Place): Buffer {
    const resource = this.root.find(file);
    if (resource?.isDirectory !== false) throw invalid(from, `there is no file ${quote(file)}`);
    if (resource.size > MAX_PAGE_BYTES) throw pastLimit(from, SIZE_LIMIT);
    try {
      return fs.readFileSync(resource.file);
    } catch (thrown) {
      throw unsupported(from, `${quote(file)} cannot be read: ${messageOf(thrown)}`);
    }
  }
}
