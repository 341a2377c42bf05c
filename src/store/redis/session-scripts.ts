import { EVICTION_ORDER, MAX_SAVED_REQUEST_BYTES, type LoginState } from '../eviction.js';
import { script, type Script } from './script.js';

/** How long an expired session stays, unusable, for some instance to tell the listeners of it. */
const GRACE_MS = 5 * 60_000;
/** Stands in for "never", so that every key goes in the end. */
const LONGEST_IDLE_MS = 30 * 24 * 60 * 60_000;

/** About what Redis needs for the keys of a session that holds little. */
const BYTES_PER_SESSION = 1024;
/** Below this, nothing is evicted for lack of memory, so Redis is not asked for its limit. */
const NEGLIGIBLE_BYTES = 256 * 1024;
const MOST_EVICTED_AT_ONCE = 10;

/** Redis keeps as many logged-in users as it has memory for, so their group has no index. */
const EVICTABLE_GROUPS = EVICTION_ORDER.filter(({ reserve }) => reserve < 1).map(
  ({ login, isClaimed, reserve }) => `{ key = groupKey('${login}', ${isClaimed}), reserve = ${reserve} }`,
);

// A session's hash is named by a handle that never changes, and its id only points there. So a request still saves to,
// or destroys, a session whose id a parallel request has changed.
const SESSIONS = `
  local deadlines = prefix .. 'session-deadlines'
  local savedRequests, savedBytes = prefix .. 'saved-requests', prefix .. 'saved-request-bytes'
  local function hashKey(handle) return prefix .. 'session:' .. handle end
  local function idKey(id) return prefix .. 'session-id:' .. id end

  local function groupKey(login, isClaimed)
    if isClaimed then return login ~= 'logged-in' and prefix .. 'session-claimed:' .. login end
    return prefix .. 'session-unclaimed' .. (login == 'anonymous' and '' or ':' .. login)
  end

  -- Version 0.1 wrote no login state. Its sessions may be logged in, so they are in no group once they are claimed.
  local function groupOf(handle)
    local login, claimed = unpack(redis.call('HMGET', hashKey(handle), 'login', 'claimed'))
    if login then return groupKey(login, claimed) end
    return not claimed and groupKey('anonymous', false)
  end

  local function leaveGroup(handle)
    local group = groupOf(handle)
    if group then redis.call('ZREM', group, handle) end
  end

  local function shareOfMemory(share)
    local info = redis.pcall('INFO', 'memory')
    local limit = type(info) == 'string' and tonumber(string.match(info, '%smaxmemory:(%d+)')) or 0
    return limit > 0 and math.max(limit * share, ${NEGLIGIBLE_BYTES}) or math.huge
  end

  local function deadlineOf(handle)
    local times = redis.call('HMGET', hashKey(handle), 'accessedAt', 'maxInactiveSeconds')
    if not times[1] then return 0 end
    return times[1] + (tonumber(times[2]) > 0 and math.ceil(times[2] * 1000) or ${LONGEST_IDLE_MS})
  end

  -- Renews the lifetimes of the session's keys, and makes it the newest of its group.
  local function schedule(handle)
    local deadline = deadlineOf(handle)
    local lifetime = math.max(deadline - now, 0) + ${GRACE_MS}
    redis.call('SET', idKey(redis.call('HGET', hashKey(handle), 'id')), handle, 'PX', lifetime)
    redis.call('PEXPIRE', hashKey(handle), lifetime)
    redis.call('ZADD', deadlines, deadline, handle)
    keepAtLeast(deadlines, lifetime)
    local group = groupOf(handle)
    if not group then return end
    redis.call('ZADD', group, microseconds, handle)
    keepAtLeast(group, lifetime)
  end

  -- An entry carries its own size, so the total stays right even if its session has vanished.
  local function uncount(entry)
    if redis.call('ZREM', savedRequests, entry) == 0 then return end
    redis.call('DECRBY', savedBytes, cjson.decode(entry)[3])
    if redis.call('EXISTS', savedRequests) == 0 then redis.call('DEL', savedBytes) end
  end

  local function remove(handles)
    local removed = {}
    for _, handle in ipairs(handles) do
      leaveGroup(handle)
      local id = redis.call('HGET', hashKey(handle), 'id')
      if id then
        local fields = redis.call('HGETALL', hashKey(handle))
        for index = 1, #fields, 2 do
          if string.find(fields[index], '^counted:') then uncount(fields[index + 1]) end
        end
        table.insert(removed, fields)
        redis.call('DEL', hashKey(handle), idKey(id))
      end
      redis.call('ZREM', deadlines, handle)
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
  `local handle, id, maxInactiveSeconds, capacity = ARGV[1], ARGV[2], ARGV[3], tonumber(ARGV[4])
  local groups, total = { ${EVICTABLE_GROUPS.join(', ')} }, 0
  for _, group in ipairs(groups) do
    group.size = redis.call('ZCARD', group.key)
    total = total + group.size
  end
  if total * ${BYTES_PER_SESSION} > ${NEGLIGIBLE_BYTES} then
    capacity = math.min(capacity, math.floor(shareOfMemory(0.4) / ${BYTES_PER_SESSION}))
  end

  local evicted = {}
  for _, group in ipairs(groups) do
    local excess = math.min(total + 1 - capacity, math.ceil(group.size - group.reserve * capacity))
    if excess > 0 then
      local oldest = redis.call('ZRANGE', group.key, 0, math.min(excess, ${MOST_EVICTED_AT_ONCE}) - 1)
      evicted = remove(oldest)
      redis.call('ZREM', group.key, unpack(oldest))
      break
    end
  end

  redis.call('HSET', hashKey(handle), 'handle', handle, 'id', id, 'maxInactiveSeconds', maxInactiveSeconds,
    'createdAt', now, 'accessedAt', now, 'login', 'anonymous')
  schedule(handle)
  return { evicted, redis.call('HGETALL', hashKey(handle)) }`,
);

export const OPEN: Script = script(
  SESSIONS,
  `local handle = redis.call('GET', idKey(ARGV[1]))
  if not handle then return { {} } end
  if deadlineOf(handle) <= now then return { remove({ handle }) } end
  local fields = redis.call('HGETALL', hashKey(handle))
  redis.call('HSET', hashKey(handle), 'accessedAt', now)
  leaveGroup(handle)
  redis.call('HSET', hashKey(handle), 'claimed', 1)
  schedule(handle)
  return { {}, fields }`,
);

export const EXISTS: Script = script(
  SESSIONS,
  `local handle = redis.call('GET', idKey(ARGV[1]))
  return handle and deadlineOf(handle) > now and 1 or 0`,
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
  | readonly [action: 'append', field: string, value: string, capacity: number]
  | readonly [action: 'count', field: string]
  | readonly [action: 'login', state: LoginState];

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

  local function stopCounting(field)
    local entry = redis.call('HGET', key, 'counted:' .. field)
    if not entry then return end
    uncount(entry)
    redis.call('HDEL', key, 'counted:' .. field)
  end

  -- Adds a saved request to the total, and drops the oldest ones beyond the budget.
  local function count(field)
    stopCounting(field)
    local entry = cjson.encode({ handle, field, redis.call('HSTRLEN', key, field) })
    redis.call('HSET', key, 'counted:' .. field, entry)
    redis.call('ZADD', savedRequests, microseconds, entry)
    local total = redis.call('INCRBY', savedBytes, cjson.decode(entry)[3])
    for _, index in ipairs({ savedRequests, savedBytes }) do redis.call('PEXPIREAT', index, now + ${LONGEST_IDLE_MS}) end
    if total <= ${NEGLIGIBLE_BYTES} then return end
    local budget = math.min(${MAX_SAVED_REQUEST_BYTES}, shareOfMemory(0.2))
    while total > budget do
      local oldest = redis.call('ZRANGE', savedRequests, 0, 0)[1]
      if not oldest then return end
      local owner, dropped, size = unpack(cjson.decode(oldest))
      redis.call('HDEL', hashKey(owner), dropped, 'counted:' .. dropped)
      uncount(oldest)
      total = total - size
    end
  end

  local function setLogin(state)
    if state == 'logging-in' and redis.call('HGET', key, 'login') ~= 'anonymous' then return end
    leaveGroup(handle)
    redis.call('HSET', key, 'login', state)
  end

  for _, change in ipairs(cjson.decode(ARGV[2])) do
    local action, field, value, capacity = unpack(change)
    if action == 'set' then redis.call('HSET', key, field, value) stopCounting(field)
    elseif action == 'delete' then redis.call('HDEL', key, field) stopCounting(field)
    elseif action == 'count' then count(field)
    elseif action == 'login' then setLogin(field)
    else append(field, value, capacity) end
  end
  schedule(handle)
  return 1`,
);
