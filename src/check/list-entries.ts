// A parameter's position is that of its whole value. In a list, the entry at fault is the better place.
import type { Finding } from '../core/finding.js';

type OnEntry = Finding & { readonly entry?: string };

/** Keeps the search from growing with the square of a list's length. */
const MOST_LINES = 200;
const LONGEST_LINE = 8192;

export function* eachEntry(entries: readonly string[], check: (entry: string) => Iterable<Finding>): Iterable<OnEntry> {
  for (const entry of entries.filter(Boolean)) for (const finding of check(entry)) yield { ...finding, entry };
}

/** Stays at the value where the entry is written another way, as with an entity or a placeholder. */
export function movedToEntry({ entry, ...finding }: OnEntry, lines: readonly string[] = []): Finding {
  if (entry === undefined) return finding;
  const [first = '', ...rest] = lines.slice(finding.line - 1, finding.line - 1 + MOST_LINES);
  for (const [index, line] of [first.slice(finding.column - 1), ...rest].entries()) {
    const [text = ''] = line.slice(0, LONGEST_LINE).split(/[<"]/);
    const piece = [...text.matchAll(/[^,\s](?:[^,]*[^,\s])?/g)].find(
      ([it]) => it.toLowerCase() === entry.toLowerCase(),
    );
    if (piece)
      return { ...finding, line: finding.line + index, column: (index > 0 ? 1 : finding.column) + piece.index };
    if (text.length < line.length) break;
  }
  return finding;
}
