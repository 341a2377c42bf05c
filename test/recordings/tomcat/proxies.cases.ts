import type { Case } from '../../recorder/case.js';
import { filter } from '../../support/descriptors.js';
import {
  context,
  errorPage,
  forwardedFor,
  refused,
  REPORT,
  server,
  sideBySide,
  targets,
  valve,
  words,
} from './builders.js';

const CHAIN = ['remoteAddr', 'header X-Forwarded-For', 'header X-Forwarded-By'];
const proto = (value, more = {}) => ({ headers: { 'X-Forwarded-Proto': value, ...more } });

/** The filter and the valve get the same parameters and requests. */
function onBoth(name: string, params: object, rest: Partial<Case>): Case[] {
  const others = [rest.webXml ?? REPORT].flat();
  return [
    { ...rest, name: `filter: ${name}`, targets, webXml: [filter('ip', 'RemoteIpFilter', params), ...others] },
    { ...rest, name: `valve: ${name}`, targets, webXml: others, files: context([valve('RemoteIpValve', params)]) },
  ];
}

const NEAREST_HOPS =
  words(`10.1.2.3 10.999.0.1 10.1.2 11.0.0.1 192.168.0.1 192.169.0.1 169.254.1.1 172.15.0.1 172.16.0.1
  172.31.0.1 172.32.0.1 100.63.0.1 100.64.0.1 100.127.0.1 100.128.0.1 10.0.0.1:80 ::1 0:0:0:0:0:0:0:1 [::1] ::ffff:10.0.0.1
  fe80::1 FE80::1 febF:x fec0::1 fc00::1 fdab::1 fd0::1`);

const LISTS = [
  '',
  ',',
  ' , ',
  'a,',
  ',a',
  'a,,b',
  'a, ,10.0.0.1',
  ',10.0.0.1',
  'a\t,\tb ,c',
  'a b',
  '"a", <b>',
  'é',
  '10.0.0.1, 10.0.0.2',
  'p1, p2',
  'a, b, p1, 10.0.0.1, p2',
  'p1, a, p2',
  ['a', 'b, p1'],
  ['', 'a'],
  ['a', ''],
];

