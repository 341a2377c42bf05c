import fs from 'node:fs';
import test from 'ava';
import { parity } from '../../src/testing.js';
import { constraint, formLogin, loginConfig, role, USERS } from '../security/declarations.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { springFilter } from '../support/spring-beans.js';
import { http, rule, secured, USERS as SPRING_USERS } from '../support/spring-security.js';
import { layOut } from '../support/start.js';
import { causesOf, compareApps, SITE } from './pairs.js';

const cors = (params = {}, patterns = '/api/*') =>
  filter('cors', 'CorsFilter', { 'cors.allowed.origins': 'https://a.example,https://b.example', ...params }, patterns);
const office = (allow, patterns = '/office/*') => filter('office', 'RemoteAddrFilter', { allow }, patterns);
const admins = (roles, more = {}) => [constraint('/admin/*', { roles, ...more }), loginConfig('BASIC')];
const limit = (bucketRequests) => filter('limit', 'RateLimitFilter', { bucketRequests });
const ADMITS = 'admits what the reference refuses';

const changes = [
  {
    rule: 'an origin that only the candidate lists',
    pair: [cors(), cors({ 'cors.allowed.origins': 'https://a.example,https://b.example,https://c.example' })],
    cause: `${ADMITS}: cors (CORS_ORIGIN_NOT_ALLOWED)`,
    line: 'https://c.example',
  },
  {
    rule: 'a header of the answer to a preflight',
    pair: [cors(), cors({ 'cors.exposed.headers': 'X-Total' })],
    cause: 'sends other headers: access-control-expose-headers',
    line: 'X-Total',
  },
  {
    rule: 'a dot that is not escaped',
    pair: [office(String.raw`10\.1\.1\..*`), office('10.1.1.*')],
    cause: `${ADMITS}: office (ADDRESS_NOT_ALLOWED)`,
    line: '10.1.1.*',
  },
  {
    rule: 'a range that is narrower by one bit',
    pair: ['10.0.0.0/22', '10.0.0.0/23'].map((allow) => filter('plant', 'RemoteCIDRFilter', { allow })),
    cause: 'refuses what the reference admits: plant (ADDRESS_NOT_ALLOWED)',
    line: '10.0.0.0/23',
  },
  {
    rule: 'a rule behind an address rule and a login',
    pair: ['600', '601'].map((age) => [
      office(String.raw`10\.1\.1\.1`, '/*'),
      ...admins(['a']),
      cors({ 'cors.preflight.maxage': age }, '/admin/*'),
    ]),
    cause: 'sends other headers: access-control-max-age',
  },
  {
    rule: 'one more role',
    pair: [admins(['a']), admins(['a', 'b'])],
    cause: `${ADMITS}: security-constraint (ROLE_MISSING)`,
  },
  {
    rule: 'a role behind a form login',
    pair: [['a'], ['b']].map((roles) => [constraint('/admin/*', { roles }), formLogin()]),
    cause: `${ADMITS}: security-constraint (ROLE_MISSING)`,
  },
  {
    rule: 'a method that a constraint leaves out',
    pair: [admins(['a']), admins(['a'], { omitted: ['PATCH'] })],
    cause: `${ADMITS}: security-constraint (LOGIN_REQUIRED)`,
  },
  {
    rule: 'the number of valid nonces',
    pair: [2, 3].map((nonceCacheSize) => filter('csrf', 'CsrfPreventionFilter', { entryPoints: '/', nonceCacheSize })),
    cause: `${ADMITS}: csrf (NONCE_WRONG)`,
  },
  {
    rule: 'a limit of a million',
    pair: [limit(1_000_000), limit(1_000_010)],
    cause: `${ADMITS}: limit (RATE_LIMIT_EXCEEDED)`,
  },
  {
    rule: 'another status',
    pair: [403, 404].map((denyStatus) => filter('office', 'RemoteAddrFilter', { allow: 'x', denyStatus })),
    cause: 'answers with another status: 403 in the reference, 404 in the candidate',
  },
  {
    rule: 'the lifetime of one content type',
    pair: ['A60', 'A61'].map((lifetime) => filter('e', 'ExpiresFilter', { 'ExpiresByType font/woff2': lifetime })),
    cause: 'sends other headers: cache-control',
  },
  {
    rule: 'another encoding',
    pair: ['ISO-8859-1', 'ISO-8859-15'].map((encoding) =>
      filter('e', 'SetCharacterEncodingFilter', { encoding, ignore: true }),
    ),
    cause: 'shows the application something else: parameters',
  },
  {
    rule: "a path that a filter of the user's no longer covers",
    pair: ['/*', '/admin/*'].map((pattern) => filter('audit', 'com.acme.Audit', {}, pattern)),
    cause: 'shows the application something else: filters of its own',
  },
  {
    rule: 'a forward that a filter no longer meets',
    pair: [['REQUEST', 'FORWARD'], []].map((types) =>
      filter('office', 'RemoteAddrFilter', { allow: 'x' }, '/office/*', types),
    ),
    cause: `${ADMITS}: office (ADDRESS_NOT_ALLOWED)`,
  },
  {
    rule: 'a session cookie that is no longer secure',
    pair: [true, false].map((secure) => tag('session-config', tag('cookie-config', tag('secure', secure)))),
    cause: 'sends other headers: cookie JSESSIONID',
  },
];

