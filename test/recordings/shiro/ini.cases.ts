import { createHash } from 'node:crypto';
import type { Case } from '../../recorder/case.js';
import { library, tomcat } from '../../recorder/targets.js';
import { basic, REPORT, SHIRO, shiroIni } from '../../support/shiro.js';

const LOGGING = 'commons-logging:commons-logging:1.2';
const ONE = library('Shiro 1.13.0', tomcat('9.0'), ['org.apache.shiro:shiro-web:1.13.0', LOGGING]);
const TWO = library('Shiro 2.0.6', tomcat('10.1'), ['org.apache.shiro:shiro-web:2.0.6:jar:jakarta', LOGGING]);

function ini(name, sections, requests, more = {}): Case {
  const probe = ['user', 'role admin'];
  return { name, targets: [ONE, TWO], webXml: [...SHIRO, REPORT], files: shiroIni(sections), probe, requests, ...more };
}

const get = (...urls) => urls.map((url) => ({ url, jar: false as const }));
const as = (name, ...urls) => urls.map((url) => ({ url, jar: name, headers: basic(name) }));
const tries = (...logins) =>
  logins.map(([name, password]) => ({ jar: false as const, headers: basic(name, password) }));
const post = (url, body, more = {}) => ({
  method: 'POST',
  url,
  body,
  headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
  ...more,
});
const byMethod = (url, more, methods = ['GET', 'HEAD', 'POST', 'PUT', 'DELETE', 'OPTIONS', 'PATCH']) =>
  methods.map((method) => ({ method, url, ...more }));

function digest(algorithm, rounds, salt = '') {
  let hash = Buffer.from(`${salt}secret`);
  for (let round = 0; round < rounds; round++) hash = createHash(algorithm).update(hash).digest();
  return hash;
}

const ODD_PATHS = [
  '/a;b',
  '/a%3Bb',
  '/a%3bb/c',
  '/caf%C3%A9',
  '/a%20b',
  '/a%2Eb',
  '/a/./b',
  '/a/../admin/x',
  '/a/..;/admin/x',
  '/a/%2e%2e/admin/x',
  '//admin/x',
  '/admin//x',
  '/admin;x/y',
  '/admin%3Bx/y',
  '/a%09b',
  '/a%0Ab',
  '/admin/%0A',
  '/a%252e',
  '/a%253b',
  '/a/.b',
  '/a/b..',
  '/a/..b',
  '/a/.',
  '/a/..',
  '/a?x=;%2e../',
];
const BLOCKS = ['blockSemicolon', 'blockBackslash', 'blockNonAscii', 'blockTraversal', 'blockEncodedPeriod'];
const ADMIN = { urls: ['/admin/** = authcBasic'] };
const EVERYWHERE = ['/** = noSessionCreation, authcBasic'];
const RIGHT_AND_WRONG = tries(['a'], ['a', 'Secret'], ['a', ''], ['b']);
const matcher = (className, ...properties) => [
  `m = org.apache.shiro.authc.credential.${className}`,
  ...properties.map((each) => `m.${each}`),
  'iniRealm.credentialsMatcher = $m',
];

const PERMISSIONS = [
  'order:read',
  'order',
  'order:read:9',
  'ORDER:Read',
  'order:*',
  'order:write',
  'order:read, stock:read:7',
  'order:read, stock:read:8',
  '"stock:read,update:7"',
  '"stock:read,update:7", order:read',
  'report:print:yearly',
  'report:print',
  '*',
  '',
];

