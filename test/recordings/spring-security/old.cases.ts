import type { Case } from '../../recorder/case.js';
import { http, rule, secured, security, securityBean } from '../../support/spring-security.js';
import { as, BEHIND_PROXY, BOTH, credentials, errorPage, fetchToken, get, HTTPS, post, withToken } from './requests.js';
import { ALL, forEach, OLD, V30, V31, V32, V40, V42, V423, V32_ON_43 } from './versions.js';

const EXPRESSIONS = 'use-expressions="true"';
const RULES = [
  rule('/open/**', 'permitAll'),
  rule('/admin/**', "hasRole('ROLE_ADMIN')"),
  rule('/orders/**', 'isAuthenticated()'),
  rule('/**', 'permitAll'),
];
const BENT = [
  '/ADMIN/x',
  '/admin;a=b/x',
  '/admin%3Ba/x',
  '//admin/x',
  '/open/../admin/x',
  '/admin/../open/x',
  '/admin/./x',
  '/admin%20/x',
  '/admin/%2e%2e/x',
  '/admin/a%0ab',
  '/admin/%25',
  '/reports/A.do',
  '/Reports/a.do',
  '/reports/a.do/',
  '/reports/a.do%3Fx',
  '/reports/a.do%20',
  '/%20reports/a.do',
  '/reports/a%0a.do',
  '/a/b/edit',
  '/a/b/edit/',
  '/exact',
  '/exact/',
  '/exact%3B',
  '/%E2%84%AAey',
  '/%3B/exact',
  '/one/',
  '/one',
  '/one/a/',
];

const visit = ({ line, login, logout, logIn }, root = '') => {
  const signed = (request) => (line < 4 ? request : withToken(request));
  const token = line < 4 ? [] : [fetchToken(`${root}/open/form`)];
  return [
    get(`${root}/orders?page=2`),
    ...token,
    get(root + login),
    signed(logIn('ann', { password: 'wrong', url: root + login })),
    signed(logIn('held', { url: root + login })),
    signed(logIn('ANN', { url: `${root}/x${login}` })),
    signed(logIn('ann', { url: root + login })),
    get(`${root}/orders?page=2`, { probe: ['user', 'role USER', 'role ROLE_USER', 'encodeURL /a'] }),
    get(`${root}/admin/x`),
    post(`${root}/orders`),
    ...token,
    get(`${root}/x${logout}`),
    signed(post(root + logout)),
    get(`${root}/orders`),
    logIn('root', { url: root + login, jar: 'direct' }),
    get(`${root}/admin/x`, { jar: 'direct' }),
    logIn('root', { password: 'wrong', url: root + login, jar: false }),
  ];
};

