// None of these waits. A request's body is spooled before translated code gets its stream.
import { javaClass, javaInterface } from '../lang/classes.js';
import { IllegalArgumentException, IndexOutOfBoundsException, IOException } from '../lang/exceptions.js';
import { bufferOf, decode, signedBytes, type Charset } from './charset.js';

export const BUFFER_SIZE = 8192;

export interface AutoCloseable {
  close(): unknown;
}
export type Closeable = AutoCloseable;
export const AutoCloseable = javaInterface<AutoCloseable>('java.lang.AutoCloseable');
export const Closeable = javaInterface<Closeable>('java.io.Closeable', AutoCloseable);

export function checkRange(offset: number, length: number, size: number): void {
  if (offset < 0 || length < 0 || offset + length > size) {
    throw new IndexOutOfBoundsException(`Range [${offset}, ${offset} + ${length}) out of bounds for length ${size}`);
  }
}

export abstract class InputStream {
  abstract read(): number;

  /** As `read(byte[])`. */
  readArray(bytes: Int8Array): number {
    return this.readBytes(bytes, 0, bytes.length);
  }
  /** As `read(byte[], int, int)`. */
  readBytes(bytes: Int8Array, offset: number, length: number): number {
    checkRange(offset, length, bytes.length);
    let count = 0;
    while (count < length) {
      const byte = this.read();
      if (byte === -1) return count || -1;
      bytes[offset + count++] = byte;
    }
    return count;
  }
  readNBytes(most: number): Int8Array {
    if (most < 0) throw new IllegalArgumentException('len < 0');
    const all = new ByteArrayOutputStream();
    copy(this, all, most);
    return all.toByteArray();
  }
  readAllBytes(): Int8Array {
    return this.readNBytes(2 ** 31 - 1);
  }
  transferTo(target: OutputStream): bigint {
    return BigInt(copy(this, target, Infinity));
  }
  skip(count: bigint): bigint {
    return BigInt(copy(this, undefined, Number(count)));
  }
  available(): number {
    return 0;
  }
  close(): void {}
}

function copy(source: InputStream, target: OutputStream | undefined, most: number): number {
  const bytes = new Int8Array(BUFFER_SIZE);
  let total = 0;
  while (total < most) {
    const count = source.readBytes(bytes, 0, Math.min(bytes.length, most - total));
    if (count < 0) break;
    target?.writeBytes(bytes, 0, count);
    total += count;
  }
  return total;
}

/** One byte of a stream that reads in bulk. */
export function readOne(stream: InputStream): number {
  const byte = new Int8Array(1);
  return stream.readBytes(byte, 0, 1) < 0 ? -1 : (byte[0] ?? 0) & 0xff;
}

export class ByteArrayInputStream extends InputStream {
  #unread: Int8Array;

  constructor(bytes: Int8Array, offset = 0, length = bytes.length) {
    super();
    this.#unread = bytes.subarray(offset, offset + length);
  }

  read(): number {
    return readOne(this);
  }
  override readBytes(bytes: Int8Array, offset: number, length: number): number {
    checkRange(offset, length, bytes.length);
    if (this.#unread.length === 0) return -1;
    const taken = this.#unread.subarray(0, length);
    bytes.set(taken, offset);
    this.#unread = this.#unread.subarray(length);
    return taken.length;
  }
  override available(): number {
    return this.#unread.length;
  }
}

export class BufferedInputStream extends InputStream {
  #source: InputStream | null;

  constructor(source: InputStream | null) {
    super();
    this.#source = source;
  }

  read(): number {
    return this.#open().read();
  }
  override readBytes(bytes: Int8Array, offset: number, length: number): number {
    return this.#open().readBytes(bytes, offset, length);
  }
  override available(): number {
    return this.#open().available();
  }
  override close(): void {
    this.#source?.close();
    this.#source = null;
  }

  #open(): InputStream {
    if (!this.#source) throw new IOException('Stream closed');
    return this.#source;
  }
}

export abstract class OutputStream {
  abstract write(byte: number): void;

  /** As `write(byte[])`. */
  writeArray(bytes: Int8Array): void {
    this.writeBytes(bytes, 0, bytes.length);
  }
  /** As `write(byte[], int, int)`. */
  writeBytes(bytes: Int8Array, offset: number, length: number): void {
    checkRange(offset, length, bytes.length);
    for (const byte of bytes.subarray(offset, offset + length)) this.write(byte);
  }
  flush(): void {}
  close(): void {}
}

export class ByteArrayOutputStream extends OutputStream {
  #bytes = new Int8Array(32);
  #size = 0;

  constructor(capacity = 0) {
    super();
    if (capacity < 0) throw new IllegalArgumentException(`Negative initial size: ${capacity}`);
  }

  write(byte: number): void {
    this.#makeRoom(1);
    this.#bytes[this.#size++] = byte;
  }
  override writeBytes(bytes: Int8Array, offset: number, length: number): void {
    checkRange(offset, length, bytes.length);
    this.#makeRoom(length);
    this.#bytes.set(bytes.subarray(offset, offset + length), this.#size);
    this.#size += length;
  }
  writeTo(target: OutputStream): void {
    target.writeBytes(this.#bytes, 0, this.#size);
  }
  size(): number {
    return this.#size;
  }
  reset(): void {
    this.#size = 0;
  }
  toByteArray(): Int8Array {
    return signedBytes(bufferOf(this.#bytes, 0, this.#size));
  }
  override toString(charset?: Charset | string): string {
    return decode(this.#bytes, charset, 0, this.#size);
  }

  #makeRoom(count: number): void {
    if (this.#size + count <= this.#bytes.length) return;
    const larger = new Int8Array(Math.max(2 * this.#bytes.length, this.#size + count));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }
}

/** As in Java, what is not flushed is lost. */
export class BufferedOutputStream extends OutputStream {
  readonly #target: OutputStream;
  readonly #capacity: number;
  readonly #held = new ByteArrayOutputStream();

  constructor(target: OutputStream, capacity = BUFFER_SIZE) {
    super();
    if (capacity <= 0) throw new IllegalArgumentException('Buffer size <= 0');
    this.#target = target;
    this.#capacity = capacity;
  }

  write(byte: number): void {
    if (this.#held.size() >= this.#capacity) this.#passOn();
    this.#held.write(byte);
  }
  override writeBytes(bytes: Int8Array, offset: number, length: number): void {
    if (length >= this.#capacity || this.#held.size() + length > this.#capacity) this.#passOn();
    (length >= this.#capacity ? this.#target : this.#held).writeBytes(bytes, offset, length);
  }
  override flush(): void {
    this.#passOn();
    this.#target.flush();
  }
  override close(): void {
    try {
      this.flush();
    } finally {
      this.#target.close();
    }
  }

  #passOn(): void {
    if (this.#held.size() > 0) this.#held.writeTo(this.#target);
    this.#held.reset();
  }
}

for (const Class of [
  InputStream,
  ByteArrayInputStream,
  BufferedInputStream,
  OutputStream,
  ByteArrayOutputStream,
  BufferedOutputStream,
]) {
  javaClass(Class, `java.io.${Class.name}`, { implements: [Closeable] });
}
