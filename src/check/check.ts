import { planApplication } from '../application/plan-application.js';
import { startErrors, type Plan } from '../container/plan/plan.js';
import { isError, note, type Finding } from '../core/finding.js';
import type { Options } from '../core/options.js';
import { findingsOf, withoutConsequences } from './findings.js';
import { movedToEntry } from './list-entries.js';
import { inventoryOf, NO_INVENTORY } from './inventory.js';
import { pathsOf } from './paths.js';
import { SEVERITIES, type Check, type CheckResult } from './report.js';
import { checkVersions } from './rules/versions.js';
import { applySilences } from './silence.js';
import { excerptOf, readSource } from './sources.js';
import { Survey } from './survey.js';
import { obstaclesOf } from './whole.js';

const UNREADABLE = /^(?:XML_|ARCHIVE_|FILE_|NOT_A_DESCRIPTOR)/;
const MOST_FINDINGS = 20_000;

/** Reads the application and says what is wrong with it. No code of the user's runs. */
export async function check(app: string, options: Options = {}): Promise<Check> {
  return (await checkWithSources(app, options)).report;
}

export async function checkWithSources(app: string, options: Options): Promise<CheckResult> {
  const plan = await planApplication(app, options);
  try {
    return await reportOn(app, plan);
  } finally {
    await plan.deployment.dispose();
  }
}

async function reportOn(app: string, plan: Plan): Promise<CheckResult> {
  const survey = new Survey(plan);
  const { file } = survey.descriptor;
  const found = gravest([...findingsOf(survey), ...(await checkVersions(survey))]);
  const files = new Set([file, ...found.map((finding) => finding.file)]);
  const sources = new Map<string, readonly string[]>();
  for (const name of files) {
    const lines = readSource(name, plan.deployment);
    if (lines) sources.set(name, lines);
  }
  const placed = found.map((finding) => movedToEntry(finding, sources.get(finding.file)));
  const { kept, silenced } = applySilences(withoutConsequences(placed), sources);
  const findings = inReadingOrder(kept, [...files]).map((finding) => ({
    ...finding,
    stopsServe: 'stopsServe' in finding,
    excerpt: finding.code === 'XML_EXPECTED' ? null : excerptOf(finding, sources.get(finding.file)),
  }));
  const isUnread = found.some((it) => isError(it) && it.file === file && UNREADABLE.test(it.code));
  const inventory = isUnread ? NO_INVENTORY : await inventoryOf(app, plan);
  const obstacles = obstaclesOf(plan, inventory);
  const report = {
    starts: startErrors(plan).length === 0,
    whole: obstacles.length === 0,
    obstacles,
    file,
    tomcat: plan.tomcat.name,
    findings,
    silenced,
    ...inventory,
    paths: isUnread ? [] : pathsOf(survey, inventory.pages),
  };
  return { report, sources };
}

/** A generated file may have a mistake on each of a million lines. */
function gravest(findings: Finding[]): Finding[] {
  if (findings.length <= MOST_FINDINGS) return findings;
  const ordered = SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
  const message = `there are ${findings.length - MOST_FINDINGS} more findings, none graver than those that are listed`;
  const rest = ordered.slice(MOST_FINDINGS, MOST_FINDINGS + 1);
  return [
    ...ordered.slice(0, MOST_FINDINGS),
    ...rest.map((at) => note('CHECK_PARTIAL', at, message, 'Mend these, and check again.')),
  ];
}

function inReadingOrder(findings: readonly Finding[], files: readonly string[]): Finding[] {
  const ranks = new Map(files.map((file, index) => [file, index]));
  const rankOf = ({ file }: Finding): number => ranks.get(file) ?? 0;
  return findings.toSorted((a, b) => rankOf(a) - rankOf(b) || a.line - b.line || a.column - b.column);
}
