// The `compression` attributes of <Connector>, applied by Tomcat's rules.
import { pipeline, Writable } from 'node:stream';
import type { Gzip } from 'node:zlib';
import type { CompressionSettings } from '../descriptor/server-model.js';
import type { Exchange, ResponseSink } from './exchange.js';
import { allHeaders, firstHeader, headerPairs, sameHeaderName, varyWith } from './raw-headers.js';
import { hasNoBody } from './response-head.js';

const ALREADY_ENCODED = /(?:^|,)[ \t]*(?:identity|br|compress|dcb|dcz|deflate|gzip|pack200-gzip|zstd)[ \t]*(?:,|$)/i;
const ACCEPTED_GZIP = /^[ \t]*gzip[ \t]*(?:;[ \t]*q[ \t]*=[ \t]*([\d.]+)[ \t]*)?$/i;

/** Stands between a response and its exchange, and gzips the body where the connector's settings ask for that. */
export class CompressingSink implements ResponseSink {
  /** Tomcat does not compress a large file that it hands to the system with `sendfile`. */
  isSendfile = false;

  constructor(
    private readonly exchange: Exchange,
    private readonly settings: CompressionSettings,
  ) {}

  send(status: number, headers: string[], body: Uint8Array | string): void {
    const head = this.#negotiate(status, headers);
    if (!head.isCompressed) return this.exchange.send(status, head.headers, body);
    const compressed = zlib().gzipSync(typeof body === 'string' ? Buffer.from(body, 'latin1') : body);
    const length = this.exchange.method === 'HEAD' ? [] : ['Content-Length', String(compressed.length)];
    this.exchange.send(status, [...head.headers, ...length], compressed);
  }

  start(status: number, headers: string[]): Writable {
    const head = this.#negotiate(status, headers);
    const target = this.exchange.start(status, head.headers);
    if (!head.isCompressed || this.exchange.method === 'HEAD') return target;
    const gzip = zlib().createGzip();
    const input = flushingInputOf(gzip);
    pipeline(gzip, target, () => input.destroy());
    return input;
  }

  setTrailers(trailers: string[]): void {
    this.exchange.setTrailers?.(trailers);
  }

  abort(): void {
    this.exchange.abort();
  }

  #negotiate(status: number, headers: string[]): { headers: string[]; isCompressed: boolean } {
    if (hasNoBody(status) || this.isSendfile || !this.#isCompressible(headers)) return { headers, isCompressed: false };
    const isCompressed = this.#isAccepted();
    const kept = headerPairs(headers).filter(
      ([name]) => !sameHeaderName(name, 'vary') && !(isCompressed && sameHeaderName(name, 'content-length')),
    );
    kept.push(['vary', varyWith(allHeaders(headers, 'vary'), 'accept-encoding')]);
    if (isCompressed) kept.push(['Content-Encoding', 'gzip']);
    return { headers: kept.flat(), isCompressed };
  }

  #isCompressible(headers: readonly string[]): boolean {
    const { isForced, minSize, mimeTypes, sparesStrongETags } = this.settings;
    if (allHeaders(headers, 'content-encoding').some((value) => ALREADY_ENCODED.test(value))) return false;
    if (sparesStrongETags && firstHeader(headers, 'etag')?.startsWith('W/') === false) return false;
    if (isForced) return true;
    const type = firstHeader(headers, 'content-type') ?? '';
    const length = Number(firstHeader(headers, 'content-length') ?? Infinity);
    return length >= minSize && mimeTypes.some((prefix) => type.startsWith(prefix));
  }

  #isAccepted(): boolean {
    const { rawHeaders } = this.exchange;
    const codings = allHeaders(rawHeaders, 'accept-encoding').flatMap((value) => value.split(','));
    const matches = codings.map((coding) => ACCEPTED_GZIP.exec(coding));
    if (!matches.some((match) => match && Number(match[1] ?? 1) > 0)) return false;
    const agent = firstHeader(rawHeaders, 'user-agent');
    return this.settings.isForced || agent === null || !this.settings.sparedUserAgents?.matchesWhole(agent);
  }
}

/** Whatever has been written is sent when the writer pauses, so that a stream of events is not held back. */
function flushingInputOf(gzip: Gzip): Writable {
  let pause: NodeJS.Immediate | undefined;
  const flush = (): void => {
    if (gzip.writable) gzip.flush(zlib().constants.Z_SYNC_FLUSH);
  };
  // Many small writes pile up while zlib is at work, and are compressed together.
  const input = new Writable({
    writev(chunks, done) {
      clearImmediate(pause);
      gzip.write(Buffer.concat(chunks.map(({ chunk }) => chunk as Buffer)), (error) => {
        pause = setImmediate(flush);
        done(error);
      });
    },
    final: (done) => void gzip.end(done),
  });
  // The writer finds the stream destroyed.
  return input.on('error', () => undefined);
}

function zlib(): typeof import('node:zlib') {
  return process.getBuiltinModule('node:zlib');
}
