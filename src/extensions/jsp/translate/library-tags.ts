// Calls to the tags of a library: built-in ones, tag files and ported classes.
import { quote } from '../../../core/printable.js';
import type { TagDefinition } from '../../../filters/tags/tag-library.js';
import type { PagePart } from '../../../java/compiler/page-model.js';
import { invalid, unsupported } from '../fault.js';
import { JSTL_1_0_URIS } from '../jstl/entries.js';
import { literalOf, type Tag } from '../syntax/nodes.js';
import { splitTemplate } from '../syntax/template.js';
import { Attributes, javaIn } from './attributes.js';
import type { Builder, Scope } from './builder.js';
import { joined, js, literal, statement, waited, type Code } from './code.js';
import { INLINED_TAGS, type TagUse } from './core-tags.js';
import type { TagDescription, VariableDescription } from './tag-descriptions.js';

export function libraryTagParts(builder: Builder, written: Tag, outer: Scope): PagePart[] {
  const { libraries, files } = builder.context;
  const library = libraries.get(written.uri);
  const description = library?.tag(written.name, files, written.at);
  if (!description) throw invalid(written.at, `there is no tag ${quote(written.name)} in ${quote(written.uri)}`);
  const tag = JSTL_1_0_URIS.includes(library?.builtInUri ?? '') ? withOwnExpressions(written) : written;
  const inner = { ...outer, choice: undefined };
  const attributes = new Attributes(builder, tag, description, inner);
  if (description.body === 'empty' && attributes.body.length > 0) {
    throw invalid(tag.at, `<${tag.qualifiedName}> cannot have a body`);
  }
  const use = {
    builder,
    tag,
    attributes,
    outer,
    scope: { ...inner, isScriptless: outer.isScriptless || description.body === 'scriptless' },
  };
  const before = variableParts(use, description, outer, ['AT_BEGIN', 'AT_END'], false);
  const call = statement(js`${attributes.setUp()} ${callOf(use, description)}`, tag.at);
  return [...before, call, ...variableParts(use, description, outer, ['AT_BEGIN', 'AT_END'], true)];
}

/** The tags of JSTL 1.0 accept only text, and evaluate the expressions in it themselves. */
function withOwnExpressions(tag: Tag): Tag {
  const attributes = [...tag.attributes].map(([name, value]) => {
    const text = literalOf(value);
    if (text === undefined)
      throw invalid(tag.at, `under ${quote(tag.uri)}, which is JSTL 1.0, the page must ignore EL`);
    const settings = { isElIgnored: false, allowsDeferredSyntax: true };
    return [
      name,
      splitTemplate(
        text,
        settings,
        new Map(),
        () => tag.at,
        () => 0,
      ),
    ] as const;
  });
  return { ...tag, attributes: new Map(attributes) };
}

function callOf(use: TagUse, description: TagDescription): Code {
  const { implementation } = description;
  if (implementation.kind === 'class' && implementation.extraInfoClass)
    use.builder.extraInfoClasses.add(implementation.extraInfoClass);
  if (implementation.kind === 'class') return classCall(use, description, implementation.className);
  if (implementation.kind === 'file') return tagFileCall(use, implementation.path);
  return INLINED_TAGS.get(implementation.definition)?.(use) ?? builtInCall(use, implementation.definition);
}

function builtInCall({ builder, tag, attributes, scope }: TagUse, definition: TagDefinition): Code {
  const obstacle = definition.whyUnsupported?.(
    new Map(attributes.names.map((name) => [name, attributes.literal(name)])),
  );
  if (obstacle !== undefined) throw unsupported(tag.at, `<${tag.qualifiedName}>: ${obstacle}`);
  const included = definition.includes === undefined ? undefined : attributes.literal(definition.includes);
  if (included !== undefined) builder.dispatches.push(included);
  const [call, text, own] = [builder.variable(), builder.variable(), builder.constant(definition)];
  const inside = { ...scope, parent: call };
  const made = js`const ${call} = new $rt.TagCall($page, ${scope.parent}, ${attributes.declaredAndDynamic()}); let ${text} = null;`;
  const body =
    definition.body === 'buffered' && attributes.body.length > 0
      ? builder.captured(attributes.body, inside, text)
      : builder.body(attributes.body, inside);
  const start = definition.start ? js`if (${waited(js`${own}.start(${call})`)} !== false)` : '';
  const end = definition.end ? js`${builder.mark(tag.at)} ${waited(js`${own}.end(${call}, ${text})`)};` : '';
  const run = js`${start} { ${body} } ${end} ${definition.endsPage ? builder.skipPage(scope) : ''}`;
  return definition.cleanUp ? js`${made} try { ${run} } finally { ${own}.cleanUp(${call}); }` : js`${made} ${run}`;
}

