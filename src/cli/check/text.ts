import { SEVERITIES, type Check, type CheckFinding } from '../../check/report.js';
import type { Severity } from '../../core/finding.js';
import { groupBy, some } from '../../core/grouping.js';
import { formatPosition } from '../../core/position.js';
import { printable } from '../../core/printable.js';
import { styled, type Style } from '../terminal.js';
import { classTotals, countOf, pathTotals, verdict } from './wording.js';

const STYLES: Record<Severity, Style> = { error: 'red', warning: 'yellow', note: 'cyan' };
const MOST_PATH_ROWS = 30;

export function formatText(report: Check): string {
  const silenced = report.silenced.length > 0 ? `, ${report.silenced.length} silenced` : '';
  const totals = `${SEVERITIES.map((severity) => countOf(report, severity)).join(', ')}${silenced}`;
  const sections = [
    ...report.findings.map(findingLines),
    inventoryLines(report),
    [`${totals}, as Tomcat ${report.tomcat}.`, styled(report.starts ? 'green' : 'red', verdict(report))],
  ];
  return `${sections.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}

function findingLines(finding: CheckFinding): string[] {
  const { severity, code, message, fix } = finding;
  const title = styled(STYLES[severity], `${severity} ${code}`);
  return [
    `${styled('bold', formatPosition(finding))}: ${title}: ${printable(message)}`,
    ...excerptLines(finding),
    `  fix: ${printable(fix)}`,
  ];
}

function excerptLines({ excerpt, line, severity }: CheckFinding): string[] {
  if (!excerpt) return [];
  const text = excerpt.text.replaceAll('\t', ' ');
  const gutter = String(line).padStart(5);
  const indent = ' '.repeat(printable(text.slice(0, excerpt.offset)).length);
  return [
    `${styled('dim', `${gutter} |`)} ${printable(text)}`,
    `${styled('dim', `${' '.repeat(gutter.length)} |`)} ${indent}${styled(STYLES[severity], '^')}`,
  ];
}

function inventoryLines(report: Check): string[] {
  if (report.paths.length === 0) return [];
  const rows = [...groupBy(report.paths, ({ unported }) => unported.join(', '))]
    .filter(([unported]) => unported !== '')
    .map(
      ([unported, entries]) =>
        `  ${some(
          entries.flatMap(({ patterns }) => patterns),
          4,
        )}: ${unported}`,
    );
  const listeners = report.classes.filter(({ kind, status }) => kind === 'listener' && status === 'unported');
  const hidden = rows.length - MOST_PATH_ROWS;
  return [
    `Classes: ${classTotals(report)}.`,
    `Paths: ${pathTotals(report)} can run on Node today.${rows.length + listeners.length > 0 ? ' Left to port:' : ''}`,
    ...rows.slice(0, MOST_PATH_ROWS),
    ...(hidden > 0 ? [`  and ${hidden} more, which --format json lists`] : []),
    ...(listeners.length > 0 ? [`  at start-up: ${listeners.map(({ name }) => name).join(', ')}`] : []),
  ].map(printable);
}
