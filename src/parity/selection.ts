import { drawCases } from './draw/draw.js';
import { policiesOf } from './draw/layout.js';
import type { Judged } from './judge/describe.js';
import { inferNewOrigins } from './new-origins.js';
import { readOwnRequests } from './own/own-requests.js';
import type { Recording } from './recording.js';
import type { Setup } from './setup.js';
import { obstacle, type Manners } from './sides/manners.js';
import type { Outcome, Outcomes } from './sides/side.js';
import { Suite } from './suite.js';
import type { Case, Trial } from './trial.js';

export const NOT_RECORDED = 'the recording has no answer to it';

export interface Selection {
  readonly suite: Suite;
  /** Those that both sides can take, in the order in which to send them. */
  readonly trials: readonly Trial[];
  /** Why each of the others is kept back. */
  readonly withheld: ReadonlyMap<Trial, string>;
  readonly recorded: Outcomes<Judged>;
  readonly notes: readonly string[];
}

/** A server knows only the user of `--user`, who stands for every made-up one. */
function withUsers(drawn: Case, isLive: boolean, { credentials }: Manners): Case[] {
  if (!drawn.trial.user) return [drawn];
  const given: Case = { ...drawn, trial: { ...drawn.trial, user: 'given' } };
  if (isLive) return [given];
  return credentials ? [drawn, given] : [drawn];
}

function addRecorded(suite: Suite, trials: Recording['trials']): Outcomes<Judged> {
  const recorded = new Map<Trial, Outcome<Judged>>();
  for (const { rule, probes, user, answers } of trials) {
    // The descriptor may still have the rule, and then knows where it is.
    const trial = suite.find({ probes, user }) ?? suite.add({ rule: { name: rule }, trial: { probes, user } });
    const judged = answers.map(({ type, ...answer }) => ({ answer, type }));
    recorded.set(trial, { answers: judged, stopped: 'the recording ends before it' });
  }
  return recorded;
}

/** Tells a trial that could not be sent to the recorded server from one that the descriptor did not call for then. */
function absenceFrom({ source, vantage, trials }: Recording): (trial: Trial) => string {
  const methods = [...new Set(trials.flatMap(({ probes }) => probes.map(({ method }) => method)))];
  const credentials = trials.some(({ user }) => user === 'given') ? { name: '', password: '' } : undefined;
  return (trial) => (source === 'server' && obstacle(trial, { methods, credentials }, vantage)) || NOT_RECORDED;
}

/** Gathers the trials of the descriptors, of the user's files and of a recording. */
export function selectTrials(
  { reference, candidate, layouts }: Setup,
  manners: Manners,
  files: readonly string[],
): Selection {
  const recording = reference.form === 'recording' ? reference.recording : undefined;
  const servers = [reference, candidate].filter((party) => party.form === 'server');
  const isLive = servers.length > 0 || recording?.source === 'server';
  const own = files.map((file) => readOwnRequests(file, layouts, !isLive));
  const suite = new Suite();
  const drawn = layouts.flatMap(drawCases).flatMap((each) => withUsers(each, isLive, manners));
  for (const each of [...drawn, ...own.flatMap(({ cases }) => cases)]) suite.add(each);
  const played = addRecorded(suite, recording?.trials ?? []);
  const hasRateLimit = layouts.some(({ parts }) => policiesOf(parts, 'rate').length > 0);
  // A rate limit may have cut the recording of a server short.
  const isWhole = recording !== undefined && !(recording.source === 'server' && hasRateLimit);
  const recorded = new Map([...played, ...(isWhole ? inferNewOrigins(suite, played, layouts[0]) : [])]);

  const whyAbsent = recording && absenceFrom(recording);
  const withheld = new Map<Trial, string>();
  for (const trial of suite.trials) {
    const absence = recorded.has(trial) ? undefined : whyAbsent?.(trial);
    const reason = absence ?? servers.map(({ vantage }) => obstacle(trial, manners, vantage)).find(Boolean);
    if (reason !== undefined) withheld.set(trial, reason);
  }
  // A rule that remembers earlier requests is to meet them in the order in which they were recorded.
  const trials = (recording ? [...recorded.keys()] : suite.trials).filter((trial) => !withheld.has(trial));
  const isLimited = servers.length > 0 && hasRateLimit;
  const notes = own.flatMap((file) => file.notes);
  return { suite, trials: isLimited ? suite.inTurns(trials) : trials, withheld, recorded, notes };
}
