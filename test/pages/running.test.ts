import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { check } from '../../src/index.js';
import { servlet, tag } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { layOut, start } from '../support/start.js';
import { HEAD, render } from './support.js';

const JASPER = 'org.apache.jasper.servlet.JspServlet';
const JDBC = 'secret\n<% java.sql.DriverManager.getConnection("jdbc:x"); %>';
const formLogin = (page) =>
  tag(
    'login-config',
    tag('auth-method', 'FORM'),
    tag('form-login-config', tag('form-login-page', page), tag('form-error-page', page)),
  );
const messagesOf = (app) => app.logged.map(({ level, message }) => `${level} ${message}`).join('\n');

for (const [rule, text, line, reason, files] of [
  ['Java that is not supported', JDBC, 2, /DriverManager/],
  ['an unknown tag library', '\n\n<%@ taglib prefix="x" uri="http://tags.example/x" %>', 3, /tags\.example/],
  [
    'a bean whose class is not ported',
    '<jsp:useBean id="a" class="com.acme.Cart"/>',
    1,
    /com\.acme\.Cart is not ported/,
  ],
  ['an import from another server', `${HEAD}\n<c:import url="https://other.example/"/>`, 2, /another server/],
  [
    'an included file',
    '\n\n\n<%@ include file="WEB-INF/db.jspf" %>',
    4,
    /db\.jspf" at line 2.*DriverManager/,
    { 'WEB-INF/db.jspf': JDBC },
  ],
  [
    'a tag file',
    '<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %>\n\n\n<t:db/>',
    4,
    /db\.tag" at line 2/,
    { 'WEB-INF/tags/db.tag': JDBC },
  ],
  ['its size', 'x'.repeat(2 * 1024 * 1024 + 1), 1, /2 MiB/],
  ['includes that multiply', '<%@ include file="a.jspf" %>'.repeat(2000), 1, /2 MiB/, { 'a.jspf': 'x'.repeat(2000) }],
  ['nested tags', HEAD + '<c:if test="true">'.repeat(101) + '</c:if>'.repeat(101), 1, /100 levels/],
  ['a nested expression', `\${${'('.repeat(5000)}1${')'.repeat(5000)}}`, 1, /200 levels/],
] as const) {
  test(`a page that cannot run because of ${rule} is named with its line, and answers 501`, async (t) => {
    const app = await start(t, [], { files: { 'a.jsp': text, ...files } });
    t.regex(messagesOf(app), new RegExp(`a\\.jsp:${line}:1: JSP_UNPORTED`));
    t.regex(messagesOf(app), reason);
    const { status, body } = await app.inject({ url: '/a.jsp' });
    t.is(status, 501);
    t.false(body.includes('secret'));
  });
}

test('a document that uses a tag library which is not here does not show what its tags hide', async (t) => {
  const page = '<a xmlns:s="http://shiro.example/tags"><s:hasRole name="admin">secret</s:hasRole></a>';
  const app = await start(t, [], { files: { 'a.jspx': page } });
  t.is((await app.inject({ url: '/a.jspx' })).status, 501);
});

test('a login page that cannot run is a warning, and so is a page that it includes', async (t) => {
  const files = { 'login.jsp': '<jsp:include page="WEB-INF/part.jsp"/>', 'WEB-INF/part.jsp': JDBC, 'other.jsp': JDBC };
  const { findings } = await check(layOut(t, formLogin('/login.jsp'), files).webapp);
  const ofPages = findings.filter(({ code }) => code.startsWith('JSP_'));
  t.deepEqual(ofPages.map(({ file, code, severity }) => `${path.basename(file)} ${code} ${severity}`).sort(), [
    'other.jsp JSP_UNPORTED note',
    'part.jsp JSP_LOGIN_UNPORTED warning',
  ]);
});

test('a file that only works inside other pages is not listed as a page', async (t) => {
  const files = { 'a.jsp': '<% int n = 1; %><%@ include file="part.jsp" %>', 'part.jsp': '<%= n %>' };
  const app = await start(t, [], { files });
  t.is(String((await app.inject({ url: '/a.jsp' })).body), '1');
  t.notRegex(messagesOf(app), /JSP_UNPORTED/);
});

test('a module stands in for one page', async (t) => {
  const classes = writeFolder(t, {
    'admin/report.jsp.mjs': 'export default { service: (request, response) => response.getWriter().write("ported") };',
  });
  const app = await start(t, [], { files: { 'admin/report.jsp': JDBC, 'report.jsp': 'own' }, classes });
  t.is(String((await app.inject({ url: '/admin/report.jsp' })).body), 'ported');
  t.is(String((await app.inject({ url: '/report.jsp' })).body), 'own');
  t.notRegex(messagesOf(app), /JSP_UNPORTED/);
});

