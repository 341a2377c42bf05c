// What Tomcat makes of several files that speak of one context. An integration test puts each case to Tomcat itself.
import path from 'node:path';
import { filter, tag, webXml } from '../support/descriptors.js';
import {
  context,
  host,
  HOST_FOLDER,
  PACKED,
  realm,
  serverWithHost,
  serverXml,
  SHOP,
  valve,
  WEB_XML,
} from './conf-files.js';
import { zip } from './zip.js';

const labelled = (label, attributes = '') => context(`sessionCookieName="${label}" ${attributes}`, valve(label));
const DEFAULTS = { 'conf/context.xml': labelled('global'), [`${HOST_FOLDER}/context.xml.default`]: labelled('host') };
const INLINE = 'path="/shop" docBase="shop"';
const USERS = Object.fromEntries(['a', 'b', 'c'].map((name) => [`conf/${name}.xml`, '<tomcat-users/>']));
const BASIC = '<Valve className="org.apache.catalina.authenticator.BasicAuthenticator"/>';

const parameter = (name, value, more = '') => `<Parameter name="${name}" value="${value}" ${more}/>`;
const contextParam = (name, value) => tag('context-param', tag('param-name', name), tag('param-value', value));
const sameSite = (value) => `<CookieProcessor sameSiteCookies="${value}"/>`;
const tagFilter = (name) => filter(name, 'SetCharacterEncodingFilter');
const fragmentJar = (name) => zip({ 'META-INF/web-fragment.xml': tag('web-fragment', tagFilter(name)) });
const JARS = Object.fromEntries(
  ['a-1', 'b-1'].map((name) => [`webapps/shop/WEB-INF/lib/${name}.jar`, fragmentJar(name)]),
);
const scanFilter = (attributes) => context('', `<JarScanner><JarScanFilter ${attributes}/></JarScanner>`);

export const BASE_FILES = { ...SHOP, 'conf/server.xml': serverXml() };

