import type { Case } from '../../recorder/case.js';
import { bean } from '../../support/spring-beans.js';
import {
  BCRYPT_SECRET,
  CONTEXT_FILE,
  http,
  manager,
  provider,
  rule,
  RULES,
  secured,
  security,
  securityBean,
  user,
  USERS,
} from '../../support/spring-security.js';
import {
  as,
  BEHIND_PROXY,
  BOTH,
  credentials,
  fetchToken,
  get,
  HTTPS,
  logIn,
  NO_CSRF,
  NO_HEADERS,
  plainVisit,
  post,
  scrapeToken,
  visit,
  withToken,
} from './requests.js';

const chain = (name, elements, requests, more = {}) => ({
  name,
  targets: BOTH,
  ...secured(elements, more),
  probe: ['user', 'method', 'dispatcher'],
  requests,
});

/** A chain without CSRF protection and headers, and the beans that it names. */
const plain = (attributes, children, ...others) => [
  http(attributes, RULES, children, NO_CSRF, NO_HEADERS),
  USERS,
  ...others,
];
const handler = (name, id, ...rest) => securityBean(`web.authentication.${name}`, id, ...rest);
const basicOnly = (...others) => [http('create-session="stateless"', RULES, '<http-basic/>', NO_HEADERS), ...others];
const tries = (...pairs) => pairs.map((pair) => get('/orders', { headers: credentials(...pair), jar: false }));

const AS_USUALLY_WRITTEN = `<?xml version="1.0" encoding="UTF-8"?>
<beans:beans xmlns="http://www.springframework.org/schema/security"
    xmlns:beans="http://www.springframework.org/schema/beans"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
      http://www.springframework.org/schema/security https://www.springframework.org/schema/security/spring-security.xsd">
  <http pattern="/css/**" security="none"/>
  <http auto-config="true" use-expressions="true">
    <intercept-url pattern="/open/**" access="permitAll()"/>
    <intercept-url pattern="/admin/**" access="hasRole('ROLE_ADMIN')"/>
    <intercept-url pattern="/**" access="hasAnyRole('ROLE_USER', 'ROLE_ADMIN')"/>
    <access-denied-handler error-page="/open/403"/>
    <form-login login-page="/open/login" login-processing-url="/j_spring_security_check" default-target-url="/home"
        authentication-failure-url="/open/login?error=true" username-parameter="username" password-parameter="password"/>
    <logout logout-url="/signout" logout-success-url="/open/login?bye" invalidate-session="true" delete-cookies="JSESSIONID, theme"/>
    <csrf/>
  </http>
  <authentication-manager alias="authenticationManager">
    <authentication-provider>
      <password-encoder ref="encoder"/>
      <user-service>
        <user name="ann" password="${BCRYPT_SECRET}" authorities="ROLE_USER"/>
      </user-service>
    </authentication-provider>
  </authentication-manager>
  <beans:bean id="encoder" class="org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder">
    <beans:constructor-arg name="strength" value="4"/>
  </beans:bean>
</beans:beans>`;

