import { orElse } from '../core/awaitable.js';
import { StartError } from '../core/errors.js';
import { formatFinding } from '../core/finding.js';
import { logToStandardError, type Log } from '../core/log.js';
import { startOf } from '../core/position.js';
import { quote } from '../core/printable.js';
import type { ComponentDeclaration } from '../descriptor/model.js';
import type { ConfiguredFilter, DoFilter, Runtime } from '../filters/definition.js';
import { findCharset, UTF_8 } from '../java/charsets.js';
import type { Authenticator } from '../servlet/authenticator.js';
import type { BaseRequest } from '../servlet/base.js';
import { Listeners } from '../servlet/listeners.js';
import { SessionManager } from '../servlet/session-manager.js';
import { MemoryStore } from '../store/memory-store.js';
import { openStore } from '../store/open-store.js';
import type { Store } from '../store/store.js';
import { ApplicationContext } from './application-context.js';
import { linker, type Step } from './chain.js';
import { Chains } from './chains.js';
import { describeClass } from './classes/missing-classes.js';
import type { ResolvedClass } from './classes/resolver.js';
import { loadListener, startListener } from './classes/user-listener.js';
import { userServlet, type RunningServlet } from './classes/user-servlet.js';
import { Completion } from './completion.js';
import { Container } from './container.js';
import { Dispatchers } from './dispatcher.js';
import { ErrorPages } from './error-pages.js';
import type { Fallback } from './fallback/start-fallback.js';
import { logFailure } from './failures.js';
import { LifeCycle } from './life-cycle.js';
import { ownRequest } from './own-request.js';
import { startErrors, type Plan, type PlannedFilter, type PlannedServlet } from './plan.js';
import { refusalReporter } from './refusals.js';
import { FilterSelector } from './routing/filter-selector.js';
import { Router } from './routing/router.js';
import { DocumentRoot } from './static/document-root.js';
import { describeTrial } from './trial.js';

const TOMCAT_CORS_FILTER = 'org.apache.catalina.filters.CorsFilter';
const UNAVAILABLE: RunningServlet = { methods: [], service: (_request, response) => response.sendError(503) };
const STAND_IN: RunningServlet = { methods: ['OPTIONS'], service: () => undefined };

/** How a host or a tool departs from `serve`. */
export interface Hosting {
  /** No code of the user's runs, and the store is memory. */
  readonly standIns?: boolean;
  /** Whether an unported class stops the start. By default each does, unless stand-ins run. */
  needs?(this: void, unported: ResolvedClass): boolean;
  /** What takes a servlet's place, if anything. */
  servlet?(planned: PlannedServlet, runtime: Runtime, root: DocumentRoot): RunningServlet | undefined;
  /** What takes the paths that no servlet is mapped to, in place of a 404. */
  readonly unmapped?: RunningServlet;
  /** Wraps each step, to watch it. */
  observe?(step: Step): DoFilter;
  observeServlet?(planned: PlannedServlet, servlet: RunningServlet): RunningServlet;
}

export interface Engine {
  readonly plan: Plan;
  readonly container: Container;
  readonly log: Log;
  close(this: void): Promise<void>;
}

/** Takes the plan over: closing the engine, or failing to start, disposes of its deployment. */
export async function startEngine(plan: Plan, hosting: Hosting = {}): Promise<Engine> {
  const log = plan.options.log ?? logToStandardError;
  const lifeCycle = new LifeCycle(log);
  lifeCycle.onDestroy(() => plan.deployment.dispose());
  try {
    const warnings = plan.findings.filter(({ severity }) => severity === 'warning');
    const errors = startErrors(plan, hosting.needs ?? (() => !hosting.standIns));
    if (errors.length > 0) throw new StartError([...errors, ...warnings]);
    for (const warning of warnings) {
      log({ level: 'warning', message: formatFinding(warning).replace('\n  fix:', '. Fix:'), details: warning });
    }
    for (const skipped of plan.classes.filter(({ status }) => status === 'skipped')) {
      const fate = plan.division ? 'is left to Tomcat' : 'is left out';
      log({ level: 'warning', message: `CLASS_SKIPPED: ${describeClass(skipped)} ${fate} by --skip` });
    }
    if (plan.options.reportOnly) log({ level: 'warning', message: describeTrial(plan) });
    const store = await openStore(hosting.standIns ? {} : plan.options, log);
    const container = await new Assembly(plan, hosting, store, lifeCycle, log).start();
    return { plan, container, log, close: () => lifeCycle.stop() };
  } catch (thrown) {
    await lifeCycle.stop();
    throw thrown;
  }
}

