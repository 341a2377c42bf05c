import type { Case } from '../../recorder/case.js';
import { tag } from '../../support/descriptors.js';
import { CHAIN, http, rule, secured, security, securityBean } from '../../support/spring-security.js';
import { as, BOTH, byEveryone, get, post, V5, V6 } from './requests.js';
import { forEach, V30, V31, V32, V42 } from './versions.js';

const ref = (name) => `<ref bean="${name}"/>`;
const list = (...items) => tag('list', ...items);
const aliased = (v) => v.users.replace('<authentication-manager ', '$&alias="manager" ');
const HIERARCHY = securityBean('access.hierarchicalroles.RoleHierarchyImpl', 'hierarchy', {
  hierarchy:
    '<value>\nROLE_ADMIN > ROLE_STAFF\n ROLE_STAFF > ROLE_CLERK\nROLE_USER > ROLE_A > ROLE_B\nROLE_USER > ROLE_C ROLE_C > ROLE_D\n</value>',
});
const ROLES = ['STAFF', 'CLERK', 'A', 'B', 'C', 'D'];
const ROLE_REQUESTS = ROLES.flatMap((role) => ['ann', 'root'].map((name) => as(name, `/${role.toLowerCase()}`)));
const roleRules = (access) => ROLES.map((role) => rule(`/${role.toLowerCase()}`, access(`ROLE_${role}`)));
const handler = (className) =>
  securityBean(`web.access.expression.${className}`, 'handler', { roleHierarchy: ref('hierarchy') });
const decisions = (v, className, ...voters) =>
  v.line < 3.1
    ? securityBean(`access.vote.${className}`, 'decisions', { decisionVoters: list(...voters) })
    : securityBean(`access.vote.${className}`, 'decisions', {}, list(...voters));
const loginPage = securityBean('web.authentication.LoginUrlAuthenticationEntryPoint', 'page', {}, '/open/in');
const RULES = [
  rule('/open/**', 'permitAll'),
  rule('/admin/**', "hasRole('ROLE_ADMIN')"),
  rule('/**', 'isAuthenticated()'),
];
const loginFilter = (more = {}) =>
  securityBean('web.authentication.UsernamePasswordAuthenticationFilter', 'login', {
    authenticationManager: ref('manager'),
    filterProcessesUrl: '/in',
    usernameParameter: 'u',
    passwordParameter: 'p',
    ...more,
  });
const contextHandler = securityBean('web.authentication.logout.SecurityContextLogoutHandler');
const logoutFilter = securityBean(
  'web.authentication.logout.LogoutFilter',
  'logout',
  { filterProcessesUrl: '/out' },
  '/open/bye',
  list(contextHandler),
);
const logIn = (name, password = 'secret', more = {}) => post('/in', `u=${name}&p=${password}`, more);
const VISIT = [
  get('/orders'),
  get('/in'),
  logIn('ann', 'wrong'),
  logIn('ann'),
  get('/orders'),
  get('/admin/x'),
  get('/out'),
  get('/orders'),
  logIn('root', 'secret', { jar: 'direct' }),
  get('/admin/x', { jar: 'direct' }),
];

