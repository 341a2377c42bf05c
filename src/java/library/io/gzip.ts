import { gzipSync } from 'node:zlib';
import { javaClass } from '../lang/classes.js';
import { IOException } from '../lang/exceptions.js';
import { ByteArrayOutputStream, OutputStream } from './byte-streams.js';
import { signedBytes } from './charset.js';

const HEADER = Int8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);

/** Compresses all at once, when it is finished. */
export class GZIPOutputStream extends OutputStream {
  readonly #target: OutputStream;
  #held: ByteArrayOutputStream | undefined = new ByteArrayOutputStream();

  constructor(target: OutputStream) {
    super();
    this.#target = target;
    target.writeArray(HEADER);
  }

  write(byte: number): void {
    this.writeArray(Int8Array.of(byte));
  }
  override writeBytes(bytes: Int8Array, offset: number, length: number): void {
    if (!this.#held) throw new IOException('write beyond end of stream');
    this.#held.writeBytes(bytes, offset, length);
  }
  finish(): void {
    if (this.#held) this.#target.writeArray(signedBytes(gzipSync(this.#held.toByteArray()).subarray(HEADER.length)));
    this.#held = undefined;
  }
  override flush(): void {
    this.#target.flush();
  }
  override close(): void {
    this.finish();
    this.#target.close();
  }
}

javaClass(GZIPOutputStream, 'java.util.zip.GZIPOutputStream');
