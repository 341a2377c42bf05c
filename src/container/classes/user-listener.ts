import type { Runtime } from '../../filters/definition.js';
import type { Listener } from '../../servlet/listeners.js';
import { ClassCall } from '../runtime/unawaited.js';
import { hasMethod, initFailure, instantiate, loadFailure } from './instances.js';
import type { ResolvedClass } from './resolver.js';
import { watchStart } from './start-watch.js';

const ATTRIBUTE_METHODS = ['attributeAdded', 'attributeReplaced', 'attributeRemoved'];

export async function loadListener(resolved: ResolvedClass, load: () => Promise<unknown>): Promise<Listener> {
  const instance = await instantiate(resolved, load);
  if (typeof instance !== 'object' || instance === null) {
    throw loadFailure(resolved, 'is not a class', 'Make a listener class the default export.');
  }
  if (ATTRIBUTE_METHODS.some((name) => hasMethod(instance, name)) && !('attributesOf' in instance)) {
    const fix = "Give it the field attributesOf: 'context', 'session' or 'request'.";
    throw loadFailure(resolved, 'does not say whose attributes it listens to', fix);
  }
  const listener: Listener = instance;
  const requestInitialized = listener.requestInitialized?.bind(listener);
  if (requestInitialized) {
    // It may be a guard, since what it throws fails the request.
    const value: Listener['requestInitialized'] = (event) =>
      new ClassCall(resolved, event.getServletRequest()).run(() => requestInitialized(event));
    Reflect.defineProperty(listener, 'requestInitialized', { value, writable: true, configurable: true });
  }
  return listener;
}

export async function startListener(resolved: ResolvedClass, listener: Listener, runtime: Runtime): Promise<void> {
  const event = { getServletContext: () => runtime.servletContext };
  try {
    await watchStart(resolved, 'contextInitialized()', runtime.log, () => listener.contextInitialized?.(event));
  } catch (thrown) {
    throw initFailure(resolved, thrown);
  }
  runtime.onDestroy(() => listener.contextDestroyed?.(event));
}