export default [
  ...forEach(OLD, 'the defaults of auto-config', (v) => ({
    ...secured([http(`auto-config="true" ${EXPRESSIONS}`, RULES), v.users]),
    requests: [
      ...visit(v),
      ...['/spring_security_login', '/spring_security_login?login_error', '/spring_security_login?x', '/login?error']
        .concat(['/x/spring_security_login', '/spring_security_login;a', '/logout', '/login?logout'])
        .map((url) => get(url, { jar: false })),
      post('/spring_security_login', '', { jar: false }),
      as('zoe q', '/orders', { probe: ['user'] }),
      as('nobody', '/open/x'),
      ...['basic YW5uOnNlY3JldA==', 'Basic YW5uOnNlY3JldA', 'Basic YW5u OnNlY3JldA==', 'Basic !!!!', 'Basic YW5u']
        .concat(['BasicXYW5uOnNlY3JldA==', 'Basic YW', 'Basic YW5uOnNlY3JldA==AAAA'])
        .map((Authorization) => get('/orders', { headers: { Authorization }, jar: false })),
      get('/open/x', { probe: ['try login ann secret', 'user', 'try logout', 'journal'], jar: false }),
    ],
  })),
  ...forEach(OLD, 'pages of its own, under a context path', (v) => ({
    ...secured(
      [
        http(
          `${EXPRESSIONS} ${v.line < 4 ? 'access-denied-page="/open/denied"' : ''}`,
          rule('/secure/**', 'permitAll', 'requires-channel="https"'),
          RULES,
          '<form-login login-page="/open/in" default-target-url="/home"/>',
          v.line > 3 ? '<logout delete-cookies="theme"/>' : '<logout/>',
          '<session-management invalid-session-url="/open/gone"/>',
        ),
        v.users,
      ],
      { before: [BEHIND_PROXY] },
    ),
    contextPath: '/shop',
    requests: [...visit(v, '/shop'), get('/shop/SECURE/x'), get('/shop/secure/x', { headers: HTTPS, jar: false })],
  })),
  ...forEach([...ALL, V423, V32_ON_43], 'paths that are spelled oddly', (v) => ({
    ...secured([
      v.line > 5 ? securityBean('web.firewall.DefaultHttpFirewall', 'wall') : '',
      v.line > 5 ? security('http-firewall', 'ref="wall"') : '',
      http(
        `${EXPRESSIONS} create-session="never"`,
        ['/admin/**', '/Reports/*.do', '/**/edit', '/exact', '/key', '/one/*'].map((path) => rule(path, 'denyAll')),
        rule('/**', 'permitAll'),
        '<http-basic/>',
        v.quiet,
      ),
      v.users,
    ]),
    requests: [
      ...BENT.map((url) => as(undefined, url)),
      as(undefined, '/x%3By/z', { probe: ['path'] }),
      as(undefined, '/x', { method: 'PROPFIND' }),
      as(undefined, '/x?%01=1', { probe: ['parameters'] }),
    ],
  })),
  ...forEach(OLD, 'lists of roles, and methods', (v) => ({
    ...secured([
      http(
        v.line < 4 ? '' : 'use-expressions="false"',
        rule('/a/**', 'ROLE_USER'),
        rule('/a/**', 'ROLE_ADMIN', 'method="POST"'),
        rule('/b/**', 'ROLE_ADMIN, ROLE_ANONYMOUS'),
        rule('/B/**', 'IS_AUTHENTICATED_FULLY'),
        rule('/c/**', 'IS_AUTHENTICATED_ANONYMOUSLY'),
        '<http-basic/>',
        v.quiet,
      ),
      v.users,
    ]),
    requests: [
      ...['/a/x', '/b/x', '/c/x', '/d'].flatMap((url) => [as(undefined, url), as('ann', url)]),
      ...['POST', 'PATCH', 'PROPFIND'].flatMap((method) => ['/a/x', '/d'].map((url) => as('ann', url, { method }))),
    ],
  })),
  ...forEach([V30, V31, V40, V42], 'regular expressions', (v) => ({
    ...secured([
      http(
        `${EXPRESSIONS} create-session="never" ${v.line < 3.1 ? 'path-type' : 'request-matcher'}="regex"`,
        rule('/Admin/.*', 'denyAll'),
        rule('/exact', 'denyAll'),
        '<http-basic/>',
        v.quiet,
      ),
      v.users,
    ]),
    requests: ['/Admin/x', '/admin/x', '/Admin/a%0ab', '/exact', '/exact?x'].map((url) => as(undefined, url)),
  })),
  ...['', 'lowercase-comparisons="false"'].flatMap((more) =>
    forEach([V30], `filters="none" ${more}`, (v) => ({
      ...secured([
        http(more, rule('/**', 'ROLE_USER'), '<intercept-url pattern="/Css/**" filters="none"/>', '<http-basic/>'),
        v.users,
      ]),
      requests: ['/Css/a', '/css/a', '/css%3Fx/a', '/x'].map((url) => as(undefined, url)),
    })),
  ),
  ...forEach(ALL, 'expressions, sound and broken', (v) => {
    const accesses = [
      "hasRole('ADMIN')",
      "hasAnyRole('audit','x')",
      'permitAll()',
      'isAuthenticated',
      'authenticated',
      'IS_AUTHENTICATED_FULLY',
      'ROLE_USER',
      "hasRole('ROLE_ADMIN') or nonsense()",
      'hasRole(ROLE_ADMIN)',
      "hasRole('ROLE_ADMIN','ROLE_USER')",
      "request.getHeader('X-Key') == 'k'",
      "request.getHeader('X-No') != null",
      "request.getHeader('X-Key').startsWith('k')",
      "request.getHeader('X-No').equals('k')",
      "'K'.equalsIgnoreCase(request.getHeader('X-Key'))",
      "request.getMethod() == 'GET'",
      "request.remoteAddr == '127.0.0.1'",
      "hasAuthority('audit')",
      'anonymous()',
    ];
    return {
      ...secured([
        http(
          `${EXPRESSIONS} create-session="never"`,
          accesses.map((access, index) => rule(`/${index}`, access)),
          '<http-basic/>',
          v.quiet,
        ),
        v.users,
      ]),
      requests: accesses.flatMap((_, index) => [
        as(undefined, `/${index}`),
        as('root', `/${index}`, { headers: { ...credentials('root'), 'X-Key': 'k' } }),
      ]),
    };
  }),
  ...[
    ['the default headers, and CSRF', '<headers/>'],
    ['chosen headers', '<headers><frame-options policy="SAMEORIGIN"/><header name="X-A" value="1"/></headers>'],
  ].flatMap(([name, headers]) =>
    forEach([...OLD.slice(2), V423], name, (v) => ({
      ...secured([http(EXPRESSIONS, RULES, '<form-login/><logout/><csrf/>', headers), v.users], {
        before: [BEHIND_PROXY],
        after: [errorPage('/open/problem', 404)],
        dispatchers: ['REQUEST', 'ERROR'],
      }),
      requests: [
        get('/x', { headers: HTTPS }),
        get('/x', {
          headers: HTTPS,
          probe: ['Cache-Control', 'X-Frame-Options', 'X-XSS-Protection', 'X-Content-Type-Options', 'X-A']
            .concat('Strict-Transport-Security')
            .map((header) => `setHeader ${header} own`),
        }),
        get('/x', { probe: ['status 304'] }),
        get('/x', { probe: ['error 404'] }),
        post('/x'),
        fetchToken(),
        withToken(v.logIn('ann')),
        get(v.logout),
        withToken(post('/x')),
        fetchToken(),
        withToken(post(v.logout.toUpperCase())),
        get('/orders'),
      ],
    })),
  ),
  ...['always', 'never', 'stateless'].flatMap((creation) =>
    forEach(creation === 'stateless' ? [V31, V42] : [V30, V32, V42], `create-session="${creation}"`, (v) => ({
      ...secured([http(`auto-config="true" create-session="${creation}" ${EXPRESSIONS}`, RULES, v.quiet), v.users]),
      requests: [
        as(undefined, '/x'),
        as(undefined, '/orders'),
        as('ann', '/orders'),
        v.logIn('ann', { jar: false }),
        v.logIn('ann', { password: 'wrong', jar: false }),
        as(undefined, '/x', { probe: ['createSession', 'encodeURL /a'] }),
      ],
    })),
  ),
  ...forEach(BOTH, 'create-session="always" on an error page', (v) => ({
    ...secured([http('create-session="always"', RULES, '<http-basic/>', v.quiet), v.users], {
      after: [errorPage('/open/problem')],
      dispatchers: ['REQUEST', 'ERROR'],
    }),
    requests: [as(undefined, '/a;v=1')],
  })),
  ...[
    ['an expression where roles are listed', V32, http('auto-config="true"', rule('/**', 'permitAll'))],
    ['a list of roles where expressions are on', V42, http('auto-config="true"', rule('/**', 'ROLE_A,ROLE_B'))],
    ['an unclosed expression', V42, http('auto-config="true"', rule('/**', "hasRole('A'"))],
    ['an attribute of a later version', V32, http('auto-config="true"', '<csrf disabled="true"/>')],
    ['an attribute of an earlier version', V40, http('auto-config="true" access-denied-page="/x"')],
    ['filters="none" after 3.0', V31, http('auto-config="true"', '<intercept-url pattern="/a" filters="none"/>')],
  ].flatMap(([name, target, chain]) =>
    forEach([target], name, (v) => ({ ...secured([chain, v.users]), starts: false })),
  ),
] satisfies Case[];
