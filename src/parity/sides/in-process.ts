import type { ResolvedClass } from '../../container/classes/resolver.js';
import type { Step } from '../../container/runtime/chain.js';
import type { Plan, PlannedFilter } from '../../container/plan/plan.js';
import { startEngine, type Engine } from '../../container/runtime/start.js';
import type { Log } from '../../core/log.js';
import { messageOf } from '../../core/printable.js';
import type { DoFilter, Runtime } from '../../filters/definition.js';
import type { LoginRuntime } from '../../filters/stand-in-realm.js';
import { InjectedExchange, type InjectedResponse } from '../../hosts/inject.js';
import { lookUpHostName } from '../../java/addresses.js';
import { baseRequest } from '../../servlet/unwrap.js';
import type { Store } from '../../store/store.js';
import { policiesOf, type Layout } from '../generate/layout.js';
import type { User } from '../scenario.js';
import { TIMEOUT_MS } from './http-client.js';
import { findNonce } from './page.js';
import type { Credentials, Outgoing, Reply, Side, Site, Stopped } from './side.js';
import { StandInRealm, type GivenUser } from './stand-in-realm.js';
import { note, standInServlet, unavailableServlet, type CurrentRequest } from './stand-ins.js';

/** A port may never answer, or break its answer off. */
async function withinTimeLimit(answer: Promise<InjectedResponse>): Promise<InjectedResponse | Stopped> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer in ${TIMEOUT_MS / 1000} seconds`)), TIMEOUT_MS);
  });
  try {
    return await Promise.race([answer, late]);
  } catch (thrown) {
    return { stopped: `the application gave no answer: ${messageOf(thrown)}`, isUnanswered: true };
  } finally {
    clearTimeout(timer);
  }
}

/** An application on the real engine, with no port open. It takes one request at a time. */
export class InProcessSide implements Side {
  readonly fallbackNonce = 'no-nonce-was-offered';
  readonly realm: StandInRealm;
  readonly #address: Pick<URL, 'host' | 'port' | 'protocol'>;
  #engine: Engine | undefined;
  #request: CurrentRequest | undefined;
  /** Where the connector looks names up. No other address is: the answer would depend on DNS, and the question leave the machine. */
  #clientName: string | undefined;
  /** What the rate limits have counted in this scenario, by their keys. */
  readonly #counts = new Map<string, number>();

  /** @param runsPorts Whether the user's classes and pages run. If not, stand-ins take their place. */
  constructor(
    private readonly layout: Layout,
    readonly site: Site,
    given: GivenUser,
    private readonly runsPorts = false,
  ) {
    this.realm = new StandInRealm(given);
    const { host, port, protocol } = new URL(site.origin);
    this.#address = { host, port, protocol };
  }

  /** Rejects with a `StartError` if the application is refused. */
  async start(): Promise<void> {
    const { plan, parts } = this.layout;
    const nonces = policiesOf(parts, 'nonce');
    if (plan.deployment.server.connector.enableLookups) this.#clientName = await lookUpHostName(this.site.client);
    const standIns = new Map(
      plan.classes
        .filter((each) => each.kind !== 'servlet' && this.#needsStandIn(each))
        .map(({ declaration }) => [declaration.name.text, declaration.className.text]),
    );
    this.#engine = await startEngine(this.#onOwnRuntime(plan), {
      standIns: true,
      runsUserCode: this.runsPorts,
      servlet: (planned) =>
        this.runsPorts
          ? unavailableServlet(planned, () => this.#current())
          : standInServlet(planned, nonces, () => this.#current()),
      observe: (step) => this.#watched(step, standIns.get(step.declaration.name.text)),
    });
  }

  async close(): Promise<void> {
    await this.#engine?.close();
  }

  credentialsOf(user: User | undefined): Credentials | undefined {
    return this.realm.credentialsOf(user);
  }

  async send(request: Outgoing): Promise<Reply | Stopped> {
    const { probe, readsBody } = request;
    if (request.isFirst) this.#counts.clear();
    const visit: CurrentRequest = (this.#request = { request, trace: { steps: [], saw: {}, reached: false } });
    const answer = await (this.runsPorts ? withinTimeLimit(this.#inject(request)) : this.#inject(request));
    if ('stopped' in answer) return answer;
    const { status, headers, refusal, body } = answer;
    if (refusal?.enforced) visit.trace.refusal = refusal;
    const nonce = probe.takesNonce && (findNonce(probe, headers, body.toString()) ?? visit.nonce);
    return { status, headers, nonce, trace: visit.trace, body: readsBody ? body : undefined };
  }

  async #inject({ probe, target, headers, body }: Outgoing): Promise<InjectedResponse> {
    const { host, port, protocol } = this.#address;
    const secure = probe.secure ?? protocol === 'https:';
    const list = headers['host'] === undefined ? ['host', host] : [];
    for (const [name, value] of Object.entries(headers)) list.push(name, value);
    const remoteAddress = probe.from ?? this.site.client;
    const exchange = new InjectedExchange({ method: probe.method, url: target, headers: list, body, remoteAddress });
    Object.assign(exchange, { secure, localPort: Number(port || (secure ? 443 : 80)) });
    await this.#engine?.container.handle(exchange);
    return exchange.result();
  }

  #needsStandIn({ implementation: { form } }: ResolvedClass): boolean {
    return this.runsPorts ? form === 'none' : form !== 'built-in';
  }

  #current(): CurrentRequest {
    if (!this.#request) throw new Error('a stand-in ran outside a request');
    return this.#request;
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
    const increment = (key: string, periodMs: number): number => {
      const { trace, request } = this.#current();
      if (request.probe.count !== undefined) note(trace, 'period of the rate limit', `${periodMs} ms`);
      const count = request.probe.count ?? (this.#counts.get(key) ?? 0) + 1;
      if (request.probe.count !== undefined) this.#counts.set(key, count);
      return count;
    };
    return {
      sessions: store.sessions,
      // A key begins with the number of its period, which the clock may change in the middle of a scenario.
      counters: (name) => ({
        increment: (key, periodMs) => increment(`${name} ${key.replace(/^\d+-/, '')}`, periodMs),
      }),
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
    const log: Log = ({ message }) => {
      if (this.#request) this.#request.trace.logged ??= message;
    };
    const { security, deployment } = plan;
    const server = { ...deployment.server, connector: { ...deployment.server.connector, enableLookups: false } };
    return {
      ...plan,
      // The plan outlives this engine, and is disposed of by whoever made it.
      deployment: { ...deployment, server, dispose: () => Promise.resolve() },
      options: { ...plan.options, log },
      filters: plan.filters.map(filterOn),
      security: security && { ...security, create: (runtime, services) => security.create(own(runtime), services) },
    };
  }
}
