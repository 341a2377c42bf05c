import { once } from 'node:events';
import path from 'node:path';
import test from 'ava';
import express from 'express';
import { filters } from '../../../src/express.js';
import { securityFilterChain, AccessDeniedException, InMemoryUserDetailsManager, User } from '../../../src/spring.js';
import { run, serve } from '../../support/command.js';
import { servlet } from '../../support/descriptors.js';
import { writeFolder } from '../../support/folders.js';
import { DISPATCHER, proxy } from '../../support/spring-beans.js';
import { CHAIN } from '../../support/spring-security.js';
import { layOut, reporting, start } from '../../support/start.js';
import { basic, errorsOf, springModule, textAt } from './support.js';

const ELEMENTS = [proxy(CHAIN), servlet('app', 'App')];
const App = reporting((request) => request.getRemoteUser());
const users = new InMemoryUserDetailsManager(User.withUsername('ann').password('{noop}secret').roles('USER').build());

const startChain = (t, configure, app = App) =>
  start(t, ELEMENTS, { bind: { App: app, [CHAIN]: securityFilterChain(configure) } });

const moduleOf = (t, call) =>
  path.join(
    writeFolder(t, {
      'security.mjs': springModule('export default spring.securityFilterChain((http) => http', call, ');'),
    }),
    'security.mjs',
  );

const mistakes = [
  ['.oauth2Login()', 'UNSUPPORTED', 'oauth2Login'],
  ['.sessionManagement((sessions) => sessions.maximumSessions(1))', 'UNSUPPORTED', 'maximumSessions'],
  ['.authorizeHttpRequests((requests) => requests.anyRequest().access("@guard.check()"))', 'UNSUPPORTED', 'access'],
  ['.logout((logout) => logout.clearAuthentication(false))', 'UNSUPPORTED', 'clearAuthentication'],
  ['.authorizeHttpRequests((requests) => requests.requestMatchers("/a"))', 'INVALID', 'requestMatchers'],
  ['.authorizeHttpRequests((requests) => requests.anyRequest().hasRole())', 'INVALID', 'hasRole'],
  ['.authorizeHttpRequests((requests) => requests.requestMatchers(["/a"]).denyAll())', 'INVALID', 'requestMatchers'],
  [
    '.authorizeHttpRequests((requests) => requests.requestMatchers(undefined, "/a").denyAll())',
    'INVALID',
    'requestMatchers',
  ],
  [
    '.authorizeHttpRequests((requests) => requests.requestMatchers("post", "/a").denyAll())',
    'INVALID',
    'requestMatchers',
  ],
  ['.authorizeHttpRequests(async (requests) => requests.anyRequest().denyAll())', 'INVALID', 'authorizeHttpRequests'],
  ['.authorizeHttpRequests(() => {})', 'INVALID', 'authorizeHttpRequests'],
  ['.formLogin((form) => form.loginPage("login.html"))', 'INVALID', 'loginPage'],
  ['.httpBasic()', 'INVALID', 'httpBasic'],
  ['.cors(spring.withDefaults())', 'INVALID', 'cors'],
  ['.sessionManagement((sessions) => sessions.sessionCreationPolicy("STATELES"))', 'INVALID', 'sessionCreationPolicy'],
  ['.addFilterBefore({ doFilter() {} }, "CsrfFiltre")', 'INVALID', 'addFilterBefore'],
];

for (const [call, kind, culprit] of mistakes) {
  test(`${call} stops the start, with its place in the module`, async (t) => {
    const [error] = await errorsOf(t, start(t, ELEMENTS, { bind: { App, [CHAIN]: moduleOf(t, call) } }));
    t.like(error, { code: `SPRING_SECURITY_${kind}`, line: 3 });
    t.true(textAt(error).startsWith(culprit), textAt(error));
  });
}

const besideMvc = [
  ['6.2', '/', '/admin', true],
  ['6.2', '/', '/**/admin', false],
  ['6.2', '/api/*', '/admin/**', false],
  ['5.3', '/', '/admin/**', true],
  ['5.3', '/', '/admin', false],
];

for (const [spring, mapping, pattern, starts] of besideMvc) {
  test(`in Spring ${spring} with MVC at ${mapping}, ${pattern} is ${starts ? 'taken' : 'refused'}`, async (t) => {
    const chain = securityFilterChain((http) => http.securityMatcher(pattern));
    const starting = start(t, [proxy(CHAIN), servlet('app', DISPATCHER, mapping)], {
      spring,
      bind: { app: App, [CHAIN]: chain },
    });
    if (starts) await t.notThrowsAsync(starting);
    else t.regex((await errorsOf(t, starting))[0].message, /AntPathRequestMatcher/);
  });
}

