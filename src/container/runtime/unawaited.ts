// Keeps a missing `await` in a user's class from admitting a request.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { orElse, type Awaitable } from '../../core/awaitable.js';
import type { ComponentDeclaration } from '../../descriptor/model.js';
import { ServletException } from '../../servlet/exceptions.js';
import type { HandedPromise, PromiseTracker } from '../../servlet/handed-promise.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { Request } from '../../servlet/request.js';
import { watchOverrides } from '../../servlet/request-wrapper.js';
import { describeClass } from '../classes/missing-classes.js';
import type { ResolvedClass } from '../classes/resolver.js';
import { ownRequest } from './own-request.js';
import { containStrayRejection } from './stray-rejections.js';

/** These give no value. If a class returns without awaiting one, webxml waits for it, and the answer is right. */
const WORK_CALLS = new Set(['chain.doFilter', 'forward', 'include']);
/** These decide who the user is, so they must have ended before the request goes on. */
const LOGIN_CALLS = new Set(['login', 'authenticate']);

function isIgnored({ call, isAwaited }: HandedPromise<unknown>): boolean {
  return !isAwaited && !WORK_CALLS.has(call);
}

/** For a promise that is still open when the class has answered, as one is that lost a race with a timeout. */
function isAbandoned({ call, isAwaited }: HandedPromise<unknown>): boolean {
  return isAwaited && !WORK_CALLS.has(call) && !LOGIN_CALLS.has(call);
}

function blocksReturn(promise: HandedPromise<unknown>): boolean {
  return isIgnored(promise) || (LOGIN_CALLS.has(promise.call) && !promise.isSettled);
}

function blocksChain(promise: HandedPromise<unknown>): boolean {
  return !promise.isAwaited || blocksReturn(promise);
}

/** It is logged where it is found, because a filter further out may catch it. */
export class MissingAwaitError extends ServletException {}

/** One call of `doFilter`, `service` or `requestInitialized` of a user's class. */
export class ClassCall implements PromiseTracker {
  readonly #request: Request;
  readonly #outer: PromiseTracker | undefined;
  /** The promises that the class has not awaited yet, or that have not settled. */
  #open: Set<HandedPromise<unknown>> | undefined;
  #error: MissingAwaitError | undefined;

  constructor(
    private readonly resolved: Pick<ResolvedClass, 'kind' | 'declaration'>,
    request: HttpServletRequest,
    /** Hears of what the class has thrown. */
    private readonly onThrown?: (thrown: unknown) => void,
  ) {
    const own = (this.#request = ownRequest(request));
    this.#outer = own.tracker;
    own.tracker = this;
    if (request !== own) watchOverrides(request);
  }

  get declaration(): ComponentDeclaration {
    return this.resolved.declaration;
  }

  /** Lasts until the class has returned, and the work that it left running has ended. */
  run(method: () => unknown): Awaitable<void> {
    let result: unknown;
    try {
      result = method();
    } catch (thrown) {
      return this.#endAfterFailure(thrown);
    }
    if (!isThenable(result)) return this.#end();
    return Promise.resolve(result).then(
      () => this.#end(),
      (thrown: unknown) => this.#endAfterFailure(thrown),
    );
  }

  /**
   * Runs the rest of the filter chain, unless the class has ignored a promise. It then throws nothing, since the
   * caller may be a callback where that would end the process. The request fails when the class returns.
   */
  passOn(rest: () => Awaitable<void>): Awaitable<void> {
    if (this.#findMissingAwait(blocksChain)) return undefined;
    const request = this.#request;
    const resume = (): void => {
      if (request.tracker === undefined) request.tracker = this;
    };
    request.tracker = undefined;
    let work: Awaitable<void> = undefined;
    try {
      work = rest();
    } finally {
      if (!(work instanceof Promise)) resume();
    }
    if (!(work instanceof Promise)) return undefined;
    work.then(resume, resume);
    return request.handTo(this, 'chain.doFilter', work);
  }

  track(promise: HandedPromise<unknown>): void {
    const open = (this.#open ??= new Set()).add(promise);
    promise.onDone = () => open.delete(promise);
    promise.work.catch((thrown: unknown) =>
      containStrayRejection(thrown, () =>
        this.#log(`${describeClass(this.resolved)} left a failure of ${promise.call}() unhandled`, thrown),
      ),
    );
  }

  assertAwaited(): void {
    const error = this.#findMissingAwait(isIgnored);
    if (error) throw error;
  }

  #findMissingAwait(isMissing: (promise: HandedPromise<unknown>) => boolean): MissingAwaitError | undefined {
    if (this.#error || !this.#open) return this.#error;
    for (const promise of this.#open) {
      if (!isMissing(promise)) continue;
      const message = `${describeClass(this.resolved)} did not wait for ${promise.call}(). Fix: Put await before that call.`;
      this.#error = new MissingAwaitError(message);
      this.#log('', this.#error);
      break;
    }
    return this.#error;
  }

  #end(): Awaitable<void> {
    const error = this.#findMissingAwait(blocksReturn);
    if (error) return this.#fail(error);
    if (!this.#open?.size) return this.#leave();
    const { response } = this.#request;
    const hasAnswered = response.isCommitted() || response.getStatus() !== 200 || response.bytesWritten > 0;
    const left = [...this.#open].filter((promise) => !hasAnswered || !isAbandoned(promise));
    return left.length > 0 ? this.#finishOpenCalls(left) : this.#leave();
  }

  /** The class has returned early. A helper that it did not await may still be waiting for one of these. */
  async #finishOpenCalls(calls: readonly HandedPromise<unknown>[]): Promise<void> {
    const results = await Promise.allSettled(calls.map(({ work }) => work));
    for (const promise of calls) this.#open?.delete(promise);
    const failure = results.find(
      (result, index) => result.status === 'rejected' && WORK_CALLS.has(calls[index]?.call ?? ''),
    );
    if (failure?.status === 'rejected') return this.#endAfterFailure(failure.reason);
    // Lets such a helper go on to its next call.
    if (calls.some(({ isAwaited }) => isAwaited)) await nextTurn();
    return this.#end();
  }

  #endAfterFailure(thrown: unknown): Awaitable<void> {
    this.onThrown?.(thrown);
    // Using a promise as if it were its value throws a TypeError. Any other error is the class's own answer.
    const error = thrown instanceof TypeError ? this.#findMissingAwait(isIgnored) : this.#error;
    if (error) return this.#fail(error);
    if (this.#open?.size) return this.#settle().then(() => Promise.reject(thrown));
    this.#leave();
    throw thrown;
  }

  /** The class may have marked the session as logged in on the strength of a promise, so the session ends too. */
  async #fail(error: MissingAwaitError): Promise<void> {
    await this.#settle();
    const { response, tracking } = this.#request;
    if (!response.isSent) response.discard();
    await orElse(
      () => tracking.current?.invalidate(),
      () => undefined,
    );
    throw error;
  }

  /** Calls that are still running may change the request, or leave files to clean up. */
  async #settle(): Promise<void> {
    await Promise.allSettled(
      [...(this.#open ?? [])].filter((promise) => !isAbandoned(promise)).map(({ work }) => work),
    );
    this.#leave();
  }

  #log(what: string, thrown: unknown): void {
    this.#request.getServletContext().log(what ? `AWAIT_MISSING: ${what}` : 'AWAIT_MISSING', thrown);
  }

  #leave(): void {
    this.#request.tracker = this.#outer;
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function';
}