export default [
  ...forEach([V32, V42, V5, V6], 'a role hierarchy in expressions', (v) => ({
    ...secured([
      HIERARCHY,
      handler(v.line < 6 ? 'DefaultWebSecurityExpressionHandler' : 'DefaultHttpSecurityExpressionHandler'),
      http(
        'use-expressions="true" create-session="never"',
        roleRules((role) => `hasRole('${role}')`),
        rule('/**', 'permitAll'),
        '<http-basic/><expression-handler ref="handler"/>',
        v.quiet,
      ),
      v.users,
    ]),
    requests: [...ROLE_REQUESTS, as('root', '/x', { probe: ['role ROLE_STAFF'] })],
  })),
  ...forEach([V30, V42], 'a role hierarchy in a voter', (v) => ({
    ...secured([
      HIERARCHY,
      decisions(v, 'AffirmativeBased', securityBean('access.vote.RoleHierarchyVoter', '', {}, ref('hierarchy'))),
      http(
        'use-expressions="false" create-session="never" access-decision-manager-ref="decisions"',
        roleRules(String),
        '<http-basic/>',
        v.quiet,
      ),
      v.users,
    ]),
    requests: ROLE_REQUESTS,
  })),
  ...forEach([V31, V5], "an expression voter's handler", (v) => ({
    ...secured([
      HIERARCHY,
      handler('DefaultWebSecurityExpressionHandler'),
      decisions(
        v,
        'AffirmativeBased',
        securityBean('web.access.expression.WebExpressionVoter', '', { expressionHandler: ref('handler') }),
      ),
      http(
        'use-expressions="true" create-session="never" access-decision-manager-ref="decisions"',
        roleRules((role) => `hasRole('${role}')`),
        '<http-basic/>',
        v.quiet,
      ),
      v.users,
    ]),
    requests: ROLE_REQUESTS,
  })),
  ...['AffirmativeBased', 'UnanimousBased'].flatMap((className) =>
    forEach([V32], `${className}, with roles that have no prefix`, (v) => ({
      ...secured([
        decisions(
          v,
          className,
          securityBean('access.vote.RoleVoter', '', { rolePrefix: '' }),
          securityBean('access.vote.AuthenticatedVoter'),
        ),
        http('create-session="never" access-decision-manager-ref="decisions"', [
          rule('/a', 'audit'),
          rule('/b', 'audit,ROLE_USER'),
          rule('/c', 'IS_AUTHENTICATED_FULLY'),
          '<http-basic/>',
        ]),
        v.users,
      ]),
      requests: byEveryone(['/a', '/b', '/c']),
    })),
  ),
  ...forEach([V32, ...BOTH], 'entry points by request, and failures by kind', (v) => ({
    ...secured([
      loginPage,
      securityBean('web.util.matcher.AntPathRequestMatcher', 'api', {}, '/api/**'),
      securityBean(
        'web.authentication.DelegatingAuthenticationEntryPoint',
        'entry',
        { defaultEntryPoint: ref('page') },
        tag(
          'map',
          `<entry key="hasHeader('X-Client','script') and !hasIpAddress('127.0.0.2')">${securityBean('web.authentication.Http403ForbiddenEntryPoint')}</entry>`,
          `<entry key-ref="api">${securityBean('web.authentication.www.BasicAuthenticationEntryPoint', '', { realmName: 'API' })}</entry>`,
        ),
      ),
      securityBean('web.authentication.ExceptionMappingAuthenticationFailureHandler', 'failure', {
        defaultFailureUrl: '/open/failed',
        exceptionMappings: tag(
          'props',
          '<prop key="org.springframework.security.authentication.LockedException">/open/locked</prop>',
          '<prop key="org.springframework.security.authentication.BadCredentialsException">/open/bad</prop>',
          '<prop key="org.springframework.security.DisabledException">/open/wrong-package</prop>',
          '<prop key="org.springframework.security.authentication.AccountStatusException">/open/superclass</prop>',
        ),
      }),
      http(
        'use-expressions="true" entry-point-ref="entry"',
        RULES,
        '<form-login authentication-failure-handler-ref="failure"/>',
        v.quiet,
      ),
      v.users,
    ]),
    requests: [
      as(undefined, '/x'),
      as(undefined, '/api/x'),
      ...['a script', 'Script'].map((value) => get('/api/x', { headers: { 'X-Client': value }, jar: false })),
      get('/x', { headers: { 'X-Client': 'script' }, from: '127.0.0.2', jar: false }),
      ...['held', 'off', 'nobody'].map((name) => v.logIn(name, { jar: false })),
    ],
  })),
  ...forEach([V32, V42, ...BOTH], 'the login and the logout as beans', (v) => ({
    ...secured([
      loginPage,
      loginFilter(),
      logoutFilter,
      securityBean('web.authentication.www.BasicAuthenticationFilter', 'basic', {}, ref('manager')),
      http(
        'use-expressions="true" entry-point-ref="page"',
        RULES,
        '<custom-filter position="FORM_LOGIN_FILTER" ref="login"/><custom-filter position="LOGOUT_FILTER" ref="logout"/>',
        '<custom-filter position="BASIC_AUTH_FILTER" ref="basic"/>',
        v.quiet,
      ),
      aliased(v),
    ]),
    requests: [...VISIT, as('ann', '/orders'), as('nobody', '/open/x')],
  })),
  ...forEach([V32, V5], 'concurrency control as beans', (v) => ({
    ...secured([
      loginPage,
      securityBean('core.session.SessionRegistryImpl', 'registry'),
      securityBean(
        'web.session.ConcurrentSessionFilter',
        'concurrent',
        {},
        ref('registry'),
        v.line < 4
          ? '/open/expired'
          : securityBean('web.session.SimpleRedirectSessionInformationExpiredStrategy', '', {}, '/open/expired'),
      ),
      v.line < 4
        ? securityBean(
            'web.authentication.session.ConcurrentSessionControlStrategy',
            'strategy',
            { maximumSessions: 1 },
            ref('registry'),
          )
        : securityBean(
            'web.authentication.session.CompositeSessionAuthenticationStrategy',
            'strategy',
            {},
            list(
              securityBean(
                'web.authentication.session.ConcurrentSessionControlAuthenticationStrategy',
                '',
                {},
                ref('registry'),
              ),
              securityBean('web.authentication.session.SessionFixationProtectionStrategy'),
              securityBean('web.authentication.session.RegisterSessionAuthenticationStrategy', '', {}, ref('registry')),
            ),
          ),
      loginFilter({ sessionAuthenticationStrategy: ref('strategy') }),
      http(
        'use-expressions="true" entry-point-ref="page"',
        RULES,
        '<custom-filter position="FORM_LOGIN_FILTER" ref="login"/>',
        '<custom-filter position="CONCURRENT_SESSION_FILTER" ref="concurrent"/>',
        '<session-management session-authentication-strategy-ref="strategy"/><http-basic/>',
        v.quiet,
      ),
      aliased(v),
    ]),
    requests: [
      get('/x'),
      logIn('ann'),
      get('/x'),
      logIn('ann', 'secret', { jar: 'b' }),
      get('/x'),
      get('/x', { jar: 'b' }),
      as('ann', '/x'),
      get('/x', { jar: 'b' }),
    ],
  })),
  ...forEach([V32, V42, V5], 'a whole chain of beans', (v) => ({
    ...secured([
      securityBean(
        'web.FilterChainProxy',
        CHAIN,
        {},
        list(
          security('filter-chain', 'pattern="/css/**" filters="none"'),
          security(
            'filter-chain',
            'pattern="/**" filters="context, logout, login, api, anonymous, translation, interceptor"',
          ),
        ),
      ),
      securityBean('web.context.SecurityContextPersistenceFilter', 'context'),
      loginPage,
      loginFilter({
        authenticationFailureHandler: securityBean(
          'web.authentication.SimpleUrlAuthenticationFailureHandler',
          '',
          {},
          '/open/failed',
        ),
      }),
      logoutFilter,
      securityBean('web.servletapi.SecurityContextHolderAwareRequestFilter', 'api'),
      securityBean('web.authentication.AnonymousAuthenticationFilter', 'anonymous', {}, 'key'),
      securityBean('web.access.ExceptionTranslationFilter', 'translation', {}, ref('page')),
      decisions(v, 'AffirmativeBased', securityBean('web.access.expression.WebExpressionVoter')),
      securityBean(
        'authentication.ProviderManager',
        'both',
        {},
        `${list(securityBean('authentication.AnonymousAuthenticationProvider', '', {}, 'key'))}`,
      ),
      securityBean('web.access.intercept.FilterSecurityInterceptor', 'interceptor', {
        authenticationManager: ref('both'),
        accessDecisionManager: ref('decisions'),
        securityMetadataSource: security('filter-security-metadata-source', 'use-expressions="true"', RULES),
      }),
      aliased(v),
    ]),
    probe: ['user', 'role USER'],
    requests: [...VISIT, as(undefined, '/css/a'), as(undefined, '/ADMIN/x'), as(undefined, '/OPEN/x')],
  })),
] satisfies Case[];
