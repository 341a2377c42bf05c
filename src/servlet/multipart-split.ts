import type { Readable } from 'node:stream';
import { Dicer } from '@fastify/busboy';
import { IOException } from './exceptions.js';

/** The start of a part, with the values of its headers by name, or the next of its bytes. */
export type Piece = { readonly headers: object } | Buffer;

interface Arriving {
  readonly stream: Readable;
  headers?: object;
  isAnnounced?: true;
}

/** So high that the parser never waits. Back-pressure comes from taking the next chunk only when asked for more. */
const NEVER_FULL = 2 ** 30;

/** Splits a multipart body into pieces. A body without any boundary has no parts, and one that breaks off throws. */
export async function* splitParts(
  chunks: AsyncIterable<Buffer>,
  boundary: string,
  maxHeaderSize: number,
): AsyncGenerator<Piece> {
  const options = { boundary, partHwm: NEVER_FULL, maxHeaderSize };
  const parser = new Dicer(options);
  const arriving: Arriving[] = [];
  const isWhole = new Promise<boolean>((resolve) => {
    parser.on('finish', () => resolve(true)).on('error', () => resolve(false));
  });
  parser.on('part', (stream) => {
    const part: Arriving = { stream };
    arriving.push(part);
    // The parser reports the same error itself.
    stream.on('header', (headers) => (part.headers = headers)).on('error', () => undefined);
  });

  for await (const chunk of chunks) {
    parser.write(chunk);
    for (const part of arriving.splice(0, arriving.length - 1)) yield* lastPieces(part);
    for (const part of arriving) yield* piecesSoFar(part);
  }
  parser.end();
  for (const part of arriving) yield* lastPieces(part);
  if (!(await isWhole) && arriving.length > 0)
    throw new IOException('the multipart body ends before its last boundary');
}

function* piecesSoFar(part: Arriving): Iterable<Piece> {
  if (!part.headers) return;
  if (!part.isAnnounced) yield { headers: part.headers };
  part.isAnnounced = true;
  for (let bytes: unknown; Buffer.isBuffer((bytes = part.stream.read()));) yield bytes;
}

function* lastPieces(part: Arriving): Iterable<Piece> {
  if (!part.headers) throw new IOException('the headers of a part do not end');
  yield* piecesSoFar(part);
}
