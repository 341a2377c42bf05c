import test from 'ava';
import { findRuns, isNamedBy, readRecordings } from '../recorder/catalogue.js';
import { play } from '../recorder/play.js';

// `ava build/test/recordings/recordings.test.js -- PREFIX…` plays only the cases whose names start so.
const prefixes = process.argv.slice(2);
for (const [table, runs] of await findRuns(prefixes)) {
  const recordings = readRecordings(table);
  for (const run of runs.filter((each) => isNamedBy(prefixes, each)))
    test.serial(run.title, play, run, recordings.get(run.key));
}
