import type { Awaitable } from '../core/awaitable.js';
import type { HttpServletRequest } from '../servlet/http-request.js';
import type { Runtime } from './definition.js';

/** A request's new address. Both paths begin with the context path. */
export interface NewTarget {
  /** Encoded. */
  readonly uri: string;
  /** Decoded and normalised. */
  readonly path: string;
  readonly query: string | null;
  readonly serverName: string;
}

/** The runtime of a valve with the trait `restarts`. */
export interface RestartRuntime extends Runtime {
  /** Maps the request anew, and takes it through the valves, the constraints and the filters from the beginning. */
  restart?(this: void, request: HttpServletRequest, target: NewTarget): Awaitable<void>;
}
