import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { check } from '../../src/check/check.js';
import { formatSarif } from '../../src/cli/check/sarif.js';
import { readJsonObject } from '../../src/cli/json-file.js';
import { filter, tag, webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { constraint, cors, login, reportOn, testWarnings } from './support.js';

const METHOD = filter('method', 'org.springframework.web.filter.HiddenHttpMethodFilter');
const LIMIT = filter('limit', 'RateLimitFilter');
const PROXY = filter('proxy', 'RemoteIpFilter', { protocolHeader: 'X-Forwarded-Proto' });
const proxy = (params) => filter('proxy', 'RemoteIpFilter', params);
const cookie = (...settings) => tag('session-config', tag('cookie-config', ...settings.map((each) => `\n${each}`)));
const attribute = (name, value) => tag('attribute', tag('attribute-name', name), tag('attribute-value', value));
const SECURE = tag('secure', 'true');
const expires = (...types) =>
  filter('e', 'ExpiresFilter', Object.fromEntries(types.map((type) => [`ExpiresByType ${type}`, 'A60'])));
const inContext = (children, attributes = '') => ({
  files: { 'META-INF/context.xml': `<Context ${attributes}>${children}</Context>` },
});
const errorPage = (status, location) => tag('error-page', tag('error-code', status), tag('location', location));
const STAFF = [constraint('/staff/*'), login()];
const FORM = [constraint('/staff/*'), login('FORM')];
const PAGES = { 'in.html': '<link rel="stylesheet" href="staff/site.css">', 'no.html': '' };
const frames = (...dispatchers) => filter('frames', 'HttpHeaderSecurityFilter', {}, '/*', dispatchers);

function withUsers(users, realm = '') {
  const context = realm === '' ? {} : inContext(realm).files;
  return {
    elements: STAFF,
    files: { 'conf/tomcat-users.xml': `<tomcat-users>\n${users}\n</tomcat-users>`, ...context },
  };
}
const ann = (attributes = 'password="pw" roles="staff"') => `<user username="ann" ${attributes}/>`;
const SHA_256 =
  '<Realm className="org.apache.catalina.realm.MemoryRealm"><CredentialHandler algorithm="SHA-256" ' +
  'className="org.apache.catalina.realm.MessageDigestCredentialHandler"/></Realm>';

function secured(rules, users = '<user name="ann" password="{noop}pw" authorities="ROLE_USER"/>', after = []) {
  const beans = `<b:beans xmlns="http://www.springframework.org/schema/security" xmlns:b="http://www.springframework.org/schema/beans">
<http create-session="stateless" request-matcher="ant">\n${rules}\n<http-basic/><csrf disabled="true"/></http>
<authentication-manager><authentication-provider><user-service>\n${users}\n</user-service></authentication-provider></authentication-manager></b:beans>`;
  const listener = tag('listener', tag('listener-class', 'org.springframework.web.context.ContextLoaderListener'));
  const chain = filter('springSecurityFilterChain', 'org.springframework.web.filter.DelegatingFilterProxy');
  return { elements: [listener, chain, ...after], files: { 'WEB-INF/applicationContext.xml': beans } };
}
const rule = (pattern, access, more = '') => `<intercept-url pattern="${pattern}" access="${access}" ${more}/>`;
const mvcCors = (pattern) => ({
  elements: [
    cors({}, '/api/*'),
    tag(
      'servlet',
      tag('servlet-name', 'mvc'),
      tag('servlet-class', 'org.springframework.web.servlet.DispatcherServlet'),
    ),
    tag('servlet-mapping', tag('servlet-name', 'mvc'), tag('url-pattern', '/')),
  ],
  files: {
    'WEB-INF/mvc-servlet.xml': `<beans xmlns="http://www.springframework.org/schema/beans" xmlns:mvc="http://www.springframework.org/schema/mvc">
<mvc:annotation-driven/><mvc:cors><mvc:mapping path="${pattern}" allowed-origins="https://friend.example"/></mvc:cors></beans>`,
  },
});

testWarnings([
  ...['/api/**', '/api/*', '/api/{id}/items', '/a?i/*.json'].map((pattern) => [
    `a second CORS policy at ${pattern}`,
    mvcCors(pattern),
    'CORS_TWO_POLICIES',
    'mvc',
  ]),
  ['a CORS policy on other paths', mvcCors('/other/*')],

  [
    'a constraint on DELETE before a method override',
    [
      constraint('/a/*', { methods: ['DELETE'] }),
      constraint('/a/*', { roles: null, omit: ['DELETE'] }),
      login(),
      METHOD,
    ],
    'ORDER_READ_BEFORE_SET',
    '/a/*',
  ],
  ['a constraint on every method before a method override', [...STAFF, METHOD]],
  [
    'a rule that closes PUT before a method override',
    secured(rule('/a/**', 'denyAll', 'method="PUT"') + rule('/**', 'permitAll'), undefined, [METHOD]),
    'ORDER_READ_BEFORE_SET',
    'springSecurityFilterChain',
  ],
  [
    'rules that ignore the method before a method override',
    secured(rule('/**', "hasRole('USER')"), undefined, [METHOD]),
  ],
  ['a rate limit before CORS', [LIMIT, cors()], 'REFUSAL_UNREADABLE', 'limit'],
  ['a rate limit after CORS', [cors(), LIMIT]],

  ['a user with the role', withUsers(ann())],
  ['users inside a comment', withUsers(`<!--\n${ann()}\n-->`), 'USER_CANNOT_LOG_IN', 'ann'],
  ['a role that nobody has', withUsers(ann('password="pw" roles="guest"')), 'ROLE_UNHELD', 'staff'],
  ['a role in another letter case', withUsers(ann('password="pw" roles="Staff"')), 'ROLE_UNHELD', 'ann'],
  ['roles separated by spaces', withUsers(ann('password="pw" roles="staff guest"')), 'ROLE_UNHELD', 'ann'],
  ['role for roles', withUsers(ann('password="pw" role="staff"')), 'CONF_MISSPELT', 'ann'],
  ['a user without a password', withUsers(ann('roles="staff"')), 'USER_CANNOT_LOG_IN', 'ann'],
  ['a user declared twice', withUsers(`${ann()}\n${ann('password="pw" roles="x"')}`), 'DECLARATION_OVERRIDDEN', '"x"'],
  ['a group under a MemoryRealm', withUsers(ann('password="pw" groups="all"')), 'ROLE_UNHELD', 'ann'],
  ['a plain password under a digest', withUsers(ann(), SHA_256), 'USER_CANNOT_LOG_IN', 'ann'],
  ['a digest under a digest', withUsers(ann(`password="0a$1$${'ab'.repeat(32)}" roles="staff"`), SHA_256)],
  [
    'a digest without a handler',
    withUsers(ann(`password="${'ab'.repeat(32)}" roles="staff"`)),
    'USER_CANNOT_LOG_IN',
    'ann',
  ],
  [
    'an authority that a role does not name',
    secured(rule('/**', "hasAuthority('USER')")),
    'SPRING_RULE_UNSATISFIED',
    'USER',
  ],
  [
    'two roles that nobody has both',
    secured(rule('/**', "hasRole('USER') and hasRole('DBA')")),
    'SPRING_RULE_UNSATISFIED',
    'DBA',
  ],
  [
    'a plain password marked as bcrypt',
    secured(rule('/**', "hasRole('USER')"), '<user name="ann" password="{bcrypt}pw" authorities="ROLE_USER"/>'),
    'SPRING_PASSWORD_MISMATCH',
    'ann',
  ],

  ['SameSite=None without Secure', cookie(attribute('SameSite', 'None')), 'COOKIE_DROPPED', 'None'],
  ['SameSite=None with Secure', cookie(SECURE, attribute('SameSite', 'None'))],
  ['SameSite=None behind a declared proxy', [PROXY, cookie(attribute('SameSite', 'None'))]],
  [
    "the context's SameSite=None",
    inContext('\n<CookieProcessor sameSiteCookies="none"/>'),
    'COOKIE_DROPPED',
    'sameSite',
  ],
  ['a misspelt SameSite', cookie(attribute('SameSite', 'Stirct')), 'VALUE_INVALID', 'Stirct'],
  ['Partitioned without Secure', cookie(attribute('Partitioned', 'true')), 'COOKIE_DROPPED', 'Partitioned'],
  ['__Secure- without Secure', cookie(tag('name', '__Secure-id')), 'COOKIE_DROPPED', '__Secure-'],
  [
    '__Host- with a domain',
    cookie(tag('name', '__Host-id'), SECURE, tag('domain', 'a.example')),
    'COOKIE_DROPPED',
    'domain',
  ],
  [
    '__Host- below the root',
    { elements: cookie(tag('name', '__Host-id'), SECURE), contextPath: '/shop' },
    'COOKIE_DROPPED',
    '__Host-',
  ],
  ['__Host- at the root', cookie(tag('name', '__Host-id'), SECURE)],
  ['a cookie that lives for no time', cookie(tag('max-age', '0')), 'COOKIE_DROPPED', 'max-age'],
  ['a cookie domain with a leading dot', cookie(tag('domain', '.a.example')), 'VALUE_INVALID', 'domain'],
  [
    'a cookie path beside the application',
    { elements: cookie(tag('path', '/a')), contextPath: '/ab' },
    'COOKIE_DROPPED',
    'path',
  ],

  ['an expiry for the old type of scripts', expires('application/javascript'), 'TYPE_NEVER_SENT', 'javascript'],
  ['an expiry for both types of scripts', expires('application/javascript', 'text/javascript', 'image', 'text/csv')],
  ['an expiry for image/jpg', expires('image/jpg'), 'TYPE_NEVER_SENT', 'jpg'],
  ['an expiry for an extension', expires('css'), 'TYPE_NEVER_SENT', 'css'],
  [
    'a response header among the allowed ones',
    cors({ 'cors.allowed.headers': 'Accept,ETag' }),
    'NAME_NEVER_SENT',
    'ETag',
  ],
  [
    'Set-Cookie among the exposed headers',
    cors({ 'cors.exposed.headers': 'Set-Cookie' }),
    'PARAMETER_NO_EFFECT',
    'Set-',
  ],
  ...['X-Request-With', 'Content_Type', 'If-Non-Match'].map((name) => [
    `the allowed header ${name}`,
    cors({ 'cors.allowed.headers': name }),
    'NAME_NEVER_SENT',
    name,
  ]),
  [
    'headers of its own',
    cors({ 'cors.allowed.headers': 'X-Auth-Token,X-XSRF-TOKEN,X-Request-Id,X-Requested-By,Authentication' }),
  ],
  ...[
    ['remoteIpHeader', 'X-Forward-For'],
    ['remoteIpHeader', 'HTTP_X_FORWARDED_FOR'],
    ['remoteIpHeader', 'Forwarded'],
    ['protocolHeader', 'X-Forwarded-Port'],
    ['protocolHeaderHttpsValue', 'on'],
  ].map(([name, value]) => [`${name} set to ${value}`, proxy({ [name]: value }), 'NAME_NEVER_SENT', name]),
  ['X-Real-IP for the address', proxy({ remoteIpHeader: 'X-Real-IP' })],

  ['a form login for every path', [constraint('/*'), login('FORM')], 'LOGIN_PAGE_RESOURCES_GUARDED', '/*'],
  [
    'a guarded style sheet of the login page',
    { elements: FORM, files: PAGES },
    'LOGIN_PAGE_RESOURCES_GUARDED',
    '/staff/*',
  ],
  ['a login page without security headers', [...FORM, frames()], 'PAGE_MISSES_FILTER', 'frames'],
  ['a login page with security headers', [...FORM, frames('REQUEST', 'FORWARD')]],
  [
    "a constraint's error page without security headers",
    [...STAFF, errorPage(403, '/no.html'), frames()],
    'PAGE_MISSES_FILTER',
    'frames',
  ],
  ['a page for 404, which comes after the filters', [...STAFF, errorPage(404, '/no.html'), frames()]],
  [
    'a filter on the login itself',
    [...FORM, filter('limit', 'RateLimitFilter', {}, '/j_security_check')],
    'PAGE_MISSES_FILTER',
    'j_security',
  ],
  [
    "an address rule on its own refusal's page",
    [
      errorPage(403, '/no.html'),
      filter('office', 'RemoteAddrFilter', { allow: '10\\.0\\.0\\.1' }, '/*', ['REQUEST', 'ERROR']),
    ],
    'PAGE_CAUGHT_BY_FILTER',
    'office',
  ],
  [
    'a nonce check on the login page',
    [...FORM, filter('csrf', 'CsrfPreventionFilter', { entryPoints: '/staff/home' }, '/*', ['REQUEST', 'FORWARD'])],
    'PAGE_CAUGHT_BY_FILTER',
    'csrf',
  ],
  [
    'an error page that does not exist',
    { elements: errorPage(404, '/lost.html'), files: { 'last.html': '' } },
    'PAGE_MISSING',
    'lost',
  ],

  ['a zero-width space in a pattern', [constraint('/\u200bstaff/*'), login()], 'CHARACTER_SUSPICIOUS', 'staff'],
  [
    'an origin in curly quotes',
    cors({ 'cors.allowed.origins': '“https://a.example”' }),
    'CHARACTER_SUSPICIOUS',
    'a.example',
  ],
  ['a full-width comma in a list', cors({ 'cors.allowed.methods': 'GET，POST' }), 'CHARACTER_SUSPICIOUS', 'GET'],
  ['a dash in a header', proxy({ remoteIpHeader: 'X–Client' }), 'CHARACTER_SUSPICIOUS', 'Client'],
  [
    "a no-break space in a user's roles",
    withUsers(ann('password="pw" roles="staff,\u00a0b"')),
    'CHARACTER_SUSPICIOUS',
    'ann',
  ],
  [
    'punctuation in prose',
    [
      tag('description', 'It’s a shop — a small one'),
      tag('context-param', tag('param-name', 'a'), tag('param-value', '你好，世界')),
    ],
  ],
]);

for (const [element, tomcat, fix] of [
  ['<CookieProcessor className="org.apache.tomcat.util.http.LegacyCookieProcessor"/>', '10.1', /^Remove className/],
  ['<Realm className="org.apache.catalina.realm.JDBCRealm"/>', '10.0', /DataSourceRealm.*9\.0 have/],
  ['<Listener className="org.apache.catalina.core.OpenSSLLifecycleListener"/>', '8.5', /--tomcat/],
  ['<Manager className="org.apache.catalina.session.PersistantManager"/>', '10.1', /PersistentManager/],
] as const) {
  test(`Tomcat ${tomcat} does not start with ${element}`, async (t) => {
    const { findings } = await reportOn(t, [], { ...inContext(element), tomcat });
    t.like(
      findings.filter(({ severity }) => severity !== 'note'),
      [{ code: 'CLASS_UNKNOWN', severity: 'error' }],
    );
    t.regex(findings.find(({ code }) => code === 'CLASS_UNKNOWN').fix, fix);
  });
}

test('a class that the version has is no error', async (t) => {
  const processor = inContext('<CookieProcessor className="org.apache.tomcat.util.http.LegacyCookieProcessor"/>');
  t.true((await reportOn(t, [], { ...processor, tomcat: '9.0' })).starts);
});

test('curly quotes that break the syntax are named, in XML and in JSON', async (t) => {
  const folder = writeFolder(t, {
    'web.xml': '<web-app version=“6.0”/>',
    'syntax.json': '{\n"tomcat": “9.0”\n}',
    'value.json': '{\n"contextPath": "/\u200bshop"\n}',
  });
  t.regex((await check(path.join(folder, 'web.xml'))).findings[0].message, /curly quote \(U\+201C\)/);
  t.throws(() => readJsonObject(path.join(folder, 'syntax.json')), { message: /:2:11: .*curly quote \(U\+201C\)/ });
  t.throws(() => readJsonObject(path.join(folder, 'value.json')), { message: /:2:18: .*zero-width space/ });
});

test('a line of another file is cited with its name', async (t) => {
  const { findings } = await reportOn(t, constraint('/a/*', { roles: null }), {
    files: { 'conf/web.xml': webXml(constraint('/a/*'), login()) },
  });
  t.regex(findings.find(({ code }) => code === 'CONSTRAINT_LIFTED').message, /on line \d+ of .*conf.web\.xml$/);
});

test('the methods that a constraint does not list are shown as open', async (t) => {
  const { paths } = await reportOn(t, [constraint('/a/*', { methods: ['GET', 'POST', 'PUT', 'DELETE'] }), login()]);
  t.like(
    paths.find(({ patterns }) => patterns.includes('/a/*')),
    {
      protection: 'partly',
      steps: [{ summary: 'GET, POST, PUT, DELETE: role staff; others: anybody' }],
    },
  );
});

test('SARIF doubles the braces of a message', async (t) => {
  const { runs } = JSON.parse(formatSarif(await reportOn(t, cors({ 'cors.allowed.origins': '${front}' }))));
  t.regex(runs[0].results[0].message.text, /\$\{\{front\}\}/);
});

test('unknown elements beyond a thousand are counted, not listed', async (t) => {
  const file = path.join(writeFolder(t), 'web.xml');
  fs.writeFileSync(file, webXml('<a/>'.repeat(5000), cors({ 'cors.allowed.origins': '' })));
  const { findings } = await check(file);
  t.is(findings.length, 1002);
  t.regex(findings.at(-2).message, /4000 more elements/);
  t.is(findings.at(-1).code, 'ORIGINS_EMPTY');
});
