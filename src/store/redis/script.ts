import { createHash } from 'node:crypto';

/** Lua that Redis runs as one step. */
export interface Script {
  readonly source: string;
  readonly sha: string;
}

// Every time is read from Redis, so that the clocks of the instances need not agree.
const PRELUDE = `
  local prefix = KEYS[1]
  local clock = redis.call('TIME')
  local now = clock[1] * 1000 + math.floor(clock[2] / 1000)
  local microseconds = clock[1] * 1000000 + clock[2]

  local function keepAtLeast(key, lifetime)
    if redis.call('PTTL', key) < lifetime then redis.call('PEXPIRE', key, lifetime) end
  end
`;

/** The script starts each key with `prefix`. That is passed as its only key, which tells a cluster the hash slot. */
export function script(...parts: string[]): Script {
  const source = [PRELUDE, ...parts].join('\n');
  return { source, sha: createHash('sha1').update(source).digest('hex') };
}
