// What the recordings cannot show: reasons, findings, policies, and settings from outside the application.
import path from 'node:path';
import test from 'ava';
import { planApplication } from '../../../src/application/plan-application.js';
import { check } from '../../../src/check/check.js';
import { filter, servlet } from '../../support/descriptors.js';
import { writeFolder } from '../../support/folders.js';
import { layOut, reporting, start, startErrors } from '../../support/start.js';

const EBAY = 'org.ebaysf.web.cors.CORSFilter';
const COMPANY = 'com.thetransactioncompany.cors.CORSFilter';
const JETTY = 'org.eclipse.jetty.ee10.servlets.CrossOriginFilter';
const FRIEND = 'https://friend.example';
const STRANGER = 'https://stranger.example';

const application = (className, params) => [filter('cors', className, params), servlet('app', 'App')];
const bind = { App: reporting(() => 'reached') };
const run = (t, className, params, options = {}) => start(t, application(className, params), { bind, ...options });

const from = (Origin, method = 'GET') => ({ url: '/', method, headers: { Origin } });
const asking = (method, names?) => ({
  url: '/',
  method: 'OPTIONS',
  headers: { Origin: FRIEND, 'Access-Control-Request-Method': method, 'Access-Control-Request-Headers': names },
});

async function planned(t, className, params, files?) {
  const plan = await planApplication(layOut(t, application(className, params), files).webapp, { bind });
  const { policies, traits } = plan.filters[0].configured;
  return { traits, cors: policies.find(({ kind }) => kind === 'cors'), findings: plan.findings };
}

const refusals = [
  [EBAY, { 'cors.allowed.origins': FRIEND }, from(STRANGER), 403, 'CORS_ORIGIN_NOT_ALLOWED', 'cors.allowed.origins'],
  [EBAY, {}, from(`${FRIEND}%0d%0a`), 403, 'CORS_ORIGIN_MALFORMED', null],
  [EBAY, {}, from(FRIEND, 'PUT'), 403, 'CORS_METHOD_NOT_ALLOWED', 'cors.allowed.methods'],
  [EBAY, { 'cors.allowed.methods': 'PATCH' }, asking('PATCH'), 403, 'CORS_METHOD_UNSUPPORTED', null],
  [EBAY, {}, from(FRIEND, 'POST'), 403, 'CORS_REQUEST_MALFORMED', null],
  [EBAY, {}, asking('GET', 'x-key'), 403, 'CORS_HEADER_NOT_ALLOWED', 'cors.allowed.headers'],
  [COMPANY, { 'cors.allowOrigin': FRIEND }, from(STRANGER), 403, 'CORS_ORIGIN_NOT_ALLOWED', 'cors.allowOrigin'],
  [COMPANY, {}, asking('PUT'), 405, 'CORS_METHOD_NOT_ALLOWED', 'cors.supportedMethods'],
  [
    COMPANY,
    { 'cors.supportedHeaders': '' },
    asking('GET', 'a'),
    403,
    'CORS_HEADER_NOT_ALLOWED',
    'cors.supportedHeaders',
  ],
  [COMPANY, {}, asking('GET', 'a:b'), 400, 'CORS_HEADER_NAME_MALFORMED', null],
  [COMPANY, {}, asking('GET', 'a--b'), 500, 'CORS_HEADER_NAME_MALFORMED', null],
  [
    COMPANY,
    { 'cors.allowGenericHttpRequests': false },
    { url: '/' },
    403,
    'CORS_ORIGIN_REQUIRED',
    'cors.allowGenericHttpRequests',
  ],
] as const;

for (const [className, params, request, status, code, parameter] of refusals) {
  test(`${className} gives ${code} for its ${status}`, async (t) => {
    const app = await run(t, className, params);
    t.like(await app.inject(request), { status, refusal: { code, parameter, by: 'cors' } });
  });

  test(`${className} lifts its ${status} for ${code} in report-only mode, and grants nothing`, async (t) => {
    const app = await run(t, className, params, { reportOnly: true });
    const answer = await app.inject(request);
    t.like(answer, { status: 200, refusal: { code, enforced: false } });
    t.false('access-control-allow-origin' in answer.headers);
  });
}

test("eBay's own log line is written only when it is asked for", async (t) => {
  for (const enabled of [true, false]) {
    const app = await run(t, EBAY, { 'cors.logging.enabled': enabled });
    await app.inject(asking('GET', 'x-key'));
    const line = `Invalid CORS request; Origin=${FRIEND};Method=OPTIONS;Access-Control-Request-Headers=x-key`;
    t.is(
      app.logged.some(({ message }) => message.includes(line)),
      enabled,
    );
  }
});

