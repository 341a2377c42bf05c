import { keyOf, type Case, type Rule, type Scenario } from './scenario.js';

/** The scenarios of a run, each once, with the rules that it was generated from. */
export class Suite {
  readonly #scenarios = new Map<string, Scenario>();
  readonly #rules = new Map<Scenario, Rule[]>();
  /** Two descriptors mostly have the same rules. The first to name one says where it is. */
  readonly #byName = new Map<string, Rule>();

  /** Gives the scenario under which the case is kept. */
  add({ rule: named, scenario: generated }: Case): Scenario {
    const key = keyOf(generated);
    const rule = this.#byName.get(named.name) ?? named;
    if (rule === named) this.#byName.set(rule.name, rule);
    const known = this.#scenarios.get(key);
    const rules = known && this.#rules.get(known);
    if (rules && !rules.includes(rule)) rules.push(rule);
    if (known) return known;
    this.#scenarios.set(key, generated);
    this.#rules.set(generated, [rule]);
    return generated;
  }

  /** The scenario that is kept for an equal one. */
  find(scenario: Scenario): Scenario | undefined {
    return this.#scenarios.get(keyOf(scenario));
  }

  get scenarios(): Scenario[] {
    return [...this.#scenarios.values()];
  }

  rulesOf(scenario: Scenario): readonly Rule[] {
    return this.#rules.get(scenario) ?? [];
  }

  /** One scenario of each rule before a second of any, for a run that may be cut short. */
  roundRobin(scenarios: readonly Scenario[]): Scenario[] {
    const counts = new Map<Rule | undefined, number>();
    const ranked = scenarios.map((scenario) => {
      const [rule] = this.rulesOf(scenario);
      const turn = counts.get(rule) ?? 0;
      counts.set(rule, turn + 1);
      return { scenario, turn };
    });
    return ranked.sort((one, other) => one.turn - other.turn).map(({ scenario }) => scenario);
  }
}
