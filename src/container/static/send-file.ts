import { andThen, type Awaitable } from '../../core/awaitable.js';
import { findCharset, ISO_8859_1, type Charset } from '../../java/charsets.js';
import { IllegalStateException } from '../../servlet/exceptions.js';
import type { Exchange } from '../../servlet/exchange.js';
import type { HttpServletResponse, ServletOutputStream } from '../../servlet/http-response.js';
import { Response } from '../../servlet/response.js';
import { baseResponse } from '../../servlet/unwrap.js';
import type { Resource } from './document-root.js';
import { byteOrderMark, copyRange } from './file-contents.js';
import { contentRange, type ByteRange } from './ranges.js';

/** How a text file is decoded when it has to be converted, and the default charset of responses. */
export interface Encodings {
  readonly file: Charset;
  readonly byteOrderMark: 'true' | 'false' | 'pass-through';
  readonly defaultResponse: string;
}

export interface Delivery {
  readonly resource: Resource;
  readonly contentType: string | null;
  /** Empty if the whole file is sent. */
  readonly ranges: readonly ByteRange[];
  readonly withBody: boolean;
  readonly included: boolean;
  readonly compressed: boolean;
  readonly exchange: Pick<Exchange, 'hasFlushed'>;
}

const BOUNDARY = 'CATALINA_MIME_BOUNDARY';

/** Sends a file's type, length and bytes. Ranges are dropped where the bytes sent would not be the file's own. */
export function sendFile(delivery: Delivery, response: HttpServletResponse, encodings: Encodings): Awaitable<void> {
  const { resource, contentType, ranges, included } = delivery;
  const isText = !delivery.compressed && (contentType === null || /^text|xml$|\/javascript/.test(contentType));
  const withBody = delivery.withBody && resource.size > 0;
  const output = withBody ? outputStream(response, isText) : undefined;
  const chosen = chosenCharset(response, encodings);
  const converts = isText && chosen !== undefined && chosen.name !== encodings.file.name;
  const unchanged = !converts && baseResponse(response).bytesWritten === 0;
  if (output && unchanged && ranges.length > 0) return sendRanges(delivery, response, output);

  if (contentType !== null && response.getContentType() === null) response.setContentType(contentType);
  if (unchanged) response.setContentLengthLong(resource.size);
  if (!withBody) return undefined;

  const mark = included || (converts && output) ? byteOrderMark(resource) : undefined;
  const whole = { start: encodings.byteOrderMark === 'pass-through' ? 0 : (mark?.length ?? 0), end: resource.size - 1 };
  const source = (encodings.byteOrderMark === 'true' ? mark?.charset : undefined) ?? encodings.file;
  if (!output) return copyText(resource, whole, source, (text) => response.getWriter().write(text));
  if (!mark || !chosen) return copyBytes(delivery, whole, response, output);
  return copyText(resource, whole, source, (text) => output.write(chosen.encode(text)));
}

/** Returns nothing if the writer is already in use and can take the file instead. */
function outputStream(response: HttpServletResponse, isText: boolean): ServletOutputStream | undefined {
  try {
    return response.getOutputStream();
  } catch (thrown) {
    if (isText && thrown instanceof IllegalStateException) return undefined;
    throw thrown;
  }
}

/** The charset that a filter or an including servlet has set for the response. */
function chosenCharset(response: HttpServletResponse, { defaultResponse }: Encodings): Charset | undefined {
  const name = response.getCharacterEncoding();
  return name === defaultResponse ? undefined : (findCharset(name) ?? ISO_8859_1);
}

/** Unlike a filter's wrapper, the container's own response neither changes nor keeps bytes, so they need no copy. */
function copyBytes(
  { resource, exchange }: Delivery,
  range: ByteRange,
  response: HttpServletResponse,
  output: ServletOutputStream,
): Awaitable<void> {
  if (!(response instanceof Response)) return copyRange(resource, range, (bytes) => output.write(bytes));
  if (resource.content) return response.write(resource.content.subarray(range.start, range.end + 1));
  const isReleased = (): boolean => exchange.hasFlushed?.(response.bytesWritten) ?? false;
  return copyRange(resource, range, (bytes) => response.write(bytes), isReleased);
}

function copyText(
  resource: Resource,
  range: ByteRange,
  charset: Charset,
  write: (text: string) => Awaitable<void>,
): Awaitable<void> {
  const decoder = charset.decoder();
  const copied = copyRange(resource, range, (bytes) => write(decoder.write(bytes)));
  return andThen(copied, () => write(decoder.end()));
}

function sendRanges(delivery: Delivery, response: HttpServletResponse, output: ServletOutputStream): Awaitable<void> {
  const { resource, contentType, ranges } = delivery;
  const [range] = ranges;
  response.setStatus(206);
  if (!range || ranges.length > 1) {
    response.setContentType(`multipart/byteranges; boundary=${BOUNDARY}`);
    return writeMultipart(delivery, output);
  }
  response.addHeader('Content-Range', contentRange(range, resource.size));
  response.setContentLengthLong(range.end - range.start + 1);
  if (contentType !== null) response.setContentType(contentType);
  return copyBytes(delivery, range, response, output);
}

async function writeMultipart({ resource, contentType, ranges }: Delivery, output: ServletOutputStream): Promise<void> {
  const typeLine = contentType === null ? '' : `Content-Type: ${contentType}\r\n`;
  for (const range of ranges) {
    await output.write(`\r\n--${BOUNDARY}\r\n${typeLine}Content-Range: ${contentRange(range, resource.size)}\r\n\r\n`);
    await copyRange(resource, range, (bytes) => output.write(bytes));
  }
  await output.write(`\r\n--${BOUNDARY}--`);
}
