// What the rules would do with a path, for the tools and `--fallback`.
import { describeRewriter, type Traits } from '../api/index.js';
import { applyRules, wait, type Subject } from './engine.js';
import type { Rules } from './rewriter.js';
import type { Rule } from './rule.js';

type RuleSet = Parameters<typeof describeRewriter>[0];

/** Stands for a value that only a request has. */
const UNKNOWN = '\uffff';

const FACETS: Readonly<Record<string, NonNullable<Traits['reads']>[number]>> = {
  'remote-addr': 'address',
  'remote-host': 'address',
  scheme: 'scheme',
  'server-name': 'host',
  parameter: 'parameters',
  param: 'parameters',
};

export function describeRules(
  { inbound, usesContext, usesQuery, isVersion5 }: Rules,
  contextPath: string,
): ReturnType<typeof describeRewriter> {
  const simulate: RuleSet['simulate'] = (sent, assume) => {
    const applied: Rule['at'][] = [];
    const subject: Subject = {
      query: null,
      test: () => wait(assume() ? { groups: Array.from({ length: 10 }, () => UNKNOWN) } : undefined),
      variable: ({ type }) => (type === 'context-path' ? contextPath : UNKNOWN),
      set: () => undefined,
      call: () => undefined,
      onMatch: ({ at }) => void applied.push(at),
    };
    const step = applyRules(inbound, sent, subject, isVersion5).next();
    const decision = step.done ? step.value : undefined;
    const kind = decision?.rule.action?.kind ?? 'keep';
    if (kind === 'keep' || kind === 'stop') return { kind: kind === 'keep' ? 'unchanged' : 'refusal', applied };
    const target = decision?.url?.replace(/\?.*/s, '') ?? UNKNOWN;
    const isKnown = target.startsWith('/') && !target.includes(UNKNOWN);
    if (kind !== 'redirect') return isKnown ? { kind: 'rewrite', path: target, applied } : { kind: 'unknown', applied };
    // The rules would see the query too, which is not followed here.
    if (usesQuery && decision?.url?.includes('?')) return { kind, applied };
    return {
      kind,
      path: isKnown && target.startsWith(`${contextPath}/`) ? target.slice(contextPath.length) : undefined,
      applied,
    };
  };
  const rules = inbound
    .filter(({ matcher }) => !matcher)
    .map((rule) => ({
      at: rule.at,
      pattern: rule.from,
      regex: rule.pattern.regex,
      guards: rule.conditions.length + rule.runs.length > 0 || rule.action?.kind === 'stop',
      matches: (url: string) => rule.pattern.find(url) !== undefined,
      matchesInAnyCase: (url: string) => rule.inAnyCase().find(url.toLowerCase()) !== undefined,
    }));
  const { traits, policies } = describeRewriter({
    mode: 'forward',
    rules,
    prefix: usesContext ? contextPath : '',
    simulate,
  });
  const asked = inbound.flatMap(({ conditions }) => conditions.map(({ fact }) => fact.type));
  const set = inbound.flatMap(({ sets }) => sets.map(({ type }) => type));
  return {
    traits: {
      ...traits,
      reads: [...new Set(asked.flatMap((type) => FACETS[type] ?? []))],
      sets: set.includes('method') ? ['method'] : [],
      usesSession: [...asked, ...set].some((type) => type.includes('session')),
    },
    policies,
  };
}
