import { Readable } from 'node:stream';
import { andThen, type Awaitable } from '../core/awaitable.js';
import type { MultipartConfig } from '../descriptor/model.js';
import { findCharset, isJavaCharset, ISO_8859_1, type Charset } from '../java/charsets.js';
import type { BaseRequest } from './base.js';
import { BodyReader } from './body-reader.js';
import {
  IllegalStateException,
  InvalidParameterException,
  ServletException,
  UnsupportedEncodingException,
} from './exceptions.js';
import type { Exchange } from './exchange.js';
import type { BufferedReader, Part } from './http-request.js';
import { mediaTypeOf, splitCharset } from './media-type.js';
import { Parameters } from './parameters.js';
import type { ParseFailure } from './parse-failure.js';
import { readBytes } from './read-bytes.js';
import type { Scope } from './scope.js';

/** A body for another reader. */
export interface Content {
  readonly stream: Readable;
  /** -1 where it is unknown. */
  readonly length: number;
}

/** A request's content, which can be read once and in one way: as parameters, as parts, as bytes or as text. */
export class RequestBody {
  /** The form, once it has been read off the connection, for whoever passes the request on. */
  formBytes: Buffer | undefined;
  #encoding: string | undefined;
  #stream: Readable | undefined;
  #reader: BufferedReader | undefined;
  #parameters: Parameters | undefined;
  #parsed: Awaitable<Parameters> | undefined;
  #parts: Part[] | Error | undefined;
  #upload: Part | undefined;

  constructor(
    private readonly scope: Scope,
    private readonly request: BaseRequest & { readonly tracker?: object | undefined },
    private readonly source: Pick<Exchange, 'body' | 'takeBody'>,
    private readonly query: string | null,
    /** The servlet's, unless a filter has put its own in its place. */
    public multipart: MultipartConfig | undefined,
  ) {}

  /** Whether it is that of a request which was saved before a login. */
  get isReplayed(): boolean {
    return this.source !== this.request.exchange;
  }

  get failure(): ParseFailure | undefined {
    return this.#parameters?.failure;
  }

  get encoding(): string | null {
    return this.#declaredEncoding() ?? this.scope.descriptor.requestEncoding?.text ?? null;
  }

  /** Tomcat reads a form in an unknown charset as if none were given. */
  get charset(): Charset {
    const declared = this.#declaredEncoding();
    const fallback = this.scope.descriptor.requestEncoding?.text;
    return (declared && findCharset(declared)) || (fallback && findCharset(fallback)) || ISO_8859_1;
  }

