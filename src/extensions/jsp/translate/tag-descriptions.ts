// What a page needs to know of a tag in order to call it, from a TLD or from the directives of a tag file.
import { quote } from '../../../core/printable.js';
import type { XmlElement } from '../../../descriptor/xml-model.js';
import { STRING, type TagDefinition } from '../../../filters/tags/tag-library.js';
import { invalid } from '../fault.js';
import { attributeOf, type Directive } from '../syntax/nodes.js';
import { isTrue } from './property-groups.js';
import { DirectiveValues } from './settings.js';

export interface AttributeDescription {
  /** Absent where the setter of the tag's class decides. */
  readonly type: string | undefined;
  readonly isRequired: boolean;
  readonly acceptsExpressions: boolean;
  readonly isFragment: boolean;
}

export interface VariableDescription {
  /** In a tag file, the name of the variable inside it. */
  readonly name: string;
  /** The attribute that gives the variable its name in the calling page. */
  readonly fromAttribute: string | undefined;
  readonly type: string;
  readonly scope: 'NESTED' | 'AT_BEGIN' | 'AT_END';
  readonly isDeclared: boolean;
}

export interface TagDescription {
  readonly body: 'empty' | 'jsp' | 'scriptless' | 'tagdependent';
  readonly attributes: ReadonlyMap<string, AttributeDescription>;
  readonly takesDynamicAttributes: boolean;
  readonly variables: readonly VariableDescription[];
  readonly implementation:
    | { readonly kind: 'built-in'; readonly definition: TagDefinition }
    | { readonly kind: 'class'; readonly className: string; readonly extraInfoClass: string | undefined }
    | { readonly kind: 'file'; readonly path: string; readonly dynamicMap: string | undefined };
}

type Fields = (name: string) => string | undefined;

const BODIES = ['empty', 'scriptless', 'tagdependent'] as const;

export function describeBuiltInTag(definition: TagDefinition): TagDescription {
  const attributes = Object.entries(definition.attributes).map(([name, type]) => {
    const isRequired = definition.required?.includes(name) ?? false;
    const isName = type === 'name';
    return [
      name,
      { type: isName ? STRING : type, isRequired, acceptsExpressions: !isName, isFragment: false },
    ] as const;
  });
  return {
    body: definition.body === 'empty' ? 'empty' : 'jsp',
    attributes: new Map(attributes),
    takesDynamicAttributes: definition.takesDynamicAttributes ?? false,
    variables: [],
    implementation: { kind: 'built-in', definition },
  };
}

export function childText({ children }: XmlElement, name: string): string | undefined {
  return children.find((child) => child.name === name)?.content.text;
}

/** Of a `<tag>` element. Descriptors of JSP 1.1 write its children without a hyphen. */
export function describeClassTag(element: XmlElement): TagDescription {
  const fieldsOf =
    (parent: XmlElement): Fields =>
    (name) =>
      childText(parent, name) ?? childText(parent, name.replace('-', ''));
  const all = (name: string): Fields[] => element.children.filter((child) => child.name === name).map(fieldsOf);
  const own = fieldsOf(element);
  return {
    body: BODIES.find((body) => body === own('body-content')?.toLowerCase()) ?? 'jsp',
    attributes: new Map(
      all('attribute').map((fields) => [fields('name') ?? '', attributeIn(fields, 'false', undefined)]),
    ),
    takesDynamicAttributes: isTrue(own('dynamic-attributes') ?? ''),
    variables: all('variable').map(variableIn),
    implementation: { kind: 'class', className: own('tag-class') ?? '', extraInfoClass: own('tei-class') },
  };
}

export function describeTagFile(path: string, directives: readonly Directive[]): TagDescription {
  const values = new DirectiveValues(directives, 'tag');
  const written = values.get('body-content');
  const body = written ? BODIES.find((each) => each === written.text.toLowerCase()) : 'scriptless';
  if (written && !body) throw invalid(written.at, `a tag file cannot have the body-content ${quote(written.text)}`);
  const attributes = new Map<string, AttributeDescription>();
  const variables: VariableDescription[] = [];
  for (const directive of directives) {
    const fields: Fields = (name) => attributeOf(directive, name);
    if (directive.name === 'variable') variables.push(variableIn(fields));
    if (directive.name !== 'attribute') continue;
    const name = fields('name');
    if (name === undefined) throw invalid(directive.at, 'the attribute directive has no name');
    if (attributes.has(name)) throw invalid(directive.at, `the attribute ${quote(name)} is declared twice`);
    const type = fields('type') ?? STRING;
    if (/^[a-z]+$/.test(type)) throw invalid(directive.at, `the type of an attribute must be a class, not ${type}`);
    attributes.set(name, attributeIn(fields, 'true', /^[A-Z]\w*(?:\[\])?$/.test(type) ? `java.lang.${type}` : type));
  }
  const dynamicMap = values.get('dynamic-attributes')?.text;
  return {
    body: body ?? 'scriptless',
    attributes,
    takesDynamicAttributes: dynamicMap !== undefined,
    variables,
    implementation: { kind: 'file', path, dynamicMap },
  };
}

function attributeIn(fields: Fields, acceptsByDefault: string, type: string | undefined): AttributeDescription {
  const isFragment = isTrue(fields('fragment') ?? '');
  return {
    type,
    isRequired: isTrue(fields('required') ?? ''),
    acceptsExpressions: isFragment || isTrue(fields('rtexprvalue') ?? acceptsByDefault),
    isFragment,
  };
}

function variableIn(fields: Fields): VariableDescription {
  return {
    name: fields('name-given') ?? fields('alias') ?? '',
    fromAttribute: fields('name-from-attribute'),
    type: fields('variable-class') ?? STRING,
    scope: (['AT_BEGIN', 'AT_END'] as const).find((scope) => scope === fields('scope')) ?? 'NESTED',
    isDeclared: isTrue(fields('declare') ?? 'true'),
  };
}
