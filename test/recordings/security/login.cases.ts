import type { Case } from '../../recorder/case.js';
import { tomcat } from '../../recorder/targets.js';
import {
  basic,
  constraint,
  contextXml,
  FORM,
  formLogin,
  loginConfig,
  USERS,
  usersFile,
  valve,
} from '../../security/declarations.js';
import { servlet, tag } from '../../support/descriptors.js';

const application = (name, login, rest, files = {}): Case => ({
  name,
  targets: [tomcat()],
  webXml: [
    servlet('report', 'probe.Report', ['/in/*', '/open/*', '/posts/*']),
    constraint('/in/*', { roles: ['staff'] }),
    constraint('/posts/*', { roles: ['admin'], methods: 'POST' }),
    login,
  ],
  files: { ...USERS, 'login.html': 'log in', 'retry.html': 'retry', ...files },
  probe: ['user', 'session'],
  ...(Array.isArray(rest) ? { requests: rest } : rest),
});

const post = (url, body, more = {}) => ({ method: 'POST', url, headers: FORM, body, ...more });
const logIn = (name, url = '/j_security_check') => post(url, `j_username=${name}&j_password=secret`);
const authorized = (values) => values.map((Authorization) => ({ url: '/in/x', headers: { Authorization } }));
const base64 = (text) => Buffer.from(text).toString('base64');

const ODD_USERS = {
  'conf/tomcat-users.xml': usersFile([
    ['ann', 'secret', 'staff'],
    ['zoé', 'clé', 'staff'],
    ['empty', '', 'staff'],
    ['colon', 'a:b', 'staff'],
  ]),
};
const ACCENTS = ['latin1', 'utf8'].map((encoding) => ({ url: '/in/x', headers: basic('zoé', 'clé', encoding) }));

