import { diffArrays } from 'diff';
import { contrast, loneFailure, type Verdict } from '../compare/compare.js';
import { isSameValue } from '../compare/headers.js';
import type { Content } from './content.js';
import { matchesTemplate, showTemplate, templateOf } from './varying.js';

const MOST_DIFF_LINES = 8;
const WIDEST_DIFF_LINE = 120;
const MOST_EDITS = 1000;
const REFUSALS = [401, 403];
const BODY_HEADERS = ['content-type', 'content-language'];

/** The first answer, with whatever differs in the later ones marked as varying. */
export function withVaryingMarked(first: Content, later: readonly Content[]): Content {
  const alike = later.filter(({ status }) => status === first.status);
  const unstable = { ...first, doubt: first.doubt ?? 'the reference answers differently each time' };
  if (alike.length < later.length) return unstable;
  const headers = Object.entries(first.headers).map(([name, value]) => {
    const others = alike.flatMap((each) => each.headers[name] ?? []);
    return [name, templateOf(value, others) ?? value] as const;
  });
  if (first.body === undefined) return { ...first, headers: Object.fromEntries(headers) };
  const body = templateOf(
    first.body,
    alike.flatMap((each) => each.body ?? []),
  );
  return body === undefined ? unstable : { ...first, headers: Object.fromEntries(headers), body };
}

/** A long line is shown from just before the place where the two part. */
function clipped(line: string, counterpart = ''): string {
  let common = 0;
  while (common < line.length && line[common] === counterpart[common]) common++;
  const start = line.length > WIDEST_DIFF_LINE ? Math.max(0, common - WIDEST_DIFF_LINE / 3) : 0;
  const end = start + WIDEST_DIFF_LINE;
  return `${start > 0 ? '…' : ''}${line.slice(start, end)}${end < line.length ? '…' : ''}`;
}

/** `-` for a line of the reference, `+` for one of the candidate. */
function shortDiff(template: string, text: string): string[] {
  const [was, is] = [template.split('\n'), text.split('\n')];
  const runs = diffArrays(was, is, { comparator: matchesTemplate, maxEditLength: MOST_EDITS }) ?? [
    { value: was, removed: true, added: false },
    { value: is, removed: false, added: true },
  ];
  const lines = runs.flatMap(({ value, added, removed }, index) => {
    if (!added && !removed) return [];
    const other = runs[index + (added ? -1 : 1)];
    const counterparts = other && (other.added || other.removed) ? other.value : [];
    const shown = value.slice(0, MOST_DIFF_LINES / 2).map((line, place) => {
      return `${added ? '+' : '-'} ${clipped(showTemplate(line), showTemplate(counterparts[place] ?? ''))}`;
    });
    return value.length > shown.length ? [...shown, `  and ${value.length - shown.length} more lines`] : shown;
  });
  const most = MOST_DIFF_LINES + 2;
  return lines.length > most ? [...lines.slice(0, most), '  and further differences'] : lines;
}

function compareStatus({ status: was }: Content, { status: is }: Content): Verdict {
  const failure = loneFailure(was, is);
  if (failure) return failure;
  const kind =
    REFUSALS.includes(was) && is < 300 ? 'admits' : REFUSALS.includes(is) && was < 300 ? 'refuses' : 'status';
  return { kind, subjects: [], details: [] };
}

function isSameHeader(name: string, was: string | undefined, is: string | undefined): boolean {
  if (was === undefined || is === undefined) return was === is;
  return matchesTemplate(was, is) || isSameValue(name, [was], [is]);
}

function disagreement(reference: Content, candidate: Content): Verdict {
  if (reference.status !== candidate.status) return compareStatus(reference, candidate);
  const hasBody = reference.body !== undefined;
  const headers = Object.keys({ ...reference.headers, ...candidate.headers })
    .filter((name) => hasBody || !BODY_HEADERS.includes(name))
    .filter((name) => !isSameHeader(name, reference.headers[name], candidate.headers[name]));
  const details = headers.map((name) => {
    const was = reference.headers[name];
    return contrast(name, was && showTemplate(was), candidate.headers[name]);
  });
  const body = candidate.body ?? (candidate.doubt ? '(endless, or too large)' : '(a built-in error page)');
  if (reference.body === undefined || matchesTemplate(reference.body, body)) {
    return headers.length > 0 ? { kind: 'content', subjects: headers, details } : { kind: 'same' };
  }
  return { kind: 'content', subjects: [...headers, 'body'], details: [...details, ...shortDiff(reference.body, body)] };
}

export function compareContent(reference: Content, candidate: Content): Verdict {
  const verdict = disagreement(reference, candidate);
  const { doubt } = reference;
  if (doubt === undefined || loneFailure(reference.status, candidate.status)) return verdict;
  // An answer that is exactly one of the reference's is right, however the others were.
  const isProven =
    verdict.kind === 'same' && reference.status < 500 && (reference.body !== undefined || reference.status >= 300);
  return isProven ? verdict : { kind: 'undecidable', doubt };
}
