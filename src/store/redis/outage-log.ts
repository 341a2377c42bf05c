import type { Log } from '../../core/log.js';

const WINDOW_MS = 60_000;
const MOST_OUTAGES_IN_A_WINDOW = 10;

/** Logs the start and the end of each outage. A full Redis can fail every other command, so a burst is summed up. */
export class OutageLog {
  /** While Redis is down. */
  #problem: string | undefined;
  #outagesInWindow = 0;
  #isLoggedAsDown = false;
  #window: NodeJS.Timeout | undefined;

  constructor(
    private readonly server: string,
    private readonly log: Log,
  ) {}

  down(problem: string): void {
    if (this.#problem !== undefined) return;
    this.#problem = problem;
    this.#window ??= setTimeout(() => this.#endWindow(), WINDOW_MS).unref();
    if (++this.#outagesInWindow <= MOST_OUTAGES_IN_A_WINDOW) this.#logDown(problem);
  }

  up(): void {
    this.#problem = undefined;
    if (this.#isLoggedAsDown) this.log({ level: 'info', message: `Redis at ${this.server} is back` });
    this.#isLoggedAsDown = false;
  }

  close(): void {
    clearTimeout(this.#window);
    this.#endWindow();
  }

  #logDown(problem: string): void {
    this.#isLoggedAsDown = true;
    this.log({ level: 'error', message: `${problem}; requests that need it get 503` });
  }

  #endWindow(): void {
    const unlogged = this.#outagesInWindow - MOST_OUTAGES_IN_A_WINDOW;
    this.#window = undefined;
    this.#outagesInWindow = 0;
    if (unlogged <= 0) return;
    this.log({ level: 'error', message: `Redis at ${this.server} failed ${unlogged} more times in the last minute` });
    if (this.#problem !== undefined) this.#logDown(this.#problem);
  }
}
