import { ServerResponse, type IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { readdress, targetOf } from '../../container/node/node-request.js';
import { showClient, type ServletView } from '../../container/node/servlet-view.js';
import { ownRequest } from '../../container/runtime/own-request.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { SharedExchange } from './shared-exchange.js';

export type UpgradeListener = (req: IncomingMessage, socket: Duplex, head: Buffer) => void;

/**
 * Calls back once the requests that were sent ahead of a handshake have their answers. Node has let go of the socket,
 * so it neither handles its errors nor tells those responses when it drains.
 */
export function afterEarlierResponses(
  socket: Duplex & { _httpMessage?: ServerResponse | null },
  next: () => void,
): void {
  socket.on('error', () => socket.destroy());
  const drain = (): void => void socket._httpMessage?.emit('drain');
  const proceed = (): void => {
    if (!socket.writable) return void socket.destroy();
    if (socket._httpMessage) return void socket._httpMessage.once('close', proceed);
    socket.off('drain', drain);
    next();
  };
  socket.on('drain', drain);
  proceed();
}

/** A WebSocket handshake on its way through the filters. A refusal is written to the socket, which is then closed. */
export class Handshake extends SharedExchange {
  readonly #hangUp = (): void => void this.socket.destroy();

  constructor(
    req: IncomingMessage,
    private readonly socket: Duplex,
    private readonly accept: () => void,
  ) {
    super(req, new ServerResponse(req), req.url ?? '');
    this.res.shouldKeepAlive = false;
    this.res.on('finish', () => socket.end(this.#hangUp)).assignSocket(socket as Socket);
    socket.on('drain', this.#drain);
  }

  readonly #drain = (): void => void this.res.emit('drain');

  async handOver(request: HttpServletRequest, response: HttpServletResponse): Promise<void> {
    const own = ownRequest(request);
    const { type } = own.dispatch;
    // A login page or an error page is no place for a WebSocket to end up.
    if (type === 'ERROR') return;
    if (type !== 'REQUEST' || request.getMethod() !== this.method) return response.sendError(403);
    await own.saveSession();
    if (this.socket.destroyed) return;
    readdress(this.req, this.method, targetOf(own));
    showClient(this.req, request);
    response.setStatus(101);
    own.response.commitElsewhere(0);
    this.letThrough({ request, response });
  }

  /** Gives the socket back, and calls the listener. */
  letThrough(view: ServletView): void {
    this.res.detachSocket(this.socket as Socket);
    this.socket.off('drain', this.#drain);
    this.req.webxml = view;
    this.accept();
  }

  override abort(): void {
    this.#hangUp();
  }
}
