function referenceOf(code: number): string | undefined {
  if (code > 62) return undefined;
  if (code === 38) return '&amp;';
  if (code === 60) return '&lt;';
  if (code === 62) return '&gt;';
  return code === 34 ? '&#034;' : code === 39 ? '&#039;' : undefined;
}

/** A loop, since it takes a fraction of the time that `replace` does. */
export function escapeXml(text: string): string {
  let escaped = '';
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const reference = referenceOf(text.charCodeAt(index));
    if (reference === undefined) continue;
    escaped += text.slice(start, index) + reference;
    start = index + 1;
  }
  return start === 0 ? text : escaped + text.slice(start);
}
