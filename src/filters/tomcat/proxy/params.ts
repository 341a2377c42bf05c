import type { TomcatVersion } from '../../../core/tomcat-version.js';
import { parseJavaInt } from '../../../java/numbers.js';
import { flag, plainText, type ParamTable, type ParamValues } from '../../params.js';
import type { AddressSet } from '../../policy.js';
import { addressRanges } from '../address/ranges.js';
import { addressPattern } from '../address/rules.js';

const OCTET = String.raw`\.\d{1,3}`;
const DEFAULT_RANGES =
  '10.0.0.0/8, 172.16.0.0/12, 192.168.0.0/16, 169.254.0.0/16, 100.64.0.0/10, 127.0.0.0/8, ::1/128, fe80::/10, fc00::/7';

function defaultProxies(tomcat: TomcatVersion): string {
  if (tomcat.has('proxyRanges')) return DEFAULT_RANGES;
  const networks = [
    `(?:10|127)${OCTET}`,
    String.raw`192\.168|169\.254`,
    tomcat.has('proxyDefault172') && String.raw`172\.(?:1[6-9]|2\d|3[01])`,
    tomcat.has('proxyDefaultShared') && String.raw`100\.(?:6[4-9]|[7-9]\d|1[01]\d|12[0-7])`,
  ];
  return [
    `(?:${networks.filter(Boolean).join('|')})${OCTET}${OCTET}`,
    tomcat.has('proxyDefaultLoopback6') && '0:0:0:0:0:0:0:1|::1',
    tomcat.has('proxyDefaultLocal6') && String.raw`(?:fe[89ab]|f[cd]\p{XDigit})\p{XDigit}:.*`,
  ]
    .filter(Boolean)
    .join('|');
}

function proxies(text: string, tomcat: TomcatVersion): AddressSet | undefined {
  const ranges = tomcat.has('proxyRanges') && text.indexOf('/') > 0 ? addressRanges(text) : undefined;
  if (ranges?.form !== 'ranges') return addressPattern(text);
  // To the ranges, ";" would begin a port; a forwarded address has none.
  return { ...ranges, has: (address) => !address.includes(';') && ranges.has(address) };
}

export const PROXY_PARAMS = {
  internalProxies: {
    parse: proxies,
    default: defaultProxies,
    doc: 'A Java regular expression for the proxies that are believed and left unrecorded: by default, private, link-local and loopback addresses. From 11.0.13, a value with a `/` is a list of CIDR ranges.',
  },
  trustedProxies: { parse: proxies, doc: 'The same for proxies that are believed, and recorded in `proxiesHeader`.' },
  remoteIpHeader: {
    parse: plainText,
    default: 'X-Forwarded-For',
    doc: 'The header that lists the client and each proxy.',
  },
  proxiesHeader: {
    parse: plainText,
    default: 'X-Forwarded-By',
    doc: 'The header in which the trusted proxies are recorded.',
  },
  protocolHeader: {
    parse: plainText,
    default: (tomcat): string | undefined => (tomcat.has('proxyProtocolDefault') ? 'X-Forwarded-Proto' : undefined),
    doc: 'The header that gives the scheme. Without it in the request, the port is not changed either.',
  },
  protocolHeaderHttpsValue: {
    parse: plainText,
    default: 'https',
    doc: 'Its value for a secure request, in any letter case.',
  },
  httpServerPort: { parse: parseJavaInt, default: '80', doc: 'The port of a request that was forwarded from HTTP.' },
  httpsServerPort: { parse: parseJavaInt, default: '443', doc: 'The port of a request that was forwarded from HTTPS.' },
  portHeader: { parse: plainText, onlyWith: 'proxyPortHeader', doc: 'A header whose port replaces those two.' },
  changeLocalPort: { ...flag(false, 'Whether `getLocalPort` changes with the port.'), onlyWith: 'proxyPortHeader' },
  hostHeader: {
    parse: plainText,
    onlyWith: 'proxyHostHeader',
    doc: "A header that gives the server's name. A port in it is dropped.",
  },
  changeLocalName: { ...flag(false, 'Whether `getLocalName` changes with the name.'), onlyWith: 'proxyHostHeader' },
} as const satisfies ParamTable;

export type ProxyParams = ParamValues<typeof PROXY_PARAMS>;
