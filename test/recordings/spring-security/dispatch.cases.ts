import type { Case } from '../../recorder/case.js';
import { servlet } from '../../support/descriptors.js';
import { bean, springFilter } from '../../support/spring-beans.js';
import { http, RULES, secured, USERS } from '../../support/spring-security.js';
import { as, BOTH, byEveryone, credentials, errorPage, fetchToken, get, logIn, post, withToken } from './requests.js';

const EVERY_DISPATCH = ['REQUEST', 'FORWARD', 'INCLUDE', 'ERROR'];
const ENDINGS = ['forward /admin/x', 'forward /orders', 'forward /static/x', 'include /admin/x', 'error 404', 'throw'];

const DISPATCHES = [
  ...ENDINGS.flatMap((step) => byEveryone(['/open/x'], { probe: [step] })),
  ...ENDINGS.map((step) => as('root', '/static/y', { probe: [step] })),
  ...byEveryone(['/admin/x']),
  get('/orders', { headers: credentials('ann', 'wrong'), jar: false }),
  post('/orders', '', { jar: false }),
  post('/orders', '', { jar: false, headers: credentials('ann') }),
  fetchToken(),
  withToken(logIn('ann')),
  ...ENDINGS.map((step) => get('/orders', { probe: [step] })),
  get('/admin/x'),
  post('/orders'),
];

const chain = (name, attributes, dispatchers, page, children = '') => ({
  name,
  targets: BOTH,
  ...secured(
    [
      http('pattern="/static/**" security="none"'),
      http(attributes, RULES, '<form-login/><http-basic/>', children),
      USERS,
    ],
    { dispatchers, after: [errorPage(page)] },
  ),
  probe: ['user', 'dispatcher'],
  requests: DISPATCHES,
});

const PLACES = [
  'position="LAST"',
  'after="FILTER_SECURITY_INTERCEPTOR"',
  'before="FILTER_SECURITY_INTERCEPTOR"',
  'after="SERVLET_API_SUPPORT_FILTER"',
  'after="BASIC_AUTH_FILTER"',
  'before="FORM_LOGIN_FILTER"',
  'position="PRE_AUTH_FILTER"',
  'before="LOGOUT_FILTER"',
  'before="CSRF_FILTER"',
  'after="SECURITY_CONTEXT_FILTER"',
  'before="FIRST"',
];

export default [
  chain('only requests', '', [], '/oops'),
  chain('every dispatch', '', EVERY_DISPATCH, '/oops'),
  chain('every dispatch, and an open error page', '', EVERY_DISPATCH, '/open/oops'),
  chain(
    'every dispatch, and a denied page',
    '',
    EVERY_DISPATCH,
    '/open/oops',
    '<access-denied-handler error-page="/denied"/>',
  ),
  chain('every dispatch of a stateless chain', 'create-session="stateless"', EVERY_DISPATCH, '/oops'),
  ...['true', 'false'].flatMap((flag) => [
    chain(
      `once per request ${flag}`,
      `use-authorization-manager="false" once-per-request="${flag}"`,
      EVERY_DISPATCH,
      '/oops',
    ),
    chain(
      `all dispatcher types ${flag}`,
      `use-authorization-manager="true" filter-all-dispatcher-types="${flag}"`,
      EVERY_DISPATCH,
      '/oops',
    ),
  ]),
  {
    name: 'custom filters',
    targets: BOTH,
    ...secured([
      http(
        'auto-config="true"',
        RULES,
        PLACES.map((place, index) => `<custom-filter ref="mark${index}" ${place}/>`),
      ),
      ...PLACES.map((_, index) => bean('probe.Mark', `id="mark${index}"`)),
      USERS,
    ]),
    mark: ['user'],
    requests: [
      ...byEveryone(['/admin/x']),
      get('/orders', { headers: credentials('ann', 'wrong') }),
      post('/orders'),
      get('/login'),
      fetchToken(),
      withToken(logIn('ann')),
      get('/orders'),
      get('/orders', { mark: ['error 418'] }),
      fetchToken(),
      withToken(post('/logout')),
    ],
  },
  {
    name: "Spring's filters inside the chain",
    targets: BOTH,
    ...secured(
      [
        http('', [
          '<intercept-url pattern="/**" method="DELETE" access="denyAll"/>',
          '<intercept-url pattern="/**" access="permitAll"/>',
          '<http-basic/><csrf disabled="true"/>',
          '<custom-filter ref="encoding" position="FIRST"/><custom-filter ref="method" after="CSRF_FILTER"/>',
        ]),
        bean(springFilter('CharacterEncodingFilter'), 'id="encoding"', { encoding: 'ISO-8859-2', forceEncoding: true }),
        bean(springFilter('HiddenHttpMethodFilter'), 'id="method"'),
        USERS,
      ],
      { after: [servlet('other', 'probe.Report', '/other')] },
    ),
    probe: ['method', 'encoding'],
    requests: [post('/a', '_method=put'), post('/other', '_method=delete')],
  },
] satisfies Case[];
