import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { CHILDREN, IGNORED } from '../../src/descriptor/web/vocabulary.js';
import { PROJECT } from '../support/folders.js';

const PAGE = fs.readFileSync(path.join(PROJECT, 'docs/compatibility.md'), 'utf8');
const sorted = (names) => [...new Set<string>(names)].sort();

function elementsUnder(heading: string): string[] {
  const section = PAGE.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`));
  return sorted([...section.matchAll(/`<([a-z-]+)>`/g)].map(([, name]) => name));
}

test('the page lists each element of the vocabulary as run or as ignored, and no other', (t) => {
  const known = sorted([...CHILDREN].flatMap(([parent, children]) => [parent, ...children]));
  t.deepEqual(['Run', 'Ignored', 'Ignored silently'].flatMap(elementsUnder).sort(), known);
});

test('the elements that the page calls ignored are those that check mentions', (t) => {
  t.deepEqual(elementsUnder('Ignored'), sorted(IGNORED));
});
