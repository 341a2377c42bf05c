import { orElse } from '../../core/awaitable.js';
import { StartError } from '../../core/errors.js';
import type { Log } from '../../core/log.js';
import { startOf } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { CORS_FILTER_CLASS, type ComponentDeclaration } from '../../descriptor/model.js';
import type { ConfiguredFilter } from '../../filters/definition.js';
import type { RestartRuntime } from '../../filters/restart.js';
import { findCharset, UTF_8 } from '../../java/charsets.js';
import type { Authenticator } from '../../servlet/authenticator.js';
import type { BaseRequest } from '../../servlet/base.js';
import { Listeners } from '../../servlet/listeners.js';
import { SessionManager } from '../../servlet/session-manager.js';
import { MemoryStore } from '../../store/memory-store.js';
import type { Store } from '../../store/store.js';
import type { RunningEndpoints } from '../plan/extension.js';
import { withConstraints } from '../plan/order.js';
import { ApplicationContext } from './application-context.js';
import { linker, type Step } from './chain.js';
import { Chains } from './chains.js';
import { createServlet, routingItself } from '../classes/create-servlet.js';
import type { ResolvedClass } from '../classes/resolver.js';
import { loadListener, startListener } from '../classes/user-listener.js';
import { Completion } from './completion.js';
import { Container } from './container.js';
import { Dispatchers, type Routing } from './dispatcher.js';
import { endpointFilter } from './endpoint-filter.js';
import { ErrorPages } from './error-pages.js';
import { logFailure } from './failures.js';
import type { Hosting } from './hosting.js';
import { LifeCycle } from './life-cycle.js';
import { ownRequest } from './own-request.js';
import {
  startErrors,
  type Plan,
  type PlannedFilter,
  type PlannedServlet,
  type RunningMigration,
} from '../plan/plan.js';
import { refusalReporter } from './refusals.js';
import { Registry } from './registry.js';
import { FilterSelector } from '../routing/filter-selector.js';
import { Router } from '../routing/router.js';
import { DocumentRoot } from '../static/document-root.js';

/** Puts the parts together and starts them in order: listeners, valves, filters, servlets. */
export class Assembly {
  /** There once they have started. */
  endpoints: RunningEndpoints | undefined;
  readonly #root: DocumentRoot;
  readonly #registry: Registry;
  readonly #dispatchers: Dispatchers;
  readonly #listeners: Listeners;
  readonly #runtime: RestartRuntime;
  #container: Container | undefined;
  readonly #reportRefusal: ReturnType<typeof refusalReporter>;
  readonly #link: ReturnType<typeof linker>;

