import type { Case } from '../../recorder/case.js';
import { http, RULES, secured, securityBean, USERS } from '../../support/spring-security.js';
import { BOTH, credentials, get, logIn, NO_CSRF, NO_HEADERS, plainVisit, post, visit } from './requests.js';

const LOGINS = '<form-login/><http-basic/><logout/>';
const DEAD = { Cookie: `JSESSIONID=${'A'.repeat(32)}` };

const chain = (name, attributes, children, requests, ...others) => ({
  name,
  targets: BOTH,
  ...secured([http(attributes, RULES, LOGINS, NO_HEADERS, children), USERS, ...others]),
  probe: ['user', 'session'],
  requests,
});

const BY_HEADER = [
  get('/open/x', { jar: 'basic' }),
  get('/orders', { jar: 'basic', headers: credentials('ann') }),
  get('/orders', { jar: 'basic' }),
  get('/open/x', { jar: 'early', probe: ['createSession'] }),
  get('/orders', { jar: 'early', headers: credentials('ann') }),
  get('/orders', { jar: 'early' }),
];

const WITH_A_CART = [
  get('/open/x', { probe: ['setSessionAttribute cart full'], keep: { planted: { cookie: 'JSESSIONID' } } }),
  get('/orders?a=1'),
  logIn('ann'),
  get('/orders', { probe: ['sessionAttribute cart'] }),
  get('/orders', { headers: { Cookie: 'JSESSIONID={{planted}}' }, jar: false }),
  post('/logout'),
  get('/open/x', { probe: ['sessionAttribute cart'] }),
];

const WITH_A_DEAD_ID = [
  ...['/open/x', '/orders', '/login'].map((url) => get(url, { headers: DEAD, jar: false })),
  get('/orders', { headers: { ...DEAD, ...credentials('ann') }, jar: false }),
  post('/orders', '_csrf=x', { headers: DEAD, jar: false }),
  logIn('ann', 'secret', '/login', { headers: DEAD, jar: false }),
];

const RESUMED = ['method', 'header X-Note', 'parameters', 'cookies'];

/** Asks for a page, logs in, and follows the redirect twice. */
const resuming = (first, jar) => [
  { ...first, jar, headers: { ...first.headers, 'X-Note': 'saved' } },
  logIn('ann', 'secret', '/login', { jar, keep: { back: { header: 'Location', match: /^(?:http:\/\/[^/]+)?(.*)/ } } }),
  get('{{back}}', { jar, probe: RESUMED }),
  get('{{back}}', { jar, probe: RESUMED }),
];

const cache = (name, properties?) => securityBean(`web.savedrequest.${name}`, 'cache', properties);
const CACHE = '<request-cache ref="cache"/>';

export default [
  ...['always', 'ifRequired', 'never', 'stateless'].flatMap((policy) => [
    chain(`sessions ${policy}`, `create-session="${policy}"`, NO_CSRF, [...plainVisit(), ...BY_HEADER]),
    chain(`sessions ${policy}, with CSRF`, `create-session="${policy}"`, '', [...visit(), ...BY_HEADER]),
  ]),
  ...['changeSessionId', 'migrateSession', 'newSession', 'none'].flatMap((kind) => {
    const element = `<session-management session-fixation-protection="${kind}"/>`;
    return [
      chain(`fixation ${kind}`, '', [element, NO_CSRF], [...WITH_A_CART, ...BY_HEADER]),
      chain(`fixation ${kind}, with CSRF`, '', element, visit()),
    ];
  }),
  ...['', 'session-fixation-protection="none"'].map((more) =>
    chain(
      `an invalid-session URL${more && ' and no fixation protection'}`,
      '',
      [`<session-management invalid-session-url="/open/expired" ${more}/>`, NO_CSRF],
      [...WITH_A_CART, ...WITH_A_DEAD_ID, ...BY_HEADER],
    ),
  ),
  chain('an invalid-session URL, with CSRF', '', '<session-management invalid-session-url="/open/expired"/>', [
    ...visit(),
    ...WITH_A_DEAD_ID,
  ]),
  chain('a dead id', '', '', WITH_A_DEAD_ID),
  ...['true', 'false'].flatMap((flag) => [
    chain(`explicit saving ${flag}`, `security-context-explicit-save="${flag}"`, NO_CSRF, [
      ...plainVisit(),
      ...BY_HEADER,
      get('/open/x', { jar: 'api', probe: ['login ann secret'] }),
      get('/orders', { jar: 'api' }),
    ]),
    chain(
      `explicit invocation ${flag}`,
      '',
      [`<session-management authentication-strategy-explicit-invocation="${flag}"/>`, NO_CSRF],
      [...WITH_A_CART, ...BY_HEADER],
    ),
  ]),
  chain('URL rewriting', 'disable-url-rewriting="false"', NO_CSRF, [
    get('/orders', { jar: false }),
    get('/open/x', { jar: false, probe: ['createSession', 'encodeURL /a'] }),
    ...plainVisit(),
  ]),
  chain(
    'the saved request',
    '',
    NO_CSRF,
    [
      get('/orders'),
      get('/orders?b=1&a=%20+x&b=2&c&=d&e='),
      get('/caf%C3%A9?continue'),
      get('/orders?'),
      get('/orders?continue=1&q=a=b'),
      get('/favicon.ico', { headers: { 'X-Requested-With': 'XMLHttpRequest' } }),
      post('/orders?q=1', 'item=7&q=2'),
      get('/orders', { method: 'DELETE' }),
    ].flatMap((first, index) => resuming(first, `client ${index}`)),
  ),
  chain('no saved request', '', [CACHE, NO_CSRF], resuming(get('/orders'), 'a'), cache('NullRequestCache')),
  chain(
    'a request cache without continue',
    '',
    [CACHE, NO_CSRF],
    resuming(get('/orders?a=1'), 'a'),
    cache('HttpSessionRequestCache', { matchingRequestParameterName: '<null/>' }),
  ),
  ...['HttpSessionSecurityContextRepository', 'NullSecurityContextRepository'].map((name) =>
    chain(
      name,
      'security-context-repository-ref="contexts"',
      NO_CSRF,
      [...plainVisit(), ...BY_HEADER],
      securityBean(`web.context.${name}`, 'contexts'),
    ),
  ),
] satisfies Case[];
