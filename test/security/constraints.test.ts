import test from 'ava';
import { compileConstraints } from '../../src/container/security/constraints.js';
import { servlet } from '../support/descriptors.js';
import { reporting, start, startErrors } from '../support/start.js';
import {
  basic,
  constraint,
  contextXml,
  FORM,
  formLogin,
  handler,
  loginConfig,
  realm,
  USERS,
  valve,
} from './declarations.js';

const ADMIN = constraint('/admin/*', { roles: ['admin'] });
const RULES = [
  ADMIN,
  constraint('/never', { roles: [] }),
  constraint('/tls', { transport: 'CONFIDENTIAL' }),
  constraint('/read', { methods: 'GET' }),
  '<deny-uncovered-http-methods/>',
];
const [BASIC, FORM_LOGIN] = [loginConfig('BASIC'), formLogin()];
const logIn = (password) => ({
  method: 'POST',
  url: '/j_security_check',
  headers: FORM,
  body: `j_username=ann&j_password=${password}`,
});

// Each element has a line of its own: the rules start on line 3, and the login-config is on line 8.
for (const [rule, login, request, status, code, line] of [
  ['no credentials', BASIC, { url: '/admin/x' }, 401, 'LOGIN_REQUIRED', 3],
  ['a wrong password', BASIC, { url: '/admin/x', headers: basic('ann', 'hunter2') }, 401, 'LOGIN_FAILED', 8],
  ['a password for a name', BASIC, { url: '/admin/x', headers: basic('hunter2') }, 401, 'LOGIN_FAILED', 8],
  ['a missing role', BASIC, { url: '/admin/x', headers: basic('bob') }, 403, 'ROLE_MISSING', 3],
  ['an empty auth-constraint', BASIC, { url: '/never' }, 403, 'ACCESS_PRECLUDED', 4],
  ['plain http', BASIC, { url: '/tls' }, 302, 'TRANSPORT_NOT_SECURE', 5],
  ['an uncovered method', BASIC, { method: 'PUT', url: '/read' }, 403, 'METHOD_UNCOVERED', 6],
  ['no way to log in', '', { url: '/admin/x' }, 403, 'LOGIN_REQUIRED', 3],
  ['the login page', FORM_LOGIN, { url: '/admin/x' }, 200, 'LOGIN_REQUIRED', 3],
  ['the error page', FORM_LOGIN, logIn('hunter2'), 200, 'LOGIN_FAILED', 8],
  ['a login out of the blue', FORM_LOGIN, logIn('secret'), 408, 'LOGIN_UNEXPECTED', 8],
  [
    'a long body',
    FORM_LOGIN,
    { method: 'PUT', url: '/admin/x', body: 'x'.repeat(5000) },
    403,
    'LOGIN_BODY_TOO_LARGE',
    8,
  ],
] as const) {
  test(`a refusal for ${rule} has its code and place, also in report-only mode`, async (t) => {
    const files = { ...USERS, 'login.html': '', 'retry.html': '' };
    const app = await start(t, [...RULES, login], { files, reportOnly: true });
    const answer = await app.inject(request);
    t.like(answer, { status, refusal: { code, line, enforced: true } });
    t.notRegex(JSON.stringify([answer.refusal, app.logged]), /hunter2|secret/);
  });
}

for (const [name, elements, context, code] of [
  ['DIGEST', [loginConfig('DIGEST')], '', 'LOGIN_METHOD_UNSUPPORTED'],
  ['CLIENT-CERT', [loginConfig('CLIENT-CERT')], '', 'LOGIN_METHOD_UNSUPPORTED'],
  ['SpnegoAuthenticator', [BASIC], valve('Spnego'), 'LOGIN_METHOD_UNSUPPORTED'],
  ['cache', [FORM_LOGIN], valve('Form', 'cache="false"'), 'LOGIN_METHOD_UNSUPPORTED'],
  ['allowCorsPreflight', [BASIC], valve('Basic', 'allowCorsPreflight="true"'), 'PARAMETER_INVALID'],
  [
    'JNDIRealm',
    [BASIC],
    realm('LockOut', '', realm('JNDI', 'connectionURL="ldap://directory.example"')),
    'REALM_UNSUPPORTED',
  ],
  ['UserDatabaseRealm', [BASIC], realm('UserDatabase', 'resourceName="Other"'), 'REALM_UNSUPPORTED'],
  ['BCryptCredentialHandler', [BASIC], realm('Memory', '', handler('BCrypt')), 'REALM_UNSUPPORTED'],
  ['MD2', [BASIC], realm('Memory', '', handler('MessageDigest', 'algorithm="MD2"')), 'PARAMETER_INVALID'],
] as const) {
  test(`${name} stops the start by name`, async (t) => {
    const errors = await startErrors(t, [ADMIN, ...elements], { files: { ...USERS, ...contextXml(context) } });
    t.deepEqual(
      errors.map((error) => [error.code, error.message.includes(name)]),
      [[code, true]],
    );
  });
}

test('a method that is not implemented logs nobody in where it may start', async (t) => {
  const page = reporting((request, response) => request.authenticate(response));
  const app = await start(t, [servlet('page', 'com.acme.Page'), loginConfig('DIGEST')], {
    files: USERS,
    bind: { page },
  });
  t.is((await app.inject({ url: '/', headers: basic('ann') })).status, 403);
});

for (const [port, status, location] of [
  [8443, 302, ['https://app.test:8443/tls']],
  [0, 403, undefined],
] as const) {
  test(`redirectPort ${port} answers plain http with ${status}`, async (t) => {
    const engine = '<Engine name="Catalina" defaultHost="localhost"><Host name="localhost"/></Engine>';
    const server = `<Server><Service><Connector port="8080" redirectPort="${port}"/>${engine}</Service></Server>`;
    const app = await start(t, RULES, { files: { 'conf/server.xml': server } });
    const answer = await app.inject({ url: '/tls', headers: { Host: 'app.test' } });
    t.deepEqual([answer.status, answer.headers.location], [status, location]);
  });
}

test('the look-up finds the longest prefix of a path that is longer than any pattern', (t) => {
  const on = (text, roles) => ({ collections: [{ urlPatterns: [{ text }], methods: [], omittedMethods: [] }], roles });
  const demandFor = compileConstraints({ constraints: [on('/a/*'), on('/a/b/*', [])], roles: [], servlets: [] });
  const kinds = [`/a/b${'/c'.repeat(4000)}`, `/a/${'b'.repeat(4000)}`, '/abcdefghi'].map(
    (path) => demandFor(path, 'GET')?.access.kind,
  );
  t.deepEqual(kinds, ['nobody', 'everyone', undefined]);
});
