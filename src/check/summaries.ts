// What a step enforces, in the few words that fit a cell of the grid.
import type { Demand } from '../container/security/constraints.js';
import { groupBy, some } from '../core/grouping.js';
import type { AddressSet, Policy } from '../filters/policy.js';
import type { ChainEntry } from './mappings.js';
import { corsOn, OTHER_METHODS, type PathChain } from './survey.js';

const LONGEST_RULE = 60;

export function summaryOf(chain: PathChain, step: ChainEntry, methods: readonly string[]): string {
  if (step.component.kind === 'constraints') return summariseDemands(chain, methods);
  const cors = corsOn(chain, step);
  const policies = step.component.policies.filter((policy) => policy.kind !== 'cors' || policy === cors);
  return policies.flatMap((policy) => summarise(policy) ?? []).join('; ');
}

/** Each method that is treated otherwise than one which no constraint names. */
function summariseDemands({ demands }: PathChain, methods: readonly string[]): string {
  const others = describeDemand(demands.get(OTHER_METHODS));
  const groups = groupBy(methods, (method) => describeDemand(demands.get(method)));
  groups.delete(others);
  const parts = [...groups].map(([demand, named]) => `${named.join(', ')}: ${demand}`);
  return [...parts, parts.length > 0 ? `others: ${others}` : others].join('; ');
}

function describeDemand(demand: Demand | undefined): string {
  if (!demand) return 'anybody';
  const { access, transport } = demand;
  const over = transport ? ' over HTTPS' : '';
  if (access.kind !== 'users') return access.kind === 'everyone' ? `anybody${over}` : 'nobody';
  if (access.anyUser) return `any user${over}`;
  return `role ${access.allRoles ? '*' : some(access.roles, 3)}${over}`;
}

function ruleText(verb: string, set: AddressSet | undefined): string[] {
  if (!set) return [];
  const text = set.form === 'pattern' ? set.pattern.source : set.ranges.join(', ');
  return [`${verb} ${text.length > LONGEST_RULE ? `${text.slice(0, LONGEST_RULE)}…` : text}`];
}

function summarise(policy: Policy): string | undefined {
  switch (policy.kind) {
    case 'cors': {
      const listed = some([...policy.origins.value, ...(policy.originPatterns?.value ?? [])], 2) || 'no origin';
      return `CORS for ${policy.anyOrigin ? 'any origin' : listed}${policy.credentials.value ? ', with credentials' : ''}`;
    }
    case 'address':
      return [...ruleText('allow', policy.allow.value), ...ruleText('deny', policy.deny.value)].join(', ') || 'nobody';
    case 'proxy':
      if (policy.internalProxies?.isDefault) return 'trusts proxies at private addresses';
      return policy.internalProxies
        ? ruleText('trusts', policy.internalProxies.value)[0]
        : 'trusts every client as a proxy';
    case 'nonce':
      return 'CSRF nonce';
    case 'encoding':
      return policy.encoding.value;
    case 'rate':
      return `${policy.requests} requests in ${policy.seconds} s`;
    case 'rewrite':
      return `${policy.rules.length} rewrite ${policy.rules.length === 1 ? 'rule' : 'rules'}`;
    case 'headers':
      return policy.names.length > 0 ? `sets ${some(policy.names, 1)}` : undefined;
    default:
      return undefined;
  }
}
