import { keyOf, type Case, type Rule, type Trial } from './trial.js';

/** The trials of a run, each once, with the rules that it was drawn from. */
export class Suite {
  readonly #trials = new Map<string, Trial>();
  readonly #rules = new Map<Trial, Rule[]>();
  /** Two descriptors mostly have the same rules. The first to name one says where it is. */
  readonly #byName = new Map<string, Rule>();

  /** Gives the trial under which the case is kept. */
  add({ rule: named, trial: drawn }: Case): Trial {
    const key = keyOf(drawn);
    const trial = this.#trials.get(key) ?? drawn;
    const rule = this.#byName.get(named.name) ?? named;
    const rules = this.#rules.get(trial) ?? [];
    if (!rules.includes(rule)) rules.push(rule);
    this.#byName.set(rule.name, rule);
    this.#trials.set(key, trial);
    this.#rules.set(trial, rules);
    return trial;
  }

  /** The trial that is kept for an equal one. */
  find(trial: Trial): Trial | undefined {
    return this.#trials.get(keyOf(trial));
  }

  get trials(): Trial[] {
    return [...this.#trials.values()];
  }

  rulesOf(trial: Trial): readonly Rule[] {
    return this.#rules.get(trial) ?? [];
  }

  /** One trial of each rule before a second of any, for a run that may be cut short. */
  inTurns(trials: readonly Trial[]): Trial[] {
    const counts = new Map<Rule | undefined, number>();
    const ranked = trials.map((trial) => {
      const [rule] = this.rulesOf(trial);
      const turn = counts.get(rule) ?? 0;
      counts.set(rule, turn + 1);
      return { trial, turn };
    });
    return ranked.sort((one, other) => one.turn - other.turn).map(({ trial }) => trial);
  }
}
