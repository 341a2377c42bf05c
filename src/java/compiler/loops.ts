// Loops, labels and jumps.
import { declaration, declareLocal, flowAround, substatement } from './blocks.js';
import { condition, type Condition } from './conditions.js';
import type { Context, JumpTarget } from './context.js';
import { convert, nonNull } from './conversions.js';
import { NEVER_NULL, SILENTLY_NULL } from './facts.js';
import type { Type } from './model.js';
import { captured } from './names.js';
import { assignedNames, update } from './operators.js';
import { refuse, type Syntax } from './syntax.js';
import { withDimensions } from './type-names.js';
import { asSuper, describe, INT, isSubtype, OBJECT } from './types.js';
import { INT_RANGE, isWithin, merge, rangeOf, valueOf, type Flow, type Range, type Value } from './value.js';

/** Continues after a statement, which is left along these paths. */
export function join(context: Context, flows: readonly Flow[]): void {
  context.body.isReachable = flows.length > 0;
  if (flows.length > 0) context.body.flow = merge(flows);
}

/** The current path, unless it has ended. */
export function currentPath({ body }: Context): Flow[] {
  return body.isReachable ? [body.flow] : [];
}

export function withJumpTarget(
  context: Context,
  kind: JumpTarget['kind'],
  label: string | undefined,
  translate: (target: JumpTarget) => string,
): string {
  const target: JumpTarget = { kind, label, breaks: [], continues: [] };
  context.body.jumps.push(target);
  const code = translate(target);
  context.body.jumps.pop();
  return code;
}

export function labeled(context: Context, node: Syntax): string {
  const label = node.first.text;
  return withJumpTarget(context, 'label', label, ({ breaks }) => {
    const code = node.children.length > 1 ? context.statement(node.last) : ';';
    join(context, [...currentPath(context), ...breaks]);
    return `${labelName(context, label)}: ${code}`;
  });
}

function labelName({ module }: Context, label: string): string {
  return module.isReserved(label) || label.startsWith('$') ? `_${label}` : label;
}

export function jump(context: Context, node: Syntax): string {
  const { body } = context;
  const keyword = node.type === 'break_statement' ? 'break' : 'continue';
  const label = node.children[0]?.text;
  const named = body.jumps.findLastIndex((target) => label !== undefined && target.label === label);
  const isTarget = ({ kind }: JumpTarget): boolean => kind === 'loop' || (kind === 'switch' && keyword === 'break');
  const labelled = keyword === 'break' ? body.jumps[named] : named >= 0 && body.jumps.slice(named).find(isTarget);
  const target = label === undefined ? body.jumps.findLast(isTarget) : labelled;
  if (!target) refuse(node, `This ${keyword} has no loop to leave, or would leave the body of a tag.`);
  (keyword === 'break' ? target.breaks : target.continues).push(body.flow);
  body.isReachable = false;
  return label === undefined ? `${keyword};` : `${keyword} ${labelName(context, label)};`;
}

/** A loop whose condition is always true ends only by `break`. TypeScript has to see that too. */
function loopTest(test: Condition | undefined): { code: string; exits: Flow[] } {
  return !test || test.constant === true ? { code: 'true', exits: [] } : { code: test.code, exits: [test.whenFalse] };
}

function loopBody(context: Context, loop: Syntax): string {
  return substatement(context, loop.get('body'), false);
}

export function whileLoop(context: Context, node: Syntax): string {
  context.body.flow = flowAround(context, [node]);
  const test = condition(context, node.get('condition'));
  const { code, exits } = loopTest(test);
  context.body.flow = test.whenTrue;
  return withJumpTarget(context, 'loop', undefined, ({ breaks }) => {
    const body = loopBody(context, node);
    join(context, [...exits, ...breaks]);
    return `while (${code}) ${body}`;
  });
}

export function doLoop(context: Context, node: Syntax): string {
  context.body.flow = flowAround(context, [node]);
  return withJumpTarget(context, 'loop', undefined, ({ breaks, continues }) => {
    const body = loopBody(context, node);
    join(context, [...currentPath(context), ...continues]);
    const isTested = context.body.isReachable;
    const { code, exits } = loopTest(condition(context, node.get('condition')));
    join(context, [...(isTested ? exits : []), ...breaks]);
    return `do ${body} while (${code});`;
  });
}

/** An expression whose value is not used. */
export function effect(context: Context, node: Syntax): string {
  if (!/^(assignment_expression|update_expression|method_invocation|object_creation_expression)$/.test(node.type)) {
    refuse(node, 'This is not a statement.');
  }
  return (node.type === 'update_expression' ? update(context, node, false) : context.expression(node)).code;
}

