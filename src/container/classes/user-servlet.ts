import { andThen, type Awaitable } from '../../core/awaitable.js';
import type { Runtime } from '../../filters/definition.js';
import type { Servlet, ServletConfig } from '../../servlet/components.js';
import { UnavailableException } from '../../servlet/exceptions.js';
import { attachConfig } from '../../servlet/generic-filter.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { allowedMethods } from '../../servlet/http-servlet.js';
import { answerUnavailable, availableAt } from '../runtime/unavailable.js';
import { ClassCall } from '../runtime/unawaited.js';
import { configOf, hasMethod, instantiate, isNodeHandler, loadFailure } from './instances.js';
import type { ResolvedClass } from './resolver.js';
import type { RunningServlet } from './running-servlet.js';
import { watchStart } from './start-watch.js';

/** Imports the module now, so that a broken one stops the start. As in Tomcat, `init` may run later. */
export async function userServlet(
  resolved: ResolvedClass,
  load: () => Promise<unknown>,
  runtime: Runtime,
): Promise<RunningServlet> {
  const instance = await instantiate(resolved, load, runtime.log);
  if (isNodeHandler(instance)) {
    const handler = (await import('../node/handler-servlet.js')).handlerServlet(instance);
    return {
      ...handler,
      service: (request, response) => new ClassCall(resolved, request).run(() => handler.service(request, response)),
    };
  }
  if (!hasMethod(instance, 'service')) {
    const fix = 'Make a servlet class, a (req, res) handler or an Express application the default export.';
    throw loadFailure(resolved, 'has no service method', fix);
  }
  return new ManagedServlet(instance as Servlet, resolved, runtime);
}

class ManagedServlet implements RunningServlet {
  readonly methods: readonly string[];
  readonly #config: ServletConfig;
  #availableAt = 0;
  #isReady = false;
  #starting: Awaitable<void> = undefined;

  constructor(
    private readonly servlet: Servlet,
    private readonly resolved: ResolvedClass,
    private readonly runtime: Runtime,
  ) {
    this.methods = allowedMethods(servlet);
    this.#config = configOf(resolved.declaration, runtime.servletContext);
    attachConfig(servlet, this.#config);
  }

  start(): Awaitable<void> {
    if (this.#isReady) return undefined;
    return (this.#starting ??= watchStart(this.resolved, 'init()', this.runtime.log, () =>
      this.servlet.init?.(this.#config),
    ).then(
      () => this.#becomeReady(),
      (thrown: unknown) => {
        // The next request tries again.
        this.#starting = undefined;
        this.#noteFailure(thrown);
        throw thrown;
      },
    ));
  }

  service(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    if (this.#availableAt > 0 && this.#availableAt > Date.now()) {
      // Tomcat gives 503 only to the request that met the exception, and to a dispatch.
      return request.getDispatcherType() === 'REQUEST'
        ? response.sendError(404)
        : answerUnavailable(response, this.#availableAt, 503);
    }
    if (!this.#isReady) return andThen(this.start(), () => this.service(request, response));
    return new ClassCall(this.resolved, request, this.#noteFailure).run(() => this.servlet.service(request, response));
  }

  readonly #noteFailure = (thrown: unknown): void => {
    if (thrown instanceof UnavailableException) this.#availableAt = availableAt(thrown);
  };

  #becomeReady(): void {
    this.#isReady = true;
    this.runtime.onDestroy(() => this.servlet.destroy?.());
  }
}
