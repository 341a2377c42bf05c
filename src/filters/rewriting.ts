// What URL rewriters tell the tools and `--fallback` about their rules.
import type { Position } from '../core/position.js';
import { compilePattern } from '../java/regex.js';
import { sampleMatches } from '../java/regex/samples.js';
import type { HttpServletRequest } from '../servlet/http-request.js';
import { encodePath } from '../servlet/percent-encoding.js';
import type { ConfiguredFilter, Traits } from './definition.js';
import type { Policy, RewriteOutcome, RewritePolicy } from './policy.js';

const MOST_OUTCOMES = 32;
const MOST_SAMPLES = 6;

export interface DescribedRule {
  readonly at: Position;
  /** As written. */
  readonly pattern: string;
  /** A Java regular expression for the paths that it is meant for, if there is one. */
  readonly regex: string | undefined;
  /** Whether it has conditions or refuses, so that another spelling of a path must not slip past it. */
  readonly guards: boolean;
  matches(this: void, url: string): boolean;
  matchesInAnyCase(this: void, url: string): boolean;
}

export interface RuleSet {
  readonly mode: RewritePolicy['mode'];
  readonly rules: readonly DescribedRule[];
  /** What the rules see before a path inside the context: the context path, or nothing. */
  readonly prefix: string;
  /** Runs the rules on a URL with no request. `assume` says whether the conditions of the rule at hand hold. */
  simulate(this: void, url: string, assume: () => boolean): Omit<RewriteOutcome, 'isAssumed'>;
}

/** The traits and policies of a rewriter. */
export function describeRewriter(ruleSet: RuleSet): Pick<ConfiguredFilter, 'traits' | 'policies'> {
  const guards = ruleSet.rules.filter((rule) => rule.guards);
  const urlOf = (request: HttpServletRequest): string =>
    ruleSet.prefix + request.getServletPath() + (request.getPathInfo() ?? '');
  const isStricterAt: Traits['isStricterAt'] = (other, own) => {
    const bare = urlOf(other).replace(/(?<=.)\/$/, '');
    return guards.some(
      ({ matches, matchesInAnyCase }) => !matches(urlOf(own)) && [bare, `${bare}/`].some(matchesInAnyCase),
    );
  };
  const traits = { guards: true, restarts: ruleSet.mode === 'restart', ...(guards.length > 0 && { isStricterAt }) };
  return { traits, policies: policiesOf(ruleSet) };
}

function policiesOf({ mode, rules, prefix, simulate }: RuleSet): Policy[] {
  const described = rules.map((rule) => {
    let samples: string[] | undefined;
    return { at: rule.at, pattern: rule.pattern, samples: () => (samples ??= samplesOf(rule, prefix)) };
  });
  const outcomesFor = (path: string): RewriteOutcome[] => explore((assume) => simulate(prefix + path, assume));
  return [
    { kind: 'rewrite', mode, rules: described, outcomesFor },
    {
      kind: 'samples',
      // Only the tools ask, and a start should not pay for it.
      get samples() {
        return described.flatMap(({ at, pattern, samples }) =>
          samples()
            .slice(0, 2)
            .map((path) => ({ rule: `the rewrite of ${pattern}`, at, method: 'GET', path: encodePath(path) })),
        );
      },
    },
  ];
}

/** Paths inside the context that a rule matches. Some are odd on purpose, to tell a wide pattern from a narrow one. */
function samplesOf({ regex, matches }: DescribedRule, prefix: string): string[] {
  const plain = textsOf(regex).map((text) => (text.startsWith('/') ? text : `${prefix}/${text}`));
  const odd = plain.slice(0, 1).flatMap((url) => [`${url}/~.é`, url.replace(/[^/]*$/, '~.é/$&'), url.toUpperCase()]);
  return [...new Set([...plain.slice(0, MOST_SAMPLES), ...odd])]
    .filter((url) => url.startsWith(`${prefix}/`) && !/[?;]|\/\/|\/\.\.?(?:\/|$)/.test(url) && matches(url))
    .map((url) => url.slice(prefix.length));
}

function textsOf(regex: string | undefined): string[] {
  try {
    return regex === undefined ? [] : sampleMatches(compilePattern(regex));
  } catch {
    // A back reference, which can be matched but gives no samples.
    return [];
  }
}

/** Tries each way in which the conditions could fall, starting with all of them false. */
function explore(simulate: (assume: () => boolean) => Omit<RewriteOutcome, 'isAssumed'>): RewriteOutcome[] {
  const outcomes: RewriteOutcome[] = [];
  const untried: boolean[][] = [[]];
  for (const answers of untried) {
    if (outcomes.length === MOST_OUTCOMES) return [...outcomes, { kind: 'unknown', applied: [], isAssumed: true }];
    let asked = 0;
    const outcome = simulate(() => {
      if (asked === answers.length) {
        if (untried.length <= MOST_OUTCOMES) untried.push([...answers, true]);
        answers.push(false);
      }
      return answers[asked++] ?? false;
    });
    outcomes.push({ ...outcome, isAssumed: answers.includes(true) });
  }
  return outcomes;
}
