// <!-- webxml-ignore CODE why --> silences CODE on the line that it ends, or else in the element that follows it.
import { CODE_TOPICS } from '../application/codes.js';
import { isError, note, type Finding } from '../core/finding.js';
import { groupBy } from '../core/grouping.js';
import { nearMiss } from '../core/near-miss.js';
import type { Position } from '../core/position.js';
import { quote } from '../core/printable.js';
import { indexAt, SourceText } from '../descriptor/xml/source-text.js';

interface Silence {
  readonly code: string;
  readonly at: Position;
  firstLine: number;
  /** Before `firstLine` until the element has ended. */
  lastLine: number;
}

const KEYWORD = 'webxml-ignore';
const DIRECTIVE = new RegExp(String.raw`^<!--\s*${KEYWORD}\b:?\s*(\w*)`);
/** Each form may be left open, so that a malformed file is still scanned only once. */
const MARKUP = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<(?:[^<>"']+|"[^"<]*"|'[^'<]*')*>?/gs;

function silencesIn(file: string, lines: readonly string[]): Silence[] {
  if (!lines.some((line) => line.includes(KEYWORD))) return [];
  const source = new SourceText(file, lines.join('\n'));
  const silences: Silence[] = [];
  const open: Silence[][] = [];
  let waiting: Silence[] = [];
  let lineOfLastTag = 0;
  for (const { 0: markup, index } of source.text.matchAll(MARKUP)) {
    const at = source.positionOf(index);
    const code = DIRECTIVE.exec(markup)?.[1];
    if (code !== undefined) {
      const endsLine = at.line === lineOfLastTag;
      const silence = { code, at, firstLine: at.line, lastLine: endsLine ? at.line : 0 };
      silences.push(silence);
      if (!endsLine) waiting.push(silence);
    } else if (!/^<[!?]/.test(markup)) {
      lineOfLastTag = source.positionOf(index + markup.length).line;
      if (!markup.startsWith('</')) open.push(waiting);
      waiting = [];
      if (!markup.startsWith('</') && !markup.endsWith('/>')) continue;
      for (const silence of open.pop() ?? []) silence.lastLine = lineOfLastTag;
    }
  }
  return silences;
}

/** Errors cannot be silenced. A comment that silences nothing gets a note, so that none outlives its reason. */
export function applySilences<Found extends Finding>(
  findings: readonly Found[],
  sources: ReadonlyMap<string, readonly string[]>,
): { readonly kept: readonly (Found | Finding)[]; readonly silenced: readonly Found[] } {
  const candidates = groupBy(
    findings.filter((finding) => !isError(finding)).sort((one, other) => one.line - other.line),
    ({ file, code }) => `${code} ${file}`,
  );
  const starts = new Map([...candidates].map(([key, group]) => [key, [0, ...group.map(({ line }) => line)]]));
  const silenced = new Set<Found>();
  const unused: Finding[] = [];
  for (const silence of [...sources].flatMap(([file, lines]) => silencesIn(file, lines))) {
    const key = `${silence.code} ${silence.at.file}`;
    const countUpTo = (line: number): number => indexAt(starts.get(key) ?? [0], line);
    const covered = candidates.get(key)?.slice(countUpTo(silence.firstLine - 1), countUpTo(silence.lastLine)) ?? [];
    for (const finding of covered) silenced.add(finding);
    if (covered.length === 0) unused.push(unusedNote(silence));
  }
  return { kept: [...findings.filter((finding) => !silenced.has(finding)), ...unused], silenced: [...silenced] };
}

function unusedNote({ code, at }: Silence): Finding {
  const meant = nearMiss(code, Object.values(CODE_TOPICS).flatMap(Object.keys));
  const fix =
    meant === undefined || meant === code
      ? `Remove it, or put <!-- ${KEYWORD} CODE --> right above the element. Errors cannot be silenced.`
      : `Did you mean ${meant}?`;
  return note('SILENCE_UNUSED', at, `there is no warning or note ${quote(code)} here to silence`, fix);
}
