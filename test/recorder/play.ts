import { isDeepStrictEqual } from 'node:util';
import { load } from '../../src/index.js';
import { PROBE_CLASSES, writeApplication } from './application.js';
import { fingerprint } from './catalogue.js';
import { converse, describeRequest } from './conversation.js';
import { writeFolder } from '../support/folders.js';

const DIFFERENCES_SHOWN = 5;

function loadRun(t, { case: each, target }, own) {
  const { webapp, conf } = writeApplication(writeFolder(t), each, target);
  const options = { conf, contextPath: each.contextPath, classes: PROBE_CLASSES, ...target.options, ...each.options };
  return load(webapp, { ...own, ...options });
}

/** `instances` holds further options for each instance; requests go to them in turn. */
export async function play(t, run, recording, instances = [{}]) {
  if (recording?.fingerprint !== fingerprint(run)) {
    return t.fail(`the recording is missing or stale: npm run record -- --stale ${run.table}`);
  }
  const errors = [];
  const log = ({ level, message }) => level === 'error' && errors.push(message);
  if (!recording.starts) return t.throwsAsync(loadRun(t, run, { log }), { name: 'StartError' });
  const apps = await Promise.all(instances.map((options) => loadRun(t, run, { log, ...options })));
  t.teardown(() => Promise.all(apps.map((app) => app.close())));
  let sent = 0;

  const expected = recording.answers;
  const answers = await converse(run.case, {
    send: (request) => apps[sent++ % apps.length].inject(request),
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
