import type { Case } from '../../recorder/case.js';
import { tomcat } from '../../recorder/targets.js';
import {
  basic,
  collection,
  constraint,
  contextXml,
  loginConfig,
  realm,
  role,
  USERS,
  valve,
} from '../../security/declarations.js';
import { filter, servlet, tag } from '../../support/descriptors.js';

const ADMIN = { roles: ['admin'] };
const NOBODY = { roles: [] };
const PREFLIGHT = { Origin: 'https://a.example', 'Access-Control-Request-Method': 'PUT' };

/** `GET /x` or `/x`, each as nobody and then as each of `users`. */
const requests = (lines, users = []) =>
  lines.flatMap((line) => {
    const [url, method] = line.split(' ').reverse();
    return [{ method, url }, ...users.map((user) => ({ method, url, headers: basic(user) }))];
  });

const guarded = (name, elements, rest, files = {}): Case => ({
  name,
  targets: [tomcat()],
  webXml: [servlet('report', 'probe.Report'), loginConfig('BASIC'), ...elements],
  files: { ...USERS, ...files },
  ...(Array.isArray(rest) ? { requests: rest } : rest),
});

const cors = (patterns, name = 'cors') =>
  filter(name, 'CorsFilter', { 'cors.allowed.origins': '*', 'cors.allowed.methods': 'PUT' }, patterns);
const preflights = (urls) => urls.map((url) => ({ method: 'OPTIONS', url, headers: PREFLIGHT }));