  setEncoding(encoding: string | null): void {
    if (this.#reader) return;
    const canonical = encoding === null ? undefined : requireCharset(encoding).name;
    this.#encoding = this.scope.tomcat.has('canonicalEncodingName') ? canonical : (encoding ?? undefined);
  }

  inputStream(): Readable {
    if (this.#reader) throw new IllegalStateException('getReader() has already been called for this request');
    return (this.#stream ??= this.#unread());
  }

  reader(): BufferedReader {
    if (this.#stream) throw new IllegalStateException('getInputStream() has already been called for this request');
    return (this.#reader ??= new BodyReader(this.#unread(), requireCharset(this.encoding ?? ISO_8859_1.name)));
  }

  /**
   * For a servlet that parses bodies itself: a form or an upload as it was sent, even if a filter has read its
   * parameters, or else whatever is still unread. Nothing if the parsing failed, and took some of the body with it.
   */
  content(): Content | undefined {
    const { formBytes } = this;
    if (formBytes) return { stream: Readable.from([formBytes], { objectMode: false }), length: formBytes.length };
    if (this.#upload) return { stream: this.#upload.getInputStream(), length: this.#upload.getSize() };
    const stream = this.source.body;
    const isTouched = stream.readableDidRead || stream.readableFlowing === true;
    if (!isTouched) return { stream, length: this.request.getContentLengthLong() };
    return this.#stream || this.#reader ? { stream, length: stream.readableEnded ? 0 : -1 } : undefined;
  }

  parameters(): Awaitable<Parameters> {
    const parsed = (this.#parsed ??= this.#parse());
    return this.scope.tomcat.has('strictParameters') ? andThen(parsed, requireSound) : parsed;
  }

  async parts(): Promise<Part[]> {
    await (this.#parsed ??= this.#parse());
    if (Array.isArray(this.#parts)) return [...this.#parts];
    if (this.#parts) throw this.#parts;
    if (!this.#multipartConfig()) throw new IllegalStateException('the servlet has no <multipart-config>');
    throw new ServletException('the request is not multipart/form-data, or its body has already been read');
  }

  #declaredEncoding(): string | undefined {
    if (this.#encoding !== undefined) return this.#encoding;
    const contentType = this.request.getContentType();
    return contentType === null ? undefined : splitCharset(contentType).charset;
  }

  #unread(): Readable {
    return this.formBytes || this.#parts ? Readable.from([], { objectMode: false }) : this.source.body;
  }

  #multipartConfig(): MultipartConfig | undefined {
    const { context, connector, descriptor } = this.scope;
    if (this.multipart || !context.allowCasualMultipartParsing) return this.multipart;
    const limit = connector.maxPostSize;
    const at = { file: descriptor.file, line: 1, column: 1 };
    return { maxFileSize: limit, maxRequestSize: limit, fileSizeThreshold: limit, at };
  }

  #parse(): Awaitable<Parameters> {
    const { connector, uriCharset, tomcat } = this.scope;
    const parameters = new Parameters(connector.maxParameterCount, tomcat.has('strictParameters'));
    this.#parameters = parameters;
    if (this.query) parameters.parse(this.query, connector.useBodyEncodingForURI ? this.charset : uriCharset);

    const contentType = this.request.getContentType();
    if (contentType === null || this.#stream || this.#reader) return parameters;
    const mediaType = mediaTypeOf(contentType);
    if (!contentType.startsWith(mediaType) && !tomcat.has('formTypeAnyCase')) return parameters;
    const config = mediaType === 'multipart/form-data' ? this.#multipartConfig() : undefined;
    if (config) return this.#settled(parameters, this.#readParts(parameters, contentType, config));
    const isForm = mediaType === 'application/x-www-form-urlencoded';
    if (!isForm || !connector.parseBodyMethods.includes(this.request.getMethod())) return parameters;
    const read = this.#readForm(parameters);
    // A user's class that reads a form first always gets a promise, so that a missing `await` shows with any client.
    return read || this.request.tracker ? this.#settled(parameters, read) : parameters;
  }

  /** Once the body is read, later calls get their answer without a promise. */
  async #settled(parameters: Parameters, reading: Awaitable<void>): Promise<Parameters> {
    await reading;
    this.#parsed = parameters;
    return parameters;
  }

  #readForm(parameters: Parameters): Awaitable<void> {
    const limit = this.scope.connector.maxPostSize;
    const { charset } = this;
    const tooLarge = limit >= 0 && this.request.getContentLengthLong() > limit;
    if (tooLarge) return parameters.fail('POST_TOO_LARGE');
    const reading = this.source.takeBody?.() ?? readBytes(this.source.body, limit);
    return andThen<Buffer | 'too-large' | 'broken', void>(reading, (bytes) =>
      this.#parseForm(parameters, bytes, charset),
    );
  }

  #parseForm(parameters: Parameters, bytes: Buffer | 'too-large' | 'broken', charset: Charset): void {
    if (typeof bytes === 'string') return parameters.fail(bytes === 'broken' ? 'CLIENT_DISCONNECT' : 'POST_TOO_LARGE');
    this.formBytes = bytes;
    // Tomcat would read other parameters from these bytes than the default charset gives.
    const declared = this.#declaredEncoding();
    if (declared && !findCharset(declared) && isJavaCharset(declared)) return parameters.fail('URL_DECODING');
    parameters.parse(bytes.toString('latin1'), charset);
  }

  async #readParts(parameters: Parameters, contentType: string, config: MultipartConfig): Promise<void> {
    const { readMultipart } = await import('./multipart.js');
    const result = await readMultipart({
      body: this.source.body,
      contentType,
      contentLength: this.request.getContentLengthLong(),
      config,
      connector: this.scope.connector,
      charset: this.charset,
      parametersSoFar: parameters.count,
      keepsCopy: this.scope.keepsUploads,
      onEnd: (cleanUp) => this.request.onEnd(cleanUp),
    });
    for (const [name, value] of result.fields) parameters.add(name, value);
    if ('failure' in result) parameters.fail(result.failure);
    else this.#upload = result.copy;
    this.#parts = 'failure' in result ? result.error : result.parts;
  }
}

export function requireCharset(name: string): Charset {
  const charset = findCharset(name);
  if (charset) return charset;
  const problem = isJavaCharset(name) ? 'webxml cannot convert text in the encoding' : 'unknown encoding';
  throw new UnsupportedEncodingException(`${problem} ${JSON.stringify(name)}`);
}

function requireSound(parameters: Parameters): Parameters {
  const { failure } = parameters;
  if (!failure) return parameters;
  throw new InvalidParameterException(
    `the parameters cannot be read: ${failure}`,
    failure === 'POST_TOO_LARGE' ? 413 : 400,
  );
}
