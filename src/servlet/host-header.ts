import { isIPv6 } from 'node:net';

const LABEL = String.raw`[a-z\d](?:[a-z\d-]*[a-z\d])?`;
const HOST = new RegExp(String.raw`^((?:${LABEL}\.)*${LABEL}\.?|\[([\da-f:.]+)\])(?::(\d*))?$`, 'i');

/** A name, an IPv4 address or a bracketed IPv6 one, with the digits of any port. Tomcat accepts nothing else. */
export function parseHostHeader(text: string): { name: string; port: string | undefined } | undefined {
  const [, name, ipv6, port] = HOST.exec(text) ?? [];
  return name === undefined || (ipv6 !== undefined && !isIPv6(ipv6)) ? undefined : { name, port };
}
