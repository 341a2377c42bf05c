import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { parity } from '../../../src/testing.js';
import { basic, constraint, formLogin, loginConfig, role, USERS } from '../../security/declarations.js';
import { filter } from '../../support/descriptors.js';
import { PROJECT, writeFolder } from '../../support/folders.js';
import { layOut } from '../../support/start.js';
import { causesOf, serveApp, SITE } from '../../parity/pairs.js';

const FORMAT_1 = path.join(PROJECT, 'test/parity/format-1.json');

const policy = ({ origins = 'https://a.example', roles = ['admin'], login = loginConfig('BASIC') } = {}) => [
  filter('frames', 'HttpHeaderSecurityFilter', {}, '/api/*'),
  filter('cors', 'CorsFilter', { 'cors.allowed.origins': origins }, '/api/*'),
  filter('rest', 'RestCsrfPreventionFilter', {}, '/rest/*'),
  filter('pages', 'CsrfPreventionFilter', { entryPoints: '/pages/start', nonceRequestParameterName: 'n' }, '/pages/*'),
  filter('hidden', 'RemoteAddrFilter', { allow: 'nobody', denyStatus: 404 }, '/vault/*'),
  constraint('/admin/*', { roles }),
  login,
  role('admin'),
  SITE,
];

const without = (name, elements) => elements.filter((element) => !element.includes(`<filter-name>${name}<`));

async function recordServer(t, elements) {
  async function service(request, response) {
    response.setHeader('X-Account', 'private-matter');
    await request.getSession();
    response.sendRedirect(response.encodeRedirectURL('/pages/next'));
  }
  const server = await serveApp(t, elements, { files: USERS, service });
  const { webapp, conf } = layOut(t, elements, USERS);
  const record = path.join(writeFolder(t), 'evidence/tomcat.json');
  const live = await parity(webapp, {
    against: server.url,
    conf,
    record,
    user: 'ann:secret',
    methods: ['POST'],
    rate: 1e6,
  });
  return { live, record, seen: server.seen };
}

for (const [name, login] of Object.entries({ BASIC: loginConfig('BASIC'), FORM: formLogin() })) {
  test(`a recording with a ${name} login holds no secret, and plays without one`, async (t) => {
    const { live, record, seen } = await recordServer(t, policy({ login }));
    t.deepEqual(causesOf(live), []);
    const sent = seen.flatMap(
      ({ url, headers }) => `${url} ${headers.cookie} ${headers['x-csrf-token']}`.match(/[\dA-F]{32}/g) ?? [],
    );
    t.true(new Set(sent).size > 10);
    const text = fs.readFileSync(record, 'utf8');
    const secrets = [...sent, 'secret', '"ann"', basic('ann').Authorization.slice(6), 'private-matter'];
    t.deepEqual(
      secrets.filter((secret) => text.includes(secret)),
      [],
    );
    t.like(JSON.parse(text), { format: 'webxml-parity', version: 1 });

    const replayed = await parity(layOut(t, policy({ login })).webapp, { against: record });
    t.deepEqual([causesOf(replayed), replayed.compared], [[], live.compared]);
  });
}

test('a recording plays against a changed descriptor', async (t) => {
  const { record } = await recordServer(t, policy());
  const replay = (elements) => parity(layOut(t, elements).webapp, { against: record });
  t.regex(causesOf(await replay(policy({ origins: '*' })))[0], /^admits .*: cors/);
  t.regex(causesOf(await replay(policy({ roles: ['other'] })))[0], /^refuses .*ROLE_MISSING/);
  t.regex(causesOf(await replay(without('frames', policy())))[0], /x-frame-options/);
  t.regex(causesOf(await replay(without('hidden', policy())))[0], /^admits .*: hidden/);
  const [added] = (await replay(policy({ origins: 'https://a.example,https://new.example' }))).differences;
  t.like(added, { kind: 'admits', request: { headers: { origin: 'https://new.example' } } });
  t.regex(added.details.join(), /recording lacks this origin/);
  const grown = await replay([...policy(), filter('new', 'FailedRequestFilter', {}, '/new/*')]);
  t.true(
    grown.notExercised.some(
      ({ rule, reason }) => rule.startsWith('new:') && reason.includes('recording has no answer'),
    ),
  );
});

test('an application in process can be recorded too, with the same bytes each time', async (t) => {
  const { webapp } = layOut(t, policy({ login: formLogin() }));
  const record = path.join(writeFolder(t), 'recording');
  const texts = [];
  for (const _ of [1, 2]) {
    await parity(webapp, { against: webapp, record });
    texts.push(fs.readFileSync(record, 'utf8'));
  }
  t.true(texts[0] === texts[1]);
  t.deepEqual(causesOf(await parity(webapp, { against: record })), []);
});

// These files are never made anew: they stand for the recordings that users have kept.
test('a recording of format 1 opens, agrees and disagrees', async (t) => {
  const same = await parity(layOut(t, policy()).webapp, { against: FORMAT_1 });
  t.deepEqual([causesOf(same), same.compared], [[], 14]);
  const changed = await parity(layOut(t, without('rest', policy({ origins: '*' }))).webapp, { against: FORMAT_1 });
  t.deepEqual(
    changed.differences
      .filter(({ kind }) => kind === 'admits')
      .map(({ reference }) => reference.refusal.by)
      .sort(),
    ['cors', 'rest'],
  );
});

test('so does one that an application made in process, with what it saw', async (t) => {
  const against = path.join(PROJECT, 'test/parity/format-1-in-process.json');
  const same = await parity(layOut(t, policy()).webapp, { against });
  t.deepEqual([causesOf(same), same.compared], [[], 5]);
  const encoding = filter('e', 'SetCharacterEncodingFilter', { encoding: 'ISO-8859-1', ignore: true });
  const changed = await parity(layOut(t, [encoding, ...policy()]).webapp, { against });
  t.deepEqual(causesOf(changed), ['shows the application something else: parameters']);
});

const original = fs.readFileSync(FORMAT_1, 'utf8');

test('a recording opens as an editor or a checkout may have left it', async (t) => {
  const folder = writeFolder(t, {
    saved: `\uFEFF${JSON.stringify(JSON.parse(original), null, 2).replaceAll('\n', '\r\n')}`,
  });
  t.is((await parity(layOut(t, policy()).webapp, { against: path.join(folder, 'saved') })).compared, 14);
});

const damages = [
  ['of a later format', original.replace('"version": 1', '"version": 3'), /format version 3/],
  ['that is cut short', original.slice(0, 900), /not valid JSON/],
  ['that is some other JSON', '{"log":{}}', /is not a recording/],
  [
    'with a line break in a request',
    original.replace('/admin/parity', String.raw`/admin\r\nX: y`),
    /damaged at trial \d+/,
  ],
  [
    'with another host in a request',
    original.replace('/admin/parity', 'http://other.example/'),
    /damaged at trial \d+/,
  ],
] as const;

for (const [name, text, message] of damages) {
  test(`a file ${name} is turned down`, async (t) => {
    const against = path.join(writeFolder(t, { 'kept.json': text }), 'kept.json');
    await t.throwsAsync(parity(layOut(t, policy()).webapp, { against }), { name: 'UsageError', message });
  });
}

test('--record overwrites nothing but a recording', async (t) => {
  const { webapp } = layOut(t, policy());
  const record = path.join(webapp, 'WEB-INF/web.xml');
  await t.throwsAsync(parity(webapp, { against: webapp, record }), { message: /not overwritten/ });
  t.regex(fs.readFileSync(record, 'utf8'), /<web-app/);
});
