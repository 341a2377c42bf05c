import { FROM_8, FROM_10, FROM_10_1, FROM_11, type Flags } from './releases.js';

export const PROXY_FLAGS = {
  proxyPortHeader: { doc: '`portHeader` and `changeLocalPort` exist.', since: { '7.0': 14, ...FROM_8 } },
  proxyTrustedPeer: {
    doc: 'A peer in `trustedProxies` is believed, as one in `internalProxies` is.',
    since: { '7.0': 89, '8.0': 53, '8.5': 32, '9.0': 9, ...FROM_10 },
  },
  proxyProtocolList: {
    doc: 'The protocol header may hold several values.',
    since: { '7.0': 93, '8.5': 36, '9.0': 14, ...FROM_10 },
  },
  proxyProtocolLines: {
    doc: 'Every line of a repeated protocol header counts, not only the first.',
    since: { '9.0': 122, '10.1': 60, '11.0': 26 },
  },
  proxyProtocolDefault: {
    doc: '`protocolHeader` defaults to `X-Forwarded-Proto`.',
    since: { '7.0': 94, '8.5': 40, '9.0': 18, ...FROM_10 },
  },
  proxyHostHeader: {
    doc: '`hostHeader` and `changeLocalName` exist.',
    since: { '7.0': 97, '8.5': 44, '9.0': 23, ...FROM_10 },
  },
  proxyLookups: {
    doc: '`enableLookups` applies to a forwarded address.',
    since: { '7.0': 108, '8.5': 61, '9.0': 41, ...FROM_10 },
  },
  proxyValveTightLists: {
    doc: 'The valve joins the addresses that remain in a header without a space.',
    since: { '8.5': 69, '9.0': 49, '10.0': 8, ...FROM_10_1 },
  },
  proxyFilterTightLists: {
    doc: 'The filter joins the addresses that remain in a header without a space.',
    since: { '8.5': 84, '9.0': 69, '10.1': 2, ...FROM_11 },
  },
  proxySecureCookie: {
    doc: 'A request that the filter finds secure gets a `Secure` session cookie.',
    since: { '8.5': 86, '9.0': 72, '10.1': 6, ...FROM_11 },
  },
  proxyForwardedAttribute: {
    doc: 'A believed request gets the attribute `org.apache.tomcat.request.forwarded`.',
    since: { '7.0': 96, '8.5': 44, '9.0': 23, ...FROM_10 },
  },
  proxyBlankLastHop: {
    doc: 'White space after the last comma of the address header counts as an address.',
    since: { '8.5': 100, '9.0': 88, '10.1': 20, ...FROM_11 },
    until: { '9.0': 124, '10.1': 62, '11.0': 29 },
  },
  proxySkipsEmptyHops: {
    doc: 'Empty entries in the address header are passed over.',
    since: { '9.0': 124, '10.1': 62, '11.0': 29 },
  },
  proxyPortRange: {
    doc: 'A forwarded port outside 1 to 65535 is ignored.',
    since: { '9.0': 123, '10.1': 61, '11.0': 27 },
  },
  proxyDefault172: { doc: 'The default `internalProxies` has 172.16/12.', since: FROM_8 },
  proxyDefaultLoopback6: {
    doc: 'The default `internalProxies` has `::1`.',
    since: { '7.0': 89, '8.0': 53, '8.5': 32, '9.0': 9, ...FROM_10 },
  },
  proxyDefaultShared: {
    doc: 'The default `internalProxies` has 100.64/10.',
    since: { '8.5': 86, '9.0': 72, '10.1': 6, ...FROM_11 },
  },
  proxyDefaultLocal6: {
    doc: 'The default `internalProxies` has fe80::/10 and fc00::/7.',
    since: { '9.0': 103, '10.1': 40, '11.0': 6 },
  },
  proxyRanges: { doc: '`internalProxies` and `trustedProxies` may be lists of CIDR ranges.', since: { '11.0': 13 } },
} as const satisfies Flags;
