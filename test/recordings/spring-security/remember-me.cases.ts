import { createHash } from 'node:crypto';
import type { Case } from '../../recorder/case.js';
import { library } from '../../recorder/targets.js';
import { tag } from '../../support/descriptors.js';
import { http, manager, rule, secured, security, securityBean, user } from '../../support/spring-security.js';
import { BEHIND_PROXY, BOTH, credentials, get, HTTPS, post, V5, V6 } from './requests.js';
import { ALL, forEach, V30, V32, V42 } from './versions.js';

/** The repository in memory uses an exception of `spring-tx`. */
const WITH_TRANSACTIONS = library(V6.name, V6, ['org.springframework:spring-tx:6.2.19']);

const RULES = [
  rule('/full', 'isFullyAuthenticated()'),
  rule('/remembered', 'isRememberMe()'),
  rule('/admin', "hasRole('ROLE_ADMIN')"),
  rule('/open', 'permitAll'),
  rule('/**', 'isAuthenticated()'),
];
const FAR_OFF = 4102444800000;
const COOKIES = /(?<=(?:remember-me|REMEMBER_ME_COOKIE|keep)=)[\w+/]{20,}/g;
const cookieName = ({ line }) => (line < 4 ? 'SPRING_SECURITY_REMEMBER_ME_COOKIE' : 'remember-me');
const ticked = ({ line }) => (line < 4 ? '&_spring_security_remember_me=on' : '&remember-me=on');
const encoded = (...parts) => btoa(parts.join(':')).replace(/=+$/, '');
const signature = (algorithm, name, expiry, password) =>
  createHash(algorithm).update(`${name}:${expiry}:${password}:shop`).digest('hex');
const withCookie = (name, value, url = '/x', headers = {}) =>
  get(url, { headers: { Cookie: `${name}=${value}`, ...headers }, jar: false });
const keeping = (name, as = 'kept') => ({ keep: { [as]: { cookie: name } } });
const namedUsers = (v) => [
  security('user-service', 'id="users"', user('ann', 'ROLE_USER', v.stored)),
  manager('<authentication-provider user-service-ref="users"/>'),
];
const PUBLISHER = tag(
  'listener',
  tag('listener-class', 'org.springframework.security.web.session.HttpSessionEventPublisher'),
);

