/**
 * Whether `text` is the literal `pieces` in turn, with anything between one and the next.
 * The earliest place for each piece is always good enough, so nothing is tried twice.
 */
export function matchesPieces(pieces: readonly string[], text: string): boolean {
  const first = pieces[0] ?? '';
  if (pieces.length === 1) return text === first;
  if (!text.startsWith(first)) return false;
  let from = first.length;
  for (const piece of pieces.slice(1, -1)) {
    const found = text.indexOf(piece, from);
    if (found < 0) return false;
    from = found + piece.length;
  }
  const last = pieces.at(-1) ?? '';
  return text.length - last.length >= from && text.endsWith(last);
}
