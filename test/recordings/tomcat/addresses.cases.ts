import type { Case } from '../../recorder/case.js';
import { filter } from '../../support/descriptors.js';
import {
  basic,
  context,
  errorPage,
  forwardedFor,
  login,
  refused,
  REPORT,
  server,
  sideBySide,
  targets,
  USERS,
  valve,
  words,
} from './builders.js';

const CLIENTS = words('127.0.0.1 127.0.0.2 127.0.0.20 127.0.1.1').map((from) => ({ from }));

const PATTERNS = {
  nothing: {},
  empty: { allow: '', deny: '' },
  prefix: { allow: String.raw`127\.0\.0\.2` },
  dots: { allow: '127.0.0.2.?' },
  deny: { allow: '', deny: String.raw`127\.0\.0\.[12]`, denyStatus: 404 },
  both: { Allow: String.raw`127\.0\.0\.\d+`, Deny: '.*2', DenyStatus: '+401' },
  commas: { allow: String.raw`127\.0\.0\.1, 127\.0\.0\.2` },
  spaces: { allow: '127.0.0.1 | 127.0.0.2|\n127.0.0.20|127.0.1.1' },
  comments: { allow: '(?x) 127.0.0.1 | 127.0.0.2 # two\n| 127.0.1.1' },
  stars: { allow: '127.0.0.*' },
  cidr: { allow: '127.0.0.0/24' },
  anchors: { allow: String.raw`^\Q127.0.0.1\E$|^(?!.*0$)127\.0\.0\.2\d*+` },
  success: { deny: '.*1', denyStatus: 200 },
  redirect: { deny: '.*1', denyStatus: 302 },
  unheard: { deny: '.*1', denyStatus: 499 },
};

const RANGES = {
  nothing: {},
  empty: { allow: '', deny: '' },
  list: { allow: '127.0.0.2 ,\n127.0.1.0/24,' },
  bits: { allow: '127.0.0.3/30' },
  deny: { deny: '127.0.0.16/28, ::1' },
  both: { Allow: '127.0.0.0/8', deny: '127.0.0.2/32' },
  zero: { allow: '9.9.9.9/0' },
  six: { allow: '::/0' },
  mapped: { allow: '::ffff:127.0.0.2' },
  short: { allow: '127.2, 2130706452, 127.000.001.001' },
  gap: { allow: '10.0.0.0/8,,::1' },
  named: { allow: 'localhost/+30' },
  port: { allow: '127.0.0.0/8;.*' },
};

const FORWARDED =
  words(`192.0.2.1 192.0.2.128 192.0.2.001 192.0.513 3221225985 192.0.2.256 0xC0.0.2.1 0300.0.2.1 192.0.2.1:80
  192.0.2.1;80 192.0.2.1/32 192.0.2.1. unknown 2001:db8::1 2001:DB8:0:0:0:0:0:1 [2001:db8::1] [2001:db8::1]:80 2001:db8::1%1
  2001:db8::00001 2001:db9::1 ::ffff:192.0.2.1 ::ffff:c000:201 ::192.0.2.1 [192.0.2.1] 2001:db8:::1`).map((hop) =>
    forwardedFor(hop),
  );

function valveCase(name: string, attributes: object, more: Partial<Case> = {}): Case {
  const files = context([valve(name, attributes)]);
  return {
    name: `${name} with ${JSON.stringify(attributes)}`,
    targets,
    webXml: REPORT,
    files,
    requests: CLIENTS,
    ...more,
  };
}