function routingItself(servlet: RunningServlet): RunningServlet {
  return { methods: servlet.methods, routesItself: true, service: servlet.service.bind(servlet) };
}

/** Puts the parts together and starts them in Tomcat's order: valves, listeners, filters, servlets. */
class Assembly {
  readonly #root: DocumentRoot;
  readonly #router: Router;
  readonly #chains: Chains;
  readonly #dispatchers: Dispatchers;
  readonly #listeners: Listeners;
  readonly #runtime: Runtime;
  readonly #reportRefusal: ReturnType<typeof refusalReporter>;
  readonly #link: ReturnType<typeof linker>;

  constructor(
    private readonly plan: Plan,
    private readonly hosting: Hosting,
    store: Store,
    private readonly lifeCycle: LifeCycle,
    log: Log,
  ) {
    const { deployment, options, tomcat } = plan;
    const root = (this.#root = new DocumentRoot(deployment.documentRoot));
    const listeners = (this.#listeners = new Listeners((thrown) => logFailure(log, 'a listener failed', thrown)));
    this.#reportRefusal = refusalReporter(log, options.onRefusal);
    this.#link = linker(this.#reportRefusal, options.reportOnly ?? false);
    this.#router = new Router(deployment.descriptor, root, deployment.server.context.resourceOnlyServlets);
    this.#chains = new Chains(new FilterSelector(plan.filterMappings), this.#link);
    const dispatchers = (this.#dispatchers = new Dispatchers(
      this.#router,
      this.#chains,
      deployment.contextPath,
      tomcat,
    ));
    const servletContext = new ApplicationContext({ deployment, tomcat, root, dispatchers, listeners, log });
    this.#runtime = { servletContext, store, log, standIns: hosting.standIns ?? false, onDestroy: lifeCycle.onDestroy };
    lifeCycle.onDestroy(() => store.close());
  }

  async start(): Promise<Container> {
    const { plan, lifeCycle } = this;
    const { deployment, tomcat } = plan;
    const { descriptor, server, contextPath } = deployment;
    const { servletContext, store, log } = this.#runtime;
    const listeners = this.#listeners;
    const sessions = new SessionManager(deployment, store.sessions, servletContext, listeners);

    const hostValves = await this.#startSteps('valve', plan.hostValves);
    const contextValves = await this.#startSteps('valve', plan.contextValves);
    const authenticator = await this.#startSecurity(contextValves);
    await this.#startListeners();
    lifeCycle.assertStarted();
    // Sessions end while the listeners can still hear of it.
    if (store instanceof MemoryStore) lifeCycle.onDestroy(() => store.close());
    for (const step of await this.#startSteps('filter', plan.filters)) this.#chains.addFilter(step);
    const fallback = await this.#startFallback([...hostValves, ...contextValves]);
    for (const servlet of plan.servlets) await lifeCycle.attempt(() => this.#addServlet(servlet, sessions, fallback));
    if (this.hosting.unmapped) this.#chains.addServlet(undefined, this.hosting.unmapped, undefined);
    lifeCycle.assertStarted();
    await this.#loadOnStartup();
    if (!this.hosting.standIns) fallback?.announce();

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
      ? new (await import('./ambiguity/ambiguity.js')).Ambiguity(plan, scope, this.#router, this.#chains)
      : undefined;
    return new Container({
      scope,
      ambiguity,
      forwarder: fallback?.forwarder,
      contextPath,
      root: this.#root,
      router: this.#router,
      chains: this.#chains,
      link: this.#link,
      reportRefusal: this.#reportRefusal,
      completion: new Completion(new ErrorPages((fallback ?? descriptor).errorPages, this.#dispatchers, tomcat), log),
      hostValves,
      contextValves,
    });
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

  /** Puts the constraints in their place among the context's valves. */
  async #startSecurity(contextValves: Step[]): Promise<Authenticator | undefined> {
    const { security, loadRealm, deployment } = this.plan;
    if (!security) return undefined;
    const { descriptor, server } = deployment;
    const corsCovers = (request: BaseRequest): boolean => {
      const { path, servlet } = ownRequest(request).dispatch.route;
      return this.#chains
        .stepsFor(path, servlet, 'REQUEST')
        .some(({ declaration, traits }) => declaration.className.text === TOMCAT_CORS_FILTER && traits.guards);
    };
    const { guard, authenticator } = await security.create(this.#runtime, { loadRealm, corsCovers });
    const at = (descriptor.constraints[0] ?? descriptor.login)?.at ?? startOf(descriptor.file);
    const name = { text: 'security-constraint', at };
    const declaration = { name, className: name, params: [], at };
    const step = this.#observed({ kind: 'constraints', declaration, traits: security.traits, doFilter: guard });
    contextValves.splice(server.authenticator?.after ?? contextValves.length, 0, step);
    return authenticator;
  }

  async #startFallback(valves: readonly Step[]): Promise<Fallback | undefined> {
    const { plan } = this;
    if (!plan.division) return undefined;
    const { startFallback } = await import('./fallback/start-fallback.js');
    return startFallback({
      plan,
      division: plan.division,
      runtime: this.#runtime,
      link: this.#link,
      reportRefusal: this.#reportRefusal,
      observers: valves.filter(({ traits }) => traits.observes),
      startStep: (kind, declaration, configured) => this.#startStep(kind, declaration, configured),
    });
  }

  async #startListeners(): Promise<void> {
    if (this.hosting.standIns) return;
    const starts: (() => Promise<void>)[] = [];
    for (const resolved of this.plan.listeners) {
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

  async #addServlet(planned: PlannedServlet, sessions: SessionManager, fallback?: Fallback): Promise<void> {
    const { declaration, front } = planned;
    if (!declaration.enabled) return;
    const standIn = fallback?.strandedServlet(planned) ?? this.hosting.servlet?.(planned, this.#runtime, this.#root);
    if (!standIn && declaration.lacksClass && planned.status === 'unported')
      return this.#chains.addClassless(declaration);
    const created = standIn ?? (await this.#createServlet(planned, sessions));
    const observed = this.hosting.observeServlet?.(planned, created) ?? created;
    const servlet = planned.implementation.form === 'url' ? routingItself(observed) : observed;
    this.#chains.addServlet(declaration, servlet, front && (await this.#startStep('filter', declaration, front)));
  }

  async #createServlet(planned: PlannedServlet, sessions: SessionManager): Promise<RunningServlet> {
    const { builtIn, implementation } = planned;
    if (builtIn) return builtIn(this.#runtime, this.#root);
    if (this.hosting.standIns && planned.status !== 'skipped') return STAND_IN;
    if (implementation.form === 'url') {
      const { urlServlet } = await import('./proxy/url-servlet.js');
      return urlServlet(implementation.url, this.plan, this.#runtime, sessions);
    }
    if (implementation.form !== 'module') return UNAVAILABLE;
    return userServlet(planned, implementation.load, this.#runtime);
  }

  /** As in Tomcat, a servlet that fails here does not stop the application; its next request tries again. */
  async #loadOnStartup(): Promise<void> {
    const eager = this.plan.deployment.descriptor.servlets.filter(({ loadOnStartup = -1 }) => loadOnStartup >= 0);
    for (const servlet of eager.sort((one, other) => (one.loadOnStartup ?? 0) - (other.loadOnStartup ?? 0))) {
      await orElse(
        () => this.#chains.servlet(servlet)?.start?.(),
        (thrown) => logFailure(this.#runtime.log, `the servlet ${quote(servlet.name.text)} failed to start`, thrown),
      );
    }
  }
}
