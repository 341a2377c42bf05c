const ESCAPES = new Map([
  ['t', '\t'],
  ['n', '\n'],
  ['r', '\r'],
  ['f', '\f'],
]);

function continues(line: string): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

/** Lines with their continuations joined, less comments and blank ones. */
function* logicalLines(text: string): Iterable<{ content: string; line: number }> {
  let content = '';
  let line = 0;
  for (const [index, physical] of text.split(/\r\n?|\n/).entries()) {
    const part = physical.replace(/^[ \t\f]+/, '');
    if (content === '') {
      if (/^([#!]|$)/.test(part)) continue;
      line = index + 1;
    }
    if (continues(part)) {
      content += part.slice(0, -1);
      continue;
    }
    yield { content: content + part, line };
    content = '';
  }
  // A last line that is only a backslash gives an entry whose name is empty.
  if (content !== '' || /(?:^|[\r\n])[ \t\f]*\\$/.test(text)) yield { content, line };
}

function unescaped(text: string, line: number): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escape: string) => {
    if (escape === 'u') throw new Error(`line ${line} has a \\u that four hexadecimal digits do not follow`);
    if (escape.length > 1) return String.fromCharCode(Number.parseInt(escape.slice(1), 16));
    return ESCAPES.get(escape) ?? escape;
  });
}

function keyLength(content: string): number {
  let length = 0;
  while (length < content.length && !'=: \t\f'.includes(content.charAt(length))) {
    length += content[length] === '\\' ? 2 : 1;
  }
  return length;
}

/** As `Properties.load`, which also throws at a malformed `\u`. The last entry of a name wins. */
export function parseProperties(text: string): Map<string, { value: string; line: number }> {
  const properties = new Map<string, { value: string; line: number }>();
  for (const { content, line } of logicalLines(text)) {
    const length = keyLength(content);
    const value = content.slice(length).replace(/^[ \t\f]*(?:[=:][ \t\f]*)?/, '');
    properties.set(unescaped(content.slice(0, length), line), { value: unescaped(value, line), line });
  }
  return properties;
}
