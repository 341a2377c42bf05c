import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import { load } from '../../src/index.js';
import { PROBE_CLASSES, writeApplication } from '../recorder/application.js';
import { findRuns, fingerprint, isNamedBy, readRecordings } from '../recorder/catalogue.js';
import { converse, describeRequest } from '../recorder/conversation.js';
import { writeFolder } from '../support/folders.js';

const DIFFERENCES_SHOWN = 5;

function loadRun(t, { case: each, target }, log) {
  const { webapp, conf } = writeApplication(writeFolder(t), each, target);
  const options = { conf, contextPath: each.contextPath, classes: PROBE_CLASSES, ...target.options, ...each.options };
  return load(webapp, { log, ...options });
}

async function play(t, run, recording) {
  if (recording?.fingerprint !== fingerprint(run)) {
    return t.fail(`the recording is missing or stale: npm run record -- --stale ${run.table}`);
  }
  const errors = [];
  const loading = loadRun(t, run, ({ level, message }) => level === 'error' && errors.push(message));
  if (!recording.starts) return t.throwsAsync(loading, { name: 'StartError' });
  const app = await loading;
  t.teardown(() => app.close());

  const expected = recording.answers;
  const answers = await converse(run.case, {
    send: (request) => app.inject(request),
    isErrorPage: (_, index) => expected[index].errorPage === true,
  });
  const differing = [...answers.keys()].filter((index) => !isDeepStrictEqual(answers[index], expected[index]));
  for (const index of differing.slice(0, DIFFERENCES_SHOWN)) {
    t.log(`request ${index}: ${describeRequest(run.case.requests[index])}`);
    t.log(`  recorded ${JSON.stringify(expected[index])}\n  answered ${JSON.stringify(answers[index])}`);
  }
  if (differing.length > 0) for (const message of errors.slice(0, DIFFERENCES_SHOWN)) t.log(message);
  t.is(differing.join(), '', 'these requests are not answered as recorded');
}

// `ava build/test/recordings/recordings.test.js -- PREFIX…` plays only the cases whose names start so.
const prefixes = process.argv.slice(2);
for (const [table, runs] of await findRuns(prefixes)) {
  const recordings = readRecordings(table);
  for (const run of runs.filter((each) => isNamedBy(prefixes, each)))
    test.serial(run.title, play, run, recordings.get(run.key));
}
