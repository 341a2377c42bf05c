import test from 'ava';
import { check } from '../../../src/check/check.js';
import { explain } from '../../../src/explain/explain.js';
import { parity } from '../../../src/parity/parity.js';
import { securityFilterChain } from '../../../src/spring.js';
import { filter } from '../../support/descriptors.js';
import { corsFilterBean, corsSource } from '../../support/spring-beans.js';
import { CHAIN, http, rule, RULES, USERS } from '../../support/spring-security.js';
import { basic, layOutSecured, textAt } from './support.js';

const SOURCE = corsSource({ '/**': { allowedOrigins: ['https://a.example'], allowedHeaders: ['*'] } }, 'id="source"');
const chain = (attributes, ...children) => [http(attributes, ...children, '<http-basic/>'), USERS, SOURCE];
const open = (pattern, more?) => rule(pattern, 'permitAll', more);
const closed = (pattern, more?) => rule(pattern, 'authenticated', more);
const HIDDEN = 'SPRING_RULE_HIDDEN';
const BLOCKS = 'SPRING_LOGIN_BLOCKS_PREFLIGHT';
const LATE_CORS = ['<custom-filter ref="cors" position="LAST"/>'];
const CORS_BEAN = corsFilterBean('<ref bean="source"/>');

const advice = [
  ['the usual rules', chain('', RULES)],
  ['a rule behind one for all', chain('', closed('/**'), open('/a')), HIDDEN, '"/a"'],
  ['a rule inside an earlier folder', chain('', open('/a/**'), closed('/a/b/*.do')), HIDDEN, '"/a/b/*.do"'],
  ['a path under an earlier wildcard', chain('', open('/a/*'), closed('/a/admin')), HIDDEN, '"/a/admin"'],
  ['a pattern under an earlier wildcard', chain('', open('/a/*'), closed('/a/admin*')), HIDDEN, '"/a/admin*"'],
  ['a folder behind every depth of it', chain('', open('/*/**'), closed('/a/b/**')), HIDDEN, '"/a/b/**"'],
  ['a folder that only starts alike', chain('', open('/a/**'), closed('/ab/**'))],
  ['a folder behind one level of it', chain('', open('/a/*'), closed('/a/**'))],
  ['a wider wildcard behind a narrower', chain('', open('/a/?'), closed('/a/*'))],
  ['a rule behind one for one method', chain('', open('/a/**', 'method="GET"'), closed('/a/b'))],
  [
    'a method behind a rule for all methods',
    chain('', open('/a/**'), closed('/a/**', 'method="POST"')),
    HIDDEN,
    'POST',
  ],
  [
    'a regular expression behind one for all',
    chain('request-matcher="regex"', open('/.*'), closed('/a')),
    HIDDEN,
    '"/a"',
  ],
  [
    'a regular expression inside an earlier one',
    chain('request-matcher="regex"', open('/a/.*'), closed('/a/b/\\d+')),
    HIDDEN,
    '"/a/b/',
  ],
  ['alternatives of which one is outside', chain('request-matcher="regex"', open('/a/.*'), closed('/a/b|/c'))],
  ['an optional slash', chain('request-matcher="regex"', open('/a/.*'), closed('/a/?b'))],
  ['a repeated pattern', chain('', closed('/a'), open('/a')), 'SPRING_RULE_REPLACED', 'authenticated'],
  [
    'a chain inside an earlier one',
    [http('pattern="/a/**" security="none"'), ...chain('pattern="/a/b/**"', RULES)],
    HIDDEN,
    '"/a/b/**"',
  ],
  [
    'a login page that needs a login',
    chain('', RULES, '<form-login login-page="/in"/>'),
    'SPRING_LOGIN_PAGE_PROTECTED',
    '"/in"',
  ],
  ['CORS after the rules', [...chain('', closed('/**'), LATE_CORS), CORS_BEAN], BLOCKS, 'authenticated'],
  [
    'CORS after rules that let OPTIONS pass',
    [...chain('', open('/**', 'method="OPTIONS"'), closed('/**'), LATE_CORS), CORS_BEAN],
  ],
  ['CORS in its place', chain('', closed('/**'), '<cors configuration-source-ref="source"/>')],
] as const;

