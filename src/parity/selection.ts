import { generateCases } from './generate/cases.js';
import { policiesOf } from './generate/layout.js';
import type { Interpreted } from './compare/describe.js';
import { inferNewOrigins } from './new-origins.js';
import { readRequestFile } from './imported/request-file.js';
import type { Recording } from './recording.js';
import type { Setup } from './setup.js';
import { reasonToWithhold, type ProbeLimits } from './sides/probe-limits.js';
import type { Outcome, Outcomes } from './sides/side.js';
import { Suite } from './suite.js';
import type { Case, Scenario } from './scenario.js';

export const NOT_RECORDED = 'the recording has no answer to it';

export interface Selection {
  readonly suite: Suite;
  /** Those that both sides can take, in the order in which to send them. */
  readonly scenarios: readonly Scenario[];
  /** Why each of the others is kept back. */
  readonly withheld: ReadonlyMap<Scenario, string>;
  readonly recorded: Outcomes<Interpreted>;
  readonly notes: readonly string[];
}

/** A server knows only the user of `--user`, who stands for every made-up one. */
function withUsers(generated: Case, isLive: boolean, { credentials }: ProbeLimits): Case[] {
  if (!generated.scenario.user) return [generated];
  const given: Case = { ...generated, scenario: { ...generated.scenario, user: 'given' } };
  if (isLive) return [given];
  return credentials ? [generated, given] : [generated];
}

function addRecorded(suite: Suite, scenarios: Recording['scenarios']): Outcomes<Interpreted> {
  const recorded = new Map<Scenario, Outcome<Interpreted>>();
  for (const { rule, probes, user, answers } of scenarios) {
    // The descriptor may still have the rule, and then knows where it is.
    const scenario = suite.find({ probes, user }) ?? suite.add({ rule: { name: rule }, scenario: { probes, user } });
    const interpreted = answers.map(({ type, ...answer }) => ({ answer, type }));
    recorded.set(scenario, { answers: interpreted, stopped: 'the recording ends before it' });
  }
  return recorded;
}

/** Tells a scenario that could not be sent to the recorded server from one that the descriptor did not call for then. */
function absenceFrom({ source, site, scenarios }: Recording): (scenario: Scenario) => string {
  const methods = [...new Set(scenarios.flatMap(({ probes }) => probes.map(({ method }) => method)))];
  const credentials = scenarios.some(({ user }) => user === 'given') ? { name: '', password: '' } : undefined;
  return (scenario) =>
    (source === 'server' && reasonToWithhold(scenario, { methods, credentials }, site)) || NOT_RECORDED;
}

/** Gathers the scenarios of the descriptors, of the user's files and of a recording. */
export function selectScenarios(
  { reference, candidate, layouts }: Setup,
  probeLimits: ProbeLimits,
  files: readonly string[],
): Selection {
  const recording = reference.form === 'recording' ? reference.recording : undefined;
  const servers = [reference, candidate].filter((side) => side.form === 'server');
  const isLive = servers.length > 0 || recording?.source === 'server';
  const own = files.map((file) => readRequestFile(file, layouts, !isLive));
  const suite = new Suite();
  const generated = layouts.flatMap(generateCases).flatMap((each) => withUsers(each, isLive, probeLimits));
  for (const each of [...generated, ...own.flatMap(({ cases }) => cases)]) suite.add(each);
  const played = addRecorded(suite, recording?.scenarios ?? []);
  const hasRateLimit = layouts.some(({ parts }) => policiesOf(parts, 'rate').length > 0);
  // A rate limit may have cut the recording of a server short.
  const isWhole = recording !== undefined && !(recording.source === 'server' && hasRateLimit);
  const recorded = new Map([...played, ...(isWhole ? inferNewOrigins(suite, played, layouts[0]) : [])]);

  const whyAbsent = recording && absenceFrom(recording);
  const withheld = new Map<Scenario, string>();
  for (const scenario of suite.scenarios) {
    const absence = recorded.has(scenario) ? undefined : whyAbsent?.(scenario);
    const reason = absence ?? servers.map(({ site }) => reasonToWithhold(scenario, probeLimits, site)).find(Boolean);
    if (reason !== undefined) withheld.set(scenario, reason);
  }
  // A rule that remembers earlier requests is to meet them in the order in which they were recorded.
  const scenarios = (recording ? [...recorded.keys()] : suite.scenarios).filter((scenario) => !withheld.has(scenario));
  const isLimited = servers.length > 0 && hasRateLimit;
  const notes = own.flatMap((file) => file.notes);
  return { suite, scenarios: isLimited ? suite.roundRobin(scenarios) : scenarios, withheld, recorded, notes };
}