const OPEN = 'CORS_OPEN_TO_EVERY_SITE';
const warnings = [
  ["eBay's defaults are open", EBAY, {}, [OPEN]],
  ["the Transaction Company's defaults are open", COMPANY, {}, [OPEN]],
  ["Jetty's defaults are open", JETTY, {}, [OPEN]],
  ['an empty list of origins that means any is open', COMPANY, { 'cors.allowOrigin': '' }, [OPEN]],
  ['a star among origins is open', JETTY, { allowedOrigins: `${FRIEND},*` }, [OPEN]],
  ['listed origins are not open', EBAY, { 'cors.allowed.origins': FRIEND }, []],
  ['any origin without credentials is not open', COMPANY, { 'cors.supportsCredentials': false }, []],
  [
    'listing PATCH is in vain',
    EBAY,
    { 'cors.allowed.origins': FRIEND, 'cors.allowed.methods': 'PATCH' },
    ['CORS_METHOD_UNSUPPORTED'],
  ],
  ['a max age in words is ignored', JETTY, { allowedOrigins: FRIEND, preflightMaxAge: '1h' }, ['CORS_SETTING_IGNORED']],
  [
    'the old name overrules the new',
    JETTY,
    { allowedOrigins: FRIEND, chainPreflight: false, forwardPreflight: true },
    ['CORS_SETTING_IGNORED'],
  ],
] as const;

for (const [rule, className, params, codes] of warnings) {
  test(`advice: ${rule}`, async (t) => {
    const report = await check(layOut(t, application(className, params)).webapp, { bind });
    t.deepEqual(
      report.findings.filter(({ severity }) => severity === 'warning').map(({ code }) => code),
      codes,
    );
  });
}

const policies = [
  [EBAY, {}],
  [EBAY, { 'cors.allowed.origins': `${FRIEND},null` }],
  [COMPANY, { 'cors.allowOrigin': FRIEND, 'cors.allowSubdomains': true }],
  [JETTY, { allowedOrigins: 'https://*.friend.example, null' }],
] as const;

for (const [className, params] of policies) {
  test(`the policy of ${className} with ${JSON.stringify(params)} allows the origins that get headers`, async (t) => {
    const [app, { cors }] = await Promise.all([run(t, className, params), planned(t, className, params)]);
    for (const origin of [FRIEND, STRANGER, 'https://a.friend.example', 'null', 'http://[::1]']) {
      const { headers } = await app.inject(from(origin));
      t.is(cors.allowsOrigin(origin), 'access-control-allow-origin' in headers, origin);
    }
  });
}

test("Jetty's filter answers preflights only when it does not chain them", async (t) => {
  t.deepEqual((await planned(t, JETTY, {})).traits, {});
  t.deepEqual((await planned(t, JETTY, { chainPreflight: false })).traits, { preflights: 'answers' });
});

const POLICY = `cors.allowOrigin=${FRIEND}\n`;
const NAMED = { 'cors.configurationFile': 'cors.properties' };
const sources = [
  ['a file on the class path', () => [NAMED, { files: { 'WEB-INF/classes/cors.properties': POLICY } }]],
  ['a file on disk', (t) => [{ 'cors.configurationFile': path.join(writeFolder(t, { a: POLICY }), 'a') }, {}]],
  [
    'a property that names the file',
    () => [{ 'cors.configurationFile': 'other' }, { properties: NAMED, files: { 'cors.properties': POLICY } }],
  ],
  [
    'a property over an init-param',
    () => [{ 'cors.allowOrigin': STRANGER }, { properties: { 'cors.allowOrigin': FRIEND } }],
  ],
  [
    'a property over the file',
    () => [NAMED, { properties: { 'cors.allowOrigin': FRIEND }, files: { 'cors.properties': '' } }],
  ],
] as const;

for (const [source, arrange] of sources) {
  test(`the Transaction Company's filter takes its origins from ${source}`, async (t) => {
    const app = await run(t, COMPANY, ...arrange(t));
    t.is((await app.inject(from(FRIEND))).status, 200);
    t.is((await app.inject(from(STRANGER))).status, 403);
  });
}

test('a bad value in the properties file is reported at its line', async (t) => {
  const files = { 'cors.properties': `${POLICY}\ncors.maxAge=soon\n` };
  const [finding] = await startErrors(t, application(COMPANY, NAMED), { bind, files });
  t.deepEqual([finding.code, path.basename(finding.file), finding.line], ['PARAMETER_INVALID', 'cors.properties', 3]);
});

test('a missing properties file stops the start', async (t) => {
  t.like(await startErrors(t, application(COMPANY, NAMED), { bind }), [{ code: 'CORS_FILE_UNREADABLE' }]);
});

test('an init-param beside the properties file is reported as ignored', async (t) => {
  const { findings } = await planned(t, COMPANY, { ...NAMED, 'cors.maxAge': 1 }, { 'cors.properties': POLICY });
  t.deepEqual(
    findings.map(({ code }) => code),
    ['CORS_SETTING_IGNORED'],
  );
});
