import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { isRecord } from '../core/option-check.js';
import { messageOf, quote } from '../core/printable.js';
import { parseJson, readText } from './read-text.js';
import type { Answer } from './result.js';
import type { Site } from './sides/side.js';
import { isWellFormed, type Probe, type Scenario } from './scenario.js';

const FORMAT = 'webxml-parity';
/** Raised only for a change that an older release would misread. Every earlier version stays readable. */
const VERSION = 1;

/** `type` is the media type of a server's answer. */
export type RecordedAnswer = Answer & { readonly type?: string };

export interface RecordedScenario extends Scenario {
  readonly rule: string;
  /** One for each probe, up to where the scenario stopped. */
  readonly answers: readonly RecordedAnswer[];
}

export interface Recording {
  readonly source: 'server' | 'application';
  readonly site: Site;
  /** Of the user of `--user`, where a realm has told them. */
  readonly roles?: readonly string[];
  readonly scenarios: readonly RecordedScenario[];
}

/** The file has its own names for two fields, which have to stay. */
type StoredRecording = Omit<Recording, 'site' | 'scenarios'> & {
  readonly vantage: Site;
  readonly trials: readonly RecordedScenario[];
};

type Test = (value: unknown) => boolean;

const text: Test = (value) => typeof value === 'string';
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const valuesAre =
  (test: Test): Test =>
  (value) =>
    isRecord(value) && Object.values(value).every(test);
const among =
  (...choices: readonly unknown[]): Test =>
  (value) =>
    choices.includes(value);
const shaped =
  (fields: Readonly<Record<string, Test>>): Test =>
  (value) =>
    isRecord(value) && Object.entries(fields).every(([name, test]) => test(value[name]));
const optionalFields = (test: Test, ...names: readonly string[]): Record<string, Test> =>
  Object.fromEntries(names.map((name) => [name, optional(test)]));

const hasProbeShape = shaped({
  method: text,
  path: text,
  headers: optional(valuesAre(text)),
  count: optional(Number.isInteger),
  act: optional(
    shaped({
      ...optionalFields(text, 'forward', 'include', 'throws', 'type'),
      ...optionalFields(Number.isInteger, 'error', 'status'),
    }),
  ),
  takesNonce: optional(valuesAre(text)),
  ...optionalFields(text, 'body', 'from', 'hostName'),
});

const isScenario = shaped({
  rule: text,
  user: optional((value) => value === 'given' || listOf(text)(value)),
  probes: listOf((probe) => hasProbeShape(probe) && isWellFormed(probe as Probe)),
  answers: listOf(
    shaped({
      status: Number.isInteger,
      headers: valuesAre(listOf(text)),
      decision: among('admitted', 'refused', 'answered'),
      refusal: optional(shaped({ code: text, by: text })),
      saw: optional(valuesAre(text)),
      ignored: optional(listOf(text)),
      ...optionalFields(text, 'doubt', 'type'),
    }),
  ),
});

const isOrigin: Test = (value) => typeof value === 'string' && URL.canParse(value) && new URL(value).origin === value;

const hasHead = shaped({
  source: among('server', 'application'),
  vantage: shaped({ origin: isOrigin, contextPath: text, client: text }),
  roles: optional(listOf(text)),
  trials: (value) => Array.isArray(value) && value.length > 0,
});

function headOf(file: string): string {
  const bytes = Buffer.alloc(256);
  const handle = fs.openSync(file, 'r');
  try {
    return bytes.toString('latin1', 0, fs.readSync(handle, bytes)).replaceAll('\0', '');
  } finally {
    fs.closeSync(handle);
  }
}

/** Whether the file is meant as a recording. No descriptor and no archive begins with a brace. */
export function looksLikeRecording(file: string): boolean {
  if (/\.json(?:\.gz)?$/i.test(file)) return true;
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile() === true && /^[\s\xbb-\xff]*\{/.test(headOf(file));
}

export function readRecording(file: string): Recording {
  const content = parseJson(readText(file, 'the recording'), file);
  const fault = (problem: string): UsageError => new UsageError(`${quote(file)} ${problem}`);
  if (!isRecord(content) || content['format'] !== FORMAT) throw fault('is no recording: make one with --record');
  if (content['version'] !== VERSION) {
    throw fault(
      `has the format version ${JSON.stringify(content['version'])}, and this webxml reads up to ${VERSION}: upgrade it`,
    );
  }
  if (!hasHead(content)) throw fault('is damaged: it lacks one of the fields source, vantage and trials');
  const { source, vantage, roles, trials } = content as unknown as StoredRecording;
  const damaged = trials.findIndex((scenario) => !isScenario(scenario));
  if (damaged >= 0) throw fault(`is damaged at trial ${damaged + 1}`);
  return { source, site: vantage, roles, scenarios: trials };
}

/** Asked before the first request, so that a long run is not in vain, and a slip of the hand costs no file. */
export function assertWritable(file: string): void {
  const fault = (problem: string): UsageError => new UsageError(`--record: ${quote(file)} ${problem}`);
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats && (!stats.isFile() || (stats.size > 0 && !headOf(file).includes(`"${FORMAT}"`)))) {
    throw fault('exists and is no recording, so it is not overwritten');
  }
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.accessSync(path.dirname(file), fs.constants.W_OK);
  } catch (thrown) {
    throw fault(`cannot be written: ${messageOf(thrown)}`);
  }
}

/** A scenario to a line, so that a diff shows which have changed. */
export function writeRecording(file: string, { source, site, roles, scenarios }: Recording): void {
  const fields = Object.entries({ format: FORMAT, version: VERSION, source, vantage: site, roles })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `  "${name}": ${JSON.stringify(value)},\n`);
  const lines = scenarios.map((scenario) => `    ${JSON.stringify(scenario)}`);
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(temporary, `{\n${fields.join('')}  "trials": [\n${lines.join(',\n')}\n  ]\n}\n`);
    fs.renameSync(temporary, file);
  } catch (thrown) {
    fs.rmSync(temporary, { force: true });
    throw new UsageError(`--record: ${quote(file)} cannot be written: ${messageOf(thrown)}`);
  }
}
