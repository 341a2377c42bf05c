// Keeps the comments and blank lines of the source, and writes the notes of a skeleton.
import type { Context } from './context.js';
import type { Syntax, Unsupported } from './syntax.js';

/** These nodes place their own comments. */
const LISTS = /^(block|constructor_body|switch_block|switch_block_statement_group|\w+_body|enum_body_declarations)$/;
/** A line that starts so makes `--classes` take the file for unported. */
export const UNPORTED_MARK = '// UNPORTED:';

export interface Piece {
  readonly node: Syntax;
  readonly code: string;
  /** It has a blank line on either side, whatever the Java has. */
  readonly standsApart?: boolean;
}

/** JavaScript has line breaks that Java has not, and some comments instruct its tools. */
function harmless(text: string): string {
  return text
    .replace(/[\0\u2028\u2029]/g, ' ')
    .replace(/@(?=ts-)/g, '')
    .replace(/^(\s*\/\/\s*UNPORTED):/gm, '$1');
}

export function commentCode(comment: Syntax): string {
  return harmless(comment.text).replace(/\n[ \t]*\*/g, '\n *');
}

export function commentedText(text: string): string {
  return harmless(
    text
      .replace(/[\u2028\u2029]/g, ' ')
      .replace(/^/gm, '// ')
      .replace(/[ \t]+$/gm, ''),
  );
}

export function commentedOut(node: Syntax): string {
  return commentedText(node.text.replace(new RegExp(`^[ \\t]{0,${node.column - 1}}`, 'gm'), ''));
}

/** Records what is left, and gives the note that says so. */
export function unportedNote({ unit, owner }: Context, member: string, cause: Unsupported): string {
  unit.facts.mark('unfinished', owner);
  const isKnown = unit.problems.some(
    (known) => known.cause.at.line === cause.at.line && known.cause.message === cause.message,
  );
  if (!isKnown) unit.problems.push({ member, cause });
  return `${UNPORTED_MARK} ${harmless(cause.message).replace(/\s+/g, ' ')}`;
}

/** Those inside a statement or a member, which go before it. */
function innerComments(node: Syntax): Syntax[] {
  return LISTS.test(node.type) ? [] : [...node.comments, ...node.children.flatMap(innerComments)];
}

/** Joins the pieces with the comments around them. */
export function layOut(context: Context, pieces: readonly Piece[], comments: readonly Syntax[]): string {
  if (context.module.isPage) return pieces.map(({ code }) => code).join('\n');
  const notes = comments.map((node): Piece => ({ node, code: commentCode(node) }));
  const all = [...pieces, ...notes].filter(({ code }) => code !== '').sort((a, b) => a.node.start - b.node.start);
  const parts = all.map(({ node, code, standsApart }, index) => {
    const previous = all[index - 1];
    const isRepeated = previous?.node === node;
    const inner =
      code.startsWith(UNPORTED_MARK) || isRepeated ? [] : innerComments(node).sort((a, b) => a.start - b.start);
    const text = [...inner.map(commentCode), code].join('\n');
    if (!previous) return text;
    const gap = node.line - previous.node.endLine;
    if (gap === 0 && isComment(node)) return ` ${text}`;
    return `${gap > 1 || previous.standsApart || (standsApart && !isComment(previous.node)) ? '\n\n' : '\n'}${text}`;
  });
  return parts.join('');
}

function isComment({ type }: Syntax): boolean {
  return type.endsWith('_comment');
}
