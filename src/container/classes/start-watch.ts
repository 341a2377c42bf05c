import { StartError } from '../../core/errors.js';
import { error } from '../../core/finding.js';
import type { Log } from '../../core/log.js';
import { describeClass } from './missing-classes.js';
import type { ResolvedClass } from './resolver.js';

const SLOW_START_MS = 3000;

/** For each class that is being waited for, the function that gives it up. */
const waiting = new Set<() => void>();
/** A promise that has been garbage-collected can never settle, even if a socket keeps the process alive. */
const lostPromises = new FinalizationRegistry<() => void>((giveUp) => giveUp());

function giveUpAll(): void {
  // In a new turn of the event loop, so that Node emits `beforeExit` again if the next class is stuck too.
  for (const giveUp of waiting) setImmediate(giveUp);
}

/**
 * Runs a step of a class's start. Names the class in the log if the step is slow, and rejects with a `StartError` if
 * it can never finish.
 * @param step Such as `init()`.
 */
export function watchStart<Value>(
  resolved: ResolvedClass,
  step: string,
  log: Log | undefined,
  run: () => Value | PromiseLike<Value>,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const subject = describeClass(resolved);
    const message = `INIT_SLOW: ${subject} has not finished ${step} after ${SLOW_START_MS / 1000} s. webxml is still waiting.`;
    const timer = setTimeout(() => log?.({ level: 'warning', message, details: { code: 'INIT_SLOW' } }), SLOW_START_MS);
    const stopWatching = (): void => {
      clearTimeout(timer);
      waiting.delete(giveUp);
      lostPromises.unregister(giveUp);
      if (waiting.size === 0) process.off('beforeExit', giveUpAll);
    };
    const giveUp = (): void => {
      stopWatching();
      const fault = `${subject} can never finish ${step}: it waits for a promise that nothing is left to settle`;
      const fix = 'Make sure that every promise which it awaits is resolved or rejected.';
      reject(new StartError([error('INIT_FAILED', resolved.declaration.at, fault, fix)]));
    };
    timer.unref();
    if (waiting.size === 0) process.on('beforeExit', giveUpAll);
    waiting.add(giveUp);
    // No closure may refer to this promise, or it would never be collected.
    const work = (async () => await run())();
    lostPromises.register(work, giveUp, giveUp);
    work.finally(stopWatching).then(resolve, reject);
  });
}
