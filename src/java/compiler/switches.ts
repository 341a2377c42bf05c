// `switch` as a statement and as an expression, with colons and with arrows.
import { flowAround, withHoisted } from './blocks.js';
import { layOut } from './comments.js';
import { convertBranch, resultType } from './conditions.js';
import type { Context, ResultHandler } from './context.js';
import { convert, nonNull, noteComparison, unbox } from './conversions.js';
import { NEVER_NULL, worstOf, type Nullness } from './facts.js';
import { currentPath, join, withJumpTarget } from './loops.js';
import { findField } from './members.js';
import type { Type } from './model.js';
import { read } from './names.js';
import { attempt, refuse, Unsupported, type Syntax } from './syntax.js';
import { describe, erasure, isClass, isIntegral, LONG, STRING, unboxed } from './types.js';
import { valueOf, type Value } from './value.js';

function isEnum(type: Type): boolean {
  const erased = erasure(type);
  return erased.kind === 'class' && erased.symbol.kind === 'enum';
}

function selectorOf(context: Context, node: Syntax): Value {
  const value = context.expression(node.get('condition'));
  noteComparison(context, value, undefined);
  const primitive = unboxed(value.type);
  if (isIntegral(primitive) && primitive !== LONG) return unbox(context, value, node);
  if (isEnum(value.type) || isClass(value.type, STRING)) return nonNull(context, value);
  return refuse(node, `Java 17 cannot switch on ${describe(value.type)}.`);
}

function labelCode(context: Context, label: Syntax, type: Type): string[] {
  if (label.tokens.includes('default')) return ['default:'];
  return label.children.map((node) => {
    const field = isEnum(type) ? findField(type, node.text) : undefined;
    const value = field ? read(context, field, node) : convert(context, context.expression(node), type, node);
    if (!field && value.constant === undefined) refuse(node, `The label ${node.text} is not a constant.`);
    return `case ${value.code}:`;
  });
}

/** @param yields Whether it is an expression, whose rules give a value and which covers every case. */
export function switchStatement(outer: Context, node: Syntax, yields = false): string {
  const selector = selectorOf(outer, node);
  const context = outer.nested();
  const { body, module, facts } = context;
  const entry = body.flow;
  const cases = node.get('body').children;
  const hasDefault = cases.some((group) =>
    group.ofType('switch_label').some(({ tokens }) => tokens.includes('default')),
  );
  const shared = sharedVariables(cases);
  for (const declarator of shared) body.lifted.set(declarator, undefined);
  body.isReachable = false;
  return withJumpTarget(context, 'switch', undefined, ({ breaks }) => {
    const pieces = cases.map((group) => {
      const labels = group.ofType('switch_label').flatMap((label) => labelCode(context, label, selector.type));
      if (yields && !hasDefault && group === cases.at(-1)) labels.push('default:');
      join(context, [entry, ...currentPath(context)]);
      if (group.type !== 'switch_rule') {
        return {
          node: group,
          code: `${labels.join('\n')}\n${context.statements(
            group,
            group.children.filter(({ type }) => type !== 'switch_label'),
          )}`.trimEnd(),
        };
      }
      const code = withHoisted(context, () => rule(context, group.last, yields));
      const ending = body.isReachable ? '\nbreak;' : '';
      breaks.push(...currentPath(context));
      body.isReachable = false;
      return {
        node: group,
        code: `${labels.join('\n')} ${group.last.type === 'block' ? code.replace(/\n\}$/, `${ending}\n}`) : code + ending}`,
      };
    });
    join(context, [...currentPath(context), ...breaks, ...(hasDefault || yields ? [] : [entry])]);
    for (const declarator of shared) {
      const variable = body.lifted.get(declarator);
      if (!variable) continue;
      body.inventedNames.add(variable.code);
      body.hoisted.push(`let ${variable.code}${module.annotation(variable.type, facts.nullness(declarator))};`);
    }
    // TypeScript would narrow a constant to its one value, and refuse the other labels.
    const subject = selector.constant === undefined ? selector.code : module.assertion(selector.code, selector.type);
    return `switch (${subject}) {\n${layOut(context, pieces, node.get('body').comments)}\n}`;
  });
}

function rule(context: Context, node: Syntax, yields: boolean): string {
  return yields && node.type === 'expression_statement'
    ? leave(context, context.body.onYield, node.first)
    : context.statement(node);
}

/** `return` or `yield` with a value. A switch expression is a function, so both are `return`. */
export function leave(context: Context, handler: ResultHandler | undefined, node: Syntax): string {
  if (!handler) refuse(node, 'A value cannot be returned here.');
  const code = handler.accept(context, context.expression(node, handler.target), node);
  context.body.isReachable = false;
  return `return ${code};`;
}

/** Those that one case declares and a later one uses. In JavaScript the later one could not assign to them. */
function sharedVariables(cases: readonly Syntax[]): Syntax[] {
  return cases.flatMap((group, index) => {
    const declarators = group.ofType('local_variable_declaration').flatMap((node) => node.all('declarator'));
    const later = declarators.length > 0 ? cases.slice(index + 1).flatMap((other) => other.descendants()) : [];
    return declarators.filter((declarator) =>
      later.some(({ type, text }) => type === 'identifier' && text === declarator.get('name').text),
    );
  });
}

export function switchExpression(outer: Context, node: Syntax, target: Type | undefined): Value {
  const run = (accept: ResultHandler['accept']): { code: string; waits: boolean } => {
    const context = outer.nested(outer.body.inner());
    context.body.onYield = { target, accept };
    return {
      code: withHoisted(context, () => switchStatement(context, node, true)),
      waits: context.body.waits.length > 0,
    };
  };
  const type = target ?? standaloneType(outer, node, run);
  let nullness: Nullness = NEVER_NULL;
  const { code, waits } = run((context, value, at) => {
    const result = convertBranch(context, value, type, at);
    nullness = worstOf(nullness, result.nullness);
    return result.code;
  });
  outer.body.flow = flowAround(outer, [node]);
  const call = `(${waits ? 'async ' : ''}() => {\n${code}\n})()`;
  return valueOf(waits ? outer.wait(call, node) : call, type, nullness);
}

function standaloneType(context: Context, node: Syntax, run: (accept: ResultHandler['accept']) => unknown): Type {
  const values: Value[] = [];
  const outcome = attempt(() => run((_, value) => String(values.push(value))));
  if (outcome instanceof Unsupported) throw outcome;
  return values.length > 0 ? resultType(context, values, undefined) : refuse(node, 'This switch gives no value.');
}
