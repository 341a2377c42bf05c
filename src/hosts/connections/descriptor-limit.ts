import fs from 'node:fs';

const DEFAULT_MAX_CONNECTIONS = 8192;
/** Tomcat's default `acceptCount`. */
const MOST_QUEUED = 100;

export interface ConnectionLimits {
  /** How many connections are served at once. */
  readonly served: number;
  /** How many more may wait for room. */
  readonly queued: number;
}

/**
 * A connection may need a second descriptor, for a file or for a proxied server. So by default connections get 40% of
 * the process's descriptors, and never more than 80%. The queue gets up to 10%, and the application keeps the rest.
 */
export function connectionLimits(maxConnections: number | undefined, descriptors: number): ConnectionLimits {
  const wanted = maxConnections ?? Math.min(DEFAULT_MAX_CONNECTIONS, descriptors * 0.4);
  return {
    served: Math.floor(Math.min(wanted > 0 ? wanted : Infinity, descriptors * 0.8)),
    queued: Math.floor(Math.min(MOST_QUEUED, descriptors * 0.1)),
  };
}

/** How many files this process may have open. It is infinite where the system has no such limit, or does not tell. */
export function descriptorLimit(): number {
  if (process.platform === 'win32') return Infinity;
  try {
    const text =
      process.platform === 'linux'
        ? /^Max open files +(\S+)/m.exec(fs.readFileSync('/proc/self/limits', 'latin1'))?.[1]
        : process.getBuiltinModule('node:child_process').execSync('ulimit -n', { encoding: 'latin1' });
    return Number(text) || Infinity;
  } catch {
    return Infinity;
  }
}
