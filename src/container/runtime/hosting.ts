import type { Awaitable } from '../../core/awaitable.js';
import type { DoFilter, Runtime } from '../../filters/definition.js';
import type { ResolvedClass } from '../classes/resolver.js';
import type { RunningServlet } from '../classes/running-servlet.js';
import type { PlannedServlet } from '../plan/plan.js';
import type { DocumentRoot } from '../static/document-root.js';
import type { Step } from './chain.js';

/** How a host or a tool departs from `serve`. */
export interface Hosting {
  /** Stand-ins run for the user's classes, and the store is memory. */
  readonly standIns?: boolean;
  /** With `standIns`: ported and bound classes run all the same. */
  readonly runsUserCode?: boolean;
  /** Whether an unported class stops the start. By default each does, unless stand-ins run. */
  needs?(this: void, unported: ResolvedClass): boolean;
  /** What takes a servlet's place, if anything. */
  servlet?(planned: PlannedServlet, runtime: Runtime, root: DocumentRoot): Awaitable<RunningServlet | undefined>;
  /** What takes the paths that no servlet is mapped to, in place of a 404. */
  readonly unmapped?: RunningServlet;
  /** The paths of other applications inside this one's context path. Not even a rewrite leads it to answer there. */
  readonly nestedContexts?: readonly string[];
  /** Wraps each step, to watch it. */
  observe?(step: Step): DoFilter;
  observeServlet?(planned: PlannedServlet, servlet: RunningServlet): RunningServlet;
}
