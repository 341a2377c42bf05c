import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { isRecord } from '../core/option-check.js';
import { messageOf, quote } from '../core/printable.js';
import type { Content } from './content/content.js';
import { firstBytes, parseJson, readText } from './read-text.js';
import type { Answer } from './result.js';
import type { Site } from './sides/side.js';
import { isWellFormed, type Probe, type Scenario } from './scenario.js';

const FORMAT = 'webxml-parity';
/** Version 2 adds `content`, which an older release would pass over. A recording without it is written as version 1. */
const VERSIONS = { plain: 1, withContent: 2 };

/** `type` is the media type of a server's answer. */
export type RecordedAnswer = Answer & { readonly type?: string };

export interface RecordedScenario extends Scenario {
  readonly rule: string;
  /** One for each probe, up to where the scenario stopped. */
  readonly answers: readonly RecordedAnswer[];
}

export interface RecordedPages extends Scenario {
  readonly rule: string;
  /** For the last probes of the scenario. Earlier ones only lead there. */
  readonly answers: readonly Content[];
}

export interface Recording {
  readonly source: 'server' | 'application';
  readonly site: Site;
  /** Of the user of `--user`, where a realm has told them. */
  readonly roles?: readonly string[];
  readonly scenarios: readonly RecordedScenario[];
  /** What `--content` compares. */
  readonly content?: readonly RecordedPages[];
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

const SCENARIO_FIELDS: Readonly<Record<string, Test>> = {
  rule: text,
  user: optional((value) => value === 'given' || listOf(text)(value)),
  probes: listOf((probe) => hasProbeShape(probe) && isWellFormed(probe as Probe)),
};

const isPages = shaped({
  ...SCENARIO_FIELDS,
  answers: listOf(
    shaped({ status: Number.isInteger, headers: valuesAre(text), ...optionalFields(text, 'body', 'doubt') }),
  ),
});

const isScenario = shaped({
  ...SCENARIO_FIELDS,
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
  return firstBytes(file, 256).toString('latin1').replaceAll('\0', '');
}

/** Whether the file is meant as a recording. No descriptor and no archive begins with a brace. */
export function looksLikeRecording(file: string): boolean {
  if (/\.json(?:\.gz)?$/i.test(file)) return true;
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile() === true && /^[\s\xbb-\xff]*\{/.test(headOf(file));
}

export function readRecording(file: string): Recording {
  const content = parseJson(readText(file, 'the recording'), file);
  const fault = (problem: string): UsageError => new UsageError(`${quote(file)} ${problem}`);
  if (!isRecord(content) || content['format'] !== FORMAT) throw fault('is not a recording: make one with --record');
  if (!among(...Object.values(VERSIONS))(content['version'])) {
    throw fault(
      `has the format version ${JSON.stringify(content['version'])}, and this webxml reads up to ${VERSIONS.withContent}: upgrade webxml`,
    );
  }
  if (!hasHead(content)) throw fault('is damaged: it lacks one of the fields source, vantage and trials');
  const { source, vantage, roles, trials, content: pages } = content as unknown as StoredRecording;
  const damaged = trials.findIndex((scenario) => !isScenario(scenario));
  if (damaged >= 0) throw fault(`is damaged at trial ${damaged + 1}`);
  if (!optional(listOf(isPages))(pages)) throw fault('is damaged in its content');
  return { source, site: vantage, roles, scenarios: trials, content: pages };
}

/** Asked before the first request, so that a long run is not in vain, and a mistyped name overwrites nothing. */
export function assertWritable(file: string): void {
  const fault = (problem: string): UsageError => new UsageError(`--record: ${quote(file)} ${problem}`);
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats && (!stats.isFile() || (stats.size > 0 && !headOf(file).includes(`"${FORMAT}"`)))) {
    throw fault('exists and is not a recording, so it is not overwritten');
  }
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.accessSync(path.dirname(file), fs.constants.W_OK);
  } catch (thrown) {
    throw fault(`cannot be written: ${messageOf(thrown)}`);
  }
}

/** The marks for text that varies would be invisible, so they are written as escapes. */
function listField(name: string, items: readonly object[]): string {
  const escape = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16)}`;
  const lines = items.map((item) => `    ${JSON.stringify(item).replace(/[\ufdd0-\ufdef]/g, escape)}`);
  return `  "${name}": [\n${lines.join(',\n')}\n  ]`;
}

/** A scenario to a line, so that a diff shows which have changed. */
export function writeRecording(file: string, { source, site, roles, scenarios, content }: Recording): void {
  const version = content ? VERSIONS.withContent : VERSIONS.plain;
  const fields = Object.entries({ format: FORMAT, version, source, vantage: site, roles })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `  "${name}": ${JSON.stringify(value)},\n`);
  const lists = [listField('trials', scenarios), ...(content ? [listField('content', content)] : [])];
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(temporary, `{\n${fields.join('')}${lists.join(',\n')}\n}\n`);
    fs.renameSync(temporary, file);
  } catch (thrown) {
    fs.rmSync(temporary, { force: true });
    throw new UsageError(`--record: ${quote(file)} cannot be written: ${messageOf(thrown)}`);
  }
}
