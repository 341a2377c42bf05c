import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate as nextTurn } from 'node:timers/promises';
import test from 'ava';
import { RequestBatch } from '../../src/hosts/request-batch.js';

for (const count of [1, 23, 24, 25, 100]) {
  test(`${count} requests of one turn each run once, in order and in their own context`, async (t) => {
    const trace = new AsyncLocalStorage();
    const handled = [];
    const batch = new RequestBatch();
    const runner = { run: (request) => handled.push([request, trace.getStore()]) };
    const numbers = Array.from({ length: count }, (_, index) => index);
    for (const number of numbers) trace.run(number, () => batch.add(runner, number));
    await nextTurn();
    t.deepEqual(
      handled,
      numbers.map((number) => [number, number]),
    );
  });
}
