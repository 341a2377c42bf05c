import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable, type Writable } from 'node:stream';
import { assertBodyWasJudged } from '../../container/ambiguity/ambiguous-body.js';
import { withoutSessionId } from '../../container/ambiguity/session-id.js';
import { readdress, targetOf } from '../../container/node/node-request.js';
import { PipedResponse } from '../../container/node/piped-response.js';
import { showClient, showClientOnSocket, showHeaders, type ServletView } from '../../container/node/servlet-view.js';
import { applyHead, SharedHead, type WriteHeadArguments } from '../../container/node/shared-head.js';
import { ownRequest } from '../../container/runtime/own-request.js';
import { andThen, type Awaitable } from '../../core/awaitable.js';
import { ClientAbortException, InvalidParameterException } from '../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { mediaTypeOf } from '../../servlet/media-type.js';
import { readBytes } from '../../servlet/read-bytes.js';
import type { Request } from '../../servlet/request.js';
import { MOST_RETURNED_BYTES } from './returned-body.js';
import { SharedExchange, writeStatus, type Sending } from './shared-exchange.js';

/** Connects one request to its framework. */
export interface FrameworkAdapter {
  /** The object that has `ip` and `protocol` in this framework. */
  readonly request: object;
  /** Whether the framework will make another such object, which cannot be reached from here. */
  readonly hidesRequest?: boolean;
  /** Whether a listener of the server is the framework's own. Absent where that cannot be told. */
  readonly ownsListener?: ((listener: object) => boolean) | undefined;
  /** Goes on to the routes. */
  proceed(view: ServletView): void;
  /** Has the framework route the request again, after `readdress`. */
  restart(): void;
  /** Tells the framework that it need not send a response. */
  release(): void;
  fail(error: Error): void;
}

/** The settings that all requests of one application share. */
export interface MiddlewareSettings {
  /** Whether the routes' output goes through the servlet response, which costs more than adding to their head. */
  readonly pipes: boolean;
  /** Whether the user's filters may have changed anything about the request. */
  readonly hasOwnFilters: boolean;
  /** Whether a filter, a valve or the connector says who the client is. */
  readonly findsClient: boolean;
  /** Whether a log wants to see the routes' headers. */
  readonly isObserved: boolean;
  readonly maxFormBytes: number;
}

/** Takes one request through the filters, and then hands it to the framework's routes. */
export class FrameworkExchange extends SharedExchange implements ServletView {
  request!: HttpServletRequest;
  response!: HttpServletResponse;
  /** The exchange of another application's middleware that ran earlier, if any. */
  readonly #outer: unknown = this.req.webxml;
  #hasProceeded = false;
  #form: Buffer | undefined;
  /** Whether a parser has read the body, so that `#form` holds all that is left of it. */
  #isParsed = false;
  #isOutside = false;

  constructor(
    req: IncomingMessage,
    res: ServerResponse,
    target: string,
    readonly routedTarget: string,
    readonly settings: MiddlewareSettings,
    protected adapter: FrameworkAdapter,
  ) {
    super(req, res, target);
  }

