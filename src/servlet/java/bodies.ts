// Translated code reads and writes without waiting, so a body is spooled before it gets the stream.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { UTF_8 } from '../../java/charsets.js';
import {
  BUFFER_SIZE,
  ByteArrayInputStream,
  checkRange,
  InputStream,
  OutputStream,
  readOne,
} from '../../java/library/io/byte-streams.js';
import { bufferOf, signedBytes } from '../../java/library/io/charset.js';
import { FileInputStream, JavaFile, OpenFile } from '../../java/library/io/files.js';
import { BufferedReader, InputStreamReader } from '../../java/library/io/readers.js';
import { javaClass } from '../../java/library/lang/classes.js';
import { IOException } from '../../java/library/lang/exceptions.js';
import { stringOf } from '../../java/library/lang/objects.js';
import { NotSupportedError } from '../../java/not-supported.js';
import { BodyReader as StreamReader } from '../body-reader.js';
import type { BufferedReader as BodyReader, ServletContext } from '../http-request.js';
import type { ServletOutputStream as BodyOutput } from '../http-response.js';
import { outputStreamTo } from '../wrapper-output.js';

export type { BodyOutput, BodyReader, Readable };

const MOST_BYTES_IN_MEMORY = 256 * 1024;
const MOST_BYTES = 1024 * 1024 * 1024;

/** Servlet 3.1 added abstract methods, which a stream that was written before it lacks. */
function notImplemented(method: string): Error {
  return new NotSupportedError(`this stream has no method ${method}`);
}

export abstract class ServletInputStream extends InputStream {
  isFinished(): boolean {
    throw notImplemented('isFinished');
  }
  isReady(): boolean {
    throw notImplemented('isReady');
  }
  setReadListener(_listener: unknown): void {
    throw notImplemented('setReadListener');
  }

  readLine(bytes: Int8Array, offset: number, length: number): number {
    let count = 0;
    while (count < length && (count === 0 || bytes[offset + count - 1] !== 0x0a)) {
      const byte = this.read();
      if (byte === -1) return count || -1;
      bytes[offset + count++] = byte;
    }
    return count;
  }
}

function refuseListener(): never {
  throw new NotSupportedError('reading and writing without blocking is not supported in translated code');
}

class SpooledStream extends ServletInputStream {
  #source: InputStream;
  /** Why the body ended early. It is thrown where the next byte would have been read. */
  readonly #failure: Error | undefined;
  #isClosed = false;

  constructor(source: InputStream, failure?: Error) {
    super();
    this.#source = source;
    this.#failure = failure;
  }

  read(): number {
    return readOne(this);
  }
  override readBytes(bytes: Int8Array, offset: number, length: number): number {
    if (this.#isClosed) throw new IOException('Stream closed');
    const count = this.#source.readBytes(bytes, offset, length);
    if (count < 0) this.#release();
    if (count < 0 && this.#failure) throw this.#failure;
    return count;
  }
  override available(): number {
    return this.#source.available();
  }
  override close(): void {
    this.#release();
    this.#isClosed = true;
  }
  override isFinished(): boolean {
    return this.available() === 0;
  }
  override isReady(): boolean {
    return true;
  }
  override setReadListener(): void {
    refuseListener();
  }

  #release(): void {
    this.#source.close();
    this.#source = new ByteArrayInputStream(new Int8Array());
  }
}

/** The file has no name, so that it is gone once it is closed, however the process ends. */
function namelessFile(): OpenFile {
  const name = path.join(os.tmpdir(), `webxml-body-${randomUUID()}.tmp`);
  const file = new OpenFile(name, 'wx+', 0o600);
  fs.unlinkSync(name);
  return file;
}

async function spool(body: AsyncIterable<Buffer | string>): Promise<SpooledStream> {
  const held: Buffer[] = [];
  let size = 0;
  let file: OpenFile | undefined;
  let failure: Error | undefined;
  try {
    for await (const chunk of body) {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
      if ((size += bytes.length) > MOST_BYTES)
        throw new IOException(`translated code cannot read more than ${MOST_BYTES} bytes of a body`);
      held.push(bytes);
      if (size > MOST_BYTES_IN_MEMORY)
        await promisify(fs.writeFile)((file ??= namelessFile()).descriptor, Buffer.concat(held.splice(0)));
    }
  } catch (thrown) {
    failure = thrown instanceof IOException ? thrown : new IOException((thrown as Error).message, thrown);
  }
  return new SpooledStream(
    file ? new FileInputStream(file) : new ByteArrayInputStream(signedBytes(Buffer.concat(held))),
    failure,
  );
}

/** Keeps each of the container's objects with its Java twin, so that asking twice gives the same one. */
class Twins<Own extends object, Java> {
  readonly #java = new WeakMap<Own, Java>();
  readonly #own = new WeakMap<object, Own>();

