import { createRequire } from 'node:module';
import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import type * as IpAddr from 'ipaddr.js';
import { javaAddress } from './addresses.js';
import { splitAt } from './strings.js';

export type Address = IpAddr.IPv4 | IpAddr.IPv6;

const DECIMAL_PARTS = /^\d+(?:\.\d+){0,3}$/;
const LONGEST_IPV4 = 15;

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
