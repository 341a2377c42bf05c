// Lists of statements and local variables. In a class, a statement that is refused leaves a note and the rest goes on.
import { commentedOut, layOut, unportedNote } from './comments.js';
import type { Context } from './context.js';
import { convert, wouldBeLiteral } from './conversions.js';
import { NULLABLE } from './facts.js';
import type { Type } from './model.js';
import { assignedNames, store } from './operators.js';
import { attempt, refuse, Unsupported, type Syntax } from './syntax.js';
import { withDimensions } from './type-names.js';
import { describe, INT, isClass, isOpen, STRING } from './types.js';
import { withoutSlots, type Flow, type Value, type Variable } from './value.js';

export function translateStatements(
  context: Context,
  parent: Syntax,
  nodes: readonly Syntax[] = parent.children,
): string {
  const pieces = nodes.map((node) => {
    const code = withHoisted(context, () => {
      if (!context.body.isReachable) refuse(node, 'This statement cannot be reached, so Java would not compile it.');
      return context.module.isPage ? context.statement(node) : orSkeleton(context, node, node === nodes.at(-1));
    });
    return { node, code: context.module.lineMark(node) + code };
  });
  return layOut(context, pieces, parent.comments);
}

export function withHoisted(context: Context, translate: () => string): string {
  const { body } = context;
  const outer = body.hoisted;
  body.hoisted = [];
  try {
    const code = translate();
    return [...body.hoisted, code].join('\n');
  } finally {
    body.hoisted = outer;
  }
}

export function block(context: Context, node: Syntax): string {
  return `{\n${context.nested().statements(node)}\n}`;
}

/** The body of an `if` or a loop. */
export function substatement(context: Context, node: Syntax, mayBeBare: boolean): string {
  if (node.type === 'block' || node.type === ';') return block(context, node);
  let isAlone = true;
  const code = withHoisted(context, () => {
    const statement = context.nested().statement(node);
    isAlone = context.body.hoisted.length === 0;
    return statement;
  });
  const isSimple = /^(expression|return|throw|break|continue)_statement$/.test(node.type) && !code.includes('\n');
  return mayBeBare && isAlone && isSimple && !context.module.isPage
    ? code
    : `{\n${context.module.lineMark(node)}${code}\n}`;
}

export function visibleVariables(context: Context, names: readonly string[]): Variable[] {
  return context.scopes().flatMap(({ variables }) => variables.filter(({ name }) => names.includes(name)));
}

/** What still holds after any part of these nodes has run. */
export function flowAround(context: Context, nodes: readonly Syntax[]): Flow {
  const slots = visibleVariables(context, assignedNames(nodes)).map(({ slot }) => slot);
  return withoutSlots(context.body.flow, slots);
}

function orSkeleton(context: Context, node: Syntax, isLast: boolean): string {
  const { body, facts } = context;
  const before = { flow: body.flow, jumps: body.jumps.length, variables: context.variables.length };
  const cause = attempt(() => context.statement(node), node);
  if (!(cause instanceof Unsupported)) return cause;
  Object.assign(body, { flow: before.flow, isReachable: true, hoisted: [] });
  body.lacksClass ||= cause.className !== undefined;
  body.jumps.length = before.jumps;
  context.variables.length = before.variables;
  body.flow = flowAround(context, [node]);

  const missing = context.call('unported');
  const assigned = visibleVariables(context, assignedNames([node])).filter(({ problem }) => !problem);
  for (const { slot } of assigned) facts.mark('reassigned', slot);
  const declared = node.all('declarator').flatMap((declarator) => {
    const type = attempt(() => withDimensions(context.type(node.get('type')), declarator));
    const name = declarator.get('name').text;
    const isKnown = !(type instanceof Unsupported);
    const { code } = context.declare(name, isKnown ? type : INT, declarator, { problem: isKnown ? undefined : cause });
    return isKnown ? `let ${code}${context.module.annotation(type, facts.nullness(declarator))} = ${missing};` : [];
  });
  const steps = [...declared, ...assigned.map(({ code }) => `${code} = ${missing};`)];
  if (isLast && node.contains('return_statement', 'throw_statement', 'yield_statement'))
    steps.push(`throw ${missing};`);
  return [
    unportedNote(context, context.body.label, cause),
    commentedOut(node),
    ...(steps.length > 0 ? steps : [`${missing};`]),
  ].join('\n');
}

