// Not busboy: it reads a malformed delimiter unlike Tomcat, and differently as the network happens to cut the body.
import { IOException } from '../exceptions.js';

/** The start of a part, with its block of headers, or the next of its bytes. */
export type Piece = { readonly headers: Buffer } | Buffer;

const END_OF_HEADERS = Buffer.from('\r\n\r\n');

class Source {
  #held: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  /** Yields all that comes before `mark`, and passes over it. False if the body ends first. */
  async *upTo(mark: Buffer): AsyncGenerator<Buffer, boolean> {
    for (;;) {
      const at = this.#held.indexOf(mark);
      const before = this.#take(at < 0 ? Math.max(0, this.#held.length - mark.length + 1) : at);
      if (before.length > 0) yield before;
      if (at >= 0) break;
      if (!(await this.#readMore())) return false;
    }
    this.#take(mark.length);
    return true;
  }

  async skipPast(mark: Buffer): Promise<boolean> {
    const skipped = this.upTo(mark);
    for (;;) {
      const { done, value } = await skipped.next();
      if (done) return value;
    }
  }

  /** Gives the next bytes, up to the first for which `isLast` holds. Nothing once the body has ended. */
  async through(isLast: (byte: number) => boolean): Promise<Buffer | undefined> {
    while (this.#held.length === 0) if (!(await this.#readMore())) return undefined;
    const at = this.#held.findIndex(isLast);
    return this.#take(at < 0 ? this.#held.length : at + 1);
  }

  async accept(text: string): Promise<boolean> {
    while (this.#held.length < text.length) if (!(await this.#readMore())) return false;
    const isNext = this.#held.toString('latin1', 0, text.length) === text;
    if (isNext) this.#take(text.length);
    return isNext;
  }

  async drain(): Promise<void> {
    while (!(await this.chunks.next()).done);
  }

  #take(length: number): Buffer {
    const taken = this.#held.subarray(0, length);
    this.#held = this.#held.subarray(length);
    return taken;
  }

  async #readMore(): Promise<boolean> {
    const next = await this.chunks.next();
    if (!next.done) this.#held = Buffer.concat([this.#held, next.value]);
    return !next.done;
  }
}

/**
 * Splits a multipart body into pieces. As in Tomcat, the parts end at the first delimiter that no line end follows, so a
 * body without any has no parts; one that ends inside a part throws. `checkHeaderSize` throws to stop long headers.
 */
export async function* splitParts(
  chunks: AsyncGenerator<Buffer>,
  boundary: string,
  checkHeaderSize: (bytes: number) => void,
): AsyncGenerator<Piece> {
  const source = new Source(chunks);
  const delimiter = Buffer.from(`\r\n--${boundary}`, 'latin1');
  try {
    if (!(await source.skipPast(delimiter.subarray(2)))) return;
    while ((await source.accept('\n')) || (await source.accept('\r\n'))) {
      yield { headers: await readHeaders(source, checkHeaderSize) };
      if (!(yield* source.upTo(delimiter))) throw new IOException('the multipart body ends in the middle of a part');
    }
    await source.drain();
  } finally {
    await chunks.return(undefined);
  }
}

/** Tomcat does not look again at a byte that breaks a match, so for it CR CR LF CR LF does not end the headers. */
async function readHeaders(source: Source, checkSize: (bytes: number) => void): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let [size, matched] = [0, 0];
  const isLast = (byte: number): boolean =>
    (matched = byte === END_OF_HEADERS[matched] ? matched + 1 : 0) === END_OF_HEADERS.length;
  while (matched < END_OF_HEADERS.length) {
    const piece = await source.through(isLast);
    if (!piece) throw new IOException('the headers of a part do not end');
    pieces.push(piece);
    checkSize((size += piece.length));
  }
  return Buffer.concat(pieces).subarray(0, -END_OF_HEADERS.length);
}
