// The tags of JSTL that steer a page, and its commonest two, are written out as JavaScript's own statements.
import type { TagDefinition } from '../../../filters/tags/tag-library.js';
import { scopeNamed } from '../../../servlet/jsp/page-context.js';
import { invalid } from '../fault.js';
import { CORE_TAGS } from '../jstl/core.js';
import type { Tag } from '../syntax/nodes.js';
import { isBlankText, type Attributes } from './attributes.js';
import type { Builder, Scope } from './builder.js';
import { js, type Code } from './code.js';

export interface TagUse {
  readonly builder: Builder;
  readonly tag: Tag;
  readonly attributes: Attributes;
  /** That of the tag itself. */
  readonly outer: Scope;
  /** That of its body. */
  readonly scope: Scope;
}

/** Each gives nothing where the tag's own definition has to run. */
export const INLINED_TAGS = new Map<TagDefinition, (use: TagUse) => Code | undefined>([
  [CORE_TAGS.out, out],
  [CORE_TAGS.set, set],
  [CORE_TAGS.if, ifTag],
  [CORE_TAGS.choose, choose],
  [CORE_TAGS.when, branch],
  [CORE_TAGS.otherwise, branch],
  [CORE_TAGS.forEach, loop],
  [CORE_TAGS.forTokens, loop],
  [CORE_TAGS.catch, catchTag],
]);

function out({ attributes }: TagUse): Code | undefined {
  if (attributes.names.length > 1 || attributes.body.length > 0) return undefined;
  return js`$shared.out.write($rt.escapeXml($el.toText(${attributes.value('value')})));`;
}

function set({ builder, attributes }: TagUse): Code | undefined {
  if (attributes.names.toSorted().join() !== 'value,var' || attributes.body.length > 0) return undefined;
  const [name, value] = [attributes.value('var'), builder.variable()];
  return js`const ${value} = ${attributes.value('value')};
    if (${value} === null) $page.removeAttribute(${name}); else $page.setAttribute(${name}, ${value});`;
}

function ifTag({ builder, attributes, scope }: TagUse): Code {
  const test = builder.variable();
  const where = scopeNamed(attributes.literal('scope'));
  const kept = attributes.has('var') ? js`$page.setAttribute(${attributes.value('var')}, ${test}, ${where});` : '';
  return js`const ${test} = ${attributes.value('test')}; ${kept} if (${test}) ${builder.body(attributes.body, scope)}`;
}

function choose({ builder, tag, attributes: { body }, scope }: TagUse): Code {
  const branches = body.filter((node) => !isBlankText(node) && !('java' in node && node.kind !== 'expression'));
  const names = branches.map((node) => (node.kind === 'tag' && node.uri === tag.uri ? node.name : node.kind)).join();
  if (!/^when(?:,when)*(?:,otherwise)?$/.test(names)) {
    throw invalid(tag.at, `<${tag.qualifiedName}> can only hold one or more "when" tags, and then one "otherwise"`);
  }
  const choice = builder.variable();
  return js`let ${choice} = false; ${builder.body(body, { ...scope, choice })}`;
}

/** The test of a later branch is evaluated too, and may fail. */
function branch({ builder, tag, attributes, outer: { choice }, scope }: TagUse): Code {
  if (choice === undefined) throw invalid(tag.at, `<${tag.qualifiedName}> must stand directly in a "choose" tag`);
  return js`if (${attributes.value('test', 'true')} && !${choice}) { ${choice} = true; ${builder.body(attributes.body, scope)} }`;
}

function loop({ builder, tag, attributes, scope }: TagUse): Code {
  if (!attributes.has('items') && !(attributes.has('begin') && attributes.has('end'))) {
    throw invalid(tag.at, `<${tag.qualifiedName}> needs items, or else both begin and end`);
  }
  const items = attributes.value('items', 'undefined');
  const source = attributes.has('delims') ? js`$rt.tokensOf(${items}, ${attributes.value('delims')})` : items;
  const range = js`${attributes.value('begin')}, ${attributes.value('end')}, ${attributes.value('step')}`;
  const [state, mark] = [builder.variable(), builder.mark(tag.at)];
  return js`const ${state} = new $rt.Loop($page, ${source}, ${range}, ${attributes.value('var')}, ${attributes.value('varStatus')});
    try { while (${state}.next()) { ${builder.body(attributes.body, scope)} ${mark} } } finally { ${state}.finish(); }`;
}

function catchTag({ builder, attributes, scope }: TagUse): Code {
  const [caught, thrown] = [builder.variable(), builder.variable()];
  const kept = attributes.has('var') ? js`$page.setAttribute(${attributes.value('var')}, ${caught});` : '';
  return js`let ${caught} = null;
    try ${builder.body(attributes.body, scope)} catch (${thrown}) { ${caught} = $rt.caught(${thrown}); } finally { ${kept} }`;
}
