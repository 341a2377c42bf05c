import type { Awaitable } from '../../core/awaitable.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';

export interface RunningServlet {
  /** What `Allow` lists when the connector refuses TRACE. */
  readonly methods: readonly string[];
  /** Whether it reads the path in its own way, so that an ambiguous one must not reach it. */
  readonly routesItself?: boolean;
  /** Runs `init`, if that has not succeeded yet. */
  start?(): Awaitable<void>;
  service(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void>;
}
