import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { check } from '../../../src/check/check.js';
import { SessionRegistry } from '../../../src/extensions/spring/security/steps/session-registry.js';
import { InMemoryUserDetailsManager, securityFilterChain } from '../../../src/spring.js';
import { MemoryStore } from '../../../src/store/memory-store.js';
import { PROBE_CLASSES } from '../../recorder/application.js';
import { webXml, filter, servlet } from '../../support/descriptors.js';
import { writeFolder } from '../../support/folders.js';
import { bean, LISTENER, proxy } from '../../support/spring-beans.js';
import {
  CHAIN,
  http,
  manager,
  rule,
  RULES,
  security,
  securityBean,
  securityBeans,
  USERS,
} from '../../support/spring-security.js';
import { start } from '../../support/start.js';
import { basic, startSecured } from './support.js';

const pom = (versions) =>
  `<project><dependencies>${Object.entries(versions)
    .map(([name, version]) => {
      const group = name.includes('security') ? 'org.springframework.security' : 'org.springframework';
      return `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${String(version)}</version></dependency>`;
    })
    .join('')}</dependencies></project>`;
const chain = (attributes, ...children) => [http(attributes, ...children, '<http-basic/>'), USERS];
const SCAN = '<context:component-scan base-package="com.acme"/>';

/** A `javax` project in Maven's layout. */
function checkProject(t, elements, { schema = '', files = {}, filters = [], ...options } = {}) {
  const descriptor = `<web-app version="3.1" xmlns="http://xmlns.jcp.org/xml/ns/javaee">${[LISTENER, proxy(CHAIN), ...filters].join('')}</web-app>`;
  const project = writeFolder(t, {
    'src/main/webapp/WEB-INF/web.xml': descriptor,
    'src/main/webapp/WEB-INF/applicationContext.xml': securityBeans(...elements).replace(
      'security.xsd',
      `security${schema}.xsd`,
    ),
    ...files,
  });
  return check(project, { tomcat: '9.0', ...options });
}

const codesOf = ({ findings }, wanted) =>
  findings.filter(({ severity }) => severity === wanted).map(({ code }) => code);
const PAIRED = { 'pom.xml': pom({ 'spring-web': '4.3.9.RELEASE', 'spring-security-web': '3.2.5.RELEASE' }) };

for (const [given, expected] of [
  [{ files: PAIRED, spring: '5.3' }, /3\.2, because pom\.xml has 3\.2\.5/],
  [{ files: PAIRED, springSecurity: '4.1' }, /4\.1, because --spring-security/],
  [
    { files: { 'build.gradle': "compile 'org.springframework.security:spring-security-config:5.1.2'" } },
    /5\.8, because build\.gradle/,
  ],
  [{ schema: '-3.1', spring: '4.3' }, /3\.1, because the XML names/],
  [
    { files: { 'pom.xml': pom({ 'spring-webmvc': '4.3.9.RELEASE' }) } },
    /4\.2, because it goes with Spring 4\.3, and pom\.xml/,
  ],
  [{ spring: '4.0' }, /3\.2, because it goes with Spring 4\.0, and --spring/],
  [{}, /5\.8, because nothing names a version/],
]) {
  test(`the version is chosen and explained: ${expected.source}`, async (t) => {
    const result = await checkProject(t, chain('use-expressions="true"', RULES), given);
    t.regex(result.findings.find(({ code }) => code === 'SPRING_SECURITY_VERSION').message, expected);
    t.deepEqual([result.starts, codesOf(result, 'error')], [true, []]);
  });
}

test('version 2 is refused by name, and is no error, since Tomcat runs it', async (t) => {
  const result = await checkProject(t, chain('', '<concurrent-session-control/>'), { schema: '-2.0.4' });
  t.deepEqual([result.starts, codesOf(result, 'error')], [false, []]);
  t.true(result.findings.some(({ message }) => message.includes('does not implement Spring Security 2.0')));
});

test('a version that never was is a mistake of usage', async (t) => {
  await t.throwsAsync(checkProject(t, chain('', RULES), { springSecurity: '4.3' }), { name: 'UsageError' });
});

