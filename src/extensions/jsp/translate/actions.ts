// The standard actions, whose prefix is `jsp`.
import { quote } from '../../../core/printable.js';
import { STRING } from '../../../filters/tags/tag-library.js';
import type { PagePart } from '../../../java/compiler/page-model.js';
import { hashSetOrder } from '../../../java/strings.js';
import { scopeNamed } from '../../../servlet/jsp/page-context.js';
import { invalid, unsupported } from '../fault.js';
import { isAction, type Tag } from '../syntax/nodes.js';
import { Attributes, isBlankText, rulesOf, type AttributeRules } from './attributes.js';
import type { Builder, Scope } from './builder.js';
import { joined, js, literal, statement, waited, type Code } from './code.js';

interface Use {
  readonly builder: Builder;
  readonly tag: Tag;
  readonly scope: Scope;
  readonly attributes: Attributes;
}

interface Action {
  readonly rules: AttributeRules;
  readonly isEmpty?: boolean;
  emit(this: void, use: Use): PagePart[];
}

const PARAM_RULES = rulesOf('name! value!');

/** An action that is a single statement. */
function simple(emit: (use: Use) => Code): Action['emit'] {
  return (use) => [statement(js`${use.attributes.setUp()} ${emit(use)}`, use.tag.at)];
}

const ACTIONS = new Map<string, Action>([
  ['include', { rules: rulesOf('page! flush='), emit: simple(include) }],
  ['forward', { rules: rulesOf('page!'), emit: simple(forward) }],
  ['useBean', { rules: rulesOf('id!= scope= class= type= beanName'), emit: useBean }],
  ['getProperty', { rules: rulesOf('name!= property!='), isEmpty: true, emit: simple(getProperty) }],
  ['setProperty', { rules: setPropertyRules(), isEmpty: true, emit: simple(setProperty) }],
  ['element', { rules: { ...rulesOf('name!'), takesDynamicAttributes: true }, emit: simple(element) }],
  ['invoke', { rules: rulesOf('fragment!= var= varReader= scope='), isEmpty: true, emit: simple(invoke) }],
  ['doBody', { rules: rulesOf('var= varReader= scope='), isEmpty: true, emit: simple(invoke) }],
  ['text', { rules: rulesOf(''), emit: ({ builder, tag, scope }) => builder.parts(tag.children, scope) }],
  [
    'output',
    { rules: rulesOf('omit-xml-declaration= doctype-root-element= doctype-public= doctype-system='), emit: () => [] },
  ],
]);

export function actionParts(builder: Builder, tag: Tag, scope: Scope): PagePart[] {
  if (tag.name === 'plugin') throw unsupported(tag.at, '<jsp:plugin> is not supported');
  const action = ACTIONS.get(tag.name);
  if (!action) throw invalid(tag.at, `<${tag.qualifiedName}> cannot stand here`);
  const attributes = new Attributes(builder, tag, action.rules, scope);
  if (action.isEmpty && attributes.body.length > 0) throw invalid(tag.at, `<${tag.qualifiedName}> cannot have a body`);
  return action.emit({ builder, tag, scope, attributes });
}

/** Statements that leave the path, with its parameters, in the variable `path`. */
function target({ builder, tag, scope, attributes }: Use): { code: Code; path: string } {
  const written = attributes.literal('page');
  if (written !== undefined) builder.dispatches.push(written);
  const params = attributes.body.flatMap((node) => {
    if (isBlankText(node)) return [];
    if (!isAction(node, 'param')) throw invalid(node.at, `<${tag.qualifiedName}> can only hold <jsp:param>`);
    return new Attributes(builder, node, PARAM_RULES, scope);
  });
  const setUp = params.map((param) => param.setUp());
  const pairs = params.map((param) => js`[${param.value('name')}, ${param.value('value')}]`);
  const path = builder.variable();
  const value = js`$rt.withParameters($page, ${attributes.value('page')}, [${joined(pairs, ', ')}])`;
  return { code: js`${joined(setUp, ' ')} const ${path} = ${value}; ${builder.mark(tag.at)}`, path };
}

function include(use: Use): Code {
  const { code, path } = target(use);
  return js`${code} ${waited(js`$page.include(${path}, ${literal(use.attributes.literal('flush') === 'true')})`)};`;
}

function forward(use: Use): Code {
  const { code, path } = target(use);
  return js`${code} ${waited(js`$page.forward(${path})`)}; ${use.builder.skipPage(use.scope)}`;
}

function scopeOf({ builder, tag, attributes }: Use): number {
  const name = attributes.literal('scope') ?? 'page';
  if (!/^(?:page|request|session|application)$/.test(name)) throw invalid(tag.at, `${quote(name)} is not a scope`);
  if (name === 'session' && !builder.context.settings.usesSession) {
    throw invalid(tag.at, 'a page with session="false" has no session scope');
  }
  return scopeNamed(name);
}

