import { quote } from '../../core/printable.js';
import type { DispatcherType, ServletDeclaration } from '../../descriptor/model.js';
import type { Route } from '../../servlet/scope.js';
import type { Plan, PlannedFilter, PlannedServlet } from '../../container/plan/plan.js';
import { FilterSelector } from '../../container/routing/filter-selector.js';
import { Router } from '../../container/routing/router.js';
import { DocumentRoot } from '../../container/static/document-root.js';
import { IS_JSP, IS_STATIC, servletObstacle } from './obstacles.js';
import { publicFiles, regionsOf, type Region } from './regions.js';
import { demandsOf, filterGuardsOf, formLoginOf, isLoginAction, type SessionGuard } from './session-guards.js';

/** Where the requests of one pattern are answered. A narrower pattern's row beats a wider one's. */
export interface DivisionRow {
  readonly pattern: string;
  readonly side: 'node' | 'tomcat';
  readonly servlet: string | undefined;
  /** All that keeps them with Tomcat. */
  readonly reasons: readonly string[];
}

/** Which requests are answered here and which go to Tomcat. It is worked out from the plan, and runs nothing. */
export class Division {
  readonly #root: DocumentRoot;
  readonly #router: Router;
  readonly #selector: FilterSelector;
  readonly #filters: ReadonlyMap<string, PlannedFilter>;
  readonly #chains = new Map<ServletDeclaration | undefined, Map<number, readonly PlannedFilter[]>>();
  readonly #servlets: ReadonlyMap<ServletDeclaration | undefined, { planned: PlannedServlet; obstacle?: string }>;
  readonly #valveObstacles: readonly string[];
  readonly #demandsAt: ReturnType<typeof demandsOf>;
  /** Whether there are constraints or a login that cannot run here. */
  readonly #lacksSecurity: boolean;
  readonly #formLogin: SessionGuard | undefined;
  readonly #guards: readonly SessionGuard[];
  /** The guards that stay with Tomcat, each with the reason. */
  readonly #held = new Map<SessionGuard, string>();

  constructor(private readonly plan: Plan) {
    const { deployment, servlets } = plan;
    const { descriptor } = deployment;
    this.#root = new DocumentRoot(deployment.documentRoot);
    this.#router = new Router(descriptor, this.#root, deployment.server.context.resourceOnlyServlets);
    this.#selector = new FilterSelector(plan.filterMappings);
    this.#filters = new Map(plan.filters.map((filter) => [filter.declaration.name.text, filter]));
    this.#servlets = new Map(
      servlets.map((planned) => [planned.declaration, { planned, obstacle: servletObstacle(planned, servlets) }]),
    );
    this.#valveObstacles = obstaclesOf([...plan.hostValves, ...plan.contextValves], '');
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
    if (this.#formLogin && isLoginAction(path) && !this.#held.has(this.#formLogin)) return [...this.#valveObstacles];
    const own = this.#obstacles(route, filters);
    // Or a guard on `/*` could never move, for the sake of JSPs that are not there.
    const isVoid = guards.length > 0 && held.length === 0 && own.length === 1 && this.#isMissingJsp(route);
    return isVoid ? [] : own.length > 0 ? own : held;
  }

  /** Why a forward, an include or an error page cannot be run here. Static files always can. */
  reasonsAgainstDispatch(location: string, type: DispatcherType): string[] {
    const route = this.#router.route(location.replace(/[?;].*/s, ''));
    const reasons = this.#chainObstacles(route, this.filtersFor(route, type));
    return this.#root.find(route.path) ? reasons.filter((reason) => reason !== IS_STATIC) : reasons;
  }

  routeOf(path: string): Route {
    return this.#router.route(path);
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

  table(): DivisionRow[] {
    const rows = new Map<string, DivisionRow & Pick<Region, 'within'>>();
    for (const { pattern, route, within } of this.samples()) {
      const reasons = this.reasonsFor(route);
      const side = reasons.length > 0 ? 'tomcat' : 'node';
      rows.set(pattern, { pattern, side, servlet: route.servlet?.name.text, reasons, within });
    }
    const verdictOf = (row?: DivisionRow): string => JSON.stringify([row?.servlet, row?.reasons]);
    const isImplied = (row: DivisionRow & Pick<Region, 'within'>): boolean => {
      const [prefix, extension] = (row.within ?? []).map((pattern) => rows.get(pattern));
      return verdictOf(row) === verdictOf(prefix) || (row.side === prefix?.side && row.servlet === extension?.servlet);
    };
    return [...rows.values()].filter((row) => !isImplied(row)).map(({ within: _within, ...row }) => row);
  }

  #obstacles(route: Route, filters: readonly PlannedFilter[]): string[] {
    const isLeft = this.#lacksSecurity && (isLoginAction(route.path) || this.#demandsAt(route.path).length > 0);
    const login = isLeft ? ['the login method or the realm is not implemented'] : [];
    return [...this.#valveObstacles, ...login, ...this.#chainObstacles(route, filters)];
  }

  #chainObstacles({ path, servlet }: Route, filters: readonly PlannedFilter[]): string[] {
    const target = this.#servlets.get(servlet);
    if (!target) return [...obstaclesOf(filters, path), 'no servlet is mapped'];
    const own = [target.planned.front?.unportedAt?.(path), target.obstacle].filter((reason) => reason !== undefined);
    return [...obstaclesOf(filters, path), ...own];
  }

  #isMissingJsp({ path, servlet }: Route): boolean {
    const isByFile = this.#servlets.get(servlet)?.obstacle === IS_JSP && servlet?.jspFile === undefined;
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
      const own = this.#obstacles(route, filters);
      const isExcused =
        (this.#formLogin && isLoginAction(route.path)) || (own.length === 1 && this.#isMissingJsp(route));
      return {
        pattern,
        own: isExcused ? [] : own,
        guards: this.#guards.filter(({ covers }) => covers(route.path, filters)),
      };
    });
    for (const guard of this.#guards) {
      const stranded = places.find(({ own, guards }) => own.length > 0 && guards.includes(guard));
      if (stranded) hold(guard, `${stranded.pattern} under it goes to Tomcat (${stranded.own.join('; ')})`);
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

function obstaclesOf(steps: readonly PlannedFilter[], path: string): string[] {
  return steps.flatMap(({ configured }) => configured?.unportedAt?.(path) ?? []);
}
