import { STATUS_CODES } from 'node:http';
import { printable } from '../../core/printable.js';
import type { Refusal } from '../../core/refusal.js';
import type { BrowserVerdict, ExplainedStep, Explanation, Question } from '../../explain/explanation.js';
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

export function formatExplanation({ method, url, from }: Question, explanation: Explanation): string {
  const { path, steps, reached, status, headers, refusal, browser, leftToTomcat, ambiguous } = explanation;
  const sections = [
    [styled('bold', `${method} ${url}`), ...field('from', from ?? null), ...field('path', path)],
    [...steps.flatMap(stepLines), ...(reached === null ? [] : [styled('green', `reached   the servlet ${reached}`)])],
    leftToTomcat ? tomcatLines(leftToTomcat) : [],
    [
      styled('bold', `Answer: ${status} ${STATUS_CODES[status] ?? ''}`),
      ...Object.entries(headers).flatMap(([name, values]) => values.map((value) => printable(`  ${name}: ${value}`))),
    ],
    refusalLines('Refused', refusal),
    ambiguous ? ambiguityLines(ambiguous) : [],
    explanation.logged.map((message) => styled('red', `Logged: ${message}`)),
    browser ? browserLines(browser) : [],
    browser?.preflight?.refusal?.message === refusal?.message
      ? []
      : refusalLines('The preflight is refused', browser?.preflight?.refusal ?? null),
  ];
  return `${sections.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n')}\n`;
}

function tomcatLines(reasons: readonly string[]): string[] {
  return [
    styled('cyan', 'Goes to Tomcat, for which a 200 stands in. To see what its rules say, leave out --fallback.'),
    ...reasons.map((reason) => printable(`  ${reason}`)),
  ];
}

function ambiguityLines(reason: string): string[] {
  const title = 'If the servlet is a plain handler or an Express application, serve answers 400 (PATH_AMBIGUOUS):';
  return [styled('yellow', title), printable(`  ${reason}`)];
}

function stepLines({ name, class: className, file, line, outcome, note }: ExplainedStep): string[] {
  const title = className === name ? name : `${name} (${className.slice(className.lastIndexOf('.') + 1)})`;
  return [
    `${styled(OUTCOME_STYLES[outcome], outcome.padEnd(9))} ${printable(title)} ${styled('dim', `${file}:${line}`)}`,
    ...(note ? note.split(/; (?=sets |drops )/).map((part) => printable(`          ${part}`)) : []),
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

function browserLines({ allowed, reason, fix }: BrowserVerdict): string[] {
  const verdict = allowed ? styled('green', 'A browser allows it') : styled('red', 'A browser blocks it');
  return [`${verdict}: ${printable(reason)}.`, ...field('fix', fix)];
}
