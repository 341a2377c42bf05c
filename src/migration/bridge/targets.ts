import { Ambiguity } from '../../container/ambiguity/ambiguity.js';
import { createServlet } from '../../container/classes/create-servlet.js';
import type { RunningServlet } from '../../container/classes/running-servlet.js';
import { withoutPathParameters } from '../../container/connector/request-target.js';
import type { MigrationParts, PlannedServlet } from '../../container/plan/plan.js';
import { FilterSelector } from '../../container/routing/filter-selector.js';
import { Router } from '../../container/routing/router.js';
import type { Handler } from '../../container/runtime/chain.js';
import { Chains } from '../../container/runtime/chains.js';
import { logFailure } from '../../container/runtime/failures.js';
import { DocumentRoot } from '../../container/static/document-root.js';
import { orElse } from '../../core/awaitable.js';
import { StartError } from '../../core/errors.js';
import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import { normalisePath } from '../../servlet/paths.js';
import type { Request } from '../../servlet/request.js';
import type { Scope } from '../../servlet/scope.js';
import { whyPageStays, type PageReasons } from '../pages.js';
import type { CallTarget } from './call/run-call.js';
import { routeExactly } from './exact-routing.js';

/** Starts what runs on Node in place of Java servlets. */
export class Targets {
  readonly #root: DocumentRoot;
  readonly #ambiguity: Ambiguity;
  readonly #eager: { readonly planned: PlannedServlet; readonly servlet: RunningServlet }[] = [];

  constructor(
    private readonly parts: MigrationParts,
    private readonly scope: Scope,
    private readonly pageReasons: PageReasons,
  ) {
    const { plan, link } = parts;
    const { descriptor, documentRoot, server } = plan.deployment;
    this.#root = new DocumentRoot(documentRoot, plan.deployment.jarResources);
    // These chains never run. They tell which of Tomcat's filters another reading of a path would have met.
    const chains = new Chains(new FilterSelector(plan.filterMappings), link);
    for (const { declaration, configured } of plan.filters) {
      chains.addFilter({
        kind: 'filter',
        declaration,
        traits: { ...configured?.traits, guards: true },
        doFilter: () => undefined,
      });
    }
    this.#ambiguity = new Ambiguity(
      plan,
      scope,
      new Router(descriptor, this.#root, server.context.resourceOnlyServlets),
      chains,
    );
  }

  async create(planned: PlannedServlet, isRoute: boolean): Promise<CallTarget> {
    const { plan, link, startStep } = this.parts;
    const { declaration, front } = planned;
    const runtime = { ...this.parts.runtime, servletContext: this.scope.servletContext };
    const servlet = await createServlet(this.#withExactRouting(planned), {
      plan,
      runtime,
      root: this.#root,
      sessions: this.scope.sessions,
    });
    if ((declaration.loadOnStartup ?? -1) >= 0) this.#eager.push({ planned, servlet });
    const routesItself = servlet.routesItself === true || planned.implementation.form === 'url';
    const service: Handler = (request, response) => servlet.service(request, response);
    const run = front ? link([await startStep('filter', declaration, front)], service) : service;
    return {
      declaration,
      declines: (path) => whyPageStays(planned, path, this.pageReasons) !== undefined,
      service: (request, { request: sent }) => {
        const { response, snapshot } = request;
        const reason = sent && snapshot.type === 'REQUEST' && this.#refusalFor(sent, isRoute, routesItself);
        if (reason) {
          this.parts.reportRefusal(sent, { by: 'container', at: reason.at, status: 400, reason, enforced: true });
          return response.sendError(400);
        }
        response.hasOnlyBytes = routesItself;
        if (routesItself) request.unifyHeaders();
        if (!routesItself || !snapshot.isBodyRead) return run(request, response);
        const queries = [...new Set([sent?.getQueryString(), snapshot.query])].filter(
          (query) => typeof query === 'string',
        );
        return request.body.rebuild(queries).then((length) => {
          if (length !== undefined) request.declareLength(length);
          return run(request, response);
        });
      },
    };
  }

  /** As in Tomcat, a servlet that fails here does not stop the application; its next request tries again. */
  async loadOnStartup(): Promise<void> {
    const order = ({ planned }: { planned: PlannedServlet }): number => planned.declaration.loadOnStartup ?? 0;
    for (const { planned, servlet } of this.#eager.splice(0).sort((one, other) => order(one) - order(other))) {
      await orElse(
        () => servlet.start?.(),
        (thrown) => {
          if (thrown instanceof StartError) throw thrown;
          logFailure(
            this.parts.runtime.log,
            `the servlet ${quote(planned.declaration.name.text)} failed to start`,
            thrown,
          );
        },
      );
    }
  }

  #refusalFor(sent: Request, isRoute: boolean, routesItself: boolean): Reason | undefined {
    if (!isRoute && !routesItself) return undefined;
    return unresolvedPath(sent.getRequestURI()) ?? (routesItself ? this.#ambiguity.refusalFor(sent) : undefined);
  }

  #withExactRouting(planned: PlannedServlet): PlannedServlet {
    const { implementation, declaration } = planned;
    if (implementation.form !== 'module') return planned;
    const load = async (): Promise<unknown> => {
      const exported = await implementation.load();
      if (routeExactly(exported)) return exported;
      const problem = `the Express application of ${quote(declaration.name.text)} mounts something under a path that matches in any letter case, which a Java filter's rules may not`;
      const fix = "Set 'case sensitive routing' on it before adding routes, and give each Router caseSensitive: true.";
      this.parts.runtime.log({
        level: 'warning',
        message: `BRIDGE_LOOSE_ROUTING: ${problem}. Fix: ${fix}`,
        details: { code: 'BRIDGE_LOOSE_ROUTING' },
      });
      return exported;
    };
    return { ...planned, implementation: { ...implementation, load } };
  }
}

/** A Java filter may judge the path as it was sent, as a front controller routes by it, while Tomcat resolves it. */
function unresolvedPath(uri: string): Reason | undefined {
  const value = withoutPathParameters(uri);
  const plain = value.replace(/%2e/gi, '.');
  if (normalisePath(plain) === plain && !/\\|%2f|%5c/i.test(plain)) return undefined;
  const message = `the path ${quote(value)} has a dot segment, an empty one or an escaped slash, which Java's filters and Node may read differently`;
  return { code: 'PATH_AMBIGUOUS', value, message, fix: 'Have the client send the resolved path.' };
}
