// Finds what differs between answers of the reference itself, and compares a candidate's text with the rest.
import { diffArrays } from 'diff';

/** A template is a text in which these marks stand for what varies. They are noncharacters, so no page has one. */
export const ANY_NUMBER = '\ufdd0';
export const ANY_WORD = '\ufdd2';
const ANY_TIME = '\ufdd1';
const ANY_LINE = '\ufdd3';
const ANY_TEXT = '\ufdd4';
const MARK = /[\ufdd0-\ufdd4]/;
const MOST_EDITS = 3000;

const DATE_WORDS = 'Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec';
const DATE_PART = String.raw`(?:\d{1,9}(?!\d)|(?:${DATE_WORDS})[a-z]{0,6}|[AP]M|UTC|[A-Z]{0,3}T|Z|at)`;
/** A time of day with its date. All of it varies if its seconds do, since a recording is played on other days. */
const TIME = String.raw`\b(?:${DATE_PART}[ ,./-]{0,2}){0,7}?\d{1,2}:\d\d(?:[ ,.:/+\u202f-]{0,2}${DATE_PART}){0,8}\b`;
const WORD_CHARACTER = String.raw`[^\s<>"'&?;,()[\]{}]`;
const TOKEN = new RegExp(String.raw`${WORD_CHARACTER}+|[^]`, 'g');
const IS_TIME = new RegExp(`^${TIME}$`);
const IS_WORD = new RegExp(`^${WORD_CHARACTER}+$`);
const IS_NUMBER = /^-?\d[\d.]*$/;

/** The most that each mark can stand for, from a given place. */
const EXTENTS: Readonly<Record<string, RegExp>> = {
  [ANY_NUMBER]: /-?\d[\d.,]*(?:[eE][+-]?\d+)?/y,
  [ANY_TIME]: new RegExp(TIME, 'y'),
  [ANY_WORD]: /(?:<token>|[^\s<>"'])+/y,
  [ANY_LINE]: /(?:<token>|[^\n<])*/y,
  [ANY_TEXT]: /[^]*/y,
};

/** A part of the first answer, by its offsets, and what another answer has in its place. */
interface Change {
  start: number;
  end: number;
  other: string;
}

function tokensOf(text: string): string[] {
  const parts = text.split(new RegExp(`(${TIME})`));
  return parts.flatMap((part, index) => (index % 2 === 1 ? part : (part.match(TOKEN) ?? [])));
}

function changesBetween(first: string, other: string): Change[] | undefined {
  const runs = diffArrays(tokensOf(first), tokensOf(other), { maxEditLength: MOST_EDITS });
  if (!runs) return undefined;
  const changes: Change[] = [];
  let offset = 0;
  for (const { value, added, removed } of runs) {
    const text = value.join('');
    const end = added ? offset : offset + text.length;
    if (added || removed) {
      const last = changes.at(-1);
      const between = last && first.slice(last.end, offset);
      // Two different sentences have their spaces in common, which means nothing.
      const change = last && /^ *$/.test(between ?? '') ? last : { start: offset, end, other: '' };
      change.other += (change === last ? (between ?? '') : '') + (added ? text : '');
      change.end = end;
      if (change !== last) changes.push(change);
    }
    offset = end;
  }
  return changes;
}

/** Leaves a label such as `id=` or `/orders/` out of a word that varies. */
function narrowed(first: string, { start, end, other }: Change): Change {
  const own = first.slice(start, end);
  const labels = IS_WORD.test(own) && IS_WORD.test(other) ? [...own.matchAll(/[a-z]{2}[=:/_-](?=.)/gi)] : [];
  const lengths = labels.map(({ index }) => index + 3);
  const kept = lengths.findLast((length) => other.length > length && other.startsWith(own.slice(0, length))) ?? 0;
  return { start: start + kept, end, other: other.slice(kept) };
}

function markFor(variants: readonly string[]): string {
  if (variants.every((text) => IS_NUMBER.test(text))) return ANY_NUMBER;
  if (variants.every((text) => IS_TIME.test(text))) return ANY_TIME;
  if (variants.every((text) => IS_WORD.test(text))) return ANY_WORD;
  return variants.some((text) => /[\n<]/.test(text)) ? ANY_TEXT : ANY_LINE;
}

/** `first`, with a mark wherever one of the others differs. Nothing if they have too little in common. */
export function templateOf(first: string, others: readonly string[]): string | undefined {
  const found = others.map((other) => changesBetween(first, other));
  if (found.includes(undefined)) return undefined;
  const changes = found.flatMap((list) => list ?? []).map((change) => narrowed(first, change));
  const spans: { start: number; end: number; readonly variants: string[] }[] = [];
  for (const { start, end, other } of changes.sort((one, another) => one.start - another.start)) {
    const last = spans.at(-1);
    if (!last || start > last.end) spans.push({ start, end, variants: [other] });
    else {
      last.end = Math.max(last.end, end);
      last.variants.push(other);
    }
  }
  const pieces = spans.map(
    ({ start, end, variants }, index) =>
      first.slice(spans[index - 1]?.end ?? 0, start) + markFor([first.slice(start, end), ...variants]),
  );
  return pieces.join('') + first.slice(spans.at(-1)?.end ?? 0);
}

/** The places at which `literal` can end, if it follows a mark that begins at one of `starts`. */
function endsAfter(text: string, starts: readonly number[], mark: string, literal: string): number[] {
  const extent = EXTENTS[mark] ?? /(?:)/y;
  const least = mark === ANY_LINE || mark === ANY_TEXT ? 0 : 1;
  const ends: number[] = [];
  let searched = -1;
  for (const start of starts) {
    extent.lastIndex = start;
    const length = extent.exec(text)?.[0].length;
    if (length === undefined) continue;
    const from = Math.max(start + least, searched + 1);
    const window = text.slice(from, start + length + literal.length);
    for (
      let at = window.indexOf(literal);
      at >= 0 && from + at <= start + length;
      at = window.indexOf(literal, at + 1)
    ) {
      ends.push(from + at + literal.length);
      if (at === window.length) break;
    }
    searched = Math.max(searched, start + length);
    if (mark === ANY_TEXT) break;
  }
  return ends;
}

export function matchesTemplate(template: string, text: string): boolean {
  const [head = '', ...literals] = template.split(MARK);
  if (!text.startsWith(head)) return false;
  let [ends, offset] = [[head.length], head.length];
  for (const literal of literals) {
    ends = endsAfter(text, ends, template.charAt(offset), literal);
    offset += 1 + literal.length;
  }
  return ends.includes(text.length);
}

/** For a reader. */
export function showTemplate(template: string): string {
  return template.replace(new RegExp(MARK, 'g'), '<varies>');
}
