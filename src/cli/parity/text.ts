import { groupBy } from '../../core/grouping.js';
import { printable } from '../../core/printable.js';
import type { Parity, RuleCoverage } from '../../parity/result.js';
import { styled } from '../terminal.js';
import { counted, entryLines, placeOf, type Entry } from './wording.js';

/** Of requests that cannot be decided, a few show the kind. The JSON has them all. */
const UNDECIDABLE_SHOWN = 3;

function indented(entry: Entry): string[] {
  return entryLines(entry).map((line, index) => printable(`${index === 0 ? '  ' : '    '}${line}`));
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
      ...group.flatMap(indented),
    ]),
    ...[...groupBy(undecidable, ({ cause }) => cause)].map(([cause, group]) => [
      styled(['bold', 'yellow'], `undecidable: ${cause} (${group.length})`),
      ...group.slice(0, UNDECIDABLE_SHOWN).flatMap(indented),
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
