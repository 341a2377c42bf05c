import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { CODE_TOPICS } from '../../src/application/codes.js';
import { PROJECT } from '../support/folders.js';
import { GENERATED_PAGES } from './reference.js';

const read = (file) => fs.readFileSync(path.join(PROJECT, file), 'utf8');
const filesIn = (folder) =>
  fs
    .readdirSync(path.join(PROJECT, folder), { recursive: true })
    .filter((file) => path.extname(file))
    .map((file) => path.join(folder, file));
const codes = Object.values(CODE_TOPICS).flatMap(Object.keys);

for (const [file, render] of Object.entries(GENERATED_PAGES)) {
  test(`${file} is current; npm run docs makes it so`, async (t) => {
    t.is(read(file), await render());
  });
}

test('each code is listed once, and something gives it', (t) => {
  const source = filesIn('src')
    .filter((file) => !/\bcodes\b/.test(file))
    .map(read)
    .join('\n');
  t.deepEqual(
    codes.filter((code, index) => codes.indexOf(code) !== index || !new RegExp(`\\b${code}\\b`).test(source)),
    [],
  );
});

test('each code that the source gives is listed', (t) => {
  const given = filesIn('src').flatMap((file) =>
    [...read(file).matchAll(/(?:\b(?:error|warning|note)\(\s*|\bcode: )'([A-Z]+(?:_[A-Z]+)+)'/g)].map(
      ([, code]) => code,
    ),
  );
  t.true(given.length > codes.length / 2);
  t.deepEqual(
    given.filter((code) => !codes.includes(code)),
    [],
  );
});

test('every link between the pages leads to a file, and the README links every page', (t) => {
  const linksOf = (file) =>
    [...read(file).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => path.join(path.dirname(file), target));
  const pages = filesIn('docs');
  const broken = ['README.md', ...pages].flatMap(linksOf).filter((file) => !fs.existsSync(path.join(PROJECT, file)));
  t.deepEqual(broken, []);
  t.deepEqual(
    pages.filter((file) => !linksOf('README.md').includes(file)),
    [],
  );
});
