import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { planApplication } from '../../src/application/plan-application.js';
import { formatPortReport } from '../../src/cli/port/text.js';
import { load } from '../../src/index.js';
import { port } from '../../src/port/port.js';
import { assessPortability } from '../../src/port/portability.js';
import { webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';

const servlet = (body, name = 'Hello') => `package app;
import jakarta.servlet.http.*;
public class ${name} extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws java.io.IOException {
    ${body}
  }
}`;
const declared = (...names) =>
  webXml(
    names.map(
      (name) => `<servlet><servlet-name>${name}</servlet-name><servlet-class>app.${name}</servlet-class></servlet>
        <servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>/${name}</url-pattern></servlet-mapping>`,
    ),
  );
const GREETING = servlet('response.getWriter().print("Grüß");');
const DAO = `package app;
import java.sql.*;
class Dao {
  static String label() { return "rows"; }
  static int count() throws SQLException {
    int limit = 5;
    Connection connection = DriverManager.getConnection("jdbc:none");
    return Math.min(limit, connection.getHoldability());
  }
}`;

function maven(t, sources, files = {}) {
  const classes = Object.entries(sources).map(([name, text]) => [`src/main/java/app/${name}.java`, text]);
  const project = writeFolder(t, {
    'src/main/webapp/WEB-INF/web.xml': declared('Hello'),
    ...Object.fromEntries(classes),
    ...files,
  });
  const out = path.join(project, 'ports');
  const read = (file) => fs.readFileSync(path.join(out, file), 'utf8');
  return { project, out, read, port: (...names) => port(project, { out, names }) };
}

const statuses = ({ items }) => Object.fromEntries(items.map(({ name, status }) => [name, status]));

const LAYOUTS = {
  Maven: [
    'src/main/webapp',
    'src/main/java',
    'pom.xml',
    '<project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding>',
  ],
  Gradle: ['src/main/webapp', 'src/main/java', 'build.gradle', "compileJava.options.encoding = 'windows-1252'"],
  Eclipse: ['WebContent', 'src', '.settings/org.eclipse.core.resources.prefs', 'encoding/<project>=Cp1252\r\n'],
  MyEclipse: ['WebRoot', 'src', '.settings/org.eclipse.core.resources.prefs', 'encoding/src=ISO-8859-1'],
  NetBeans: ['web', 'src/java', 'nbproject/project.properties', 'source.encoding=ISO-8859-1'],
};

for (const [tool, [root, sources, settings, encoding]] of Object.entries(LAYOUTS)) {
  test(`the sources of a ${tool} project are found, in its encoding`, async (t) => {
    const project = writeFolder(t, {
      [`${root}/WEB-INF/web.xml`]: declared('Hello'),
      [`${sources}/app/Hello.java`]: Buffer.from(GREETING, 'latin1'),
      [settings]: encoding,
    });
    const out = path.join(project, 'ports');
    t.true((await port(project, { out })).complete);
    t.regex(fs.readFileSync(path.join(out, 'app/Hello.ts'), 'utf8'), /print\('Grüß'\)/);
  });
}

test('a byte order mark and CRLF give the same bytes, and so does another folder', async (t) => {
  const [plain, saved] = [GREETING, `\uFEFF${GREETING.replaceAll('\n', '\r\n')}`].map((Hello) => maven(t, { Hello }));
  await Promise.all([plain.port(), saved.port()]);
  for (const file of ['app/Hello.ts', 'webxml-port.json']) t.is(saved.read(file), plain.read(file));
});

test('a skeleton keeps what can be translated, blocks its users, and counts once it is finished', async (t) => {
  const app = maven(t, { Hello: servlet('response.getWriter().print(Dao.label());'), Dao: DAO });
  const report = await app.port();
  t.false(report.complete);
  t.deepEqual(statuses(report), { 'app.Dao': 'skeleton', 'app.Hello': 'blocked' });
  t.deepEqual(report.missingClasses, [{ name: 'java.sql.Connection', blocks: ['app.Dao', 'app.Hello'] }]);
  t.regex(formatPortReport(report), /Dao\.java:7, in Dao\.count: java\.sql\.Connection belongs to JDBC/);
  t.regex(
    app.read('app/Dao.ts'),
    /const limit = 5;\n +\/\/ UNPORTED: .*\n +\/\/ Connection connection = DriverManager/,
  );
  await t.throwsAsync(load(app.project, { classes: app.out, log: () => {} }), { name: 'StartError' });

  const finished = "export default class Dao { static label(): string { return 'by hand'; } }";
  fs.writeFileSync(path.join(app.out, 'app/Dao.ts'), finished);
  t.true((await app.port()).complete);
  t.is(app.read('app/Dao.ts'), finished);
  const running = await load(app.project, { classes: app.out, log: () => {} });
  t.teardown(() => running.close());
  t.is(String((await running.inject({ url: '/Hello' })).body), 'by hand');
});

test('a file that was not edited follows its source, and one that port did not write is kept', async (t) => {
  const app = maven(t, { Hello: GREETING, Other: servlet('', 'Other') }, { 'ports/app/Other.ts': '// mine' });
  await app.port();
  fs.writeFileSync(path.join(app.project, 'src/main/java/app/Hello.java'), servlet('response.setStatus(204);'));
  const { items } = await app.port('app.Hello', 'app.Other');
  t.regex(app.read('app/Hello.ts'), /setStatus\(204\)/);
  t.is(app.read('app/Other.ts'), '// mine');
  t.deepEqual(
    items.filter(({ edited }) => edited).map(({ name }) => name),
    ['app.Other'],
  );
});

test('a page brings its classes along, and one that cannot run gets a skeleton', async (t) => {
  const files = {
    'src/main/webapp/sum.jsp': '<%= app.Sums.twice(2) %>',
    'src/main/webapp/rows.jsp': '<p>Rows</p>\n<% java.sql.DriverManager.getConnection(""); %>',
  };
  const Sums = 'package app; public class Sums { public static int twice(int n) { return 2 * n; } }';
  const app = maven(t, { Hello: GREETING, Sums }, files);
  t.deepEqual(statuses(await app.port('sum.jsp')), { 'app.Sums': 'translated', '/sum.jsp': 'runs' });
  t.like(statuses(await app.port()), { 'app.Hello': 'translated', '/rows.jsp': 'skeleton' });
  t.regex(app.read('rows.jsp.ts'), /UNPORTED: .*JDBC[^]*out\.write\('<p>Rows<\/p>\\n'\);\n +\/\/ <% java\.sql/);

  const plan = await planApplication(app.project, {});
  const { classes, runningPages } = await assessPortability(app.project, plan, ['app.Absent']);
  t.deepEqual([classes.get('app.Hello').portable, classes.get('app.Absent').portable], [true, false]);
  t.deepEqual([...runningPages], ['/sum.jsp']);
});

test('a check that a person has made async is awaited, by classes and by pages', async (t) => {
  const Access = `package app; public class Access {
    public static boolean isOpen() { return true; }
    public static boolean isKnown() throws java.sql.SQLException { return java.sql.DriverManager.getConnection("") != null; }
  }`;
  const Hello = servlet('try { response.getWriter().print(Access.isKnown() ? "in" : "out"); } catch (Exception e) {}');
  const app = maven(t, { Hello, Access }, { 'src/main/webapp/door.jsp': '<%= app.Access.isOpen() ? "in" : "out" %>' });
  await app.port('app.Hello');
  const finished =
    'export default class { static async isOpen() { return false; } static async isKnown() { return false; } }';
  fs.writeFileSync(path.join(app.out, 'app/Access.ts'), finished);
  const running = await load(app.project, { classes: app.out, log: () => {} });
  t.teardown(() => running.close());
  for (const url of ['/Hello', '/door.jsp']) t.is(String((await running.inject({ url })).body), 'out');
});

test('without sources, the report says how to get them', async (t) => {
  const report = await maven(t, {}).port();
  t.deepEqual(statuses(report), { 'app.Hello': 'missing' });
  t.regex(formatPortReport(report), /--sources[^]*decompiler/);
});

test('wrong usage is named', async (t) => {
  const { project, out, port: portApp } = maven(t, { Hello: GREETING });
  const fails = (promise, message) => t.throwsAsync(promise, { name: 'UsageError', message });
  await fails(port(project, { out: path.join(project, 'src/main/webapp/ports') }), /would be served/);
  await fails(port(project, { out, sources: [path.join(project, 'none')] }), /does not exist/);
  await fails(port(project, { out, encoding: 'Klingon' }), /encoding "Klingon"/);
  await fails(portApp('none.jsp'), /no page "none\.jsp"/);
  t.false(fs.existsSync(out));
});
