import { ServerResponse, STATUS_CODES, type IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { headerPairs, sameHeaderName } from '../servlet/raw-headers.js';
import { linger } from './connections/connection.js';
import { handleUnlessReset, NodeExchange } from './node-exchange.js';
import type { Served } from './served.js';

export type UpgradeListener = (req: IncomingMessage, socket: Duplex, head: Buffer) => void;

/** From this version on, `node:http` parses the body of a request that offers an upgrade. Before, it left it unread. */
const PARSES_UPGRADE_BODIES = parseInt(process.versions.node) >= 26;

/** Runs a WebSocket handshake through the chain like any request, so that a proxied server may accept it. */
export function upgradeListener({ container }: Served): UpgradeListener {
  return (req, socket, head) => {
    socket.on('error', () => socket.destroy());
    const res = responseOn(req);
    if (!res) socket.destroy();
    else if (isHandshake(req)) handleUnlessReset(container, new HandshakeExchange(req, res, { socket, head }));
    else if (PARSES_UPGRADE_BODIES && hasBody(req)) serveAsLast(req, res);
    else readAgain(req, res, head);
  };
}

/** Returns nothing if the response to an earlier request still has the socket. */
function responseOn(req: IncomingMessage): ServerResponse | undefined {
  const res = new ServerResponse(req);
  try {
    res.assignSocket(req.socket);
    return res;
  } catch {
    return undefined;
  }
}

/** No other protocol is passed on: after an upgrade to HTTP/2, requests would reach the other server unseen. */
export function isHandshake(req: IncomingMessage): boolean {
  return req.method === 'GET' && req.headers.upgrade?.toLowerCase() === 'websocket' && !hasBody(req);
}

function hasBody({ headers }: IncomingMessage): boolean {
  return headers['transfer-encoding'] !== undefined || Number(headers['content-length'] ?? 0) > 0;
}

/** Ignores the offer to upgrade, and serves the request as the last one on its connection. */
function serveAsLast(req: IncomingMessage, res: ServerResponse): void {
  const socket: Socket & { server?: NodeJS.EventEmitter } = req.socket;
  res.shouldKeepAlive = false;
  res.on('finish', () => (req.resume(), linger(socket.end())));
  socket.on('drain', () => res.emit('drain'));
  if (req.headers.expect?.toLowerCase() === '100-continue') res.writeContinue();
  socket.server?.emit('request', req, res);
}

/** Gives the connection back to `node:http`, with the same request but without its offer to upgrade. */
function readAgain(req: IncomingMessage, res: ServerResponse, head: Buffer): void {
  const socket: Socket & { server?: NodeJS.EventEmitter } = req.socket;
  const headers = headerPairs(req.rawHeaders).filter(([name]) => !sameHeaderName(name, 'upgrade'));
  // Each return leaves listeners on the socket, so this request has to be its last.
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
