import type { Awaitable } from '../../core/awaitable.js';
import { StartError } from '../../core/errors.js';
import type { Finding } from '../../core/finding.js';
import type { Log } from '../../core/log.js';
import { logFailure } from './failures.js';

/** Starts parts so that one failure does not hide the next, and stops them in the reverse order. */
export class LifeCycle {
  readonly #cleanUps: (() => Awaitable<void>)[] = [];
  readonly #failures: Finding[] = [];
  #stopped: Promise<void> | undefined;

  constructor(private readonly log: Log) {}

  readonly onDestroy = (cleanUp: () => Awaitable<void>): void => void this.#cleanUps.push(cleanUp);

  async attempt(start: () => Awaitable<void>): Promise<void> {
    try {
      await start();
    } catch (thrown) {
      if (!(thrown instanceof StartError)) throw thrown;
      this.#failures.push(...thrown.findings);
    }
  }

  assertStarted(): void {
    if (this.#failures.length > 0) throw new StartError(this.#failures);
  }

  stop(): Promise<void> {
    return (this.#stopped ??= this.#runCleanUps());
  }

  async #runCleanUps(): Promise<void> {
    for (const cleanUp of this.#cleanUps.toReversed()) {
      try {
        await cleanUp();
      } catch (thrown) {
        logFailure(this.log, 'stopping failed', thrown);
      }
    }
  }
}
