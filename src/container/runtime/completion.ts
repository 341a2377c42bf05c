import { orElse, type Awaitable } from '../../core/awaitable.js';
import type { Log } from '../../core/log.js';
import { ClientAbortException, InvalidParameterException, UnavailableException } from '../../servlet/exceptions.js';
import type { Exchange } from '../../servlet/exchange.js';
import type { Request } from '../../servlet/request.js';
import { StoreUnavailableError } from '../../store/store.js';
import { withoutPathParameters } from '../connector/request-target.js';
import { logDroppedAtLimit } from './dropped-parameters.js';
import { showBuiltInPage, type ErrorPages } from './error-pages.js';
import { logFailure } from './failures.js';
import { answerUnavailable, availableAt } from './unavailable.js';
import { MissingAwaitError } from './unawaited.js';

/** What follows the chain, however that ended: the error page, saving the session, the last byte and the clean-up. */
export class Completion {
  constructor(
    private readonly errorPages: ErrorPages,
    private readonly log: Log,
  ) {}

  afterSuccess(request: Request): Awaitable<void> {
    const { response, async } = request;
    if (async?.isStarted) {
      return async.resume().then(
        () => this.afterSuccess(request),
        (thrown: unknown) => this.afterFailure(request, thrown),
      );
    }
    if (!response.error || !request.hasEntered) return this.#save(request);
    const status = response.getStatus();
    const shown = orElse(
      () => this.errorPages.show(request),
      (thrown) => this.#fail(request, thrown, status),
    );
    return shown instanceof Promise ? shown.then(() => this.#save(request)) : this.#save(request);
  }

  afterFailure(request: Request, thrown: unknown): Awaitable<void> {
    if (request.async?.isStarted) return request.async.fail(thrown).then(() => this.afterFailure(request, thrown));
    this.#fail(request, thrown, statusFor(thrown));
    return request.response.isSent ? this.#save(request) : this.afterSuccess(request);
  }

  #fail(request: Request, thrown: unknown, status: number): void {
    const { response, exchange } = request;
    // The store logs an outage once, where this would log it for every request.
    const isLogged = thrown instanceof StoreUnavailableError || thrown instanceof MissingAwaitError;
    if (!isLogged && !isClientAbort(thrown, exchange)) {
      logFailure(this.log, `${exchange.method} ${withoutPathParameters(request.getRequestURI())} failed`, thrown);
    }
    if (response.isSent) return exchange.abort();
    response.reopen();
    if (thrown instanceof UnavailableException) return answerUnavailable(response, availableAt(thrown), 404);
    response.setStatus(status);
    response.error = { message: undefined, thrown: thrown ?? new Error('nothing was thrown but null or undefined') };
  }

  #save(request: Request): Awaitable<void> {
    const saved = orElse(
      () => {
        // What filters do at the commit may change the session.
        request.response.seal();
        return request.saveSession();
      },
      (thrown) => {
        // A redirect or a cookie that relies on the lost state must not go out.
        if (!request.response.isSent) request.response.discard();
        this.#fail(request, thrown, statusFor(thrown));
      },
    );
    return saved instanceof Promise ? saved.then(() => this.#send(request)) : this.#send(request);
  }

  #send(request: Request): Awaitable<void> {
    const { response, cleanUps } = request;
    if (request.body.failure && response.getStatus() < 400) logDroppedAtLimit(this.log, request);
    try {
      if (response.error && !response.isSent) showBuiltInPage(response);
      response.finish();
    } catch (thrown) {
      logFailure(this.log, 'a response could not be sent', thrown);
      request.exchange.abort();
    }
    return cleanUps && this.#cleanUp(cleanUps);
  }

  #cleanUp(cleanUps: readonly (() => Awaitable<void>)[]): Awaitable<void> {
    const failed = (thrown: unknown): void => logFailure(this.log, 'cleaning up after a request failed', thrown);
    const pending = cleanUps.map((cleanUp) => orElse(cleanUp, failed)).filter((result) => result instanceof Promise);
    return pending.length > 0 ? Promise.all(pending).then(() => undefined) : undefined;
  }
}

/** Reading the body of a client that has gone throws the body's own error, or one that wraps it. */
function isClientAbort(thrown: unknown, exchange: Exchange): boolean {
  if (thrown instanceof ClientAbortException) return true;
  const broken = exchange.body.errored;
  return broken?.message === 'aborted' && thrown instanceof Error && (thrown === broken || thrown.cause === broken);
}

function statusFor(thrown: unknown): number {
  if (thrown instanceof StoreUnavailableError) return 503;
  return thrown instanceof InvalidParameterException ? thrown.status : 500;
}
