import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { forgetTemporaryFile, trackTemporaryFile } from '../../core/temporary-files.js';
import type { Part } from '../http-request.js';
import type { PartHeaders } from './headers.js';

export interface PartDescription {
  readonly name: string;
  readonly fileName: string | null;
  readonly headers: PartHeaders;
  /** Where it is spooled, and what a relative name given to `write` starts from. */
  readonly folder: string;
  /** The most bytes that stay in memory. */
  readonly threshold: number;
}

/** A part that is held in memory while it is small, and in a temporary file once it is not. */
export class SpooledPart implements Part {
  readonly #description: PartDescription;
  #size = 0;
  #chunks: Buffer[] = [];
  #file: string | undefined;
  /** False once `write` has moved the file to where the application wants it. */
  #isTemporary = true;
  #writing: fs.promises.FileHandle | undefined;

  constructor(description: PartDescription) {
    this.#description = description;
  }

  getName(): string {
    return this.#description.name;
  }
  getSubmittedFileName(): string | null {
    return this.#description.fileName;
  }
  getContentType(): string | null {
    return this.getHeader('content-type');
  }
  getSize(): number {
    return this.#size;
  }
  getHeader(name: string): string | null {
    return this.getHeaders(name)[0] ?? null;
  }
  getHeaders(name: string): string[] {
    return [...new Set(this.#description.headers.get(name.toLowerCase()))];
  }
  getHeaderNames(): string[] {
    return [...this.#description.headers.keys()];
  }
  getInputStream(): Readable {
    if (this.#file !== undefined) return fs.createReadStream(this.#file);
    return Readable.from(this.#chunks, { objectMode: false });
  }

  async write(fileName: string): Promise<void> {
    const target = path.resolve(this.#description.folder, fileName);
    const source = this.#file;
    if (source === undefined) return fs.promises.writeFile(target, this.#chunks);
    if (!this.#isTemporary) return fs.promises.copyFile(source, target);
    try {
      await fs.promises.rename(source, target);
    } catch {
      // Most likely another file system; any other cause fails the copy too.
      return fs.promises.copyFile(source, target);
    }
    forgetTemporaryFile(source);
    this.#file = target;
    this.#isTemporary = false;
  }

  async delete(): Promise<void> {
    this.#chunks = [];
    try {
      await this.close();
    } finally {
      if (this.#file !== undefined && this.#isTemporary) {
        await fs.promises.rm(this.#file, { force: true });
        forgetTemporaryFile(this.#file);
      }
    }
  }

  async append(bytes: Buffer): Promise<void> {
    this.#size += bytes.length;
    this.#chunks.push(bytes);
    if (this.#size <= this.#description.threshold) return;
    if (this.#file === undefined) {
      this.#file = path.join(this.#description.folder, `webxml-upload-${randomUUID()}.tmp`);
      trackTemporaryFile(this.#file);
    }
    this.#writing ??= await fs.promises.open(this.#file, 'ax', 0o600);
    for (const chunk of this.#chunks.splice(0)) await this.#writing.appendFile(chunk);
  }

  async close(): Promise<void> {
    await this.#writing?.close();
    this.#writing = undefined;
  }

  bytes(): Promise<Buffer> {
    return buffer(this.getInputStream());
  }
}
