import { ServerResponse, STATUS_CODES, type IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { Engine } from '../container/runtime/start.js';
import { headerPairs, sameHeaderName } from '../servlet/raw-headers.js';
import type { Connections } from './connections.js';
import { handleUnlessReset, NodeExchange } from './node-exchange.js';

export type UpgradeListener = (req: IncomingMessage, socket: Duplex, head: Buffer) => void;

/** Runs a WebSocket handshake through the chain like any request, so that a proxied server may accept it. */
export function upgradeListener({ container }: Engine, connections?: Connections): UpgradeListener {
  return (req, socket, head) => {
    socket.on('error', () => socket.destroy());
    const res = responseOn(req, socket as Socket);
    if (!res) return void socket.destroy();
    if (!isHandshake(req)) return readAgain(req, res, head);
    connections?.letGo(socket);
    handleUnlessReset(container, new HandshakeExchange(req, res, { socket, head }));
  };
}

/** Nothing if the request was sent before the one ahead of it had its answer. */
function responseOn(req: IncomingMessage, socket: Socket): ServerResponse | undefined {
  const res = new ServerResponse(req);
  try {
    res.assignSocket(socket);
    return res;
  } catch {
    return undefined;
  }
}

/** No other protocol is passed on: after an upgrade to HTTP/2, requests would reach the other server unseen. */
function isHandshake({ method, headers }: IncomingMessage): boolean {
  const hasBody = headers['transfer-encoding'] !== undefined || Number(headers['content-length'] ?? 0) > 0;
  return method === 'GET' && headers.upgrade?.toLowerCase() === 'websocket' && !hasBody;
}

/** `node:http` has let go of the connection. It gets it back, with the same request but for the offer to upgrade. */
function readAgain(req: IncomingMessage, res: ServerResponse, head: Buffer): void {
  const socket: Socket & { server?: NodeJS.EventEmitter } = req.socket;
  const headers = headerPairs(req.rawHeaders).filter(([name]) => !sameHeaderName(name, 'upgrade'));
  // Each return leaves listeners on the socket, so there is only one.
  headers.push(['Connection', 'close']);
  res.detachSocket(socket);
  socket.unshift(Buffer.concat([headOf(`${req.method} ${req.url} HTTP/${req.httpVersion}`, headers), head]));
  socket.server?.emit('encrypted' in socket ? 'secureConnection' : 'connection', socket);
}

function headOf(firstLine: string, headers: readonly (readonly [string, string])[]): Buffer {
  return Buffer.from(
    [firstLine, ...headers.map(([name, value]) => `${name}: ${value}`), '', ''].join('\r\n'),
    'latin1',
  );
}

class HandshakeExchange extends NodeExchange {
  constructor(
    req: IncomingMessage,
    res: ServerResponse,
    readonly upgrade: { readonly socket: Duplex; readonly head: Buffer },
  ) {
    super(req, res);
    res.shouldKeepAlive = false;
    res.on('finish', () => req.socket.destroySoon());
    req.socket.on('drain', () => res.emit('drain'));
  }

  override send(status: number, headers: string[], body: Uint8Array | string): void {
    if (status !== 101) return super.send(status, headers, body);
    this.upgrade.socket.write(headOf(`HTTP/1.1 101 ${STATUS_CODES[101]}`, headerPairs(headers)));
  }
}
