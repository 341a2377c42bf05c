import test from 'ava';
import { findRuns, readRecordings } from '../../recorder/catalogue.js';
import { play } from '../../recorder/play.js';
import { startRedis } from './server.js';

// A case in which Tomcat sets a cookie has state to share: sessions, nonces, logins and saved requests.
for (const [table, runs] of await findRuns([])) {
  const recordings = readRecordings(table);
  for (const run of runs) {
    const recording = recordings.get(run.key);
    const answers = JSON.stringify(recording ?? null);
    // The probes' journal is an attribute of the ServletContext, which stays with each instance.
    if (!answers.includes('set-cookie') || answers.includes('"journal"')) continue;
    // So do Spring's tokens in memory, and the random key of a <remember-me> that has none.
    if (/InMemoryTokenRepositoryImpl|<remember-me(?![^>]* key=)/.test(JSON.stringify(run.case.files ?? null))) continue;
    test.serial(`two instances in turn: ${run.title}`, async (t) => {
      const shared = { store: (await startRedis(t)).url, storePrefix: 'shop' };
      await play(t, run, recording, [shared, shared]);
    });
  }
}