  constructor(
    /** Replaced if listeners change the configuration. */
    public plan: Plan,
    private readonly hosting: Hosting,
    store: Store,
    private readonly lifeCycle: LifeCycle,
    log: Log,
  ) {
    const { deployment, options, tomcat } = plan;
    const root = (this.#root = new DocumentRoot(deployment.documentRoot, deployment.jarResources));
    const listeners = (this.#listeners = new Listeners((thrown) => logFailure(log, 'a listener failed', thrown)));
    this.#reportRefusal = refusalReporter(log, options.onRefusal);
    this.#link = linker(this.#reportRefusal, options.reportOnly ?? false);
    const dispatchers = (this.#dispatchers = new Dispatchers(this.#routing(), deployment.contextPath, tomcat));
    const registry = (this.#registry = new Registry(deployment.descriptor));
    const servletContext = new ApplicationContext({ deployment, tomcat, root, dispatchers, listeners, registry, log });
    const { standIns = false, runsUserCode = !standIns } = hosting;
    this.#runtime = {
      servletContext,
      store,
      log,
      standIns,
      runsUserCode,
      onDestroy: lifeCycle.onDestroy,
      restart: (request, target) => this.#container?.restart(request, target),
    };
    lifeCycle.onDestroy(() => store.close());
  }

  get #router(): Router {
    return this.#dispatchers.routing.router;
  }

  get #chains(): Chains {
    return this.#dispatchers.routing.chains;
  }

  #routing(): Routing {
    const { deployment, filterMappings, endpoints } = this.plan;
    const mappings = endpoints ? [...filterMappings, endpointFilter(deployment.descriptor).mapping] : filterMappings;
    return {
      router: new Router(deployment.descriptor, this.#root, deployment.server.context.resourceOnlyServlets),
      chains: new Chains(new FilterSelector(mappings), this.#link),
    };
  }

  async start(): Promise<Container> {
    await this.lifeCycle.attempt(() => this.#startEndpoints());
    await this.#startListeners(this.plan.listeners);
    this.lifeCycle.assertStarted();
    if (this.#registry.close()) await this.#adoptRegistrations();
    const { plan, lifeCycle } = this;
    const { deployment, tomcat } = plan;
    const { descriptor, server, contextPath } = deployment;
    const { servletContext, store, log } = this.#runtime;
    const listeners = this.#listeners;
    const sessions = new SessionManager(deployment, store.sessions, servletContext, listeners);

    const hostValves = await this.#startSteps('valve', plan.hostValves);
    const declaredValves = await this.#startSteps('valve', plan.contextValves);
    const { constraints, authenticator } = await this.#startSecurity();
    const contextValves = withConstraints(declaredValves, constraints, server);
    lifeCycle.assertStarted();
    // Sessions end while the listeners can still hear of it.
    if (store instanceof MemoryStore) lifeCycle.onDestroy(() => store.close());
    for (const step of await this.#startSteps('filter', plan.filters)) this.#chains.addFilter(step);
    this.#addEndpointFilter();
    const migration = await this.#startMigration([...hostValves, ...contextValves]);
    for (const servlet of plan.servlets) await lifeCycle.attempt(() => this.#addServlet(servlet, sessions, migration));
    if (this.hosting.unmapped) this.#chains.addServlet(undefined, this.hosting.unmapped, undefined);
    lifeCycle.assertStarted();
    await this.#loadOnStartup();
    if (!this.hosting.standIns) migration?.announce();

    const { connector, context } = server;
    const uriCharset = findCharset(connector.URIEncoding) ?? UTF_8;
    const scope = {
      tomcat,
      descriptor,
      connector,
      context,
      uriCharset,
      servletContext,
      sessions,
      listeners,
      authenticator,
      keepsUploads: this.#chains.anyRoutesItself,
    };
    const ambiguity = this.#chains.anyRoutesItself
      ? new (await import('../ambiguity/ambiguity.js')).Ambiguity(plan, scope, this.#router, this.#chains)
      : undefined;
    this.#container = new Container({
      scope,
      ambiguity,
      intercept: migration?.intercept,
      contextPath,
      nestedContexts: this.hosting.nestedContexts ?? [],
      root: this.#root,
      router: this.#router,
      chains: this.#chains,
      link: this.#link,
      reportRefusal: this.#reportRefusal,
      completion: new Completion(new ErrorPages((migration ?? descriptor).errorPages, this.#dispatchers, tomcat), log),
      hostValves,
      contextValves,
    });
    return this.#container;
  }

  /** Behind a framework, and behind the bridge, WebSockets are the other side's. */
  async #startEndpoints(): Promise<void> {
    if (this.hosting.unmapped || this.plan.migration?.keepsFiltersInTomcat) return;
    const endpoints = (this.endpoints = await this.plan.endpoints?.start(this.#runtime));
    if (!endpoints) return;
    this.#listeners.all.push(endpoints.listener);
    this.lifeCycle.onDestroy(() => endpoints.close());
  }

  #addEndpointFilter(): void {
    if (!this.endpoints) return;
    const { declaration } = endpointFilter(this.plan.deployment.descriptor);
    const { doFilter } = this.endpoints;
    this.#chains.addFilter(this.#observed({ kind: 'filter', declaration, traits: {}, doFilter }));
  }

  async #startSteps(kind: Step['kind'], planned: readonly PlannedFilter[]): Promise<Step[]> {
    const steps: Step[] = [];
    for (const { declaration, configured } of planned) {
      if (!configured) throw new Error(`${quote(declaration.name.text)} was not configured, yet no error was reported`);
      await this.lifeCycle.attempt(async () => void steps.push(await this.#startStep(kind, declaration, configured)));
    }
    return steps;
  }

  async #startStep(kind: Step['kind'], declaration: ComponentDeclaration, configured: ConfiguredFilter): Promise<Step> {
    return this.#observed({
      kind,
      declaration,
      traits: configured.traits,
      doFilter: await configured.create(this.#runtime),
    });
  }

  #observed(step: Step): Step {
    return { ...step, doFilter: this.hosting.observe?.(step) ?? step.doFilter };
  }

  async #startSecurity(): Promise<{ constraints: Step[]; authenticator?: Authenticator }> {
    const { security, loadRealm, deployment } = this.plan;
    if (!security) return { constraints: [] };
    const { descriptor } = deployment;
    const corsCovers = (request: BaseRequest): boolean => {
      const { path, servlet } = ownRequest(request).dispatch.route;
      return this.#chains
        .stepsFor(path, servlet, 'REQUEST')
        .some(({ declaration, traits }) => declaration.className.text === CORS_FILTER_CLASS && traits.guards);
    };
    const servesUnmapped = this.hosting.unmapped !== undefined;
    const { guard, authenticator } = await security.create(this.#runtime, { loadRealm, corsCovers, servesUnmapped });
    const at = (descriptor.constraints[0] ?? descriptor.login)?.at ?? startOf(descriptor.file);
    const name = { text: 'security-constraint', at };
    const declaration = { name, className: name, params: [], at };
    const step = this.#observed({ kind: 'constraints', declaration, traits: security.traits, doFilter: guard });
    return { constraints: [step], authenticator };
  }

  async #startMigration(valves: readonly Step[]): Promise<RunningMigration | undefined> {
    return this.plan.migration?.start({
      plan: this.plan,
      runtime: this.#runtime,
      link: this.#link,
      reportRefusal: this.#reportRefusal,
      observers: valves.filter(({ traits }) => traits.observes),
      endpoints: this.endpoints,
      startStep: (kind, declaration, configured) => this.#startStep(kind, declaration, configured),
    });
  }

  /** What listeners have added goes through the same planning as what the descriptor declares. */
  async #adoptRegistrations(): Promise<void> {
    const { listeners, replan } = this.plan;
    if (!replan) throw new Error('a listener has changed the configuration of a plan that cannot be made again');
    const plan = (this.plan = await replan(this.#registry.descriptor, this.#registry.bindings));
    const errors = startErrors(plan, this.hosting.needs ?? (() => !this.hosting.standIns));
    if (errors.length > 0) throw new StartError(errors);
    plan.assertReplacementsUsed();
    this.#dispatchers.routing = this.#routing();
    await this.#startListeners(plan.listeners.slice(listeners.length));
  }

  async #startListeners(listeners: readonly ResolvedClass[]): Promise<void> {
    if (!this.#runtime.runsUserCode) return;
    const starts: (() => Promise<void>)[] = [];
    for (const resolved of listeners) {
      const { implementation } = resolved;
      if (implementation.form !== 'module') continue;
      await this.lifeCycle.attempt(async () => {
        const listener = await loadListener(resolved, implementation.load);
        this.#listeners.all.push(listener);
        starts.push(() => startListener(resolved, listener, this.#runtime));
      });
    }
    for (const start of starts) await this.lifeCycle.attempt(start);
  }

  async #addServlet(planned: PlannedServlet, sessions: SessionManager, migration?: RunningMigration): Promise<void> {
    const { declaration, front } = planned;
    if (!declaration.enabled) return;
    const standIn = migration?.servlet(planned) ?? (await this.hosting.servlet?.(planned, this.#runtime, this.#root));
    if (!standIn && declaration.lacksClass && planned.status === 'unported')
      return this.#chains.addClassless(declaration);
    const setting = { plan: this.plan, runtime: this.#runtime, root: this.#root, sessions };
    const created = standIn ?? (await createServlet(planned, setting));
    const observed = this.hosting.observeServlet?.(planned, created) ?? created;
    const servlet = planned.implementation.form === 'url' ? routingItself(observed) : observed;
    this.#chains.addServlet(declaration, servlet, front && (await this.#startStep('filter', declaration, front)));
  }

  /** As in Tomcat, a servlet that fails here does not stop the application; its next request tries again. */
  async #loadOnStartup(): Promise<void> {
    const eager = this.plan.deployment.descriptor.servlets.filter(({ loadOnStartup = -1 }) => loadOnStartup >= 0);
    for (const servlet of eager.sort((one, other) => (one.loadOnStartup ?? 0) - (other.loadOnStartup ?? 0))) {
      await orElse(
        () => this.#chains.servlet(servlet)?.start?.(),
        (thrown) => {
          // Its `init` can never finish, where Tomcat would never start.
          if (thrown instanceof StartError) throw thrown;
          logFailure(this.#runtime.log, `the servlet ${quote(servlet.name.text)} failed to start`, thrown);
        },
      );
    }
  }
}