export default [
  guarded(
    'the best pattern decides, even where it leaves the method out',
    [
      constraint('/', NOBODY),
      constraint('/a/*', ADMIN),
      constraint('/a/exact', { ...ADMIN, methods: 'POST' }),
      constraint('/a/b/*', { methods: 'POST' }),
      constraint('*.do', { ...ADMIN, methods: 'PUT' }),
      constraint('*.tar.gz'),
    ],
    requests([
      '/',
      '/a',
      '/a/',
      '/ab',
      '/A/x',
      '/a/exact',
      'POST /a/exact',
      '/a/exact/',
      '/a/b',
      'POST /a/b/c',
      '/a/b/c.do',
      'PUT /a/b/c.do',
      '/a/c.do',
      '/x.do',
      '/x.do/',
      '/x.do.',
      '/x.tar.gz',
      '/a/b/*',
      '/.do',
    ]),
  ),
  guarded(
    'the context root is named by two patterns, which beat the prefix',
    [constraint('/*', NOBODY), constraint('', { ...ADMIN, methods: 'GET' }), constraint('/', { methods: 'POST' })],
    { contextPath: '/shop', requests: requests(['/shop', '/shop/', 'POST /shop/', 'PUT /shop/', '/shop/x']) },
  ),
  guarded(
    'a collection counts with its longest pattern',
    [
      constraint(['/a/b/*', '/a/*'], ADMIN),
      constraint('/a/*'),
      constraint('/c/*', { ...ADMIN, methods: 'GET', more: collection('/c/d/*', { omitted: ['GET', 'HEAD'] }) }),
    ],
    requests(['/a/x', '/a/b/x', '/c/x', 'HEAD /c/x', 'PUT /c/x', '/c/d/x', 'PUT /c/d/x']),
  ),
  guarded(
    'roles add up, no auth-constraint beats them, and an empty one beats all',
    [
      ...[ADMIN, { roles: ['outsider'] }].map((rule) => constraint('/union', rule)),
      ...[ADMIN, {}].map((rule) => constraint('/open', rule)),
      ...[{}, NOBODY, { roles: ['**'] }].map((rule) => constraint('/closed', rule)),
      constraint('/case', { roles: ['Admin'] }),
    ],
    requests(['/union', '/open', '/closed', '/case'], ['ann', 'bob', 'eve']),
  ),
  guarded(
    'one star is the roles in use, and two are any user',
    [
      constraint('/one', { roles: ['*'] }),
      constraint('/two', { roles: ['**'] }),
      constraint('/staff', { roles: ['staff'] }),
    ],
    { probe: ['role *', 'role **', 'user'], requests: requests(['/one', '/two'], ['bob', 'eve']) },
  ),
  guarded(
    'stars that are declared as roles',
    [constraint('/one', { roles: ['*'] }), constraint('/two', { roles: ['**'] }), role('*'), role('**')],
    { probe: ['role *', 'role **'], requests: requests(['/one', '/two'], ['eve']) },
  ),
  guarded(
    'a linked role counts for the star',
    [
      servlet(
        'linked',
        'probe.Report',
        '/linked',
        {},
        tag('security-role-ref', tag('role-name', 'guest'), tag('role-link', 'outsider')),
      ),
      constraint('/*', { roles: ['*'] }),
    ],
    { probe: ['role guest', 'role outsider'], requests: requests(['/linked', '/x'], ['bob', 'eve']) },
  ),
  ...['strict', 'authOnly', 'strictAuthOnly'].flatMap((mode) =>
    [[], [role('admin')]].map((roles) =>
      guarded(
        `allRolesMode ${mode} with ${roles.length} declared`,
        [constraint('/*', { roles: ['*'] }), ...roles],
        requests(['/x'], ['eve']),
        contextXml(realm('Memory', `allRolesMode="${mode}"`)),
      ),
    ),
  ),
  guarded(
    'uncovered methods are denied pattern by pattern',
    [
      '<deny-uncovered-http-methods/>',
      constraint('/a/*', { methods: 'GET' }),
      constraint('/a/*', { ...ADMIN, methods: 'POST' }),
      constraint('/b/*', { omitted: ['PUT', 'DELETE'] }),
      constraint('/b/*', { methods: 'PUT' }),
      constraint('*.do', { methods: 'GET', transport: 'CONFIDENTIAL' }),
      constraint('', { methods: 'GET' }),
      constraint('/'),
    ],
    requests([
      '/a/x',
      'HEAD /a/x',
      'POST /a/x',
      '/b/x',
      'PUT /b/x',
      'DELETE /b/x',
      '/x.do',
      'PUT /x.do',
      '/',
      'PUT /',
      'PUT /x',
    ]),
  ),
  {
    name: 'a directory is judged as its welcome file',
    targets: [tomcat()],
    webXml: [loginConfig('BASIC'), constraint(['/a/index.html', '/b/', '/c/*'], ADMIN)],
    files: { 'a/index.html': 'a', 'b/index.html': 'b', 'c/index.html': 'c' },
    requests: requests(['/a', '/a/', '/b', '/b/', '/c', '/c/missing', '/c/../WEB-INF/web.xml']),
  },
  guarded(
    'a transport guarantee holds only if every constraint has one',
    [
      constraint('/tls/*', { ...ADMIN, transport: 'CONFIDENTIAL' }),
      constraint('/integral', { ...NOBODY, transport: 'INTEGRAL' }),
      constraint('/misspelt', { transport: 'none' }),
      ...['CONFIDENTIAL', 'NONE'].map((transport) => constraint('/none', { transport })),
      ...['CONFIDENTIAL', undefined].map((transport) => constraint('/absent', { transport })),
    ],
    [
      ...requests([
        '/tls/a%20b?x=%26',
        'POST /tls/x',
        '/tls/x;jsessionid=abc?y',
        '/integral',
        '/misspelt',
        '/none',
        '/absent',
      ]),
      { url: '/tls/x', headers: { 'X-Forwarded-Proto': 'https', ...basic('ann') } },
    ],
    contextXml(
      '<Valve className="org.apache.catalina.valves.RemoteIpValve"/>' +
        realm('Memory', 'transportGuaranteeRedirectStatus="308"'),
    ),
  ),
  guarded('the challenge and cache headers of each version', [constraint('/*', ADMIN)], {
    targets: ['7.0', '8.5.69', '8.5.70', '9.0', '11.0'].map((version) => tomcat(version)),
    requests: requests(['/x', 'POST /x'], ['ann']),
  }),
  ...['securePagesWithPragma="true"', 'disableProxyCaching="false"'].map((attribute) =>
    guarded(attribute, [constraint('/*', ADMIN)], requests(['/x', 'POST /x']), contextXml(valve('Basic', attribute))),
  ),
  guarded(
    'only a real preflight passes, and past an empty auth-constraint too',
    [constraint('/*', ADMIN), constraint('/never', NOBODY), constraint('/tls', { transport: 'CONFIDENTIAL' })],
    [
      ...preflights(['/x', '/never', '/tls']),
      { url: '/x', headers: PREFLIGHT },
      { method: 'OPTIONS', url: '/x', headers: { ...PREFLIGHT, 'Access-Control-Request-Method': '' } },
      ...['http://app.test', 'null', 'file://', 'a.example', 'https://a%2e', ''].map((Origin) => ({
        method: 'OPTIONS',
        url: '/x',
        headers: { ...PREFLIGHT, Origin },
      })),
    ],
    contextXml(valve('Basic', 'allowCorsPreflight="ALWAYS"')),
  ),
  guarded(
    'preflights follow the first mapping of one CorsFilter',
    [
      constraint('/*', ADMIN),
      cors('/z/*', 'z'),
      cors(['/a/*', '*.do', '/exact'], 'a'),
      tag('filter-mapping', tag('filter-name', 'a'), tag('url-pattern', '/second/*')),
    ],
    {
      targets: [tomcat(), tomcat('10.1.25')],
      unordered: ['access-control-allow-headers'],
      requests: preflights(['/a', '/a/x', '/ab', '/x.do', '/exact', '/second/x', '/z/x']),
    },
    contextXml(valve('Basic', 'allowCorsPreflight="filter"')),
  ),
] satisfies Case[];
