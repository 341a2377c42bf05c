import type { Case } from '../../recorder/case.js';
import { bean } from '../../support/spring-beans.js';
import { http, RULES, secured, securityBean, USERS } from '../../support/spring-security.js';
import {
  BEHIND_PROXY,
  BOTH,
  credentials,
  fetchToken,
  get,
  HTTPS,
  logIn,
  NO_HEADERS,
  post,
  visit,
  withToken,
} from './requests.js';

const chain = (name, csrf, others, requests, attributes = '') => ({
  name,
  targets: BOTH,
  ...secured(
    [http(attributes, RULES, '<form-login/><http-basic/><logout/>', NO_HEADERS, `<csrf ${csrf}/>`), USERS, ...others],
    { before: [BEHIND_PROXY] },
  ),
  probe: ['user'],
  requests,
});

const COOKIES = 'org.springframework.security.web.csrf.CookieCsrfTokenRepository';
const REPOSITORY = 'token-repository-ref="tokens"';
const HANDLER = 'request-handler-ref="handler"';
const matcher = (name, id, ...values) => securityBean(`web.util.matcher.${name}RequestMatcher`, id, {}, ...values);
const plainHandler = (properties?) => securityBean('web.csrf.CsrfTokenRequestAttributeHandler', 'handler', properties);

const send = (headers, more = {}) => post('/open/x', '', { headers, ...more });

const MULTIPART = {
  method: 'POST',
  url: '/open/x',
  headers: { 'Content-Type': 'multipart/form-data; boundary=b' },
  body: '--b\r\nContent-Disposition: form-data; name="_csrf"\r\n\r\n{{token}}\r\n--b--\r\n',
};

/** What a script does that copies the cookie into a header. */
const doubleSubmit = (cookie = 'XSRF-TOKEN', header = 'X-XSRF-TOKEN') => [
  get('/open/x', { jar: false }),
  get('/open/x', { jar: false, headers: HTTPS, probe: ['csrfToken'] }),
  fetchToken('/open/x', { jar: 'script', keep: { token: { seen: 'csrfToken' }, raw: { cookie } } }),
  send({ [header]: '{{raw}}' }, { jar: 'script' }),
  send({ [header]: '{{token}}' }, { jar: 'script' }),
  send({ 'X-CSRF-TOKEN': '{{token}}' }, { jar: 'script' }),
  send({ [header]: '{{token}}' }, { jar: false }),
  send({ [header]: 'mine', Cookie: `${cookie}=mine` }, { jar: false }),
  send({ [header]: '', Cookie: `${cookie}=` }, { jar: false }),
  send({ [header]: 'a', Cookie: `${cookie}=a; ${cookie}=b` }, { jar: false }),
  get('/orders', { jar: 'script', headers: credentials('ann') }),
  get('/orders', { jar: 'script', headers: credentials('ann'), probe: ['csrfToken'] }),
];

export default [
  chain(
    'the session repository',
    '',
    [],
    [
      ...['GET', 'HEAD', 'OPTIONS', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) =>
        get('/open/x', { method, jar: false }),
      ),
      fetchToken('/open/x', { jar: 'other', keep: { foreign: { seen: 'csrfToken' } } }),
      fetchToken(),
      ...['{{token}}', '{{foreign}}', '{{token}}A', '{{token}}==', 'x', '!!!!', 'AAAA', 'A'.repeat(96), ''].map(
        (value) => send({ 'X-CSRF-TOKEN': value }),
      ),
      withToken(post('/open/x')),
      withToken(send({ 'X-CSRF-TOKEN': 'wrong' })),
      withToken(send({ 'X-CSRF-TOKEN': '' })),
      post('/open/x', '_csrf=wrong&_csrf={{token}}'),
      post('/open/x?_csrf={{token}}'),
      { ...withToken(post('/open/x')), method: 'PUT' },
      get('/open/x?_csrf={{token}}', { method: 'DELETE' }),
      MULTIPART,
      withToken(post('/orders')),
      withToken(logIn('ann')),
      get('/orders'),
    ],
  ),
  chain(
    'other names',
    REPOSITORY,
    [securityBean('web.csrf.HttpSessionCsrfTokenRepository', 'tokens', { headerName: 'X-Token' })],
    [
      fetchToken(),
      send({ 'X-Token': '{{token}}' }),
      send({ 'X-CSRF-TOKEN': '{{token}}' }),
      get('/open/x', { jar: false }),
    ],
  ),
  chain('the cookie repository', REPOSITORY, [bean(COOKIES, 'id="tokens"')], [...visit(), ...doubleSubmit()]),
  chain(
    'a cookie for a script',
    `${REPOSITORY} ${HANDLER}`,
    [bean(COOKIES, 'id="tokens" factory-method="withHttpOnlyFalse"'), plainHandler()],
    [...visit(), ...doubleSubmit()],
  ),
  chain(
    'a cookie on every response',
    `${REPOSITORY} ${HANDLER}`,
    [bean(COOKIES, 'id="tokens" p:cookieHttpOnly="false"'), plainHandler({ csrfRequestAttributeName: '<null/>' })],
    [...visit(), ...doubleSubmit()],
  ),
  chain(
    'a tuned cookie in a stateless chain',
    REPOSITORY,
    [
      bean(COOKIES, 'id="tokens"', {
        cookieName: 'guard',
        headerName: 'X-Guard',
        cookiePath: '/open',
        cookieDomain: 'app.test',
        cookieMaxAge: 600,
        secure: true,
      }),
    ],
    [...visit(), ...doubleSubmit('guard', 'X-Guard')],
    'create-session="stateless"',
  ),
  chain(
    'masking asked for',
    HANDLER,
    [securityBean('web.csrf.XorCsrfTokenRequestAttributeHandler', 'handler')],
    visit(),
  ),
  chain('masking turned off', HANDLER, [plainHandler({ csrfRequestAttributeName: '_csrf' })], visit()),
  chain(
    'an exempt path',
    'request-matcher-ref="needsToken"',
    [
      matcher(
        'And',
        'needsToken',
        `<list><util:constant static-field="org.springframework.security.web.csrf.CsrfFilter.DEFAULT_CSRF_MATCHER"/>
          ${matcher('Negated', '', matcher('AntPath', '', '/open/hooks/**'))}</list>`,
      ),
    ],
    ['/open/x', '/open/hooks/a', '/open/hooksa'].flatMap((url) => [get(url), post(url)]),
  ),
  chain(
    'an exempt path, named by an expression',
    'request-matcher-ref="needsToken"',
    [
      matcher(
        'And',
        'needsToken',
        `<list><value>#{T(org.springframework.security.web.csrf.CsrfFilter).DEFAULT_CSRF_MATCHER}</value>
          ${matcher('Negated', '', matcher('Regex', '', '/open/hooks/.*', '<null/>'))}</list>`,
      ),
    ],
    ['/open/x', '/open/hooks/a'].flatMap((url) => [get(url), post(url)]),
  ),
] satisfies Case[];