export const PRECEDENCE_CASES = [
  {
    rule: "valves run from the engine's inwards, and the application's own attribute wins",
    files: {
      ...DEFAULTS,
      'conf/server.xml': serverXml({ engine: valve('engine'), hosts: [host('localhost', '', valve('vhost'))] }),
      [PACKED]: labelled('own'),
    },
    facts: { valves: 'engine vhost global host own', cookie: 'own' },
  },
  {
    rule: "the host's default beats conf/context.xml",
    files: DEFAULTS,
    facts: { valves: 'global host', cookie: 'host' },
  },
  {
    rule: 'override drops both defaults',
    files: { ...DEFAULTS, [PACKED]: context('override="true"', valve('own')) },
    facts: { valves: 'own', cookie: '' },
  },
  {
    rule: 'override in a default drops nothing',
    files: { ...DEFAULTS, 'conf/context.xml': labelled('global', 'override="true"') },
    facts: { valves: 'global host' },
  },
  {
    rule: "the host's file takes the place of META-INF/context.xml",
    files: { [`${HOST_FOLDER}/shop.xml`]: context('', valve('file')), [PACKED]: labelled('own') },
    facts: { valves: 'file', cookie: '' },
    problems: ['warning CONTEXT_NOT_APPLIED'],
  },
  {
    rule: "the name of the host's file beats its path attribute",
    files: { [`${HOST_FOLDER}/shop.xml`]: labelled('file', 'path="/other"') },
    facts: { valves: 'file' },
  },
  {
    rule: 'a context in server.xml takes the place of both files',
    files: {
      'conf/server.xml': serverWithHost('', labelled('inline', INLINE)),
      [`${HOST_FOLDER}/shop.xml`]: labelled('file'),
      [PACKED]: labelled('own'),
    },
    facts: { valves: 'inline', cookie: 'inline' },
    problems: ['warning CONTEXT_NOT_APPLIED', 'warning CONTEXT_NOT_APPLIED'],
  },
  {
    rule: 'the defaults come after a context in server.xml, and beat it',
    files: { ...DEFAULTS, 'conf/server.xml': serverWithHost('', labelled('inline', INLINE)) },
    facts: { valves: 'inline global host', cookie: 'host' },
  },
  {
    rule: 'a context in server.xml can override the defaults',
    files: { ...DEFAULTS, 'conf/server.xml': serverWithHost('', labelled('inline', `${INLINE} override="true"`)) },
    facts: { valves: 'inline', cookie: 'inline' },
  },
  {
    rule: 'a path in server.xml needs no leading slash and may have a trailing one',
    files: { 'conf/server.xml': serverWithHost('', labelled('inline', 'path="shop/" docBase="shop"')) },
    facts: { valves: 'inline' },
  },
  {
    rule: 'two contexts in server.xml cannot share a path',
    files: { 'conf/server.xml': serverWithHost('', context(INLINE), context(INLINE)) },
    facts: { starts: false },
    problems: ['error CONTEXT_DUPLICATE'],
  },
  {
    rule: 'ROOT.xml defines the root',
    app: 'webapps/ROOT',
    contextPath: '',
    files: { 'webapps/ROOT/index.html': '', [`${HOST_FOLDER}/ROOT.xml`]: labelled('root') },
    facts: { valves: 'root' },
  },
  {
    rule: '# in a file name is a slash',
    app: 'webapps/shop#admin',
    contextPath: '/shop/admin',
    files: { 'webapps/shop#admin/index.html': '', [`${HOST_FOLDER}/shop#admin.xml`]: labelled('admin') },
    facts: { valves: 'admin' },
  },
  {
    rule: 'of several versions, the last in the order of text is in force',
    app: 'site',
    files: {
      'site/index.html': '',
      [`${HOST_FOLDER}/shop##10.xml`]: context('docBase="../site" sessionCookieName="ten"'),
      [`${HOST_FOLDER}/shop##9.xml`]: context('docBase="../site" sessionCookieName="nine"'),
    },
    facts: { cookie: 'nine' },
  },
  {
    rule: "xmlBase moves the host's files",
    files: {
      ...DEFAULTS,
      'conf/server.xml': serverWithHost('xmlBase="contexts"'),
      'contexts/context.xml.default': labelled('moved'),
      'contexts/shop.xml': labelled('file'),
    },
    facts: { valves: 'global moved file' },
  },
  {
    rule: "a host's folder has its name in lower case",
    files: {
      'conf/server.xml': serverXml({ hosts: [host('LocalHost')] }),
      [`${HOST_FOLDER}/shop.xml`]: labelled('file'),
    },
    facts: { valves: 'file' },
  },
  {
    rule: 'deployXML="false" refuses an application with a context.xml',
    files: { 'conf/server.xml': serverWithHost('deployXML="false"'), [PACKED]: labelled('own') },
    facts: { starts: false },
    problems: ['error CONTEXT_XML_FORBIDDEN'],
  },
  {
    rule: 'deployXML="false" accepts it where the host has a file for it',
    files: {
      'conf/server.xml': serverWithHost('deployXML="false"'),
      [PACKED]: context(),
      [`${HOST_FOLDER}/shop.xml`]: labelled('file'),
    },
    facts: { valves: 'file' },
  },
  {
    rule: 'a malformed default stops the application',
    files: { 'conf/context.xml': '<Context>' },
    facts: { starts: false },
    problems: ['error XML_MALFORMED'],
  },
  {
    rule: 'a context.xml with another root stops the application',
    files: { [PACKED]: '<context/>' },
    facts: { starts: false },
    problems: ['error CONF_ROOT_ELEMENT'],
  },
  {
    rule: "another application's malformed file does no harm",
    files: { [`${HOST_FOLDER}/other.xml`]: '<Context>' },
    facts: { valves: '' },
  },
  {
    rule: "a WAR's context.xml applies",
    app: 'webapps/till.war',
    contextPath: '/till',
    files: { 'webapps/till.war': zip({ 'META-INF/context.xml': labelled('packed') }) },
    facts: { valves: 'packed' },
  },
  {
    rule: 'an attribute may start with a capital',
    files: { [PACKED]: context('SessionCookieName="own"', valve('own').replace('allow', 'Allow')) },
    facts: { valves: 'own', cookie: 'own' },
  },
  {
    rule: 'an element may not change its case',
    files: { [PACKED]: context('', valve('own').replace('<Valve', '<valve')) },
    facts: { valves: '' },
    problems: ['warning CONF_MISSPELT'],
  },
  {
    rule: 'an element may not have a prefix',
    files: { [PACKED]: context('xmlns:t="urn:t"', valve('own').replace('<Valve', '<t:Valve')) },
    facts: { valves: '' },
    problems: ['warning CONF_MISSPELT'],
  },
  {
    rule: 'xmlNamespaceAware lets the descriptor use prefixes',
    files: {
      [PACKED]: context('xmlNamespaceAware="true"'),
      [WEB_XML]: webXml(tagFilter('own').replace(/<(\/?)/g, '<$1j:')).replace(/xmlns=("[^"]*")/, '$& xmlns:j=$1'),
    },
    facts: { filters: 'own' },
  },
  {
    rule: 'placeholders are filled in context files',
    files: { [PACKED]: labelled('${no.such.property:-fallback}') },
    facts: { valves: 'fallback' },
  },
  {
    rule: 'an authenticator valve keeps its place',
    files: { [PACKED]: context('', valve('first'), BASIC, valve('last')) },
    facts: { valves: 'first BasicAuthenticator last' },
  },
  {
    rule: 'a later CookieProcessor replaces an earlier one whole',
    files: { 'conf/context.xml': context('', sameSite('strict')), [PACKED]: context('', '<CookieProcessor/>') },
    facts: { sameSite: 'Unset' },
  },
  {
    rule: 'sameSiteCookies is read in any case',
    files: { [PACKED]: context('', sameSite('sTrict')) },
    facts: { sameSite: 'Strict' },
  },
  {
    rule: 'an unknown sameSiteCookies changes nothing',
    files: { [PACKED]: context('', sameSite('tight')) },
    facts: { sameSite: 'Unset' },
    problems: ['warning CONF_VALUE_IGNORED'],
  },
  {
    rule: 'the first fixed parameter wins, then web.xml, then the first of the others',
    files: {
      [WEB_XML]: webXml(contextParam('a', 'web'), contextParam('b', 'web')),
      'conf/context.xml': context(
        '',
        ...['a', 'c', 'd'].map((name) => parameter(name, 'global')),
        parameter('b', 'global', 'override="false"'),
      ),
      [PACKED]: context(
        '',
        parameter('c', 'own'),
        ...['b', 'd'].map((name) => parameter(name, 'own', 'override="false"')),
      ),
    },
    facts: { parameters: 'a=web b=global c=global d=own' },
  },
  {
    rule: "the host's realm beats the engine's",
    files: {
      ...USERS,
      'conf/server.xml': serverXml({
        engine: realm('conf/a.xml'),
        hosts: [host('localhost', '', realm('conf/b.xml'))],
      }),
    },
    facts: { users: 'b.xml' },
  },
  {
    rule: "the context's last realm beats all others",
    files: {
      ...USERS,
      'conf/server.xml': serverXml({ engine: realm('conf/a.xml') }),
      'conf/context.xml': context('', realm('conf/b.xml')),
      [PACKED]: context('', realm('conf/c.xml')),
    },
    facts: { users: 'c.xml' },
  },
  {
    rule: 'a server.xml without a realm has no users',
    files: { 'conf/tomcat-users.xml': '<tomcat-users/>' },
    facts: { users: '' },
  },
  {
    rule: 'web.xml, tomcat-web.xml and both defaults are merged',
    files: {
      [WEB_XML]: webXml(tagFilter('own')),
      'webapps/shop/WEB-INF/tomcat-web.xml': webXml(tagFilter('tomcat')),
      'conf/web.xml': webXml(tagFilter('global')),
      [`${HOST_FOLDER}/web.xml.default`]: webXml(tagFilter('host')),
    },
    facts: { filters: 'global host own tomcat' },
  },
  { rule: 'the fragment of each jar is merged', files: JARS, facts: { filters: 'a-1 b-1' } },
  {
    rule: 'the scan filter hides a fragment, unless it also asks for it',
    files: { ...JARS, [PACKED]: scanFilter('pluggabilitySkip="x.jar, *-?.jar" pluggabilityScan="b*"') },
    facts: { filters: 'b-1' },
  },
  {
    rule: 'a scan filter that is off by default shows only what it asks for',
    files: { ...JARS, [PACKED]: scanFilter('defaultPluggabilityScan="false" pluggabilityScan="a-1.jar"') },
    facts: { filters: 'a-1' },
  },
  {
    rule: 'a damaged jar stops the application',
    files: { 'webapps/shop/WEB-INF/lib/a.jar': 'not an archive' },
    facts: { starts: false },
    problems: ['error ARCHIVE_DAMAGED'],
  },
];

/** A deployment in the terms of the cases. */
export function factsOf({ server, descriptor, problems }) {
  const allowed = ({ params }) => params.find(({ name }) => name.text === 'allow').value.text;
  const inContext = server.contextValves.map(allowed);
  const { authenticator } = server;
  if (authenticator) inContext.splice(authenticator.after, 0, authenticator.className.text.split('.').at(-1));
  const sorted = (items) => items.sort().join(' ');
  return {
    starts: !problems.some((problem) => problem.startsWith('error')),
    valves: [...server.hostValves.map(allowed), ...inContext].join(' '),
    cookie: server.context.sessionCookieName ?? '',
    sameSite: server.context.sameSiteCookies ?? 'Unset',
    parameters: sorted(descriptor.contextParams.map(({ name, value }) => `${name.text}=${value.text}`)),
    users: path.basename(server.realm?.usersFile ?? ''),
    filters: sorted(descriptor.filters.map(({ name }) => name.text)),
  };
}
