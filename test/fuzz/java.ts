import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform } from 'sucrase';
import { readJavaFiles } from '../../src/java/compiler/source-path.js';
import { COMPILER_FAULT } from '../../src/java/compiler/syntax.js';
import { problemsOf, PROGRAMS, translateSources } from '../java/compiler/translated.js';
import { edited, edits, words } from './inputs.js';

const originals = readJavaFiles({ folder: PROGRAMS })
  .filter(({ text }) => text.startsWith('package samples;') && !text.includes('samples.shapes'))
  .map(({ file, text }) => ({ name: `samples.${/(\w+)\.java$/.exec(file)[1]}`, text }));
const pieces = words(
  '( ) { } [ ] < > ; , . :: -> = + ++ - ? : " \' \\ /* // @ 0 1L 1.5 null this super new int var',
  ' static ',
  ' final ',
  '\n',
  '\0',
);
const TOKEN = /\w+/g;

/** One word in the place of another mostly leaves Java that parses, and so reaches the checks of names and types. */
function swapped(text, swaps) {
  const all = text.match(TOKEN);
  const chosen = new Map(swaps.map(([place, other]) => [place % all.length, all[other % all.length]]));
  let index = 0;
  return text.replace(TOKEN, (word) => chosen.get(index++) ?? word);
}

function assertRefusedOrWellFormed(name, text) {
  const translation = translateSources({ [name]: text });
  for (const { reason, line } of problemsOf(translation))
    assert.ok(line >= 1 && !reason.startsWith(COMPILER_FAULT), reason);
  for (const module of translation.modules.values()) {
    assert.ok(!module.text.includes('\0'), 'a placeholder is left');
    assert.equal(module.problems.length > 0, /^\s*\/\/ UNPORTED:/m.test(module.text));
    transform(module.text, { transforms: ['typescript'], disableESTransforms: true });
  }
}

const place = fc.noBias(fc.nat());

export default {
  'damaged text is refused, or gives TypeScript': fc.asyncProperty(
    fc.constantFrom(...originals),
    edits(pieces),
    async ({ name, text }, changes) => assertRefusedOrWellFormed(name, edited(text, changes)),
  ),
  'so do swapped words': fc.asyncProperty(
    fc.constantFrom(...originals),
    fc.array(fc.tuple(place, place), { minLength: 1, maxLength: 12 }),
    async ({ name, text }, swaps) => assertRefusedOrWellFormed(name, swapped(text, swaps)),
  ),
};