/** Declares a variable of a method's own. Java does not let it hide another. */
export function declareLocal(context: Context, node: Syntax, type: Type, details?: Partial<Variable>): Variable {
  const name = node.get('name').text;
  const scopes = context.scopes();
  const ownScopes = scopes.slice(
    0,
    scopes.findIndex(({ isClass }) => isClass),
  );
  if (ownScopes.some(({ variables }) => variables.some((other) => other.name === name && !other.isPattern))) {
    refuse(node, `The variable ${name} is already declared.`);
  }
  return context.declare(name, type, node, details);
}

export interface Declaration {
  readonly variable: Variable;
  readonly value: Value | undefined;
  /** `name: Type`, without the type where TypeScript infers the same. */
  readonly target: string;
}

/** @param holder The node that has the type. */
export function declaration(context: Context, holder: Syntax, declarator: Syntax): Declaration {
  const { facts, module } = context;
  const initializer = declarator.optional('value');
  const isInferred = holder.get('type').text === 'var' && initializer;
  const inferred = isInferred ? context.expression(initializer) : undefined;
  const type = inferred?.type ?? withDimensions(context.type(holder.get('type')), declarator);
  const variable = declareLocal(context, declarator, type);
  if (!initializer) {
    facts.mark('reassigned', declarator);
    return { variable, value: undefined, target: variable.code + module.annotation(type, facts.nullness(declarator)) };
  }
  const given = inferred ?? context.expression(initializer, type);
  const converted = convert(context, given, type, initializer);
  // TypeScript would narrow a constant that is null to the type `null`.
  const isNullForGood = converted.code === 'null' && !facts.has('reassigned', declarator);
  const value = isNullForGood ? { ...converted, code: module.assertion('null', type, NULLABLE) } : converted;
  store(context, declarator, value);
  if (holder.hasModifier('final') && (type.kind === 'primitive' || isClass(type, STRING)))
    variable.constant = value.constant;
  if (type === INT && !facts.has('reassigned', declarator)) variable.range = rangeOfResult(value);
  const nullness = facts.nullness(declarator);
  const isSame =
    (nullness === NULLABLE) === (value.nullness === NULLABLE) &&
    infersItself(initializer, given, type) &&
    !wouldBeLiteral(context, declarator, value, facts.has('reassigned', declarator));
  return {
    variable,
    value,
    target: variable.code + (isSame || (isInferred && nullness !== NULLABLE) ? '' : module.annotation(type, nullness)),
  };
}

function rangeOfResult({ constant, range }: Value): Value['range'] {
  return typeof constant === 'number' ? [constant, constant] : range;
}

/** Whether TypeScript gives the initialiser the declared type. */
export function infersItself(initializer: Syntax, value: Value, type: Type): boolean {
  if (type.kind === 'primitive') return true;
  if (describe(value.type, true) !== describe(type, true) || isOpen(value.type)) return false;
  if (
    initializer.type === 'cast_expression' &&
    value.code !== 'null' &&
    !/lambda|method_ref/.test(initializer.last.type)
  )
    return true;
  if (type.kind === 'array') return !value.code.startsWith('[');
  const isGeneric = type.kind === 'class' && type.symbol.typeParameters.length > 0;
  const isWritten = initializer.type === 'object_creation_expression' && /<[^>]/.test(initializer.get('type').text);
  return isGeneric
    ? isWritten && value.code.startsWith('(new')
    : !/lambda|method_reference|ternary/.test(initializer.type);
}

export function localVariables(context: Context, node: Syntax): string {
  const lines = node.all('declarator').map((declarator) => {
    const { variable, value, target } = declaration(context, node, declarator);
    if (context.body.lifted.has(declarator)) {
      context.body.lifted.set(declarator, variable);
      return value ? `${variable.code} = ${value.code};` : '';
    }
    const keyword = context.facts.has('reassigned', declarator) ? 'let' : 'const';
    return `${keyword} ${target}${value ? ` = ${value.code}` : ''};`;
  });
  return lines.join('\n');
}
