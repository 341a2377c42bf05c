// Rewrite rules that loop, that no request reaches, or that lead round a guard.
import type { PlannedFilter } from '../../container/plan/plan.js';
import { implies } from '../../container/ambiguity/demands.js';
import { FilterSelector } from '../../container/routing/filter-selector.js';
import { note, warning, type Finding } from '../../core/finding.js';
import { citeLine, type Position } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { DispatcherType } from '../../descriptor/model.js';
import type { RewriteOutcome, RewritePolicy } from '../../filters/policy.js';
import type { Survey } from '../survey.js';

/** Each rule's samples run through all rules, so the work grows with the square of their number. */
const MOST_RULES = 300;
/** Browsers give up after as many redirects. */
const MOST_HOPS = 20;

export function* checkRewrites(survey: Survey): Iterable<Finding> {
  const { hostValves, contextValves, filters } = survey.plan;
  for (const rewriter of [...hostValves, ...contextValves, ...filters]) {
    for (const policy of rewriter.configured?.policies ?? []) {
      if (policy.kind === 'rewrite') yield* new RewriteCheck(survey, rewriter, policy).findings();
    }
  }
}

class RewriteCheck {
  readonly #selector: FilterSelector;
  readonly #filters: ReadonlyMap<string, PlannedFilter>;

  constructor(
    private readonly survey: Survey,
    private readonly rewriter: PlannedFilter,
    private readonly policy: RewritePolicy,
  ) {
    this.#selector = new FilterSelector(survey.plan.filterMappings);
    this.#filters = new Map(survey.plan.filters.map((filter) => [filter.declaration.name.text, filter]));
  }

  *findings(): Iterable<Finding> {
    const { mode, outcomesFor } = this.policy;
    const rules = this.policy.rules.slice(0, MOST_RULES);
    const unchecked = this.policy.rules[MOST_RULES];
    if (unchecked) {
      const message = `only the first ${MOST_RULES} rewrite rules are checked`;
      yield note('CHECK_PARTIAL', unchecked.at, message, 'Use explain to follow a request through all of them.');
    }
    const reached = new Set<Position>();
    const found = new Map<Position, Finding>();
    const undecided = new Set<string>();
    for (const path of new Set(rules.flatMap(({ samples }) => samples()))) {
      const isMapped = mode === 'restart' || this.#filtersAt(path, 'REQUEST').includes(this.rewriter);
      for (const outcome of outcomesFor(path)) {
        for (const at of outcome.applied) reached.add(at);
        if (outcome.kind === 'unknown') undecided.add(path);
        const at = outcome.applied.at(-1);
        const finding =
          at && isMapped && !found.has(at) && (this.#loop(path, outcome, at) ?? this.#bypass(path, outcome, at));
        if (finding) found.set(at, finding);
      }
    }
    yield* found.values();
    for (const { at, pattern, samples } of rules) {
      const [example] = samples();
      if (example === undefined || reached.has(at) || samples().some((path) => undecided.has(path))) continue;
      const taker = outcomesFor(example)[0]?.applied.at(-1);
      if (!taker) continue;
      const message = `the rule for ${quote(pattern)} is never reached: ${quote(example)}, for one, is taken on ${citeLine(taker, at)}`;
      yield warning('REWRITE_UNREACHED', at, message, 'Move it above that rule, or narrow that rule.');
    }
  }

  /** Only where no condition could break the circle. */
  #loop(start: string, first: RewriteOutcome, at: Position): Finding | undefined {
    let outcome: RewriteOutcome | undefined = first.isAssumed ? undefined : first;
    for (let hops = 0; outcome && outcome.kind !== 'loop' && hops < MOST_HOPS; hops++) {
      const outcomes: readonly RewriteOutcome[] = this.#comesBack(outcome)
        ? this.policy.outcomesFor(outcome.path ?? '')
        : [];
      outcome = outcomes.length === 1 ? outcomes[0] : undefined;
    }
    if (!outcome || (outcome.kind !== 'loop' && !this.#comesBack(outcome))) return undefined;
    const message = `a request for ${quote(start)} is ${first.kind === 'redirect' ? 'redirected' : 'rewritten'} without end`;
    return warning('REWRITE_LOOP', at, message, 'Narrow the pattern so that it does not match its own result.');
  }

  #comesBack({ kind, path }: RewriteOutcome): boolean {
    if (path === undefined) return false;
    if (this.policy.mode === 'restart') return kind === 'redirect';
    return this.#filtersAt(path, kind === 'redirect' ? 'REQUEST' : 'FORWARD').includes(this.rewriter);
  }

  #bypass(source: string, { kind, path: target, isAssumed }: RewriteOutcome, at: Position): Finding | undefined {
    if (kind !== 'rewrite' || target === undefined) return undefined;
    const way = `${quote(source)} is rewritten to ${quote(target)}`;
    if (this.policy.mode === 'restart') {
      // A rule with conditions often turns a client away to a harmless page.
      const guard = isAssumed ? undefined : this.#escapedGuard(source, target, this.#filtersAt(target, 'REQUEST'));
      const fix = 'Guards judge only the new path, so map the guard to that.';
      return guard === undefined
        ? undefined
        : warning('REWRITE_PASSES_GUARD', at, `${way} before ${guard} can judge it`, fix);
    }
    const before = this.#filtersAt(source, 'REQUEST');
    const met = [...before.slice(0, before.indexOf(this.rewriter) + 1), ...this.#filtersAt(target, 'FORWARD')];
    const guard = this.#escapedGuard(target, source, met);
    const fix = 'Constraints do not apply to a forward, so guard the first path too. Map a filter to FORWARD as well.';
    return guard === undefined
      ? undefined
      : warning('REWRITE_PASSES_GUARD', at, `${way} by a forward, which ${guard} does not see`, fix);
  }

  /** A guard of the path `guarded` that a request does not meet, where constraints judge it by the path `judged`. */
  #escapedGuard(guarded: string, judged: string, met: readonly PlannedFilter[]): string | undefined {
    const { demandFor, router } = this.survey;
    for (const method of ['GET', 'POST']) {
      const demand = demandFor(router.route(guarded).path, method);
      // A constraint that admits nobody is the usual way to leave a page to forwards alone.
      if (demand?.access.kind !== 'users' || implies(demandFor(router.route(judged).path, method), demand)) continue;
      return `the constraint on ${quote(demand.access.pattern.text)}`;
    }
    const filter = this.#filtersAt(guarded, 'REQUEST').find((each) => isKnownGuard(each) && !met.includes(each));
    return filter && `the filter ${quote(filter.declaration.name.text)}`;
  }

  #filtersAt(path: string, dispatcher: DispatcherType): PlannedFilter[] {
    const route = this.survey.router.route(path);
    return this.#selector
      .select(route.path, route.servlet?.name.text, dispatcher)
      .flatMap((name) => this.#filters.get(name) ?? []);
  }
}

/** Of the user's own classes, only the name tells. */
function isKnownGuard({ status, configured, declaration: { name, className } }: PlannedFilter): boolean {
  if (status !== 'built-in') return /auth|login|secur|access|guard|csrf|permission/i.test(name.text + className.text);
  return configured?.policies.some(({ kind }) => kind === 'address' || kind === 'login' || kind === 'nonce') ?? false;
}
