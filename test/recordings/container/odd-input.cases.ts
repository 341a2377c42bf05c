import type { Case } from '../../recorder/case.js';
import { SPRING, tomcat } from '../../recorder/targets.js';
import { filter, servlet, tag } from '../../support/descriptors.js';
import { END, field, file, MULTIPART } from '../../upload/bodies.js';

const targets = [tomcat()];
const everyLine = ['8.5', '9.0', '10.1', '11.0'].map((line) => tomcat(line));
const report = servlet('report', 'probe.Report', '/*');
const words = (text) => text.split(/\s+/);
const forwarding = (header, values) => values.map((value) => ({ headers: { [header]: value } }));

const CHARSET_PARAMETERS = [
  'charset=',
  'charset',
  'charset=""',
  'charset=;a=b',
  'charset=unheard-of',
  'charset= "ISO-8859-2"',
  'charset=\xa0"ISO-8859-2"',
  'charset=ISO-8859-2;',
  'charset=ISO-8859-2;a="open',
  'a=1;charset=ISO-8859-2;A=2;b=;c',
  '=x;charset=ISO-8859-2',
  'charset=UTF-8;charset=ISO-8859-2',
];

const NAMELESS = tag('init-param', tag('param-value', 'x'));
const withNameless = (element) => element.replace(/<\/(filter|servlet)>/, `${NAMELESS}$&`);
const errorPage = (...children) => tag('error-page', ...children);

const formLogin = (page) => [
  tag(
    'security-constraint',
    tag('web-resource-collection', tag('url-pattern', '/*')),
    tag('auth-constraint', tag('role-name', 'admin')),
  ),
  tag(
    'login-config',
    tag('auth-method', 'FORM'),
    tag('form-login-config', tag('form-login-page', page), tag('form-error-page', page)),
  ),
];

