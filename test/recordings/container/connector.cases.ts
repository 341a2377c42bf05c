import type { Case } from '../../recorder/case.js';
import { tomcat } from '../../recorder/targets.js';
import { filter, servlet } from '../../support/descriptors.js';

const targets = [tomcat()];
const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };
const app = [filter('inner', 'probe.Mark', {}, '/vault/*'), servlet('report', 'probe.Report', '/*')];

const SPELLINGS = String.raw`/vault/x /vault;a;b=c/x; /;/vault/x ///vault///x// /vault/x/. /vault/x/.. /vault/x/./ /vault/x/../
  /vault/.../x /vault/.x /a/%2E%2e;z/vault/x /a/.;/../vault /vault/%2e /vault/..%3b/x /vault/;/../x /vault/../.. /./..
  /vault%20/x /vault%09 /vault%0a/x /vault/%7f /vault/%c0%ae /vault/%ed%a0%80 /vault/%ef%bb%bf /vault/%F4%90%80%80
  /vault;%zz/x /vault;a=%2f/x /vault;a=|/x /vault/%4 /vault/%%34 /vault/[ /vault/< /vault/a"b /vault?a=%zz /vault?a=b?c
  /vault?a=< /vault?a=\ /VAULT/x /vault. /vault/* /Web-Inf/ /META-INF /WEB-INF;x/y /%57EB-INF/y /WEB-INF./y //WEB-INF/y * ?a`;

const HOSTS = `a.test. a.test: a.test:0080 a.test:65536 a.test:99999999999 a.test:-1 a_b.test -a.test a-.test a..test .a.test
  1.2.3 1.2.3.4.5 256.1.1.1 01.2.3.4 1.2.3.4: 1a.test a.1 [::1]:81 [::1]x [::g] [1::2::3] ::1 [::ffff:1.2.3.4] a@b.test a.test/x`;

const QUERIES = `a=1&a=2&b a&&b= =1 a==1 a=%2 a=%&b=1 %zz=1&b=2 a=+%2B a=%E9 a=%F0%9F%98 a=%C3%A9;b=2 & __proto__=1&constructor=2`;

const COOKIES = [
  'a=1;b=2',
  'a="quoted"; b=""',
  'a=x y; b=2',
  'a=x,y; b=2',
  'a; b=2;;c=',
  '=1; b=2',
  'a = 1 ;\tb=2',
  'a=1=2; $Version=1; b(=2',
  'a="open; b=2',
  '__proto__=1; constructor=2',
];

const words = (text) => text.split(/\s+/);

export default [
  { name: 'paths', targets, webXml: app, probe: ['path'], requests: words(SPELLINGS).map((url) => ({ url })) },
  {
    name: 'paths under a deep context path',
    targets,
    contextPath: '/a/b',
    webXml: app,
    probe: ['path'],
    requests: words(`/a/b /a/b;x /a/b/ /a/bc /a //a//b//vault /a;1/b;2/vault /a/./b/vault /a/c/../b/x /a/b/../b/x
      /a/b/.. /%61/%62/x /a/b/../../a/b`).map((url) => ({ url })),
  },
  {
    name: 'hosts',
    targets,
    webXml: app,
    probe: ['server'],
    requests: words(HOSTS).map((Host) => ({ headers: { Host } })),
  },
  {
    name: 'methods',
    targets,
    unordered: ['allow'],
    webXml: [filter('all', 'probe.Mark')],
    requests: [
      { method: 'OPTIONS', url: '*' },
      { method: 'TRACE', url: '/x' },
      { method: 'CONNECT', url: 'app.test:80' },
    ],
  },
  {
    name: 'transfer codings',
    targets,
    webXml: app,
    requests: ['Chunked', 'gzip, chunked', ['gzip', 'chunked']].map((coding) => ({
      method: 'POST',
      headers: { 'Transfer-Encoding': coding },
      body: '0\r\n\r\n',
    })),
  },
  {
    name: 'limits of the head',
    targets,
    webXml: app,
    requests: [
      { headers: { Many: Array(90).fill('x') } },
      { headers: { Many: Array(101).fill('x') } },
      { headers: { Cookie: Array(200).fill('a=1').join('; ') } },
      { headers: { Cookie: Array(201).fill('a=1').join('; ') } },
      { headers: { Long: 'x'.repeat(8000) } },
      { headers: { Long: 'x'.repeat(8192) } },
    ],
  },
  {
    name: 'parameters',
    targets: [tomcat(), tomcat('11.0')],
    webXml: app,
    probe: ['parameters', 'attribute org.apache.catalina.parameter_parse_failed'],
    requests: [
      ...words(QUERIES).flatMap((text) => [{ url: `/?${text}` }, { method: 'POST', headers: FORM, body: text }]),
      { method: 'PUT', headers: FORM, body: 'a=1' },
      ...['; charset=ISO-8859-1', ';CHARSET="latin1"', '; charset=nonsense', '; charset', ' ; a=b; charset=Cp1252'].map(
        (rest) => ({
          method: 'POST',
          headers: { 'Content-Type': `Application/X-WWW-Form-Urlencoded${rest}` },
          body: 'a=%E9%80',
        }),
      ),
    ],
  },
  {
    name: 'cookies',
    targets,
    webXml: app,
    probe: ['cookies'],
    requests: COOKIES.map((Cookie) => ({ headers: { Cookie }, jar: false })),
  },
] satisfies Case[];
