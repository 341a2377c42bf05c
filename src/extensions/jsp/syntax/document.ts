// The XML syntax, of .jspx and .tagx files.
import { quote } from '../../../core/printable.js';
import { invalid, type Place } from '../fault.js';
import { MAX_NESTING, pastLimit } from '../limits.js';
import { JSP_URI, type Directive, type El, type Node, type ParseContext, type Prefixes, type Value } from './nodes.js';
import { backslashEscapes, splitTemplate, templateNodes, textNodes } from './template.js';
import type { XmlNode, XmlTag } from './xml-tree.js';

const JAVA_TAGS = ['declaration', 'expression', 'scriptlet'] as const;
const XML_BLANK = /^[ \t\r\n]*$/;
const NO_NAMESPACES: Prefixes = new Map([['xml', 'http://www.w3.org/XML/1998/namespace']]);

const ENTITIES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' };

function escapeAttribute(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&${ENTITIES[character]};`);
}

function declaredPrefix(attribute: string): string | undefined {
  return attribute === 'xmlns' ? '' : /^xmlns:(.*)/.exec(attribute)?.[1];
}

function resolveName(element: XmlTag, outer: Prefixes): { uri: string; name: string; namespaces: Prefixes } {
  const declared = [...element.attributes].flatMap(([attribute, uri]) => {
    const prefix = declaredPrefix(attribute);
    return prefix === undefined ? [] : [[prefix, uri] as const];
  });
  const namespaces = declared.length === 0 ? outer : new Map([...outer, ...declared]);
  const colon = element.qualifiedName.indexOf(':');
  const prefix = element.qualifiedName.slice(0, Math.max(colon, 0));
  const uri = namespaces.get(prefix);
  if (uri === undefined && prefix !== '') throw invalid(element.at, `the prefix ${quote(prefix)} is not declared`);
  return { uri: uri ?? '', name: element.qualifiedName.slice(colon + 1), namespaces };
}

function ownAttributes({ attributes }: XmlTag): [string, string][] {
  return [...attributes].filter(([name]) => declaredPrefix(name) === undefined);
}

function directiveOf(element: XmlTag, uri: string, name: string): Directive | undefined {
  if (uri !== JSP_URI || !name.startsWith('directive.')) return undefined;
  return { name: name.slice('directive.'.length), attributes: ownAttributes(element), at: element.at };
}

export function hasJspRoot(root: XmlTag): boolean {
  const { uri, name } = resolveName(root, NO_NAMESPACES);
  return uri === JSP_URI && name === 'root';
}

export function* directivesOfDocument(element: XmlTag, outer = NO_NAMESPACES): Generator<Directive> {
  const { uri, name, namespaces } = resolveName(element, outer);
  const directive = directiveOf(element, uri, name);
  if (directive) yield directive;
  for (const child of element.children) if (child.kind === 'element') yield* directivesOfDocument(child, namespaces);
}

export function namespacesOf({ attributes, children }: XmlTag): string[] {
  const own = [...attributes].flatMap(([name, uri]) => (declaredPrefix(name) === undefined ? [] : uri));
  return [...own, ...children.flatMap((child) => (child.kind === 'element' ? namespacesOf(child) : []))];
}

export function parseDocument(root: XmlTag, context: ParseContext, depth: number): readonly Node[] {
  return new Converter(context).element(root, NO_NAMESPACES, depth);
}

class Converter {
  constructor(private readonly context: ParseContext) {}

  element(element: XmlTag, outer: Prefixes, depth: number): readonly Node[] {
    const { context } = this;
    const { qualifiedName, at } = element;
    if (depth > MAX_NESTING) throw pastLimit(at, `${MAX_NESTING} levels of nesting`);
    const { uri, name, namespaces } = resolveName(element, outer);
    const directive = directiveOf(element, uri, name);
    if (directive) return context.directive(directive, depth);
    const isStandard = uri === JSP_URI;
    if (!isStandard && !context.isLibrary(uri, at)) return this.#markup(element, namespaces, depth);
    const javaKind = JAVA_TAGS.find((kind) => isStandard && kind === name);
    if (javaKind) return [{ kind: javaKind, java: textOf(element), at }];
    const keepsBlanks = isStandard && (name === 'text' || name === 'attribute');
    const children =
      !isStandard && context.isTagDependent(uri, name, at)
        ? textNodes(textOf(element), at, context)
        : this.#children(element, namespaces, depth, keepsBlanks);
    if (isStandard && name === 'root') return children;
    const values = ownAttributes(element).map(([key, text]) => [key, this.#value(text, namespaces, at)] as const);
    return [{ kind: 'tag', uri, name, qualifiedName, attributes: new Map(values), children, at }];
  }

  #children({ children }: XmlTag, namespaces: Prefixes, depth: number, keepsBlanks = false): Node[] {
    return children.flatMap((child) => {
      if (child.kind === 'element') return this.element(child, namespaces, depth + 1);
      if (!keepsBlanks && !this.#isKept(child)) return [];
      return templateNodes(this.#split(child.text, namespaces, child.at, true), child.at, this.context);
    });
  }

  /** Jasper drops white space between elements, except in a page that ignores EL. */
  #isKept(node: XmlNode): boolean {
    return node.kind !== 'text' || this.context.isElIgnored || !XML_BLANK.test(node.text);
  }

  /** An element that is no tag is written out as it is, less the namespaces of tag libraries. */
  #markup(element: XmlTag, namespaces: Prefixes, depth: number): Node[] {
    const { qualifiedName, attributes, children, at } = element;
    const parts: (string | El)[] = [`<${qualifiedName}`];
    for (const [name, uri] of attributes) {
      const isWritten = declaredPrefix(name) !== undefined && uri !== JSP_URI && !this.context.isLibrary(uri, at);
      if (isWritten) parts.push(` ${name}="${uri.replaceAll('"', '&quot;')}"`);
    }
    for (const [name, text] of ownAttributes(element)) {
      const value = this.#split(text, namespaces, at).map((part) =>
        typeof part === 'string' ? escapeAttribute(part) : part,
      );
      parts.push(` ${name}="`, ...value, '"');
    }
    const nodesOf = (each: readonly (string | El)[]): Node[] =>
      each.map((part) => (typeof part === 'string' ? { kind: 'text', text: part, at } : part));
    if (!children.some((child) => this.#isKept(child))) return nodesOf([...parts, '/>']);
    const body = this.#children(element, namespaces, depth);
    return [...nodesOf([...parts, '>']), ...body, ...nodesOf([`</${qualifiedName}>`])];
  }

  #value(text: string, namespaces: Prefixes, at: Place): Value {
    const java = /^%=(.*)%$/s.exec(text)?.[1];
    return java === undefined ? this.#split(text, namespaces, at) : { kind: 'expression', java, at };
  }

  #split(text: string, namespaces: Prefixes, at: Place, spansLines = false): (string | El)[] {
    let [counted, line] = [0, at.line];
    const placeOf = (index: number): Place => {
      for (; spansLines && counted < index; counted++) if (text[counted] === '\n') line++;
      return { file: at.file, line };
    };
    return splitTemplate(text, this.context, namespaces, placeOf, backslashEscapes(text, this.context));
  }
}

function textOf({ qualifiedName, children }: XmlTag): string {
  const texts = children.map((child) => {
    if (child.kind === 'element') throw invalid(child.at, `<${qualifiedName}> can only hold text`);
    return child.text;
  });
  return texts.join('');
}