for (const [name, elements, code, culprit] of advice) {
  test(`check on ${name}`, async (t) => {
    const { findings, starts } = await check(layOutSecured(t, elements), { skip: ['report'] });
    const own = findings.filter(
      (finding) => finding.code.startsWith('SPRING_') && finding.code !== 'SPRING_SECURITY_VERSION',
    );
    t.deepEqual([starts, ...own.map((finding) => finding.code)], code ? [true, code] : [true]);
    if (code) t.true(textAt(own[0]).includes(culprit), textAt(own[0]));
  });
}

test('check sees a login in front of a CORS filter of the descriptor', async (t) => {
  const after = [filter('cors', 'CorsFilter', { 'cors.allowed.origins': 'https://a.example' })];
  const { findings } = await check(layOutSecured(t, chain('', RULES), { after }), { skip: ['report'] });
  t.true(findings.some(({ message, severity }) => severity === 'warning' && /preflight/.test(message)));
});

const ask = (webapp, path, headers = {}) =>
  explain(webapp, { method: 'GET', url: `http://localhost${path}`, headers: Object.entries(headers).flat() });

test('explain names the rule that admits, and the one that refuses', async (t) => {
  const webapp = layOutSecured(t, [http('pattern="/css/**" security="none"'), ...chain('', RULES)]);
  t.regex((await ask(webapp, '/css/a')).steps[0].note, /"\/css\/\*\*" has no security \(.*applicationContext\.xml:2:/);
  t.regex(
    (await ask(webapp, '/admin/a', basic('root'))).steps[0].note,
    /"\/admin\/\*\*".*hasRole\('ADMIN'\).*\.xml:5:/,
  );
  const refused = await ask(webapp, '/admin/a', basic('ann'));
  t.like(refused, { status: 403, reached: null, refusal: { code: 'SPRING_ACCESS_DENIED', line: 5 } });
});

const REFERENCE = [
  open('/open/**'),
  rule('/admin/**', "hasRole('ADMIN')"),
  closed('/docs/*', 'method="GET"'),
  open('/**'),
];

const changes = [
  ['a rule that is lost', (rules) => rules.toSpliced(1, 1), /^\/admin/],
  ['a role that is weakened', (rules) => rules.with(1, closed('/admin/**')), /^\/admin/],
  ['a folder that is narrowed', (rules) => rules.with(1, rule('/admin/*', "hasRole('ADMIN')")), /^\/admin/],
  ['another method', (rules) => rules.with(2, closed('/docs/*', 'method="HEAD"')), /^\/docs/],
  ['CSRF protection that is switched off', (rules) => [...rules, '<csrf disabled="true"/>'], /^\//],
] as const;

for (const [name, change, where] of changes) {
  test(`parity finds ${name}`, async (t) => {
    const against = layOutSecured(t, chain('', REFERENCE));
    const { differences } = await parity(layOutSecured(t, chain('', change(REFERENCE))), { against });
    t.true(differences.some(({ request }) => where.test(new URL(request.url, 'http://localhost').pathname)));
  });
}

test('parity finds no difference between two copies', async (t) => {
  const copy = () => layOutSecured(t, chain('', REFERENCE, '<form-login/><logout/>'));
  const { compared, differences } = await parity(copy(), { against: copy() });
  t.deepEqual(differences, []);
  t.true(compared > 20);
});

test('parity holds a port in code to the XML, under --evaluate', async (t) => {
  const app = layOutSecured(t, [http('', rule('/admin/**', 'denyAll'), open('/**'), '<http-basic/>'), USERS]);
  const port = securityFilterChain((builder) =>
    builder.authorizeHttpRequests((requests) =>
      requests.requestMatchers('/admin/*').denyAll().anyRequest().permitAll(),
    ),
  );
  const { differences } = await parity(app, { against: app, bind: { [CHAIN]: port }, evaluate: true });
  t.true(differences.some(({ request, candidate }) => request.url.includes('/admin/') && candidate.status === 200));
});