export default [
  chain('the default form', [http('', RULES, '<form-login/><logout/>'), USERS], visit()),
  {
    ...chain('as usually written', [], [], { files: { [CONTEXT_FILE]: AS_USUALLY_WRITTEN } }),
    contextPath: '/shop',
    requests: [
      ...visit({ root: '/shop', login: '/j_spring_security_check', logout: '/signout' }),
      ...['/shop/css/a.css', '/shop/login', '/shop/logout', '/shop/', '/shop'].map((url) => get(url)),
      as('ann', '/shop/orders'),
    ],
  },
  chain(
    'generated pages',
    [http('auto-config="true"', RULES), USERS],
    [
      ...['/login?error', '/login?logout', '/login?x', '/login?error=1', '/login/', '/logout', '/default-ui.css'].map(
        (url) => get(url, { jar: false }),
      ),
      ...['HEAD', 'PUT', 'OPTIONS'].map((method) => get('/login', { method, jar: false })),
      scrapeToken(),
      withToken(logIn('root')),
      get('/login'),
      scrapeToken('/logout'),
      withToken(post('/logout')),
      get('/login?logout'),
      as('ann', '/orders'),
      ...tries(['ann', 'wrong']),
    ],
  ),
  chain(
    'generated pages with other URLs',
    plain('', [
      '<form-login login-processing-url="/check" authentication-failure-url="/oops"/>',
      '<logout logout-url="/bye" logout-success-url="/gone"/>',
    ]),
    [
      ...['/login', '/login?error', '/login?logout', '/oops', '/gone', '/logout', '/check'].map((url) => get(url)),
      ...plainVisit('/check', '/bye'),
    ],
  ),
  chain('a form without logout', plain('', '<form-login/>'), [...plainVisit(), get('/login?logout')]),
  chain(
    'what the form is sent',
    plain('', '<form-login username-parameter="email" password-parameter="pin" default-target-url="/home"/>'),
    [
      ...[
        'email=ann&pin=secret',
        'email=+ANN%09&pin=secret',
        'email=ann&pin=secret+',
        'email=ann&pin=SECRET',
        'email=ann',
        'pin=secret',
        'email=ann&email=root&pin=secret',
        'username=ann&password=secret',
        'email=nobody&pin=secret',
        'email=root&pin=secret%00',
        '',
      ].map((body) => post('/login', body, { jar: false })),
      post('/login?email=ann&pin=secret', '', { jar: false }),
      get('/login?email=ann&pin=secret', { jar: false }),
      post('/login/', 'email=ann&pin=secret', { jar: false }),
      post('/login', '{"email":"ann"}', { jar: false, headers: { 'Content-Type': 'application/json' } }),
      post('/login', 'email=ann&pin=secret'),
      post('/login', 'email=root&pin=secret'),
      get('/admin/x'),
      post('/login', 'email=root&pin=wrong'),
      get('/admin/x'),
    ],
  ),
  chain(
    'always the default target',
    plain('', [
      '<form-login login-page="/open/in?x=1" default-target-url="https://a.example/" always-use-default-target="true"/>',
      '<logout invalidate-session="false"/>',
    ]),
    plainVisit(),
  ),
  chain(
    'forwards after a login',
    plain('', [
      '<form-login authentication-success-forward-url="/welcome" authentication-failure-forward-url="/sorry"/>',
      '<logout/>',
    ]),
    plainVisit(),
  ),
  chain(
    'handlers that redirect',
    plain(
      'entry-point-ref="entry"',
      [
        '<form-login authentication-success-handler-ref="good" authentication-failure-handler-ref="bad"/>',
        '<logout success-handler-ref="out"/><access-denied-handler ref="denied"/>',
      ],
      handler('LoginUrlAuthenticationEntryPoint', 'entry', {}, '/open/in'),
      handler('SavedRequestAwareAuthenticationSuccessHandler', 'good', {
        defaultTargetUrl: '/home',
        targetUrlParameter: 'next',
      }),
      handler('SimpleUrlAuthenticationFailureHandler', 'bad', {}, '/open/failed'),
      handler('logout.SimpleUrlLogoutSuccessHandler', 'out', { useReferer: true, defaultTargetUrl: '/open/bye' }),
      securityBean('web.access.AccessDeniedHandlerImpl', 'denied', { errorPage: '/open/denied' }),
    ),
    [
      ...plainVisit(),
      ...['/cart', 'https://a.example/x', 'cart', '+', '/a%0d%0aX:1'].map((next) =>
        logIn('ann', `secret&next=${next}`, '/login', { jar: false }),
      ),
      get('/logout', { headers: { Referer: 'https://a.example/from' } }),
    ],
  ),
  chain(
    'handlers for a script',
    plain(
      'entry-point-ref="entry"',
      [
        '<form-login authentication-success-handler-ref="good" authentication-failure-handler-ref="bad"/>',
        '<logout success-handler-ref="out"/>',
      ],
      handler('HttpStatusEntryPoint', 'entry', {}, 'UNAUTHORIZED'),
      handler('SimpleUrlAuthenticationSuccessHandler', 'good', {}, '/me'),
      handler('SimpleUrlAuthenticationFailureHandler', 'bad'),
      handler('logout.HttpStatusReturningLogoutSuccessHandler', 'out', {}, 'NO_CONTENT'),
    ),
    plainVisit(),
  ),
  chain(
    'handlers that forward',
    plain(
      'entry-point-ref="entry"',
      [
        '<form-login authentication-success-handler-ref="good" authentication-failure-handler-ref="bad"/>',
        '<logout success-handler-ref="out"/>',
      ],
      handler('LoginUrlAuthenticationEntryPoint', 'entry', { useForward: true }, '/open/in'),
      handler('ForwardAuthenticationSuccessHandler', 'good', {}, '/me'),
      handler('SimpleUrlAuthenticationFailureHandler', 'bad', { defaultFailureUrl: '/open/no', useForward: true }),
      handler('logout.ForwardLogoutSuccessHandler', 'out', {}, '/open/bye'),
    ),
    plainVisit(),
  ),
  chain(
    'the address of the login page',
    [
      http(
        'pattern="/tls/**" entry-point-ref="entry"',
        RULES,
        '<port-mappings><port-mapping http="81" https="444"/></port-mappings>',
      ),
      http('pattern="/away/**"', RULES, '<form-login login-page="https://id.example/in"/>', NO_HEADERS),
      http('pattern="/closed/**" entry-point-ref="forbidden"', RULES, NO_HEADERS),
      ...plain('', '<form-login/>'),
      handler('LoginUrlAuthenticationEntryPoint', 'entry', { forceHttps: true }, '/open/in'),
      handler('Http403ForbiddenEntryPoint', 'forbidden'),
    ],
    ['/x', '/tls/x', '/away/x', '/closed/x'].flatMap((url) =>
      [
        {},
        HTTPS,
        ...['app.test:8080', 'app.test:8443', 'app.test:443', 'app.test:81', '[::1]:99'].map((Host) => ({ Host })),
      ].map((headers) => get(url, { headers, jar: false })),
    ),
    { before: [BEHIND_PROXY] },
  ),
  chain(
    'HTTP Basic',
    [http('realm="Back office"', RULES, '<http-basic/>', NO_HEADERS), USERS],
    [
      ...tries(['ann'], ['ANN'], ['root'], ['ann', 'wrong'], ['ann', ''], [''], [' ann'], ['ann', 'secret:x']),
      ...[
        'Basic',
        'Basic !',
        'Basic YW5u',
        'basic YW5uOnNlY3JldA==',
        'Basic YW5uOnNlY3JldA',
        'Basic YW5uOnNlY3JldA=',
        'Basic  YW5uOnNlY3JldA==',
        'BasicXYW5uOnNlY3JldA==',
        'BasicX',
        'Bearer YW5uOnNlY3JldA==',
        '',
      ].flatMap((Authorization) =>
        ['/orders', '/open/x'].map((url) => get(url, { headers: { Authorization }, jar: false })),
      ),
      get('/orders', { headers: { 'X-Requested-With': 'XMLHttpRequest' }, jar: false }),
      get('/orders', { headers: credentials('ann') }),
      get('/orders'),
      get('/orders', { headers: credentials('ann', 'wrong') }),
      get('/admin/x', { headers: credentials('root') }),
      get('/admin/x'),
      get('/orders', { headers: credentials('ann', 'wrong') }),
      get('/orders'),
      post('/orders', '', { headers: credentials('ann'), jar: false }),
    ],
  ),
  chain(
    'HTTP Basic beside a form',
    plain(
      '',
      '<http-basic entry-point-ref="entry"/><form-login/><logout/>',
      handler('www.BasicAuthenticationEntryPoint', 'entry', { realmName: 'api' }),
    ),
    [
      ...plainVisit(),
      ...tries(['ann'], ['ann', 'wrong']),
      logIn('ann'),
      get('/admin/x', { headers: credentials('root') }),
      get('/admin/x'),
      get('/orders', { headers: credentials('root', 'wrong') }),
      get('/orders'),
    ],
  ),
  chain('HTTP Basic and auto-config', plain('auto-config="true"', '<http-basic/>'), plainVisit()),
  chain(
    'users',
    basicOnly(
      manager(
        provider(
          user('off', 'ROLE_USER', '{noop}secret', 'disabled="true"'),
          user('locked', 'ROLE_USER', '{noop}secret', 'locked="true"'),
          user('Zoë', 'ROLE_USER', '{noop}pässwörd'),
          user('spaced', 'ROLE_USER', '{noop} a  b '),
          user('long', 'ROLE_USER', '{bcrypt}$2b$04$fWldCJfwbGcVfXVYDRTkt.U6RKCXK/MtRXdF1oDKiU8Eara8LPBci'),
          user('why', 'ROLE_USER', `{bcrypt}${BCRYPT_SECRET.replace('$2a', '$$2y')}`),
          user('bare', 'ROLE_USER', 'secret'),
          user('broken', 'ROLE_USER', '{bcrypt}secret'),
          user('twice', 'ROLE_USER', '{noop}first'),
          '<user name="keyless" authorities="ROLE_USER"/>',
        ),
        provider(user('twice', 'ROLE_USER', '{noop}second'), user('off', 'ROLE_USER')),
      ),
    ),
    tries(
      ...['off', 'locked', 'why', 'bare', 'broken', 'keyless'].map((name) => [name]),
      ['keyless', ''],
      ['zoË', 'pässwörd'],
      ['spaced', ' a  b '],
      ['spaced', ' a b'],
      ['twice', 'first'],
      ['twice', 'second'],
      ...[71, 72, 73].map((length) => ['long', 'x'.repeat(length)]),
      ['nobody', 'x'.repeat(73)],
    ),
  ),
  chain(
    'users from a file, and placeholders',
    basicOnly(
      '<context:property-placeholder location="/WEB-INF/app.properties"/>',
      security('user-service', 'id="listed" properties="/WEB-INF/users.properties"'),
      manager(
        '<authentication-provider user-service-ref="listed"/>',
        provider(user('${admin.name}', '${admin.roles}', '{noop}${admin.password}')),
      ),
    ),
    [...tries(['ann'], ['bob'], ['boss', 'pw']), get('/admin/x', { headers: credentials('boss', 'pw') })],
    {
      files: {
        'WEB-INF/users.properties': 'ann={noop}secret,ROLE_USER,enabled\nbob={noop}secret, ROLE_USER, disabled\n',
        'WEB-INF/app.properties': 'admin.name=boss\nadmin.password=pw\nadmin.roles=ROLE_USER,ROLE_ADMIN',
      },
    },
  ),
  chain(
    'managers and encoders',
    [
      ...['a', 'b', 'c', 'd'].map((id) =>
        http(`pattern="/${id}/**" authentication-manager-ref="${id}" create-session="stateless"`, [
          rule('/**', 'authenticated'),
          '<http-basic/>',
          NO_HEADERS,
        ]),
      ),
      bean(
        'org.springframework.security.crypto.password.NoOpPasswordEncoder',
        'id="noop" factory-method="getInstance"',
      ),
      security('user-service', 'id="plain"', user('ann', 'ROLE_USER', 'secret')),
      security('user-service', 'id="hashed"', user('root', 'ROLE_USER', BCRYPT_SECRET)),
      ...Object.entries({
        a: '<authentication-provider user-service-ref="plain"><password-encoder ref="noop"/></authentication-provider>',
        b: '<authentication-provider user-service-ref="hashed"><password-encoder hash="bcrypt"/></authentication-provider>',
        c: '<authentication-provider ref="dao"/>',
      }).map(([id, content]) => security('authentication-manager', `id="${id}"`, content)),
      securityBean('authentication.ProviderManager', 'd', {}, '<list><ref bean="dao"/></list>'),
      securityBean('authentication.dao.DaoAuthenticationProvider', 'dao', {
        userDetailsService: '<ref bean="hashed"/>',
        passwordEncoder: securityBean('crypto.bcrypt.BCryptPasswordEncoder', ''),
        hideUserNotFoundExceptions: true,
      }),
    ],
    ['/a/x', '/b/x', '/c/x', '/d/x', '/e/x'].flatMap((url) => [as('ann', url), as('root', url)]),
  ),
  ...['before', 'after'].map((place) => {
    const encoder = securityBean('crypto.bcrypt.BCryptPasswordEncoder', 'passwordEncoder');
    const users = manager(provider(user('ann', 'ROLE_USER', place === 'before' ? BCRYPT_SECRET : '{noop}secret')));
    const elements = place === 'before' ? [encoder, users] : [users, encoder];
    return chain(`an encoder ${place} the manager`, basicOnly(...elements), tries(['ann'], ['ann', 'wrong']));
  }),
  chain('a manager without providers', basicOnly(manager()), tries(['ann'])),
  chain('users without a manager', basicOnly(security('user-service', '', user('ann', 'ROLE_USER'))), tries(['ann'])),
  chain(
    'the servlet API',
    [http('', RULES, '<form-login/><logout delete-cookies="theme"/>', NO_HEADERS), USERS],
    [
      get('/open/x', { probe: ['role ANONYMOUS', 'role USER', 'encodeURL /a', 'createSession', 'encodeURL /b'] }),
      get('/open/x', { probe: ['authenticate'] }),
      get('/open/x', { probe: ['login ann wrong'] }),
      get('/open/x', { probe: ['login root secret', 'role ADMIN'] }),
      get('/orders', { probe: ['ADMIN', 'ROLE_ADMIN', 'admin', 'audit', '*', '**'].map((role) => `role ${role}`) }),
      get('/orders', { probe: ['authenticate'] }),
      get('/orders', { probe: ['login ann secret'] }),
      get('/orders', { probe: ['logout', 'role ADMIN'] }),
      get('/orders'),
      fetchToken(),
      withToken(logIn('ann')),
      get('/orders', { probe: ['invalidate'] }),
      get('/orders'),
    ],
  ),
  chain('the servlet API without logout', plain('', '<form-login/>'), [
    logIn('ann'),
    get('/orders', { probe: ['logout', 'role USER'] }),
    get('/orders'),
  ]),
  chain('the servlet API in a stateless chain', basicOnly(USERS), [
    get('/open/x', { probe: ['login ann secret', 'role USER'] }),
    get('/orders'),
  ]),
  chain('without the servlet API', plain('servlet-api-provision="false"', '<form-login/><logout/>'), plainVisit()),
] satisfies Case[];
