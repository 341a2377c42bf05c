/** A value that is given directly when it is at hand, so that a chain which waits for nothing makes no promise. */
export type Awaitable<T> = T | Promise<T>;

/** `Promise.then` that stays synchronous for a plain value. */
export function andThen<T, R>(value: Awaitable<T>, next: (value: T) => Awaitable<R>): Awaitable<R> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** `try`/`finally` around work that may or may not wait. */
export function andFinally<T>(work: () => Awaitable<T>, cleanUp: () => void): Awaitable<T> {
  let result: Awaitable<T>;
  try {
    result = work();
  } catch (thrown) {
    cleanUp();
    throw thrown;
  }
  if (result instanceof Promise) return result.finally(cleanUp);
  cleanUp();
  return result;
}

/** `try`/`catch` around work that may or may not wait. */
export function orElse<T>(work: () => Awaitable<T>, recover: (thrown: unknown) => Awaitable<T>): Awaitable<T> {
  try {
    const result = work();
    return result instanceof Promise ? result.catch(recover) : result;
  } catch (thrown) {
    return recover(thrown);
  }
}