  /** The exchange that a request already has with one application, if any. */
  static begun(view: unknown, settings: MiddlewareSettings): FrameworkExchange | undefined {
    if (!(view instanceof FrameworkExchange)) return undefined;
    return view.settings === settings ? view : FrameworkExchange.begun(view.#outer, settings);
  }

  override send(status: number, headers: string[], body: Uint8Array | string): void {
    super.send(status, headers, body);
    if (!this.isPiped) this.adapter.release();
  }

  override start(status: number, headers: string[]): Writable {
    const stream = super.start(status, headers);
    if (!this.isPiped) this.adapter.release();
    return stream;
  }

  frameworkRequest(): IncomingMessage {
    this.#returnBody();
    return this.req;
  }

  useParsedBody(bytes: Buffer): void {
    this.#form = bytes;
    this.#isParsed = true;
  }

  /** For a request outside the context path, which meets no filter and still gets `req.webxml`. */
  passOutside(own: Request): Awaitable<void> {
    this.#isOutside = true;
    return this.handOver(own, own.response);
  }

  /** The end of the chain. It lasts until the routes have answered, as a servlet's `service` would. */
  handOver(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const own = ownRequest(request);
    if (!this.#hasProceeded) assertBodyWasJudged(own, request, this.#isParsed);
    const prepared = this.#hasProceeded
      ? undefined
      : own.body.isReplayed
        ? this.#replaceBody(own)
        : this.#keepForm(own);
    return andThen(prepared, () => this.#enterRoutes(own, request, response));
  }

  override get body(): Readable {
    return this.#form ? Readable.from([this.#form], { objectMode: false }) : super.body;
  }

  /** A route may ask for a parameter after the framework's body parser has taken the form. */
  #keepForm(own: Request): Promise<void> | undefined {
    const type = own.getContentType();
    if (type === null || own.body.formBytes || mediaTypeOf(type) !== 'application/x-www-form-urlencoded')
      return undefined;
    const { maxFormBytes } = this.settings;
    if (own.getContentLengthLong() > maxFormBytes || this.req.readableEnded || this.#isParsed) return undefined;
    this.#returnBody();
    return readBytes(this.body, maxFormBytes).then((bytes) => {
      if (typeof bytes !== 'string') this.#form = bytes;
    });
  }

  /** The request that waited for a login takes the place of this one, whose own body is dropped. */
  async #replaceBody(own: Request): Promise<void> {
    const { req } = this;
    if ((await readBytes(this.body, MOST_RETURNED_BYTES)) === 'broken')
      throw new ClientAbortException('the client has gone');
    this.#returnBody();
    if (req.readableLength > 0) req.read(req.readableLength);
    // Parsed first, so that a route can still ask for the parameters.
    await own.body.parameters();
    const saved = own.body.content();
    const bytes = saved && (await readBytes(saved.stream, -1));
    if (bytes instanceof Buffer && bytes.length > 0) req.unshift(bytes);
  }

  /** For a request that meets the middleware again: after `restart` or `attach`, or if it is mounted twice. */
  resume(adapter: FrameworkAdapter): void {
    this.adapter = adapter;
    this.#show();
    adapter.proceed(this.req.webxml);
  }

  #enterRoutes(own: Request, request: HttpServletRequest, response: HttpServletResponse): Promise<void> {
    const { req, res, settings } = this;
    this.#returnBody();
    this.request = request;
    this.response = response;
    req.webxml = this;
    if ((settings.hasOwnFilters && !this.#isOutside) || own.body.isReplayed) showHeaders(req, request);
    this.#show();
    const head = new SharedHead(res, own, response);
    head.lend();
    return new Promise((resolve, reject) => {
      if (this.isGone) return resolve();
      let pipe: PipedResponse | undefined;
      if (settings.pipes && !this.#isOutside) {
        this.beginPiping();
        pipe = new PipedResponse(res, response, head, { resolve, reject });
      } else this.#mergeAtCommit(own, head);
      res.on('close', resolve);
      // A route has answered through `req.webxml.response`.
      own.response.onClose(() => {
        if (pipe?.isStarted) return;
        this.adapter.release();
        resolve();
      });
      this.#route(own, request.getMethod());
    });
  }

  #route(own: Request, method: string): void {
    const isFirst = own.dispatch.type === 'REQUEST' && !own.isRewritten;
    const target = !isFirst
      ? targetOf(own)
      : this.#isOutside
        ? this.target
        : withoutSessionId(this.target, own.sessions);
    const isUnchanged = isFirst && !this.#hasProceeded && target === this.target && method === this.method;
    this.#hasProceeded = true;
    if (isUnchanged) return this.adapter.proceed(this);
    // The framework may have chosen a route already, and the filters have sent the request elsewhere.
    readdress(this.req, method, target);
    this.adapter.restart();
  }

  #show(): void {
    if (this.#isOutside) return;
    const { request, settings, adapter } = this;
    const isChanged =
      settings.hasOwnFilters && (request.getRemoteAddr() !== this.remoteAddress || request.isSecure() !== this.secure);
    if (!settings.findsClient && !isChanged) return;
    showClient(adapter.request, request);
    if (adapter.hidesRequest) showClientOnSocket(this.req, request);
  }

  #returnBody(): void {
    if (this.giveBodyBack()) return;
    const message = `filters have read more than the ${MOST_RETURNED_BYTES} bytes of a body that are kept for the routes`;
    throw new InvalidParameterException(message, 413);
  }

  /** The routes write to `res` itself. Only their head passes the filters. */
  #mergeAtCommit(own: Request, head: SharedHead): void {
    const { res } = this;
    const { writeHead } = res as Sending;
    res.writeHead = (...args: WriteHeadArguments) => {
      applyHead(res, args);
      return writeStatus(
        res,
        writeHead,
        own.response.isCommitted() ? res.statusCode : head.commit(this.settings.isObserved),
      );
    };
  }
}
