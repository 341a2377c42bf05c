import test from 'ava';
import { MemoryStore } from '../../src/store/memory-store.js';
import { contract } from './contract.js';

for (const [rule, check] of Object.entries(contract)) {
  test(`memory store: ${rule}`, async (t) => {
    const store = new MemoryStore();
    t.teardown(() => store.close());
    await check(t, store, store);
  });
}
