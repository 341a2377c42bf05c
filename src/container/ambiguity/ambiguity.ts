import type { Position } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import type { ServletDeclaration } from '../../descriptor/model.js';
import type { ConfiguredFilter } from '../../filters/definition.js';
import type { Dispatch } from '../../servlet/dispatch.js';
import type { Exchange } from '../../servlet/exchange.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import { Request } from '../../servlet/request.js';
import type { Route, Scope } from '../../servlet/scope.js';
import type { Step } from '../runtime/chain.js';
import type { Chains } from '../runtime/chains.js';
import { withoutPathParameters } from '../connector/request-target.js';
import type { Plan } from '../plan/plan.js';
import type { Router } from '../routing/router.js';
import { compileConstraints, type DemandLookup } from '../security/constraints.js';
import { DocumentRoot } from '../static/document-root.js';
import { implies } from './demands.js';
import { readingsOf } from './readings.js';
import { afterPrefix, Respellings } from './respellings.js';
import { withoutSessionId } from './session-id.js';

/** What a form can ask `HiddenHttpMethodFilter` for, after this check has run. */
const HIDDEN_METHODS = ['POST', 'PUT', 'DELETE', 'PATCH'];

interface RoutedExchange extends Exchange {
  /** The URL that a framework will route by, where earlier middleware has rewritten it. */
  readonly routedTarget?: string;
}

interface Guard {
  readonly name: string;
  readonly at: Position;
}

/**
 * The filters are chosen by Tomcat's interpretation of a path. A Node router or a proxied server may interpret it
 * differently, which is called another reading. This finds the requests that would escape a guard that way.
 */
export class Ambiguity {
  readonly #contextPath: string;
  readonly #respellings: Respellings;
  readonly #demandFor: DemandLookup | undefined;
  readonly #valves: readonly Guard[];
  /** Those that rewrite by path rules of their own. */
  readonly #rewriters: readonly Pick<Step, 'declaration' | 'traits'>[];
  readonly #hasInnerRules: boolean;
  readonly #hidesMethods: boolean;
  readonly #root: DocumentRoot;
  /** Tomcat's own servlets, which serve files unless a framework takes their place. */
  readonly #fileServlets: ReadonlySet<ServletDeclaration | undefined>;
  readonly #defaultServlet: ServletDeclaration | undefined;

