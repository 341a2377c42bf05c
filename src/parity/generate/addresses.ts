import type { AddressPolicy, AddressSet, ProxyPolicy } from '../../filters/policy.js';
import { contains, refusalFor } from '../../filters/tomcat/address/rules.js';
import { aroundSet, TYPICAL_ADDRESSES, namesAround } from './address-samples.js';
import { templates, OUTSIDE_ADDRESS, topicOf, type Template, type PartialProbe } from './template.js';
import { policiesOf, type Layout } from './layout.js';

const USUAL_HEADER = 'x-forwarded-for';
const DEFAULT_PORT = 8080;
/** More proxy rules than this seldom guard one path, and each multiplies the addresses. */
const MOST_PROXIES = 2;

export function admits({ allow, deny, withPort }: AddressPolicy, address: string): boolean {
  const client = withPort ? `${address};${DEFAULT_PORT}` : address;
  return refusalFor(client, { allow: allow.value, deny: deny.value }) === undefined;
}

export function addressesOf({ allow, deny }: AddressPolicy): string[] {
  return [...aroundSet(allow.value), ...aroundSet(deny.value), ...TYPICAL_ADDRESSES];
}

function member(set: AddressSet | undefined): string | undefined {
  return aroundSet(set).find((address) => contains(set, address));
}

/** A request that the proxy rule believes: from the client itself where it can be, so that a URL can take it. */
export function viaProxy(policy: ProxyPolicy, client: string, headers: Record<string, string>): PartialProbe {
  const peers = policy.internalProxies;
  return { headers, from: !peers || contains(peers.value, client) ? undefined : member(peers.value) };
}

/** The ways in which a request can claim to come from an address. */
export function waysToComeFrom(layout: Layout, path: string): (address: string) => PartialProbe[] {
  const proxies = policiesOf(layout.partsAt(path), 'proxy').slice(0, MOST_PROXIES);
  return (address) => [
    { from: address },
    ...proxies.flatMap((policy) => {
      const header = policy.headers.address?.toLowerCase();
      return header ? viaProxy(policy, layout.client, { [header]: address }) : [];
    }),
  ];
}

/** One address on each side of the rule, each also claimed by a client that has no right to. */
export function addressKeyProbes(policy: AddressPolicy, layout: Layout, path: string): PartialProbe[] {
  const addresses = addressesOf(policy);
  const isAdmitted = admits(policy, layout.client);
  const other = addresses.find((address) => admits(policy, address) !== isAdmitted);
  if (other === undefined) return [];
  return [...waysToComeFrom(layout, path)(other).reverse(), { headers: { [USUAL_HEADER]: other } }];
}

export function* addressTemplates(policy: AddressPolicy, layout: Layout, path: string): Iterable<Template> {
  const claim = waysToComeFrom(layout, path);
  const settings = [policy.allow, policy.deny].filter(({ value }) => value);
  for (const setting of settings) {
    yield* templates(topicOf(setting), aroundSet(setting.value).flatMap(claim));
    if (policy.subject !== 'host') continue;
    const named = (hostName: string): PartialProbe[] => [
      { from: OUTSIDE_ADDRESS, hostName },
      ...claim(hostName).slice(1),
    ];
    yield* templates(topicOf(setting), namesAround(setting.value).flatMap(named));
  }
  const about = topicOf(settings[0] ?? policy.allow);
  yield* templates(about, TYPICAL_ADDRESSES.flatMap(claim));
  // A server that takes the wrong end of the list lets a client choose its address.
  const [admitted, refused] = [true, false].map((side) =>
    addressesOf(policy).find((it) => admits(policy, it) === side),
  );
  if (admitted === undefined || refused === undefined) return;
  for (const list of [`${admitted}, ${refused}`, `${refused}, ${admitted}`])
    yield* templates(about, claim(list).slice(1));
  yield { about, probe: { from: refused, headers: { [USUAL_HEADER]: admitted } } };
}

/** A value for each header that the rule reads. */
function forwarding({ headers, httpsValue }: ProxyPolicy): Record<string, string> {
  const pairs = [
    [headers.address, OUTSIDE_ADDRESS],
    [headers.protocol, httpsValue],
    [headers.host, 'front.example'],
    [headers.port, '8444'],
  ] as const;
  return Object.fromEntries(pairs.flatMap(([name, value]) => (name ? [[name.toLowerCase(), value]] : [])));
}

/** The forwarding headers that servers commonly read, whether or not a rule names them. */
export const USUAL_FORWARDING: Readonly<Record<string, string>> = {
  [USUAL_HEADER]: OUTSIDE_ADDRESS,
  'x-forwarded-proto': 'https',
  'x-forwarded-host': 'front.example',
  'x-forwarded-port': '8444',
};

const OTHER_FORWARDING: Readonly<Record<string, string>> = {
  forwarded: `for=${OUTSIDE_ADDRESS};proto=https;host=front.example`,
  'x-forwarded-prefix': '/front',
  'x-forwarded-ssl': 'on',
};

export function proxyKeyProbes(policy: ProxyPolicy, { client }: Layout): PartialProbe[] {
  return [viaProxy(policy, client, forwarding(policy))];
}

export function* proxyTemplates(policy: ProxyPolicy, { client }: Layout): Iterable<Template> {
  const { internalProxies, trustedProxies, headers, httpsValue } = policy;
  const all = forwarding(policy);
  const believed = (values: Record<string, string>): PartialProbe => viaProxy(policy, client, values);
  const carrying = (name: string | undefined, ...values: string[]): PartialProbe[] =>
    name ? values.map((value) => believed({ [name.toLowerCase()]: value })) : [];

  for (const setting of [internalProxies, trustedProxies]) {
    if (!setting?.value) continue;
    // Every descriptor has the same default, so its borders need no search.
    const addresses = setting.isDefault ? TYPICAL_ADDRESSES : [...aroundSet(setting.value), ...TYPICAL_ADDRESSES];
    yield* templates(topicOf(setting), [{ headers: all }, ...addresses.map((from) => ({ from, headers: all }))]);
    yield* templates(topicOf(setting), carrying(headers.address, ...addresses.map((hop) => `198.51.100.9, ${hop}`)));
  }
  yield* templates({ name: 'the forwarded headers' }, [
    believed(USUAL_FORWARDING),
    ...carrying(
      headers.address,
      '',
      'unknown',
      '2001:db8::9',
      `${OUTSIDE_ADDRESS}:4711`,
      `198.51.100.9, ${OUTSIDE_ADDRESS}`,
    ),
    ...carrying(headers.protocol, httpsValue, httpsValue.toUpperCase(), 'http', 'https', `${httpsValue}, http`),
    ...carrying(headers.protocol, 'http').map((partial): PartialProbe => ({ ...partial, secure: true })),
    ...carrying(headers.host, 'front.example', 'front.example:8444'),
    ...carrying(headers.port, '8444', 'none'),
    ...(headers.others ?? []).flatMap((name) => carrying(name, OTHER_FORWARDING[name.toLowerCase()] ?? '1')),
  ]);
}