export default [
  {
    name: 'bytes that are no UTF-8 count only if they survive the dot segments',
    targets,
    contextPath: '/shop',
    webXml: report,
    probe: ['path'],
    requests: words(
      '/shop/%c0%ae/../x /shop/%ff/x /shop/%c3/../%a9 /%ff/../shop/x /shop/%00/../x //shop/x /////shop/x',
    ).map((url) => ({
      url,
    })),
  },
  {
    name: 'the Host header names the server, even beside an absolute target',
    targets,
    webXml: report,
    probe: ['server'],
    requests: [
      { url: 'http://app.test/x', headers: { Host: 'aPp.test' } },
      { url: 'http://u@APP.test:81/x', headers: { Host: 'app.test:81' } },
      { headers: { Host: 'app.test: 81' } },
    ],
  },
  {
    name: 'only the first Expect header counts, and all of it',
    targets,
    webXml: report,
    requests: [['nothing', '100-continue'], '100-continue, more'].map((Expect) => ({ headers: { Expect } })),
  },
  {
    name: 'the port of a forwarded host',
    targets,
    webXml: [filter('ip', 'RemoteIpFilter', { hostHeader: 'X-Forwarded-Host' }), report],
    probe: ['server'],
    requests: forwarding('X-Forwarded-Host', ['a.test: 1', 'a.test:\t1', '[::1]: 1', 'a.test :1', 'a.test:2147483648']),
  },
  {
    name: 'the zone of a forwarded address',
    targets,
    webXml: [filter('ip', 'RemoteIpFilter'), filter('cidr', 'RemoteCIDRFilter', { deny: '192.0.2.0/24' }), report],
    requests: forwarding(
      'X-Forwarded-For',
      words(`::%ffff:192.0.2.7 ::ffff:198.51.100.7%1 2001:db8::1%1 [2001:db8::1%01] 2001:db8::1% 2001:db8::1%nowhere
        2001:db8::1%2147483647 2001:db8::1%2147483648 2001:db8::1%-1 198.51.100.7%1`),
    ),
  },
  {
    name: 'the charset of a request',
    targets: everyLine,
    webXml: report,
    requests: CHARSET_PARAMETERS.flatMap((parameters) =>
      [['encoding', 'parameters'], ['body']].map((probe) => ({
        method: 'POST',
        headers: { 'Content-Type': `application/x-www-form-urlencoded;${parameters}` },
        body: 'n=Z%C3%BC',
        probe,
      })),
    ),
  },
  {
    name: 'the charset of a response',
    targets: everyLine,
    webXml: report,
    requests: [
      ...[...CHARSET_PARAMETERS.filter((text) => !text.includes(' ')), 'charset=IBM037'].map((parameters) => [
        `contentType text/csv;${parameters}`,
        'write a',
        'responseEncoding',
      ]),
      ...['unheard-of', ''].flatMap((name) => [
        [`contentType text/csv;charset=${name}`, 'print a'],
        ['contentType text/csv;charset=ISO-8859-2', `contentType text/csv;charset=${name}`, 'write a'],
        ['contentType text/csv;charset=ISO-8859-2', `contentType text/csv;charset=${name}`, 'print a'],
      ]),
      ['contentType text/csv', 'setResponseEncoding unheard-of', 'write a', 'responseEncoding'],
      ...['MS950', 'ISO-2022-JP'].flatMap((name) =>
        ['write', 'print'].map((how) => [`contentType text/csv;charset=${name}`, `${how} a`]),
      ),
    ].map((probe) => ({ probe })),
  },
  {
    name: 'a multipart value that begins with the boundary',
    targets,
    webXml: [
      filter('failed', 'FailedRequestFilter'),
      servlet('report', 'probe.Report', '/*', {}, '<multipart-config/>'),
    ],
    probe: ['parameters', 'parts'],
    requests: ['--B', '--Bx', '--B--', '--B\r\nx', '--B\r\n\r\nx', 'B', '\r\n--Bx'].flatMap((value) =>
      [field('a', value), file('a', value)].map((first) => ({
        method: 'POST',
        headers: MULTIPART,
        body: first + field('b', '2') + END,
      })),
    ),
  },
  {
    name: 'an error page without a location keeps the default page away',
    targets,
    webXml: [
      report,
      errorPage(tag('location', '/default')),
      errorPage(tag('error-code', '404'), tag('location', '/replaced')),
      errorPage(tag('error-code', '404')),
      errorPage(tag('exception-type', 'java.io.IOException')),
    ],
    probe: ['path'],
    requests: ['error 404', 'error 403', 'throwIo', 'throw'].map((step) => ({ probe: [step] })),
  },
  {
    name: 'an empty error page drops the default page',
    targets,
    webXml: [report, errorPage(tag('location', '/default')), errorPage()],
    requests: [{ probe: ['path', 'error 404'] }],
  },
  ...words('RemoteAddrFilter CsrfPreventionFilter HttpHeaderSecurityFilter ExpiresFilter').map((name): Case => ({
    name: `a parameter without a name stops ${name}`,
    targets,
    webXml: withNameless(filter('f', name)),
    starts: false,
  })),
  {
    name: "a parameter without a name stops Spring's filters",
    targets: [SPRING['6.2']],
    webXml: withNameless(filter('f', 'org.springframework.web.filter.CharacterEncodingFilter')),
    starts: false,
  },
  {
    name: 'other classes overlook a parameter without a name',
    targets,
    webXml: [
      ...words('CorsFilter RemoteIpFilter SetCharacterEncodingFilter probe.Mark').map((name) => filter(name, name)),
      report,
    ].map(withNameless),
    requests: [{ probe: ['method'] }],
  },
  ...['/login', '/login.html'].map((page): Case => ({
    name: `FORM login to ${page} where folders have no servlet`,
    targets,
    files: { 'conf/web.xml': '<web-app/>', 'admin/a.txt': 'a', 'login.html': 'log in' },
    webXml: [servlet('report', 'probe.Report', ['/login', '*.do']), ...formLogin(page)],
    requests: words('/ /admin/ /admin /missing/ /admin/a.txt /admin/a.do').map((url) => ({ url, jar: false })),
  })),
] satisfies Case[];