export function forLoop(outer: Context, node: Syntax): string {
  const context = outer.nested();
  const { body } = context;
  const holder = node.child('local_variable_declaration');
  const declared = holder?.all('declarator').map((declarator) => declaration(context, holder, declarator)) ?? [];
  const start = holder
    ? `let ${declared.map(({ target, value }) => (value ? `${target} = ${value.code}` : target)).join(', ')}`
    : node
        .all('init')
        .map((step) => effect(context, step))
        .join(', ');
  body.flow = flowAround(
    context,
    node.children.filter(({ role }) => role !== 'init'),
  );
  const written = node.optional('condition');
  const test = written && condition(context, written);
  const { code, exits } = loopTest(test);
  const [counter] = declared;
  if (counter?.value && counter.variable.type === INT && test?.operands) {
    counter.variable.range =
      counterRange(node, counter.variable.name, counter.value, test.operands[1]) ?? counter.variable.range;
  }
  body.flow = test?.whenTrue ?? body.flow;
  return withJumpTarget(context, 'loop', undefined, ({ breaks, continues }) => {
    const inner = loopBody(context, node);
    join(context, [...currentPath(context), ...continues]);
    const steps = node.all('update').map((step) => effect(context, step));
    join(context, [...exits, ...breaks]);
    return `for (${start}; ${written ? code : ''}; ${steps.join(', ')}) ${inner}`;
  });
}

/** In `for (int i = start; i < limit; i++)` and its kin, the counter cannot overflow. */
function counterRange(loop: Syntax, name: string, start: Value, limit: Value): Range | undefined {
  const test = loop.get('condition');
  const changes = assignedNames(loop.children.filter(({ role }) => role !== 'init')).filter((other) => other === name);
  const step = loop
    .all('update')
    .find((node) => node.children[0]?.text === name)
    ?.text.replace(name, '')
    .replace(/\s/g, '');
  const [, sign, amount = '1'] = /^([+-])(?:\1|=(\d{1,6}))$/.exec(step ?? '') ?? [];
  if (changes.length !== 1 || !sign || test.optional('left')?.text !== name || limit.type !== INT) return undefined;
  const operator = test.tokens[0] ?? '';
  const slack = operator.endsWith('=') ? 0 : 1;
  if (!operator.startsWith(sign === '+' ? '<' : '>')) return undefined;
  const [low, high] =
    sign === '+' ? [rangeOf(start)[0], rangeOf(limit)[1] - slack] : [rangeOf(limit)[0] + slack, rangeOf(start)[1]];
  const next: Range = sign === '+' ? [low, high + Number(amount)] : [low - Number(amount), high];
  return isWithin(next, INT_RANGE) && low <= high ? [low, high] : undefined;
}

export function forEachLoop(outer: Context, node: Syntax): string {
  const context = outer.nested();
  const { body, facts } = context;
  const iterable = context.expression(node.get('value'));
  const items = nonNull(context, iterable);
  const element = elementType(context, items.type, node);
  const type = node.get('type').text === 'var' ? element : withDimensions(context.type(node.get('type')), node);
  const entry = (body.flow = flowAround(context, [node.get('body')]));
  const { code } = declareLocal(context, node, type);
  const item = valueOf(code, element, iterable.hasNoNulls ? NEVER_NULL : SILENTLY_NULL);
  const isPlain = convert(context, item, type, node).code === code && facts.nullness(node) <= SILENTLY_NULL;
  const name = isPlain ? code : context.invent('item');
  const converted = convert(context, { ...item, code: name }, type, node);
  facts.store(node, converted.nullness);
  const keyword = facts.has('reassigned', node) ? 'let' : 'const';
  return withJumpTarget(context, 'loop', undefined, ({ breaks }) => {
    const inner = loopBody(context, node);
    join(context, [entry, ...breaks]);
    if (isPlain) return `for (${keyword} ${name} of ${items.code}) ${inner}`;
    const first = `${keyword} ${code}${context.module.annotation(type, facts.nullness(node))} = ${converted.code};`;
    return `for (const ${name} of ${items.code}) {\n${first}\n${inner.replace(/^\{\n([^]*)\}$/, '$1')}\n}`;
  });
}

function elementType(context: Context, type: Type, at: Syntax): Type {
  if (type.kind === 'array') return type.element;
  const iterable = context.known('java.lang.Iterable');
  if (!isSubtype(type, iterable)) refuse(at, `${describe(type)} is neither an array nor an Iterable.`);
  if (type.kind === 'class' && context.isUnported(type.symbol)) context.classCode(type.symbol, at);
  return captured(context, asSuper(type, iterable.symbol)?.args[0] ?? context.known(OBJECT));
}
