import { createRequire } from 'node:module';
import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import type * as IpAddr from 'ipaddr.js';
import { quote } from '../../../core/printable.js';
import { javaAddress } from '../../../java/addresses.js';
import { parseJavaInt } from '../../../java/numbers.js';
import { compilePattern, type JavaPattern } from '../../../java/regex.js';
import { commaList } from '../../cors/lists.js';
import { InvalidValue } from '../../params.js';
import type { AddressSet } from '../../policy.js';

type Address = IpAddr.IPv4 | IpAddr.IPv6;

interface Range {
  readonly network: Address;
  readonly bits: number;
  readonly port: JavaPattern | undefined;
}

const DECIMAL_PARTS = /^\d+(?:\.\d+){0,3}$/;
const LONGEST_IPV4 = 15;
const RANGE_FIX = 'Write each range as ADDRESS or ADDRESS/BITS, such as 10.0.0.0/8, and separate them with commas.';

let library: typeof IpAddr | undefined;

function ipaddr(): typeof IpAddr {
  return (library ??= createRequire(import.meta.url)('ipaddr.js') as typeof IpAddr);
}

/** Java reads one to four parts, the last filling the remaining bytes. Unlike `ipaddr.js`, it knows no octal or hex. */
function readIpv4(text: string): Address | undefined {
  if (text.length > LONGEST_IPV4 || !DECIMAL_PARTS.test(text)) return undefined;
  const octets = text.split('.').map(Number);
  const last = octets.pop() ?? 0;
  if (octets.some((octet) => octet > 255) || last >= 256 ** (4 - octets.length)) return undefined;
  while (octets.length < 4) octets.push((last >>> (8 * (3 - octets.length))) & 0xff);
  return ipaddr().fromByteArray(octets);
}

/** As `InetAddress.getByName`, but without asking DNS: text from a header must not make the server look names up. */
export function readAddress(text: string): Address | undefined {
  if (text === '' || text.toLowerCase() === 'localhost') return readIpv4('127.0.0.1');
  if (!text.includes(':')) return readIpv4(text);
  const [written, zone] = splitAt(text.replace(/^\[(.*)\]$/, '$1'), '%');
  // Java checks the value of a group, and not how many zeros lead it.
  const literal = written.replace(/(?<=^|[:.])0+(?=[\da-f])/gi, '');
  if (!isIPv6(literal)) return undefined;
  const address = ipaddr().parse(javaAddress(literal));
  return zone === undefined || (address.kind() === 'ipv6' && isZoneOf(address, zone)) ? address : undefined;
}

/** Java takes any `int`, or the name of an interface that has an IPv6 address of the same scope. */
function isZoneOf(address: Address, zone: string): boolean {
  if (/^\d+$/.test(zone)) return Number(zone) < 2 ** 31;
  const scope = localScopeOf(address.toString());
  const own = Object.entries(networkInterfaces()).find(([name]) => name === zone)?.[1] ?? [];
  return own.some((each) => each.family === 'IPv6' && (scope === undefined || scope === localScopeOf(each.address)));
}

function localScopeOf(ipv6: string): 'link' | 'site' | undefined {
  if (/^fe[89ab].:/.test(ipv6)) return 'link';
  return /^fe[c-f].:/.test(ipv6) ? 'site' : undefined;
}

function splitAt(text: string, separator: string): [string, string | undefined] {
  const index = text.indexOf(separator);
  return index < 0 ? [text, undefined] : [text.slice(0, index), text.slice(index + 1)];
}

function readRange(text: string): Range {
  const [cidr, port] = splitAt(text, ';');
  const [address, prefix] = splitAt(cidr, '/');
  const network = readAddress(address);
  if (!network) throw new InvalidValue(`${quote(address)} is not an IP address`, RANGE_FIX);
  const length = network.toByteArray().length * 8;
  const bits = prefix === undefined ? length : parseJavaInt(prefix);
  if (bits < 0 || bits > length) throw new InvalidValue(`${quote(cidr)} needs from 0 to ${length} bits`, RANGE_FIX);
  return { network, bits, port: port === undefined ? undefined : compilePattern(port) };
}

/** A range with a port matches only a client with one, and the other way round. */
function covers(range: Range, address: Address, port: string | undefined): boolean {
  const portMatches = range.port ? port !== undefined && range.port.matchesWhole(port) : port === undefined;
  return portMatches && address.kind() === range.network.kind() && address.match(range.network, range.bits);
}

/** A list such as `10.0.0.0/8, ::1, 192.0.2.0/24;8443`. Its `has` takes an address, with `;port` if ports count. */
export function addressRanges(text: string): AddressSet | undefined {
  const written = commaList(text);
  if (written.length === 0) return undefined;
  const ranges = written.map(readRange);
  return {
    form: 'ranges',
    ranges: written,
    has(client) {
      const [spelled, port] = splitAt(client, ';');
      const address = readAddress(spelled);
      return address !== undefined && ranges.some((range) => covers(range, address, port));
    },
  };
}
