import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { filter, tag, webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { readFrom } from './read.js';
import { zip, zipClaiming } from './zip.js';

const DESCRIPTOR = { name: 'WEB-INF/web.xml', content: webXml() };
const LARGE = randomBytes(1_200_000);
const GIB = 1024 ** 3;

/** Gives the test a temporary folder of its own, so that it sees all that is left behind. */
async function readWar(t, bytes, options = {}) {
  const folder = writeFolder(t, { 'shop.war': bytes });
  const temporary = path.join(folder, 'tmp');
  fs.mkdirSync(temporary);
  const outer = process.env.TMPDIR;
  process.env.TMPDIR = temporary;
  const deployment = await readFrom(t, folder, { app: 'shop.war', ...options }).catch((failure) => ({ failure }));
  if (outer === undefined) delete process.env.TMPDIR;
  else process.env.TMPDIR = outer;
  return { ...deployment, leftBehind: () => fs.readdirSync(temporary) };
}

test.serial('a WAR is unpacked with its times, and removed on dispose', async (t) => {
  const modified = new Date(2019, 5, 7, 8, 9, 10);
  const files = [
    { name: 'café/', modified },
    { name: 'café/small.txt', content: 'text', stored: true, modified },
    { name: './a\\large.bin', content: LARGE, modified },
  ];
  const { documentRoot, problems, dispose, leftBehind } = await readWar(t, zip([DESCRIPTOR, ...files]));
  t.deepEqual(problems, []);
  t.is(fs.readFileSync(path.join(documentRoot, 'café/small.txt'), 'utf8'), 'text');
  t.true(LARGE.equals(fs.readFileSync(path.join(documentRoot, 'a/large.bin'))));
  for (const name of ['café', 'café/small.txt', 'a/large.bin']) {
    t.deepEqual(fs.statSync(path.join(documentRoot, name)).mtime, modified);
  }
  await dispose();
  t.deepEqual(leftBehind(), []);
});

const SCRIPT = Buffer.from('#!/bin/sh\nexec java -jar "$0" "$@"\n');
const surroundings = {
  'a launch script before it': (archive) => [SCRIPT, archive],
  'padding after it': (archive) => [archive, Buffer.alloc(5000)],
  'both, and padding that looks like the end of an archive': (archive) => [SCRIPT, archive, zip([]), Buffer.alloc(1)],
};

for (const [what, surround] of Object.entries(surroundings)) {
  test.serial(`a WAR and a jar are read with ${what}`, async (t) => {
    const fragment = tag('web-fragment', filter('packed', 'CorsFilter'));
    const jar = Buffer.concat(surround(zip({ 'META-INF/web-fragment.xml': fragment })));
    const war = zip({ 'WEB-INF/web.xml': webXml(), 'WEB-INF/lib/a.jar': jar, 'large.bin': LARGE });
    const { problems, descriptor, documentRoot } = await readWar(t, Buffer.concat(surround(war)));
    t.deepEqual([problems, descriptor.filters[0].name.text], [[], 'packed']);
    t.true(LARGE.equals(fs.readFileSync(path.join(documentRoot, 'large.bin'))));
  });
}

test.serial('positions name the WAR, not the temporary folder', async (t) => {
  const jar = zip({ 'META-INF/web-fragment.xml': tag('web-fragment', filter('packed', 'CorsFilter')) });
  const war = zip({ 'WEB-INF/web.xml': webXml(filter('own', 'CorsFilter')), 'WEB-INF/lib/a.jar': jar });
  const { descriptor, displayName, jars, folder } = await readWar(t, war);
  t.deepEqual(
    [...descriptor.filters.map(({ at }) => at.file), displayName(jars[0])],
    ['web.xml', 'lib/a.jar!/META-INF/web-fragment.xml', 'lib/a.jar'].map(
      (name) => `${folder}/shop.war!/WEB-INF/${name}`,
    ),
  );
});

const refusals: [string, string | Buffer | object[], string][] = [
  ['text', 'no archive at all', 'ARCHIVE_DAMAGED'],
  ['an empty file', '', 'ARCHIVE_DAMAGED'],
  ['a cut archive', zip([DESCRIPTOR]).subarray(0, -30), 'ARCHIVE_DAMAGED'],
  ['too many entries', zipClaiming(100_001), 'ARCHIVE_LIMIT'],
  ['a wrong checksum', [{ name: 'a.txt', content: 'text', stored: true, checksum: 1 }], 'ARCHIVE_DAMAGED'],
  ['a wrong checksum on a large entry', [{ name: 'a.bin', content: LARGE, checksum: 1 }], 'ARCHIVE_DAMAGED'],
  ['an entry larger than it says', [{ name: 'a.txt', content: 'a'.repeat(9000), size: 10 }], 'ARCHIVE_DAMAGED'],
  ['a large entry larger than it says', [{ name: 'a.bin', content: LARGE, size: 1_100_000 }], 'ARCHIVE_DAMAGED'],
  ['an encrypted entry', [{ name: 'a.txt', content: 'text', flags: 1 }], 'ARCHIVE_DAMAGED'],
  ['an unknown method', [{ name: 'a.txt', content: 'text', method: 12 }], 'ARCHIVE_DAMAGED'],
  ['a parent segment', [{ name: 'a/../../out.txt' }], 'ARCHIVE_ENTRY_ESCAPES'],
  ['a parent segment with backslashes', [{ name: '..\\out.txt' }], 'ARCHIVE_ENTRY_ESCAPES'],
  ['a whole path', [{ name: '/out.txt' }], 'ARCHIVE_ENTRY_ESCAPES'],
  ['a drive letter', [{ name: 'C:out.txt' }], 'ARCHIVE_ENTRY_ESCAPES'],
  ['a link', [{ name: 'link', content: '..', mode: 0o120777 }], 'ARCHIVE_ENTRY_ESCAPES'],
  ['a second descriptor', [DESCRIPTOR], 'ARCHIVE_ENTRY_DUPLICATE'],
  ['a second spelling', [{ name: 'WEB-INF//./web.xml' }], 'ARCHIVE_ENTRY_DUPLICATE'],
  ['a file in the place of a folder', [{ name: 'WEB-INF' }], 'ARCHIVE_ENTRY_DUPLICATE'],
  ['a folder in the place of a file', [{ name: 'WEB-INF/web.xml/a/b' }], 'ARCHIVE_ENTRY_DUPLICATE'],
  ['more than 2 GiB', ['a', 'b'].map((name) => ({ name, size: GIB })), 'ARCHIVE_LIMIT'],
  ['a name that the file system refuses', [{ name: 'a'.repeat(300) }], 'ARCHIVE_NOT_UNPACKED'],
];

for (const [what, content, code] of refusals) {
  test.serial(`a WAR is refused for ${what}, leaving nothing behind`, async (t) => {
    const entries = Array.isArray(content) ? [DESCRIPTOR, ...content] : undefined;
    const { findings, folder, documentRoot, leftBehind } = await readWar(t, entries ? zip(entries) : content);
    t.like(findings, [{ code, severity: 'error', file: path.join(folder, 'shop.war') }]);
    if (entries) t.true(findings[0].message.includes(`"${entries.at(-1).name.slice(0, 100)}`));
    t.deepEqual([documentRoot, leftBehind()], [undefined, []]);
  });
}

test.serial('a usage error after unpacking leaves nothing behind', async (t) => {
  const { failure, leftBehind } = await readWar(t, zip([DESCRIPTOR]), { URIEncoding: 'none' });
  t.deepEqual([failure.name, leftBehind()], ['UsageError', []]);
});

test.serial('a process that ends without disposing leaves nothing behind', (t) => {
  const folder = writeFolder(t, { 'shop.war': zip([DESCRIPTOR]) });
  const unpacker = new URL('../../src/descriptor/archive/war.js', import.meta.url).href;
  const script = `import('${unpacker}').then((war) => war.unpackWar('shop.war')).then(({ folder }) => console.log(folder))`;
  const unpacked = execFileSync(process.execPath, ['-e', script], { cwd: folder, env: { TMPDIR: folder } });
  t.true(unpacked.toString().startsWith(folder));
  t.deepEqual(fs.readdirSync(folder), ['shop.war']);
});
