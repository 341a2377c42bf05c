import { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Writable, type Readable } from 'node:stream';
import { groupHeaders, valuesOf } from '../../container/node/shared-head.js';
import { headerPairs } from '../../servlet/raw-headers.js';
import { NodeExchange, reconcileTrailer } from '../node-exchange.js';
import { ReturnedBody } from './returned-body.js';

/** The methods of `res` that middleware replaces, as values. */
export interface Sending {
  readonly writeHead: (status: number) => ServerResponse;
  readonly write: (chunk: Uint8Array, encoding: BufferEncoding) => boolean;
  readonly end: (chunk: Uint8Array | string, encoding: BufferEncoding) => unknown;
  readonly on: (event: 'drain', listener: () => void) => unknown;
}

/** HTTP/2 forbids them, and Node throws. */
const HTTP_1_HEADERS = ['connection', 'keep-alive', 'proxy-connection', 'transfer-encoding', 'upgrade'];

/** Drops the reason phrase of an earlier status. */
export function writeStatus(res: ServerResponse, writeHead: Sending['writeHead'], status: number): ServerResponse {
  if (res.statusCode !== status && Object.hasOwn(res, 'statusMessage')) res.statusMessage = '';
  return writeHead.call(res, status);
}

/** An exchange on a framework's `req` and `res`, which other middleware may have changed. */
export class SharedExchange extends NodeExchange {
  /** Whether the routes write to the servlet response, so that the headers on `res` are only a copy. */
  protected isPiped = false;
  #returned: ReturnedBody | undefined;
  /** The methods as earlier middleware left them. */
  readonly #sending: Sending;

  constructor(req: IncomingMessage, res: ServerResponse, target: string) {
    super(req, res, target);
    const { writeHead, write, end, on } = res as Sending;
    this.#sending = { writeHead, write, end, on };
    if (req.httpVersionMajor > 1) Object.assign(this, { rawHeaders: asHttp1Headers(req.rawHeaders) });
  }

  override get body(): Readable {
    if (this.#returned) return this.#returned;
    const returned = (this.#returned = new ReturnedBody(this.req));
    // Node does not drain a body that somebody has begun to read.
    this.res.once('finish', () => (returned.release(), this.req.resume()));
    return returned;
  }

  /** False if filters have read too much of it to be kept. */
  protected giveBodyBack(): boolean {
    const returned = this.#returned;
    if (!returned?.isBegun) return true;
    this.#returned = undefined;
    return returned.giveBack();
  }

  /** Restores `res.on`, because `compression` diverts the listeners of 'drain', which the pipe now emits. */
  protected beginPiping(): void {
    this.isPiped = true;
    Object.assign(this.res, { on: EventEmitter.prototype.on.bind(this.res) });
  }

  override send(status: number, headers: string[], body: Uint8Array | string): void {
    // The client has gone, and a route that is still at work would fail on a head that has been written.
    if (this.isGone) return;
    this.#writeHead(status, headers);
    this.#end(body);
  }

  override abort(): void {
    // Under HTTP/2 the socket carries other requests too, and under Fastify's `inject` there is none.
    const isOwnSocket = this.req.httpVersionMajor < 2 && typeof this.res.socket?.destroySoon === 'function';
    if (isOwnSocket) super.abort();
    else this.res.destroy(new Error('the response was broken off'));
  }

  /** Whether the client has gone. HTTP/2's response has no `destroyed`. */
  protected get isGone(): boolean {
    const res: ServerResponse & { stream?: { destroyed: boolean } } = this.res;
    return res.destroyed || res.stream?.destroyed === true;
  }

  /** Under HTTP/2 and Fastify's `inject`, `end` calls `res.write`, which must not lead back into the pipe. */
  #end(body: Uint8Array | string): void {
    const { res } = this;
    const { write } = res as Sending;
    if (this.isPiped) Object.assign(res, { write: this.#sending.write });
    try {
      this.#sending.end.call(res, body, 'latin1');
    } finally {
      if (this.isPiped) Object.assign(res, { write });
    }
  }

  override start(status: number, headers: string[]): Writable {
    const { res } = this;
    const { write, on } = this.#sending;
    if (!this.isGone) this.#writeHead(status, headers);
    let resume: (() => void) | undefined;
    const stream = new Writable({
      write(chunk: Buffer, _encoding, done) {
        if (write.call(res, chunk, 'latin1')) done();
        else resume = done;
      },
      final: (done) => {
        if (!this.isGone) this.#end('');
        done();
      },
    });
    on.call(res, 'drain', () => {
      const waiting = resume;
      resume = undefined;
      waiting?.();
    });
    if (this.isGone) stream.destroy();
    else res.once('close', () => stream.destroy());
    return stream;
  }

  #writeHead(status: number, headers: string[]): void {
    const { res } = this;
    const earlier = this.isPiped ? [] : ['Set-Cookie', 'Vary'];
    const kept = earlier.flatMap((name) =>
      valuesOf(res.getHeader(name)).flatMap((value) => (headers.includes(value) ? [] : [name, value])),
    );
    const names = groupHeaders([...kept, ...reconcileTrailer(this.req, status, headers)]);
    if (this.req.httpVersionMajor > 1) for (const name of HTTP_1_HEADERS) names.delete(name);
    for (const { name, value } of names.values()) res.setHeader(name, value);
    const stale = this.isPiped ? res.getHeaderNames() : ['content-length'];
    for (const name of stale) {
      // Removing the framing would also switch Node's own off.
      const isFraming = name === 'transfer-encoding' && !names.has('content-length');
      if (!names.has(name) && !isFraming && res.hasHeader(name)) res.removeHeader(name);
    }
    writeStatus(res, this.#sending.writeHead, status);
  }
}

/** HTTP/2 names the host in a pseudo-header, and may send each cookie as a header of its own. */
function asHttp1Headers(rawHeaders: readonly string[]): string[] {
  const pairs = headerPairs(rawHeaders);
  const hasHost = pairs.some(([name]) => name === 'host');
  const cookies = pairs.filter(([name]) => name === 'cookie').map(([, value]) => value);
  const others = pairs
    .map(([name, value]) => [name === ':authority' && !hasHost ? 'host' : name, value] as const)
    .filter(([name]) => !name.startsWith(':') && name !== 'cookie');
  return [...others.flat(), ...(cookies.length > 0 ? ['cookie', cookies.join('; ')] : [])];
}
