// A page runs as a generator that yields what it has to wait for, so one that waits for nothing makes no promise.
import type { Awaitable } from '../../../core/awaitable.js';

export type Steps<Result = void> = Generator<unknown, Result, unknown>;

export function run<Result>(steps: Steps<Result>): Awaitable<Result> {
  let step = steps.next();
  while (!step.done && !(step.value instanceof Promise)) step = steps.next(step.value);
  return step.done ? step.value : finish(steps, step.value);
}

async function finish<Result>(steps: Steps<Result>, first: unknown): Promise<Result> {
  for (let pending = first; ;) {
    const step = await Promise.resolve(pending).then(
      (value) => steps.next(value),
      (thrown: unknown) => steps.throw(thrown),
    );
    if (step.done) return step.value;
    pending = step.value;
  }
}

export function* settled<Value>(value: Awaitable<Value>): Steps<Value> {
  return value instanceof Promise ? ((yield value) as Value) : value;
}
