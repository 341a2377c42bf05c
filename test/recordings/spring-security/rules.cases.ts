import type { Case } from '../../recorder/case.js';
import { SPRING_SECURITY_MVC } from '../../recorder/targets.js';
import { servlet } from '../../support/descriptors.js';
import { bean } from '../../support/spring-beans.js';
import { http, rule, RULES, secured, securityBean, USERS } from '../../support/spring-security.js';
import { A, actual, B, preflight } from '../spring/requests.js';
import { as, BEHIND_PROXY, BOTH, byEveryone, get, HTTPS, NO_CSRF, NO_HEADERS, V5, visit } from './requests.js';

const basic = (attributes, ...children) =>
  http(`create-session="stateless" ${attributes}`, ...children, '<http-basic/>', NO_CSRF, NO_HEADERS);

const chain = (name, elements, requests, more = {}) => ({
  name,
  targets: BOTH,
  ...secured([...elements, USERS], more),
  requests,
});

/** Each access guards a path of its own. */
function accesses(name, attributes, texts, ...children) {
  const rules = texts.map((text, index) => rule(`/${index}`, text));
  const urls = [...texts.keys(), 'other'].map((index) => `/${index}`);
  return chain(name, [basic(attributes, rules, children)], byEveryone(urls));
}

const denying = (patterns, rest = '/**') => [...patterns.map((each) => rule(each, 'denyAll')), rule(rest, 'permitAll')];
const anonymously = (urls) => urls.split(/\s+/).map((url) => as(undefined, url));

const EXPRESSIONS = [
  'permitAll',
  'denyAll()',
  "hasRole('ADMIN')",
  "hasRole('admin')",
  "hasRole('ANONYMOUS')",
  "hasAnyRole('NONE','ROLE_USER')",
  "hasAnyRole('ADMIN,USER')",
  "hasAuthority('audit')",
  "hasAuthority('ADMIN')",
  "hasAnyAuthority('x', 'ROLE_USER')",
  'isAnonymous()',
  'anonymous',
  'isRememberMe()',
  'isFullyAuthenticated()',
  'fullyAuthenticated or rememberMe',
  "isAuthenticated() AND NOT hasRole('ADMIN')",
  "!isAnonymous() && (hasRole('X') || hasAuthority('audit'))",
  "hasRole('ADMIN') or hasRole('USER') and false",
  "authentication.name == 'ann'",
  "isAuthenticated() and principal.username != 'ann'",
  "principal.username == 'ann'",
  "request.method eq 'GET'",
];

const PATTERNS = ['/admin/**', '/one/*', '/exact', '/dir/', '/file?.txt', '/*.do', '/ids/{id:\\d+}', '/a/*/c', '/pre*'];
const PATHS = `/admin /admin/ /admin/a/b /adminx /ADMIN/a /%61dmin/a /admin.json /one /one/ /one/a /one/a/ /one/a/b /exact
  /exact/ /exact.json /exact?x=1 /exact%20 /dir /dir/ /file1.txt /file.txt /a.do /.do /x/a.do /a.do/ /ids/12 /ids/1x
  /a/b/c /a/c /pre /prefix /prefix/ /prefix/a /caf%C3%A9 /`;

const matcher = (name, id, ...values) => securityBean(`web.util.matcher.${name}RequestMatcher`, id, {}, ...values);
const INTROSPECTOR = 'org.springframework.web.servlet.handler.HandlerMappingIntrospector';
const MVC = '<mvc:annotation-driven/>';