// One at a time, since each answer has a time limit that the others' work would use up.
for (const { rule, pair, cause, line } of changes) {
  test.serial(`notices ${rule}`, async (t) => {
    const [reference, candidate] = pair.map((elements) => [elements, SITE].flat());
    const { differences, compared, undecidable, notExercised } = await compareApps(t, reference, candidate);
    const [first] = differences;
    t.is(first?.cause, cause, first ? undefined : JSON.stringify({ compared, undecidable, notExercised }));
    if (line) t.true(fs.readFileSync(first.file, 'utf8').split('\n')[first.line - 1].includes(line));
  });
}

test('a change to the last of many patterns is noticed', async (t) => {
  const many = (origin) => [
    ...Array.from({ length: 40 }, (_, index) => constraint(`/c${index}/*`, { roles: [] })),
    filter('last', 'CorsFilter', { 'cors.allowed.origins': origin }, '/last/*'),
    SITE,
  ];
  const [first] = (await compareApps(t, many('https://a.example'), many('*'))).differences;
  t.is(first.cause, `${ADMITS}: last (CORS_ORIGIN_NOT_ALLOWED)`);
});

test('a login that neither side accepts is no match', async (t) => {
  const { undecidable } = await compareApps(t, admins(['admin']), admins(['admin']), {
    files: USERS,
    user: 'ann:typo',
  });
  t.is(undecidable[0].cause, 'neither side accepts the login (LOGIN_FAILED)');
});

const sameInEffect = [
  {
    rule: 'the order of a list',
    pair: ['GET,PUT', 'PUT, GET'].map((list) => [cors({ 'cors.allowed.methods': list }), SITE]),
  },
  { rule: 'a default that is written out', pair: [[cors()], [cors({ 'cors.preflight.maxage': 1800 })]] },
  {
    rule: 'the names of filters and servlets',
    pair: [
      [cors(), SITE],
      [cors().replaceAll('>cors<', '>x<'), SITE.replaceAll('>site<', '>y<')],
    ],
  },
  {
    rule: 'a range written as a pattern',
    pair: [
      [office(String.raw`10\.2\.3\.\d+`)],
      [filter('office', 'RemoteCIDRFilter', { allow: '10.2.3.0/24' }, '/office/*')],
    ],
  },
  {
    rule: 'tokens and the clock',
    pair: Array(2).fill([
      filter('csrf', 'RestCsrfPreventionFilter'),
      limit(3),
      filter('e', 'ExpiresFilter', { ExpiresDefault: 'A60' }),
    ]),
  },
];

for (const { rule, pair } of sameInEffect) {
  test(`raises no alarm over ${rule}`, async (t) => {
    const result = await compareApps(t, ...pair);
    t.deepEqual(causesOf(result), []);
    t.true(result.compared > 50);
  });
}

