import { Readable, Writable } from 'node:stream';
import type { Container } from '../container/runtime/container.js';
import { UsageError } from '../core/errors.js';
import type { Refusal } from '../core/refusal.js';
import { javaAddress } from '../java/addresses.js';
import type { Exchange } from '../servlet/exchange.js';
import { headerPairs, indexOfHeader } from '../servlet/raw-headers.js';
import { hasNoBody } from '../servlet/response-head.js';

const NO_BYTES = Buffer.alloc(0);
const OUTER_SPACE = /^[ \t]+|[ \t]+$/g;

export interface InjectedRequest {
  /** Default `GET`. */
  readonly method?: string;
  /** A path with its query, sent as it is, or a whole URL, which also gives the `Host` and the scheme. */
  readonly url: string;
  /** By name, or as a flat list of names and values. */
  readonly headers?: Readonly<Record<string, string | readonly string[] | undefined>> | readonly string[];
  readonly body?: string | Uint8Array;
  /** Default 127.0.0.1. */
  readonly remoteAddress?: string;
}

export interface InjectedResponse {
  readonly status: number;
  /** Names in lower case. */
  readonly headers: Record<string, string[]>;
  readonly body: Buffer;
  readonly refusal: Refusal | null;
}

/** For callers without types, who are used to what other libraries' `inject` takes. */
export function checkedRequest(request: InjectedRequest): InjectedRequest {
  if (typeof request?.url !== 'string') throw new UsageError("inject needs a url, as in inject({ url: '/' })");
  const body = request.body ?? '';
  if (typeof body !== 'string' && !(body instanceof Uint8Array)) {
    throw new UsageError('the body for inject has to be a string or a Buffer');
  }
  if ('payload' in request) throw new UsageError('inject takes a body, not a payload');
  return request;
}

/** Runs one request with no port open. Rejects if the response is broken off, as a client's call would. */
export async function inject(container: Container, request: InjectedRequest): Promise<InjectedResponse> {
  const exchange = new InjectedExchange(request);
  await container.handle(exchange);
  return exchange.result();
}

export class InjectedExchange implements Exchange {
  readonly method: string;
  readonly target: string;
  readonly protocol = 'HTTP/1.1';
  readonly rawHeaders: string[];
  readonly remoteAddress: string;
  readonly remotePort = 49152;
  readonly localAddress = '127.0.0.1';
  readonly localPort = 8080;
  readonly secure: boolean;
  readonly #sent: Buffer;
  readonly #received: Uint8Array[] = [];
  #body: Readable | undefined;
  #head: { status: number; headers: string[] } | undefined;
  #refusal: Refusal | null = null;
  #isAborted = false;
  #streamed: Promise<unknown> | undefined;

  constructor({ method = 'GET', url, headers = [], body, remoteAddress = '127.0.0.1' }: InjectedRequest) {
    const rawHeaders = flatten(headers);
    const lacks = (name: string): boolean => indexOfHeader(rawHeaders, name) < 0;
    const whole = /^(https?):\/\/(?:[^/?#]*@)?([^/?#]*)([^#]*)/is.exec(url);
    const [, scheme = 'http', host = 'localhost', rest = url] = whole ?? [];
    this.method = method;
    this.target = whole && !rest.startsWith('/') ? `/${rest}` : rest;
    this.secure = scheme.toLowerCase() === 'https';
    this.remoteAddress = javaAddress(remoteAddress);
    this.#sent = body == null ? NO_BYTES : Buffer.from(body);
    if (lacks('Host')) rawHeaders.unshift('Host', host);
    if (body !== undefined && lacks('Content-Length') && lacks('Transfer-Encoding')) {
      rawHeaders.push('Content-Length', String(this.#sent.length));
    }
    this.rawHeaders = rawHeaders;
  }

  get body(): Readable {
    return (this.#body ??= Readable.from([this.#sent], { objectMode: false }));
  }

  onRefusal(refusal: Refusal): void {
    if (!this.#refusal?.enforced) this.#refusal = refusal;
  }

  send(status: number, headers: string[], body: Uint8Array | string): void {
    this.#head = { status, headers };
    if (body.length > 0) this.#received.push(typeof body === 'string' ? Buffer.from(body, 'latin1') : body);
  }

  start(status: number, headers: string[]): Writable {
    this.#head = { status, headers };
    const stream = new Writable({
      write: (chunk: Buffer, _encoding, done) => {
        this.#received.push(Buffer.from(chunk));
        done();
      },
    });
    this.#streamed = new Promise((resolve) => stream.on('close', resolve));
    return stream;
  }

  abort(): void {
    this.#isAborted = true;
  }

  async result(): Promise<InjectedResponse> {
    if (this.#isAborted || !this.#head) throw new Error('the response was broken off; the log says why');
    await this.#streamed;
    const { status } = this.#head;
    const isEmpty = this.method === 'HEAD' || hasNoBody(status) || this.#received.length === 0;
    const body = isEmpty ? NO_BYTES : Buffer.concat(this.#received);
    return { status, headers: groupByName(this.#head.headers), body, refusal: this.#refusal };
  }
}

/** Values are trimmed, as an HTTP parser would trim them. */
function flatten(headers: NonNullable<InjectedRequest['headers']>): string[] {
  const flat: string[] = [];
  const add = (name: string, value: unknown): number => flat.push(name, String(value).replace(OUTER_SPACE, ''));
  if (Array.isArray(headers)) {
    for (const [name, value] of headerPairs(headers)) add(name, value);
    return flat;
  }
  for (const [name, values] of Object.entries(headers)) {
    if (Array.isArray(values)) for (const value of values) add(name, value);
    else if (values != null) add(name, values);
  }
  return flat;
}

function groupByName(headers: readonly string[]): Record<string, string[]> {
  const groups: Record<string, string[]> = {};
  for (let index = 0; index < headers.length; index += 2) {
    const name = (headers[index] ?? '').toLowerCase();
    const value = headers[index + 1] ?? '';
    if (Object.hasOwn(groups, name)) groups[name]?.push(value);
    // An assignment to this name would set the prototype.
    else if (name === '__proto__') Object.defineProperty(groups, name, { value: [value], enumerable: true });
    else groups[name] = [value];
  }
  return groups;
}
