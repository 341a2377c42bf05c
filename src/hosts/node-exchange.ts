import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Server, Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import type { Container } from '../container/runtime/container.js';
import { javaAddress } from '../java/addresses.js';
import type { Exchange } from '../servlet/exchange.js';
import { headerPairs, indexOfHeader, sameHeaderName } from '../servlet/raw-headers.js';
import { hasNoBody } from '../servlet/response-head.js';
import { runInTurn } from './connections/pipelining.js';

export type SocketAddresses = Pick<Exchange, 'remoteAddress' | 'remotePort' | 'localAddress' | 'localPort' | 'secure'>;

type SocketExchange = Exchange & { readonly req: IncomingMessage; readonly res: ServerResponse };

/** The addresses of a socket are looked up and formatted only once. */
const knownAddresses = new WeakMap<Socket, SocketAddresses>();

/** This asks the server, since a connection that was reset has no address either. An inherited socket has no path. */
function isOnUnixSocket({ server }: Socket & { server?: Server }): boolean {
  const address = server?.address();
  return typeof address === 'string' || (address === null && server?.listening === true);
}

export function addressesOf(socket: Socket): SocketAddresses {
  let addresses = knownAddresses.get(socket);
  if (!addresses) {
    // A Unix socket counts as loopback, as in Tomcat. Otherwise no proxy would be trusted, and no deny rule would match.
    const absent = socket.remoteAddress === undefined && isOnUnixSocket(socket) ? '127.0.0.1' : '';
    addresses = {
      remoteAddress: javaAddress(socket.remoteAddress ?? absent),
      remotePort: socket.remotePort ?? 0,
      localAddress: javaAddress(socket.localAddress ?? absent),
      localPort: socket.localPort ?? 0,
      secure: 'encrypted' in socket && socket.encrypted === true,
    };
    knownAddresses.set(socket, addresses);
  }
  return addresses;
}

/**
 * A connection that was reset has no address any more, and no rule that denies addresses would match it. A stream that
 * stands in for a socket has none either, but it also has no port.
 */
export function wasReset({ remoteAddress, localPort, req }: SocketExchange): boolean {
  return remoteAddress === '' && (localPort !== 0 || req.socket.destroyed);
}

/** A pipelined request first waits for the responses ahead of it. */
export function handleUnlessReset(container: Pick<Container, 'handle'>, exchange: SocketExchange): void {
  runInTurn(exchange.req, exchange.res, () => {
    if (wasReset(exchange)) exchange.req.socket.destroy();
    else void container.handle(exchange);
  });
}

/**
 * `node:http` throws for a `Trailer` header on a response that is not sent in chunks, where Tomcat sends it.
 * So such a response gives up its length, or else, if it cannot be chunked, the header.
 */
export function reconcileTrailer(req: IncomingMessage, status: number, headers: string[]): string[] {
  if (indexOfHeader(headers, 'trailer') < 0) return headers;
  const canBeChunked = req.httpVersion === '1.1' && req.method !== 'HEAD' && !hasNoBody(status);
  const dropped = canBeChunked ? 'content-length' : 'trailer';
  return headerPairs(headers).flatMap((pair) => (sameHeaderName(pair[0], dropped) ? [] : pair));
}

/** A request line that claims `HTTP/2.0` is no request of that protocol. Under another name, the connector refuses it. */
function protocolOf(req: IncomingMessage): string {
  if (req.httpVersion === '1.1') return 'HTTP/1.1';
  return req.httpVersion === '2.0' && !('stream' in req) ? 'HTTP/2' : `HTTP/${req.httpVersion}`;
}

export class NodeExchange implements Exchange {
  readonly method: string;
  readonly protocol: string;
  readonly rawHeaders: readonly string[];
  readonly remoteAddress: string;
  readonly remotePort: number;
  readonly localAddress: string;
  readonly localPort: number;
  readonly secure: boolean;

  constructor(
    readonly req: IncomingMessage,
    readonly res: ServerResponse,
    readonly target: string = req.url ?? '',
  ) {
    const addresses = addressesOf(req.socket);
    this.method = req.method ?? '';
    this.protocol = protocolOf(req);
    this.rawHeaders = req.rawHeaders;
    this.remoteAddress = addresses.remoteAddress;
    this.remotePort = addresses.remotePort;
    this.localAddress = addresses.localAddress;
    this.localPort = addresses.localPort;
    this.secure = addresses.secure;
  }

  get body(): Readable {
    return this.req;
  }

  send(status: number, headers: string[], body: Uint8Array | string): void {
    this.writeHead(status, headers).end(body, 'latin1');
  }

  start(status: number, headers: string[]): Writable {
    return this.writeHead(status, headers);
  }

  get rawTrailers(): readonly string[] {
    return this.req.rawTrailers;
  }

  setTrailers(trailers: string[]): void {
    const pairs = headerPairs(trailers).map(([name, value]): [string, string] => [name, value]);
    this.res.addTrailers(this.req.httpVersionMajor > 1 ? Object.fromEntries(pairs) : pairs);
  }

  onClose(listener: () => void): void {
    if (this.res.destroyed) listener();
    else this.res.once('close', listener);
  }

  abort(): void {
    // What was written so far still reaches the client, as it would from Tomcat.
    const { socket } = this.res;
    if (socket) socket.destroySoon();
    else this.res.destroy();
  }

  protected writeHead(status: number, headers: string[]): ServerResponse {
    return this.res.writeHead(status, reconcileTrailer(this.req, status, headers));
  }
}