function tagFileCall({ builder, tag, attributes, scope }: TagUse, path: string): Code {
  const unit = builder.tagFile({ name: path, at: tag.at, library: tag.uri });
  const body = attributes.body.length === 0 ? 'null' : builder.fragment(attributes.body, scope);
  return js`yield* $rt.runTagFile(${unit}, $page, ${scope.parent}, ${attributes.declaredAndDynamic()}, ${body});`;
}

/** Which kind of handler the class is shows only when it is loaded, so the code is the same for both. */
function classCall(use: TagUse, description: TagDescription, className: string): Code {
  const { builder, tag, attributes, scope } = use;
  const [run, thrown, again] = [builder.variable(), builder.variable(), builder.variable()];
  const inside = { ...scope, parent: `${run}.handler`, isBuffered: true, declared: new Set(scope.declared) };
  const handlerClass = builder.classNamed({ name: className, at: tag.at, library: tag.uri });
  const setters = attributes.names.map((name) => {
    const setter = description.attributes.has(name) ? 'set' : 'setDynamic';
    return js`${run}.${setter}(${literal(name)}, ${attributes.value(name, 'null', inside.parent)});`;
  });
  const hasJava = !javaIn(attributes.body).next().done;
  const hasBody = attributes.body.length > 0;
  const variables = [false, true].flatMap((sync) =>
    variableParts(use, description, inside, ['NESTED', 'AT_BEGIN'], sync),
  );
  const body = hasJava ? builder.body(attributes.body, inside, variables) : js`yield* ${run}.body();`;
  const closure = hasBody && !hasJava ? builder.closure(attributes.body, inside) : 'null';
  const mark = builder.mark(tag.at);
  return js`const ${run} = new $rt.TagRun(${handlerClass}, $page, $places, ${scope.parent}, ${literal(hasBody)}, ${closure});
    ${joined(setters, ' ')}
    try {
      for (let ${again} = yield* ${run}.start(); ${again}; ${again} = yield* ${run}.afterBody()) { ${body} ${mark} }
      if (yield* ${run}.end()) ${builder.skipPage(scope)}
    } catch (${thrown}) { yield* ${run}.fail(${thrown}); } finally { yield* ${run}.finish(); }`;
}

/** Declares the Java variables that a tag gives the page, or with `synchronizes`, fills them from its attributes. */
function variableParts(
  { builder, tag, attributes }: TagUse,
  { variables }: TagDescription,
  { declared, isScriptless }: Scope,
  scopes: readonly VariableDescription['scope'][],
  synchronizes: boolean,
): PagePart[] {
  return variables.flatMap(({ name: given, fromAttribute, type, scope, isDeclared }): PagePart[] => {
    const name = (fromAttribute === undefined ? given : attributes.literal(fromAttribute)) ?? '';
    if (isScriptless || !scopes.includes(scope) || !builder.context.javaNames.has(name)) return [];
    const context = builder.context.description ? 'jspContext' : 'pageContext';
    const value = `(${type}) ${context}.findAttribute(${literal(name)})`;
    if (synchronizes) return [{ kind: 'scriptlet', java: `${name} = ${value};`, at: tag.at }];
    if (!isDeclared || declared.has(name)) return [];
    declared.add(name);
    return [{ kind: 'scriptlet', java: `${type} ${name} = null;`, at: tag.at }];
  });
}
