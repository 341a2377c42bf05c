import { andThen, type Awaitable } from '../../core/awaitable.js';
import type { Reason } from '../../core/refusal.js';
import type { CompositeFilter } from '../../filters/composite.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { Request } from '../../servlet/request.js';
import type { Handler, Step } from '../../container/runtime/chain.js';
import { ownRequest } from '../../container/runtime/own-request.js';
import type { PlannedFilter, MigrationParts } from '../../container/plan/plan.js';
import { PRIVATE_FOLDER, PRIVATE_PATH } from '../../container/runtime/private-paths.js';
import { Backend } from '../../container/proxy/backend.js';
import { relay } from '../../container/proxy/relay.js';
import { hasBody, readersOf, RequestHeaders, USUAL_READER } from '../../container/proxy/request-headers.js';
import { OtherApplications } from './other-applications.js';
import type { FallbackRouting } from './routing.js';
import { unseenClient } from './warnings.js';

export interface ForwarderParts extends MigrationParts {
  readonly routing: FallbackRouting;
}

/** Takes the requests that are not answered here: through the rules that Tomcat cannot apply to them, and on to it. */
export class Forwarder {
  readonly #backend: Backend;
  readonly #headers: RequestHeaders;
  readonly #otherApplications: OtherApplications;
  readonly #rules = new Map<PlannedFilter, Step>();
  /** By the filters of a request, of which the routing has one list for each chain. */
  readonly #chains = new WeakMap<readonly PlannedFilter[], Handler>();
  readonly #forwarded = new WeakSet<Request>();

  private constructor(private readonly parts: ForwarderParts) {
    const { plan, runtime } = parts;
    this.#backend = new Backend(new URL(plan.options.fallback ?? ''), runtime, plan.options.proxyTimeout);
    this.#headers = new RequestHeaders([...readersOf(plan), USUAL_READER]);
    this.#otherApplications = new OtherApplications(plan.deployment);
  }

  static async start(parts: ForwarderParts): Promise<Forwarder> {
    const { plan, startStep } = parts;
    const forwarder = new Forwarder(parts);
    const isClientSeen = unseenClient(plan, forwarder.#backend.url) === undefined;
    for (const planned of [...plan.hostValves, ...plan.contextValves, ...plan.filters]) {
      const rules = addressRulesOf(planned, isClientSeen);
      const kind = planned.kind === 'valve' ? 'valve' : 'filter';
      if (rules) forwarder.#rules.set(planned, await startStep(kind, planned.declaration, rules));
    }
    return forwarder;
  }

  /** Nothing for a request that is answered here. */
  handlerFor(request: Request): (() => Awaitable<void>) | undefined {
    const { link, observers } = this.parts;
    const otherContext = this.#otherApplications.refusalFor(request.path);
    const isPorted = this.#isAnsweredHere(request);
    if (isPorted && !otherContext) return undefined;
    const elsewhere = otherContext ?? this.#otherApplications.refusalForHost(request.getServerName());
    const chain: Handler = elsewhere
      ? () => this.#refuse(request, elsewhere)
      : this.#chainThrough(this.#filtersOf(request));
    // Tomcat logs what it gets, as a rule in the very same file.
    const observe = (): Awaitable<void> =>
      this.#forwarded.has(request) ? undefined : link(observers, () => undefined)(request, request.response);
    return () => andThen(chain(request, request.response), observe);
  }

  #isAnsweredHere(request: Request): boolean {
    const { routing, endpoints } = this.parts;
    const { route } = request.dispatch;
    const endpoint = endpoints?.statusFor(request);
    if (endpoint) return endpoint === 'runs' && routing.reasonsAgainstEndpoint(route).length === 0;
    return routing.reasonsFor(route).length === 0 && !this.#isUnknownEndpoint(request);
  }

  /** A `@ServerEndpoint` has no mapping, and its path looks like that of a static file. */
  #isUnknownEndpoint({ exchange, dispatch }: Request): boolean {
    if (!exchange.upgrade) return false;
    const servlet = this.parts.plan.servlets.find(({ declaration }) => declaration === dispatch.route.servlet);
    return servlet?.implementation.form === 'built-in';
  }

  /** Without the application's files there is no telling which welcome file Tomcat will take, so each one counts. */
  #filtersOf({ dispatch: { route } }: Request): readonly PlannedFilter[] {
    const { routing, plan } = this.parts;
    const { documentRoot, descriptor } = plan.deployment;
    if (documentRoot !== undefined || !route.path.endsWith('/')) return routing.filtersFor(route);
    const routes = [route, ...descriptor.welcomeFiles.map((file) => routing.routeOf(route.path + file))];
    return [...new Set(routes.flatMap((each) => routing.filtersFor(each)))];
  }

  #chainThrough(filters: readonly PlannedFilter[]): Handler {
    let chain = this.#chains.get(filters);
    if (chain) return chain;
    const { plan, link } = this.parts;
    const rulesOf = (planned: readonly PlannedFilter[]): Step[] =>
      planned.flatMap((each) => this.#rules.get(each) ?? []);
    const inContext = link(rulesOf([...plan.contextValves, ...filters]), (request) => this.#forward(request));
    chain = link(rulesOf(plan.hostValves), (request, response) => {
      ownRequest(request).hasEntered = true;
      return inContext(request, response);
    });
    this.#chains.set(filters, chain);
    return chain;
  }

  #forward(resolved: HttpServletRequest): Awaitable<void> {
    const own = ownRequest(resolved);
    // Tomcat refuses such a path too, but only after its constraints, which may ask for a login first.
    if (PRIVATE_FOLDER.test(own.path) && !this.parts.routing.hasConstraint(own.path)) {
      return this.#refuse(own, PRIVATE_PATH);
    }
    const { standIns, log } = this.parts.runtime;
    if (standIns) return undefined;
    const { uri, query } = own.dispatch;
    const question = {
      method: own.exchange.method,
      target: query === null ? uri : `${uri}?${query}`,
      headers: this.#headers.for(resolved, own.rawHeaders),
      content: hasBody(own) ? own.body.content() : undefined,
      isHandshake: own.exchange.upgrade !== undefined,
    };
    this.#forwarded.add(own);
    return relay(this.#backend, question, own, own.response, log);
  }

  #refuse(request: Request, reason: Reason): void {
    this.parts.reportRefusal(request, { by: 'container', at: undefined, status: 404, reason, enforced: true });
    request.response.sendError(404);
  }
}

/** All of RemoteIp and of an address rule, or that part of another filter which asks for the address. */
function addressRulesOf({ original, configured }: PlannedFilter, isClientSeen: boolean): CompositeFilter | undefined {
  if (original && !original.addressRules) return original;
  const filter = original ?? configured;
  if (filter?.policies.some(({ kind }) => kind === 'address' || kind === 'proxy')) return filter;
  const rules = filter?.addressRules?.(isClientSeen);
  return rules && { traits: { guards: true }, policies: [], create: () => rules };
}
