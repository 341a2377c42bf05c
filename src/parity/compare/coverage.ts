import type { Layout } from '../generate/layout.js';
import type { Parity, RuleCoverage } from '../result.js';
import type { Trace } from '../sides/side.js';
import type { Rule } from '../scenario.js';

interface Tally {
  readonly rule: Rule;
  reached: number;
  /** Compared, but answered before the rule had its turn, or outside it on purpose. */
  missed: number;
  readonly unsent: Map<string, number>;
}

function entry({ name, at }: Rule, cases: number): RuleCoverage {
  return { rule: name, file: at?.file ?? null, line: at?.line ?? null, cases };
}

function byPlace({ at: one }: Rule, { at: other }: Rule): number {
  if (!one || !other) return Number(!one) - Number(!other);
  return one.file === other.file ? one.line - other.line : one.file < other.file ? -1 : 1;
}

/** Rules of which no request can show anything. */
function* outOfReach({ plan, parts }: Layout, ranPorts: boolean): Iterable<Parity['notExercised'][number]> {
  for (const { kind, declaration, status } of plan.classes) {
    if (status === 'built-in' || kind === 'listener' || kind === 'servlet') continue;
    if (ranPorts && (status === 'ported' || status === 'bound')) continue;
    const reason =
      status === 'skipped'
        ? 'it is left out by --skip'
        : `a stand-in that admits everything runs for ${declaration.className.text}`;
    yield { ...entry({ name: declaration.name.text, at: declaration.at }, 0), reason };
  }
  for (const { name, declaration, patterns } of parts) {
    if (patterns.length === 0) yield { ...entry({ name, at: declaration.at }, 0), reason: 'it is mapped to no path' };
  }
}

/** Which rules the compared requests have put to the test. */
export class Coverage {
  readonly #tallies = new Map<string, Tally>();

  compared(rules: readonly Rule[], traces: readonly (Trace | undefined)[]): void {
    for (const rule of rules) {
      const isReached =
        rule.step === undefined ||
        traces.some((trace) => trace?.steps.some(({ declaration }) => declaration.name.text === rule.step));
      this.#tallyOf(rule)[isReached ? 'reached' : 'missed']++;
    }
  }

  unsent(rules: readonly Rule[], reason: string): void {
    for (const { unsent } of rules.map((rule) => this.#tallyOf(rule)))
      unsent.set(reason, (unsent.get(reason) ?? 0) + 1);
  }

  report(layout: Layout, ranPorts: boolean): Pick<Parity, 'exercised' | 'notExercised'> {
    const tallies = [...this.#tallies.values()].sort((one, other) => byPlace(one.rule, other.rule));
    const gaps = tallies.flatMap(({ rule, reached, missed, unsent }) => [
      ...(reached === 0 && missed > 0
        ? [{ ...entry(rule, missed), reason: 'an earlier step answered every request before it reached this rule' }]
        : []),
      ...[...unsent].map(([reason, cases]) => ({ ...entry(rule, cases), reason })),
    ]);
    return {
      exercised: tallies
        .filter(({ reached }) => reached > 0)
        .map(({ rule, reached, missed }) => entry(rule, reached + missed)),
      notExercised: [...outOfReach(layout, ranPorts), ...gaps],
    };
  }

  #tallyOf(rule: Rule): Tally {
    const tally = this.#tallies.get(rule.name) ?? { rule, reached: 0, missed: 0, unsent: new Map<string, number>() };
    this.#tallies.set(rule.name, tally);
    return tally;
  }
}