  constructor(
    plan: Plan,
    private readonly scope: Scope,
    private readonly router: Router,
    private readonly chains: Chains,
  ) {
    const { descriptor, contextPath } = plan.deployment;
    const patterns = [
      ...plan.filterMappings.flatMap(({ urlPatterns }) => urlPatterns),
      ...descriptor.servletMappings.map(({ urlPattern }) => urlPattern),
      ...descriptor.constraints.flatMap(({ collections }) => collections).flatMap(({ urlPatterns }) => urlPatterns),
    ].map(({ text }) => text);
    const filters: ConfiguredFilter[] = [
      ...plan.filters.flatMap(({ configured }) => configured ?? []),
      ...plan.servlets.flatMap(({ front }) => front ?? []),
    ];
    this.#contextPath = contextPath;
    this.#respellings = new Respellings(patterns, descriptor.welcomeFiles);
    this.#demandFor = descriptor.constraints.length > 0 ? compileConstraints(descriptor) : undefined;
    this.#valves = [...plan.hostValves, ...plan.contextValves]
      .filter(({ configured }) => configured?.traits.guards)
      .map(({ declaration }) => ({ name: quote(declaration.name.text), at: declaration.at }));
    this.#rewriters = [...plan.hostValves, ...plan.contextValves].flatMap(({ declaration, configured }) =>
      configured?.traits.isStricterAt ? { declaration, traits: configured.traits } : [],
    );
    this.#hasInnerRules = [...filters, ...this.#rewriters].some(({ traits }) => traits.isStricterAt);
    this.#hidesMethods = filters.some(({ traits }) => traits.sets?.includes('method'));
    this.#root = new DocumentRoot(plan.deployment.documentRoot, plan.deployment.jarResources);
    this.#fileServlets = new Set(plan.servlets.filter(({ builtIn }) => builtIn).map(({ declaration }) => declaration));
    const byDefault = descriptor.servletMappings.find(({ urlPattern }) => urlPattern.text === '/')?.servletName.text;
    this.#defaultServlet = descriptor.servlets.find(({ name }) => name.text === byDefault);
  }

  /** Whether no reading of a request's target lies inside the context. */
  isOutside(target: string): boolean {
    if (this.#contextPath === '' || !/^(?:\/|https?:\/\/[\w.:[\]-]+\/)/i.test(target)) return false;
    return readingsOf(target)?.every((path) => afterPrefix(path, this.#contextPath) === undefined) ?? false;
  }

  /** Why the request must not go on, if another reading of its path meets a guard that Tomcat's does not. */
  refusalFor(request: Request): Reason | undefined {
    const sent: RoutedExchange = request.exchange;
    const { target, routedTarget = target } = request.isRewritten ? { target: request.dispatch.uri } : sent;
    return (
      this.refusalOfTarget(request, target) ??
      (routedTarget === target ? undefined : this.refusalOfTarget(request, routedTarget)) ??
      this.#refusalOfMissingFile(request)
    );
  }

  /** The same, for the readings of one URL by which the request could be routed. */
  refusalOfTarget(request: Request, target: string): Reason | undefined {
    const readings = readingsOf(withoutSessionId(target, this.scope.sessions));
    if (!readings) return ambiguous(request, 'can be interpreted in too many ways');
    for (const reading of readings) {
      const inside = afterPrefix(reading, this.#contextPath);
      for (const path of inside === undefined ? [] : this.#respellings.of(inside)) {
        const guard = this.#escapedGuard(request, path);
        if (!guard) continue;
        const seen = quote(withoutPathParameters(this.#contextPath + path));
        return ambiguous(request, `escapes ${guard.name} as Tomcat reads it, but can be routed as ${seen}`, guard.at);
      }
    }
    return undefined;
  }

  /** Tomcat answers 404 to `/users/1.jsp`. A router takes it for `/users/:id`, past the guards of the servlet on `/`. */
  #refusalOfMissingFile(request: Request): Reason | undefined {
    const { route } = request.dispatch;
    if (route.match !== 'EXTENSION' || !this.#fileServlets.has(route.servlet)) return undefined;
    const [met, steps] = [this.#stepsOn(route), this.#stepsOn({ ...route, servlet: this.#defaultServlet })];
    const escaped = steps.find((step) => !met.includes(step) && isGuard(step, steps))?.declaration;
    if (!escaped || this.#root.find(route.path)) return undefined;
    const fault = `escapes ${quote(escaped.name.text)} by the mapping ${quote(route.pattern)}, but names no file`;
    return ambiguous(request, fault, escaped.at);
  }

  #escapedGuard(request: Request, path: string): Guard | undefined {
    const own = request.inContext ? request.dispatch.route : undefined;
    const isOwn = path === own?.path;
    if (isOwn && !this.#hasInnerRules) return undefined;
    if (!own && this.#valves[0]) return this.#valves[0];
    const other = isOwn ? own : this.router.route(path);
    const method = request.getMethod();
    const demand = this.#demandFor?.(other.path, method);
    if (demand && !implies(own && this.#demandFor?.(own.path, method), demand)) {
      return { name: `the constraint on ${quote(demand.access.pattern.text)}`, at: demand.access.pattern.at };
    }
    const steps = this.#stepsOn(other);
    const met = isOwn ? steps : own ? this.#stepsOn(own) : [];
    const isStricter = (step: Pick<Step, 'traits'>): boolean => this.#isStricter(step, request, other, path);
    const escaped =
      steps.find((step) => (met.includes(step) ? isStricter(step) : isGuard(step, steps))) ??
      (request.isRewritten ? undefined : this.#rewriters.find(isStricter));
    return escaped && { name: quote(escaped.declaration.name.text), at: escaped.declaration.at };
  }

  #stepsOn({ path, servlet }: Route): readonly Step[] {
    return this.chains.stepsFor(path, servlet, 'REQUEST');
  }

  #isStricter(
    { traits: { isStricterAt } }: Pick<Step, 'traits'>,
    request: Request,
    route: Route,
    path: string,
  ): boolean {
    if (!isStricterAt) return false;
    const own = request.dispatch;
    const contextPath = encodePath(this.#contextPath);
    const other =
      route === own.route ? own : { ...own, uri: contextPath + encodePath(path), contextPath, route, running: route };
    const method = request.getMethod();
    return (this.#hidesMethods && method === 'POST' ? HIDDEN_METHODS : [method]).some((each) =>
      isStricterAt(this.#seenAs(request, other, each), this.#seenAs(request, own, each)),
    );
  }

  #seenAs(request: Request, dispatch: Dispatch, method: string): Request {
    if (dispatch === request.dispatch && method === request.getMethod()) return request;
    const seen = new Request(this.scope, request.exchange, request.endpoints, dispatch, true);
    seen.method = method;
    return seen;
  }
}

/** Without the filter that finds the client's address, an address rule would judge the proxy's. */
function isGuard({ traits }: Step, chain: readonly Step[]): boolean {
  const judgesAddress = (step: Step): boolean => Boolean(step.traits.guards && step.traits.reads?.includes('address'));
  return Boolean(traits.guards || (traits.sets?.includes('address') && chain.some(judgesAddress)));
}

function ambiguous(request: Request, fault: string, at?: Position): Reason {
  const value = withoutPathParameters(request.getRequestURI());
  const fix = 'Have the client spell the path as the descriptor does, or map the guard to this spelling too.';
  return { code: 'PATH_AMBIGUOUS', value, message: `the path ${quote(value)} ${fault}`, fix, at };
}
