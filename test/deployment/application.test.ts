import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { filter, webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { context, PACKED, serverXml, SHOP, WEB_XML } from './conf-files.js';
import { read, readFrom } from './read.js';

const GUARDED = webXml(filter('guard', 'RemoteAddrFilter'));
const EXPLODED = { 'shop/WEB-INF/web.xml': GUARDED };
const PROJECT = { 'shop/pom.xml': '', 'shop/src/main/webapp/WEB-INF/web.xml': GUARDED };

const forms = [
  { rule: 'a folder is the document root', files: EXPLODED, app: 'shop', root: 'shop' },
  { rule: 'WEB-INF stands for the application around it', files: EXPLODED, app: 'shop/WEB-INF/', root: 'shop' },
  {
    rule: 'so does a descriptor of any name in it',
    files: { 'shop/WEB-INF/web.xml': webXml(), 'shop/WEB-INF/live.xml': GUARDED },
    app: 'shop/WEB-INF/live.xml',
    root: 'shop',
  },
  { rule: 'any other descriptor has no document root', files: { 'shop/policy': GUARDED }, app: 'shop/policy' },
  { rule: 'a project runs its src/main/webapp', files: PROJECT, app: 'shop', root: 'shop/src/main/webapp' },
  {
    rule: "a stray WEB-INF does not make a project's sources public",
    files: { ...PROJECT, 'shop/WEB-INF/web.xml': webXml() },
    app: 'shop',
    root: 'shop/src/main/webapp',
  },
  { rule: 'a folder needs no descriptor', files: { 'shop/index.html': '' }, app: 'shop', root: 'shop', filters: 0 },
  ...['shop/web.xml', 'shop/WEB_INF/web.xml', 'shop/WebContent/WEB-INF/web.xml'].map((stray) => ({
    rule: `${stray} is not the descriptor of the folder, and is pointed out`,
    files: { [stray]: GUARDED, 'shop/WEB-INF/notes.txt': '' },
    app: 'shop',
    root: 'shop',
    filters: 0,
    problems: ['warning WEB_XML_ABSENT'],
  })),
];

for (const { rule, files, app, root, filters = 1, problems = [] } of forms) {
  test(rule, async (t) => {
    const deployment = await read(t, files, { app });
    t.is(deployment.documentRoot, root && path.join(deployment.folder, root));
    t.is(deployment.descriptor.filters.length, filters);
    t.deepEqual(deployment.problems, problems);
  });
}

test("a project's resources are on the class path, and its unseen jars get a note", async (t) => {
  const { classPath, folder, findings } = await read(t, PROJECT, { app: 'shop' });
  t.deepEqual(classPath, [`${folder}/shop/src/main/webapp/WEB-INF/classes`, `${folder}/shop/src/main/resources`]);
  t.like(findings, [{ code: 'PROJECT_NOT_BUILT', severity: 'note' }]);
});

const usageErrors: [string, object, RegExp][] = [
  ['a missing application', { app: 'none' }, /none" does not exist/],
  ['a missing WAR', { app: 'none.war' }, /none\.war" does not exist/],
  ['a project without a web module', { app: 'parent' }, /has no src/],
  ['the folder around an application', { app: 'eclipse' }, /no rules: give .*WebContent.WEB-INF.web\.xml/],
  ['a folder with a loose descriptor', { app: 'loose' }, /no rules: give .*loose.web\.xml/],
  ['a missing conf folder', { conf: 'none' }, /conf folder .* does not exist/],
  ['a file as the conf folder', { conf: 'tomcat/conf/server.xml' }, /is a file/],
  ["Tomcat's own folder as the conf folder", { conf: 'tomcat' }, /give .*tomcat\/conf/],
  ['a host without a conf folder', { virtualHost: 'a' }, /--conf/],
  ['an unknown host', { conf: 'tomcat/conf', virtualHost: 'a' }, /there are: "localhost"/],
  ['an unknown connector', { conf: 'tomcat/conf', connector: 1 }, /there are: 8080/],
  ['an unknown solidus handling', { encodedSolidusHandling: 'allow' }, /encodedSolidusHandling/],
  ['a URI encoding that is no superset of ASCII', { URIEncoding: 'UTF-16' }, /URIEncoding/],
  ...['/a/../b', '/a//b', '//', '/a;b', '/a?b', '..'].map((contextPath): [string, object, RegExp] => [
    contextPath,
    { contextPath },
    /context path/,
  ]),
];

for (const [what, options, message] of usageErrors) {
  test(`${what} is a usage error`, async (t) => {
    const server = serverXml({ service: '<Connector port="8080"/>' });
    const strays = { 'eclipse/WebContent/WEB-INF/web.xml': GUARDED, 'loose/web.xml': GUARDED };
    const files = { ...SHOP, ...strays, 'parent/build.gradle': '', 'tomcat/conf/server.xml': server };
    await t.throwsAsync(read(t, files, options), { name: 'UsageError', message });
  });
}

for (const [given, contextPath] of Object.entries({ '': '', '/': '', shop: '/shop', '/a/b.c/': '/a/b.c' })) {
  test(`the context path "${given}" is "${contextPath}"`, async (t) => {
    t.like(await read(t, SHOP, { contextPath: given }), { contextPath });
  });
}

for (const file of [WEB_XML, PACKED, 'conf/context.xml', 'conf/Catalina/localhost/ROOT.xml', 'conf/server.xml']) {
  test(`a ${file} that cannot be read is not taken for absent`, async (t) => {
    const folder = writeFolder(t, { 'webapps/shop/index.html': '', 'conf/Catalina/localhost/a.xml': context() });
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.symlinkSync(path.basename(file), path.join(folder, file));
    const { problems } = await readFrom(t, folder, { conf: 'conf' });
    t.deepEqual(problems, ['error FILE_UNREADABLE']);
  });
}

test('a descriptor past the limit is refused without being read whole', async (t) => {
  const folder = writeFolder(t, SHOP);
  fs.truncateSync(path.join(folder, WEB_XML), 3 * 1024 ** 3);
  t.deepEqual((await readFrom(t, folder)).problems, ['error XML_LIMIT']);
});

const SOURCE = 'org.apache.tomcat.util.digester.PROPERTY_SOURCE';
process.env.WEBXML_TEST_VALUE = 'environment';

const properties = [
  { rule: '-D comes first', options: { env: true, properties: { WEBXML_TEST_VALUE: 'given' } }, value: 'given' },
  { rule: '--env comes next', options: { env: true }, value: 'environment' },
  { rule: 'without --env the environment is not read', value: 'filed' },
  {
    rule: 'EnvironmentPropertySource stands for --env',
    filed: `${SOURCE}=org.apache.tomcat.util.digester.EnvironmentPropertySource`,
    value: 'environment',
  },
  {
    rule: 'another source stops the start',
    filed: `${SOURCE}=a.Vault`,
    value: 'filed',
    problems: ['error CONF_UNSUPPORTED'],
  },
  {
    rule: 'unless -D turns it off',
    filed: `${SOURCE}=a.Vault`,
    options: { properties: { [SOURCE]: '' } },
    value: 'filed',
  },
  {
    rule: 'strict compliance gets a warning',
    filed: 'org.apache.catalina.STRICT_SERVLET_COMPLIANCE=true',
    value: 'filed',
    problems: ['warning CONF_IGNORED'],
  },
];

for (const { rule, options, filed = '', value, problems = [] } of properties) {
  test(`properties: ${rule}`, async (t) => {
    const files = {
      [WEB_XML]: webXml('<display-name>${WEBXML_TEST_VALUE}</display-name>'),
      'conf/catalina.properties': `WEBXML_TEST_VALUE=filed\n${filed}`,
    };
    const deployment = await read(t, files, options);
    t.deepEqual([deployment.descriptor.displayName, deployment.problems], [value, problems]);
  });
}

test('catalina.base and catalina.home are the folder around conf, and unset without one', async (t) => {
  const { property, base, folder } = await read(t, { ...SHOP, 'conf/context.xml': context() });
  t.deepEqual([base, property('catalina.base'), property('catalina.home')], [folder, folder, folder]);
  const plain = await read(t, SHOP, { env: true });
  t.deepEqual(
    [plain.base, plain.property('catalina.base'), plain.property('toString')],
    [undefined, undefined, undefined],
  );
});
