import cluster, { type Worker } from 'node:cluster';
import { monotonicMs } from '../../core/clock.js';
import { UsageError } from '../../core/errors.js';
import { standardErrorLog, type Log } from '../../core/log.js';
import { messageOf } from '../../core/printable.js';
import { removeTemporaryFile, temporaryFileChannel, type TemporaryFileChange } from '../../core/temporary-files.js';
import type { SharedTomcat } from '../../migration/bridge/shared-tomcat.js';
import { usesBridge } from '../../migration/options.js';
import { optionsOf } from '../common-options.js';
import { EXIT_FOUND } from '../exit-status.js';
import type { ServeFlags } from './flags.js';
import { longestStopMs, serveInstance } from './instance.js';
import { announce, exit, exitOnSignal, outliveLogReaders } from './process.js';

const PORT_VARIABLE = 'WEBXML_WORKER_PORT';
/** The options, as JSON, by which a worker finds the Tomcat that the primary process has started. */
const TOMCAT_VARIABLE = 'WEBXML_WORKER_TOMCAT';
/** A worker that keeps dying is started no more often than this. */
const RESTART_INTERVAL_MS = 1000;
/** The primary waits this much longer than a worker, so that a worker which does not stop can log that itself. */
const MARGIN_MS = 2000;

/** What a worker tells the primary process. The application may send messages of its own. */
interface WorkerMessage {
  /** The worker is listening on this port. */
  readonly webxmlPort?: number;
  readonly webxmlTemporaryFile?: TemporaryFileChange;
}

function tellPrimary(message: WorkerMessage): void {
  // The callback takes the error of a primary that has already gone.
  process.send?.(message, () => undefined);
}

/** Each worker runs the same command line again, and so arrives here too. */
export async function serveWithWorkers(app: string, flags: ServeFlags, count: number): Promise<void> {
  const workerPort = process.env[PORT_VARIABLE];
  if (cluster.isWorker && workerPort) {
    temporaryFileChannel.subscribe((change) => tellPrimary({ webxmlTemporaryFile: change as TemporaryFileChange }));
    const tomcat = JSON.parse(process.env[TOMCAT_VARIABLE] ?? '{}') as SharedTomcat['options'];
    const own = { ...flags, ...tomcat, withTomcat: undefined, port: Number(workerPort) };
    return tellPrimary({ webxmlPort: await serveInstance(app, own) });
  }
  if (cluster.isWorker) throw new UsageError('--workers cannot be used where a process manager already runs a cluster');
  if (count > 1 && flags.store === undefined && !usesBridge(flags)) {
    throw new UsageError(
      `--workers ${count} needs --store, since each worker would otherwise have sessions of its own`,
    );
  }
  const log = standardErrorLog(flags.logFormat);
  outliveLogReaders();
  const tomcat = await startTomcat(app, flags, log);
  const workers = new Workers(flags.port, { [TOMCAT_VARIABLE]: JSON.stringify(tomcat?.options ?? {}) }, log);
  const stop = (): Promise<number> => workers.stop().finally(() => tomcat?.close());
  exitOnSignal(stop, longestStopMs(flags) + MARGIN_MS, log);
  process.on('exit', () => workers.signal('SIGKILL'));
  const failure = await workers.start(count);
  if (failure === undefined) return announce(app, workers.boundPort, flags);
  await stop();
  exit(failure);
}

/** All workers share the one Tomcat of `--with-tomcat`, and with it their sessions. */
async function startTomcat(app: string, flags: ServeFlags, log: Log): Promise<SharedTomcat | undefined> {
  if (flags.withTomcat === undefined) return undefined;
  const { planApplication } = await import('../../application/plan-application.js');
  const { startSharedTomcat } = await import('../../migration/bridge/shared-tomcat.js');
  return startSharedTomcat(await planApplication(app, optionsOf(flags)), flags.withTomcat, log);
}

class Workers {
  boundPort = 0;
  /** Each worker, with a promise of its exit status. */
  readonly #running = new Map<Worker, Promise<number>>();
  #isStopping = false;

  constructor(
    private port: number,
    private readonly variables: Readonly<Record<string, string>>,
    private readonly log: Log,
  ) {}

  /** Returns the status of a worker that could not start. One starts first, so that a bad descriptor is reported once. */
  async start(count: number): Promise<number | undefined> {
    const failure = await this.#fork();
    if (failure !== undefined) return failure;
    const failures = await Promise.all(Array.from({ length: count - 1 }, () => this.#fork()));
    return failures.find((status) => status !== undefined);
  }

  async stop(): Promise<number> {
    this.#isStopping = true;
    this.signal('SIGTERM');
    return Math.max(0, ...(await Promise.all(this.#running.values())));
  }

  signal(signal: NodeJS.Signals): void {
    for (const worker of this.#running.keys()) worker.process.kill(signal);
  }

  /** Resolves with nothing when the worker listens, or with its status if it ends first. */
  #fork(): Promise<number | undefined> {
    if (this.#isStopping) return Promise.resolve(0);
    // Workers share a socket by asking for the same port. Once all have ended, port 0 would open a different one.
    if (this.#running.size === 0 && this.boundPort) this.port = this.boundPort;
    const worker = cluster.fork({ ...this.variables, [PORT_VARIABLE]: String(this.port) });
    const forkedAt = monotonicMs();
    this.#cleanUpAfter(worker);
    const ended = new Promise<number>((resolve) => {
      worker.on('error', ({ message }) => this.log({ level: 'error', message: `a worker failed: ${message}` }));
      worker.process.once('close', (code, signal) => {
        this.#running.delete(worker);
        if (this.boundPort)
          this.#replace(`worker ${worker.process.pid} ended with ${signal ?? `status ${code}`}`, forkedAt);
        resolve(code ?? (this.#isStopping && signal !== 'SIGKILL' ? 0 : EXIT_FOUND));
      });
    });
    this.#running.set(worker, ended);
    return new Promise((resolve) => {
      void ended.then(resolve);
      // The application may open ports of its own, so the `listening` event does not show that it is ready.
      worker.on('message', (message: WorkerMessage | null) => {
        if (message?.webxmlPort === undefined) return;
        this.boundPort = message.webxmlPort;
        resolve(undefined);
      });
    });
  }

  /** A worker that is killed cannot remove its unpacked WAR and its uploads. */
  #cleanUpAfter(worker: Worker): void {
    const files = new Set<string>();
    worker.on('message', (message: WorkerMessage | null) => {
      const change = message?.webxmlTemporaryFile;
      if (change?.exists) files.add(change.path);
      else if (change) files.delete(change.path);
    });
    worker.process.once('close', () => {
      try {
        files.forEach(removeTemporaryFile);
      } catch (thrown) {
        this.log({
          level: 'warning',
          message: `a worker's temporary files could not be removed: ${messageOf(thrown)}`,
        });
      }
    });
  }

  #replace(what: string, forkedAt: number): void {
    if (this.#isStopping) return;
    this.log({ level: 'error', message: `${what}, and is replaced` });
    setTimeout(() => void this.#fork(), Math.max(0, forkedAt + RESTART_INTERVAL_MS - monotonicMs()));
  }
}