const BUILT_IN = {
  AddDefaultCharsetFilter: { encoding: 'ISO-8859-2' },
  CsrfPreventionFilter: {},
  ExpiresFilter: { ExpiresDefault: 'access plus 1 day' },
  FailedRequestFilter: {},
  HttpHeaderSecurityFilter: {},
  RemoteHostFilter: { deny: String.raw`192\.0\.2\.9` },
  RemoteIpFilter: {},
  RestCsrfPreventionFilter: {},
  SessionInitializerFilter: {},
  'com.thetransactioncompany.cors.CORSFilter': {},
  'org.ebaysf.web.cors.CORSFilter': {},
  'org.eclipse.jetty.servlets.CrossOriginFilter': {},
  [springFilter('CharacterEncodingFilter')]: { encoding: 'KOI8-R', forceEncoding: true },
  [springFilter('ForwardedHeaderFilter')]: { removeOnly: true },
  [springFilter('HiddenHttpMethodFilter')]: {},
};

for (const [className, params] of Object.entries(BUILT_IN)) {
  test(`notices a path that ${className} has lost`, async (t) => {
    const [both, one] = [['/a/*', '/b/*'], '/a/*'].map((patterns) => [filter('it', className, params, patterns), SITE]);
    const { differences } = await compareApps(t, both, one);
    t.not(differences.length, 0);
    t.deepEqual(
      differences.filter(({ request, kind }) => kind === 'start' || !/\/(?:b|%62)/.test(request.url)),
      [],
    );
  });
}

const springChanges = [
  { rule: 'a role', access: ["hasRole('ADMIN')", "hasAnyRole('ADMIN', 'USER')"], login: '<http-basic/>' },
  {
    rule: 'a role behind a form and a token',
    access: ["hasRole('ADMIN')", "hasAnyRole('ADMIN', 'USER')"],
    login: '<form-login/>',
  },
  { rule: 'a range', access: ["hasIpAddress('10.0.0.0/24')", "hasIpAddress('10.0.0.0/23')"], login: '<http-basic/>' },
];

for (const { rule: name, access, login } of springChanges) {
  test(`draws requests from Spring Security's rules: ${name}`, async (t) => {
    const [reference, candidate] = access.map((expression) => {
      const { webXml, files } = secured([
        http('request-matcher="ant"', rule('/books/*/edit', expression), rule('/**', 'permitAll'), login),
        SPRING_USERS,
      ]);
      return layOut(t, webXml, files).webapp;
    });
    const [first] = (await parity(candidate, { against: reference })).differences;
    t.like(first, { kind: 'admits', request: { url: '/books/x/edit' } });
    t.regex(first.file, /applicationContext\.xml$/);
  });
}

test('what the candidate admits comes before all else, and a cause stays together', async (t) => {
  const reference = [cors(), office('x'), SITE];
  const result = await compareApps(t, reference, [
    cors({ 'cors.allowed.origins': 'https://a.example', 'cors.exposed.headers': 'X' }),
    SITE,
  ]);
  t.deepEqual([...new Set(result.differences.map(({ kind }) => kind))], ['admits', 'refuses', 'headers']);
  const runs = result.differences.filter(({ cause }, index, all) => cause !== all[index - 1]?.cause);
  t.is(runs.length, causesOf(result).length);
});

for (const [side, pair] of [
  ['candidate', [[SITE], [cors({ 'cors.preflight.maxage': 'soon' })]]],
  ['reference', [[cors({ 'cors.preflight.maxage': 'soon' })], [SITE]]],
] as const) {
  test(`a ${side} that refuses to start is a difference`, async (t) => {
    const result = await compareApps(t, ...pair);
    t.deepEqual(causesOf(result), [`the ${side} refuses to start: PARAMETER_INVALID`]);
    t.is(result.differences[0][side].decision, 'not-started');
  });
}

test('against another version, it tells what an upgrade changes', async (t) => {
  const { webapp } = layOut(t, [filter('cors', 'CorsFilter'), SITE]);
  const upgrade = await parity(webapp, { againstTomcat: '8.5.31', tomcat: '8.5.100' });
  t.true(causesOf(upgrade).includes('refuses what the reference admits: cors (CORS_ORIGIN_NOT_ALLOWED)'));
  t.deepEqual((await parity(webapp, { againstTomcat: '8.5.100', tomcat: '8.5.100' })).differences, []);
});

test('host names are drawn from a pattern where the connector looks them up', async (t) => {
  const server =
    '<Server><Service><Connector enableLookups="true"/><Engine><Host name="localhost"/></Engine></Service></Server>';
  const pair = ['bots', 'spiders'].map((name) => [
    filter('hosts', 'RemoteHostFilter', { deny: String.raw`.*\.${name}\.example` }),
    SITE,
  ]);
  const [first] = (await compareApps(t, ...pair, { files: { 'conf/server.xml': server } })).differences;
  t.is(first.kind, 'admits');
  t.regex(first.details.join(), /named \w+\.bots\.example/);
});

