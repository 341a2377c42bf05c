// Applications through `port` and `serve`, beside the same applications on Tomcat.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { readJavaFiles } from '../../../src/java/compiler/source-path.js';
import { classPathOf } from '../../recorder/class-path.js';
import { tomcat, withPages } from '../../recorder/targets.js';
import { run, serve } from '../../support/command.js';
import { PROJECT, writeFolder } from '../../support/folders.js';
import { startTomcat } from '../../support/tomcat.js';
import { typeErrors } from './strict.js';

const TARGET = withPages(tomcat());
const SHOP = path.join(PROJECT, 'test/port/shop');
const EXAMPLES = '/usr/share/tomcat10-examples/examples';
const USERS = '<tomcat-users><user username="ada" password="secret" roles="role1"/></tomcat-users>';
const COMPARED_HEADERS = ['content-type', 'location', 'x-audit'];

/** Sends the requests in order, as one browser. Each is a path, a form to post, and more headers. */
async function browse(url, requests) {
  const cookies = new Map();
  const answers = [];
  for (const [target, body, more] of requests) {
    const form = body === undefined ? {} : { 'content-type': 'application/x-www-form-urlencoded' };
    const cookie = cookies.size === 0 ? {} : { cookie: [...cookies.values()].join('; ') };
    const headers = { 'accept-language': 'en', ...form, ...cookie, ...more };
    const response = await fetch(url + target, {
      method: body === undefined ? 'GET' : 'POST',
      body,
      headers,
      redirect: 'manual',
    });
    for (const line of response.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0]);
    const text = await response.text();
    // The built-in error pages differ on purpose.
    const isBuiltIn = response.status >= 400 && !text.startsWith('A value');
    const seen = isBuiltIn ? [] : [...COMPARED_HEADERS.map((name) => response.headers.get(name)), text];
    const masked = seen.map((value) =>
      value
        ?.replaceAll(new URL(url).host, 'HOST')
        .replace(/[\dA-F]{32}/g, 'ID')
        .replace(/\w{3} \w{3} \d\d [\d:]{8} \w+ \d{4}/g, 'DATE'),
    );
    answers.push([target, response.status, ...masked]);
  }
  return answers;
}

test.serial('a project with filters, wrappers, annotations and a page answers as on Tomcat', async (t) => {
  const folder = writeFolder(t);
  const [webapp, out] = [path.join(folder, 'webapp'), path.join(folder, 'ports')];
  fs.cpSync(path.join(SHOP, 'src/main/webapp'), webapp, { recursive: true });
  const sources = readJavaFiles({ folder: path.join(SHOP, 'src/main/java') }).map(({ file }) => file);
  const classPath = (await classPathOf(TARGET)).join(path.delimiter);
  execFileSync('javac', ['-cp', classPath, '-d', path.join(webapp, 'WEB-INF/classes'), ...sources]);
  t.like(await run(['port', SHOP, '--out', out]), { status: 0, stderr: '' });

  const client = { 'x-client': 'app' };
  const requests = [
    ['/cart.jsp'],
    ['/cart.jsp', undefined, { 'x-client': 'banned' }],
    ['/cart.jsp', undefined, client],
    ['/login', 'name=ada&password=wrong', client],
    ['/login', 'name=ada&password=sesame', client],
    ['/cart.jsp', undefined, client],
    ['/cart.jsp', undefined, client],
    ['/admin', undefined, client],
    ['/login', 'name=root&password=sesame', client],
    ['/admin', undefined, client],
    ['/echo?b=%3C1%3E&a=%C3%A9&b=2', 'one\r\ntwo', { ...client, 'content-type': 'text/plain' }],
  ];
  const [real, ported] = await Promise.all([startTomcat(t, { webapp }, TARGET), serve(t, [SHOP, '--classes', out])]);
  const expected = await browse(real.url, requests);
  t.deepEqual(
    expected.map(([, status]) => status),
    [500, 403, 302, 401, 200, 200, 200, 302, 200, 404, 200],
  );
  t.deepEqual(await browse(ported.url.replace(/\/$/, ''), requests), expected);
  t.deepEqual(typeErrors(out), []);
});

test.serial("Tomcat's own examples answer as on Tomcat, and the docs count what is left", async (t) => {
  const folder = writeFolder(t, { 'conf/tomcat-users.xml': USERS });
  const [conf, out] = [path.join(folder, 'conf'), path.join(folder, 'ports')];
  const options = ['--conf', conf, '--context-path', '/examples'];
  const { status, stdout } = await run(['port', EXAMPLES, '--out', out, '--format', 'json', ...options]);
  t.is(status, 1);
  const classes = JSON.parse(stdout).items.filter(({ kind }) => kind === 'class');
  const translated = classes.filter((item) => item.status === 'translated');

  // What is left is skipped by name, since a skeleton stops the start.
  const checked = JSON.parse((await run(['check', EXAMPLES, '--classes', out, '--format', 'json', ...options])).stdout);
  const left = checked.classes.filter((item) => item.status === 'unported').map(({ name }) => name);
  t.deepEqual(
    left.filter((name) => !classes.some((item) => item.name === name && item.status !== 'translated')),
    [],
  );
  const skips = left.flatMap((name) => ['--skip', name]);
  const [real, ported] = await Promise.all([
    startTomcat(t, { webapp: EXAMPLES, conf, contextPath: '/examples' }, TARGET),
    serve(t, [EXAMPLES, '--classes', out, ...options, ...skips]),
  ]);
  const servlets = '/examples/servlets/servlet';
  const secured = '/examples/jsp/security/protected';
  const requests = [
    [`${servlets}/HelloWorldExample`],
    [`${servlets}/HelloWorldExample`, undefined, { 'accept-language': 'fr' }],
    [`${servlets}/RequestInfoExample/a%3Cb`],
    [`${servlets}/RequestHeaderExample`, undefined, { 'x-note': '<"a">' }],
    [`${servlets}/RequestHeaderExample`, undefined, { accept: 'application/json', 'x-note': '<"a">' }],
    [`${servlets}/RequestParamExample`],
    [`${servlets}/RequestParamExample`, 'firstname=%3CAda%3E&lastname=L%C3%B6we'],
    [`${servlets}/CookieExample`, 'cookiename=a&cookievalue=b'],
    [`${servlets}/CookieExample`],
    [`${servlets}/SessionExample`, 'dataname=a&datavalue=%26'],
    [`${servlets}/SessionExample?dataname=b&datavalue=c`],
    [`${servlets}/../trailers/response`],
    ['/examples/servletToJsp'],
    ['/examples/CompressionTest'],
    [`${secured}/index.jsp`],
    [`${secured}/j_security_check`, 'j_username=ada&j_password=wrong'],
    [`${secured}/j_security_check`, 'j_username=ada&j_password=secret'],
    [`${secured}/index.jsp`],
    [`${secured}/index.jsp?role=role1`],
  ];
  const expected = await browse(real.url, requests);
  t.deepEqual(
    expected.map(([, code]) => code),
    [...Array(requests.length - 3).fill(200), 303, 200, 200],
  );
  t.deepEqual(await browse(new URL(ported.url).origin, requests), expected);
  t.deepEqual(typeErrors(out), []);

  const docs = fs.readFileSync(path.join(PROJECT, 'docs/port.md'), 'utf8').replace(/\s+/g, ' ');
  t.true(
    docs.includes(`translates ${translated.length} of the ${classes.length} classes`),
    `${translated.length} of ${classes.length}`,
  );
});
