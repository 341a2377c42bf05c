import { andThen, orElse, type Awaitable } from '../../core/awaitable.js';
import type { Runtime } from '../../filters/definition.js';
import type { Servlet, ServletConfig } from '../../servlet/components.js';
import { attachConfig } from '../../servlet/generic-filter.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { allowedMethods } from '../../servlet/http-servlet.js';
import { ownRequest } from '../runtime/own-request.js';
import { remainingDispatch } from '../runtime/unawaited.js';
import { asPending, configOf, hasMethod, instantiate, isNodeHandler, loadFailure } from './instances.js';
import type { ResolvedClass } from './resolver.js';
import type { RunningServlet } from './running-servlet.js';

/** The module is imported at once, so that a broken one stops the start; `init` waits for its turn, as in Tomcat. */
export async function userServlet(
  resolved: ResolvedClass,
  load: () => Promise<unknown>,
  runtime: Runtime,
): Promise<RunningServlet> {
  const instance = await instantiate(resolved, load);
  if (isNodeHandler(instance)) return (await import('../node/handler-servlet.js')).handlerServlet(instance);
  if (!hasMethod(instance, 'service')) {
    const fix = 'Make a servlet class, a (req, res) handler or an Express application the default export.';
    throw loadFailure(resolved, 'has no service method', fix);
  }
  return new ManagedServlet(instance as Servlet, configOf(resolved.declaration, runtime.servletContext), runtime);
}

class ManagedServlet implements RunningServlet {
  readonly methods: readonly string[];
  #isReady = false;
  #starting: Awaitable<void> = undefined;

  constructor(
    private readonly servlet: Servlet,
    private readonly config: ServletConfig,
    private readonly runtime: Runtime,
  ) {
    this.methods = allowedMethods(servlet);
    attachConfig(servlet, config);
  }

  start(): Awaitable<void> {
    if (this.#isReady) return undefined;
    return (this.#starting ??= orElse(
      () => andThen(asPending(this.servlet.init?.(this.config)), () => this.#becomeReady()),
      (thrown) => {
        // The next request tries again.
        this.#starting = undefined;
        throw thrown;
      },
    ));
  }

  service(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    if (!this.#isReady) return andThen(this.start(), () => this.service(request, response));
    const { dispatch } = ownRequest(request);
    const own = asPending(this.servlet.service(request, response));
    return own ? own.then(() => remainingDispatch(dispatch)) : remainingDispatch(dispatch);
  }

  #becomeReady(): void {
    this.#isReady = true;
    this.runtime.onDestroy(() => this.servlet.destroy?.());
  }
}
