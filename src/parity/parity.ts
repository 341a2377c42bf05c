import type { Plan } from '../container/plan/plan.js';
import { Examination, type Testimony } from './examination.js';
import { judge } from './judge/judge.js';
import { notesOnSelection, notesOnServer } from './notes.js';
import { checkParityOptions, mannersOf, type ParityOptions } from './options.js';
import { assertWritable, writeRecording, type Recording } from './recording.js';
import type { Parity } from './result.js';
import { selectTrials } from './selection.js';
import { setUp, type Setup } from './setup.js';
import type { Manners } from './sides/manners.js';
import { failuresToStart } from './start-failure.js';
import type { Suite } from './suite.js';

/**
 * Puts requests that are drawn from the descriptors to a reference and to a candidate, and compares their decisions.
 * Rejects if an option or a file is wrong, or a server cannot be reached.
 */
export async function parity(app: string, options: ParityOptions): Promise<Parity> {
  checkParityOptions(options);
  const manners = mannersOf(options);
  if (options.record !== undefined) assertWritable(options.record);
  const plans: Plan[] = [];
  try {
    return await compareSides(await setUp(app, options, plans), manners, options);
  } finally {
    for (const { deployment } of plans) await deployment.dispose();
  }
}

async function compareSides(
  setup: Setup,
  manners: Manners,
  { record, requests = [], onProgress }: ParityOptions,
): Promise<Parity> {
  const differences = failuresToStart(setup);
  if (differences.length > 0) {
    const notes = [`No request was sent${record === undefined ? '' : ', and nothing was recorded'}.`];
    return { compared: 0, differences, undecidable: [], exercised: [], notExercised: [], notes };
  }
  const selection = selectTrials(setup, manners, [requests].flat());
  const testimony = await new Examination(setup, selection, manners, onProgress).run();
  if (record !== undefined) writeRecording(record, recordingOf(setup, selection.suite, testimony));
  const servers = (['reference', 'candidate'] as const).filter((role) => setup[role].form === 'server');
  const notes = [
    ...notesOnSelection(selection),
    ...servers.flatMap((role) => [...notesOnServer(role, testimony[role])]),
  ];
  return { ...judge(setup, selection, testimony), notes };
}

function recordingOf({ reference, vantage }: Setup, suite: Suite, testimony: Testimony): Recording {
  const { source, roles } =
    reference.form === 'recording' ? reference.recording : { source: reference.form, roles: testimony.roles };
  const trials = [...testimony.reference]
    // Without its roles, nobody could stand in for a user whom an application has turned away.
    .filter(
      ([{ user }, { answers }]) =>
        answers.length > 0 &&
        !answers.at(-1)?.inference &&
        (user !== 'given' || roles !== undefined || source === 'server'),
    )
    .map(([trial, { answers }]) => ({
      rule: suite.rulesOf(trial)[0]?.name ?? '',
      ...trial,
      answers: answers.map(({ answer, type }) => ({ ...answer, type })),
    }));
  return { source, vantage, roles, trials };
}
