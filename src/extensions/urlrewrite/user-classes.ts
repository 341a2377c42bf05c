// The classes of `<run>` and `<class-rule>`.
import {
  ServletException,
  type Awaitable,
  type CompositeEnvironment,
  type HttpServletRequest,
  type HttpServletResponse,
  type Runtime,
} from '../api/index.js';
import type { WrittenCall } from './written.js';

export type Call = (request: HttpServletRequest, response: HttpServletResponse) => Awaitable<unknown>;
export type StartCall = (runtime: Runtime) => Promise<Call>;

/** Calls a method if the object has it. */
export function invoke(object: unknown, method: string, ...args: unknown[]): unknown {
  const member = (object as Record<string, unknown> | null | undefined)?.[method];
  return typeof member === 'function' ? (member as (...args: unknown[]) => unknown).apply(object, args) : undefined;
}

/** Nothing for a class that has no port. */
export function resolveCall(
  call: WrittenCall,
  isRule: boolean,
  environment: CompositeEnvironment,
): StartCall | undefined {
  const { at, method, params } = call;
  const className = { text: call.className, at };
  const load = environment.resolveObject({ name: className, className, params: [], at });
  if (!load) return undefined;

  return async function start(runtime) {
    if (!runtime.runsUserCode) return () => undefined;
    const config = {
      getInitParameter: (name: string) => params.get(name) ?? null,
      getInitParameterNames: () => [...params.keys()],
      getServletContext: () => runtime.servletContext,
    };
    const create = async (): Promise<unknown> => {
      const instance = await load(runtime);
      if (typeof (instance as Record<string, unknown> | null)?.[method] !== 'function') {
        throw new ServletException(`the port of ${call.className} has no method ${method}`);
      }
      await invoke(instance, isRule ? 'initialise' : 'init', isRule ? runtime.servletContext : config);
      return instance;
    };
    if (call.isNewEachTime) {
      return async (request, response) => {
        const instance = await create();
        const returned = await invoke(instance, method, request, response);
        await invoke(instance, 'destroy');
        return returned;
      };
    }
    const instance = await create();
    runtime.onDestroy(async () => {
      await invoke(instance, 'destroy');
    });
    return (request, response) => invoke(instance, method, request, response);
  };
}
