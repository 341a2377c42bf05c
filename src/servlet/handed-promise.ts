// A call that may wait gives its value directly when it can, so a missing `await` passes most tests. The promises
// that such calls give are therefore of a kind that notices whether anybody waits for it.
import type { Awaitable } from '../core/awaitable.js';
import type { ComponentDeclaration } from '../descriptor/model.js';

export class HandedPromise<Value> extends Promise<Value> {
  isAwaited = false;
  isSettled = false;
  /** Called when it has been awaited and has settled, in either order. */
  onDone: (() => void) | undefined;

  /** @param call The name of the method that gave it, for messages. */
  constructor(
    readonly call: string,
    readonly work: Promise<Value>,
  ) {
    super((resolve, reject) => void work.then(resolve, reject));
    const settle = (): void => {
      this.isSettled = true;
      if (this.isAwaited) this.onDone?.();
    };
    // This also keeps a rejection that nobody handles from ending the process.
    void super.then(settle, settle);
    this.isAwaited = false;
  }
}

// `await`, `then` and `Promise.all` all read `constructor` at once. They would call an overridden `then` only later.
void Object.defineProperty(HandedPromise.prototype, 'constructor', {
  get(this: HandedPromise<unknown>) {
    this.isAwaited = true;
    if (this.isSettled) this.onDone?.();
    return Promise;
  },
});

/** What a request does with the result of a call that may wait, before the caller gets it. */
export interface HandsOut {
  handOut<Value>(call: string, result: Awaitable<Value>): Awaitable<Value>;
}

/** One call of a user's class, which keeps track of the promises that the class is given. */
export interface PromiseTracker {
  readonly declaration: ComponentDeclaration;
  track(promise: HandedPromise<unknown>): void;
  /** Throws if the class has ignored the promise of a call that gives a value. */
  assertAwaited(): void;
}

const watchers = new WeakSet<object>();

/** Passes what these methods of one object give through `handOut`. */
export function watchMethods<Target extends Record<Name, (...args: never[]) => unknown>, Name extends string>(
  target: Target,
  names: readonly Name[],
  request: HandsOut,
): Target {
  for (const name of names) {
    const method = target[name];
    if (watchers.has(method)) continue;
    const value = (...args: never[]): unknown => request.handOut(name, method.apply(target, args));
    watchers.add(value);
    Reflect.defineProperty(target, name, { value, writable: true, configurable: true });
  }
  return target;
}