export default [
  { name: 'patterns', ...sideBySide('RemoteAddrFilter', PATTERNS, CLIENTS) },
  {
    name: 'hosts without look-ups',
    ...sideBySide('RemoteHostFilter', { name: { allow: 'localhost' }, address: PATTERNS.deny }, CLIENTS),
  },
  {
    name: 'hosts with look-ups',
    files: server({ enableLookups: true }),
    ...sideBySide('RemoteHostFilter', { name: { allow: 'localhost' }, address: { allow: '127.*' } }, [{}]),
  },
  { name: 'ranges', ...sideBySide('RemoteCIDRFilter', RANGES, CLIENTS) },
  {
    name: 'patterns on IPv6',
    listen: '::1',
    ...sideBySide('RemoteAddrFilter', { short: { allow: '::1' }, full: { allow: '0:0:0:0:0:0:0:1' } }, [{}]),
  },
  {
    name: 'ranges on IPv6',
    listen: '::1',
    ...sideBySide(
      'RemoteCIDRFilter',
      { short: { allow: '[::1]' }, four: { allow: '0.0.0.0/0' }, near: { allow: '::/127' }, far: { deny: '::2/127' } },
      [{}],
    ),
  },
  ...['allow', 'deny'].map((rule) => ({
    name: `forwarded addresses under ${rule}`,
    targets,
    webXml: [
      filter('ip', 'RemoteIpFilter'),
      filter('cidr', 'RemoteCIDRFilter', { [rule]: '192.0.2.0/25, 2001:db8::/32' }),
      REPORT,
    ],
    requests: FORWARDED,
  })),
  {
    name: 'before and after RemoteIpFilter, with an error page',
    targets,
    webXml: [
      filter('proxy', 'RemoteAddrFilter', { allow: '127.0.0.2' }),
      filter('ip', 'RemoteIpFilter'),
      filter('client', 'RemoteHostFilter', { allow: '192.0.2.1|office', denyStatus: 404 }),
      REPORT,
      errorPage(404),
    ],
    probe: ['dispatcher', 'remoteAddr'],
    requests: words('192.0.2.1 192.0.2.2 office OFFICE').flatMap((hop) => [
      forwardedFor(hop),
      forwardedFor(hop, {}, '127.0.0.2'),
    ]),
  },
  ...refused('RemoteAddrFilter', [
    { allow: '*' },
    { deny: '[' },
    { denyStatus: '' },
    { ALLOW: '.*' },
    { addConnectorPort: true },
  ]),
  ...refused('RemoteCIDRFilter', [
    { denyStatus: 404 },
    ...['10.0.0.0/33', '10.0.0.0/', '10.0.0.0 /8', '10.0.0.0/255.0.0.0', '10.0.0.*', '::/129'].map((allow) => ({
      allow,
    })),
    { deny: '10.0.0.1;(' },
  ]),
  valveCase('RemoteAddrValve', {}),
  valveCase(
    'RemoteAddrValve',
    { allow: '127.0.0.2.*', deny: '.*0', denyStatus: 404 },
    { webXml: [REPORT, errorPage(404)] },
  ),
  valveCase('RemoteAddrValve', { Allow: '.*2', denyStatus: 'x', unknown: 1 }),
  valveCase('RemoteAddrValve', { allow: ' 127.0.0.1|127.0.0.2' }),
  valveCase('RemoteAddrValve', { allow: String.raw`.*2;\d+|127.0.0.1`, addConnectorPort: true }),
  valveCase('RemoteHostValve', { deny: String.raw`.*2;\d+|localhost.*`, addConnectorPort: true }),
  valveCase('RemoteCIDRValve', {}),
  valveCase('RemoteCIDRValve', { allow: '127.0.0.0/24', deny: '127.0.0.2', denyStatus: 404 }),
  valveCase('RemoteCIDRValve', { allow: String.raw`127.0.0.2;\d+, 127.0.0.1, 127.0.1.1;1`, addConnectorPort: true }),
  valveCase('RemoteCIDRValve', { deny: '127.0.0.2', addConnectorPort: true }),
  valveCase('RemoteAddrValve', { allow: '(' }, { starts: false }),
  valveCase('RemoteCIDRValve', { deny: '127.0.0.2/33' }, { starts: false }),
  ...['RemoteAddrValve', 'RemoteHostValve', 'RemoteCIDRValve'].map((name) => ({
    name: `${name} with usePeerAddress, behind RemoteIpValve`,
    targets,
    webXml: REPORT,
    files: context([valve('RemoteIpValve'), valve(name, { allow: '127.0.0.2', usePeerAddress: true })]),
    requests: [forwardedFor('127.0.0.2'), forwardedFor('192.0.2.1', {}, '127.0.0.2')],
  })),
  {
    name: 'RemoteCIDRValve and forwarded addresses',
    targets,
    webXml: REPORT,
    files: context([valve('RemoteIpValve'), valve('RemoteCIDRValve', { deny: '192.0.2.0/25, 2001:db8::/32' })]),
    requests: [...FORWARDED, forwardedFor('192.0.2.1;x')],
  },
  ...[true, false].map((preemptiveAuthentication) => ({
    name: `a login in place of a refusal, ${preemptiveAuthentication ? '' : 'not '}preemptive`,
    targets,
    webXml: [REPORT, login('BASIC')],
    files: {
      ...USERS,
      ...context([valve('RemoteAddrValve', { allow: '127.0.0.2', invalidAuthenticationWhenDeny: true })], {
        preemptiveAuthentication,
      }),
    },
    probe: ['user'],
    requests: [
      { from: '127.0.0.2' },
      {},
      { headers: basic('ann:wrong') },
      { headers: basic('ann:sesame'), jar: false as const },
    ],
  })),
  {
    name: "a valve of the engine runs before the context's, and outside it",
    targets,
    contextPath: '/app',
    webXml: [REPORT, errorPage(404), errorPage(410)],
    files: {
      ...server({}, valve('RemoteAddrValve', { deny: '.*1', denyStatus: 410 })),
      ...context([valve('RemoteAddrValve', { deny: '.*[12]', denyStatus: 404 })]),
    },
    probe: ['dispatcher'],
    requests: words('/app/ /app /app/WEB-INF/x /other').flatMap((url) =>
      CLIENTS.slice(0, 3).map((each) => ({ ...each, url })),
    ),
  },
] satisfies Case[];
