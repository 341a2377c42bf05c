import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';

const MOST_WORKERS = Math.min(4, Math.max(1, availableParallelism() - 1));

// Source text and not a file beside this one, which a bundler would leave behind.
const WORKER_SOURCE = `
  const { parentPort, workerData } = require('node:worker_threads');
  const { compareSync } = require(workerData);
  parentPort.on('message', ({ password, hashes }) => {
    parentPort.postMessage(hashes.findIndex((hash) => compareSync(password, hash)));
  });
`;

interface Job {
  readonly password: string;
  readonly hashes: readonly string[];
  resolve(index: number): void;
  reject(failure: unknown): void;
}

const waiting: Job[] = [];
const idle: Hasher[] = [];
let started = 0;

/** A thread that takes one job at a time, and keeps the process alive only while it has one. */
class Hasher {
  readonly #worker: Worker;
  #job: Job | undefined;

  constructor() {
    const workerData = createRequire(import.meta.url).resolve('bcryptjs');
    this.#worker = new Worker(WORKER_SOURCE, { eval: true, execArgv: [], workerData });
    started++;
    this.#worker.on('message', (index: number) => {
      this.#job?.resolve(index);
      this.takeNext();
    });
    this.#worker.on('error', (failure) => {
      this.#job?.reject(failure);
      started--;
      dispatch();
    });
  }

  takeNext(): void {
    this.#job = waiting.shift();
    if (this.#job) {
      this.#worker.ref();
      this.#worker.postMessage({ password: this.#job.password, hashes: this.#job.hashes });
    } else {
      this.#worker.unref();
      idle.push(this);
    }
  }
}

function dispatch(): void {
  if (waiting.length === 0) return;
  const hasher = idle.pop() ?? (started < MOST_WORKERS ? new Hasher() : undefined);
  hasher?.takeNext();
}

/** Tries the hashes in turn, off the event loop. Gives the index of the one that matches, or -1. */
export function findBcryptMatch(password: string, hashes: readonly string[]): Promise<number> {
  return new Promise((resolve, reject) => {
    waiting.push({ password, hashes, resolve, reject });
    dispatch();
  });
}
