import { StartError } from '../../core/errors.js';
import { error } from '../../core/finding.js';
import type { Log } from '../../core/log.js';
import { messageOf, quote } from '../../core/printable.js';
import type { ComponentDeclaration } from '../../descriptor/model.js';
import type { FilterConfig, ServletConfig } from '../../servlet/components.js';
import type { ServletContext } from '../../servlet/http-request.js';
import type { NodeHandler } from '../node/node-call.js';
import { describeClass } from './missing-classes.js';
import type { ResolvedClass } from './resolver.js';
import { watchStart } from './start-watch.js';

export function loadFailure(resolved: ResolvedClass, fault: string, fix: string): StartError {
  const message = `${describeClass(resolved)} ${fault}`;
  return new StartError([error('CLASS_LOAD_FAILED', resolved.declaration.className.at, message, fix)]);
}

export function initFailure(resolved: ResolvedClass, thrown: unknown): StartError {
  if (thrown instanceof StartError) return thrown;
  const message = `${describeClass(resolved)} failed to start: ${messageOf(thrown)}`;
  return new StartError([error('INIT_FAILED', resolved.declaration.at, message, 'Fix the class or its parameters.')]);
}

/** A class has a `prototype` that cannot be assigned; a plain handler has none, or one that can. */
function isClass(value: unknown): value is new () => unknown {
  return typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
}

/** Imports the user's module, and makes an instance if it exports a class. */
export async function instantiate(resolved: ResolvedClass, load: () => Promise<unknown>, log?: Log): Promise<unknown> {
  const { implementation } = resolved;
  try {
    const exported = await watchStart(resolved, 'loading', log, load);
    return isClass(exported) ? new exported() : exported;
  } catch (thrown) {
    if (thrown instanceof StartError) throw thrown;
    const file = implementation.form === 'module' ? implementation.file : undefined;
    // A syntax error in JavaScript does not say where it is.
    const finder = thrown instanceof SyntaxError && file?.endsWith('js') ? '; node --check shows the line' : '';
    const fix = file === undefined ? 'Fix the module.' : `Fix ${quote(file)}${finder}.`;
    throw loadFailure(resolved, `cannot be loaded: ${messageOf(thrown)}`, fix);
  }
}

export function hasMethod<Name extends string>(value: unknown, name: Name): value is Record<Name, () => unknown> {
  return typeof value === 'object' && value !== null && typeof (value as Record<string, unknown>)[name] === 'function';
}

/** A plain function, and not a class in the old style. */
export function isNodeHandler(value: unknown): value is NodeHandler {
  return typeof value === 'function' && !['service', 'doFilter'].some((name) => hasMethod(value.prototype, name));
}

export function configOf(
  { name, params }: ComponentDeclaration,
  context: ServletContext,
): FilterConfig & ServletConfig {
  const values = new Map(params.map((param) => [param.name.text, param.value.text]));
  return {
    getFilterName: () => name.text,
    getServletName: () => name.text,
    getInitParameter: (parameter) => values.get(parameter) ?? null,
    getInitParameterNames: () => [...values.keys()],
    getServletContext: () => context,
  };
}
