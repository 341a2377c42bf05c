import { ServerResponse, type IncomingMessage } from 'node:http';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { ownRequest } from '../runtime/own-request.js';
import { nodeRequestOf, standInSocket } from './node-request.js';
import { PipedResponse } from './piped-response.js';
import { SharedHead } from './shared-head.js';

export type Next = (error?: unknown) => void;
export type NodeHandler = (req: IncomingMessage, res: ServerResponse, next: Next) => unknown;

/** One call of a Node handler or middleware, with a `req` and a `res` that are backed by the servlet objects. */
export class NodeCall {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly head: SharedHead;
  readonly pipe: PipedResponse;
  /** Settles when the Node code has answered or failed, or the client has gone. */
  readonly ended: Promise<void>;
  resolve!: () => void;
  reject!: (thrown: unknown) => void;

  constructor(
    request: HttpServletRequest,
    private readonly response: HttpServletResponse,
  ) {
    const own = ownRequest(request);
    const { exchange } = own;
    this.ended = new Promise((resolve, reject) => ([this.resolve, this.reject] = [resolve, reject]));
    const req = (this.req = nodeRequestOf(request));
    const res = (this.res = new ServerResponse(req));
    req.webxml = { request, response };
    adoptFramework(req, res);
    this.head = new SharedHead(res, own, response);
    this.head.lend();
    this.pipe = new PipedResponse(res, response, this.head, this, request.getDispatcherType() === 'INCLUDE');

    // Destroying the socket is how Node code breaks a response off.
    const socket = standInSocket(request).once('close', () => {
      if (!res.writableEnded) exchange.abort();
      this.resolve();
    });
    Object.assign(res, { socket });
    if (!exchange.frameworkRequest) req.socket.once('close', () => socket.destroy());
    let isGone = false;
    exchange.onClose?.(() => ((isGone = true), this.resolve()));
    own.response.onClose(() => this.pipe.isStarted || this.resolve());
    own.onEnd(() => {
      res.finished = true;
      res.statusCode = response.getStatus();
      if (!isGone) res.emit('finish');
      res.emit('close');
    });
  }

  run(handler: NodeHandler, onNext: () => void): void {
    let isPassed = false;
    const next: Next = (error) => {
      if (isPassed) return;
      isPassed = true;
      // A guard uses these to skip the handlers behind it, and there is no other route to go on to.
      if (error === 'route' || error === 'router') this.sendError(404);
      else if (error) this.#fail(error);
      else onNext();
    };
    const fail = (thrown: unknown): void => {
      isPassed = true;
      this.#fail(thrown);
    };
    try {
      const result = handler(this.req, this.res, next);
      if (result instanceof Promise) result.catch(fail);
    } catch (thrown) {
      fail(thrown);
    }
  }

  /** Leaves the answer to the application's error pages. */
  sendError(status: number): void {
    if (!this.pipe.isStarted) this.head.collect();
    if (!this.response.isCommitted()) this.response.sendError(status);
    this.resolve();
  }

  /** Middleware says with `status` that the fault is the client's, as a body parser does. */
  #fail(thrown: unknown): void {
    const status = thrown instanceof Object && 'status' in thrown ? thrown.status : undefined;
    const isClients = typeof status === 'number' && Number.isInteger(status) && status >= 400 && status < 500;
    if (isClients && !this.pipe.isStarted) this.sendError(status);
    else this.reject(thrown);
  }
}

/** Under Express, middleware expects `res.json` and `res.locals`. */
function adoptFramework(req: IncomingMessage & { res?: { locals?: unknown } }, res: ServerResponse): void {
  if (!req.res) return;
  Object.setPrototypeOf(res, Object.getPrototypeOf(req.res) as object);
  Object.assign(res, { locals: req.res.locals });
}
