import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { CODE_TOPICS } from '../../src/core/codes/index.js';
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
    .filter((file) => !file.startsWith(path.join('src', 'core', 'codes')))
    .map(read)
    .join('\n');
  t.deepEqual(
    codes.filter((code, index) => codes.indexOf(code) !== index || !new RegExp(`\\b${code}\\b`).test(source)),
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
