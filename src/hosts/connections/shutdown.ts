import type http from 'node:http';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { monotonicMs } from '../../core/clock.js';
import type { Log } from '../../core/log.js';
import type { Connections } from './connections.js';

/** The backlog counts as empty once no connection has come for this long. */
const QUIET_MS = 10;
const LONGEST_DRAIN_MS = 1000;
/** A client that had a response, or connected, less than this long ago may be sending its next request right now. */
const LEAST_IDLE_MS = 100;
const IDLE_CHECK_MS = 25;
const LONGEST_CLEAN_UP_MS = 1000;

/** Stops accepting, and resolves when the last connection has ended or has been cut off at the deadline. */
export async function shutDown(
  server: http.Server,
  connections: Connections,
  deadlineMs: number,
  log: Log,
): Promise<void> {
  const began = monotonicMs();
  await drainBacklog(connections, began + Math.min(deadlineMs, LONGEST_DRAIN_MS));
  let cleanedUp: Promise<unknown> | undefined;
  const deadline = setTimeout(
    () => (cleanedUp = cutOffAll(connections, deadlineMs, log)),
    Math.max(0, began + deadlineMs - monotonicMs()),
  );
  // An immediate runs after sockets have been read, so a request that has arrived is not taken for idleness.
  const checks = setInterval(() => setImmediate(closeIdle, connections), IDLE_CHECK_MS);
  // `close` calls this method, which would cut short a large response that is still being sent.
  server.closeIdleConnections = () => undefined;
  await new Promise((closed) => server.close(closed));
  clearTimeout(deadline);
  clearInterval(checks);
  await cleanedUp;
}

/** Closing the port resets the connections that the system has accepted and this process has not taken yet. */
async function drainBacklog(connections: Connections, until: number): Promise<void> {
  for (let seen = -1; seen !== connections.acceptedCount && monotonicMs() < until;) {
    seen = connections.acceptedCount;
    await sleep(QUIET_MS);
    await nextTurn();
  }
}

/** A WebSocket never finishes, so it is closed like an idle connection. */
function closeIdle(connections: Connections): void {
  const now = monotonicMs();
  for (const { socket, state, idleSince } of connections.all()) {
    if (state === 'upgraded' || (state === 'idle' && now - idleSince >= LEAST_IDLE_MS)) socket.destroy();
  }
}

function cutOffAll(connections: Connections, deadlineMs: number, log: Log): Promise<unknown> {
  const all = connections.all();
  const count = all.filter(({ state }) => state !== 'idle').length;
  if (count > 0)
    log({ level: 'warning', message: `connections still open after ${deadlineMs} ms are cut off: ${count}` });
  connections.closeQueued();
  const cleanUps = all.map(async (connection) => connection.cutOff());
  return Promise.race([Promise.all(cleanUps), sleep(LONGEST_CLEAN_UP_MS, undefined, { ref: false })]);
}
