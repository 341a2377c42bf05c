import { UsageError } from '../../core/errors.js';
import type { Log } from '../../core/log.js';
import { shortKey } from '../short-key.js';
import type { Counters, ExpiringSets, Store } from '../store.js';
import { parseRedisUrl, type RedisAddress } from './address.js';
import { Connection } from './connection.js';
import { script } from './script.js';
import { RedisSessions } from './sessions.js';

/** Raise it for a change that an older instance would misread. New keys and new fields are no such change. */
const FORMAT_VERSION = 'v1';

const INCREMENT = script(`
  local key = prefix .. 'counter:' .. ARGV[1] .. ':' .. ARGV[2]
  local count = redis.call('INCR', key)
  if count == 1 then redis.call('PEXPIRE', key, ARGV[3]) end
  return count`);

const SETS = `
  local name = ARGV[1]
  local function setKey(key) return prefix .. 'set:' .. name .. ':' .. key end`;

const ADD_MEMBER = script(
  SETS,
  `local key, member, lifetime, mostMembers = ARGV[2], ARGV[3], tonumber(ARGV[4]), ARGV[5]
  local ages = prefix .. 'set-ages:' .. name

  local function drop(entry)
    local owner, dropped = unpack(cjson.decode(entry))
    redis.call('ZREM', setKey(owner), dropped)
    redis.call('ZREM', ages, entry)
  end

  local entry = cjson.encode({ key, member })
  if lifetime <= 0 then return drop(entry) end
  redis.call('ZADD', setKey(key), now + lifetime, member)
  redis.call('ZADD', ages, microseconds, entry)
  keepAtLeast(setKey(key), lifetime)
  keepAtLeast(ages, lifetime)
  for _, oldest in ipairs(redis.call('ZRANGE', ages, 0, -mostMembers - 1)) do drop(oldest) end`,
);

const LIST_MEMBERS = script(SETS, `return redis.call('ZRANGEBYSCORE', setKey(ARGV[2]), now + 1, '+inf')`);

/** Redis wants whole milliseconds, and Lua's sums must stay exact. */
function wholeMs(lifetimeMs: number): number {
  return Math.min(Math.ceil(lifetimeMs), 2 ** 46);
}

function counters(connection: Connection, name: string): Counters {
  return {
    increment: (key, lifetimeMs) => connection.run<number>(INCREMENT, name, shortKey(key), wholeMs(lifetimeMs)),
  };
}

function expiringSets(connection: Connection, name: string, maxMembers: number): ExpiringSets {
  return {
    async add(key, member, lifetimeMs) {
      await connection.run(ADD_MEMBER, name, shortKey(key), member, wholeMs(lifetimeMs), maxMembers);
    },
    members: (key) => connection.run<string[]>(LIST_MEMBERS, name, shortKey(key)),
  };
}

/** A script can only reach the keys of one hash slot, so in a cluster the prefix is a hash tag. */
function keyPrefix({ topology }: RedisAddress, prefix: string): string {
  if (topology.kind !== 'cluster') return `${prefix}:${FORMAT_VERSION}:`;
  if (/[{}]/.test(prefix)) throw new UsageError('in a Redis Cluster, --store-prefix must not contain "{" or "}"');
  return `{${prefix}}:${FORMAT_VERSION}:`;
}

/** Opens while Redis is down too. It rejects with a `UsageError` for a malformed URL or one that Redis refuses. */
export async function openRedisStore(url: string, prefix: string, log: Log): Promise<Store> {
  const address = parseRedisUrl(url);
  const connection = new Connection(address, keyPrefix(address, prefix), log);
  await connection.open();
  const sessions = new RedisSessions(connection);
  // Names lose their colons, so that no name and key can spell those of another.
  return {
    sessions,
    counters: (name) => counters(connection, encodeURIComponent(name)),
    expiringSets: (name, maxMembers) => expiringSets(connection, encodeURIComponent(name), maxMembers),
    close() {
      sessions.close();
      return connection.close();
    },
  };
}
