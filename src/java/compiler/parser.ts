import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { Parser, TreeCursor } from 'web-tree-sitter';
import { ENTRY_FOLDER } from '../../core/package-root.js';
import { Syntax, Unsupported, type SourceText } from './syntax.js';

/** Deeper trees would exhaust the stack. A chain of `+` counts one level for each operand. */
export const MAX_NESTING = 600;
const GRAMMAR = 'tree-sitter-java.wasm';

/** Throws `Unsupported` for a syntax error, unless `onError` takes it: then it gives what the parser recovered. */
export type ParseJava = (file: string, text: string, onError?: (error: Unsupported) => void) => Syntax;

let loading: Promise<ParseJava> | undefined;

export function loadParser(): Promise<ParseJava> {
  return (loading ??= createParser());
}

async function createParser(): Promise<ParseJava> {
  const { Language, Parser } = await import('web-tree-sitter');
  await Parser.init();
  const parser = new Parser().setLanguage(await Language.load(readGrammar()));
  return (file, text, onError) => {
    let tree = parse(parser, { file, text: normalize(text) }, onError);
    for (let mended; (mended = withoutFalseCasts(tree)) !== undefined;)
      tree = parse(parser, { file, text: mended }, onError);
    return tree;
  };
}

/** The package carries a copy; a checkout that has not been bundled has the grammar's own package. */
function readGrammar(): Uint8Array {
  const copy = new URL(GRAMMAR, ENTRY_FOLDER);
  return fs.readFileSync(
    fs.existsSync(copy) ? copy : createRequire(import.meta.url).resolve(`tree-sitter-java/${GRAMMAR}`),
  );
}

/** Java replaces `\uXXXX` before it reads tokens (JLS 3.3), so an escape can end a comment or a string. */
function normalize(text: string): string {
  return text
    .replace(/^\uFEFF/, '')
    .replace(/\\\\|\\u+00(0[ad]|[2-7][\da-f])/gi, (whole, code?: string) =>
      code === undefined || whole.includes('U') ? whole : String.fromCharCode(parseInt(code, 16)),
    )
    .replace(/\r\n?/g, '\n');
}

/**
 * The grammar reads `(a.b) - c` as a cast, but a cast to a class cannot be followed by a sign (JLS 15.16). This gives
 * the text with blanks for those parentheses, if there are any.
 */
function withoutFalseCasts(tree: Syntax): string | undefined {
  let text: string | undefined;
  for (const node of tree.descendants().filter(({ type }) => type === 'cast_expression')) {
    const [type, operand] = node.children;
    if (!type?.type.endsWith('type_identifier') || !operand || !/^[+-]/.test(operand.text)) continue;
    const before: string = text ?? tree.source.text;
    const parenthesized = before.slice(node.start, operand.start).replace(/[()]/g, ' ');
    text = before.slice(0, node.start) + parenthesized + before.slice(operand.start);
  }
  return text;
}

function parse(parser: Parser, source: SourceText, onError?: (error: Unsupported) => void): Syntax {
  const tree = parser.parse(source.text);
  if (!tree) throw new Unsupported({ source, line: 1 }, 'This is not valid Java.');
  const cursor = tree.walk();
  try {
    // The parser recovers from errors, and what it guesses must never run.
    if (!tree.rootNode.hasError) return convert(cursor, source, 0);
    let node = tree.rootNode;
    for (let next; (next = node.children.find((child) => child.hasError || child.isMissing));) node = next;
    const error = new Unsupported({ source, line: node.startPosition.row + 1 }, 'This is not valid Java.');
    if (!onError) throw error;
    onError(error);
    return convert(cursor, source, 0);
  } finally {
    cursor.delete();
    tree.delete();
  }
}

function convert(cursor: TreeCursor, source: SourceText, depth: number): Syntax {
  const { nodeType, currentFieldName, startIndex, endIndex, startPosition, endPosition } = cursor;
  const line = startPosition.row + 1;
  const node = new Syntax(source, nodeType, currentFieldName, startIndex, endIndex, line, endPosition.row + 1);
  if (depth > MAX_NESTING) throw new Unsupported(node, `The code is nested more than ${MAX_NESTING} levels deep.`);
  if (!cursor.gotoFirstChild()) return node;
  do {
    const type = cursor.nodeType;
    // An empty statement is a token in this grammar, but it can be the body of an `if` or a loop.
    if (!cursor.nodeIsNamed && !(type === ';' && cursor.currentFieldName)) node.tokens.push(type);
    else (type.endsWith('_comment') ? node.comments : node.children).push(convert(cursor, source, depth + 1));
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  return node;
}
