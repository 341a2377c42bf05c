// The words of a SpEL expression, and the mistakes in them that keep Spring from starting.
import { quote } from '../../../../core/printable.js';

const TOKEN = /[ \t\r\n]*('(?:[^']|'')*'|"(?:[^"]|"")*"|#?[A-Za-z_]\w*(?:\.\w+)*|&&|\|\||[=!]=|[^ \t\r\n])/gy;
const OPERATOR_WORD = /^(?:and|or|not|eq|ne|[lg][te]|div|mod|matches|between|instanceof|new)$/i;
const CONNECTIVE = /^(?:and|or|&&|\|\||[=!]=)$/i;

export function tokenize(text: string): string[] {
  return Array.from(text.matchAll(TOKEN), ([, token = '']) => token);
}

/** The text of a token in quotes. */
export function literal(token: string): string | undefined {
  const mark = token.charAt(0);
  if (token.length < 2 || (mark !== "'" && mark !== '"')) return undefined;
  return token.slice(1, -1).replaceAll(mark + mark, mark);
}

function isValue(token: string): boolean {
  return /^[A-Za-z_'"]/.test(token) && !OPERATOR_WORD.test(token);
}

/** Why this cannot be SpEL. It finds the usual slips, and says nothing of what may be SpEL that is not implemented. */
export function syntaxMistake(tokens: readonly string[]): string | undefined {
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    const before = tokens[index - 1] ?? '';
    if (token === "'" || token === '"') return 'a quote is not closed';
    if (/^[^\p{L}\p{N} -~]/u.test(token)) return `${quote(token)} cannot stand outside straight quotes`;
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token) && --depth < 0) return `${quote(token)} closes nothing`;
    if (token === ',' && depth === 0) return 'a list is not an expression';
    if (isValue(token) && (isValue(before) || before === ')')) return `"and" or "or" is missing before ${quote(token)}`;
  }
  if (depth > 0) return 'a bracket is not closed';
  return CONNECTIVE.test(tokens.at(-1) ?? '') ? 'it ends too soon' : undefined;
}
