import test from 'ava';
import { findRuns, readRecordings } from '../../recorder/catalogue.js';
import { play } from '../../recorder/play.js';
import { startRedis } from './server.js';

// A case in which Tomcat sets a cookie has state to share: sessions, nonces, logins and saved requests.
for (const [table, runs] of await findRuns([])) {
  const recordings = readRecordings(table);
  for (const run of runs) {
    const recording = recordings.get(run.key);
    if (!/set-cookie/i.test(JSON.stringify(recording ?? null))) continue;
    test.serial(`two instances in turn: ${run.title}`, async (t) => {
      const shared = { store: (await startRedis(t)).url, storePrefix: 'shop' };
      await play(t, run, recording, [shared, shared]);
    });
  }
}
