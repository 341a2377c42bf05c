import { Stream } from '../collections/streams.js';
import { javaClass } from '../lang/classes.js';
import { IOException, UncheckedIOException } from '../lang/exceptions.js';
import { BUFFER_SIZE, checkRange, Closeable, type AutoCloseable, type InputStream } from './byte-streams.js';
import { bufferOf, codecOf, type Charset } from './charset.js';
import type { Writer } from './writers.js';

interface TextSource extends AutoCloseable {
  /** Null at the end. */
  nextPiece(): string | null;
}

export class Reader implements TextSource {
  #source: TextSource | undefined;
  #unread = '';
  /** A line ended in CR, so an LF that follows belongs to it. */
  #afterReturn = false;

  constructor(source: TextSource) {
    this.#source = source;
  }

  /** Gives at most `most` characters, and at least one before the end. Java has no such method. */
  nextPiece(most = Infinity): string | null {
    if (!this.#source) throw new IOException('Stream closed');
    for (;;) {
      if (this.#unread !== '' && this.#afterReturn) {
        this.#afterReturn = false;
        if (this.#unread.startsWith('\n')) this.#unread = this.#unread.slice(1);
      }
      if (this.#unread !== '') break;
      const next = this.#source.nextPiece();
      if (next === null) return null;
      this.#unread = next;
    }
    const piece = this.#unread.slice(0, most);
    this.#unread = this.#unread.slice(piece.length);
    return piece;
  }
  read(): number {
    return this.nextPiece(1)?.charCodeAt(0) ?? -1;
  }
  readChars(chars: string[], offset = 0, length = chars.length): number {
    checkRange(offset, length, chars.length);
    let count = 0;
    while (count < length) {
      const piece = this.nextPiece(length - count);
      if (piece === null) return count || -1;
      for (const unit of piece.split('')) chars[offset + count++] = unit;
    }
    return count;
  }
  transferTo(target: Writer): bigint {
    let count = 0;
    for (let piece = this.nextPiece(); piece !== null; piece = this.nextPiece()) {
      void target.write(piece);
      count += piece.length;
    }
    return BigInt(count);
  }
  close(): void {
    this.#source?.close();
    this.#source = undefined;
  }

  protected nextLine(): string | null {
    let line: string | null = null;
    for (let piece = this.nextPiece(); piece !== null; piece = this.nextPiece()) {
      const end = piece.search(/[\r\n]/);
      line = (line ?? '') + (end < 0 ? piece : piece.slice(0, end));
      if (end < 0) continue;
      this.#afterReturn = piece[end] === '\r';
      this.#unread = piece.slice(end + 1);
      break;
    }
    return line;
  }
}

export class StringReader extends Reader {
  constructor(text: string) {
    const pieces = [text];
    super({ nextPiece: () => pieces.pop() ?? null, close() {} });
  }
}

export class InputStreamReader extends Reader {
  constructor(source: InputStream, charset?: Charset | string) {
    const decoder = codecOf(charset).decoder();
    let hasEnded = false;
    const nextPiece = (): string | null => {
      if (hasEnded) return null;
      const bytes = new Int8Array(BUFFER_SIZE);
      const count = source.readBytes(bytes, 0, bytes.length);
      hasEnded = count < 0;
      return hasEnded ? decoder.end() : decoder.write(bufferOf(bytes, 0, count));
    };
    super({ nextPiece, close: () => source.close() });
  }
}

export class BufferedReader extends Reader {
  readLine(): string | null {
    return this.nextLine();
  }
  lines(): Stream<string> {
    return new Stream(this.#lines());
  }

  *#lines(): Generator<string> {
    try {
      for (let line = this.readLine(); line !== null; line = this.readLine()) yield line;
    } catch (thrown) {
      throw thrown instanceof IOException ? new UncheckedIOException(thrown) : thrown;
    }
  }
}

for (const Class of [Reader, StringReader, InputStreamReader, BufferedReader]) {
  javaClass(Class, `java.io.${Class.name}`, { implements: [Closeable] });
}
