import test from 'ava';
import { parity } from '../../../src/testing.js';
import { basic, constraint, formLogin, loginConfig, role, USERS } from '../../security/declarations.js';
import { startBackend } from '../../support/backend.js';
import { filter, tag } from '../../support/descriptors.js';
import { layOut } from '../../support/start.js';
import { causesOf, serveApp, SITE } from '../../parity/pairs.js';

const FAST = { rate: 1e6 };
const cors = (origins = 'https://a.example') =>
  filter('cors', 'CorsFilter', { 'cors.allowed.origins': origins }, '/api/*');
const hidden = (patterns = '/vault/*') =>
  filter('hidden', 'RemoteAddrFilter', { allow: String.raw`10\.0\.0\.1`, denyStatus: 404 }, patterns);
const ADMINS = [constraint('/admin/*', { roles: ['admin'] }), loginConfig('BASIC'), role('admin')];
const MEMBERS = [constraint('/admin/*', { roles: ['admin'] }), formLogin(), role('admin')];
const POLICY = [
  cors(),
  filter('rest', 'RestCsrfPreventionFilter', {}, '/rest/*'),
  filter('frames', 'HttpHeaderSecurityFilter', {}, '/api/*'),
  ...ADMINS,
  SITE,
];

async function against(t, deployed, candidate, { service, files, ...options } = {}) {
  const server = await serveApp(t, deployed, { service, files });
  const { webapp, conf } = layOut(t, candidate, files);
  return { ...(await parity(webapp, { ...FAST, conf, against: server.url, ...options })), seen: server.seen };
}

const applications = {
  'finds nothing': (_, response) => response.sendError(404),
  fails: () => {
    throw new Error('broken');
  },
  'resets the response and fails': (_, response) => (response.reset(), response.sendError(500)),
  'wants other parameters': (_, response) => response.sendError(400),
  'knows no such method': (_, response) => response.sendError(405),
  redirects: (_, response) => response.sendRedirect('/home'),
  'has its own headers, cookies and session': async (request, response) => {
    await request.getSession();
    response.addHeader('Set-Cookie', 'theme=dark');
    for (const [name, value] of Object.entries({
      'Cache-Control': 'no-store',
      Vary: 'Accept',
      ETag: '"1"',
      'Content-Security-Policy': 'sandbox',
    })) {
      response.setHeader(name, value);
    }
  },
};

for (const [name, service] of Object.entries(applications)) {
  test(`no alarm over an application that ${name}`, async (t) => {
    const result = await against(t, POLICY, POLICY, { service, files: USERS, user: 'ann:secret', methods: ['POST'] });
    t.deepEqual(causesOf(result), []);
    t.true(result.compared > 200);
  });
}

const drifts = [
  { rule: 'an origin', deployed: [cors()], candidate: [cors('*')], cause: /^admits .* 403$/ },
  {
    rule: 'a constraint that the candidate lacks',
    deployed: ADMINS,
    candidate: [cors(), filter('x', 'com.acme.X', {}, '/admin/*')],
    cause: /^admits .* 401$/,
  },
  {
    rule: 'a form login that the candidate lacks',
    deployed: MEMBERS,
    candidate: [filter('x', 'com.acme.X', {}, '/admin/*')],
    cause: /^admits .* 200$/,
  },
  { rule: 'a form login that the server lacks', deployed: [], candidate: MEMBERS, cause: /^refuses .*LOGIN_REQUIRED/ },
  {
    rule: 'a refusal of malformed parameters',
    deployed: [filter('whole', 'FailedRequestFilter')],
    candidate: [],
    cause: /^admits .* 400$/,
  },
  {
    rule: 'a refusal with 404 that the server lacks',
    deployed: [],
    candidate: [hidden()],
    cause: /^refuses .*ADDRESS_NOT_ALLOWED/,
  },
  {
    rule: 'a lifetime',
    deployed: [filter('e', 'ExpiresFilter', { ExpiresDefault: 'A60' })],
    candidate: [filter('e', 'ExpiresFilter', { ExpiresDefault: 'A90' })],
    cause: /cache-control$/,
  },
  {
    rule: 'a filter that has lost its mapping',
    deployed: [filter('frames', 'HttpHeaderSecurityFilter')],
    candidate: [filter('frames', 'HttpHeaderSecurityFilter', {}, '/only')],
    cause: /x-frame-options/,
  },
];

