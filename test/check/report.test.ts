// Grades, silences, versions and the inventory.
import path from 'node:path';
import test from 'ava';
import { check } from '../../src/check/check.js';
import { subjectOf } from '../../src/check/rules/version-subjects.js';
import { TOMCAT_FLAGS } from '../../src/core/tomcat-flags.js';
import { load } from '../../src/index.js';
import { zip } from '../deployment/zip.js';
import { filter, servlet, tag, webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { layOut } from '../support/start.js';
import { constraint, context, cors, login, reportOn, valve } from './support.js';

const AUDIT = filter('audit', 'com.acme.Audit', {}, '/admin/*');
const SLASH = cors({ 'cors.allowed.origins': 'https://a.example/' });
const THROWS = { 'WEB-INF/classes/com/acme/Audit.mjs': 'throw new Error("this was run");' };

const grades = ({ findings }) =>
  findings
    .filter(({ code }) => !/^(?:VERSION|FALLBACK)_/.test(code))
    .map(({ severity, code }) => `${severity} ${code}`);

const starts = [
  ['a warning does not stop serve', SLASH, {}, true, ['warning ORIGIN_NEVER_SENT']],
  ['an unported class is a note that stops serve', AUDIT, {}, false, ['note CLASS_UNPORTED']],
  ['a skipped one does not', AUDIT, { skip: ['audit'] }, true, ['note CLASS_SKIPPED']],
  ['nor one that is left to Tomcat', AUDIT, { fallback: 'http://127.0.0.1:1' }, true, ['note CLASS_UNPORTED']],
  ["an unknown class of Tomcat's is an error", filter('a', 'NoSuchThingAtAll'), {}, false, ['error CLASS_UNKNOWN']],
  ['so is a near miss', filter('a', 'org.ebaysf.web.cors.CorsFilter'), {}, false, ['error CLASS_UNKNOWN']],
  [
    'a login that only webxml lacks is a note',
    [constraint('/*'), login('DIGEST')],
    {},
    false,
    ['note LOGIN_METHOD_UNSUPPORTED'],
  ],
  [
    'one that Tomcat lacks too is an error',
    [constraint('/*'), login('BASIK')],
    {},
    false,
    ['error LOGIN_METHOD_UNSUPPORTED'],
  ],
  ['an ignored element is mentioned', tag('resource-ref'), {}, true, ['note ELEMENT_IGNORED']],
  [
    'errors and warnings come in one run',
    [SLASH, filter('a', 'ExpiresFilter', {}, 'x')],
    {},
    false,
    ['warning ORIGIN_NEVER_SENT', 'error URL_PATTERN_INVALID'],
  ],
] as const;

for (const [rule, elements, options, expected, findings] of starts) {
  test(rule, async (t) => {
    const { webapp } = layOut(t, [elements].flat());
    const report = await check(webapp, options);
    const loads = await load(webapp, { ...options, log: () => undefined }).then(
      (app) => app.close().then(() => true),
      () => false,
    );
    t.deepEqual(
      {
        starts: report.starts,
        loads,
        blamed: report.findings.some(({ stopsServe }) => stopsServe),
        findings: grades(report),
      },
      { starts: expected, loads: expected, blamed: !expected, findings },
    );
  });
}

test("none of the user's code is run", async (t) => {
  const { starts: isReady, classes } = await reportOn(t, AUDIT, { files: THROWS });
  t.true(isReady);
  t.deepEqual(classes[0], { name: 'com.acme.Audit', kind: 'filter', status: 'ported', declaredAs: ['audit'] });
});

const ignore = (code = 'ORIGIN_NEVER_SENT') => `<!-- webxml-ignore ${code} the old portal sends it -->`;
const OTHER = cors({ 'cors.allowed.origins': 'https://b.example/' }, '/*', 'other').replace('/*', '/b');
const NEVER = 'warning ORIGIN_NEVER_SENT';
const UNUSED = 'note SILENCE_UNUSED';

const silences = [
  ['covers the element after it', [ignore(), SLASH], []],
  ['covers the line that it ends', [SLASH.replace('</filter>', `</filter> ${ignore()}`)], []],
  ['may stand above the parameter', [SLASH.replace('<init-param>', `${ignore()}\n<init-param>`)], []],
  ['covers no later element', [ignore(), OTHER, SLASH.replace('/*', '/a')], [NEVER]],
  ['covers no other code', [ignore('NEVER_MAPPED'), SLASH], [UNUSED, NEVER]],
  ['needs a code', [ignore(''), SLASH], [UNUSED, NEVER]],
  ['is no comment inside CDATA', [`<description><![CDATA[\n${ignore()}]]></description>`, SLASH], [NEVER]],
  ['cannot hide an error', [ignore('CLASS_UNKNOWN'), filter('a', 'NoSuchThingAtAll')], [UNUSED, 'error CLASS_UNKNOWN']],
] as const;

for (const [rule, elements, expected] of silences) {
  test(`a silence ${rule}`, async (t) => t.deepEqual(grades(await reportOn(t, elements)), expected));
}

test('a silence works in context.xml, and what it hides is still listed', async (t) => {
  const report = await reportOn(
    t,
    [],
    context(`\n${ignore('ADDRESS_NEVER_MATCHES')}`, valve('RemoteAddrValve', { allow: '::1' })),
  );
  t.like(report, { silenced: [{ code: 'ADDRESS_NEVER_MATCHES' }] });
  t.deepEqual(grades(report), []);
});

const upgrades = [
  ['a class that is gone', filter('a', 'FailedRequestFilter'), '10.1', /11\.0 would not start.*FailedRequestFilter/],
  [
    'a parameter that is gone',
    filter('a', 'HttpHeaderSecurityFilter', { xssProtectionEnabled: true }),
    '9.0',
    /would not start.*xssProtectionEnabled/,
  ],
  ['defaults that flip', filter('a', 'CorsFilter'), '8.5.31', /From Tomcat 8\.5\.32: The defaults/],
  [
    'any origin with credentials',
    cors({ 'cors.allowed.origins': '*', 'cors.support.credentials': true }),
    '8.5.31',
    /would not start.*credentials/,
  ],
  [
    'the stock encoding',
    filter('a', 'SetCharacterEncodingFilter', { encoding: 'GBK' }),
    '9.0',
    /From Tomcat 10\.0: .*UTF-8/,
  ],
  [
    'the role for any user',
    [constraint('/*', { roles: ['**'] }), login('BASIC')],
    '7.0',
    /From Tomcat 8\.0: The role \*\*/,
  ],
  ['nothing on the newest', [cors(), AUDIT], '11.0', /^$/],
  ['nothing that the application does not use', cors(), '10.1', /^$/],
] as const;

for (const [what, elements, tomcat, expected] of upgrades) {
  test(`the notes on a newer Tomcat name ${what}`, async (t) => {
    const { findings } = await reportOn(t, elements, { tomcat });
    const notes = findings.filter(({ code, severity }) => code === 'VERSION_DIFFERENCE' && severity === 'note');
    t.regex(notes.map(({ message }) => message).join('\n'), expected);
  });
}

test('every version flag has been given its place in the notes on a newer Tomcat', (t) => {
  t.deepEqual(
    Object.keys(TOMCAT_FLAGS).filter((flag) => !subjectOf(flag)),
    [],
  );
});

test('a javax descriptor gets a hint until --tomcat is given', async (t) => {
  const file = path.join(writeFolder(t, { 'web.xml': '<web-app version="3.1"/>' }), 'web.xml');
  const [hint] = (await check(file)).findings;
  t.like(hint, { code: 'VERSION_JAVAX', severity: 'note' });
  t.regex(hint.fix, /--tomcat 9\.0/);
  t.deepEqual((await check(file, { tomcat: '10.1' })).findings, []);
});

test('the inventory says by path what guards it and what is left to port', async (t) => {
  const elements = [
    AUDIT,
    cors({}, ['/a/*', '/b/*']),
    servlet('api', 'com.acme.Api', '/api/*'),
    constraint('/staff/*'),
    login(),
  ];
  const { paths } = await reportOn(t, elements, { files: { 'page.jsp': '<% new Thread().start(); %>' } });
  t.deepEqual(
    paths.map(({ patterns, protection, steps, unported }) => [
      patterns.join(),
      protection,
      steps.map(({ name }) => name).join(),
      unported.join(),
    ]),
    [
      ['/*', 'unguarded', '', ''],
      ['/admin/*', 'unknown', 'audit', 'com.acme.Audit'],
      ['/a/*,/b/*', 'screened', 'cors', ''],
      ['/staff/*', 'restricted', 'security-constraint', ''],
      ['/api/*', 'unguarded', '', 'com.acme.Api'],
      ['*.jsp', 'unguarded', '', 'JSPs'],
    ],
  );
});

const SOURCE = webXml(SLASH);
const saved = {
  'with a BOM and CRLF': { 'web.xml': `\uFEFF${SOURCE.replaceAll('\n', '\r\n')}` },
  'as UTF-16': { 'web.xml': Buffer.from(`\uFEFF${SOURCE.replace('UTF-8', 'UTF-16')}`, 'utf16le') },
  'on one long line': { 'web.xml': SOURCE.replaceAll('\n', '') },
  'in a WAR': { 'shop.war': zip({ 'WEB-INF/web.xml': SOURCE }) },
};

for (const [how, files] of Object.entries(saved)) {
  test(`the excerpt points at the value in a file ${how}`, async (t) => {
    const report = await check(path.join(writeFolder(t, files), Object.keys(files)[0]));
    const { text, offset } = report.findings[0].excerpt;
    t.regex(text.slice(offset), /^https:\/\/a\.example\/</);
  });
}
