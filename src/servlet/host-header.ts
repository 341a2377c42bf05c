import { isIPv6 } from 'node:net';

const LABEL = String.raw`[a-z\d](?:[a-z\d-]*[a-z\d])?`;
const HOST = new RegExp(String.raw`^((?:${LABEL}\.)*${LABEL}\.?|\[([\da-f:.]+)\])(?::[ \t]*(\d*))?$`, 'i');

/**
 * A name, an IPv4 address or a bracketed IPv6 one, with the digits of any port. Tomcat allows spaces before the port
 * in a forwarded host, though its connector refuses them.
 */
export function parseHostHeader(text: string): { name: string; port: string | undefined } | undefined {
  const [, name, ipv6, port] = HOST.exec(text) ?? [];
  return name === undefined || Number(port) >= 2 ** 31 || (ipv6 !== undefined && !isIPv6(ipv6))
    ? undefined
    : { name, port };
}
