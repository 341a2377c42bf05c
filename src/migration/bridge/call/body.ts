import { Readable } from 'node:stream';
import { andThen, orElse, type Awaitable } from '../../../core/awaitable.js';
import { findCharset, ISO_8859_1, UTF_8 } from '../../../java/charsets.js';
import type { BaseRequest } from '../../../servlet/base.js';
import { BodyReader } from '../../../servlet/body-reader.js';
import type { ParameterMap } from '../../../servlet/dispatch.js';
import { IllegalStateException } from '../../../servlet/exceptions.js';
import type { BufferedReader, Part } from '../../../servlet/http-request.js';
import { mediaTypeOf } from '../../../servlet/media-type.js';
import { Parameters } from '../../../servlet/parameters.js';
import { RequestBody, type Content } from '../../../servlet/request-body.js';
import type { Scope } from '../../../servlet/scope.js';
import type { CallSnapshot, WireParameter, WirePart } from '../messages.js';

export type Ask = <Result>(question: string, ...args: readonly unknown[]) => Promise<Result>;

export interface ParameterAnswers {
  readonly map: ParameterMap;
  readonly byName: ReadonlyMap<string, WireParameter>;
}

/** The body stays in Tomcat, and is read through the filters' wrappers a piece at a time. */
export class BridgedBody extends RequestBody {
  #stream: Readable | undefined;
  #reader: BufferedReader | undefined;
  #parameters: Awaitable<ParameterAnswers> | undefined;
  #parts: Promise<Part[]> | undefined;
  #rebuilt: Content | undefined;
  #readings = 0;

  constructor(
    scope: Scope,
    private readonly own: BaseRequest,
    private readonly snapshot: CallSnapshot,
    private readonly ask: Ask,
  ) {
    super(scope, own, own.exchange, snapshot.query, undefined);
  }

  override inputStream(): Readable {
    if (this.#reader) throw new IllegalStateException('getReader() has already been called for this request');
    return (this.#stream ??= pulled(() => this.ask<Buffer>('readBytes')));
  }

  override reader(): BufferedReader {
    if (this.#stream) throw new IllegalStateException('getInputStream() has already been called for this request');
    if (this.#reader) return this.#reader;
    const units = pulled(async () => Buffer.from(await this.ask<string>('readText'), 'utf16le'));
    return (this.#reader = new BodyReader(units, findCharset('UTF-16LE') ?? UTF_8));
  }

  override content(): Content {
    const { hasWrappedBody, contentLength } = this.snapshot;
    return this.#rebuilt ?? { stream: this.inputStream(), length: hasWrappedBody ? -1 : contentLength };
  }

  override parts(): Promise<Part[]> {
    this.#parts ??= this.ask<WirePart[]>('parts').then((parts) => parts.map((part, index) => this.#part(part, index)));
    return this.#parts.then((parts) => [...parts]);
  }

  parameterAnswers(): Awaitable<ParameterAnswers> {
    return (this.#parameters ??= andThen(
      this.snapshot.parameters ?? this.ask<WireParameter[]>('parameters'),
      (sent) => {
        const map = new Map(sent.flatMap(([name, values]) => (values ? [[name, values] as const] : [])));
        return (this.#parameters = { map, byName: new Map(sent.map((answer) => [answer[0], answer])) });
      },
    ));
  }

  /**
   * A filter that asks for a parameter makes Tomcat use up a form or an upload. Express and a proxied server parse
   * bodies themselves, so it is put together again for them. Gives its length.
   */
  async rebuild(queries: readonly string[]): Promise<number | undefined> {
    const contentType = this.snapshot.contentType ?? '';
    const type = mediaTypeOf(contentType);
    if (type === 'application/x-www-form-urlencoded') this.#rebuilt = await this.#rebuildForm(queries);
    const boundary = /;\s*boundary="?([^";]+)/i.exec(contentType)?.[1];
    if (type === 'multipart/form-data' && boundary) {
      // Without parts, a wrapper has read the body, and gives it again itself.
      const parts = await orElse(
        () => this.parts(),
        () => [],
      );
      if (parts.length > 0) this.#rebuilt = rebuildUpload(parts, boundary);
    }
    return this.#rebuilt?.length;
  }

  async #rebuildForm(queries: readonly string[]): Promise<Content | undefined> {
    const inQuery = new Parameters(-1);
    for (const query of queries) inQuery.parse(query, UTF_8);
    const charset = findCharset(this.own.getCharacterEncoding() ?? '') ?? ISO_8859_1;
    const escape = (text: string): string =>
      text.replace(/[^\w.*-]+/g, (run) => charset.encode(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
    const { byName } = await this.parameterAnswers();
    // A name's values from the query come first.
    const pairs = [...byName.values()].flatMap(([name, inMap, , all = inMap]) =>
      (all ?? []).slice(inQuery.values.get(name)?.length ?? 0).map((value) => `${escape(name)}=${escape(value)}`),
    );
    if (pairs.length === 0 && this.snapshot.hasWrappedBody) return undefined;
    const bytes = Buffer.from(pairs.join('&'));
    return { stream: Readable.from([bytes], { objectMode: false }), length: bytes.length };
  }

  #part({ name, fileName, size, headers }: WirePart, index: number): Part {
    const byName = new Map(Object.entries(headers).map(([header, values]) => [header.toLowerCase(), values]));
    const getHeaders = (header: string): string[] => [...(byName.get(header.toLowerCase()) ?? [])];
    return {
      getName: () => name,
      getSubmittedFileName: () => fileName,
      getContentType: () => getHeaders('content-type')[0] ?? null,
      getSize: () => size,
      getHeader: (header) => getHeaders(header)[0] ?? null,
      getHeaders,
      getHeaderNames: () => [...byName.keys()],
      getInputStream: () => {
        const reading = this.#readings++;
        return pulled(() => this.ask<Buffer>('readPart', index, reading));
      },
      write: (file) => this.ask('writePart', index, file),
      delete: () => this.ask('deletePart', index),
    };
  }
}

/** An empty piece is the end. */
function pulled(nextPiece: () => Promise<Buffer>): Readable {
  const stream: Readable = new Readable({
    read: () =>
      void nextPiece().then(
        (piece) => stream.push(piece.length > 0 ? piece : null),
        (thrown: Error) => stream.destroy(thrown),
      ),
  });
  // It reads ahead, and so may fail when the servlet no longer listens.
  return stream.on('error', () => undefined);
}

function rebuildUpload(parts: readonly Part[], boundary: string): Content {
  const heads = parts.map((part, index) => {
    const lines = part
      .getHeaderNames()
      .flatMap((name) => part.getHeaders(name).map((value) => `${name}: ${value}\r\n`));
    return Buffer.from(`${index > 0 ? '\r\n' : ''}--${boundary}\r\n${lines.join('')}\r\n`);
  });
  const end = Buffer.from(`\r\n--${boundary}--\r\n`);
  async function* pieces(): AsyncIterable<unknown> {
    for (const [index, part] of parts.entries()) {
      yield heads[index];
      yield* part.getInputStream();
    }
    yield end;
  }
  const lengths = [...heads.map(({ length }) => length), ...parts.map((part) => part.getSize()), end.length];
  return { stream: Readable.from(pieces(), { objectMode: false }), length: lengths.reduce((sum, each) => sum + each) };
}
