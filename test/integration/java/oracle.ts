import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { PROJECT } from '../../support/folders.js';

const toHex = (text) => `x${Buffer.from(text, 'utf16le').swap16().toString('hex')}`;
const fromHex = (word) => Buffer.from(word.slice(1), 'hex').swap16().toString('utf16le');

/** Puts each question, a list of strings, to a real JVM. An exception there is the answer `['refused']`. */
export function askJava(questions: string[][]): string[][] {
  const output = execFileSync('java', [path.join(PROJECT, 'test/integration/java/Oracle.java')], {
    input: questions.map((words) => `${words.map(toHex).join(' ')}\n`).join(''),
    encoding: 'ascii',
    maxBuffer: 2 ** 29,
  });
  const lines = output.split(/\r?\n/).slice(0, -1);
  if (lines.length !== questions.length) throw new Error(`Java answered ${lines.length} of ${questions.length}`);
  return lines.map((line) => (line === '' ? [] : line.split(' ').map(fromHex)));
}

/** Another `SEED` explores other cases. */
export const seed = Number(process.env.SEED ?? 1);
