import test from 'ava';
import { context, host, HOST_FOLDER, PACKED, serverWithHost, serverXml, SHOP, valve } from './conf-files.js';
import { factsOf } from './precedence-cases.js';
import { read } from './read.js';
import { zip } from './zip.js';

const WAR = zip({ 'WEB-INF/web.xml': '<web-app/>' });
const RULES = { [`${HOST_FOLDER}/shop.xml`]: context('', valve('shop')) };
const TWO_HOSTS = serverXml({
  hosts: [host('a', 'appBase="a"', valve('a')), host('b', 'appBase="b"', '<Alias>www.b</Alias>', valve('b'))],
});
const NEEDED = ['error CONTEXT_PATH_NEEDED'];
const NOT_APPLIED = ['warning CONTEXT_NOT_APPLIED'];

const choices = [
  ...['shop.war', 'shop-1.2-SNAPSHOT.war', 'shop##2.war'].map((app) => ({
    rule: `${app} does not run at the root while there are rules for /shop`,
    files: { ...RULES, [app]: WAR },
    options: { app },
    problems: NEEDED,
  })),
  { rule: 'its context path applies them', files: RULES, options: { contextPath: '/shop' }, valves: 'shop' },
  { rule: 'asking for the root does without them', files: RULES, options: { contextPath: '/' }, problems: NOT_APPLIED },
  {
    rule: 'a docBase tells whose rules they are',
    files: { 'conf/server.xml': serverWithHost('', context('path="/store" docBase="shop.war"', valve('store'))) },
    problems: NEEDED,
  },
  {
    rule: 'so does the docBase of another machine',
    files: { [`${HOST_FOLDER}/store.xml`]: context('docBase="D:\\apps\\shop"', valve('store')) },
    problems: NEEDED,
  },
  {
    rule: 'a root context that points at the application settles the path',
    files: { ...RULES, [`${HOST_FOLDER}/ROOT.xml`]: context('docBase="shop"', valve('root')) },
    valves: 'root',
    problems: NOT_APPLIED,
  },
  {
    rule: "the root context of another application does not take the place of the application's own rules",
    files: { [PACKED]: context('', valve('own')), [`${HOST_FOLDER}/ROOT.xml`]: context() },
    problems: NEEDED,
  },
  {
    rule: 'rules for another version of the WAR get a warning',
    files: { 'shop##2.war': WAR, [`${HOST_FOLDER}/shop##1.xml`]: context('', valve('one')) },
    options: { app: 'shop##2.war', contextPath: '/shop' },
    problems: NOT_APPLIED,
  },
  {
    rule: 'settings that guard nothing get a warning',
    files: { [`${HOST_FOLDER}/shop.xml`]: context('cookies="false"') },
    problems: NOT_APPLIED,
  },
  {
    rule: 'rules that may be those of another application get a warning',
    files: { [`${HOST_FOLDER}/store.xml`]: context('', valve('store')) },
    problems: NOT_APPLIED,
  },
  { rule: "the manager's rules get none", files: { [`${HOST_FOLDER}/manager.xml`]: context('', valve('manager')) } },
  {
    rule: "the file of the WAR's own version applies",
    files: {
      'shop##1.war': WAR,
      [`${HOST_FOLDER}/shop##1.xml`]: context('', valve('one')),
      [`${HOST_FOLDER}/shop##2.xml`]: context(),
    },
    options: { app: 'shop##1.war', contextPath: '/shop' },
    valves: 'one',
  },
  {
    rule: 'without a server.xml, the folders name the engine and the host',
    files: { 'conf/Main/shop.example/ROOT.xml': context('', valve('root')), 'conf/ssl/keys/a.pem': '' },
    valves: 'root',
  },
  {
    rule: 'hosts that differ stop the start',
    files: { 'conf/server.xml': TWO_HOSTS },
    valves: 'a',
    problems: ['error HOST_AMBIGUOUS'],
  },
  {
    rule: 'so do hosts whose files differ',
    files: {
      'conf/server.xml': serverXml({ hosts: [host('a'), host('b')] }),
      'conf/Catalina/b/context.xml.default': context('', valve('b')),
    },
    problems: ['error HOST_AMBIGUOUS'],
  },
  {
    rule: 'hosts that agree need no choice',
    files: {
      'conf/server.xml': serverXml({ hosts: ['a', 'b'].map((name) => host(name, `appBase="${name}"`, valve('same'))) }),
    },
    valves: 'same',
  },
  {
    rule: '--virtual-host chooses',
    files: { 'conf/server.xml': TWO_HOSTS },
    options: { virtualHost: 'WWW.b' },
    valves: 'b',
  },
  {
    rule: 'the host whose appBase holds the application needs no choosing',
    files: { 'conf/server.xml': TWO_HOSTS, 'b/shop.war': WAR },
    options: { app: 'b/shop.war' },
    valves: 'b',
  },
  {
    rule: '--connector chooses among services',
    files: {
      'conf/server.xml': `<Server>${[80, 81].map((port) => `<Service><Connector port="${port}"/><Engine>${valve(port)}${host('a')}</Engine></Service>`).join('')}</Server>`,
    },
    options: { connector: '81' },
    valves: '81',
  },
];

for (const { rule, files, options, valves = '', problems = [] } of choices) {
  test(rule, async (t) => {
    const deployment = await read(t, { ...SHOP, ...files }, options);
    t.deepEqual({ valves: factsOf(deployment).valves, problems: deployment.problems }, { valves, problems });
  });
}