test('the chain can be the target bean of a proxy with another name', async (t) => {
  const chain = securityFilterChain((http) =>
    http.authorizeHttpRequests((requests) => requests.anyRequest().denyAll()),
  );
  const elements = [proxy('security', { targetBeanName: CHAIN }), servlet('app', 'App')];
  const { inject } = await start(t, elements, { bind: { App, [CHAIN]: chain } });
  t.is((await inject({ url: '/' })).status, 403);
});

test("only true from the application's own decision admits", async (t) => {
  const verdicts = {
    '/true': true,
    '/later': Promise.resolve(true),
    '/object': { granted: false },
    '/none': undefined,
  };
  const decide = (_user, { request }) => verdicts[request.getRequestURI()];
  const { inject } = await startChain(t, (http) =>
    http.authorizeHttpRequests((requests) => requests.anyRequest().access(decide)),
  );
  const answers = await Promise.all(Object.keys(verdicts).map((url) => inject({ url })));
  t.deepEqual(
    answers.map(({ status }) => status),
    [200, 200, 403, 403],
  );
});

test('a servlet that throws AccessDeniedException starts a login, or refuses a user', async (t) => {
  const guarded = reporting(async () => {
    throw new AccessDeniedException('not yours');
  });
  const { inject } = await startChain(t, (http) => http.httpBasic().userDetailsService(users), guarded);
  t.deepEqual(
    [(await inject({ url: '/' })).status, (await inject({ url: '/', headers: basic('ann') })).status],
    [401, 403],
  );
});

test('a middleware can be added as a filter', async (t) => {
  const stamp = (_req, res, next) => (res.setHeader('x-stamp', '1'), next());
  const { inject } = await startChain(t, (http) => http.addFilterBefore(stamp, 'CsrfFilter'));
  t.like(await inject({ method: 'POST', url: '/' }), { status: 403, headers: { 'x-stamp': ['1'] } });
});

const MODULE = `import { securityFilterChain } from 'webxml/spring';
console.error('the module ran');
export default securityFilterChain((http) => http
  .httpBasic().userDetailsService(() => null)
  .authorizeHttpRequests((requests) => requests
    .requestMatchers('/**').authenticated()
    .requestMatchers('/open').permitAll()));`;

test('the command serves a bound chain, and the tools read it only under --evaluate', async (t) => {
  const { webapp } = layOut(t, [proxy(CHAIN)]);
  const module = path.join(writeFolder(t, { 'security.mjs': MODULE }), 'security.mjs');
  const bound = ['--bind', `${CHAIN}=${module}`];
  const { url } = await serve(t, [webapp, ...bound]);
  t.is((await fetch(new URL('/open', url))).status, 401);

  const explain = ['explain', webapp, 'http://localhost/open', '--format', 'json', ...bound];
  t.notRegex((await run(explain)).stderr, /the module ran/);
  t.like(JSON.parse((await run([...explain, '--evaluate'])).stdout), {
    status: 401,
    refusal: { file: module, line: 6 },
  });
  const { findings } = JSON.parse((await run(['check', webapp, '--format', 'json', '--evaluate', ...bound])).stdout);
  t.like(
    findings.find(({ code }) => code === 'SPRING_RULE_HIDDEN'),
    { file: module, line: 7 },
  );
});

test('as middleware, a bound chain guards the routes, in any spelling that the router takes', async (t) => {
  const chain = securityFilterChain((http) =>
    http
      .authorizeHttpRequests((requests) =>
        requests.requestMatchers('/admin/**').authenticated().anyRequest().permitAll(),
      )
      .httpBasic()
      .userDetailsService(users),
  );
  const guard = await filters(layOut(t, [proxy(CHAIN)]).webapp, { bind: { [CHAIN]: chain }, log: () => undefined });
  const app = express()
    .use(guard)
    .get('/admin/a', (_req, res) => res.end());
  const server = app.listen(0, '127.0.0.1');
  t.teardown(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const statusOf = async (url, headers?) =>
    (await fetch(`http://127.0.0.1:${server.address().port}${url}`, { headers })).status;
  t.deepEqual(
    [await statusOf('/admin/a'), await statusOf('/ADMIN/a'), await statusOf('/admin/a', basic('ann'))],
    [401, 400, 200],
  );
});
