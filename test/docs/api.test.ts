import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { PROJECT } from '../support/folders.js';

const read = (file) => fs.readFileSync(path.join(PROJECT, file), 'utf8');

/** From the source, since types leave no trace at run time. */
function exportsOf(file) {
  const source = read(file);
  const lists = [...source.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, list]) => list.split(','));
  const declared = source.matchAll(/^export (?:\* as|(?:async )?function|const|class|type|interface) (\w+)/gm);
  const passedOn = [...source.matchAll(/^export \* from '(.*)\.js'/gm)];
  return [
    ...lists.flatMap((item) => /\w+(?=\s*$)/.exec(item) ?? []),
    ...[...declared].map(([, name]) => name),
    ...passedOn.flatMap(([, target]) => exportsOf(path.join(path.dirname(file), `${target}.ts`))),
  ];
}

const PAGES = { extension: 'docs/extensions.md', java: 'docs/java.md' };
const entries = Object.keys(JSON.parse(read('package.json')).exports)
  .filter((entry) => entry !== './package.json')
  .map((entry) => entry.slice('./'.length) || 'index');

for (const entry of entries) {
  const page = PAGES[entry] ?? 'docs/api.md';
  test(`${page} names every export of ${entry}`, (t) => {
    const code = read(page)
      .match(/`[^`\n]+`/g)
      .join();
    const names = exportsOf(`src/${entry}.ts`);
    t.not(names.length, 0);
    t.deepEqual(
      names.filter((name) => !new RegExp(`\\b${name}\\b`).test(code)),
      [],
    );
  });
}

test('every class and type that the API reference names is exported', (t) => {
  const exported = new Set(entries.flatMap((entry) => exportsOf(`src/${entry}.ts`)));
  const named = [...read('docs/api.md').matchAll(/`([A-Z]\w+)`/g)].map(([, name]) => name);
  t.deepEqual(
    named.filter((name) => !exported.has(name)),
    [],
  );
});
