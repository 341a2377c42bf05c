import { generateCases } from './generate/cases.js';
import { policiesOf } from './generate/layout.js';
import type { Interpreted } from './compare/describe.js';
import { inferNewOrigins } from './new-origins.js';
import type { Recording } from './recording.js';
import { isInProcess, type Setup } from './setup.js';
import { reasonToWithhold, type ProbeLimits } from './sides/probe-limits.js';
import type { Outcome, Outcomes, Site } from './sides/side.js';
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
  /** Whether the scenarios come from a file of `--requests`. */
  readonly isImported: boolean;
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

/** Decides which scenarios both sides can be sent. */
export class Selector {
  /** Whether a side is a server, or was one when it was recorded. */
  readonly isLive: boolean;
  readonly #recording: Recording | undefined;
  readonly #servers: readonly Site[];
  readonly #whyAbsent: ((scenario: Scenario) => string) | undefined;
  readonly #generated = new Suite();

  constructor(
    private readonly setup: Setup,
    private readonly probeLimits: ProbeLimits,
  ) {
    const { reference, candidate } = setup;
    this.#recording = reference.form === 'recording' ? reference.recording : undefined;
    this.#servers = [reference, candidate].flatMap((side) => (side.form === 'server' ? side.site : []));
    this.#whyAbsent = this.#recording && absenceFrom(this.#recording);
    this.isLive = this.#servers.length > 0 || this.#recording?.source === 'server';
  }

  /** The scenarios of the descriptors, and those of a recording. */
  generated(isRecorded: boolean): Selection {
    const { layouts } = this.setup;
    const [suite, recording] = [this.#generated, this.#recording];
    for (const layout of layouts) {
      for (const generated of generateCases(layout, isInProcess(this.setup) && !isRecorded))
        for (const each of withUsers(generated, this.isLive, this.probeLimits)) suite.add(each);
    }
    const played = addRecorded(suite, recording?.scenarios ?? []);
    const hasRateLimit = layouts.some(({ parts }) => policiesOf(parts, 'rate').length > 0);
    // A rate limit may have cut the recording of a server short.
    const isWhole = recording !== undefined && !(recording.source === 'server' && hasRateLimit);
    const recorded = new Map([...played, ...(isWhole ? inferNewOrigins(suite, played, layouts[0]) : [])]);
    const withheld = this.#withheldOf(suite, recorded);
    // A rule that remembers earlier requests is to meet them in the order in which they were recorded.
    const sent = (recording ? [...recorded.keys()] : suite.scenarios).filter((scenario) => !withheld.has(scenario));
    const scenarios = this.#servers.length > 0 && hasRateLimit ? suite.roundRobin(sent) : sent;
    return { suite, scenarios, withheld, recorded, isImported: false };
  }

  /** Some of the user's own requests. Those that a recording has are played with the rest of it. */
  imported(cases: readonly Case[]): Selection {
    const suite = new Suite();
    for (const each of cases) if (!this.#recording || !this.#generated.find(each.scenario)) suite.add(each);
    const recorded = new Map<Scenario, Outcome<Interpreted>>();
    const withheld = this.#withheldOf(suite, recorded);
    const scenarios = suite.scenarios.filter((scenario) => !withheld.has(scenario));
    return { suite, scenarios, withheld, recorded, isImported: true };
  }

  reasonToKeepFromServers(scenario: Scenario): string | undefined {
    return this.#servers.map((site) => reasonToWithhold(scenario, this.probeLimits, site)).find(Boolean);
  }

  #withheldOf(suite: Suite, recorded: Outcomes<Interpreted>): Map<Scenario, string> {
    const withheld = new Map<Scenario, string>();
    for (const scenario of suite.scenarios) {
      const absence = recorded.has(scenario) ? undefined : this.#whyAbsent?.(scenario);
      const reason = absence ?? this.reasonToKeepFromServers(scenario);
      if (reason !== undefined) withheld.set(scenario, reason);
    }
    return withheld;
  }
}
