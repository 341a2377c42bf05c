import test from 'ava';
import { readClassFile } from '../../src/descriptor/code-guards/class-file.js';
import { filter, webXml } from '../support/descriptors.js';
import { CODE_GUARD_CASES, filesOf, guardsOf } from './code-guard-cases.js';
import { SHOP, WEB_XML } from './conf-files.js';
import { CLASSES, classFile } from './java-classes.js';
import { read } from './read.js';
import { zip } from './zip.js';

const CLASSES_FOLDER = 'webapps/shop/WEB-INF/classes';
const JAR = 'webapps/shop/WEB-INF/lib/library.jar';
const SERVICE = 'META-INF/services/javax.servlet.ServletContainerInitializer';
const SPRING_INITIALIZER = 'org.springframework.web.WebApplicationInitializer';

const compiled = (name) => classFile(`app.${name}`, CLASSES[name]);
const entry = (name, type) => ({ [`${name.replaceAll('.', '/')}.class`]: classFile(name, type) });

for (const { rule, guards, ...layout } of CODE_GUARD_CASES) {
  test(rule, async (t) => {
    t.deepEqual(guardsOf(await read(t, filesOf(layout, compiled))), guards);
  });
}

const cases = [
  {
    rule: 'javax annotations count too',
    files: { [`${CLASSES_FOLDER}/Old.class`]: classFile('Old', { ...CLASSES.Named, api: 'javax' }) },
    guards: ['WebFilter Old /named/*'],
  },
  {
    rule: 'a class file spells a character beyond 16 bits as two halves',
    files: { [JAR]: zip(entry('A', { annotations: { WebFilter: { value: ['/𠮷é日/*'] } } })) },
    guards: ['WebFilter A /𠮷é日/*'],
  },
  {
    rule: 'an annotation of the same name from another package does not',
    files: { [`${CLASSES_FOLDER}/Own.class`]: classFile('Own', { ...CLASSES.Named, api: 'acme' }) },
  },
  {
    rule: 'a pattern that Tomcat would refuse or decode widens the guard',
    files: { [JAR]: zip(entry('A', { annotations: { WebFilter: { value: ['/a', '/%61dmin/*'] } } })) },
    guards: ['WebFilter A /*'],
  },
  {
    rule: "Spring's own initializer and its abstract classes raise no alarm",
    files: {
      [JAR]: zip({
        [SERVICE]: 'org.springframework.web.SpringServletContainerInitializer\n',
        ...entry('org.springframework.web.SpringServletContainerInitializer', CLASSES.Starter),
        ...entry('org.springframework.web.Base', { abstract: true, interfaces: [SPRING_INITIALIZER] }),
      }),
    },
  },
  {
    rule: "an initializer is found through a library's classes",
    files: {
      [JAR]: zip(entry('org.springframework.web.Base', { abstract: true, interfaces: [SPRING_INITIALIZER] })),
      [`${CLASSES_FOLDER}/app/Init.class`]: classFile('app.Init', { parent: 'org.springframework.web.Base' }),
    },
    guards: ['initializer app.Init /*'],
  },
  {
    rule: "a package that only starts like a known library's is searched",
    files: { [JAR]: zip(entry('org.springframework.webshop.Init', { interfaces: [SPRING_INITIALIZER] })) },
    guards: ['initializer org.springframework.webshop.Init /*'],
  },
  {
    rule: 'a service file is enough, wherever its class may lie',
    files: { [`${CLASSES_FOLDER}/${SERVICE}`]: 'agent.Starter' },
    guards: ['initializer agent.Starter /*'],
  },
  {
    rule: 'classes that extend each other end the search',
    files: { [JAR]: zip({ ...entry('A', { parent: 'B' }), ...entry('B', { parent: 'A' }) }) },
  },
  {
    rule: 'a damaged class gets a warning',
    files: { [`${CLASSES_FOLDER}/A.class`]: compiled('Plain').subarray(0, 40) },
    problems: ['warning CLASS_UNREADABLE'],
  },
  {
    rule: 'a damaged class that mentions a guard stops the start',
    files: { [`${CLASSES_FOLDER}/A.class`]: compiled('Gate').subarray(0, -3) },
    problems: ['error CLASS_UNREADABLE'],
  },
  {
    rule: 'a damaged entry of a jar stops the start',
    files: { [JAR]: zip([{ name: 'A.class', content: compiled('Plain'), checksum: 1 }]) },
    problems: ['error ARCHIVE_DAMAGED'],
  },
  {
    rule: 'an entry of a jar past the limit is not unpacked',
    files: { [JAR]: zip([{ name: 'A.class', content: 'x', size: 65 * 1024 * 1024 }]) },
    problems: ['error ARCHIVE_LIMIT'],
  },
  {
    rule: 'a servlet or listener that only an annotation declares gets a warning',
    files: { [JAR]: zip(entry('A', { annotations: { WebServlet: { value: ['/a'] }, WebListener: {} } })) },
    problems: ['warning ANNOTATION_IGNORED', 'warning ANNOTATION_IGNORED'],
  },
  {
    rule: "the annotation's parameters of a declared filter get a warning",
    files: {
      [WEB_XML]: webXml(filter('a.A', 'a.A')),
      [JAR]: zip(entry('a.A', { annotations: { WebFilter: { initParams: ['some'] } } })),
    },
    problems: ['warning ANNOTATION_IGNORED'],
  },
  {
    rule: "catalina.properties hides a jar's annotations",
    files: {
      [JAR]: zip(entry('app.Gate', CLASSES.Gate)),
      'conf/catalina.properties': 'tomcat.util.scan.StandardJarScanFilter.jarsToSkip=a.jar,\\\n  lib*.jar',
    },
  },
];

for (const { rule, files, guards = [], problems = [] } of cases) {
  test(rule, async (t) => {
    const deployment = await read(t, { ...SHOP, ...files });
    t.deepEqual({ guards: guardsOf(deployment), problems: deployment.problems }, { guards, problems });
  });
}

test('a guard in a jar is placed by the jar and the entry', async (t) => {
  const { codeGuards, folder } = await read(t, { ...SHOP, [JAR]: zip(entry('app.Gate', CLASSES.Gate)) });
  t.is(codeGuards[0].className.at.file, `${folder}/${JAR}!/app/Gate.class`);
});

test('no beginning of a guard class is read as a class without the guard', (t) => {
  const bytes = compiled('Gate');
  for (const length of bytes.keys()) t.throws(() => readClassFile({ file: 'A', bytes: bytes.subarray(0, length) }));
});
