import { STATUS_CODES } from 'node:http';
import { formatFinding } from '../../core/finding.js';
import { printable } from '../../core/printable.js';
import type { Refusal } from '../../core/refusal.js';
import type { BrowserVerdict, ExplainedStep, Explanation, ExplainRequest } from '../../explain/explanation.js';
import { withoutUserInfo } from '../../explain/request.js';
import { styled, type Style } from '../terminal.js';

const OUTCOME_STYLES: Record<ExplainedStep['outcome'], Style> = {
  passed: 'green',
  answered: 'cyan',
  refused: 'red',
  'not-run': 'dim',
};

function field(name: string, value: string | null): string[] {
  return value === null ? [] : [printable(`  ${name.padEnd(10)}${value}`)];
}

export function formatExplanation({ method, url, remoteAddress }: ExplainRequest, explanation: Explanation): string {
  const { path, steps, reached, refusal, browser, leftToTomcat, ambiguous, remarks, findings } = explanation;
  const sections = [
    [
      styled('bold', printable(`${method} ${withoutUserInfo(url)}`)),
      ...field('from', remoteAddress ?? null),
      ...field('path', path),
    ],
    [...steps.flatMap(stepLines), ...(reached === null ? [] : [styled('green', `reached   the servlet ${reached}`)])],
    leftToTomcat ? tomcatLines(leftToTomcat) : answerLines(explanation),
    remarks.map(printable),
    refusalLines('Refused', refusal),
    ambiguous ? ambiguityLines(ambiguous) : [],
    explanation.logged.map((message) => styled('red', `Logged: ${message}`)),
    browser && !leftToTomcat ? browserLines(browser, explanation.verdict === 'unknown') : [],
    browser?.preflight?.refusal?.message === refusal?.message
      ? []
      : refusalLines('The preflight is refused', browser?.preflight?.refusal ?? null),
    findings.length > 0
      ? [styled('yellow', 'Findings of check that bear on this request:'), ...findings.map(formatFinding)]
      : [],
  ];
  return `${sections.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n')}\n`;
}

function answerLines({ verdict, status, headers, refusal }: Explanation): string[] {
  const shown = Object.entries(headers).flatMap(([name, values]) => values.map((it) => printable(`  ${name}: ${it}`)));
  if (verdict !== 'unknown') return [styled('bold', `Answer: ${status} ${STATUS_CODES[status] ?? ''}`), ...shown];
  const title = styled(['bold', 'yellow'], 'Answer: unknown, because a class that did not run decides.');
  return refusal || shown.length === 0 ? [title] : [`${title} If it admits the request, the headers are:`, ...shown];
}

function tomcatLines(reasons: readonly string[]): string[] {
  return [
    styled('cyan', 'Answer: unknown. This request would be forwarded to Tomcat, and its answer is not simulated.'),
    ...reasons.map((reason) => printable(`  ${reason}`)),
    'To see what the rules of the descriptor say, leave out --fallback and --with-tomcat.',
  ];
}

function ambiguityLines(reason: string): string[] {
  const title = 'If the servlet is a plain handler or an Express application, serve answers 400 (PATH_AMBIGUOUS):';
  return [styled('yellow', title), printable(`  ${reason}`)];
}

function stepLines({ name, class: className, file, line, outcome, standIn, note }: ExplainedStep): string[] {
  const label = standIn ? styled('yellow', 'unknown'.padEnd(9)) : styled(OUTCOME_STYLES[outcome], outcome.padEnd(9));
  const title = className === name ? name : `${name} (${className.slice(className.lastIndexOf('.') + 1)})`;
  return [
    `${label} ${printable(title)} ${styled('dim', `${file}:${line}`)}`,
    ...(note
      ? note
          .split(/; (?=sets |drops |withholds |the constraint |a stand-in )/)
          .map((part) => printable(`          ${part}`))
      : []),
  ];
}

function refusalLines(title: string, refusal: Refusal | null): string[] {
  if (!refusal) return [];
  const { by, code, message, parameter, value, file, line, column, fix } = refusal;
  return [
    styled('red', `${title} by ${by}: ${message}`),
    ...field('code', code),
    ...field('parameter', parameter),
    ...field('at', file === null ? null : `${file}:${line}:${column}`),
    ...field('value', value),
    ...field('fix', fix),
  ];
}

function browserLines({ allowed, reason, fix }: BrowserVerdict, isUnknown: boolean): string[] {
  const assumed = styled('yellow', `If that class changes nothing, a browser ${allowed ? 'allows' : 'blocks'} it`);
  const verdict = isUnknown
    ? assumed
    : allowed
      ? styled('green', 'A browser allows it')
      : styled('red', 'A browser blocks it');
  return [`${verdict}: ${printable(reason)}.`, ...field('fix', fix)];
}
