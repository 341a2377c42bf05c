// The findings of the plan, as `check` grades them: an error is what stops Tomcat itself.
import { startErrors, type Plan } from '../container/plan/plan.js';
import { describeClass, unknownClass, unportedClass } from '../container/classes/missing-classes.js';
import type { Code } from '../core/codes/index.js';
import { isError, note, type Finding } from '../core/finding.js';
import { formatPosition } from '../core/position.js';

export type StartFinding = Finding & { readonly stopsServe?: true };

const ONLY_WEBXML_LACKS: readonly Code[] = [
  'CONF_UNSUPPORTED',
  'REALM_UNSUPPORTED',
  'STATIC_UNSUPPORTED',
  'SPRING_BEAN_UNSUPPORTED',
  'SPRING_SECURITY_UNSUPPORTED',
  // Tomcat may have the file in a jar or the value in a system property, and it knows the version that it has.
  'SPRING_XML_UNREADABLE',
  'SPRING_PLACEHOLDER_UNRESOLVED',
  'SPRING_VERSION_UNKNOWN',
];
const TOMCATS_LOGIN_METHODS = ['BASIC', 'FORM', 'DIGEST', 'CLIENT-CERT', 'SPNEGO'];
const SKIPPED_FIX = 'Make sure that nothing relies on it, or port it.';

export function keyOf(finding: Finding): string {
  return `${formatPosition(finding)} ${finding.code} ${finding.message}`;
}

export function startFindings(plan: Plan): StartFinding[] {
  const stopping = new Set(startErrors(plan).map(keyOf));
  const unported = plan.classes
    .filter((resolved) => resolved.status === 'unported' && !unknownClass(resolved, plan))
    .map(unportedClass);
  const skipped = plan.classes
    .filter(({ status }) => status === 'skipped')
    .map((it) => note('CLASS_SKIPPED', it.declaration.at, `${describeClass(it)} is left out by --skip`, SKIPPED_FIX));
  const findings = [
    ...plan.findings.map((finding) => (runsOnTomcat(finding, plan) ? asNote(finding) : finding)),
    ...unported.map(asNote),
    ...skipped,
  ];
  return findings.map((finding) => (stopping.has(keyOf(finding)) ? { ...finding, stopsServe: true } : finding));
}

function asNote(finding: Finding): Finding {
  return { ...finding, severity: 'note' };
}

function runsOnTomcat(finding: Finding, { deployment: { descriptor, server } }: Plan): boolean {
  if (finding.code !== 'LOGIN_METHOD_UNSUPPORTED') return isError(finding) && ONLY_WEBXML_LACKS.includes(finding.code);
  return server.authenticator !== undefined || TOMCATS_LOGIN_METHODS.includes(descriptor.login?.authMethod?.text ?? '');
}
