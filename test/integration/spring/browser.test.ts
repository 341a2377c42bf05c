import test from 'ava';
import { startBackend, urlOf } from '../../support/backend.js';
import { launchChromium } from '../../support/chromium.js';
import { servlet } from '../../support/descriptors.js';
import { corsSource, LISTENER, proxy } from '../../support/spring-beans.js';
import * as xml from '../../support/spring-security.js';
import { reporting, start } from '../../support/start.js';

const servePage = async (t) => (await startBackend(t, (_, response) => response.end('a page'))).url;

const App = reporting(async (request, response) => {
  response.setContentType('application/json');
  if (request.getRequestURI() === '/open/token') return request.getAttribute('_csrf').getToken();
  return `${request.getMethod()} by ${request.getRemoteUser()}`;
});

const handler = (name, id, ...values) => xml.securityBean(`web.authentication.${name}`, id, {}, ...values);

/** An API for a single-page application at `friend`. */
async function serveApi(t, friend, spring, cors = '<cors configuration-source-ref="source"/>') {
  const settings = { allowedOrigins: [friend], allowedMethods: ['*'], allowedHeaders: ['*'], allowCredentials: true };
  const beans = xml.securityBeans(
    xml.http('entry-point-ref="entry"', xml.RULES, [
      cors,
      '<form-login default-target-url="/me" always-use-default-target="true" authentication-failure-handler-ref="failed"/>',
      '<logout success-handler-ref="out"/>',
    ]),
    xml.USERS,
    corsSource({ '/**': settings }, 'id="source"'),
    handler('HttpStatusEntryPoint', 'entry', 'UNAUTHORIZED'),
    handler('SimpleUrlAuthenticationFailureHandler', 'failed'),
    handler('logout.HttpStatusReturningLogoutSuccessHandler', 'out', 'NO_CONTENT'),
  );
  const elements = [LISTENER, proxy(xml.CHAIN), servlet('app', 'App')];
  const app = await start(t, elements, { spring, files: { [xml.CONTEXT_FILE]: beans }, bind: { App } });
  return urlOf(await app.listen({ port: 0, host: '127.0.0.1' }));
}

/** Gives what a script at `origin` can read of an answer: its JSON, or else its status. */
async function scriptAt(browser, origin) {
  const page = await browser.newPage();
  await page.goto(origin);
  return (url, options = {}) =>
    page.evaluate(
      ([target, init]) =>
        fetch(target, { credentials: 'include', ...init }).then(
          (answer) => (answer.status === 200 ? answer.json() : answer.status),
          () => 'blocked',
        ),
      [url, options],
    );
}

for (const spring of ['5.3', '6.2']) {
  test.serial(`Spring ${spring}: Chromium logs in, posts and logs out from another origin`, async (t) => {
    const friend = await servePage(t);
    const api = await serveApi(t, friend, spring);
    const call = await scriptAt(await launchChromium(t), friend);
    const post = async (path, body = '') => {
      const token = await call(`${api}/open/token`);
      const headers = { 'Content-Type': 'application/x-www-form-urlencoded', 'X-CSRF-TOKEN': token };
      return call(api + path, { method: 'POST', headers, body });
    };

    t.is(await call(`${api}/orders`), 401);
    t.is(await post('/login', 'username=ann&password=wrong'), 401);
    t.is(await post('/login', 'username=ann&password=secret'), 'GET by ann');
    t.is(await post('/orders'), 'POST by ann');
    t.is(await call(`${api}/orders`, { method: 'POST' }), 403);
    t.is(await call(`${api}/admin/users`), 403);
    t.is(await post('/logout'), 204);
    t.is(await call(`${api}/orders`), 401);
  });
}

test.serial('Chromium can read nothing from an unlisted origin, nor without <cors>', async (t) => {
  const [friend, stranger, browser] = [await servePage(t), await servePage(t), await launchChromium(t)];
  t.is(await (await scriptAt(browser, stranger))(`${await serveApi(t, friend, '6.2')}/open/token`), 'blocked');
  t.is(await (await scriptAt(browser, friend))(`${await serveApi(t, friend, '6.2', '')}/orders`), 'blocked');
});

test.serial('a person logs in and out on the generated pages', async (t) => {
  const files = { [xml.CONTEXT_FILE]: xml.securityBeans(xml.http('auto-config="true"', xml.RULES), xml.USERS) };
  const app = await start(t, [LISTENER, proxy(xml.CHAIN), servlet('app', 'App')], { files, bind: { App } });
  const site = urlOf(await app.listen({ port: 0, host: '127.0.0.1' }));
  const page = await (await launchChromium(t)).newPage();
  // The browser's own request for an icon would be saved in place of the page.
  await page.route('**/favicon.ico', (route) => route.abort());
  await page.goto(`${site}/orders`);
  await page.getByLabel('Name').fill('root');
  await page.getByLabel('Password').fill('secret');
  await page.getByRole('button').click();
  await page.waitForURL(`${site}/orders?continue`);
  t.regex(await page.content(), /GET by root/);
  await page.goto(`${site}/logout`);
  await page.getByRole('button').click();
  t.is(await page.getByRole('status').textContent(), 'You are signed out.');
});
