import { quote } from '../../core/printable.js';
import type { DispatcherType, ServletDeclaration } from '../../descriptor/model.js';
import type { Route } from '../../servlet/scope.js';
import type { PageSurvey } from '../../container/plan/extension.js';
import type { PlacementRow, Plan, PlannedFilter, PlannedServlet } from '../../container/plan/plan.js';
import { FilterSelector } from '../../container/routing/filter-selector.js';
import { Router } from '../../container/routing/router.js';
import { DocumentRoot } from '../../container/static/document-root.js';
import { runsPages, unportedPages, type PageReasons } from '../pages.js';
import { IS_JSP, IS_STATIC, whyServletStays } from './servlet-reasons.js';
import { publicFiles, regionsOf, type Region } from './regions.js';
import { demandsOf, filterGuardsOf, formLoginOf, isLoginAction, type SessionGuard } from './session-guards.js';

/** Which requests are answered here and which go to Tomcat. It is worked out from the plan, and runs nothing. */
export class FallbackRouting {
  readonly #root: DocumentRoot;
  readonly #router: Router;
  readonly #selector: FilterSelector;
  readonly #filters: ReadonlyMap<string, PlannedFilter>;
  readonly #chains = new Map<ServletDeclaration | undefined, Map<number, readonly PlannedFilter[]>>();
  readonly #servlets: ReadonlyMap<ServletDeclaration | undefined, { planned: PlannedServlet; reason?: string }>;
  readonly #valveReasons: readonly string[];
  readonly #demandsAt: ReturnType<typeof demandsOf>;
  /** Whether there are constraints or a login that cannot run here. */
  readonly #lacksSecurity: boolean;
  readonly #formLogin: SessionGuard | undefined;
  readonly #guards: readonly SessionGuard[];
  /** The guards that stay with Tomcat, each with the reason. */
  readonly #held = new Map<SessionGuard, string>();

  readonly #unportedPages: PageReasons;
  /** By page, once they are worked out. */
  readonly #pageReasons = new Map<string, readonly string[]>();

  /** @param pages There only once `jsp` is bound, so that pages may run here. */
  constructor(
    private readonly plan: Plan,
    private readonly pages: PageSurvey | undefined,
  ) {
    this.#unportedPages = unportedPages(pages);
    const { deployment, servlets } = plan;
    const { descriptor } = deployment;
    this.#root = new DocumentRoot(deployment.documentRoot, deployment.jarResources);
    this.#router = new Router(descriptor, this.#root, deployment.server.context.resourceOnlyServlets);
    this.#selector = new FilterSelector(plan.filterMappings);
    this.#filters = new Map(plan.filters.map((filter) => [filter.declaration.name.text, filter]));
    this.#servlets = new Map(
      servlets.map((planned) => [planned.declaration, { planned, reason: whyServletStays(planned, servlets) }]),
    );
    this.#valveReasons = unportedReasons([...plan.hostValves, ...plan.contextValves], '');
    this.#demandsAt = demandsOf(descriptor);
    this.#lacksSecurity = !plan.security && (descriptor.constraints.length > 0 || descriptor.login !== undefined);
    this.#formLogin = formLoginOf(plan, (path) => this.needsLogin(path));
    this.#guards = [...(this.#formLogin ? [this.#formLogin] : []), ...filterGuardsOf(plan)];
    if (this.#guards.length > 0) this.#holdSplitGuards();
  }

