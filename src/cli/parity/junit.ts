import { groupBy } from '../../core/grouping.js';
import { counted, escapeHtml, printable } from '../../core/printable.js';
import type { Entry, Parity, RuleCoverage } from '../../parity/result.js';
import { entryLines } from './wording.js';

interface TestCase extends Pick<RuleCoverage, 'file' | 'line'> {
  readonly name: string;
  readonly outcome?: {
    readonly tag: 'failure' | 'skipped';
    readonly message: string;
    readonly lines: readonly string[];
  };
}

/** XML has no way to write some characters, even as references. */
function xml(text: string): string {
  return escapeHtml(printable(text).replace(/[\ufffe\uffff]|\p{Surrogate}/gu, '\ufffd'));
}

function element({ name, file, line, outcome }: TestCase): string {
  const place = file === null ? '' : ` file="${xml(file)}" line="${line}"`;
  const start = `    <testcase classname="webxml.parity" name="${xml(name)}"${place}`;
  if (!outcome) return `${start}/>`;
  const { tag, message, lines } = outcome;
  return `${start}>\n      <${tag} message="${xml(message)}">${lines.map(xml).join('\n')}</${tag}>\n    </testcase>`;
}

function byCause(entries: readonly Entry[], tag: 'failure' | 'skipped', prefix = ''): TestCase[] {
  return [...groupBy(entries, ({ cause }) => prefix + cause)].map(([name, group]) => ({
    name,
    file: group[0]?.file ?? null,
    line: group[0]?.line ?? null,
    outcome: { tag, message: `${name} (${counted(group.length, 'request')})`, lines: group.flatMap(entryLines) },
  }));
}

/** A failure for each cause, a pass for each rule without one, and a skip for what was not shown either way. */
export function formatJunit({ differences, undecidable, notFound, exercised, notExercised }: Parity): string {
  const inQuestion = new Set([...differences, ...undecidable, ...notFound].map(({ rule }) => rule));
  const cases: TestCase[] = [
    ...byCause(differences, 'failure'),
    ...exercised
      .filter(({ rule }) => !inQuestion.has(rule))
      .map(({ rule, file, line }) => ({ name: rule, file, line })),
    ...byCause(undecidable, 'skipped', 'undecidable: '),
    ...byCause(notFound, 'skipped'),
    ...notExercised.map(({ rule, file, line, reason }): TestCase => {
      return {
        name: `${rule}: ${reason}`,
        file,
        line,
        outcome: { tag: 'skipped', message: `not exercised: ${reason}`, lines: [] },
      };
    }),
  ];
  const count = (tag: string): number => cases.filter(({ outcome }) => outcome?.tag === tag).length;
  const totals = `name="webxml parity" tests="${cases.length}" failures="${count('failure')}" errors="0"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals} skipped="${count('skipped')}">`,
    ...cases.map(element),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}
