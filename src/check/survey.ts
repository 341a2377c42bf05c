import type { Plan } from '../container/plan/plan.js';
import { Router } from '../container/routing/router.js';
import { compileConstraints, type Demand, type DemandLookup } from '../container/security/constraints.js';
import { preflightExemptPaths } from '../container/security/preflights.js';
import { DocumentRoot } from '../container/static/document-root.js';
import type { Finding } from '../core/finding.js';
import type { Descriptor } from '../descriptor/model.js';
import type { Facet } from '../filters/definition.js';
import type { CorsPolicy } from '../filters/policy.js';
import type { Route } from '../servlet/scope.js';
import { componentsOf, policiesOf, type Component, type Components } from './components.js';
import { Mappings, type Stop } from './mappings.js';
import { probesOf, type Probe } from './probes.js';

/** The way that the requests for one probe take. */
export interface Way extends Probe {
  readonly route: Route;
  /** In running order. */
  readonly stops: readonly Stop[];
  /** What the constraints demand of each of `USUAL_METHODS` that they apply to. */
  readonly demands: ReadonlyMap<string, Demand>;
}

/** A rule of `check`. */
export type Rule = (survey: Survey) => Iterable<Finding>;

export const USUAL_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

/** An application as the rules see it, laid out by the container's own router, selector and constraints. */
export class Survey {
  readonly descriptor: Descriptor;
  readonly components: Components;
  readonly mappings: Mappings;
  readonly demandFor: DemandLookup;
  readonly ways: readonly Way[];
  readonly router: Router;
  readonly #exemptsPreflights: (path: string) => boolean;

  constructor(readonly plan: Plan) {
    const { descriptor, documentRoot, server } = plan.deployment;
    this.descriptor = descriptor;
    this.components = componentsOf(plan);
    this.mappings = new Mappings(plan.filterMappings, this.components.filters);
    this.demandFor = compileConstraints(descriptor);
    this.router = new Router(descriptor, new DocumentRoot(documentRoot), server.context.resourceOnlyServlets);
    this.#exemptsPreflights = preflightExemptPaths(plan.security?.allowCorsPreflight, descriptor, plan.tomcat);
    this.ways = probesOf(descriptor, this.mappings.bindings, this.components.all).map((probe) => this.wayOf(probe));
  }

  wayOf(probe: Probe): Way {
    const { hostValves, contextValves, fronts } = this.components;
    const route = this.router.route(probe.path);
    const servletName = route.servlet?.name.text;
    const demands = new Map<string, Demand>();
    for (const method of USUAL_METHODS) {
      const demand = this.demandFor(route.path, method);
      if (demand) demands.set(method, demand);
    }
    const valves = contextValves.map(asDeclared);
    const place = this.plan.deployment.server.authenticator?.after ?? valves.length;
    valves.splice(place, 0, ...this.#constraints(route.path, demands));
    const front = servletName === undefined ? undefined : fronts.get(servletName);
    const filters = this.mappings.stopsFor(route.path, servletName);
    const stops = [...hostValves.map(asDeclared), ...valves, ...filters, ...(front ? [asDeclared(front)] : [])];
    return { ...probe, route, stops, demands };
  }

  /** The constraints as one component, with the traits that they have on this path. */
  #constraints(path: string, demands: ReadonlyMap<string, Demand>): Stop[] {
    const all = [...demands.values()];
    const transport = all.find((demand) => demand.transport)?.transport;
    const preflight = demands.get('OPTIONS')?.access;
    const refusing = preflight?.kind === 'everyone' || this.#exemptsPreflights(path) ? undefined : preflight;
    const at = (refusing ?? all[0]?.access)?.pattern.at;
    if (!at) return [];
    const name = { text: 'security-constraint', at };
    const component: Component = {
      kind: 'constraints',
      declaration: { name, className: name, params: [], at },
      status: 'built-in',
      policies: [],
      traits: {
        guards: all.some(({ access }) => access.kind !== 'everyone'),
        reads: transport ? ['scheme'] : [],
        preflights: refusing && 'refuses',
      },
    };
    return [{ component, at }];
  }
}

function asDeclared(component: Component): Stop {
  return { component, at: component.declaration.at };
}

export function reads({ component }: Stop, facet: Facet): boolean {
  return component.traits.reads?.includes(facet) ?? false;
}

/** The CORS policy that a stop applies on this way. An Ant pattern counts where it is a plain path or a folder. */
export function corsOn({ route }: Way, { component }: Stop): CorsPolicy | undefined {
  return policiesOf(component, 'cors').find(({ path = '/**' }) =>
    path.endsWith('/**') ? `${route.path}/`.startsWith(path.slice(0, -2)) : path === route.path,
  );
}
