import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { gunzipSync } from 'node:zlib';
import test from 'ava';
import { filter, servlet, tag, webXml } from '../support/descriptors.js';
import { PROJECT, writeFolder } from '../support/folders.js';
import { start } from '../support/start.js';

const PAGE = fs.readFileSync(path.join(PROJECT, 'docs/porting.md'), 'utf8');
const blocks = (language) =>
  [...PAGE.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);
const LOGIN = filter('login', 'com.acme.LoginFilter', { loginPage: '/in.html' }, '/account');

/** A package as the page describes it, compiled against the built types. */
async function compile(t) {
  const folder = writeFolder(t, {
    ...Object.fromEntries(blocks('ts').map((code) => [/^\/\/ (.*)/.exec(code)[1], code])),
    'package.json': '{ "type": "module" }',
    'tsconfig.json': blocks('json')[0],
    'library.js': blocks('js')[0],
    'webapp/WEB-INF/web.xml': webXml(LOGIN),
  });
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(PROJECT, path.join(folder, 'node_modules/webxml'), 'junction');
  fs.symlinkSync(path.join(PROJECT, 'node_modules/@types'), path.join(folder, 'node_modules/@types'), 'junction');
  const node = async (script) => (await promisify(execFile)(process.execPath, [script], { cwd: folder })).stdout;
  await node(path.join(PROJECT, 'node_modules/typescript/bin/tsc'));
  return { classes: path.join(folder, 'ports'), node };
}

test('the ports and the library example of the porting page compile and run', async (t) => {
  const { classes, node } = await compile(t);
  t.regex(await node('library.js'), /^302 .*\/in\.html.* \d+$/m);

  const greeter = {
    async service(request, response) {
      (await request.getSession()).setAttribute('user', 'ada');
      await response.getWriter().print(`Grüß ${await request.getParameter('name')}`);
    },
  };
  const elements = [
    LOGIN,
    tag('listener', tag('listener-class', 'com.acme.Setup')),
    filter('strip', 'com.acme.StripTagsFilter'),
    filter('gzip', 'com.acme.GzipFilter'),
    servlet('greeter', 'a.Greeter', ['/greet', '/account']),
  ];
  const page = 'static '.repeat(5000);
  const app = await start(t, elements, { classes, bind: { greeter }, files: { 'page.txt': page } });
  const headers = { 'Accept-Encoding': 'gzip' };

  t.is((await app.inject({ method: 'POST', url: '/account' })).status, 401);
  t.is((await app.inject({ url: '/orders/1' })).status, 302);
  t.is((await app.inject({ url: '/report' })).body.toString(), 'Sales');
  t.is((await app.inject({ method: 'POST', url: '/report' })).status, 403);
  const greeting = await app.inject({ url: '/greet?name=%3Cb%3E', headers });
  t.is(gunzipSync(greeting.body).toString(), 'Grüß b');
  const Cookie = greeting.headers['set-cookie'][0].split(';')[0];
  t.is((await app.inject({ url: '/account', headers: { Cookie } })).status, 200);
  t.is(gunzipSync((await app.inject({ url: '/page.txt', headers })).body).toString(), page);
  t.like(await app.inject({ url: '/none', headers }), { status: 404, headers: { 'content-encoding': undefined } });
});
