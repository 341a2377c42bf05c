import { javaClass } from '../lang/classes.js';
import { IllegalArgumentException, IndexOutOfBoundsException, RuntimeException } from '../lang/exceptions.js';
import { hashOfAll } from '../lang/objects.js';
import { inPackage } from '../lang/throwable.js';
import { checkRange } from './byte-streams.js';
import { bufferOf } from './charset.js';

export class BufferUnderflowException extends RuntimeException {}
export class BufferOverflowException extends RuntimeException {}

function checkWithin(name: string, value: number, mostName: string, most: number): number {
  if (value > most) throw new IllegalArgumentException(`${name} > ${mostName}: (${value} > ${most})`);
  if (value < 0) throw new IllegalArgumentException(`${name} < 0: (${value} < 0)`);
  return value;
}

/** A buffer on the heap, with the most significant byte first. */
export class ByteBuffer {
  readonly #array: Int8Array;
  /** The part of the array that a slice has. */
  readonly #bytes: Int8Array;
  #position = 0;
  #limit: number;

  private constructor(array: Int8Array, bytes = array) {
    this.#array = array;
    this.#bytes = bytes;
    this.#limit = bytes.length;
  }

  static allocate(capacity: number): ByteBuffer {
    return new ByteBuffer(new Int8Array(checkWithin('capacity', capacity, '', Infinity)));
  }
  static wrap(array: Int8Array, offset = 0, length = array.length): ByteBuffer {
    if (offset < 0 || length < 0 || offset + length > array.length) throw new IndexOutOfBoundsException();
    return new ByteBuffer(array).setLimit(offset + length).setPosition(offset);
  }

  array(): Int8Array {
    return this.#array;
  }
  capacity(): number {
    return this.#bytes.length;
  }
  position(): number {
    return this.#position;
  }
  limit(): number {
    return this.#limit;
  }
  setPosition(position: number): this {
    this.#position = checkWithin('newPosition', position, 'limit', this.#limit);
    return this;
  }
  setLimit(limit: number): this {
    this.#limit = checkWithin('newLimit', limit, 'capacity', this.capacity());
    return this.setPosition(Math.min(this.#position, limit));
  }
  remaining(): number {
    return this.#limit - this.#position;
  }
  hasRemaining(): boolean {
    return this.remaining() > 0;
  }
  rewind(): this {
    return this.setPosition(0);
  }
  flip(): this {
    return this.setLimit(this.#position).rewind();
  }
  clear(): this {
    return this.setLimit(this.capacity()).rewind();
  }
  duplicate(): ByteBuffer {
    return new ByteBuffer(this.#array, this.#bytes).setLimit(this.#limit).setPosition(this.#position);
  }
  slice(): ByteBuffer {
    return new ByteBuffer(this.#array, this.#rest());
  }
  get(index?: number): number {
    if (index !== undefined && (index < 0 || index >= this.#limit)) throw new IndexOutOfBoundsException();
    return index === undefined ? this.#read(1).readInt8() : (this.#bytes[index] ?? 0);
  }
  getBytes(target: Int8Array, offset = 0, length = target.length): this {
    checkRange(offset, length, target.length);
    target.set(this.#read(length), offset);
    return this;
  }
  getInt(): number {
    return this.#read(4).readInt32BE();
  }
  getLong(): bigint {
    return this.#read(8).readBigInt64BE();
  }
  /** A copy of the bytes that remain, which it consumes. Java has no such method. */
  takeRemaining(): Int8Array {
    return new Int8Array(this.#read(this.remaining()));
  }
  put(source: number | Int8Array | ByteBuffer): this {
    if (source instanceof ByteBuffer) this.#write(source.remaining()).set(source.takeRemaining());
    else if (typeof source === 'number') this.#write(1).writeInt8(source);
    else this.#write(source.length).set(source);
    return this;
  }
  putInt(value: number): this {
    this.#write(4).writeInt32BE(value);
    return this;
  }
  putLong(value: bigint): this {
    this.#write(8).writeBigInt64BE(value);
    return this;
  }
  equals(other: unknown): boolean {
    return other instanceof ByteBuffer && bufferOf(this.#rest()).equals(bufferOf(other.#rest()));
  }
  hashCode(): number {
    return hashOfAll(this.#rest().toReversed());
  }
  toString(): string {
    return `java.nio.HeapByteBuffer[pos=${this.#position} lim=${this.#limit} cap=${this.capacity()}]`;
  }

  #rest(): Int8Array {
    return this.#bytes.subarray(this.#position, this.#limit);
  }
  #read(count: number): Buffer {
    if (count > this.remaining()) throw new BufferUnderflowException();
    return bufferOf(this.#bytes, (this.#position += count) - count, count);
  }
  #write(count: number): Buffer {
    if (count > this.remaining()) throw new BufferOverflowException();
    return this.#read(count);
  }
}

javaClass(ByteBuffer, 'java.nio.HeapByteBuffer');
inPackage('java.nio', { BufferUnderflowException, BufferOverflowException });
