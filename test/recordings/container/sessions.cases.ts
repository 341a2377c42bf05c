import type { Case, CaseRequest } from '../../recorder/case.js';
import { tomcat } from '../../recorder/targets.js';
import { servlet, tag } from '../../support/descriptors.js';

const targets = [tomcat()];
const REPORT = servlet('report', 'probe.Report');
const LOOKS = ['session', 'requestedSession', 'encodeURL /app/next'];
const cookieConfig = (...children) => tag('cookie-config', ...children);
const attribute = (name, value) => tag('attribute', tag('attribute-name', name), tag('attribute-value', value));
const mode = (name) => tag('tracking-mode', name);

/** Makes a session, and comes back with its id in a cookie and in the URL. */
function visits(cookie = 'JSESSIONID', parameter = 'jsessionid'): CaseRequest[] {
  return [
    { url: '/app/x', probe: ['createSession', ...LOOKS], keep: { id: { seen: 'session', match: /"id":"(\w+)"/ } } },
    { url: '/app/x', headers: { Cookie: `${cookie}={{id}}` }, probe: LOOKS },
    { url: `/app/x;${parameter}={{id}}`, probe: LOOKS },
  ].map((request) => ({ ...request, jar: false }));
}

const settings = [
  { name: 'the defaults' },
  {
    name: 'every element of cookie-config',
    config: [
      tag('session-timeout', '45'),
      cookieConfig(
        tag('name', 'SID'),
        tag('domain', 'App.Test'),
        tag('path', '/'),
        tag('comment', 'never sent'),
        tag('http-only', 'false'),
        tag('secure', 'true'),
        tag('max-age', '600'),
        attribute('SameSite', 'Strict'),
        attribute('Priority', 'High'),
      ),
    ],
    cookie: 'SID',
  },
  { name: 'cookies only, for ever', config: [tag('session-timeout', '0'), mode('COOKIE')] },
  { name: 'URLs only, with a timeout that overflows', config: [tag('session-timeout', '99999999'), mode('URL')] },
  {
    name: 'the context beats the descriptor',
    config: [cookieConfig(tag('name', 'SID'), tag('path', '/own'), tag('http-only', 'false'))],
    context: `<Context sessionCookieName="CTX" sessionCookiePath="/ctx" sessionCookieDomain="d.test" useHttpOnly="false"
      sessionCookiePathUsesTrailingSlash="true" usePartitioned="true"><CookieProcessor sameSiteCookies="none"/></Context>`,
    cookie: 'CTX',
  },
  { name: 'a context without cookies', context: '<Context cookies="false"/>' },
];

export default [
  ...settings.map(({ name, config, context, cookie }) => ({
    name,
    targets,
    contextPath: '/app',
    webXml: [REPORT, config ? tag('session-config', ...config) : ''],
    files: context ? { 'META-INF/context.xml': context } : {},
    requests: visits(cookie, cookie),
  })),
  {
    name: 'tracking by cookie in a context without cookies',
    targets,
    webXml: tag('session-config', mode('COOKIE')),
    files: { 'META-INF/context.xml': '<Context cookies="false"/>' },
    starts: false,
  },
  {
    name: 'which id counts',
    targets,
    contextPath: '/app',
    webXml: REPORT,
    requests: [
      visits()[0],
      ...[
        ['/app/x', 'JSESSIONID=AB; JSESSIONID={{id}}; JSESSIONID=CD'],
        ['/app/x', 'JSESSIONID="{{id}}"'],
        ['/app/x', 'a=b c; JSESSIONID={{id}}'],
        ['/app/x', 'a=1, JSESSIONID={{id}}'],
        ['/app/x', 'jsessionid={{id}}'],
        ['/app/x;jsessionid={{id}}', 'JSESSIONID=AB'],
        ['/app;a=1;jsessionid={{id}};b=2/x'],
        ['/app/x;JSESSIONID={{id}}'],
        ['/app/x?jsessionid={{id}}'],
      ].map(([url, Cookie]) => ({ url, headers: { Cookie }, jar: false as const, probe: LOOKS })),
    ],
  },
  {
    name: 'URLs that climb',
    targets,
    webXml: REPORT,
    requests: ['..', '../y', '../../y', '/../y'].flatMap((url) =>
      ['/x', '/a/x', '/a/b/..'].map((from) => ({
        url: from,
        jar: false as const,
        probe: ['createSession', `encodeURL ${url}`, `try encodeRedirectURL ${url}`, 'journal'],
      })),
    ),
  },
  {
    name: 'what listeners hear',
    targets,
    webXml: [
      tag('listener', tag('listener-class', 'probe.Hear')),
      REPORT,
      tag('error-page', tag('location', '/error')),
    ],
    requests: [
      ['setSessionAttribute a 1', 'setSessionAttribute a 2', 'removeSessionAttribute a', 'removeSessionAttribute a'],
      ['setSessionAttribute a 3', 'changeSessionId', 'invalidate', 'session'],
      ['forward /elsewhere'],
      ['throw'],
      ['flush', 'try createSession'],
    ].flatMap((probe) => [
      { url: '/act', probe },
      { url: '/ask', probe: ['journal'] },
    ]),
  },
] satisfies Case[];
