import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Server, Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import type { Container } from '../container/runtime/container.js';
import { javaAddress } from '../java/addresses.js';
import type { Exchange } from '../servlet/exchange.js';

type Connection = Pick<Exchange, 'remoteAddress' | 'remotePort' | 'localAddress' | 'localPort' | 'secure'>;

/** Addresses are asked for and spelt once for each socket. */
const connections = new WeakMap<Socket, Connection>();

/** The server has to say so, since a connection that was reset has no address either. An inherited socket has no name. */
function isOnUnixSocket({ server }: Socket & { server?: Server }): boolean {
  const address = server?.address();
  return typeof address === 'string' || (address === null && server?.listening === true);
}

function connectionOf(socket: Socket): Connection {
  let connection = connections.get(socket);
  if (!connection) {
    // As in Tomcat. Otherwise no proxy there would be believed, and no rule that denies addresses would match.
    const absent = socket.remoteAddress === undefined && isOnUnixSocket(socket) ? '127.0.0.1' : '';
    connection = {
      remoteAddress: javaAddress(socket.remoteAddress ?? absent),
      remotePort: socket.remotePort ?? 0,
      localAddress: javaAddress(socket.localAddress ?? absent),
      localPort: socket.localPort ?? 0,
      secure: 'encrypted' in socket && socket.encrypted === true,
    };
    connections.set(socket, connection);
  }
  return connection;
}

/**
 * A connection that was reset has no address any more, and no rule that denies addresses would match it. A stream that
 * stands in for a socket has none either, but it also has no port.
 */
export function handleUnlessReset(container: Container, exchange: Exchange & { readonly req: IncomingMessage }): void {
  const isReset = exchange.remoteAddress === '' && (exchange.localPort !== 0 || exchange.req.socket.destroyed);
  if (isReset) exchange.req.socket.destroy();
  else void container.handle(exchange);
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
    const connection = connectionOf(req.socket);
    this.method = req.method ?? '';
    this.protocol = req.httpVersion === '1.1' ? 'HTTP/1.1' : `HTTP/${req.httpVersion}`;
    this.rawHeaders = req.rawHeaders;
    this.remoteAddress = connection.remoteAddress;
    this.remotePort = connection.remotePort;
    this.localAddress = connection.localAddress;
    this.localPort = connection.localPort;
    this.secure = connection.secure;
  }

  get body(): Readable {
    return this.req;
  }

  send(status: number, headers: string[], body: Uint8Array | string): void {
    this.res.writeHead(status, headers).end(body, 'latin1');
  }

  start(status: number, headers: string[]): Writable {
    return this.res.writeHead(status, headers);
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
}
