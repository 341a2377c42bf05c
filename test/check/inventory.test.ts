import path from 'node:path';
import test from 'ava';
import { check } from '../../src/check/check.js';
import { run } from '../support/command.js';
import { servlet, webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { reportOn } from './support.js';

const servletSource = (name, annotation, body) => `package com.acme;
import jakarta.servlet.http.*;
${annotation}
public class ${name} extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws java.io.IOException {
    ${body}
  }
}`;
const HELLO = 'response.getWriter().print("hello");';
const JDBC = 'try { java.sql.DriverManager.getConnection("x"); } catch (Exception e) { }';

/** As Eclipse lays a project out. */
const project = (t, files) =>
  writeFolder(t, {
    'WebContent/WEB-INF/web.xml': webXml(servlet('hello', 'com.acme.Hello', '/hello')),
    'src/com/acme/Hello.java': servletSource('Hello', '', HELLO),
    ...files,
  });

test('classes and pages are told apart by what it takes to run them', async (t) => {
  const cwd = project(t, {
    'src/com/acme/Report.java': servletSource('Report', '@jakarta.servlet.annotation.WebServlet("/report")', JDBC),
    'WebContent/admin/list.jsp': `<p>\n<% ${JDBC} %>`,
  });
  const { whole, classes, pages, paths } = await check(path.join(cwd, 'WebContent'));
  t.false(whole);
  t.like(
    classes.find(({ name }) => name === 'com.acme.Hello'),
    { status: 'unported', portable: true, annotated: undefined },
  );
  t.like(
    classes.find(({ name }) => name === 'com.acme.Report'),
    { portable: false, annotated: true, line: 6 },
  );
  t.like(pages, [{ path: '/admin/list.jsp', status: 'unported', portable: false }]);
  t.deepEqual(paths.find(({ patterns }) => patterns.includes('*.jsp')).unported, ['JSPs']);

  const html = (await run(['check', 'WebContent', '--format', 'html'], { cwd })).stdout;
  t.regex(html, /Annotated classes<\/b>.*0 of 1 on Node, 1 for a person/);
});

test('the next commands lead to an application that is whole', async (t) => {
  const cwd = project(t, {});
  let { stdout } = await run(['check', 'WebContent', '--strict', '--format', 'text'], { cwd });
  t.regex(stdout, /\nTomcat cannot be switched off yet: 1 class is not ported\.\n$/);
  const commands = [...stdout.matchAll(/^ {2}webxml (.*)$/gm)].map(([, words]) => words);
  t.deepEqual(commands, ['port WebContent --out ports', 'check WebContent --classes ports']);
  for (const words of commands) ({ stdout } = await run(words.split(' '), { cwd }));
  t.regex(
    stdout,
    /webxml parity WebContent --classes ports --against TOMCAT_URL --content\nTomcat can be switched off\.\n$/,
  );
});

test('a @WebFilter in src beside WebContent keeps serve from starting', async (t) => {
  const gate =
    'package com.acme; @jakarta.servlet.annotation.WebFilter("/*") public class Gate implements jakarta.servlet.Filter {}';
  const cwd = writeFolder(t, { 'WebContent/WEB-INF/web.xml': webXml(), 'src/com/acme/Gate.java': gate });
  t.like(await check(path.join(cwd, 'WebContent')), { starts: false, whole: false });
});

for (const [name, options, obstacle] of [
  ['a fallback that still gets requests', { fallback: 'http://127.0.0.1:9' }, /still send requests to Tomcat/],
  ['a servlet on another server', { bind: { default: 'http://127.0.0.1:9' } }, /another server/],
] as const) {
  test(`an application with ${name} is not whole`, async (t) => {
    t.regex((await reportOn(t, [], options)).obstacles.join(), obstacle);
  });
}

test('a descriptor alone cannot show that an application is whole', async (t) => {
  t.true((await reportOn(t, [])).whole);
  t.like(await check(path.join(writeFolder(t, { 'a.xml': webXml() }), 'a.xml')), { starts: true, whole: false });
});