function useBean(use: Use): PagePart[] {
  const { builder, tag, scope, attributes } = use;
  const { at } = tag;
  const [id = '', className, type = className] = ['id', 'class', 'type'].map((name) => attributes.literal(name));
  if (type === undefined) throw invalid(at, '<jsp:useBean> needs a class or a type');
  if (builder.beans.has(id)) throw invalid(at, `the bean ${quote(id)} is declared twice`);
  builder.beans.add(id);
  const made = className ?? attributes.literal('beanName');
  if (made === undefined && attributes.has('beanName'))
    throw unsupported(at, 'a beanName that is computed is not supported');
  const { classes, settings, javaNames } = builder.context;
  const erased = made?.replace(/<.*/s, '');
  const maker =
    erased === undefined
      ? 'null'
      : builder.classNamed({ name: classes.imported(erased, settings.imports) ?? erased, at });
  const where = `${literal(id)}, ${scopeOf(use)}`;
  const variable: PagePart = { kind: 'variable', name: id, type, code: `$page.getAttribute(${where})`, at };
  return [
    // `$w` carries the answer over the declaration, which cannot stand inside a block.
    statement(js`${builder.mark(at)} $w = $rt.useBean($page, ${where}, ${maker});`, at),
    ...(javaNames.has(id) && !scope.isScriptless ? [variable] : []),
    statement(js`if ($w) ${builder.body(attributes.body, scope)}`, at),
  ];
}

function getProperty({ attributes }: Use): Code {
  const value = waited(js`$el.get($rt.bean($page, ${attributes.value('name')}), ${attributes.value('property')})`);
  return js`$w = ${value}; $shared.out.write($w === null ? "null" : $el.toText($w));`;
}

function setPropertyRules(): AttributeRules {
  const { attributes } = rulesOf('name!= property!= param=');
  const value = { type: undefined, isRequired: false, acceptsExpressions: true, isFragment: false };
  return { attributes: new Map([...attributes, ['value', value]]), takesDynamicAttributes: false };
}

function setProperty({ tag, attributes }: Use): Code {
  const bean = js`$rt.bean($page, ${attributes.value('name')})`;
  const property = attributes.literal('property');
  if (attributes.has('value')) {
    if (property === '*' || attributes.has('param'))
      throw invalid(tag.at, '<jsp:setProperty> has both a value and a parameter');
    const isText = attributes.literal('value') !== undefined || attributes.elements.has('value');
    return js`$rt.${isText ? 'setFromText' : 'setFromValue'}(${bean}, ${literal(property)}, ${attributes.value('value')});`;
  }
  const parameters = waited(js`$shared.request.getParameterMap()`);
  if (property === '*') return js`$rt.setFromAllParameters(${bean}, ${parameters});`;
  const values = js`${parameters}.get(${literal(attributes.literal('param') ?? property)})`;
  return js`$rt.setFromParameter(${bean}, ${literal(property)}, ${values});`;
}

function element({ builder, tag, scope, attributes }: Use): Code {
  const name = builder.variable();
  const stray = [...tag.attributes.keys()].find((each) => each !== 'name');
  if (stray !== undefined) throw invalid(tag.at, `<${tag.qualifiedName}> has no attribute ${quote(stray)}`);
  // Jasper keeps them in a hash table.
  const written = hashSetOrder(attributes.elements.keys()).filter(
    (each) => each !== 'name' || tag.attributes.has('name'),
  );
  const pairs = written.map((each) => {
    const pair = js`${literal(` ${each}="`)} + ${attributes.value(each)} + '"'`;
    const omit = attributes.elements.get(each)?.attributes.get('omit');
    return omit ? js` + (${builder.value(omit, 'boolean', scope)} ? "" : ${pair})` : js` + ${pair}`;
  });
  const start = js`const ${name} = ${tag.attributes.has('name') ? builder.value(tag.attributes.get('name') ?? [], STRING, scope) : attributes.value('name')};
    $w = "<" + ${name} ${joined(pairs)};`;
  if (attributes.body.length === 0) return js`${start} $shared.out.write($w + "/>");`;
  return js`${start} $shared.out.write($w + ">"); ${builder.body(attributes.body, scope)} $shared.out.write("</" + ${name} + ">");`;
}

function invoke(use: Use): Code {
  const { builder, tag, attributes } = use;
  const { description } = builder.context;
  if (!description) throw invalid(tag.at, `<${tag.qualifiedName}> can only stand in a tag file`);
  if (attributes.has('varReader')) throw unsupported(tag.at, 'varReader is not supported');
  const name = attributes.literal('fragment');
  if (name !== undefined && !description.attributes.get(name)?.isFragment) {
    throw invalid(tag.at, `the tag file has no fragment ${quote(name)}`);
  }
  return js`yield* $page.invoke(${literal(name)}, ${attributes.value('var')}, ${scopeOf(use)});`;
}
