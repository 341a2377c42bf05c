import type { Probe, Scenario } from '../scenario.js';
import { addressesOf, admits, waysToComeFrom } from './addresses.js';
import type { Template, PartialProbe } from './template.js';
import { policiesOf, type Layout, type Part } from './layout.js';
import { loginAt, rolesNeededAt } from './logins.js';
import { carryingNonce, fetchNonce } from './nonces.js';

type Bare = Omit<Template, 'about'>;

/** Fields are always in one order, so that equal probes have equal keys. */
function finish(partial: PartialProbe, place: string, shared: PartialProbe, client: string): Probe {
  const { method = 'GET', path = place, body, hostName, act, count, oddity, takesNonce } = partial;
  const merged =
    shared.headers && partial.headers ? { ...shared.headers, ...partial.headers } : (shared.headers ?? partial.headers);
  const headers = merged && Object.keys(merged).length > 0 ? merged : undefined;
  const address = partial.from ?? shared.from;
  const from = address === client ? undefined : address;
  const secure = partial.secure ?? shared.secure;
  return { method, path, headers, body, from, hostName, secure, act, count, oddity, takesNonce };
}

/** Makes scenarios of templates. A rule behind other guards shows only to a client that satisfies those. */
export class Prerequisites {
  readonly #origins = new Map<string, PartialProbe>();

  constructor(private readonly layout: Layout) {}

  /**
   * The template as it is and, where that differs, with the address, transport, login and nonce that let it through.
   * @param place A path without tricks, where the template's own rule holds.
   * @param own The part whose rule is being tried, and so is not to be satisfied.
   */
  scenariosOf(template: Bare, place: string, own?: Part | 'constraints'): Scenario[] {
    const { probe } = template;
    const path = probe.oddity ? place : (probe.path ?? place);
    const method = probe.method ?? 'GET';
    const others = this.layout.partsAt(path).filter((part) => part !== own);
    const needsTransport = this.layout.demandAt(path, method)?.transport !== undefined;
    const { from, headers } = this.#originFor(others, path);
    const shared: PartialProbe = { from, headers, secure: needsTransport || undefined };
    const asksForLogin = own !== 'constraints' && probe.headers?.authorization === undefined;
    const user = template.user ?? (asksForLogin ? rolesNeededAt(this.layout, path, method) : undefined);
    const equipped = this.#withNonce(template, others, path);
    const plain = this.#scenario(template, path, {});
    const needsNothing = equipped === template && user === template.user && !from && !headers && !needsTransport;
    return needsNothing
      ? [plain]
      : [plain, this.#scenario({ before: equipped.before, probe: equipped.probe, user }, path, shared)];
  }

  #scenario({ before = [], probe, user }: Bare, path: string, shared: PartialProbe): Scenario {
    const login = user && loginAt(this.layout, path, probe.method ?? 'GET');
    const common = {
      from: probe.from ?? shared.from,
      secure: shared.secure,
      headers: login?.headers ? { ...shared.headers, ...login.headers } : shared.headers,
    };
    const partials = login || before.length > 0 ? [...(login?.before ?? []), ...before, probe] : [probe];
    return { probes: partials.map((partial) => finish(partial, path, common, this.layout.client)), user };
  }

  #withNonce(template: Bare, others: readonly Part[], path: string): Bare {
    const { before = [], probe } = template;
    const policy = policiesOf(others, 'nonce').find(({ safeMethods }) => !safeMethods.includes(probe.method ?? 'GET'));
    if (!policy || before.length > 0) return template;
    return {
      before: [fetchNonce(policy, this.layout, path)],
      probe: carryingNonce(policy, { ...probe, path: probe.path ?? path }),
    };
  }

  /** A way to come from an address that every rule admits: through a proxy if there is one, since a URL can take that. */
  #originFor(others: readonly Part[], path: string): PartialProbe {
    const policies = policiesOf(others, 'address');
    const suitsAll = (address: string): boolean => policies.every((policy) => admits(policy, address));
    if (suitsAll(this.layout.client)) return {};
    const key = others.map(({ name }) => name).join('\n');
    let origin = this.#origins.get(key);
    if (!origin) {
      const address = policies.flatMap(addressesOf).find(suitsAll);
      const firstRule = others.findIndex((part) => policiesOf([part], 'address').length > 0);
      const isProxied = policiesOf(others.slice(0, firstRule), 'proxy').length > 0;
      const ways = address === undefined ? [] : waysToComeFrom(this.layout, path)(address);
      origin = (isProxied ? ways[1] : undefined) ?? ways[0] ?? {};
      this.#origins.set(key, origin);
    }
    return origin;
  }
}