for (const [rule, text, place, files] of [
  ['an expression', '\n\n${1 mod 0}', '"/WEB-INF/view.jsp" at line 3'],
  ['a tag', '\n<c:forEach items="${1}">\n</c:forEach>', '"/WEB-INF/view.jsp" at line 2'],
  ['a scriptlet', '${1}\n<% int zero = 0;\n\n out.print(1 / zero); %>', '"/WEB-INF/view.jsp" at line 4'],
  [
    'a declaration',
    '<%! int f(String s) {\n return s.length(); } %>\n\n<%= f(null) %>',
    '"/WEB-INF/view.jsp" at line 2',
  ],
  [
    'an included file',
    '<%@ include file="b.jspf" %>',
    '"/WEB-INF/b.jspf" at line 2',
    { 'WEB-INF/b.jspf': '\n${1 mod 0}' },
  ],
  [
    'an included page',
    '<jsp:include page="b.jsp"/>',
    '"/WEB-INF/b.jsp" at line 2',
    { 'WEB-INF/b.jsp': '\n${1 mod 0}' },
  ],
  [
    'a tag file',
    '<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %><t:b/>',
    '"/WEB-INF/tags/b.tag" at line 2',
    { 'WEB-INF/tags/b.tag': '\n${1 mod 0}' },
  ],
  [
    'the body of a tag file',
    '<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %><t:b>\n\n${1 mod 0}</t:b>',
    '"/WEB-INF/view.jsp" at line 3',
    { 'WEB-INF/tags/b.tag': '<jsp:doBody/>' },
  ],
] as const) {
  test(`an error in ${rule} is logged with its own line`, async (t) => {
    const { status, log } = await render(t, text, {}, { files });
    t.is(status, 500);
    t.true(log.includes(place), log);
  });
}

test('what only Tomcat could go on from is caught by no tag or error page', async (t) => {
  const page = '<%@ page errorPage="/oops.html" %><c:catch><c:import url="${where}"/></c:catch>';
  const { status, log } = await render(
    t,
    page,
    { where: 'https://other.example/' },
    { files: { 'oops.html': 'oops' } },
  );
  t.is(status, 501);
  t.regex(log, /another server/);
});

test('a page that waits for nothing makes no promise', async (t) => {
  const results = [];
  const controller = {
    service(request, response) {
      results.push(request.getRequestDispatcher('/a.jsp').forward(request, response));
      return results.at(-1);
    },
  };
  const files = {
    'a.jsp': `${HEAD}<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %><t:box><jsp:include page="b.jsp"/></t:box>`,
    'b.jsp': '${param.a}<%= request.getParameter("a") %>',
    'WEB-INF/tags/box.tag': '[<jsp:doBody/>]',
  };
  const app = await start(t, servlet('controller', 'com.acme.Controller', '/show'), { files, bind: { controller } });
  for (const _ of [1, 2]) t.is(String((await app.inject({ url: '/show?a=1' })).body), '[11]');
  t.deepEqual(
    results.map((result) => result instanceof Promise),
    [true, false],
  );
});

test('a page is compiled again when it or a part of it changes, and only then', async (t) => {
  const files = { 'a.jsp': '<%! int hits; %><%= ++hits %><%@ include file="b.jspf" %>', 'b.jspf': 'b' };
  const app = await start(t, servlet('jsp', JASPER, '*.jsp', { modificationTestInterval: 0 }), { files });
  const answer = async (url = '/a.jsp') => {
    const { status, body } = await app.inject({ url });
    return status === 200 ? String(body) : status;
  };
  t.deepEqual(await Promise.all([answer(), answer()]), ['1b', '2b']);
  fs.writeFileSync(path.join(app.webapp, 'b.jspf'), 'changed');
  t.is(await answer(), '1changed');
  fs.renameSync(path.join(app.webapp, 'a.jsp'), path.join(app.webapp, 'new.jsp'));
  t.deepEqual([await answer(), await answer('/new.jsp')], [404, '1changed']);
});

const tld = (...children) => tag('taglib', tag('uri', 'urn:own'), ...children);
const attribute = (name) => tag('attribute', tag('name', name), tag('rtexprvalue', 'true'));

test("an application's own tags and functions run once their classes are ported", async (t) => {
  const classes = writeFolder(t, {
    'own/Repeat.mjs': `import { SimpleTagSupport } from 'webxml/java';
      export default class extends SimpleTagSupport {
        setTimes(times) { this.times = times; }
        async doTag() {
          for (let round = 1; round <= this.times; round++) {
            this.getJspContext().setAttribute('round', round);
            await this.getJspBody().invoke(null);
          }
        }
      }`,
    'own/Shout.mjs': `import { BodyTagSupport } from 'webxml/java';
      export default class extends BodyTagSupport {
        doEndTag() {
          this.pageContext.getOut().print(this.bodyContent.getString().toUpperCase());
          return this.id === 'last' ? BodyTagSupport.SKIP_PAGE : BodyTagSupport.EVAL_PAGE;
        }
      }`,
    'own/Texts.mjs': 'export default class { static pad(text, width) { return text.padStart(width, "."); } }',
  });
  const files = {
    'WEB-INF/own.tld': tld(
      tag(
        'tag',
        tag('name', 'repeat'),
        tag('tag-class', 'own.Repeat'),
        tag('body-content', 'scriptless'),
        attribute('times'),
      ),
      tag('tag', tag('name', 'shout'), tag('tag-class', 'own.Shout'), attribute('id')),
      tag(
        'function',
        tag('name', 'pad'),
        tag('function-class', 'own.Texts'),
        tag('function-signature', 'java.lang.String pad(java.lang.String, int)'),
      ),
    ),
  };
  const page =
    '<%@ taglib prefix="o" uri="urn:own" %><o:repeat times="${2}"><o:shout>a${round}</o:shout></o:repeat>${o:pad(7, 3)}' +
    '<o:shout id="last">b<%= 1 + 1 %><% out.print("c"); %></o:shout>skipped';
  const ported = await render(t, page, {}, { files, classes });
  t.is(ported.text, 'A1A2..7B2C', ported.log);
  const { status, log } = await render(t, page, {}, { files });
  t.is(status, 501);
  t.regex(log, /own\.Repeat is not ported/);
});
