import type { ComponentDeclaration, DispatcherType } from '../descriptor/model.js';
import type { Route } from './scope.js';

export type ParameterMap = ReadonlyMap<string, readonly string[]>;

/** What a forward, an include or an error page changes about a request, for as long as it lasts. */
export interface Dispatch {
  readonly type: DispatcherType;
  readonly uri: string;
  readonly contextPath: string;
  readonly query: string | null;
  /** The route that the request shows. */
  readonly route: Route;
  /** The route that is running, which differs in an include. */
  readonly running: Route;
  /** From the queries of dispatch paths; they come before the request's own. */
  readonly parameters: ParameterMap | undefined;
  /** How many dispatches this one lies in. */
  readonly depth: number;
  /** The dispatch that this one lies in, and the user's class that was running in it. */
  readonly outer?: Dispatch;
  readonly caller?: ComponentDeclaration | undefined;
}

export function mergeParameters(first: ParameterMap, second: ParameterMap): ParameterMap {
  const merged = new Map(second);
  for (const [name, values] of first) merged.set(name, [...values, ...(second.get(name) ?? [])]);
  return merged;
}
