// What translated code needs from the container that runs it. The container imports this file and none of the rest.
import { AsyncLocalStorage } from 'node:async_hooks';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Log } from '../../core/log.js';

export interface HostApplication {
  /** Where its ported classes and its pages are. */
  readonly codeFolders: readonly string[];
  /** Where its resources are, such as `WEB-INF/classes`. */
  readonly classPath: readonly string[];
  readonly log: Log;
}

const applicationsByFolder = new Map<string, HostApplication>();

/** Call this before any class of the application is loaded, since a static initialiser may read a resource. */
export function registerApplication(application: HostApplication): void {
  for (const folder of application.codeFolders) applicationsByFolder.set(path.resolve(folder), application);
}

/** The application that a module belongs to, by the module's `file:` URL. */
export function applicationOf(moduleUrl: string): HostApplication | undefined {
  if (!moduleUrl.startsWith('file:')) return undefined;
  for (let file = fileURLToPath(moduleUrl); file !== path.dirname(file); file = path.dirname(file)) {
    const application = applicationsByFolder.get(path.dirname(file));
    if (application) return application;
  }
  return undefined;
}

type ThreadValues = Map<object, unknown>;

let threads: AsyncLocalStorage<ThreadValues> | undefined;
const mainThread: ThreadValues = new Map();

/** Following requests slows every promise of the process, so it starts only when a `ThreadLocal` is made. */
export function followRequests(): void {
  threads ??= new AsyncLocalStorage();
}

/** Runs one request, with values of its own in every `ThreadLocal`. */
export function inOwnThread<T>(work: () => T): T {
  return threads ? threads.run(new Map(), work) : work();
}

export function threadValues(): ThreadValues {
  return threads?.getStore() ?? mainThread;
}
