// Each file with its findings beside it.
import { SEVERITIES, type CheckFinding } from '../../check/report.js';
import { groupBy } from '../../core/grouping.js';
import { counted } from '../../core/printable.js';
import { markup, type Markup } from './markup.js';

const CONTEXT_LINES = 3;
/** A longer stretch without findings is left out, and a shorter one folded. */
const LONGEST_FOLD = 2000;
const SHORTEST_FOLD = 12;
const WIDEST_LINE = 400;

export interface ShownFile {
  readonly name: string;
  readonly lines: readonly string[];
  readonly findings: readonly CheckFinding[];
  /** Of other files than the descriptor, only the lines around a finding are shown. */
  readonly isWhole: boolean;
}

export function sourceView({ name, lines, findings, isWhole }: ShownFile): Markup {
  const byLine = groupBy(findings, ({ line }) => line);
  const rows = (first: number, last: number): Markup[] =>
    Array.from({ length: last - first + 1 }, (_, index) => first + index).map((number) =>
      lineRow(number, lines[number - 1], byLine.get(number) ?? []),
    );
  const stretch = (first: number, last: number): Markup | Markup[] => {
    const length = last - first + 1;
    if (length < (isWhole ? SHORTEST_FOLD : 1)) return rows(first, last);
    const label = counted(length, 'line');
    if (!isWhole || length > LONGEST_FOLD) return markup`<div class="fold">${label} left out</div>`;
    return markup`<details class="fold"><summary>${label}</summary>${rows(first, last)}</details>`;
  };
  const blocks: (Markup | Markup[])[] = [];
  let shown = 0;
  for (const line of byLine.keys()) {
    const first = Math.max(shown + 1, line - CONTEXT_LINES);
    const last = Math.max(line, Math.min(lines.length, line + CONTEXT_LINES));
    blocks.push(stretch(shown + 1, first - 1), rows(first, last));
    shown = Math.max(shown, last);
  }
  blocks.push(stretch(shown + 1, lines.length));
  return markup`<section class="file"><h3>${name}</h3>${blocks}</section>`;
}

function lineRow(number: number, text = '', findings: readonly CheckFinding[]): Markup {
  const worst = SEVERITIES.find((severity) => findings.some((finding) => finding.severity === severity));
  const shown = text.length > WIDEST_LINE ? (findings[0]?.excerpt?.text ?? `${text.slice(0, WIDEST_LINE)}…`) : text;
  return markup`
<div class="line ${worst}"><i>${number}</i><code>${shown.replaceAll('\t', '  ')}</code><div>${findings.map(card)}</div></div>`;
}

function card({ severity, code, message, fix }: CheckFinding): Markup {
  return markup`<div class="finding ${severity}"><b>${severity} ${code}</b><p>${message}</p><p class="fix">${fix}</p></div>`;
}
