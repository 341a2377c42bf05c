import { AsyncResource } from 'node:async_hooks';

/** A larger batch keeps so many requests alive at once that the young heap grows. */
const LARGEST_BATCH = 24;

export interface Runner<Request> {
  run(request: Request): void;
}

/** Each request has an async context of its own, so that what a tracer or a filter stores there stays with it. */
class BatchEntry<Request> extends AsyncResource {
  constructor(
    private readonly runner: Runner<Request>,
    private readonly request: Request,
  ) {
    super('webxml.request');
  }

  run(): void {
    this.runInAsyncScope(() => this.runner.run(this.request));
  }
}

/**
 * Holds back the requests that arrive in one turn of the event loop, and runs them together at its end. Parsing, the
 * chain and writing then each find their code in the processor's cache.
 */
export class RequestBatch {
  #waiting: { run(): void }[] = [];

  add<Request>(runner: Runner<Request>, request: Request): void {
    const size = this.#waiting.push(new BatchEntry(runner, request));
    if (size === 1) setImmediate(this.run);
    else if (size >= LARGEST_BATCH) this.run();
  }

  readonly run = (): void => {
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const entry of waiting) entry.run();
  };
}