const KNOWN = { springSecurity: '5.8' };
for (const [name, elements, options, severity, code] of [
  [
    'a level where expressions are on',
    chain('', rule('/**', 'IS_AUTHENTICATED_FULLY')),
    KNOWN,
    'warning',
    'SPRING_ACCESS_BROKEN',
  ],
  [
    'a list of roles where expressions are on',
    chain('', rule('/**', 'ROLE_A,ROLE_B')),
    KNOWN,
    'error',
    'SPRING_SECURITY_INVALID',
  ],
  ['the same, of an unknown version', chain('', rule('/**', 'ROLE_A,ROLE_B')), {}, 'note', 'SPRING_VERSION_UNKNOWN'],
  ['curly quotes', chain('', rule('/**', 'hasRole(‘A’)')), {}, 'error', 'SPRING_SECURITY_INVALID'],
  ['a misspelt attribute', chain('use-expresions="true"', RULES), {}, 'error', 'SPRING_SECURITY_INVALID'],
  ['an attribute that is gone', chain('access-denied-page="/x"', RULES), KNOWN, 'error', 'SPRING_SECURITY_INVALID'],
  [
    'a schema that the library refuses',
    chain('', RULES),
    { files: PAIRED, schema: '-4.2' },
    'error',
    'SPRING_SECURITY_INVALID',
  ],
  ['a bean that nothing can define', chain('entry-point-ref="e"', RULES), {}, 'error', 'SPRING_BEAN_NOT_FOUND'],
  ['a bean that a scan may define', [SCAN, ...chain('entry-point-ref="e"', RULES)], {}, 'note', 'CLASS_UNPORTED'],
  [
    'a property that Tomcat may have',
    ['<context:property-placeholder/>', ...chain('realm="${realm}"', RULES)],
    {},
    'note',
    'SPRING_PLACEHOLDER_UNRESOLVED',
  ],
  ['method security', [security('global-method-security'), ...chain('', RULES)], {}, 'warning', 'SPRING_GUARD_IN_JAVA'],
  ['a lenient firewall', chain('', RULES), { springSecurity: '4.2.3' }, 'warning', 'SPRING_FIREWALL_LENIENT'],
  [
    'an old regular expression',
    chain('request-matcher="regex"', rule('/a/.*', 'denyAll')),
    { spring: '4.3' },
    'warning',
    'SPRING_REGEX_LINE_BREAK',
  ],
  [
    'a session limit without its listener',
    chain(
      '',
      RULES,
      '<session-management><concurrency-control error-if-maximum-exceeded="true"/></session-management>',
    ),
    {},
    'warning',
    'SPRING_SESSIONS_NOT_RELEASED',
  ],
]) {
  test(`check on ${name as string}`, async (t) => {
    const result = await checkProject(t, elements, options);
    t.true(codesOf(result, severity).includes(code), JSON.stringify(result.findings));
    t.is(codesOf(result, 'error').length > 0, severity === 'error');
  });
}

test('a bean from component scanning is an unported class, and runs once it is ported', async (t) => {
  const elements = [
    SCAN,
    http('', RULES, '<http-basic/>'),
    manager('<authentication-provider user-service-ref="users"/>'),
  ];
  const files = {
    'src/main/java/com/acme/Accounts.java': 'package com.acme;\n@Service("users")\npublic class Accounts {}',
    'src/main/java/com/acme/web/AuditFilter.java': 'package com.acme.web;\n@Component\npublic class AuditFilter {}',
    'src/main/java/org/other/Users.java': 'package org.other;\n@Service\npublic class Users {}',
  };
  const given = { files, filters: [proxy('auditFilter')] };
  const before = await checkProject(t, elements, given);
  const unported = before.classes.filter(({ status }) => status === 'unported').map(({ name }) => name);
  t.deepEqual(
    [before.starts, codesOf(before, 'error'), unported],
    [false, [], ['com.acme.Accounts', 'com.acme.web.AuditFilter']],
  );
  const classes = writeFolder(t, {
    'com/acme/Accounts.mjs': 'export default () => null;',
    'com/acme/web/AuditFilter.mjs': 'export default class { doFilter(q, s, chain) { return chain.doFilter(q, s); } }',
  });
  t.true((await checkProject(t, elements, { ...given, classes })).starts);
});

test('no refusal advises writing in XML what is XML already', async (t) => {
  const elements = [
    securityBean('web.authentication.www.DigestAuthenticationEntryPoint', 'e'),
    securityBean('web.csrf.LazyCsrfTokenRepository', 'tokens'),
    bean('com.acme.Denied', 'id="denied"'),
    ...chain(
      'entry-point-ref="e"',
      RULES,
      '<csrf token-repository-ref="tokens"/><access-denied-handler ref="denied"/>',
    ),
  ];
  const fixes = (await checkProject(t, elements)).findings.filter(({ stopsServe }) => stopsServe).map(({ fix }) => fix);
  t.is(fixes.length, 3);
  for (const fix of fixes) t.regex(fix, /--bind|--fallback/);
});

