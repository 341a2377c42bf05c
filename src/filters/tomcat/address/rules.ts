import { quote } from '../../../core/printable.js';
import type { Reason } from '../../../core/refusal.js';
import { compilePattern } from '../../../java/regex.js';
import type { AddressSet } from '../../policy.js';

export interface AddressRules {
  readonly allow: AddressSet | undefined;
  readonly deny: AddressSet | undefined;
}

/** An empty value is no rule. */
export function addressPattern(text: string): AddressSet | undefined {
  return text === '' ? undefined : { form: 'pattern', pattern: compilePattern(text) };
}

export function contains(set: AddressSet | undefined, client: string): boolean {
  if (!set) return false;
  return set.form === 'pattern' ? set.pattern.matchesWhole(client) : set.has(client);
}

function asWritten(set: AddressSet): string {
  return quote(set.form === 'pattern' ? set.pattern.source : set.ranges.join(', '));
}

function allowFix(client: string, allow: AddressSet | undefined): string {
  if (!allow) return 'Set allow, deny or both.';
  if (allow.form === 'ranges') return `If this client is to be admitted, add a range with ${quote(client)} to allow.`;
  const fix = `If this client is to be admitted, let allow match the whole of ${quote(client)}.`;
  if (/\/\d/.test(allow.pattern.source)) return `${fix} It is a regular expression: CIDR ranges need RemoteCIDRFilter.`;
  return allow.pattern.source.includes('::') && client.includes(':')
    ? `${fix} Java writes out all eight groups of IPv6.`
    : fix;
}

/** `deny` beats `allow`. With neither, Tomcat admits nobody, so a forgotten parameter fails closed. */
export function refusalFor(client: string, { allow, deny }: AddressRules): Reason | undefined {
  if (deny && contains(deny, client)) {
    return {
      code: 'ADDRESS_DENIED',
      parameter: 'deny',
      value: client,
      message: `${quote(client)} matches deny, ${asWritten(deny)}`,
      fix: 'Narrow deny; listing the client in allow will not override it.',
    };
  }
  if (allow ? contains(allow, client) : deny) return undefined;
  return {
    code: 'ADDRESS_NOT_ALLOWED',
    parameter: 'allow',
    value: client,
    message: allow
      ? `${quote(client)} does not match allow, ${asWritten(allow)}`
      : 'neither allow nor deny is set, so nobody is admitted',
    fix: allowFix(client, allow),
  };
}
