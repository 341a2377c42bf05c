import fs from 'node:fs';
import test from 'ava';
import { tomcatVersion } from '../../../src/core/tomcat-version.js';
import { context, valve } from '../../recordings/tomcat/builders.js';
import { filter } from '../../support/descriptors.js';
import { start, startErrors } from '../../support/start.js';

const ANY_WITH_CREDENTIALS = { 'cors.allowed.origins': '*', 'cors.support.credentials': 'true' };
const UNMATCHABLE = String.raw`(\d)\1.*`;

function applicationOf({ name, params, attributes, tomcat }) {
  if (!name.endsWith('Valve')) return [filter('only', name, params), { tomcat }];
  return [[], { tomcat, files: context([valve(name, params)], attributes) }];
}

// `at` is how the text at the error's position begins, and `says` is looked for in its message and fix.
const ERRORS = [
  {
    name: 'CorsFilter',
    params: ANY_WITH_CREDENTIALS,
    code: 'CORS_ANY_ORIGIN_WITH_CREDENTIALS',
    at: 'true',
    says: /--tomcat 8\.5\.31/,
  },
  {
    name: 'CorsFilter',
    params: ANY_WITH_CREDENTIALS,
    tomcat: '8.5.32',
    code: 'CORS_ANY_ORIGIN_WITH_CREDENTIALS',
    at: 'true',
    says: /--tomcat 8\.5\.31/,
  },
  { name: 'CorsFilter', params: { 'cors.preflight.maxage': '1h' }, at: '1h', says: /whole number/ },
  {
    name: 'CsrfPreventionFilter',
    params: { entrypoints: '/' },
    code: 'PARAMETER_UNKNOWN',
    at: 'entrypoints',
    says: /mean entryPoints/,
  },
  {
    name: 'CsrfPreventionFilter',
    params: { enforce: false },
    tomcat: '7.0',
    code: 'PARAMETER_UNKNOWN',
    at: 'enforce',
    says: /in Tomcat 7\.0/,
  },
  { name: 'CsrfPreventionFilter', params: { noNonceURLPatterns: '/a' }, at: '/a', says: /prefix\*/ },
  { name: 'RemoteAddrFilter', params: { allow: '(' }, at: '(', says: /not a valid Java regular expression/ },
  { name: 'RemoteAddrFilter', params: { deny: UNMATCHABLE }, at: UNMATCHABLE, says: /cannot be matched faithfully/ },
  { name: 'RemoteAddrFilter', params: { denyStatus: 42 }, at: '42', says: /403/ },
  { name: 'RemoteAddrFilter', params: { allow: 'a', Allow: 'b' }, at: 'Allow', says: /twice/ },
  { name: 'RemoteCIDRFilter', params: { allow: 'office.example' }, at: 'office', says: /not an IP address/ },
  { name: 'RemoteCIDRFilter', params: { deny: '10.0.0.0/8;80' }, tomcat: '7.0', at: '10.', says: /no ports/ },
  { name: 'RemoteIpValve', params: { internalProxies: UNMATCHABLE }, says: /cannot be matched faithfully/ },
  {
    name: 'HttpHeaderSecurityFilter',
    params: { xssProtectionEnabled: false },
    tomcat: '11.0',
    code: 'PARAMETER_UNKNOWN',
    at: 'xss',
    says: /in Tomcat 11/,
  },
  { name: 'RateLimitFilter', params: { bucketDuration: 2_000_000 }, at: '2000000', says: /ExactRateLimiter/ },
  {
    name: 'ExpiresFilter',
    params: { 'ExpiresByType image': 'access plus 1 eon' },
    at: 'access',
    says: /no unit of time/,
  },
  { name: 'FailedRequestFilter', tomcat: '11.0', code: 'CLASS_UNKNOWN', at: 'org.apache', says: /Tomcat 11/ },
];

for (const { code = 'PARAMETER_INVALID', at = '', says, ...each } of ERRORS) {
  test(`does not start: ${JSON.stringify(each)}`, async (t) => {
    const [found, ...others] = await startErrors(t, ...applicationOf(each));
    t.deepEqual([found.code, others], [code, []]);
    t.regex(`${found.message} ${found.fix}`, says);
    const line = fs.readFileSync(found.file, 'utf8').split('\n')[found.line - 1];
    t.is(line.slice(found.column - 1, found.column - 1 + at.length), at);
  });
}

