import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import type { Readable } from 'node:stream';
import type { Awaitable } from '../core/awaitable.js';
import { messageOf, quote } from '../core/printable.js';
import type { MultipartConfig } from '../descriptor/model.js';
import type { ConnectorSettings } from '../descriptor/server-model.js';
import type { Charset } from '../java/charsets.js';
import { IllegalStateException, IOException, ServletException } from './exceptions.js';
import type { Part } from './http-request.js';
import { boundaryOf, dispositionOf, parseHeaders } from './multipart/headers.js';
import { SpooledPart } from './multipart/part.js';
import { splitParts } from './multipart/split.js';
import type { ParseFailure } from './parse-failure.js';

export interface MultipartInput {
  readonly body: Readable;
  readonly contentType: string;
  /** -1 where it is unknown. */
  readonly contentLength: number;
  readonly config: MultipartConfig;
  readonly connector: ConnectorSettings;
  readonly charset: Charset;
  /** Those of the query, which count against `maxParameterCount` too. */
  readonly parametersSoFar: number;
  /** Whether to keep the body as it was sent, too. */
  readonly keepsCopy?: boolean;
  onEnd(cleanUp: () => Awaitable<void>): void;
}

type Field = [name: string, value: string];

/** `error` is what `getParts` throws. */
export type Multipart = { fields: Field[] } & (
  { parts: Part[]; copy?: Part } | { failure: ParseFailure; error: Error }
);

/** A field becomes a parameter in memory anyway, so a short one is not worth a file. */
const SHORT_FIELD = 4096;
const LONGEST_HEADERS = 1024 * 1024;
const COPY = { name: '', fileName: null, headers: new Map<string, string[]>(), threshold: 64 * 1024 };

class UploadFailure extends Error {
  constructor(
    readonly failure: ParseFailure,
    readonly error: Error,
  ) {
    super(error.message);
  }
}

/** Reads a `multipart/form-data` body whole. Its files go at once after a failure, and else when the request ends. */
export function readMultipart(input: MultipartInput): Promise<Multipart> {
  const parts: SpooledPart[] = [];
  const copy = input.keepsCopy ? new SpooledPart({ ...COPY, folder: locationOf(input.config) }) : undefined;
  const reading = readAll(input, parts, copy);
  input.onEnd(() => reading.then(() => deleteAll(copy ? [...parts, copy] : parts)));
  return reading;
}

async function readAll(input: MultipartInput, parts: SpooledPart[], copy?: SpooledPart): Promise<Multipart> {
  const fields: Field[] = [];
  try {
    await storeParts(input, parts, copy);
    for await (const field of fieldsOf(parts, input)) fields.push(field);
    return { parts, fields, copy };
  } catch (thrown) {
    // The rest is discarded, or the client could not finish sending and read the answer.
    input.body.resume();
    await deleteAll(parts);
    if (thrown instanceof UploadFailure) return { failure: thrown.failure, error: thrown.error, fields };
    return { failure: 'IO_ERROR', error: new IOException(messageOf(thrown), { cause: thrown }), fields };
  }
}

async function deleteAll(parts: readonly SpooledPart[]): Promise<void> {
  await Promise.all(parts.map((part) => part.delete()));
}

/** A negative limit is none. */
function enforce(limit: number, setting: string, amount: number, what: string): void {
  if (limit < 0 || amount <= limit) return;
  throw new UploadFailure('POST_TOO_LARGE', new IllegalStateException(`${what} is over ${setting}, which is ${limit}`));
}

async function storeParts(input: MultipartInput, parts: SpooledPart[], copy?: SpooledPart): Promise<void> {
  const { config, connector } = input;
  const folder = await spoolFolder(config);
  enforce(config.maxRequestSize, 'max-request-size', input.contentLength, 'the size of the request');
  const boundary = boundaryOf(input.contentType);
  if (boundary === undefined) throw new IOException('the Content-Type has no multipart boundary');
  const headerLimit = connector.maxPartHeaderSize < 0 ? LONGEST_HEADERS : connector.maxPartHeaderSize;
  const checkHeaders = (size: number): void =>
    enforce(headerLimit, 'maxPartHeaderSize', size, "the size of a part's headers");

  let part: SpooledPart | undefined;
  for await (const piece of splitParts(limitedChunks(input, copy), boundary, checkHeaders)) {
    if (!Buffer.isBuffer(piece)) {
      await part?.close();
      part = openPart(piece.headers, folder, parts.length + 1, input);
      if (part) parts.push(part);
    } else if (part) {
      enforce(
        config.maxFileSize,
        'max-file-size',
        part.getSize() + piece.length,
        `the size of ${quote(part.getName())}`,
      );
      await part.append(piece);
    }
  }
  await part?.close();
}

function locationOf({ location = '' }: MultipartConfig): string {
  return path.resolve(os.tmpdir(), location);
}

async function spoolFolder(config: MultipartConfig): Promise<string> {
  const folder = locationOf(config);
  const stats = await fs.stat(folder).catch(() => undefined);
  if (stats?.isDirectory()) return folder;
  const error = new IOException(`the <location> of <multipart-config>, ${quote(folder)}, is no directory`);
  throw new UploadFailure('MULTIPART_CONFIG_INVALID', error);
}

async function* limitedChunks({ body, config }: MultipartInput, copy?: SpooledPart): AsyncGenerator<Buffer> {
  let size = 0;
  // Leaving the loop must not destroy the connection: the answer has yet to be sent on it.
  for await (const chunk of body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    enforce(config.maxRequestSize, 'max-request-size', size, 'the size of the request');
    await copy?.append(chunk);
    yield chunk;
  }
}

/** Gives nothing for a part without a name, which is skipped and does not count. */
function openPart(block: Buffer, folder: string, count: number, input: MultipartInput): SpooledPart | undefined {
  const { config, connector } = input;
  const headers = parseHeaders(block, input.charset);
  const disposition = dispositionOf(headers);
  if (!disposition) return undefined;
  const { name, fileName } = disposition;
  if (/^multipart\/mixed/i.test(headers.get('content-type')?.[0] ?? '')) {
    throw new IOException(`${quote(name)} is multipart/mixed, which is not implemented`);
  }
  enforce(
    config.maxFileSize,
    'max-file-size',
    Number(headers.get('content-length')?.[0]) || 0,
    `the size of ${quote(name)}`,
  );
  enforce(connector.maxPartCount, 'maxPartCount', count, 'the number of parts');
  enforce(connector.maxParameterCount, 'maxParameterCount', input.parametersSoFar + count, 'the number of parameters');
  if (fileName?.includes('\0')) {
    throw new UploadFailure('INVALID_CONTENT_TYPE', new ServletException(`${quote(fileName)} is no valid file name`));
  }
  const threshold = Math.max(config.fileSizeThreshold, fileName === null ? SHORT_FIELD : 0);
  return new SpooledPart({ name, fileName, headers, folder, threshold });
}

/** Fields count against `maxPostSize` as if they had come as `name=value&`. */
async function* fieldsOf(parts: readonly SpooledPart[], { connector, charset }: MultipartInput): AsyncGenerator<Field> {
  let size = 0;
  for (const part of parts) {
    if (part.getSubmittedFileName() !== null) continue;
    size += charset.encode(`${part.getName()}=&`).length + part.getSize();
    enforce(connector.maxPostSize, 'maxPostSize', size, 'the size of the fields');
    yield [part.getName(), charset.decode(await part.bytes())];
  }
}