test('a JDBC user service stops the start until its data source is bound, and trusts only rows that are arrays', async (t) => {
  const elements = [
    http('', RULES, '<http-basic/>'),
    manager(
      '<authentication-provider><jdbc-user-service data-source-ref="db" role-prefix="ROLE_"/></authentication-provider>',
    ),
  ];
  const { findings } = await t.throwsAsync(startSecured(t, elements));
  t.regex(findings.find(({ severity }) => severity === 'error').fix, /--bind db=MODULE/);
  const users = { ann: [['ann', '{noop}secret', 1]], off: [['off', '{noop}secret', null]], odd: [{ a: 'odd' }] };
  const db = (sql, [name]) => (sql.includes('from users') ? (users[name] ?? []) : [[name, 'ADMIN']]);
  const { inject } = await startSecured(t, elements, { bind: { db } });
  const statusOf = async (name) => (await inject({ url: '/admin/a', headers: basic(name) })).status;
  t.deepEqual(await Promise.all(['ann', 'off', 'odd', 'nobody'].map(statusOf)), [200, 401, 401, 401]);
});

test('a class that only tends the JVM gets a note, and keeps its requests on the Tomcat behind --fallback', async (t) => {
  const view = 'org.springframework.orm.hibernate5.support.OpenSessionInViewFilter';
  const elements = [
    '<listener><listener-class>org.springframework.web.util.IntrospectorCleanupListener</listener-class></listener>',
    filter('view', view),
    servlet('report', 'probe.Report'),
  ];
  const webapp = writeFolder(t, { 'WEB-INF/web.xml': webXml(elements) });
  const result = await check(webapp, { classes: PROBE_CLASSES });
  t.deepEqual([result.starts, codesOf(result, 'note').filter((code) => code === 'CLASS_JVM_ONLY').length], [true, 2]);
  const tomcat = createServer((_request, response) => response.writeHead(299).end()).listen(0, '127.0.0.1');
  t.teardown(() => tomcat.close());
  await once(tomcat, 'listening');
  const fallback = `http://127.0.0.1:${tomcat.address().port}`;
  const statusWith = async (options) =>
    (await (await start(t, elements, { classes: PROBE_CLASSES, ...options })).inject({ url: '/' })).status;
  t.deepEqual(
    [await statusWith({}), await statusWith({ fallback }), await statusWith({ fallback, bind: { view } })],
    [200, 299, 200],
  );
});

test('a chain in code remembers a login', async (t) => {
  const users = new InMemoryUserDetailsManager({ username: 'ann', password: '{noop}secret', authorities: [] });
  const coded = securityFilterChain((each) =>
    each
      .csrf((csrf) => csrf.disable())
      .authorizeHttpRequests((requests) =>
        requests.requestMatchers('/full').fullyAuthenticated().anyRequest().authenticated(),
      )
      .formLogin()
      .rememberMe((remember) => remember.key('k').alwaysRemember(true))
      .userDetailsService(users),
  );
  const { inject } = await startSecured(t, [], { bind: { [CHAIN]: coded } });
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const login = await inject({ method: 'POST', url: '/login', headers, body: 'username=ann&password=secret' });
  const [cookie] = /remember-me=[^;]+/.exec(String(login.headers['set-cookie']));
  const statusAt = async (url) => (await inject({ url, headers: { cookie } })).status;
  t.deepEqual([await statusAt('/a'), await statusAt('/full')], [200, 302]);
});

test('a session limit forgets a session that has timed out', async (t) => {
  const store = new MemoryStore();
  t.teardown(() => store.close());
  const registry = new SessionRegistry({ name: 'a', hearsOfEnds: true }, store);
  const [brief, lasting] = [0.001, 600].map((maxInactiveSeconds) => ({ notes: new Map(), maxInactiveSeconds }));
  for (const session of [brief, lasting]) await registry.register('ann', session);
  await setTimeout(10);
  t.deepEqual(await registry.ticketsOf('ann'), [registry.ticketOf(lasting)]);
  t.false(await registry.refresh(registry.ticketOf(brief), brief));
});
