#!/usr/bin/env node
// parity has to tell each wrong file from its right one, in both directions, and no right file from itself. Build first.
import fs from 'node:fs';
import path from 'node:path';
import { parity } from '../dist/testing.js';

const folder = path.resolve(path.dirname(process.argv[1]), '../../shared/pitfalls');
const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => name.endsWith('.right.xml')) : [];
if (names.length === 0) {
  console.error(`parity-pitfalls: there are no files in ${folder}`);
  process.exit(2);
}

const differ = async (app, against) => (await parity(app, { against })).differences.length > 0;

let failed = 0;
for (const name of names) {
  const [right, wrong] = [name, name.replace('.right.', '.wrong.')].map((file) => path.join(folder, file));
  const isToldApart = (await differ(wrong, right)) && (await differ(right, wrong));
  if (isToldApart && !(await differ(right, right))) continue;
  console.log(`${name}: ${isToldApart ? 'differs from itself' : 'is not told from its wrong file'}`);
  failed++;
}
console.log(`parity-pitfalls: ${names.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
