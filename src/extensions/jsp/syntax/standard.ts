// The syntax with <% %>.
import { quote } from '../../../core/printable.js';
import { invalid, type Place } from '../fault.js';
import { MAX_NESTING, pastLimit } from '../limits.js';
import { JSP_URI, type Java, type Node, type ParseContext, type Tag, type Value } from './nodes.js';
import { Reader, unquote, type RawAttribute } from './reader.js';
import { backslashEscapes, readExpression, splitTemplate, startsExpression, textNodes } from './template.js';

const JAVA_OPENERS = [
  ['<%!', 'declaration'],
  ['<%=', 'expression'],
  ['<%', 'scriptlet'],
] as const;
const JAVA_TAGS = ['declaration', 'expression', 'scriptlet'] as const;
const TAG_START = /<\/?[^\0- =<>"'/:]+:[^\0- =<>"'/]*/y;
const PLAIN_TEXT = /[^<\\$#]+/y;

export function parseStandard(file: string, text: string, context: ParseContext, depth: number): Node[] {
  return new Parser(new Reader(file, text, context.leniency), context, depth).nodes();
}

class Parser {
  constructor(
    private readonly reader: Reader,
    private readonly context: ParseContext,
    private depth: number,
  ) {}

  /** Reads up to the end of the file, or past the end tag of `parent`. */
  nodes(parent?: { name: string; at: Place }): Node[] {
    const nodes: Node[] = [];
    while (!parent || !this.reader.takeEndTag(parent.name)) {
      if (this.reader.atEnd && !parent) break;
      if (this.reader.atEnd && parent) throw invalid(parent.at, `<${parent.name}> is never closed`);
      for (const node of this.#next()) nodes.push(node);
    }
    return nodes;
  }

  #next(): readonly Node[] {
    const { reader, context } = this;
    const at = reader.place();
    if (reader.take('<%--')) {
      reader.until('--%>', '<%--');
      return [];
    }
    const directive = reader.directive();
    if (directive) return context.directive(directive, this.depth);
    for (const [opener, kind] of JAVA_OPENERS) {
      if (reader.take(opener)) return [javaNode(kind, reader.until('%>', opener), at)];
    }
    if (startsExpression(reader.text, reader.index, context)) return [this.#expression()];
    return this.#tag() ?? textNodes(this.#text(), at, context);
  }

  #expression(): Node {
    const { reader } = this;
    const { el, end } = readExpression(reader.text, reader.index, this.context.prefixes, reader.place());
    reader.index = end;
    return el;
  }

  /** Reads up to the next `<` or expression. */
  #text(): string {
    const { reader, context } = this;
    const escapeAt = backslashEscapes(reader.text, context);
    let text = '';
    while (!reader.atEnd) {
      const plain = reader.match(PLAIN_TEXT);
      if (plain !== undefined) text += plain;
      else if (reader.take('<\\%')) text += '<%';
      else if ((text !== '' && reader.sees('<')) || startsExpression(reader.text, reader.index, context)) break;
      else {
        reader.index += Math.max(escapeAt(reader.index), 1);
        text += reader.text.charAt(reader.index - 1);
      }
    }
    return text;
  }

  /** Gives nothing for markup that is only text. */
  #tag(): Node[] | undefined {
    const { reader, context } = this;
    const start = reader.index;
    const at = reader.place();
    const written = reader.match(TAG_START);
    if (written === undefined) return undefined;
    const isEndTag = written.startsWith('</');
    const qualifiedName = written.slice(isEndTag ? 2 : 1);
    const prefix = qualifiedName.slice(0, qualifiedName.indexOf(':'));
    const name = qualifiedName.slice(prefix.length + 1);
    const uri = prefix === 'jsp' ? JSP_URI : context.prefixes.get(prefix);
    if (uri === undefined) {
      if (context.refusesUndeclaredPrefix && !isEndTag)
        throw invalid(at, `the prefix ${quote(prefix)} is not declared`);
      reader.index = start;
      return undefined;
    }
    if (isEndTag) throw invalid(at, `</${qualifiedName}> closes a tag that is not open here`);
    const attributes = this.#attributes();
    const isEmpty = reader.take('/>');
    if (!isEmpty && !reader.take('>')) throw invalid(at, `the tag <${qualifiedName}> is malformed`);
    const tag: Tag = { kind: 'tag', uri, name, qualifiedName, attributes, children: [], at };
    const javaKind = JAVA_TAGS.find((kind) => uri === JSP_URI && kind === name);
    if (javaKind) return isEmpty ? [] : [javaNode(javaKind, this.#javaBody(qualifiedName), at)];
    return [isEmpty ? tag : { ...tag, children: this.#body(tag) }];
  }

  #attributes(): Map<string, Value> {
    const attributes = new Map<string, Value>();
    for (const attribute of this.reader.attributes()) {
      if (attributes.has(attribute.name)) {
        throw invalid(attribute.at, `the attribute ${quote(attribute.name)} is given twice`);
      }
      attributes.set(attribute.name, this.#value(attribute));
    }
    return attributes;
  }

  #value({ text: raw, isJava, at }: RawAttribute): Value {
    const { context } = this;
    if (isJava) return { kind: 'expression', java: unquote(raw, '').text, at };
    const { text, escaped } = unquote(raw, context.isElIgnored ? '' : context.allowsDeferredSyntax ? '$' : '$#');
    const escapeAt = (index: number): number => (escaped.has(index) ? 1 : 0);
    return splitTemplate(text, context, context.prefixes, () => at, escapeAt);
  }

  #body(tag: Tag): Node[] {
    const { uri, name, qualifiedName, at } = tag;
    if (uri === JSP_URI && name === 'text') return this.#textBody();
    if (uri !== JSP_URI && this.context.isTagDependent(uri, name, at)) return this.#rawBody(tag);
    if (++this.depth > MAX_NESTING) throw pastLimit(at, `${MAX_NESTING} levels of nesting`);
    const children = this.nodes({ name: qualifiedName, at });
    this.depth--;
    return children;
  }

  #rawBody({ qualifiedName, at }: Tag): Node[] {
    const { reader } = this;
    const start = reader.index;
    for (; !reader.atEnd; reader.index++) {
      const end = reader.index;
      if (reader.takeEndTag(qualifiedName)) return textNodes(reader.text.slice(start, end), at, this.context);
    }
    throw invalid(at, `<${qualifiedName}> is never closed`);
  }

  #textBody(): Node[] {
    const { reader, context } = this;
    const nodes: Node[] = [];
    while (!reader.takeEndTag('jsp:text')) {
      const at = reader.place();
      if (reader.take('<![CDATA[')) nodes.push(...textNodes(reader.until(']]>', '<![CDATA['), at, context));
      else if (reader.atEnd || reader.sees('<')) throw reader.fault('<jsp:text> can only hold text');
      else if (startsExpression(reader.text, reader.index, context)) nodes.push(this.#expression());
      else nodes.push(...textNodes(this.#text(), at, context));
    }
    return nodes;
  }

  #javaBody(qualifiedName: string): string {
    const { reader } = this;
    let java = '';
    while (!reader.takeEndTag(qualifiedName)) {
      if (reader.take('<![CDATA[')) java += reader.until(']]>', '<![CDATA[');
      else if (reader.atEnd || reader.sees('<')) throw reader.fault(`in <${qualifiedName}>, a "<" must stand in CDATA`);
      else java += reader.match(/[^<]+/y);
    }
    return java;
  }
}

function javaNode(kind: Java['kind'], text: string, at: Place): Java {
  return { kind, java: text.replaceAll('%\\>', '%>'), at };
}
