import { andThen, orElse, type Awaitable } from '../../core/awaitable.js';
import type { Runtime } from '../../filters/definition.js';
import type { Servlet, ServletConfig } from '../../servlet/components.js';
import { attachConfig } from '../../servlet/generic-filter.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { allowedMethods } from '../../servlet/http-servlet.js';
import { ClassCall } from '../runtime/unawaited.js';
import { configOf, hasMethod, instantiate, isNodeHandler, loadFailure } from './instances.js';
import { describeClass } from './missing-classes.js';
import type { ResolvedClass } from './resolver.js';
import type { RunningServlet } from './running-servlet.js';
import { watchStart } from './start-watch.js';

/** The module is imported at once, so that a broken one stops the start; `init` waits for its turn, as in Tomcat. */
export async function userServlet(
  resolved: ResolvedClass,
  load: () => Promise<unknown>,
  runtime: Runtime,
): Promise<RunningServlet> {
  const instance = await instantiate(resolved, load, runtime.log);
  if (isNodeHandler(instance)) {
    const handler = (await import('../node/handler-servlet.js')).handlerServlet(instance);
    const subject = describeClass(resolved);
    return {
      ...handler,
      service: (request, response) => new ClassCall(subject, request).run(() => handler.service(request, response)),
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
  readonly #subject: string;
  #isReady = false;
  #starting: Awaitable<void> = undefined;

  constructor(
    private readonly servlet: Servlet,
    private readonly resolved: ResolvedClass,
    private readonly runtime: Runtime,
  ) {
    this.methods = allowedMethods(servlet);
    this.#config = configOf(resolved.declaration, runtime.servletContext);
    this.#subject = describeClass(resolved);
    attachConfig(servlet, this.#config);
  }

  start(): Awaitable<void> {
    if (this.#isReady) return undefined;
    return (this.#starting ??= orElse(
      () =>
        watchStart(this.resolved, 'init()', this.runtime.log, () => this.servlet.init?.(this.#config)).then(() =>
          this.#becomeReady(),
        ),
      (thrown) => {
        // The next request tries again.
        this.#starting = undefined;
        throw thrown;
      },
    ));
  }

  service(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    if (!this.#isReady) return andThen(this.start(), () => this.service(request, response));
    return new ClassCall(this.#subject, request).run(() => this.servlet.service(request, response));
  }

  #becomeReady(): void {
    this.#isReady = true;
    this.runtime.onDestroy(() => this.servlet.destroy?.());
  }
}