test('other contexts are those of server.xml, the host folder and appBase', async (t) => {
  const files = {
    ...SHOP,
    'conf/server.xml': serverWithHost('', context('path="/inline"')),
    [`${HOST_FOLDER}/a#b.xml`]: context(),
    'webapps/ROOT/index.html': '',
    'webapps/till##3.war': WAR,
    'webapps/notes.txt': '',
  };
  const { server } = await read(t, files, { contextPath: '/shop' });
  t.deepEqual(server.otherContexts, ['', '/a/b', '/inline', '/till']);
});

test('the attributes of a context are read without a conf folder', async (t) => {
  const attributes = 'cookies="false" useHttpOnly="no" sessionCookieDomain=".a.example" useRelativeRedirects="false"';
  const { server } = await read(t, { ...SHOP, [PACKED]: context(attributes, '<CookieProcessor partitioned="true"/>') });
  t.like(server.context, {
    cookies: false,
    useHttpOnly: false,
    sessionCookieDomain: '.a.example',
    useRelativeRedirects: false,
    partitionedCookies: true,
  });
});

test('a Tomcat without sameSiteCookies does not read it', async (t) => {
  const files = { ...SHOP, [PACKED]: context('', '<CookieProcessor sameSiteCookies="lax"/>') };
  t.is((await read(t, files, { tomcat: '8.5.31' })).server.context.sameSiteCookies, undefined);
});

test("a cluster's foreign valves and the class for error reports are valves of the host", async (t) => {
  const cluster =
    '<Cluster><Valve className="org.apache.catalina.ha.tcp.ReplicationValve"/><Valve className="a.A"/></Cluster>';
  const { server } = await read(t, {
    ...SHOP,
    'conf/server.xml': serverWithHost('errorReportValveClass="a.B"', cluster),
  });
  t.deepEqual(
    server.hostValves.map(({ className }) => className.text),
    ['a.A', 'a.B'],
  );
});

const inContext = (child) => ({ [PACKED]: context('', child) });
const onContext = (attribute) => ({ [PACKED]: context(attribute) });
const inServer = (parts) => ({ 'conf/server.xml': serverXml(parts) });
const providers = (attributes) => ({
  'conf/jaspic-providers.xml': `<jaspic-providers><provider className="a.A" ${attributes}/></jaspic-providers>`,
});
const authenticator = (kind) => `<Valve className="org.apache.catalina.authenticator.${kind}Authenticator"/>`;

const verdicts = {
  'error CONF_UNSUPPORTED': [
    ...['className', 'wrapperClass', 'altDDName', 'defaultWebXml', 'defaultContextXml', 'aliases'].map((name) =>
      onContext(`${name}="a.A"`),
    ),
    onContext('urlPatternsProvidedInDecodedForm="true"'),
    inContext('<Listener className="org.apache.catalina.core.PropertiesRoleMappingListener"/>'),
    inContext('<WrapperListener>a.A</WrapperListener>'),
    inContext('<CookieProcessor className="a.A"/>'),
    inContext('<JarScanner className="a.A"/>'),
    inContext('<Loader virtualClasspath="lib/*.jar"/>'),
    inContext('<Resources className="a.A"/>'),
    inContext('<Resources><PreResources webAppMount="/images"/></Resources>'),
    inContext('<Resources><PostResources webAppMount="/WEB-INF/lib"/></Resources>'),
    inContext('<Resources><JarResources/></Resources>'),
    inContext(authenticator('Basic') + authenticator('Form')),
    ...['server', 'service', 'engine'].map((place) => inServer({ [place]: '<Listener className="a.A"/>' })),
    ...['className', 'contextClass', 'configClass'].map((name) => inServer({ hosts: [host('a', `${name}="a.A"`)] })),
    providers(''),
    providers('layer="HttpServlet" appContext="Catalina/localhost "'),
  ],
  'error CONF_INCOMPLETE': [inContext('<Valve/>'), inContext('<Realm/>'), inServer({ hosts: [] })],
  'warning CONF_IGNORED': [
    inContext('<Resources><PostResources webAppMount="/images"/></Resources>'),
    inContext('<Manager maxActiveSessions="10"/>'),
  ],
  'warning CONF_MISSPELT': [onContext('useHTTPOnly="false"'), inServer({ service: valve('a') })],
  'error CLASS_UNKNOWN,note CONF_IGNORED': [
    inContext('<CookieProcessor className="org.apache.tomcat.util.http.LegacyCookieProcessor"/>'),
  ],
  'note CONF_IGNORED': [
    onContext('reloadable="true" antiResourceLocking="true"'),
    inContext('<Manager pathname=""/>'),
    inContext('<Resource name="jdbc/shop"/>'),
    inContext('<Resources trackLockedFiles="true"/>'),
    inServer({ server: '<Listener className="org.apache.catalina.startup.VersionLoggerListener"/>' }),
    inServer({ service: '<Connector port="80" address="127.0.0.1"/>' }),
  ],
  nothing: [inContext('<WatchedResource>a</WatchedResource>'), providers('appContext="Catalina/localhost /other"')],
};

for (const [verdict, layouts] of Object.entries(verdicts)) {
  for (const files of layouts) {
    test(`${verdict}: ${Object.values(files)[0]}`, async (t) => {
      const { findings } = await read(t, { ...SHOP, ...files });
      t.is(findings.map(({ severity, code }) => `${severity} ${code}`).join() || 'nothing', verdict);
    });
  }
}
