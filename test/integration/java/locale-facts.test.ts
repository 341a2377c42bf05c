import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { PROJECT } from '../../support/folders.js';
import { recordedFiles } from './locale-facts.js';

// Currencies and zones come and go with each update of the JDK. The facts of a locale stay.
const withoutCurrencies = (text) => text.replace(/\t[A-Z]{3}=[^\t\n]*/g, '').split('\n');

test('the recorded facts of locales are those of the JDK', (t) => {
  const file = 'src/java/library/recorded/locales.ts';
  t.deepEqual(
    withoutCurrencies(fs.readFileSync(path.join(PROJECT, file), 'utf8')),
    withoutCurrencies(recordedFiles()[file]),
  );
});