for (const { rule, deployed, candidate, cause } of drifts) {
  test(`against a server, it notices ${rule}`, async (t) => {
    const service = (request, response) =>
      response.getWriter().write(request.getServletPath() === '/login.html' ? 'j_security_check' : 'page');
    const result = await against(t, [...deployed, SITE], [...candidate, SITE], { service });
    t.regex(causesOf(result)[0] ?? '', cause);
  });
}

const notFound = (_, response) => response.sendError(404);

for (const [rule, deployed, candidate, service] of [
  [
    'the server refuses with 404, and the candidate admits',
    hidden(['/vault/*', '/other']),
    hidden('/other').replace('/other', '/vault/x'),
    undefined,
  ],
  ['the candidate refuses with 404, and the server admits and finds nothing', [], hidden(), notFound],
] as const) {
  test(`it is no match where ${rule}`, async (t) => {
    const { undecidable } = await against(t, [deployed, SITE].flat(), [candidate, SITE], { service });
    const entry = undecidable.find(({ request }) => request.url === '/vault/parity');
    t.regex(entry.cause, /a rule refuses with 404/);
  });
}

test('an error page that fails is no alarm, and no match', async (t) => {
  const closed = [constraint('/closed/*', { roles: [] }), tag('error-page', tag('location', '/oops')), SITE];
  const { differences, undecidable } = await against(t, closed, closed, {
    service: (_, response) => response.setStatus(404),
  });
  t.deepEqual(differences, []);
  t.regex(undecidable[0].cause, /error page/);
});

test('a 404 that no rule explains is pointed out', async (t) => {
  const { notes } = await against(t, [hidden('/*'), SITE], [SITE]);
  t.regex(notes.join(), /404 .* undecidable/);
});

test('a user whose roles are unknown is no alarm', async (t) => {
  const server = await serveApp(t, [...ADMINS, SITE], { files: USERS });
  const result = await parity(layOut(t, [...ADMINS, SITE]).webapp, {
    ...FAST,
    against: server.url,
    user: 'bob:secret',
  });
  t.deepEqual(result.differences, []);
  t.regex(result.undecidable[0].cause, /may lack the role/);
});

test('the path of a URL is the context path, and a port may lie at the root', async (t) => {
  const elements = [...MEMBERS, cors(), SITE];
  const [tomcat, port] = [await serveApp(t, elements, { contextPath: '/shop' }), await serveApp(t, elements)];
  const { webapp } = layOut(t, elements);
  t.deepEqual(causesOf(await parity(webapp, { ...FAST, against: `${tomcat.url}/shop/` })), []);
  t.true(tomcat.seen.every(({ url }) => url.startsWith('/shop')));
  const { differences } = await parity(webapp, { ...FAST, against: `${tomcat.url}/shop`, with: port.url });
  t.deepEqual(
    differences.filter(({ request }) => request.url !== '/shop').map(({ curl }) => curl),
    [],
  );
});

