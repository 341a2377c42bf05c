// Every step of the probes, so that a difference between the Java ones and their twins shows here first.
import type { Case } from '../recorder/case.js';
import { tomcat } from '../recorder/targets.js';
import { filter, servlet, tag } from '../support/descriptors.js';

const EVERY_LINE = ['7.0', '8.5', '9.0', '10.1', '11.0'].map((line) => tomcat(line));
const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };
const report = servlet('report', 'probe.Report', '/report/*');

export default [
  {
    name: 'looks',
    targets: EVERY_LINE,
    contextPath: '/shop',
    webXml: [report, filter('mark', 'probe.Mark', { steps: 'setAttribute shop.colour red, method' })],
    requests: [
      {
        url: '/shop/report/a%20b?x=1',
        from: '127.0.0.9',
        probe: ['method', 'path', 'server', 'remoteAddr', 'localPort'],
      },
      {
        url: '/shop/report',
        headers: { Tag: ['a', 'b'], Cookie: 'c=1' },
        probe: ['header tag', 'headerNames', 'cookies'],
      },
      { url: '/shop/report', probe: ['attribute shop.colour', 'attributes shop.', 'csrfToken'], mark: ['dispatcher'] },
      { method: 'POST', url: '/shop/report?a=1', headers: FORM, body: 'a=%C3%A9', probe: ['encoding', 'parameters'] },
      {
        method: 'POST',
        url: '/shop/report',
        headers: FORM,
        body: 'a=%C3%A9',
        probe: ['setEncoding UTF-8', 'parameter a'],
      },
      { method: 'PUT', url: '/shop/report', body: '"<é>"', probe: ['body', 'responseEncoding', 'user', 'role admin'] },
    ],
  },
  {
    name: 'responses',
    targets: [tomcat()],
    compareBody: true,
    probe: ['dispatcher'],
    webXml: [report, tag('error-page', tag('error-code', '410'), tag('location', '/report/gone'))],
    requests: [
      ['status 201', 'setHeader A 1', 'addHeader A 2', 'addCookie c 1', 'contentType text/plain', 'print é'],
      ['setHeader A 1', 'write lost', 'reset', 'write kept', 'flush', 'setHeader B 2'],
      ['include /report/inner'],
      ['forward /report/inner'],
      ['redirect /elsewhere'],
      ['error 410'],
      ['error 418'],
      ['throw'],
      ['stop'],
    ].map((probe) => ({ url: '/report', probe })),
  },
  {
    name: 'sessions',
    targets: [tomcat()],
    webXml: report,
    requests: [
      { url: '/report', probe: ['session', 'sessionAttribute a'] },
      {
        url: '/report',
        probe: ['createSession', 'session', 'encodeURL /next', 'encodeRedirectURL /next'],
        keep: { id: { cookie: 'JSESSIONID' } },
      },
      { url: '/report', probe: ['setSessionAttribute a 1', 'session'] },
      { url: '/report', jar: 'stranger', probe: ['session'] },
      { url: '/report;jsessionid={{id}}', jar: false, probe: ['sessionAttribute a'] },
      { url: '/report', probe: ['changeSessionId', 'session'] },
      { url: '/report', probe: ['invalidate', 'session'] },
    ],
  },
  {
    name: 'logins and uploads',
    targets: [tomcat()],
    webXml: [
      servlet('report', 'probe.Report', '/*', {}, '<multipart-config/>'),
      tag('login-config', tag('auth-method', 'BASIC'), tag('realm-name', 'Shop')),
    ],
    files: {
      'conf/tomcat-users.xml': '<tomcat-users><user username="ann" password="pw" roles="admin"/></tomcat-users>',
    },
    requests: [
      { probe: ['login ann pw', 'user', 'role admin', 'logout'] },
      { probe: ['authenticate', 'stop'] },
      {
        method: 'POST',
        headers: { 'Content-Type': 'multipart/form-data; boundary=b' },
        body: '--b\r\nContent-Disposition: form-data; name="f"; filename="a.txt"\r\n\r\nhello\r\n--b--\r\n',
        probe: ['parts'],
      },
    ],
  },
  { name: 'a missing class', targets: EVERY_LINE, webXml: filter('lost', 'probe.Lost'), starts: false },
] satisfies Case[];
