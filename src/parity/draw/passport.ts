import type { Probe, Trial } from '../trial.js';
import { addressesOf, admits, claims } from './addresses.js';
import type { Draft, Sketch } from './draft.js';
import { policiesOf, type Layout, type Part } from './layout.js';
import { loginAt, rolesNeededAt } from './logins.js';
import { carryingNonce, fetchNonce } from './nonces.js';

type Bare = Omit<Draft, 'about'>;

/** Fields are always in one order, so that equal probes have equal keys. */
function finish(sketch: Sketch, place: string, shared: Sketch, client: string): Probe {
  const { method = 'GET', path = place, body, hostName, act, count, oddity, takesNonce } = sketch;
  const merged = { ...shared.headers, ...sketch.headers };
  const headers = Object.keys(merged).length > 0 ? merged : undefined;
  const address = sketch.from ?? shared.from;
  const from = address === client ? undefined : address;
  const secure = sketch.secure ?? shared.secure;
  return { method, path, headers, body, from, hostName, secure, act, count, oddity, takesNonce };
}

/** Makes trials of drafts. A rule behind other guards shows only to a client that satisfies those. */
export class Passports {
  readonly #origins = new Map<string, Sketch>();

  constructor(private readonly layout: Layout) {}

  /**
   * The draft as it is and, where that differs, with the address, transport, login and nonce that let it through.
   * @param place A path without tricks, where the draft's own rule holds.
   * @param own The part whose rule is being tried, and so is not to be satisfied.
   */
  trialsOf(draft: Bare, place: string, own?: Part | 'constraints'): Trial[] {
    const { probe } = draft;
    const path = probe.oddity ? place : (probe.path ?? place);
    const method = probe.method ?? 'GET';
    const others = this.layout.partsAt(path).filter((part) => part !== own);
    const needsTransport = this.layout.demandAt(path, method)?.transport !== undefined;
    const shared: Sketch = { ...this.#originFor(others, path), secure: needsTransport || undefined };
    const asksForLogin = own !== 'constraints' && probe.headers?.authorization === undefined;
    const user = draft.user ?? (asksForLogin ? rolesNeededAt(this.layout, path, method) : undefined);
    const equipped = this.#withNonce(draft, others, path);
    const plain = this.#trial(draft, path, {});
    const needsNothing =
      equipped === draft && user === draft.user && Object.values(shared).every((it) => it === undefined);
    return needsNothing ? [plain] : [plain, this.#trial({ ...equipped, user }, path, shared)];
  }

  #trial({ before = [], probe, user }: Bare, path: string, shared: Sketch): Trial {
    const login = user && loginAt(this.layout, path, probe.method ?? 'GET');
    const common = {
      from: probe.from ?? shared.from,
      secure: shared.secure,
      headers: { ...shared.headers, ...login?.headers },
    };
    const sketches = [...(login?.before ?? []), ...before, probe];
    return { probes: sketches.map((sketch) => finish(sketch, path, common, this.layout.client)), user };
  }

  #withNonce(draft: Bare, others: readonly Part[], path: string): Bare {
    const { before = [], probe } = draft;
    const policy = policiesOf(others, 'nonce').find(({ safeMethods }) => !safeMethods.includes(probe.method ?? 'GET'));
    if (!policy || before.length > 0) return draft;
    return {
      before: [fetchNonce(policy, this.layout, path)],
      probe: carryingNonce(policy, { ...probe, path: probe.path ?? path }),
    };
  }

  /** A way to come from an address that every rule admits: through a proxy if there is one, since a URL can take that. */
  #originFor(others: readonly Part[], path: string): Sketch {
    const policies = policiesOf(others, 'address');
    const suitsAll = (address: string): boolean => policies.every((policy) => admits(policy, address));
    if (suitsAll(this.layout.client)) return {};
    const key = others.map(({ name }) => name).join('\n');
    let origin = this.#origins.get(key);
    if (!origin) {
      const address = policies.flatMap(addressesOf).find(suitsAll);
      const firstRule = others.findIndex((part) => policiesOf([part], 'address').length > 0);
      const isProxied = policiesOf(others.slice(0, firstRule), 'proxy').length > 0;
      const ways = address === undefined ? [] : claims(this.layout, path)(address);
      origin = (isProxied ? ways[1] : undefined) ?? ways[0] ?? {};
      this.#origins.set(key, origin);
    }
    return origin;
  }
}
