import test from 'ava';
import { PROBE_CLASSES } from '../../recorder/application.js';
import { writeFolder } from '../../support/folders.js';
import { bean } from '../../support/spring-beans.js';
import {
  CONTEXT_FILE,
  http,
  manager,
  provider,
  rule,
  RULES,
  security,
  securityBean,
  securityBeans,
  user,
  USERS,
} from '../../support/spring-security.js';
import { basic, errorsOf, startSecured, textAt } from './support.js';

const chain = (attributes, ...children) => [http(attributes, ...children, RULES, '<http-basic/>'), USERS];
const withUsers = (...others) => [http('', RULES, '<http-basic/>'), ...others];

const unimplemented: [elements: string[], culprit: string][] = [
  ...['oauth2-login', 'oauth2-resource-server', 'saml2-login', 'x509', 'jee', 'expression-handler'].map((name) => [
    chain('', `<${name}/>`),
    `<${name}`,
  ]),
  ...['ldap-server'].map((name) => [[...chain(''), security(name)], `<${name}`]),
  ...['authorization-manager-ref', 'use-expresions'].map((name) => [chain(`${name}="a"`), name]),
  ...[
    '@guard.check(request)',
    "hasPermission('a', 'b')",
    'T(java.lang.System).exit(0)',
    'ROLE_A,ROLE_B',
    "#id == 'a'",
  ].map((access) => [chain('', rule('/a', access)), access]),
  [
    chain('', '<session-management><concurrency-control max-sessions="0"/></session-management>'),
    '<concurrency-control',
  ],
  [chain('', '<headers><hpkp/></headers>'), '<hpkp'],
  [chain('', '<logout/>', '<logout logout-url="/second"/>'), '<logout logout-url'],
  [chain('', rule('/b', 'permitAll', 'roles="ADMIN"')), 'roles'],
  [chain('request-matcher="regex"', rule('/(a)\\1', 'permitAll')), '/(a)'],
  [['<mvc:annotation-driven/>', ...chain('', rule('/**/*.js', 'permitAll'))], '/**/*.js'],
  [['<mvc:annotation-driven/>', ...chain('', rule('/a/*/', 'permitAll'))], '/a/*/'],
  [withUsers(manager('<ldap-authentication-provider/>')), '<ldap-authentication-provider'],
  [withUsers(manager('<authentication-provider><jdbc-user-service/></authentication-provider>')), '<jdbc-user-service'],
  [withUsers(manager(provider(user('ann', 'A', '{argon2}0a1b')))), '<user name="ann"'],
  [[...chain(''), securityBean('config.core.GrantedAuthorityDefaults', 'prefix', {}, 'X_')], '<bean'],
  [[...chain('entry-point-ref="e"'), bean('com.acme.Entry', 'id="e"')], 'com.acme.Entry'],
  [[...chain('', '<custom-filter ref="f" position="FIRST"/>'), bean('com.acme.Jwt', 'id="f"')], 'com.acme.Jwt'],
  [
    [...chain('entry-point-ref="e"'), securityBean('web.authentication.www.DigestAuthenticationEntryPoint', 'e')],
    'org.springframework.security.web.authentication.www.Digest',
  ],
];

for (const [elements, culprit] of unimplemented) {
  test(`${culprit} stops the start, with its place`, async (t) => {
    const errors = await errorsOf(t, startSecured(t, elements));
    t.true(
      errors.some((error) => textAt(error).startsWith(culprit)),
      JSON.stringify(errors),
    );
  });
}

test('all problems are reported in one run, and no password is', async (t) => {
  const users = manager(provider(user('ann', 'A', '{argon2}hunter2')));
  const errors = await errorsOf(
    t,
    startSecured(t, [http('', rule('/a', '@maybe.yes()'), '<http-basic/>', '<x509/>'), users]),
  );
  t.is(errors.length, 3);
  t.notRegex(JSON.stringify(errors), /hunter2/);
});

test('the schema of another release of the same version gets a warning', async (t) => {
  const files = { [CONTEXT_FILE]: securityBeans(...chain('')).replace('security.xsd', 'security-6.1.xsd') };
  const { logged } = await startSecured(t, [], { files });
  t.deepEqual(
    logged.filter(({ level }) => level === 'warning').map(({ details }) => details.code),
    ['SPRING_SCHEMA_VERSION'],
  );
});

const refusals = [
  ['/orders', {}, 'SPRING_LOGIN_REQUIRED', '<intercept-url pattern="/**"'],
  ['/admin/a', { headers: basic('ann') }, 'SPRING_ACCESS_DENIED', '<intercept-url pattern="/admin/**"'],
  ['/orders', { headers: basic('ann', 'hunter2') }, 'SPRING_LOGIN_FAILED', '<http-basic'],
  ['/open/a', { method: 'POST' }, 'SPRING_CSRF_REJECTED', '<csrf'],
  ['/pay', {}, 'SPRING_CHANNEL_REQUIRED', '<intercept-url pattern="/pay"'],
  ['/open/a;b', {}, 'SPRING_FIREWALL_REJECTED', '<http'],
] as const;

for (const [url, request, code, culprit] of refusals) {
  test(`${code} tells the operator which element decided`, async (t) => {
    const elements = chain('', '<csrf/>', rule('/pay', 'permitAll', 'requires-channel="https"'));
    const { inject, logged } = await startSecured(t, elements);
    const { refusal } = await inject({ url, ...request });
    t.is(refusal.code, code);
    t.true(textAt(refusal).startsWith(culprit));
    t.notRegex(JSON.stringify(logged), /hunter2/);
  });
}

test('bound beans answer as entry point and denied handler, and pick requests', async (t) => {
  const elements = chain(
    'entry-point-ref="entry"',
    '<access-denied-handler ref="denied"/>',
    '<intercept-url request-matcher-ref="internal" access="permitAll"/>',
  );
  const bind = {
    entry: (_request, response) => response.setStatus(499),
    denied: { handle: (_request, response) => response.setStatus(498) },
    internal: { matches: (request) => request.getHeader('x-internal') !== null },
  };
  const { inject } = await startSecured(t, elements, { bind });
  const statusWith = async (headers) => (await inject({ url: '/admin/a', headers })).status;
  t.deepEqual(
    [await statusWith({}), await statusWith(basic('ann')), await statusWith({ 'x-internal': '1' })],
    [499, 498, 200],
  );
});

test('a matcher that would wait admits nobody', async (t) => {
  const elements = chain('', '<intercept-url request-matcher-ref="slow" access="permitAll"/>');
  const { inject } = await startSecured(t, elements, { bind: { slow: { matches: async () => false } } });
  t.is((await inject({ url: '/admin/a' })).status, 500);
});

test("a generated page shows the application's names as text", async (t) => {
  const { inject } = await startSecured(t, chain('', '<form-login username-parameter="&quot;&gt;&lt;script&gt;"/>'));
  const page = String((await inject({ url: '/login' })).body);
  t.regex(page, /name="&#34;&#62;&#60;script&#62;"/);
});

test('a ported handler gets the properties of its bean, and must have them', async (t) => {
  const port = 'export default class { status = 0; commence(_request, response) { response.setStatus(this.status); } }';
  const startWith = (properties) =>
    startSecured(t, [...chain('entry-point-ref="e"'), bean('com.acme.Entry', 'id="e"', properties)], {
      classes: [PROBE_CLASSES, writeFolder(t, { 'com/acme/Entry.mjs': port })],
    });
  t.like(await (await startWith({ status: 499 })).inject({ url: '/a' }), { status: 499 });
  t.regex((await errorsOf(t, startWith({ stats: 499 })))[0].message, /"stats"/);
});
