import test from 'ava';
import { tomcatVersion } from '../../src/core/tomcat-version.js';
import { readDescriptor } from '../../src/descriptor/read-descriptor.js';
import { tag } from '../support/descriptors.js';
import { chain, guard, guarded, named, param, paramsOf, patterns, served, session, welcome } from './builders.js';
import { COMPONENTS } from './component-cases.js';
import { ELEMENTS } from './element-cases.js';
import { MERGES } from './merge-cases.js';

const source = (file, text) => (text === undefined ? undefined : { file, bytes: Buffer.from(text) });
const webApp = (content) => (content === undefined ? undefined : tag('web-app', content));

function readCase({ file, main, defaults, hostDefaults, tomcatWeb, fragments = [], tomcat, namespaceAware }) {
  const findings = [];
  const sources = {
    file: 'web.xml',
    main: source('web.xml', file ?? webApp(main)),
    defaults: [source('conf/web.xml', webApp(defaults)), source('web.xml.default', webApp(hostDefaults))].filter(
      Boolean,
    ),
    stock: defaults === undefined,
    tomcatWeb: source('tomcat-web.xml', webApp(tomcatWeb)),
    jars: fragments.map((content, index) => ({
      name: `${index}.jar`,
      fragment: source(`${index}.jar!/web-fragment.xml`, content && tag('web-fragment', content)),
    })),
  };
  const report = (finding) => findings.push(finding);
  const context = { report, property: () => undefined, tomcat: tomcatVersion(tomcat), namespaceAware };
  return { ...readDescriptor(sources, context), findings };
}

const v = (value) => param('context-param', 'v', value);
const encoding = (d) => d.requestEncoding?.text;
const api = (d) => d.api;

const SETTINGS = [
  { rule: 'the stock encoding is UTF-8', main: '', read: encoding, gives: 'UTF-8' },
  { rule: 'Tomcat 9 has no stock encoding', main: '', tomcat: '9.0', read: encoding, gives: undefined },
  {
    rule: 'Tomcat 8.5 does not know the encoding elements',
    main: tag('request-character-encoding', 'UTF-8'),
    tomcat: '8.5',
    findings: ['warning ELEMENT_UNKNOWN'],
    read: encoding,
    gives: undefined,
  },
  {
    rule: 'Tomcat 7 does not deny uncovered methods',
    main: '<deny-uncovered-http-methods/>',
    tomcat: '7.0',
    findings: ['warning ELEMENT_UNKNOWN'],
    read: (d) => d.denyUncoveredMethods,
    gives: false,
  },
  {
    rule: 'a context that knows namespaces reads prefixed elements',
    file: `<j:web-app xmlns:j="urn:j">${guarded('a')}</j:web-app>`,
    namespaceAware: true,
    read: chain,
    gives: 'a',
  },
  {
    rule: "the host's defaults beat the server's",
    defaults: v('1') + welcome('a') + session(tag('session-timeout', '5')),
    hostDefaults: v('2') + welcome('b') + session(),
    read: (d) => [paramsOf(d.contextParams), d.welcomeFiles, d.session.timeoutMinutes],
    gives: [{ v: '2' }, ['b'], 30],
  },
  {
    rule: "the host's defaults may not repeat a filter of the server's",
    defaults: guard('a'),
    hostDefaults: guard('a'),
    findings: ['error DECLARED_TWICE'],
  },
  {
    rule: 'the namespace tells the API',
    file: '<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="6.0"/>',
    read: api,
    gives: 'javax',
  },
  {
    rule: 'without a namespace the version tells the API',
    file: '<web-app version="5.0"/>',
    read: api,
    gives: 'jakarta',
  },
  { rule: 'a bare root tells no API', main: '', read: api, gives: undefined },
];

for (const { rule, findings = [], read, gives, ...application } of [
  ...ELEMENTS,
  ...COMPONENTS,
  ...MERGES,
  ...SETTINGS,
]) {
  test(rule, (t) => {
    const result = readCase(application);
    t.deepEqual(
      result.findings.map(({ severity, code }) => `${severity} ${code}`),
      findings,
    );
    if (read) t.deepEqual(read(result.descriptor), gives);
  });
}

test('one run reports every problem, each at the text to change', (t) => {
  const main = [
    '',
    `${guard('a')}<filter><filter-name>\n  a</filter-name></filter>`,
    '<filter-mapping><filter-name>\n b</filter-name><url-pattern>\nx</url-pattern></filter-mapping>',
    '<session-config><session-timeout>\n   long</session-timeout></session-config>',
  ].join('\n');
  const found = readCase({ main }).findings.map(({ code, file, line, column }) => `${file}:${line}:${column} ${code}`);
  t.deepEqual(found.sort(), [
    'web.xml:3:3 DECLARED_TWICE',
    'web.xml:5:2 FILTER_NOT_DECLARED',
    'web.xml:6:1 URL_PATTERN_INVALID',
    'web.xml:8:4 VALUE_INVALID',
  ]);
});

const SUGGESTIONS = [
  {
    slip: 'a filter name',
    main: guard('CorsFilter') + named('filter-mapping', 'corsFiltre', patterns('/*')),
    meant: '"CorsFilter"',
  },
  { slip: 'an element', main: '<fitler-mapping/>', meant: '<filter-mapping>' },
  { slip: 'a dispatcher', main: guarded('a', '/*', tag('dispatcher', 'FOWARD')), meant: 'FORWARD' },
  { slip: 'a pattern without its slash', main: served('a', 'api/*'), meant: '"/api/*"' },
  { slip: 'a pattern with a path and an extension', main: served('a', '/api/*.json'), meant: '"/api/*" or "*.json"' },
];

for (const { slip, main, meant } of SUGGESTIONS) {
  test(`a slip in ${slip} gets a suggestion`, (t) => {
    t.true(readCase({ main }).findings[0].fix.includes(meant));
  });
}

test('only the jars that the absolute order keeps are scanned', (t) => {
  const fragments = [tag('name', 'a'), undefined, tag('name', 'c')];
  const scanned = (main) => readCase({ main, fragments }).scannedJars;
  t.deepEqual(scanned(''), ['0.jar', '1.jar', '2.jar']);
  t.deepEqual(scanned(tag('absolute-ordering', tag('name', 'c'))), ['2.jar']);
  t.deepEqual(scanned(tag('absolute-ordering', tag('name', 'c'), tag('name', 'a'), '<others/>')), [
    '2.jar',
    '0.jar',
    '1.jar',
  ]);
});

test('a file that cannot be read gets one finding, whatever the others expect of it', (t) => {
  const { findings } = readCase({ file: '<web-app>', defaults: named('filter-mapping', 'a', patterns('/*')) });
  t.deepEqual(
    findings.map(({ code }) => code),
    ['XML_MALFORMED'],
  );
});