export default [
  ...onBoth(
    'the default proxies',
    {},
    { probe: ['remoteAddr'], requests: NEAREST_HOPS.map((hop) => forwardedFor(`a, ${hop}`)) },
  ),
  ...onBoth(
    'lists',
    { internalProxies: '127.0.0.1|10.*', trustedProxies: String.raw`p\d|127.0.0.2` },
    {
      probe: CHAIN,
      requests: [
        ...LISTS.map((hops) => forwardedFor(hops)),
        ...['127.0.0.1', '127.0.0.2', '127.0.0.3'].flatMap((from) =>
          [undefined, 'a', 'a, p1'].map((hops) => forwardedFor(hops, { 'X-Forwarded-By': ['forged', 'twice'] }, from)),
        ),
      ],
    },
  ),
  ...onBoth(
    'attributes',
    { internalProxies: '127.0.0.1', requestAttributesEnabled: true },
    {
      probe: ['remoteHost', 'headerNames', 'attributes org.apache.'],
      requests: [{}, forwardedFor('a', { 'X-Forwarded-Proto': 'https' }), forwardedFor('a', {}, '127.0.0.2')],
    },
  ),
  ...onBoth(
    'no attributes',
    { requestAttributesEnabled: false },
    { probe: ['attributes org.apache.'], requests: [forwardedFor('a')] },
  ),
  ...onBoth(
    'schemes',
    { protocolHeader: 'x-forwarded-proto' },
    {
      probe: ['server'],
      requests: [
        ...[
          'https',
          'HTTPS',
          'http',
          '',
          'on',
          'wss',
          'https, https',
          'https,http',
          'http,https',
          'https,',
          ',https',
          ',',
          ['https', 'http'],
        ].map((value) => proto(value, { Host: 'app.test:81' })),
        {
          ...proto('https'),
          probe: ['createSession', 'encodeURL https://app.test/a', 'encodeURL http://app.test/a'],
          jar: false,
        },
        { ...proto('https'), probe: ['redirect a'] },
      ],
    },
  ),
  ...onBoth(
    'ports and hosts',
    {
      protocolHeader: 'X-Forwarded-Proto',
      portHeader: 'X-Port',
      hostHeader: 'X-Host',
      httpServerPort: 8000,
      httpsServerPort: 8443,
      changeLocalPort: true,
      changeLocalName: true,
    },
    {
      probe: ['server', 'localPort', 'localName'],
      requests: [
        proto('http'),
        proto(undefined, { 'X-Port': '81' }),
        ...['443', '80', '0', '-1', '+081', '70000', '2147483648', '', '81, 82'].map((port) =>
          proto('https', { 'X-Port': port }),
        ),
        ...[
          'Shop.example',
          'shop.example:81',
          'shop.example:x',
          '[::1]:81',
          'a, b',
          'a_b',
          '',
          ':81',
          'a/b',
          ['a', 'b'],
        ].map((host) => proto('http', { 'X-Host': host })),
      ],
    },
  ),
  ...onBoth(
    'other headers',
    {
      remoteIpHeader: 'X-Real-IP',
      proxiesHeader: 'Via',
      trustedProxies: 'p',
      protocolHeader: 'X-SSL',
      protocolHeaderHttpsValue: 'On',
    },
    {
      probe: [...CHAIN, 'header x-real-ip', 'header Via', 'server'],
      requests: [
        forwardedFor('a', { 'X-Forwarded-Proto': 'https' }),
        forwardedFor('a', { 'x-real-ip': 'b, c, p', 'X-SSL': 'on' }),
      ],
    },
  ),
  ...onBoth(
    'dispatches and error pages',
    { protocolHeader: 'X-Forwarded-Proto' },
    {
      webXml: [REPORT, errorPage(404)],
      probe: ['dispatcher', 'remoteAddr', 'server'],
      requests: ['forward /x', 'error 404'].map((step) => ({
        ...forwardedFor('a', { 'X-Forwarded-Proto': 'https' }),
        probe: [step],
      })),
    },
  ),
  ...onBoth(
    'a confidential path',
    { protocolHeader: 'X-Forwarded-Proto' },
    {
      webXml: [
        REPORT,
        `<security-constraint><web-resource-collection><url-pattern>/*</url-pattern></web-resource-collection>
        <user-data-constraint><transport-guarantee>CONFIDENTIAL</transport-guarantee></user-data-constraint></security-constraint>`,
      ],
      requests: [proto('https'), proto('http')],
    },
  ),
  {
    name: 'odd values',
    probe: ['remoteAddr', 'server'],
    ...sideBySide(
      'RemoteIpFilter',
      {
        nobody: { internalProxies: '' },
        anybody: { internalProxies: '.*' },
        trusted: { internalProxies: '', trustedProxies: '.*' },
        cidr: { internalProxies: '127.0.0.0/8' },
        commas: { internalProxies: '127.0.0.1, 10.0.0.1' },
        unnamed: { remoteIpHeader: '', protocolHeader: '' },
        same: { proxiesHeader: 'X-Forwarded-For', portHeader: 'X-Forwarded-For', protocolHeaderHttpsValue: '' },
        unknown: { InternalProxies: 'x', allowedInternalProxies: 'x', httpsServerPort: -1 },
      },
      [forwardedFor('a, 81, 10.0.0.1', { 'X-Forwarded-Proto': 'https' })],
    ),
  },
  {
    name: 'two filters, and a valve before them',
    targets,
    files: context([valve('RemoteIpValve', { internalProxies: '127.0.0.1', protocolHeader: 'X-Edge' })]),
    webXml: [
      filter('before', 'probe.Mark', { steps: 'server' }),
      filter('outer', 'RemoteIpFilter', { internalProxies: 'c', protocolHeader: 'X-Forwarded-Proto' }),
      filter('inner', 'RemoteIpFilter', { internalProxies: 'b', protocolHeader: 'X-Inner' }),
      REPORT,
    ],
    probe: [...CHAIN, 'server', 'createSession'],
    requests: [
      { 'X-Edge': 'https' },
      { 'X-Edge': 'https', 'X-Forwarded-Proto': 'http' },
      { 'X-Forwarded-Proto': 'https' },
      { 'X-Forwarded-Proto': 'https', 'X-Inner': 'http' },
      { 'X-Forwarded-Proto': 'http', 'X-Inner': 'https' },
    ].map((headers) => ({ ...forwardedFor('z, a, b, c', headers), jar: false })),
  },
  {
    name: "the engine's valve covers error pages too",
    targets,
    files: server({}, valve('RemoteIpValve')),
    webXml: [REPORT, errorPage(404), errorPage(500)],
    probe: ['dispatcher', ...CHAIN, 'server'],
    requests: ['error 404', 'throw'].map((step) => ({
      ...forwardedFor('a', { 'X-Forwarded-Proto': 'https' }),
      probe: [step],
    })),
  },
  {
    name: 'a valve with odd attributes',
    targets,
    files: context([valve('RemoteIpValve', { ProtocolHeader: 'X-SSL', httpsServerPort: 'x', unknown: 1 })]),
    webXml: REPORT,
    probe: ['server'],
    requests: [{ headers: { 'X-SSL': 'https' } }],
  },
  {
    name: 'a valve with bad patterns keeps its defaults',
    targets,
    files: context([valve('RemoteIpValve', { internalProxies: '*', trustedProxies: '(' })]),
    webXml: REPORT,
    probe: CHAIN,
    requests: [forwardedFor('a, 10.0.0.1')],
  },
  ...refused('RemoteIpFilter', [
    { internalProxies: '*' },
    { trustedProxies: '(' },
    { httpServerPort: '' },
    { httpsServerPort: 'x' },
  ]),
] satisfies Case[];
