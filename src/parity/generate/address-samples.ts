import { isIP, isIPv4 } from 'node:net';
import type { AddressSet } from '../../filters/policy.js';
import { readAddress } from '../../java/read-address.js';
import { addressMatchedByBareDot, sampleAddresses } from '../../java/regex/matching-addresses.js';
import { sampleMatches } from '../../java/regex/samples.js';
import { OUTSIDE_ADDRESS } from './template.js';

const IPV6_LOOPBACK = '0:0:0:0:0:0:0:1';
/** One address of each kind that a rule, or a default, is likely to treat apart. */
export const TYPICAL_ADDRESSES = [
  OUTSIDE_ADDRESS,
  '127.0.0.1',
  IPV6_LOOPBACK,
  '10.1.2.3',
  '192.168.200.9',
  '2001:db8:0:0:0:0:0:77',
];

/** Drawing from a pattern takes a search, and every place where a rule holds asks again. */
const generated = new WeakMap<AddressSet, readonly string[]>();

/** As Java spells it. Nothing for a number that is out of range. */
function spelled(value: bigint, bits: number): string[] {
  if (value < 0n || value >> BigInt(bits) > 0n) return [];
  const [count, width, radix, separator] = bits === 32 ? [4, 8, 10, '.'] : [8, 16, 16, ':'];
  const group = (index: number): string =>
    BigInt.asUintN(width, value >> BigInt(width * (count - 1 - index))).toString(radix);
  return [Array.from({ length: count }, (_, index) => group(index)).join(separator)];
}

/** The first and the last address of a range, and those on either side of them. */
export function aroundRange(range: string): string[] {
  const [address = '', prefix] = withoutPort(range).split('/');
  const bytes = readAddress(address)?.toByteArray();
  if (!bytes) return [];
  const bits = bytes.length * 8;
  const size = 1n << BigInt(bits - Number(prefix ?? bits));
  const first = (bytes.reduce((sum, byte) => sum * 256n + BigInt(byte), 0n) / size) * size;
  return [first, first + size - 1n, first - 1n, first + size].flatMap((value) => spelled(value, bits));
}

/** The last two show a pattern that is searched for where it should match the whole address. */
function nearMisses(address: string): string[] {
  if (!isIPv4(address)) return aroundRange(address);
  const octets = address.split('.').map(Number);
  const beside = octets.flatMap((octet, index) =>
    [octet + 1, octet - 1].map((other) => octets.with(index, other).join('.')),
  );
  return [...beside, octets.with(3, 254).join('.'), `${address}0`, `1${address}`];
}

function withoutPort(client: string): string {
  return client.replace(/;.*/s, '');
}

function draw(set: AddressSet): string[] {
  if (set.form === 'ranges') return set.ranges.flatMap(aroundRange);
  const { pattern } = set;
  const matches = sampleMatches(pattern).map(withoutPort);
  const found = sampleAddresses(pattern);
  // An address in a pattern that cannot match it, as in a comma list or with `::`, is one that the author meant.
  const written = pattern.source.replaceAll('\\.', '.').match(/\d+(?:\.\d+){3}|[\da-f]*:[\da-f:]+/g) ?? [];
  const centres = [...found, ...written.filter((text) => isIP(text)).flatMap((text) => aroundRange(text).slice(0, 1))];
  // Without such a dot the search could only fail, and a failure takes longest.
  const stray = /(?<!\\)\./.test(pattern.source) ? addressMatchedByBareDot(pattern) : undefined;
  return [...centres, ...matches, stray ?? '', ...centres.flatMap(nearMisses)];
}

/** Addresses on both sides of the set's borders, always the same ones. */
export function aroundSet(set: AddressSet | undefined): readonly string[] {
  if (!set) return [];
  const addresses = generated.get(set) ?? [...new Set(draw(set))].filter((text) => isIP(text) && !text.includes('%'));
  generated.set(set, addresses);
  return addresses;
}

/** Host names that the set matches, and near misses. */
export function namesAround(set: AddressSet | undefined): string[] {
  const names = set?.form === 'pattern' ? sampleMatches(set.pattern).map(withoutPort) : [];
  return names
    .filter((name) => /^\w[\w.-]*[a-z]$/i.test(name))
    .flatMap((name) => [name, `x${name}`, `${name}.foreign.example`]);
}
