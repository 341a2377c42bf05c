import type { Step } from '../../container/runtime/chain.js';
import type { Plan, PlannedFilter } from '../../container/plan/plan.js';
import { startEngine, type Engine } from '../../container/runtime/start.js';
import type { DoFilter, Runtime } from '../../filters/definition.js';
import type { LoginRuntime } from '../../filters/stand-in-realm.js';
import { InjectedExchange } from '../../hosts/inject.js';
import { lookUpHostName } from '../../java/addresses.js';
import { baseRequest } from '../../servlet/unwrap.js';
import type { Store } from '../../store/store.js';
import { policiesOf, type Layout } from '../generate/layout.js';
import type { User } from '../scenario.js';
import { findNonce } from './page.js';
import type { Credentials, Outgoing, Reply, Side, Site } from './side.js';
import { StandInRealm, type GivenUser } from './stand-in-realm.js';
import { note, standInServlet, type CurrentRequest } from './stand-ins.js';

/** An application on the real engine, with no port open and none of the user's code. It takes one request at a time. */
export class InProcessSide implements Side {
  readonly fallbackNonce = 'no-nonce-was-offered';
  readonly realm: StandInRealm;
  readonly #url: URL;
  #engine: Engine | undefined;
  #visit: CurrentRequest | undefined;
  /** Where the connector looks names up. No other address is: the answer would depend on DNS, and the question leave the machine. */
  #clientName: string | undefined;

  constructor(
    private readonly layout: Layout,
    readonly site: Site,
    given: GivenUser,
  ) {
    this.realm = new StandInRealm(given);
    this.#url = new URL(site.origin);
  }

  /** Rejects with a `StartError` if the application is refused. */
  async start(): Promise<void> {
    const { plan, parts } = this.layout;
    const nonces = policiesOf(parts, 'nonce');
    if (plan.deployment.server.connector.enableLookups) this.#clientName = await lookUpHostName(this.site.client);
    const standIns = new Map(
      plan.classes
        .filter(({ kind, implementation }) => kind !== 'servlet' && implementation.form !== 'built-in')
        .map(({ declaration }) => [declaration.name.text, declaration.className.text]),
    );
    this.#engine = await startEngine(this.#onOwnRuntime(plan), {
      standIns: true,
      servlet: (planned) => standInServlet(planned, nonces, () => this.#current()),
      observe: (step) => this.#watched(step, standIns.get(step.declaration.name.text)),
    });
  }

  async close(): Promise<void> {
    await this.#engine?.close();
  }

  credentialsOf(user: User | undefined): Credentials | undefined {
    return this.realm.credentialsOf(user);
  }

  async send(request: Outgoing): Promise<Reply> {
    const { probe, target, body } = request;
    const visit: CurrentRequest = (this.#visit = { request, trace: { steps: [], saw: {}, reached: false } });
    const { host, port, protocol } = this.#url;
    const secure = probe.secure ?? protocol === 'https:';
    const sent = { method: probe.method, url: target, headers: { host, ...request.headers }, body };
    const exchange = Object.assign(new InjectedExchange({ ...sent, remoteAddress: probe.from ?? this.site.client }), {
      secure,
      localPort: Number(port || (secure ? 443 : 80)),
    });
    await this.#engine?.container.handle(exchange);
    const { status, headers, refusal, body: page } = await exchange.result();
    if (refusal?.enforced) visit.trace.refusal = refusal;
    const nonce = probe.takesNonce && (findNonce(probe, headers, page.toString()) ?? visit.nonce);
    return { status, headers, nonce, trace: visit.trace };
  }

  #current(): CurrentRequest {
    if (!this.#visit) throw new Error('a stand-in ran outside a request');
    return this.#visit;
  }

  #watched(step: Step, standInFor: string | undefined): DoFilter {
    return (request, response, chain) => {
      const { trace, request: sent } = this.#current();
      trace.steps.push(step);
      if (standInFor !== undefined) {
        trace.standIn = 'filter';
        note(trace, 'filters of its own', standInFor);
      }
      const { endpoints } = baseRequest(request);
      if (this.#clientName !== undefined && endpoints.remoteHost === undefined) {
        const isClient = endpoints.remoteAddr === this.site.client;
        endpoints.remoteHost = isClient ? this.#clientName : (sent.probe.hostName ?? endpoints.remoteAddr);
      }
      return step.doFilter(request, response, chain);
    };
  }

  /** A rate limit finds the count that the probe names, so that neither other scenarios nor the clock can change an answer. */
  #storeOver(store: Store): Store {
    const increment = (_key: string, periodMs: number): number => {
      const { trace, request } = this.#current();
      if (request.probe.count !== undefined) note(trace, 'period of the rate limit', `${periodMs} ms`);
      return request.probe.count ?? 1;
    };
    return {
      sessions: store.sessions,
      counters: () => ({ increment }),
      expiringSets: (name, maxMembers) => store.expiringSets(name, maxMembers),
      close: () => store.close(),
    };
  }

  #onOwnRuntime(plan: Plan): Plan {
    const own = (runtime: Runtime): LoginRuntime => ({
      ...runtime,
      avoidsLookups: true,
      store: this.#storeOver(runtime.store),
      standInRealm: (name, password, realm) =>
        this.realm.authenticate(this.#current().request.user, { name, password }, realm),
    });
    const filterOn = ({ configured, ...planned }: PlannedFilter): PlannedFilter => ({
      ...planned,
      configured: configured && { ...configured, create: (runtime) => configured.create(own(runtime)) },
    });
    const { security, deployment } = plan;
    const server = { ...deployment.server, connector: { ...deployment.server.connector, enableLookups: false } };
    return {
      ...plan,
      // The plan outlives this engine, and is disposed of by whoever made it.
      deployment: { ...deployment, server, dispose: () => Promise.resolve() },
      filters: plan.filters.map(filterOn),
      security: security && { ...security, create: (runtime, services) => security.create(own(runtime), services) },
    };
  }
}
