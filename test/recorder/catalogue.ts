import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { PROJECT } from '../support/folders.js';
import type { Answer } from './answer.js';
import type { Case } from './case.js';
import type { Target } from './targets.js';

const FOLDER = path.join(PROJECT, 'test/recordings');
const SUFFIX = '.cases.ts';

/** One case on one target. */
export interface Run {
  /** The table's path under `test/recordings`, without its suffix. */
  readonly table: string;
  /** Its key in the table's recording. */
  readonly key: string;
  readonly title: string;
  readonly case: Case;
  readonly target: Target;
}

export interface Recording {
  readonly fingerprint: string;
  readonly starts: boolean;
  /** One for each request. */
  readonly answers: readonly Answer[];
}

/** The runs of every table that may hold a title with one of these prefixes; of all tables, without any. */
export async function findRuns(prefixes: readonly string[] = []): Promise<Map<string, Run[]>> {
  const isWanted = (table) => prefixes.some((prefix) => table.startsWith(prefix) || prefix.startsWith(`${table}/`));
  const tables = fs
    .readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => file.slice(0, -SUFFIX.length).replaceAll(path.sep, '/'))
    .filter((table) => prefixes.length === 0 || isWanted(table))
    .sort();
  return new Map(await Promise.all(tables.map(async (table) => [table, await runsOf(table)] as const)));
}

export function isNamedBy(prefixes: readonly string[], { title }: Run): boolean {
  return prefixes.length === 0 || prefixes.some((prefix) => title.startsWith(prefix));
}

async function runsOf(table: string): Promise<Run[]> {
  const { default: cases } = await import(`../recordings/${table}.cases.js`);
  const runs = cases.flatMap((each: Case) =>
    each.targets.map((target) => {
      const key = `${each.name} (${target.name})`;
      return { table, key, title: `${table}/${key}`, case: each, target };
    }),
  );
  const repeated = runs.find(({ key }, index) => runs.findIndex((other) => other.key === key) !== index);
  if (repeated) throw new Error(`two cases are named ${repeated.title}`);
  return runs;
}

/** Covers whatever can change the real server's answers. */
export function fingerprint({ case: each, target }: Run): string {
  const inputs = [{ ...each, name: undefined, targets: undefined, options: undefined }, target.tomcat, target.jars];
  const text = JSON.stringify(inputs, (_, value) => (value instanceof RegExp ? String(value) : value));
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

export function readRecordings(table: string): Map<string, Recording> {
  const file = path.join(FOLDER, `${table}.json`);
  const stored = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : {};
  return new Map(Object.keys(stored).map((key) => [key, { ...stored[key], answers: ungroup(stored[key].answers) }]));
}

/** Each distinct answer takes one line, with the numbers of the requests that got it. */
export function writeRecordings(table: string, recordings: ReadonlyMap<string, Recording>): void {
  const entries = [...recordings].map(([key, recording]) => {
    const head = `{"fingerprint":"${recording.fingerprint}","starts":${recording.starts}`;
    const lines = group(recording.answers).map((line) => `\n  ${JSON.stringify(line)}`);
    return `${JSON.stringify(key)}: ${head},"answers":[${lines.join(',')}]}`;
  });
  fs.writeFileSync(path.join(FOLDER, `${table}.json`), `{\n${entries.join(',\n')}\n}\n`);
}

function group(answers: readonly Answer[]) {
  const groups = new Map();
  for (const [index, answer] of answers.entries()) {
    const key = JSON.stringify(answer);
    if (!groups.has(key)) groups.set(key, { to: [], ...answer });
    groups.get(key).to.push(index);
  }
  return [...groups.values()];
}

function ungroup(groups): Answer[] {
  const answers = [];
  for (const { to, ...answer } of groups) for (const index of to) answers[index] = answer;
  return answers;
}
