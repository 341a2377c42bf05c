// The attributes of a tag, whether they stand in its start tag or in `<jsp:attribute>` elements.
import { quote } from '../../../core/printable.js';
import { STRING } from '../../../filters/tags/tag-library.js';
import { invalid } from '../fault.js';
import { isAction, isJava, literalOf, type Node, type Tag, type Value } from '../syntax/nodes.js';
import { coerced, type Builder, type Scope } from './builder.js';
import { joined, js, literal, type Code } from './code.js';
import type { AttributeDescription } from './tag-descriptions.js';

export interface AttributeRules {
  readonly attributes: ReadonlyMap<string, AttributeDescription>;
  readonly takesDynamicAttributes: boolean;
}

/** For a standard action. A `!` marks an attribute as required, and a `=` as one that has to be written out. */
export function rulesOf(names: string): AttributeRules {
  const attributes = names.split(' ').map((written) => {
    const description = {
      type: STRING,
      isRequired: written.includes('!'),
      acceptsExpressions: !written.includes('='),
      isFragment: false,
    };
    return [written.replace(/[!=]/g, ''), description] as const;
  });
  return { attributes: new Map(attributes), takesDynamicAttributes: false };
}

export function isBlankText(node: Node): boolean {
  return node.kind === 'text' && /^[\0- ]*$/.test(node.text);
}

export class Attributes {
  /** The body proper, without `<jsp:attribute>` and `<jsp:body>`. */
  readonly body: readonly Node[];
  /** The `<jsp:attribute>` elements, by name. */
  readonly elements = new Map<string, Tag>();
  readonly #results = new Map<string, string>();

  constructor(
    private readonly builder: Builder,
    private readonly tag: Tag,
    private readonly rules: AttributeRules,
    private readonly scope: Scope,
  ) {
    this.body = this.#splitBody();
    for (const name of this.names) this.#check(name);
    for (const [name, { isRequired }] of rules.attributes) {
      if (isRequired && !this.has(name))
        throw invalid(tag.at, `<${tag.qualifiedName}> needs the attribute ${quote(name)}`);
    }
  }

  get names(): string[] {
    return [...this.tag.attributes.keys(), ...this.elements.keys()];
  }

  has(name: string): boolean {
    return this.tag.attributes.has(name) || this.elements.has(name);
  }

  /** The text of an attribute that is given, and has no expression in it. */
  literal(name: string): string | undefined {
    const element = this.elements.get(name);
    if (!element) return literalOf(this.tag.attributes.get(name));
    const texts = contentOf(element).map((node) => (node.kind === 'text' ? node.text : undefined));
    return texts.includes(undefined) ? undefined : texts.join('');
  }

  /** Statements that have to run before any of the values is used. */
  setUp(): Code {
    const elements = [...this.elements].filter(([name]) => !this.rules.attributes.get(name)?.isFragment);
    const statements = elements.map(([name, element]) => {
      const result = this.builder.variable();
      this.#results.set(name, result);
      return js`let ${result}; ${this.builder.captured(contentOf(element), this.scope, result)}`;
    });
    return js`${joined(statements, ' ')} ${this.builder.mark(this.tag.at)}`;
  }

  /** The value in the type that the tag declares, or `absent`. A fragment's tags get `parent` for theirs. */
  value(name: string, absent = 'null', parent = this.scope.parent): Code {
    const { type, isFragment } = this.rules.attributes.get(name) ?? {};
    const [written, element] = [this.tag.attributes.get(name), this.elements.get(name)];
    if (isFragment && element) return [this.builder.fragment(contentOf(element), { ...this.scope, parent })];
    if (isFragment) return written ? this.builder.value(written, undefined, this.scope) : [absent];
    if (written) return this.builder.value(written, type, this.scope);
    return element ? coerced([this.#results.get(name) ?? 'null'], type) : [absent];
  }

  /** An object of the declared attributes, and a list of the names and values of the dynamic ones. */
  declaredAndDynamic(parent?: string): Code {
    const isDeclared = (name: string): boolean => this.rules.attributes.has(name);
    const key = (name: string): string => (name === '__proto__' ? `[${literal(name)}]` : literal(name));
    const declared = this.names.filter(isDeclared).map((name) => js`${key(name)}: ${this.value(name, 'null', parent)}`);
    const dynamic = this.names
      .filter((name) => !isDeclared(name))
      .map((name) => js`[${literal(name)}, ${this.value(name)}]`);
    return js`{ ${joined(declared, ', ')} }, [${joined(dynamic, ', ')}]`;
  }

  #splitBody(): readonly Node[] {
    const { children, qualifiedName } = this.tag;
    if (!children.some((child) => isAction(child, 'attribute') || isAction(child, 'body'))) return children;
    let body: readonly Node[] | undefined;
    for (const child of children) {
      if (isBlankText(child)) continue;
      if (body === undefined && isAction(child, 'attribute')) this.#addElement(child);
      else if (body === undefined && isAction(child, 'body')) body = child.children;
      else
        throw invalid(
          child.at,
          `<${qualifiedName}> has <jsp:attribute> or <jsp:body>, so its body must stand in <jsp:body>`,
        );
    }
    return body ?? [];
  }

  #addElement(element: Tag): void {
    const name = literalOf(element.attributes.get('name'));
    if (name === undefined) throw invalid(element.at, '<jsp:attribute> needs a name that is written out');
    if (this.has(name)) throw invalid(element.at, `the attribute ${quote(name)} is given twice`);
    this.elements.set(name, element);
  }

  #check(name: string): void {
    const { tag, rules } = this;
    const description = rules.attributes.get(name);
    if (!description && !rules.takesDynamicAttributes) {
      throw invalid(tag.at, `<${tag.qualifiedName}> has no attribute ${quote(name)}`);
    }
    if (description?.acceptsExpressions === false && this.literal(name) === undefined) {
      throw invalid(tag.at, `the attribute ${quote(name)} of <${tag.qualifiedName}> does not accept an expression`);
    }
  }
}

/** The body of a `<jsp:attribute>`, without the white space around it unless it asks to keep that. */
function contentOf({ attributes, children }: Tag): readonly Node[] {
  if (literalOf(attributes.get('trim')) === 'false') return children;
  const trimmed = children.map((node, index): Node => {
    if (node.kind !== 'text') return node;
    const text = index === 0 ? node.text.replace(/^[\0- ]+/, '') : node.text;
    let end = text.length;
    while (index === children.length - 1 && end > 0 && text.charAt(end - 1) <= ' ') end--;
    return { ...node, text: text.slice(0, end) };
  });
  return trimmed.filter((node) => node.kind !== 'text' || node.text !== '');
}

/** The Java in some nodes, at any depth. */
export function* javaIn(nodes: readonly Node[]): Generator<string> {
  for (const node of nodes) {
    if ('java' in node) yield node.java;
    if (node.kind !== 'tag') continue;
    const values: Value[] = [...node.attributes.values()];
    for (const value of values) if (isJava(value)) yield value.java;
    yield* javaIn(node.children);
  }
}
