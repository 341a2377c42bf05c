import type { Awaitable } from '../../core/awaitable.js';
import type { Reason } from '../../core/refusal.js';
import type { InstanceSetup } from '../../filters/composite.js';
import type { Chain, ConfiguredFilter, DoFilter } from '../../filters/definition.js';
import type { Filter } from '../../servlet/components.js';
import type { Dispatch } from '../../servlet/dispatch.js';
import { attachConfig } from '../../servlet/generic-filter.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { ownRequest } from '../runtime/own-request.js';
import { HandedWork, remainingDispatch } from '../runtime/unawaited.js';
import { asPending, configOf, hasMethod, initFailure, instantiate, isNodeHandler, loadFailure } from './instances.js';
import type { ResolvedClass } from './resolver.js';

const pass: DoFilter = (request, response, chain) => chain.doFilter(request, response);

/** Whatever is not built in. Any such class may be a guard. */
export function userFilter(resolved: ResolvedClass, { prepare, initAs }: InstanceSetup = {}): ConfiguredFilter {
  const { implementation, status } = resolved;
  return {
    traits: { guards: status !== 'skipped' },
    policies: [],
    async create(runtime) {
      const runs = runtime.runsUserCode && implementation.form === 'module';
      if ((runtime.standIns && !runs) || status === 'skipped') return pass;
      if (implementation.form !== 'module') return (_request, response) => response.sendError(503);
      const instance = await instantiate(resolved, implementation.load);
      // With fewer parameters it is likely to be a factory, such as `cors`, and every request would hang.
      if (isNodeHandler(instance) && instance.length >= 2) {
        return (await import('../node/middleware-filter.js')).middlewareFilter(instance);
      }
      if (!hasMethod(instance, 'doFilter')) {
        const fix = 'Make a filter class or a (req, res, next) middleware the default export.';
        throw loadFailure(resolved, 'has no doFilter method', fix);
      }
      const filter = instance as Filter;
      try {
        await prepare?.(filter, runtime);
        if (initAs) {
          const config = configOf(initAs, runtime.servletContext);
          attachConfig(filter, config);
          await filter.init?.(config);
          runtime.onDestroy(() => filter.destroy?.());
        }
      } catch (thrown) {
        throw initFailure(resolved, thrown);
      }
      return (request, response, chain) => new WatchedChain(chain).run(filter, request, response);
    },
  };
}

/** A line-by-line port may call the chain without awaiting it. The response must not end before the chain has. */
class WatchedChain implements Chain {
  readonly note: Chain['note'];
  #rest: HandedWork | undefined;

  constructor(private readonly chain: Chain) {
    this.note = chain.note;
  }

  run(filter: Filter, request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const { dispatch } = ownRequest(request);
    const own = asPending(filter.doFilter(request, response, this));
    if (own === undefined || own === this.#rest) return this.#remainder(dispatch);
    return own.then(() => this.#remainder(dispatch));
  }

  #remainder(dispatch: Dispatch): Awaitable<void> {
    return this.#rest?.remainder() ?? remainingDispatch(dispatch);
  }

  doFilter(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const rest = this.chain.doFilter(request, response);
    return rest instanceof Promise ? (this.#rest = new HandedWork(rest)) : rest;
  }

  refuse(...args: Parameters<Chain['refuse']>): Awaitable<void> {
    return this.chain.refuse(...args);
  }

  report(request: HttpServletRequest, status: number, reason: Reason): void {
    this.chain.report(request, status, reason);
  }
}
