import type { Case } from '../../recorder/case.js';
import { tomcat } from '../../recorder/targets.js';
import { filter, servlet, tag } from '../../support/descriptors.js';

const targets = [tomcat()];
const REPORT = servlet('report', 'probe.Report', '/report/*');
const errorPage = (location, ...match) => tag('error-page', ...match, tag('location', location));
const forType = (type, location) => errorPage(location, tag('exception-type', type));

/** Each line is one request. The next one asks what was thrown, and how the response then stood. */
function scripts(text: string) {
  return text.split('\n').flatMap((line) => [
    { url: '/report/a/b', probe: [...line.trim().split(' | '), 'head'].map((step) => `try ${step}`) },
    { url: '/report/journal', probe: ['journal'] },
  ]);
}

const ERROR_ATTRIBUTES = ['status_code', 'message', 'servlet_name'].map(
  (it) => `attribute jakarta.servlet.error.${it}`,
);

export default [
  {
    name: 'types and charsets',
    targets,
    compareBody: true,
    webXml: [
      REPORT,
      servlet('writing', 'probe.Report', '/report/writing', { steps: 'print é' }),
      tag(
        'locale-encoding-mapping-list',
        tag('locale-encoding-mapping', tag('locale', 'ja'), tag('encoding', 'Shift_JIS')),
      ),
    ],
    requests: scripts(`contentType text/html | print é
      contentType a/b; x=1; charset="iso-8859-1" | contentType c/d | print é
      print é | contentType text/plain;charset=UTF-16
      setHeader Content-Type text/x;charset=UTF-16BE | responseHeader Content-Type | print é
      locale ja | contentType text/html | print 円
      locale fr-CA | contentType text/html | print é
      length 2 | responseHeader Content-Length | locale en-GB | print é!
      include /report/writing | contentType text/html
      locale de | contentType text/html | print é
      setResponseEncoding UTF-8 | locale ja | contentType text/html`),
  },
  {
    name: 'the buffer and the commit',
    targets,
    compareBody: true,
    webXml: REPORT,
    requests: scripts(`setHeader A 1 | status 201 | print a | reset | write b
      setHeader A 1 | write a | resetBuffer | write b
      write a | flush | setHeader A 1 | status 201 | reset | error 404 | redirect /x
      write a | print b | bufferSize 20000
      write a | close | setHeader A 1 | write b
      setHeader A 1 | write a | error 409 | setHeader B 2 | write b | error 410
      setHeader A 1 | write a | redirect ../x | write b
      addCookie a 1 | addCookie a 2 | addCookie b x y | responseHeader Set-Cookie`),
  },
  {
    name: 'what a dispatch may change',
    targets,
    compareBody: true,
    files: { 'page.txt': 'page é' },
    webXml: [
      REPORT,
      servlet('busy', 'probe.Report', '/busy', {
        steps: 'try status 202,try setHeader B 1,try createSession,try print b',
      }),
      servlet('refusing', 'probe.Report', '/refusing', { steps: 'try error 410,try redirect /x' }),
    ],
    requests: scripts(`setHeader A 1 | print a | include /busy | print c
      setHeader A 1 | print a | forward /busy | print c
      print a | include /refusing | include /page.txt | include /none.txt
      flush | forward /busy`),
  },
  {
    name: 'absolute redirects',
    targets,
    files: { 'META-INF/context.xml': '<Context useRelativeRedirects="false"/>' },
    webXml: [REPORT, servlet('moved', 'probe.Report', '/deep/er/moved', { steps: 'redirect next' })],
    requests: [
      ...['x', './x/../y?a=/../', '//other.test/x', '/x', '?a=1', '../../../x'].map((url) => `redirect ${url}`),
      'forward /deep/er/moved',
    ].map((step) => ({ url: '/report/a%20b;c=d/e', probe: [step] })),
  },
  {
    name: 'error pages by type',
    targets,
    probe: ['path', ...ERROR_ATTRIBUTES],
    webXml: [
      REPORT,
      filter('errors', 'probe.Mark', {}, '/*', ['ERROR']),
      forType('java.io.IOException', '/report/io'),
      forType('java.lang.IllegalArgumentException', '/report/cause'),
      errorPage('/report/any'),
    ],
    requests: ['throwIo', 'throwWrapped', 'throw', 'error 418', 'status 500'].map((step) => ({
      url: '/report/x',
      probe: [step],
    })),
  },
  {
    name: 'a missing login page',
    targets,
    webXml: [
      servlet('gone', 'probe.Report', '/gone', { steps: 'contentType text/plain' }),
      errorPage('/gone', tag('error-code', '404')),
      tag(
        'security-constraint',
        tag('web-resource-collection', tag('url-pattern', '/in')),
        tag('auth-constraint', tag('role-name', 'r')),
      ),
      tag('login-config', tag('auth-method', 'FORM'), tag('form-login-config', tag('form-login-page', '/login.html'))),
    ],
    requests: [{ url: '/in' }, { url: '/out' }],
  },
] satisfies Case[];
