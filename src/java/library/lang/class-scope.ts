// Finds a class by its name. Applications that share a process may each have their own class of one name.
import { AsyncLocalStorage } from 'node:async_hooks';

/** The classes that webxml itself provides. They are loaded once, by whichever application needs them first. */
const PROVIDED = /^(?:javax?|jakarta|org\.apache\.(?:catalina|jasper|shiro|tomcat)|org\.springframework)\./;

const shared = new Map<string, object>();
/** Following requests slows every promise of the process, so it starts only when a scope is made. */
let current: AsyncLocalStorage<Map<string, object>> | undefined;

/** As an application's class loader: what is loaded inside it is not found from inside another. */
export class ClassScope {
  readonly #classes = new Map<string, object>();

  run<T>(work: () => T): T {
    return (current ??= new AsyncLocalStorage()).run(this.#classes, work);
  }
}

export function recordClass(name: string, Class: object): void {
  const own = current?.getStore();
  own?.set(name, Class);
  if (!own || PROVIDED.test(name)) shared.set(name, Class);
}

export function recordedClass(name: string): object | undefined {
  return current?.getStore()?.get(name) ?? shared.get(name);
}
