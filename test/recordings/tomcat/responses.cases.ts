import type { Case } from '../../recorder/case.js';
import { filter, servlet } from '../../support/descriptors.js';
import { errorPage, refused, REPORT, server, sideBySide, targets } from './builders.js';

const SECURE = server({ secure: true, scheme: 'https' });
const steps = (...scripts: string[]) => scripts.map((script) => ({ probe: script.split(' | ') }));
const FILES = { 'a.html': 'page', 'a.css': 'sheet', 'a.png': 'image', 'a.unknown': 'bytes' };

const LIFETIMES = {
  seconds: 'access plus 50 seconds',
  bare: 'now 2 minutes',
  several: 'ACCESS PLUS 1 Hour  2 hours 1 minute',
  short: 'A600',
  modified: 'm60',
  negative: 'access plus -1 hour',
  zero: 'access plus 0 seconds',
};

export default [
  {
    name: 'security headers',
    files: SECURE,
    ...sideBySide(
      'HttpHeaderSecurityFilter',
      {
        defaults: {},
        off: { hstsEnabled: 'no', antiClickJackingEnabled: false, blockContentTypeSniffingEnabled: '' },
        strict: { hstsMaxAgeSeconds: 31536000, HstsIncludeSubDomains: 'TRUE', antiClickJackingOption: 'sameOrigin' },
        preload: { hstsMaxAgeSeconds: -5, hstsPreload: true },
        from: { antiClickJackingOption: 'allow-from', antiClickJackingUri: 'https://Portal.example/a?b' },
        nowhere: { antiClickJackingOption: 'ALLOW-FROM', antiClickJackingUri: '' },
        unused: { antiClickJackingUri: 'a' },
      },
      [{}],
    ),
  },
  {
    name: 'security headers among others',
    targets,
    webXml: [
      filter('before', 'probe.Mark'),
      filter('ip', 'RemoteIpFilter', { protocolHeader: 'X-Proto' }),
      filter('headers', 'HttpHeaderSecurityFilter', { xssProtectionEnabled: true }),
      REPORT,
      errorPage(410),
    ],
    requests: [
      { headers: { 'X-Proto': 'https' } },
      { mark: ['addHeader X-Frame-Options SAMEORIGIN'] },
      ...steps('addHeader X-Frame-Options SAMEORIGIN', 'reset', 'error 404', 'error 410', 'throw'),
    ],
  },
  ...refused('HttpHeaderSecurityFilter', [
    { hstsMaxAge: 1 },
    { hstsMaxAgeSeconds: 2 ** 31 },
    { antiClickJackingOption: 'SAME_ORIGIN' },
    { antiClickJackingOption: 'ALLOW-FROM' },
    { antiClickJackingUri: 'a b' },
  ]),
  {
    name: 'default charsets',
    ...sideBySide(
      'AddDefaultCharsetFilter',
      { unset: {}, system: { encoding: 'SYSTEM', unknown: 1 }, alias: { Encoding: 'cp1252' } },
      steps('contentType text/html | print é', 'contentType text/html;charset=UTF-16BE | contentType text/css').map(
        (each) => ({
          ...each,
          compareBody: true,
        }),
      ),
    ),
  },
  {
    name: 'types that get a charset',
    targets,
    files: FILES,
    webXml: [
      filter('charset', 'AddDefaultCharsetFilter', { encoding: 'KOI8-R' }),
      servlet('report', 'probe.Report', '/x'),
    ],
    requests: [
      ...steps(
        'method',
        ...[
          'TEXT/html',
          'application/json',
          'text/html; a=b',
          'text/html; CHARSET=utf-8',
          'text/html; charset="utf-8"',
          'text/',
        ].map((type) => `contentType ${type}`),
        'setHeader content-type text/plain',
        'addHeader Content-Type text/plain',
        'print a | contentType text/plain',
        'contentType text/plain | contentType image/png',
        'contentType text/plain | reset | contentType text/css',
      ).map((each) => ({ ...each, url: '/x' })),
      ...Object.keys(FILES).map((name) => ({ url: `/${name}` })),
    ],
  },
  ...refused('AddDefaultCharsetFilter', [{ encoding: 'nonsense' }, { encoding: 'UTF 8' }]),
  {
    name: 'lifetimes',
    ...sideBySide(
      'ExpiresFilter',
      Object.fromEntries(Object.entries(LIFETIMES).map(([name, ExpiresDefault]) => [name, { ExpiresDefault }])),
      steps('write a'),
    ),
  },
  {
    name: 'responses that get a lifetime',
    targets,
    files: FILES,
    webXml: [
      filter('before', 'probe.Mark'),
      filter('expires', 'ExpiresFilter', {
        'ExpiresByType text/html;charset=UTF-8': 'A100',
        'ExpiresByType  Text/HTML': 'A200',
        ExpiresByTypeimage: 'A300',
        'ExpiresByType text/*': 'A400',
        'ExpiresByType text': 'A500',
        expiresdefault: 'A600',
        ExpiresExcludedResponseStatusCodes: '302, 500 ,410',
        ExpiresActive: 'Off',
      }),
      servlet('report', 'probe.Report', '/x'),
      errorPage(409, '/a.html'),
    ],
    requests: [
      ...[
        ...steps(
          ...['text/html;charset=UTF-8', 'text/html; charset=latin1', 'TEXT/css', 'image/png', 'image', 'a/b'].map(
            (type) => `contentType ${type} | write a`,
          ),
          'contentType text/html | print a',
          'write a | contentType image/png',
          'flush | contentType image/png',
          'contentType image/png',
          ...['private', 'no-cache', 'no-store', 'max-age=1', 'MAX-AGE=1', 's-maxage=1'].map(
            (value) => `setHeader Cache-Control ${value} | write a`,
          ),
          'addHeader Cache-Control private | addHeader Cache-Control no-store',
          'addHeader Cache-Control private | addHeader Cache-Control no-cache',
          'write a | setHeader Cache-Control private',
          'setHeader Expires 0',
          'write a | reset | write b',
          'status 304',
          'status 410',
          'status 404',
          'error 404',
          'error 409',
          'redirect /',
          'throw',
          'forward /a.css',
          'include /a.css',
        ),
        ...['HEAD', 'POST', 'OPTIONS'].map((method) => ({ method })),
        ...['Cache-Control private', 'Cache-Control max-age=1', 'Expires 0'].map((header) => ({
          mark: [`setHeader ${header}`],
        })),
      ].map((each) => ({ ...each, url: '/x' })),
      ...[...Object.keys(FILES), 'missing.png'].map((name) => ({ url: `/${name}` })),
      { url: '/a.png', headers: { 'If-None-Match': '*' } },
    ],
  },
  ...refused('ExpiresFilter', [
    ...[
      '',
      'access',
      'access plus',
      'access plus 1',
      'access plus 1 fortnight',
      'access plus 1.5 hours',
      'access\nplus 1 day',
      'A',
      'later 1 day',
    ].map((ExpiresDefault) => ({ ExpiresDefault })),
    { ExpiresExcludedResponseStatusCodes: '302 304' },
  ]),
  {
    name: 'a session for everyone',
    targets,
    webXml: [filter('session', 'SessionInitializerFilter', { unknown: 1 }), REPORT],
    probe: ['session'],
    requests: [{}, {}, { probe: ['invalidate'] }, { probe: ['error 404'] }],
  },
  {
    name: 'the dumper reads the parameters',
    targets,
    webXml: [filter('dumper', 'RequestDumperFilter', { unknown: 1 }), REPORT],
    probe: ['body', 'parameters'],
    requests: [{ method: 'POST', headers: { 'Content-Type': 'application/x-www-form-urlencoded' }, body: 'a=1&b=%' }],
  },
  {
    name: "Windows' WebDAV client",
    targets,
    webXml: [filter('webdav', 'WebdavFixFilter'), REPORT],
    requests: ['/5.1.2600', '/5.2.3790', '/10.0.19045', ''].map((version) => ({
      url: '/a%20b?c',
      headers: { 'User-Agent': `Microsoft-WebDAV-MiniRedir${version}` },
    })),
  },
] satisfies Case[];
