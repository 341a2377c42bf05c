// From the nodes of a page to its statements.
import type { PagePart } from '../../../java/compiler/page-model.js';
import { isAction, JSP_URI, literalOf, type Node, type Tag, type Text } from '../syntax/nodes.js';
import { actionParts } from './actions.js';
import type { Builder, Scope } from './builder.js';
import { js, literal, statement } from './code.js';
import { libraryTagParts } from './library-tags.js';
import { isTrue } from './property-groups.js';

const SHORT_TEXT = 3;

export function partsOf(builder: Builder, nodes: readonly Node[], scope: Scope): PagePart[] {
  return withJoinedText(nodes).flatMap((node) => nodeParts(builder, node, scope));
}

function nodeParts(builder: Builder, node: Node, scope: Scope): PagePart[] {
  const { at } = node;
  switch (node.kind) {
    case 'text':
      return [statement(js`$shared.out.write(${literal(node.text)});`, at)];
    case 'el':
      return [statement(js`${builder.mark(at)} $shared.out.write($el.toText(${builder.expression(node)}));`, at)];
    case 'expression':
      return [
        statement(js`${builder.mark(at)} $shared.out.write(${[{ ...builder.admit(node, scope), as: 'text' }]});`, at),
      ];
    case 'scriptlet':
      return [{ kind: 'scriptlet', ...builder.admit(node, scope) }];
    case 'declaration':
      builder.declarations.push(builder.admit(node, scope));
      return [];
    default:
      return (node.uri === JSP_URI ? actionParts : libraryTagParts)(builder, node, scope);
  }
}

function withJoinedText(nodes: readonly Node[]): Node[] {
  const joined: Node[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.kind === 'text' && last?.kind === 'text')
      joined[joined.length - 1] = { ...last, text: last.text + node.text };
    else if (node.kind !== 'text' || node.text !== '') joined.push(node);
  }
  return joined.flatMap((node, index): Node[] => {
    const before = joined[index - 1];
    const mayBeCondition = before?.kind === 'scriptlet' && !/[;{}]$/.test(before.java.trimEnd());
    if (node.kind !== 'text') return [node];
    // Jasper writes a short text as `char` literals, and its Java source cannot hold half a surrogate pair.
    const text = node.text.length <= SHORT_TEXT ? node.text.replace(/[\ud800-\udfff]/g, '?') : node.text;
    return mayBeCondition ? splitFirstStatement({ ...node, text }) : [{ ...node, text }];
  });
}

/** Jasper writes each line with a statement of its own, or each character of a short text. An `if` without braces shows it. */
function splitFirstStatement(node: Text): Text[] {
  const { text } = node;
  const end = text.length <= SHORT_TEXT ? 1 : text.indexOf('\n') + 1 || text.length;
  return [text.slice(0, end), text.slice(end)].filter((each) => each !== '').map((each) => ({ ...node, text: each }));
}

function* outputTags(nodes: readonly Node[]): Generator<Tag> {
  for (const node of nodes) {
    if (isAction(node, 'output')) yield node;
    else if (node.kind === 'tag') yield* outputTags(node.children);
  }
}

/** The XML declaration and the DOCTYPE that a document starts with, as `<jsp:output>` has them. */
export function prologOf(nodes: readonly Node[], contentType: string, declaresByDefault: boolean): string {
  const values = new Map([...outputTags(nodes)].flatMap(({ attributes }) => [...attributes]));
  const [omit, root, publicId, systemId] = [
    'omit-xml-declaration',
    'doctype-root-element',
    'doctype-public',
    'doctype-system',
  ].map((name) => literalOf(values.get(name)));
  const encoding = contentType.slice(contentType.indexOf('charset=') + 'charset='.length);
  const declaration = (omit === undefined ? declaresByDefault : !isTrue(omit))
    ? `<?xml version="1.0" encoding="${encoding}"?>\n`
    : '';
  if (root === undefined) return declaration;
  return `${declaration}<!DOCTYPE ${root} ${publicId === undefined ? 'SYSTEM' : `PUBLIC "${publicId}"`} "${systemId}">\n`;
}
