import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { PROJECT } from './support/folders.js';

const LAYERS = [
  ['cli'],
  ['check', 'explain', 'parity', 'port'],
  ['hosts'],
  ['application'],
  ['migration'],
  ['extensions'],
  ['container'],
  ['filters'],
  ['servlet'],
  ['descriptor'],
  ['store'],
  ['java'],
  ['core'],
];

const SOURCE = path.join(PROJECT, 'src');
const files = fs.readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith('.ts'));
const folderOf = (file) => (file.includes(path.sep) ? file.split(path.sep)[0] : undefined);
/** Entry points stand above every layer. */
const depthOf = (file) => LAYERS.findIndex((row) => row.includes(folderOf(file)));

const imports = files.flatMap((file) =>
  [...fs.readFileSync(path.join(SOURCE, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(
    ([, target]) => ({
      file,
      target: path.join(path.dirname(file), target),
    }),
  ),
);

test('every folder of src is a layer', (t) => {
  const strays = files.filter((file) => folderOf(file) && depthOf(file) < 0);
  t.deepEqual(strays, []);
});

test('imports never point up', (t) => {
  t.true(imports.length > files.length);
  t.deepEqual(
    imports.filter(({ file, target }) => depthOf(target) < depthOf(file)),
    [],
  );
});

test('folders of one row never import each other both ways', (t) => {
  const edges = new Set(imports.map(({ file, target }) => `${folderOf(file)} ${folderOf(target)}`));
  const mutual = LAYERS.flatMap((row) =>
    row.flatMap((one) =>
      row.filter((other) => one < other && edges.has(`${one} ${other}`) && edges.has(`${other} ${one}`)),
    ),
  );
  t.deepEqual(mutual, []);
});

test('no files import each other in a circle', (t) => {
  const targets = new Map(files.map((file) => [file, []]));
  for (const { file, target } of imports) targets.get(file).push(target.replace(/\.js$/, '.ts'));
  const circles = [];
  const done = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (trail.includes(file) || done.has(file)) return;
    for (const target of targets.get(file) ?? []) visit(target, [...trail, file]);
    done.add(file);
  }
  for (const file of files) visit(file, []);
  t.deepEqual(circles, []);
});

test('no extension imports another', (t) => {
  const extensionOf = (file) => /^extensions.([^./\\]+)[/\\]/.exec(file)?.[1];
  const crossing = imports.filter(({ file, target }) => {
    const [own, other] = [extensionOf(file), extensionOf(target)];
    return own && other && own !== other && other !== 'api';
  });
  t.deepEqual(crossing, []);
});

for (const name of ['cors', 'urlrewrite', 'shiro']) {
  test(`the extension ${name} needs only what webxml/extension exports`, (t) => {
    const folder = path.join('extensions', name) + path.sep;
    const outward = imports.filter(({ file, target }) => file.startsWith(folder) && !target.startsWith(folder));
    t.deepEqual([...new Set(outward.map(({ target }) => target))], [path.join('extensions', 'api', 'index.js')]);
  });
}

test('the core names no library', (t) => {
  const core = files.filter((file) => ['container', 'filters', 'servlet', 'store'].includes(folderOf(file)));
  t.deepEqual(
    core.filter((file) => /spring|shiro|tuckey/i.test(file + fs.readFileSync(path.join(SOURCE, file), 'utf8'))),
    [],
  );
});
