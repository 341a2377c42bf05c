import { note, warning, type Finding } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { AddressPolicy, AddressSet, ProxyPolicy, Setting } from '../../filters/policy.js';
import { addressRanges } from '../../filters/tomcat/address/ranges.js';
import { contains } from '../../filters/tomcat/address/rules.js';
import { parseJavaBoolean } from '../../java/numbers.js';
import { findAddress, matchesNoAddress } from '../../java/regex/matching-addresses.js';
import { policiesOf, titleOf, type Component } from '../components.js';
import type { Survey } from '../survey.js';
import {
  bareDotsInAddresses,
  bareDotsInNames,
  deadAlternatives,
  numbersInBrackets,
  type Usage,
} from './address-patterns.js';

type Rule = Setting<AddressSet | undefined>;
type Spelling = Pick<Usage, 'withPort' | 'asForwarded' | 'mayBeName'>;

/** Unrelated public addresses of each family. Whatever has all of a row has the whole internet. */
const PUBLIC_ADDRESSES = [
  ['45.12.7.201', '93.184.216.34', '151.101.65.9'],
  ['2a02:26f0:0:0:0:0:0:1b', '2404:6800:4004:80a:0:0:0:200e', '2600:1f18:0:0:0:0:a:1'],
];

export function* checkAddresses({ components, plan }: Survey): Iterable<Finding> {
  const proxies = components.all.filter((component) => policiesOf(component, 'proxy').length > 0);
  const looksUp = plan.deployment.server.connector.enableLookups || proxies.some(enablesLookups);
  for (const component of components.all) {
    for (const policy of policiesOf(component, 'proxy')) yield* checkProxies(policy, component);
    for (const policy of policiesOf(component, 'address')) {
      const spelling = { withPort: policy.withPort, asForwarded: proxies.length > 0 };
      for (const rule of [policy.allow, policy.deny]) {
        yield* policy.subject === 'host' ? checkHosts(rule, spelling, looksUp) : checkRule(rule, spelling);
      }
      yield* admitsNobody(policy, component);
      yield* admitsEverybody(policy);
    }
  }
}

function matchesEverybody(set: AddressSet | undefined): boolean {
  return PUBLIC_ADDRESSES.some((family) => family.every((address) => contains(set, address)));
}

function enablesLookups({ declaration: { params } }: Component): boolean {
  return params.some(({ name, value }) => name.text === 'enableLookups' && parseJavaBoolean(value.text));
}

function* checkRule({ value, isDefault, parameter, at }: Rule, spelling: Spelling): Iterable<Finding> {
  if (!value || isDefault) return;
  if (value.form === 'pattern') {
    const usage = { parameter, at, pattern: value.pattern, ...spelling };
    yield* deadAlternatives(usage);
    yield* numbersInBrackets(usage);
    yield* bareDotsInAddresses(usage);
    return;
  }
  const { withPort } = spelling;
  for (const range of value.ranges.filter((each) => each.includes(';') !== withPort)) {
    const fix = withPort ? String.raw`Under addConnectorPort, end it with ;\d+ or a port.` : 'Remove the port.';
    const message = `${quote(range)} in ${parameter} never matches: clients come ${withPort ? 'with' : 'without'} a port`;
    yield warning('ADDRESS_NEVER_MATCHES', at, message, fix);
  }
}

function* checkHosts({ value, parameter, at }: Rule, spelling: Spelling, looksUp: boolean): Iterable<Finding> {
  if (value?.form !== 'pattern') return;
  const usage = { parameter, at, pattern: value.pattern, ...spelling };
  yield* bareDotsInAddresses(usage);
  yield* bareDotsInNames(usage);
  if (/(?<!\{\d*),/.test(value.pattern.source)) {
    const fix = 'It is one regular expression: join the names with |, not with commas.';
    yield warning('ADDRESS_NEVER_MATCHES', at, `${parameter} holds a comma, which no host name does`, fix);
  } else if (!looksUp && !spelling.withPort && matchesNoAddress(value.pattern)) {
    const message = `${parameter} matches only names, but names are not looked up, so it is compared with the IP address`;
    const fix = 'Set enableLookups="true" on the <Connector> and give --conf, or match addresses.';
    yield warning('ADDRESS_NEVER_MATCHES', at, message, fix);
  }
}

function* checkProxies({ internalProxies, trustedProxies }: ProxyPolicy, component: Component): Iterable<Finding> {
  if (!internalProxies) {
    const message = `${titleOf(component)} trusts the forwarding headers of every client`;
    const fix =
      'Make sure that only your proxy can reach this server, and that it drops those headers when clients send them.';
    yield note('PROXY_TRUSTS_EVERYONE', component.declaration.at, message, fix);
  }
  for (const rule of [internalProxies, trustedProxies]) {
    if (!rule) continue;
    if (matchesEverybody(rule.value)) {
      const message = `${rule.parameter} matches every client, so each can choose its own address with a header`;
      yield warning('PROXY_TRUSTS_EVERYONE', rule.at, message, 'Name only the addresses of your proxies.');
    } else {
      const isForHops = rule === trustedProxies;
      yield* checkRule(rule, { withPort: false, asForwarded: isForHops, mayBeName: isForHops });
    }
  }
}

function* admitsNobody({ allow, deny, withPort }: AddressPolicy, component: Component): Iterable<Finding> {
  if (!allow.value && !deny.value) {
    const message = `${titleOf(component)} has neither allow nor deny, and so refuses everybody`;
    const fix = 'Set allow, deny or both. To refuse everybody on purpose, let deny match every client.';
    yield warning('ADMITS_NOBODY', (allow.isDefault ? deny : allow).at, message, fix);
  } else if (allow.value && deny.value && !withPort && isWithin(allow.value, deny.value)) {
    const fix = 'Remove deny: whatever allow does not match is refused anyway.';
    yield warning('ADMITS_NOBODY', deny.at, 'deny matches all that allow does, and deny wins', fix);
  }
}

/** A rule that says nothing but "everybody" is plainly meant so. */
function* admitsEverybody({ allow, deny }: AddressPolicy): Iterable<Finding> {
  if (!allow.value || deny.value || !matchesEverybody(allow.value)) return;
  const written = allow.value.form === 'pattern' ? allow.value.pattern.source : allow.value.ranges.join();
  const namesSomebody = /[1-9]/.test(written.replace(/\{[\d,]*\}|\[[^\]]*\]/g, ''));
  const fix = 'Name only the clients that are to be admitted, or remove the rule.';
  yield (namesSomebody ? warning : note)('PARAMETER_NO_EFFECT', allow.at, 'allow matches every client', fix);
}

function bitsOf(range: string): number {
  return Number(range.split('/')[1] ?? (range.includes(':') ? 128 : 32));
}

function isWithin(inner: AddressSet, outer: AddressSet): boolean {
  if (inner.form === 'pattern' && outer.form === 'pattern') {
    if (outer.pattern.source === '.*') return true;
    const sample = findAddress(inner.pattern);
    // The search for an exception reads a lookahead as if it were not there.
    if (sample === undefined || !contains(outer, sample) || /\(\?<?[!=]/.test(outer.pattern.source)) return false;
    return findAddress(inner.pattern, { except: outer.pattern.tree }) === undefined;
  }
  if (inner.form === 'pattern' || outer.form === 'pattern') return false;
  return inner.ranges.every((range) => {
    const wider = outer.ranges.filter((other) => bitsOf(other) <= bitsOf(range));
    return contains(addressRanges(wider.join()), range.replace(/\/.*/, ''));
  });
}