test('every bad parameter of every filter is reported in one run', async (t) => {
  const errors = await startErrors(t, [
    filter('a', 'RemoteAddrFilter', { allow: '(', denyStatus: 'x', other: 1 }),
    filter('b', 'ExpiresFilter', { 'ExpiresByType text': 'never', ExpiresDefault: 'never' }),
  ]);
  t.is(errors.length, 5);
});

const WARNINGS = [
  {
    name: 'CorsFilter',
    params: { 'cors.allowed.origin': '*' },
    says: /PARAMETER_UNKNOWN.*mean cors\.allowed\.origins/s,
  },
  { name: 'CorsFilter', params: { 'cors.support.credentials': 'yes' }, says: /PARAMETER_NOT_BOOLEAN/ },
  {
    name: 'RemoteIpFilter',
    params: { allowedInternalProxies: '.*' },
    says: /PARAMETER_UNKNOWN.*mean internalProxies/s,
  },
  { name: 'RemoteIpFilter', params: { hostHeader: 'X-Host' }, tomcat: '8.5.31', says: /PARAMETER_UNKNOWN.*8\.5\.31/ },
  { name: 'RemoteIpValve', params: { internalProxies: '(' }, says: /PARAMETER_INVALID.*ignored/ },
  { name: 'RemoteIpValve', params: { changeLocalName: true }, says: /PARAMETER_NO_EFFECT/ },
  { name: 'RemoteAddrValve', params: { allow: '.*', denyStatus: 'x' }, says: /PARAMETER_INVALID.*ignored/ },
  { name: 'RemoteAddrValve', params: { invalidAuthenticationWhenDeny: true }, says: /not preemptive/ },
  {
    name: 'RemoteAddrValve',
    params: { invalidAuthenticationWhenDeny: true },
    attributes: { preemptiveAuthentication: true },
    says: /admits a refused client without a login/,
  },
  { name: 'SetCharacterEncodingFilter', params: { encoding: 'UTF-9' }, says: /PARAMETER_INVALID.*500/ },
  {
    name: 'HttpHeaderSecurityFilter',
    params: { antiClickJackingUri: 'https://a.example' },
    says: /PARAMETER_NO_EFFECT/,
  },
  { name: 'RateLimitFilter', params: { bucketRequests: 2 ** 31 - 1 }, says: /overflows/ },
  { name: 'ExpiresFilter', params: { ExpiresActive: 'Off' }, says: /PARAMETER_UNKNOWN/ },
  { name: 'AccessLogValve', params: { pattern: '%z' }, says: /"%z" is no code/ },
];

async function warningsOf(t, each) {
  const { logged } = await start(t, ...applicationOf(each));
  return logged.filter(({ level }) => level === 'warning').map(({ message }) => message);
}

for (const { says, ...each } of WARNINGS) {
  test(`starts, and warns: ${JSON.stringify(each)}`, async (t) => {
    const warnings = await warningsOf(t, each);
    t.is(warnings.length, 1);
    t.regex(warnings[0], says);
  });
}

test('any origin with credentials starts under Tomcat 8.5.31, and echoes the origin', async (t) => {
  const app = await start(t, filter('cors', 'CorsFilter', ANY_WITH_CREDENTIALS), { tomcat: '8.5.31' });
  const { headers } = await app.inject({ url: '/', headers: { Origin: 'https://a.example' } });
  t.like(headers, {
    'access-control-allow-origin': ['https://a.example'],
    'access-control-allow-credentials': ['true'],
  });
});

for (const [version, expected] of [
  ['9', '9.0.125'],
  ['8.5.31', '8.5.31'],
  ['10', '10.1.60'],
]) {
  test(`--tomcat ${version} is ${expected}`, (t) => t.is(tomcatVersion(version).name, expected));
}

for (const version of ['6.0', '12', '9.1', 'latest', '9.0.x', '']) {
  test(`--tomcat "${version}" is a usage error that lists the lines`, (t) => {
    t.throws(() => tomcatVersion(version), {
      name: 'UsageError',
      message: /7\.0, 8\.0, 8\.5, 9\.0, 10\.0, 10\.1, 11\.0/,
    });
  });
}
