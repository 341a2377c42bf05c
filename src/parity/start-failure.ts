import { startErrors } from '../container/plan/plan.js';
import { formatFinding, type Finding } from '../core/finding.js';
import { curlCommand } from './curl.js';
import type { Layout } from './generate/layout.js';
import { requestOf } from './compare/describe.js';
import type { Answer, Difference } from './result.js';
import type { SideSource, Setup } from './setup.js';
import type { Site } from './sides/side.js';

/** An unported class is no error here, since a stand-in runs for it. */
export function errorsAtStart({ plan }: Layout): Finding[] {
  return startErrors(plan, () => false);
}

function errorsOf(side: SideSource): Finding[] {
  return side.form === 'application' ? errorsAtStart(side.layout) : [];
}

function answerOf(errors: readonly Finding[]): Answer {
  if (errors.length > 0) return { status: 0, headers: {}, decision: 'not-started' };
  return { status: 200, headers: {}, decision: 'answered' };
}

/** A difference for each reason that keeps a side from starting. */
export function failuresToStart({ reference, candidate, site }: Setup): Difference[] {
  return startDifferences({ candidate: errorsOf(candidate), reference: errorsOf(reference) }, site);
}

export function startDifferences(
  errors: Readonly<Record<'candidate' | 'reference', readonly Finding[]>>,
  site: Site,
): Difference[] {
  const request = requestOf({ method: 'GET', path: '/' }, site);
  return Object.entries(errors).flatMap(([side, findings]) =>
    findings.map((finding) => ({
      request,
      reference: answerOf(errors.reference),
      candidate: answerOf(errors.candidate),
      kind: 'start',
      cause: `the ${side} refuses to start: ${finding.code}`,
      details: formatFinding(finding).split(/\n */),
      rule: 'the start',
      file: finding.file,
      line: finding.line,
      curl: curlCommand(request, site.origin),
    })),
  );
}
