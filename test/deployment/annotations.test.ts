// What `whole-application.ts` cannot show: classes without a port, and annotations that are at fault.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import vm from 'node:vm';
import test from 'ava';
import { planApplication } from '../../src/application/plan-application.js';
import { readAnnotatedPorts } from '../../src/descriptor/ports/port-annotations.js';
import { servlet, webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { layOut, reporting, start, startErrors } from '../support/start.js';
import { classFile } from './java-classes.js';
import { read } from './read.js';
import { zip } from './zip.js';

const compiled = (name, annotations) => ({
  [`WEB-INF/classes/app/${name}.class`]: classFile(`app.${name}`, { annotations }),
});
const ported = (name, annotations = '{}', more = '') => ({
  [`WEB-INF/classes/app/${name}.ts`]: `export default class {
    static readonly servletAnnotations: object = ${annotations};
    ${more}
    service(_request, response) { response.getWriter().print('${name}'); }
    doFilter(_request, response) { response.sendError(403); }
  }`,
});
const ADMIN = compiled('Admin', { WebServlet: { value: ['/api/admin'] } });
const API = { ...compiled('Api', { WebServlet: { value: ['/api/*'] } }), ...ported('Api') };
const answer = async (app, url) => {
  const { status, body } = await app.inject({ url });
  return status === 200 ? body.toString() : status;
};

test('an unported servlet and listener are listed and warned of, and leave their paths to the descriptor', async (t) => {
  const files = { ...ADMIN, ...compiled('Boot', { WebListener: {} }) };
  const app = await start(t, servlet('all', 'a.All'), { files, bind: { all: reporting(() => 'all') } });
  t.is(await answer(app, '/api/admin'), '"all"');
  t.deepEqual(
    app.logged.map(({ details }) => details.code),
    ['ANNOTATION_IGNORED', 'ANNOTATION_IGNORED'],
  );
  const { classes } = await planApplication(app.webapp, {});
  t.deepEqual(
    classes
      .filter(({ declaration }) => declaration.name.text.startsWith('app.'))
      .map(({ kind, status }) => [kind, status]),
    [
      ['listener', 'unported'],
      ['servlet', 'unported'],
    ],
  );
});

test('a ported servlet does not take the paths of an unported one', async (t) => {
  const files = { ...ADMIN, ...API };
  const app = await start(t, [], { files });
  t.deepEqual([await answer(app, '/api/x'), await answer(app, '/api/admin')], ['Api', 503]);
});

test('under a fallback, only what is ported moves', async (t) => {
  const backend = http.createServer((_req, res) => res.end('Tomcat'));
  await once(backend.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => (backend.close(), backend.closeAllConnections()));
  const files = { ...ADMIN, ...API, ...compiled('Gate', { WebFilter: { value: ['/api/gated'] } }) };
  const app = await start(t, [], { files, fallback: `http://127.0.0.1:${backend.address().port}` });
  const answers = await Promise.all(['/api/x', '/api/admin', '/api/gated'].map((url) => answer(app, url)));
  t.deepEqual(answers, ['Api', 'Tomcat', 'Tomcat']);
});

for (const annotation of ['WebFilter', 'WebServlet']) {
  test(`the skeleton of a @${annotation} stops the start, with no Java at hand`, async (t) => {
    const files = ported('Half', `{ ${annotation}: { value: '/a' } }`, '// UNPORTED: it uses JDBC');
    t.like(await startErrors(t, [], { files }), [{ code: 'CLASS_UNPORTED', line: 3 }]);
  });
}

test('--bind reaches an annotated servlet by its name, and its @ServletSecurity holds', async (t) => {
  const files = {
    ...compiled('Vault', { WebServlet: { name: 'vault', value: ['/vault'] } }),
    ...ported(
      'Safe',
      `{ WebServlet: { name: 'safe', value: '/safe' }, ServletSecurity: { value: { value: 'DENY' } } }`,
    ),
  };
  const app = await start(t, [], { files, bind: { vault: reporting(() => 1), safe: reporting(() => 2) } });
  t.deepEqual([await answer(app, '/vault'), await answer(app, '/safe')], ['1', 403]);
});

test('--skip still reaches the guard of a secured servlet by its class', async (t) => {
  const files = compiled('Vault', { WebServlet: { value: ['/vault'] }, ServletSecurity: {} });
  t.is(await answer(await start(t, [], { files, skip: ['app.Vault'] }), '/vault'), 404);
});

test("a port that the descriptor declares in its annotation's place keeps working", async (t) => {
  t.is(await answer(await start(t, servlet('api', 'app.Api', '/api/*'), { files: API }), '/api/x'), 'Api');
});

test("a ported class of a jar is declared, unless the jar's fragment is complete", async (t) => {
  const classes = { 'app/Api.class': classFile('app.Api', { annotations: { WebServlet: { value: ['/api'] } } }) };
  const port = { 'WEB-INF/classes/app/Api.mjs': 'export default { service() {} }' };
  for (const [isComplete, expected] of [
    [false, ''],
    [true, 404],
  ]) {
    const jar = zip({ ...classes, 'META-INF/web-fragment.xml': `<web-fragment metadata-complete="${isComplete}"/>` });
    t.is(await answer(await start(t, [], { files: { ...port, 'WEB-INF/lib/a.jar': jar } }), '/api'), expected);
  }
});

test('metadata-complete hides all annotations but @MultipartConfig', async (t) => {
  const annotations = `{ WebFilter: { value: '/*' }, ServletSecurity: { value: { value: 'DENY' } }, MultipartConfig: { maxFileSize: 1_000 } }`;
  const { webapp } = layOut(t, [], ported('Api', annotations));
  const descriptor = webXml(servlet('api', 'app.Api')).replace('<web-app', '<web-app metadata-complete="true"');
  fs.writeFileSync(path.join(webapp, 'WEB-INF/web.xml'), descriptor);
  const { filters, constraints, servlets } = (await planApplication(webapp, {})).deployment.descriptor;
  t.deepEqual([filters, constraints, servlets[0].multipart.maxFileSize], [[], [], 1000]);
});

const faults = [
  [`{ WebFilter: { urlPattern: '/a' } }`, /no element named urlPattern/],
  [`{ Webfilter: { value: '/a' } }`, /Webfilter is not one of/],
  [`{ WebFilter: { value: PATHS } }`, /PATHS was not expected/],
  [`{ WebFilter: { value: '/a' + '/*' } }`, /\+ was not expected/],
  [`{ WebFilter: { value: '/a', dispatcherTypes: 'Request' } }`, /"Request" is not a dispatcher type/],
  [`{ WebFilter: { value: '/a', initParams: { name: 'role', value: null } } }`, /value cannot be read/],
  [`{ WebServlet: { value: '/a', urlPatterns: '/b' } }`, /both value and urlPatterns/],
  [`{ WebServlet: { value: '/taken' } }`, /"other" already has the pattern/],
  [`{ WebServlet: { value: '/a' }, ServletSecurity: { value: { roles: 'admin' } } }`, /no element named roles/],
  [`{ WebServlet: { value: '/a' }, ServletSecurity: { value: { value: 'deny' } } }`, /PERMIT or DENY/],
];

for (const [annotations, message] of faults) {
  test(`${annotations} stops the start`, async (t) => {
    const options = { files: ported('Bad', annotations), bind: { other: reporting(() => 1) } };
    const errors = await startErrors(t, servlet('other', 'a.Other', '/taken'), options);
    t.like(errors, [{ code: 'ANNOTATION_INVALID', line: 2 }]);
    t.regex(errors[0].message, message);
  });
}

test('a ported filter whose patterns cannot be read guards every path', async (t) => {
  t.is(await answer(await start(t, [], { files: ported('Gate', '{ WebFilter: { value: null } }') }), '/any'), 403);
});

test('the field is read as JavaScript reads it', (t) => {
  const literal = String.raw`{ /* } */ WebFilter: { 'value': ["/a\"\\", '/\u00e9\u{20bb7}\x41\n//',], // ]
    asyncSupported: true, }, "WebListener": {}, WebServlet: { loadOnStartup: -1 } }`;
  const folder = writeFolder(t, {
    'a/Field.ts': `\uFEFF// static servletAnnotations = nothing\r\nexport default class {\r\n  static override readonly servletAnnotations: object =\r\n${literal}; }`,
    'a/Assigned.js': `class A {}\nA.servletAnnotations = ${literal};`,
    'a/Assigned.ts': 'export default class { static servletAnnotations = hidden }',
  });
  const expected = new Map(Object.entries(vm.runInThisContext(`(${literal})`)));
  t.deepEqual(
    readAnnotatedPorts([folder], t.fail).map(({ name, annotations }) => [name, annotations]),
    [
      ['a.Assigned', expected],
      ['a.Field', expected],
    ],
  );
});

test("a jar's resources are unpacked inside their folder, which is removed afterwards", async (t) => {
  const first = zip({ 'META-INF/resources/a.txt': 'first', 'META-INF/resources/../../out.txt': '' });
  const second = zip({
    'META-INF/resources/a.txt': 'second',
    'META-INF/resources/a.txt/b': '',
    'META-INF/resources/c': '',
  });
  const files = { 'WEB-INF/web.xml': webXml(), 'WEB-INF/lib/a.jar': first, 'WEB-INF/lib/b.jar': second };
  const { jarResources, problems, dispose } = await read(t, files, { app: '.' });
  t.deepEqual(problems, ['warning JAR_RESOURCES_IGNORED']);
  t.deepEqual(
    [fs.readdirSync(jarResources), fs.readFileSync(path.join(jarResources, 'a.txt'), 'utf8')],
    [['a.txt', 'c'], 'first'],
  );
  await dispose();
  t.false(fs.existsSync(jarResources));
});
