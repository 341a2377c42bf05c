import { inRunningOrder } from '../container/plan/order.js';
import type { Plan } from '../container/plan/plan.js';
import { Router } from '../container/routing/router.js';
import { compileConstraints, type Demand, type DemandLookup } from '../container/security/constraints.js';
import { preflightExemptPaths } from '../container/security/preflights.js';
import { DocumentRoot } from '../container/static/document-root.js';
import type { Finding } from '../core/finding.js';
import type { Descriptor } from '../descriptor/model.js';
import type { Facet } from '../filters/definition.js';
import { compileAntPattern, type AntPattern } from '../filters/paths/ant-pattern.js';
import type { CorsPolicy } from '../filters/policy.js';
import type { Route } from '../servlet/scope.js';
import { componentsOf, policiesOf, type Component, type Components } from './components.js';
import { Mappings, type ChainEntry } from './mappings.js';
import { samplePathsOf, type SamplePath } from './sample-paths.js';

/** What the requests for one sample path pass. */
export interface PathChain extends SamplePath {
  readonly route: Route;
  /** In running order. */
  readonly steps: readonly ChainEntry[];
  /** What the constraints demand of each of the survey's `methods` that they apply to. */
  readonly demands: ReadonlyMap<string, Demand>;
}

/** A rule of `check`. */
export type Rule = (survey: Survey) => Iterable<Finding>;

export const USUAL_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
/** Stands for every method that is neither usual nor named by a constraint. */
export const OTHER_METHODS = '(others)';
const MOST_NAMED_METHODS = 20;

/** An application as the rules see it, laid out by the container's own router, selector and constraints. */
export class Survey {
  readonly descriptor: Descriptor;
  readonly components: Components;
  readonly mappings: Mappings;
  readonly demandFor: DemandLookup;
  readonly chains: readonly PathChain[];
  readonly router: Router;
  readonly root: DocumentRoot;
  readonly methods: readonly string[];
  readonly #exemptsPreflights: (path: string) => boolean;

  constructor(readonly plan: Plan) {
    const { descriptor, documentRoot, server } = plan.deployment;
    this.descriptor = descriptor;
    this.components = componentsOf(plan);
    this.mappings = new Mappings(plan.filterMappings, this.components.filters);
    this.demandFor = compileConstraints(descriptor);
    const named = descriptor.constraints.flatMap(({ collections }) =>
      collections.flatMap(({ methods, omittedMethods }) => [...methods, ...omittedMethods].map(({ text }) => text)),
    );
    const methods = [...new Set([...USUAL_METHODS, ...named])].slice(0, USUAL_METHODS.length + MOST_NAMED_METHODS);
    this.methods = [...methods, OTHER_METHODS];
    this.root = new DocumentRoot(documentRoot, plan.deployment.jarResources);
    this.router = new Router(descriptor, this.root, server.context.resourceOnlyServlets);
    this.#exemptsPreflights = preflightExemptPaths(plan.security?.allowCorsPreflight, descriptor, plan.tomcat);
    this.chains = samplePathsOf(descriptor, this.mappings.bindings, this.components.all).map((sample) =>
      this.chainOf(sample),
    );
  }

  chainOf(sample: SamplePath): PathChain {
    const { hostValves, contextValves, fronts } = this.components;
    const route = this.router.route(sample.path);
    const servletName = route.servlet?.name.text;
    const demands = new Map<string, Demand>();
    for (const method of this.methods) {
      const demand = this.demandFor(route.path, method);
      if (demand) demands.set(method, demand);
    }
    const front = servletName === undefined ? undefined : fronts.get(servletName);
    const steps = inRunningOrder(
      {
        hostValves: hostValves.map(asDeclared),
        contextValves: contextValves.map(asDeclared),
        constraints: this.#constraints(route.path, demands),
        filters: this.mappings.stepsFor(route.path, servletName),
        front: front && asDeclared(front),
      },
      this.plan.deployment.server,
    );
    return { ...sample, route, steps, demands };
  }

  /** The constraints as one component, with the traits that they have on this path. */
  #constraints(path: string, demands: ReadonlyMap<string, Demand>): ChainEntry[] {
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

function asDeclared(component: Component): ChainEntry {
  return { component, at: component.declaration.at };
}

export function reads({ component }: ChainEntry, facet: Facet): boolean {
  return component.traits.reads?.includes(facet) ?? false;
}

const antPatterns = new WeakMap<CorsPolicy, AntPattern>();

/** The CORS policy that a step applies on this chain. A pattern may count from the prefix of the servlet's mapping. */
export function corsOn({ route }: PathChain, { component }: ChainEntry): CorsPolicy | undefined {
  const withinServlet = route.pathInfo ?? route.path;
  const paths = component.kind === 'front' ? [withinServlet] : [route.path, withinServlet];
  return policiesOf(component, 'cors').find((policy) => {
    if (policy.path === undefined) return true;
    const pattern = antPatterns.get(policy) ?? compileAntPattern(policy.path);
    antPatterns.set(policy, pattern);
    return paths.some(pattern.matches);
  });
}