  /** Why a request goes to Tomcat. With no reason, it is answered here. */
  reasonsFor(route: Route): string[] {
    const { path } = route;
    const filters = this.filtersFor(route);
    const guards = this.#guards.filter(({ covers }) => covers(path, filters));
    const held = guards.flatMap((guard) => this.#held.get(guard) ?? []);
    // The login's form is answered before any filter or servlet.
    if (this.#formLogin && isLoginAction(path) && !this.#held.has(this.#formLogin)) return [...this.#valveReasons];
    const own = this.#ownReasons(route, filters);
    // Otherwise a guard on `/*` could never move, because of JSPs that do not exist.
    const isOnlyMissingJsp = guards.length > 0 && held.length === 0 && own.length === 1 && this.#isMissingJsp(route);
    return isOnlyMissingJsp ? [] : own.length > 0 ? own : held;
  }

  /** Why a handshake to a ported WebSocket endpoint goes to Tomcat. The servlet of its path plays no part. */
  reasonsAgainstEndpoint(route: Route): string[] {
    const { path } = route;
    const filters = this.filtersFor(route);
    const held = this.#guards.flatMap((guard) => (guard.covers(path, filters) && this.#held.get(guard)) || []);
    const guarding = [...this.#containerReasons(path), ...unportedReasons(filters, path)];
    return [...guarding, ...this.#forwardReasons(route, filters), ...held];
  }

  /** Why a forward, an include or an error page cannot be run here. Static files always can. */
  reasonsAgainstDispatch(location: string, type: DispatcherType): string[] {
    const route = this.#router.route(location.replace(/[?;].*/s, ''));
    const reasons = this.#chainReasons(route, this.filtersFor(route, type));
    return this.#root.find(route.path) ? reasons.filter((reason) => reason !== IS_STATIC) : reasons;
  }

  routeOf(path: string): Route {
    return this.#router.route(path);
  }

  /** For any method. */
  hasConstraint(path: string): boolean {
    return this.#demandsAt(path).length > 0;
  }

  /** For any method. */
  needsLogin(path: string): boolean {
    return this.#demandsAt(path).some(({ access }) => access.kind === 'users');
  }

  filtersFor(
    { path, servlet }: Pick<Route, 'path' | 'servlet'>,
    type: DispatcherType = 'REQUEST',
  ): readonly PlannedFilter[] {
    let byKey = this.#chains.get(servlet);
    if (!byKey) this.#chains.set(servlet, (byKey = new Map<number, readonly PlannedFilter[]>()));
    const key = this.#selector.keyOf(path, type);
    let filters = byKey.get(key);
    if (!filters) {
      filters = this.#selector.select(path, servlet?.name.text, type).flatMap((name) => this.#filters.get(name) ?? []);
      byKey.set(key, filters);
    }
    return filters;
  }

  /** A route for each set of paths that no mapping tells apart. */
  samples(): (Region & { readonly route: Route })[] {
    return regionsOf(this.plan).map((region) => ({ ...region, route: this.#router.route(region.path) }));
  }

  table(): PlacementRow[] {
    const rows = new Map<string, PlacementRow & Pick<Region, 'within'>>();
    for (const { pattern, route, within } of this.samples()) {
      const reasons = this.reasonsFor(route);
      const side = reasons.length > 0 ? 'tomcat' : 'node';
      rows.set(pattern, { pattern, side, servlet: route.servlet?.name.text, reasons, within });
    }
    const verdictOf = (row?: PlacementRow): string => JSON.stringify([row?.servlet, row?.reasons]);
    const isImplied = (row: PlacementRow & Pick<Region, 'within'>): boolean => {
      const [prefix, extension] = (row.within ?? []).map((pattern) => rows.get(pattern));
      return verdictOf(row) === verdictOf(prefix) || (row.side === prefix?.side && row.servlet === extension?.servlet);
    };
    const patterns = [...rows.values()].filter((row) => !isImplied(row)).map(({ within: _within, ...row }) => row);
    return [...patterns, ...this.#pageRows()];
  }

  /** The pages that stay with Tomcat although the others have moved. */
  #pageRows(): PlacementRow[] {
    return (this.pages?.pages ?? []).flatMap(({ path }): PlacementRow[] => {
      const reasons = this.#whyPageStays(path);
      return reasons.length > 0 ? [{ pattern: path, side: 'tomcat', servlet: 'jsp', reasons }] : [];
    });
  }

  #containerReasons(path: string): string[] {
    const isLeft = this.#lacksSecurity && (isLoginAction(path) || this.hasConstraint(path));
    return [...this.#valveReasons, ...(isLeft ? ['the login method or the realm is not implemented'] : [])];
  }

  #ownReasons(route: Route, filters: readonly PlannedFilter[]): string[] {
    return [
      ...this.#containerReasons(route.path),
      ...this.#chainReasons(route, filters),
      ...this.#forwardReasons(route, filters),
    ];
  }

  /** A rewriting filter forwards, and a forward from Node cannot reach Java. */
  #forwardReasons({ path }: Route, filters: readonly PlannedFilter[]): string[] {
    const outcomes = filters
      .flatMap(({ configured }) => configured?.policies ?? [])
      .flatMap((policy) => (policy.kind === 'rewrite' && policy.mode === 'forward' ? policy.outcomesFor(path) : []));
    return outcomes.flatMap((outcome) => {
      if (outcome.kind === 'unknown') return 'a rewrite rule may forward it to code that only Tomcat has';
      if (outcome.kind !== 'rewrite' || outcome.path === undefined) return [];
      const target = quote(outcome.path);
      return this.reasonsAgainstDispatch(outcome.path, 'FORWARD').map(
        (reason) => `a rewrite rule forwards it to ${target}, and ${reason}`,
      );
    });
  }

  #chainReasons({ path, servlet }: Route, filters: readonly PlannedFilter[]): string[] {
    const target = this.#servlets.get(servlet);
    if (!target) return [...unportedReasons(filters, path), 'no servlet is mapped'];
    const own = [target.planned.front?.unportedAt?.(path), target.reason].filter((reason) => reason !== undefined);
    const page = own.length === 0 && runsPages(target.planned) ? (servlet?.jspFile?.text ?? path) : undefined;
    return [...unportedReasons(filters, path), ...own, ...(page === undefined ? [] : this.#whyPageStays(page))];
  }

  /** Half a request cannot be handed to Tomcat, so a page runs here only if all that it dispatches to does too. */
  #whyPageStays(page: string, trail: readonly string[] = []): readonly string[] {
    const known = this.#pageReasons.get(page) ?? (trail.includes(page) ? [] : undefined);
    if (known) return known;
    const own = this.#unportedPages.get(page);
    const targets = own === undefined ? (this.pages?.dispatchesOf(page) ?? []) : [];
    const reasons =
      own === undefined ? targets.flatMap((target) => this.#whyTargetStays(target, [...trail, page])) : [own];
    // A client can name any path, so only pages that exist are remembered.
    if (trail.length === 0 && targets.length > 0) this.#pageReasons.set(page, [...new Set(reasons)]);
    return [...new Set(reasons)];
  }

  #whyTargetStays(location: string, trail: readonly string[]): string[] {
    const route = this.#router.route(location.replace(/[?;].*/s, ''));
    const target = this.#servlets.get(route.servlet);
    const filters = [...this.filtersFor(route, 'FORWARD'), ...this.filtersFor(route, 'INCLUDE')];
    const isPage = target && target.reason === undefined && runsPages(target.planned);
    const reasons = isPage
      ? [
          ...unportedReasons(filters, route.path),
          ...this.#whyPageStays(route.servlet?.jspFile?.text ?? route.path, trail),
        ]
      : this.#chainReasons(route, filters);
    return this.#root.find(route.path) ? reasons.filter((reason) => reason !== IS_STATIC) : reasons;
  }

  #isMissingJsp({ path, servlet }: Route): boolean {
    const isByFile = this.#servlets.get(servlet)?.reason === IS_JSP && servlet?.jspFile === undefined;
    return isByFile && this.plan.deployment.documentRoot !== undefined && !this.#root.find(path);
  }

  /** A guard that has to stay with Tomcat takes all its paths there, and with them every guard that shares one. */
  #holdSplitGuards(): void {
    const hold = (guard: SessionGuard, cause: string): void => {
      if (!this.#held.has(guard)) this.#held.set(guard, `${guard.name} keeps state in the session, and ${cause}`);
    };
    const pages = publicFiles(this.#root).map((path) => ({ pattern: path, route: this.#router.route(path) }));
    const places = [...this.samples(), ...pages].map(({ pattern, route }) => {
      const filters = this.filtersFor(route);
      const own = this.#ownReasons(route, filters);
      const isExcused =
        (this.#formLogin && isLoginAction(route.path)) || (own.length === 1 && this.#isMissingJsp(route));
      return {
        pattern,
        own: isExcused ? [] : own,
        guards: this.#guards.filter(({ covers }) => covers(route.path, filters)),
      };
    });
    for (const guard of this.#guards) {
      const inTomcat = places.find(({ own, guards }) => own.length > 0 && guards.includes(guard));
      if (inTomcat) hold(guard, `${inTomcat.pattern} under it goes to Tomcat (${inTomcat.own.join('; ')})`);
      for (const page of guard.pages ?? []) {
        const reasons = this.reasonsAgainstDispatch(page, 'FORWARD');
        if (reasons.length > 0) hold(guard, `its page ${quote(page)} cannot be shown here (${reasons.join('; ')})`);
      }
    }
    // A map's iterator also visits what is added on the way.
    for (const holder of this.#held.keys()) {
      for (const { pattern, guards } of places.filter((place) => place.guards.includes(holder))) {
        for (const guard of guards) hold(guard, `shares ${pattern} with ${holder.name}, which stays with Tomcat`);
      }
    }
  }
}

function unportedReasons(steps: readonly PlannedFilter[], path: string): string[] {
  return steps.flatMap(({ configured }) => configured?.unportedAt?.(path) ?? []);
}
