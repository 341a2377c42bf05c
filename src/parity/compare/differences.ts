import { distinct, groupBy } from '../../core/grouping.js';
import { DIFFERENCE_KINDS, type Difference, type Entry, type Parity } from '../result.js';
import type { Batch } from '../runner.js';
import { logsIn, type Case, type Rule, type Scenario } from '../scenario.js';
import { isInProcess, type Setup } from '../setup.js';
import { compare, type Disagreement, type Terms, type Verdict } from './compare.js';
import { Coverage } from './coverage.js';
import { Describer, type Comparison, type Interpreted } from './describe.js';

/** Keeps the memory bounded however long a file of requests is. */
const MOST_LISTED = 1000;
/** After one of these, the two clients no longer have the same session. */
const PARTING: readonly Verdict['kind'][] = ['admits', 'refuses', 'status'];

export const NO_ANSWER = { status: 0, headers: {}, decision: 'answered' } as const;

export function unanswered(reason: string): Disagreement {
  return { kind: 'status', subjects: [], details: [reason], cause: 'gives no answer where the reference does' };
}

class EntryList<Item extends Entry> {
  unlisted = 0;
  #items: { readonly entry: Item; readonly provisionalFor: Scenario | undefined }[] = [];
  readonly #counts = new Map<string, number>();

  add(entry: Item, provisionalFor: Scenario | undefined, isBounded: boolean): void {
    const count = isBounded ? (this.#counts.get(entry.cause) ?? 0) + 1 : 0;
    if (isBounded) this.#counts.set(entry.cause, count);
    if (count > MOST_LISTED) this.unlisted++;
    else this.#items.push({ entry, provisionalFor });
  }

  withdraw(settled: ReadonlySet<Scenario>): void {
    this.#items = this.#items.filter(({ provisionalFor }) => !provisionalFor || !settled.has(provisionalFor));
  }

  /** By cause, in the order in which causes first appear. Several scenarios may begin with the same request. */
  grouped(): Item[] {
    const entries = distinct(
      this.#items.map(({ entry }) => entry),
      ({ cause, request, details }) => JSON.stringify([cause, request, details]),
    );
    return [...groupBy(entries, ({ cause }) => cause).values()].flat();
  }
}

/** Compares the answers of the two sides as they come, and keeps only what a report needs. */
export class Differences {
  readonly coverage = new Coverage();
  readonly #describer: Describer;
  readonly #terms: Terms;
  readonly #differences = new EntryList<Difference>();
  readonly #undecidable = new EntryList<Entry>();
  readonly #notFound = new EntryList<Entry>();
  #compared = 0;
  #comparedByContent = 0;

  /** @param onOpen Hears of each scenario whose outcome may depend on the application's own classes and pages. */
  constructor(
    private readonly setup: Setup,
    private readonly onOpen?: (open: Case, isImported: boolean) => void,
  ) {
    const { layouts, site } = setup;
    this.#describer = new Describer(layouts, site);
    const candidateServlets = new Set(layouts[0].plan.servlets.map(({ declaration }) => declaration.name.text));
    this.#terms = { atOneTime: isInProcess(setup), candidateServlets };
  }

  add(batch: Batch): void {
    for (const scenario of batch.scenarios) {
      const rules = batch.selection.suite.rulesOf(scenario);
      const reason = this.#compareScenario(scenario, rules, batch);
      if (reason !== undefined) this.coverage.unsent(rules, reason);
    }
  }

  addContent(comparison: Comparison, verdict: Verdict): void {
    this.#compared++;
    this.#comparedByContent++;
    this.#list(comparison, verdict, false, false);
  }

