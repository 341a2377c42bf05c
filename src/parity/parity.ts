import type { Plan } from '../container/plan/plan.js';
import { Runner, type BothOutcomes } from './runner.js';
import { findDifferences } from './compare/differences.js';
import { notesOnSelection, notesOnServer } from './notes.js';
import { checkParityOptions, probeLimitsOf, type ParityOptions } from './options.js';
import { assertWritable, writeRecording, type Recording } from './recording.js';
import type { Parity } from './result.js';
import { selectScenarios } from './selection.js';
import { setUp, type Setup } from './setup.js';
import type { ProbeLimits } from './sides/probe-limits.js';
import { failuresToStart } from './start-failure.js';
import type { Suite } from './suite.js';

/**
 * Puts requests that are generated from the descriptors to a reference and to a candidate, and compares their decisions.
 * Rejects if an option or a file is wrong, or a server cannot be reached.
 */
export async function parity(app: string, options: ParityOptions): Promise<Parity> {
  checkParityOptions(options);
  const probeLimits = probeLimitsOf(options);
  if (options.record !== undefined) assertWritable(options.record);
  const plans: Plan[] = [];
  try {
    return await compareSides(await setUp(app, options, plans), probeLimits, options);
  } finally {
    for (const { deployment } of plans) await deployment.dispose();
  }
}

async function compareSides(
  setup: Setup,
  probeLimits: ProbeLimits,
  { record, requests = [], onProgress }: ParityOptions,
): Promise<Parity> {
  const differences = failuresToStart(setup);
  if (differences.length > 0) {
    const notes = [`No request was sent${record === undefined ? '' : ', and nothing was recorded'}.`];
    return { compared: 0, differences, undecidable: [], exercised: [], notExercised: [], notes };
  }
  const selection = selectScenarios(setup, probeLimits, [requests].flat());
  const outcomes = await new Runner(setup, selection, probeLimits, onProgress).run();
  if (record !== undefined) writeRecording(record, recordingOf(setup, selection.suite, outcomes));
  const servers = (['reference', 'candidate'] as const).filter((role) => setup[role].form === 'server');
  const notes = [
    ...notesOnSelection(selection),
    ...servers.flatMap((role) => [...notesOnServer(role, outcomes[role])]),
  ];
  return { ...findDifferences(setup, selection, outcomes), notes };
}

function recordingOf({ reference, site }: Setup, suite: Suite, outcomes: BothOutcomes): Recording {
  const { source, roles } =
    reference.form === 'recording' ? reference.recording : { source: reference.form, roles: outcomes.roles };
  const scenarios = [...outcomes.reference]
    // Without its roles, nobody could stand in for a user whom an application has turned away.
    .filter(
      ([{ user }, { answers }]) =>
        answers.length > 0 &&
        !answers.at(-1)?.inference &&
        (user !== 'given' || roles !== undefined || source === 'server'),
    )
    .map(([scenario, { answers }]) => ({
      rule: suite.rulesOf(scenario)[0]?.name ?? '',
      ...scenario,
      answers: answers.map(({ answer, type }) => ({ ...answer, type })),
    }));
  return { source, site, roles, scenarios };
}
