// A line-by-line port may call `chain.doFilter`, `forward` or `include` without awaiting it. The response must not end
// before that work has, and its failure must not be lost.
import type { Awaitable } from '../../core/awaitable.js';
import type { Dispatch } from '../../servlet/dispatch.js';

/** A promise for a user's class, which notices whether anyone waits for it. */
export class HandedWork extends Promise<void> {
  static override readonly [Symbol.species] = Promise;
  #isAwaited = false;
  #isRunning = true;

  constructor(private readonly work: Promise<void>) {
    super((resolve, reject) => void work.then(resolve, reject));
    const ended = (): void => void (this.#isRunning = false);
    void super.then(ended, ended);
  }

  // oxlint-disable-next-line unicorn/no-thenable -- It is a promise, and `await` calls this for a subclass.
  override then<Value = void, Recovery = never>(
    onValue?: ((value: void) => Value | PromiseLike<Value>) | null,
    onFailure?: ((thrown: unknown) => Recovery | PromiseLike<Recovery>) | null,
  ): Promise<Value | Recovery> {
    this.#isAwaited = true;
    return super.then(onValue, onFailure);
  }

  /** What is left once the class has returned. Nothing, if it saw the work end and so has dealt with any failure. */
  remainder(): Awaitable<void> {
    return this.#isRunning || !this.#isAwaited ? this.work : undefined;
  }
}

/** The latest forward or include that had to wait, by the dispatch from which it was made. */
const dispatched = new WeakMap<Dispatch, HandedWork>();

export function handDispatch(from: Dispatch, work: Awaitable<void>): Awaitable<void> {
  if (!(work instanceof Promise)) return work;
  const handed = new HandedWork(work);
  dispatched.set(from, handed);
  return handed;
}

/** For when a class that was called in `from` has returned. */
export function remainingDispatch(from: Dispatch): Awaitable<void> {
  const handed = dispatched.get(from);
  if (!handed) return undefined;
  dispatched.delete(from);
  return handed.remainder();
}
