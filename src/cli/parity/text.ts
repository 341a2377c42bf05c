import { groupBy } from '../../core/grouping.js';
import { printable } from '../../core/printable.js';
import type { Parity, RuleCoverage } from '../../parity/result.js';
import { styled } from '../terminal.js';
import { counted, entryLines, placeOf, type Entry } from './wording.js';

/** Of requests that cannot be decided, a few show the kind. The JSON has them all. */
const UNDECIDABLE_SHOWN = 3;

/** What several requests have in common is said once, above their commands. */
function indented(entries: readonly Entry[]): string[] {
  const byHeading = groupBy(entries.map(entryLines), ([heading = '']) => heading);
  return [...byHeading].flatMap(([heading, alike]) => [
    printable(`  ${heading}`),
    ...underTheirDetails(alike.map((lines) => lines.slice(1))).map((line) => printable(`    ${line}`)),
  ]);
}

/** Details hold for the commands below them, so those that have none go first. */
function underTheirDetails(bodies: readonly string[][]): string[] {
  const plainFirst = bodies.toSorted((one, other) => Number(one.length > 1) - Number(other.length > 1));
  return [...groupBy(plainFirst, (lines) => lines.slice(0, -1).join('\n')).values()].flatMap((alike) =>
    alike.flatMap((lines, index) => (index === 0 ? lines : lines.slice(-1))),
  );
}

function ruleLine(rule: RuleCoverage, indent: string): string {
  const cases = rule.cases > 0 ? ` (${counted(rule.cases, 'case')})` : '';
  return `${indent}${printable(rule.rule + cases)} ${styled('dim', placeOf(rule))}`.trimEnd();
}

function summary({ compared, differences, undecidable }: Parity): string[] {
  const doubts = undecidable.length > 0 ? `, and ${undecidable.length} undecidable` : '';
  const requests = `in ${counted(compared, 'request')}${doubts}`;
  if (differences.length === 0) return [styled('green', `No difference ${requests}.`)];
  return [
    styled('red', `${counted(differences.length, 'difference')} ${requests}:`),
    ...[...groupBy(differences, ({ cause }) => cause)].map(([cause, { length }]) =>
      printable(`${String(length).padStart(6)}  ${cause}`),
    ),
  ];
}

/** The gravest comes first, and the summary last, where a terminal leaves it in view. */
export function formatParity(result: Parity): string {
  const { differences, undecidable, exercised, notExercised, notes } = result;
  const sections = [
    ...[...groupBy(differences, ({ cause }) => cause)].map(([cause, group]) => [
      styled(['bold', 'red'], `${cause} (${group.length})`),
      ...indented(group),
    ]),
    ...[...groupBy(undecidable, ({ cause }) => cause)].map(([cause, group]) => [
      styled(['bold', 'yellow'], `undecidable: ${cause} (${group.length})`),
      ...indented(group.slice(0, UNDECIDABLE_SHOWN)),
      ...(group.length > UNDECIDABLE_SHOWN ? ['  --format json lists the rest'] : []),
    ]),
    exercised.length > 0 ? [styled('bold', 'Rules exercised'), ...exercised.map((rule) => ruleLine(rule, '  '))] : [],
    ...[...groupBy(notExercised, ({ reason }) => reason)].map(([reason, rules]) => [
      styled('bold', `Not exercised: ${reason}`),
      ...rules.map((rule) => ruleLine(rule, '  ')),
    ]),
    notes.map(printable),
    summary(result),
  ];
  return `${sections.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n')}\n`;
}
