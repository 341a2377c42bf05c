// Runs a list of rules over one URL.
import type { Awaitable } from '../api/index.js';
import type { Held } from './conditions.js';
import type { Fact, Value } from './facts.js';
import type { Found } from './patterns.js';
import type { Rule } from './rule.js';
import type { Setter } from './sets.js';
import type { Template, Values } from './template.js';
import type { WrittenCall } from './written.js';

/** Work that yields only when it has to wait, so that rules which wait for nothing make no promise. */
export type Work<Result> = Generator<Promise<unknown>, Result, unknown>;

export function* wait<Result>(value: Awaitable<Result>): Work<Result> {
  return value instanceof Promise ? ((yield value) as Result) : value;
}

export function perform<Result>(work: Work<Result>, given?: unknown): Awaitable<Result> {
  const step = work.next(given);
  return step.done ? step.value : step.value.then((value) => perform(work, value));
}

/** A real request, or what the tools put in its place. */
export interface Subject {
  readonly query: string | null;
  /** Gives the last condition that held, if together they hold. */
  test(rule: Rule): Work<Held | undefined>;
  variable(fact: Fact): Awaitable<string>;
  set(setter: Setter, value: string | null): Awaitable<void>;
  /** Gives what the user's method returned. */
  call(call: WrittenCall): Awaitable<unknown>;
  onMatch(rule: Rule, url: string | null): void;
}

/** The last rule that matched and has something to do. */
export interface Decision {
  readonly rule: Rule;
  readonly url: string | null;
  /** What a class returned, to be executed. */
  readonly returned: unknown;
}

export function* applyRules(
  rules: readonly Rule[],
  sent: string,
  subject: Subject,
  isVersion5: boolean,
): Work<Decision | undefined> {
  let decision: Decision | undefined;
  for (const rule of rules) {
    const url: string | null = decision ? decision.url : sent;
    let result: Decision | undefined;
    if (rule.matcher) {
      const returned = yield* wait(subject.call(rule.matcher));
      result = returned ? { rule, url: null, returned } : undefined;
    } else {
      const found = url === null ? undefined : rule.pattern.find(url);
      if (url !== null && found) result = yield* applyRule(rule, url, found, subject, isVersion5);
    }
    decision = result ?? decision;
    if (result && rule.isLast) break;
  }
  return decision;
}

function* applyRule(
  rule: Rule,
  url: string,
  found: Found,
  subject: Subject,
  isVersion5: boolean,
): Work<Decision | undefined> {
  const held = rule.conditions.length === 0 ? {} : yield* subject.test(rule);
  if (!held) return undefined;

  function* valuesFor({ facts }: Template): Work<Values> {
    const variables = new Map<Fact, string>();
    for (const fact of facts) variables.set(fact, yield* wait(subject.variable(fact)));
    return { groups: found.groups, conditionGroups: held?.groups, variables };
  }

  for (const setter of rule.sets) {
    yield* wait(subject.set(setter, setter.value ? setter.value.fill(yield* valuesFor(setter.value)) : null));
  }
  let returned: unknown;
  for (const run of rule.runs) returned = yield* wait(subject.call(run));
  let result = rule.to ? replaced(rule, rule.to, url, found, yield* valuesFor(rule.to), isVersion5) : url;
  if (rule.appendsQuery && (isVersion5 ? subject.query : subject.query !== null)) {
    result += (isVersion5 && !result.includes('?') ? '?' : '&') + subject.query;
  }
  const target = rule.action?.kind === 'stop' ? null : result;
  subject.onMatch(rule, target);
  return rule.action && { rule, url: target, returned };
}

/** Version 4 replaces every match. Version 5 stops after one that follows no other text, or that reaches the end. */
function replaced(
  { pattern }: Rule,
  to: Template,
  url: string,
  first: Found,
  values: Values,
  isVersion5: boolean,
): string {
  let result = '';
  let copied = 0;
  for (let found: Found | undefined = first; found; found = pattern.find(url, found)) {
    const isLast = isVersion5 && (found.start === copied || found.end === url.length);
    result += url.slice(copied, found.start) + to.fill({ ...values, groups: found.groups });
    copied = found.end;
    if (isLast) break;
  }
  return result + url.slice(copied);
}

/** Every condition is tested, and "and" and "or" are applied strictly from left to right. */
export function* testConditions({ conditions }: Rule, read: (fact: Fact) => Awaitable<Value>): Work<Held | undefined> {
  let last: Held | undefined;
  let verdict = true;
  let isOr = false;
  for (const { fact, test, isFollowedByOr } of conditions) {
    const held = test(yield* wait(read(fact)));
    last = held ?? last;
    verdict = isOr ? verdict || held !== undefined : verdict && held !== undefined;
    isOr = isFollowedByOr;
  }
  return verdict ? last : undefined;
}
