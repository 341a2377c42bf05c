import type { Socket } from 'node:net';
import { Readable, Writable } from 'node:stream';
import type { Exchange } from '../../servlet/exchange.js';
import { headerPairs } from '../../servlet/raw-headers.js';
import type { SocketAddresses } from '../node-exchange.js';
import { BodyStream } from './body-stream.js';
import { headerLine, type ResponseHead } from './head-writer.js';
import type { PlainRequest } from './request-parser.js';

/** Up to this size, copying a body behind its head costs less than writing the two separately. */
const LARGEST_COPIED_BODY = 8192;

/** What an exchange needs of its connection. */
export interface Lane {
  readonly socket: Socket;
  headFor(request: PlainRequest, status: number, headers: string[]): ResponseHead;
  sendWhole(response: string, keepAlive: boolean): void;
  /** The last byte of the response has been given to the socket. */
  endResponse(keepAlive: boolean): void;
}

/** A request that the fast lane has read whole, and its response. */
export class LaneExchange implements Exchange {
  readonly method: string;
  readonly target: string;
  readonly protocol = 'HTTP/1.1';
  readonly rawHeaders: readonly string[];
  readonly remoteAddress: string;
  readonly remotePort: number;
  readonly localAddress: string;
  readonly localPort: number;
  readonly secure: boolean;
  #body: Readable | undefined;
  #isBodyTaken = false;
  #stream: BodyStream | undefined;
  #isAnswered = false;
  #isClosed = false;
  #closeListeners: (() => void)[] | undefined;

  constructor(
    private readonly lane: Lane,
    private readonly request: PlainRequest,
    addresses: SocketAddresses,
  ) {
    this.method = request.method;
    this.target = request.target;
    this.rawHeaders = request.rawHeaders;
    this.remoteAddress = addresses.remoteAddress;
    this.remotePort = addresses.remotePort;
    this.localAddress = addresses.localAddress;
    this.localPort = addresses.localPort;
    this.secure = addresses.secure;
  }

  get body(): Readable {
    if (this.#body) return this.#body;
    const body = (this.#body = new Readable({ read: () => undefined }));
    if (!this.#isBodyTaken && this.request.body.length > 0) body.push(this.request.body);
    body.push(null);
    return body;
  }

  get isBetweenChunks(): boolean {
    return this.#stream?.isChunked ?? false;
  }

  takeBody(): Buffer | undefined {
    if (this.#body || this.#isBodyTaken) return undefined;
    this.#isBodyTaken = true;
    return this.request.body;
  }

  send(status: number, headers: string[], body: Uint8Array | string): void {
    const { lane } = this;
    const head = lane.headFor(this.request, status, headers);
    if (head.hasBody && (head.length !== body.length || body.length > LARGEST_COPIED_BODY)) {
      return void this.#startWith(head).end(body);
    }
    if (!this.#claimResponse()) return;
    const bodyText = !head.hasBody ? '' : typeof body === 'string' ? body : latin1(body);
    lane.sendWhole(head.text + bodyText, head.keepAlive);
  }

  start(status: number, headers: string[]): Writable {
    return this.#startWith(this.lane.headFor(this.request, status, headers));
  }

  setTrailers(trailers: string[]): void {
    const lines = headerPairs(trailers).map(([name, value]) => headerLine(name, String(value)));
    if (this.#stream) this.#stream.trailers = lines.join('');
  }

  hasFlushed(bodyBytes: number): boolean {
    return this.#stream?.flushedBytes === bodyBytes;
  }

  abort(): void {
    if (this.#stream) this.#stream.abort();
    else if (this.#claimResponse()) this.lane.endResponse(false);
  }

  onClose(listener: () => void): void {
    if (this.#isClosed) listener();
    else (this.#closeListeners ??= []).push(listener);
  }

  /** The response has been sent, or the client has gone. Nothing more is written from here on. */
  close(): void {
    this.#isClosed = true;
    this.#stream?.destroy();
    // As with `node:http`, listeners run after the call that ended the response.
    if (this.#closeListeners) for (const listener of this.#closeListeners.splice(0)) process.nextTick(listener);
  }

  #startWith(head: ResponseHead): Writable {
    const { lane } = this;
    if (!this.#claimResponse()) return closedStream();
    return (this.#stream = new BodyStream(lane.socket, head, (isWhole) => {
      // The stream closes by itself, after its `finish` event.
      this.#stream = undefined;
      if (!this.#isClosed) lane.endResponse(isWhole && head.keepAlive);
    }));
  }

  /** True only once, since the socket may carry another request's response afterwards. */
  #claimResponse(): boolean {
    if (this.#isAnswered || this.#isClosed) return false;
    return (this.#isAnswered = true);
  }
}

function latin1(bytes: Uint8Array): string {
  return (Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes)).toString('latin1');
}

function closedStream(): Writable {
  return new Writable().destroy();
}