export default [
  ini('odd paths', ADMIN, get(...ODD_PATHS)),
  ini(
    'odd paths without the global filter',
    { ...ADMIN, main: ['filterChainResolver.globalFilters = null'] },
    get(...ODD_PATHS),
  ),
  ini(
    'odd paths with the filter switched off',
    { ...ADMIN, main: ['invalidRequest.enabled = false'] },
    get(...ODD_PATHS),
  ),
  ...BLOCKS.map((block) =>
    ini(
      `odd paths without ${block}`,
      { ...ADMIN, main: [`invalidRequest.${block} = false`] },
      get(...ODD_PATHS),
      block === 'blockEncodedPeriod' ? { targets: [ONE] } : {},
    ),
  ),
  ini(
    'patterns',
    {
      urls: ['/exact', '/one/*', '/q?', '/**/deep', '/*.do', '/mid/**/end', '/{name}', '/slash/'].map(
        (pattern) => `${pattern} = authcBasic`,
      ),
    },
    get(
      '/exact',
      '/exact/',
      '/exact//',
      '/Exact',
      '/exact/a',
      '/exact.do',
      '/one',
      '/one/',
      '/one/a',
      '/one/a/',
      '/one/a/b',
      '/q',
      '/qq',
      '/qqq',
      '/deep',
      '/a/b/deep/',
      '/.do',
      '/a/b.do',
      '/mid/end',
      '/mid/a/b/end',
      '/mid/a/endx',
      '/name',
      '/%7Bname%7D',
      '/slash/',
      '/slash',
      '/',
    ),
  ),
  ini(
    'the first line decides, and a repeated one takes the later value',
    { urls: ['/a/open = anon', '/a/** = authcBasic', '/a/late = anon', '/b = authcBasic', '/b = anon'] },
    get('/a/open', '/a/late', '/a', '/b'),
  ),
  ini(
    'permissions',
    { urls: PERMISSIONS.map((each, index) => `/${index} = authcBasic, perms[${each}]`) },
    ['ann', 'root', 'guest'].flatMap((name) => as(name, ...PERMISSIONS.map((_, index) => `/${index}`))),
  ),
  ini(
    'roles',
    {
      urls: [
        '/both = authcBasic, roles[admin, clerk]',
        '/twice = authcBasic, roles[admin], roles[clerk]',
        '/case = authcBasic, roles[Clerk]',
        '/bare = roles[clerk]',
        '/none = roles',
      ],
    },
    [...get('/bare', '/none'), ...as('ann', '/both', '/twice', '/case', '/bare'), ...as('root', '/both')],
  ),
  ini(
    'a page for those who are refused',
    { main: ['roles.unauthorizedUrl = /no?x=1'], urls: ['/r = authcBasic, roles[admin]', '/p = authcBasic, perms[x]'] },
    as('ann', '/app/r', '/app/p'),
    { contextPath: '/app' },
  ),
  ini('rest', { urls: ['/** = authcBasic, rest[order]'] }, byMethod('/a', { headers: basic('ann') })),
  ini(
    'Basic for some methods',
    {
      main: ['authcBasic.applicationName = Shop'],
      urls: ['/m = authcBasic[POST,put]', '/p = authcBasic[permissive]', '/b = authcBearer'],
    },
    [
      ...byMethod('/m', { jar: false }),
      ...get('/p', '/b'),
      { url: '/p', jar: false, headers: basic('ann', 'wrong') },
      { url: '/b', jar: false, headers: { Authorization: 'Bearer abc' } },
    ],
  ),
  ini(
    'odd Basic headers',
    { urls: EVERYWHERE },
    [
      'basic YW5uOnNlY3JldA==',
      'Basic  YW5uOnNlY3JldA==',
      'BasicX YW5uOnNlY3JldA==',
      'Basic',
      'Basic YW5u',
      'Basic YW5uOnNlY3JldA',
      'Basic YW5uOnNlY3JldA=',
      'Basic YW5uOnNlY3JldA== x',
      'Basic YW5uOnNl*Y3JldA==',
      'Digest YW5uOnNlY3JldA==',
    ].map((Authorization) => ({ jar: false, headers: { Authorization } })),
  ),
  ini(
    'ports',
    {
      main: ['ssl.port = 8443'],
      urls: ['/s = ssl', '/t = ssl[443]', '/p = port[81]', '/h = port[80]', '/u = port[443]'],
    },
    get('/s?a=b', '/t', '/p?a', '/h', '/u'),
  ),
  ini(
    'addresses',
    { main: ['ip.authorizedIps = 127.0.0.0/29', 'ip.deniedIps = 127.0.0.3'], urls: ['/** = ip'] },
    ['127.0.0.2', '127.0.0.3', '127.0.0.9'].map((from) => ({ from, jar: false })),
    { targets: [TWO] },
  ),
  ini(
    'a form, the saved request and the logout',
    {
      main: ['shiro.loginUrl = /in', 'authc.successUrl = /home', 'logout.redirectUrl = /bye'],
      urls: ['/in = authc', '/out = logout', '/u = user', '/shop/** = authc'],
    },
    [
      { url: '/shop/cart?item=1' },
      { url: '/in' },
      post('/in', 'username=ann&password=wrong', { probe: ['attribute shiroLoginFailure'] }),
      post('/in', 'username=nobody&password=secret', { probe: ['attribute shiroLoginFailure'] }),
      post('/in', 'username=ann'),
      post('/in', 'username=+ann+&password=secret'),
      { url: '/shop/cart' },
      { url: '/u' },
      post('/in', 'username=root&password=secret'),
      { url: '/out' },
      { url: '/u' },
      post('/shop/pay', 'a=1', { jar: 'other' }),
      post('/in', 'username=root&password=secret', { jar: 'other' }),
    ],
  ),
  ini(
    'a logout by POST only',
    { main: ['logout.postOnlyLogout = true'], urls: ['/out = logout', '/** = authcBasic'] },
    [{ headers: basic('ann') }, { url: '/out' }, {}, { method: 'POST', url: '/out' }, {}],
  ),
  ini('a forward to a guarded path', { urls: ['/admin/** = authcBasic'] }, [
    { url: '/a', probe: ['forward /admin/x'] },
  ]),
  ini(
    "Shiro's own sessions",
    {
      main: [
        's = org.apache.shiro.web.session.mgt.DefaultWebSessionManager',
        's.sessionIdCookie.name = SID',
        's.sessionIdUrlRewritingEnabled = false',
        'securityManager.sessionManager = $s',
      ],
      urls: ['/out = logout', '/** = authcBasic'],
    },
    [{ headers: basic('ann') }, { url: '/a' }, { url: '/out' }, { url: '/a' }],
    { tokens: [/(?<=SID=)[\dA-Fa-f-]{32,}/g] },
  ),
  ini(
    'a digest in hex',
    {
      main: matcher('Sha256CredentialsMatcher'),
      users: [`a = ${digest('sha256', 1).toString('hex')}`],
      urls: EVERYWHERE,
    },
    RIGHT_AND_WRONG,
  ),
  ini(
    'a digest of many rounds in Base64',
    {
      main: matcher(
        'HashedCredentialsMatcher',
        'hashAlgorithmName = MD5',
        'hashIterations = 3',
        'storedCredentialsHexEncoded = false',
      ),
      users: [`a = ${digest('md5', 3).toString('base64')}`],
      urls: EVERYWHERE,
    },
    RIGHT_AND_WRONG,
  ),
  ini(
    'a salted hash',
    {
      main: matcher('PasswordMatcher'),
      users: [`a = $shiro1$SHA-512$5$${btoa('salt')}$${digest('sha512', 5, 'salt').toString('base64')}`],
      urls: EVERYWHERE,
    },
    RIGHT_AND_WRONG,
  ),
  ini(
    'Argon2 and bcrypt',
    {
      main: matcher('PasswordMatcher'),
      users: [
        'a = "$shiro2$argon2id$v=19$t=1,m=64,p=2$MDEyMzQ1Njc4OWFiY2RlZg$ZeYeFnsHgVdKoy2+D64mMOrK3DqK9tN9T/Zc06OS6YE"',
        'b = $shiro2$2y$04$x2qpHhVwsGOmuO7yftJtWe/6wef40pmg8nG.ufLZSIT8bHkrz8gz.',
      ],
      urls: EVERYWHERE,
    },
    [...RIGHT_AND_WRONG, ...tries(['b', 'wrong'])],
    { targets: [TWO] },
  ),
  ini(
    'the syntax of the file',
    {
      users: ['; a comment', 'a: secret, \\', '  admin', 'b secret', 'c = "se,cret", admin', 'd = secret # no comment'],
      urls: EVERYWHERE,
    },
    tries(['a'], ['b'], ['c', 'se,cret'], ['d'], ['d', 'secret # no comment']),
  ),
  ini('a filter that does not exist', { urls: ['/** = authC'] }, [], { starts: false }),
] satisfies Case[];
