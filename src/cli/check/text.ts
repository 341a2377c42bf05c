import { SEVERITIES, type Check, type CheckFinding } from '../../check/report.js';
import type { Severity } from '../../core/finding.js';
import { groupBy, some } from '../../core/grouping.js';
import { formatPosition } from '../../core/position.js';
import { printable } from '../../core/printable.js';
import { styled, type Style } from '../terminal.js';
import type { NextStep } from './next-step.js';
import { describeGroup, groupsOf, type Item } from './progress.js';
import { countOf, pathTotals, verdict, wholeVerdict } from './wording.js';

const STYLES: Record<Severity, Style> = { error: 'red', warning: 'yellow', note: 'cyan' };
const MOST_ROWS = 30;

export function formatText(report: Check, next: NextStep): string {
  const silenced = report.silenced.length > 0 ? `, ${report.silenced.length} silenced` : '';
  const totals = `${SEVERITIES.map((severity) => countOf(report, severity)).join(', ')}${silenced}`;
  const sections = [
    ...report.findings.map(findingLines),
    ...inventorySections(report),
    [`${totals}, as Tomcat ${report.tomcat}.`, styled(report.starts ? 'green' : 'red', verdict(report))],
    [
      `Next, ${next.purpose}:`,
      ...next.commands.map((command) => printable(`  ${command}`)),
      styled(report.whole ? 'green' : 'yellow', wholeVerdict(report)),
    ],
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

function listed(title: string, rows: readonly string[]): string[] {
  const hidden = rows.length - MOST_ROWS;
  const shown = [...rows.slice(0, MOST_ROWS), ...(hidden > 0 ? [`and ${hidden} more, which --format json lists`] : [])];
  return rows.length > 0 ? [styled('bold', title), ...shown.map((row) => printable(`  ${row}`))] : [];
}

function inventorySections(report: Check): string[][] {
  if (report.paths.length === 0) return [];
  const groups = groupsOf(report);
  const items = groups.flatMap((group) => group.items);
  const rowOf = ({ name, detail }: Item): string => `${name} (${detail})`;
  const paths = [...groupBy(report.paths, ({ unported }) => unported.join(', '))]
    .filter(([unported]) => unported !== '')
    .map(
      ([unported, entries]) =>
        `${some(
          entries.flatMap(({ patterns }) => patterns),
          4,
        )}: ${unported}`,
    );
  const manual = items.filter(({ stage }) => stage === 'manual');
  return [
    listed('port would translate:', items.filter(({ stage }) => stage === 'portable').map(rowOf)),
    listed(
      'These need a person:',
      manual.map((item) => `${rowOf(item)}${item.reason && ': '}${item.reason}`),
    ),
    listed('What each path is waiting for:', paths),
    [...groups.map((group) => `${group.title}: ${describeGroup(group)}.`), `Paths: ${pathTotals(report)} on Node.`],
  ];
}
