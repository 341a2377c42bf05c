import type { Awaitable } from '../../core/awaitable.js';
import { quote } from '../../core/printable.js';
import type { Dispatch } from '../../servlet/dispatch.js';
import { ClientAbortException, IllegalStateException, ServletException } from '../../servlet/exceptions.js';
import type { AsyncContext, AsyncListener, HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import type { AsyncState, Request } from '../../servlet/request.js';
import type { Dispatchers } from './dispatcher.js';

type Step = () => Awaitable<void>;

interface Subscription {
  readonly listener: AsyncListener;
  readonly request: HttpServletRequest | null;
  readonly response: HttpServletResponse | null;
}

/** Keeps a request open after `startAsync`, until the application completes or dispatches it. */
export class AsyncRequest implements AsyncContext, AsyncState {
  /** From `startAsync` until the container has acted on `complete` or `dispatch`. */
  isStarted = false;
  #request: HttpServletRequest;
  #response: HttpServletResponse;
  /** Where `dispatch` goes if it is given no path. */
  #path = '';
  #timeoutMs: number;
  #subscriptions: Subscription[] = [];
  /** What the application has asked for. It happens once the filters and the servlet have returned. */
  #next: Step | undefined;
  #wake: (() => void) | undefined;
  #isClientGone = false;

  constructor(
    private readonly own: Request,
    private readonly dispatchers: Dispatchers,
    private readonly defaultTimeoutMs: number,
  ) {
    [this.#request, this.#response, this.#timeoutMs] = [own, own.response, defaultTimeoutMs];
    own.onEnd(() => this.#notify('onComplete'));
    own.exchange.onClose?.(() => {
      this.#isClientGone = true;
      this.#wake?.();
    });
  }

  begin(request: HttpServletRequest | undefined, response: HttpServletResponse | undefined): void {
    const { own } = this;
    if (this.isStarted) throw new IllegalStateException('startAsync() has already been called');
    [this.#request, this.#response] = [request ?? own, response ?? own.response];
    const { route } = request ? own.dispatch : containerDispatch(own.dispatch);
    this.#path = encodePath(route.path);
    this.#timeoutMs = this.defaultTimeoutMs;
    this.isStarted = true;
    // Listeners of the earlier round hear of the new one, and have to add themselves again.
    void this.#notify('onStartAsync', undefined, this.#subscriptions.splice(0));
  }

  /** Runs once the filters and the servlet have returned. It ends when the response may be sent. */
  async resume(): Promise<void> {
    if (!this.#next && !this.#isClientGone) await this.#waitForApplication();
    if (!this.#next && this.#isClientGone)
      await this.#notify('onError', new ClientAbortException('the client has gone'));
    else if (!this.#next) await this.#notify('onTimeout');
    const next = this.#next;
    this.#end();
    if (next) return next();
    if (this.#isClientGone) return undefined;
    this.own
      .getServletContext()
      .log(`${this.own.getRequestURI()} was not completed within ${this.#timeoutMs} ms of startAsync()`);
    const { response } = this.own;
    if (!response.isCommitted()) response.sendError(500);
    return undefined;
  }

  /** The request fails, whatever the listeners do. */
  async fail(thrown: unknown): Promise<void> {
    await this.#notify('onError', thrown);
    this.#end();
  }

  getRequest(): HttpServletRequest {
    return this.#request;
  }
  getResponse(): HttpServletResponse {
    return this.#response;
  }
  hasOriginalRequestAndResponse(): boolean {
    return this.#request === this.own && this.#response === this.own.response;
  }
  getTimeout(): number {
    return this.#timeoutMs;
  }
  setTimeout(milliseconds: number): void {
    this.#timeoutMs = milliseconds;
  }
  addListener(listener: AsyncListener, request?: HttpServletRequest, response?: HttpServletResponse): void {
    this.#subscriptions.push({ listener, request: request ?? null, response: response ?? null });
  }
  complete(): void {
    this.#ask(() => undefined);
  }
  dispatch(path: string = this.#path): void {
    this.#ask(() => {
      const dispatcher = this.dispatchers.forPath(path);
      if (!dispatcher) throw new ServletException(`no servlet is mapped to ${quote(path)}`);
      return dispatcher.resumeAsync(this.#request, this.#response);
    });
  }
  start(task: Step): void {
    setImmediate(() => {
      (async () => task())().catch((thrown: unknown) =>
        this.isStarted && !this.#next
          ? this.#ask(() => this.fail(thrown).then(() => Promise.reject(thrown)))
          : this.own.getServletContext().log('a task of an asynchronous request failed', thrown),
      );
    });
  }

  /** Java throws if it is too late. Here the caller is often a timer, where that would end the process. */
  #ask(step: Step): void {
    if (!this.isStarted || this.#next) return;
    this.#next = step;
    this.#wake?.();
  }

  #end(): void {
    this.isStarted = false;
    this.#next = this.#wake = undefined;
  }

  async #waitForApplication(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
      // Node fires a timer at once if its delay does not fit in 32 bits.
      if (this.#timeoutMs > 0) timer = setTimeout(resolve, Math.min(this.#timeoutMs, 2 ** 31 - 1));
    });
    clearTimeout(timer);
  }

  async #notify(
    method: keyof AsyncListener,
    thrown?: unknown,
    subscriptions = [...this.#subscriptions],
  ): Promise<void> {
    for (const { listener, request, response } of subscriptions) {
      try {
        await listener[method]?.({
          getAsyncContext: () => this,
          getSuppliedRequest: () => request,
          getSuppliedResponse: () => response,
          getThrowable: () => thrown ?? null,
        });
      } catch (failure) {
        this.own.getServletContext().log(`${method}() of an AsyncListener failed`, failure);
      }
    }
  }
}

/** The latest dispatch that the container made, and not the application. */
function containerDispatch(dispatch: Dispatch): Dispatch {
  return dispatch.outer && dispatch.type !== 'ASYNC' ? containerDispatch(dispatch.outer) : dispatch;
}
