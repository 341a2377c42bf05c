// What a reader expects to happen to a request, and why it did not.
import type { Survey } from '../check/survey.js';
import { entriesByPattern, type Entry } from '../container/security/constraints.js';
import { formatPosition } from '../core/position.js';
import { quote } from '../core/printable.js';
import { extensionOf } from '../descriptor/url-pattern.js';
import type { Policy } from '../filters/policy.js';
import type { InjectedResponse } from '../hosts/inject.js';

const HSTS = 'Strict-Transport-Security';

export function withheldHeaders(
  policies: readonly Policy[],
  { headers }: InjectedResponse,
  isSecure: boolean,
): string[] {
  const hasHsts = policies.some((policy) => policy.kind === 'headers' && policy.names.includes(HSTS));
  if (!hasHsts || headers[HSTS.toLowerCase()] || isSecure) return [];
  return [`withholds ${HSTS}, because the request is not https at this point`];
}

function matches(pattern: string, path: string): boolean {
  if (pattern.endsWith('/*')) return `${path}/`.startsWith(pattern.slice(0, -1));
  return pattern === path || pattern === '/' || pattern === `*.${extensionOf(path) ?? ''}`;
}

function restricts({ constraint: { roles, transportGuarantee } }: Entry): boolean {
  return roles !== undefined || (transportGuarantee?.text ?? 'NONE') !== 'NONE';
}

/** The constraints whose pattern matches the path, and which demand something that the request was not asked for. */
export function liftedConstraints({ descriptor, demandFor }: Survey, path: string, method: string): string[] {
  const demand = demandFor(path, method);
  const isOpen = (demand?.access.kind ?? 'everyone') === 'everyone';
  const groups = [...entriesByPattern(descriptor)].filter(([pattern]) => matches(pattern, path));
  const entries = groups.flatMap(([, group]) => group);
  const applying = entries.filter(({ constraint }) => demand?.constraints.includes(constraint));
  const cite = ({ pattern }: Entry): string =>
    `the constraint on ${quote(pattern.text)} (${formatPosition(pattern.at)})`;
  return entries.filter(restricts).flatMap((entry) => {
    const { constraint, collection } = entry;
    const liftsLogin = constraint.roles !== undefined && isOpen;
    const liftsHttps = (constraint.transportGuarantee?.text ?? 'NONE') !== 'NONE' && !demand?.transport;
    if (!liftsLogin && !liftsHttps) return [];
    if (applying.includes(entry)) {
      const lifter = applying.find((other) =>
        liftsLogin ? !other.constraint.roles : (other.constraint.transportGuarantee?.text ?? 'NONE') === 'NONE',
      );
      const lacks = liftsLogin ? '<auth-constraint>' : '<transport-guarantee>';
      return lifter ? `${cite(entry)} is lifted by ${cite(lifter)}, which has no ${lacks}` : [];
    }
    const names = (list: typeof collection.methods): boolean => list.some(({ text }) => text === method);
    const coversMethod = collection.methods.length > 0 ? names(collection.methods) : !names(collection.omittedMethods);
    if (!coversMethod) return `${cite(entry)} does not cover ${method}`;
    const closer = applying[0] ?? entries.find(({ pattern }) => pattern.text.length > entry.pattern.text.length);
    return `${cite(entry)} does not apply, because Tomcat uses only the closest pattern${closer ? `: ${cite(closer)}` : ''}`;
  });
}
