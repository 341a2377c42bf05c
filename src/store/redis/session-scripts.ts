import { script, type Script } from './script.js';

/** How long an expired session stays, unusable, for some instance to tell the listeners of it. */
const GRACE_MS = 5 * 60_000;
/** Stands in for "never", so that every key goes in the end. */
const LONGEST_IDLE_MS = 30 * 24 * 60 * 60_000;

// A session's hash is named by a handle that never changes, and its id only points there. So a request still saves to,
// or destroys, a session whose id a parallel request has changed.
const SESSIONS = `
  local deadlines, unclaimed = prefix .. 'session-deadlines', prefix .. 'session-unclaimed'
  local function hashKey(handle) return prefix .. 'session:' .. handle end
  local function idKey(id) return prefix .. 'session-id:' .. id end

  local function deadlineOf(handle)
    local times = redis.call('HMGET', hashKey(handle), 'accessedAt', 'maxInactiveSeconds')
    if not times[1] then return 0 end
    return times[1] + (tonumber(times[2]) > 0 and math.ceil(times[2] * 1000) or ${LONGEST_IDLE_MS})
  end

  local function schedule(handle)
    local deadline = deadlineOf(handle)
    local lifetime = math.max(deadline - now, 0) + ${GRACE_MS}
    redis.call('SET', idKey(redis.call('HGET', hashKey(handle), 'id')), handle, 'PX', lifetime)
    redis.call('PEXPIRE', hashKey(handle), lifetime)
    redis.call('ZADD', deadlines, deadline, handle)
    keepAtLeast(deadlines, lifetime)
    keepAtLeast(unclaimed, lifetime)
  end

  local function remove(handles)
    local removed = {}
    for _, handle in ipairs(handles) do
      local id = redis.call('HGET', hashKey(handle), 'id')
      if id then
        table.insert(removed, redis.call('HGETALL', hashKey(handle)))
        redis.call('DEL', hashKey(handle), idKey(id))
      end
      redis.call('ZREM', deadlines, handle)
      redis.call('ZREM', unclaimed, handle)
    end
    return removed
  end
`;

/** A session's hash, as names and values in turn. */
export type Fields = readonly string[];

/** The sessions that the script ended, which the caller is to announce, and the one that was asked for. */
export type SessionReply = readonly [ended: readonly Fields[], live?: Fields];

export const CREATE: Script = script(
  SESSIONS,
  `local handle, id, maxInactiveSeconds, mostUnclaimed = unpack(ARGV)
  redis.call('HSET', hashKey(handle), 'handle', handle, 'id', id, 'maxInactiveSeconds', maxInactiveSeconds,
    'createdAt', now, 'accessedAt', now)
  redis.call('ZADD', unclaimed, microseconds, handle)
  schedule(handle)
  return { remove(redis.call('ZRANGE', unclaimed, 0, -mostUnclaimed - 1)), redis.call('HGETALL', hashKey(handle)) }`,
);

export const OPEN: Script = script(
  SESSIONS,
  `local handle = redis.call('GET', idKey(ARGV[1]))
  if not handle then return { {} } end
  if deadlineOf(handle) <= now then return { remove({ handle }) } end
  local fields = redis.call('HGETALL', hashKey(handle))
  redis.call('HSET', hashKey(handle), 'accessedAt', now)
  redis.call('ZREM', unclaimed, handle)
  schedule(handle)
  return { {}, fields }`,
);

export const SWEEP: Script = script(
  SESSIONS,
  `local due = redis.call('ZRANGEBYSCORE', deadlines, '-inf', now, 'LIMIT', 0, ARGV[1])
  return { remove(due), #due }`,
);

export const DESTROY: Script = script(SESSIONS, 'remove({ ARGV[1] })');

/** Like `SAVE`, gives 0 and does nothing if the session is gone. */
export const RENAME: Script = script(
  SESSIONS,
  `local handle, id = unpack(ARGV)
  if deadlineOf(handle) <= now then return 0 end
  redis.call('DEL', idKey(redis.call('HGET', hashKey(handle), 'id')))
  redis.call('HSET', hashKey(handle), 'id', id)
  schedule(handle)
  return 1`,
);

export type Change =
  | readonly [action: 'set', field: string, value: string]
  | readonly [action: 'delete', field: string]
  | readonly [action: 'append', field: string, value: string, capacity: number];

export const SAVE: Script = script(
  SESSIONS,
  `local handle = ARGV[1]
  local key = hashKey(handle)
  if deadlineOf(handle) <= now then return 0 end

  local function append(field, value, capacity)
    local list = {}
    for _, other in ipairs(cjson.decode(redis.call('HGET', key, field) or '[]')) do
      if other ~= value then table.insert(list, other) end
    end
    table.insert(list, value)
    while #list > math.max(capacity, 0) do table.remove(list, 1) end
    redis.call('HSET', key, field, #list > 0 and cjson.encode(list) or '[]')
  end

  for _, change in ipairs(cjson.decode(ARGV[2])) do
    local action, field, value, capacity = unpack(change)
    if action == 'set' then redis.call('HSET', key, field, value)
    elseif action == 'delete' then redis.call('HDEL', key, field)
    else append(field, value, capacity) end
  end
  schedule(handle)
  return 1`,
);