export default [
  accesses('expressions', '', EXPRESSIONS),
  accesses('expressions in the other interceptor', 'use-authorization-manager="false"', EXPRESSIONS.slice(0, 3)),
  accesses('expressions in an authorization manager', 'use-authorization-manager="true"', EXPRESSIONS.slice(0, 3)),
  accesses('lists of roles', 'use-expressions="false" use-authorization-manager="false"', [
    'ROLE_ADMIN',
    'ROLE_NONE, ROLE_USER',
    'ROLE_ANONYMOUS',
    'IS_AUTHENTICATED_ANONYMOUSLY',
    'IS_AUTHENTICATED_REMEMBERED',
    'IS_AUTHENTICATED_FULLY,ROLE_ADMIN',
  ]),
  accesses(
    'without the anonymous user',
    '',
    ['permitAll', 'denyAll', 'isAnonymous()', '!isAuthenticated()', "hasIpAddress('127.0.0.1')"],
    '<anonymous enabled="false"/>',
  ),
  accesses(
    'another anonymous user',
    '',
    ["hasRole('GUEST')", "hasRole('ANONYMOUS')", 'isAnonymous()', "authentication.name == 'guest'"],
    '<anonymous username="guest" granted-authority="ROLE_GUEST,ROLE_ADMIN" key="k"/>',
  ),
  chain(
    'addresses',
    [
      basic('', [
        rule('/one', "hasIpAddress('127.0.0.2')"),
        rule('/range', "hasIpAddress('10.1.0.0/15') or hasIpAddress('2001:db8::/32')"),
        rule('/all', "hasIpAddress('0.0.0.0/0')"),
        rule('/not', "not hasIpAddress('10.0.0.1')"),
      ]),
    ],
    ['/one', '/range', '/all', '/not'].flatMap((url) => [
      as(undefined, url, { from: '127.0.0.2' }),
      ...['10.0.0.1', '10.2.0.1', '2001:db8::1', '::ffff:10.0.0.1', 'unknown'].map((address) =>
        get(url, { headers: { 'X-Forwarded-For': address } }),
      ),
    ]),
    { before: [BEHIND_PROXY] },
  ),
  chain(
    'variables',
    [basic('', rule('/users/{name}/**', '#name == authentication.name'))],
    byEveryone(['/users/ann', '/users/ann/x', '/users/anonymousUser/x', '/users/ANN']),
  ),
  chain(
    'methods and repeated patterns',
    [
      basic('', [
        rule('/docs/**', 'permitAll', 'method="GET"'),
        rule('/docs/**', "hasRole('ADMIN')", 'method="DELETE"'),
        rule('/twice', 'denyAll'),
        rule('/twice', 'permitAll'),
        rule('/**', 'permitAll', 'method="OPTIONS"'),
        rule('/**', 'authenticated'),
      ]),
    ],
    ['GET', 'HEAD', 'POST', 'DELETE', 'OPTIONS'].flatMap((method) => byEveryone(['/docs/a', '/twice'], { method })),
  ),
  chain(
    'Ant patterns',
    [basic('', denying([...PATTERNS, '/**/secret/**', '/**/*.bak', '/deep/**/end', 'bare/**', '/x**', '/café']))],
    anonymously(
      `${PATHS} /secret /q/secret/r /secrets /q/r.bak /r.bak/ /deep/end /deep/a/b/end /deep/a/end/ /bare/a /xy /xy/z`,
    ),
  ),
  chain(
    'Ant patterns under prefix mappings',
    [basic('', denying(['/api/admin/**', '/users', '/api']))],
    anonymously('/api/admin/x /api/users /users /api /api/ /admin/x'),
    { patterns: ['/', '/api/*'] },
  ),
  ...['regex', 'ciRegex'].map((syntax) =>
    chain(
      `${syntax} patterns`,
      [
        basic(
          `request-matcher="${syntax}"`,
          denying(['/admin/.*', '\\A/exact\\Z', '/q\\?debug=(on|1)', '^/ids/[0-9]+$', '.*\\.do', '/caf\\p{L}'], '/.*'),
        ),
      ],
      anonymously(`${PATHS} /q /q?debug=on /q?debug=%31 /q?DEBUG=ON /q?debug=on&x /x?a.do /exact? /admin/%C2%85`),
    ),
  ),
  ...[
    ['MVC patterns by default', '', [SPRING_SECURITY_MVC['6.5']]],
    ['Ant patterns beside MVC', 'request-matcher="ant"', Object.values(SPRING_SECURITY_MVC)],
  ].map(([name, attributes, targets]) => ({
    ...chain(name, [MVC, basic(attributes, denying([...PATTERNS, '/users']))], [], { patterns: ['/', '/api/*'] }),
    requests: anonymously(`${PATHS} /api/admin/x /api/users /api/exact /api /api/`),
    targets,
  })),
  {
    ...chain(
      'MVC patterns by an introspector alone',
      [bean(INTROSPECTOR, 'name="mvcHandlerMappingIntrospector"'), basic('', denying(['/admin/**']))],
      anonymously('/api/admin/x /admin/x /api/x'),
      { patterns: ['/', '/api/*'] },
    ),
    targets: [SPRING_SECURITY_MVC['6.5']],
  },
  {
    ...chain(
      'MVC patterns with a servlet path',
      [MVC, basic('', rule('/admin/**', 'denyAll', 'servlet-path="/api"'), rule('/**', 'permitAll'))],
      anonymously('/api/admin/x /admin/x /v2/admin/x /api/x'),
      { patterns: ['/', '/api/*'], after: [servlet('other', 'probe.Report', '/v2/*')] },
    ),
    targets: [SPRING_SECURITY_MVC['6.5']],
  },
  {
    ...chain(
      "a login beside MVC, with MVC's CORS mappings",
      [
        MVC,
        '<mvc:view-controller path="/orders" view-name="orders"/>',
        `<mvc:cors><mvc:mapping path="/orders/**" allowed-origins="${A}" allow-credentials="true"/></mvc:cors>`,
        http('', RULES, '<cors/><form-login/><logout/>'),
      ],
      [...visit(), preflight('/orders'), preflight('/orders', B), preflight('/other'), actual('/orders')],
    ),
    targets: Object.values(SPRING_SECURITY_MVC),
  },
  chain(
    'several chains',
    [
      http('pattern="/static/**" security="none"'),
      http('pattern="/health" security="none"'),
      http('pattern="/v\\d/.*" request-matcher="regex" security="none"'),
      basic('request-matcher-ref="scripts" realm="scripts"', rule('/**', "hasRole('ADMIN')")),
      basic(
        'pattern="/api/**" realm="api" name="api"',
        rule('/api/open', 'permitAll'),
        rule('/api/a', 'authenticated'),
      ),
      http('pattern="/web/**"', RULES, '<form-login login-page="/web/in"/>'),
      matcher(
        'Or',
        'scripts',
        `<list>${matcher('RequestHeader', '', 'X-Script', 'yes')}${matcher('AntPath', '', '/Jobs/**', 'POST', 'false')}</list>`,
      ),
    ],
    [
      ...byEveryone(['/static/a', '/health', '/health/', '/v1/a', '/api/open', '/api/a', '/api/b', '/web/a', '/none'], {
        probe: ['user'],
      }),
      ...byEveryone(['/jobs/a', '/static/a'], { method: 'POST' }),
      ...['yes', 'no'].map((value) => get('/none', { headers: { 'X-Script': value } })),
      ...anonymously('/static/a;b /static/../web/a /none;b'),
    ],
  ),
  chain(
    'channels',
    [
      basic('', [
        rule('/pay/**', 'authenticated', 'requires-channel="https"'),
        rule('/plain/**', 'permitAll', 'requires-channel="http"'),
        rule('/either', 'permitAll', 'requires-channel="any"'),
        rule('/open', 'permitAll'),
        rule('/**', 'permitAll', 'requires-channel="https"'),
      ]),
    ],
    ['/pay/a%20b?x=%31', '/plain/a', '/either', '/open'].flatMap((url) =>
      [{}, HTTPS, { Host: 'app.test:8080' }, { Host: 'app.test:9000' }].map((headers) => get(url, { headers })),
    ),
    { before: [BEHIND_PROXY] },
  ),
  {
    ...chain(
      'channels with port mappings',
      [
        basic('', [
          rule('/**', 'permitAll', 'requires-channel="https"'),
          '<port-mappings><port-mapping http="9000" https="9443"/></port-mappings>',
        ]),
      ],
      ['app.test', 'app.test:9000', 'app.test:9443'].map((Host) => get('/shop/a?b', { headers: { Host } })),
    ),
    contextPath: '/shop',
  },
  {
    ...chain(
      'a channel without access',
      [basic('', '<intercept-url pattern="/a" requires-channel="https"/>', rule('/**', 'denyAll'))],
      [get('/a'), get('/a', { headers: HTTPS })],
      { before: [BEHIND_PROXY] },
    ),
    targets: [V5],
  },
  { ...chain('no rules', [basic('')], byEveryone(['/a'])), targets: [V5] },
  chain(
    'a rule by reference',
    [basic('', '<intercept-url request-matcher-ref="a" access="permitAll"/>'), matcher('AntPath', 'a', '/a')],
    byEveryone(['/a', '/b']),
  ),
] satisfies Case[];
