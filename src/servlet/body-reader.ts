import type { Readable } from 'node:stream';
import type { Charset } from '../java/charsets.js';
import type { BufferedReader } from './http-request.js';

export class BodyReader implements BufferedReader {
  readonly #pieces: AsyncIterator<string, void>;
  #unread = '';
  /** A line ended in CR, so an LF that follows belongs to it. */
  #afterReturn = false;

  constructor(body: Readable, charset: Charset) {
    this.#pieces = decode(body, charset);
  }

  async readLine(): Promise<string | null> {
    let line: string | null = null;
    for (let piece = await this.#next(); piece !== undefined; piece = await this.#next()) {
      const end = piece.search(/[\r\n]/);
      line = (line ?? '') + (end < 0 ? piece : piece.slice(0, end));
      if (end < 0) continue;
      this.#afterReturn = piece[end] === '\r';
      this.#unread = piece.slice(end + 1);
      break;
    }
    return line;
  }

  async *lines(): AsyncIterable<string> {
    for (let line = await this.readLine(); line !== null; line = await this.readLine()) yield line;
  }

  async *[Symbol.asyncIterator](): AsyncIterator<string> {
    for (let piece = await this.#next(); piece !== undefined; piece = await this.#next()) yield piece;
  }

  /** Never empty. */
  async #next(): Promise<string | undefined> {
    let piece = this.#unread;
    this.#unread = '';
    for (;;) {
      if (piece !== '' && this.#afterReturn) {
        this.#afterReturn = false;
        if (piece.startsWith('\n')) piece = piece.slice(1);
      }
      if (piece !== '') return piece;
      const next = await this.#pieces.next();
      if (next.done) return undefined;
      piece = next.value;
    }
  }
}

async function* decode(body: Readable, charset: Charset): AsyncGenerator<string, void> {
  const decoder = charset.decoder();
  for await (const chunk of body as AsyncIterable<Buffer>) yield decoder.write(chunk);
  yield decoder.end();
}