test('by default a server gets GET, HEAD and OPTIONS, and no login', async (t) => {
  const { seen, notExercised } = await against(t, POLICY, [...POLICY, hidden()]);
  t.deepEqual(new Set(seen.map(({ method }) => method)), new Set(['GET', 'HEAD', 'OPTIONS']));
  t.false(seen.some(({ headers }) => 'authorization' in headers));
  const reasons = (rule) =>
    notExercised
      .filter((entry) => entry.rule === rule)
      .map(({ reason }) => reason)
      .join();
  t.regex(reasons('hidden: allow'), /another client's address/);
  t.regex(reasons('the constraint on "/admin/*"'), /--methods.*--user|--user.*--methods/);
});

test('--methods allows those methods and no others', async (t) => {
  const { seen } = await against(t, POLICY, POLICY, { methods: ['post'] });
  t.deepEqual(new Set(seen.map(({ method }) => method)), new Set(['GET', 'HEAD', 'OPTIONS', 'POST']));
});

test('the only login is that of --user, with the right password', async (t) => {
  const { seen } = await against(t, POLICY, POLICY, { files: USERS, user: 'ann:secret' });
  t.deepEqual([...new Set(seen.flatMap(({ headers }) => headers.authorization ?? []))], [basic('ann').Authorization]);
});

const loginsIn = (seen) => seen.filter(({ url, headers }) => headers.authorization ?? url.includes('j_security_check'));

for (const [name, elements] of Object.entries({ BASIC: ADMINS, FORM: MEMBERS })) {
  test(`a ${name} login that is rejected is not tried again`, async (t) => {
    const { seen, notExercised } = await against(t, [...elements, SITE], [...elements, SITE], {
      files: USERS,
      user: 'ann:typo',
      methods: ['POST'],
    });
    t.is(loginsIn(seen).length, 1);
    t.true(notExercised.some(({ reason }) => reason.includes('rejected the login')));
  });
}

test('a form is not posted unless POST is allowed', async (t) => {
  const { seen } = await against(t, [...MEMBERS, SITE], [...MEMBERS, SITE], { files: USERS, user: 'ann:secret' });
  t.deepEqual(loginsIn(seen), []);
});

test('no redirect is followed, and no origin that a descriptor lists is contacted', async (t) => {
  const bystander = await startBackend(t);
  const service = (_, response) => response.sendRedirect(`${bystander.url}/next`);
  const elements = [cors(bystander.url), SITE];
  const { seen } = await against(t, elements, elements, { service });
  t.deepEqual(bystander.seen, []);
  t.false(seen.some(({ url }) => url === '/next'));
});

test('requests come one at a time, and no faster than the rate', async (t) => {
  const rate = 200;
  const started = performance.now();
  const { seen, compared } = await against(t, [SITE], [SITE], { rate });
  t.is(seen.length, compared);
  t.true(performance.now() - started >= ((seen.length - 1) * 1000) / rate);
  t.true(seen.every(({ alongside }) => alongside === 0));
});

test("no more than half of a server's rate limit is used", async (t) => {
  const elements = [
    filter('limit', 'RateLimitFilter', {
      bucketRequests: 20,
      bucketDuration: 3600,
      rateLimitClassName: 'org.apache.catalina.util.ExactRateLimiter',
    }),
    cors(),
    SITE,
  ];
  const { seen, differences, notExercised } = await against(t, elements, elements);
  t.is(seen.length, 10);
  t.deepEqual(differences, []);
  t.true(notExercised.some(({ reason }) => reason.includes('half')));
});

test('an endless answer is cut off', async (t) => {
  const { url } = await startBackend(t, (req, res) =>
    req.url === '/' && req.method === 'GET' ? res.write('data: 1\n\n') : res.end(),
  );
  t.true((await parity(layOut(t, []).webapp, { ...FAST, against: url })).compared > 20);
});

const outages = {
  'is not there': async (t) => {
    const { url, close } = await startBackend(t);
    return (close(), url);
  },
  'hangs up': async (t) => (await startBackend(t, (req) => req.socket.destroy())).url,
  'goes away in the middle': async (t) => {
    const { url, close } = await startBackend(t, (req, res) => (req.url.includes('WEB-INF') ? close() : res.end()));
    return url;
  },
  'is only a gateway': async (t) => (await startBackend(t, (_, res) => res.writeHead(502).end())).url,
};

for (const [name, start] of Object.entries(outages)) {
  test(`a server that ${name} cannot be reached`, async (t) => {
    await t.throwsAsync(parity(layOut(t, [SITE]).webapp, { ...FAST, against: await start(t) }), {
      message: /cannot be reached/,
    });
  });
}

test('a candidate that fails where the reference does not is a difference', async (t) => {
  const [reference, port] = [await serveApp(t, [SITE]), await serveApp(t, [SITE], { service: applications.fails })];
  const result = await parity(layOut(t, [SITE]).webapp, { ...FAST, against: reference.url, with: port.url });
  t.deepEqual(causesOf(result), ['fails with 500 where the reference does not']);
});

test('a candidate that drops a request is a difference', async (t) => {
  const reference = await startBackend(t, (_, res) => res.end());
  const port = await startBackend(t, (req, res) => (req.url === '/parity/' ? req.socket.destroy() : res.end()));
  const result = await parity(layOut(t, []).webapp, { ...FAST, against: reference.url, with: port.url });
  t.deepEqual(causesOf(result), ['gives no answer where the reference does']);
});

test('a 404 from the candidate alone is listed, and is no difference', async (t) => {
  const [reference, port] = [await serveApp(t, [SITE]), await serveApp(t, [SITE], { service: notFound })];
  const result = await parity(layOut(t, [SITE]).webapp, { ...FAST, against: reference.url, with: port.url });
  t.deepEqual(result.differences, []);
  t.like(result.notFound[0], { cause: 'only the candidate answers 404', reference: { status: 200 } });
});
