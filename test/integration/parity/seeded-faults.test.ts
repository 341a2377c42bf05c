import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { HttpServlet } from '../../../src/index.js';
import { parity } from '../../../src/testing.js';
import { constraint, formLogin, loginConfig, role, USERS } from '../../security/declarations.js';
import { startBackend } from '../../support/backend.js';
import { filter, servlet } from '../../support/descriptors.js';
import { writeFolder } from '../../support/folders.js';
import { layOut, start } from '../../support/start.js';
import { causesOf } from '../../parity/pairs.js';

const SHOP = [servlet('shop', 'com.acme.Shop', '/shop/*'), filter('gate', 'com.acme.Gate', {}, '/staff/*')];
const FILES = {
  'index.html': '<a href="shop/list">List</a><a href="http://127.0.0.1:9/elsewhere">Elsewhere</a>',
  'login.html':
    '<form method=post action=j_security_check><input name=j_username><input type=password name=j_password></form>',
};

/** The classes of a small shop. Each of `faults` changes one thing. */
function classes(faults = {}) {
  const { type = 'text/html', word = 'Tea', json = '{"name":"Tea","price":1.50}', secret = 'Margins' } = faults;
  let visits = Math.floor(Math.random() * 1000);
  class Shop extends HttpServlet {
    async doGet(request, response) {
      const page = request.getPathInfo();
      const link = (to) => response.encodeURL(`/shop/${to}`);
      response.setContentType(page === '/item.json' ? 'application/json' : type);
      const pages = {
        '/list': async () =>
          `<p>Visit ${visits++} at ${new Date().toISOString()} in ${(await request.getSession()).getId()}</p>\n` +
          `<a href="${link('item?id=7')}">Item</a><a href="${link('item.json')}">JSON</a><a href="${link('private')}">More</a>\n` +
          `<form method="post" action="${link('order')}"><input name="note"><input type="submit" name="go" value="Buy"></form>`,
        '/item': () => (faults.throws ? null.name : `<h1>${word}</h1>\n<p>Build ${faults.build ?? 1}</p>`),
        '/item.json': () => json,
        '/private': () => `${secret} for ${request.getRemoteUser()}`,
      };
      if (pages[page]) response.getWriter().write(await pages[page]());
      else response.sendError(404);
    }

    async doPost(request, response) {
      response.getWriter().write(`${faults.thanks ?? 'Thanks'}: ${await request.getParameter('note')}`);
    }
  }
  if (faults.lacks) delete Shop.prototype[faults.lacks];
  const gate = {
    doFilter: (request, response, chain) => (faults.open ? chain.doFilter(request, response) : response.sendError(403)),
  };
  return { shop: new Shop(), gate };
}

async function serveShop(t, elements, files, faults = {}) {
  const app = await start(t, elements, { files, bind: classes(faults) });
  const seen = [];
  const { url } = await startBackend(t, (req, res) => (seen.push(`${req.method} ${req.url}`), app.handler(req, res)));
  return { url, seen };
}

async function compare(t, faults, { more = [], ...options } = {}) {
  const [elements, files] = [[...SHOP, ...more], { ...FILES, ...USERS }];
  const { url, seen } = await serveShop(t, elements, files);
  const { webapp, conf } = layOut(t, elements, files);
  const common = { conf, content: true, rate: 1e6, ...options };
  const result = await parity(webapp, { against: url, bind: classes(faults), ...common });
  const replay = (other, extra = {}) =>
    parity(webapp, { ...common, against: options.record, record: undefined, bind: classes(other), ...extra });
  return { ...result, seen, replay };
}

test('a faithful port shows no difference, though times, counters and sessions differ', async (t) => {
  const result = await compare(t, { json: '{ "price": 1.5,\n"name": "Tea" }' }, { methods: ['POST'] });
  t.deepEqual([result.differences, result.undecidable, result.notFound], [[], [], []]);
  t.true(result.seen.includes('POST /shop/order'));
});

