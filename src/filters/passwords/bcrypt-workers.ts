import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';

const MOST_WORKERS = Math.min(4, Math.max(1, availableParallelism() - 1));

/** Clients that have hung up still count, so without a limit the queue could grow for ever. */
const MOST_WAITING = 1000;

// Source text and not a file beside this one, which a bundler would leave behind.
const WORKER_SOURCE = `
  const { parentPort, workerData } = require('node:worker_threads');
  const { compareSync, hashSync } = require(workerData);
  parentPort.on('message', ({ password, hashes, cost }) => {
    parentPort.postMessage(hashes ? hashes.findIndex((hash) => compareSync(password, hash)) : hashSync(password, cost));
  });
`;

type Task = { readonly password: string } & ({ readonly hashes: readonly string[] } | { readonly cost: number });

interface Job {
  readonly task: Task;
  resolve(result: unknown): void;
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
    this.#worker.on('message', (result: unknown) => {
      this.#job?.resolve(result);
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
      this.#worker.postMessage(this.#job.task);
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

function run(task: Task): Promise<unknown> {
  return new Promise((resolve, reject) => {
    if (waiting.length >= MOST_WAITING) throw new Error(`the limit of ${MOST_WAITING} waiting logins is reached`);
    waiting.push({ task, resolve, reject });
    dispatch();
  });
}

export async function hashWithBcrypt(password: string, cost: number): Promise<string> {
  return String(await run({ password, cost }));
}

/** Tries the hashes in turn, off the event loop. Gives the index of the one that matches, or -1. */
export async function findBcryptMatch(password: string, hashes: readonly string[]): Promise<number> {
  return Number(await run({ password, hashes }));
}
