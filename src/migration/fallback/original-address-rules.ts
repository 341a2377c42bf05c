// Tomcat runs an address rule as the descriptor has it, and would take this process for the client.
// So the rule is applied before forwarding even if it is skipped or bound here.
import type { Plan, PlannedFilter } from '../../container/plan/plan.js';
import { Planner } from '../../container/plan/planner.js';
import type { Finding } from '../../core/finding.js';
import type { CompositeFilter } from '../../filters/composite.js';

export async function withOriginalAddressRules(plan: Plan): Promise<Plan> {
  const { bind = {}, skip = [] } = plan.options;
  if (skip.length + Object.keys(bind).length === 0) return plan;
  const findings = [...plan.findings];

  async function withOriginals(planned: readonly PlannedFilter[]): Promise<PlannedFilter[]> {
    const revised = [];
    for (const each of planned) revised.push({ ...each, original: await originalOf(each, plan, findings) });
    return revised;
  }

  return {
    ...plan,
    hostValves: await withOriginals(plan.hostValves),
    contextValves: await withOriginals(plan.contextValves),
    filters: await withOriginals(plan.filters),
    findings,
  };
}

async function originalOf(
  { kind, status, declaration, configured }: PlannedFilter,
  plan: Plan,
  findings: Finding[],
): Promise<CompositeFilter | undefined> {
  const entry = plan.catalogue.find(kind === 'valve' ? kind : 'filter', declaration.className.text);
  const isReplaced = status === 'skipped' || status === 'bound';
  if (!entry || !(entry.delegates ? !configured?.addressRules : entry.usesAddress && isReplaced)) return undefined;
  const asWritten = new Planner({
    ...plan,
    // Files are read once for a deployment, and this reader has to hear of their faults too.
    deployment: { ...plan.deployment },
    options: { ...plan.options, bind: undefined, skip: undefined },
    findings: [],
  });
  const original = await (await entry.load()).configure(declaration, asWritten);
  if (entry.delegates) {
    findings.push(...asWritten.findings.filter(({ code }) => code === 'FALLBACK_ADDRESS_UNCHECKED'));
    return original?.addressRules?.(false) ? original : undefined;
  }
  // A rule that cannot be read needs a stand-in.
  if (status === 'bound') return original ?? configured;
  findings.push(...asWritten.findings);
  return original;
}
