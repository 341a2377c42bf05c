import test from 'ava';
import { startBackend, urlOf } from '../../support/backend.js';
import { launchChromium } from '../../support/chromium.js';
import { filter, servlet } from '../../support/descriptors.js';
import { reporting, start } from '../../support/start.js';

const servePage = async (t) => (await startBackend(t, (_, response) => response.end('a page'))).url;

async function setUp(t) {
  const friend = await servePage(t);
  const refusals = [];
  const params = { allowedOrigins: friend, allowedMethods: 'GET, POST, PUT, DELETE' };
  const elements = [filter('scrutiny', 'webxml.filters.PreflightScrutinyFilter', params), servlet('app', 'App')];
  const App = reporting((request, response) => {
    response.setContentType('text/plain');
    return request.getMethod();
  });
  const app = await start(t, elements, { bind: { App }, onRefusal: ({ code }) => refusals.push(code) });
  const site = urlOf(await app.listen({ port: 0, host: '127.0.0.1' }));
  const page = await (await launchChromium(t)).newPage();
  /** Sends them all at once from the page, and gives the method that the servlet saw, or how each failed. */
  const fetchAll = (requests) =>
    page.evaluate(
      ([url, all]) =>
        Promise.all(
          all.map((init) =>
            fetch(url, init).then(
              (answer) => (answer.ok ? answer.json() : answer.status),
              () => 'blocked',
            ),
          ),
        ),
      [`${site}/items`, requests],
    );
  return { friend, site, page, refusals, fetchAll };
}

const REQUESTS = [
  { method: 'PUT', headers: { 'X-Key': '1' } },
  { method: 'GET', headers: { 'X-Key': '1' } },
  { method: 'DELETE' },
  { method: 'POST', headers: { 'X-Key': '1', 'Content-Type': 'application/json' }, body: '{}' },
  { method: 'DELETE', headers: { 'X-Other': '1' } },
  { method: 'PUT', headers: { 'X-Key': '1', 'X-Other': '1' } },
  { method: 'PUT' },
  { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: '{}' },
  { method: 'GET' },
];
const METHODS = REQUESTS.map(({ method }) => method);

test.serial(
  'Chromium is admitted, in turn and all at once, where the same request without a preflight is not',
  async (t) => {
    const { friend, site, page, refusals, fetchAll } = await setUp(t);
    const unasked = await fetch(`${site}/items`, { method: 'PUT', headers: { Origin: friend, 'X-Key': '1' } });
    t.deepEqual([unasked.status, refusals.splice(0)], [403, ['PREFLIGHT_MISSING']]);

    await page.goto(friend);
    // In this order, a cached preflight of the first request would let the browser send the second without one.
    for (const request of REQUESTS) t.deepEqual(await fetchAll([request]), [request.method]);
    t.deepEqual(await fetchAll([...REQUESTS, ...REQUESTS]), [...METHODS, ...METHODS]);
    t.deepEqual(refusals, []);
  },
);

test.serial("the site's own pages need no preflight, whatever their referrer policy", async (t) => {
  const { site, page, refusals, fetchAll } = await setUp(t);
  await page.goto(site);
  t.deepEqual(await fetchAll(REQUESTS), METHODS);
  const secretive = REQUESTS.map((request) => ({ ...request, mode: 'same-origin', referrerPolicy: 'no-referrer' }));
  t.deepEqual(await fetchAll(secretive), METHODS);
  t.deepEqual(refusals, []);
});

test.serial('a page of an unlisted origin is stopped at its preflight', async (t) => {
  const { page, refusals, fetchAll } = await setUp(t);
  await page.goto(await servePage(t));
  t.deepEqual(await fetchAll([{ method: 'PUT' }]), ['blocked']);
  t.deepEqual(refusals, ['CORS_ORIGIN_NOT_ALLOWED']);
});