  /** Drops what was found with stand-ins about scenarios that have now been compared without them. */
  withdraw(settled: ReadonlySet<Scenario>): void {
    for (const list of [this.#differences, this.#undecidable, this.#notFound]) list.withdraw(settled);
  }

  result(): Omit<Parity, 'notes'> {
    const gravity = ({ kind }: Difference): number => DIFFERENCE_KINDS.indexOf(kind);
    return {
      compared: this.#compared,
      comparedByContent: this.#comparedByContent,
      differences: this.#differences.grouped().sort((one, other) => gravity(one) - gravity(other)),
      undecidable: this.#undecidable.grouped(),
      notFound: this.#notFound.grouped(),
      unlisted: {
        differences: this.#differences.unlisted,
        undecidable: this.#undecidable.unlisted,
        notFound: this.#notFound.unlisted,
      },
      ...this.coverage.report(this.setup.layouts[0], this.#comparedByContent > 0),
    };
  }

  /** Gives the reason if the last probe, which is the scenario's point, was not answered by both. */
  #compareScenario(scenario: Scenario, rules: readonly Rule[], batch: Batch): string | undefined {
    const [reference, candidate] = [batch.reference.get(scenario), batch.candidate.get(scenario)];
    const { isImported } = batch.selection;
    let isOpen = isImported;
    for (const [index, probe] of scenario.probes.entries()) {
      const was = reference?.answers[index];
      const is: Interpreted | undefined =
        candidate?.answers[index] ?? (candidate?.isUnanswered && { answer: NO_ANSWER });
      if (!was || !is) return (was ? candidate : reference)?.stopped ?? 'it was not sent';
      // Outside the context path, a server has other applications.
      if (!this.#terms.atOneTime && [was, is].some(({ trace }) => trace?.refusal?.code === 'PATH_OUTSIDE_CONTEXT'))
        return 'it leaves the context path';
      this.#compared++;
      const comparison: Comparison = { scenario, probe, rules, reference: was, candidate: is };
      const verdict =
        is.answer === NO_ANSWER
          ? unanswered(candidate?.stopped ?? '')
          : doubtingLogins(compare(was.answer, is.answer, this.#terms), comparison);
      const isProvisional = this.onOpen !== undefined && dependsOnClasses(comparison, verdict);
      this.#list(comparison, verdict, isProvisional, isImported);
      isOpen ||= isProvisional;
      if (!PARTING.includes(verdict.kind) && index < scenario.probes.length - 1) continue;
      this.coverage.compared(rules, [was.trace, is.trace]);
      break;
    }
    if (isOpen && rules[0]) this.onOpen?.({ rule: rules[0], scenario }, isImported);
    return undefined;
  }

  #list(comparison: Comparison, verdict: Verdict, isProvisional: boolean, isBounded: boolean): void {
    const scenario = isProvisional ? comparison.scenario : undefined;
    if ('subjects' in verdict) {
      this.#differences.add(this.#describer.difference(comparison, verdict), scenario, isBounded);
    } else if (verdict.kind === 'undecidable') {
      this.#undecidable.add(this.#describer.entry(comparison, verdict.doubt), scenario, isBounded);
    } else if (verdict.kind === 'not-found') {
      const cause = `only the candidate answers ${comparison.candidate.answer.status}`;
      this.#notFound.add(this.#describer.entry(comparison, cause), scenario, isBounded);
    }
  }
}

/** If neither side accepts a login that should work, the two agree without the rules behind it having been tried. */
function doubtingLogins(verdict: Verdict, { probe, candidate }: Comparison): Verdict {
  const code = candidate.trace?.refusal?.code ?? '';
  if (verdict.kind !== 'same' || !/LOGIN_(?:FAILED|UNEXPECTED|LOCKED)$/.test(code) || !logsIn(probe)) return verdict;
  return { kind: 'undecidable', doubt: `neither side accepts the login (${code})` };
}

/** Whether running the real classes could change the verdict, or would try a servlet with a method of its own. */
function dependsOnClasses({ probe, reference, candidate }: Comparison, { kind }: Verdict): boolean {
  if (kind === 'undecidable' || kind === 'not-found') return true;
  // Two applications in process have the same stand-ins, so their difference is one of the rules.
  if (kind !== 'same' && reference.answer.saw && candidate.answer.saw) return false;
  const standIns = [reference.trace?.standIn, candidate.trace?.standIn];
  if (standIns.includes('filter')) return true;
  const isPlain = !probe.headers && !probe.oddity && !probe.from && !probe.secure;
  return standIns.includes('servlet') && (kind !== 'same' || isPlain);
}