export default [
  ...forEach(ALL, 'a signed cookie', (v) => {
    const name = cookieName(v);
    const made = (who, expiry = FAR_OFF) => encoded(who, expiry, signature('md5', who, expiry, v.stored));
    const naming = (word, algorithm) => encoded('ann', FAR_OFF, word, signature(algorithm, 'ann', FAR_OFF, v.stored));
    return {
      ...secured(
        [http('auto-config="true" use-expressions="true"', RULES, '<remember-me key="shop"/>', v.quiet), v.users],
        { before: [BEHIND_PROXY] },
      ),
      probe: ['user'],
      tokens: [COOKIES],
      requests: [
        v.logIn('ann', { jar: false }),
        v.logIn('ann', { password: 'wrong', extra: ticked(v), jar: false }),
        v.logIn('ann', { extra: ticked(v), headers: HTTPS, jar: false }),
        v.logIn('zoe+q', { extra: ticked(v), ...keeping(name) }),
        get('/full'),
        get('/remembered'),
        ...['/x', '/full', '/remembered', '/admin'].map((url) => withCookie(name, '{{kept}}', url)),
        withCookie(name, '{{kept}}', '/admin', credentials('root')),
        post(v.logout, '', { headers: HTTPS }),
        get('/x'),
        // Cookies that neither server has issued: both must read the same format.
        ...[made('ann'), made('ann', 1), made('off'), made('nobody'), naming('MD5', 'md5'), naming('SHA256', 'sha256')]
          .concat([naming('SHA1', 'sha1'), encoded('ann', FAR_OFF, signature('sha256', 'ann', FAR_OFF, v.stored))])
          .concat(['', '!!!!', encoded('ann', 'x', 'y'), encoded('ann', FAR_OFF, 'x'), encoded('%zz', FAR_OFF, 'x')])
          .map((value) => withCookie(name, value, '/open')),
        { ...withCookie(name, made(v.line < 6 ? 'ann' : 'root')), jar: 'returning' },
        get('/remembered', { jar: 'returning' }),
        get('/x', { headers: credentials('root'), jar: 'returning' }),
      ],
    };
  }),
  ...forEach([V42, ...BOTH], 'names of its own, for a browser session, without a server session', (v) => ({
    ...secured([
      http(
        'auto-config="true" create-session="stateless"',
        RULES,
        '<remember-me remember-me-cookie="keep" remember-me-parameter="stay" token-validity-seconds="-1" use-secure-cookie="true"/>',
        v.quiet,
      ),
      v.users,
    ]),
    contextPath: '/shop',
    tokens: [COOKIES],
    requests: [
      v.logIn('ann', { url: '/shop/login', extra: '&stay=no', jar: false }),
      v.logIn('ann', { url: '/shop/login', extra: '&stay=YES', jar: false, ...keeping('keep') }),
      withCookie('keep', '{{kept}}', '/shop/x'),
      post('/shop/logout', '', { jar: false }),
    ],
  })),
  ...forEach([V32, V42, WITH_TRANSACTIONS], 'persistent tokens', (v) => {
    const name = cookieName(v);
    return {
      ...secured([
        securityBean('web.authentication.rememberme.InMemoryTokenRepositoryImpl', 'tokens'),
        http(
          'auto-config="true" use-expressions="true"',
          RULES,
          '<remember-me token-repository-ref="tokens"/>',
          v.quiet,
        ),
        v.users,
      ]),
      tokens: [COOKIES],
      requests: [
        v.logIn('ann', { extra: ticked(v), jar: false, ...keeping(name, 'first') }),
        { ...withCookie(name, '{{first}}'), ...keeping(name, 'second') },
        withCookie(name, '{{first}}'),
        withCookie(name, '{{second}}'),
        v.logIn('ann', { extra: ticked(v), ...keeping(name, 'third') }),
        post(v.logout),
        withCookie(name, '{{third}}'),
      ],
    };
  }),
  ...['shop', 'other'].flatMap((key) =>
    forEach([V32, V5], `services as a bean, under the key ${key}`, (v) => ({
      ...secured([
        securityBean(
          'web.authentication.rememberme.TokenBasedRememberMeServices',
          'services',
          { alwaysRemember: true, cookieName: 'keep', tokenValiditySeconds: 60 },
          'shop',
          '<ref bean="users"/>',
        ),
        http(
          'auto-config="true" use-expressions="true"',
          RULES,
          `<remember-me services-ref="services" key="${key}"/>`,
          v.quiet,
        ),
        ...namedUsers(v),
      ]),
      tokens: [COOKIES],
      requests: [v.logIn('ann', { jar: false, ...keeping('keep') }), withCookie('keep', '{{kept}}')],
    })),
  ),
  ...[
    ['the oldest session expires', ALL, 'max-sessions="2" expired-url="/open"', [PUBLISHER]],
    ['one session, and no page for the other', [V30, V42, V6], '', [PUBLISHER]],
    ['a login too many is refused', ALL, 'error-if-maximum-exceeded="true"', [PUBLISHER]],
    ['without the listener, a logout frees nothing', [V32, V6], 'error-if-maximum-exceeded="true"', []],
  ].flatMap(([name, targets, attributes, before]) =>
    forEach(targets, `concurrency: ${name as string}`, (v) => ({
      ...secured(
        [
          http(
            'auto-config="true" use-expressions="true"',
            RULES,
            `<remember-me key="shop"/><session-management><concurrency-control ${attributes as string}/></session-management>`,
            v.quiet,
          ),
          v.users,
        ],
        { before },
      ),
      tokens: [COOKIES],
      requests: [
        v.logIn('ann', { jar: 'a' }),
        v.logIn('ann', { jar: 'b', extra: ticked(v) }),
        get('/x', { jar: 'a', compareBody: attributes === '' }),
        v.logIn('root', { jar: 'other' }),
        v.logIn('ann', { jar: 'c' }),
        ...['a', 'b', 'b', 'c', 'other'].map((jar) => get('/x', { jar })),
        v.logIn('root', { jar: 'other' }),
        post(v.logout, '', { jar: 'a' }),
        v.logIn('ann', { jar: 'd' }),
        get('/x', { jar: 'd', probe: ['invalidate'] }),
        v.logIn('ann', { jar: 'e' }),
        get('/x', { headers: credentials('ann'), jar: false }),
        get('/x', { jar: 'e' }),
      ],
    })),
  ),
] satisfies Case[];
