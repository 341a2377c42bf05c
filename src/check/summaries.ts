// What a step enforces, in the few words that fit a cell of the grid.
import type { Demand } from '../container/security/constraints.js';
import { groupBy, some } from '../core/grouping.js';
import type { AddressSet, Policy } from '../filters/policy.js';
import type { Stop } from './mappings.js';
import { corsOn, USUAL_METHODS, type Way } from './survey.js';

const LONGEST_RULE = 60;

export function summaryOf(way: Way, stop: Stop): string {
  if (stop.component.kind === 'constraints') return summariseDemands(way);
  const cors = corsOn(way, stop);
  const policies = stop.component.policies.filter((policy) => policy.kind !== 'cors' || policy === cors);
  return policies.flatMap((policy) => summarise(policy) ?? []).join('; ');
}

function summariseDemands({ demands }: Way): string {
  const groups = [...groupBy(USUAL_METHODS, (method) => describeDemand(demands.get(method)))];
  const [[commonest] = [''], ...exceptions] = groups.sort((one, other) => other[1].length - one[1].length);
  const parts = exceptions.map(([demand, methods]) => `${methods.join(', ')}: ${demand}`);
  return [...parts, parts.length > 0 ? `others: ${commonest}` : commonest].join('; ');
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
      if (policy.internalProxies?.isDefault) return 'believes private addresses';
      return policy.internalProxies ? ruleText('believes', policy.internalProxies.value)[0] : 'believes every peer';
    case 'nonce':
      return 'CSRF nonce';
    case 'encoding':
      return policy.encoding.value;
    case 'rate':
      return `${policy.requests} requests in ${policy.seconds} s`;
    case 'headers':
      return policy.names.length > 0 ? `sets ${some(policy.names, 1)}` : undefined;
    default:
      return undefined;
  }
}
