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

/** Splits a multipart body into pieces. A body without any boundary has no parts, and one that ends inside a part throws. */
export async function* splitParts(
  chunks: AsyncIterable<Buffer>,
  boundary: string,
  maxHeaderSize: number,
): AsyncGenerator<Piece> {
  const options = { boundary, partHwm: NEVER_FULL, maxHeaderSize };
  const parser = new Dicer(options);
  const arriving: Arriving[] = [];
  let isCutShort = false;
  const finished = new Promise((resolve) => parser.on('finish', resolve).on('error', resolve));
  parser.on('part', (stream) => {
    const part: Arriving = { stream };
    arriving.push(part);
    stream.on('header', (headers) => (part.headers = headers)).on('error', () => (isCutShort = true));
  });

  for await (const chunk of chunks) {
    parser.write(chunk);
    for (const part of arriving.splice(0, arriving.length - 1)) yield* lastPieces(part);
    for (const part of arriving) yield* piecesSoFar(part);
  }
  parser.end();
  for (const part of arriving) yield* lastPieces(part);
  await finished;
  if (isCutShort) throw new IOException('the multipart body ends in the middle of a part');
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
