import { inRunningOrder, type RequestSteps } from '../../container/plan/order.js';
import type { Plan, PlannedFilter } from '../../container/plan/plan.js';
import { FilterSelector } from '../../container/routing/filter-selector.js';
import { Router } from '../../container/routing/router.js';
import { compileConstraints, type Demand, type DemandLookup } from '../../container/security/constraints.js';
import { DocumentRoot } from '../../container/static/document-root.js';
import type { Located } from '../../core/position.js';
import type { ComponentDeclaration, FilterMapping } from '../../descriptor/model.js';
import type { ConfiguredFilter } from '../../filters/definition.js';
import type { Policy } from '../../filters/policy.js';
import { percentDecode } from '../../servlet/percent-encoding.js';
import type { Route } from '../../servlet/scope.js';
import { withoutQuery } from '../scenario.js';

export type PolicyOf<Kind extends Policy['kind']> = Extract<Policy, { kind: Kind }>;

/** A valve, a filter, or what runs in front of a servlet. */
export interface Part extends Pick<ConfiguredFilter, 'policies' | 'traits'> {
  readonly name: string;
  readonly declaration: ComponentDeclaration;
  /** Where it runs, with the patterns of the servlets that it is mapped to by name. */
  readonly patterns: readonly Located[];
}

export function policiesOf<Kind extends Policy['kind']>(
  parts: readonly Pick<Part, 'policies'>[],
  kind: Kind,
): PolicyOf<Kind>[] {
  const isOfKind = (policy: Policy): policy is PolicyOf<Kind> => policy.kind === kind;
  // This runs several times for each request that is generated, and `flatMap` is slow.
  const found: PolicyOf<Kind>[] = [];
  for (const { policies } of parts) for (const policy of policies) if (isOfKind(policy)) found.push(policy);
  return found;
}

function partOf(
  declaration: ComponentDeclaration,
  configured: ConfiguredFilter | undefined,
  patterns: readonly Located[],
): Part {
  const { policies = [], traits = {} } = configured ?? {};
  return { name: declaration.name.text, declaration, policies, traits, patterns };
}

function append<Item>(lists: Map<string, Item[]>, key: string, items: readonly Item[]): void {
  if (!lists.get(key)?.push(...items)) lists.set(key, [...items]);
}

/** Which of an application's rules hold where. It needs no start, so a refused application has one too. */
export class Layout {
  readonly parts: readonly Part[];
  /** Those that change something about a request which later ones may read. */
  readonly setters: readonly Part[];
  /** By filter, a mapping for more than plain requests. */
  readonly dispatchedMappings: ReadonlyMap<string, FilterMapping>;
  readonly #valves: Pick<RequestSteps<Part>, 'hostValves' | 'contextValves'>;
  readonly #filters: ReadonlyMap<string, Part>;
  readonly #fronts: ReadonlyMap<string, Part>;
  readonly #routes = new Map<string, Route>();
  readonly #chains = new Map<string, readonly Part[]>();
  readonly #router: Router;
  readonly #selector: FilterSelector;
  readonly #demandFor: DemandLookup;

  /** @param client The address that requests come from unless they say otherwise. */
  constructor(
    readonly plan: Plan,
    readonly client: string,
  ) {
    const { descriptor, documentRoot, server } = plan.deployment;
    const byServlet = new Map<string, Located[]>();
    for (const { servletName, urlPattern } of descriptor.servletMappings)
      append(byServlet, servletName.text, [urlPattern]);
    const ofServlet = ({ text, at }: Located): Located[] =>
      text === '*'
        ? [{ text: '/*', at }]
        : (byServlet.get(text) ?? []).map((it) => ({ text: it.text === '/' ? '/*' : it.text, at }));
    const byFilter = new Map<string, Located[]>();
    for (const { filterName, urlPatterns, servletNames } of plan.filterMappings) {
      append(byFilter, filterName.text, [...urlPatterns, ...servletNames.flatMap(ofServlet)]);
    }

    const valveOf = ({ declaration, configured }: PlannedFilter): Part =>
      partOf(declaration, configured, [{ text: '/*', at: declaration.at }]);
    const [hostValves, contextValves] = [plan.hostValves.map(valveOf), plan.contextValves.map(valveOf)];
    this.#valves = { hostValves, contextValves };
    const filters = plan.filters.map(({ declaration, configured }) =>
      partOf(declaration, configured, byFilter.get(declaration.name.text) ?? []),
    );
    const fronts = plan.servlets.flatMap(({ declaration, front }) =>
      front?.policies.length ? partOf(declaration, front, ofServlet(declaration.name)) : [],
    );
    this.parts = [...hostValves, ...contextValves, ...filters, ...fronts];
    this.setters = this.parts.filter(({ traits }) => traits.sets?.length);
    const dispatched = plan.filterMappings.filter(({ dispatchers }) => dispatchers.some((type) => type !== 'REQUEST'));
    this.dispatchedMappings = new Map(dispatched.map((mapping) => [mapping.filterName.text, mapping]));
    this.#filters = new Map(filters.map((part) => [part.name, part]));
    this.#fronts = new Map(fronts.map((part) => [part.name, part]));
    this.#router = new Router(
      descriptor,
      new DocumentRoot(documentRoot, plan.deployment.jarResources),
      server.context.resourceOnlyServlets,
    );
    this.#selector = new FilterSelector(plan.filterMappings);
    this.#demandFor = compileConstraints(descriptor);
  }

  /** In running order. The path is one without tricks. */
  partsAt(path: string): readonly Part[] {
    const known = this.#chains.get(path);
    if (known) return known;
    const route = this.#routeOf(path);
    const servlet = route.servlet?.name.text;
    const filters = this.#selector.select(route.path, servlet, 'REQUEST').map((name) => this.#filters.get(name));
    const parts = inRunningOrder(
      {
        ...this.#valves,
        constraints: [],
        filters: filters.filter((part) => part !== undefined),
        front: this.#fronts.get(servlet ?? ''),
      },
      this.plan.deployment.server,
    );
    this.#chains.set(path, parts);
    return parts;
  }

  demandAt(path: string, method: string): Demand | undefined {
    return this.#demandFor(this.#routeOf(path).path, method);
  }

  #routeOf(path: string): Route {
    const route = this.#routes.get(path) ?? this.#router.route(percentDecode(withoutQuery(path))?.toString() ?? path);
    this.#routes.set(path, route);
    return route;
  }
}
