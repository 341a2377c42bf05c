import test from 'ava';
import { OutageLog } from '../../src/store/redis/outage-log.js';

test('a Redis that fails every other command gets ten outages in the log, and a count of the rest', (t) => {
  const messages = [];
  const outages = new OutageLog('cache', ({ message }) => messages.push(message));
  for (let round = 0; round < 500; round++) {
    outages.up();
    outages.down('it is full');
    outages.down('it is still full');
  }
  t.is(messages.length, 20);
  outages.close();
  t.deepEqual(messages.slice(20), [
    'Redis at cache failed 490 more times in the last minute',
    'it is full; requests that need it get 503',
  ]);
});
