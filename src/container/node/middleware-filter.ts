import type { Awaitable } from '../../core/awaitable.js';
import type { DoFilter } from '../../filters/definition.js';
import { ClientAbortException } from '../../servlet/exceptions.js';
import type { HttpServletResponse, PrintWriter, ServletOutputStream } from '../../servlet/http-response.js';
import { sameHeaderName } from '../../servlet/raw-headers.js';
import { requireCharset } from '../../servlet/request-body.js';
import type { Chunk } from '../../servlet/response-body.js';
import { HttpServletResponseWrapper } from '../../servlet/response-wrapper.js';
import { OutputStream, Writer, type Output } from '../../servlet/response-writers.js';
import { NodeCall, type NodeHandler } from './node-call.js';

/** A `(req, res, next)` middleware as a filter. */
export function middlewareFilter(middleware: NodeHandler): DoFilter {
  return function doFilter(request, response, chain) {
    const call = new NodeCall(request, response);
    let rest: Promise<void> | undefined;

    async function runRest(): Promise<void> {
      call.head.collect();
      if (!call.pipe.isWrapped) return chain.doFilter(request, response);
      const through = new ResponseThroughNode(response, call);
      await chain.doFilter(request, through);
      through.close();
      return call.ended;
    }

    return new Promise((resolve, reject) => {
      call.ended.then(() => resolve(rest), reject);
      // Inside `next`, so that the rest of the chain runs in any asynchronous context that the middleware has opened.
      call.run(middleware, () => {
        if (!call.res.headersSent) resolve((rest = runRest()));
      });
    });
  };
}

/** Sends the rest of the chain's answer through a `res` whose methods the middleware has wrapped. */
class ResponseThroughNode extends HttpServletResponseWrapper implements Output {
  #writer: Writer | undefined;
  #stream: OutputStream | undefined;
  #isBegun = false;
  #isClosed = false;
  #isGone = false;
  #waiting: (() => void)[] = [];

  constructor(
    response: HttpServletResponse,
    private readonly call: NodeCall,
  ) {
    super(response);
    const wake = (): void => this.#waiting.splice(0).forEach((resume) => resume());
    call.res.on('drain', wake);
    void call.ended.catch(() => undefined).then(() => ((this.#isGone = true), wake()));
  }

  write(chunk: Chunk): Awaitable<void> {
    if (this.#isClosed) return undefined;
    if (this.#isGone) throw new ClientAbortException('the client has gone');
    if (this.#begin().write(chunk)) return undefined;
    return new Promise((resume) => this.#waiting.push(resume));
  }
  close(): void {
    if (!this.#isClosed) this.#begin().end();
    this.#isClosed = true;
  }
  override flushBuffer(): void {
    if (this.#isClosed) return;
    const res: NodeCall['res'] & { flush?(): void } = this.#begin();
    res.flushHeaders();
    res.flush?.();
  }
  override getOutputStream(): ServletOutputStream {
    return (this.#stream ??= new OutputStream(this));
  }
  override getWriter(): PrintWriter {
    const encoding = this.getCharacterEncoding();
    this.setCharacterEncoding(encoding);
    return (this.#writer ??= new Writer(this, requireCharset(encoding)));
  }

  // The middleware decides whether the length is sent, since it may compress the body.
  override setContentLength(length: number): void {
    this.call.res.setHeader('Content-Length', length);
  }
  override setContentLengthLong(length: number): void {
    this.setContentLength(length);
  }
  override setHeader(name: string, value: string | null): void {
    if (sameHeaderName(name, 'content-length') && value !== null) this.setContentLength(Number(value));
    else super.setHeader(name, value);
  }

  override sendError(status: number, message?: string): void {
    this.#announceEmpty(status);
    super.sendError(status, message);
  }
  override sendRedirect(location: string, status = 302): void {
    this.#announceEmpty(status);
    super.sendRedirect(location, status);
  }

  /** The middleware has to see the head while it can still add to it, as a session's cookie to a redirect. */
  #announceEmpty(status: number): void {
    if (this.#isBegun) return;
    this.setStatus(status);
    this.setContentLength(0);
    this.#begin().writeHead(status);
  }

  #begin(): NodeCall['res'] {
    if (!this.#isBegun) this.call.head.lend();
    this.#isBegun = true;
    return this.call.res;
  }
}