export default [
  application(
    'BASIC credentials are read strictly',
    loginConfig('BASIC', tag('realm-name', 'The "shop"')),
    [
      ...authorized(
        ['ann:secret', 'colon:a:b', 'empty:', 'empty', 'ANN:secret', ' ann:secret', 'ann:secret ', ':'].map(
          (text) => `Basic ${base64(text)}`,
        ),
      ),
      ...authorized([
        'BASIC YW5uOnNlY3JldA',
        'Basic YW5uOnNlY3JldA=',
        'Basic  YW5uOnNlY3JldA==',
        'Basic YW5u OnNlY3JldA==',
        'Basic YW5uOnNlY3JldB==',
        'Basic',
        'Basic\tYW5uOnNlY3JldA==',
      ]),
      ...authorized([['Bearer x', basic('ann').Authorization]]),
      ...ACCENTS,
    ],
    ODD_USERS,
  ),
  application('BASIC in UTF-8, trimmed', '', [...ACCENTS, { url: '/in/x', headers: basic(' ann', 'secret ') }], {
    ...ODD_USERS,
    ...contextXml(valve('Basic', 'charset="utf-8" trimCredentials="true"')),
  }),
  ...['', 'cache="false"', 'alwaysUseSession="true"', 'changeSessionIdOnAuthentication="false"'].map((attribute) =>
    application(
      `BASIC and the session: ${attribute || 'by default'}`,
      loginConfig('BASIC'),
      [
        { url: '/in/x', headers: basic('ann'), jar: 'first' },
        { url: '/open', probe: ['createSession'] },
        { url: '/in/x', headers: basic('ann') },
        { url: '/in/x', headers: basic('bob') },
        { url: '/open', probe: ['logout'] },
        { url: '/in/x' },
      ],
      contextXml(valve('Basic', attribute)),
    ),
  ),
  application(
    'preemptive authentication',
    loginConfig('BASIC'),
    [{}, basic('bob'), basic('bob', 'wrong'), { Authorization: 'Bearer x' }].map((headers) => ({
      url: '/open',
      headers,
    })),
    contextXml('', 'preemptiveAuthentication="true"'),
  ),
  application(
    'a proxy is told who logged in',
    loginConfig('BASIC'),
    ['127.0.0.1'].map((from) => ({ url: '/in/x', from, headers: { ...basic('bob'), 'X-Forwarded-For': '192.0.2.1' } })),
    contextXml(
      '<Valve className="org.apache.catalina.valves.RemoteIpValve"/>' +
        valve('Basic', 'sendAuthInfoResponseHeaders="true"'),
    ),
  ),
  ...Object.entries({ BASIC: loginConfig('BASIC'), FORM: formLogin(), 'no method': '' }).map(([name, login]) =>
    application(`login, logout and authenticate with ${name}`, login, {
      probe: [],
      requests: [
        { url: '/open', probe: ['login bob wrong'] },
        { url: '/open', probe: ['login bob secret', 'user', 'role staff', 'session'] },
        { url: '/open', probe: ['createSession', 'login bob secret', 'session'] },
        { url: '/in/x', probe: ['user', 'authenticate'] },
        { url: '/open', probe: ['login ann secret'] },
        { url: '/open', probe: ['logout', 'user', 'session'] },
        { url: '/open', probe: ['authenticate', 'stop'] },
        { url: '/open', headers: basic('ann'), probe: ['authenticate', 'stop'], jar: false },
      ],
    }),
  ),
  application('FORM plays the saved request once', formLogin(), {
    targets: ['8.5', '10.1', '11.0'].map((line) => tomcat(line)),
    contextPath: '/shop',
    probe: ['method', 'parameters', 'header tag', 'user', 'session'],
    requests: [
      post('/shop/in/a%20b?q=1', 'a=1', { headers: { ...FORM, Tag: 'saved' }, compareBody: true }),
      { url: '/shop/open' },
      post('/shop/in/j_security_check', 'j_username=bob&j_password=wrong', { compareBody: true }),
      post('/shop/in/j_security_check', 'j_username=bob'),
      logIn('bob', '/shop/in/j_security_check'),
      { url: '/shop/in/other' },
      { url: '/shop/in/a%20b?q=2', headers: { Tag: 'new' } },
      { url: '/shop/in/a%20b?q=3', headers: { Tag: 'new' } },
      logIn('ann', '/shop/j_security_check'),
    ],
  }),
  application('FORM checks the roles of the saved method', formLogin(), {
    probe: ['method', 'body'],
    requests: ['bob', 'ann'].flatMap((jar) =>
      [
        { method: 'POST', url: '/posts/x', body: 'raw' },
        { url: '/posts/x' },
        { method: 'POST', url: '/posts/x', body: 'raw' },
        logIn(jar),
        { url: '/posts/x' },
      ].map((request) => ({ ...request, jar })),
    ),
  }),
  application(
    'FORM saves at most maxSavePostSize',
    formLogin(),
    [4096, 4097].map((size) => post('/in/x', 'x'.repeat(size), { jar: false })),
  ),
  application('FORM without a waiting request', formLogin(), [
    logIn('bob'),
    { url: '/open', probe: ['createSession'] },
    logIn('bob'),
    { url: '/open' },
    { url: '/in/x' },
    { url: '/open', probe: ['changeSessionId'] },
    logIn('bob'),
    { url: '//in/x' },
    logIn('bob'),
  ]),
  application('FORM by GET', formLogin(), {
    targets: ['9.0', '10.1.59', '10.1', '11.0'].map((version) => tomcat(version)),
    requests: [{ url: '/in/x' }, { url: '/j_security_check?j_username=bob&j_password=secret' }],
  }),
  application(
    'FORM with a landing page',
    formLogin(),
    [logIn('bob'), { url: '/in/home' }, logIn('bob'), { url: '/in/home' }],
    contextXml(valve('Form', 'landingPage="/in/home"')),
  ),
  application(
    'FORM that keeps the session id',
    formLogin(),
    [{ url: '/open', probe: ['createSession'] }, logIn('bob'), { url: '/in/x' }],
    contextXml(valve('Form', 'changeSessionIdOnAuthentication="false"')),
  ),
  application(
    'FORM in another encoding, with a short wait',
    formLogin(),
    [
      { url: '/in/x' },
      { url: '/open' },
      post('/j_security_check', 'j_username=zo%E9&j_password=cl%E9'),
      { url: '/in/x' },
    ],
    { ...ODD_USERS, ...contextXml(valve('Form', 'characterEncoding="ISO-8859-1" authenticationSessionTimeout="30"')) },
  ),
  application('the login page is a GET, and the error page is not', formLogin('/open/login?a=1', '/open/retry'), {
    probe: ['method', 'dispatcher', 'path', 'parameter a'],
    requests: [{ method: 'PUT', url: '/in/x?a=2' }, post('/j_security_check', 'j_username=bob&j_password=x')],
  }),
  application('FORM with missing pages', formLogin('/gone.html', '/gone.jsp'), [{ url: '/in/x' }, logIn('nobody')]),
  application('FORM without pages', loginConfig('FORM'), [{ url: '/in/x' }, logIn('nobody'), logIn('bob')]),
  application('a login-config without a method', tag('login-config', tag('realm-name', 'x')), { starts: false }),
  application('a method in lower case', loginConfig('basic'), { starts: false }),
  application('a login page without a slash', formLogin('login.html'), { starts: false }),
  {
    name: 'an unknown method without a constraint',
    targets: [tomcat()],
    webXml: loginConfig('KEYCLOAK'),
    starts: false,
  },
  { name: 'DIGEST without a constraint', targets: [tomcat()], webXml: loginConfig('DIGEST'), requests: [{}] },
] satisfies Case[];