test('a guard that is skipped is missed by the candidate alone', async (t) => {
  const result = await compareApps(t, [office('x'), SITE], [office('x'), SITE], { skip: ['office'] });
  t.is(result.differences[0].kind, 'admits');
  t.like(result.notExercised[0], { rule: 'office', reason: 'it is left out by --skip' });
});

test('the user of --user logs in to the realm of each side', async (t) => {
  const pair = [['staff'], ['admin']].map((roles) => [...admins(roles), role('staff'), SITE]);
  const { differences } = await compareApps(t, ...pair, { files: USERS, user: 'bob:secret' });
  t.true(differences.some(({ kind, details }) => kind === 'refuses' && details.includes('as the user of --user')));
  t.notRegex(JSON.stringify(differences), /bob|secret/);
});

test('the report names the rules that it could not exercise', async (t) => {
  const unmapped = tag(
    'filter',
    tag('filter-name', 'idle'),
    tag('filter-class', 'org.apache.catalina.filters.CorsFilter'),
  );
  const elements = [filter('audit', 'com.acme.Audit'), unmapped, office('x', '/api/*'), cors(), SITE];
  const { exercised, notExercised } = await compareApps(t, elements, elements);
  const reasons = Object.fromEntries(notExercised.map(({ rule, reason }) => [rule, reason]));
  t.regex(reasons['audit'], /stand-in/);
  t.regex(reasons['idle'], /mapped to no path/);
  t.regex(reasons['cors: cors.allowed.origins'], /earlier step answered every request/);
  t.true(exercised.some(({ rule }) => rule === 'office: allow'));
});

test('every run gives the same result', async (t) => {
  const [reference, candidate] = ['1', '2'].map(
    (end) => layOut(t, [office(String.raw`10\.\d+\.0\.${end}`), filter('csrf', 'CsrfPreventionFilter'), SITE]).webapp,
  );
  const once = await parity(candidate, { against: reference });
  t.not(once.differences.length, 0);
  t.deepEqual(await parity(candidate, { against: reference }), once);
});

test('the number of requests grows in step with the descriptor', async (t) => {
  const section = (index) => [
    filter(`everywhere${index}`, 'CorsFilter', { 'cors.allowed.origins': `https://${index}.example` }),
    filter(`office${index}`, 'RemoteAddrFilter', { deny: String.raw`10\.0\.0\.${index}` }, [
      `/s${index}/*`,
      `*.e${index}`,
    ]),
    constraint(`/s${index}/admin/*`, { roles: ['*'] }),
    role(`role${index}`),
    servlet(`servlet${index}`, 'com.acme.Section', `/s${index}/*`),
  ];
  const counts = [];
  for (const length of [9, 12, 15]) {
    const elements = [...Array.from({ length }, (_, index) => section(index)).flat(), loginConfig('BASIC')];
    counts.push((await compareApps(t, elements, elements)).compared);
  }
  t.true(counts[2] - counts[1] <= (counts[1] - counts[0]) * 1.01, String(counts));
});

const misuses = [
  [{}, /--against/],
  [{ against: 'a.xml', methods: ['SEND'] }, /"SEND"/],
  [{ against: 'a.xml', user: 'ann' }, /NAME:PASSWORD/],
  [{ against: 'a.xml', rate: 0 }, /above zero/],
  [{ agianst: 'a.xml' }, /Did you mean "against"/],
  [{ against: 'no-such.xml' }, /does not exist/],
  [{ against: 'ftp://127.0.0.1' }, /http:\/\//],
  [{ against: 'http://ann:secret@127.0.0.1' }, /^--against: take the login out of the URL, and give it with --user$/],
  [{ against: 'http://127.0.0.1', againstTomcat: '9.0' }, /its own version/],
] as const;

for (const [options, message] of misuses) {
  test(`wrong usage: ${JSON.stringify(options)}`, async (t) => {
    await t.throwsAsync(parity(layOut(t, [SITE]).webapp, options), { name: 'UsageError', message });
  });
}
