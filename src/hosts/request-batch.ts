import { AsyncResource } from 'node:async_hooks';

/** More would keep so many requests alive at once that the young heap grows. */
const LARGEST_BATCH = 16;

/**
 * Holds back the requests that arrive in one turn of the event loop, and runs them together at its end. Parsing, the
 * chain and writing then each find their code in the processor's cache. A lone request waits for nothing.
 */
export class RequestBatch<Request> {
  #waiting: { readonly request: Request; readonly context: AsyncResource }[] = [];

  constructor(private readonly handle: (request: Request) => void) {}

  add(request: Request): void {
    // A tracer's context has to stay with its request.
    const size = this.#waiting.push({ request, context: new AsyncResource('webxml.request') });
    if (size === 1) setImmediate(this.run);
    else if (size >= LARGEST_BATCH) this.run();
  }

  readonly run = (): void => {
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const { request, context } of waiting) context.runInAsyncScope(this.handle, undefined, request);
  };
}
