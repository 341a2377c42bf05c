import test from 'ava';
import { TOMCAT_FLAGS } from '../../../src/core/tomcat-flags.js';
import { tomcatVersion } from '../../../src/core/tomcat-version.js';
import { findRuns, readRecordings } from '../../recorder/catalogue.js';
import { play } from '../../recorder/play.js';

const tables = await findRuns(['versions/']);
const recordings = new Map([...tables.keys()].map((table) => [table, readRecordings(table)]));
const runs = [...tables.values()].flat();

async function passes(t, run): Promise<boolean> {
  const attempt = await t.try(play, run, recordings.get(run.table).get(run.key));
  attempt.discard();
  return attempt.passed;
}

/** As if the run's version were on the other side of the flag. */
async function passesFlipped(t, run, flag): Promise<boolean> {
  const version = tomcatVersion(run.target.tomcat);
  const real = TOMCAT_FLAGS[flag];
  TOMCAT_FLAGS[flag] = { since: version.has(flag) ? {} : { [version.line]: 0 } };
  try {
    return await passes(t, run);
  } finally {
    TOMCAT_FLAGS[flag] = real;
  }
}

for (const flag of Object.keys(TOMCAT_FLAGS)) {
  test.serial(`${flag} has a recording on each side, which fails if the flag is flipped`, async (t) => {
    const own = runs.filter((run) => run.case.name === flag);
    const sides = new Set(own.map(({ target }) => tomcatVersion(target.tomcat).has(flag)));
    t.is(sides.size, 2, 'add a trial to test/recordings/versions, and record it');
    for (const run of own)
      t.deepEqual([await passes(t, run), await passesFlipped(t, run, flag)], [true, false], run.title);
  });
}
