import { UsageError } from '../core/errors.js';
import type { Log } from '../core/log.js';
import type { Options } from '../core/options.js';
import { MemoryStore } from './memory-store.js';
import type { Store } from './store.js';

export async function openStore({ store, storePrefix }: Options, log: Log): Promise<Store> {
  if (store === undefined) return new MemoryStore();
  if (!storePrefix) throw new UsageError('--store needs --store-prefix, so that two applications never share logins');
  const { openRedisStore } = await import('./redis/redis-store.js');
  return openRedisStore(store, storePrefix, log);
}
