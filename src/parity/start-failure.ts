import { startErrors } from '../container/plan/plan.js';
import { formatFinding, type Finding } from '../core/finding.js';
import { curlCommand } from './curl.js';
import type { Layout } from './draw/layout.js';
import { requestOf } from './judge/describe.js';
import type { Answer, Difference } from './result.js';
import type { Party, Setup } from './setup.js';

/** An unported class is no error here, since a stand-in runs for it. */
export function errorsAtStart({ plan }: Layout): Finding[] {
  return startErrors(plan, () => false);
}

function errorsOf(party: Party): Finding[] {
  return party.form === 'application' ? errorsAtStart(party.layout) : [];
}

function answerOf(errors: readonly Finding[]): Answer {
  if (errors.length > 0) return { status: 0, headers: {}, decision: 'not-started' };
  return { status: 200, headers: {}, decision: 'answered' };
}

/** A difference for each reason that keeps a side from starting. */
export function failuresToStart({ reference, candidate, vantage }: Setup): Difference[] {
  const errors = { candidate: errorsOf(candidate), reference: errorsOf(reference) };
  const request = requestOf({ method: 'GET', path: '/' }, vantage);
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
      curl: curlCommand(request, vantage.origin),
    })),
  );
}
