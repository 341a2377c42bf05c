// npm run record -- [--log] [--stale] [prefix…]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { filter } from '../support/descriptors.js';
import { isTomcatErrorPage, onInjectedPort } from './answer.js';
import { writeApplication } from './application.js';
import {
  findRuns,
  fingerprint,
  isNamedBy,
  readRecordings,
  writeRecordings,
  type Recording,
  type Run,
} from './catalogue.js';
import { converse } from './conversation.js';
import { startJvm, type Jvm } from './jvm.js';
import { sendRaw } from './wire.js';

const { values: flags, positionals: prefixes } = parseArgs({
  options: { log: { type: 'boolean' }, stale: { type: 'boolean' } },
  allowPositionals: true,
});

const SOUND_CASE = { name: 'sound', targets: [], webXml: filter('mark', 'probe.Mark') };

async function record(run: Run, jvm: Jvm): Promise<Recording> {
  const { listen = '127.0.0.1', contextPath, starts = true } = run.case;
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-case-'));
  try {
    const port = await jvm.deploy({ ...writeApplication(folder, run.case, run.target), contextPath, listen });
    if (starts !== (port !== undefined)) throw new Error(starts ? 'it does not start' : 'it starts');
    const send = async (request) => onInjectedPort(await sendRaw(listen, port, request), port);
    const server = { send, isErrorPage: isTomcatErrorPage };
    const answers = starts ? await converse(run.case, server) : [];
    const unknownStep = answers.map(({ headers }) => headers['probe-unknown-step']).find(Boolean);
    if (unknownStep) throw new Error(`the probes have no step ${String(unknownStep)}`);
    return { fingerprint: fingerprint(run), starts, answers };
  } finally {
    await jvm.undeploy();
    fs.rmSync(folder, { recursive: true });
  }
}

const tables = await findRuns(prefixes);
const recordings = new Map([...tables.keys()].map((table) => [table, readRecordings(table)]));

/** In the order of the cases, and without recordings whose case is gone. */
function save(table: string): void {
  const known = recordings.get(table);
  const keys = tables.get(table).map(({ key }) => key);
  writeRecordings(table, new Map(keys.filter((key) => known.has(key)).map((key) => [key, known.get(key)])));
}

async function recordOnOneTarget(runs: readonly Run[]): Promise<void> {
  const jvm = await startJvm(runs[0].target);
  // A broken target refuses everything, which must not be recorded as the refusal that a case expects.
  await record({ ...runs[0], case: SOUND_CASE }, jvm).catch((cause) => {
    throw new Error(`${runs[0].target.name} cannot run any application:\n${jvm.log()}`, { cause });
  });
  for (const run of runs) {
    try {
      const recording = await record(run, jvm);
      recordings.get(run.table).set(run.key, recording);
      save(run.table);
      console.log(`${run.title}: ${recording.starts ? `${recording.answers.length} answers` : 'refused'}`);
      if (flags.log) console.error(jvm.log());
    } catch (error) {
      console.error(`${jvm.log().replace(/^\s+at .*\n/gm, '')}FAILED ${run.title}: ${error.message}`);
      process.exitCode = 1;
    }
  }
  await jvm.close();
}

const named = [...tables.values()].flat().filter((run) => isNamedBy(prefixes, run));
if (named.length === 0) {
  console.error(`no case has a name that starts with ${prefixes.join(' or ')}`);
  process.exit(2);
}
const isStale = (run) => recordings.get(run.table).get(run.key)?.fingerprint !== fingerprint(run);
const wanted = flags.stale ? named.filter(isStale) : named;
const jvmOf = ({ target }) => [target.tomcat, target.sources, ...target.jars].join();
for (const jvm of new Set(wanted.map(jvmOf))) await recordOnOneTarget(wanted.filter((run) => jvmOf(run) === jvm));
for (const table of tables.keys()) save(table);
