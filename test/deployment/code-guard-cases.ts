// Which guards Tomcat takes from code. An integration test compiles each case and puts it to Tomcat itself.
import { filter, servlet, tag, webXml } from '../support/descriptors.js';
import { context, PACKED, serverXml, WEB_XML } from './conf-files.js';
import { zip } from './zip.js';

const GATE = 'WebFilter app.Gate /admin/* *.do';
const STARTER = 'initializer app.Starter /*';
const NO_JARS = '<absolute-ordering/>';
const SKIP_JARS = { [PACKED]: context('', '<JarScanner><JarScanFilter pluggabilitySkip="*.jar"/></JarScanner>') };
const NAMED = tag('filter', tag('filter-name', 'named'), tag('filter-class', 'app.Named'));
const PLAIN = servlet('plain', 'app.Plain', '/plain');
const SECURED = servlet('secured', 'app.Secured', ['/a', '/b/*']);

const constraint = (pattern) =>
  tag('security-constraint', tag('web-resource-collection', tag('url-pattern', pattern)), '<auth-constraint/>');

/** `own` and `jar` say where classes lie. A `cautious` case names a guard where Tomcat has a narrower one or none. */
export const CODE_GUARD_CASES = [
  { rule: 'a plain servlet is no guard', own: ['Plain'], elements: [PLAIN], guards: [] },
  { rule: '@WebFilter guards its patterns', own: ['Gate'], guards: [GATE] },
  { rule: '@WebFilter counts in a jar', jar: ['Gate'], guards: [GATE] },
  {
    rule: 'a filter declared under the name in its annotation is no extra guard',
    own: ['Named'],
    elements: [filter('named', 'app.Named', {}, '/other')],
    guards: [],
  },
  {
    rule: 'the name of an annotated filter defaults to its class',
    jar: ['Gate'],
    elements: [filter('app.Gate', 'app.Gate', {}, '/other')],
    guards: [],
  },
  {
    rule: 'a filter declared under another name runs twice',
    own: ['Gate'],
    elements: [filter('gate', 'app.Gate', {}, '/other')],
    guards: [GATE],
  },
  {
    rule: "a mapping by servlet alone gains the annotation's patterns",
    own: ['Named', 'Plain'],
    elements: [PLAIN, NAMED, tag('filter-mapping', tag('filter-name', 'named'), tag('servlet-name', 'plain'))],
    guards: ['WebFilter app.Named /named/*'],
  },
  {
    rule: 'a declared filter without a mapping gains that of its class in a jar',
    jar: ['Named'],
    elements: [NAMED],
    guards: ['WebFilter app.Named /named/*'],
  },
  {
    rule: 'a declared filter without a mapping is taken to gain that of its own class too',
    own: ['Named'],
    elements: [NAMED],
    guards: ['WebFilter app.Named /named/*'],
    cautious: true,
  },
  {
    rule: 'a filter on servlet names is taken to guard everything',
    own: ['ByServlet', 'Plain'],
    elements: [PLAIN],
    guards: ['WebFilter app.ByServlet /*'],
    cautious: true,
  },
  { rule: 'so is a filter without patterns', own: ['Unmapped'], guards: ['WebFilter app.Unmapped /*'], cautious: true },
  {
    rule: "@ServletSecurity guards its servlet's mappings",
    own: ['Secured'],
    elements: [SECURED],
    guards: ['ServletSecurity app.Secured /a /b/*'],
  },
  {
    rule: '@ServletSecurity guards the patterns of @WebServlet',
    own: ['Vault'],
    guards: ['ServletSecurity app.Vault /vault'],
  },
  {
    rule: 'a constraint on the same pattern takes the place of @ServletSecurity',
    own: ['Secured'],
    elements: [SECURED, constraint('/a'), constraint('/*')],
    guards: ['ServletSecurity app.Secured /b/*'],
  },
  {
    rule: '@ServletSecurity is inherited, and an abstract class is no guard itself',
    own: ['Heir'],
    jar: ['SecuredBase'],
    elements: [servlet('heir', 'app.Heir', '/heir')],
    guards: ['ServletSecurity app.Heir /heir'],
  },
  {
    rule: "a declared servlet's @ServletSecurity counts in a jar that is not scanned",
    jar: ['Secured'],
    elements: [NO_JARS, SECURED],
    guards: ['ServletSecurity app.Secured /a /b/*'],
  },
  {
    rule: 'a secured servlet that nothing maps is taken to guard everything',
    own: ['Secured'],
    guards: ['ServletSecurity app.Secured /*'],
    cautious: true,
  },
  { rule: 'an initializer guards everything', own: ['Starter'], services: 'app.Starter', guards: [STARTER] },
  {
    rule: 'an initializer may inherit its interface, and a service file may have comments',
    jar: ['StarterBase', 'StarterHeir'],
    services: '# app.Gone\r\n app.StarterHeir # the one\r\n\r\n',
    guards: ['initializer app.StarterHeir /*'],
  },
  { rule: 'an abstract initializer is no guard', own: ['StarterBase'], guards: [] },
  { rule: 'an initializer counts without a service file', own: ['Starter'], guards: [STARTER], cautious: true },
  {
    rule: 'metadata-complete hides all annotations, and no initializer',
    own: ['Gate', 'Secured'],
    jar: ['Named', 'Starter'],
    services: 'app.Starter',
    elements: [SECURED],
    complete: true,
    guards: [STARTER],
  },
  {
    rule: "a fragment's metadata-complete hides only the annotations of its jar",
    own: ['Gate'],
    jar: ['Named', 'Starter'],
    services: 'app.Starter',
    fragment: '<web-fragment metadata-complete="true"/>',
    guards: [GATE, STARTER],
  },
  {
    rule: 'absolute-ordering hides the annotations and initializers of a jar that it leaves out',
    own: ['Gate'],
    jar: ['Named', 'Starter'],
    services: 'app.Starter',
    elements: [NO_JARS],
    guards: [GATE],
  },
  {
    rule: 'absolute-ordering keeps a jar among the others',
    jar: ['Gate'],
    elements: [tag('absolute-ordering', '<others/>')],
    guards: [GATE],
  },
  {
    rule: "the scan filter hides a jar's annotations, and not its initializer",
    jar: ['Gate', 'Starter'],
    services: 'app.Starter',
    files: SKIP_JARS,
    guards: [STARTER],
  },
];

/** The files of a case, where `compiled` gives a class's bytes. The service file lies in the jar if there is one. */
export function filesOf({ own = [], jar, services, fragment, elements = [], complete = false, files }, compiled) {
  const classes = (names) => Object.fromEntries(names.map((name) => [`app/${name}.class`, compiled(name)]));
  const serviceFile = services && { 'META-INF/services/jakarta.servlet.ServletContainerInitializer': services };
  const loose = Object.entries({ ...classes(own), ...(!jar && serviceFile) });
  const packed = jar && { ...classes(jar), ...serviceFile, ...(fragment && { 'META-INF/web-fragment.xml': fragment }) };
  return {
    'conf/server.xml': serverXml(),
    [WEB_XML]: webXml(elements).replace('<web-app', `<web-app metadata-complete="${complete}"`),
    ...Object.fromEntries(loose.map(([name, bytes]) => [`webapps/shop/WEB-INF/classes/${name}`, bytes])),
    ...(packed && { 'webapps/shop/WEB-INF/lib/library.jar': zip(packed) }),
    ...files,
  };
}

export function guardsOf({ codeGuards }) {
  return codeGuards.map(({ kind, className, urlPatterns }) => [kind, className.text, ...urlPatterns].join(' '));
}
