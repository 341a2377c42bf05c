import { groupBy } from '../../core/grouping.js';
import { counted, printable } from '../../core/printable.js';
import type { Entry, Parity, RuleCoverage } from '../../parity/result.js';
import { styled, type Style } from '../terminal.js';
import { entryLines, placeOf } from './wording.js';

/** For each cause. The JSON has them all. */
const DIFFERENCES_SHOWN = 10;
const OTHERS_SHOWN = 3;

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

function ruleLine(rule: RuleCoverage): string {
  const cases = rule.cases > 0 ? ` (${counted(rule.cases, 'case')})` : '';
  return `  ${printable(rule.rule + cases)} ${styled('dim', placeOf(rule))}`.trimEnd();
}

function verdictLines(result: Parity): string[] {
  const { compared, comparedByContent, differences, undecidable, notFound, unlisted, notExercised } = result;
  const count = differences.length + unlisted.differences;
  const [doubtful, missing] = [undecidable.length + unlisted.undecidable, notFound.length + unlisted.notFound];
  const caveats = [
    missing > 0 && `only the candidate answered ${missing} with 404 or 405`,
    doubtful > 0 && `${doubtful} could not be decided`,
  ].filter(Boolean);
  // Scripts read these numbers, so they have no separators.
  const found = count === 0 ? 'No difference' : counted(count, 'difference');
  const head = `${found} in ${counted(compared, 'request')}`.replaceAll(',', '');
  const tail = caveats.length > 0 ? `${count === 0 ? ', but' : '. Besides,'} ${caveats.join(', and ')}` : '';
  const rules = new Set(notExercised.map(({ rule }) => rule)).size;
  const causes = count > 0 ? [...groupBy(differences, ({ cause }) => cause)] : [];
  return [
    styled(count > 0 ? 'red' : caveats.length > 0 ? 'yellow' : 'green', `${head}${tail}.`),
    ...causes.map(([cause, { length }]) => printable(`${String(length).padStart(6)}  ${cause}`)),
    ...(compared === 0 ? [] : [scopeOf(comparedByContent)]),
    ...(rules > 0 ? [`${counted(rules, 'rule')} could not be exercised in full.`] : []),
  ];
}

function scopeOf(comparedByContent: number): string {
  if (comparedByContent > 0) return `The content of ${counted(comparedByContent, 'answer')} was compared.`;
  return 'Only the rules were compared. Add --content to compare what your classes and pages answer.';
}

function entrySections(entries: readonly Entry[], prefix: string, colour: Style, most: number): string[][] {
  return [...groupBy(entries, ({ cause }) => cause)].map(([cause, group]) => [
    styled(colour, printable(`${prefix}${cause} (${group.length})`)),
    ...indented(group.slice(0, most)),
    ...(group.length > most ? [`  and ${group.length - most} more, which --format json lists`] : []),
  ]);
}

function ruleSections({ exercised, notExercised }: Parity, listsRules: boolean): string[][] {
  const byReason = [...groupBy(notExercised, ({ reason }) => reason)];
  if (listsRules) {
    return [
      ...byReason.map(([reason, rules]) => [
        styled('bold', printable(`Not exercised: ${reason}`)),
        ...rules.map(ruleLine),
      ]),
      exercised.length > 0 ? [styled('bold', 'Rules exercised'), ...exercised.map(ruleLine)] : [],
    ];
  }
  if (byReason.length === 0) return [];
  const lines = byReason.map(([reason, { length }]) => printable(`${String(length).padStart(6)}  ${reason}`));
  return [[styled('bold', 'Why rules were not exercised (--rules lists them)'), ...lines]];
}

/** The verdict comes first, and then the differences, from the gravest. */
export function formatParity(result: Parity, listsRules: boolean): string {
  const sections = [
    verdictLines(result),
    ...entrySections(result.differences, '', ['bold', 'red'], DIFFERENCES_SHOWN),
    ...entrySections(result.notFound, '', ['bold', 'yellow'], OTHERS_SHOWN),
    ...entrySections(result.undecidable, 'undecidable: ', ['bold', 'yellow'], OTHERS_SHOWN),
    result.notes.map(printable),
    ...ruleSections(result, listsRules),
  ];
  return `${sections.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n')}\n`;
}
