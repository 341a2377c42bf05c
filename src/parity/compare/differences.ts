import type { BothOutcomes } from '../runner.js';
import { DIFFERENCE_KINDS, type Difference, type Parity } from '../result.js';
import type { Selection } from '../selection.js';
import { isInProcess, type Setup } from '../setup.js';
import type { Scenario } from '../scenario.js';
import { compare } from './compare.js';
import { Coverage } from './coverage.js';
import { Describer } from './describe.js';

/** By cause, in the order in which causes first appear. Several scenarios may begin with the same request. */
function grouped<Entry extends Omit<Difference, 'kind'>>(entries: readonly Entry[]): Entry[] {
  const groups = new Map<string, Map<string, Entry>>();
  for (const entry of entries) {
    const group = groups.get(entry.cause) ?? new Map<string, Entry>();
    const key = JSON.stringify([entry.request, entry.details]);
    groups.set(entry.cause, group.has(key) ? group : group.set(key, entry));
  }
  return [...groups.values()].flatMap((group) => [...group.values()]);
}

export function findDifferences(
  setup: Setup,
  { suite, withheld }: Selection,
  { reference, candidate }: BothOutcomes,
): Omit<Parity, 'notes'> {
  const { layouts, site } = setup;
  const atOneTime = isInProcess(setup);
  const describer = new Describer(layouts, site);
  const coverage = new Coverage();
  const candidateServlets = new Set(layouts[0].plan.servlets.map(({ declaration }) => declaration.name.text));
  const differences: Difference[] = [];
  const undecidable: Parity['undecidable'] = [];
  let compared = 0;

  /** Gives the reason if the last probe, which is the scenario's point, was not answered by both. */
  function compareScenario(scenario: Scenario): string | undefined {
    const rules = suite.rulesOf(scenario);
    const both = [reference.get(scenario), candidate.get(scenario)];
    for (const [index, probe] of scenario.probes.entries()) {
      const [was, is] = both.map((outcome) => outcome?.answers[index]);
      if (!was || !is)
        return withheld.get(scenario) ?? both.find((outcome) => outcome?.stopped)?.stopped ?? 'it was not sent';
      // Outside the context path, a server has other applications.
      if (!atOneTime && [was, is].some(({ trace }) => trace?.refusal?.code === 'PATH_OUTSIDE_CONTEXT'))
        return 'it leaves the context path';
      compared++;
      const comparison = { scenario, probe, rules, reference: was, candidate: is };
      const verdict = compare(was.answer, is.answer, { atOneTime, candidateServlets });
      if (verdict.kind === 'undecidable') undecidable.push(describer.entry(comparison, verdict.doubt));
      else if (verdict.kind !== 'same') differences.push(describer.difference(comparison, verdict));
      // After another decision, the two clients no longer have the same session.
      const haveParted = ['admits', 'refuses', 'status'].includes(verdict.kind);
      if (!haveParted && index < scenario.probes.length - 1) continue;
      coverage.compared(rules, [was.trace, is.trace]);
      break;
    }
    return undefined;
  }

  for (const scenario of suite.scenarios) {
    const reason = compareScenario(scenario);
    if (reason !== undefined) coverage.unsent(suite.rulesOf(scenario), reason);
  }
  const gravity = ({ kind }: Difference): number => DIFFERENCE_KINDS.indexOf(kind);
  return {
    compared,
    differences: grouped(differences).sort((one, other) => gravity(one) - gravity(other)),
    undecidable: grouped(undecidable),
    ...coverage.report(layouts[0]),
  };
}