  javaOf(own: Own, make: () => Java): Java {
    const java = this.#java.get(own) ?? make();
    this.#java.set(own, java);
    return java;
  }
  ownOf(java: Java & object, make: () => Own): Own {
    const own = this.#own.get(java) ?? make();
    this.#own.set(java, own);
    this.#java.set(own, java);
    return own;
  }
}

const inputs = new Twins<Readable, Promise<ServletInputStream> | InputStream>();
const readers = new Twins<BodyReader, Promise<BufferedReader> | BufferedReader>();
const outputs = new Twins<BodyOutput, ServletOutputStream>();

export async function inputStreamOf(body: Readable): Promise<ServletInputStream> {
  const stream = await inputs.javaOf(body, () => spool(body));
  return stream instanceof ServletInputStream ? stream : new SpooledStream(stream);
}

export function readableOf(stream: InputStream): Readable {
  function* chunks(): Generator<Buffer> {
    for (let bytes = stream.readNBytes(BUFFER_SIZE); bytes.length > 0; bytes = stream.readNBytes(BUFFER_SIZE))
      yield bufferOf(bytes);
  }
  return inputs.ownOf(stream, () => Readable.from(chunks(), { objectMode: false }));
}

export async function readerOf(reader: BodyReader): Promise<BufferedReader> {
  return readers.javaOf(reader, async () => new BufferedReader(new InputStreamReader(await spool(reader))));
}

export function bodyReaderOf(reader: BufferedReader): BodyReader {
  function* chunks(): Generator<Buffer> {
    for (let piece = reader.nextPiece(); piece !== null; piece = reader.nextPiece()) yield Buffer.from(piece);
  }
  return readers.ownOf(reader, () => new StreamReader(Readable.from(chunks()), UTF_8));
}

export function resourceOfContext(context: ServletContext, name: string): InputStream | null {
  const url = name.startsWith('/') ? context.getResource(name) : null;
  const file = url && new JavaFile(fileURLToPath(url));
  return file?.isFile() ? new FileInputStream(file) : null;
}

export abstract class ServletOutputStream extends OutputStream {
  isReady(): boolean {
    throw notImplemented('isReady');
  }
  setWriteListener(_listener: unknown): void {
    throw notImplemented('setWriteListener');
  }

  print(value: string | number | bigint | boolean | null): void {
    for (const unit of stringOf(value).split('')) {
      if (unit > '\xff') throw new IOException(`Not an ISO 8859-1 character: [${unit}]`);
      this.write(unit.charCodeAt(0));
    }
  }
  println(value: string | number | bigint | boolean | null = ''): void {
    this.print(`${stringOf(value)}\r\n`);
  }
}

class ResponseStream extends ServletOutputStream {
  readonly #output: BodyOutput;

  constructor(output: BodyOutput) {
    super();
    this.#output = output;
  }

  write(byte: number): void {
    void this.#output.write(byte & 0xff);
  }
  override writeBytes(bytes: Int8Array, offset: number, length: number): void {
    checkRange(offset, length, bytes.length);
    void this.#output.write(bufferOf(bytes), offset, length);
  }
  override print(value: string | number | bigint | boolean | null): void {
    void this.#output.print(value);
  }
  override flush(): void {
    void this.#output.flush();
  }
  override close(): void {
    this.#output.close();
  }
  override isReady(): boolean {
    return true;
  }
  override setWriteListener(): void {
    refuseListener();
  }
}

export function outputStreamOf(output: BodyOutput): ServletOutputStream {
  return outputs.javaOf(output, () => new ResponseStream(output));
}

export function bodyOutputOf(stream: ServletOutputStream): BodyOutput {
  const write = (bytes: Buffer): void => stream.writeBytes(signedBytes(bytes), 0, bytes.length);
  return outputs.ownOf(stream, () =>
    outputStreamTo({ write, flush: () => stream.flush(), close: () => stream.close() }),
  );
}

javaClass(ServletInputStream, 'jakarta.servlet.ServletInputStream');
javaClass(ServletOutputStream, 'jakarta.servlet.ServletOutputStream');
