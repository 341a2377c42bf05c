import type { Awaitable } from '../../core/awaitable.js';
import type { Reason } from '../../core/refusal.js';
import type { InstanceSetup } from '../../filters/composite.js';
import type { Chain, ConfiguredFilter, DoFilter } from '../../filters/definition.js';
import type { Filter } from '../../servlet/components.js';
import { attachConfig } from '../../servlet/generic-filter.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { ClassCall } from '../runtime/unawaited.js';
import { configOf, hasMethod, initFailure, instantiate, isNodeHandler, loadFailure } from './instances.js';
import type { ResolvedClass } from './resolver.js';
import { watchStart } from './start-watch.js';

const pass: DoFilter = (request, response, chain) => chain.doFilter(request, response);

/** A filter that is not built in. Nothing is known about it, so it counts as a guard. */
export function userFilter(resolved: ResolvedClass, { prepare, initAs }: InstanceSetup = {}): ConfiguredFilter {
  const { implementation, status } = resolved;
  return {
    traits: { guards: status !== 'skipped' },
    policies: [],
    async create(runtime) {
      const runs = runtime.runsUserCode && implementation.form === 'module';
      if ((runtime.standIns && !runs) || status === 'skipped') return pass;
      if (implementation.form !== 'module') return (_request, response) => response.sendError(503);
      const instance = await instantiate(resolved, implementation.load, runtime.log);
      // A function with fewer parameters is probably a factory such as `cors`, which would make every request hang.
      if (isNodeHandler(instance) && instance.length >= 2) {
        return watched(resolved, (await import('../node/middleware-filter.js')).middlewareFilter(instance));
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
          await watchStart(resolved, 'init()', runtime.log, () => filter.init?.(config));
          runtime.onDestroy(() => filter.destroy?.());
        }
      } catch (thrown) {
        throw initFailure(resolved, thrown);
      }
      return watched(resolved, (request, response, chain) => filter.doFilter(request, response, chain));
    },
  };
}

export function watched(resolved: Pick<ResolvedClass, 'kind' | 'declaration'>, doFilter: DoFilter): DoFilter {
  return (request, response, chain) => {
    const call = new ClassCall(resolved, request);
    return call.run(() => doFilter(request, response, new WatchedChain(chain, call)));
  };
}

/** The chain as a user's filter gets it, which goes on only if the filter has awaited its calls. */
class WatchedChain implements Chain {
  readonly note: Chain['note'];

  constructor(
    private readonly chain: Chain,
    private readonly call: ClassCall,
  ) {
    this.note = chain.note;
  }

  doFilter(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    return this.call.passOn(() => this.chain.doFilter(request, response));
  }

  refuse(...args: Parameters<Chain['refuse']>): Awaitable<void> {
    return this.chain.refuse(...args);
  }

  report(request: HttpServletRequest, status: number, reason: Reason): void {
    this.chain.report(request, status, reason);
  }
}