for (const [name, faults, cause, detail] of [
  ['a wrong type', { type: 'text/plain' }, /content-type/, /"text\/html.*"text\/plain/],
  ['a missing doGet', { lacks: 'doGet' }, /in the reference, 405/, /^/],
  ['a missing doPost', { lacks: 'doPost' }, /200 in the reference, 405/, /^/],
  ['a changed word', { word: 'Coffee' }, /content: body/, /^- <h1>Tea<\/h1>\n\+ <h1>Coffee<\/h1>\n(?![-+])/],
  ['a changed answer to a form', { thanks: 'Sorry' }, /content: body/, /\+ Sorry: parity/],
  ['a changed JSON value', { json: '{"name":"Tea","price":"1.50"}' }, /content: body/, /\+ +"price": "1.50"/],
  ['a class that throws', { throws: true }, /fails with 500/, /the candidate logs: .*TypeError/],
  ['a filter that no longer refuses', { open: true }, /^admits .* 403$/, /^/],
] as const) {
  test(`${name} is found`, async (t) => {
    const { differences } = await compare(t, faults, { methods: ['POST'] });
    t.regex(differences[0]?.cause ?? '', cause);
    t.regex(differences[0].details.join('\n'), detail);
  });
}

test('a servlet without a port is a difference', async (t) => {
  const { differences } = await compare(t, {}, { bind: { gate: classes().gate } });
  t.regex(differences[0].details.join(), /com\.acme\.Shop has no port/);
});

test('a page that cannot run is found, though nothing links to it', async (t) => {
  const { url } = await startBackend(t, (req, res) => res.writeHead(req.url === '/lost.jsp' ? 200 : 404).end());
  const { webapp } = layOut(t, [], { 'lost.jsp': '<% java.sql.DriverManager.getConnection("x"); %>' });
  const { differences } = await parity(webapp, { against: url, content: true, rate: 1e6 });
  t.regex(differences.find(({ request }) => request.url === '/lost.jsp').cause, /^fails with 50/);
});

test('no form is posted without --methods, and that is reported', async (t) => {
  const { seen, differences, notExercised } = await compare(t, { thanks: 'Sorry' });
  t.deepEqual([seen.filter((line) => line.startsWith('POST')), differences], [[], []]);
  t.true(notExercised.some(({ rule, reason }) => rule.includes('POST /shop/order') && reason.includes('--methods')));
});

test('--mask hides what differs between the sides on purpose', async (t) => {
  t.deepEqual(causesOf(await compare(t, { build: 2 })), ['sends other content: body']);
  const json = '{"name":"Tea","price":2}';
  t.deepEqual(causesOf(await compare(t, { build: 2, json }, { mask: ['Build \\d+', '"price":[\\d.]+'] })), []);
  await t.throwsAsync(compare(t, {}, { mask: '(' }), { name: 'UsageError', message: /^--mask: / });
});

test("links carry each side's own nonce", async (t) => {
  const more = [filter('csrf', 'CsrfPreventionFilter', { entryPoints: '/shop/list' }, '/shop/*')];
  t.deepEqual(causesOf(await compare(t, {}, { more, methods: ['POST'] })), []);
  const { differences } = await compare(t, { word: 'Coffee' }, { more });
  t.regex(differences[0].request.url, /^\/shop\/item\?id=7&org.apache.catalina.filters.CSRF_NONCE=\{\{carried\}\}$/);
});

for (const [name, login] of Object.entries({ BASIC: loginConfig('BASIC'), FORM: formLogin() })) {
  test(`pages behind a ${name} login are compared, and recorded without secrets`, async (t) => {
    const more = [constraint('/shop/private', { roles: ['admin'] }), login, role('admin')];
    const record = path.join(writeFolder(t), 'tomcat.json');
    const result = await compare(t, { secret: 'Losses' }, { more, user: 'ann:secret', methods: ['POST'], record });
    t.deepEqual(causesOf(result), ['sends other content: body']);
    t.regex(result.differences[0].details.join(), /\+ Losses for ann/);

    const text = fs.readFileSync(record, 'utf8');
    t.is(JSON.parse(text).version, 2);
    t.notRegex(text, /\bann\b|secret|[\dA-F]{32}/);
    t.deepEqual(causesOf(await result.replay({}, { user: undefined })), []);
    t.deepEqual(causesOf(await result.replay({ secret: 'Losses' }, { user: undefined })), causesOf(result));
  });
}

test('--content needs a recording that has content', async (t) => {
  const record = path.join(writeFolder(t), 'tomcat.json');
  const { replay } = await compare(t, {}, { record, content: false });
  await t.throwsAsync(replay({}, { content: true }), { name: 'UsageError', message: /has no content/ });
});

test('two servers are compared by content', async (t) => {
  const port = await serveShop(t, SHOP, FILES, { word: 'Coffee' });
  const { differences } = await compare(t, {}, { with: port.url });
  t.deepEqual(
    differences.map(({ request }) => request.url),
    ['/shop/item?id=7'],
  );
});
