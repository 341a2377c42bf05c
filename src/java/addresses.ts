import { isIP, isIPv6 } from 'node:net';
import type { LRUCache } from 'lru-cache';
import { boundedCache } from '../core/bounded-cache.js';

const MAPPED_PREFIX = '::ffff:';

function groupsOf(text: string): number[] {
  if (text === '') return [];
  return text.split(':').flatMap((group) => {
    if (!group.includes('.')) return [Number.parseInt(group, 16)];
    const value = group.split('.').reduce((sum, octet) => sum * 256 + Number(octet), 0);
    return [value >>> 16, value & 0xffff];
  });
}

/** As `InetAddress.getHostAddress`: all eight groups of IPv6, and plain IPv4 for a mapped address. */
export function javaAddress(socketAddress: string): string {
  if (!socketAddress.includes(':')) return socketAddress;
  if (socketAddress.startsWith(MAPPED_PREFIX) && isIP(socketAddress.slice(MAPPED_PREFIX.length)) === 4) {
    return socketAddress.slice(MAPPED_PREFIX.length);
  }
  if (!isIPv6(socketAddress)) return socketAddress;
  const [address = '', zone] = socketAddress.split('%');
  const [head = [], tail = []] = address.split('::').map(groupsOf);
  const groups = [...head, ...Array.from({ length: 8 - head.length - tail.length }, () => 0), ...tail];
  const spelled = groups.map((group) => group.toString(16)).join(':');
  if (spelled.startsWith('0:0:0:0:0:ffff:')) {
    return groups
      .slice(6)
      .flatMap((group) => [group >> 8, group & 0xff])
      .join('.');
  }
  return zone === undefined ? spelled : `${spelled}%${zone}`;
}

const LOOKUP_LIMIT_MS = 5_000;
/** The JVM's default for `networkaddress.cache.ttl`. */
const REMEMBERED_MS = 30_000;
const REMEMBERED_ADDRESSES = 10_000;

let hostNames: LRUCache<string, Promise<string>> | undefined;

/** Whoever owns an address writes its reverse record, so a name counts only if it leads back to the address. */
async function confirmedName(address: string): Promise<string> {
  const { lookup, lookupService } = await import('node:dns/promises');
  const { hostname } = await lookupService(address, 0);
  // A record such as "127.0.0.1" or "2130706433" would pose as another client's address.
  if (isIP(hostname) !== 0 || /^[\d.]+$/.test(hostname)) return address;
  const found = await lookup(hostname, { all: true });
  return found.some((entry) => javaAddress(entry.address) === javaAddress(address)) ? hostname : address;
}

function nameInTime(address: string): Promise<string> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LOOKUP_LIMIT_MS, address);
    void confirmedName(address)
      .then(resolve, () => resolve(address))
      .finally(() => clearTimeout(timer));
  });
}

/** As `InetAddress.getHostName`: the confirmed name, or else the address. Text that is no address is not looked up. */
export async function lookUpHostName(address: string): Promise<string> {
  if (isIP(address) === 0) return address;
  hostNames ??= boundedCache({ max: REMEMBERED_ADDRESSES, ttl: REMEMBERED_MS, memoMethod: nameInTime });
  return hostNames.memo(address);
}
