// Sentinel and Cluster are both used to find one primary, which then gets a plain connection. The library's cluster
// client would follow an ASK redirection into a half-moved slot, where a lock-out that has not arrived reads as none.
import { quote } from '../../core/printable.js';
import { formatEndpoint, type Access, type Endpoint, type RedisAddress } from './address.js';
import { Client, isRefusedLogin, WrongSettingError } from './client.js';

/** What one sentinel or cluster node knows. */
interface Opinion {
  /** Absent if it knows no primary that works. */
  readonly primary: Endpoint | undefined;
  readonly isFailingOver: boolean;
  /** The other sentinels or nodes. */
  readonly peers: readonly Endpoint[];
}

type SlotRange = readonly [first: number, last: number, ...nodes: (readonly [host: string | null, port: number])[]];

function valueOf(fields: readonly string[], name: string): string {
  return fields[fields.findIndex((field, index) => index % 2 === 0 && field === name) + 1] ?? '';
}

function endpointOf(fields: readonly string[]): Endpoint {
  return { host: valueOf(fields, 'ip'), port: Number(valueOf(fields, 'port')) };
}

async function askSentinel(client: Client, name: string): Promise<Opinion> {
  const [primary, peers] = await Promise.all([
    client.send<string[]>('SENTINEL', 'MASTER', name),
    client.send<string[][]>('SENTINEL', 'SENTINELS', name),
  ]);
  const flags = valueOf(primary, 'flags');
  return {
    primary: flags.includes('_down') ? undefined : endpointOf(primary),
    isFailingOver: flags.includes('failover_in_progress'),
    peers: peers.filter((peer) => !valueOf(peer, 'flags').includes('_down')).map(endpointOf),
  };
}

async function askClusterNode(client: Client, asked: Endpoint, key: string): Promise<Opinion> {
  const [slot, ranges, info] = await Promise.all([
    client.send<number>('CLUSTER', 'KEYSLOT', key),
    client.send<SlotRange[]>('CLUSTER', 'SLOTS'),
    client.send<string>('CLUSTER', 'INFO'),
  ]);
  // A node that does not know its own address leaves it out.
  const nodesOf = ([, , ...nodes]: SlotRange): Endpoint[] =>
    nodes.map(([host, port]) => ({ host: host || asked.host, port }));
  const range = ranges.find(([first, last]) => first <= slot && slot <= last);
  return {
    primary: range && info.includes('cluster_state:ok') ? nodesOf(range)[0] : undefined,
    isFailingOver: false,
    peers: ranges.flatMap(nodesOf),
  };
}

function distinct(endpoints: readonly Endpoint[]): Endpoint[] {
  return [...new Map(endpoints.map((endpoint) => [formatEndpoint(endpoint), endpoint])).values()];
}

/** Finds the primary that holds the keys. */
export class Discovery {
  /** Remembered, since the servers in the URL may be the ones that fail. */
  #peers: readonly Endpoint[] = [];

  constructor(
    private readonly address: RedisAddress,
    private readonly key: string,
  ) {}

  /** Asks every server that it knows of. Throws unless all that name a primary name the same one. */
  async findPrimary(): Promise<Endpoint> {
    const { topology, endpoints } = this.address;
    const known = distinct([...endpoints, ...this.#peers]);
    const opinions = topology.kind === 'single' ? [] : await this.#askEveryone(known);
    if (opinions.some(({ isFailingOver }) => isFailingOver)) throw new Error('a failover is under way');
    const named = topology.kind === 'single' ? endpoints : opinions.flatMap(({ primary }) => primary ?? []);
    const [primary, rival] = distinct(named);
    if (!primary) throw new Error('it has no working primary');
    if (rival) throw new Error(`both ${formatEndpoint(primary)} and ${formatEndpoint(rival)} are named as its primary`);
    return primary;
  }

  async #askEveryone(known: readonly Endpoint[]): Promise<Opinion[]> {
    const results = await Promise.allSettled(known.map((endpoint) => this.#ask(endpoint)));
    const opinions = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
    if (opinions.length === 0) {
      const failures = results.flatMap((result): unknown[] => (result.status === 'rejected' ? [result.reason] : []));
      throw failures.find((failure) => failure instanceof WrongSettingError) ?? failures[0];
    }
    this.#peers = distinct(opinions.flatMap(({ peers }) => peers));
    const unasked = distinct([...known, ...this.#peers]).slice(known.length);
    const more = await Promise.all(unasked.map((endpoint) => this.#ask(endpoint).catch(() => [])));
    return [...opinions, ...more.flat()];
  }

  async #ask(endpoint: Endpoint): Promise<Opinion> {
    const { topology } = this.address;
    const access: Access = topology.kind === 'sentinel' ? topology.access : this.address.access;
    const client = new Client(endpoint, access);
    try {
      await client.connect();
      if (topology.kind === 'sentinel') return await askSentinel(client, topology.name);
      return await askClusterNode(client, endpoint, this.key);
    } catch (thrown) {
      throw this.#wrongSetting(endpoint, thrown) ?? thrown;
    } finally {
      client.close();
    }
  }

  #wrongSetting(endpoint: Endpoint, thrown: unknown): WrongSettingError | undefined {
    const { topology } = this.address;
    const server = formatEndpoint(endpoint);
    const message = thrown instanceof Error ? thrown.message : '';
    if (topology.kind !== 'sentinel') {
      const isWrong = isRefusedLogin(thrown) || /^NOPERM|cluster support disabled|unknown command/.test(message);
      return isWrong ? new WrongSettingError(`${server} answers ${message}`) : undefined;
    }
    if (isRefusedLogin(thrown)) return new WrongSettingError(`the sentinel ${server} needs the right sentinelPassword`);
    if (message.includes('unknown command')) return new WrongSettingError(`${server} is not a sentinel`);
    if (!message.includes('No such master')) return undefined;
    return new WrongSettingError(`the sentinel ${server} monitors no primary named ${quote(topology.name)}`);
  }
}
