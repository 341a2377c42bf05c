import { UsageError } from '../../core/errors.js';

const REDIS_PORT = 6379;
const SENTINEL_PORT = 26_379;
// Not `URL`, which allows only one host.
const STORE_URL = /^(rediss?)(?:\+(sentinel|cluster))?:\/\/(?:([^/?#]*)@)?([^/?#@]+)(\/[^?#]*)?(?:\?([^#]*))?$/i;
const PATHS = {
  single: /^(?:\/(?<database>\d*))?$/,
  sentinel: /^\/(?<name>[^/@]+)(?:\/(?<database>\d*))?$/,
  cluster: /^(?:\/0?)?$/,
};
const FORMS = {
  single: 'redis[s]://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE]',
  sentinel:
    'redis[s]+sentinel://[[USER]:PASSWORD@]HOST[:PORT],…/NAME[/DATABASE][?[sentinelUser=USER&]sentinelPassword=PASSWORD]',
  cluster: 'redis[s]+cluster://[[USER]:PASSWORD@]HOST[:PORT],…',
};

export interface Endpoint {
  readonly host: string;
  readonly port: number;
}

/** How to log in to a server. */
export interface Access {
  readonly username: string | undefined;
  readonly password: string | undefined;
  readonly usesTls: boolean;
}

export type Topology =
  | { readonly kind: 'single' }
  | { readonly kind: 'cluster' }
  | { readonly kind: 'sentinel'; readonly name: string; readonly access: Access };

export interface RedisAddress {
  /** The URL without its credentials, for messages. */
  readonly shown: string;
  readonly topology: Topology;
  /** The one server, the sentinels, or some nodes of the cluster. */
  readonly endpoints: readonly Endpoint[];
  readonly access: Access;
  readonly database: number;
}

export function formatEndpoint({ host, port }: Endpoint): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}

function parseEndpoint(text: string, defaultPort: number): Endpoint {
  const { hostname, port } = new URL(`redis://${text}`);
  if (!hostname) throw new URIError('no host');
  return { host: hostname.replace(/^\[(.*)\]$/, '$1'), port: Number(port || defaultPort) };
}

function decoded(text = ''): string | undefined {
  return decodeURIComponent(text) || undefined;
}

function sentinelAccess(query: string, usesTls: boolean): Access {
  const [, user, password] = /^(?:sentinelUser=([^&]*)&)?sentinelPassword=([^&]*)$/.exec(query) ?? [];
  if (query && password === undefined) throw new URIError('unknown query');
  return { username: decoded(user), password: decoded(password), usesTls };
}

/** Throws if the URL is malformed. */
function readUrl(text: string, kind: Topology['kind']): RedisAddress {
  const [, scheme = '', , credentials = '', hosts, path = '', query = ''] = STORE_URL.exec(text) ?? [];
  const inPath = PATHS[kind].exec(path);
  if (hosts === undefined || !inPath || (query && kind !== 'sentinel')) throw new URIError('unknown form');
  const { name, database = '' } = inPath.groups ?? {};
  const usesTls = scheme.toLowerCase() === 'rediss';
  const [username, ...password] = credentials.split(':');
  const defaultPort = kind === 'sentinel' ? SENTINEL_PORT : REDIS_PORT;
  const endpoints = hosts.split(',').map((host) => parseEndpoint(host, defaultPort));
  if (kind === 'single' && endpoints.length > 1) throw new URIError('several hosts');
  return {
    shown: `${scheme}${kind === 'single' ? '' : `+${kind}`}://${endpoints.map(formatEndpoint).join(',')}${path}`,
    topology:
      kind === 'sentinel' ? { kind, name: decoded(name) ?? '', access: sentinelAccess(query, usesTls) } : { kind },
    endpoints,
    access: { username: decoded(username), password: decoded(password.join(':')), usesTls },
    database: Number(database),
  };
}

export function parseRedisUrl(written: string): RedisAddress {
  const text = written.trim();
  const kind = (['sentinel', 'cluster'] as const).find((name) => new RegExp(`^rediss?\\+${name}:`, 'i').test(text));
  try {
    return readUrl(text, kind ?? 'single');
  } catch {
    // The URL is never quoted: in a malformed one there is no telling which part is the password.
    const others = kind ? '' : '; use redis+sentinel:// or redis+cluster:// for several servers';
    throw new UsageError(`--store must be ${FORMS[kind ?? 'single']}, with the password percent-encoded${others}`);
  }
}
