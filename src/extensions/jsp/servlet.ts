import { configOf } from '../../container/classes/instances.js';
import type { RunningServlet } from '../../container/classes/running-servlet.js';
import { isIncluded, requestedPath } from '../../container/static/dispatched.js';
import type { Awaitable } from '../../core/awaitable.js';
import { monotonicMs } from '../../core/clock.js';
import { quote } from '../../core/printable.js';
import type { ServletDeclaration } from '../../descriptor/model.js';
import type { Runtime } from '../../filters/definition.js';
import { ServletException } from '../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import type { LoadedPage } from './loader.js';
import type { Pages } from './pages.js';
import { servletParameter } from './parameters.js';

interface Entry {
  page: Awaitable<LoadedPage>;
  checkedAt: number;
}

/** Stands where Jasper would. It loads each page when it is first asked for, and again once it has changed. */
export class JspServlet implements RunningServlet {
  readonly methods = ['OPTIONS', 'GET', 'HEAD', 'POST'];
  readonly #entries = new Map<string, Entry>();
  readonly #checkIntervalMs: number;

  constructor(
    private readonly declaration: ServletDeclaration,
    private readonly pages: Pages,
    private readonly runtime: Runtime,
  ) {
    const { descriptor } = pages.environment.deployment;
    const seconds = Number(servletParameter(descriptor, 'modificationTestInterval') ?? 4);
    this.#checkIntervalMs = servletParameter(descriptor, 'development') === 'false' ? Infinity : seconds * 1000;
    runtime.onDestroy(async () => {
      for (const path of this.#entries.keys()) await this.#drop(path);
    });
  }

  /** With `<load-on-startup>`, a `<jsp-file>` is initialised at once. */
  async start(): Promise<void> {
    const path = this.declaration.jspFile?.text;
    if (path !== undefined) await this.#pageAt(path);
  }

  service(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const path = this.declaration.jspFile?.text ?? requestedPath(request);
    const page = this.#pageAt(path);
    if (page instanceof Promise) return page.then((loaded) => loaded.service(request, response));
    if (page) return page.service(request, response);
    if (isIncluded(request)) throw new ServletException(`the included JSP ${quote(path)} does not exist`);
    return response.sendError(404);
  }

  #pageAt(path: string): Awaitable<LoadedPage> | undefined {
    const known = this.#entries.get(path);
    if (known) {
      const now = monotonicMs();
      if (known.page instanceof Promise || now - known.checkedAt < this.#checkIntervalMs) return known.page;
      known.checkedAt = now;
      if (known.page.isCurrent()) return known.page;
    }
    const dropped = this.#drop(path);
    const resource = this.pages.root.find(path);
    // Each page has one path, or its spellings would fill the memory.
    if (resource?.isDirectory !== false || /\/\.{0,2}\//.test(path)) return undefined;
    const entry: Entry = { page: this.#load(path, dropped), checkedAt: monotonicMs() };
    this.#entries.set(path, entry);
    return entry.page;
  }

  async #load(path: string, dropped: Promise<void>): Promise<LoadedPage> {
    try {
      await dropped;
      const { loadPage } = await import('./loader.js');
      const config = configOf(this.declaration, this.runtime.servletContext);
      const page = await loadPage(path, {
        config,
        declaration: this.declaration,
        pages: this.pages,
        runtime: this.runtime,
      });
      this.#entries.set(path, { page, checkedAt: monotonicMs() });
      return page;
    } catch (thrown) {
      // The next request tries again.
      this.#entries.delete(path);
      throw thrown;
    }
  }

  async #drop(path: string): Promise<void> {
    const page = this.#entries.get(path)?.page;
    this.#entries.delete(path);
    if (!(page instanceof Promise)) await page?.destroy?.();
  }
}
