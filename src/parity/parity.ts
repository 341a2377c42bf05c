import type { Plan } from '../container/plan/plan.js';
import { UsageError } from '../core/errors.js';
import { quote } from '../core/printable.js';
import { Differences } from './compare/differences.js';
import { RequestFile } from './imported/request-file.js';
import { Notes } from './notes.js';
import { checkParityOptions, masksOf, probeLimitsOf, type ParityOptions } from './options.js';
import { Recorder } from './recorder.js';
import { assertWritable, writeRecording } from './recording.js';
import type { Parity } from './result.js';
import { Runner } from './runner.js';
import { Selector, type Selection } from './selection.js';
import { setUp, type Setup } from './setup.js';
import type { ProbeLimits } from './sides/probe-limits.js';
import { failuresToStart } from './start-failure.js';

/**
 * Generates requests from the descriptors, sends them to a reference and to a candidate, and compares the answers.
 * Rejects if an option or a file is wrong, or a server cannot be reached.
 */
export async function parity(app: string, options: ParityOptions): Promise<Parity> {
  checkParityOptions(options);
  const [probeLimits, masks] = [probeLimitsOf(options), masksOf(options)];
  if (options.record !== undefined) assertWritable(options.record);
  const plans: Plan[] = [];
  try {
    const setup = await setUp(app, options, plans);
    const differences = failuresToStart(setup);
    if (differences.length === 0) return await compareSides(setup, probeLimits, masks, options);
    const notes = [`No request was sent${options.record === undefined ? '' : ', and nothing was recorded'}.`];
    return { ...new Differences(setup).result(), differences, notExercised: [], notes };
  } finally {
    for (const { deployment } of plans) await deployment.dispose();
  }
}

async function* selections(
  selector: Selector,
  files: readonly RequestFile[],
  isRecorded: boolean,
): AsyncIterable<Selection> {
  yield selector.generated(isRecorded);
  for (const file of files) for await (const cases of file.batches()) yield selector.imported(cases);
}

async function compareSides(
  setup: Setup,
  probeLimits: ProbeLimits,
  masks: readonly RegExp[],
  options: ParityOptions,
): Promise<Parity> {
  const { record, requests = [], onProgress } = options;
  const recordingNotes = checkRecordedContent(setup, options);
  const selector = new Selector(setup, probeLimits);
  const files: RequestFile[] = [];
  for (const file of [requests].flat()) files.push(await RequestFile.open(file, setup.layouts, !selector.isLive));
  const runner = new Runner(setup, probeLimits, onProgress);
  try {
    const content = options.content
      ? new (await import('./content/content-run.js')).ContentRun({ setup, runner, selector, probeLimits, masks })
      : undefined;
    const differences = new Differences(setup, content?.add);
    const notes = new Notes(setup);
    const recorder = record === undefined ? undefined : new Recorder(setup);
    for await (const selection of selections(selector, files, recorder !== undefined)) {
      notes.addSelection(selection);
      for (const [scenario, reason] of selection.withheld)
        differences.coverage.unsent(selection.suite.rulesOf(scenario), reason);
      for await (const batch of runner.run(selection)) {
        differences.add(batch);
        notes.addBatch(batch);
        recorder?.add(batch);
      }
    }
    const pages = await content?.run(differences, recorder !== undefined, onProgress);
    if (recorder && record !== undefined) writeRecording(record, recorder.recording(runner.roles, pages?.recorded));
    const result = differences.result();
    return {
      ...result,
      differences: [...(pages?.startFailures ?? []), ...result.differences],
      notes: [
        ...files.flatMap((file) => file.notes()),
        ...notes.all(),
        ...recordingNotes,
        ...(pages?.notes ?? []),
        ...(recorder?.notes() ?? []),
      ],
    };
  } finally {
    await runner.close();
  }
}

/** Gives a note if the recording has content that is not asked for. */
function checkRecordedContent({ reference }: Setup, { content, against = '' }: ParityOptions): string[] {
  if (reference.form !== 'recording') return [];
  if (reference.recording.content)
    return content ? [] : ['The recording also has content. Add --content to compare it.'];
  if (!content) return [];
  throw new UsageError(`${quote(against)} has no content to compare: record it with --content, or leave --content out`);
}
