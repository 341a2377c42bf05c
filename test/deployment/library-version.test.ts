import path from 'node:path';
import test from 'ava';
import { findLibraryVersion } from '../../src/descriptor/library-version.js';
import { writeFolder } from '../support/folders.js';

const ACME = { group: 'com.acme', artifacts: /^acme-(core|web|bom)$/ };
const dependency = (version, more = '', artifact = 'acme-web') =>
  `<dependency><groupId>com.acme</groupId><artifactId>${artifact}</artifactId>${version && `<version>${version}</version>`}${more}</dependency>`;
const pom = (body) => `\uFEFF<project xmlns="http://maven.apache.org/POM/4.0.0">\r\n${body}</project>`;
const direct = (...listed) => `<dependencies>${listed.join('')}</dependencies>`;
const PARENT = '<parent><groupId>x</groupId><artifactId>all</artifactId><version>1.0</version></parent>';

function versionIn(t, files, jars = []) {
  const folder = writeFolder(t, { 'shop/src/main/webapp/WEB-INF/web.xml': '<web-app/>', ...files });
  const documentRoot = path.join(folder, 'shop/src/main/webapp');
  return findLibraryVersion({ jars, documentRoot, displayName: (file) => file }, ACME);
}

for (const [name, files, expected] of [
  ['a plain dependency', { 'shop/pom.xml': pom(direct(dependency('3.1.4.RELEASE'))) }, '3.1.4.RELEASE'],
  [
    'properties that name each other',
    { 'shop/pom.xml': pom(`<properties><a>\${b}.1</a><b> 4.2 </b></properties>${direct(dependency('${a}'))}`) },
    '4.2.1',
  ],
  [
    'a property that names itself',
    { 'shop/pom.xml': pom(`<properties><a>\${a}\${a}</a></properties>${direct(dependency('${a}'))}`) },
    undefined,
  ],
  ['a range', { 'shop/pom.xml': pom(direct(dependency('[3.2,4.0)'))) }, '3.2'],
  ['a comment', { 'shop/pom.xml': pom(direct(`<!-- ${dependency('1.0')} -->`, dependency('2.0'))) }, '2.0'],
  ['a test dependency', { 'shop/pom.xml': pom(direct(dependency('1.0', '<scope>test</scope>'))) }, undefined],
  ['another artifact of the group', { 'shop/pom.xml': pom(direct(dependency('1.0', '', 'acme-web-x'))) }, undefined],
  [
    "the parent's bill of materials, with the child's property",
    {
      'shop/pom.xml': pom(`${PARENT}<properties><v>5.1</v></properties>${direct(dependency(''))}`),
      'pom.xml': pom(
        `<artifactId>all</artifactId><properties><v>4.0</v></properties>
         <dependencyManagement>${direct(dependency('${v}', '', 'acme-bom'))}</dependencyManagement>`,
      ),
    },
    '5.1',
  ],
  [
    'a pom above that is not the parent',
    { 'shop/pom.xml': pom(PARENT), 'pom.xml': pom(`<artifactId>other</artifactId>${direct(dependency('1.0'))}`) },
    undefined,
  ],
  ['a broken pom', { 'shop/pom.xml': '<project><dependencies>' }, undefined],
  ['Gradle', { 'shop/build.gradle': "// compile 'com.acme:acme-web:1.0'\ncompile 'com.acme:acme-web:2.1'" }, '2.1'],
  ['a Gradle variable', { 'shop/build.gradle': 'ext.v = \'3.2\'\r\napi "com.acme:acme-core:$v"' }, '3.2'],
  ['a Gradle sum', { 'shop/build.gradle': "def v = '3.3'\napi 'com.acme:acme-core:' + v" }, '3.3'],
  [
    'Gradle properties of the root project',
    {
      'shop/build.gradle.kts': 'implementation("com.acme:acme-web:${rootProject.acmeVersion}")',
      'settings.gradle.kts': '',
      'gradle.properties': 'acmeVersion=6.1.2',
    },
    '6.1.2',
  ],
  ['named parts', { 'shop/build.gradle': "api group: 'com.acme', name: 'acme-web', version: '4.1'" }, '4.1'],
  [
    'a version catalogue',
    { 'shop/gradle/libs.versions.toml': 'acme = "5.7"\nweb = { module = "com.acme:acme-web", version.ref = "acme" }' },
    '5.7',
  ],
]) {
  test(`the version of a library: ${name as string}`, (t) => t.is(versionIn(t, files)?.version, expected));
}

test('a jar comes before the build file, and each is named with its place', (t) => {
  const files = { 'shop/pom.xml': pom(direct(dependency('2.0'))) };
  t.like(versionIn(t, files, ['/lib/acme-web-x-9.0.jar', '/lib/acme-core-1.2.3.jar']), {
    version: '1.2.3',
    source: 'the jar acme-core-1.2.3.jar',
  });
  t.like(versionIn(t, files), { source: 'pom.xml', at: { line: 2 } });
});
