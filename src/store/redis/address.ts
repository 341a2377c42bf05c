import { isIP } from 'node:net';
import type { RedisOptions } from 'ioredis';
import { UsageError } from '../../core/errors.js';

const DEFAULT_PORT = 6379;

export interface RedisAddress {
  /** The URL without its credentials, fit for a message. */
  readonly shown: string;
  readonly options: Pick<RedisOptions, 'host' | 'port' | 'db' | 'username' | 'password' | 'tls'>;
}

/** Never quotes the URL: in a malformed one there is no telling which part is the password. */
function malformed(): UsageError {
  return new UsageError(
    '--store must be redis[s]://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE], with the password percent-encoded',
  );
}

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text) || undefined;
  } catch {
    throw malformed();
  }
}

export function parseRedisUrl(text: string): RedisAddress {
  if (!URL.canParse(text)) throw malformed();
  const { protocol, username, password, hostname, port, pathname, search, hash } = new URL(text);
  if (!/^rediss?:$/.test(protocol) || !hostname || !/^(\/\d*)?$/.test(pathname) || search || hash) throw malformed();
  const host = hostname.replace(/^\[(.*)\]$/, '$1');
  return {
    shown: `${protocol}//${hostname}:${port || DEFAULT_PORT}${pathname}`,
    options: {
      host,
      port: Number(port || DEFAULT_PORT),
      db: Number(pathname.slice(1)),
      username: decoded(username),
      password: decoded(password),
      tls: protocol === 'rediss:' ? { servername: isIP(host) ? undefined : host } : undefined,
    },
  };
}
