// The policy at a glance: URL patterns against what their requests pass.
import { simpleName } from '../../check/components.js';
import { PROTECTIONS, type PathEntry, type PathStep, type Protection } from '../../check/report.js';
import { distinct, some } from '../../core/grouping.js';
import { counted } from '../../core/printable.js';
import { markup, type Markup } from './markup.js';

/** With more steps than this, a cell holds only a number, and a last column says what the row's steps enforce. */
const MOST_WIDE_COLUMNS = 6;
/** With more, the grid would be nearly all empty cells, and only that last column is left. */
const MOST_COLUMNS = 30;
const MOST_ROWS = 1000;
const MOST_PATTERNS = 6;

const LEGEND: Record<Protection, readonly [label: string, meaning: string]> = {
  restricted: ['restricted', 'needs a login or an address'],
  partly: ['partly open', 'some methods need neither'],
  unknown: ['up to a filter', "your own code, or a filter's own rules, decide"],
  screened: ['open to anybody', 'only checks such as CORS, CSRF or a deny list'],
  unguarded: ['unguarded', 'nothing can refuse a request'],
};

function badge(protection: Protection): Markup {
  return markup`<span class="badge ${protection}">${LEGEND[protection][0]}</span>`;
}

export function grid(paths: readonly PathEntry[]): Markup {
  const rows = shownRows(paths);
  const steps = distinct(
    rows.flatMap((row) => row.steps),
    idOf,
  );
  const columns = steps.length <= MOST_COLUMNS ? inRunningOrder(steps, rows) : [];
  const isWide = steps.length <= MOST_WIDE_COLUMNS;
  const present = PROTECTIONS.filter((level) => paths.some(({ protection }) => protection === level));
  return markup`
<p class="legend">${present.map((level) => markup`<span>${badge(level)} ${LEGEND[level][1]}</span>`)}</p>
<div class="scroll"><table class="grid ${!isWide && 'compact'}">
<thead><tr><th>URL pattern</th><th>Access</th>${columns.map(heading)}${!isWide && markup`<th>What is enforced, in running order</th>`}<th>Servlet</th></tr></thead>
<tbody>${rows.map((entry) => row(entry, columns, isWide))}</tbody>
</table></div>
${rows.length < paths.length && markup`<p class="aside">The ${counted(rows.length, 'least guarded row')} of ${paths.length.toLocaleString('en')}. <code>--format json</code> has them all.</p>`}`;
}

function shownRows(paths: readonly PathEntry[]): PathEntry[] {
  const weakness = ({ protection }: PathEntry): number => PROTECTIONS.indexOf(protection);
  const kept = paths.toSorted((one, other) => weakness(other) - weakness(one)).slice(0, MOST_ROWS);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const sortKey = ({ patterns: [first = ''] }: PathEntry): string => first.replace(/\*$/, '');
  return kept.sort((one, other) => compare(sortKey(one), sortKey(other)));
}

/** All constraints are one column, and two valves of one class are two. */
function idOf({ kind, name, file, line }: PathStep): string {
  return kind === 'constraints' ? kind : `${kind} ${name} ${file}:${line}`;
}

/** Each step after those that run before it. Where rows disagree, the numbers in their cells tell. */
function inRunningOrder(steps: readonly PathStep[], rows: readonly PathEntry[]): PathStep[] {
  const orders = distinct(
    rows.map((entry) => entry.steps.map(idOf)),
    String,
  );
  const left = new Map(steps.map((step) => [idOf(step), step]));
  const waits = (id: string): boolean =>
    orders.some((order) => order.slice(0, Math.max(0, order.indexOf(id))).some((before) => left.has(before)));
  const isEarly = (id: string): boolean => left.get(id)?.kind !== 'filter';
  return steps.flatMap(() => {
    const ready = [...left.keys()].filter((id) => !waits(id));
    const next = ready.find(isEarly) ?? ready[0] ?? [...left.keys()][0] ?? '';
    const step = left.get(next);
    left.delete(next);
    return step ?? [];
  });
}

function nameOf({ kind, name }: PathStep): string {
  return kind === 'constraints' ? 'constraints' : kind === 'valve' ? simpleName(name) : name;
}

function heading(step: PathStep): Markup {
  const { kind, status } = step;
  const detail = kind === 'filter' ? simpleName(step.class ?? '') : kind === 'valve' ? 'valve' : 'container';
  return markup`<th class="column" title="${step.class ?? ''}"><div>${nameOf(step)}<small>${detail}${status !== 'built-in' && markup`, <em class="${status}">${status}</em>`}</small></div></th>`;
}

function row(entry: PathEntry, columns: readonly PathStep[], isWide: boolean): Markup {
  const { patterns, steps, servlet, protection, unported } = entry;
  const codes = (texts: readonly string[]): Markup[] => texts.map((text) => markup`<code>${text}</code> `);
  const more = patterns.slice(MOST_PATTERNS);
  const ids = steps.map(idOf);
  const cells = columns.map((column) => {
    const index = ids.indexOf(idOf(column));
    const step = steps[index];
    return markup`<td class="column">${step && chip(step, index, isWide ? step.summary : '')}</td>`;
  });
  const listed = steps.map((step, index) => {
    const text =
      columns.length > 0
        ? step.summary || simpleName(step.class ?? '')
        : `${nameOf(step)}${step.summary && ': '}${step.summary}`;
    return !isWide && chip(step, index, text);
  });
  return markup`
<tr class="${protection}"><th>${codes(patterns.slice(0, MOST_PATTERNS))}${more.length > 0 && markup`<details><summary>${counted(more.length, 'more', 'more')}</summary>${codes(more)}</details>`}</th>
<td>${badge(protection)}</td>${cells}${!isWide && markup`<td class="steps">${listed}</td>`}
<td>${servlet ?? 'none'}${unported.length > 0 && markup`<small class="to-port" title="${unported.join(', ')}">to port: ${some(unported.map(simpleName), 2)}</small>`}</td></tr>`;
}

function chip({ protection }: PathStep, index: number, text: string): Markup {
  return markup`<span class="step ${protection}"><b>${index + 1}</b>${text}</span>`;
}
