// Runs the rules, and keeps one finding for each mistake.
import type { Code } from '../core/codes/index.js';
import { isError, type Finding } from '../core/finding.js';
import { distinct } from '../core/grouping.js';
import { formatPosition } from '../core/position.js';
import { checkAddresses } from './rules/addresses.js';
import { checkConstraints } from './rules/constraints.js';
import { checkContentTypes } from './rules/content-types.js';
import { checkSessionCookie } from './rules/cookies.js';
import { checkCorsChains } from './rules/cors-chain.js';
import { checkDispatchedPages } from './rules/dispatched-pages.js';
import { checkEncodings } from './rules/encodings.js';
import { checkNames } from './rules/names.js';
import { checkAdvice, checkEntryPoints, checkUnfilled, checkUnmapped } from './rules/no-effect.js';
import { checkOrder } from './rules/order.js';
import { checkOrigins } from './rules/origins.js';
import { checkPaths } from './rules/paths.js';
import { checkRewrites } from './rules/rewrites.js';
import { checkUsers } from './rules/users.js';
import { keyOf, startFindings, type StartFinding } from './start-findings.js';
import type { Rule, Survey } from './survey.js';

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
  checkContentTypes,
  checkSessionCookie,
  checkUsers,
  checkDispatchedPages,
  checkAdvice,
];
/** Rules on what a request passes. They find one mistake again on each path that it touches. */
const CHAIN_RULES: readonly Rule[] = [checkOrder, checkEncodings, checkCorsChains];

const UNFINISHED: readonly Code[] = [
  'PLACEHOLDER_UNFILLED',
  'TOKEN_UNFILLED',
  'VALUE_PADDED',
  'SPRING_PLACEHOLDER_LITERAL',
];

export function findingsOf(survey: Survey): StartFinding[] {
  const atStart = [...startFindings(survey.plan), ...checkUnfilled(survey)];
  const missingClasses = new Set(atStart.filter(({ code }) => code === 'CLASS_UNKNOWN').map(lineOf));
  const first = atStart.filter((it) => it.severity !== 'note' || !missingClasses.has(lineOf(it)));
  // A value that is refused, or that is not the real one yet, has nothing more to be said about it.
  const settled = new Set(first.filter((it) => isError(it) || UNFINISHED.includes(it.code)).map(formatPosition));
  const onChains = CHAIN_RULES.flatMap((rule) => [...rule(survey)]);
  const later = [
    ...VALUE_RULES.flatMap((rule) => [...rule(survey)]),
    ...distinct(onChains, (finding) => `${formatPosition(finding)} ${finding.code} ${finding.fix}`),
    ...survey.mappings.findings,
  ];
  return distinct([...first, ...later.filter((finding) => !settled.has(formatPosition(finding)))], keyOf);
}

function lineOf({ file, line }: Finding): string {
  return `${file}:${line}`;
}

/** Where a pasted character is named, that the value never matches goes without saying. */
export function withoutConsequences<Found extends Finding>(findings: readonly Found[]): Found[] {
  const isCause = ({ code, severity }: Finding): boolean => code === 'CHARACTER_SUSPICIOUS' && severity === 'warning';
  const pasted = new Set(findings.filter(isCause).map(lineOf));
  return findings.filter((finding) => !pasted.has(lineOf(finding)) || !/_NEVER_|^ROLE_UN/.test(finding.code));
}
