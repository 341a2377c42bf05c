import { planApplication } from '../application/plan-application.js';
import { startErrors, type Plan } from '../container/plan/plan.js';
import type { Code } from '../core/codes/index.js';
import { isError, type Finding } from '../core/finding.js';
import { distinct } from '../core/grouping.js';
import type { Options } from '../core/options.js';
import { formatPosition } from '../core/position.js';
import { movedToEntry } from './entries.js';
import { classesOf, pathsOf } from './inventory.js';
import type { CheckResult } from './report.js';
import { checkAddresses } from './rules/addresses.js';
import { checkConstraints } from './rules/constraints.js';
import { checkCorsChains } from './rules/cors-chain.js';
import { checkEncodings } from './rules/encodings.js';
import { checkNames } from './rules/names.js';
import { checkAdvice, checkEntryPoints, checkUnfilled, checkUnmapped } from './rules/no-effect.js';
import { checkOrder } from './rules/order.js';
import { checkOrigins } from './rules/origins.js';
import { checkPaths } from './rules/paths.js';
import { checkRewrites } from './rules/rewrites.js';
import { checkVersions } from './rules/versions.js';
import { applySilences } from './silence.js';
import { excerptOf, readSource } from './sources.js';
import { keyOf, startFindings, type Graded } from './start-findings.js';
import { Survey, type Rule } from './survey.js';

/** Rules on one declaration or value. */
const VALUE_RULES: readonly Rule[] = [
  checkUnmapped,
  checkOrigins,
  checkNames,
  checkAddresses,
  checkPaths,
  checkRewrites,
  checkEntryPoints,
  checkConstraints,
  checkAdvice,
];
/** Rules on what a request meets. They find one mistake again on each path that it touches. */
const WAY_RULES: readonly Rule[] = [checkOrder, checkEncodings, checkCorsChains];

const UNREADABLE = /^(?:XML_|ARCHIVE_|FILE_|NOT_A_DESCRIPTOR)/;
const UNFINISHED: readonly Code[] = [
  'PLACEHOLDER_UNFILLED',
  'TOKEN_UNFILLED',
  'VALUE_PADDED',
  'SPRING_PLACEHOLDER_LITERAL',
];

/** Reads the application and says what is wrong with it. No code of the user's runs. */
export async function check(app: string, options: Options = {}): Promise<CheckResult> {
  const plan = await planApplication(app, options);
  try {
    return await reportOn(plan);
  } finally {
    await plan.deployment.dispose();
  }
}

async function reportOn(plan: Plan): Promise<CheckResult> {
  const survey = new Survey(plan);
  const { file } = survey.descriptor;
  const found = distinct([...findingsOf(survey), ...(await checkVersions(survey))], keyOf);
  const files = new Set([file, ...found.map((finding) => finding.file)]);
  const sources = new Map<string, readonly string[]>();
  for (const name of files) {
    const lines = readSource(name, plan.deployment);
    if (lines) sources.set(name, lines);
  }
  const placed = found.map((finding) => movedToEntry(finding, sources.get(finding.file)));
  const { kept, silenced } = applySilences(placed, sources);
  const findings = inReadingOrder(kept, [...files]).map((finding) => ({
    ...finding,
    stopsServe: 'stopsServe' in finding,
    excerpt: finding.code === 'XML_EXPECTED' ? null : excerptOf(finding, sources.get(finding.file)),
  }));
  const isUnread = found.some((it) => isError(it) && it.file === file && UNREADABLE.test(it.code));
  const report = {
    starts: startErrors(plan).length === 0,
    file,
    tomcat: plan.tomcat.name,
    findings,
    silenced,
    classes: isUnread ? [] : classesOf(plan),
    paths: isUnread ? [] : pathsOf(survey),
  };
  return { report, sources };
}

function findingsOf(survey: Survey): Graded[] {
  const first = [...startFindings(survey.plan), ...checkUnfilled(survey)];
  // A value that is refused, or that is not the real one yet, has nothing more to be said about it.
  const settled = new Set(first.filter((it) => isError(it) || UNFINISHED.includes(it.code)).map(formatPosition));
  const onWays = WAY_RULES.flatMap((rule) => [...rule(survey)]);
  const later = [
    ...VALUE_RULES.flatMap((rule) => [...rule(survey)]),
    ...distinct(onWays, (finding) => `${formatPosition(finding)} ${finding.code} ${finding.fix}`),
    ...survey.mappings.findings,
  ];
  return [...first, ...later.filter((finding) => !settled.has(formatPosition(finding)))];
}

function inReadingOrder(findings: readonly Finding[], files: readonly string[]): Finding[] {
  const ranks = new Map(files.map((file, index) => [file, index]));
  const rankOf = ({ file }: Finding): number => ranks.get(file) ?? 0;
  return findings.toSorted((a, b) => rankOf(a) - rankOf(b) || a.line - b.line || a.column - b.column);
}
